import { NO_NODE } from '../../../engine/tree/hierarchy.js';
import type { Place } from '../../../engine/tree/moves.js';
import { layoutAncestors } from '../../../ui/ancestors.js';
import { scaleOf } from '../../../ui/dom.js';
import type { Point } from '../../../ui/drag.js';
import { zoneAt } from '../../../ui/drop-zones.js';
import type { TreeCore } from '../tree-core.js';

/** A place, and the row that shows it: its own or, for a place after an open parent, that of its last descendant. */
export interface Spot {
  readonly place: Place;
  readonly shownAt: number;
  readonly climbs: number;
}

const SCROLL_ZONE = 28;
const MAX_SCROLL_STEP = 60;

const spotAt = (node: number, position: Place['position']): Spot => ({
  place: { node, position },
  shownAt: node,
  climbs: 0,
});

/** Whether the tree is what is seen at a point. */
export function isUnder<T>({ host, list }: TreeCore<T>, { clientX, clientY }: Point): boolean {
  const seen = host.element.shadowRoot?.elementFromPoint(clientX, clientY) ?? null;
  return !!list.viewport.parentElement?.contains(seen) || (seen !== host.element && host.element.contains(seen));
}

/** The places that a point may mean, the likeliest first. */
export function spotsAt<T>(core: TreeCore<T>, point: Point): Spot[] {
  const { outline, hierarchy } = core.model;
  const rows = [...core.list.rows()].map(([index, { element }]) => ({
    index,
    element,
    box: element.getBoundingClientRect(),
  }));
  const row = rows.find(({ box }) => point.clientY < box.bottom);
  if (!row) {
    const last = core.nodeAt(outline.count - 1);
    return [{ place: { node: NO_NODE, position: 'into' }, shownAt: last, climbs: hierarchy.levels[last] ?? 0 }];
  }
  const node = core.nodeAt(row.index);
  const { isLower, isMiddle } = zoneAt(row.box, point);
  let beside = spotAt(node, 'before');
  if (isLower) {
    // Right below an open parent is above its first child.
    beside = outline.childCountOf(node)
      ? spotAt(core.nodeAt(row.index + 1), 'before')
      : spotAfter(core, node, levelsLeftOf(row.element, point));
  }
  return isMiddle ? [spotAt(node, 'into'), beside] : [beside, spotAt(node, 'into')];
}

/** How many steps of a row's indent lie between a point and the row's content. */
function levelsLeftOf(row: HTMLElement, { clientX }: Point): number {
  const { left, right } = row.getBoundingClientRect();
  const style = getComputedStyle(row);
  const distance = (style.direction === 'rtl' ? right - clientX : clientX - left) / scaleOf(row);
  const share = 1 - distance / parseFloat(style.paddingInlineStart);
  return Math.ceil(share * Number(style.getPropertyValue('--_steps')));
}

/** Below a last child is also below its parent, which the user tells by pointing further out. */
function spotAfter<T>({ model }: TreeCore<T>, shownAt: number, wanted: number): Spot {
  const { outline, hierarchy } = model;
  let [node, climbs] = [shownAt, 0];
  for (; climbs < wanted; climbs++) {
    const parent = hierarchy.parents[node];
    if (parent === NO_NODE || outline.positionOf(node) < outline.childCountOf(parent)) break;
    node = parent;
  }
  return { place: { node, position: 'after' }, shownAt, climbs };
}

/** Scrolls while a drag rests near or beyond the top or the bottom of what is seen of the tree. */
export function scrollAtEdge<T>({ list }: TreeCore<T>, { clientX, clientY }: Point): void {
  const box = list.viewport.getBoundingClientRect();
  if (clientX < box.left || clientX > box.right) return;
  let [top, bottom] = [Math.max(0, box.top), Math.min(innerHeight, box.bottom)];
  for (const ancestor of layoutAncestors(list.viewport)) {
    if (ancestor.matches('html, body') || getComputedStyle(ancestor).overflowY === 'visible') continue;
    const outer = ancestor.getBoundingClientRect();
    [top, bottom] = [Math.max(top, outer.top), Math.min(bottom, outer.bottom)];
  }
  const depth = Math.min(0, clientY - top - SCROLL_ZONE) + Math.max(0, clientY - bottom + SCROLL_ZONE);
  if (depth) list.scrollBy(Math.sign(depth) * Math.min(MAX_SCROLL_STEP, Math.ceil(Math.abs(depth) / 3)));
}
