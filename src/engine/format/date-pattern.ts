import { dateFormat, localizer, partOf, type Locale } from './intl.js';
import type { Token } from './spec.js';
import { DAY } from './time-zone.js';

/** Writes a wall time. Only an instant has an `offset` from UTC. */
export type DateWriter = (wall: Date, offset?: number) => string;

/** The number that each pattern letter stands for. */
export const FIELDS: Record<string, (wall: Date) => number> = {
  y: (wall) => wall.getUTCFullYear(),
  g: (wall) => Number(wall.getUTCFullYear() > 0),
  Q: (wall) => Math.floor(wall.getUTCMonth() / 3) + 1,
  M: (wall) => wall.getUTCMonth() + 1,
  d: (wall) => wall.getUTCDate(),
  w: (wall) => wall.getUTCDay(),
  H: (wall) => wall.getUTCHours(),
  h: (wall) => wall.getUTCHours() % 12 || 12,
  m: (wall) => wall.getUTCMinutes(),
  s: (wall) => wall.getUTCSeconds(),
};

export function pad(value: number, width: number): string {
  return value < 0 ? `-${pad(-value, width)}` : String(value).padStart(width, '0');
}

/** Many languages inflect a month's name when a day stands beside it. A few shorten it to a bare number. */
export function monthName(locale: Locale, month: 'long' | 'short', withDay: boolean, wall: Date | number): string {
  const inflected = withDay ? partOf(dateFormat(locale, { month, day: 'numeric' }).formatToParts(wall), 'month') : '';
  const name = /\p{L}/u.test(inflected) ? inflected : dateFormat(locale, { month }).format(wall);
  return month === 'long' || /\p{L}/u.test(name) ? name : monthName(locale, 'long', withDay, wall);
}

export function periodName(locale: Locale, wall: Date | number): string {
  const parts = dateFormat(locale, { hour: 'numeric', hourCycle: 'h12' }).formatToParts(wall);
  return partOf(parts, 'dayPeriod') || periodName('en', wall);
}

/** The first letter of AM or PM, where that tells them apart. */
export function periodInitial(locale: Locale, wall: Date | number): string {
  const name = periodName(locale, wall);
  const [initial] = name;
  const other = periodName(locale, +wall + DAY / 2);
  return /\d/.test(initial) || other.toLowerCase().startsWith(initial.toLowerCase()) ? name : initial;
}

function byField(letter: string, write: (wall: Date) => string): DateWriter {
  const texts: string[] = [];
  return (wall) => (texts[FIELDS[letter](wall)] ??= write(wall));
}

function writeOffset(offset: number, width: number): string {
  const time = new Date(Math.abs(offset));
  const minutes = width > 2 ? `:${time.toISOString().slice(14, offset % 6e4 ? 19 : 16)}` : '';
  return (offset < 0 ? '-' : '+') + pad(time.getUTCHours(), Math.min(width, 2)) + minutes;
}

export function patternWriter(tokens: Token[], locale: Locale, invariant?: boolean): DateWriter {
  const localize = invariant ? String : localizer(locale);
  const withDay = tokens.some(({ letter, text }) => letter === 'd' && text.length < 3);

  const writers = tokens.map(({ letter, text }): DateWriter => {
    const width = text.length;
    const length = width > 3 ? 'long' : 'short';
    if (!letter) return () => text;
    if (letter === 'z') return (_, offset) => (offset === undefined ? '' : writeOffset(offset, width));
    if (letter === 'K') return (_, offset) => (offset === undefined ? '' : offset ? writeOffset(offset, 3) : 'Z');
    if (letter === 'f') return (wall) => localize(pad(wall.getUTCMilliseconds(), 3).padEnd(width, '0').slice(0, width));
    if (letter === 'y') return (wall) => localize(pad(FIELDS.y(wall) % (width > 2 ? Infinity : 100), width));
    if (letter === 't') return byField('H', (wall) => (width > 1 ? periodName : periodInitial)(locale, wall));
    if (letter === 'd' && width > 2)
      return byField('w', (wall) => dateFormat(locale, { weekday: length }).format(wall));
    return byField(letter, (wall) => {
      if (letter === 'g') return partOf(dateFormat(locale, { era: length }).formatToParts(wall), 'era');
      if (letter === 'M' && width > 2) return monthName(locale, length, withDay, wall);
      if (letter === 'Q' && width > 2) return `Q${localize(pad(FIELDS.Q(wall), 1))}`;
      return localize(pad(FIELDS[letter](wall), Math.min(width, 2)));
    });
  });

  // A value with no zone leaves the space before `z` behind.
  return (wall, offset) => writers.reduce((text, write) => text + write(wall, offset), '').trimEnd();
}
