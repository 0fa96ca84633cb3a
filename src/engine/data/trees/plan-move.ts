import type { Change, Entity } from '../edit/change.js';
import { ROOT } from '../root.js';
import { circleError, findParent, nameParent, parentRowOf, someAncestor, type TreeEditor } from './kinship.js';
import { nameOf } from './name-of.js';

export interface TreeMove<T> {
  readonly parentRow: number;
  /** The records to move, less those that go along inside another. */
  readonly moved: Entity<T>[];
  /** Makes a record of a flat tree name its new parent. */
  rehome(record: Entity<T>): Change<T> | undefined;
}

/** Finds where records are to go in a tree, and throws if they cannot. It changes nothing. */
export function planMove<T>(
  editor: TreeEditor<T>,
  given: readonly Entity<T>[],
  parent: T | null | undefined,
  neighbour: Entity<T> | undefined,
  side: 'before' | 'after',
): TreeMove<T> {
  const [source, shape] = [editor.source(), editor.shape()];
  const above = (row: number) => parentRowOf(source, shape, row);
  const namedRow = parent ? findParent(editor, parent).row : ROOT;
  const parentRow = neighbour ? above(neighbour.row) : namedRow;
  if (parent !== undefined && parentRow !== namedRow) throw new TypeError(`"${side}" must be a child of "parent".`);
  const rows = new Set(given.map(({ row }) => row));
  const isMoved = (row: number) => rows.has(row);
  const moved = given.filter(({ row }) => !someAncestor(editor, above(row), isMoved));
  if (someAncestor(editor, parentRow, isMoved)) {
    const { item } = moved.find((record) => someAncestor(editor, parentRow, (row) => row === record.row)) ?? given[0];
    throw circleError(item, source);
  }
  const { nesting } = source;
  const level = (nesting?.levels[parentRow] ?? -1) + 1;
  const stray = nesting && nesting.paths.length > 1 && moved.find(({ row }) => nesting.levels[row] !== level);
  if (stray) {
    const name = nameOf(stray.item, source.bindings);
    throw new TypeError(`Each level has its own childItemsPath, so ${name} cannot move to another.`);
  }
  const home = parentRow === ROOT ? undefined : editor.records.at(parentRow);
  const rehome = (record: Entity<T>) =>
    above(record.row) === parentRow ? undefined : nameParent(editor, record, home);
  return { parentRow, moved, rehome };
}
