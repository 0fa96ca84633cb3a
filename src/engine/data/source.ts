import { runNow, type Task } from '../tasks/task.js';
import { hasFields, type Bindings } from './bindings.js';
import { Cache } from './cache.js';
import { check } from './check.js';
import type { KeyIndex } from './key-index.js';
import { insertAt, removeAt } from './splice.js';
import { arrayStore, checkFit, positionOf, type SourceCollection, type Store } from './store.js';
import { createTable, isGone, readCollection, type Reading, type Table } from './table.js';
import type { Nesting } from './trees/nesting.js';

/** How many keys can be indexed, or records written, without holding the thread for long. */
export const AT_ONCE = 20_000;

/** How many times the records are searched one by one between two runs, before an index is the quicker way. */
const SEARCHES = 16;

/** A record and its position in the source or, where records are nested, among the children of a parent at a level. */
export type Placed<T> = [position: number, item: T, parent?: T, level?: number];

/** Follows what `update()` does to records that are being edited. */
export interface UpdateWatcher<T> {
  /** The row of a record that had this key before an edit, or -1. */
  formerRow(key: unknown): number;
  /** Whether to write a record that was given. */
  takes(item: T): boolean;
  written(row: number, old: T | undefined): void;
}

/** The user's collection: reads it into tables, and writes updates to it. */
export class Source<T> {
  #reading: Reading<T>;
  #cache = new Cache();
  #table: Table<T> | undefined;
  /** The list of records that a table was last given, which must stay as it is. */
  #sharedItems: T[] | undefined;
  readonly #queue: T[] = [];
  readonly #records: SourceCollection<T>;
  nesting: Nesting<T> | undefined;
  /** Goes up with every change of the records. */
  version = 0;
  searches = 0;

  constructor(
    readonly collection: SourceCollection<T>,
    bindings: Bindings<T>,
    readonly watcher: () => UpdateWatcher<T> | undefined,
    records = collection,
  ) {
    this.#records = records;
    this.#reading = readCollection(records, bindings);
  }

  get bindings(): Bindings<T> {
    return this.#reading.bindings;
  }

  get store(): Store<T> {
    return this.#reading.store;
  }

  get index(): KeyIndex {
    return this.#reading.index;
  }

  /** All records, for what needs `canResize`. */
  get array(): T[] {
    return this.#records as T[];
  }

  /** Whether `flush` has records to write. */
  get isBehind(): boolean {
    return this.#queue.length > 0;
  }

  get canResize(): boolean {
    const { columns, length, items } = this.store;
    return !columns && Object.isExtensible(this.collection) && (!length || hasFields(items[0] ?? {}));
  }

