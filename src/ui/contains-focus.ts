/**
 * Whether the focus is in an element, through slots and shadow roots. Unlike `:focus-within`, it sees into popups in the
 * top layer, and holds while the window is in the background.
 */
export function containsFocus(element: Element): boolean {
  let focused = element.ownerDocument.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  let node: Node | null = focused;
  while (node && node !== element) {
    node = node instanceof ShadowRoot ? node.host : (node instanceof Element && node.assignedSlot) || node.parentNode;
  }
  return !!node;
}
