import { css, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { Grid, type FormatItemDetail, type ReadonlyRule } from 'quadrille-ui/grid';
import { CHECK_COLUMN, Checks, type SelectionType } from './checks.js';

/** A custom grid by inheritance. It is a `<qd-grid>` in every way, with a first column to tick and one more switch. */
export class InheritedGrid<T = unknown> extends Grid<T> {
  static override styles = [
    ...Grid.styles,
    css`
      .check {
        display: block;
        width: 15px;
        height: 15px;
        margin: auto;
        accent-color: var(--qd-accent, light-dark(#2458d3, #84aaff));
      }

      [part~='disabled'] {
        color: var(--qd-text-muted, light-dark(#575f6e, #a3abb9));
      }
    `,
  ];

  @property({ attribute: 'selection-type' }) selectionType: SelectionType = 'checkbox';

  /** Unless it is set, every cell after the first column is disabled. */
  @property({ type: Boolean }) editable = false;

  readonly #checks: Checks<T> = new Checks(this, () => this.invalidate());

  constructor() {
    super();
    this.addExtension(this.#checks.keys);
    this.addExtension({ columns: (columns) => [CHECK_COLUMN, ...columns.filter((other) => other !== CHECK_COLUMN)] });
  }

  get checkedItems(): T[] {
    return this.#checks.items;
  }

  override get readonly(): ReadonlyRule<T> {
    return !this.editable || super.readonly;
  }

  override set readonly(rule: ReadonlyRule<T>) {
    super.readonly = rule;
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#checks.limit();
    super.willUpdate(changed);
  }

  protected override onFormatItem(detail: FormatItemDetail<T>): void {
    const { cell, area, col, item, row } = detail;
    if (area === 'cell' && item !== undefined) {
      if (col?.name === CHECK_COLUMN.name) cell.append(this.#createBox(item, row.index));
      else this.#showState(detail);
    }
    // Last, so that the page's listeners have the last word.
    super.onFormatItem(detail);
  }

  #createBox(item: T, index: number): HTMLInputElement {
    const box = document.createElement('input');
    box.type = this.selectionType;
    box.className = 'check';
    box.checked = this.#checks.has(item);
    box.ariaLabel = `Pick row ${index + 1}`;
    box.addEventListener('change', () => this.#checks.toggle(item));
    return box;
  }

  #showState({ cell, content }: FormatItemDetail<T>): void {
    for (const element of content) element.toggleAttribute('disabled', !this.editable);
    if (this.editable) return;
    cell.part.add('disabled');
    cell.ariaDisabled = 'true';
  }
}

customElements.define('inherited-grid', InheritedGrid);
