import { DATA_TYPES, type DataType } from '../values/data-type.js';
import { cached } from './cache.js';
import { createDateParser, type DateParser } from './date-parse.js';
import { createNumberParser } from './number-parse.js';
import type { ParseOptions } from './options.js';
import { readSpec } from './spec.js';

/** Settings for the calls that do not give their own. */
export const formatDefaults = {
  /** The last year that a two-digit year can stand for: with 2049, `49` is 2049 and `50` is 1950. */
  twoDigitYearMax: 2049,
};

interface Parsed {
  string: string;
  number: number | null | undefined;
  boolean: boolean | null | undefined;
  date: Date | string | null | undefined;
}

type Reader = (trimmed: string) => Parsed[DataType];

/** Longer than the largest number written out in full. */
const MAX_LENGTH = 1000;

const numberParsers = new Map<string, (text: string) => number | undefined>();
const dateParsers = new Map<string, DateParser>();

/**
 * Reads text as a value of `type`. Gives `undefined` for text that is not of that type, and `null` for empty text,
 * unless the type is `string`. A date comes back as ISO text, or as a `Date` where it is an instant.
 *
 * @example parse('1.250,50 €', 'number', { locale: 'de-DE' }) // 1250.5
 * @throws RangeError if the type or an option is not valid.
 */
export function parse<T extends DataType>(text: string, type: T, options?: string | ParseOptions): Parsed[T];
export function parse(text: string, type: DataType, given?: string | ParseOptions): Parsed[DataType] {
  if (!DATA_TYPES.includes(type)) throw new RangeError(`Unknown type "${type}". Use one of ${DATA_TYPES.join(', ')}.`);
  if (typeof text !== 'string') throw new TypeError(`parse reads text, but was given ${typeof text}.`);
  // Like `format`, it takes a locale alone.
  return createParser(type, typeof given === 'string' ? { locale: given } : (given ?? {}))(text);
}

/** Returns a function that does what `parse` does, for use on many texts. */
export function createParser<T extends DataType>(type: T, options: ParseOptions): (text: string) => Parsed[T];
export function createParser(type: DataType, options: ParseOptions): (text: string) => Parsed[DataType] {
  let read: Reader | undefined;
  return (text) => {
    if (type === 'string') return text;
    const trimmed = (/[^ -~]/.test(text) ? text.replace(/\p{Cf}/gu, '') : text).trim();
    if (!trimmed) return null;
    return trimmed.length > MAX_LENGTH ? undefined : (read ??= createReader(type, options))(trimmed);
  };
}

function createReader(type: DataType, options: ParseOptions): Reader {
  if (type === 'boolean')
    return (text) => /^(true|yes|1)$/i.test(text) || (/^(false|no|0)$/i.test(text) ? false : undefined);

  const { format, locale, timeZone, currency, dateKind, twoDigitYearMax = formatDefaults.twoDigitYearMax } = options;
  const key = [format, locale, timeZone, currency];
  if (type === 'number') return cached(numberParsers, key, () => createNumberParser(readSpec(format), options));
  if (!Number.isInteger(twoDigitYearMax) || twoDigitYearMax < 99 || twoDigitYearMax > 9999) {
    throw new RangeError(`twoDigitYearMax is ${twoDigitYearMax}. Use a full year, such as 2049.`);
  }
  if (dateKind && !/^(calendar|wall-clock|instant)$/.test(dateKind)) {
    throw new RangeError(`Unknown dateKind "${dateKind}". Use one of calendar, wall-clock, instant.`);
  }
  const read = cached(dateParsers, key, () => createDateParser(readSpec(format), options));
  return (text) => read(text, twoDigitYearMax, dateKind);
}
