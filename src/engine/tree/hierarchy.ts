import type { Task } from '../tasks/task.js';
import type { Shape } from './shape.js';

/** Stands for the parent of the roots, and for a record that is not there. */
export const NO_NODE = -1;

const NODES_PER_STEP = 256;
const DISABLED = 1;
const UNLOADED = 2;

export interface Roots<T> {
  readonly itemCount: number;
  itemAt(index: number): T | undefined;
}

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
  readonly #flags: number[] = [];
  readonly #nodes = new Map<unknown, number>();

  constructor(readonly shape: Shape<T>) {}

  get size(): number {
    return this.items.length;
  }

  nodeOfKey(key: unknown): number {
    return this.#nodes.get(key) ?? NO_NODE;
  }

  nodeOf(item: T): number {
    return this.nodeOfKey(this.shape.view.keyOf(item));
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

  /** Reads the records. `loaded` gives the children that were loaded for a key. */
  *read(roots: Roots<T>, loaded: (key: unknown) => readonly T[] | undefined): Task<this> {
    // The lists of children that are being read, and how far, by the level of their parent.
    const lists: (readonly T[])[] = [];
    const positions: number[] = [];
    let root = 0;
    let parent = NO_NODE;
    const step = (): boolean => {
      for (let count = 0; count < NODES_PER_STEP; count++) {
        const level = lists.length;
        if (!level && root === roots.itemCount) return false;
        if (level && positions[level - 1] >= lists[level - 1].length) {
          lists.pop();
          positions.pop();
          this.ends[parent] = this.size;
          parent = this.parents[parent];
          continue;
        }
        const item = level ? lists[level - 1][positions[level - 1]++] : roots.itemAt(root++);
        if (item === null || item === undefined) continue;
        const children = this.#add(item, parent, level, loaded);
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

  #add(item: T, parent: number, level: number, loaded: (key: unknown) => readonly T[] | undefined) {
    const { shape, size: node } = this;
    const key = shape.view.keyOf(item);
    if (this.#nodes.has(key)) throw this.#repeated(item, this.nodeOfKey(key), parent, level);
    const own = shape.childrenOf(item, level);
    const fetched = own?.length ? undefined : loaded(key);
    const isUnloaded = !own?.length && !fetched && shape.hasMore(item, own);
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

  #repeated(item: T, first: number, parent: number, level: number): Error {
    const text = this.shape.textOf(item, level);
    const place = (node: number) => (node === NO_NODE ? 'at the top' : `under "${this.textOf(node)}"`);
    if (this.items[first] !== item) {
      const both = `"${this.textOf(first)}" and "${text}" have the same key, ${String(this.keys[first])}`;
      return new Error(`${both}. A key must be unique in the whole tree, across its levels.`);
    }
    for (let above = parent; above !== NO_NODE; above = this.parents[above]) {
      if (above === first) return new Error(`The data is circular: "${text}" contains itself, ${place(parent)}.`);
    }
    const places = `${place(this.parents[first])} and ${place(parent)}`;
    return new Error(`"${text}" is in the tree twice: ${places}. Give each place a record of its own.`);
  }
}
