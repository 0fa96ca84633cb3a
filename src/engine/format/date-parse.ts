import { dateKindOf, dateToMillis, type DateKind } from '../values/date-kind.js';
import { zonelessFormat } from './date-format.js';
import { compileLayout, OFFSET, patternParts, type Fields, type Layout, type Part } from './date-layout.js';
import { dateNames, nameKey, type DateNames } from './date-names.js';
import { pad } from './date-pattern.js';
import { folder } from './fold.js';
import { dateFormat, partOf } from './intl.js';
import type { FormatOptions } from './options.js';
import { readSpec, STANDARD_DATES, type Spec } from './spec.js';
import { DAY, instantOf, readOffset, zoneOf } from './time-zone.js';

export type DateParser = (text: string, twoDigitYearMax: number, kind?: DateKind) => Date | string | undefined;

const SAMPLE = Date.UTC(2001, 10, 22, 13, 44, 55);
const LOCALE_FORMATS: Intl.DateTimeFormatOptions[] = [{ dateStyle: 'medium' }, { dateStyle: 'long' }, {}];
// Spellings that mean the same everywhere.
const ISO_PATTERN = 'yyyy-MM-dd';
const COMMON_PATTERNS = [ISO_PATTERN, 'd MMM yy', "d 'of' MMM yy", 'MMM d yy', 'yyyy MMM d'];

/** The ISO text, with no zone, that the fields spell. It may name a day that does not exist. */
function toIso(fields: Fields, names: DateNames, twoDigitYearMax: number): string | undefined {
  const { year, quarter, month, day, hour, minute, second, fractionalSecond, dayPeriod } = fields;
  const hasDate = year ?? month ?? quarter;
  if (day ? !month : !(hasDate ?? hour ?? minute)) return undefined;

  const named = names.month.meanings.get(nameKey(month ?? ''));
  // Narrow names such as J fit several months.
  if (named && named.length > 1) return undefined;
  const monthNumber = named ? named[0] + 1 : Number(month ?? Number(quarter ?? 1) * 3 - 2);
  const monthDay = `-${pad(monthNumber, 2)}-${pad(Number(day ?? 1), 2)}`;
  let fullYear = Number(year ?? (hasDate ? new Date().getFullYear() : 1970));
  if (year && year.length < 3) fullYear = twoDigitYearMax - ((twoDigitYearMax - fullYear) % 100);
  if (!year && monthDay === '-02-29') fullYear -= fullYear % 4;
  const date = pad(fullYear, 4) + monthDay;
  if (!hour && !minute) return date;

  const written = Number(hour ?? 0);
  const hours = dayPeriod
    ? names.dayPeriod.meanings
        .get(nameKey(dayPeriod))
        ?.find((each) => each === written || (written < 13 && each % 12 === written % 12))
    : written;
  if (hours === undefined) return undefined;
  const time = [hours, minute ?? 0, ...(second ? [second] : [])].map((field) => pad(+field, 2)).join(':');
  return `${date}T${time}${second && fractionalSecond ? `.${fractionalSecond}` : ''}`;
}

