import type { DatePart } from '../../data/query.js';
import { createFormatter } from '../../format/format.js';
import type { Locale } from '../../format/intl.js';
import type { IntlOptions } from '../../format/options.js';
import { DAY, instantOf, zoneOf } from '../../format/time-zone.js';
import { dateKindOf, dateToMillis, type DateKind } from '../../values/date-kind.js';
import { multiples, roundStep, type Range, type Ruler } from './ruler.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const MONTH = 30.436875 * DAY;
const YEAR = 12 * MONTH;
const FIRST_MONDAY = 4 * DAY;
/** Dates beyond the year 9999, or before the year 0, have no ISO text of the usual form. */
const LIMITS = [Date.parse('0000-01-03'), Date.parse('9999-12-29')];

const times = (unit: number, ...counts: number[]) => counts.map((count) => count * unit);
const STEPS = [
  ...times(1000, 1, 2, 5, 15, 30),
  ...times(MINUTE, 1, 2, 5, 15, 30),
  ...times(HOUR, 1, 3, 6, 12),
  ...times(DAY, 1, 2, 7, 14),
  ...times(MONTH, 1, 2, 3, 6, 12),
];
const PERIODS = { year: YEAR, quarter: 3 * MONTH, month: MONTH, day: DAY };

export interface DateSettings {
  readonly locale: Locale;
  readonly kind: DateKind;
  readonly timeZone?: string;
  /** The period that each value is the start of. */
  readonly period?: DatePart;
  readonly format?: (value: Date | string) => string;
  quarter(number: number): string;
}

function stepFor(rough: number): number {
  if (rough < 700) return Math.max(1, roundStep(rough));
  return STEPS.find((step) => step >= rough / 1.3) ?? YEAR * roundStep(rough / YEAR);
}

/** What a tick says, and the larger unit that goes under the first tick and wherever it changes. */
function layoutFor(step: number): [own: IntlOptions, context?: IntlOptions] {
  const day: IntlOptions = { month: 'short', day: 'numeric' };
  if (step >= YEAR) return [{ year: 'numeric' }];
  if (step >= DAY) return [step >= MONTH ? { month: 'short' } : day, { year: 'numeric' }];
  const second = step < MINUTE ? '2-digit' : undefined;
  return [{ hour: 'numeric', minute: '2-digit', second, fractionalSecondDigits: step < 1000 ? 3 : undefined }, day];
}

/** A year or a month stands for its first day, and a longer run of digits for milliseconds. */
function inFull(given: unknown, period?: DatePart): unknown {
  const text = typeof given === 'string' || (typeof given === 'number' && period === 'year') ? String(given) : '';
  if (/^\d{4}(-\d\d)?$/.test(text)) return `${text}-01-01`.slice(0, 10);
  return /^-?\d{9,}$/.test(text) ? Number(text) : given;
}

/** Instants are shown in a zone. Calendar dates and wall-clock times are in none, so nothing moves them. */
export function dateRuler({ locale, kind, timeZone, period, format, quarter }: DateSettings): Ruler {
  const zone = kind === 'instant' ? zoneOf(timeZone) : () => 0;
  const within = (value: number) => Math.max(LIMITS[0], Math.min(LIMITS[1], value));
  const wallOf = (value: number) => value + zone(value);
  const dateOf = (value: number) =>
    kind === 'instant'
      ? new Date(value)
      : new Date(within(value)).toISOString().slice(0, kind === 'calendar' ? 10 : -1);
  const writer = (options: IntlOptions) => {
    const write = createFormatter(options, { locale, timeZone });
    // Engines disagree about the narrow space before AM and PM.
    return (value: number) => write(dateOf(value)).replaceAll('\u202f', ' ');
  };
  const quarterOf = (value: number) => quarter(Math.floor(new Date(value).getUTCMonth() / 3) + 1);
  const writeYear = writer({ year: 'numeric' });
  const writeDay = writer(period === 'month' ? { year: 'numeric', month: 'short' } : { dateStyle: 'medium' });
  const [writeMinute, writeSecond] = (['short', 'medium'] as const).map((timeStyle) =>
    writer({ dateStyle: 'medium', timeStyle }),
  );

  function valuesIn([min, max]: Range, step: number): number[] {
    // Short steps stay even through a change of the clocks. Long ones keep to the same time of day.
    const offset = zone(min);
    if (step <= HOUR) return multiples([min + offset, max + offset], step).map((wall) => wall - offset);
    const [from, to] = [wallOf(min), wallOf(max)];
    const monthOf = (wall: number) => new Date(wall).getUTCFullYear() * 12 + new Date(wall).getUTCMonth();
    const origin = step >= 7 * DAY ? FIRST_MONDAY : 0;
    const walls =
      step < MONTH
        ? multiples([from - origin, to - origin], step).map((wall) => wall + origin)
        : multiples([monthOf(from), monthOf(to)], Math.round(step / MONTH)).map((n) =>
            new Date(0).setUTCFullYear(0, n),
          );
    return walls.map((wall) => instantOf(wall, zone)).filter((value) => value >= min && value <= max);
  }

  return {
    scale: 'time',
    give: dateOf,
    grain: kind === 'calendar' ? DAY : 1,
    read(value) {
      const given = inFull(value, period);
      if (typeof given === 'number') return Math.abs(given) <= 8e15 ? given : NaN;
      const millis = dateToMillis(given);
      const isInstant = dateKindOf(given) === 'instant';
      if (Number.isNaN(millis) || isInstant === (kind === 'instant')) return millis;
      return isInstant ? millis + zoneOf(timeZone)(millis) : instantOf(millis, zone);
    },
    write(value) {
      if (period === 'year') return writeYear(value);
      if (period === 'quarter') return `${quarterOf(value)} ${writeYear(value)}`;
      const wall = wallOf(value);
      return (wall % MINUTE ? writeSecond : wall % DAY ? writeMinute : writeDay)(value);
    },
    ticks(range, count, unit = 0) {
      const [min, max] = range.map(within);
      const least = period ? PERIODS[period] : kind === 'calendar' ? DAY : 0;
      // Columns a month apart are between 28 and 31 days apart.
      const step = Math.max(stepFor(Math.max((max - min) / count, unit)), least);
      const values = valuesIn([min, max], step);
      if (format) return values.map((value) => ({ value, lines: [format(dateOf(value))] }));
      const [own, context] = layoutFor(step).map((options) => options && writer(options));
      const write = period === 'quarter' && context ? quarterOf : (own ?? writeDay);
      const contexts = values.map((value) => context?.(value));
      return values.map((value, i) => {
        const below = contexts[i];
        return { value, lines: below && below !== contexts[i - 1] ? [write(value), below] : [write(value)] };
      });
    },
    around: (value) => [value - DAY, value + DAY],
  };
}
