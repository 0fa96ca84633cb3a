import { NO_NODE, type Hierarchy } from './hierarchy.js';
import { KeyMap } from './key-map.js';

/** Which records are open: all on the first few levels, but for those that were opened or closed one by one. */
export class Expansion {
  #levels: number;
  #choices = new KeyMap<boolean>();

  constructor(levels = 0) {
    this.#levels = levels;
  }

  /** Children are loaded only for a record that was itself opened, as opening all of them might never end. */
  isOpen<T>(hierarchy: Hierarchy<T>, node: number): boolean {
    return (
      this.#choices.get(hierarchy.keys[node]) ?? (hierarchy.levels[node] < this.#levels && !hierarchy.isUnloaded(node))
    );
  }

  set(key: unknown, isOpen: boolean): void {
    this.#choices.set(key, isOpen);
  }

  /** Opens this many levels, and closes the rest. */
  reset(levels: number): void {
    this.#levels = levels;
    this.#choices = new KeyMap();
  }

  /** Keeps a node and all below it as they are, on whatever level they come to stand. */
  pin<T>(hierarchy: Hierarchy<T>, node: number): void {
    if (node === NO_NODE || this.#levels === 0 || this.#levels === Infinity) return;
    for (let below = node; below < hierarchy.ends[node]; below++) {
      if (!hierarchy.isLeaf(below)) this.set(hierarchy.keys[below], this.isOpen(hierarchy, below));
    }
  }

  rekey(from: unknown, to: unknown): void {
    this.#choices.rekey(from, to);
  }
}
