import type { Group } from '../../../engine/data/view.js';
import { lastAtOrBelow } from '../../../ui/scroll/search.js';

/** The groups that have a row, in order. They are held as stretches of siblings, so that many cost no more than one. */
export class ShownGroups<T> {
  count = 0;
  readonly #siblings: (readonly Group<T>[])[] = [];
  /** For each stretch, its first group's place here and among its siblings. */
  readonly #places: number[] = [];
  readonly #firsts: number[] = [];

  add(siblings: readonly Group<T>[], from: number, to: number): void {
    if (to <= from) return;
    this.#siblings.push(siblings);
    this.#places.push(this.count);
    this.#firsts.push(from);
    this.count += to - from;
  }

  at(place: number): Group<T> {
    const stretch = lastAtOrBelow(this.#places.length, (index) => this.#places[index], place);
    return this.#siblings[stretch][this.#firsts[stretch] + place - this.#places[stretch]];
  }
}
