import { format } from '../../../engine/format/format.js';
import { createParser } from '../../../engine/format/parse.js';
import { readSpec } from '../../../engine/format/spec.js';
import { DAY } from '../../../engine/format/time-zone.js';
import { dateKindOf, dateToMillis } from '../../../engine/values/date-kind.js';
import { keepDateKind, toWallClock } from '../../../engine/values/keep-date-kind.js';
import type { Spelling, TypeEntry } from './type-entry.js';

export const isDate = (value: unknown): value is Date | string => !!dateKindOf(value);

/** A date column may hold milliseconds since 1970. */
export const asDate = (value: unknown): unknown => (typeof value === 'number' ? new Date(value) : value);

/** What to edit in place of a standard format that is wordy or leaves something out. */
const EDIT_FORMATS = new Map<unknown, string[]>([
  ...[...'DMYmy'].map((letter): [string, string[]] => [letter, ['d']]),
  ...[...'fFg'].map((letter): [string, string[]] => [letter, ['g', 'G']]),
  ['t', ['t', 'T']],
]);

/** The same time of day on another day. */
function onDay(before: Date, day: string): Date {
  const [year, month, date] = [+day.slice(0, 4), +day.slice(5, 7) - 1, +day.slice(8)];
  if (before.getDate() === date && before.getMonth() === month && before.getFullYear() === year) return before;
  const moved = new Date(+before);
  moved.setFullYear(year, month, date);
  return moved;
}

const roughMillis = (date: unknown): number => (typeof date === 'string' ? Date.parse(date) : Number(date));

export class DateEntry implements TypeEntry {
  readonly timeZone: string | undefined;
  readonly #spelling: Spelling;
  readonly #showsDays: boolean;
  readonly #parse: (text: string) => Date | string | null | undefined;

  constructor(spelling: Spelling) {
    const { intl, pattern, standardDate } = readSpec(spelling.format);
    const has = (field: RegExp): boolean => !!pattern?.some(({ letter, text }) => letter && field.test(text));
    this.#showsDays = pattern
      ? [/^yyyy$/, /^M/, /^dd?$/].every(has)
      : !intl && (!standardDate || !!standardDate.dateStyle);
    this.#spelling = spelling;
    this.timeZone = (typeof spelling.format === 'object' && spelling.format.timeZone) || spelling.timeZone;
    this.#parse = createParser('date', spelling);
  }

  get example(): string {
    return this.write(`${new Date().getFullYear()}-12-31`, '');
  }

  read(text: string, before: unknown, like: unknown): unknown {
    const date = this.#parse(text);
    if (!date) return date;
    // The parser puts a time with no day on the first day of 1970.
    const isIn1970 = typeof date === 'string' ? date.startsWith('1970') : Math.abs(+date) < 2 * DAY;
    if (!isIn1970 || text.includes('70')) return this.store(date, before, like);
    const old = asDate(before);
    const wall = toWallClock(date, this.timeZone);
    if (!wall.startsWith('1970-01-01T')) return this.store(date, before, like);
    if (dateKindOf(like) === 'calendar') return undefined;
    return this.store(isDate(old) ? toWallClock(old, this.timeZone).slice(0, 10) + wall.slice(10) : date, before, like);
  }

  looksOther(value: unknown, before: unknown): boolean {
    return this.#showsDays && Math.abs(roughMillis(value) - roughMillis(before)) > 2 * DAY;
  }

  /** Gives a date the kind that its column has. A day alone keeps the cell's time of day. */
  store(date: Date | string, before: unknown, like: unknown): unknown {
    const { timeZone } = this;
    // A day over a day, or over a Date on this machine's clock, is most of what a paste holds.
    if (typeof date === 'string' && date.length === 10) {
      if (typeof like === 'string' && like.length === 10) return date;
      if (before instanceof Date && !timeZone && !Number.isNaN(+before)) return onDay(before, date);
    }
    if (dateKindOf(like) === 'calendar') return toWallClock(date, timeZone).slice(0, 10);
    const kept = keepDateKind(date, asDate(before), asDate(like), timeZone);
    return typeof like === 'number' ? dateToMillis(kept) : kept;
  }

  write(value: unknown, shown: string): string {
    const date = asDate(value);
    if (!isDate(date)) return shown;
    const spelling = this.#spelling;
    const wall = toWallClock(date, this.timeZone);
    const readsBack = (text: string): boolean => {
      const read = asDate(this.read(text, value, value));
      return isDate(read) && toWallClock(read, this.timeZone) === wall;
    };
    const texts = (EDIT_FORMATS.get(spelling.format) ?? [spelling.format]).map((each) => format(date, each, spelling));
    return [...texts, wall.replace('T', ' ')].find(readsBack) ?? wall;
  }
}
