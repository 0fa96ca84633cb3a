import type { Aggregate, ColumnValues, RecordColumns } from '../../data/query.js';
import { textOf } from '../../data/column.js';
import { forEachIndex, inChunks, QUICK } from '../../tasks/chunks.js';
import { runSliced } from '../../tasks/task.js';
import { dateKindOf, type DateKind } from '../../values/date-kind.js';
import type { XSettings } from '../options.js';
import type { PlotContext } from '../plot.js';
import { placeOf, toNumber } from './group-keys.js';

/** One question to the view, which serves all series that agree on their x, their split and whether they aggregate. */
export interface TableQuery<T> {
  readonly bindingX?: string;
  readonly seriesBy?: string;
  readonly isCategory: boolean;
  readonly isOrdered: boolean;
  readonly by?: XSettings['by'];
  readonly timeZone?: string;
  readonly values: readonly { readonly binding: string; readonly aggregate?: Aggregate<T> }[];
}

/** Records, or groups of them, as columns. */
export interface ChartTable<T> {
  readonly x: ColumnValues;
  readonly split?: ColumnValues;
  readonly values: readonly ColumnValues[];
  readonly isOrdered: boolean;
  /** Absent where the rows are groups. */
  readonly records?: RecordColumns<T>;
  /** The zone that x was grouped in, where it holds instants. */
  readonly timeZone?: string;
  /** The x of a row, as the data has it. */
  keyAt(row: number): unknown;
}

/** Equal for values that are one category. */
export const identityOf = (key: unknown): unknown => (key && typeof key === 'object' ? textOf(key) : key);

async function counting(length: number, signal: AbortSignal): Promise<ColumnValues> {
  const values = new Float64Array(length);
  const count = (from: number, to: number) => {
    for (let i = from; i < to; i++) values[i] = i + 1;
  };
  await runSliced(inChunks(0, length, count, QUICK), signal);
  return { values };
}

export async function readRecords<T>(wanted: TableQuery<T>, { view, query }: PlotContext<T>): Promise<ChartTable<T>> {
  const { bindingX, seriesBy, isCategory } = wanted;
  const orderBy = wanted.isOrdered && !isCategory ? bindingX : undefined;
  const columns = [
    ...(bindingX ? [{ binding: bindingX, coded: isCategory }] : []),
    ...wanted.values.map(({ binding }) => ({ binding })),
    ...(seriesBy ? [{ binding: seriesBy, coded: true }] : []),
  ];
  const records = await view.fetchColumns({ ...query, columns, orderBy });
  const values = [...records.columns];
  const split = seriesBy ? values.pop() : undefined;
  const x = (bindingX && values.shift()) || (await counting(records.length, query.signal));
  function keyAt(row: number): unknown {
    const item = bindingX && !x.keys && x.dateKind ? records.itemAt(row) : undefined;
    return bindingX && item ? view.getValue(item, bindingX) : x.keys ? x.keys[x.values[row]] : x.values[row];
  }
  return { x, split, values, records, keyAt, isOrdered: !!orderBy || !bindingX };
}

/** A column that is filled row by row, with codes or with what `place` gives. */
function columnWriter(length: number, place?: (value: unknown) => number) {
  const codes = new Map<unknown, number>();
  const column: { values: Float64Array; keys?: unknown[]; dateKind?: DateKind } = { values: new Float64Array(length) };
  const keys: unknown[] = place ? [] : (column.keys = []);
  function write(row: number, value: unknown): void {
    column.dateKind ??= dateKindOf(value);
    if (!place && !codes.has(identityOf(value))) codes.set(identityOf(value), keys.push(value) - 1);
    column.values[row] = place?.(value) ?? codes.get(identityOf(value)) ?? NaN;
  }
  return { column, write };
}

export async function readGroups<T>(wanted: TableQuery<T>, { view, query }: PlotContext<T>): Promise<ChartTable<T>> {
  const { bindingX, seriesBy, by } = wanted;
  const timeZone = typeof by === 'string' ? wanted.timeZone : undefined;
  // A period does not tell what kind of date it was made of, but one of its dates does.
  const sample = timeZone && bindingX ? [{ binding: bindingX, aggregate: 'min' } as const] : [];
  const rows = await view.summarize({
    ...query,
    groupBy: [...(bindingX ? [{ binding: bindingX, by, timeZone }] : []), ...(seriesBy ? [{ binding: seriesBy }] : [])],
    values: [...wanted.values.map(({ binding, aggregate = 'sum' }) => ({ binding, aggregate })), ...sample],
  });
  // With nothing to group by, there is a row even for no records.
  const length = rows[0]?.count ? rows.length : 0;
  const keyAt = (row: number) => (bindingX ? rows[row].keys[0] : '');
  const x = columnWriter(length, wanted.isCategory ? undefined : (key) => placeOf(key, by));
  const split = seriesBy ? columnWriter(length) : undefined;
  const values = wanted.values.map(() => columnWriter(length, toNumber));
  const writeRow = (row: number) => {
    x.write(row, keyAt(row));
    split?.write(row, rows[row].keys.at(-1));
    values.forEach(({ write }, i) => write(row, rows[row].values[i]));
  };
  await runSliced(forEachIndex(length, writeRow), query.signal);
  const isZoned = sample.length > 0 && rows.some((row) => dateKindOf(row.values.at(-1)) === 'instant');
  return {
    x: x.column,
    split: split?.column,
    values: values.map(({ column }) => column),
    keyAt,
    isOrdered: false,
    timeZone: isZoned ? timeZone : undefined,
  };
}
