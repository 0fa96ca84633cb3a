import { cached } from './cache.js';

export type Locale = string | undefined;

const numberFormats = new Map<string, Intl.NumberFormat>();
const dateFormats = new Map<string, Intl.DateTimeFormat>();

/** Intl's own messages often leave out the value at fault. */
function explained<T>(locale: Locale, options: object, make: () => T): T {
  try {
    return make();
  } catch (cause) {
    throw new RangeError(`Cannot use the locale "${locale ?? ''}" with ${JSON.stringify(options)}. ${String(cause)}`, {
      cause,
    });
  }
}

// An empty locale is the default one, as an empty `lang` attribute means that the language is not known.

export function numberFormat(locale: Locale, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const make = () => new Intl.NumberFormat(locale || undefined, options);
  return cached(numberFormats, [locale, options], () => explained(locale, options, make));
}

/** Gregorian and in UTC, unless `options` says otherwise. */
export function dateFormat(locale: Locale, given: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const options = { calendar: 'gregory', timeZone: 'UTC', ...given };
  const make = () => new Intl.DateTimeFormat(locale || undefined, options);
  return cached(dateFormats, [locale, options], () => explained(locale, options, make));
}

/** The locale's region, or the likeliest one for its language. */
export function regionOf(locale: Locale): string | undefined {
  const tag = locale || numberFormat(locale, {}).resolvedOptions().locale;
  return explained(locale, {}, () => new Intl.Locale(tag).maximize().region);
}

export function partOf(parts: { type: string; value: string }[], type: string): string {
  return parts.find((part) => part.type === type)?.value ?? '';
}

/** The first `Intl.NumberFormat` of a page takes tens of milliseconds to make, and these locales can often do without. */
export const hasAsciiNumbers = (locale: Locale): boolean => /^en(-(US|GB|AU|CA))?$/.test(locale ?? '');

/** Returns a function that respells ASCII digits, `-` and `.` in the locale's own symbols. */
export function localizer(locale: Locale): (ascii: string) => string {
  if (hasAsciiNumbers(locale)) return (ascii) => ascii;
  const sample = numberFormat(locale, { useGrouping: false }).format(-1234567890.5);
  const symbols = [...sample];
  // The minus sign can come with direction marks, so it is all that stands before the digits.
  const minus = symbols.splice(0, symbols.length - 12).join('');
  const changed = symbols[0] === '1' ? /[-.]/g : /[-.\d]/g;
  return (ascii) => ascii.replace(changed, (symbol) => symbols['1234567890.'.indexOf(symbol)] ?? minus);
}
