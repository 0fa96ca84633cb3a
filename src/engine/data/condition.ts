import { dataTypeOf, isBlank } from '../values/data-type.js';
import { foldForSearch } from '../values/search-text.js';
import { check, checkOneOf } from './check.js';
import { precisionOf, timeAt } from './clock.js';
import { collation, type Locale } from './collation.js';
import { compareValues, textOf } from './column.js';
import type { FilterCondition } from './query.js';

type Test = (value: unknown) => boolean;

const OPS = 'eq ne lt le gt ge between in contains starts-with ends-with blank'.split(' ');

/** Only Turkish and Azerbaijani pair the letters I and i differently, and asking a locale for lower case is slow. */
const isTurkic = (locale: Locale) => 'I'.toLocaleLowerCase(locale) !== 'i';
const lowerTurkicI = (text: string) => text.replace(/[Iİ]/g, (letter) => (letter === 'I' ? 'ı' : 'i'));

/** Finds text in a value, ignoring case. A regular expression does so without making a lower-case copy of each. */
export function textTest(op: string, text: string, locale: Locale): Test {
  if (!text) return () => true;
  const prepare = isTurkic(locale) ? lowerTurkicI : undefined;
  const literal = (prepare?.(text) ?? text).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(`${op === 'starts-with' ? '^' : ''}${literal}${op === 'ends-with' ? '$' : ''}`, 'iu');
  return (value) => {
    if (typeof value !== 'string' && isBlank(value)) return false;
    return pattern.test(prepare ? prepare(textOf(value)) : textOf(value));
  };
}

function foldedTest(op: string, text: string): Test {
  const wanted = foldForSearch(text);
  const method = op === 'contains' ? 'includes' : op === 'starts-with' ? 'startsWith' : 'endsWith';
  return (value) => foldForSearch(isBlank(value) ? '' : textOf(value))[method](wanted);
}

/** Gives equal keys to the values, other than dates, that `eq` and `in` cannot tell apart. */
export function memberKey(locale: Locale): (value: unknown) => unknown {
  const turkic = isTurkic(locale);
  return (value) => {
    if (isBlank(value)) return null;
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    if (typeof value === 'number')
      return Number.isInteger(value) && !Number.isSafeInteger(value) ? BigInt(value) : value;
    if (typeof value === 'boolean') return value;
    return (turkic ? lowerTurkicI(textOf(value)) : textOf(value)).toLowerCase().replaceAll('ς', 'σ');
  };
}

function memberTest(operands: readonly unknown[], locale: Locale): Test {
  const keyOf = memberKey(locale);
  const keys = new Set<unknown>();
  /** By the operand's precision, then by the precision at which it is compared. */
  const times: Set<number>[][] = [];
  for (const operand of operands) {
    const precision = precisionOf(operand);
    if (precision < 0) keys.add(keyOf(operand));
    for (let at = 0; at <= precision; at++) ((times[precision] ??= [])[at] ??= new Set()).add(timeAt(operand, at));
  }
  return (value) => {
    const precision = times.length ? precisionOf(value) : -1;
    if (precision < 0) return keys.has(keyOf(value));
    return times.some((sets, own) => sets[Math.min(own, precision)].has(timeAt(value, Math.min(own, precision))));
  };
}

/** Compares values with an operand. Blanks and values of another type give NaN, which fails every comparison. */
function comparerTo(operand: unknown, locale: Locale): (value: unknown) => number {
  const type = dataTypeOf(operand);
  if (type === 'string') {
    const compare = collation(locale, 'accent');
    return (value) => (value && typeof value === 'string' ? compare(value, textOf(operand)) : NaN);
  }
  if (type !== 'date') return (value) => (type && dataTypeOf(value) === type ? compareValues(value, operand) : NaN);
  const own = precisionOf(operand);
  const times = [0, 1, 2].map((precision) => timeAt(operand, precision));
  return (value) => {
    const precision = Math.min(own, precisionOf(value));
    return precision < 0 ? NaN : timeAt(value, precision) - times[precision];
  };
}

/** Checks a condition and copies its operands. The locale comes later, because it can change while a filter is set. */
export function compileCondition(condition: FilterCondition): (locale: Locale) => Test {
  const { binding, op } = condition;
  checkOneOf(`The op of the filter on "${binding}"`, OPS, op);
  if (op === 'blank') return () => isBlank;
  const { value } = condition;
  const subject = `The value for "${op}" on "${binding}"`;
  if (op === 'contains' || op === 'starts-with' || op === 'ends-with') {
    check(typeof value === 'string', subject, 'text', value);
    return (locale) => (condition.ignoreAccents ? foldedTest(op, value) : textTest(op, value, locale));
  }
  const list = op === 'in' || op === 'between' ? value : [value];
  check(Array.isArray(list), subject, 'an array', value);
  check(op !== 'between' || list.length === 2, subject, 'an array of 2', value);
  const operands = list.map((operand: unknown) => {
    if (operand instanceof Date) return new Date(operand);
    check(
      operand !== undefined && Object(operand) !== operand,
      subject,
      'text, a number, boolean, date or null',
      operand,
    );
    return operand;
  });
  return (locale) => {
    if (op === 'eq' || op === 'in' || op === 'ne') {
      const isMember = memberTest(operands, locale);
      return op === 'ne' ? (cell) => !isMember(cell) : isMember;
    }
    const [first, second] = operands.map((operand) => comparerTo(operand, locale));
    const [hasStart, hasEnd] = operands.map((operand) => !isBlank(operand));
    const tests: Record<typeof op, Test> = {
      lt: (cell) => first(cell) < 0,
      le: (cell) => first(cell) <= 0,
      gt: (cell) => first(cell) > 0,
      ge: (cell) => first(cell) >= 0,
      between: (cell) => !isBlank(cell) && (!hasStart || first(cell) >= 0) && (!hasEnd || second(cell) <= 0),
    };
    return tests[op];
  };
}
