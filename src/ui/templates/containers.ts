const MARK = 'data-qd-content';

/** Tells templated content from the children that the page gave an element. */
export const isTemplateContainer = (node: Node): boolean => node instanceof Element && node.hasAttribute(MARK);

const hosts = new WeakMap<Node, Element>();
let blank: HTMLElement | undefined;

/**
 * The children of a host that hold templated content. They stand before the page's own children, since a parent's Lit
 * template takes everything from its marker to the end for its own.
 */
export class Containers {
  readonly #host: Element;
  readonly #live = new Set<Element>();
  readonly #observer = new MutationObserver((records) => this.#childrenChanged(records));
  #last?: Element;

  constructor(host: Element) {
    this.#host = host;
  }

  /** A new container, in the place of `previous` if there is one. */
  add(slot: string, previous?: Element): HTMLElement {
    if (!blank) {
      blank = document.createElement('div');
      blank.toggleAttribute(MARK);
      blank.style.display = 'contents';
    }
    const container = document.importNode(blank);
    container.slot = slot;
    hosts.set(container, this.#host);
    this.#live.add(container);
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
    container.remove();
  }

  /** From now on, undoes what others do to the containers. */
  watch(): void {
    this.#observer.observe(this.#host, { childList: true });
    for (const child of [...this.#host.children]) this.#removeIfCopy(child);
  }

  #insert(container: Element): void {
    if (this.#last?.parentNode === this.#host) this.#last.after(container);
    else this.#host.prepend(container);
    this.#last = container;
  }

  /** `cloneNode` and `innerHTML` copy containers along with their host. No outlet shows those. */
  #removeIfCopy(node: Node): void {
    if (hosts.get(node) !== this.#host && node.parentNode === this.#host && isTemplateContainer(node)) {
      this.#host.removeChild(node);
    }
  }

  #childrenChanged(records: MutationRecord[]): void {
    for (const { addedNodes } of records) if (addedNodes.length) addedNodes.forEach((node) => this.#removeIfCopy(node));
    for (const container of this.#live) if (container.parentNode !== this.#host) this.#insert(container);
  }
}
