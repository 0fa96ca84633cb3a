import type { Hierarchy, Roots } from './hierarchy.js';

interface Change<T> {
  readonly item?: T;
  /** The roots at the time that it was asked for. */
  readonly roots?: Roots<T>;
  make(key: unknown): void;
}

/** Changes that name a record. They wait, in order, for a reading that can tell its key. */
export class DeferredChanges<T> {
  #changes: Change<T>[] = [];
  #roots?: Roots<T>;
  #areStale = false;

  /** Returns whether changes have been waiting for this. */
  setRoots(roots: Roots<T>, areStale: boolean): boolean {
    const isAwaited = this.#areStale && !areStale && this.#changes.length > 0;
    this.#roots = roots;
    this.#areStale = areStale;
    return isAwaited;
  }

  add(item: T, make: (key: unknown) => void): void {
    this.#changes.push({ item, roots: this.#roots, make });
  }

  afterOthers(make: () => void): void {
    if (this.#changes.length) this.#changes.push({ make });
    else make();
  }

  run(hierarchy: Hierarchy<T>): void {
    if (!hierarchy.size) return;
    const waits = ({ item, roots }: Change<T>): boolean =>
      this.#areStale && roots === this.#roots && item !== undefined && hierarchy.items[hierarchy.nodeOf(item)] !== item;
    const end = this.#changes.findIndex(waits);
    for (const { item, make } of this.#changes.splice(0, end < 0 ? Infinity : end)) {
      make(item === undefined ? undefined : hierarchy.keyOf(item));
    }
  }
}
