import { inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { dataTypeOf, isBlank } from '../values/data-type.js';
import { cacheId } from './cache.js';
import { check, checkedList } from './check.js';
import { DAY, DAY_MILLIS, timeAt } from './clock.js';
import type { Locale } from './collation.js';
import { pickRows, readColumn, valueIn, type Column } from './column.js';
import { heldTable, type Hold } from './hold.js';
import { gallop } from './merge-sort.js';
import type { Plan } from './plan.js';
import type { DatePart, GroupDescription, SummaryGroup } from './query.js';
import { reversed, sortByRank, sortByRanks, type Ranking, type RankLevel } from './ranking.js';
import { remember } from './remember.js';
import { rankColumn } from './sort-column.js';
import { sortValueReader } from './sort.js';
import { ofSettled, type Rows, type Table } from './table.js';
import { daysIn } from './zoned-days.js';

const FEW_VALUES = 4096;
const PERIODS = ['year', 'quarter', 'month', 'day'];
const MONTHS_IN = { year: 12, quarter: 3, month: 1 };

export function checkedGroups(subject: string, groups: readonly SummaryGroup[]): readonly SummaryGroup[] {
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

export function groupKeyOf(value: unknown, by: GroupDescription['by']): unknown {
  if (!by) return isBlank(value) ? null : value;
  const bucket = bucketOf(value, by);
  if (Number.isNaN(bucket)) return null;
  if (typeof by === 'number') return Number.isInteger(by) ? bucket * by + 0 : Number((bucket * by).toPrecision(15));
  if (by === 'year') return bucket;
  const date = new Date(timeAt(value, DAY) * DAY_MILLIS).toJSON().split('T')[0];
  if (by === 'day') return date;
  return by === 'month' ? date.slice(0, -3) : `${date.slice(0, -5)}Q${(bucket & 3) + 1}`;
}

function valueReader<T>(table: Table<T>, { binding, by, timeZone }: SummaryGroup): (row: number) => unknown {
  const read = table.reader(binding);
  const dayOf = timeZone && typeof by === 'string' ? daysIn(timeZone) : undefined;
  return dayOf ? (row) => dayOf(read(row)) : read;
}

export function groupKeyReader<T>(table: Table<T>, description: SummaryGroup): (row: number) => unknown {
  const read = valueReader(table, description);
  return (row) => groupKeyOf(read(row), description.by);
}

/** A ranking with the value of each rank, among which a changed row can be placed. */
interface GroupRanking extends Ranking {
  readonly values: Column;
}

function bucketReader<T>(plan: Plan<T>, description: SummaryGroup): (row: number) => unknown {
  const { by } = description;
  const read = valueReader(plan.table, description);
  const bucket = by && remember((value) => bucketOf(value, by));
  return ofSettled(plan, bucket ? (row) => bucket(read(row)) : read);
}

function* rankAll(length: number, read: (row: number) => unknown, locale: Locale): Task<GroupRanking> {
  const column = yield* readColumn(length, read);
  const { ranks, count } = yield* rankColumn(column, locale, true);
  const samples = new Int32Array(count).fill(-1);
  let left = count;
  const sample = (from: number, to: number) => {
    for (let row = from; left && row < to; row++) {
      if (ranks[row] === count || samples[ranks[row]] >= 0) continue;
      samples[ranks[row]] = row;
      left--;
    }
  };
  yield* inChunks(0, length, sample, QUICK);
  return { ranks, count, values: yield* pickRows(column, samples) };
}

/** Most fields that are grouped by have few values, and then only those need sorting. */
function* rankValues(length: number, read: (row: number) => unknown, locale: Locale): Task<GroupRanking> {
  const known = new Map<unknown, number>();
  let codes: Uint8Array | Uint16Array = new Uint8Array(length);
  const encoding = inChunks(0, length, (from, to) => {
    for (let row = from; row < to; row++) {
      const value = read(row);
      let code = known.get(value);
      if (code === undefined) {
        known.set(value, (code = known.size));
        if (code === 256) codes = new Uint16Array(codes);
      }
      codes[row] = code;
    }
  });
  while (known.size <= FEW_VALUES && !encoding.next().done) yield;
  if (known.size > FEW_VALUES) return yield* rankAll(length, read, locale);
  const distinct = [...known.keys()];
  const { ranks: places, count, values } = yield* rankAll(distinct.length, (code) => distinct[code], locale);
  const ranks = codes instanceof Uint8Array && count < 256 ? codes : newRanks(count, length);
  return { ranks: yield* renumber(codes, places, ranks), count, values };
}

const newRanks = (count: number, length: number) => new (count < 256 ? Uint8Array : Int32Array)(length);

function* renumber(codes: ArrayLike<number>, places: Ranking['ranks'], ranks: Ranking['ranks']) {
  const write = (from: number, to: number) => {
    for (let row = from; row < to; row++) ranks[row] = places[codes[row]];
  };
  yield* inChunks(0, codes.length, write, QUICK);
  return ranks;
}

/** Ranks the changed rows among the distinct values alone. The one between the two stands for the blanks. */
function* rerank<T>(plan: Plan<T>, description: GroupDescription, old: GroupRanking, changedRows: Int32Array) {
  const read = bucketReader(plan, description);
  const first = old.count + 1;
  const valueAt = (i: number) => (i < first ? valueIn(old.values, i) : read(changedRows[i - first]));
  const { ranks: places, count, values } = yield* rankAll(first + changedRows.length, valueAt, plan.locale);
  const { length } = plan.table;
  const isSame = count === old.count && length === old.ranks.length;
  const ranks = isSame ? old.ranks.slice() : yield* renumber(old.ranks, places, newRanks(count, length));
  changedRows.forEach((row, i) => (ranks[row] = places[first + i]));
  return { ranks, count, values };
}

export const groupId = (locale: Locale, { binding, by, timeZone }: SummaryGroup): string =>
  cacheId('group', locale, binding, by, timeZone);

export function groupRanking<T>(plan: Plan<T>, description: GroupDescription): Task<GroupRanking> {
  const { table, locale } = plan;
  const id = groupId(locale, description);
  plan.used.push(id);
  return table.cache.get<GroupRanking>(
    id,
    table,
    () => rankValues(table.length, bucketReader(plan, description), locale),
    (old, changedRows) => rerank(plan, description, old, changedRows),
  );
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
  const read = sortValueReader(plan, level);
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
export function* groupRows<T>(plan: Plan<T>, rows: Rows, hold?: Hold): Task<GroupedRows> {
  const held = { ...plan, table: heldTable(plan.table, hold) };
  const rankings: Ranking[] = [];
  const levels: RankLevel[] = [];
  for (const description of plan.groups) {
    let ranking = yield* groupRanking(plan, description);
    if (hold) ranking = yield* rerank(held, description, ranking, Int32Array.of(hold.row));
    rankings.push(ranking);
    levels.push({ ranking, rankAt: yield* groupOrder(held, description, ranking) });
  }
  return { rows: yield* sortByRanks(rows, levels), rankings };
}

/** Calls `visit` for each innermost group, with the outermost level at which it differs from the one before. */
export function forEachGroup(
  rows: Int32Array,
  rankings: readonly Ranking[],
  visit: (start: number, end: number, level: number) => void,
): Task<void> {
  let start = 0;
  let level = 0;
  /** The outermost level at which a row differs from the one at `start`. */
  const levelAt = (index: number) => {
    let at = 0;
    while (at < rankings.length && rankings[at].ranks[rows[start]] === rankings[at].ranks[rows[index]]) at++;
    return at;
  };
  const isInGroup = (step: number) => levelAt(start + 1 + step) === rankings.length;
  return inChunks(0, rows.length, (_from, to) => {
    while (start < to) {
      const end = start + 1 + gallop(rows.length - start - 1, isInGroup);
      visit(start, end, level);
      if (end < rows.length) level = levelAt(end);
      start = end;
    }
  });
}
