import { dateKindOf } from '../values/date-kind.js';
import { FIELDS, pad, patternWriter, type DateWriter } from './date-pattern.js';
import { dateFormat, localizer, type Locale } from './intl.js';
import type { FormatOptions } from './options.js';
import { STANDARD_DATES, type Spec } from './spec.js';
import { DAY, zoneOf, type Zone } from './time-zone.js';

/** The pattern letter of the one field that decides each part's text. */
const PART_FIELDS: Record<string, string> = {
  era: 'g',
  year: 'y',
  month: 'M',
  day: 'd',
  weekday: 'w',
  dayPeriod: 'H',
  hour: 'H',
  minute: 'm',
  second: 's',
};

/**
 * Writes what Intl would, but with the year in full. Each part's text depends on one field, so Intl is asked only
 * when a field has a value that it has not had before.
 */
function standardWriter(options: Intl.DateTimeFormatOptions, locale: Locale): DateWriter {
  const intl = dateFormat(locale, options);
  const writers = intl.formatToParts(0).map(({ type, value }, index): DateWriter => {
    const field = FIELDS[PART_FIELDS[type]];
    // Engines disagree about the narrow space before AM and PM.
    const literal = value.replaceAll('\u202f', ' ');
    if (!field) return () => literal;
    const texts: string[] = [];
    const localize = type !== 'year' || /\d/.test(value) ? String : localizer(locale);
    return (wall) =>
      type === 'year' ? localize(pad(field(wall), 4)) : (texts[field(wall)] ??= intl.formatToParts(wall)[index].value);
  });
  return (wall) => writers.reduce((text, write) => text + write(wall), '');
}

const isLongTime = ({ timeStyle }: Intl.DateTimeFormatOptions) => timeStyle === 'long' || timeStyle === 'full';

/** The formatter for wall times, which are in no zone and so must not name one. */
export function zonelessFormat(locale: Locale, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const timeStyle = isLongTime(options) ? 'medium' : options.timeStyle;
  return dateFormat(locale, { ...options, timeStyle, timeZone: 'UTC', timeZoneName: undefined });
}

function intlWriter(options: Intl.DateTimeFormatOptions, locale: Locale, timeZone?: string): DateWriter {
  const zoneless = zonelessFormat(locale, options);
  const zoned = (isLongTime(options) || options.timeZoneName) && dateFormat(locale, { ...options, timeZone });
  return (wall, offset) => (zoned && offset !== undefined ? zoned.format(+wall - offset) : zoneless.format(wall));
}

/** The formatter takes a valid date of any kind, and what `dateToMillis` makes of it. */
export function createDateFormatter(
  spec: Spec,
  options: FormatOptions,
): (value: Date | string, millis: number) => string {
  const { locale } = options;
  const timeZone = spec.intl?.timeZone ?? options.timeZone;
  const chosen =
    (spec.intl && intlWriter(spec.intl, locale, timeZone)) ??
    (spec.pattern && patternWriter(spec.pattern, locale, spec.invariant)) ??
    (spec.standardDate && standardWriter(spec.standardDate, locale));
  const defaults: Record<string, DateWriter> = {};
  let zone: Zone | undefined;

  return (value, millis) => {
    const offset = dateKindOf(value) === 'instant' ? (zone ??= zoneOf(timeZone))(millis) : undefined;
    const wall = new Date(millis + (offset ?? 0));
    // An offset can carry the very first and last instants out of the range of Date.
    if (Number.isNaN(+wall)) return new Date(millis).toISOString();
    if (chosen) return chosen(wall, offset);
    const hasTime = typeof value === 'string' ? value.length > 10 : +wall % DAY;
    const letter = !hasTime ? 'd' : wall.getUTCSeconds() ? 'G' : 'g';
    return (defaults[letter] ??= standardWriter(STANDARD_DATES[letter], locale))(wall);
  };
}
