import { cached } from './cache.js';

export type Locale = string | undefined;

const numberFormats = new Map<string, Intl.NumberFormat>();
const dateFormats = new Map<string, Intl.DateTimeFormat>();

function construct<T, O>(
  cache: Map<string, T>,
  Format: new (locale: Locale, options: O) => T,
  locale: Locale,
  options: O,
) {
  return cached(cache, [locale, options], () => {
    try {
      // An empty `lang` attribute means that the language is not known.
      return new Format(locale || undefined, options);
    } catch (cause) {
      // Intl's own messages often leave out the value at fault.
      throw new RangeError(
        `Cannot use the locale "${locale ?? ''}" with ${JSON.stringify(options)}. ${String(cause)}`,
        { cause },
      );
    }
  });
}

export function numberFormat(locale: Locale, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return construct(numberFormats, Intl.NumberFormat, locale, options);
}

/** Gregorian and in UTC, unless `options` says otherwise. */
export function dateFormat(locale: Locale, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return construct(dateFormats, Intl.DateTimeFormat, locale, { calendar: 'gregory', timeZone: 'UTC', ...options });
}

export function partOf(parts: { type: string; value: string }[], type: string): string {
  return parts.find((part) => part.type === type)?.value ?? '';
}

/** Returns a function that respells ASCII digits, `-` and `.` in the locale's own symbols. */
export function localizer(locale: Locale): (ascii: string) => string {
  const sample = numberFormat(locale, { useGrouping: false }).format(-1234567890.5);
  if (sample === '-1234567890.5') return (ascii) => ascii;
  const symbols = [...sample];
  // The minus sign can come with direction marks, so it is all that stands before the digits.
  const minus = symbols.splice(0, symbols.length - 12).join('');
  const changed = symbols[0] === '1' ? /[-.]/g : /[-.\d]/g;
  return (ascii) => ascii.replace(changed, (symbol) => symbols['1234567890.'.indexOf(symbol)] ?? minus);
}
