import { inChunks } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';

/** A Map stops the thread while it grows, for longer the larger it is, so many small ones are used. */
const MAP_SIZE = 1 << 17;

let lastId = 0;

function hashOf(key: unknown): number | undefined {
  if (typeof key === 'number' && key >>> 0 === key) return key;
  if (typeof key === 'object' || typeof key === 'function') return undefined;
  const text = String(key);
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
  return hash >>> 2;
}

/**
 * Finds the first row with a key. Numbers and text go in a chained hash table of 6 bytes a row, a fraction of what a
 * Map takes; objects, and rows added later, go in Maps. Nothing is built until it is needed.
 */
export class KeyIndex {
  /** Names this reading of the source without keeping it alive. */
  readonly id = ++lastId;
  /** Both hold a row plus one, so that 0 ends a chain. */
  #heads = new Int32Array();
  #next = new Int32Array();
  readonly #maps: Map<unknown, number>[] = [];
  /** Rows that were given a key by an edit. They stay listed under the old one, so `find` checks every row. */
  readonly #moved = new Map<unknown, number[]>();
  /** Rows are indexed from the last one down, which leaves the first at the head of its chain. */
  #remaining: number;

  constructor(
    length: number,
    readonly keyAt: (row: number) => unknown,
  ) {
    this.#remaining = length;
  }

  get isBuilt(): boolean {
    return this.#remaining === 0;
  }

  /** Goes on from where any earlier, cancelled or concurrent build has got to. */
  build(): Task<void> {
    if (this.#next.length < this.#remaining) {
      this.#next = new Int32Array(this.#remaining);
      this.#heads = new Int32Array((this.#remaining >> 1) | 1);
    }
    const heads = this.#heads;
    const next = this.#next;
    return inChunks(0, this.#remaining, (from, to) => {
      const last = Math.max(this.#remaining - (to - from), 0);
      for (let row = this.#remaining - 1; row >= last; row--) {
        const key = this.keyAt(row);
        const hash = hashOf(key);
        if (hash === undefined) this.add(key, row);
        else {
          const bucket = hash % heads.length;
          next[row] = heads[bucket];
          heads[bucket] = row + 1;
        }
        this.#remaining = row;
      }
    });
  }

  /** Takes over the work of an index that was built over the same keys in the same rows, and is not used again. */
  takeOver(built: KeyIndex): void {
    [this.#heads, this.#next, this.#remaining] = [built.#heads, built.#next, 0];
    this.#maps.push(...built.#maps);
  }

  add(key: unknown, row: number): void {
    if ((this.#maps[0]?.size ?? MAP_SIZE) === MAP_SIZE) this.#maps.unshift(new Map());
    this.#maps[0].set(key, row);
  }

  move(key: unknown, row: number): void {
    const rows = this.#moved.get(key) ?? [];
    if (!rows.includes(row)) this.#moved.set(key, [...rows, row]);
  }

  /** The row, of those that `accepts` lets pass, or -1. The index must be built. */
  find(key: unknown, accepts?: (row: number) => boolean): number {
    const hash = hashOf(key);
    let link = hash === undefined ? 0 : this.#heads[hash % this.#heads.length];
    for (; link; link = this.#next[link - 1]) if (this.#matches(link - 1, key, accepts)) return link - 1;
    for (const map of this.#maps) {
      const row = map.get(key);
      if (row !== undefined && this.#matches(row, key, accepts)) return row;
    }
    return this.#moved.get(key)?.find((row) => this.#matches(row, key, accepts)) ?? -1;
  }

  #matches(row: number, key: unknown, accepts?: (row: number) => boolean): boolean {
    const own = this.keyAt(row);
    return (own === key || Object.is(own, key)) && (!accepts || accepts(row));
  }
}
