import { isComposing, togglesDropDown } from '../../../ui/keys.js';
import { deepActiveElement } from '../../../ui/popup/flat-tree.js';
import { tabStops } from '../../../ui/tab-stops.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { destination } from '../input/navigation.js';
import type { GridRow } from '../rows/row-model.js';
import type { CellEdit, EditMode } from './cell-edit.js';
import { deleteSelectedRows } from './delete-rows.js';
import { EditMoves } from './edit-moves.js';
import type { EditSession } from './edit-session.js';
import { isSwitch, startEdit, toggle } from './edit-starts.js';
import type { HeldKeys } from './held-keys.js';
import { copyKey, deleteText, hasCaret, isTyping, typeText } from './typing.js';

const MODIFIERS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead)$/;
const WRITING_KEYS = /^(F2|Backspace|Delete)$/;

/** What keys do to editing: on a cell, and in its editor. */
export class EditKeys<T> {
  readonly moves: EditMoves<T>;
  readonly #session: EditSession<T>;
  readonly #held: HeldKeys<T>;

  constructor(session: EditSession<T>, held: HeldKeys<T>) {
    this.#session = session;
    this.#held = held;
    this.moves = new EditMoves(session);
    session.core.surface.viewport.addEventListener('keydown', (event) => this.#beforeStepper(event), { capture: true });
  }

  /** Returns true to keep a key from the rest of the grid. */
  keydown(event: KeyboardEvent, row: GridRow<T>): boolean {
    const { cell, core, queue } = this.#session;
    if (cell) {
      if (!isComposing(event) && !MODIFIERS.test(event.key)) this.#inEditor(event, cell);
      return true;
    }
    if (isComposing(event) || row.index < 0 || !core.surface.focus.owns(event.composedPath()[0])) return false;
    if (queue.isBehindGesture && (isTyping(event) || WRITING_KEYS.test(event.key))) {
      event.preventDefault();
      this.#held.hold(event);
      return true;
    }
    const column = core.model.columns.visible[core.selection.cursor.col];
    if (this.#starts(event, row, column)) return true;
    if (!this.#onCell(event)) return false;
    event.preventDefault();
    return true;
  }

  /** After typing over a cell, Up and Down move on. A control that steps its number by them would change the entry. */
  #beforeStepper(event: KeyboardEvent): void {
    const { cell, queue } = this.#session;
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const [target] = event.composedPath();
    if (cell?.mode !== 'enter' || queue.isWaiting || isComposing(event)) return;
    if (!/^Arrow(Up|Down)$/.test(key) || ctrlKey || metaKey || altKey || shiftKey) return;
    if (!(target instanceof HTMLInputElement) || !target.matches('[type=number], [role=spinbutton]')) return;
    event.preventDefault();
    event.stopPropagation();
    this.#move(event);
  }

  #starts(event: KeyboardEvent, row: GridRow<T>, column: ResolvedColumn<T>): boolean {
    const session = this.#session;
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const isPlain = !ctrlKey && !metaKey && !altKey;
    const toggles = key === ' ' && isPlain && !shiftKey && isSwitch(column);
    // Space is the selection's where it ticks rows, and with Shift.
    const types = isTyping(event) && (key !== ' ' || toggles || (!shiftKey && !session.core.selection.rules.wholeRows));
    const opensPicker = togglesDropDown(event) && key !== 'ArrowUp';
    if (!types && !opensPicker && !(isPlain && ((key === 'F2' && !shiftKey) || key === 'Backspace'))) return false;
    if (!session.isEditable(row, column)) {
      if (row.kind === 'data' && key !== ' ') session.announce(session.text('readonlyCell'));
      return false;
    }
    if (toggles) void session.queue.run((signal) => toggle(session, event, signal));
    else if (types) return this.#startTyping(event);
    else this.#start(event, key === 'Backspace' ? 'enter' : 'edit', opensPicker);
    event.preventDefault();
    return true;
  }

  #start(event: KeyboardEvent, mode: EditMode, opensPicker: boolean): void {
    const session = this.#session;
    void session.queue.run(function* () {
      if (!(yield* startEdit(session, event, mode))) return false;
      const editor = session.cell?.editor;
      if (mode === 'enter') deleteText();
      if (opensPicker && editor?.isForeign) deepActiveElement()?.dispatchEvent(copyKey(event, false));
      else if (opensPicker) editor?.openPicker?.();
      return true;
    });
  }

