import { cached } from './cache.js';
import { monthName, periodInitial, periodName } from './date-pattern.js';
import type { Fold } from './fold.js';
import { dateFormat, partOf, type Locale } from './intl.js';

export interface Names {
  /** Folded, and with no final dot. */
  spellings: Set<string>;
  /** The months (0 to 11) or hours (0 to 23) that a name can stand for, by its `nameKey`. */
  meanings: Map<string, number[]>;
}

export type DateNames = Record<'month' | 'weekday' | 'dayPeriod' | 'era', Names>;

type Length = 'long' | 'short';
type Namer = (wall: number) => string;

const lists = new Map<string, string[][]>();

/** People leave out the dots and spaces of abbreviations, or add them. */
export function nameKey(name: string): string {
  return name.replace(/[. ]/g, '');
}

/** The names that a date may hold: those of the `own` formats, then of the locale and its `usual` ones, then English. */
export function dateNames(
  locale: Locale,
  fold: Fold,
  own: Intl.DateTimeFormat[],
  usual: Intl.DateTimeFormat[],
): DateNames {
  function collect(type: string, count: number, namers: (locale: Locale, length: Length) => Namer[]): Names {
    const namerOf = (intl: Intl.DateTimeFormat) => (wall: number) => partOf(intl.formatToParts(wall), type);
    // One step changes the month, or else the weekday and the hour, by one.
    const list = (namer: Namer) =>
      Array.from({ length: count }, (_, index) =>
        fold(namer(Date.UTC(2001, type === 'month' ? index : 0, 1 + index, index))).replace(/\.$/, ''),
      );
    // British English has Sept, and Canadian English has a.m.
    const general = () =>
      [locale, 'en', 'en-GB', 'en-CA'].flatMap((tag) => [...namers(tag, 'long'), ...namers(tag, 'short')]);
    const shared = cached(lists, [locale, type], () => [...usual.map(namerOf), ...general()].map(list));

    const spellings = new Set<string>();
    const meanings = new Map<string, number[]>();
    for (const each of [...own.map(namerOf).map(list), ...shared]) {
      // A month's name keeps its first meaning. A word for a time of day can cover more hours in another format.
      const settled = new Set(type === 'month' ? meanings.keys() : []);
      each.forEach((name, index) => {
        const key = nameKey(name);
        if (!/\D/.test(key)) return;
        spellings.add(name);
        if (!settled.has(key)) meanings.set(key, [...(meanings.get(key) ?? []), index]);
      });
    }
    return { spellings, meanings };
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
