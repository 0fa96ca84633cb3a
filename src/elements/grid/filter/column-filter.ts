import { check, checkOneOf } from '../../../engine/data/check.js';
import type { FilterValue } from '../../../engine/data/query.js';
import { dateKindOf } from '../../../engine/values/date-kind.js';
import { isBlank } from '../../../engine/values/data-type.js';

/** A value as a filter keeps it. It is read back as JSON: a `Date` as ISO text, and a bigint or Infinity as `{ number }`. */
export type FilterOperand = FilterValue | { readonly number: string };

/** Numbers or dates from one up to, but not including, another. */
export interface ValueRange {
  readonly from: number | string;
  readonly until: number | string;
}

/** An entry of the checklist: a value, the values that round to one text, or the cells that show a text. */
export type ListedValue = FilterOperand | ValueRange | { readonly text: string };

export type ColumnCondition =
  | { readonly op: 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge'; readonly value: FilterOperand }
  | { readonly op: 'between'; readonly value: readonly [FilterOperand, FilterOperand] }
  | { readonly op: 'contains' | 'not-contains' | 'starts-with' | 'ends-with'; readonly value: string }
  | { readonly op: 'blank' | 'not-blank' };

/** One column's filter. Where it has both values and conditions, a record must pass both. */
export interface ColumnFilter {
  /** Keeps these values alone. */
  readonly include?: readonly ListedValue[];
  /** Keeps all but these. */
  readonly exclude?: readonly ListedValue[];
  /** One or two. */
  readonly conditions?: readonly ColumnCondition[];
  /** Defaults to `and`. */
  readonly join?: 'and' | 'or';
}

/** Filters by the names of their columns. */
export type ColumnFilters = Readonly<Record<string, ColumnFilter>>;

const KEYS = ['include', 'exclude', 'conditions', 'join'];
const OPS = 'eq ne lt le gt ge between contains not-contains starts-with ends-with blank not-blank'.split(' ');

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);
export const isRange = (listed: ListedValue): listed is ValueRange => isObject(listed) && 'from' in listed;
export const isText = (listed: ListedValue): listed is { readonly text: string } =>
  isObject(listed) && 'text' in listed;
export const isOperand = (listed: ListedValue): listed is FilterOperand => !isRange(listed) && !isText(listed);

/** A value as JSON. Undefined for an object, which has no such form. */
export function toOperand(value: unknown): FilterOperand | undefined {
  if (isBlank(value)) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : { number: String(value) };
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : { number: String(value) };
  return value instanceof Date ? value.toISOString() : undefined;
}

export function fromOperand(operand: FilterOperand): FilterValue {
  if (!isObject(operand) || !('number' in operand)) return operand;
  return operand.number.endsWith('Infinity') ? Number(operand.number) : BigInt(operand.number);
}

function checkedOperand(given: unknown, subject: string): FilterOperand {
  const number = isObject(given) && 'number' in given && given.number;
  if (typeof number === 'string' && /^-?(\d+|Infinity)$/.test(number)) return { number };
  const operand = given === undefined ? undefined : toOperand(given);
  check(operand !== undefined, subject, 'text, a number, boolean, date or null', given);
  return operand;
}

function checkedEdge(given: unknown, subject: string): number | string {
  const edge = toOperand(given);
  check(typeof edge === 'number' || (typeof edge === 'string' && dateKindOf(edge)), subject, 'a number or date', given);
  return edge;
}

function checkedValues(given: unknown, subject: string): ListedValue[] {
  check(Array.isArray(given), subject, 'an array', given);
  const each = `${subject}: each value`;
  return given.map((listed: unknown) => {
    if (!isObject(listed)) return checkedOperand(listed, each);
    if ('text' in listed && typeof listed.text === 'string') return { text: listed.text };
    if (!('from' in listed && 'until' in listed)) return checkedOperand(listed, each);
    return {
      from: checkedEdge(listed.from, `${subject}: from`),
      until: checkedEdge(listed.until, `${subject}: until`),
    };
  });
}

function checkedCondition(given: unknown, subject: string): ColumnCondition {
  check(isObject(given), `${subject}: a condition`, 'an object', given);
  const { op, value }: { op?: unknown; value?: unknown } = given;
  checkOneOf(`${subject}: op`, OPS, op);
  subject += `: the value for "${String(op)}"`;
  if (op === 'contains' || op === 'not-contains' || op === 'starts-with' || op === 'ends-with') {
    check(typeof value === 'string', subject, 'text', value);
    return { op, value };
  }
  if (op === 'eq' || op === 'ne' || op === 'lt' || op === 'le' || op === 'gt' || op === 'ge') {
    return { op, value: checkedOperand(value, subject) };
  }
  if (op !== 'between') return { op: op === 'blank' ? op : 'not-blank' };
  check(Array.isArray(value) && value.length === 2, subject, 'an array of 2', value);
  return { op, value: [checkedOperand(value[0], subject), checkedOperand(value[1], subject)] };
}

/** Checks a filter and copies it as JSON. One that keeps every record gives null. */
export function checkedFilter(given: unknown, column: string): ColumnFilter | null {
  if (given === null || given === undefined) return null;
  const subject = `The filter of "${column}"`;
  check(isObject(given), subject, 'an object', given);
  for (const key of Object.keys(given)) checkOneOf(`${subject}: each key`, KEYS, key);
  const { include, exclude, conditions = [], join = 'and' }: Partial<Record<keyof ColumnFilter, unknown>> = given;
  if (include && exclude) throw new TypeError(`${subject} has both include and exclude. Give it only one.`);
  check(
    Array.isArray(conditions) && conditions.length <= 2,
    `${subject}: conditions`,
    'an array of up to 2',
    conditions,
  );
  check(join === 'and' || join === 'or', `${subject}: join`, '"and" or "or"', join);
  const excluded = checkedValues(exclude ?? [], `${subject}: exclude`);
  const filter: ColumnFilter = {
    ...(include !== undefined && { include: checkedValues(include, `${subject}: include`) }),
    ...(excluded.length > 0 && { exclude: excluded }),
    ...(conditions.length > 0 && { conditions: conditions.map((each: unknown) => checkedCondition(each, subject)) }),
    ...(conditions.length > 1 && { join }),
  };
  return Object.keys(filter).length ? filter : null;
}

export function checkedFilters(given: unknown): Map<string, ColumnFilter> {
  check(isObject(given), 'filters', 'an object with a filter for each column name', given);
  const filters = new Map<string, ColumnFilter>();
  for (const [name, unchecked] of Object.entries(given)) {
    const filter = checkedFilter(unchecked, name);
    if (filter) filters.set(name, filter);
  }
  return filters;
}

export const isSameFilter = (a: ColumnFilter | null, b: ColumnFilter | null): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);
