import { isShared, nest } from '../write.js';
import { ABSENT, isObject, isSame, readField, writeField } from './values.js';

/** A position in the user's array or, where records are nested, among the children of a parent. */
export interface Place<T> {
  readonly position: number;
  readonly parent?: T;
  readonly parentKey?: unknown;
  /** The parent's level, which tells the field that holds its children. */
  readonly level?: number;
}

/** A record, whichever object stands for it now and whatever its key has become. */
export interface Entity<T> {
  item: T & object;
  /** What is written to: the item, or a reactive proxy of it that was handed in. */
  face: object;
  key: unknown;
  /** The reading of the source that `row` counts in. */
  reading: number;
  /** -1 where that reading has no row for it. */
  row: number;
  /** Set while it is removed: by which removal, and from where in the user's array. */
  removal?: Place<T> & { readonly turn: number };
  /** How many of its edits were cancelled. */
  cancels: number;
}

export type Path = readonly string[];

/** A value that changed. With an empty path, the value is whether the record is in the view, unless it is a `move`. */
export interface Change<T> {
  readonly record: Entity<T>;
  readonly path: Path;
  before: unknown;
  readonly after: unknown;
  /** Where a removal left the record, which a later one that was itself undone may have overwritten. */
  readonly removal?: Entity<T>['removal'];
  readonly move?: { readonly from: Place<T>; readonly to: Place<T> };
  /** Shared by moves, and by changes to the lists of a nested tree, that were made at once and must be taken back so. */
  readonly turn?: object;
  /** The record whose own change brought this one about. */
  readonly cause?: Entity<T>;
  /** For a deep path: what the record's own field held, and the object that was written to. */
  readonly deep?: readonly [top: unknown, owner: object];
}

/** Writes at a path, making the objects that are missing on the way. Gives nothing where that changes nothing. */
export function change<T>(record: Entity<T>, path: Path, value: unknown): Change<T> | undefined {
  let owner = record.face;
  let depth = 0;
  let before = readField(owner, path[0]);
  const top = before;
  while (depth < path.length - 1 && isObject(before)) before = readField((owner = before), path[++depth]);
  const name = path[depth];
  if (depth < path.length - 1) {
    if (value === ABSENT || value === undefined) return undefined;
    value = nest(path.slice(depth + 1), value);
    path = path.slice(0, depth + 1);
  }
  if (isSame(before, value) || (before === ABSENT && isShared(owner, name))) return undefined;
  writeField(owner, name, value);
  // A setter may keep something else than it was given.
  const after = readField(owner, name);
  if (isSame(before, after)) return undefined;
  return depth ? { record, path, before, after, deep: [top, owner] } : { record, path, before, after };
}

/** The same, for a value that was there before. A record that no longer takes it is passed over. */
export function changeBack<T>(record: Entity<T>, path: Path, value: unknown): Change<T> | undefined {
  try {
    return change(record, path, value);
  } catch {
    return undefined;
  }
}

export const valueAt = (item: object, path: Path): unknown =>
  path.reduce((owner: unknown, name) => (isObject(owner) ? readField(owner, name) : ABSENT), item);

/** As a column would name it: `lines[0].price`. */
export const bindingOf = (path: Path): string =>
  path.reduce((binding, name) => binding + (/^\d+$/.test(name) ? `[${name}]` : name && `.${name}`));
