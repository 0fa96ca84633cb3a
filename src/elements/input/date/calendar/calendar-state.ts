import { clamp } from '../../../../ui/scroll/search.js';
import type { DateRules } from '../values/date-rules.js';
import {
  addMonths,
  FIRST_DAY,
  isoOfDay,
  isoOfMonth,
  isoOfSpan,
  LAST_DAY,
  modulo,
  monthOf,
  spanOfMonths,
  today,
  yearOf,
  type Day,
  type Month,
  type Span,
} from '../values/days.js';
import { weekdayOf } from '../values/weeks.js';

export const LEVELS = ['day', 'month', 'year'] as const;

/** What a calendar's cells are. */
export type CalendarLevel = (typeof LEVELS)[number];

export type CalendarSelectionMode = 'day' | 'month' | 'range';

/** An element's settings, made valid. */
export interface CalendarSetup {
  readonly mode: CalendarSelectionMode;
  readonly firstWeekday: number;
  readonly monthCount: number;
  readonly selected?: Span;
}

/** The shape of a page of months or years, and how many months one of its cells is. */
export const PAGES = {
  month: { columns: 3, cells: 12, months: 1 },
  year: { columns: 4, cells: 20, months: 12 },
};

/** Where a calendar is and what is half chosen in it, with no DOM. */
export class CalendarState {
  /** One end of a range that is being made, and the days that the other can be. */
  anchor?: { readonly day: Day; readonly reach: Span };
  /** The day under the pointer, until a key is pressed. */
  hovered?: Day;
  readonly #rules: DateRules;
  readonly #setup: () => CalendarSetup;
  #level: CalendarLevel = 'day';
  #cursor: Day = today();
  #firstMonth: Month = monthOf(this.#cursor);

  constructor(rules: DateRules, setup: () => CalendarSetup) {
    this.#rules = rules;
    this.#setup = setup;
  }

  /** The level at which a choice makes the value. */
  get baseLevel(): CalendarLevel {
    return this.#setup().mode === 'month' ? 'month' : 'day';
  }

  get level(): CalendarLevel {
    return this.#level === 'day' ? this.baseLevel : this.#level;
  }

  set level(level: CalendarLevel) {
    this.#level = level;
  }

  /** The day that the keys move. It is always within the limits, and in sight. */
  get cursor(): Day {
    return clamp(this.#cursor, ...this.#rules.limits);
  }

  /** The days of the cell that holds the cursor. */
  get cursorCell(): Span {
    const { level, cursor } = this;
    if (level === 'day') return [cursor, cursor];
    return level === 'month' ? spanOfMonths(monthOf(cursor)) : spanOfMonths(yearOf(cursor) * 12, 12);
  }

  get firstMonth(): Month {
    const extra = this.#setup().monthCount - 1;
    const [first, last] = this.#rules.limits.map(monthOf);
    const month = monthOf(this.cursor);
    const wanted = clamp(clamp(this.#firstMonth, first, last - extra), month - extra, month);
    return clamp(wanted, monthOf(FIRST_DAY), monthOf(LAST_DAY) - extra);
  }

  /** The months in sight. */
  get page(): { first: Month; count: number } {
    const { level } = this;
    if (level === 'day') return { first: this.firstMonth, count: this.#setup().monthCount };
    const count = PAGES[level].cells * PAGES[level].months;
    return { first: Math.floor(monthOf(this.cursor) / count) * count, count };
  }

  /** The range that would be made now. */
  get preview(): Span | undefined {
    if (!this.anchor) return undefined;
    const { day, reach } = this.anchor;
    const other = clamp(this.hovered ?? this.cursor, ...reach);
    return [Math.min(day, other), Math.max(day, other)];
  }

  /** Moves the cursor, and turns the page no further than it must. */
  moveTo(day: Day): void {
    this.#firstMonth = this.firstMonth;
    this.#cursor = clamp(day, ...this.#rules.limits);
    this.hovered = undefined;
  }

  /** Puts a day's month first. */
  show(day: Day): void {
    this.#cursor = day;
    this.#firstMonth = monthOf(day);
  }

  canTurn(direction: number): boolean {
    const { first, count } = this.page;
    const [start, end] = spanOfMonths(first, count);
    const [min, max] = this.#rules.limits;
    return direction < 0 ? start > min : end < max;
  }

  /** Turns by a month, a year or a page of years, as the level has it. */
  turn(direction: number): void {
    const months = direction * (this.level === 'day' ? 1 : this.page.count);
    const firstMonth = this.firstMonth + months;
    this.moveTo(addMonths(this.cursor, months));
    this.#firstMonth = firstMonth;
  }

  /** Returns whether the key is one that moves. Left and right are as in text that runs left to right. */
  moveByKey(key: string, isShifted: boolean): boolean {
    const { level, cursor } = this;
    if (key === 'PageUp' || key === 'PageDown') {
      this.turn((key === 'PageUp' ? -1 : 1) * (!isShifted ? 1 : level === 'day' ? 12 : 10));
      return true;
    }
    const columns = level === 'day' ? 7 : PAGES[level].columns;
    const index = { day: weekdayOf(cursor) - this.#setup().firstWeekday, month: monthOf(cursor), year: yearOf(cursor) };
    const column = modulo(index[level], columns);
    const cells = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      Home: -column,
      End: columns - 1 - column,
    }[key];
    if (cells === undefined) return false;
    this.moveTo(level === 'day' ? cursor + cells : addMonths(cursor, cells * PAGES[level].months));
    return true;
  }

  /** Whether a cell of this level can be chosen. */
  allows(span: Span): boolean {
    if (this.level !== this.baseLevel) return this.#rules.overlaps(span);
    const reach = this.anchor?.reach;
    return (!reach || (span[0] >= reach[0] && span[1] <= reach[1])) && this.#rules.allowsAny(span);
  }

  /** Chooses a cell, and returns the value if that makes one. */
  choose(span: Span, canEdit: boolean): string | undefined {
    const { level, anchor } = this;
    if (!this.allows(span)) return undefined;
    this.moveInto(span);
    if (level !== this.baseLevel) {
      this.level = level === 'year' ? 'month' : 'day';
      this.show(this.cursor);
      return undefined;
    }
    if (!canEdit) return undefined;
    const [day] = span;
    const { mode } = this.#setup();
    if (mode !== 'range') return mode === 'month' ? isoOfMonth(monthOf(day)) : isoOfDay(day);
    this.anchor = anchor ? undefined : { day, reach: this.#rules.reachFrom(day) };
    return anchor && isoOfSpan([Math.min(day, anchor.day), Math.max(day, anchor.day)]);
  }

  /** Moves to a cell, keeping the day of the month and the month where the cell leaves them open. */
  moveInto([start]: Span): void {
    const { level, cursor } = this;
    if (level === 'day') return this.moveTo(start);
    const months = level === 'month' ? monthOf(start) - monthOf(cursor) : 12 * (yearOf(start) - yearOf(cursor));
    this.moveTo(addMonths(cursor, months));
  }
}
