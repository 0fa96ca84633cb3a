import type { DatePart, Filter, FilterValue } from '../../data/query.js';
import { DAY, instantOf, zoneOf } from '../../format/time-zone.js';
import { dateToMillis } from '../../values/date-kind.js';
import { toFinite } from '../../values/to-number.js';
import { tidy } from '../rulers/ruler.js';

type By = DatePart | number | undefined;

const MONTHS_IN = { year: 12, quarter: 3, month: 1, day: 0 };

/** A finite number, a date as milliseconds, or else NaN. */
export function toNumber(value: unknown): number {
  return toFinite(value) ?? (typeof value === 'number' ? NaN : dateToMillis(value));
}

/** Where a group's key stands on a continuous axis: at the start of a period, or in the middle of a bin. */
export function placeOf(key: unknown, by: By): number {
  if (key === null || !by) return toNumber(key);
  if (typeof by === 'number') return toNumber(key) + by / 2;
  const [, year, quarter, month = 1, day = 1] = /^([+-]?\d+)(?:-Q(\d)|-(\d+)(?:-(\d+))?)?$/.exec(String(key)) ?? [];
  return new Date(0).setUTCFullYear(+year, quarter ? 3 * +quarter - 3 : +month - 1, +day);
}

/** The clause that keeps the records with this key. Give `timeZone` for instants that were grouped in one. */
export function clauseOf<T>(binding: string, key: unknown, by?: By, timeZone?: string): Filter<T> {
  if (key === null) return { binding, op: 'blank' };
  if (typeof by === 'number') {
    const below: Filter<T> = { binding, op: 'lt', value: tidy(Number(key) + by) };
    return { and: [{ binding, op: 'ge', value: Number(key) }, below] };
  }
  // Whatever is not an object is a value that a filter takes.
  if (!by)
    return {
      binding,
      op: 'eq',
      value: key instanceof Date || Object(key) !== key ? (key as FilterValue) : String(key),
    };
  const [first, last] = [new Date(placeOf(key, by)), new Date(placeOf(key, by))];
  if (by !== 'day') last.setUTCMonth(last.getUTCMonth() + MONTHS_IN[by], 0);
  if (timeZone) {
    const [start, end] = [+first, +last + DAY].map((wall) => instantOf(wall, zoneOf(timeZone)));
    return { binding, op: 'between', value: [new Date(start).toJSON(), new Date(end - 1).toJSON()] };
  }
  return { binding, op: 'between', value: [first.toJSON().slice(0, 10), last.toJSON().slice(0, 10)] };
}
