import { inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { isBlank } from '../values/data-type.js';
import { dateKindOf, dateToMillis, type DateKind } from '../values/date-kind.js';
import { toFinite } from '../values/to-number.js';
import { cacheId } from './cache.js';
import { checkBinding, checkedList } from './check.js';
import { textOf } from './column.js';
import { filterRows } from './filter.js';
import { numberWords } from './number-key.js';
import type { Plan } from './plan.js';
import type { ColumnsQuery, ColumnValues, RecordColumns } from './query.js';
import { radixSort } from './radix-sort.js';
import { remember } from './remember.js';
import { ofSettled, type Rows, type Table } from './table.js';
import { treeCode } from './tree-code.js';

/** A column of numbers that is being read, with the general way to fill one of its rows. */
function startColumn<T>(table: Table<T>, binding: string, old?: ColumnValues) {
  const values = new Float64Array(table.length);
  const column: { values: Float64Array; dateKind?: DateKind } = { ...old, values };
  const read = ofSettled({ table }, table.reader(binding));
  const millisOf = remember(dateToMillis);
  if (old) values.set(old.values);
  function fill(row: number): void {
    const value = read(row);
    const millis = typeof value === 'number' ? NaN : millisOf(value);
    if (Number.isNaN(millis)) values[row] = toFinite(value) ?? NaN;
    else {
      values[row] = millis;
      column.dateKind ??= dateKindOf(value);
    }
  }
  return { column, fill };
}

type Items = readonly (Record<string, unknown> | null | undefined)[];

/**
 * Copies two fields for as long as both are plain finite numbers, and gives the row where it stopped. Each is read at a
 * place of its own in the code, which engines then specialise for it.
 */
function copyPlain(
  items: Items,
  first: string,
  second: string,
  a: Float64Array,
  b: Float64Array,
  from: number,
  to: number,
) {
  for (; from < to; from++) {
    const item = items[from];
    if (!item) break;
    const aValue = item[first];
    const bValue = item[second];
    if (
      typeof aValue !== 'number' ||
      typeof bValue !== 'number' ||
      !Number.isFinite(aValue) ||
      !Number.isFinite(bValue)
    )
      break;
    a[from] = aValue;
    b[from] = bValue;
  }
  return from;
}

/** Reads one or two fields in one pass over the records. */
function* readNumbers<T>(table: Table<T>, first: string, second = first): Task<ColumnValues[]> {
  const a = startColumn(table, first);
  const b = second === first ? a : startColumn(table, second);
  const isPlain = ![first, second].some((binding) => Object.hasOwn(table.bindings.calculated, binding));
  const items = (isPlain && !table.columns ? table.items : []) as Items;
  yield* inChunks(0, table.length, (row, to) => {
    while ((row = copyPlain(items, first, second, a.column.values, b.column.values, row, to)) < to) {
      a.fill(row);
      if (b !== a) b.fill(row);
      row++;
    }
  });
  return [a.column, b.column];
}

function* numberColumns<T>(table: Table<T>, bindings: readonly string[]): Task<Map<string, ColumnValues>> {
  const columns = new Map<string, ColumnValues>();
  for (const [i, binding] of bindings.entries()) {
    const next = bindings[i + 1];
    function* build(): Task<ColumnValues> {
      const known = columns.get(binding);
      if (known) return known;
      const [own, other] = yield* readNumbers(table, binding, next);
      columns.set(next ?? binding, other);
      return own;
    }
    // Whoever holds the old column may still be drawing it, so a copy is patched.
    function* patch(old: ColumnValues, changedRows: Int32Array): Task<ColumnValues> {
      const { column, fill } = startColumn(table, binding, old);
      yield* inChunks(0, changedRows.length, (from, to) => changedRows.subarray(from, to).forEach(fill));
      return column;
    }
    columns.set(binding, yield* table.cache.get(cacheId('numbers', binding), table, build, patch));
  }
  return columns;
}

function* readCodes<T>(table: Table<T>, binding: string): Task<ColumnValues> {
  const read = ofSettled({ table }, table.reader(binding));
  const values = new Float64Array(table.length);
  const codes = new Map<unknown, number>();
  const keys: unknown[] = [];
  yield* inChunks(0, table.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const value = read(row);
      const key = isBlank(value) ? null : value;
      const identity = key && typeof key === 'object' ? textOf(key) : key;
      let code = codes.get(identity);
      if (code === undefined) codes.set(identity, (code = keys.push(key) - 1));
      values[row] = code;
    }
  });
  return { values, keys };
}

