import { runNow, type Task } from '../../tasks/task.js';
import { hasFields, rawOf } from '../bindings.js';
import type { Placed, Source } from '../source.js';
import { ROOT } from '../root.js';
import { isGone, type Rows } from '../table.js';
import type { Change, Entity, Place } from './change.js';

/** How many records are looked for in fresh data, to tell whether it is the same data at all. */
const WITNESSES = 8;

/** How far below the last record the next one is looked for, before all are searched. */
const NEARBY = 4096;

export interface RecordsHost<T> {
  source(): Source<T>;
  /** The rows as they were last shown. */
  shown(): Rows;
  /** The changes that can still be undone, redone or saved. */
  changes(): (readonly Change<T>[])[];
  /** Fresh data has brought a record's values anew, or has lost it. */
  refreshed(record: Entity<T>): void;
}

/** Follows the records that were changed through fresh data and new keys, and takes them out of the source and back. */
export class Records<T> {
  readonly #host: RecordsHost<T>;
  readonly #known = new WeakMap<object, Entity<T>>();
  /** The removed and the lost, by key, in case fresh data brings them back. */
  readonly #absent = new Map<unknown, Entity<T>>();
  #synced = 0;
  #turn = 0;
  readonly #witnesses: T[] = [];
  /** Where the record that was last searched for is shown. The next one asked for mostly follows it. */
  #place = 0;
  hasAny = false;

  constructor(host: RecordsHost<T>) {
    this.#host = host;
  }

  known(item: T): Entity<T> | undefined {
    return hasFields(item) ? this.#known.get(rawOf(item)) : undefined;
  }

  /** The record of the view that an object stands for, by identity or by key. */
  find(item: T): Entity<T> | undefined {
    let record = this.known(item);
    if (!record || !this.isThere(record)) {
      const row = this.#rowOf(item);
      const own = row < 0 ? undefined : this.#host.source().store.itemAt(row);
      if (!hasFields(own)) return undefined;
      record = own === item && !record ? undefined : this.known(own);
      if (!record || !this.isThere(record)) record = this.create(own, row);
    }
    if (item !== record.item && hasFields(item) && rawOf(item) === record.item) record.face = item;
    return record;
  }

  /** The record in a row. */
  at(row: number): Entity<T> | undefined {
    const item = this.#host.source().store.itemAt(row);
    if (!hasFields(item)) return undefined;
    const record = this.known(item);
    return record && this.isThere(record) ? record : this.create(item, row);
  }

  /** A position among the children of a row, or among the roots. */
  placeUnder(row: number, position: number): Place<T> {
    const { store, index, nesting } = this.#host.source();
    if (row === ROOT) return { position };
    return { position, parent: store.itemAt(row), parentKey: index.keyAt(row), level: nesting?.levels[row] };
  }

  create(item: T & object, row = -1): Entity<T> {
    const { bindings, index } = this.#host.source();
    // The first record has no others to be brought up to date with.
    if (!this.hasAny) this.#synced = index.id;
    const record = {
      item,
      face: item,
      key: bindings.keyOf(item),
      reading: index.id,
      row,
      removal: undefined,
      cancels: 0,
    };
    this.#known.set(rawOf(item), record);
    this.hasAny = true;
    return record;
  }

