import type { SnapshotTree } from '../data/tree.js';

/** The records of a view that is a tree itself, as the lists of children that its filters and sort leave. */
export class Branches<T> {
  readonly roots: readonly T[];
  /** The places of the records that were listed, and have children or some to load. */
  readonly #indexes = new Map<T, number>();

  constructor(
    readonly itemAt: (index: number) => T | undefined,
    readonly tree: SnapshotTree<T>,
    itemCount: number,
  ) {
    this.roots = this.#list(0, itemCount);
  }

  /** Undefined for a record that the view has no children of, and empty for one whose children it has yet to load. */
  childrenOf(item: T): T[] | undefined {
    const index = this.#indexes.get(item);
    this.#indexes.delete(item);
    return index === undefined ? undefined : this.#list(index + 1, this.tree.endAt(index));
  }

  #list(start: number, end: number): T[] {
    const items = [];
    for (let index = start; index < end; index = this.tree.endAt(index)) {
      const item = this.itemAt(index);
      if (item === undefined) continue;
      items.push(item);
      if (this.tree.childrenAt(index) !== 'none') this.#indexes.set(item, index);
    }
    return items;
  }
}
