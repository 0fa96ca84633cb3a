import { runNow } from '../../tasks/task.js';
import { isBlank } from '../../values/data-type.js';
import { comparableKey, hasFields } from '../bindings.js';
import { check, CircleError } from '../check.js';
import { bindingOf, changeBack, type Change, type Entity } from '../edit/change.js';
import type { Records } from '../edit/records.js';
import type { Source } from '../source.js';
import { ROOT } from '../root.js';
import { isGone } from '../table.js';
import { stepsOf } from '../write.js';
import { linksOf, markDescendants, otherSpelling, parentKeyOf, rowNamed } from './links.js';
import { nameOf } from './name-of.js';
import { isUnloaded, type TreeShape } from './shape.js';

/** What changes to a tree need of a view's editor. */
export interface TreeEditor<T> {
  readonly records: Records<T>;
  source(): Source<T>;
  shape(): TreeShape<T> | undefined;
  write(record: Entity<T>, binding: string, value: unknown): Change<T> | undefined;
  revert(changes: readonly Change<T>[]): Change<T>[];
}

export const circleError = <T>(item: T, { bindings }: Source<T>): Error =>
  new CircleError(`The data would be circular: ${nameOf(item, bindings)} cannot stand below itself.`);

/** The row of a record's parent as it is now, with no need of a run. */
export function parentRowOf<T>(source: Source<T>, shape: TreeShape<T> | undefined, row: number): number {
  if (!shape?.parentKey) return source.nesting?.parents[row] ?? ROOT;
  const named = parentKeyOf(source.store.peek(row), shape.parentKey, source.bindings);
  return rowNamed(named, (key) => source.rowWithKey(key));
}

/** Whether a row, or one above it, passes a test. It ends even where the data is circular. */
export function someAncestor<T>(editor: TreeEditor<T>, row: number, test: (row: number) => boolean): boolean {
  const [source, shape] = [editor.source(), editor.shape()];
  for (let left = source.store.length; row !== ROOT && left--; row = parentRowOf(source, shape, row)) {
    if (test(row)) return true;
  }
  return false;
}

/** Whether a record's children are yet to be loaded. `newcomer` does not count as one of them. */
export function awaitsChildren<T>(source: Source<T>, shape: TreeShape<T>, row: number, newcomer?: number): boolean {
  const { table, nesting } = source;
  if (nesting?.sizes[row] || !isUnloaded(table, row, shape)) return false;
  for (let other = 0; !nesting && other < table.length; other++) {
    if (other !== newcomer && !isGone(table, other) && parentRowOf(source, shape, other) === row) return false;
  }
  return true;
}

function checkLoaded<T>(source: Source<T>, shape: TreeShape<T>, row: number, newcomer?: number): void {
  if (row === ROOT || !awaitsChildren(source, shape, row, newcomer)) return;
  const name = nameOf(source.store.itemAt(row), source.bindings);
  throw new TypeError(`The children of ${name} must be loaded before it can get another. Call fetchChildren().`);
}

/** Loaded children of a flat tree that named no parent would turn up among the roots. */
export function checkChildren<T>(
  { bindings }: Source<T>,
  { parentKey }: TreeShape<T>,
  parent: T,
  children: readonly T[],
): void {
  const stray = parentKey && children.find((child) => isBlank(parentKeyOf(child, parentKey, bindings)));
  if (!stray) return;
  throw new TypeError(
    `loadChildren gave ${nameOf(stray, bindings)} for ${nameOf(parent, bindings)}, but its parent key is blank.`,
  );
}

/** The record that is to get children, if it can. */
export function findParent<T>(editor: TreeEditor<T>, item: T): Entity<T> {
  const shape = editor.shape();
  const parent = editor.records.find(item);
  check(parent, 'A parent', 'a record that is in the view', item);
  if (shape) checkLoaded(editor.source(), shape, parent.row);
  return parent;
}

/** Refuses a record of a flat tree whose key and parent key, as they are now, close a circle. */
export function checkAncestry<T>(editor: TreeEditor<T>, { item, row }: Entity<T>): void {
  const [source, shape] = [editor.source(), editor.shape()];
  if (!shape?.parentKey) return;
  const { parentKey } = shape;
  const { bindings, store } = source;
  const own = bindings.keyOf(item);
  const rowAbove = (each: T) => rowNamed(parentKeyOf(each, parentKey, bindings), (key) => source.rowWithKey(key));
  // The index may not know the record by its key yet.
  const namesIt = (each: T) => {
    const key = parentKeyOf(each, parentKey, bindings);
    return !isBlank(key) && (key === own || otherSpelling(key) === own) && [ROOT, row].includes(rowAbove(each));
  };
  const parent = rowAbove(item);
  if (namesIt(item) || someAncestor(editor, parent, (above) => namesIt(store.peek(above)))) {
    throw circleError(item, source);
  }
  checkLoaded(source, shape, parent, row);
}

