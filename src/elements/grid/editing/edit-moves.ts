import { destination } from '../input/navigation.js';
import type { CellPosition } from '../selection/cell-range.js';
import type { EditSession } from './edit-session.js';
import type { Steps } from './steps.js';

/** Tab looks no further than this many rows for a cell that can be edited. */
const MAX_SKIPPED_ROWS = 100;

/** Where the keys that end an entry lead. */
export class EditMoves<T> {
  readonly #session: EditSession<T>;
  /** The column in which a run of Tabs began, to which Enter returns, and the column that the run has reached. */
  #run?: { readonly from: number; readonly at: number };

  constructor(session: EditSession<T>) {
    this.#session = session;
  }

  /** Whether Enter would go back to another column. */
  get isInRun(): boolean {
    return this.#run?.at === this.#session.core.selection.cursor.col;
  }

  endRun(): void {
    this.#run = undefined;
  }

  /** Notes a Tab that leads from the cursor to a cell. */
  noteTab(to: CellPosition): void {
    const { row, col } = this.#session.core.selection.cursor;
    this.#run = to.row === row ? { from: this.isInRun && this.#run ? this.#run.from : col, at: to.col } : undefined;
  }

  /** The next cell that can be edited, or the one before. Undefined at the grid's ends. */
  nextEditable(step: 1 | -1): CellPosition | undefined {
    const session = this.#session;
    const { model, selection } = session.core;
    let { row, col } = selection.cursor;
    for (let rows = 0; rows < MAX_SKIPPED_ROWS && row >= 0 && row < model.rows.count; rows++, row += step) {
      const target = model.rowAt(row);
      if (!rows) col = model.spanAt(target, col)[step > 0 ? 1 : 0];
      for (col += step; col >= 0 && col <= model.lastCol; col += step) {
        // The covered part of a merged cell would lead back to a cell that has been passed.
        const isCovered = (model.hooks.merges?.homeOf({ row, col }).row ?? row) !== row;
        if (!isCovered && session.isEditable(target, model.columns.visible[col])) return { row, col };
      }
      col = step > 0 ? -1 : model.lastCol + 1;
    }
    return undefined;
  }

  /** Commits the cell, moves, and commits the row if that is left or the key is Enter. */
  *commitAndMove(event: KeyboardEvent, signal: AbortSignal): Steps<boolean> {
    const session = this.#session;
    const { core, newLine } = session;
    const { selection, model } = core;
    if (!(yield* session.commitCell(signal))) return false;
    const { row } = selection.cursor;
    const run = this.#run;
    const to = this.#destination(event);
    const leaves = event.key === 'Enter' || to?.row !== row;
    // After a record that was added at the top, the next one is entered in the same place.
    const staysOnLine =
      leaves && !event.shiftKey && /^(Enter|Tab)$/.test(event.key) && newLine.standsForLine(model.rowAt(row));
    // Moving comes first, so that the cursor is on the record that the user saw there, wherever a sort then takes it.
    if (to && !staysOnLine) selection.goTo(to);
    if (leaves && !(yield* session.commitRow())) {
      this.#run = run && { ...run, at: selection.cursor.col };
      return false;
    }
    if (staysOnLine && newLine.row >= 0) selection.goTo({ row: newLine.row, col: to?.col ?? 0 });
    core.flush();
    core.show(selection.cursor, session.hasFocus);
    return true;
  }

  #destination(event: KeyboardEvent): CellPosition | undefined {
    const { core } = this.#session;
    const { row, col } = core.selection.cursor;
    if (event.key === 'Tab') {
      const to = this.nextEditable(event.shiftKey ? -1 : 1);
      if (to) this.noteTab(to);
      return to;
    }
    const to = destination(core, event, { row, col });
    const from = event.key === 'Enter' && this.isInRun ? this.#run?.from : undefined;
    this.endRun();
    return to && { row: Math.max(0, to.row), col: from ?? (to.row < 0 ? col : to.col) };
  }
}
