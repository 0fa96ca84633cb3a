import { format } from '../../../engine/format/format.js';
import { transferTexts } from '../../../ui/texts/transfer.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { CellsWrittenDetail } from '../grid-edit-events.js';
import type { CellRange } from '../selection/cell-range.js';
import type { Outcome } from './cell-writer.js';
import type { Line } from './place.js';
import { RefusalNotice } from './refusal-notice.js';
import { selectRecords } from './select-records.js';

/** One paste, fill, clearing or undo. */
export class Gesture<T> {
  /** The user has selected something else since, which is then left alone. */
  isOvertaken = false;
  isSelecting = false;
  readonly #notice: RefusalNotice<T>;

  constructor(
    readonly core: GridCore<T>,
    notice: RefusalNotice<T>,
  ) {
    this.#notice = notice;
  }

  /** Ends an open edit, unless all that is written belongs to its row. False where it stays open, being invalid. */
  async makeWay(lines: readonly Line<T>[], addsRows = false): Promise<boolean> {
    const { editing } = this.core;
    if (!editing || (editing.editedItem === null && !editing.isEditingCell)) return true;
    const isInRow = !addsRows && !editing.isEditingCell && lines.every(({ item }) => item === editing.editedItem);
    return isInRow || editing.makeWay();
  }

  /** Waits for the rows to settle, and selects what was written. */
  async select(
    items: readonly T[],
    columns: readonly ResolvedColumn<T>[],
    firstRow?: number,
    shows = true,
  ): Promise<void> {
    const { core } = this;
    await core.model.view.updateComplete;
    if (this.isOvertaken || core.editing?.isEditingCell) return;
    this.isSelecting = true;
    selectRecords(core, items, columns, firstRow);
    this.isSelecting = false;
    if (shows) core.show(core.selection.cursor, false);
  }

  /** Tells the user how it went, and gives the detail of the event. */
  report(
    done: 'cellsPasted' | 'cellsFilled' | 'cellsCleared',
    range: CellRange,
    outcome: Outcome<T>,
  ): CellsWrittenDetail<T> {
    const { host } = this.core;
    const { cellCount, refusals } = outcome;
    // In English this needs no Intl, whose first use takes longer than most pastes do.
    const summary = host.translator(transferTexts)(done, { count: format(cellCount, 'n0', host.locale()) });
    host.announce(refusals.length ? this.#notice.show(summary, refusals) : summary);
    return {
      range,
      cellCount,
      refused: refusals.map(({ item, column, text, message }) => ({ item, column, text, message })),
    };
  }
}

/** Runs gestures one after another, so that an undo right after a slow paste takes back that paste. */
export class Gestures<T> {
  readonly notice: RefusalNotice<T>;
  readonly #core: GridCore<T>;
  #last: Promise<void> | undefined;
  #current?: Gesture<T>;

  constructor(core: GridCore<T>) {
    this.#core = core;
    this.notice = new RefusalNotice(core);
  }

  /** A failure is shown to the user, and does not reject. */
  run(work: (gesture: Gesture<T>) => Promise<void>): Promise<void> {
    const { host } = this.#core;
    const gesture = new Gesture(this.#core, this.notice);
    const overtake = (event: Event): void =>
      void (gesture.isOvertaken ||= event.target === host.element && !this.#current?.isSelecting);
    // Also while it waits its turn, but not by what the gestures before it select.
    host.element.addEventListener('qd-selection-changing', overtake);
    const start = async (): Promise<void> => {
      this.#current = gesture;
      this.notice.hide();
      try {
        await work(gesture);
      } catch (error) {
        host.notify(error);
      } finally {
        host.element.removeEventListener('qd-selection-changing', overtake);
      }
    };
    const done = (this.#last?.then(start) ?? start()).then(() => {
      if (this.#last === done) this.#last = undefined;
    });
    this.#core.editing?.waitFor(done);
    return (this.#last = done);
  }
}
