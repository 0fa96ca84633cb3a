import { hasFields } from '../data/bindings.js';
import type { ViewEditing } from '../data/editing.js';
import { NO_NODE, type Hierarchy } from './hierarchy.js';
import { TOP } from './identities.js';
import type { TreeModel } from './tree-model.js';

export type DropPosition = 'before' | 'after' | 'into';

/** A place among the nodes. Into `NO_NODE` is the end of the roots. */
export interface Place {
  readonly node: number;
  readonly position: DropPosition;
}

/** A tree that records leave or enter. */
export interface MoveSide<T> {
  readonly model: TreeModel<T>;
  /** The user's array of roots, if the view has one. */
  readonly roots: T[] | undefined;
  /** Whether the view decides the order of the roots. */
  readonly isSorted: boolean;
  /** The view, if it is a tree itself. It then decides the order of every level, and makes the moves. */
  readonly treeView?: Pick<ViewEditing<T>, 'moveItems' | 'canAddAndRemove'>;
}

export interface Move<T> {
  readonly from: MoveSide<T>;
  /** In rising order, and none below another. */
  readonly nodes: readonly number[];
  readonly to: MoveSide<T>;
  readonly place: Place;
}

const FEW = 32;
/** As many arguments as a call safely takes. */
const SPLICED_AT_ONCE = 10_000;

export type Obstacle = 'itself' | 'level' | 'closed' | 'sorted' | 'duplicate' | 'fixed';

/** Leaves out the nodes that go along with an ancestor. */
export function outermost<T>(hierarchy: Hierarchy<T>, nodes: readonly number[]): number[] {
  let end = 0;
  return nodes.filter((node) => node >= end && (end = hierarchy.ends[node]));
}

export const parentAt = <T>(hierarchy: Hierarchy<T>, { node, position }: Place): number =>
  position === 'into' ? node : hierarchy.parents[node];

/** The array that holds a node's children: the user's own, the one that was loaded, or what a view's own tree shows. */
function listOf<T>({ model, roots, treeView }: MoveSide<T>, parent: number): T[] | undefined {
  const { shape, items, levels, keys } = model.hierarchy;
  const shown = treeView && model.hierarchy.childrenOf(parent).map((node) => items[node]);
  if (shown?.length) return shown;
  if (parent === NO_NODE) return roots;
  const own = shape.childrenOf(items[parent], levels[parent]);
  return own?.length ? own : (model.lazy.loaded.get(keys[parent]) ?? own);
}

/** Whether a node has, or will have, an array of children, even an empty one. */
export const isContainer = <T>(side: MoveSide<T>, node: number): boolean =>
  side.model.hierarchy.isUnloaded(node) || !!listOf(side, node);

/** Why a move cannot be made, if it cannot. */
export function findObstacle<T>({ from, nodes, to, place }: Move<T>): Obstacle | undefined {
  const [source, target] = [from.model.hierarchy, to.model.hierarchy];
  const parent = parentAt(target, place);
  const level = parent === NO_NODE ? 0 : target.levels[parent] + 1;
  if (source === target && nodes.some((node) => source.contains(node, place.node))) return 'itself';
  const isByLevel = source.shape.isByLevel || target.shape.isByLevel;
  if (isByLevel && nodes.some((node) => source.levels[node] !== level)) return 'level';
  if (parent !== NO_NODE && (target.isDisabled(parent) || !hasFields(target.items[parent]))) return 'closed';
  const parents = new Set(nodes.map((node) => source.parents[node]));
  const isSorted = to.isSorted && (parent === NO_NODE || !!to.treeView);
  if (source === target && isSorted && parents.has(parent)) return 'sorted';
  if (from.treeView !== to.treeView) return 'closed';
  if (to.treeView) return to.treeView.canAddAndRemove ? undefined : 'fixed';
  const into = listOf(to, parent);
  const isFixed = (list: readonly T[] | undefined) => !list || !Object.isExtensible(list);
  const isTargetFixed = into || parent === NO_NODE ? isFixed(into) : !Object.isExtensible(target.items[parent]);
  if (isTargetFixed || [...parents].some((old) => isFixed(listOf(from, old)))) return 'fixed';
  return isDuplicate(source, nodes, target, parent) ? 'duplicate' : undefined;
}

/** Siblings must differ. A record must not enter a tree that has it, as far as keys can tell. */
function isDuplicate<T>(source: Hierarchy<T>, nodes: readonly number[], target: Hierarchy<T>, parent: number): boolean {
  const isByPlace = source.identities.isByPlace || target.identities.isByPlace;
  if (source === target && !isByPlace) return false;
  const owns = new Set<unknown>();
  for (const top of nodes) {
    const own = target.shape.view.keyOf(source.items[top]);
    const twin = target.childWith(own, parent);
    if (owns.has(own) || (twin !== NO_NODE && (source !== target || twin !== top))) return true;
    owns.add(own);
    for (let node = top; source !== target && node < source.ends[top]; node++) {
      const item = source.items[node];
      const found = hasFields(item) ? target.nodeOf(item) : NO_NODE;
      if (found !== NO_NODE && (!isByPlace || target.items[found] === item)) return true;
    }
  }
  return false;
}

/** Where the first record will stand in its new array. */
export function indexAfter<T>({ from, nodes, to, place }: Move<T>): number {
  const { hierarchy } = to.model;
  const moved = from.model === to.model ? nodes : [];
  const list = listOf(to, parentAt(hierarchy, place)) ?? [];
  const end = place.position === 'into' ? list.length : indexIn(list, hierarchy, place.node);
  const staying = end - countIn(list, end, from.model.hierarchy, moved);
  return staying + (place.position === 'after' ? 1 : 0);
}

