import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { EditMode } from './cell-edit.js';
import type { EditSession } from './edit-session.js';
import { until, type Steps } from './steps.js';

/** How long a framework may take to draw an editor. */
const DRAWING_MS = 1000;

/** Opens an editor on the cursor's cell, and focuses it. */
export function* startEdit<T>(session: EditSession<T>, cause: Event | null, mode: EditMode): Steps<boolean> {
  const cell = session.open(cause, mode);
  if (!cell) return false;
  yield* until(() => cell.enter(), DRAWING_MS);
  announceStart(session, cause);
  return true;
}

export function announceStart<T>({ cell, core }: EditSession<T>, cause: Event | null): void {
  if (!cell) return;
  const { row, item } = cell.row;
  core.host.editEvents.cellEditStarted({ row, item, column: cell.setting.column, cause });
}

/** Whether a column's cells are checkboxes. */
export const isSwitch = <T>(column: ResolvedColumn<T> | undefined): boolean => column?.shownType === 'boolean';

/** Turns the cursor's checkbox over, by the same steps as any edit. A column with an editor of its own opens that. */
export function* toggle<T>(session: EditSession<T>, cause: Event, signal: AbortSignal): Steps<boolean> {
  const cell = session.open(cause, 'edit');
  if (!cell) return false;
  yield* until(() => cell.enter(), DRAWING_MS);
  announceStart(session, cause);
  const { control } = cell.editor;
  if (!(control instanceof HTMLInputElement) || control.type !== 'checkbox') return true;
  control.checked = !control.checked;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  return yield* session.commitCell(signal);
}
