import { forEachIndex } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { aggregateRows, checkAggregate, measureOf } from './aggregate.js';
import { check, checkBinding, checkCount, checkedList } from './check.js';
import { textTest } from './condition.js';
import { filterRows } from './filter.js';
import { checkedGroups, forEachGroup, groupKeyReader, groupRanking, groupRows, tally } from './group.js';
import type { Plan } from './plan.js';
import type { DistinctOptions, DistinctValues, FetchOptions, SummaryQuery, SummaryRow } from './query.js';
import type { Result } from './snapshot.js';
import type { Rows } from './table.js';

export function* itemsBetween<T>(result: Result<T>, start: number, end: number, options: FetchOptions): Task<T[]> {
  const { table, snapshot } = result;
  const { rows } = result.arrangement;
  const [offset, count] = options.allPages ? [0, snapshot.totalItemCount] : [snapshot.pageStart, snapshot.itemCount];
  const first = offset + Math.max(Math.ceil(start), 0);
  const items: T[] = [];
  yield* forEachIndex(offset + Math.min(end, count) - first, (i) =>
    items.push(table.itemAt(rows?.[first + i] ?? first + i)),
  );
  return items;
}

export function* distinct<T>(plan: Plan<T>, binding: string, options: DistinctOptions): Task<DistinctValues> {
  const { search = '', limit = Infinity } = options;
  checkBinding('distinct()', binding);
  check(typeof search === 'string', 'search', 'text', search);
  if (limit !== Infinity) checkCount('limit', limit);
  const rows = yield* filterRows(plan, undefined);
  const { counts, firstRows } = yield* tally(rows, yield* groupRanking(plan, { binding }));
  const read = groupKeyReader(plan.table, { binding });
  const matches = textTest('contains', search, plan.locale);
  const result = { values: new Array<unknown>(), counts: new Array<number>(), total: 0 };
  yield* forEachIndex(counts.length, (rank) => {
    if (!counts[rank] || (search && !matches(read(firstRows[rank]))) || result.total++ >= limit) return;
    result.values.push(read(firstRows[rank]));
    result.counts.push(counts[rank]);
  });
  return result;
}

export function* summarize<T>(plan: Plan<T>, query: SummaryQuery<T>, sorted: Rows): Task<SummaryRow[]> {
  const { table, locale } = plan;
  const groups = checkedGroups('groupBy', query.groupBy ?? []);
  const wanted = checkedList('values', query.values ?? []);
  for (const { aggregate, binding } of wanted) checkAggregate(aggregate, binding);

  const needsOrder = wanted.some(({ aggregate }) => typeof aggregate === 'function' || /^(first|last)/.test(aggregate));
  let filtered = yield* filterRows(plan, needsOrder ? sorted : undefined);
  if (needsOrder) filtered = (yield* groupRows(plan, filtered)).rows;
  const { rows, rankings } = yield* groupRows({ ...plan, groups, sort: [] }, filtered);
  const keyReaders = groups.map((description) => groupKeyReader(table, description));
  const summaries: { keys: unknown[]; count: number; values: unknown[] }[] = [];
  if (rows && groups.length) {
    yield* forEachGroup(rows, rankings, (start, end) => {
      summaries.push({ keys: keyReaders.map((read) => read(rows[start])), count: end - start, values: [] });
    });
  } else summaries.push({ keys: [], count: (rows ?? table).length, values: [] });

  for (const { aggregate, binding } of wanted) {
    const measure = yield* measureOf(table, binding, locale);
    let start = 0;
    for (const { count, values } of summaries) {
      values.push(yield* aggregateRows(measure, aggregate, rows?.subarray(start, (start += count))));
      yield;
    }
  }
  return summaries;
}
