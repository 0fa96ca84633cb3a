import type { ValueEntry } from '../../../engine/data/editing.js';
import { canEdit } from '../entry/cell-rules.js';
import { CellValues } from '../entry/cell-value.js';
import type { GridCore } from '../grid-core.js';
import type { CellPosition, CellRange } from '../selection/cell-range.js';

export const MAX_SPREAD = 100_000;

export interface Spread<T> {
  readonly entries: readonly ValueEntry<T>[];
  /** How many cells are read-only, or cannot read the text. */
  readonly refused: number;
}

/** What a text means in each selected cell but one or, given a `range`, in each of that. Undefined where they are too many. */
export function spreadEntry<T>(
  { model, selection }: GridCore<T>,
  text: string,
  own: CellPosition,
  range?: CellRange,
  ownValue?: unknown,
): Spread<T> | undefined {
  const { rows } = model;
  const runs = range
    ? model.shownOf([[rows.itemsBefore(range.row), rows.itemsBefore(range.row2 + 1)]])
    : selection.cells.itemRuns();
  const columns = model.columns.visible.filter(({ name, index }) =>
    range ? index >= range.col && index <= range.col2 : selection.cells.hasColumn(name),
  );
  if (runs.reduce((sum, [start, end]) => sum + end - start, 0) * columns.length > MAX_SPREAD) return undefined;
  const entries: ValueEntry<T>[] = [];
  let refused = 0;
  for (const column of columns) {
    const { binding = '', name, index } = column;
    const values = new CellValues(model, column);
    for (const [start, end] of runs) {
      for (let itemIndex = start; itemIndex < end; itemIndex++) {
        const row = model.rowAt(model.rows.rowOfItem(itemIndex));
        const { item } = row;
        const isOwn = row.index === own.row && index === own.col;
        if (item === undefined || isOwn || !(range || selection.cells.has(itemIndex, name))) continue;
        // A value may not be told from its text, as where two keys of a map have one label.
        const takesOwn = range && index === own.col && typeof column.options.dataMap !== 'function';
        const entry = canEdit(model, row, column, item) && (takesOwn ? { value: ownValue } : values.read(item, text));
        if (entry && 'value' in entry) entries.push({ item, binding, value: entry.value });
        else refused++;
      }
    }
  }
  return { entries, refused };
}
