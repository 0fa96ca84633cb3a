import type { ReactiveController, ReactiveElement } from 'lit';

const CONTENT_CHANGES = { childList: true, subtree: true, attributes: true, characterData: true };

const mayGiveTemplates = (node: Node): node is HTMLTemplateElement | HTMLSlotElement =>
  node instanceof HTMLTemplateElement || node instanceof HTMLSlotElement;

/** Follows an element's `<template slot>` children, and the content of every template that it was asked about. */
export class TemplateChildren implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #observer = new MutationObserver((records) => this.#review(records));
  #byName?: Map<string, HTMLTemplateElement>;
  #markup = new WeakMap<HTMLTemplateElement, string>();
  #connection?: AbortController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** The first template for a slot, also one that arrives through a `<slot>`. */
  find(name: string): HTMLTemplateElement | undefined {
    this.#catchUp();
    return (this.#byName ??= this.#read()).get(name);
  }

  /** A template's content as text, which tells whether it has changed. */
  markupOf(template: HTMLTemplateElement): string {
    this.#catchUp();
    let markup = this.#markup.get(template);
    if (markup === undefined) {
      this.#markup.set(template, (markup = template.innerHTML));
      this.#observe(template.content, CONTENT_CHANGES);
    }
    return markup;
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    this.#observe(this.#host, { childList: true });
    this.#host.addEventListener('slotchange', this.#slotChanged, { signal });
    if (document.readyState === 'loading') document.addEventListener('readystatechange', this.#changed, { signal });
    this.#changed();
  }

  hostDisconnected(): void {
    // A template that outlives the element would otherwise hold it through the observer.
    this.#observer.disconnect();
    this.#connection?.abort();
    this.#connection = undefined;
  }

  readonly #changed = (): void => {
    this.#forget();
    this.#host.requestUpdate();
  };

  readonly #slotChanged = (): void => {
    const before = this.#byName;
    const after = this.#read();
    if (before && (before.size !== after.size || [...after].some(([name, each]) => before.get(name) !== each))) {
      this.#changed();
    }
  };

  #forget(): void {
    this.#byName = undefined;
    this.#markup = new WeakMap();
  }

  #observe(node: Node, options: MutationObserverInit): void {
    if (this.#connection) this.#observer.observe(node, options);
  }

  #catchUp(): void {
    if (this.#connection) this.#review(this.#observer.takeRecords());
    else this.#forget();
  }

  #review(records: MutationRecord[]): void {
    const matters = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
      target !== this.#host || [...addedNodes, ...removedNodes].some(mayGiveTemplates);
    if (records.some(matters)) this.#changed();
  }

  #read(): Map<string, HTMLTemplateElement> {
    const byName = new Map<string, HTMLTemplateElement>();
    for (const child of [...this.#host.children].filter(mayGiveTemplates)) {
      this.#observe(child, { attributeFilter: ['slot'] });
      for (const template of child instanceof HTMLSlotElement ? child.assignedElements({ flatten: true }) : [child]) {
        const name = child.slot || template.slot;
        if (template instanceof HTMLTemplateElement && !byName.has(name)) byName.set(name, template);
      }
    }
    return byName;
  }
}
