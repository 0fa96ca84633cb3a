import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { OutlinePart } from '../grid-parts.js';
import type { RowModel } from '../rows/row-model.js';
import { ordered, rangeBetween, type CellRange } from '../selection/cell-range.js';

/** A row that shows a record or, with no `itemIndex`, a record that is to be added. */
export interface Line<T> {
  readonly index: number;
  readonly item: T;
  readonly key?: unknown;
  readonly itemIndex?: number;
}

/** Rows, columns and selection as they were at a gesture, so that no later sort, filter or click moves its target. */
export class Place<T> {
  readonly rows: RowModel<T>;
  readonly columns: readonly ResolvedColumn<T>[];
  /** The range last selected or else the cursor's cell, from its first corner. */
  readonly range: CellRange;
  readonly cursorCol: number;
  readonly isLastPage: boolean;
  /** The selected records and columns, closed up, and which of their cells are selected. */
  readonly selectedCount: number;
  readonly selectedColumns: readonly ResolvedColumn<T>[];
  readonly isSelected: (itemIndex: number, column: string) => boolean;
  /** The selection is more than `range`: several ranges, or one that a sort has scattered. */
  readonly isScattered: boolean;
  readonly #folds: OutlinePart<T>['folds'];
  readonly #runs: readonly (readonly [start: number, end: number])[];

  constructor(core: GridCore<T>) {
    core.flush();
    const { model, selection } = core;
    const { cursor, cells, range } = selection;
    const { rows, snapshot } = model;
    const columns = model.columns.visible;
    this.rows = rows;
    this.#folds = model.hooks.outline?.folds;
    this.columns = columns;
    this.cursorCol = cursor.col;
    this.isLastPage = snapshot.pageIndex >= snapshot.pageCount - 1;
    const { itemIndex, kind } = model.rowAt(cursor.row);
    const selected = columns.filter(({ name }) => cells.hasColumn(name));
    const runs = selected.length && kind !== 'new' ? cells.itemRuns() : [];
    // With nothing selected, the focused cell is what the user means.
    this.range = ordered((runs.length ? range : null) ?? rangeBetween(cursor));
    this.#runs = runs.length || itemIndex === undefined ? runs : [[itemIndex, itemIndex + 1]];
    this.selectedCount = this.#runs.reduce((sum, [start, end]) => sum + end - start, 0);
    this.selectedColumns = runs.length ? selected : columns.slice(cursor.col, cursor.col + 1);
    this.isSelected = runs.length ? cells.freeze() : () => true;
    this.isScattered = runs.length > 0 && !(range && cells.isOneOpenRange);
  }

  /** Undefined for a row that is no record's, such as a group's. */
  lineAt(index: number): Line<T> | undefined {
    const { kind, item, key, itemIndex } = this.rows.at(index);
    if (kind !== 'data' || itemIndex === undefined) return undefined;
    if (item === undefined) throw new Error(`Row ${itemIndex + 1} has not been loaded, so nothing was changed.`);
    return { index, item, key, itemIndex };
  }

  /** Up to `limit` records, from row `first` to row `last`. */
  linesBetween(first: number, last: number, limit = Infinity): Line<T>[] {
    const lines: Line<T>[] = [];
    const end = Math.min(last, this.rows.count - 1);
    for (let index = Math.max(0, first); index <= end && lines.length < limit; index++) {
      const line = this.lineAt(index);
      // A record that takes several rows is one line.
      if (line && line.itemIndex !== lines.at(-1)?.itemIndex) lines.push(line);
    }
    return lines;
  }

  countBetween(first: number, last: number): number {
    const runs: [number, number][] = [[this.rows.itemsBefore(first), this.rows.itemsBefore(last + 1)]];
    return (this.#folds?.shownOf(runs) ?? runs).reduce((sum, [start, end]) => sum + end - start, 0);
  }

  selectedLines(): Line<T>[] {
    const lines: Line<T>[] = [];
    for (const [start, end] of this.#runs) {
      for (let itemIndex = start; itemIndex < end; itemIndex++) {
        const index = this.rows.rowOfItem(itemIndex);
        const line = index < 0 ? undefined : this.lineAt(index);
        if (line) lines.push(line);
      }
    }
    return lines;
  }
}

/** The rectangle around some rows and columns, of which there is at least one each. */
export function rangeAround(lines: readonly { index: number }[], columns: readonly { index: number }[]): CellRange {
  const [row2, col2] = [lines, columns].map((list) => list[list.length - 1].index);
  return { row: lines[0].index, col: columns[0].index, row2, col2 };
}
