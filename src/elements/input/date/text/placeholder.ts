import { patternParts, type Part } from '../../../../engine/format/date-layout.js';
import type { FormatSpec } from '../../../../engine/format/index.js';
import { dateFormat } from '../../../../engine/format/intl.js';
import { readSpec } from '../../../../engine/format/spec.js';

const MORNING = Date.UTC(2001, 10, 22, 9, 44, 55);
const CLOCK_MARKS: Partial<Record<string, string>> = { hour: 'hh', minute: 'mm', second: 'ss' };

/** The fields of a format, and the text between them. */
export function partsOf(format: FormatSpec, locale: string | undefined): Part[] {
  const { pattern, intl, standardDate } = readSpec(format);
  return pattern ? patternParts(pattern) : dateFormat(locale, intl ?? standardDate ?? {}).formatToParts(MORNING);
}

/** Whether a format writes the month in digits, so that only the order tells it from the day. */
export const hasNumericMonth = (format: FormatSpec, locale: string | undefined): boolean =>
  partsOf(format, locale).some(({ type, value }) => type === 'month' && /^\p{Nd}+$/u.test(value));

/** The form to type in, such as `mm/dd/yyyy` or `tt.mm.jjjj`. */
export function placeholderOf(format: FormatSpec, locale: string | undefined): string {
  const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
  const isAlphabet = /^\p{Cased}/u.test(names.of('day') ?? '');
  const markOf = ({ type, value }: Part): string => {
    if (type === 'literal') return value.replace(/\s/g, ' ');
    if (type === 'dayPeriod') return /^t+$/.test(value) ? 'AM' : value;
    if (type !== 'year' && type !== 'month' && type !== 'day') return (isAlphabet && CLOCK_MARKS[type]) || '--';
    const name = names.of(type) ?? type;
    const width = type === 'year' ? 4 : type === 'month' && !hasNumericMonth(format, locale) ? 3 : 2;
    return isAlphabet ? name[0].toLocaleLowerCase(locale).repeat(width) : name;
  };
  return partsOf(format, locale).map(markOf).join('');
}
