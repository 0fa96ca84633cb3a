import { inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { hasFields } from './bindings.js';
import { cacheId, idOf } from './cache.js';
import { check, checkBinding } from './check.js';
import { DATE } from './column.js';
import { compileCondition } from './condition.js';
import { groupId, groupRanking } from './group.js';
import type { Clause, Plan } from './plan.js';
import type { Filter } from './query.js';
import { remember } from './remember.js';
import { ofSettled, type Rows } from './table.js';

const MAX_DEPTH = 64;

export function compileFilter<T>(filter: Filter<T>, depth = 1): Clause<T> {
  if (depth > MAX_DEPTH) throw new RangeError(`A filter may be nested ${MAX_DEPTH} deep at most.`);
  if (typeof filter === 'function') {
    return ({ table }) =>
      (row) =>
        filter(table.peek(row));
  }
  check(hasFields(filter) && !Array.isArray(filter), 'A filter', 'an object or a function', filter);
  const forms = ['binding', 'and', 'or', 'not'].filter((form) => form in filter).length;
  check(forms === 1, 'The number of binding, and, or and not in a filter', '1', forms);
  if ('binding' in filter) {
    const { binding } = filter;
    checkBinding('a filter', binding);
    const testIn = compileCondition(filter);
    const label = 'label' in filter ? filter.label : undefined;
    check(!label || typeof label === 'function', `The label for "${binding}"`, 'a function', label);
    const clause: Clause<T> = ({ table, locale }) => {
      const read = table.reader(binding);
      const test = remember(testIn(locale));
      return label ? (row) => test(label(read(row), table.peek(row))) : (row) => test(read(row));
    };
    if (filter.op === 'ne') return Object.assign(clause, { not: compileFilter<T>({ ...filter, op: 'eq' }) });
    return Object.assign(clause, { binding, isMembership: !label && (filter.op === 'eq' || filter.op === 'in') });
  }
  const isAnd = 'and' in filter;
  const isNot = 'not' in filter;
  const parts = isAnd ? filter.and : isNot ? [filter.not] : filter.or;
  check(Array.isArray(parts), `"${isAnd ? 'and' : 'or'}" in a filter`, 'an array', parts);
  const clauses = parts.map((part: Filter<T>) => compileFilter(part, depth + 1));
  const whole: Clause<T> = (plan) => {
    const tests = clauses.map((clause) => clause(plan));
    return isAnd ? (row) => tests.every((test) => test(row)) : (row) => tests.some((test) => test(row)) !== isNot;
  };
  if (isNot) return Object.assign(whole, { not: clauses[0] });
  const binding = clauses.every((clause) => clause.binding === clauses[0].binding) ? clauses[0]?.binding : undefined;
  return Object.assign(whole, { binding }, isAnd ? { and: clauses } : { or: clauses });
}

/** A click in a chart picks values of a field that has been grouped by. One row then answers for all of its group. */
function* maskByGroup<T>(plan: Plan<T>, { binding, isMembership }: Clause<T>, test: (row: number) => unknown) {
  if (!isMembership || binding === undefined || !plan.table.cache.has(groupId(plan.locale, { binding })))
    return undefined;
  const { ranks, count, values } = yield* groupRanking({ ...plan, used: [] }, { binding });
  // A day and the instant that it starts at are one group, but a filter tells them apart.
  if (values.kinds.includes(DATE)) return undefined;
  const mask = new Uint8Array(ranks.length);
  const verdicts = new Int8Array(count + 1).fill(-1);
  const mark = (from: number, to: number) => {
    for (let row = from; row < to; row++) {
      const rank = ranks[row];
      // The blanks include removed records, so each is tested.
      if (verdicts[rank] < 0 || rank === count) verdicts[rank] = test(row) ? 1 : 0;
      mask[row] = verdicts[rank];
    }
  };
  yield* inChunks(0, mask.length, mark);
  return mask;
}

function* maskOf<T>(plan: Plan<T>, clause: Clause<T>, old?: Uint8Array, changedRows?: Int32Array): Task<Uint8Array> {
  const test = ofSettled(plan, clause(plan));
  const grouped = old ? undefined : yield* maskByGroup(plan, clause, test);
  if (grouped) return grouped;
  const mask = new Uint8Array(plan.table.length);
  if (old) mask.set(old);
  yield* inChunks(0, (changedRows ?? mask).length, (from, to) => {
    for (let i = from; i < to; i++) {
      const row = changedRows ? changedRows[i] : i;
      mask[row] = test(row) ? 1 : 0;
    }
  });
  return mask;
}

/** Marks the rows that pass a clause. Each clause has its own mask, so it is tested once. */
export function maskFor<T>(plan: Plan<T>, clause: Clause<T>): Task<Uint8Array> {
  const id = cacheId('mask', plan.locale, idOf(clause));
  plan.used.push(id);
  const build = (old?: Uint8Array, changedRows?: Int32Array) => maskOf(plan, clause, old, changedRows);
  return plan.table.cache.get(id, plan.table, build, build);
}

/** Its mask leaves out only what every mask does: the removed records and the one being added. */
const everything = () => () => true;

/** The rows that pass every clause, and `kept`, in the order given. */
export function* filterRows<T>(plan: Plan<T>, rows: Rows, kept?: number): Task<Rows> {
  const { table, clauses, draft } = plan;
  const needsMask = !clauses.length && (table.goneCount || draft !== undefined);
  for (const clause of needsMask ? [everything] : clauses) {
    const mask = yield* maskFor(plan, clause);
    rows = yield* keep(rows, kept === undefined || mask[kept] ? mask : mask.with(kept, 1));
  }
  return rows;
}

export function* keep(rows: Rows, mask: Uint8Array): Task<Int32Array> {
  const kept = new Int32Array((rows ?? mask).length);
  let count = 0;
  const sift = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      const row = rows ? rows[i] : i;
      kept[count] = row;
      count += mask[row];
    }
  };
  yield* inChunks(0, kept.length, sift, QUICK);
  return kept.slice(0, count);
}
