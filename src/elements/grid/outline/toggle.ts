import { createPart, setAttribute } from '../../../ui/dom.js';
import { CHEVRON_END, createIcon } from '../../../ui/icons.js';

/** How far each level is indented, and the room that a toggle takes. The styles have the same numbers. */
export const INDENT = 20;
export const TOGGLE_ROOM = 20;
/** However deep a row is, this much of its cell is left for the text. */
const MIN_TEXT_WIDTH = 96;

export const indentOf = (level: number, width: number): number =>
  Math.min(level * INDENT, Math.max(INDENT, width - MIN_TEXT_WIDTH));

export type ToggleState = 'expanded' | 'collapsed' | 'loading' | 'failed';

/** Makes an element's nodes once, so that a press and its click land on the same one. */
export function keptFor<V>(create: () => V): (element: Element) => V {
  const kept = new WeakMap<Element, V>();
  return (element) => {
    const nodes = kept.get(element) ?? create();
    kept.set(element, nodes);
    return nodes;
  };
}

const toggleOf = keptFor(() => {
  const toggle = createPart('toggle', 'button');
  toggle.append(createIcon(CHEVRON_END));
  return toggle;
});

/** The arrow that opens and closes the row of a cell. */
export function paintToggle(cell: Element, state: ToggleState, label: string): HTMLElement {
  const toggle = toggleOf(cell);
  setAttribute(toggle, 'part', `toggle ${state}`);
  setAttribute(toggle, 'aria-label', label);
  return toggle;
}

/** Indents a cell, which then has room for a toggle. Returns what undoes it. */
export function indent(cell: HTMLElement, pixels: number, isOpen: boolean | undefined): () => void {
  cell.toggleAttribute('data-indented', true);
  cell.style.setProperty('--_indent', `${pixels}px`);
  // The focus is on cells, and not every screen reader tells the state of the row around one.
  setAttribute(cell, 'aria-expanded', isOpen);
  return () => {
    cell.removeAttribute('data-indented');
    cell.removeAttribute('aria-expanded');
    cell.style.removeProperty('--_indent');
  };
}
