import { createPart, setAttribute } from '../../../ui/dom.js';
import { keptFor } from './toggle.js';

/** What a label says around its key. The name and the total may be empty. */
export interface LabelTexts {
  readonly name: string;
  readonly count: string;
  readonly total: string;
}

const nodesOf = keptFor(() => ({
  label: createPart('group-label'),
  name: createPart('group-name'),
  key: createPart('group-key'),
  count: createPart('group-count', 'img'),
  total: createPart('group-total'),
}));

function write(element: Element, text = ''): Element[] {
  if (element.textContent !== text) element.textContent = text;
  return text ? [element] : [];
}

function holding(parent: Element, children: readonly Node[]): Element {
  const { childNodes } = parent;
  if (childNodes.length !== children.length || children.some((child, index) => child !== childNodes[index]))
    parent.replaceChildren(...children);
  return parent;
}

/** The label for a group's first cell. One that a template draws has no `texts`. */
export function fillLabel(
  cell: Element,
  toggle: Node,
  keyContent: readonly Node[],
  texts?: LabelTexts,
  countName?: string,
): Element {
  const { label, name, key, count, total } = nodesOf(cell);
  setAttribute(count, 'aria-label', countName);
  return holding(label, [
    toggle,
    ...write(name, texts?.name),
    holding(key, keyContent),
    ...write(count, texts?.count),
    ...write(total, texts?.total),
  ]);
}
