/** Makes ISO text of what code gives as a value or a limit. Whatever is no such value gives empty text. */
import { DAY } from '../../../../engine/format/time-zone.js';
import { dateKindOf, dateToMillis } from '../../../../engine/values/date-kind.js';
import { isoOfDay, localDayOf, readDay, readSpan } from './days.js';
import { isoOfTime, localTimeOf, readTime } from './times.js';

/** Databases write a space for the T, and more decimals than a native input takes. */
const tidy = (given: unknown): string =>
  String(given ?? '')
    .trim()
    .replace(/^(\d{4}-\d\d-\d\d) /, '$1T')
    .replace(/(\.\d{3})\d+/, '$1');

const checked = (iso: string): string => (readDay(iso) === undefined ? '' : iso);

/** The day that a `Date` falls on in UTC. */
export const utcDateOf = (date: Date): string => checked(isoOfDay(Math.floor(+date / DAY)));

/** Text gives the date that is written in it, whatever time and zone follow. */
export function toDate(given: unknown): string {
  // Both `new Date('2025-03-15')` and `new Date(2025, 2, 15)` mean the 15th, in every zone.
  if (given instanceof Date) return +given % DAY ? checked(isoOfDay(localDayOf(given))) : utcDateOf(given);
  const text = tidy(given);
  return dateKindOf(text) ? checked(text.slice(0, 10)) : '';
}

export function toDateOrMonth(given: unknown): string {
  const text = tidy(given);
  return checked(`${text}-01`) ? text : toDate(given);
}

/** The two ends of interval text or of a pair, as text. Either may be wrong or missing. */
export function endsOf(given: unknown): string[] {
  const ends: unknown[] = Array.isArray(given) ? given : String(given ?? '').split('/');
  return ends.length === 2 ? ends.map((end) => toDate(end) || tidy(end)) : ['', ''];
}

export function toRange(given: unknown): string {
  const text = endsOf(given).join('/');
  return readSpan(text) ? text : '';
}

export function toTime(given: unknown): string {
  if (given instanceof Date) return Number.isNaN(+given) ? '' : isoOfTime(localTimeOf(given));
  const text = tidy(given);
  return readTime(text) === undefined ? '' : text;
}

/** An instant gives the time that the machine's clock shows at it. */
export function toDateTime(given: unknown): string {
  const source = given instanceof Date ? given : tidy(given);
  const kind = dateKindOf(source);
  if (kind !== 'instant' && kind !== 'wall-clock') return '';
  const date = new Date(dateToMillis(source));
  const [day, time] =
    kind === 'instant' ? [checked(isoOfDay(localDayOf(date))), localTimeOf(date)] : [utcDateOf(date), +date];
  return day && `${day}T${isoOfTime(time)}`;
}

/** Refuses what a native input's `valueAsDate` refuses. An invalid `Date` counts as none. */
export function dateOrNull(given: unknown): Date | null {
  if (given instanceof Date) return Number.isNaN(+given) ? null : given;
  if (given === null || given === undefined) return null;
  throw new TypeError(`valueAsDate takes a Date or null, but was given ${typeof given}. Give ISO text to value.`);
}
