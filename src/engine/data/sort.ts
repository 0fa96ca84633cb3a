import { forEachIndex, inChunks } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { cacheId, idOf } from './cache.js';
import { readColumn, rowComparer, type Column, type CompareRows } from './column.js';
import { gallop, mergeSort } from './merge-sort.js';
import type { Plan, SortLevel } from './plan.js';
import { reversed, sortByRank } from './ranking.js';
import { rankSorted, sortColumn } from './sort-column.js';
import { ofSettled, type Rows } from './table.js';

/** Up to this many changed rows are first checked against their neighbours, as most edits move nothing. */
const FEW = 4;

/** The columns are kept so that a changed row is placed among the values that the others were sorted by. */
interface Order {
  readonly rows: Rows;
  readonly columns: Column[];
}

export function sortId<T>({ locale, sort }: Plan<T>): string {
  return cacheId('sort', locale, ...sort.map(({ binding, descending, key }) => [binding, !descending, idOf(key)]));
}

export function sortValueReader<T>(plan: Plan<T>, { binding, key }: SortLevel<T>): (row: number) => unknown {
  const { table } = plan;
  const read = table.reader(binding);
  return ofSettled(plan, key ? (row) => key(read(row), table.peek(row)) : read);
}

/** All rows in order, whatever the filters, so that a new filter does not sort again. */
export function* sortRows<T>(plan: Plan<T>): Task<Rows> {
  if (!plan.sort.length) return undefined;
  const { table } = plan;
  const id = sortId(plan);
  plan.used.push(id);
  const order = yield* table.cache.get(
    id,
    table,
    () => buildOrder(plan),
    (old, changedRows) => patchOrder(plan, old, changedRows),
  );
  return order.rows;
}

function* buildOrder<T>(plan: Plan<T>): Task<Order> {
  const { table, sort, locale } = plan;
  let rows: Rows;
  const columns: Column[] = [];
  // Each pass is stable, so sorting by the last level first leaves it to settle the ties of the others.
  for (const level of sort.toReversed()) {
    const id = cacheId('sorted', locale, level.binding, idOf(level.key));
    const sorted = yield* table.cache.get(id, table, function* () {
      return yield* sortColumn(yield* readColumn(table.length, sortValueReader(plan, level)), locale);
    });
    columns.unshift(sorted.column);
    if (rows || level.descending || sorted.dictionary) {
      const ranking = yield* rankSorted(sorted, locale);
      ({ rows } = yield* sortByRank(rows, ranking, level.descending ? reversed(ranking) : undefined));
    } else ({ rows } = sorted);
  }
  return { rows, columns };
}

/**
 * Takes the changed rows out, sorts them, and merges them back in. The old columns are written over, which is safe
 * because only a view's own runs sort, one at a time, and a later one reads all of these rows again.
 */
function* patchOrder<T>(plan: Plan<T>, old: Order, changedRows: Int32Array): Task<Order> {
  const { table, sort, locale } = plan;
  const columns: Column[] = [];
  const comparers: CompareRows[] = [];
  for (const [i, level] of sort.entries()) {
    columns[i] = yield* readColumn(table.length, sortValueReader(plan, level), old.columns[i], changedRows);
    comparers[i] = rowComparer(columns[i], locale, level.descending ? -1 : 1);
  }
  const compare: CompareRows = (a, b) => {
    let order = 0;
    for (let i = 0; !order && i < comparers.length; i++) order = comparers[i](a, b);
    return order || a - b;
  };
  const oldRows = old.rows ?? new Int32Array();
  const isInPlace = (row: number) => {
    const i = oldRows.indexOf(row);
    return (!i || compare(oldRows[i - 1], row) < 0) && (i === table.length - 1 || compare(row, oldRows[i + 1]) < 0);
  };
  if (oldRows.length === table.length && changedRows.length <= FEW && changedRows.every(isInPlace)) {
    return { rows: oldRows, columns };
  }
  yield* mergeSort(changedRows, compare);

  const isChanged = new Uint8Array(table.length);
  for (const row of changedRows) isChanged[row] = 1;
  const rows = new Int32Array(table.length);
  // The unchanged rows wait at the end, from where they move forward to let the changed ones in.
  let next = changedRows.length;
  yield* inChunks(0, oldRows.length, (from, to) => {
    let end = next;
    for (let i = from; i < to; i++) if (!isChanged[oldRows[i]]) rows[end++] = oldRows[i];
    next = end;
  });
  next = changedRows.length;
  let place = 0;
  yield* forEachIndex(changedRows.length, (i) => {
    const before = gallop(rows.length - next, (step) => compare(rows[next + step], changedRows[i]) < 0);
    rows.copyWithin(place, next, (next += before));
    place += before;
    rows[place++] = changedRows[i];
  });
  return { rows, columns };
}
