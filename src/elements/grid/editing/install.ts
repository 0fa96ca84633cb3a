import { setAttribute } from '../../../ui/dom.js';
import type { DragTracker } from '../../../ui/drag.js';
import type { GridCore } from '../grid-core.js';
import type { EditingPart } from '../grid-parts.js';
import { installTransfer } from '../transfer/install.js';
import { Composition } from './composition.js';
import { EditKeys } from './edit-keys.js';
import { EditPointer } from './edit-pointer.js';
import { EditSession } from './edit-session.js';
import { startEdit } from './edit-starts.js';
import { editingStyles } from './editing.styles.js';
import { ErrorTip } from './error-tip.js';
import { FocusWatch } from './focus-watch.js';
import { HeldKeys } from './held-keys.js';
import { RowMarks } from './row-marks.js';

/** What the rest of the grid sees of a session. */
function partOf<T>(session: EditSession<T>): EditingPart<T> {
  const { core, queue } = session;
  return {
    get isEditingCell() {
      return !!session.cell;
    },
    get editedItem() {
      return session.row?.item ?? null;
    },
    get activeEditor() {
      return session.cell?.editor.control ?? null;
    },
    forgetErrors: () => session.errors.forget(),
    waitFor: (gesture) => queue.waitFor(gesture),
    makeWay: () => queue.runForGesture((signal) => session.commitAll(signal)),
    finish(cancel) {
      if (!cancel) return queue.run((signal) => session.commitAll(signal));
      queue.abort();
      return queue.runNow(() => session.cancelCell() && session.endRow(true));
    },
    start({ row, col }) {
      const { model, selection } = core;
      const target = model.rowAt(row);
      return queue.run(function* (signal) {
        const isSameRow = session.row?.index === row;
        if (isSameRow && session.cell?.position?.col === col) return session.cell.editor.focus();
        if (!(yield* session.commitCell(signal)) || (!isSameRow && !(yield* session.commitRow()))) return false;
        const cursor = { row: model.rows.indexOf(target), col };
        return cursor.row >= 0 && selection.goTo(cursor) && (yield* startEdit(session, null, 'edit'));
      });
    },
  };
}

/** Has the rows worked out again when the new-row line comes, goes or moves. */
function followNewLine<T>({ core, newLine }: EditSession<T>): void {
  core.host.element.addController({
    hostUpdate() {
      if (!newLine.isStale) return;
      core.model.invalidate();
      core.sync();
    },
  });
}

export function installEditing<T>(core: GridCore<T>, drags: DragTracker): void {
  const { model, surface, selection } = core;
  const session = new EditSession(core);
  const watch = new FocusWatch(session);
  const held = new HeldKeys(session, watch);
  const composition = (session.composer = new Composition(session, held));
  const keys = new EditKeys(session, held);
  const pointer = new EditPointer(session, keys.moves);
  const marks = new RowMarks(session);
  const tip = new ErrorTip(session);
  let lockedCell: HTMLElement | undefined;

  model.extensions.add({
    styles: editingStyles,
    rows: (rows) => session.newLine.wrap(rows),
    paintRow: (element) => void marks.painted(element),
    keydown: (event, row) => keys.keydown(event, row),
    pointerdown: (event, hit) => pointer.pointerdown(event, hit),
  });
  surface.focus.onPlace = (cell, takeFocus) => {
    marks.drawn();
    const row = model.rowAt(selection.cursor.row);
    const isInUse = takeFocus || session.hasFocus;
    const isEditable = isInUse && session.isEditable(row, model.columns.visible[selection.cursor.col]);
    // What the view cannot write, such as a calculated field, is found out for the focused cell alone.
    if (lockedCell !== cell || isEditable) lockedCell = void lockedCell?.removeAttribute('aria-readonly');
    if (cell && isInUse && !isEditable && row.kind === 'data' && !cell.ariaReadOnly)
      setAttribute((lockedCell = cell), 'aria-readonly', true);
    composition.arm(isEditable ? cell : undefined);
    const isPlaced = watch.drawn(cell, takeFocus);
    tip.update();
    return isPlaced;
  };
  surface.viewport.addEventListener(
    'focusin',
    () => session.cell || surface.focus.isMoving || surface.focus.place(false),
  );
  followNewLine(session);
  core.editing = partOf(session);
  installTransfer(core, drags);
  const early = core.earlyKeys ?? [];
  core.earlyKeys = undefined;
  for (const event of early) held.hold(event);
}
