import type { EntryError, ValueEntry } from '../../../engine/data/editing.js';
import { containsFocus } from '../../../ui/contains-focus.js';
import { PopupController } from '../../../ui/popup/popup-controller.js';
import { editingTexts } from '../../../ui/texts/editing.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { canEdit } from '../entry/cell-rules.js';
import { CellValues } from '../entry/cell-value.js';
import type { GridCore } from '../grid-core.js';
import type { CellEditEndingDetail } from '../grid-edit-events.js';
import type { GridRow } from '../rows/row-model.js';
import { CellEdit, type EditMode } from './cell-edit.js';
import type { EditingTexts } from './editing-texts.js';
import { createEditor } from './editors/create-editor.js';
import { InputQueue } from './input-queue.js';
import { NewLine } from './new-line.js';
import { RecordErrors } from './record-errors.js';
import { RowEdit } from './row-edit.js';
import { MAX_SPREAD, spreadEntry } from './spread-entry.js';
import { settled, type Steps } from './steps.js';

/** What the session needs of the input method that may be composing on the cursor's cell. */
export interface Composer {
  readonly quiet: Promise<unknown> | undefined;
  /** The editor is open, but the focus stays on the cell until the composition is over. */
  readonly isHolding: boolean;
  /** Gives the editor what has been composed so far, and the focus. */
  handOver(): void;
}

/** The state of a grid's editing, and the steps that change it. Steps are run through `queue`, one at a time. */
export class EditSession<T> {
  readonly text: EditingTexts;
  readonly errors: RecordErrors<T>;
  readonly newLine: NewLine<T>;
  readonly queue: InputQueue;
  row?: RowEdit<T>;
  cell?: CellEdit<T>;
  composer?: Composer;
  /** Ends what the cursor has left. */
  catchUp?: () => void;
  /** A message for the cell that the cursor was on when it was given. */
  remark?: { readonly row: number; readonly col: number; readonly text: string };
  /** The editor is being left only so that it settles its value. */
  isReading = false;
  readonly #popup: PopupController;
  #said = '';

  constructor(readonly core: GridCore<T>) {
    const { host, model } = core;
    this.text = host.translator(editingTexts);
    this.errors = new RecordErrors(model);
    this.newLine = new NewLine(model);
    this.#popup = new PopupController(host.element, { dismiss() {} });
    this.queue = new InputQueue({
      quiet: () => this.composer?.quiet,
      waitingChanged: () => this.cell?.showState(this.cell.error, this.queue.isWaiting),
      catchUp: () => this.catchUp?.(),
      fail: host.notify,
    });
  }

  get hasFocus(): boolean {
    return containsFocus(this.core.surface.viewport);
  }

  /** On the new-row line this goes by the column alone, as rules need a record. */
  isEditable(row: GridRow<T>, column: ResolvedColumn<T> | undefined): column is ResolvedColumn<T> {
    if (column?.binding === undefined) return false;
    if (row.kind === 'new') return column.options.readonly !== true;
    return row.kind === 'data' && row.item !== undefined && canEdit(this.core.model, row, column, row.item);
  }

