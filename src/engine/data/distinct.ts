import { forEachIndex } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { check, checkBinding, checkCount } from './check.js';
import { textTest } from './condition.js';
import { filterRows } from './filter.js';
import { groupKeyReader, groupRanking, tally } from './group.js';
import type { Plan } from './plan.js';
import type { DistinctOptions, DistinctValues } from './query.js';
import { sortByRank } from './ranking.js';
import { keptRows } from './trees/arrange-tree.js';

export function* distinct<T>(plan: Plan<T>, binding: string, options: DistinctOptions<T>): Task<DistinctValues> {
  const { search = '', limit = Infinity, label } = options;
  checkBinding('distinct()', binding);
  check(typeof search === 'string', 'search', 'text', search);
  if (limit !== Infinity) checkCount('limit', limit);
  const { table } = plan;
  const rows = yield* plan.tree ? keptRows(plan, plan.tree) : filterRows(plan, undefined);
  const ranking = yield* groupRanking(plan, { binding });
  const read = groupKeyReader(table, { binding });
  const matches = textTest('contains', search, plan.locale);
  const values: unknown[] = [];
  const counts: number[] = [];
  let total = 0;
  /** Returns its place in the answer, or -1. */
  const add = (value: unknown, count: number, text = value) =>
    (search && !matches(text)) || total++ >= limit ? -1 : (counts.push(count), values.push(value) - 1);

  if (!label) {
    const found = yield* tally(rows, ranking);
    yield* forEachIndex(found.counts.length, (i) => found.counts[i] && add(read(found.firstRows[i]), found.counts[i]));
    return { values, counts, total };
  }
  const ordered = (yield* sortByRank(rows, ranking)).rows;
  const readCell = table.reader(binding);
  const places = new Map<string, number>();
  const labels: string[] = [];
  yield* forEachIndex(ordered.length, (i) => {
    const text = label(readCell(ordered[i]), table.peek(ordered[i]));
    let place = places.get(text);
    if (place === undefined) places.set(text, (place = add(read(ordered[i]), 0, text)));
    if (place >= 0 && !counts[place]++) labels.push(text);
  });
  return { values, counts, total, labels };
}
