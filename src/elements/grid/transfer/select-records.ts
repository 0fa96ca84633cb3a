import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';

/** Selects some columns of some records, wherever they stand now, and shows the cursor. `firstRow` is where they stood. */
export function selectRecords<T>(
  core: GridCore<T>,
  items: readonly T[],
  columns: readonly ResolvedColumn<T>[],
  firstRow = -1,
): void {
  core.sync();
  const { model, selection } = core;
  if (items.length === 1) model.hooks.outline?.openWayTo(items[0]);
  const { snapshot, rows } = model;
  const shown = model.columns.visible.filter(({ name }) => columns.some((column) => column.name === name));
  if (!shown.length) return;
  // Most have not moved, and looking each one up would first index all the records.
  const start = firstRow >= 0 && firstRow < rows.count ? rows.itemsBefore(firstRow) : 0;
  let [first, last, count] = [Infinity, -1, 0];
  items.forEach((item, offset) => {
    const index = snapshot.itemAt(start + offset) === item ? start + offset : snapshot.indexOf(item);
    if (index < 0 || rows.rowOfItem(index) < 0) return;
    first = Math.min(first, index);
    last = Math.max(last, index);
    count++;
  });
  if (!count) return;

  const [col, col2] = [shown[0].index, shown[shown.length - 1].index];
  const range = { row: rows.rowOfItem(first), col, row2: rows.rowOfItem(last), col2 };
  const { cursor: old, rules } = selection;
  const between = model.shownOf([[first, last + 1]]).reduce((sum, [from, to]) => sum + to - from, 0);
  const isTogether = between === count && col2 - col + 1 === shown.length;
  const staysPut =
    isTogether && rules.extends && [range.row, range.row2].includes(old.row) && [col, col2].includes(old.col);
  const cursor = staysPut ? { row: old.row, col: old.col } : { row: range.row, col };
  // A range is begun at the cursor's corner, so that Shift moves the other one.
  const fromCursor = { ...cursor, row2: range.row + range.row2 - cursor.row, col2: col + col2 - cursor.col };
  if (!selection.followsCursor) selection.goTo(cursor);
  else if (isTogether || !rules.extends) selection.select(fromCursor, { cursor });
  else
    selection.selectScattered(
      items,
      shown.map(({ name }) => name),
      cursor,
    );
}
