import { runNow } from '../tasks/task.js';
import { comparableKey, type Bindings } from './bindings.js';
import type { Cache } from './cache.js';
import { KeyIndex } from './key-index.js';
import { arrayStore, columnStore, type SourceCollection, type Store } from './store.js';
import type { Nesting } from './trees/nesting.js';

/** The records at one moment, in the source's order. Stages work on its row numbers. */
export interface Table<T> extends Omit<Store<T>, 'fill' | 'isCurrent' | 'write'> {
  readonly bindings: Bindings<T>;
  /** Tables with the same index have the same record in each row that they share. */
  readonly index: KeyIndex;
  readonly cache: Cache;
  readonly version: number;
  /** Where the records stand, if they are nested. */
  readonly nesting?: Nesting<T>;
  reader(binding: string): (row: number) => unknown;
  /** The row of the record with this item's key, or -1. */
  rowOf(item: T): number;
}

/** Row numbers in some order. Undefined stands for all rows in the source's order, and costs nothing to make. */
export type Rows = Int32Array | undefined;

export const isGone = ({ positions }: { readonly positions?: Int32Array }, row: number): boolean =>
  !!positions && row < positions.length && positions[row] < 0;

/** Keeps removed records from a reader, and the `draft` that is being added, whose blanks could make it throw. */
export function ofSettled<T, R>({ table, draft }: { table: Table<T>; draft?: number }, read: (row: number) => R) {
  if (!table.goneCount && draft === undefined) return read;
  return (row: number) => (row === draft || isGone(table, row) ? undefined : read(row));
}

/** One reading of the user's collection. Updates replace its store, but leave each record in its row. */
export interface Reading<T> {
  store: Store<T>;
  readonly bindings: Bindings<T>;
  readonly index: KeyIndex;
}

const columnOf = <T>({ columns }: Store<T>, { calculated }: Bindings<T>, binding: unknown) =>
  typeof binding === 'string' && !Object.hasOwn(calculated, binding) ? columns?.get(binding) : undefined;

export function readCollection<T>(collection: SourceCollection<T>, bindings: Bindings<T>, last?: Store<T>): Reading<T> {
  const { key, keyOf } = bindings;
  // With no key, the row objects of columns are the only identity there is, so they are kept, and indexed as made.
  const isIndexedAsMade = !key && !Array.isArray(collection);
  const onMade = (item: T, row: number) => isIndexedAsMade && index.add(item, row);
  const store = Array.isArray(collection)
    ? arrayStore(collection as T[])
    : columnStore(collection, (isIndexedAsMade && last?.items.slice()) || [], onMade);
  // A copy, because records are followed by the keys that they had before the user changed the column.
  const keys = columnOf(store, bindings, key)?.slice();
  const index: KeyIndex = new KeyIndex(
    isIndexedAsMade ? 0 : store.length,
    (row) =>
      (keys && !reading.store.items[row] ? comparableKey(keys[row]) : undefined) ??
      keyOf(key ? reading.store.peek(row) : reading.store.itemAt(row)),
  );
  if (isIndexedAsMade) store.items.forEach((item, row) => onMade(store.fill?.(item, row) ?? item, row));
  const reading = { store, bindings, index };
  return reading;
}

export function createTable<T>({ store, bindings, index }: Reading<T>, cache: Cache, nesting?: Nesting<T>): Table<T> {
  const { length, items, peek } = store;
  return {
    ...store,
    bindings,
    index,
    cache,
    nesting,
    version: cache.log.length,
    reader(binding) {
      const values = columnOf(store, bindings, binding);
      const read = bindings.reader(binding);
      return values ? (row) => values[row] : (row) => read(peek(row));
    },
    rowOf(item) {
      let row = index.isBuilt ? -1 : items.indexOf(item);
      if (row < 0) runNow(index.build());
      if (row < 0 || isGone(store, row)) {
        row = index.find(bindings.keyOf(item), (found) => !isGone(store, found));
        // Where keys repeat, the very object is a better answer than the first with its key.
        if (row >= 0 && items[row] !== item) {
          const own = items.indexOf(item, row);
          if (own > row && !isGone(store, own)) row = own;
        }
      }
      return row < length ? row : -1;
    },
  };
}
