import { forEachIndex, inChunks, QUICK } from '../../tasks/chunks.js';
import type { Task } from '../../tasks/task.js';
import { isBlank } from '../../values/data-type.js';
import { comparableKey, hasFields, type Bindings, type Key } from '../bindings.js';
import { cacheId, idOf } from '../cache.js';
import { ROOT } from '../root.js';
import { isGone, type Table } from '../table.js';
import { nameOf } from './name-of.js';
import type { TreeShape } from './shape.js';

/** Who is whose parent, among all rows of a table. */
export interface Links {
  readonly parents: Int32Array;
  /** The rows that are there, each after its parent. */
  readonly order: Int32Array;
  readonly isParent: Uint8Array;
  /** Why the records are no tree. A circle is cut, so that the links can still be followed. */
  readonly fault: Error | undefined;
}

/** The key that a value names as the parent's. A record names itself. */
export const namedKey = <T>(value: unknown, { keyOf }: Bindings<T>): unknown =>
  hasFields(value) ? keyOf(value as T) : comparableKey(value);

export const parentKeyOf = <T>(item: T, parentKey: Key<T>, bindings: Bindings<T>): unknown =>
  namedKey(typeof parentKey === 'string' ? bindings.reader(parentKey)(item) : parentKey(item), bindings);

/** The same key as the other type: a file or a form may hold it as a number in one column and as text in the next. */
export function otherSpelling(key: unknown): unknown {
  if (typeof key === 'number') return String(key);
  return typeof key === 'string' && String(Number(key)) === key ? Number(key) : key;
}

/** The row that a parent key leads to, given a way to find a key. */
export function rowNamed(key: unknown, find: (key: unknown) => number): number {
  if (isBlank(key)) return ROOT;
  const row = find(key);
  return row < 0 ? find(otherSpelling(key)) : row;
}

export function finderIn<T>(table: Table<T>): (key: unknown) => number {
  const isThere = (row: number) => row < table.length && !isGone(table, row);
  return (key) => table.index.find(key, isThere);
}

const NEW = 0;
const CLIMBING = 1;
const PLACED = 2;

/** Orders the rows by climbing from each to an ancestor that has its place, which also finds any circle. */
export function* link<T>(table: Table<T>, parents: Int32Array, fault?: Error): Task<Links> {
  const { length, bindings } = table;
  const order = new Int32Array(length - table.goneCount);
  const isParent = new Uint8Array(length);
  const states = new Uint8Array(length);
  let count = 0;
  const climb = (from: number, to: number) => {
    for (let start = from; start < to; start++) {
      if (states[start] !== NEW || isGone(table, start)) continue;
      const first = count;
      let row = start;
      for (; row !== ROOT && states[row] === NEW; row = parents[row]) states[(order[count++] = row)] = CLIMBING;
      if (row !== ROOT && states[row] === CLIMBING) {
        const last = order[count - 1];
        const through = last === row ? 'parent' : `ancestor, as the parent of ${nameOf(table.peek(last), bindings)}`;
        fault ??= new Error(`The data is circular: ${nameOf(table.peek(row), bindings)} is its own ${through}.`);
        parents[last] = ROOT;
      }
      if (count - first > 1) order.subarray(first, count).reverse();
      for (let i = first; i < count; i++) {
        states[order[i]] = PLACED;
        if (parents[order[i]] !== ROOT) isParent[parents[order[i]]] = 1;
      }
    }
  };
  yield* inChunks(0, length, climb, QUICK);
  return { parents, order, isParent, fault };
}

function* linkByKey<T>(table: Table<T>, parentKey: Key<T>): Task<Links> {
  const { length, bindings, index } = table;
  const parents = new Int32Array(length).fill(ROOT);
  const read = typeof parentKey === 'string' ? table.reader(parentKey) : (row: number) => parentKey(table.peek(row));
  const find = finderIn(table);
  let fault: Error | undefined;
  yield* index.build();
  yield* forEachIndex(length, (row) => {
    if (isGone(table, row)) return;
    const key = namedKey(read(row), bindings);
    parents[row] = rowNamed(key, find);
    if (!bindings.key && !isBlank(key) && !hasFields(key) && hasFields(table.peek(row))) {
      fault ??= new Error('parentKey needs a key for it to refer to. Set key, or item-key on an element.');
    }
  });
  const links = yield* link(table, parents, fault);
  yield* forEachIndex(links.order.length, (i) => {
    const row = links.order[i];
    const first = links.isParent[row] ? row : find(index.keyAt(row));
    if (fault || first === row || !links.isParent[first]) return;
    const both = [first, row].map((each) => nameOf(table.peek(each), bindings)).join(' and ');
    fault = new Error(`Two records have the key that others name as their parent: ${both}.`);
  });
  return { ...links, fault: links.fault ?? fault };
}

function* buildLinks<T>(table: Table<T>, { parentKey, loadChildren, loads }: TreeShape<T>): Task<Links> {
  const { length, nesting } = table;
  const links = yield* parentKey
    ? linkByKey(table, parentKey)
    : link(table, nesting?.parents.slice(0, length) ?? new Int32Array(length).fill(ROOT), nesting?.fault);
  // A parent whose last child is removed or moved away must not load it again.
  if (loadChildren) yield* forEachIndex(length, (row) => links.isParent[row] && loads.settle(table.itemAt(row), table));
  return links;
}

export function linksOf<T>(table: Table<T>, shape: TreeShape<T>, used?: string[]): Task<Links> {
  const id = cacheId('links', idOf(shape));
  used?.push(id);
  return table.cache.get(id, table, () => buildLinks(table, shape));
}

/** Marks the rows that stand below any of these, with 1. */
export function markDescendants({ parents, order }: Links, rows: readonly number[]): Uint8Array {
  const covers = new Uint8Array(parents.length);
  const below = new Uint8Array(parents.length);
  for (const row of rows) covers[row] = 1;
  for (let i = 0; i < order.length; i++) {
    const row = order[i];
    if (parents[row] !== ROOT && covers[parents[row]]) covers[row] = below[row] = 1;
  }
  return below;
}