  /** Whether the view holds the record now. `otherKey` is one that fresh data may know it by. */
  isThere(record: Entity<T>, otherKey?: unknown): boolean {
    if (record.reading !== this.#host.source().index.id) this.#follow(record, otherKey);
    return record.row >= 0 && !record.removal;
  }

  /** Tells the index of a record's new key. Gives whether it has one. */
  noteKey(record: Entity<T>): boolean {
    const { bindings, index } = this.#host.source();
    const key = bindings.keyOf(record.item);
    if (Object.is(key, record.key)) return false;
    record.key = key;
    if (record.row >= 0 && record.reading === index.id) index.move(key, record.row);
    return true;
  }

  /** Notes a few records of a source that is about to be replaced. Removed ones must not return to unrelated data. */
  leave({ array, canResize }: Source<T>): void {
    const length = this.hasAny && canResize && !this.#witnesses.length ? Math.min(array.length, WITNESSES) : 0;
    for (let i = 0; i < length; i++) this.#witnesses.push(array[Math.floor((i * array.length) / length)]);
  }

  /** Finds all changed records in a new reading of the source, so that their fresh objects lead to them. */
  *sync(): Task<void> {
    for (let source; this.hasAny && this.#synced !== (source = this.#host.source()).index.id;) {
      const { index } = source;
      const records = new Set<Entity<T>>();
      for (const changes of this.#host.changes()) for (const { record } of changes) records.add(record);
      if (!index.isBuilt && [...records].some((record) => !this.#hasStayed(record))) {
        yield* index.build();
        continue;
      }
      const removed = [...records].filter(({ removal }) => removal);
      const witnesses = source.store.length ? this.#witnesses.splice(0) : [];
      const isOtherData = removed.length && witnesses.length && witnesses.every((item) => source.rowOf(item) < 0);
      this.#synced = index.id;
      for (const [key, record] of this.#absent) if (!records.has(record)) this.#absent.delete(key);
      for (const record of records) if (!record.removal) this.isThere(record);
      for (const record of removed) if (!this.isThere(record) && isOtherData) record.removal = undefined;
    }
  }

  /** `update()` has put a record in a row, over `old` if there was one. */
  written(row: number, old: T | undefined): void {
    const record = old === undefined ? this.#absent.get(this.#host.source().index.keyAt(row)) : this.known(old);
    if (!record) return;
    this.seat(record, row);
    this.#host.refreshed(record);
  }

  seat(record: Entity<T>, row: number): void {
    const { store, index } = this.#host.source();
    const item = store.itemAt(row);
    if (!hasFields(item)) return;
    if (this.#absent.get(record.key) === record) this.#absent.delete(record.key);
    if (item !== record.item) this.#known.set(rawOf(item), Object.assign(record, { item, face: item }));
    Object.assign(record, { reading: index.id, row, removal: undefined, key: index.keyAt(row) });
  }

  append(records: readonly Entity<T>[], parent?: number): void {
    const first = this.#host.source().append(
      records.map(({ item }) => item),
      parent,
    );
    records.forEach((record, i) => this.seat(record, first + i));
  }

  /** The records that are there, once the source has caught up with what was done to them from outside. */
  locate(all: readonly Entity<T>[]): Entity<T>[] {
    const there = () => all.filter((record) => this.isThere(record));
    const records = there();
    if (!this.#host.source().catchUp(records.map(({ row }) => row))) return records;
    runNow(this.sync());
    return there();
  }

  /** Gives the records that were there to be removed. */
  remove(all: readonly Entity<T>[]): Entity<T>[] {
    const source = this.#host.source();
    const records = this.locate(all);
    if (!records.length) return records;
    const turn = ++this.#turn;
    const positions = source.remove(records.map(({ row }) => row));
    records.forEach((record, i) => {
      record.removal = { turn, ...this.placeUnder(source.nesting?.parents[record.row] ?? ROOT, positions[i]) };
      this.#absent.set(record.key, record);
    });
    return records;
  }

  /** Puts removed records back where they were, and gives them. */
  restore(all: readonly Entity<T>[]): Entity<T>[] {
    const source = this.#host.source();
    const records = all.filter((record) => !this.isThere(record) && record.removal);
    if (!records.length) return records;
    if (!source.nesting && records.every(({ row }) => row >= 0)) {
      source.revive(records.map(({ row }) => row));
      for (const record of records) {
        this.seat(record, record.row);
        source.index.move(record.key, record.row);
      }
      return records;
    }
    // The source was read anew, so only their positions are left, and each counts in the array of its own turn.
    const turns = new Map<number, Placed<T>[]>();
    const returning = new Set<unknown>(records);
    // A record whose parent is gone comes back as a root.
    const parentNow = (parent: T) => {
      const known = this.known(parent);
      return returning.has(known) ? known?.item : source.store.items[source.rowOf(parent)];
    };
    for (const record of records) {
      const { turn = 0, position = 0, parent, level } = record.removal ?? {};
      const entry: Placed<T> = [position, record.item, parent && parentNow(parent), level];
      if (!turns.get(turn)?.push(entry)) turns.set(turn, [entry]);
      Object.assign(record, { row: position, removal: undefined });
      this.#absent.delete(record.key);
    }
    source.insert([...turns].sort(([a], [b]) => b - a).map(([, entries]) => entries));
    return records;
  }

  #rowOf(item: T): number {
    const source = this.#host.source();
    const { store, index } = source;
    if (index.isBuilt) return source.rowOf(item);
    const shown = this.#host.shown();
    for (const end = Math.min(this.#place + NEARBY, (shown ?? store).length); ++this.#place < end;) {
      const near = shown ? shown[this.#place] : this.#place;
      if (store.items[near] === item && !isGone(store, near)) return near;
    }
    const row = source.rowOf(item);
    this.#place = shown ? shown.indexOf(row) : row;
    return row;
  }

  #hasStayed({ item, row, removal }: Entity<T>): boolean {
    const { store, index, bindings } = this.#host.source();
    const isRow = !removal && row >= 0 && row < store.length && !isGone(store, row);
    return isRow && index.keyAt(row) === bindings.keyOf(item);
  }

  #follow(record: Entity<T>, otherKey: unknown): void {
    const source = this.#host.source();
    let row = this.#hasStayed(record) && source.store.items[record.row] === record.item ? record.row : -1;
    if (row < 0) row = this.#hasStayed(record) && !source.index.isBuilt ? record.row : source.rowOf(record.item);
    if (row < 0 && otherKey !== undefined) row = source.rowWithKey(otherKey);
    // Another record may have taken over the key.
    const other = row < 0 ? undefined : this.known(source.store.itemAt(row));
    if (row >= 0 && (!other || other === record || other.reading !== source.index.id)) this.seat(record, row);
    else this.#absent.set(record.key, Object.assign(record, { reading: source.index.id, row: -1 }));
    this.#host.refreshed(record);
  }
}
