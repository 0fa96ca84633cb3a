import { runNow, type Task } from '../../tasks/task.js';
import { hasFields, rawOf, type Bindings } from '../bindings.js';
import { readField, writeField } from '../edit/values.js';
import { AT_ONCE, Source, type Placed, type UpdateWatcher } from '../source.js';
import { insertAt, removeAt } from '../splice.js';
import type { SourceCollection } from '../store.js';
import { findWriteTarget, writeTo } from '../write.js';
import { Nesting } from './nesting.js';
import { ROOT } from '../root.js';
import { nameOf } from './name-of.js';

/** The lists that were made for a first child, each with a way to take it off its record once it is empty again. */
const madeLists = new WeakMap<object, () => void>();

function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

/**
 * Nested records. `array` is a private list of them all, which is treated as any source is, and each change of it is
 * also made in the user's own lists. A large tree is read in steps, and until the last the table holds only its start.
 */
export class NestedSource<T> extends Source<T> {
  declare nesting: Nesting<T>;
  readonly #roots: T[];
  readonly #paths: readonly string[];
  readonly #loaded = new WeakMap<object, T[]>();
  #rootCount = 0;
  #walk: Task<void> | undefined;

  constructor(
    roots: SourceCollection<T>,
    bindings: Bindings<T>,
    watcher: () => UpdateWatcher<T> | undefined,
    paths: readonly string[],
  ) {
    super(roots, bindings, watcher, []);
    this.#roots = roots as T[];
    this.#paths = paths;
    this.read();
  }

