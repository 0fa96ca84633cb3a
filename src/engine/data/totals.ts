import { forEachIndex } from '../tasks/chunks.js';
import { runNow, type Task } from '../tasks/task.js';
import { aggregateRows, checkAggregate, measureOf, type Measure } from './aggregate.js';
import { cacheId, idOf } from './cache.js';
import { withoutCandidates } from './candidates.js';
import type { Locale } from './collation.js';
import { readColumn } from './column.js';
import type { Total } from './plan.js';
import type { Aggregate } from './query.js';
import { isAdditive, Sums } from './sums.js';
import { sweep } from './sweep.js';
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

  /** Works aggregates out for every set, so that `at` answers at once. Of a lone set, `parts` may hold the same rows. */
  *prepare(totals: readonly Total<T>[], parts?: Totals<T>): Task<void> {
    const { table, parents } = this;
    const unready = totals.filter(({ aggregate, binding }) => !this.#keep(aggregate, binding).isReady);
    if (parents.length > 1) yield* this.#addUp(unready);
    for (const { aggregate, binding } of parents.length ? unready : []) {
      const kept = this.#keep(aggregate, binding);
      const ofParts = parts && parts.#keep(aggregate, binding, false).sums;
      if (ofParts) kept.values.set(0, ofParts.at(parts.parents.length));
      else if (!kept.sums) {
        const measure = yield* attempt(measureOf(table, binding, this.locale));
        if (!(measure instanceof Failure)) kept.measure = measure;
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

  /** Gives the additive totals their sums. A field that throws is left to be worked out set by set. */
  *#addUp(totals: readonly Total<T>[]): Task<void> {
    const { table, parents, locale } = this;
    const additive = totals.flatMap(({ aggregate, binding }) =>
      isAdditive(aggregate) ? { aggregate, binding, sums: new Sums(aggregate, parents.length + 1) } : [],
    );
    if (!additive.length) return;
    if ((yield* attempt(sweep(table, locale, parents, this.rowsOf, additive))) instanceof Failure) return;
    for (const { aggregate, binding, sums } of additive) this.#keep(aggregate, binding).sums = sums;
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
    if (isAdditive(aggregate)) {
      const sums = new Sums(aggregate, 1);
      yield* forEachIndex(rows.length, (i) => sums.addValue(0, read(i)));
      return sums.at(0);
    }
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
