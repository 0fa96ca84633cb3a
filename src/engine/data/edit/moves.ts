import { hasFields, rawOf } from '../bindings.js';
import { check } from '../check.js';
import type { MoveOptions } from '../editing.js';
import type { Placed } from '../source.js';
import { ROOT } from '../root.js';
import { treeCode } from '../tree-code.js';
import type { TreeEditor } from '../trees/kinship.js';
import type { Change, Entity, Place } from './change.js';

/** Takes records out of their lists and puts them at other places, all in one pass. */
export function relocate<T>(editor: TreeEditor<T>, moves: readonly (readonly [Entity<T>, Place<T>])[]): Change<T>[] {
  const { records } = editor;
  const there = new Set(records.locate(moves.map(([record]) => record)).map(({ row }) => row));
  const source = editor.source();
  const possible = moves.flatMap(([record, to]) => {
    const parent = to.parent === undefined ? ROOT : source.rowOf(to.parent);
    // Fresh data may have taken away the place that an undo leads back to.
    const isLost =
      to.parent !== undefined && (parent < 0 || treeCode.now.someAncestor(editor, parent, (row) => there.has(row)));
    return isLost || !records.isThere(record) ? [] : [{ record, to: records.placeUnder(parent, to.position) }];
  });
  if (!possible.length || !source.canResize) return [];
  const rows = possible.map(({ record }) => record.row);
  const positions = source.lift(rows);
  const turn = {};
  const changes = possible.map(({ record, to }, i): Change<T> => {
    const from = records.placeUnder(source.nesting?.parents[record.row] ?? ROOT, positions[i]);
    return { record, path: [], before: true, after: true, move: { from, to }, turn };
  });
  source.insert([possible.map(({ record, to }): Placed<T> => [to.position, record.item, to.parent, to.level])]);
  return changes;
}

function find<T>({ records }: TreeEditor<T>, subject: string, item: T): Entity<T> {
  const record = hasFields(item) && records.find(item);
  check(record, subject, 'an object that is in the view', item);
  return record;
}

/** Makes a move that code has asked for. All that can refuse it does so before anything has changed. */
export function moveItems<T>(editor: TreeEditor<T>, items: Iterable<T>, options: MoveOptions<T>): Change<T>[] {
  const source = editor.source();
  const given = editor.records.locate([...new Set([...items].map((item) => find(editor, 'A record to move', item)))]);
  if (options.before && options.after) throw new TypeError('moveItems() takes "before" or "after", but not both.');
  const side = options.after ? 'after' : 'before';
  const beside = options[side];
  const neighbour = beside ? find(editor, `"${side}"`, beside) : undefined;
  const inTree = editor.shape() && treeCode.now.planMove(editor, given, options.parent, neighbour, side);
  const moved = inTree?.moved ?? given;
  const target = editor.records.placeUnder(inTree && source.nesting ? inTree.parentRow : ROOT, 0);
  source.checkOpen(target.parent, target.level);
  const list = source.listOf(target.parent, target.level) ?? [];
  const end = neighbour ? list.indexOf(neighbour.item) + (options.after ? 1 : 0) : list.length;
  const leaving = new Set<unknown>(moved.map(({ item }) => rawOf(item)));
  let position = end;
  if (moved.length === 1) position -= end && list.lastIndexOf(moved[0].item, end - 1) >= 0 ? 1 : 0;
  else for (let i = 0; i < end; i++) if (leaving.has(rawOf(list[i]))) position--;

  const changes: Change<T>[] = [];
  try {
    for (const record of moved) {
      const made = inTree?.rehome(record);
      if (made) changes.push(made);
    }
    if (moved.every(({ item }, i) => list[position + i] === item)) return changes;
    const places = moved.map((record, i) => [record, { ...target, position: position + i }] as const);
    return changes.concat(relocate(editor, places));
  } catch (error) {
    editor.revert(changes);
    throw error;
  }
}
