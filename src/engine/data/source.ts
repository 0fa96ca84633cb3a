import { runNow, type Task } from '../tasks/task.js';
import type { Bindings } from './bindings.js';
import { Cache } from './cache.js';
import { check } from './check.js';
import { checkFits, type SourceCollection } from './store.js';
import { createTable, readCollection, type Reading, type Table } from './table.js';

/** How many keys can be indexed, or records written, without holding the thread for long. */
const AT_ONCE = 20_000;

/** The user's collection: reads it into tables, and writes updates to it. */
export class Source<T> {
  #reading: Reading<T>;
  #cache = new Cache();
  #table: Table<T> | undefined;
  readonly #queue: T[] = [];

  constructor(
    readonly collection: SourceCollection<T>,
    bindings: Bindings<T>,
  ) {
    this.#reading = readCollection(collection, bindings);
  }

  get bindings(): Bindings<T> {
    return this.#reading.bindings;
  }

  /** The records as written so far. It is the same object until they change. */
  get table(): Table<T> {
    return (this.#table ??= createTable(this.#reading, this.#cache));
  }

  read(bindings: Bindings<T> = this.bindings): void {
    this.#reading = readCollection(this.collection, bindings, this.#reading.store);
    this.#cache = new Cache();
    this.#table = undefined;
  }

  /** Writes the records at once where that is quick, and otherwise leaves them to `flush`. */
  update(items: Iterable<T>): void {
    check(typeof items === 'object' && items?.[Symbol.iterator], 'What update() is given', 'a list of records', items);
    check(!Object.isFrozen(this.collection), 'sourceCollection', 'writable for update()', 'frozen');
    const { store, index, bindings } = this.#reading;
    const records = [...items];
    // What can throw must do so here, before anything is queued.
    for (const item of records) {
      bindings.keyOf(item);
      checkFits(store.columns, item);
    }
    for (const item of records) this.#queue.push(item);
    if (this.#queue.length <= AT_ONCE && (index.isBuilt || store.length <= AT_ONCE)) runNow(this.flush());
  }

  /** Writes what is queued. It can be cancelled at any pause, and can run twice at the same time. */
  *flush(): Task<void> {
    while (this.#queue.length) {
      const { index } = this.#reading;
      if (index.isBuilt) this.#write(this.#queue.slice(0, AT_ONCE));
      else yield* index.build();
      yield;
    }
  }

  #write(items: T[]): void {
    const { store, index, bindings } = this.#reading;
    const writes = new Map<number, T>();
    const added = new Map<unknown, number>();
    for (const item of items) {
      const key = bindings.keyOf(item);
      let row = added.get(key) ?? index.find(key);
      if (row < 0) added.set(key, (row = store.length + added.size));
      // With no key, the item is the record that the row holds, or a proxy of it.
      writes.set(row, bindings.key || row >= store.length ? item : store.itemAt(row));
    }
    if (!store.isCurrent(writes)) return this.read();
    this.#queue.splice(0, items.length);
    this.#reading.store = store.write(writes, store.length + added.size, store.items === this.#table?.items);
    this.#table = undefined;
    for (const [key, row] of added) index.add(key, row);
    // One full run now and then keeps the log from growing without end.
    if (this.#cache.log.push(...writes.keys()) > AT_ONCE + store.length) this.#cache = new Cache();
  }
}
