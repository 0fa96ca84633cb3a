import type { Task } from '../tasks/task.js';

/** Small tables never reach the budget, but must not keep every filter that was ever typed. */
const MAX_ENTRIES = 64;
/** What fits in this part of the budget is kept first, as a ranking of a byte a row costs more to redo than a column of nine. */
const SMALL_SHARE = 1 / 4;

const ids = new WeakMap<object, number>();
let lastId = 0;

/** Names functions and objects in cache ids, so that the cache keeps neither them nor their owners alive. */
export function idOf(owner: object | undefined): number | undefined {
  if (owner && !ids.has(owner)) ids.set(owner, ++lastId);
  return owner && ids.get(owner);
}

/** A cache id, from anything that JSON can hold. */
export const cacheId = (...parts: unknown[]): string => JSON.stringify(parts);

/** The bytes in the arrays of a result that are not in `counted` yet. Results share their columns. */
function bytesOf(value: unknown, counted: Set<unknown>): number {
  if (ArrayBuffer.isView(value)) value = value.buffer;
  if (typeof value !== 'object' || !value || counted.has(value)) return 0;
  counted.add(value);
  if (value instanceof ArrayBuffer) return value.byteLength;
  if (Array.isArray(value) && typeof value[0] !== 'object') return value.length * 4;
  return Object.values(value).reduce((total: number, part) => total + bytesOf(part, counted), 0);
}

/** The results of stages over one reading of the source. */
export class Cache {
  /** Every row written since that reading. A table's version is the length that this had when it was taken. */
  readonly log: number[] = [];
  /** The least recently used comes first. */
  readonly #entries = new Map<string, { value: unknown; version: number }>();
  /** The results behind the snapshot, which are kept whatever the budget. */
  inUse: readonly string[] = [];
  readonly #asked = new Set<string>();

  /** False the first time for each id, for a result that is worth keeping only if it is needed twice. */
  isAskedAgain(id: string): boolean {
    return this.#asked.size === this.#asked.add(id).size;
  }

  has(id: string): boolean {
    return this.#entries.has(id);
  }

  /** The result for a table: as it was kept, patched for the few rows written since, or built. */
  *get<V>(
    id: string,
    { version, length }: { version: number; length: number },
    build: () => Task<V>,
    patch?: (old: V, changedRows: Int32Array) => Task<V>,
  ): Task<V> {
    const entry = this.#entries.get(id);
    const behind = entry ? version - entry.version : -1;
    // An id names its stage, and so the type of its result.
    let value = entry?.value as V;
    if (patch && behind > 0 && behind <= 1000 + length / 16) {
      value = yield* patch(value, Int32Array.from(new Set(this.log.slice(version - behind, version))));
    } else if (behind) value = yield* build();
    this.#entries.delete(id);
    this.#entries.set(id, { value, version });
    return value;
  }

  trim(budget: number): void {
    const counted = new Set<unknown>();
    for (const id of this.inUse) budget -= bytesOf(this.#entries.get(id), counted);
    const others = [...this.#entries].reverse().filter(([id], age) => {
      if (age >= MAX_ENTRIES && !this.inUse.includes(id)) this.#entries.delete(id);
      return age < MAX_ENTRIES && !this.inUse.includes(id);
    });
    const floor = budget * (1 - SMALL_SHARE);
    for (const [, entry] of others) {
      if (budget - bytesOf(entry, new Set(counted)) >= floor) budget -= bytesOf(entry, counted);
    }
    for (const [id, entry] of others) {
      if (bytesOf(entry, new Set(counted)) > budget) this.#entries.delete(id);
      else budget -= bytesOf(entry, counted);
    }
  }
}