/** Makes a write to a record, and takes it back if the record cannot have the place that this gives it. */
export function writeInTree<T>(
  editor: TreeEditor<T>,
  record: Entity<T>,
  write: () => Change<T> | undefined,
): Change<T> | undefined {
  const parentKey = editor.shape()?.parentKey;
  if (!parentKey) return write();
  const { bindings } = editor.source();
  const [key, named] = [bindings.keyOf(record.item), parentKeyOf(record.item, parentKey, bindings)];
  const made = write();
  try {
    const isKept = key === bindings.keyOf(record.item) && named === parentKeyOf(record.item, parentKey, bindings);
    if (!isKept) checkAncestry(editor, record);
    return made;
  } catch (error) {
    if (made) changeBack(record, made.path, made.before);
    throw error;
  }
}

/** Makes a record of a flat tree name a parent, or none. */
export function nameParent<T>(editor: TreeEditor<T>, record: Entity<T>, parent?: Entity<T>): Change<T> | undefined {
  const { bindings } = editor.source();
  const parentKey = editor.shape()?.parentKey;
  if (!parentKey) return undefined;
  const named = parentKeyOf(record.item, parentKey, bindings);
  if (parent ? [named, otherSpelling(named)].includes(parent.key) : isBlank(named)) return undefined;
  check(typeof parentKey === 'string', 'For the view to give a record a parent, parentKey', 'a binding', parentKey);
  if (parent && bindings.key && hasFields(parent.key)) {
    throw new TypeError(
      `A parent needs a key for its children to name, and ${nameOf(parent.item, bindings)} has none.`,
    );
  }
  const isByObject = hasFields(bindings.reader(parentKey)(record.item));
  return editor.write(record, parentKey, (isByObject ? parent?.item : parent?.key) ?? null);
}

/** These records, and then all that stand below them. */
export function withDescendants<T>(editor: TreeEditor<T>, records: readonly Entity<T>[]): Entity<T>[] {
  const shape = editor.shape();
  const all = new Set(records.filter((record) => editor.records.isThere(record)));
  if (!shape || !all.size) return [...all];
  const { table, nesting } = editor.source();
  if (nesting && [...all].every(({ row }) => !nesting.sizes[row])) return [...all];
  const links = runNow(linksOf(table, shape));
  const rows = [...all].map(({ row }) => row).filter((row) => links.isParent[row]);
  if (!rows.length) return [...all];
  const below = markDescendants(links, rows);
  for (const row of links.order) {
    const record = below[row] ? editor.records.at(row) : undefined;
    if (record) all.add(record);
  }
  return [...all];
}

/** Keeps the children of a flat tree with a parent whose key these changes edit. */
export function followKeys<T>(editor: TreeEditor<T>, changes: readonly Change<T>[]): Change<T>[] {
  const parentKey = editor.shape()?.parentKey;
  const { store, bindings } = editor.source();
  if (typeof parentKey !== 'string') return [];
  const rekeyed = new Map<unknown, Change<T>>();
  const rehomed = new Set<Entity<T>>();
  for (const made of changes) {
    const binding = made.path.length && bindingOf(made.path);
    if (binding === parentKey) rehomed.add(made.record);
    else if (binding === bindings.key && !isBlank(made.before)) rekeyed.set(comparableKey(made.before), made);
  }
  const followed: Change<T>[] = [];
  for (let row = 0; rekeyed.size && row < store.length; row++) {
    const named = comparableKey(bindings.reader(parentKey)(store.peek(row)));
    const cause = rekeyed.get(named) ?? rekeyed.get(otherSpelling(named));
    const child = cause && !isGone(store, row) ? editor.records.at(row) : undefined;
    if (!cause || !child || child === cause.record || rehomed.has(child)) continue;
    const made = changeBack(child, stepsOf(child.item, parentKey), cause.after);
    if (made) followed.push({ ...made, cause: cause.record });
  }
  return followed;
}
