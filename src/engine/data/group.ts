import { forEachIndex, inChunks } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { dataTypeOf, isBlank } from '../values/data-type.js';
import { cacheId } from './cache.js';
import { check, checkedList } from './check.js';
import { DAY, DAY_MILLIS, timeAt } from './clock.js';
import { readColumn } from './column.js';
import type { Plan } from './plan.js';
import type { DatePart, GroupDescription } from './query.js';
import { reversed, sortByRank, type Ranking } from './ranking.js';
import { remember } from './remember.js';
import { rankColumn } from './sort-column.js';
import { sortValueReader } from './sort.js';
import type { Rows, Table } from './table.js';

const PERIODS = ['year', 'quarter', 'month', 'day'];
const MONTHS_IN = { year: 12, quarter: 3, month: 1 };

export function checkedGroups(subject: string, groups: readonly GroupDescription[]): readonly GroupDescription[] {
  const list = checkedList(subject, groups);
  for (const { binding, by } of list) {
    const isValid = typeof by === 'number' ? by > 0 && by < Infinity : by === undefined || PERIODS.includes(by);
    check(isValid, `"by" for "${binding}"`, `a positive number or one of ${PERIODS.join(', ')}`, by);
  }
  return list;
}

/** The number of the bin or period that a value is in, or NaN where it is not a number or a date. */
function bucketOf(value: unknown, by: DatePart | number): number {
  if (typeof by === 'number') {
    const bins = dataTypeOf(value) === 'number' ? Number(value) / by : NaN;
    // 0.3 / 0.1 is just under 3.
    return Math.floor(Number.isInteger(bins) ? bins : bins + Math.abs(bins) * 2 * Number.EPSILON);
  }
  const day = timeAt(value, DAY);
  if (by === 'day') return day;
  const date = new Date(day * DAY_MILLIS);
  return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / MONTHS_IN[by]);
}

function keyOf(value: unknown, by: GroupDescription['by']): unknown {
  if (!by) return isBlank(value) ? null : value;
  const bucket = bucketOf(value, by);
  if (Number.isNaN(bucket)) return null;
  if (typeof by === 'number') return Number.isInteger(by) ? bucket * by + 0 : Number((bucket * by).toPrecision(15));
  if (by === 'year') return bucket;
  const date = new Date(timeAt(value, DAY) * DAY_MILLIS).toJSON().split('T')[0];
  if (by === 'day') return date;
  return by === 'month' ? date.slice(0, -3) : `${date.slice(0, -5)}Q${(bucket & 3) + 1}`;
}

export function groupKeyReader<T>(table: Table<T>, { binding, by }: GroupDescription): (row: number) => unknown {
  const read = table.reader(binding);
  return (row) => keyOf(read(row), by);
}

export function groupRanking<T>(plan: Plan<T>, { binding, by }: GroupDescription): Task<Ranking> {
  const { table } = plan;
  const id = cacheId('group', plan.locale, binding, by);
  plan.used.push(id);
  return table.cache.get(id, table, function* () {
    const read = table.reader(binding);
    const bucket = by && remember((value) => bucketOf(value, by));
    const column = yield* readColumn(table.length, bucket ? (row) => bucket(read(row)) : read);
    return yield* rankColumn(column, plan.locale, true);
  });
}

/** For each rank, how many of the rows have it, and the first that does. */
export function* tally(rows: Rows, { ranks, count }: Ranking): Task<{ counts: Int32Array; firstRows: Int32Array }> {
  const counts = new Int32Array(count + 1);
  const firstRows = new Int32Array(count + 1);
  yield* inChunks(0, (rows ?? ranks).length, (from, to) => {
    for (let i = from; i < to; i++) {
      const row = rows ? rows[i] : i;
      if (!counts[ranks[row]]++) firstRows[ranks[row]] = row;
    }
  });
  return { counts, firstRows };
}

/** Groups follow a sort on their binding: its direction, and its sort key as given for their first record. */
function* groupOrder<T>(plan: Plan<T>, { binding, by }: GroupDescription, ranking: Ranking) {
  const level = plan.sort.find((candidate) => candidate.binding === binding);
  if (!level?.key || by) return level?.descending ? reversed(ranking) : undefined;
  const { firstRows } = yield* tally(undefined, ranking);
  const read = sortValueReader(plan.table, level);
  const keys = yield* rankColumn(yield* readColumn(ranking.count, (rank) => read(firstRows[rank])), plan.locale);
  const { rows: ranks } = yield* sortByRank(undefined, keys, level.descending ? reversed(keys) : undefined);
  return (position: number) => ranks[position];
}

/** Rows that stand together by group, and for each level what tells its groups apart. */
export interface GroupedRows {
  readonly rows: Rows;
  readonly rankings: readonly Ranking[];
}

/** Brings the rows of each group together, and keeps their order within it. */
export function* groupRows<T>(plan: Plan<T>, rows: Rows): Task<GroupedRows> {
  const rankings: Ranking[] = [];
  for (const description of plan.groups.toReversed()) {
    const ranking = yield* groupRanking(plan, description);
    rankings.unshift(ranking);
    ({ rows } = yield* sortByRank(rows, ranking, yield* groupOrder(plan, description, ranking)));
  }
  return { rows, rankings };
}

/** Calls `visit` for each innermost group, with the outermost level at which it differs from the one before. */
export function forEachGroup(
  rows: Int32Array,
  rankings: readonly Ranking[],
  visit: (start: number, end: number, level: number) => void,
): Task<void> {
  let start = 0;
  let startLevel = 0;
  return forEachIndex(rows.length, (i) => {
    let level = 0;
    if (i + 1 < rows.length) {
      while (level < rankings.length && rankings[level].ranks[rows[i]] === rankings[level].ranks[rows[i + 1]]) level++;
      if (level === rankings.length) return;
    }
    visit(start, i + 1, startLevel);
    start = i + 1;
    startLevel = level;
  });
}
