/** An element and all that contain it, through shadow roots, nearest first. */
export function* selfAndAncestors(start: Element): Generator<Element> {
  for (let node: Node | null = start; node; node = node instanceof ShadowRoot ? node.host : node.parentNode) {
    if (node instanceof Element) yield node;
  }
}

/** The elements whose boxes contain this one's, through slots and shadow roots, nearest first, up to the top layer. */
export function* layoutAncestors(start: Element): Generator<Element> {
  const parentOf = (node: Node): Node | null =>
    node instanceof ShadowRoot ? node.host : (node instanceof Element && node.assignedSlot) || node.parentNode;
  for (let node = parentOf(start); node; node = parentOf(node)) {
    if (!(node instanceof Element)) continue;
    yield node;
    if (node.matches(':popover-open, :modal')) return;
  }
}
