import { parse } from '../../../engine/format/parse.js';
import { dataTypeOf, isBlank } from '../../../engine/values/data-type.js';
import { dateKindOf } from '../../../engine/values/date-kind.js';
import { storeBoolean } from '../entry/boolean-entry.js';
import type { CellValues } from '../entry/cell-value.js';
import { asDate, isDate } from '../entry/date-entry.js';
import { storeNumber } from '../entry/number-entry.js';

/** The value behind a text, which the text may have rounded or spelled in another language. */
export interface Exact {
  /** `own` is a value of the very column that it goes to, and `sheet` a spreadsheet's number, date or boolean. */
  readonly type: 'own' | 'key' | 'number' | 'date' | 'boolean' | 'sheet';
  readonly value: unknown;
}

/** Spreadsheets count days from 30 December 1899. */
const DAYS_TO_1970 = 25_569;
const LAST_SHEET_DAY = 2_958_465;

/** Two records must not share what can be changed in place. */
const ownCopy = (value: unknown): unknown =>
  value instanceof Date ? new Date(value) : Array.isArray(value) ? value.slice() : value;

/** Undefined where the text is not that day's: a plain number, or a workbook that counts from 1904. */
function sheetDate(days: number, text: string): string | undefined {
  if (!(days >= 61 && days <= LAST_SHEET_DAY) || isSheetNumber(text)) return undefined;
  const date = new Date(Math.round((days - DAYS_TO_1970) * 86_400) * 1000);
  const shown = (text.replace(/\d+(:\d+)+/, '').match(/\d+/g) ?? []).map(Number);
  const year = date.getUTCFullYear();
  const fits = [date.getUTCDate(), date.getUTCMonth() + 1, year, year % 100];
  if (!shown.length || !shown.every((number) => fits.includes(number))) return undefined;
  return date.toISOString().replace(/(T00:00)?(:00)?\.000Z$/, '');
}

const isSheetNumber = (text: string): boolean =>
  ['en', 'de'].some((locale) => typeof parse(text, 'number', locale) === 'number');

function fromSheet<T>(values: CellValues<T>, item: T, text: string, number: number, before: unknown): unknown {
  const read = values.readPasted(item, text, before);
  const type = values.typeOf(before);
  const like = values.likeOf(before);
  if (type === 'boolean') return read === undefined && /^\D+$/.test(text) ? storeBoolean(!!number, like) : read;
  const isShown = read === before && text === values.column.getText(item, before);
  if (type === 'date') {
    const date = !isShown && sheetDate(number, text);
    return date ? values.dates.store(date, before, like) : read;
  }
  if (type !== 'number' || !Number.isFinite(number)) return read;
  const written = values.numbers.read(text, undefined, 0);
  // A date or a time has a number too, but is none.
  if (written === number || (written === undefined && !isSheetNumber(text))) return read;
  // As in plain text, a bare number is in the unit of the column's format.
  const value = /[%‰]/.test(text) ? number : values.numbers.inUnit(number);
  return value === written ? read : storeNumber(value, before, like);
}

function fromGrid<T>(values: CellValues<T>, item: T, text: string, { type, value }: Exact, before: unknown): unknown {
  const like = values.likeOf(before);
  if (type !== (values.typeOf(before) ?? (isBlank(like) && type))) return undefined;
  if (type === 'number') return storeNumber(value, before, like);
  if (type === 'boolean') return storeBoolean(/^(true|1)$/.test(String(value)), like);
  const date = asDate(typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value);
  if (type !== 'date' || !isDate(date)) return undefined;
  // Which day an instant is on depends on the zone of its own column, and only its text tells of that.
  const leavesZone = dateKindOf(date) === 'instant' && /calendar|wall/.test(dateKindOf(like) ?? '');
  return (leavesZone ? values.readPasted(item, text, before) : undefined) ?? values.dates.store(date, before, like);
}

/** What to store for a text and the value behind it. Undefined where the cell can take neither. */
export function takeExact<T>(values: CellValues<T>, item: T, text: string, exact: Exact, before: unknown): unknown {
  const { type, value } = exact;
  const choices = values.mapOf(item);
  if (choices) {
    const choice = type === 'key' || type === 'own' ? choices.withKey(value) : undefined;
    return choice?.text === text ? choice.value : values.readPasted(item, text, before);
  }
  if (type === 'own') return isBlank(value) ? values.blankFor(before) : ownCopy(value);
  if (type === 'sheet') return fromSheet(values, item, text, Number(value), before);
  return fromGrid(values, item, text, exact, before) ?? values.readPasted(item, text, before);
}

/** A cell's value, on its way to another column. */
export function exactOf<T>(values: CellValues<T>, value: unknown): Exact | undefined {
  const type = values.column.memory.mapped ? 'key' : (values.column.dataType ?? dataTypeOf(value));
  return type && type !== 'string' && !isBlank(value) ? { type, value } : undefined;
}
