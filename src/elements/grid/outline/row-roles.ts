import { setAttribute } from '../../../ui/dom.js';
import type { Cleanup } from '../grid-extension.js';
import type { GridRow } from '../rows/row-model.js';
import { placeOf } from './group-path.js';
import type { OutlineRows } from './outline-rows.js';

const ATTRIBUTES = ['aria-level', 'aria-expanded', 'aria-posinset', 'aria-setsize', 'aria-busy'];

/** A row's place among its siblings from 0, and their number. */
function placeAmongSiblings<T>(rows: OutlineRows<T>, row: GridRow<T>): [place: number, count: number] {
  const { group, itemIndex = 0 } = row;
  const { tree, itemCount } = rows.snapshot;
  const around = rows.parentOf(row)?.group;
  if (group) {
    const siblings = around?.groups ?? rows.groups;
    return [placeOf(siblings, group.start), siblings.length];
  }
  if (!tree) return around ? [itemIndex - around.start, around.itemCount] : [itemIndex, itemCount];
  if (!around) return [tree.positionAt(itemIndex), tree.siblingCountAt(itemIndex)];
  // The tree counts roots across the page, and here they count within their group.
  const first = tree.positionAt(around.start);
  const after = around.start + around.itemCount;
  return [
    tree.positionAt(itemIndex) - first,
    (after < itemCount ? tree.positionAt(after) : tree.siblingCountAt(itemIndex)) - first,
  ];
}

/** Tells screen readers and style sheets where a row stands in the outline. */
export function describeRow<T>(rows: OutlineRows<T>, element: HTMLElement, row: GridRow<T>): Cleanup | undefined {
  if (!row.group && row.kind !== 'data') return undefined;
  const level = rows.levelOf(row);
  const isOpen = rows.isOpen(row);
  const [place, count] = placeAmongSiblings(rows, row);
  const isLoading = isOpen && !row.group && rows.snapshot.tree?.childrenAt(row.itemIndex ?? 0) !== 'loaded';
  const values = [level + 1, isOpen, place + 1, count, isLoading || undefined];
  ATTRIBUTES.forEach((name, index) => setAttribute(element, name, values[index]));
  element.part.add(`level-${level}`);
  if (isOpen !== undefined) element.part.add(isOpen ? 'expanded' : 'collapsed');
  return () => ATTRIBUTES.forEach((name) => element.removeAttribute(name));
}
