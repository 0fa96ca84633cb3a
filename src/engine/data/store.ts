import { hasFields } from './bindings.js';
import { check } from './check.js';

/** Columns of equal length by name, each a plain or typed array. */
export type ColumnArrays<T> = { [Name in keyof T]: ArrayLike<T[Name]> };

export type SourceCollection<T> = readonly T[] | ColumnArrays<T>;

/** A private reading of the user's collection, and the way to write to both. */
export interface Store<T> {
  readonly length: number;
  /** The records by row. A store of columns leaves holes for those that were never asked for. */
  readonly items: T[];
  readonly columnNames?: readonly string[];
  itemAt(row: number): T;
  peek(row: number): T;
  column(name: string): ArrayLike<unknown> | undefined;
  /** Whether the user's collection is still as it was read, as far as these writes are concerned. */
  isCurrent(writes: Map<number, T>): boolean;
  /** Returns a store with the rows written. A store that `isShared` with a table keeps its own records. */
  write(writes: Map<number, T>, length: number, isShared: boolean): Store<T>;
}

export function arrayStore<T>(source: T[], items = source.slice()): Store<T> {
  const itemAt = (row: number) => items[row];
  return {
    length: items.length,
    items,
    itemAt,
    peek: itemAt,
    column: () => undefined,
    isCurrent: (writes) =>
      source.length === items.length &&
      [...writes].every(([row, item]) => source[row] === items[row] || source[row] === item),
    write(writes, _length, isShared) {
      const written = isShared ? items.slice() : items;
      for (const [row, item] of writes) {
        source[row] = item;
        // A reactive array gives back a proxy of what it was given.
        written[row] = source[row];
      }
      return arrayStore(source, written);
    },
  };
}

interface Column {
  length: number;
  [row: number]: unknown;
}

const isColumn = (value: unknown): value is Column =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

function columnsOf(source: object): Map<string, Column> {
  const columns = new Map<string, Column>();
  let length: number | undefined;
  for (const [name, column] of Object.entries(source)) {
    check(isColumn(column), `Column "${name}"`, 'an array', column);
    length ??= column.length;
    check(column.length === length, `The length of column "${name}"`, `${length} like the first`, column.length);
    columns.set(name, column);
  }
  return columns;
}

/** Row objects are plain copies, made on demand. Those in `items` are kept, and are filled afresh by `refill`. */
export function columnStore<T>(source: object, items: T[] = [], refill = true): Store<T> {
  const isRecord = hasFields(source) && !(Symbol.iterator in source) && !('then' in source && !isColumn(source.then));
  check(isRecord, 'sourceCollection', 'an array of records or an object of column arrays', source);
  const columns = columnsOf(source);
  const length = [...columns.values()][0]?.length ?? 0;
  // Copies of this have every name as their own, even `__proto__`.
  const template = { ...source } as T;
  const fill = (item: T, row: number) => {
    for (const [name, column] of columns) (item as Record<string, unknown>)[name] = column[row];
    return item;
  };
  const peek = (row: number) => items[row] ?? fill({ ...template }, row);
  items.length = length;
  if (refill) items.forEach(fill);
  return {
    length,
    items,
    itemAt: (row) => (items[row] = peek(row)),
    peek,
    columnNames: [...columns.keys()],
    column: (name) => columns.get(name),
    isCurrent: () => [...columns].every(([name, old]) => Reflect.get(source, name) === old && old.length === length),
    write(writes, newLength) {
      for (const [name, old] of columns) {
        let column = old;
        if (newLength > length && !Array.isArray(old)) {
          const longer: Float64Array = Reflect.construct(old.constructor, [newLength]);
          longer.set(old as Float64Array);
          Reflect.set(source, name, (column = longer));
          columns.set(name, column);
        }
        for (const [row, item] of writes) column[row] = Reflect.get(Object(item), name);
      }
      for (const [row, item] of writes) {
        if (row >= length) items[row] = item;
        else if (items[row]) fill(items[row], row);
      }
      return columnStore(source, items, false);
    },
  };
}
