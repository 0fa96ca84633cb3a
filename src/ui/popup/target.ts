import type { ReactiveController, ReactiveElement } from 'lit';
import { selfAndAncestors } from '../ancestors.js';
import { checkMarkupLater } from '../markup-check.js';

type Tree = Document | ShadowRoot;

/** One observer serves a tree, however many tooltips stand in it. */
const watched = new WeakMap<Tree, { readonly observer: MutationObserver; readonly listeners: Set<() => void> }>();

/** Calls `changed` when elements come, go or change their ids in a tree, until `signal` aborts. */
export function watchTree(tree: Tree, changed: () => void, signal: AbortSignal): void {
  const listeners = watched.get(tree)?.listeners ?? new Set();
  const observer = watched.get(tree)?.observer ?? new MutationObserver(() => [...listeners].forEach((tell) => tell()));
  if (!listeners.size) observer.observe(tree, { subtree: true, childList: true, attributeFilter: ['id'] });
  watched.set(tree, { observer, listeners: listeners.add(changed) });
  signal.addEventListener('abort', () => {
    listeners.delete(changed);
    if (!listeners.size) observer.disconnect();
  });
}

const treesAround = (element: Element): Tree[] =>
  [...selfAndAncestors(element)].flatMap(({ parentNode }) =>
    parentNode instanceof Document || parentNode instanceof ShadowRoot ? parentNode : [],
  );

export interface TargetClient {
  /** The attribute that names the target, for a warning. */
  readonly attribute: string;
  given(): string | Element | null | undefined;
  /** Takes up a target, until `signal` aborts. */
  attach(target: Element, signal: AbortSignal): void;
  warn(message: string): void;
}

/** Follows the element that a property gives or names by id, which may arrive late or be replaced. */
export class Target implements ReactiveController {
  element?: Element;
  readonly #host: ReactiveElement;
  readonly #client: TargetClient;
  #given?: string | Element;
  #watching?: AbortController;
  #attached?: AbortController;

  constructor(host: ReactiveElement, client: TargetClient) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
  }

  hostUpdate(): void {
    const given = (this.#host.isConnected && this.#client.given()) || undefined;
    if (given !== this.#given) this.#follow(given);
  }

  hostDisconnected(): void {
    this.#follow(undefined);
  }

  #follow(given: string | Element | undefined): void {
    this.#given = given;
    this.#watching?.abort();
    if (given === undefined || given instanceof Element) return this.#take(given);
    const { signal } = (this.#watching = new AbortController());
    const trees = treesAround(this.#host);
    const look = (): void => this.#take(trees.flatMap((tree) => tree.getElementById(given) ?? [])[0]);
    for (const tree of trees) watchTree(tree, look, signal);
    look();
    checkMarkupLater(() => {
      if (!this.element) this.#client.warn(`${this.#client.attribute}="${given}" is not the id of an element.`);
    }, signal);
  }

  #take(element: Element | undefined): void {
    if (element === this.element) return;
    this.#attached?.abort();
    this.element = element;
    this.#attached = new AbortController();
    if (element) this.#client.attach(element, this.#attached.signal);
    this.#host.requestUpdate();
  }
}

/** Gives an element attributes until `signal` aborts, and then puts back what it had. */
export function lendAttributes(element: Element, attributes: Record<string, string>, signal: AbortSignal): void {
  for (const [name, value] of Object.entries(attributes)) {
    const before = element.getAttribute(name);
    element.setAttribute(name, value);
    signal.addEventListener('abort', () =>
      before === null ? element.removeAttribute(name) : element.setAttribute(name, before),
    );
  }
}

/** The innermost element on an event's way that matches a selector, among those in the same tree as `scope`. */
export function matchOnPath(event: Event, scope: Node, selector: string): Element | undefined {
  const path = event.composedPath();
  const tree = scope.getRootNode();
  return path
    .slice(0, path.indexOf(scope) + 1)
    .find((step): step is Element => step instanceof Element && step.getRootNode() === tree && step.matches(selector));
}

/** The selector, or one that matches nothing if it does not parse. */
export function checkSelector(selector: string, warn: (message: string) => void): string {
  try {
    document.createDocumentFragment().querySelector(selector);
    return selector;
  } catch {
    warn(`selector="${selector}" is not a CSS selector.`);
    return ':not(*)';
  }
}
