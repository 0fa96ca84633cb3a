import { runSliced, type Task } from '../../../engine/tasks/task.js';
import type { GridCore } from '../grid-core.js';
import type { GridRow, RowModel } from '../rows/row-model.js';
import type { CellRange } from '../selection/cell-range.js';
import { MergeRules, type MergeSettings } from './merge-rules.js';

/** How many rows are followed each way at once: for drawing, and for a key or a click. The rest follows in slices. */
const REACH = { drawing: 100, gesture: 5000 };
const ROWS_PER_STEP = 500;
const MAX_LONG_RUNS = 256;

/** The cells that show as one. It may be a single cell. */
export interface Merge extends CellRange {
  /** It comes from the page's function, and its first cell alone holds its value. */
  readonly isOwn?: boolean;
}

/** A run of equal cells, as far as it has been followed. */
interface Run extends Merge {
  row: number;
  row2: number;
  isOpenAbove: boolean;
  isOpenBelow: boolean;
  /** A gesture has followed it. One key asks about it many times, and must not each time read on. */
  isPursued?: boolean;
}

const isOpen = (run: Run): boolean => run.isOpenAbove || run.isOpenBelow;
const holds = (range: CellRange, row: number, col: number): boolean =>
  row >= range.row && row <= range.row2 && col >= range.col && col <= range.col2;

export const isSingle = ({ row, col, row2, col2 }: CellRange): boolean => row === row2 && col === col2;

/** Finds the merged cell around any cell, for one state of the rows and columns. It reads only the rows that it is asked about. */
export class MergeMap<T> {
  readonly rules: MergeRules<T>;
  readonly #core: GridCore<T>;
  /** By column. Rows are drawn in order, so the last run found is the likeliest to be asked for. */
  readonly #latest = new Map<number, Run>();
  #long: Run[] = [];
  readonly #life = new AbortController();
  #isFollowing = false;

  constructor(core: GridCore<T>, settings: MergeSettings<T>) {
    this.#core = core;
    this.rules = new MergeRules(core, settings);
  }

  at(row: GridRow<T>, col: number, purpose: keyof typeof REACH = 'drawing'): Merge {
    const own = this.rules.ownRange(row, col);
    if (own) return { ...own, isOwn: true };
    const run = this.#known(row.index, col) ?? this.#start(row, col);
    this.#latest.set(col, run);
    if (purpose === 'drawing' || run.isPursued) return run;
    run.isPursued = true;
    this.#follow(run, REACH.gesture);
    return run;
  }

  /** Like `at`, but sure to be whole unless it has more than `limit` rows. */
  wholeAt(row: GridRow<T>, col: number, limit: number): Merge {
    const merge = this.at(row, col);
    const run = this.#long.find((other) => other === merge);
    if (run) this.#follow(run, limit);
    return merge;
  }

  stop(): void {
    this.#life.abort();
  }

  #known(row: number, col: number): Run | undefined {
    const latest = this.#latest.get(col);
    return latest && holds(latest, row, col) ? latest : this.#long.find((run) => holds(run, row, col));
  }

  #start(row: GridRow<T>, at: number): Run {
    const [col, col2] = this.rules.spanIn(row, at);
    const mayGoOn = row.kind === 'data' && this.rules.merges(at);
    const run = { row: row.index, col, row2: row.index, col2, isOpenAbove: mayGoOn, isOpenBelow: mayGoOn };
    this.#follow(run, REACH.drawing);
    if (!isOpen(run)) return run;
    if (this.#long.length >= MAX_LONG_RUNS) this.#long = this.#long.filter(isOpen);
    this.#long.push(run);
    if (!this.#isFollowing) void this.#followLater();
    return run;
  }

  #follow(run: Run, reach: number): void {
    const { model } = this.#core;
    const { rules } = this;
    const joins = (above: GridRow<T>, below: GridRow<T>): boolean =>
      rules.joins(above, below, run.col) && !rules.ownRange(above, run.col) && !rules.ownRange(below, run.col);
    for (let step = 0, edge; run.isOpenAbove && step < reach; step++) {
      const next = run.row > 0 ? model.rowAt(run.row - 1) : undefined;
      run.isOpenAbove = !!next && joins(next, edge ?? model.rowAt(run.row));
      if (run.isOpenAbove) run.row--;
      edge = next;
    }
    for (let step = 0, edge; run.isOpenBelow && step < reach; step++) {
      const next = run.row2 + 1 < model.rows.count ? model.rowAt(run.row2 + 1) : undefined;
      run.isOpenBelow = !!next && joins(edge ?? model.rowAt(run.row2), next);
      if (run.isOpenBelow) run.row2++;
      edge = next;
    }
  }

  async #followLater(): Promise<void> {
    const { rows } = this.#core.model;
    this.#isFollowing = true;
    // The drawing that found the run has had its share of this task.
    await new Promise((next) => setTimeout(next));
    await runSliced(this.#followAll(rows));
    if (!this.#life.signal.aborted) this.#core.host.element.requestUpdate();
  }

  *#followAll(rows: RowModel<T>): Task<void> {
    const { model } = this.#core;
    for (;;) {
      const run = this.#long.find(isOpen);
      if (!run || this.#life.signal.aborted || model.rows !== rows) break;
      // A jump into a long run begins another, which need not be followed all over again.
      const whole = this.#long.find((other) => !isOpen(other) && holds(other, run.row, run.col));
      if (whole) Object.assign(run, whole);
      else this.#follow(run, ROWS_PER_STEP);
      yield;
    }
    this.#isFollowing = false;
  }
}
