/** A `<div>` whose classes are also its parts. */
export function createPart(name: string, role?: string): HTMLDivElement {
  const element = document.createElement('div');
  element.className = name;
  element.setAttribute('part', name);
  if (role) element.setAttribute('role', role);
  return element;
}

/** Sets an attribute, or removes it when given undefined. An unchanged value is not written, as that restyles. */
export function setAttribute(element: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** Likewise for a property of its style, which an empty text removes. */
export function setStyle({ style }: HTMLElement, name: string, value: string | number): void {
  if (style.getPropertyValue(name) !== String(value)) style.setProperty(name, String(value));
}

/** Puts children in order while moving as few as it easily can, and never `fixed`, which would lose its focus. */
export function arrangeChildren(parent: Element, children: readonly Node[], fixed?: Node | null): void {
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next || (child === fixed && child.parentNode === parent)) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/** How many screen pixels one of the element's own takes, under scaled or zoomed ancestors. */
export function scaleOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  // offsetWidth is rounded, which would otherwise read as a slight scale.
  return Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth;
}
