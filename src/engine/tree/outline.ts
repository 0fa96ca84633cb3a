import type { Task } from '../tasks/task.js';
import type { Expansion } from './expansion.js';
import { NO_NODE, type Hierarchy } from './hierarchy.js';
import { KEPT_WITH_CHILDREN, type Kept } from './matches.js';

const NODES_PER_STEP = 4096;

/** The rows of a tree: the nodes that the filter keeps and that no closed ancestor hides. */
export class Outline<T> {
  /** The node of each row, in rising order. */
  nodes = new Int32Array();
  /** The open nodes whose children are yet to be loaded. */
  readonly awaiting: number[] = [];
  readonly #isOpen: Uint8Array;
  readonly #positions: Int32Array;
  /** How many rows stand directly under each node. The roots' count comes first. */
  readonly #childCounts: Int32Array;

  constructor(
    readonly hierarchy: Hierarchy<T>,
    readonly kept?: Kept,
  ) {
    this.#isOpen = new Uint8Array(hierarchy.size);
    this.#positions = new Int32Array(hierarchy.size);
    this.#childCounts = new Int32Array(hierarchy.size + 1);
  }

  get count(): number {
    return this.nodes.length;
  }

  canOpen(node: number): boolean {
    const { hierarchy, kept } = this;
    return hierarchy.isUnloaded(node) || (kept ? kept[node] === KEPT_WITH_CHILDREN : !hierarchy.isLeaf(node));
  }

  isOpen(node: number): boolean {
    return !!this.#isOpen[node];
  }

  /** A node's place among the siblings that show, from 1; or 0 if it has no row. */
  positionOf(node: number): number {
    return this.#positions[node] ?? 0;
  }

  childCountOf(parent: number): number {
    return this.#childCounts[parent + 1];
  }

  /** The row of a node, or -1. */
  rowOf(node: number): number {
    if (!this.positionOf(node)) return -1;
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.nodes[middle] < node) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The row of a node or else of its nearest ancestor that has one, or -1. */
  nearestRowOf(node: number): number {
    while (node !== NO_NODE && !this.positionOf(node)) node = this.hierarchy.parents[node];
    return this.rowOf(node);
  }

  *lay(expansion: Expansion): Task<this> {
    const { hierarchy, kept } = this;
    const { size, parents, ends } = hierarchy;
    const nodes = new Int32Array(size);
    let count = 0;
    let node = 0;
    const step = (): void => {
      for (let visited = 0; visited < NODES_PER_STEP && node < size; visited++) {
        if (kept && !kept[node]) {
          node = ends[node];
          continue;
        }
        nodes[count++] = node;
        this.#positions[node] = ++this.#childCounts[parents[node] + 1];
        if (this.canOpen(node) && expansion.isOpen(hierarchy, node)) {
          if (hierarchy.isUnloaded(node)) this.awaiting.push(node);
          this.#isOpen[node++] = 1;
        } else node = ends[node];
      }
    };
    for (step(); node < size; step()) yield;
    this.nodes = nodes.subarray(0, count);
    return this;
  }
}
