import type { ReactiveController, ReactiveElement } from 'lit';
import { functionListeners } from '../../engine/expression/functions.js';
import { Environment, type Report } from './environment.js';
import { functionTemplate } from './function-template.js';
import { parseMarkup } from './markup-string.js';
import { markupTemplate } from './markup-template.js';
import { renderOutlet } from './outlet-directive.js';
import { TemplateOutlet } from './outlet.js';
import { Outlets } from './outlets.js';
import { TemplateChildren } from './template-children.js';
import type { Template, TemplateSource } from './template.js';

export { isTemplateContainer } from './content-marks.js';

const REMEMBERED_STRINGS = 500;

/** Whether the parser may still be inside an element: the page is loading, and nothing follows it yet. */
function isBeingParsed(element: Element): boolean {
  let node: Node | null = element;
  while (node && !node.nextSibling) node = node.parentNode;
  return !node && element.ownerDocument.readyState === 'loading';
}

/** Finds an element's templates, compiles them, and makes the outlets that show them. */
export class Templates implements ReactiveController {
  readonly #environment: Environment;
  readonly #outlets: Outlets;
  readonly #children: TemplateChildren;
  readonly #functions = new WeakMap<object, Template<object>>();
  readonly #elements = new WeakMap<HTMLTemplateElement, { markup: string; template: Template<object> }>();
  readonly #strings = new Map<string, Template<object>>();

  constructor(host: ReactiveElement, report: Report) {
    this.#environment = new Environment(host, report);
    this.#children = new TemplateChildren(host);
    this.#outlets = new Outlets(host, this.#environment, this.#children.review);
    host.addController(this);
  }

  hostConnected(): void {
    functionListeners.add(this.#outlets.redraw);
  }

  hostDisconnected(): void {
    functionListeners.delete(this.#outlets.redraw);
  }

  /**
   * The property if given, else the host's `<template slot=name>` child. It is the same object while the source is the
   * same. The host is asked to update when such children come, go or change.
   */
  resolve<C extends object>(name: string, property?: TemplateSource<C> | null): Template<C> | undefined {
    const source = property || this.#children.find(name);
    if (!source) return undefined;
    if (typeof source === 'string') return this.#fromString(source);
    if (source instanceof HTMLTemplateElement) return this.#fromElement(source);
    if (typeof source === 'function') {
      const template: Template<C> = this.#functions.get(source) ?? functionTemplate(source, this.#environment);
      this.#functions.set(source, template);
      return template;
    }
    if (typeof source.mount === 'function') return source;
    this.#environment.warn(
      `The "${name}" template must be a string, a <template>, a function or an object with mount(). For html\`…\`, pass a function that returns it.`,
    );
    return undefined;
  }

  /** The host's `<template slot=name>` child. */
  find(name: string): HTMLTemplateElement | undefined {
    return this.#children.find(name);
  }

  markupOf(template: HTMLTemplateElement): string {
    return this.#children.markupOf(template);
  }

  createOutlet<C extends object>(): TemplateOutlet<C> {
    return new TemplateOutlet(this.#outlets);
  }

  /** A Lit directive that renders an outlet's slot, and clears the outlet when the slot leaves the DOM. */
  render<C extends object>(template: Template<C>, context: C, key: unknown): unknown {
    return renderOutlet(this.#outlets, template, context, key);
  }

  #fromString(markup: string): Template<object> {
    let template = this.#strings.get(markup);
    // Put back at the end, so the first string is the one that was asked for longest ago.
    this.#strings.delete(markup);
    try {
      template ??= markupTemplate(parseMarkup(markup), this.#environment);
    } catch (thrown) {
      template = this.#broken(thrown);
    }
    this.#strings.set(markup, template);
    const [oldest] = this.#strings.keys();
    if (this.#strings.size > REMEMBERED_STRINGS) this.#strings.delete(oldest);
    return template;
  }

  #fromElement(element: HTMLTemplateElement): Template<object> | undefined {
    const markup = this.#children.markupOf(element);
    const known = this.#elements.get(element);
    if (known?.markup === markup) return known.template;
    let template;
    try {
      template = markupTemplate(element.content.ownerDocument.importNode(element.content, true), this.#environment);
    } catch (thrown) {
      // The rest of the expression may be on its way.
      if (isBeingParsed(element)) return undefined;
      template = this.#broken(thrown);
    }
    this.#elements.set(element, { markup, template });
    return template;
  }

  /** A mistake in markup is warned of at once, and then shows wherever the template is used. */
  #broken(thrown: unknown): Template<object> {
    if (thrown instanceof Error) this.#environment.warn(thrown.message);
    return {
      mount() {
        throw thrown;
      },
    };
  }
}