  override read(bindings: Bindings<T> = this.bindings): void {
    const { array } = this;
    array.length = 0;
    this.nesting = new Nesting(this.#paths, bindings, this.#loaded);
    this.#rootCount = this.#roots.length;
    const walk = this.nesting.read(this.#roots, array);
    let isDone;
    while (!isDone && array.length <= AT_ONCE) isDone = walk.next().done;
    this.#walk = isDone ? undefined : walk;
    this.#list(bindings);
  }

  override readOn(): boolean {
    if (this.#walk?.next().done) {
      this.#walk = undefined;
      this.#list();
    }
    return !!this.#walk;
  }

  override catchUp(rows: readonly number[]): boolean {
    const { parents } = this.nesting;
    const isChanged = (row: number) => row !== ROOT && this.#hasOtherChildren(row);
    const isBehind = this.#roots.length !== this.#rootCount || rows.some((row) => isChanged(parents[row]));
    if (isBehind) this.read();
    while (this.readOn());
    return isBehind;
  }

  override touch(rows: readonly number[]): void {
    super.touch(rows);
    if (rows.some((row) => this.#hasOtherChildren(row))) this.read();
  }

  override listOf(parent?: T, level = 0): T[] | undefined {
    return parent === undefined ? this.#roots : this.nesting.childrenOf(parent, level);
  }

  override checkOpen(parent?: T, level = 0): void {
    const list = this.listOf(parent, level);
    if (list ? Object.isExtensible(list) : findWriteTarget(parent, this.nesting.pathAt(level))) return;
    const subject = parent === undefined ? 'The roots' : `The children of ${nameOf(parent, this.bindings)}`;
    throw new TypeError(`${subject} cannot be changed: they are frozen or read-only.`);
  }

  /** Their own children are found when the rows are touched. */
  override append(items: readonly T[], parent = ROOT): number {
    this.checkOpen(...this.#owner(parent));
    const list = this.#listFor(...this.#owner(parent));
    for (const item of items) list.push(item);
    // A reactive list gives back proxies of what it was given.
    return this.#adopt(list.slice(list.length - items.length), parent);
  }

  override lift(rows: readonly number[]): number[] {
    const { items } = this.store;
    const leaving = new Set(rows);
    const positions = new Map<unknown, number>();
    const families = groupBy(rows, (row) => this.nesting.parents[row]);
    for (const parent of families.keys()) if (!leaving.has(parent)) this.checkOpen(...this.#owner(parent));
    const lifts = [...families].map(([parent, children]) => {
      const list = this.listOf(...this.#owner(parent)) ?? [];
      const wanted = new Map(children.map((row) => [rawOf(items[row]), row]));
      if (wanted.size === 1) positions.set(children[0], list.indexOf(items[children[0]]));
      else list.forEach((item, position) => positions.set(wanted.get(rawOf(item)), position));
      return { parent, list, places: children.map((row) => positions.get(row) ?? -1) };
    });
    if (lifts.some(({ places }) => places.includes(-1))) {
      throw new Error('The records are no longer where they were. Call refresh() after changing the data.');
    }
    // What leaves along with its parent stays inside it.
    for (const { parent, list, places } of lifts.filter(({ parent }) => !leaving.has(parent))) {
      removeAt(list, places);
      if (!list.length) madeLists.get(rawOf(list))?.();
      this.#note(parent);
    }
    return rows.map((row) => positions.get(row) ?? 0);
  }

  override remove(rows: readonly number[]): number[] {
    const positions = this.lift(rows);
    super.remove(rows);
    return positions;
  }

  override insert(turns: readonly Placed<T>[][]): void {
    for (const entries of turns) {
      const arriving = new Set<unknown>(entries.map(([, item]) => item));
      for (const [parent, children] of groupBy(entries, ([, , parent]) => parent)) {
        if (!arriving.has(parent)) insertAt(this.#listFor(parent, children[0][3]), children);
      }
    }
    this.read();
  }

  override update(items: Iterable<T>): void {
    const list = items?.[Symbol.iterator] && typeof items === 'object' ? [...items] : undefined;
    const { key, repeatedKeys, readKey } = this.bindings;
    if (key) while (this.readOn());
    for (const item of (key && list) || []) {
      const row = this.rowOf(item);
      const owner = this.#owner(this.nesting.parents[row] ?? ROOT);
      if (this.store.items[row] !== item && Object.isFrozen(this.listOf(...owner))) this.checkOpen(...owner);
      if (row >= 0 || !repeatedKeys.has(readKey(item))) continue;
      throw new TypeError(`update() cannot tell which record is meant: several have the key ${String(readKey(item))}.`);
    }
    super.update(list ?? items);
  }

  override receive(parent: number, children: readonly T[]): void {
    const list = [...children];
    const arriving = new Set(list.filter(hasFields).map(rawOf));
    const known = this.array.find((item) => hasFields(item) && arriving.has(rawOf(item)));
    if (known) throw new Error(`loadChildren gave ${nameOf(known, this.bindings)}, which is in the tree already.`);
    const owner = this.store.items[parent];
    if (!hasFields(owner)) return;
    const { key, keyOf } = this.bindings;
    if (key) runNow(this.index.build());
    const keys = new Set(list.map(keyOf));
    const isRepeated = keys.size < list.length || (key && [...keys].some((each) => this.rowWithKey(each) >= 0));
    this.#loaded.set(rawOf(owner), list);
    if (isRepeated) return this.read();
    const first = this.#adopt(list, parent);
    const rows = list.map((_, i) => first + i);
    for (const row of rows) this.watcher()?.written(row, undefined);
    this.touch(rows);
  }

  protected override wrote(replaced: readonly (readonly [row: number, old: T | undefined])[]): void {
    const { nesting } = this;
    const { items } = this.store;
    const { keyOf } = this.bindings;
    const { length } = nesting;
    const added = replaced.filter(([row]) => row >= length).map(([row]) => items[row]);
    const fresh = replaced.filter(([row, old]) => row < length && old !== items[row]);
    for (const [row, old] of fresh) {
      const [item, loaded] = [items[row], hasFields(old) && this.#loaded.get(rawOf(old))];
      if (loaded && hasFields(item)) this.#loaded.set(rawOf(item), loaded);
    }
    for (const [parent, children] of groupBy(fresh, ([row]) => nesting.parents[row])) {
      const list = this.listOf(...this.#owner(parent)) ?? [];
      const byKey = new Map(children.map(([row]) => [keyOf(items[row]), items[row]]));
      const at = children.length === 1 ? list.findIndex((item) => item === children[0][1]) : -1;
      if (at >= 0) list[at] = items[children[0][0]];
      else list.forEach((item, position) => (list[position] = byKey.get(keyOf(item)) ?? item));
    }
    // A new record that came along inside its parent is no root.
    const listsOf = ([row]: readonly [number, unknown]) =>
      nesting.childrenOf(items[row], nesting.levels[row] ?? 0) ?? [];
    const inside = new Set(added.length ? replaced.flatMap(listsOf).map(keyOf) : []);
    for (const item of added) {
      if (!inside.has(keyOf(item))) this.#rootCount = this.#roots.push(item);
      nesting.add(ROOT);
    }
    if (added.some((item) => inside.has(keyOf(item)))) this.read();
    else this.touch(replaced.map(([row]) => row));
  }

  override lastRowUnder(parent: number): number {
    const last = this.listOf(...this.#owner(parent))?.at(-1);
    return last === undefined ? -1 : this.rowOf(last);
  }

  /** Makes a reading of the records that have been listed so far. */
  #list(bindings?: Bindings<T>): void {
    super.read(bindings);
    const { nesting } = this;
    if (nesting.index) this.index.takeOver(nesting.index);
    nesting.index = undefined;
  }

  #owner(row: number): [parent?: T, level?: number] {
    return row === ROOT ? [] : [this.store.items[row], this.nesting.levels[row]];
  }

  #hasOtherChildren(row: number): boolean {
    const { levels, sizes } = this.nesting;
    try {
      const list = this.nesting.childrenOf(this.store.items[row], levels[row]);
      return (
        (list?.length ?? 0) !== sizes[row] ||
        (!!sizes[row] && list !== this.nesting.listAt(row)) ||
        !!this.nesting.fault
      );
    } catch {
      // Reading it again names the fault.
      return true;
    }
  }

  #note(parent: number): void {
    if (parent === ROOT) this.#rootCount = this.#roots.length;
    else this.nesting.note(parent, this.listOf(...this.#owner(parent)));
  }

  #adopt(items: readonly T[], parent: number): number {
    items.forEach(() => this.nesting.add(parent));
    this.#note(parent);
    return super.append(items);
  }

  /** The list of a record's children, which is made if it has none. */
  #listFor(parent?: T, level = 0): T[] {
    const list = this.listOf(parent, level);
    if (list) return list;
    const target = findWriteTarget(parent, this.nesting.pathAt(level));
    if (!target) return (hasFields(parent) && this.#loaded.get(rawOf(parent))) || this.#roots;
    const before = readField(target.owner, target.name);
    const made: T[] = [];
    writeTo(target, made);
    madeLists.set(made, () => writeField(target.owner, target.name, before));
    return this.listOf(parent, level) ?? made;
  }
}
