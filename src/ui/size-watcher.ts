/**
 * Reports changes of size. The listener may itself resize what is watched: a plain ResizeObserver would then raise its
 * "loop" error on the page, so watching pauses until the next frame.
 */
export class SizeWatcher {
  readonly #observer: ResizeObserver;
  readonly #sizes = new Map<Element, string>();
  #frame = 0;

  constructor(changed: () => void) {
    this.#observer = new ResizeObserver((entries) => {
      if (!entries.filter(({ target }) => this.#record(target)).length) return;
      this.#observer.disconnect();
      this.#frame = requestAnimationFrame(() => {
        this.#frame = 0;
        for (const element of this.#sizes.keys()) this.#observer.observe(element);
      });
      changed();
    });
  }

  /** Watches these elements and no others, taking their present sizes as known. */
  watch(elements: readonly Element[]): void {
    for (const element of this.#sizes.keys()) {
      if (elements.includes(element)) continue;
      this.#sizes.delete(element);
      this.#observer.unobserve(element);
    }
    for (const element of elements) {
      if (!this.#sizes.has(element) && !this.#frame) this.#observer.observe(element);
      this.#record(element);
    }
  }

  stop(): void {
    this.watch([]);
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  /** Returns whether the size is new. */
  #record(element: Element): boolean {
    const size = `${element.clientWidth} ${element.clientHeight}`;
    const isNew = size !== this.#sizes.get(element);
    this.#sizes.set(element, size);
    return isNew;
  }
}
