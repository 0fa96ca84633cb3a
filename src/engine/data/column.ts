import { inChunks } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { dateToMillis } from '../values/date-kind.js';
import { hasFields } from './bindings.js';
import { collation, type Locale } from './collation.js';
import { remember } from './remember.js';

/** The kinds of value, in the order in which they sort. */
export const NUMBER = 0;
export const DATE = 1;
export const BOOLEAN = 2;
export const TEXT = 3;
export const BLANK = 4;

const HYPHEN = 45;

/** One field, read once. `numbers` and `texts` stay empty until a value needs them. */
export interface Column {
  readonly kinds: Uint8Array;
  /** Numbers, dates as milliseconds, and booleans as 0 and 1. */
  numbers: Float64Array;
  /** Text, and the digits of a bigint that a float cannot hold. */
  texts: string[];
}

export type CompareRows = (a: number, b: number) => number;

/** The text of a value that is not blank. Objects count as their text. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date) return value.toJSON();
  return hasFields(value) && typeof value.toString !== 'function' ? '[object Object]' : String(value);
}

function* grow(old: Column | undefined, length: number): Task<Column> {
  const kinds = new Uint8Array(length);
  const numbers = new Float64Array(old?.numbers.length ? length : 0);
  if (old) {
    kinds.set(old.kinds);
    yield* inChunks(0, old.numbers.length, (from, to) => numbers.set(old.numbers.subarray(from, to), from));
  }
  return { kinds, numbers, texts: old?.texts ?? [] };
}

/** Reads all rows, or writes those that changed over `old`. */
export function* readColumn(
  length: number,
  read: (row: number) => unknown,
  old?: Column,
  changedRows?: Int32Array,
): Task<Column> {
  const column = old?.kinds.length === length ? old : yield* grow(old, length);
  const { kinds } = column;
  const millisOf = remember(dateToMillis);

  function setNumber(row: number, kind: number, number: number): number {
    if (!column.numbers.length) column.numbers = new Float64Array(length);
    // Adding zero turns -0 into 0.
    column.numbers[row] = number + 0;
    return Number.isNaN(number) ? BLANK : kind;
  }

  function setText(row: number, text: string): number {
    if (!column.texts.length) column.texts = new Array<string>(length);
    column.texts[row] = text;
    return TEXT;
  }

  function set(row: number, value: unknown): number {
    if (typeof value === 'number') return setNumber(row, NUMBER, value);
    if (value === null || value === undefined || value === '') return BLANK;
    if (typeof value === 'string') {
      const millis = value.charCodeAt(4) === HYPHEN ? millisOf(value) : NaN;
      return Number.isNaN(millis) ? setText(row, value) : setNumber(row, DATE, millis);
    }
    if (value instanceof Date) return setNumber(row, DATE, value.getTime());
    if (typeof value === 'boolean') return setNumber(row, BOOLEAN, Number(value));
    if (typeof value !== 'bigint') return setText(row, textOf(value));
    if (!Number.isSafeInteger(Number(value))) setText(row, String(value));
    return setNumber(row, NUMBER, Number(value));
  }

  yield* inChunks(0, changedRows?.length ?? length, (from, to) => {
    for (let i = from; i < to; i++) {
      const row = changedRows ? changedRows[i] : i;
      if (changedRows && column.texts[row]) column.texts[row] = '';
      kinds[row] = set(row, read(row));
    }
  });
  return column;
}

/** A column of some of another's rows. */
export function* pickRows(column: Column, rows: Int32Array): Task<Column> {
  const { length } = rows;
  const kinds = new Uint8Array(length);
  const numbers = new Float64Array(column.numbers.length && length);
  const texts = new Array<string>(column.texts.length && length);
  yield* inChunks(0, length, (from, to) => {
    for (let i = from; i < to; i++) {
      kinds[i] = column.kinds[rows[i]];
      if (numbers.length) numbers[i] = column.numbers[rows[i]];
      if (texts.length) texts[i] = column.texts[rows[i]];
    }
  });
  return { kinds, numbers, texts };
}

/** A value that reads as this row does. */
export function valueIn({ kinds, numbers, texts }: Column, row: number): unknown {
  const kind = kinds[row];
  if (kind === NUMBER) return texts[row] ? BigInt(texts[row]) : numbers[row];
  if (kind === DATE) return new Date(numbers[row]);
  return kind === BOOLEAN ? !!numbers[row] : texts[row];
}

export const compareValues = <V>(a: V, b: V): number => (a < b ? -1 : a > b ? 1 : 0);

/** The order of a column's rows. Blanks come last in both directions. */
export function rowComparer({ kinds, numbers, texts }: Column, locale: Locale, direction = 1): CompareRows {
  const compare = texts.length ? collation(locale) : compareValues;
  const exactly = (row: number) => (texts[row] ? BigInt(texts[row]) : numbers[row]);
  return (a, b) => {
    const kind = kinds[a];
    if (kind === BLANK || kinds[b] === BLANK) return kind - kinds[b];
    if (kind !== kinds[b]) return direction * (kind - kinds[b]);
    if (kind === TEXT) return direction * compare(texts[a], texts[b]);
    const isExact = !texts.length || numbers[a] !== numbers[b];
    return direction * (isExact ? compareValues(numbers[a], numbers[b]) : compareValues(exactly(a), exactly(b)));
  };
}
