export function deepActiveElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Whether a node is drawn inside an element, through slots and shadow roots, or is that element. */
export function encloses(outer: Element, inner: unknown): boolean {
  let node = inner instanceof Node ? inner : null;
  while (node && node !== outer) {
    node = node instanceof ShadowRoot ? node.host : (node instanceof Element && node.assignedSlot) || node.parentNode;
  }
  return !!node;
}

/** All that is drawn inside an element, through slots and shadow roots, in order. */
export function* drawnInside(element: Element): Generator<Element> {
  const isFilled = element instanceof HTMLSlotElement && element.assignedNodes().length > 0;
  for (const child of isFilled ? element.assignedElements() : (element.shadowRoot ?? element).children) {
    yield child;
    yield* drawnInside(child);
  }
}

/** Gives an element the focus, and tells whether it took it. */
export function tryFocus(element: unknown, options?: FocusOptions): boolean {
  if (!(element instanceof HTMLElement || element instanceof SVGElement) || element === document.body) return false;
  element.focus(options);
  return encloses(element, deepActiveElement());
}