  /** Says a text, also when it was the last thing said. */
  announce(text: string): void {
    this.core.host.announce((this.#said = text === this.#said ? `${text}\u00a0` : text));
  }

  /** Opens an editor on the cursor's cell, and leaves it to the caller to focus it.  */
  open(cause: Event | null, mode: EditMode, isTyped = mode === 'enter'): CellEdit<T> | undefined {
    const { core } = this;
    const { model, selection, host } = core;
    core.flush();
    const column = model.columns.visible[selection.cursor.col];
    const target = model.rowAt(selection.cursor.row);
    if (this.row && this.row.index !== target.index) return undefined;
    const item = target.kind === 'new' && this.isEditable(target, column) ? this.newLine.createItem() : target.item;
    if (item === undefined || !this.isEditable({ ...target, kind: 'data', item }, column)) return undefined;
    if (!host.editEvents.cellEditStarting({ row: target, column, item: target.item, cause })) return undefined;
    const row = this.row ?? this.#openRow(target, item);
    if (!row) return undefined;
    const setting = {
      column,
      values: new CellValues(model, column),
      item: () => row.item,
      text: this.text,
      popup: this.#popup,
      commit: () => void this.queue.run((signal) => this.commitCell(signal)),
    };
    const value = column.getValue(item);
    const context = { row: row.row, col: column, item, value, text: column.getText(item, value) };
    const cell = new CellEdit(core, row, setting, createEditor(core, setting, context, isTyped), mode);
    core.show(selection.cursor);
    this.cell = cell;
    this.remark = undefined;
    cell.place();
    host.element.requestUpdate();
    return cell;
  }

  /** Validates and writes what the editor holds, and closes it. `spreads` enters it in the other selected cells too. */
  *commitCell(signal: AbortSignal, spreads = false): Steps<boolean> {
    const { cell, core } = this;
    if (!cell) return true;
    const { element, editEvents } = core.host;
    const { editor, setting, row } = cell;
    const column = cell.column ?? setting.column;
    this.composer?.handOver();
    this.#leaveForeignEditor(cell);
    // The cell may have been locked since the editor opened.
    if (!canEdit(core.model, row.row, column, row.item)) return this.cancelCell(false);
    const entry = editor.read();
    const oldValue = column.getValue(row.item);
    const value = !entry ? oldValue : 'value' in entry ? entry.value : undefined;
    const outcome = { row: row.row, item: row.item, column, value, oldValue, cancelled: false };
    const ending: CellEditEndingDetail<T> = { ...outcome, stayInEditMode: false };
    const goesAhead = editEvents.cellEditEnding(ending);
    if (ending.stayInEditMode) return this.#refuse(cell, ending.message ?? '');
    if (!goesAhead) return this.#close(cell, value, oldValue, true);

    if (entry && !('value' in entry)) {
      const message = yield* settled(setting.values.explainUnread(row.item, entry.unread));
      if (!element.allowInvalid) return this.#refuse(cell, message);
      this.#close(cell, value, oldValue, true);
      core.host.notify(new Error(this.text('columnError', { column: column.header, message })));
      return true;
    }
    if (entry && editor.problem && !element.allowInvalid) return this.#refuse(cell, editor.problem);
    const { position } = cell;
    const merged = entry && position && !spreads ? core.model.hooks.merges?.sharing(position) : undefined;
    const others =
      position && (spreads || merged)
        ? spreadEntry(core, cell.draft, position, merged, value)
        : { entries: [], refused: 0 };
    if (!others) return this.#refuse(cell, this.text('tooManyToEnter', { limit: MAX_SPREAD }));
    const own = entry ? [{ item: row.item, binding: column.binding ?? '', value }] : [];
    const errors = yield* this.#enter(row, [...own, ...others.entries], signal);
    const error = errors.find(({ item, binding }) => item === own[0]?.item && binding === own[0].binding);
    if (error && (error.reason || !element.allowInvalid)) return this.#refuse(cell, error.message);
    if (entry) row.noteEntry();
    this.#close(cell, value, oldValue, false);
    if (error) this.announce(error.message);
    const count = others.refused + (element.allowInvalid ? 0 : errors.length);
    if (count) this.#remark(this.text('otherCellsRefused', { count }));
    // Escape could take the entry back from this record only, and would split the merged cell.
    return !merged || merged.row === merged.row2 || (yield* this.commitRow());
  }

  /** Drops what the editor holds. Listeners can keep it open only if `asks`. */
  cancelCell(asks = true): boolean {
    const { cell } = this;
    if (!cell) return true;
    const { row } = cell;
    const column = cell.column ?? cell.setting.column;
    const value = column.getValue(row.item);
    const outcome = { row: row.row, item: row.item, column, value, oldValue: value, cancelled: true };
    const ending: CellEditEndingDetail<T> = { ...outcome, stayInEditMode: false };
    this.core.host.editEvents.cellEditEnding(ending);
    return ending.stayInEditMode && asks
      ? this.#refuse(cell, ending.message ?? '')
      : this.#close(cell, value, value, true);
  }

  /** Commits the row, or takes the cursor back to its first bad cell. A new row with nothing entered is dropped. */
  *commitRow(): Steps<boolean> {
    const { row, core } = this;
    if (!row) return true;
    const objection = row.isHeld ? yield* row.judge() : undefined;
    if (!objection && this.endRow(row.isNew && !row.isChanged)) return true;
    const { selection } = core;
    const dropped = this.#dropTyping();
    core.flush();
    if (row.index >= 0) {
      const cursor = { row: row.index, col: objection?.column?.index ?? selection.cursor.col };
      if (selection.goTo(cursor)) core.show(cursor, this.hasFocus);
    }
    const { message = '', column } = objection ?? {};
    if (dropped) this.#remark(`${message}\n${dropped}`.trim());
    else if (column) this.announce(this.text('columnError', { column: column.header, message }));
    core.host.element.requestUpdate();
    return false;
  }

  endRow(cancelled: boolean): boolean {
    const { row, core } = this;
    if (!row) return true;
    const { selection, model } = core;
    const { cursor } = selection;
    const wantsLine = row.isNew && cancelled && (cursor.row === row.index || model.rowAt(cursor.row).kind === 'new');
    return row.end(cancelled, () => {
      this.row = undefined;
      core.host.element.requestUpdate();
      // Keys that follow at once must find the rows where they will stay.
      core.finish().flush();
      if (wantsLine && this.newLine.row >= 0) selection.goTo({ row: this.newLine.row, col: cursor.col });
    });
  }

  *commitAll(signal: AbortSignal): Steps<boolean> {
    return (yield* this.commitCell(signal)) && (yield* this.commitRow());
  }

  #openRow(target: GridRow<T>, item: T): RowEdit<T> | undefined {
    const { core } = this;
    const { view } = core.model;
    const events = core.host.editEvents;
    const isLine = target.kind === 'new';
    if (isLine && !events.rowAdding({ count: 1 })) return undefined;
    if (!events.rowEditStarting({ row: target, item })) return undefined;
    // Code may have begun the edit, and written to the record.
    const wasHeld = item === view.currentAddItem || item === view.currentEditItem;
    if (isLine) this.newLine.add(item);
    else view.editItem(item);
    core.finish().flush();
    const row = (this.row = new RowEdit(core, this.errors, item, wasHeld));
    const cursor = { row: row.index, col: core.selection.cursor.col };
    if (cursor.row >= 0 && !core.selection.cursor.isPlaced) core.selection.goTo(cursor);
    events.rowEditStarted({ row: row.row, item });
    row.noteStart();
    return row;
  }

  *#enter(row: RowEdit<T>, entries: ValueEntry<T>[], signal: AbortSignal): Steps<EntryError<T>[]> {
    if (!entries.length) return [];
    const { itemValidator, allowInvalid } = this.core.host.element;
    if (!row.isHeld && row.index >= 0) row.view.editItem(row.item);
    const options = { validator: itemValidator ?? undefined, allowInvalid, signal };
    return yield* settled(row.view.enterValues(entries, options));
  }

