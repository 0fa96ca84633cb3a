import { css, html, LitElement, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { View } from 'quadrille-ui/data';
import 'quadrille-ui/grid';
import type { CellContext, ColumnOptions, FormatItemDetail, Grid, Template } from 'quadrille-ui/grid';
import { CHECK_COLUMN, Checks, type SelectionType } from './checks.js';
import { WrappedColumn } from './wrapped-column.js';

/** A custom grid by aggregation. It holds a `<qd-grid>`, and offers only as much of that as it chooses to. */
export class WrappedGrid<T = unknown> extends LitElement {
  static override styles = css`
    :host {
      display: flex;
    }

    qd-grid {
      flex: auto;
    }

    qd-grid::part(disabled) {
      color: var(--qd-text-muted, light-dark(#575f6e, #a3abb9));
    }

    .check {
      display: block;
      width: 15px;
      height: 15px;
      margin: auto;
      accent-color: var(--qd-accent, light-dark(#2458d3, #84aaff));
    }
  `;

  @property({ attribute: false }) itemsSource?: T[] | View<T>;
  @property() label?: string;
  @property({ attribute: 'selection-type' }) selectionType: SelectionType = 'checkbox';

  /** Unless it is set, every cell after the first column is disabled. */
  @property({ type: Boolean }) editable = false;

  /** The grid inside, once this has been drawn. */
  @query('qd-grid') readonly grid!: Grid<T> | null;

  readonly #checks: Checks<T> = new Checks(this, () => this.grid?.invalidate());
  /** A template that stays the same keeps its content mounted. */
  readonly #templates = new Map<string, Template<CellContext<T>>>();

  get view(): View<T> | undefined {
    return this.grid?.view;
  }

  get checkedItems(): T[] {
    return this.#checks.items;
  }

  protected override willUpdate(): void {
    this.#checks.limit();
  }

  protected override render(): TemplateResult {
    const redraw = (): void => this.requestUpdate();
    const columns = [...this.children].filter((child) => child instanceof WrappedColumn);
    return html`
      <qd-grid
        exportparts="row, cell, column-header, disabled"
        .label=${this.label}
        .itemsSource=${this.itemsSource}
        .columns=${[{ ...CHECK_COLUMN, cellTemplate: this.#renderBox }, ...columns.map(this.#optionsOf)]}
        ?readonly=${!this.editable}
        @qd-format-item=${this.#showState}
      ></qd-grid>
      <slot hidden @slotchange=${redraw} @column-change=${redraw}></slot>
    `;
  }

  protected override firstUpdated(): void {
    this.grid?.addExtension(this.#checks.keys);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    while (!(await super.getUpdateComplete()));
    await this.grid?.updateComplete;
    return !this.isUpdatePending;
  }

  readonly #renderBox = ({ item, row }: CellContext<T>): TemplateResult => html`
    <input
      class="check"
      type=${this.selectionType}
      aria-label="Pick row ${row.index + 1}"
      .checked=${live(this.#checks.has(item))}
      @change=${() => this.#checks.toggle(item)}
    />
  `;

  readonly #optionsOf = (column: WrappedColumn): ColumnOptions<T> => {
    const { binding, header, format, width, minWidth, cellElement } = column;
    return { binding, header, format, width, minWidth, cellTemplate: cellElement && this.#templateOf(cellElement) };
  };

  #templateOf(tag: string): Template<CellContext<T>> {
    const template = this.#templates.get(tag) ?? {
      mount: (container, first) => {
        const element = document.createElement(tag);
        let cell = first;
        const update = (next: CellContext<T>): void => {
          const { item, value } = (cell = next);
          Object.assign(element, { item, value, disabled: !this.editable });
        };
        element.addEventListener('change', () => {
          if (cell.col.binding) this.view?.setValue(cell.item, cell.col.binding, Reflect.get(element, 'value'));
        });
        update(first);
        container.append(element);
        return { update, dispose() {} };
      },
    };
    this.#templates.set(tag, template);
    return template;
  }

  readonly #showState = ({ detail: { cell, area, col } }: CustomEvent<FormatItemDetail>): void => {
    if (this.editable || area !== 'cell' || col?.name === CHECK_COLUMN.name) return;
    cell.part.add('disabled');
    cell.ariaDisabled = 'true';
  };
}

customElements.define('wrapped-grid', WrappedGrid);
