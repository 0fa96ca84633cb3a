import { isBlank } from '../../../engine/values/data-type.js';
import type { CellContext, Column } from '../columns/column-options.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { ColumnSpan } from '../grid-extension.js';
import type { GridRow } from '../rows/row-model.js';
import type { CellRange } from '../selection/cell-range.js';

export type MergeDirection = 'down' | 'across' | 'both' | 'none';

/** Tells whether two neighbouring cells are one. `a` is above `b`, or before it. */
export type MergeEquals<T> = (a: CellContext<T>, b: CellContext<T>) => unknown;

/** Gives the merged range that a cell lies in, or nothing. All the cells of a range must give the same. */
export type MergeRanges<T> = (row: GridRow<T>, col: Column<T>) => CellRange | null | undefined;

export interface MergeSettings<T> {
  readonly direction: MergeDirection;
  /** Undefined means all. */
  readonly names: readonly string[] | undefined;
  readonly nested: boolean;
  readonly headers: boolean;
  readonly equals: MergeEquals<T> | null | undefined;
  readonly ranges: MergeRanges<T> | null | undefined;
}

/** Which neighbouring cells are one, for the rows and columns as they stand. Each answer looks at two rows at most. */
export class MergeRules<T> {
  readonly #core: GridCore<T>;
  readonly #settings: MergeSettings<T>;
  readonly #columns: readonly ResolvedColumn<T>[];
  readonly #merges: readonly boolean[];

  constructor(core: GridCore<T>, settings: MergeSettings<T>) {
    const { names, direction } = settings;
    this.#core = core;
    this.#settings = settings;
    this.#columns = core.model.columns.visible;
    this.#merges = this.#columns.map(
      ({ name, binding }) =>
        direction !== 'none' && (names?.some((other) => other === name || other === binding) ?? true),
    );
  }

  /** Whether a column's cells merge by what they show. */
  merges(col: number): boolean {
    return this.#merges[col];
  }

  /** The equal cells around one, within its row. */
  spanIn(row: GridRow<T>, col: number): ColumnSpan {
    const { direction, headers } = this.#settings;
    const isHeader = row.kind === 'header';
    if (isHeader ? !headers : direction === 'down' || !this.#isPlainRecord(row)) return [col, col];
    const columns = this.#columns;
    const joinsNext = (at: number): boolean =>
      isHeader
        ? !!columns[at].header.trim() && columns[at].header === columns[at + 1].header
        : this.#merges[at] && this.#merges[at + 1] && this.#areEqual(row, at, row, at + 1);
    const [start, end] = this.sideOf(col);
    let [first, last] = [col, col];
    while (first > start && joinsNext(first - 1)) first--;
    while (last < end && joinsNext(last)) last++;
    return [first, last];
  }

  /** Whether a cell goes on in the next row. Cells that span columns do only where the next spans the same. */
  joins(above: GridRow<T>, below: GridRow<T>, col: number): boolean {
    const { direction, nested } = this.#settings;
    if (direction === 'across' || !this.#merges[col] || !this.#isPlainRecord(above) || !this.#isPlainRecord(below))
      return false;
    if (below.index === this.#core.surface.frozenRows || this.#levelOf(above) !== this.#levelOf(below)) return false;
    let at = col;
    do {
      if (direction === 'both') {
        const [first, last] = this.spanIn(above, at);
        const next = this.spanIn(below, at);
        if (next[0] !== first || next[1] !== last) return false;
        at = first;
      }
      if (!this.#areEqual(above, at, below, at)) return false;
      at = nested && at ? this.#merges.lastIndexOf(true, at - 1) : -1;
    } while (at >= 0);
    return true;
  }

  /** The page's own range around a cell, cut to the part of the grid that scrolls as the cell does. */
  ownRange(row: GridRow<T>, col: number): CellRange | undefined {
    const { model, surface } = this.#core;
    const column = this.#columns[col];
    let range: CellRange | null | undefined;
    try {
      range = this.#settings.ranges?.(row, column);
    } catch (error) {
      model.host.fail(error);
    }
    if (!range) return undefined;
    const { index } = row;
    const isAround = (value: number, first: number, last: number): boolean =>
      Number.isInteger(first) && Number.isInteger(last) && first <= value && value <= last;
    if (!isAround(index, range.row, range.row2) || !isAround(col, range.col, range.col2)) {
      const why =
        'A range is { row, col, row2, col2 }, from its first cell to its last, around the cell that was asked about.';
      model.host.fail(new RangeError(`<qd-grid-merge>: ranges gave a wrong range in column "${column.name}". ${why}`));
      return undefined;
    }
    const edges = [model.firstRow, 0, surface.frozenRows, model.rows.count, model.lastRow + 1];
    const [start, end] = this.sideOf(col);
    return {
      row: Math.max(range.row, ...edges.filter((edge) => edge <= index)),
      col: Math.max(range.col, start),
      row2: Math.min(range.row2 + 1, ...edges.filter((edge) => edge > index)) - 1,
      col2: Math.min(range.col2, end),
    };
  }

  /** The columns on the same side of the frozen edges as one. */
  sideOf(col: number): ColumnSpan {
    const { layout } = this.#core.surface;
    const edges = [0, layout.frozenCount, layout.endWidth ? layout.endStart : 0];
    const end = Math.min(this.#columns.length, ...edges.filter((edge) => edge > col));
    return [Math.max(...edges.filter((edge) => edge <= col)), end - 1];
  }

  /** A tree's parent stands alone, as it has an arrow and totals of its own. */
  #isPlainRecord({ kind, item, itemIndex = 0 }: GridRow<T>): boolean {
    const { tree } = this.#core.model.snapshot;
    return kind === 'data' && item !== undefined && (!tree || tree.childrenAt(itemIndex) === 'none');
  }

  #levelOf({ itemIndex = 0 }: GridRow<T>): number | undefined {
    return this.#core.model.snapshot.tree?.levelAt(itemIndex);
  }

  #areEqual(row: GridRow<T>, col: number, otherRow: GridRow<T>, otherCol: number): boolean {
    const { item } = row;
    const { item: otherItem } = otherRow;
    const { equals } = this.#settings;
    if (item === undefined || otherItem === undefined) return false;
    const column = this.#columns[col];
    const other = this.#columns[otherCol];
    try {
      const value = column.getValue(item);
      const otherValue = other.getValue(otherItem);
      if (!equals && column === other && value === otherValue && this.#isShownAlike(column, value)) return true;
      const text = column.getText(item, value);
      const otherText = other.getText(otherItem, otherValue);
      if (!equals) return text === otherText && text.trim() !== '';
      // A column with no binding has nothing but what the function sees in it.
      if ((column.binding !== undefined && !text.trim()) || (other.binding !== undefined && !otherText.trim()))
        return false;
      return !!equals(
        { row, col: column, item, value, text },
        { row: otherRow, col: other, item: otherItem, value: otherValue, text: otherText },
      );
    } catch (error) {
      this.#core.host.fail(error);
      return false;
    }
  }

  /** Whether a value is sure to show as the same text in every record, which spares a long run its formatting. */
  #isShownAlike({ format, options }: ResolvedColumn<T>, value: unknown): boolean {
    return (
      typeof format !== 'function' &&
      !options.dataMap &&
      !isBlank(value) &&
      (typeof value !== 'string' || !!value.trim())
    );
  }
}
