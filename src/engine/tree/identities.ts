import { hasFields } from '../data/bindings.js';
import { KeyMap } from './key-map.js';

/** Stands for the key of the roots' parent. */
export const TOP = {};

/**
 * Gives each record the key that its state is kept under, from one reading of a tree to the next. That is its own key
 * for as long as those are unique. Once one repeats, as ids do between levels, it is one for its place under its parent.
 */
export class Identities {
  isByPlace = false;
  /** The keys that fresh records with no key have taken over from the ones that they replaced. */
  readonly heirs = new WeakMap<object, unknown>();
  readonly #places = new KeyMap<Map<unknown, unknown>>();
  /** The plain keys that records below the top kept when keys came to be by place. */
  readonly #belowTop = new Set<unknown>();

  keyAt(own: unknown, parent: unknown): unknown {
    if (hasFields(own)) return this.heirs.get(own) ?? own;
    if (!this.isByPlace) return own;
    let key = this.#places.get(parent)?.get(own);
    if (key === undefined) this.place(own, parent, (key = parent === TOP && !this.#belowTop.has(own) ? own : {}));
    return key;
  }

  /** Notes that the record with this own key under this parent has this key. */
  place(own: unknown, parent: unknown, key: unknown): void {
    if (hasFields(own)) return;
    const siblings = this.#places.get(parent) ?? new Map<unknown, unknown>();
    this.#places.set(parent, siblings.set(own, key));
    if (!hasFields(key) && (parent !== TOP || key !== own)) this.#belowTop.add(key);
  }

  vacate(own: unknown, parent: unknown): void {
    this.#places.get(parent)?.delete(own);
  }
}
