import { compileCondition } from '../../../engine/data/condition.js';
import type { Filter, FilterCondition, FilterValue } from '../../../engine/data/query.js';
import { DAY, instantOf, zoneOf } from '../../../engine/format/time-zone.js';
import { isBlank } from '../../../engine/values/data-type.js';
import { dateKindOf, dateToMillis } from '../../../engine/values/date-kind.js';
import { toNumber } from '../columns/resolved-column.js';
import { fromOperand, type ColumnCondition } from './column-filter.js';
import type { FilterField } from './filter-field.js';
import { findUnit, spanAround } from './text-span.js';

type Change = (value: FilterValue) => FilterValue;

const OPPOSITES = ['ne', 'not-contains', 'not-blank'];

/** The view's condition, which for one that says "not" is its opposite. */
function positive(condition: ColumnCondition, binding: string, change: Change = (value) => value): FilterCondition {
  if (!('value' in condition)) return { binding, op: 'blank' };
  const { op, value } = condition;
  if (op === 'between') return { binding, op, value: [change(fromOperand(value[0])), change(fromOperand(value[1]))] };
  if (op === 'contains' || op === 'not-contains') return { binding, op: 'contains', value };
  if (op === 'starts-with' || op === 'ends-with') return { binding, op, value };
  return { binding, op: op === 'ne' ? 'eq' : op, value: change(fromOperand(value)) };
}

/** The keys whose text passes, and the values that the maps lack, which show as themselves. */
function textClause<T>(field: FilterField<T>, given: ColumnCondition): Filter<T> {
  const { binding, keys, view } = field;
  const condition = positive(given, binding, (value) => String(value ?? ''));
  const test = compileCondition(condition)(view.locale);
  if (field.needsRecord || !keys) return (item) => test(field.textOfItem(item));
  const asNumber: Change = (value) =>
    field.storedType === 'number' && toNumber(value) !== value ? Number(value) : value;
  const unmapped: Filter<T> = {
    and: [{ not: { binding, op: 'in', value: keys } }, positive(given, binding, asNumber)],
  };
  return { or: [{ binding, op: 'in', value: keys.filter((key) => test(field.textOfValue(key))) }, unmapped] };
}

/** The start and end of the day, minute or second that a date names, in the terms that the records use. */
function periodOf<T>(field: FilterField<T>, date: FilterValue): FilterValue[] {
  const kind = dateKindOf(date);
  const start = dateToMillis(date);
  const isMillis = field.storedType === 'number';
  const length = kind === 'calendar' ? DAY : kind === 'instant' ? 1 : String(date).length === 16 ? 60_000 : 1000;
  return [start, start + length].map((wall) => {
    if (kind !== 'instant' && !isMillis && !field.timeZone) return new Date(wall).toISOString().slice(0, -1);
    const instant = kind === 'instant' ? wall : instantOf(wall, zoneOf(field.timeZone));
    return isMillis ? instant : new Date(instant).toISOString();
  });
}

/** The stretch of values that a condition's value stands for. Undefined where it stands for itself alone. */
type SpanOf = (value: FilterValue) => readonly FilterValue[] | undefined;

function dateSpan<T>(field: FilterField<T>, value: FilterValue): ReturnType<SpanOf> {
  const kind = dateKindOf(value);
  // The view itself reads a day, by this machine's clock, and an instant.
  const isPlain = field.storedType !== 'number' && (kind === 'instant' || (kind === 'calendar' && !field.timeZone));
  return !kind || isPlain ? undefined : periodOf(field, value);
}

/** All the numbers that round to one, unless it has digits that the format leaves out. */
function numberSpan<T>(field: FilterField<T>, value: FilterValue): ReturnType<SpanOf> {
  const text = (number: number): string => field.textOfValue(number);
  const unit = field.format && findUnit(text);
  if (!unit || typeof value !== 'number') return undefined;
  const units = value / unit;
  const isShownWhole = Math.abs(units) < 1e12 && Math.abs(units - Math.round(units)) < 1e-3;
  return isShownWhole ? spanAround(value, unit, text, false) : undefined;
}

/** The conditions that must all hold, once each value stands for its span. */
function widen(condition: FilterCondition, spanOf: SpanOf): FilterCondition[] {
  const { binding } = condition;
  if (condition.op === 'between') {
    const [from, to] = condition.value;
    if (isBlank(from) && isBlank(to)) return [condition];
    const ends: FilterCondition[] = [];
    if (!isBlank(from)) ends.push({ binding, op: 'ge', value: from });
    if (!isBlank(to)) ends.push({ binding, op: 'le', value: to });
    return ends.flatMap((end) => widen(end, spanOf));
  }
  if (condition.op === 'blank' || condition.op === 'in') return [condition];
  const { op, value } = condition;
  const span = spanOf(value);
  if (!span) return [condition];
  const [start, end] = span;
  const from = (edge: FilterValue): FilterCondition => ({ binding, op: 'ge', value: edge });
  const before = (edge: FilterValue): FilterCondition => ({ binding, op: 'lt', value: edge });
  if (op === 'eq') return [from(start), before(end)];
  if (op === 'ge' || op === 'gt') return [from(op === 'ge' ? start : end)];
  return [op === 'lt' || op === 'le' ? before(op === 'lt' ? start : end) : condition];
}

function orderedClause<T>(field: FilterField<T>, condition: FilterCondition): Filter<T> {
  const { binding, type, storedType, view } = field;
  const parts = widen(condition, (value) => (type === 'date' ? dateSpan(field, value) : numberSpan(field, value)));
  if (type === 'date' || type === storedType || condition.op === 'blank')
    return parts.length > 1 ? { and: parts } : parts[0];
  const tests = parts.map((part) => compileCondition(part)(view.locale));
  return (item) => {
    const number = toNumber(view.getValue(item, binding));
    return tests.every((test) => test(number));
  };
}

function positiveClause<T>(field: FilterField<T>, given: ColumnCondition): Filter<T> {
  const { binding, type, storedType } = field;
  if (field.isMapped || (type === 'string' && field.needsRecord)) return textClause(field, given);
  const condition = positive(given, binding);
  if (type === 'date' || type === 'number') return orderedClause(field, condition);
  if (type === storedType || condition.op !== 'eq') return condition;
  // Booleans may be stored as 1 or 'true', and a field of mixed types shows 7 and '7' alike.
  const { value } = condition;
  if (typeof value === 'boolean') return { binding, op: 'in', value: [value, Number(value), String(value)] };
  return String(Number(value)) === value ? { binding, op: 'in', value: [value, Number(value)] } : condition;
}

export function conditionClause<T>(field: FilterField<T>, condition: ColumnCondition): Filter<T> {
  const clause = positiveClause(field, condition);
  return OPPOSITES.includes(condition.op) ? { not: clause } : clause;
}
