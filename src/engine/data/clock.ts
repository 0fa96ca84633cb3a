import { dateKindOf, dateToMillis } from '../values/date-kind.js';

export const DAY_MILLIS = 86_400_000;

/** How much a date says: a day, a time on a wall clock, or an instant. Two dates compare at the lesser of theirs. */
export const DAY = 0;
const INSTANT = 2;

/** The precision of a date, or -1 for anything else. */
export const precisionOf = (value: unknown): number =>
  ['calendar', 'wall-clock', 'instant'].indexOf(dateKindOf(value) ?? '');

/** A date as a number, in days or milliseconds. An instant falls on the day and time that the local clock shows. */
export function timeAt(date: unknown, precision: number): number {
  let millis = dateToMillis(date);
  if (precision < INSTANT && precisionOf(date) === INSTANT) millis -= new Date(millis).getTimezoneOffset() * 60_000;
  return precision === DAY ? Math.floor(millis / DAY_MILLIS) : millis;
}
