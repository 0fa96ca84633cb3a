import { DAY } from '../../../../engine/format/time-zone.js';
import { dateKindOf, dateToMillis } from '../../../../engine/values/date-kind.js';
import { toWallClock } from '../../../../engine/values/keep-date-kind.js';
import type { ListedValue, ValueRange } from '../column-filter.js';
import type { FilterField } from '../filter-field.js';
import { findUnit, spanAround } from '../text-span.js';

/** How a format gives neighbouring values one text. It is found by trying the format, so that any format will do. */
export interface Rounding {
  /** True where two values, in ascending order, are sure to show differently. It spares formatting them. */
  separates(a: unknown, b: unknown): boolean;
  /** Whether the format leaves out nothing of a value, so that the value itself can stand for its text. */
  showsWhole(value: unknown): boolean;
  /** One value that the view matches with all that show like this one, where there is such. */
  standIn?(value: unknown): ListedValue | undefined;
  /** All the values that show like this one. */
  rangeOf(value: unknown): ValueRange | undefined;
}

export function numberRounding<T>(field: FilterField<T>): Rounding {
  const text = (value: number): string => field.textOfValue(value);
  const { format } = field;
  const unit = format ? findUnit(text) : undefined;
  /** Its count of units, or NaN where floats are too coarse to tell or it lies near a tie. */
  const unitsIn = (value: unknown, tolerance: number): number => {
    const units = typeof value === 'number' && unit ? value / unit : NaN;
    return Math.abs(units) < 1e12 && Math.abs(units - Math.round(units)) < tolerance ? Math.round(units) : NaN;
  };
  return {
    separates(a, b) {
      if (format) return unitsIn(b, 0.499) > unitsIn(a, 0.499);
      return typeof a !== 'number' || typeof b !== 'number' || b - a > Math.abs(a) * 1e-13;
    },
    showsWhole: (value) => !format || !Number.isNaN(unitsIn(value, 1e-6)),
    rangeOf(value) {
      if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
      const span = spanAround(value, Math.max(unit ?? 0, Math.abs(value) * 1e-15, 1e-20), text, false);
      return span && { from: span[0], until: span[1] };
    },
  };
}

const BASE = '2001-02-03T01:01:01';
const HOUR = 3_600_000;

/**
 * Each differs from BASE in one thing, from the year down, and the first four fall on its weekday. Beside it is how far
 * apart two dates must be to show differently, where this is the least thing that the format shows.
 */
const PROBES: readonly (readonly [string, number])[] = [
  ['2029-02-03T01:01:01', 367 * DAY],
  ['2001-11-03T01:01:01', 93 * DAY],
  ['2001-03-03T01:01:01', 32 * DAY],
  ['2001-02-10T01:01:01', 8 * DAY],
  ['2001-02-04T01:01:01', DAY + 2 * HOUR],
  ['2001-02-03T13:01:01', 14 * HOUR],
  ['2001-02-03T02:01:01', 2 * HOUR],
  ['2001-02-03T01:02:01', 60_000],
  ['2001-02-03T01:01:02', 1000],
];
const DAY_PROBE = 4;

/** Undefined for a format whose texts come round again, as a weekday's or a time's do. */
export function dateRounding<T>(field: FilterField<T>): Rounding | undefined {
  const base = field.textOfValue(BASE);
  const shown = PROBES.map(([date]) => field.textOfValue(date) !== base);
  const least = shown.lastIndexOf(true);
  if (least < 0 || shown.slice(0, least).includes(false)) return undefined;
  const millisOf = (value: unknown): number => (typeof value === 'number' ? value : dateToMillis(value));
  const isDay = (value: unknown): boolean => least >= DAY_PROBE && typeof value === 'string' && value.length === 10;
  return {
    separates: (a, b) => (isDay(a) && isDay(b)) || millisOf(b) - millisOf(a) >= PROBES[least][1],
    showsWhole: isDay,
    standIn(value) {
      const isDate = (value instanceof Date || typeof value === 'string') && dateKindOf(value);
      const isLocal = isDate && (isDate !== 'instant' || !field.timeZone);
      return least === DAY_PROBE && isLocal ? toWallClock(value).slice(0, 10) : undefined;
    },
    rangeOf(value) {
      const kind = dateKindOf(value);
      if (!kind && typeof value !== 'number') return undefined;
      const scale = kind === 'calendar' ? DAY : 1;
      const valueAt = (at: number): number | string => {
        // A date that is out of range gives no JSON.
        const text = new Date(at * scale).toJSON() ?? '';
        return !kind ? at : text.slice(0, kind === 'calendar' ? 10 : kind === 'instant' ? undefined : -1);
      };
      const span = spanAround(Math.floor(millisOf(value) / scale), 1, (at) => field.textOfValue(valueAt(at)), true);
      const [from, until] = span?.map(valueAt) ?? [];
      return span && (!kind || (dateKindOf(from) && dateKindOf(until))) ? { from, until } : undefined;
    },
  };
}
