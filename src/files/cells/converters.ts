import type { DateOrder, DecimalMark } from '../options.js';
import { dateFromNumber, scanDate } from './date-text.js';
import { scanNumber } from './number-text.js';
import { composeAccents, isMissingMarker, scanBoolean } from './words.js';

/** Turns a cell into its value: null for a blank, undefined for text that is not of the column's type. */
export type Converter = (text: string) => unknown;

const blankOrInvalid = (text: string) => (text === '' || isMissingMarker(text) ? null : undefined);

export function numberConverter(mark: DecimalMark): Converter {
  return (cell) => {
    const text = cell.trim();
    const number = text ? scanNumber(text) : undefined;
    if (!number) return blankOrInvalid(text);
    const value = mark === '.' ? number.point : number.comma;
    return Number.isNaN(value) ? undefined : value;
  };
}

export function dateConverter(order: DateOrder, locale: string | undefined): Converter {
  return sharing((cell) => {
    const text = cell.trim();
    const date = scanDate(text, locale) ?? dateFromNumber(text) ?? blankOrInvalid(text);
    return date && typeof date === 'object' ? date[order] : date;
  });
}

export const booleanConverter: Converter = (cell) => {
  const text = cell.trim();
  return (
    scanBoolean(text) ??
    (/^(?:yes|y|t|1)$/i.test(text) || (/^(?:no|n|f|0)$/i.test(text) ? false : blankOrInvalid(text)))
  );
};

export function textConverter(empty: '' | null, verbatim: boolean): Converter {
  return sharing((text) => (text === '' ? empty : verbatim ? text : composeAccents(text)));
}

const SHARED_VALUES = 4096;

/** Makes equal cells share one string, until the column proves to have too many different ones. */
function sharing(convert: Converter): Converter {
  let known: Map<string, unknown> | undefined = new Map();
  let hits = 0;
  return (text) => {
    if (!known) return convert(text);
    let value = known.get(text);
    if (value !== undefined) {
      hits++;
      return value;
    }
    value = convert(text);
    if (known.size < SHARED_VALUES) known.set(text, value);
    else if ((hits -= 2) < 0) known = undefined;
    return value;
  };
}
