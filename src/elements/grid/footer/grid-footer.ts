import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Aggregate } from '../../../engine/data/query.js';
import { ConfigChildren } from '../../../ui/config-children.js';
import { LentAggregates } from '../columns/aggregate-text.js';
import type { GridCore } from '../grid-core.js';
import type { GridExtension } from '../grid-extension.js';
import { GridFeature } from '../grid-feature.js';
import { GridFooterCell, type FooterCellOptions } from './footer-cell.js';
import { footerExtension } from './footer-extension.js';

/**
 * Adds a row that stays under the columns of the grid that it stands in, with aggregates of the filtered records or cells of
 * the page's own. The grid gains the parts `footer-cell` and `footer-label`.
 *
 * @tag qd-grid-footer
 * @slot - `<qd-grid-footer-cell>` elements.
 */
export class GridFooter<T = unknown> extends GridFeature<T> {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** The text at the start of the row. Defaults to the name of the row's `aggregate`, or to "Total". */
  @property() label?: string;

  /** Takes the place of each column's `aggregate`; where no column has one, it is for all number columns. `none` shows only `cells`. */
  @property() aggregate?: Aggregate<T> | 'none';

  /** Cells of the page's own, in place of `<qd-grid-footer-cell>` children. */
  @property({ attribute: false }) cells?: readonly FooterCellOptions<T>[];

  /** More `::part()` names for the row. */
  @property({ attribute: 'row-class' }) rowClass?: string;

  /** Leaves the row out. */
  @property({ type: Boolean, reflect: true }) override hidden = false;

  readonly #redraw = (): void => this.core?.model.invalidate();
  readonly #warn = (message: string): void => this.warn(message);
  readonly #children = new ConfigChildren(this, this.#redraw, this.#warn);
  readonly #lent = new LentAggregates<T>(this.#redraw);

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#lent.takeBack();
  }

  /** @internal */
  protected override createExtension(core: GridCore<T>): GridExtension<T> {
    const settings = () => ({ aggregate: this.aggregate, cells: this.#readCells(), warn: this.#warn });
    return footerExtension(core, { element: this, lent: this.#lent, settings });
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  #readCells(): readonly FooterCellOptions<T>[] {
    const { cells } = this;
    const isValid = Array.isArray(this.cells) && cells?.every((cell) => typeof cell === 'object' && cell);
    if (cells && isValid) return cells;
    if (cells) this.warn(`cells must be a list of objects such as { column: 'amount', aggregate: 'sum' }.`);
    return this.#children.read().filter((child): child is GridFooterCell<T> => child instanceof GridFooterCell);
  }
}
