import type { PlotSeries } from '../../../engine/chart/plot.js';
import type { Locale } from '../../../engine/data/collation.js';
import { compileCondition } from '../../../engine/data/condition.js';
import type { Filter, FilterCondition, FilterValue } from '../../../engine/data/query.js';
import type { View } from '../../../engine/data/view.js';
import { hasColumns } from './points.js';

/** A value as JSON can hold it, with the same meaning to a filter. */
export function plainValue(value: unknown): FilterValue {
  if (value instanceof Date) return value.toJSON();
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return typeof value === 'number' || typeof value === 'boolean' || value === null ? value : String(value);
}

export const plainCondition = (condition: FilterCondition): FilterCondition =>
  condition.op === 'eq' ? { ...condition, value: plainValue(condition.value) } : condition;

export const allOf = <T>(parts: readonly Filter<T>[]): Filter<T> | undefined =>
  parts.length > 1 ? { and: parts } : parts[0];

/** The conditions of a clause that is nothing but conditions joined by `and`. */
export function conditionsOf<T>(filter: Filter<T> | undefined): FilterCondition[] {
  if (!filter || typeof filter === 'function') return [];
  return 'binding' in filter ? [filter] : 'and' in filter ? filter.and.flatMap(conditionsOf) : [];
}

/** The clause that keeps what a point stands for. Points of a scatter share an x, so their y counts too. */
export function clauseAt<T>(view: View<T>, series: PlotSeries<T>, point: number): Filter<T> | undefined {
  const { filter, record, ancestors } = series.pointAt(point);
  if (ancestors) return filter;
  const conditions = conditionsOf(filter).map(plainCondition);
  const binding = hasColumns(series) && series.settings.isLoose ? series.settings.binding : undefined;
  if (binding && record !== undefined)
    conditions.push({ binding, op: 'eq', value: plainValue(view.getValue(record, binding)) });
  return allOf<T>(conditions) ?? filter;
}

/** The alternatives that a clause allows, with one for each value of a list. */
export function choicesOf<T>(filter: Filter<T> | null): Filter<T>[] {
  if (!filter || typeof filter === 'function') return filter ? [filter] : [];
  if ('or' in filter) return filter.or.flatMap(choicesOf);
  if (!('binding' in filter) || filter.op !== 'in') return [filter];
  const { binding } = filter;
  return filter.value.map((value) => (value === null ? { binding, op: 'blank' } : { binding, op: 'eq', value }));
}

/** Equal for clauses that are written alike, but for case, which filters ignore. */
export const spellingOf = <T>(filter: Filter<T> | null): string =>
  (
    JSON.stringify(filter, (_, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value)) ?? ''
  ).toLowerCase();

/** The clause that allows all these alternatives. Values of one field become one list. */
export function anyOf<T>(choices: readonly Filter<T>[]): Filter<T> | null {
  const distinct = [...new Map(choices.map((choice) => [spellingOf(choice), choice])).values()];
  if (distinct.length < 2) return distinct[0] ?? null;
  const lists = new Map<string, FilterValue[]>();
  const parts: Filter<T>[] = [];
  for (const choice of distinct) {
    if (!('binding' in choice) || (choice.op !== 'eq' && choice.op !== 'blank')) {
      parts.push(choice);
      continue;
    }
    const { binding } = choice;
    const value = lists.get(binding) ?? [];
    if (!value.length) parts.push({ binding, op: 'in', value });
    value.push(choice.op === 'eq' ? choice.value : null);
    lists.set(binding, value);
  }
  return parts.length > 1 ? { or: parts } : parts[0];
}

/** The value that a condition starts at, which stands for all that it keeps. */
export function firstValueOf(condition: FilterCondition): FilterValue {
  if (condition.op === 'blank') return null;
  return condition.op === 'between' || condition.op === 'in' ? condition.value[0] : condition.value;
}

/** What a clause is tried on: a record, or else the conditions that a group of them meets. */
export interface Subject<T> {
  readonly record?: T;
  readonly ancestors?: readonly T[];
  readonly conditions?: readonly FilterCondition[];
}

/** Undefined where a clause turns on a field that the subject says nothing of. */
export type Verdict<T> = (subject: Subject<T>) => boolean | undefined;

export function verdictOf<T>(filter: Filter<T>, view: View<T>, locale: Locale): Verdict<T> {
  if (typeof filter === 'function') return ({ record }) => (record === undefined ? undefined : filter(record));
  if ('binding' in filter) {
    const { binding } = filter;
    const test = compileCondition(filter)(locale);
    return ({ record, ancestors, conditions }) => {
      const meets = (item: T) => test(view.getValue(item, binding));
      if (record !== undefined) return meets(record) || (filter.op !== 'blank' && !!ancestors?.some(meets));
      const own = conditions?.find((condition) => condition.binding === binding);
      return own && test(firstValueOf(own));
    };
  }
  const isAnd = 'and' in filter;
  const isNot = 'not' in filter;
  const parts = (isAnd ? filter.and : isNot ? [filter.not] : filter.or).map((part) => verdictOf(part, view, locale));
  return (subject) => {
    let isKnown = true;
    for (const part of parts) {
      const verdict = part(subject);
      if (verdict === !isAnd) return verdict !== isNot;
      isKnown &&= verdict !== undefined;
    }
    return isKnown ? isAnd || isNot : undefined;
  };
}

export function subjectAt<T>(series: PlotSeries<T>, point: number): Subject<T> {
  const record = series.recordAt?.(point);
  if (record !== undefined) return { record };
  const found = series.pointAt(point);
  return { record: found.record, ancestors: found.ancestors, conditions: conditionsOf(found.filter) };
}

/** What all points of a series have in common. */
export function subjectOf<T>(series: PlotSeries<T>): Subject<T> {
  const seriesBy = hasColumns(series) && series.length ? series.settings.seriesBy : undefined;
  return {
    conditions: seriesBy ? conditionsOf(series.pointAt(0).filter).filter(({ binding }) => binding === seriesBy) : [],
  };
}
