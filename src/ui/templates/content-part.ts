import { noChange, nothing, render, type RootPart } from 'lit';
import { isContent, toText } from './lit-content.js';

/** Runs `redraw`. If that replaces the focused element, as fresh nodes do, the one in its place gets the focus. */
function keepingFocus(parent: Element, redraw: () => void): void {
  const focused = parent.matches(':focus-within') ? parent.querySelector(':focus') : null;
  const peers = () => (focused ? [...parent.getElementsByTagName(focused.localName)] : []);
  const index = focused ? peers().indexOf(focused) : -1;
  redraw();
  if (!focused || parent.matches(':focus-within')) return;
  const heir = peers().at(index);
  if (heir instanceof HTMLElement || heir instanceof SVGElement) heir.focus({ preventScroll: true });
}

/** A place for one value. Text is written to the text node; Lit draws anything else just before it. */
export class ContentPart {
  readonly #node: Text;
  readonly #host: HTMLElement;
  readonly #guard: (value: unknown) => unknown;
  #text = '';
  #lit?: RootPart;

  constructor(emptyNode: Text, host: HTMLElement, guard: (value: unknown) => unknown) {
    this.#node = emptyNode;
    this.#host = host;
    this.#guard = guard;
  }

  set(value: unknown): void {
    if (value === noChange) return;
    const needsLit = isContent(value);
    const text = needsLit ? '' : toText(value);
    // Writing the same text again would drop the user's selection.
    if (text !== this.#text) this.#node.data = this.#text = text;
    if (needsLit || this.#lit) this.#render(needsLit ? this.#guard(value) : nothing);
  }

  dispose(): void {
    this.#lit?.setConnected(false);
  }

  #render(content: unknown): void {
    const parent = this.#node.parentNode;
    if (!parent) return;
    const draw = (): void => {
      // Lit's types leave out SVG parents, though it draws into any.
      this.#lit = render(content, parent as HTMLElement, { renderBefore: this.#node, host: this.#host });
    };
    if (this.#lit && parent instanceof Element) keepingFocus(parent, draw);
    else draw();
  }
}
