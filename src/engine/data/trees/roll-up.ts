import { inChunks, QUICK } from '../../tasks/chunks.js';
import { runNow, type Task } from '../../tasks/task.js';
import { aggregateRows, checkAggregate, measureOf, type Measure } from '../aggregate.js';
import { withoutCandidates } from '../candidates.js';
import type { Locale } from '../collation.js';
import { BLANK, readColumn, rowComparer } from '../column.js';
import type { Aggregate } from '../query.js';
import { ROOT } from '../root.js';
import { isAdditive, Sums, type Additive } from '../sums.js';
import type { Table } from '../table.js';
import { attempt, Failure } from '../totals.js';
import type { Layout } from './layout.js';

/** An aggregate that reads each branch anew is worked out ahead for this many readings of a record, on average. */
const READINGS_AHEAD = 32;

type TotalAt = (index: number) => unknown;

/** The rows that count in totals, in reading order, and for each index how many of them come before it. */
export interface Counted {
  readonly rows: Int32Array;
  readonly before: Int32Array;
}

/** `skipped` marks the rows that do not count. */
export function* countRows({ rows: all }: Layout, skipped: Uint8Array | undefined): Task<Counted> {
  const rows = new Int32Array(all.length);
  const before = new Int32Array(all.length + 1);
  const count = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      rows[before[i]] = all[i];
      before[i + 1] = before[i] + 1 - (skipped ? skipped[all[i]] : 0);
    }
  };
  yield* inChunks(0, all.length, count, QUICK);
  return { rows: rows.subarray(0, before[all.length]), before };
}

/** The totals of every branch of a tree. */
export class RollUps<T> {
  readonly #totals = new Map<Aggregate<T>, Map<string, TotalAt>>();

  constructor(
    readonly table: Table<T>,
    readonly locale: Locale,
    readonly layout: Layout,
    readonly counted: Counted,
  ) {}

  /** The rows that count, of those from one index up to another. */
  between(start: number, end: number): Int32Array {
    const { rows, before } = this.counted;
    return rows.subarray(before[start], before[end]);
  }

  at(index: number, aggregate: Aggregate<T>, binding: string): unknown {
    let total = this.#totals.get(aggregate)?.get(binding);
    if (!total) {
      checkAggregate(aggregate, binding);
      total = this.#onDemand(aggregate, binding, new Map());
      // A function may be a new one on every call.
      if (typeof aggregate === 'string') this.#keep(aggregate, binding, total);
    }
    return total(index);
  }

  /** Works an aggregate out for all parents, so that `at` answers at once. */
  *prepare(aggregate: Aggregate<T>, binding: string): Task<void> {
    if (this.#totals.get(aggregate)?.has(binding)) return;
    const measure = yield* measureOf(this.table, binding, this.locale);
    let total;
    if (aggregate === 'count-all') total = (index: number) => this.#branch(index).length;
    else if (aggregate === 'min' || aggregate === 'max') total = yield* this.#extremes(measure, aggregate);
    else if (isAdditive(aggregate)) total = yield* this.#sums(measure, aggregate);
    else total = yield* this.#branchByBranch(measure, aggregate, binding);
    this.#keep(aggregate, binding, total);
  }

  #keep(aggregate: Aggregate<T>, binding: string, total: TotalAt): void {
    this.#totals.set(aggregate, (this.#totals.get(aggregate) ?? new Map<string, TotalAt>()).set(binding, total));
  }

  #branch(index: number): Int32Array {
    return this.between(index, this.layout.ends[index]);
  }

  /** Visits each record after its descendants, with its row if it counts itself. */
  #upwards(visit: (index: number, parent: number, row: number) => void): Task<void> {
    const { rows, parents } = this.layout;
    const { before } = this.counted;
    return inChunks(0, rows.length, (from, to) => {
      for (let i = rows.length - 1 - from; i >= rows.length - to; i--) {
        visit(i, parents[i], before[i + 1] > before[i] ? rows[i] : -1);
      }
    });
  }

  *#sums({ column }: Measure<T>, aggregate: Additive): Task<TotalAt> {
    const sums = new Sums(aggregate, this.layout.rows.length);
    yield* this.#upwards((index, parent, row) => {
      if (row >= 0) sums.addRow(index, column, row);
      if (parent !== ROOT) sums.addSet(parent, index);
    });
    return (index) => sums.at(index);
  }

  *#extremes({ column, read }: Measure<T>, aggregate: 'min' | 'max'): Task<TotalAt> {
    const best = new Int32Array(this.layout.rows.length).fill(-1);
    const compare = rowComparer(column, this.locale, aggregate === 'min' ? -1 : 1);
    // Of equal values the first wins, which is the one offered last.
    const offer = (index: number, row: number) => {
      if (row >= 0 && (best[index] < 0 || compare(row, best[index]) >= 0)) best[index] = row;
    };
    yield* this.#upwards((index, parent, row) => {
      if (row >= 0 && column.kinds[row] !== BLANK) offer(index, row);
      if (parent !== ROOT) offer(parent, best[index]);
    });
    return (index) => (best[index] < 0 ? null : read(best[index]));
  }

  *#branchByBranch(measure: Measure<T>, aggregate: Aggregate<T>, binding: string): Task<TotalAt> {
    const { counts } = this.layout;
    const known = new Map<number, unknown>();
    // In a very deep tree, the rest is worked out for the few parents that are asked about.
    for (let index = 0, left = counts.length * READINGS_AHEAD; index < counts.length && left > 0; index++) {
      if (index % QUICK === 0) yield;
      if (!counts[index]) continue;
      const rows = this.#branch(index);
      known.set(index, yield* attempt(aggregateRows(measure, aggregate, rows)));
      left -= rows.length + 1;
      yield;
    }
    return this.#onDemand(aggregate, binding, known);
  }

  /** It reads the branch's own rows, and not a whole column, so that a small branch is quick. */
  #onDemand(aggregate: Aggregate<T>, binding: string, known: Map<number, unknown>): TotalAt {
    const { table, locale } = this;
    const readRow = table.reader(binding);
    function* compute(rows: Int32Array): Task<unknown> {
      const read = (i: number) => readRow(rows[i]);
      const itemAt = (i: number) => table.itemAt(rows[i]);
      const column = yield* readColumn(rows.length, read);
      return yield* aggregateRows({ table: { itemAt }, column, read, locale }, aggregate, undefined);
    }
    return (index) => {
      if (!known.has(index))
        known.set(
          index,
          withoutCandidates(() => runNow(compute(this.#branch(index)))),
        );
      const value = known.get(index);
      if (value instanceof Failure) throw value.cause;
      return value;
    };
  }
}
