import { forEachIndex, inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { cacheId } from './cache.js';
import { checkBinding, checkOneOf } from './check.js';
import type { Locale } from './collation.js';
import { BLANK, NUMBER, readColumn, rowComparer, type Column } from './column.js';
import { numberWords } from './number-key.js';
import type { Aggregate } from './query.js';
import { radixSort } from './radix-sort.js';
import { rankColumn } from './sort-column.js';
import { ofSettled, type Rows, type Table } from './table.js';

const NAMES = 'sum count count-all count-distinct avg min max range median std var std-pop var-pop first last';

export function checkAggregate<T>(aggregate: Aggregate<T>, binding: string): void {
  if (typeof aggregate !== 'function') checkOneOf('An aggregate', NAMES.split(' '), aggregate);
  checkBinding('an aggregate', binding);
}

/** One field of a table, ready to be aggregated over any of its rows. */
export interface Measure<T> {
  readonly table: Pick<Table<T>, 'itemAt'>;
  readonly column: Column;
  readonly read: (row: number) => unknown;
  readonly locale: Locale;
}

export const measureId = (binding: string): string => cacheId('column', binding);

export function* measureOf<T>(table: Table<T>, binding: string, locale: Locale): Task<Measure<T>> {
  const read = ofSettled({ table }, table.reader(binding));
  const column = yield* table.cache.get<Column>(
    measureId(binding),
    table,
    () => readColumn(table.length, read),
    // A copy is patched, because earlier snapshots go on reading the old column.
    ({ kinds, numbers, texts }, changedRows) =>
      readColumn(
        table.length,
        read,
        { kinds: kinds.slice(), numbers: numbers.slice(), texts: texts.slice() },
        changedRows,
      ),
  );
  return { table, read, locale, column };
}

/** Neumaier's sum of the numbers among the rows, which carries along what each addition rounds away. */
function* sum({ kinds, numbers }: Column, rows: Rows, term?: (value: number) => number): Task<number> {
  const state = { total: 0, lost: 0 };
  const add = (from: number, to: number) => {
    let { total, lost } = state;
    for (let i = from; i < to; i++) {
      const row = rows ? rows[i] : i;
      if (kinds[row] !== NUMBER) continue;
      const value = term ? term(numbers[row]) : numbers[row];
      const next = total + value;
      lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
      total = next;
    }
    state.total = total;
    state.lost = lost;
  };
  yield* inChunks(0, (rows ?? kinds).length, add, QUICK);
  return Number.isFinite(state.total) ? state.total + state.lost : state.total;
}

const NUMERIC = /^(avg|range|median|std|var)/;

/** Blanks are skipped, and by the aggregates that calculate, so is all else that is not a number. */
export function* aggregateRows<T>(measure: Measure<T>, aggregate: Aggregate<T>, all: Rows): Task<unknown> {
  const { table, column, read, locale } = measure;
  const { kinds, numbers } = column;
  const { length } = all ?? kinds;
  if (aggregate === 'count-all') return length;
  if (aggregate === 'sum') return yield* sum(column, all);

  const lastKind = typeof aggregate === 'string' && NUMERIC.test(aggregate) ? NUMBER : BLANK - 1;
  const kept = new Int32Array(length);
  let count = 0;
  const sift = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      const row = all ? all[i] : i;
      if (kinds[row] <= lastKind) kept[count++] = row;
    }
  };
  yield* inChunks(0, length, sift, QUICK);
  const rows = count < length ? kept.subarray(0, count) : kept;

  function* extreme(direction: number): Task<number> {
    const compare = rowComparer(column, locale, direction);
    let best = rows[0];
    yield* forEachIndex(count, (i) => {
      if (compare(rows[i], best) > 0) best = rows[i];
    });
    return best;
  }

  if (typeof aggregate === 'function') {
    const values: unknown[] = [];
    const items: T[] = [];
    yield* forEachIndex(count, (i) => {
      values.push(read(rows[i]));
      items.push(table.itemAt(rows[i]));
    });
    return aggregate(values, items);
  }
  if (aggregate === 'count') return count;
  if (aggregate === 'count-distinct') {
    return (yield* rankColumn(yield* readColumn(count, (i) => read(rows[i])), locale, true)).count;
  }
  if (!count) return null;
  switch (aggregate) {
    case 'first':
      return read(rows[0]);
    case 'last':
      return read(rows[count - 1]);
    case 'min':
      return read(yield* extreme(-1));
    case 'max':
      return read(yield* extreme(1));
    case 'range':
      return numbers[yield* extreme(1)] - numbers[yield* extreme(-1)];
    case 'median':
      yield* radixSort(rows, numberWords(numbers, rows));
      return numbers[rows[(count - 1) >> 1]] / 2 + numbers[rows[count >> 1]] / 2;
  }
  const mean = (yield* sum(column, rows)) / count;
  if (aggregate === 'avg') return mean;
  const degrees = aggregate.endsWith('pop') ? count : count - 1;
  if (!degrees) return null;
  // Two passes lose nothing to cancellation. The deviations would sum to zero, but for the rounding of the mean.
  const squares = yield* sum(column, rows, (value) => (value - mean) ** 2);
  const drift = yield* sum(column, rows, (value) => value - mean);
  const variance = Math.max(0, squares - drift ** 2 / count) / degrees;
  return aggregate.startsWith('std') ? Math.sqrt(variance) : variance;
}
