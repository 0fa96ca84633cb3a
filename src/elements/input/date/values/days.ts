import { pad } from '../../../../engine/format/date-pattern.js';
import { DAY } from '../../../../engine/format/time-zone.js';

/** Days since 1 January 1970. Whole numbers have no time zone and no clock changes. */
export type Day = number;

/** Months since January of the year 0. */
export type Month = number;

/** From the first day to the last, both included. */
export type Span = readonly [start: Day, end: Day];

/** `Date.UTC` would take the years up to 99 for those of the 1900s. */
export const firstDayOf = (month: Month): Day => new Date(0).setUTCFullYear(0, month, 1) / DAY;

export const lastDayOf = (month: Month): Day => firstDayOf(month + 1) - 1;

export const spanOfMonths = (first: Month, count = 1): Span => [firstDayOf(first), lastDayOf(first + count - 1)];

export const FIRST_DAY = firstDayOf(12);
export const LAST_DAY = lastDayOf(9999 * 12 + 11);

/** Midnight in UTC. */
export const dateOf = (day: Day): Date => new Date(day * DAY);

export function monthOf(day: Day): Month {
  const date = dateOf(day);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export const yearOf = (day: Day): number => dateOf(day).getUTCFullYear();

/** A remainder that is never negative. */
export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

/** The same day in another month, or the last if that month is shorter. */
export function addMonths(day: Day, count: number): Day {
  const month = monthOf(day);
  return Math.min(firstDayOf(month + count) + day - firstDayOf(month), lastDayOf(month + count));
}

/** The day on the machine's own clock. */
export const localDayOf = (date: Date): Day =>
  firstDayOf(date.getFullYear() * 12 + date.getMonth()) + date.getDate() - 1;

export const today = (): Day => localDayOf(new Date());

export const isoOfMonth = (month: Month): string =>
  `${pad(Math.floor(month / 12), 4)}-${pad(modulo(month, 12) + 1, 2)}`;

export const isoOfDay = (day: Day): string => `${isoOfMonth(monthOf(day))}-${pad(dateOf(day).getUTCDate(), 2)}`;

export const isoOfSpan = ([start, end]: Span): string => `${isoOfDay(start)}/${isoOfDay(end)}`;

/** Reads `2025-03-15`, if there is such a day. */
export function readDay(text: string): Day | undefined {
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) / DAY : NaN;
  return day >= FIRST_DAY && isoOfDay(day) === text ? day : undefined;
}

/** The days of `2025-03-15`, `2025-03` or `2025-03-01/2025-03-15`. */
export function readSpan(text: string): Span | undefined {
  const first = readDay(`${text}-01`);
  if (first !== undefined) return spanOfMonths(monthOf(first));
  const ends = text.split('/').map(readDay);
  const [start, end] = [ends[0], ends.at(-1)];
  return ends.length < 3 && start !== undefined && end !== undefined && start <= end ? [start, end] : undefined;
}
