import type { ColumnValues } from '../../data/query.js';
import { sortByRank } from '../../data/ranking.js';
import { gather, orderRows } from '../../data/record-columns.js';
import type { Rows } from '../../data/table.js';
import { forEachIndex, inChunks, QUICK } from '../../tasks/chunks.js';
import type { Task } from '../../tasks/task.js';
import { checkLimit } from '../limits.js';
import type { XSettings } from '../options.js';
import { identityOf, type ChartTable, type TableQuery } from './read-table.js';

/** The categories of a chart, in the order in which they were met. */
export class Categories {
  keys: unknown[] = [];
  /** For each value, its places: a series that has a value twice gets two, so that neither mark hides the other. */
  readonly #places = new Map<unknown, number[]>();

  placeOf(key: unknown, occurrence: number, binding = 'the data'): number {
    const identity = identityOf(key);
    let places = this.#places.get(identity);
    if (!places) this.#places.set(identity, (places = []));
    places[occurrence] ??= this.keys.push(key) - 1;
    checkLimit('categories', this.keys.length, binding);
    return places[occurrence];
  }
}

/** The x of each row as the index of its category. */
export function* placeRows<T>(table: ChartTable<T>, query: TableQuery<T>, categories: Categories): Task<Float64Array> {
  const { x, split } = table;
  const places = new Float64Array(x.values.length);
  const seen = new Map<number, number>();
  const cause = query.bindingX && `"${query.bindingX}"`;
  yield* forEachIndex(places.length, (row) => {
    const pair = x.values[row] * (split?.keys?.length ?? 1) + (split?.values[row] ?? 0);
    const occurrence = seen.get(pair) ?? 0;
    if (query.isOrdered) seen.set(pair, occurrence + 1);
    places[row] = categories.placeOf(table.keyAt(row), occurrence, cause);
  });
  return places;
}

/** Puts the categories that are listed first and the rest in the order of their totals, and renumbers the rows' places to match. */
export function* sortCategories(
  categories: Categories,
  tables: readonly { readonly x: Float64Array; readonly ys: readonly Float64Array[] }[],
  { order: listed, sortByValue }: XSettings,
): Task<void> {
  const direction = sortByValue ? (sortByValue === 'ascending' ? 1 : -1) : 0;
  const textOf = (key: unknown) => String(identityOf(key)).trim();
  const names = (typeof listed === 'string' ? listed.split(',') : (listed ?? [])).map(textOf);
  const ranks = categories.keys.map((key) => names.indexOf(textOf(key)) + 1 || names.length + 1);
  const totals = categories.keys.map(() => 0);
  for (const { x, ys } of tables) for (const y of ys) yield* forEachIndex(x.length, (i) => (totals[x[i]] += y[i] || 0));
  const order = totals
    .map((_, place) => place)
    .sort((a, b) => ranks[a] - ranks[b] || direction * (totals[a] - totals[b]));
  const moved: number[] = [];
  order.forEach((place, to) => (moved[place] = to));
  for (const { x } of tables) yield* forEachIndex(x.length, (i) => (x[i] = moved[x[i]]));
  categories.keys = order.map((place) => categories.keys[place]);
}

/** The rows of a table that make one series. */
export interface TablePart {
  /** The value of the field that splits the table. */
  readonly key?: unknown;
  readonly rows: Rows;
  readonly x: Float64Array;
  readonly values: readonly Float64Array[];
}

function* rowsByKey({ values, keys = [] }: ColumnValues, binding: string, locale?: string) {
  const ranks = new Int32Array(values.length);
  yield* inChunks(0, ranks.length, (from, to) => ranks.set(values.subarray(from, to), from), QUICK);
  const { rows, ends } = yield* sortByRank(undefined, { ranks, count: keys.length });
  const parts: { key: unknown; rows: Rows }[] = [];
  keys.forEach((key, code) => {
    const start = code && ends[code - 1];
    if (ends[code] > start) checkLimit('series', parts.push({ key, rows: rows.subarray(start, ends[code]) }), binding);
  });
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return parts.sort(({ key: a }, { key: b }) => {
    if (a === null || b === null) return a === null ? 1 : -1;
    return typeof a === 'number' && typeof b === 'number' ? a - b : compare(`${identityOf(a)}`, `${identityOf(b)}`);
  });
}

/** One part for each value of the splitting field, or else one for all; each in ascending order of x where that is asked for. */
export function* splitTable<T>(table: ChartTable<T>, query: TableQuery<T>, x: Float64Array, locale?: string) {
  const whole = [{ key: undefined, rows: undefined }];
  const groups = table.split ? yield* rowsByKey(table.split, `"${query.seriesBy}"`, locale) : whole;
  const needsOrder = query.isOrdered && (query.isCategory || !table.isOrdered);
  const parts: TablePart[] = [];
  for (const group of groups) {
    const rows = needsOrder ? yield* orderRows(x, group.rows) : group.rows;
    const values: Float64Array[] = [];
    for (const column of table.values) values.push(yield* gather(column.values, rows));
    parts.push({ key: group.key, rows, x: yield* gather(x, rows), values });
  }
  return parts;
}