  /** The records as written so far. It is the same object until they change. */
  get table(): Table<T> {
    this.#sharedItems = this.store.items;
    return (this.#table ??= createTable(this.#reading, this.#cache, this.nesting));
  }

  read(bindings: Bindings<T> = this.bindings): void {
    this.#reading = readCollection(this.#records, bindings, this.#reading.store);
    this.#cache = new Cache();
    this.#log([]);
  }

  /** Takes the next step of a reading that is too long for one. Gives whether more are left. */
  readOn(): boolean {
    return false;
  }

  /** Reads the collection again if its length, or one of these rows, was changed from outside. Gives whether it did. */
  catchUp(rows: readonly number[]): boolean {
    const { store } = this;
    const isBehind = !store.isCurrent(new Map(rows.map((row) => [row, store.items[row]])));
    if (isBehind) this.read();
    return isBehind;
  }

  /** Whether this very object is a record. */
  holds(item: T): boolean {
    return this.array.includes(item);
  }

  /** The row of this object, or else of the record with its key, or -1. A few calls need no index. */
  rowOf(item: T): number {
    const { store, index, bindings } = this.#reading;
    const key = bindings.keyOf(item);
    const isThere = (row: number) => store.items[row] === item && !isGone(store, row);
    const row = this.#searches() ? store.items.indexOf(item) : index.find(key, isThere);
    return row >= 0 && isThere(row) ? row : this.rowWithKey(key);
  }

  rowWithKey(key: unknown, accepts?: (row: number) => boolean): number {
    const { store, index } = this.#reading;
    const isWanted = (row: number) => !isGone(store, row) && (!accepts || accepts(row));
    if (!this.#searches()) return index.find(key, isWanted);
    for (let row = 0; row < store.length; row++) if (index.keyAt(row) === key && isWanted(row)) return row;
    return -1;
  }

  /** Notes that the records in these rows were written to. */
  touch(rows: readonly number[]): void {
    const { store } = this;
    if (store.columns) this.#store(new Map(rows.map((row) => [row, store.itemAt(row)])), store.length);
    this.#log(rows);
  }

  /** Gives the first of the new rows. */
  append(items: readonly T[], _parent?: number): number {
    const { length } = this.store;
    const writes = new Map(items.map((item, i) => [length + i, item]));
    this.#store(writes, length + items.length);
    for (const row of writes.keys()) this.index.move(this.index.keyAt(row), row);
    this.#log(writes.keys());
    return length;
  }

  /** The user's list of the roots, or of the children of a nested record. */
  listOf(_parent?: T, _level?: number): T[] | undefined {
    return this.array;
  }

  /** The row of the last record in the list of a row's children, or in that of the roots. */
  lastRowUnder(_parent: number): number {
    return this.store.length - 1;
  }

  /** Throws unless records can enter and leave that list. A flat source has `canResize` for this. */
  checkOpen(_parent?: T, _level?: number): void {}

  /** Takes records out of the user's lists until `insert` puts them elsewhere, and gives where they were. */
  lift(rows: readonly number[]): number[] {
    return this.#takeOut(rows);
  }

  /** Takes records out of the user's array, and gives where they were. */
  remove(rows: readonly number[]): number[] {
    const positions = this.#takeOut(rows);
    this.#renumber(rows, -1);
    return positions;
  }

  /** Puts the records of removed rows back. */
  revive(rows: readonly number[]): void {
    this.#renumber(rows, 0);
    insertAt(
      this.array,
      rows.map((row) => [positionOf(this.store, row), this.store.items[row]]),
    );
  }

  /** Inserts lists of records by position, one list after the other. */
  insert(lists: readonly Placed<T>[][]): void {
    for (const entries of lists) insertAt(this.array, entries);
    this.read();
  }

  /** Lets go of removed records, once they outnumber the rest. */
  tidy(): void {
    const { goneCount, length } = this.store;
    if (goneCount > AT_ONCE + length - goneCount) this.read();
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
      store.columns?.forEach((_, name) => checkFit(store.columns, name, (item as Record<string, unknown>)[name]));
    }
    const watcher = this.watcher();
    for (const item of records) if (!watcher || watcher.takes(item)) this.#queue.push(item);
    if (this.#queue.length <= AT_ONCE && (index.isBuilt || store.length <= AT_ONCE)) runNow(this.flush());
  }

  /** Takes in the children that were loaded for a row. */
  receive(_parent: number, children: readonly T[]): void {
    this.update(children);
  }

  /** Writes what is queued. It can be cancelled at any pause, and can run twice at the same time. */
  *flush(): Task<void> {
    for (;;) {
      while (this.readOn()) yield;
      if (!this.#queue.length) return;
      const { index } = this.#reading;
      if (index.isBuilt) this.#write(this.#queue.slice(0, AT_ONCE));
      else yield* index.build();
      yield;
    }
  }

  /** Hears of the rows that `update()` has written, and what they held. */
  protected wrote(_replaced: readonly (readonly [row: number, old: T | undefined])[]): void {}

  #takeOut(rows: readonly number[]): number[] {
    const positions = rows.map((row) => positionOf(this.store, row));
    removeAt(this.array, positions);
    return positions;
  }

  #write(items: T[]): void {
    const { store, index, bindings } = this.#reading;
    const writes = new Map<number, T>();
    const added = new Map<unknown, number>();
    const watcher = this.watcher();
    const isThere = store.goneCount ? (row: number) => !isGone(store, row) : undefined;
    for (const item of items) {
      const key = bindings.keyOf(item);
      let row = added.get(key) ?? index.find(key, isThere);
      if (row < 0 && watcher) row = watcher.formerRow(key);
      if (row < 0) added.set(key, (row = store.length + added.size));
      // With no key, the item is the record that the row holds, or a proxy of it.
      writes.set(row, bindings.key || row >= store.length ? item : store.itemAt(row));
    }
    if (!store.isCurrent(writes)) return this.read();
    this.#queue.splice(0, items.length);
    const replaced = (watcher ?? this.nesting) && [...writes.keys()].map((row) => [row, store.items[row]] as const);
    this.#store(writes, store.length + added.size);
    for (const [key, row] of added) index.add(key, row);
    this.#log(writes.keys());
    replaced?.forEach(([row, old]) => watcher?.written(row, old));
    if (replaced) this.wrote(replaced);
  }

  #store(writes: Map<number, T>, length: number): void {
    this.#reading.store = this.store.write(writes, length, this.store.items === this.#sharedItems);
  }

  #renumber(rows: readonly number[], mark: number): void {
    const { items, length, positions: old } = this.store;
    const positions = new Int32Array(length);
    if (old) positions.set(old);
    for (const row of rows) positions[row] = mark;
    let count = 0;
    for (let row = 0; row < length; row++) if (positions[row] >= 0) positions[row] = count++;
    this.#reading.store = arrayStore(this.array, items, count < length ? positions : undefined, length - count);
    this.#log(rows);
  }

  #log(rows: Iterable<number>): void {
    const { log } = this.#cache;
    for (const row of rows) log.push(row);
    this.#table = undefined;
    this.version++;
    // One full run now and then keeps the log from growing without end.
    if (log.length > AT_ONCE + this.store.length) this.#cache = new Cache();
  }

  /** Whether to search row by row this time. If not, the index is ready. */
  #searches(): boolean {
    if (!this.index.isBuilt && ++this.searches > SEARCHES) runNow(this.index.build());
    return !this.index.isBuilt;
  }
}
