import { deepActiveElement, encloses } from './popup/flat-tree.js';

/**
 * Whether the focus is in an element, through slots and shadow roots. Unlike `:focus-within`, it sees into popups in the
 * top layer, and holds while the window is in the background.
 */
export const containsFocus = (element: Element): boolean => encloses(element, deepActiveElement());
