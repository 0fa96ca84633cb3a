import { hasFields, rawOf } from '../data/bindings.js';
import type { SnapshotTree } from '../data/tree.js';
import type { Task } from '../tasks/task.js';
import { Branches } from './branches.js';
import { Identities, TOP } from './identities.js';
import type { Shape } from './shape.js';

/** Stands for the parent of the roots, and for a record that is not there. */
export const NO_NODE = -1;

const NODES_PER_STEP = 256;
const DISABLED = 1;
const UNLOADED = 2;

export interface Roots<T> {
  readonly itemCount: number;
  readonly sourceItemCount: number;
  /** Given where the view is a tree itself, and so lists the descendants too. */
  readonly tree?: SnapshotTree<T>;
  itemAt(index: number): T | undefined;
}

/** Gives the children that were loaded for a key. */
export type Loaded<T> = (key: unknown) => readonly T[] | undefined;

/**
 * One reading of a tree. A node is a record's number in reading order, so a node and all below it are the stretch up to
 * its `ends` entry, and every walk is a loop however deep the tree is.
 */
export class Hierarchy<T> {
  readonly items: T[] = [];
  readonly keys: unknown[] = [];
  readonly values: unknown[] = [];
  readonly parents: number[] = [];
  readonly levels: number[] = [];
  readonly ends: number[] = [];
  /** The texts as searches compare them, as far as a search has needed them. */
  readonly searchTexts: string[] = [];
  /** Whether some children are yet to be loaded. */
  isPartial = false;
  /** Whether the view hides none of the roots. */
  isWhole = true;
  hasKeyless = false;
  /** Why the reading was given up: an own key is in two places, or a record is there beside its heir. */
  clash?: 'key' | 'heir';
  /** Where keys are by place: the node of each record, and the first with each own key. */
  readonly #byOwn = new Map<unknown, number>();
  readonly #flags: number[] = [];
  readonly #nodes = new Map<unknown, number>();

  constructor(
    readonly shape: Shape<T>,
    readonly identities = new Identities(),
  ) {}

  get size(): number {
    return this.items.length;
  }

  nodeOfKey(key: unknown): number {
    return this.#nodes.get(key) ?? NO_NODE;
  }

