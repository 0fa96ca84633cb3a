/** Reads typed dates and times. Text that holds more or less than is asked for gives undefined. */
import { folder } from '../../../../engine/format/fold.js';
import { parse, type FormatSpec } from '../../../../engine/format/index.js';
import { dateFormat } from '../../../../engine/format/intl.js';
import { readSpec } from '../../../../engine/format/spec.js';
import { toDate, toDateOrMonth, toDateTime } from '../values/given.js';
import { isoOfTime, readTime } from '../values/times.js';
import { partsOf } from './placeholder.js';

export interface Manner {
  readonly format: FormatSpec;
  readonly locale: string | undefined;
}

/** The day that `parse` puts a lone time on. */
export const NO_DATE = '1970-01-01T';

export const MONTH_IN_DIGITS: FormatSpec = { year: 'numeric', month: '2-digit' };
const CLOCK = /^(\D*?) ?(\d\d?)(?:(?:[:.]| ?h ?| )?(\d\d)(?:[:.]?(\d\d)([.,]\d{1,3})?)?)? ?(\D*)$/;
/** Words for "o'clock", which say nothing about the half of the day. */
const FILLERS = /^(h|hs|hrs?|uhr|uur|u|kl|klo|ч|時|时|点|點)?\.?$/;
const DIGIT_PATTERNS: Partial<Record<string, string>> = { year: 'yyyy', month: 'MM', day: 'dd' };

/** The ISO text that was typed. Text with a zone gives none, since a field has nowhere to keep the zone. */
function read(text: string, manner: Manner): string | undefined {
  const value = parse(text, 'date', manner);
  return typeof value === 'string' ? value : undefined;
}

/** Tells a lone time from one that was really typed with 1 January 1970. */
const isLoneTime = (iso: string, text: string, locale?: string): boolean =>
  iso.startsWith(NO_DATE) &&
  !folder(locale)(text)
    .replace(/:\d\d[.,]\d+/, '')
    .includes('70');

/** Reads eight digits in the order of the format, as people type them on a number pad. */
function readDigits(text: string, { format, locale }: Manner): string | undefined {
  if (!/^\p{Nd}{8}$/u.test(text.trim())) return undefined;
  const patterns = [partsOf(format, locale), dateFormat(locale, { dateStyle: 'short' }).formatToParts(0)].map((parts) =>
    parts.map(({ type }) => DIGIT_PATTERNS[type] ?? '').join(''),
  );
  return read(text, { format: patterns.find((pattern) => pattern.length === 8) ?? 'yyyyMMdd', locale });
}

export function readTypedDate(text: string, manner: Manner): string | undefined {
  // Spreadsheets and databases write midnight after a plain date.
  const iso = (read(text, manner) ?? readDigits(text, manner))?.replace(/T00:00(:00(\.0+)?)?$/, '');
  return (iso?.length === 10 && toDate(iso)) || undefined;
}

export function readTypedMonth(text: string, manner: Manner): string | undefined {
  const iso = toDateOrMonth(text);
  if (iso.length === 7) return iso;
  const formats = [manner.format, 'Y', MONTH_IN_DIGITS, 'MMM yyyy'];
  const date = formats.reduce<string | undefined>(
    (found, format) => found ?? readTypedDate(text, { ...manner, format }),
    undefined,
  );
  return date?.endsWith('-01') ? date.slice(0, 7) : undefined;
}

/** Reads `2pm`, `1430` and `14.30`, in any locale. */
function readClock(text: string, locale: string | undefined): string | undefined {
  const [, before, hour, minute = '00', second = '00', fraction = '', after] = CLOCK.exec(folder(locale)(text)) ?? [];
  if (!hour || /[-+/]/.test(before + after)) return undefined;
  const clock = `${hour.padStart(2, '0')}:${minute}:${second}`;
  const period = [before, after].filter((word) => !FILLERS.test(word)).join(' ');
  const iso = period ? read(`${clock} ${period}`, { format: 'h:mm:ss tt', locale }) : NO_DATE + clock;
  return iso && iso + fraction.replace(',', '.');
}

export function readTypedTime(text: string, { format, locale }: Manner): string | undefined {
  const { pattern } = readSpec(format);
  // Under a pattern such as `mm:ss`, the same digits mean something else.
  const iso =
    (pattern && read(text, { format, locale })) ??
    readClock(text, locale) ??
    read(text, { format, locale }) ??
    read(text, { format: 'T', locale });
  const time = iso && isLoneTime(iso, text, locale) ? readTime(iso.slice(NO_DATE.length)) : undefined;
  return time === undefined ? undefined : isoOfTime(time);
}

export function readTypedDateTime(text: string, manner: Manner): string | undefined {
  const iso = read(text, manner);
  if (iso) return isLoneTime(iso, text, manner.locale) ? undefined : toDateTime(iso) || undefined;
  // A time that only a time field reads, such as 1430, is the last word or two.
  for (const tail of [/^(.+?),? +(\S+)$/, /^(.+?),? +(\S+ \S+)$/]) {
    const [, first, last] = tail.exec(text.trim().replace(/\s+/g, ' ')) ?? [];
    const time = last && readTypedTime(last, { ...manner, format: 't' });
    const date = time && readTypedDate(first, manner);
    if (date) return `${date}T${time}`;
  }
  return undefined;
}
