import type { Problem } from '../../../../ui/form/form-control.js';
import { FIRST_DAY, isoOfDay, LAST_DAY, readDay, readSpan, type Day, type Span } from './days.js';
import { toDateOrMonth } from './given.js';
import { limitMessage, readSetting, type Surroundings } from './surroundings.js';
import { readWeekday, weekdayOf } from './weeks.js';

/**
 * Dates that cannot be chosen: a function of an ISO date, or a list of weekdays (`sat`), dates (`2025-12-24`), months
 * (`2025-08`), spans (`2025-08-04/2025-08-15`) and days of every year (`--12-25`).
 */
export type DisabledDates = string | readonly string[] | ((date: string) => boolean);

export interface DateSettings {
  readonly min?: string;
  readonly max?: string;
  readonly disabledDates?: DisabledDates | null;
  readonly contiguous?: boolean;
}

type Test = (day: Day) => boolean;

/** Every day of a contiguous range is asked about, so its length has a limit. */
const LONGEST_CONTIGUOUS = 3660;

/** Which days an element allows. */
export class DateRules {
  readonly #settings: DateSettings;
  readonly #around: Surroundings;
  readonly #limitDate: (limit?: string) => string | undefined;
  #compiled?: { readonly source: DisabledDates; readonly test: Test };

  constructor(settings: DateSettings, around: Surroundings, limitDate = (limit?: string) => limit) {
    this.#limitDate = limitDate;
    this.#settings = settings;
    this.#around = around;
  }

  /** The first and the last day allowed. They are reversed where `min` is after `max`, and allow nothing. */
  get limits(): Span {
    return [this.#limit('min')?.[0] ?? FIRST_DAY, this.#limit('max')?.[1] ?? LAST_DAY];
  }

  isDisabled(day: Day): boolean {
    const source = this.#settings.disabledDates;
    if (!source) return false;
    if (this.#compiled?.source !== source) {
      this.#compiled = { source, test: typeof source === 'function' ? this.#guard(source) : this.#compile(source) };
    }
    return this.#compiled.test(day);
  }

  /** Whether any of the days is within the limits. */
  overlaps([start, end]: Span): boolean {
    const [first, last] = this.limits;
    return Math.max(start, first) <= Math.min(end, last);
  }

  /** Whether any of the days can be chosen. */
  allowsAny([start, end]: Span): boolean {
    const [first, last] = this.limits;
    for (let day = Math.max(start, first); day <= Math.min(end, last); day++) if (!this.isDisabled(day)) return true;
    return false;
  }

  /** The days that a range can stretch to from one end. */
  reachFrom(anchor: Day): Span {
    const [first, last] = this.limits;
    if (!this.#settings.contiguous) return [first, last];
    const walk = (step: number, limit: Day): Day => {
      let day = anchor;
      while (day !== limit && Math.abs(day - anchor) < LONGEST_CONTIGUOUS - 1 && !this.isDisabled(day + step))
        day += step;
      return day;
    };
    return [walk(-1, first), walk(1, last)];
  }

  /** What is wrong with a date, a month or a range. `write` shows a day to the user. */
  findProblem(value: string, write: (day: Day) => string): Problem | undefined {
    const span = readSpan(value);
    if (!span) return undefined;
    const [start, end] = span;
    const [first, last] = this.limits;
    const isMonth = value.length < 10;
    const isEarly = (isMonth ? end : start) < first;
    if (isEarly || (isMonth ? start : end) > last) {
      const message = limitMessage(
        this.#around,
        first > FIRST_DAY ? write(first) : '',
        last < LAST_DAY ? write(last) : '',
      );
      return { flag: isEarly ? 'rangeUnderflow' : 'rangeOverflow', message };
    }
    if (isMonth) return this.allowsAny(span) ? undefined : this.#unavailable(write(start));
    const disabled = span.find((day) => this.isDisabled(day));
    if (disabled !== undefined) return this.#unavailable(write(disabled));
    if (!this.#settings.contiguous) return undefined;
    if (end - start >= LONGEST_CONTIGUOUS) {
      return { flag: 'tooLong', message: this.#around.text('datesTooMany', { count: LONGEST_CONTIGUOUS }) };
    }
    for (let day = start; day < end; day++) if (this.isDisabled(day)) return this.#unavailable(write(day));
    return undefined;
  }

  /** HTML has no flag of its own for this. A step is its nearest idea: a value within the limits that is left out. */
  #unavailable(date: string): Problem {
    return { flag: 'stepMismatch', message: this.#around.text('dateUnavailable', { date }) };
  }

  #limit(name: 'min' | 'max'): Span | undefined {
    return readSetting(
      this.#around,
      name,
      this.#limitDate(this.#settings[name]),
      (given) => readSpan(toDateOrMonth(given)),
      '2025-03-15',
    );
  }

  #guard(isDisabled: (date: string) => boolean): Test {
    let hasFailed = false;
    return (day) => {
      try {
        return !!isDisabled(isoOfDay(day));
      } catch (cause) {
        const error = new Error(`disabledDates failed for ${isoOfDay(day)}. ${String(cause)}`, { cause });
        // A listener may change the element, which is in the middle of drawing or validating.
        if (!hasFailed) queueMicrotask(() => this.#around.error(error));
        hasFailed = true;
        return true;
      }
    };
  }

  #compile(list: string | readonly string[]): Test {
    const entries = Array.isArray(list)
      ? list.map((entry: unknown) => toDateOrMonth(entry) || entry).join()
      : String(list);
    const weekdays = new Set<number>();
    const yearly = new Set<string>();
    const days = new Set<Day>();
    const spans: Span[] = [];
    for (const entry of entries.match(/[^\s,]+/g) ?? []) {
      const span = readSpan(entry);
      if (span && span[0] === span[1]) days.add(span[0]);
      else if (span) spans.push(span);
      else if (readWeekday(entry) >= 0) weekdays.add(readWeekday(entry));
      else if (entry.startsWith('--') && readDay(`2000${entry.slice(1)}`)) yearly.add(entry.slice(2));
      else {
        this.#around.warn(
          `"${entry}" in disabled-dates is ignored. Write it like sat, 2025-12-24, 2025-08-04/2025-08-15 or --12-25.`,
        );
      }
    }
    return (day) =>
      days.has(day) ||
      weekdays.has(weekdayOf(day)) ||
      spans.some(([start, end]) => day >= start && day <= end) ||
      (yearly.size > 0 && yearly.has(isoOfDay(day).slice(5)));
  }
}
