import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { ColumnSpan } from '../grid-extension.js';
import type { RowDescription } from '../rows/row-model.js';
import type { CellPosition } from '../selection/cell-range.js';
import type { Band, Folding } from './folding.js';

const KIND = 'column-group';

/** The rows of bands above the column headers, and which band stands where. */
export class BandRows<T> {
  /** How many the visible columns need. */
  count = 0;
  readonly #core: GridCore<T>;
  readonly #folding: Folding<T>;
  readonly #rows: RowDescription<T>[] = [];

  constructor(core: GridCore<T>, folding: Folding<T>) {
    this.#core = core;
    this.#folding = folding;
  }

  describe(): RowDescription<T>[] {
    this.count = this.#core.model.columns.visible.reduce((most, { groups }) => Math.max(most, groups.length), 0);
    while (this.#rows.length < this.count) this.#rows.push({ kind: KIND, key: Symbol(), autoHeight: false });
    return this.#rows.slice(0, this.count);
  }

  /** How many groups stand around the bands of a row. It is -1 for any other row. */
  depthOf({ kind, key }: RowDescription<T>): number {
    return kind === KIND ? this.#rows.findIndex((row) => row.key === key) : -1;
  }

  /** Undefined where the column's own header reaches up into the row. */
  bandAt(row: RowDescription<T>, col: number): Band<T> | undefined {
    return this.#folding.bands.get(this.#core.model.columns.visible[col]?.groups[this.depthOf(row)]);
  }

  /** The stretch of a band around a column. It breaks where columns that stay meet those that scroll. */
  spanAt(row: RowDescription<T>, col: number): ColumnSpan | undefined {
    const group = row.kind === KIND && this.bandAt(row, col)?.options;
    if (!group) return undefined;
    const { visible } = this.#core.model.columns;
    const { frozenCount, endStart } = this.#core.surface.layout;
    const depth = this.depthOf(row);
    const joinsNext = (index: number): boolean =>
      index + 1 !== frozenCount &&
      index + 1 !== endStart &&
      visible[index]?.groups[depth] === visible[index + 1]?.groups[depth];
    let [first, last] = [col, col];
    while (joinsNext(first - 1)) first--;
    while (joinsNext(last)) last++;
    return [first, last];
  }

  columnsUnder(row: RowDescription<T>, col: number): ResolvedColumn<T>[] {
    const [first, last] = this.spanAt(row, col) ?? [col, col];
    return this.#core.model.columns.visible.slice(first, last + 1);
  }

  /** Keeps the cursor off the places that a tall header covers. */
  moveCursor(to: CellPosition, from: CellPosition): CellPosition {
    const { model } = this.#core;
    const isCovered = (row: number): boolean =>
      model.rowAt(row).kind === KIND && !this.bandAt(model.rowAt(row), to.col);
    if (to.row >= 0 || !isCovered(to.row)) return to;
    let { row } = to;
    if (to.row < from.row) while (isCovered(row)) row--;
    return { row: row === to.row || row < model.firstRow ? -1 : row, col: to.col };
  }
}
