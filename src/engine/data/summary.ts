import { forEachIndex } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { aggregateRows, checkAggregate, measureOf } from './aggregate.js';
import { checkedList } from './check.js';
import { filterRows } from './filter.js';
import { checkedGroups, forEachGroup, groupKeyReader, groupRows } from './group.js';
import { orderGroups } from './order-groups.js';
import type { Plan } from './plan.js';
import type { FetchOptions, SummaryQuery, SummaryRow } from './query.js';
import type { Result } from './snapshot.js';
import type { Rows } from './table.js';
import { treeCode } from './tree-code.js';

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

export function* summarize<T>(plan: Plan<T>, query: SummaryQuery<T>, sorted: Rows): Task<SummaryRow[]> {
  const { table, locale } = plan;
  const groups = checkedGroups('groupBy', query.groupBy ?? []);
  const wanted = checkedList('values', query.values ?? []);
  for (const { aggregate, binding } of wanted) checkAggregate(aggregate, binding);

  const needsOrder = wanted.some(({ aggregate }) => typeof aggregate === 'function' || /^(first|last)/.test(aggregate));
  const tree = plan.tree && (yield* treeCode.now.prepareTree(plan, plan.tree, sorted));
  let filtered = tree?.roots ?? (yield* filterRows(plan, needsOrder ? sorted : undefined));
  if (needsOrder) filtered = yield* orderGroups(plan, yield* groupRows(plan, filtered), tree?.countedRows);
  if (tree && filtered) filtered = (yield* tree.rollUpsOf(filtered)).counted.rows;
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
