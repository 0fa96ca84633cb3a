import { monthName, periodInitial, periodName } from './date-pattern.js';
import type { Fold } from './fold.js';
import { dateFormat, partOf, type Locale } from './intl.js';

/** Folded names, each with the months (0 to 11) or hours (0 to 23) that it can stand for. */
export type Names = Map<string, number[]>;

export interface DateNames {
  month: Names;
  weekday: Names;
  dayPeriod: Names;
  era: Names;
}

type Namer = (wall: number) => string;

/** The names that a date may hold: those that the `own` formats write, then the locale's, then English ones. */
export function dateNames(locale: Locale, fold: Fold, own: Intl.DateTimeFormat[]): DateNames {
  function collect(type: string, count: number, namers: (locale: Locale, length: 'long' | 'short') => Namer[]): Names {
    const names: Names = new Map();
    const all = [
      ...own.map(
        (intl): Namer =>
          (wall) =>
            partOf(intl.formatToParts(wall), type),
      ),
      // British English has Sept.
      ...[locale, 'en', 'en-GB'].flatMap((tag) => [...namers(tag, 'long'), ...namers(tag, 'short')]),
    ];
    for (const namer of all) {
      const earlier = new Set(names.keys());
      for (let index = 0; index < count; index++) {
        // One step changes the month, the weekday and the hour by one each.
        const wall = Date.UTC(2001, type === 'month' ? index : 0, 1 + index, index);
        const name = nameKey(fold(namer(wall)));
        if (/\D/.test(name) && !earlier.has(name)) names.set(name, [...(names.get(name) ?? []), index]);
      }
    }
    return names;
  }

  return {
    month: collect('month', 12, (tag, length) =>
      [true, false].map((withDay) => (wall) => monthName(tag, length, withDay, wall)),
    ),
    weekday: collect('weekday', 7, (tag, weekday) => [dateFormat(tag, { weekday }).format]),
    dayPeriod: collect('dayPeriod', 24, (tag, length) => [
      (wall) => (length === 'long' ? periodName : periodInitial)(tag, wall),
    ]),
    era: collect('era', 1, (tag, era) => [(wall) => partOf(dateFormat(tag, { era }).formatToParts(wall), 'era')]),
  };
}

/** People leave out the dots and spaces of abbreviations, or add them. */
export function nameKey(name: string): string {
  return name.replace(/[. ]/g, '');
}
