import type { Point } from '../../../ui/drag.js';
import { zoneAt } from '../../../ui/drop-zones.js';
import type { GridCore } from '../grid-core.js';
import type { GridModel } from '../grid-model.js';
import { nearestCell } from '../paint/hit-test.js';
import type { Place } from './row-move.js';

/** A place, and the row at whose edge, or around which, it is shown. */
export interface Spot {
  readonly place: Place;
  readonly row: number;
}

/** A drop counts for this far outside the grid, since pulling past an edge is how it is scrolled. */
const REACH = 64;

/** After a record is also after its detail. */
function spotAfter<T>(model: GridModel<T>, index: number, row: number): Spot {
  return { place: { index, position: 'after' }, row: row + Number(model.rowAt(row + 1).kind === 'detail') };
}

/** The places that a point may mean, the likeliest first. */
export function spotsAt<T>({ model, surface }: GridCore<T>, point: Point): Spot[] {
  const { left, right, top, bottom } = surface.viewport.getBoundingClientRect();
  const { clientX, clientY } = point;
  if (clientX < left - REACH || clientX > right + REACH || clientY < top - REACH || clientY > bottom + REACH) return [];
  const { tree, itemCount } = model.snapshot;
  // A group's row may be stuck over the one that is scrolled there.
  const stuck = surface.body.views.filter(({ row, element }) => {
    const box = row.group && element.getBoundingClientRect();
    return box && clientY >= box.top && clientY < box.bottom;
  });
  let row = stuck.length ? Math.min(...stuck.map((view) => view.row.index)) : nearestCell(surface, point).row;
  const box = surface.rowView(row)?.element.getBoundingClientRect();
  if (!box || !itemCount) return [];
  const { group } = model.rowAt(row);
  const isBelowAll = clientY >= box.bottom && row === model.rows.count - 1;
  if (group) return [{ place: { index: Math.max(0, group.start), position: 'into', level: group.level }, row }];
  let { isLower, isMiddle } = zoneAt(box, point);
  if (model.rowAt(row).kind !== 'data') {
    // A detail, or the line for a new record, stands for the record above it, if there is one.
    [isLower, isMiddle] = [row > 0, false];
    while (row > 0 && model.rowAt(row).kind !== 'data') row--;
    if (!isLower) row++;
  }
  const index = model.rowAt(row).itemIndex;
  if (index === undefined) return [];
  let beside: Spot = isLower ? spotAfter(model, index, row) : { place: { index, position: 'before' }, row };
  if (!tree) return [beside];
  if (isBelowAll) {
    let root = index;
    while (tree.parentAt(root) >= 0) root = tree.parentAt(root);
    return [spotAfter(model, root, row), beside];
  }
  // Right below an open parent is above its first child.
  const childRow = isLower && tree.endAt(index) > index + 1 ? model.rows.rowOfItem(index + 1) : -1;
  if (childRow >= 0) beside = { place: { index: index + 1, position: 'before' }, row: childRow };
  const inside: Spot = { place: { index, position: 'into' }, row };
  return isMiddle ? [inside, beside] : [beside, inside];
}
