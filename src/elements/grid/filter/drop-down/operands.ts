import { format } from '../../../../engine/format/format.js';
import { createParser } from '../../../../engine/format/parse.js';
import { readSpec } from '../../../../engine/format/spec.js';
import { dateKindOf, dateToMillis } from '../../../../engine/values/date-kind.js';
import { toWallClock } from '../../../../engine/values/keep-date-kind.js';
import { DateEntry } from '../../entry/date-entry.js';
import { NumberEntry } from '../../entry/number-entry.js';
import type { Spelling } from '../../entry/type-entry.js';
import { fromOperand, toOperand, type FilterOperand } from '../column-filter.js';
import type { FilterField } from '../filter-field.js';

/** Reads and writes the values of conditions, as the column's format and the locale spell them. */
export interface Operands {
  readonly example: string;
  /** Undefined for text that is not of the type. */
  read(text: string): FilterOperand | undefined;
  write(operand: FilterOperand): string;
  isBackwards?(from: FilterOperand, to: FilterOperand): boolean;
}

function numbers(spelling: Spelling): Operands {
  const entry = new NumberEntry(spelling);
  const read = (text: string): FilterOperand | undefined => {
    const value = entry.read(text, undefined, 0);
    if (typeof value !== 'number') return undefined;
    return toOperand(
      Number.isInteger(value) && !Number.isSafeInteger(value) ? (entry.read(text, undefined, 0n) ?? value) : value,
    );
  };
  return {
    example: entry.write(entry.inUnit(12.5), '12'),
    read,
    write: (operand) => entry.write(fromOperand(operand), format(fromOperand(operand), spelling.format, spelling)),
    isBackwards: (from, to) => Number(fromOperand(from)) > Number(fromOperand(to)),
  };
}

function dates(spelling: Spelling): Operands {
  const parse = createParser('date', spelling);
  const day = `${new Date().getFullYear()}-12-31`;
  const isReadBack = (text: string): boolean => parse(text) === day;
  // A format that leaves out the day, or adds a time to it, is no way to write one.
  const dayFormat = [spelling.format, 'd'].find(
    (each) => !/\p{L}{4}/u.test(format(day, each, spelling)) && isReadBack(format(day, each, spelling)),
  );
  const entry = new DateEntry({ ...spelling, format: 'g' });
  return {
    example: format(day, dayFormat, spelling),
    read(text) {
      const date = parse(text);
      // The parser puts a time with no day in 1970.
      const isTimeAlone = Math.abs(dateToMillis(date)) < 2 * 864e5 && !text.includes('70');
      return !date || isTimeAlone ? undefined : toWallClock(date, spelling.timeZone);
    },
    write: (operand) =>
      dateKindOf(operand) === 'calendar'
        ? format(operand, dayFormat, spelling)
        : entry.write(operand, String(operand ?? '')),
    isBackwards: (from, to) => String(from).slice(0, String(to).length) > String(to),
  };
}

export function operandsOf<T>(field: FilterField<T>): Operands {
  const { type, locale, timeZone } = field;
  let spec = field.format;
  try {
    readSpec(spec);
  } catch {
    // The grid has warned of the format, and shows the column without it.
    spec = undefined;
  }
  if (type === 'number' || type === 'date')
    return (type === 'number' ? numbers : dates)({ format: spec, locale, timeZone });
  return {
    example: '',
    read: (text) => (type === 'boolean' ? text === 'true' : text),
    write: (operand) => String(fromOperand(operand) ?? ''),
  };
}