export function createDateParser(spec: Spec, options: FormatOptions): DateParser {
  const { locale } = options;
  const timeZone = spec.intl?.timeZone ?? options.timeZone;
  const zone = zoneOf(timeZone);
  const fold = folder(locale);
  const ownOptions = spec.intl ?? spec.standardDate;
  const own = ownOptions && zonelessFormat(locale, ownOptions);
  const zoned = ownOptions && dateFormat(locale, { ...ownOptions, timeZone });
  const ownParts = own?.formatToParts(SAMPLE) ?? patternParts(spec.pattern ?? []);
  // Only a format that looks just like ISO, but has the day first, overrules it.
  const overrulesIso = /^year-day-/.test(
    ownParts.map(({ type, value }) => (type === 'literal' ? value : type)).join(''),
  );
  let reader: ((text: string, twoDigitYearMax: number) => [iso?: string, offset?: number]) | undefined;

  /** The offset that a name such as PDT stands for in the time zone in use. */
  function namedOffset(name: string, wall: number): number {
    const seasons = [0, 120, 240].map((days) => Date.now() + days * DAY);
    const instant = [instantOf(wall, zone), wall + DAY, ...seasons].find(
      (each) => fold(partOf(zoned?.formatToParts(each) ?? [], 'timeZoneName')) === name,
    );
    return instant !== undefined ? zone(instant) : new RegExp(`^(${OFFSET})$`).test(name) ? readOffset(name) : NaN;
  }

  function createReader(): NonNullable<typeof reader> {
    const usual = [...[...'dgGDfF'].map((letter) => STANDARD_DATES[letter]), ...LOCALE_FORMATS].map((each) =>
      dateFormat(locale, each),
    );
    const names = dateNames(locale, fold, own && zoned ? [own, zoned] : [], usual);
    // Most text fits the first layout, and the others are then never built.
    const compile = (parts: Part[]): Layout => {
      let layout: Layout | undefined;
      return (text) => (layout ??= compileLayout(parts, names, fold))(text);
    };
    const common = COMMON_PATTERNS.map((pattern) => compile(patternParts(readSpec(pattern).pattern ?? [])));
    const isDate = ownParts.map(({ type }) => /^(year|quarter|month|day)$/.test(type));
    // The format without and with a zone's name, then its date with any time or none.
    const ownLayouts = ownParts.length
      ? [
          ownParts,
          zoned?.formatToParts(SAMPLE) ?? ownParts,
          ownParts.slice(isDate.indexOf(true), isDate.lastIndexOf(true) + 1),
        ]
      : [];
    // The years and months of another calendar would be taken for Gregorian ones.
    const isGregorian = /^(gregory|iso8601)$/.test(spec.intl?.calendar ?? 'gregory');
    const layouts: Layout[] = isGregorian
      ? [...[...ownLayouts, ...usual.map((intl) => intl.formatToParts(SAMPLE))].map(compile), ...common]
      : [];

    return (written, twoDigitYearMax) => {
      const text = fold(written);
      let fields = !overrulesIso && /^\d{4}-\d\d-\d\d/.test(text) ? common[0](text) : undefined;
      // The first layout that fits decides, so that an impossible date is not read again in another order.
      for (const layout of layouts) fields ??= layout(text);
      const iso = fields && !/^\d+,\d+,\d+$/.test(text) ? toIso(fields, names, twoDigitYearMax) : undefined;
      if (!fields || !dateKindOf(iso)) return [];
      if (fields.timeZoneName) return [iso, namedOffset(fields.timeZoneName, dateToMillis(iso))];
      return fields.offset ? [iso, readOffset(fields.offset)] : [iso];
    };
  }

  return (text, twoDigitYearMax, wanted) => {
    const found = overrulesIso ? undefined : dateKindOf(text);
    if (found === 'calendar' && !wanted) return text;
    const [iso, offset] = found
      ? [text, found === 'instant' ? 0 : undefined]
      : (reader ??= createReader())(text, twoDigitYearMax);
    if (!iso || Number.isNaN(offset)) return undefined;
    const millis = dateToMillis(iso) - (offset ?? 0);
    const isZoned = offset !== undefined;
    const hasTime = iso.length > 10;
    const kind = wanted ?? (isZoned || (hasTime && timeZone) ? 'instant' : hasTime ? 'wall-clock' : 'calendar');
    if (kind === 'instant') return new Date(isZoned ? millis : instantOf(millis, zone));
    const wall = isZoned ? new Date(millis + zone(millis)).toISOString().replace(/(\.000)?Z/, '') : iso;
    return kind === 'calendar' ? wall.slice(0, 10) : wall.length > 10 ? wall : `${wall}T00:00`;
  };
}
