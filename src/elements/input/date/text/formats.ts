import { format as write, type FormatSpec } from '../../../../engine/format/index.js';
import { readSpec } from '../../../../engine/format/spec.js';
import type { Surroundings } from '../values/surroundings.js';
import { hasNumericMonth } from './placeholder.js';

/** The format that an element was given, if dates can be written in it. Values have no zone, so it keeps none. */
export function usableFormat(
  given: FormatSpec | null | undefined,
  { locale, warn }: Surroundings,
): FormatSpec | undefined {
  if (!given) return undefined;
  const format = typeof given === 'string' ? given : { ...given, timeZone: undefined };
  try {
    const { intl, pattern, standardDate } = readSpec(format);
    write('2001-11-22T13:44', format, locale());
    if (intl ?? pattern ?? standardDate) return format;
    warn(`format="${String(given)}" is for numbers. Use one such as d, D, t, g or dd/MM/yyyy.`);
  } catch (error) {
    warn(error instanceof Error ? error.message : String(error));
  }
  return undefined;
}

/**
 * The formats to try, in order, for a value that `format` does not show in full. The `usual` ones are left out where
 * they might put the day and the month the other way round.
 */
export function fullerFormats(format: FormatSpec, usual: readonly FormatSpec[], locale?: string): FormatSpec[] {
  if (typeof format !== 'string' || !readSpec(format).pattern) return [format, ...usual];
  const withYear = format.replace(/(?<!y)yy(?!y)/, 'yyyy');
  const withSeconds = withYear.replace(/:mm(?!:)/, ':mm:ss');
  return [format, withYear, withSeconds, ...(hasNumericMonth(format, locale) ? [] : usual)];
}

/** The formats of the date alone and of the time alone, out of one for both. */
export function halvesOf(format: FormatSpec): { date: string; time: string } {
  const tokens = readSpec(format).pattern ?? [];
  const stretch = (letters: RegExp): string | undefined => {
    const isOurs = tokens.map(({ letter }) => letters.test(letter));
    const own = tokens.slice(isOurs.indexOf(true), isOurs.lastIndexOf(true) + 1);
    const pattern = own.map(({ letter, text }) => (letter ? text : text.replace(/./gsu, '\\$&'))).join('');
    return pattern ? `%${pattern}` : undefined;
  };
  const hasBothHalvesOfDay = tokens.some(({ letter }) => letter === 'H' || letter === 't');
  return {
    date: stretch(/[yMd]/)?.replace(/(?<!y)yy(?!y)/, 'yyyy') ?? 'd',
    time: (hasBothHalvesOfDay && stretch(/[Hhmst]/)) || 't',
  };
}
