import type { ReactiveController, ReactiveElement } from 'lit';
import { findTemplates } from './find-templates.js';

const CONTENT_CHANGES = { childList: true, subtree: true, attributes: true, characterData: true };

/** Follows an element's `<template slot>` children, and the content of every template that it was asked about. */
export class TemplateChildren implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #observer = new MutationObserver(() => this.#changed());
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
      this.#observe(template, { attributes: true });
    }
    return markup;
  }

  /** Looks for templates that came or went. Call it when the host's children may have changed. */
  readonly review = (): void => {
    const before = this.#byName;
    if (!before) return;
    const after = this.#read();
    if (before.size !== after.size || [...after].some(([name, each]) => before.get(name) !== each)) this.#changed();
  };

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    this.#host.addEventListener('slotchange', this.review, { signal });
    if (document.readyState === 'loading') document.addEventListener('readystatechange', this.#changed, { signal });
    this.#changed();
  }

  hostDisconnected(): void {
    // A template that outlives the element would otherwise hold it through the observer.
    this.#observer.disconnect();
    this.#connection?.abort();
    this.#connection = undefined;
  }

  hostUpdate(): void {
    this.review();
  }

  readonly #changed = (): void => {
    this.#forget();
    this.#host.requestUpdate();
  };

  #forget(): void {
    this.#byName = undefined;
    this.#markup = new WeakMap();
  }

  #observe(node: Node, options: MutationObserverInit): void {
    if (this.#connection) this.#observer.observe(node, options);
  }

  #catchUp(): void {
    if (!this.#connection) this.#forget();
    else if (this.#observer.takeRecords().length) this.#changed();
  }

  #read(): Map<string, HTMLTemplateElement> {
    return findTemplates(this.#host, (child) => this.#observe(child, { attributes: true }));
  }
}
