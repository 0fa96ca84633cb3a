import { canEdit } from '../entry/cell-rules.js';
import type { GridModel } from '../grid-model.js';
import type { EditSession } from './edit-session.js';

/** A record that the grid's rule locks in every column cannot be deleted either. */
function isLocked<T>(model: GridModel<T>, itemIndex: number, item: T): boolean {
  if (typeof model.host.element.readonly !== 'function') return false;
  const row = model.rowAt(model.rows.rowOfItem(itemIndex));
  return !model.columns.visible.some((column) => canEdit(model, row, column, item));
}

/** Removes the rows that are selected whole and shown. Tells whether Delete had that meaning. */
export function deleteSelectedRows<T>(session: EditSession<T>): boolean {
  const { core } = session;
  const { model, selection, host } = core;
  const { view, snapshot } = model;
  if (!host.element.allowDelete || host.element.readonly === true || !view.canAddAndRemove) return false;
  const runs = selection.cells.itemRuns(true);
  if (!runs.length) return false;
  const items: T[] = [];
  for (const [start, end] of runs) {
    for (let index = start; index < end; index++) {
      const item = snapshot.itemAt(index);
      if (item !== undefined && !isLocked(model, index, item)) items.push(item);
    }
  }
  if (!items.length) session.announce(session.text('readonlyCell'));
  if (!items.length || !host.editEvents.rowDeleting({ items })) return true;
  const first = model.rows.rowOfItem(runs[0][0]);
  // An edit of a record that is going need not be valid.
  if (session.row && items.includes(session.row.item) && !session.endRow(true)) return true;
  view.removeItems(items);
  core.finish().flush();
  const { itemCount } = model.snapshot;
  // The last record may be hidden by a collapsed row.
  const last = model.rows.rowOfItem((model.shownOf([[0, itemCount]]).at(-1)?.[1] ?? 0) - 1);
  const cursor = { row: Math.max(0, Math.min(first, last)), col: selection.cursor.col };
  if (model.rows.count && selection.goTo(cursor)) core.show(cursor);
  session.announce(session.text('rowsDeleted', { count: items.length }));
  host.editEvents.rowDeleted({ items });
  return true;
}
