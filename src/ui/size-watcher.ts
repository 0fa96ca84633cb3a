import { layoutAncestors } from './ancestors.js';

const watchersOf = new WeakMap<Element, Set<SizeWatcher>>();

/**
 * Reports changes of size. The listener may itself resize what is watched: a plain ResizeObserver would then raise its
 * "loop" error on the page, so watching pauses until the next frame.
 */
export class SizeWatcher {
  readonly #observer: ResizeObserver;
  readonly #sizes = new Map<Element, string>();
  readonly #changed: () => void;
  #frame = 0;

  constructor(changed: () => void) {
    this.#changed = changed;
    this.#observer = new ResizeObserver((entries) => {
      if (!this.#notice(entries.map(({ target }) => target))) return;
      // The listener may have resized what others watch further out, which the browser would report as a loop too.
      for (const outer of layoutAncestors(entries[0].target))
        for (const watcher of [...(watchersOf.get(outer) ?? [])]) if (watcher !== this) watcher.#notice([outer]);
    });
  }

  /** Watches these elements and no others, taking their present sizes as known. */
  watch(elements: readonly Element[]): void {
    for (const element of this.#sizes.keys()) {
      if (elements.includes(element)) continue;
      this.#sizes.delete(element);
      watchersOf.get(element)?.delete(this);
      this.#observer.unobserve(element);
    }
    for (const element of elements) {
      if (!this.#sizes.has(element)) {
        watchersOf.set(element, (watchersOf.get(element) ?? new Set<SizeWatcher>()).add(this));
        if (!this.#frame) this.#observer.observe(element);
      }
      this.#record(element);
    }
  }

  stop(): void {
    this.watch([]);
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  /** Tells the listener if any of these has a new size, and returns whether it did. */
  #notice(elements: readonly Element[]): boolean {
    if (!elements.filter((element) => this.#sizes.has(element) && this.#record(element)).length) return false;
    this.#observer.disconnect();
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      for (const element of this.#sizes.keys()) this.#observer.observe(element);
    });
    this.#changed();
    return true;
  }

  /** Returns whether the size is new. */
  #record(element: Element): boolean {
    const size = `${element.clientWidth} ${element.clientHeight}`;
    const isNew = size !== this.#sizes.get(element);
    this.#sizes.set(element, size);
    return isNew;
  }
}
