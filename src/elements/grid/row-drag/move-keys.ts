import type { Snapshot } from '../../../engine/data/view.js';
import { logicalKey } from '../../../ui/keys.js';
import { chainAt } from '../outline/group-path.js';
import type { GridRow } from '../rows/row-model.js';
import type { Place } from './row-move.js';
import type { RowMover } from './row-mover.js';

/** At the edge of a group, one step leads to the near end of the next. */
function stepInList<T>(snapshot: Snapshot<T>, indexes: readonly number[], key: string): Place | undefined {
  const isUp = key === 'ArrowUp' || key === 'Home';
  const from = indexes[isUp ? 0 : indexes.length - 1];
  const group = chainAt(snapshot.groups, from).at(-1);
  const first = Math.max(0, group?.start ?? 0);
  const last = Math.min(snapshot.itemCount, group ? group.start + group.itemCount : Infinity) - 1;
  if (key === 'Home' || key === 'End')
    return isUp ? { index: first, position: 'before' } : { index: last, position: 'after' };
  const index = from + (isUp ? -1 : 1);
  const leaves = index < first || index > last;
  return index < 0 || index >= snapshot.itemCount
    ? undefined
    : { index, position: isUp === leaves ? 'after' : 'before' };
}

function stepInTree<T>(
  { tree, itemCount, groups }: Snapshot<T>,
  indexes: readonly number[],
  key: string,
): Place | undefined {
  if (!tree) return undefined;
  const isDown = key === 'ArrowDown' || key === 'End';
  const from = indexes[isDown ? indexes.length - 1 : 0];
  const parent = tree.parentAt(from);
  if (key === 'ArrowLeft') return parent < 0 ? undefined : { index: parent, position: 'after' };
  const group = parent < 0 ? chainAt(groups, from).at(-1) : undefined;
  const end = parent < 0 ? itemCount : tree.endAt(parent);
  let index =
    {
      Home: group?.start ?? parent + 1,
      End: (group ? group.start + group.itemCount : end) - 1,
      ArrowDown: tree.endAt(from),
    }[key] ?? from - 1;
  if (index <= parent || index >= end) return undefined;
  while (tree.parentAt(index) !== parent) index = tree.parentAt(index);
  const leaves = chainAt(groups, index).at(-1) !== chainAt(groups, from).at(-1);
  return { index, position: key === 'ArrowRight' ? 'into' : isDown === leaves ? 'before' : 'after' };
}

/** Alt and Shift with an arrow, Home or End move the cursor's row. Tells whether the key was one of those. */
export function moveByKey<T>(mover: RowMover<T>, event: KeyboardEvent, row: GridRow<T>): boolean {
  const { model, selection, surface, editing, host } = mover.core;
  const { altKey, shiftKey, ctrlKey, metaKey } = event;
  if (!altKey || !shiftKey || ctrlKey || metaKey || row.kind !== 'data' || editing?.isEditingCell) return false;
  const key = logicalKey(event, host.element);
  const keys = model.snapshot.tree ? /^(Arrow.+|Home|End)$/ : /^(ArrowUp|ArrowDown|Home|End)$/;
  if (!keys.test(key) || !surface.focus.owns(event.composedPath()[0])) return false;
  event.preventDefault();
  mover.core.show(selection.cursor);
  mover.moveForUser(() => {
    const cargo = mover.pickUp(model.rowAt(selection.cursor.row));
    if (typeof cargo === 'string') return cargo;
    const place = (model.snapshot.tree ? stepInTree : stepInList)(model.snapshot, cargo.indexes, key);
    return place ? { cargo, place } : mover.host.text('rowMoveNoFurther');
  });
  return true;
}