  /** The browser types the character into whatever has the focus when the key's event is over. */
  #startTyping(event: KeyboardEvent): true {
    const session = this.#session;
    const started = session.queue.run(() => startEdit(session, event, 'enter'));
    if (started instanceof Promise) this.#held.hold(event, true);
    const isTaken = started === true && !deepActiveElement()?.dispatchEvent(copyKey(event, false));
    if (started !== true || isTaken) event.preventDefault();
    return true;
  }

  #onCell(event: KeyboardEvent): boolean {
    const session = this.#session;
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const { core, row } = session;
    const isPlain = !ctrlKey && !metaKey && !altKey;
    if ((key === 'Delete' && isPlain && !shiftKey) || (key === 'Backspace' && metaKey))
      return deleteSelectedRows(session);
    if (key === 'Escape' && row) {
      const { isChanged } = row;
      void session.queue.runNow(() => session.endRow(true));
      if (!session.row && isChanged) session.announce(session.text('rowEditCancelled'));
      return true;
    }
    if (key === 'Tab' && isPlain) {
      if (row) return this.#tab(event);
      const to = destination(core, event, core.selection.cursor);
      if (to) this.moves.noteTab(to);
    } else if (key === 'Enter' && isPlain && (row || this.moves.isInRun)) return this.#move(event);
    else if (/^(Arrow|Page|Home|End)/.test(key) && !altKey) this.moves.endRun();
    return false;
  }

  #inEditor(event: KeyboardEvent, cell: CellEdit<T>): void {
    const session = this.#session;
    const { core, queue } = session;
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const path = event.composedPath();
    const inside = path.slice(0, Math.max(0, path.indexOf(cell.box.element)));
    const [target] = inside;
    if (inside.some((node) => node instanceof Element && node.matches(':popover-open, dialog[open]'))) return;
    const isCommand = ctrlKey || metaKey;
    core.show(core.selection.cursor, false);
    let isTaken = true;
    if (key === 'Escape') {
      // A row in which nothing was entered has nothing for a second Escape to take back.
      void queue.runNow(() => session.cancelCell() && (cell.row.isChanged || session.endRow(true)));
    } else if (key === 'F2') cell.mode = cell.mode === 'edit' ? 'enter' : 'edit';
    else if (key === 'Tab' && !isCommand && !altKey) isTaken = this.#tabInEditor(cell, shiftKey) || this.#tab(event);
    else if (key !== 'Enter') {
      const moves = /^(Arrow|Page)/.test(key) && cell.mode === 'enter' && !shiftKey && !altKey && !isCommand;
      // Other kinds of control have a use of their own for the arrows.
      const isText = hasCaret(target) && !(cell.editor.isForeign && target.matches('textarea, [list]'));
      isTaken = moves && isText && this.#move(event);
    } else if (isCommand) void queue.run((signal) => session.commitCell(signal, true));
    else if (altKey) {
      if (target instanceof HTMLTextAreaElement) typeText('\n');
    } else {
      const ownsEnter =
        cell.editor.isForeign && target instanceof Element && target.matches('textarea, button, a[href]');
      isTaken = !ownsEnter && this.#move(event);
    }
    if (isTaken) event.preventDefault();
  }

  #tabInEditor({ box }: CellEdit<T>, backwards: boolean): boolean {
    const stops = tabStops(box.element);
    const index = stops.findIndex((stop) => stop === deepActiveElement());
    const next = index < 0 ? undefined : stops[index + (backwards ? -1 : 1)];
    next?.focus();
    if (next instanceof HTMLInputElement) next.select();
    return !!next;
  }

  /** Past the last cell, Tab goes on out of the grid once all is committed. */
  #tab(event: KeyboardEvent): boolean {
    const hasNext = !!this.moves.nextEditable(event.shiftKey ? -1 : 1);
    const { cursor } = this.#session.core.selection;
    const from = cursor.row;
    const done = this.#session.queue.run((signal) => this.moves.commitAndMove(event, signal));
    return hasNext || done !== true || this.#session.core.model.rowAt(from).kind === 'new';
  }

  #move(event: KeyboardEvent): true {
    void this.#session.queue.run((signal) => this.moves.commitAndMove(event, signal));
    return true;
  }
}
