import { forEachIndex, inChunks, QUICK } from '../tasks/chunks.js';
import { runNow, type Task } from '../tasks/task.js';
import { aggregateRows, checkAggregate, measureOf, type Measure } from './aggregate.js';
import { cacheId, idOf } from './cache.js';
import { withoutCandidates } from './candidates.js';
import type { Locale } from './collation.js';
import { readColumn } from './column.js';
import type { Total } from './plan.js';
import type { Aggregate } from './query.js';
import { isAdditive, Sums } from './sums.js';
import type { Rows, Table } from './table.js';

/** A group of up to this many records is quicker to total when it is drawn than all such groups are ahead of time. */
const FEW = 32;

export const aggregateId = <T>(aggregate: Aggregate<T> | undefined): string | number | undefined =>
  typeof aggregate === 'function' ? idOf(aggregate) : aggregate;

/** Stands in for a value whose function, or whose field, threw. */
export class Failure {
  constructor(readonly cause: unknown) {}
}

/** The task's result, or a `Failure`. */
export function* attempt<R>(task: Task<R>): Task<R | Failure> {
  try {
    return yield* task;
  } catch (cause) {
    return new Failure(cause);
  }
}

/** What a sort goes by: an aggregate that throws counts as a blank. */
export function orBlank(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return null;
  }
}

interface Kept<T> {
  readonly values: Map<number, unknown>;
  measure?: Measure<T>;
  sums?: Sums;
  isReady?: boolean;
}

/** The aggregates of some sets of rows, which go by number: the groups of a page, or the whole result. */
export class Totals<T> {
  readonly #kept = new Map<string, Kept<T>>();

  /** `parents` has for each set the one that it is part of, or -1. A set comes just before its parts, which hold all its rows. */
  constructor(
    readonly table: Table<T>,
    readonly locale: Locale,
    readonly parents: readonly number[],
    readonly rowsOf: (set: number) => Rows,
  ) {}

  /** Works aggregates out for every set, so that `at` answers at once. */
  *prepare(totals: readonly Total<T>[]): Task<void> {
    const { table, parents } = this;
    let owners: Int32Array | undefined;
    for (const { aggregate, binding } of totals) {
      const kept = this.#keep(aggregate, binding);
      if (kept.isReady) continue;
      const measure = yield* attempt(measureOf(table, binding, this.locale));
      if (!(measure instanceof Failure)) kept.measure = measure;
      if (kept.measure && isAdditive(aggregate) && parents.length > 1) {
        const sums = new Sums(kept.measure.column, aggregate, parents.length);
        yield* this.#sweep(sums, (owners ??= yield* this.#owners()));
        kept.sums = sums;
      }
      for (let set = 0; !kept.sums && set < parents.length; set++) {
        const isLarge = (this.rowsOf(set) ?? table).length > FEW;
        if (isLarge && !kept.values.has(set))
          kept.values.set(set, yield* attempt(this.#compute(set, aggregate, binding)));
        if (isLarge || set % 256 === 255) yield;
      }
      kept.isReady = true;
    }
  }

  /** Cells ask for the same aggregate every time they are drawn, so answers are kept. */
  at(set: number, aggregate: Aggregate<T>, binding: string): unknown {
    checkAggregate(aggregate, binding);
    // A function that was not announced may be a new one on every call.
    const { values, sums } = this.#keep(aggregate, binding, typeof aggregate === 'string');
    if (sums) return sums.at(set);
    if (!values.has(set)) {
      const task = attempt(this.#compute(set, aggregate, binding));
      values.set(
        set,
        withoutCandidates(() => runNow(task)),
      );
    }
    const value = values.get(set);
    if (value instanceof Failure) throw value.cause;
    return value;
  }

  /** For each row, one more than the number of the innermost set that has it. */
  *#owners(): Task<Int32Array> {
    const { parents } = this;
    const owners = new Int32Array(this.table.length);
    for (let set = 0; set < parents.length; set++) {
      const rows = parents[set + 1] === set ? undefined : this.rowsOf(set);
      const mark = (from: number, to: number) => {
        for (let i = from; rows && i < to; i++) owners[rows[i]] = set + 1;
      };
      yield* inChunks(0, rows?.length ?? 0, mark, QUICK);
      if (set % 32 === 31) yield;
    }
    return owners;
  }

  /** One pass in the column's own order, since fetching each group's rows from all over it waits for memory. */
  *#sweep(sums: Sums, owners: Int32Array): Task<void> {
    const { parents } = this;
    const add = (from: number, to: number) => {
      for (let row = from; row < to; row++) if (owners[row]) sums.addRow(owners[row] - 1, row);
    };
    yield* inChunks(0, owners.length, add, QUICK);
    yield* forEachIndex(parents.length, (step) => {
      const set = parents.length - 1 - step;
      if (parents[set] >= 0) sums.addSet(parents[set], set);
    });
  }

  *#compute(set: number, aggregate: Aggregate<T>, binding: string): Task<unknown> {
    const { table, locale } = this;
    const own = this.rowsOf(set);
    // Where order does not matter, the column's own is the quickest.
    const rows = isAdditive(aggregate) && own?.length === table.length ? undefined : own;
    const { measure } = this.#keep(aggregate, binding, false);
    if (measure || !rows || rows.length === table.length) {
      return yield* aggregateRows(measure ?? (yield* measureOf(table, binding, locale)), aggregate, rows);
    }
    // It reads the set's own rows, and not a whole column, so that a small group is quick.
    const readRow = table.reader(binding);
    const read = (i: number) => readRow(rows[i]);
    const itemAt = (i: number) => table.itemAt(rows[i]);
    const column = yield* readColumn(rows.length, read);
    return yield* aggregateRows({ table: { itemAt }, column, read, locale }, aggregate, undefined);
  }

  #keep(aggregate: Aggregate<T>, binding: string, isAdded = true): Kept<T> {
    const id = cacheId(aggregateId(aggregate), binding);
    const kept = this.#kept.get(id) ?? { values: new Map<number, unknown>() };
    if (isAdded) this.#kept.set(id, kept);
    return kept;
  }
}
