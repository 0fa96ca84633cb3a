import { runNow, type Task } from '../tasks/task.js';
import { comparableKey, type Bindings } from './bindings.js';
import { Cache } from './cache.js';
import { check } from './check.js';
import { KeyIndex } from './key-index.js';
import { arrayStore, columnStore, type SourceCollection, type Store } from './store.js';
import type { Table } from './table.js';

/** How many keys can be indexed, or records written, without holding the thread for long. */
const AT_ONCE = 20_000;

/** The user's collection: reads it into tables, and writes updates to it. */
export class Source<T> {
  #store!: Store<T>;
  #index!: KeyIndex;
  #keyAt!: (row: number) => unknown;
  #cache = new Cache();
  #table: Table<T> | undefined;
  #queue: T[] = [];

  constructor(
    readonly collection: SourceCollection<T>,
    public bindings: Bindings<T>,
  ) {
    this.read();
  }

  read(bindings: Bindings<T> = this.bindings): void {
    const { collection } = this;
    const { key, calculated } = bindings;
    // Without a key, the row objects of columns are the only identity that their records have.
    let store = Array.isArray(collection)
      ? arrayStore<T>(collection)
      : columnStore(collection, key ? [] : this.#store?.items.slice());
    const keyColumn = typeof key === 'string' && !Object.hasOwn(calculated, key) && store.column(key);
    // A copy, because records are followed by the keys that they had before the user changed the column.
    const keys: ArrayLike<unknown> = keyColumn ? (keyColumn as unknown[]).slice() : [];
    const keyAt = (row: number) =>
      (row < keys.length ? comparableKey(keys[row]) : undefined) ??
      bindings.keyOf(key && !keyColumn ? store.peek(row) : store.itemAt(row));
    this.#follow = (written) => (this.#store = store = written);
    this.#follow(store);
    this.bindings = bindings;
    this.#keyAt = keyAt;
    this.#index = new KeyIndex(store.length, keyAt);
    this.#restartCache();
  }

  /** Points this reading's `keyAt` at the latest store, so that it keeps no replaced records alive. */
  #follow!: (store: Store<T>) => void;

  #restartCache(): void {
    this.#cache = new Cache();
    this.#table = undefined;
  }

  /** The records as written so far. It is the same object until they change. */
  get table(): Table<T> {
    return (this.#table ??= createTable(this.#store, this.bindings, this.#index, this.#keyAt, this.#cache));
  }

  /** Writes the records at once where that is quick, and otherwise leaves them to `flush`. */
  update(items: Iterable<T>): void {
    check(Symbol.iterator in Object(items), 'What update() is given', 'a list of records', items);
    check(!Object.isFrozen(this.collection), 'sourceCollection', 'writable for update()', 'frozen');
    const records = [...items];
    // A key function that throws must do so here, before anything is queued.
    for (const item of records) this.bindings.keyOf(item);
    for (const item of records) this.#queue.push(item);
    if (this.#queue.length <= AT_ONCE && (this.#index.isBuilt || this.#store.length <= AT_ONCE)) runNow(this.flush());
  }

  /** Writes what is queued. It can be cancelled at any pause, and can run twice at the same time. */
  *flush(): Task<void> {
    while (this.#queue.length) {
      if (this.#index.isBuilt) this.#write(this.#queue.slice(0, AT_ONCE));
      else yield* this.#index.build();
      if (this.#queue.length) yield;
    }
  }

  #write(items: T[]): void {
    const store = this.#store;
    const writes = new Map<number, T>();
    const added = new Map<unknown, number>();
    for (const item of items) {
      const key = this.bindings.keyOf(item);
      let row = added.get(key) ?? this.#index.find(key);
      if (row < 0) added.set(key, (row = store.length + added.size));
      // With no key, the item is the record that the row holds, or a proxy of it.
      writes.set(row, this.bindings.key || row >= store.length ? item : store.itemAt(row));
    }
    if (!store.isCurrent(writes)) return this.read();
    this.#queue.splice(0, items.length);
    this.#follow(store.write(writes, store.length + added.size, !!this.#table));
    this.#table = undefined;
    for (const [key, row] of added) this.#index.add(key, row);
    // One full run now and then keeps the log from growing without end.
    if (this.#cache.log.push(...writes.keys()) > AT_ONCE + store.length) this.#restartCache();
  }
}

function createTable<T>(
  { length, items, itemAt, peek, column, columnNames }: Store<T>,
  bindings: Bindings<T>,
  index: KeyIndex,
  keyAt: (row: number) => unknown,
  cache: Cache,
): Table<T> {
  return {
    length,
    bindings,
    index,
    cache,
    columnNames,
    version: cache.log.length,
    itemAt,
    peek,
    keyAt,
    reader(binding) {
      const values = Object.hasOwn(bindings.calculated, binding) ? undefined : column(binding);
      const read = bindings.reader(binding);
      return values ? (row) => values[row] : (row) => read(peek(row));
    },
    rowOfObject: (item) => items.indexOf(item),
    rowOf(item) {
      let row = index.isBuilt ? -1 : items.indexOf(item);
      if (row < 0) {
        runNow(index.build());
        row = index.find(bindings.keyOf(item));
        // Where keys repeat, the very object is a better answer than the first with its key.
        if (row >= 0 && items[row] !== item) row = Math.max(row, items.indexOf(item, row));
      }
      return row < length ? row : -1;
    },
  };
}