/** Whether the records already stand where they are to go. */
export function changesNothing<T>(move: Move<T>): boolean {
  const { from, nodes, to, place } = move;
  const list = listOf(to, parentAt(to.model.hierarchy, place));
  const index = indexAfter(move);
  return nodes.every((node, offset) => list?.[index + offset] === from.model.hierarchy.items[node]);
}

function indexIn<T>(list: readonly T[], hierarchy: Hierarchy<T>, node: number): number {
  const index = list.indexOf(hierarchy.items[node]);
  if (index >= 0) return index;
  throw new Error(`"${hierarchy.textOf(node)}" is no longer where it was. Call refresh() after changing the data.`);
}

function countIn<T>(list: readonly T[], end: number, { items }: Hierarchy<T>, nodes: readonly number[]): number {
  return indexesOf(
    list,
    nodes.map((node) => items[node]),
  ).filter((index) => index < end).length;
}

/** Where these records stand in a list, in rising order. A few are found much faster than a set is asked about all. */
function indexesOf<T>(list: readonly T[], items: readonly T[]): number[] {
  if (items.length <= FEW) {
    return items
      .map((item) => list.indexOf(item))
      .filter((index) => index >= 0)
      .sort((a, b) => a - b);
  }
  const wanted = new Set(items);
  const indexes = [];
  for (let index = 0; index < list.length; index++) if (wanted.has(list[index])) indexes.push(index);
  return indexes;
}

/**
 * Moves the records between the user's arrays. All that can fail does so before any record has left its place.
 * Returns the key that the first of them now has.
 */
export function applyMove<T>(move: Move<T>): unknown {
  const { from, nodes, to, place } = move;
  const [source, target] = [from.model.hierarchy, to.model.hierarchy];
  const parent = parentAt(target, place);
  const index = indexAfter(move);
  const items = nodes.map((node) => source.items[node]);
  if (to.treeView) {
    const next = place.position === 'after' ? target.ends[place.node] : place.node;
    const before = place.position !== 'into' && target.parents[next] === parent ? target.items[next] : null;
    for (const top of nodes) from.model.pin(top);
    to.treeView.moveItems(items, { before, parent: target.items[parent] ?? null });
    return source.keys[nodes[0]];
  }
  const byParent = new Map<number, T[]>(nodes.map((node) => [source.parents[node], []]));
  for (const node of nodes) byParent.get(source.parents[node])?.push(source.items[node]);
  const oldParents = [...byParent.keys()];
  const leaving = oldParents.map((old) => listOf(from, old) ?? []);
  const places = [...byParent.values()].map((children, at) => indexesOf(leaving[at], children));
  if (places.reduce((sum, { length }) => sum + length, 0) !== items.length) {
    throw new Error('The records are no longer where they were. Call refresh() after changing the data.');
  }
  if (!listOf(to, parent))
    target.shape.write(target.items[parent], target.shape.childPathAt(target.levels[parent]), []);
  const into = listOf(to, parent) ?? [];
  leaving.forEach((list, at) => removeAt(list, places[at]));
  for (let done = 0; done < items.length; done += SPLICED_AT_ONCE) {
    into.splice(index + done, 0, ...items.slice(done, done + SPLICED_AT_ONCE));
  }

  // A parent that is left empty must not load again what has just left it.
  oldParents.forEach((old, at) => {
    const isEmptied = old !== NO_NODE && !leaving[at].length && source.shape.hasMore(source.items[old], leaving[at]);
    if (isEmptied) from.model.lazy.loaded.set(source.keys[old], leaving[at]);
  });
  const parentKey = target.keys[parent] ?? TOP;
  if (source !== target) return nodes.map((top) => handOver(from.model, top, to.model, parentKey))[0];
  for (const top of nodes) {
    from.model.pin(top);
    if (!source.identities.isByPlace) continue;
    source.identities.vacate(source.ownKeyOf(top), source.parentKeyOf(top));
    source.identities.place(source.ownKeyOf(top), parentKey, source.keys[top]);
  }
  return source.keys[nodes[0]];
}

/** What was loaded and opened goes along to the other tree. Returns the key that the record has there. */
function handOver<T>(from: TreeModel<T>, top: number, to: TreeModel<T>, parentKey: unknown): unknown {
  const { hierarchy } = from;
  const { shape, identities } = to.hierarchy;
  const keys: unknown[] = [];
  for (let node = top; node < hierarchy.ends[top]; node++) {
    const key = identities.keyAt(
      shape.view.keyOf(hierarchy.items[node]),
      keys[hierarchy.parents[node] - top] ?? parentKey,
    );
    keys.push(key);
    to.lazy.loaded.set(key, from.lazy.loaded.get(hierarchy.keys[node]));
    if (!hierarchy.isLeaf(node)) to.expansion.set(key, from.expansion.isOpen(hierarchy, node));
  }
  return keys[0];
}

function removeAt<T>(list: T[], indexes: readonly number[]): void {
  if (indexes.length === 1) return void list.splice(indexes[0], 1);
  let removed = 0;
  for (let index = indexes[0]; index < list.length; index++) {
    if (index === indexes[removed]) removed++;
    else list[index - removed] = list[index];
  }
  list.length -= removed;
}
