import type { ValueEntry } from '../../../engine/data/editing.js';
import { canEdit } from '../entry/cell-rules.js';
import { CellValues } from '../entry/cell-value.js';
import type { GridCore } from '../grid-core.js';
import type { CellPosition } from '../selection/cell-range.js';

export const MAX_SPREAD = 100_000;

export interface Spread<T> {
  readonly entries: readonly ValueEntry<T>[];
  /** How many cells are read-only, or cannot read the text. */
  readonly refused: number;
}

/** What a text means in each selected cell but one. Undefined where too many are selected. */
export function spreadEntry<T>(
  { model, selection }: GridCore<T>,
  text: string,
  own: CellPosition,
): Spread<T> | undefined {
  const runs = selection.cells.itemRuns();
  const columns = model.columns.visible.filter(({ name }) => selection.cells.hasColumn(name));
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
        if (item === undefined || isOwn || !selection.cells.has(itemIndex, name)) continue;
        const entry = canEdit(model, row, column, item) && values.read(item, text);
        if (entry && 'value' in entry) entries.push({ item, binding, value: entry.value });
        else refused++;
      }
    }
  }
  return { entries, refused };
}
