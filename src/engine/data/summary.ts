import { forEachIndex } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { aggregateRows, checkAggregate, measureId, measureOf, type Measure } from './aggregate.js';
import { cacheId, idOf } from './cache.js';
import { checkedList } from './check.js';
import { readColumn } from './column.js';
import { filterRows } from './filter.js';
import { checkedGroups, forEachGroup, groupKeyReader, groupRows } from './group.js';
import { orderGroups } from './order-groups.js';
import type { Plan } from './plan.js';
import type { FetchOptions, SummaryQuery, SummaryRow } from './query.js';
import type { Result } from './snapshot.js';
import type { Rows } from './table.js';
import { treeCode } from './tree-code.js';

/** A longer summary is not kept, as the cache's budget does not count it. */
const MAX_KEPT_ROWS = 1000;
/** Where the filters leave no more than this part of the records, a field that is not at hand is read for those alone. */
const FEW = 1 / 4;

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

type Question<T> = Required<Pick<SummaryQuery<T>, 'groupBy' | 'values'>>;

/** A field to aggregate over some rows, and what those rows are called in it. */
function* measureOver<T>({ table, locale }: Plan<T>, binding: string, rows: Rows): Task<[Measure<T>, Rows]> {
  if (!rows || rows.length > table.length * FEW || table.cache.has(measureId(binding))) {
    return [yield* measureOf(table, binding, locale), rows];
  }
  const readRow = table.reader(binding);
  const read = (index: number) => readRow(rows[index]);
  const indexes = new Int32Array(rows.length);
  yield* forEachIndex(rows.length, (index) => (indexes[index] = index));
  const itemAt = (index: number) => table.itemAt(rows[index]);
  return [{ table: { itemAt }, read, locale, column: yield* readColumn(rows.length, read) }, indexes];
}

const dependsOnOrder = <T>({ values }: Question<T>): boolean =>
  values.some(({ aggregate }) => typeof aggregate === 'function' || /^(first|last)/.test(aggregate));

/** A chart asks again after its own click, and all ask again after a sort. Neither changes their answers, so those are kept. */
export function* summarize<T>(plan: Plan<T>, query: SummaryQuery<T>, sorted: Rows): Task<SummaryRow[]> {
  const { table, locale, draft, clauses } = plan;
  const groupBy = checkedGroups('groupBy', query.groupBy ?? []);
  const values = checkedList('values', query.values ?? []);
  for (const { aggregate, binding } of values) checkAggregate(aggregate, binding);
  const question = { groupBy, values };
  if (plan.tree || dependsOnOrder(question)) return yield* workOut(plan, question, sorted);

  const asked = [
    groupBy.map(({ binding, by, timeZone }) => [binding, by, timeZone]),
    values.map(({ binding, aggregate }) => [binding, aggregate]),
  ];
  const id = cacheId('summary', locale, draft, clauses.map(idOf), asked);
  let fresh: SummaryRow[] | undefined;
  const copy = yield* table.cache.get(id, table, function* () {
    fresh = yield* workOut(plan, question, sorted);
    return fresh.length > MAX_KEPT_ROWS ? undefined : copierOf(fresh);
  });
  return copy?.() ?? fresh ?? (yield* workOut(plan, question, sorted));
}

/** Whoever gets an answer may change it. */
const copierOf = (rows: readonly SummaryRow[]) => (): SummaryRow[] =>
  rows.map(({ keys, count, values }) => ({ keys: [...keys], count, values: [...values] }));

function* workOut<T>(plan: Plan<T>, question: Question<T>, sorted: Rows): Task<SummaryRow[]> {
  const { table } = plan;
  const { groupBy: groups, values: wanted } = question;
  const needsOrder = dependsOnOrder(question);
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
    if (aggregate === 'count-all') {
      for (const { count, values } of summaries) values.push(count);
      continue;
    }
    const [measure, own] = yield* measureOver(plan, binding, rows);
    let start = 0;
    for (const { count, values } of summaries) {
      values.push(yield* aggregateRows(measure, aggregate, own?.subarray(start, (start += count))));
      yield;
    }
  }
  return summaries;
}
