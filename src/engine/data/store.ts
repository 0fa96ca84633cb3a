import { check } from './check.js';

/** Columns of equal length by name, each a plain or typed array. */
export type ColumnArrays<T> = { [Name in keyof T]: ArrayLike<T[Name]> };

export type SourceCollection<T> = readonly T[] | ColumnArrays<T>;

/** A private reading of the user's collection, and the way to write to both. */
export interface Store<T> {
  readonly length: number;
  /** The records by row. A store of columns leaves holes for those that were never asked for. */
  readonly items: T[];
  /**
   * A removed record keeps its row, so that nothing needs sorting or indexing again. This tells where each row is in
   * the user's array, or -1 for a removed one. Rows past its end were added since.
   */
  readonly positions?: Int32Array;
  readonly goneCount: number;
  readonly columns?: ReadonlyMap<string, ColumnArray>;
  itemAt(row: number): T;
  /** The record, for a passing look: a store of columns does not keep the object that it makes for this. */
  peek(row: number): T;
  /** Copies a row's values from the columns into its object. */
  fill?(item: T, row: number): T;
  /** Whether the user's collection is still as it was read, as far as these writes are concerned. */
  isCurrent(writes: Map<number, T>): boolean;
  /** Returns a store with the rows written. A store that `isShared` with a table keeps its own records. */
  write(writes: Map<number, T>, length: number, isShared: boolean): Store<T>;
}

export const positionOf = ({ positions, goneCount }: Pick<Store<unknown>, 'positions' | 'goneCount'>, row: number) =>
  positions && row < positions.length ? positions[row] : row - goneCount;

export function arrayStore<T>(source: T[], items = source.slice(), positions?: Int32Array, goneCount = 0): Store<T> {
  const itemAt = (row: number) => items[row];
  const store: Store<T> = {
    length: items.length,
    items,
    positions,
    goneCount,
    itemAt,
    peek: itemAt,
    isCurrent: (writes) =>
      source.length === items.length - goneCount &&
      [...writes].every(([row, item]) => {
        const held = source[positionOf(store, row)];
        return held === items[row] || held === item;
      }),
    write(writes, _length, isShared) {
      // A table looks no further than its own length, so new rows need no copy.
      const written = isShared && [...writes.keys()].some((row) => row < items.length) ? items.slice() : items;
      for (const [row, item] of writes) {
        const position = positionOf(store, row);
        source[position] = item;
        // A reactive array gives back a proxy of what it was given.
        written[row] = source[position];
      }
      return arrayStore(source, written, positions, goneCount);
    },
  };
  return store;
}

interface ColumnArray {
  length: number;
  [row: number]: unknown;
  slice(): ColumnArray;
}

const isColumn = (value: unknown): value is ColumnArray =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

function columnsOf(source: object): Map<string, ColumnArray> {
  const isRecord = Object.prototype.toString.call(source) === '[object Object]';
  check(isRecord, 'sourceCollection', 'an array of records or an object of column arrays', source);
  const columns = new Map<string, ColumnArray>();
  let length: number | undefined;
  for (const [name, column] of Object.entries(source)) {
    check(isColumn(column), `Column "${name}"`, 'an array', column);
    length ??= column.length;
    check(column.length === length, `The length of column "${name}"`, `${length} like the first`, column.length);
    columns.set(name, column);
  }
  return columns;
}

/** Refuses a value that a typed column would change by more than a float's rounding, as 2.5 or a blank in integers. */
export function checkFit(columns: Store<unknown>['columns'], name: string, given: unknown): void {
  const column = columns?.get(name);
  if (!column || Array.isArray(column) || (column instanceof Float64Array && typeof given === 'number')) return;
  const value = (given ?? NaN) as number;
  const [held] = new (column.constructor as Float64ArrayConstructor)([value]);
  const fits = Object.is(held, value) || held === Math.fround(Number(value));
  check(fits, `Column "${name}"`, 'of the type of its array', value);
}

/** Row objects are plain copies of the values, made on demand and then kept in `items`. */
export function columnStore<T>(source: object, items: T[], onMade: (item: T, row: number) => void): Store<T> {
  const columns = columnsOf(source);
  const length = (items.length = [...columns.values()][0]?.length ?? 0);
  const fill = (item: T, row: number) => {
    for (const [name, column] of columns) (item as Record<string, unknown>)[name] = column[row];
    return item;
  };
  // A copy of the source has every name as its own, even `__proto__`.
  const template = { ...source } as T;
  const peek = (row: number) => items[row] ?? fill({ ...template }, row);
  return {
    length,
    goneCount: 0,
    items,
    columns,
    peek,
    fill,
    itemAt(row) {
      if (!items[row]) onMade((items[row] = peek(row)), row);
      return items[row];
    },
    isCurrent: () => [...columns].every(([name, old]) => Reflect.get(source, name) === old && old.length === length),
    write(writes, newLength) {
      for (const [name, old] of columns) {
        let column = old;
        const isTyped = !Array.isArray(old);
        if (isTyped && newLength > length) {
          const longer = new (old.constructor as Float64ArrayConstructor)(newLength);
          longer.set(old as Float64Array);
          Reflect.set(source, name, (column = longer));
        }
        for (const [row, item] of writes) {
          const value = (item as Record<string, unknown>)[name];
          if (row >= length || !Object.is(column[row], value)) column[row] = value ?? (isTyped ? NaN : null);
        }
      }
      const store = columnStore(source, items, onMade);
      for (const [row, item] of writes) {
        if (row >= length) items[row] = item;
        else if (items[row]) store.fill?.(items[row], row);
      }
      return store;
    },
  };
}
