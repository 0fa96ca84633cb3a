import { dateToMillis } from '../values/date-kind.js';
import { cached } from './cache.js';
import { createDateFormatter } from './date-format.js';
import { createNumberFormatter } from './number-format.js';
import type { FormatOptions, FormatSpec, Formatter } from './options.js';
import { readSpec } from './spec.js';

const formatters = new Map<string, Formatter>();

function describe(value: NonNullable<unknown>): string {
  try {
    return value.toString && value.toString !== Object.prototype.toString ? String(value) : JSON.stringify(value);
  } catch {
    // It refers to itself, or cannot be turned into text.
    return '{…}';
  }
}

/**
 * Returns a function that does what `format` does, for use on many values. An unknown format throws here; `Intl` is
 * not touched until a value needs it.
 */
export function createFormatter(spec?: FormatSpec | null, locale?: string | FormatOptions): Formatter {
  const meaning = readSpec(spec);
  const options = typeof locale === 'string' ? { locale } : { ...locale };
  let formatNumber: ReturnType<typeof createNumberFormatter> | undefined;
  let formatDate: ReturnType<typeof createDateFormatter> | undefined;

  const formatOne: Formatter = (value) => {
    if (typeof value === 'number' || typeof value === 'bigint') {
      return Number.isNaN(value) ? '' : (formatNumber ??= createNumberFormatter(meaning, options))(value);
    }
    if (typeof value === 'string' || value instanceof Date) {
      const millis = dateToMillis(value);
      if (Number.isNaN(millis)) return typeof value === 'string' ? value : '';
      return (formatDate ??= createDateFormatter(meaning, options))(value, millis);
    }
    return value == null ? '' : describe(value);
  };
  return (value) => (Array.isArray(value) ? value.map(formatOne).join(', ') : formatOne(value));
}

/**
 * Writes a value as text. Blanks give `''`, and text that is not an ISO date stays as it is.
 *
 * @example format(1250.5, 'c2 EUR', 'de-DE') // 1.250,50 €
 * @throws RangeError if the format, locale, time zone or currency is not valid.
 */
export function format(value: unknown, spec?: FormatSpec | null, locale?: string | FormatOptions): string {
  return cached(formatters, [spec, locale], () => createFormatter(spec, locale))(value);
}
