import { drawnInside, tryFocus } from '../../../ui/popup/flat-tree.js';

/** Focuses the first element in `parent` that takes the focus. Only trying tells, with custom elements about. */
export function focusFirst(parent: Element): boolean {
  for (const element of drawnInside(parent)) {
    if (element instanceof HTMLSlotElement) continue;
    // Such a host may have an index only so that Tab skips it; the control is inside.
    if (element.shadowRoot && element.getAttribute('tabindex') === '-1' && focusFirst(element)) return true;
    if (tryFocus(element, { preventScroll: true })) return true;
  }
  return false;
}
