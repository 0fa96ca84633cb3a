import { monthOf, readSpan, spanOfMonths, today, type Span } from './days.js';
import { toRange } from './given.js';
import type { DateText, Surroundings } from './surroundings.js';
import { startOfWeek } from './weeks.js';

/** A range of your own. `value` is like `2025-03-01/2025-03-15`, or a function that is asked when the popup opens. */
export interface DateRangePreset {
  readonly label: string;
  readonly value: string | (() => string);
}

/** Built-in names such as `today`, `last-7-days` and `this-month`, and ranges of your own. */
export type DateRangePresets = string | readonly (string | DateRangePreset)[];

export interface Preset {
  readonly label: string;
  readonly span: Span;
}

type Period = 'week' | 'month' | 'quarter' | 'year';

const DAYS = ['yesterday', 'today', 'tomorrow'] as const;
const PERIODS = new Map<string, [label: DateText, period: Period, shift: number]>([
  ['last-week', ['lastWeek', 'week', -1]],
  ['this-week', ['thisWeek', 'week', 0]],
  ['next-week', ['comingWeek', 'week', 1]],
  ['last-month', ['lastMonth', 'month', -1]],
  ['this-month', ['thisMonth', 'month', 0]],
  ['next-month', ['comingMonth', 'month', 1]],
  ['last-quarter', ['lastQuarter', 'quarter', -1]],
  ['this-quarter', ['thisQuarter', 'quarter', 0]],
  ['next-quarter', ['comingQuarter', 'quarter', 1]],
  ['last-year', ['lastYear', 'year', -1]],
  ['this-year', ['thisYear', 'year', 0]],
  ['next-year', ['comingYear', 'year', 1]],
  ['month-to-date', ['monthToDate', 'month', 0]],
  ['quarter-to-date', ['quarterToDate', 'quarter', 0]],
  ['year-to-date', ['yearToDate', 'year', 0]],
]);
const USUAL = 'today yesterday last-7-days last-30-days this-month last-month year-to-date';

function spanOfPeriod(period: Period, shift: number, firstWeekday: number): Span {
  if (period === 'week') {
    const start = startOfWeek(today(), firstWeekday) + 7 * shift;
    return [start, start + 6];
  }
  const length = { month: 1, quarter: 3, year: 12 }[period];
  return spanOfMonths((Math.floor(monthOf(today()) / length) + shift) * length, length);
}

function builtIn(name: string, firstWeekday: number, { text, warn }: Surroundings): Preset | undefined {
  const now = today();
  const index = DAYS.findIndex((day) => day === name);
  if (index >= 0) return { label: text(DAYS[index]), span: [now + index - 1, now + index - 1] };
  const [, direction, digits] = /^(last|next)-([2-9]|[1-9]\d{1,3})-days$/.exec(name) ?? [];
  const count = Number(digits);
  if (direction === 'last') return { label: text('lastDays', { count }), span: [now - count + 1, now] };
  if (direction === 'next') return { label: text('nextDays', { count }), span: [now, now + count - 1] };
  const known = PERIODS.get(name);
  if (known) {
    const [start, end] = spanOfPeriod(known[1], known[2], firstWeekday);
    return { label: text(known[0]), span: [start, name.endsWith('-to-date') ? now : end] };
  }
  const names = [...DAYS, 'last-7-days', 'next-7-days', ...PERIODS.keys()].join(', ');
  warn(`"${name}" in presets is not one of ${names}.`);
  return undefined;
}

function own({ label, value }: DateRangePreset, { warn, error }: Surroundings): Preset | undefined {
  try {
    const span = readSpan(toRange(typeof value === 'function' ? value() : value));
    if (span) return { label, span };
    warn(`The preset "${label}" is left out. Write its value like 2025-03-01/2025-03-15.`);
  } catch (cause) {
    error(new Error(`The preset "${label}" failed. ${String(cause)}`, { cause }));
  }
  return undefined;
}

/** The ranges as of today. An attribute with no value gives the usual ones. */
export function resolvePresets(given: DateRangePresets, firstWeekday: number, around: Surroundings): Preset[] {
  const entries = typeof given === 'string' ? ((given.trim() || USUAL).match(/[^\s,]+/g) ?? []) : given;
  return entries.flatMap(
    (entry) => (typeof entry === 'string' ? builtIn(entry, firstWeekday, around) : own(entry, around)) ?? [],
  );
}
