import { formatDefaults, parse } from '../../engine/format/parse.js';
import type { DateOrder } from '../options.js';

/** ISO text, or where the order of the numbers is open, the ISO text that each possible order gives. */
export type DateText = string | Readonly<Record<DateOrder, string | undefined>>;

const ISO = /^\d{4}-\d\d-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?Z?)?$/;
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)? ?(?:(Z|UTC|GMT)?(?:([-+])(\d\d?)(?::?([0-5]\d))?)?)$/i;
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const EAST_ASIAN = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const DAY_FIRST = /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /]?(?<month>[a-z]{3,9})\.?,?[- /]?(?<year>\d{4}|\d\d)$/i;
const MONTH_FIRST = /^(?<month>[a-z]{3,9})\.?[- /](?<day>\d\d?)(?:st|nd|rd|th)?,?[- /](?<year>\d{4}|\d\d)$/i;
const YEAR_FIRST = /^(?<year>\d{4})[- /](?<month>[a-z]{3,9})[- /](?<day>\d\d?)$/i;
const DAY_AND_YEAR = /^\D*(?:\d\d?\D+\d{4}|\d{4}\D+\d\d?|\d\d?-\p{L}+\.?-\d\d)\D*$/u;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/**
 * Reads a whole date, with or without a time. It is stricter than `parse`, which is told that its text is a date and
 * fills in what is missing: here `1-2` and `May 5` are not dates. An offset is kept as it was written.
 */
export function scanDate(text: string, locale: string | undefined): DateText | undefined {
  if (text.length < 6 || text.length > 64) return undefined;
  if (ISO.test(text)) {
    const day = (text.charCodeAt(8) - 48) * 10 + text.charCodeAt(9) - 48;
    const month = (text.charCodeAt(5) - 48) * 10 + text.charCodeAt(6) - 48;
    return exists(day > 28 ? Number(text.slice(0, 4)) : 2000, month, day) ? text : undefined;
  }
  text = text.replace(/[\u00a0\u202f]| {2,}/g, ' ');
  const clock = text.includes(':') ? TIME.exec(text) : null;
  const time = clock ? isoTime(clock) : '';
  const day = time === undefined ? undefined : scanDayOnce(clock ? text.slice(0, clock.index) : text, locale);
  if (!day || !time) return day;
  if (typeof day === 'string') return day + time;
  return { dmy: day.dmy && day.dmy + time, mdy: day.mdy && day.mdy + time, ymd: day.ymd && day.ymd + time };
}

/** A large file names the same few thousand days again and again. */
const days = new Map<string, DateText | undefined>();
let daysAreFor: { locale?: string; lastYear?: number } = {};

function scanDayOnce(text: string, locale: string | undefined): DateText | undefined {
  const lastYear = formatDefaults.twoDigitYearMax;
  if (days.size > 20_000 || locale !== daysAreFor.locale || lastYear !== daysAreFor.lastYear) {
    days.clear();
    daysAreFor = { locale, lastYear };
  }
  let day = days.get(text);
  if (day === undefined && (day = scanDay(text, locale))) days.set(text, day);
  return day;
}

function scanDay(text: string, locale: string | undefined): DateText | undefined {
  const numeric = NUMERIC.exec(text);
  if (numeric) {
    const [, first, separator, second, third] = numeric;
    if (first.length > 2) return isoDay(first, Number(second), third);
    // 1.2.10 is a version.
    if (separator === '.' && third.length < 4 && first.length + second.length < 4) return undefined;
    const dmy = isoDay(third, Number(second), first);
    const mdy = isoDay(third, Number(first), second);
    const ymd = isoDay(first, Number(second), third);
    return (dmy ?? mdy ?? ymd) ? { dmy, mdy, ymd } : undefined;
  }
  const eastAsian = EAST_ASIAN.exec(text);
  if (eastAsian) return isoDay(eastAsian[1], Number(eastAsian[2]), eastAsian[3]);

  const bare = text.replace(WEEKDAY, '');
  const named = (DAY_FIRST.exec(bare) ?? MONTH_FIRST.exec(bare) ?? YEAR_FIRST.exec(bare))?.groups;
  const month = named ? MONTHS.findIndex((name) => name.startsWith(named.month.toLowerCase())) + 1 : 0;
  if (named && month) return isoDay(named.year, month, named.day);
  if (!locale || /^en\b/i.test(locale) || !DAY_AND_YEAR.test(text) || !/\p{L}{3}/u.test(text)) return undefined;
  const local = parse(text, 'date', { locale });
  return typeof local === 'string' && local.length === 10 ? local : undefined;
}

const pad = (value: number | string) => String(value).padStart(2, '0');

function isoDay(year: string, month: number, day: string): string | undefined {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2) return undefined;
  const last = formatDefaults.twoDigitYearMax;
  if (year.length === 2) year = String(last - ((last - Number(year)) % 100)).padStart(4, '0');
  return exists(Number(year), month, Number(day)) ? [year, pad(month), pad(day)].join('-') : undefined;
}

function exists(year: number, month: number, day: number): boolean {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (month === 2 && isLeap ? 29 : MONTH_LENGTHS[month - 1]);
}

function isoTime(match: RegExpExecArray): string | undefined {
  const [, written, minute, second, fraction, period, utc, sign, zoneHours, zoneMinutes = '00'] = match;
  if (Number(written) > (period ? 12 : 23) || Number(zoneHours) > 23) return undefined;
  const hour = period ? (Number(written) % 12) + (period.toLowerCase() === 'p' ? 12 : 0) : written;
  const offset = sign && `${sign}${pad(zoneHours)}:${zoneMinutes}`;
  const zone = offset && !offset.endsWith('00:00') ? offset : offset || utc ? 'Z' : '';
  return `T${pad(hour)}:${minute}${second ? `:${second}` : ''}${fraction ? `.${fraction}` : ''}${zone}`;
}

/** `20250315`, or a spreadsheet's count of days, in a column that is known to hold dates. */
export function dateFromNumber(text: string): string | undefined {
  if (/^\d{8}$/.test(text)) return isoDay(text.slice(0, 4), Number(text.slice(4, 6)), text.slice(6));
  const serial = /^\d{5}(?:[.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : undefined;
  if (serial === undefined) return undefined;
  const iso = new Date(Date.UTC(1899, 11, 30) + Math.round(serial * 86_400) * 1000).toISOString();
  return iso.slice(0, Number.isInteger(serial) ? 10 : 19);
}
