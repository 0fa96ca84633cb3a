import type { Template, TemplateInstance } from './template.js';

const containers = new WeakSet<Node>();
let count = 0;

/** Tells templated content from the children that the page gave an element. */
export const isTemplateContainer = (node: Node): boolean => containers.has(node);

/** A place in an element's shadow DOM where one record's templated content shows. */
export class TemplateOutlet<C> {
  readonly slot = document.createElement('slot');
  readonly #host: HTMLElement;
  readonly #fail: (error: Error) => void;
  #shown?: { template: Template<C>; key: unknown; container: HTMLElement; instance?: TemplateInstance<C> };

  constructor(host: HTMLElement, fail: (error: Error) => void) {
    this.#host = host;
    this.#fail = fail;
    this.slot.name = `qd-content-${++count}`;
  }

  show(template: Template<C>, context: C, key: unknown): void {
    try {
      if (this.#shown?.instance && this.#shown.template === template && Object.is(this.#shown.key, key)) {
        this.#shown.instance.update(context);
        return;
      }
      this.clear();
      const container = document.createElement('div');
      container.slot = this.slot.name;
      container.style.display = 'contents';
      containers.add(container);
      this.#host.append(container);
      this.#shown = { template, key, container };
      this.#shown.instance = template.mount(container, context);
    } catch (error) {
      this.#fail(error instanceof Error ? error : new Error(String(error)));
    }
  }

  clear(): void {
    this.#shown?.instance?.dispose();
    this.#shown?.container.remove();
    this.#shown = undefined;
  }
}
