import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { checkMarkupLater } from '../../../ui/markup-check.js';
import { checkedCell, type ColumnReference } from '../cell-lookup.js';
import type { GridCore } from '../grid-core.js';
import type { GridExtension } from '../grid-extension.js';
import { coreOf, GridFeature } from '../grid-feature.js';
import type { CellRange } from '../selection/cell-range.js';
import { isSingle, MergeMap } from './merge-map.js';
import { MergeMoves } from './merge-moves.js';
import { MergePainter } from './merge-painter.js';
import type { MergeDirection, MergeEquals, MergeRanges, MergeSettings } from './merge-rules.js';
import { mergeStyles } from './merge.styles.js';

const DIRECTIONS: readonly MergeDirection[] = ['down', 'across', 'both', 'none'];

/**
 * Shows equal neighbouring cells of the grid that it stands in as one.
 *
 * @tag qd-grid-merge
 */
export class GridMerge<T = unknown> extends GridFeature<T> {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** Which way equal cells merge. With `none`, only headers and the page's own `ranges` do. */
  @property({ useDefault: true }) direction: MergeDirection = 'down';

  /** The names or bindings of the columns that merge, as an array or separated by commas. Defaults to all. */
  @property() columns?: string | readonly string[] | null;

  /** Cells merge down only as far as those of the merging column before them do. */
  @property({ type: Boolean }) nested = false;

  /** Neighbouring column headers with the same text merge too. */
  @property({ type: Boolean }) headers = false;

  /** Tells whether two cells that are not blank are equal. By default they are if they show the same text. */
  @property({ attribute: false }) equals?: MergeEquals<T> | null;

  /** Gives the page's own merged range around a cell. Such a range shows, and edits, its first cell. */
  @property({ attribute: false }) ranges?: MergeRanges<T> | null;

  #map?: { readonly rows: unknown; readonly edges: string; readonly map: MergeMap<T> };
  #connection?: AbortController;

  /** The merged cell that a cell is part of, or null. It reads all the rows of that cell at once. */
  getMergedRange(row: number, col: ColumnReference): CellRange | null {
    // A grid finds its children when it is next brought up to date.
    if (this.parentElement) coreOf(this.parentElement)?.sync();
    const { core } = this;
    if (!core || core.model.hooks.lines) return null;
    core.finish().flush();
    const cell = checkedCell(core.model, row, col);
    const merge = this.#mapOf(core).wholeAt(core.model.rowAt(row), cell.col, Infinity);
    return isSingle(merge) ? null : { row: merge.row, col: merge.col, row2: merge.row2, col2: merge.col2 };
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    checkMarkupLater(
      () => void (this.core || this.warn('It does nothing outside a <qd-grid>.')),
      this.#connection.signal,
    );
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#forget();
  }

  /** @internal */
  protected override createExtension(core: GridCore<T>): GridExtension<T> {
    const { model, surface } = core;
    const { hooks } = model;
    if (hooks.lines || hooks.merges) {
      this.warn(
        hooks.lines
          ? 'The cells of a <qd-multi-row-grid> cannot merge.'
          : 'A grid takes only one, so this does nothing.',
      );
      return {};
    }
    const map = (): MergeMap<T> => this.#mapOf(core);
    const painter = new MergePainter(core);
    const moves = (hooks.merges = new MergeMoves(core, map));
    const listening = new AbortController();
    const hover = (event: Event): void => {
      const path = event.type === 'pointerover' ? event.composedPath() : [];
      painter.hover(surface.rowViews.find(({ element }) => path.includes(element))?.row.index ?? NaN);
    };
    for (const type of ['pointerover', 'pointerleave']) surface.viewport.addEventListener(type, hover, listening);
    return {
      // After the others, so that what they put in a cell goes into its label.
      order: 100,
      styles: mergeStyles,
      spanAt(row, col) {
        const merge = map().at(row, col);
        return merge.col2 > merge.col ? [merge.col, merge.col2] : undefined;
      },
      paintsCell: (row, col) => !!col && !isSingle(map().at(row, col.index)),
      paintCell: (cell) => cell.col && painter.paint(cell, map().at(cell.row, cell.col.index), !!this.equals),
      drawn: () => painter.arrange(),
      moveCursor: (to, from, event) => moves.move(to, from, event),
      dispose: () => {
        listening.abort();
        hooks.merges = undefined;
        this.#forget();
      },
    };
  }

  #mapOf(core: GridCore<T>): MergeMap<T> {
    const { model, surface } = core;
    const { frozenCount, endStart } = surface.layout;
    const edges = `${surface.frozenRows} ${frozenCount} ${endStart}`;
    // Every change to the data, the columns or this element makes the rows anew.
    if (this.#map?.rows === model.rows && this.#map.edges === edges) return this.#map.map;
    this.#forget();
    this.#map = { rows: model.rows, edges, map: new MergeMap(core, this.#settingsFor(core)) };
    return this.#map.map;
  }

  #forget(): void {
    this.#map?.map.stop();
    this.#map = undefined;
  }

  #settingsFor({ model }: GridCore<T>): MergeSettings<T> {
    const { columns, nested, headers, equals, ranges } = this;
    const isKnown = DIRECTIONS.includes(this.direction);
    if (!isKnown) this.warn(`direction="${this.direction}" is not one of ${DIRECTIONS.join(', ')}.`);
    const listed = typeof columns === 'string' ? columns.split(',').flatMap((name) => name.trim() || []) : columns;
    const { all } = model.columns;
    for (const name of all.length ? (listed ?? []) : []) {
      if (all.some((column) => column.name === name || column.binding === name)) continue;
      this.warn(
        `"${name}" is no column of the grid, which has: ${all
          .slice(0, 20)
          .map((column) => column.name)
          .join(', ')}.`,
      );
    }
    const names = typeof columns === 'string' && !listed?.length ? undefined : (listed ?? undefined);
    return { direction: isKnown ? this.direction : 'down', names, nested, headers, equals, ranges };
  }
}
