import type { MoveOptions, ValueEntry } from '../../../engine/data/editing.js';
import type { SnapshotTree } from '../../../engine/data/tree.js';
import type { Group, Snapshot, View } from '../../../engine/data/view.js';
import type { DropPosition } from '../../../engine/tree/moves.js';
import type { rowTexts } from '../../../ui/texts/rows.js';
import type { GridModel } from '../grid-model.js';
import { chainAt } from '../outline/group-path.js';
import type { Cargo, Text } from './cargo.js';
import { entriesFor } from './regroup.js';

export interface RowMoveDetail<T = unknown> {
  readonly items: readonly T[];
  /** The record that they go before, after or into. Null for a drop into a group. */
  readonly target: T | null;
  readonly position: DropPosition;
  /** In a tree, their new parent. */
  readonly parent: T | null;
  /** In a grouped grid, the group that they go to, as it was before the move. */
  readonly group: Group<T> | null;
  /** A listener that cancels the event can tell the user why. */
  message?: string;
}

/** Beside or inside the snapshot's record at `index` or, with a `level`, inside the group around that record. */
export interface Place {
  readonly index: number;
  readonly position: DropPosition;
  readonly level?: number;
}

export interface RowMove<T> {
  readonly detail: RowMoveDetail<T>;
  /** The values that take the records to another group. */
  readonly entries: readonly ValueEntry<T>[];
  /** Absent where they keep their places in the source. */
  readonly options?: MoveOptions<T>;
}

/** A move, or why it is refused, or undefined where it would change nothing. */
export type Verdict<T> = RowMove<T> | string | undefined;

/** A sort on what the rows are grouped by orders the groups alone. */
export const isOrderFixed = <T>({ sortDescriptions, groupDescriptions }: View<T>, isGrouped: boolean): boolean =>
  sortDescriptions.some(
    ({ binding }) => !isGrouped || !groupDescriptions.some((group) => group.binding === binding && !group.by),
  );

const endOf = <T>({ tree }: Snapshot<T>, index: number): number => tree?.endAt(index) ?? index + 1;

/** Whether the records stand together at a place already. */
function standAt<T>(snapshot: Snapshot<T>, indexes: readonly number[], { index, position, level }: Place): boolean {
  const gap = position === 'before' || level !== undefined ? index : endOf(snapshot, index);
  const isTogether = indexes.every((each, at) => !at || endOf(snapshot, indexes[at - 1]) === each);
  return isTogether && gap >= indexes[0] && gap <= endOf(snapshot, indexes[indexes.length - 1]);
}

/** What keeps records from becoming the children of the one at `above`, or roots where that is -1. */
function findObstacle<T>(
  view: View<T>,
  tree: SnapshotTree<T>,
  indexes: readonly number[],
  above: number,
): keyof typeof rowTexts | undefined {
  if (indexes.some((each) => above >= each && above < tree.endAt(each))) return 'rowMoveIntoItself';
  const level = above < 0 ? 0 : tree.levelAt(above) + 1;
  const isByLevel = [view.childItemsPath ?? []].flat().join().includes(',');
  if (isByLevel && indexes.some((each) => tree.levelAt(each) !== level)) return 'rowMoveOtherLevel';
  const isComputed = typeof view.parentKey === 'function';
  return isComputed && indexes.some((each) => tree.parentAt(each) !== above) ? 'rowMoveOtherParent' : undefined;
}

/** Works out what a drop at a place would do. It changes nothing. */
export function planMove<T>(model: GridModel<T>, cargo: Cargo<T>, place: Place, text: Text): Verdict<T> {
  const { view, snapshot } = model;
  const { tree } = snapshot;
  const { indexes, items } = cargo;
  const { index, position, level } = place;
  const target = snapshot.itemAt(index);
  const isIntoRecord = position === 'into' && level === undefined;
  if (target === undefined || !items.length || (isIntoRecord && indexes.includes(index))) return undefined;
  const above = isIntoRecord ? index : (tree?.parentAt(index) ?? -1);
  const obstacle = tree && findObstacle(view, tree, indexes, above);
  if (obstacle) return text(obstacle);

  // In a tree it is the roots that are grouped.
  const around = above < 0 ? chainAt(snapshot.groups, index) : [];
  const groups = around.slice(0, (level ?? Infinity) + 1);
  const entries = entriesFor(model, cargo, groups, target, text);
  if (typeof entries === 'string') return entries;
  const isSorted = isOrderFixed(view, around.length > 0);
  const isOuterGroup = groups.length < around.length;
  const keepParent = !tree || indexes.every((each) => tree.parentAt(each) === above);
  if (keepParent && !entries.length) {
    if (isOuterGroup || standAt(snapshot, indexes, place)) return undefined;
    if (isSorted) return text('rowMoveSorted');
  }

  const parent = snapshot.itemAt(above) ?? null;
  const group = groups.at(-1) ?? null;
  const beside = position === 'after' ? { after: target } : { before: target };
  // Under a sort the user chooses a parent or a group, and the sort the place in it.
  if (position !== 'into' && !(isSorted && (parent !== null || group))) {
    return { detail: { items, target, position, parent, group }, entries, options: beside };
  }
  const options = parent !== null ? { parent } : keepParent && (isSorted || isOuterGroup) ? undefined : beside;
  return { detail: { items, target: parent, position: 'into', parent, group }, entries, options };
}
