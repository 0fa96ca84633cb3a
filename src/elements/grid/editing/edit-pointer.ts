import type { GridHit } from '../grid-extension.js';
import { CONTROLS } from '../input/pointer.js';
import { hitOfEvent, isForeign } from '../paint/hit-test.js';
import type { EditMoves } from './edit-moves.js';
import type { EditSession } from './edit-session.js';
import { isSwitch, startEdit, toggle } from './edit-starts.js';
import type { Steps } from './steps.js';

/** How far from the middle of a checkbox a click still hits it. */
const CHECKBOX_REACH = 14;

/** What the mouse and a finger do to editing. */
export class EditPointer<T> {
  readonly #session: EditSession<T>;
  readonly #moves: EditMoves<T>;
  /** The last press: whether it was on the cursor's cell, and whether it was kept from the grid. */
  #press = { isOnCursor: false, isTouch: false, isTaken: false };

  constructor(session: EditSession<T>, moves: EditMoves<T>) {
    const { viewport } = session.core.surface;
    this.#session = session;
    this.#moves = moves;
    viewport.addEventListener('mousedown', (event) => {
      // The editor keeps the focus, also when its own padding or the scrollbar is pressed.
      const [target] = event.composedPath();
      const { cell } = session;
      const isIdle = target === viewport || target === cell?.box.element;
      if (cell && (isIdle || !this.#isInEditor(event)) && !isForeign(session.core.surface, event))
        event.preventDefault();
    });
    viewport.addEventListener('click', (event) => this.#click(event));
    viewport.addEventListener('dblclick', (event) => {
      const hit = this.#cursorHit(event);
      if (hit && !this.#isOnCheckbox(event, hit)) void session.queue.run(() => this.#start(event));
    });
  }

  /** Returns true to keep a press from the grid. */
  pointerdown(event: PointerEvent, hit: GridHit<T>): boolean {
    const session = this.#session;
    const { cursor } = session.core.selection;
    const isTouch = event.pointerType === 'touch';
    const isOnCursor = hit.area === 'cell' && cursor.isPlaced && hit.row === cursor.row && hit.col === cursor.col;
    const isTaken = this.#isInEditor(event) || (!!session.cell && isOnCursor) || this.#leaveFor(hit, isTouch);
    this.#press = { isOnCursor, isTouch, isTaken };
    return isTaken;
  }

  /** Ends the edit that a press elsewhere leaves, and tells whether the press must wait or is refused. */
  #leaveFor(hit: GridHit<T>, isTouch: boolean): boolean {
    const session = this.#session;
    const { queue, core } = session;
    this.#moves.endRun();
    // A finger may mean to scroll. If it taps, the cursor moves, and that ends the edit.
    if ((isTouch && hit.row >= 0) || (!session.row && !queue.isBusy)) return false;
    const target = core.model.rowAt(hit.row);
    // Rows stay where they are until the press has chosen its record, so it is the cursor's move that commits the row.
    const done = queue.run((signal) => (hit.row < 0 ? session.commitAll(signal) : session.commitCell(signal)));
    if (done instanceof Promise && hit.area === 'cell') {
      void queue.runNow(() => {
        const row = core.model.rows.indexOf(target);
        return row >= 0 && core.selection.goTo({ row, col: Math.min(hit.col, core.model.lastCol) });
      });
    }
    return done !== true;
  }

  #click(event: MouseEvent): void {
    const session = this.#session;
    const { isOnCursor, isTouch, isTaken } = this.#press;
    const hit = this.#cursorHit(event);
    const isMade = event.detail === 0;
    const { rules, followsCursor } = session.core.selection;
    const tapsPickRows = followsCursor && rules.wholeRows && rules.adds;
    if (!hit || (isTaken && !isMade) || event.shiftKey || event.ctrlKey || event.metaKey) return;
    if (this.#isOnCheckbox(event, hit)) void session.queue.run((signal) => toggle(session, event, signal));
    else if (isTouch && isOnCursor && !isMade && !tapsPickRows) void session.queue.run(() => this.#start(event));
  }

  *#start(event: Event): Steps<boolean> {
    return !this.#session.cell && (yield* startEdit(this.#session, event, 'edit'));
  }

  /** The hit of a click on the cursor's cell, unless it was for an editor or a control of the cell's own. */
  #cursorHit(event: Event): GridHit<T> | undefined {
    const { core, cell, row } = this.#session;
    const { cursor } = core.selection;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(core.surface.viewport));
    if (cell || inside.some((node) => node instanceof Element && node.matches(`${CONTROLS}, .editor`)))
      return undefined;
    const hit = hitOfEvent(core.surface, event);
    const isOnCursor = hit?.area === 'cell' && hit.row === cursor.row && hit.col === cursor.col;
    return isOnCursor && (!row || row.index === hit.row || this.#session.queue.isBusy) ? hit : undefined;
  }

  /** A click beside the box only selects its cell. One that no pointer made, such as a screen reader's, is on it. */
  #isOnCheckbox({ clientX, detail }: MouseEvent, { row, col }: GridHit<T>): boolean {
    const { model, surface } = this.#session.core;
    const cell = surface.rowView(row)?.cellAt(col)?.element;
    if (!cell || !isSwitch(model.columns.visible[col]) || cell.querySelector('slot')) return false;
    const { left, right } = cell.getBoundingClientRect();
    const { textAlign, paddingLeft } = getComputedStyle(cell);
    const inset = parseFloat(paddingLeft) + CHECKBOX_REACH / 2;
    const isAtRight =
      textAlign === 'right' || (textAlign !== 'left' && (textAlign === 'end') !== surface.isRightToLeft);
    const middle = textAlign === 'center' ? (left + right) / 2 : isAtRight ? right - inset : left + inset;
    return !detail || Math.abs(clientX - middle) <= CHECKBOX_REACH;
  }

  #isInEditor(event: Event): boolean {
    const { cell } = this.#session;
    return !!cell && event.composedPath().includes(cell.box.element);
  }
}
