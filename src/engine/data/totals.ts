import { runNow, type Task } from '../tasks/task.js';
import { aggregateRows, checkAggregate, measureOf, type Measure } from './aggregate.js';
import { cacheId, idOf } from './cache.js';
import { withoutCandidates } from './candidates.js';
import type { Locale } from './collation.js';
import { readColumn } from './column.js';
import type { Total } from './plan.js';
import type { Aggregate } from './query.js';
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

/** The aggregates of some sets of rows, which go by number: the groups of a page, or the whole result. */
export class Totals<T> {
  readonly #kept = new Map<string, { values: Map<number, unknown>; measure?: Measure<T>; isReady?: boolean }>();

  constructor(
    readonly table: Table<T>,
    readonly locale: Locale,
    readonly sets: { readonly length: number },
    readonly rowsOf: (set: number) => Rows,
  ) {}

  /** Works an aggregate out for every set, so that `at` answers at once. */
  *prepare({ aggregate, binding }: Total<T>): Task<void> {
    const kept = this.#keep(aggregate, binding);
    if (kept.isReady) return;
    const measure = yield* attempt(measureOf(this.table, binding, this.locale));
    if (!(measure instanceof Failure)) kept.measure = measure;
    for (let set = 0; set < this.sets.length; set++) {
      const isLarge = (this.rowsOf(set) ?? this.table).length > FEW;
      if (isLarge && !kept.values.has(set))
        kept.values.set(set, yield* attempt(this.#compute(set, aggregate, binding)));
      if (isLarge || set % 256 === 255) yield;
    }
    kept.isReady = true;
  }

  /** Cells ask for the same aggregate every time they are drawn, so answers are kept. */
  at(set: number, aggregate: Aggregate<T>, binding: string): unknown {
    checkAggregate(aggregate, binding);
    // A function that was not announced may be a new one on every call.
    const values = this.#keep(aggregate, binding, typeof aggregate === 'string').values;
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

  *#compute(set: number, aggregate: Aggregate<T>, binding: string): Task<unknown> {
    const { table, locale } = this;
    const rows = this.rowsOf(set);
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

  #keep(aggregate: Aggregate<T>, binding: string, isAdded = true) {
    const id = cacheId(aggregateId(aggregate), binding);
    const kept = this.#kept.get(id) ?? { values: new Map<number, unknown>() };
    if (isAdded) this.#kept.set(id, kept);
    return kept;
  }
}
