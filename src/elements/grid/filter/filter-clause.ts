import type { Filter } from '../../../engine/data/query.js';
import {
  fromOperand,
  isOperand,
  isRange,
  isText,
  type ColumnFilter,
  type ListedValue,
  type ValueRange,
} from './column-filter.js';
import { conditionClause } from './condition-clause.js';
import type { FilterField } from './filter-field.js';

const joined = <T>(join: 'and' | 'or', clauses: Filter<T>[]): Filter<T> =>
  clauses.length === 1 ? clauses[0] : join === 'or' ? { or: clauses } : { and: clauses };

/** Every record is tested against each range, so those that touch become one. */
export function joinRanges(ranges: readonly ValueRange[]): ValueRange[] {
  const joins: ValueRange[] = [];
  for (const range of ranges) {
    const last = joins.at(-1);
    if (last?.until === range.from) joins[joins.length - 1] = { from: last.from, until: range.until };
    else joins.push(range);
  }
  return joins;
}

function valuesClause<T>(field: FilterField<T>, listed: readonly ListedValue[]): Filter<T> {
  const { binding } = field;
  const values = listed.filter(isOperand).map(fromOperand);
  const texts = new Set(listed.filter(isText).map(({ text }) => text));
  const clauses = joinRanges(listed.filter(isRange)).map(({ from, until }): Filter<T> => ({
    and: [
      { binding, op: 'ge', value: from },
      { binding, op: 'lt', value: until },
    ],
  }));
  if (texts.size) clauses.push((item) => texts.has(field.textOfItem(item)));
  if (values.length || !clauses.length) clauses.unshift({ binding, op: 'in', value: values });
  return joined('or', clauses);
}

/** A column's filter as a clause for the view. It is JSON, unless it takes the page's code to tell what a cell shows. */
export function filterClause<T>(field: FilterField<T>, filter: ColumnFilter): Filter<T> {
  const { include, exclude, conditions, join = 'and' } = filter;
  const clauses: Filter<T>[] = [];
  if (include) clauses.push(valuesClause(field, include));
  if (exclude) clauses.push({ not: valuesClause(field, exclude) });
  const tests = conditions?.map((condition) => conditionClause(field, condition));
  if (tests) clauses.push(joined(join, tests));
  return joined('and', clauses);
}
