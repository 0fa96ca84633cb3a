import { CONTAINER_MARK, isTemplateContainer } from './content-marks.js';

const hosts = new WeakMap<Node, Element>();
let blank: HTMLElement | undefined;

/**
 * The children of a host that hold templated content. They stand before the page's own children, since a parent's Lit
 * template takes everything from its marker to the end for its own.
 */
export class Containers {
  readonly #host: Element;
  readonly #childrenChanged: (() => void) | undefined;
  readonly #live = new Set<Element>();
  readonly #observer = new MutationObserver(() => this.watch());
  #last?: Element;
  #isPaused = false;

  /** `childrenChanged` is called when the host's other children may have changed. */
  constructor(host: Element, childrenChanged?: () => void) {
    this.#host = host;
    this.#childrenChanged = childrenChanged;
  }

  /** A new container, in the place of `previous` if there is one. */
  add(slot: string, previous?: Element): HTMLElement {
    if (!blank) {
      blank = document.createElement('div');
      blank.toggleAttribute(CONTAINER_MARK);
      blank.style.display = 'contents';
    }
    const container = document.importNode(blank);
    container.slot = slot;
    hosts.set(container, this.#host);
    this.#live.add(container);
    this.#pause();
    if (previous?.parentNode === this.#host) this.#host.insertBefore(container, previous);
    else this.#insert(container);
    return container;
  }

  remove(container: Element): void {
    this.#live.delete(container);
    if (container === this.#last) {
      const before = container.previousElementSibling;
      this.#last = before && this.#live.has(before) ? before : undefined;
    }
    this.#pause();
    container.remove();
  }

  /** Undoes what others have done to the containers, and goes on doing so. */
  watch(): void {
    const host = this.#host;
    for (let child = host.firstElementChild, next; child; child = next) {
      next = child.nextElementSibling;
      // `cloneNode` and `innerHTML` copy containers along with their host. No outlet shows those.
      if (hosts.get(child) !== host && isTemplateContainer(child)) child.remove();
    }
    for (const container of this.#live) if (container.parentNode !== host) this.#insert(container);
    this.#observer.observe(host, { childList: true });
    this.#childrenChanged?.();
  }

  /** One look at the children after a batch of changes costs far less than a mutation record for each. */
  #pause(): void {
    if (this.#isPaused) return;
    this.#isPaused = true;
    this.#observer.disconnect();
    queueMicrotask(() => {
      this.#isPaused = false;
      this.watch();
    });
  }

  #insert(container: Element): void {
    if (this.#last?.parentNode === this.#host) this.#last.after(container);
    else this.#host.prepend(container);
    this.#last = container;
  }
}