  #leaveForeignEditor({ editor, box }: CellEdit<T>): void {
    if (!editor.isForeign || !box.hasFocus) return;
    this.isReading = true;
    this.core.surface.focus.place(true);
    this.isReading = false;
  }

  #close(cell: CellEdit<T>, value: unknown, oldValue: unknown, cancelled: boolean): true {
    const { core } = this;
    const { row } = cell;
    const column = cell.column ?? cell.setting.column;
    this.cell = undefined;
    // Before the editor goes, so that the focus is never nowhere.
    if (cell.box.hasFocus) core.surface.focus.place(true);
    cell.close();
    core.host.element.requestUpdate();
    core.finish().flush();
    core.host.editEvents.cellEditEnded({ row: row.row, item: row.item, column, value, oldValue, cancelled });
    return true;
  }

  #refuse(cell: CellEdit<T>, reason: string): false {
    const { core } = this;
    const dropped = this.#dropTyping();
    const message = `${reason}\n${dropped}`.trim();
    const { position } = cell;
    const { cursor } = core.selection;
    if (position && (position.row !== cursor.row || position.col !== cursor.col)) core.selection.goTo(position);
    if (position) core.show(position, this.hasFocus);
    if (this.hasFocus && !cell.box.hasFocus) cell.editor.focus();
    // Mending the text takes the arrow keys.
    cell.mode = 'edit';
    cell.showState(message, false);
    this.announce(message);
    // A message about the text goes when that changes. One about dropped keys must outlast a user who types on.
    const clear = (): unknown => cell.error === message && !this.queue.isWaiting && this.#clearError(cell);
    if (!dropped) cell.box.element.addEventListener('input', clear, { once: true });
    return false;
  }

  #clearError(cell: CellEdit<T>): void {
    cell.showState('', false);
    this.core.host.element.requestUpdate();
  }

  /** Keys that were meant for the cells after a refused one must not land in it. The user is told what they were. */
  #dropTyping(): string {
    const text = this.queue.drop().trim();
    return text && this.text('notEntered', { text });
  }

  #remark(text: string): void {
    const { row, col } = this.core.selection.cursor;
    this.remark = { row, col, text };
    this.announce(text);
  }
}
