import { cached } from '../../../../engine/format/cache.js';
import { dateFormat, type Locale } from '../../../../engine/format/intl.js';
import { stepOf } from './date-series.js';

/** A text that is one of a sequence, such as a weekday or `Item 7`. */
export interface Counted {
  /** The same for texts of one sequence. */
  readonly family: string;
  readonly count: number;
  /** How many there are before they come round again. */
  readonly cycle?: number;
  write(count: number): string;
}

const lists = new Map<string, string[][]>();

/** The locale's names of weekdays and months, long and short, and then the English ones. */
function nameLists(locale: Locale): string[][] {
  const list = (tag: Locale, options: Intl.DateTimeFormatOptions): string[] =>
    Array.from({ length: options.month ? 12 : 7 }, (_, index) =>
      dateFormat(tag, options).format(options.month ? Date.UTC(2001, index) : Date.UTC(2001, 0, 1 + index)),
    );
  const lengths = ['long', 'short'] as const;
  return cached(lists, [locale], () =>
    [locale, 'en-US'].flatMap((tag) =>
      lengths.flatMap((length) => [list(tag, { weekday: length }), list(tag, { month: length })]),
    ),
  );
}

function asNames(text: string, locale: Locale): Counted[] {
  const tag = locale || undefined;
  const loosen = (name: string): string => name.toLocaleLowerCase(tag).replace(/\.$/, '');
  const [lower, upper] = [text.toLocaleLowerCase(tag), text.toLocaleUpperCase(tag)];
  const wanted = loosen(text);
  return nameLists(locale).flatMap((names, family) => {
    const count = names.findIndex((name) => loosen(name) === wanted);
    if (count < 0) return [];
    const dropsDot = names[count].endsWith('.') && !text.endsWith('.');
    const write = (index: number): string => {
      const name = dropsDot ? names[index].replace(/\.$/, '') : names[index];
      if (text === upper) return name.toLocaleUpperCase(tag);
      return text === lower ? name.toLocaleLowerCase(tag) : name[0].toLocaleUpperCase(tag) + name.slice(1);
    };
    return [{ family: `names ${family}`, count, cycle: names.length, write }];
  });
}

/** The ways in which a text can be counted on. `May` is both a long name and a short one. */
export function waysToCount(text: string, locale: Locale): Counted[] {
  const names = text.length < 30 ? asNames(text, locale) : [];
  const digits = /(?<!\d)\d{1,15}$/.exec(text.slice(-16))?.[0];
  if (names.length || !digits) return names;
  const stem = text.slice(0, -digits.length);
  const family = `stem ${stem}`;
  const count = Number(digits);
  if (/^(q|qtr|quarter) ?$/i.test(stem) && /^[1-4]$/.test(digits)) {
    return [{ family, count: count - 1, cycle: 4, write: (index) => stem + (index + 1) }];
  }
  const width = digits.startsWith('0') ? digits.length : 0;
  return [{ family, count, write: (number) => stem + String(Math.abs(number)).padStart(width, '0') }];
}

/** Continues texts of one family that are evenly spaced. */
export function textSeries(seeds: readonly Counted[][]): ((position: number) => string) | undefined {
  for (const { family, count, cycle, write } of seeds[0]) {
    const counts = seeds.map((ways) => ways.find((way) => way.family === family)?.count ?? NaN);
    const wrap = (number: number): number => (cycle ? ((number % cycle) + cycle) % cycle : number);
    const step = seeds.length === 1 ? 1 : cycle ? wrap(counts[1] - count) : (stepOf(counts) ?? NaN);
    if (counts.every((each, index) => each === wrap(count + index * step)))
      return (position) => write(wrap(count + position * step));
  }
  return undefined;
}
