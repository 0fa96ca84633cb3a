import { forEachIndex } from '../../../../engine/tasks/chunks.js';
import { runNow, type Task } from '../../../../engine/tasks/task.js';

/** Up to this many searches are quicker than an index. */
export const FEW_SEARCHES = 32;

/** Finds the first element with a trait. */
export class Finder<E> {
  readonly #elements: readonly E[];
  readonly #traitOf: (element: E) => unknown;
  #index?: Map<unknown, E>;
  #searches = 0;

  constructor(elements: readonly E[], traitOf: (element: E) => unknown) {
    this.#elements = elements;
    this.#traitOf = traitOf;
  }

  find(trait: unknown): E | undefined {
    if (++this.#searches > FEW_SEARCHES && !this.#index) runNow(this.prepare());
    return this.#index ? this.#index.get(trait) : this.#elements.find((element) => this.#traitOf(element) === trait);
  }

  /** Gets ready for many searches. */
  *prepare(): Task<void> {
    if (this.#index) return;
    const elements = this.#elements;
    const index = new Map<unknown, E>();
    // From the end, so that the first of several is the one that stays.
    yield* forEachIndex(elements.length, (step) => {
      const element = elements[elements.length - 1 - step];
      index.set(this.#traitOf(element), element);
    });
    this.#index = index;
  }
}
