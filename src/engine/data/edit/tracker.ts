import { rawOf } from '../bindings.js';
import { check } from '../check.js';
import type { ChangeSet } from '../editing.js';
import type { Change, Entity } from './change.js';
import { ABSENT, fieldNames, isAlike, isData, isSame, readField } from './values.js';

/** What the changes of one record come to. */
interface Net {
  /** 1 where it was added, and -1 where it was removed. */
  presence: number;
  /** What its own fields held at first. Objects among them may have been written to since, which `inner` tells. */
  readonly fields: Map<string, unknown>;
  inner?: Map<unknown, Map<string, unknown>>;
  /** The keys of a nested record's first parent and of its last. */
  parents?: [first: unknown, last: unknown];
  /** The length of the longest path. */
  depth: number;
}

/** A copy of an object with other values in some fields. */
function copyWith(owner: object, values: ReadonlyMap<string, unknown>): object {
  if (owner instanceof Date) return new Date(Number(values.get('')));
  const copy = Array.isArray(owner) ? [] : (Object.create(Reflect.getPrototypeOf(owner)) as object);
  for (const name of new Set([...fieldNames(owner), ...values.keys()])) {
    const value = values.has(name) ? values.get(name) : readField(owner, name);
    if (value !== ABSENT) Object.defineProperty(copy, name, { value, enumerable: true });
  }
  return copy;
}

/** What a record's changed fields held at first, with copies in place of the objects that were written to. */
function originalFields({ fields, inner, depth }: Net): ReadonlyMap<string, unknown> {
  if (!inner) return fields;
  const known = new Map<unknown, unknown>();
  function original(value: unknown, levels: number): unknown {
    if (!levels || !isData(value)) return value;
    if (!known.has(value)) {
      known.set(value, value);
      const values = new Map(inner?.get(rawOf(value)));
      for (const name of levels > 1 ? new Set([...fieldNames(value), ...values.keys()]) : []) {
        const held = values.has(name) ? values.get(name) : readField(value, name);
        const was = original(held, levels - 1);
        if (!Object.is(was, held)) values.set(name, was);
      }
      if (values.size) known.set(value, copyWith(value, values));
    }
    return known.get(value);
  }
  return new Map([...fields].map(([name, value]) => [name, original(value, depth - 1)]));
}

/**
 * Keeps a journal of changes, and works out what they come to only when it is asked. A saved set stands for a place in
 * the journal, so clearing it leaves exactly what was changed since.
 */
export class Tracker<T> {
  readonly journal: (readonly Change<T>[])[] = [];
  /** Goes up whenever the net changes may be different. */
  version = 0;
  #cleared = 0;
  #summed = 0;
  /** How many entries at the start of the journal are known to come to nothing. */
  undoneUpTo = 0;
  readonly #nets = new Map<Entity<T>, Net>();
  readonly #places = new WeakMap<ChangeSet<T>, number>();
  #set: ChangeSet<T> | undefined;

  constructor(readonly isThere: (record: Entity<T>) => boolean) {}

  add(changes: readonly Change<T>[]): void {
    this.journal.push(changes);
    this.stir();
  }

  /** Notes that records were changed, though maybe not by the view. */
  stir(): void {
    if (!this.journal.length) return;
    this.#set = undefined;
    this.version++;
  }

  /** Drops the oldest entries of the journal, and sums up the rest anew. */
  drop(count: number): void {
    this.stir();
    this.#cleared += this.journal.splice(0, count).length;
    this.#summed = 0;
    if (count > 0) this.undoneUpTo = 0;
    this.#nets.clear();
  }

  clear(saved?: ChangeSet<T>): void {
    const place = saved === undefined ? Infinity : this.#places.get(saved);
    check(place !== undefined, 'What clearChanges() is given', "a set from this view's getChanges()", saved);
    this.drop(place - this.#cleared);
  }

  get changes(): ChangeSet<T> {
    if (!this.#set) {
      const { added, edited, removed } = this.sort();
      const items = (records: Entity<T>[]) => Object.freeze(records.map(({ item }) => item));
      this.#set = Object.freeze({ added: items(added), edited: items(edited), removed: items(removed) });
      this.#places.set(this.#set, this.#cleared + this.journal.length);
    }
    return this.#set;
  }

  sort(): Record<keyof ChangeSet<T>, Entity<T>[]> {
    const [added, edited, removed]: Entity<T>[][] = [[], [], []];
    for (const [record, { presence, parents }] of this.#sum()) {
      if (!this.isThere(record)) {
        if (presence < 0 && record.removal) removed.push(record);
      } else if (presence > 0) added.push(record);
      else if ((parents && !Object.is(...parents)) || !this.changedFields(record).next().done) edited.push(record);
    }
    return { added, edited, removed };
  }

  *changedFields(record: Entity<T>): Generator<string> {
    const net = this.#sum().get(record);
    for (const [name, value] of net ? originalFields(net) : []) {
      if (!isAlike(value, readField(record.item, name))) yield name;
    }
  }

  /** A stand-in with the record's original values. One that was added has none. */
  original(record: Entity<T>): T | undefined {
    const net = this.#sum().get(record);
    if (!net) return record.item;
    return net.presence > 0 ? undefined : (copyWith(record.item, originalFields(net)) as T);
  }

  #sum(): Map<Entity<T>, Net> {
    const nets = this.#nets;
    while (this.#summed < this.journal.length) {
      for (const { record, path, before, after, deep, move } of this.journal[this.#summed++]) {
        let net = nets.get(record);
        if (!net) nets.set(record, (net = { presence: 0, fields: new Map(), depth: 1 }));
        const { fields } = net;
        const name = path[0];
        if (move) (net.parents ??= [move.from.parentKey, undefined])[1] = move.to.parentKey;
        else if (!path.length) {
          if (!after && net.presence > 0) nets.delete(record);
          net.presence = Math.sign(net.presence + (after ? 1 : -1));
        } else if (!fields.has(name)) fields.set(name, deep ? deep[0] : before);
        else if (!deep && !net.inner && isSame(after, fields.get(name))) fields.delete(name);
        if (deep) {
          const owner = rawOf(deep[1]);
          net.inner ??= new Map();
          const values = net.inner.get(owner) ?? new Map<string, unknown>();
          const last = path[path.length - 1];
          if (!values.has(last)) net.inner.set(owner, values.set(last, before));
          net.depth = Math.max(net.depth, path.length);
        }
      }
    }
    return nets;
  }
}
