export const CONTAINER_MARK = 'data-qd-content';
export const SLOT_PREFIX = 'qd-content-';

/** Tells templated content from the children that the page gave an element. */
export const isTemplateContainer = (node: Node): boolean =>
  node instanceof Element && node.hasAttribute(CONTAINER_MARK);

export const isOutletSlot = (target: EventTarget | null): boolean =>
  target instanceof HTMLSlotElement && target.name.startsWith(SLOT_PREFIX);
