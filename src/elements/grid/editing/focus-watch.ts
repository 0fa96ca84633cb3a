import type { ReactiveController } from 'lit';
import { deepActiveElement, encloses } from '../../../ui/popup/flat-tree.js';
import type { EditSession } from './edit-session.js';
import { until, type Steps } from './steps.js';

/** How long a record or a column may be missing, while a framework replaces it, before its edit is ended. */
const ABSENCE_MS = 400;

/** Ends edits when the user leaves their cell, their row or the grid, and keeps them open through all that is no leaving. */
export class FocusWatch<T> implements ReactiveController {
  readonly #session: EditSession<T>;
  /** The user is in the grid, even if the element with the focus has just been taken away. */
  #isInside: boolean;
  #wasMoved = false;
  #isQuiet = false;
  #connection?: AbortController;
  /** Where the cursor stood when an edit could not be ended, so that the attempt is not made at every drawing. */
  #stuckAt = '';

  constructor(session: EditSession<T>) {
    const { surface, host } = session.core;
    this.#session = session;
    this.#isInside = session.hasFocus;
    session.catchUp = () => this.#catchUp();
    surface.viewport.addEventListener('focusin', () => (this.#isInside = true));
    surface.viewport.addEventListener('focusout', ({ relatedTarget }) => {
      if (this.#isQuiet) return;
      if (relatedTarget) return this.#isOurs(relatedTarget) || this.#leave();
      // The window may have lost the focus, or the grid may be replacing the element that had it.
      queueMicrotask(() => session.hasFocus || this.#wasMoved || this.#leave());
    });
    host.element.addController(this);
  }

  hostConnected(): void {
    const options = { capture: true, signal: (this.#connection = new AbortController()).signal };
    const leaveFor = (event: Event): void => {
      const path = event.composedPath();
      const { row, core } = this.#session;
      // A closed shadow root around the grid hides the path into it.
      const isHidden =
        path[0] instanceof Element && !path.includes(core.host.element) && encloses(path[0], core.host.element);
      if (row && !this.#isQuiet && !isHidden && !this.#isOurs(path[0])) this.#finish();
    };
    // A toolbar's button may not take the focus, and its listeners must find the data committed all the same.
    this.#session.core.host.element.ownerDocument.addEventListener('click', leaveFor, options);
  }

  hostDisconnected(): void {
    const { element } = this.#session.core.host;
    this.#connection?.abort();
    this.#wasMoved = true;
    if (this.#session.row) setTimeout(() => element.isConnected || this.#leave());
  }

  /** Runs work that moves the focus for a moment, which is no leaving. */
  quietly(work: () => void): void {
    const wasInside = this.#isInside;
    this.#isQuiet = true;
    try {
      work();
    } finally {
      this.#isQuiet = false;
      this.#isInside = wasInside;
    }
  }

  /** After each drawing: keeps the editor on its cell, and the focus in it. Returns true where it has seen to the focus. */
  drawn(cursorCell: HTMLElement | undefined, takeFocus: boolean): boolean {
    const session = this.#session;
    const { cell, row, core } = session;
    const wasMoved = this.#wasMoved;
    this.#wasMoved = false;
    if (!row) return false;
    queueMicrotask(() => this.#catchUp());
    cell?.place(wasMoved);
    const isDropped = this.#isInside && deepActiveElement() === document.body;
    if ((!takeFocus && !isDropped) || session.isReading || session.composer?.isHolding) return false;
    if (cell?.box.isInCell && (cell.box.hasFocus || cell.editor.focus())) return true;
    if (isDropped) (cursorCell ?? core.surface.viewport).focus({ preventScroll: true });
    return false;
  }

  /** Ends what the cursor has left, however it was moved. */
  #catchUp(): void {
    const session = this.#session;
    const { queue, core } = session;
    if (!session.row || queue.isBusy || !core.host.element.isConnected) return;
    core.sync();
    const { cell, row } = session;
    const { cursor } = core.selection;
    if (!row) return;
    if (cell && !cell.position) void queue.run((signal) => this.#awaitCell(signal));
    else if (!cell && !row.isHeld) void queue.runNow(() => session.endRow(row.index < 0));
    else if (cursor.row !== row.index && !this.#isStuck(row.index)) this.#finish();
    else if (cell && cursor.col !== cell.position?.col && !this.#isStuck(row.index))
      void queue.run((signal) => this.#noting(session.commitCell(signal)));
  }

  #isStuck(index: number): boolean {
    const { row, col } = this.#session.core.selection.cursor;
    return this.#stuckAt === [index, row, col].join();
  }

  *#noting(steps: Steps<boolean>): Steps<boolean> {
    const isDone = yield* steps;
    const { row, col } = this.#session.core.selection.cursor;
    this.#stuckAt = isDone ? '' : [this.#session.row?.index, row, col].join();
    return isDone;
  }

  *#awaitCell(signal: AbortSignal): Steps<boolean> {
    const session = this.#session;
    const { cell, core } = session;
    if (!cell) return true;
    const isBack = (): boolean => (core.sync(), !!cell.position);
    do {
      if (yield* until(isBack, ABSENCE_MS)) {
        if (cell.position) core.selection.goTo(cell.position);
        core.flush();
        return true;
      }
    } while (cell.row.view.status === 'loading');
    const { draft } = cell;
    const hasDraft = !!cell.editor.read();
    // A record that is merely hidden, or whose column is, still takes the value.
    if (!(yield* session.commitCell(signal))) {
      session.cancelCell(false);
      if (hasDraft) core.host.notify(new Error(session.text('editLost', { text: draft })));
    }
    session.queue.drop();
    return cell.row.index >= 0 || session.endRow(!cell.row.isHeld);
  }

  /** A control's popup may stand elsewhere in the page, where ARIA says that it is the control's. */
  #isOurs(target: EventTarget): boolean {
    const { core, cell } = this.#session;
    if (encloses(core.surface.viewport, target)) return true;
    const control = cell?.editor.control;
    const root = control?.getRootNode();
    if (!control || !(root instanceof Document || root instanceof ShadowRoot)) return false;
    return [control, ...control.querySelectorAll('[aria-controls], [aria-owns]')]
      .flatMap((owner) =>
        `${owner.getAttribute('aria-controls') ?? ''} ${owner.getAttribute('aria-owns') ?? ''}`.split(' '),
      )
      .flatMap((id) => root.getElementById(id) ?? [])
      .some((popup) => encloses(popup, target));
  }

  #leave(): void {
    this.#isInside = false;
    if (this.#session.row || this.#session.queue.length) this.#finish();
  }

  #finish(): void {
    const session = this.#session;
    void session.queue.run((signal) => this.#noting(session.commitAll(signal)));
  }
}