  nodeOf(item: T): number {
    const own = this.shape.view.keyOf(item);
    if (!this.#byOwn.size || hasFields(own))
      return this.nodeOfKey((hasFields(own) && this.identities.heirs.get(own)) || own);
    return this.#byOwn.get(rawOf(item)) ?? this.#byOwn.get(own) ?? NO_NODE;
  }

  /** The key of a record, which need not have been read yet. */
  keyOf(item: T): unknown {
    return this.keys[this.nodeOf(item)] ?? this.shape.view.keyOf(item);
  }

  /** The key that the view gives a node's record. */
  ownKeyOf(node: number): unknown {
    return this.shape.view.keyOf(this.items[node]);
  }

  parentKeyOf(node: number): unknown {
    return this.keys[this.parents[node]] ?? TOP;
  }

  /** The child of a node that has this own key. */
  childWith(own: unknown, parent: number): number {
    const node = this.nodeOfKey(this.identities.keyAt(own, this.keys[parent] ?? TOP));
    return this.parents[node] === parent ? node : NO_NODE;
  }

  textOf(node: number): string {
    return this.shape.textOf(this.items[node], this.levels[node]);
  }

  isLeaf(node: number): boolean {
    return this.ends[node] === node + 1;
  }

  isDisabled(node: number): boolean {
    return !!(this.#flags[node] & DISABLED);
  }

  isUnloaded(node: number): boolean {
    return !!(this.#flags[node] & UNLOADED);
  }

  /** Whether `other` is the node itself or stands below it. */
  contains(node: number, other: number): boolean {
    return other >= node && other < this.ends[node];
  }

  childrenOf(parent: number): number[] {
    const children = [];
    const end = parent === NO_NODE ? this.size : this.ends[parent];
    for (let node = parent + 1; node < end; node = this.ends[node]) children.push(node);
    return children;
  }

  /** Follows a record whose key was edited. */
  rekey(node: number, key: unknown): void {
    this.#nodes.delete(this.keys[node]);
    this.#nodes.set((this.keys[node] = key), node);
  }

  *read(roots: Roots<T>, loaded: Loaded<T>): Task<this> {
    // The lists of children that are being read, and how far, by the level of their parent.
    const lists: (readonly T[])[] = [];
    const positions: number[] = [];
    let root = 0;
    this.isWhole = roots.itemCount === roots.sourceItemCount;
    const branches = roots.tree && new Branches((index) => roots.itemAt(index), roots.tree, roots.itemCount);
    const rootCount = branches ? branches.roots.length : roots.itemCount;
    let parent = NO_NODE;
    const step = (): boolean => {
      for (let count = 0; count < NODES_PER_STEP; count++) {
        const level = lists.length;
        if (!level && root === rootCount) return false;
        if (level && positions[level - 1] >= lists[level - 1].length) {
          lists.pop();
          positions.pop();
          this.ends[parent] = this.size;
          parent = this.parents[parent];
          continue;
        }
        let item;
        if (level) item = lists[level - 1][positions[level - 1]++];
        else item = branches ? branches.roots[root++] : roots.itemAt(root++);
        if (item === null || item === undefined) continue;
        const children = this.#add(item, parent, level, loaded, branches);
        if (this.clash) return false;
        if (!children?.length) continue;
        lists.push(children);
        positions.push(0);
        parent = this.size - 1;
      }
      return true;
    };
    while (step()) yield;
    return this;
  }

  #add(item: T, parent: number, level: number, loaded: Loaded<T>, branches?: Branches<T>) {
    const { shape, size: node } = this;
    const ownKey = shape.view.keyOf(item);
    const key = this.identities.keyAt(ownKey, parent === NO_NODE ? TOP : this.keys[parent]);
    if (this.#nodes.has(key)) return this.#meetAgain(item, this.nodeOfKey(key), parent, level);
    if (hasFields(ownKey)) this.hasKeyless = true;
    else if (this.identities.isByPlace) {
      const first = hasFields(item) ? this.#byOwn.get(rawOf(item)) : undefined;
      if (first !== undefined) throw this.#repeated(item, first, parent, level);
      if (hasFields(item)) this.#byOwn.set(rawOf(item), node);
      if (!this.#byOwn.has(ownKey)) this.#byOwn.set(ownKey, node);
    }
    const inView = branches?.childrenOf(item);
    // A list of the record's own, of which the view shows nothing, counts as empty.
    const own = branches ? (inView ?? (shape.childrenOf(item, level) && [])) : shape.childrenOf(item, level);
    const fetched = inView || own?.length ? undefined : loaded(key);
    const isUnloaded = !own?.length && !fetched && (!!inView || shape.hasMore(item, own));
    this.isPartial ||= isUnloaded;
    this.#nodes.set(key, node);
    this.#flags.push((shape.isDisabled(item) ? DISABLED : 0) | (isUnloaded ? UNLOADED : 0));
    this.items.push(item);
    this.keys.push(key);
    this.values.push(shape.valueOf(item));
    this.parents.push(parent);
    this.levels.push(level);
    this.ends.push(node + 1);
    return fetched ?? own;
  }

  #meetAgain(item: T, first: number, parent: number, level: number): undefined {
    const owns = [this.shape.view.keyOf(item), this.ownKeyOf(first)];
    const isSame = hasFields(item) && rawOf(item) === rawOf(this.items[first]);
    if (!isSame && owns.every(hasFields)) {
      for (const own of owns) this.identities.heirs.delete(own);
      this.clash = 'heir';
    } else if (!isSame && this.parents[first] !== parent && !this.identities.isByPlace) this.clash = 'key';
    else throw this.#repeated(item, first, parent, level);
  }

  #repeated(item: T, first: number, parent: number, level: number): Error {
    const text = this.shape.textOf(item, level);
    const place = (node: number) => (node === NO_NODE ? 'at the top' : `under "${this.textOf(node)}"`);
    if (!hasFields(item)) return new Error(`"${text}" is ${place(parent)} twice. Siblings must differ, or be records.`);
    if (rawOf(this.items[first]) !== rawOf(item)) {
      const both = `"${this.textOf(first)}" and "${text}" have the same key, ${String(this.ownKeyOf(first))}`;
      return new Error(`${both}. A key must be unique among its siblings.`);
    }
    for (let above = parent; above !== NO_NODE; above = this.parents[above]) {
      if (above === first) return new Error(`The data is circular: "${text}" contains itself, ${place(parent)}.`);
    }
    const places = `${place(this.parents[first])} and ${place(parent)}`;
    return new Error(`"${text}" is in the tree twice: ${places}. Give each place a record of its own.`);
  }
}