function ascends(values: Float64Array, rows: Rows, from: number, to: number): boolean {
  for (let i = from; i < to; i++)
    if (!(rows ? values[rows[i]] >= values[rows[i - 1]] : values[i] >= values[i - 1])) return false;
  return true;
}

/** The rows that have a number, in ascending order of it. Rows that are so already cost one look. */
export function* orderRows(values: Float64Array, rows: Rows): Task<Rows> {
  const { length } = rows ?? values;
  let isAscending = !length || !Number.isNaN(values[rows ? rows[0] : 0]);
  yield* inChunks(1, length, (from, to) => (isAscending &&= ascends(values, rows, from, to)), QUICK);
  if (isAscending) return rows;
  const kept = new Int32Array(length);
  let count = 0;
  const sift = (from: number, to: number) => {
    for (let i = from; i < to; i++) if (!Number.isNaN(values[(kept[count] = rows ? rows[i] : i)])) count++;
  };
  yield* inChunks(0, length, sift, QUICK);
  const ordered = kept.subarray(0, count);
  yield* radixSort(ordered, numberWords(values, ordered));
  return ordered;
}

export function* gather(values: Float64Array, rows: Rows): Task<Float64Array> {
  if (!rows) return values;
  const gathered = new Float64Array(rows.length);
  const copy = (from: number, to: number) => {
    for (let i = from; i < to; i++) gathered[i] = values[rows[i]];
  };
  yield* inChunks(0, rows.length, copy, QUICK);
  return gathered;
}

export function* recordColumns<T>(plan: Plan<T>, query: ColumnsQuery, sorted: Rows): Task<RecordColumns<T>> {
  const { table } = plan;
  const { orderBy } = query;
  const wanted = checkedList('columns', query.columns);
  const names = new Set(wanted.flatMap(({ binding, coded }) => (coded ? [] : binding)));
  if (orderBy !== undefined) checkBinding('orderBy', orderBy);
  const numbers = yield* numberColumns(table, [...(orderBy === undefined ? names : names.add(orderBy))]);
  const order = orderBy === undefined ? undefined : numbers.get(orderBy);

  const tree = plan.tree && (yield* treeCode.now.prepareTree(plan, plan.tree, sorted));
  let rows = tree?.roots ?? (yield* filterRows(plan, order ? undefined : sorted));
  const { layout, counted } = (tree && rows && (yield* tree.rollUpsOf(rows))) ?? {};
  rows = (query.withParents ? layout : counted)?.rows ?? rows;
  if (order) rows = yield* orderRows(order.values, rows);

  const columns: ColumnValues[] = [];
  for (const { binding, coded } of wanted) {
    const column =
      (!coded && numbers.get(binding)) ||
      (yield* table.cache.get(cacheId('codes', binding), table, () => readCodes(table, binding)));
    columns.push({ ...column, values: yield* gather(column.values, rows) });
  }
  const { length } = rows ?? table;
  return {
    length,
    columns,
    ...(query.withParents &&
      layout &&
      counted && { tree: { ...layout, counts: (index: number) => counted.before[index + 1] > counted.before[index] } }),
    itemAt: (index) => (index >>> 0 === index && index < length ? table.itemAt(rows ? rows[index] : index) : undefined),
    indexOf: (item) => (rows ? rows.indexOf(table.rowOf(item)) : table.rowOf(item)),
  };
}
