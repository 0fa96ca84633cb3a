import { hasFields } from '../data/bindings.js';
import { check } from '../data/check.js';
import type { View } from '../data/view.js';
import { findWriteTarget, writeTo } from '../data/write.js';

/** One path for all levels, or one for each: an array, or names with commas between. The last serves all deeper ones. */
export type LevelPaths = string | readonly string[];

export interface ShapeOptions<T> {
  readonly childItemsPath?: LevelPaths | null;
  readonly displayMemberPath?: LevelPaths | null;
  readonly selectedValuePath?: string | null;
  readonly disabledMemberPath?: string | null;
  readonly hasChildrenPath?: string | null;
  readonly hasChildren?: ((item: T) => boolean) | null;
  /** Whether children can be loaded at all. */
  readonly isLazy: boolean;
  /** Hears of a text that could not be read, and gives what to show for it. */
  readonly spoiled?: (thrown: unknown) => string;
}

const USUAL_TEXT_FIELDS = ['label', 'text', 'name', 'title'];

export const listOfPaths = (paths: LevelPaths | null | undefined): string[] =>
  String(paths ?? '')
    .split(',')
    .map((path) => path.trim())
    .filter(Boolean);

export const pathAt = (paths: readonly string[], level: number): string | undefined =>
  paths[Math.min(level, paths.length - 1)];

/** How a tree is read from its records. Levels count from 0. */
export class Shape<T> {
  readonly #childPaths: readonly string[];
  readonly #textPaths: readonly string[];

  constructor(
    readonly view: Pick<View<T>, 'keyOf' | 'getValue'>,
    readonly options: ShapeOptions<T>,
  ) {
    this.#childPaths = listOfPaths(options.childItemsPath);
    this.#textPaths = listOfPaths(options.displayMemberPath);
  }

  /** Whether each level has records of its own kind, which could not be read on another. */
  get isByLevel(): boolean {
    return this.#childPaths.length > 1 || this.#textPaths.length > 1;
  }

  childPathAt(level: number): string {
    return pathAt(this.#childPaths, level) ?? 'children';
  }

  /** Undefined for a record that is itself a text or a number, or has none of the usual fields. */
  textPathOf(item: T, level: number): string | undefined {
    if (!hasFields(item)) return undefined;
    return pathAt(this.#textPaths, level) ?? USUAL_TEXT_FIELDS.find((field) => field in item);
  }

  textOf(item: T, level: number): string {
    if (!hasFields(item)) return String(item);
    const path = this.textPathOf(item, level);
    return path ? this.readText(item, path) : '';
  }

  /** A getter that throws spoils its own record only. */
  readText(item: T, path: string): string {
    try {
      return String(this.view.getValue(item, path) ?? '');
    } catch (thrown) {
      return this.options.spoiled?.(thrown) ?? '';
    }
  }

  /** The record's own array of children, if it has one. */
  childrenOf(item: T, level: number): T[] | undefined {
    const path = this.childPathAt(level);
    const children = hasFields(item) && this.view.getValue(item, path);
    if (!children) return undefined;
    if (!Array.isArray(children)) check(false, `"${path}" of "${this.textOf(item, level)}"`, 'an array', children);
    return children as T[];
  }

  valueOf(item: T): unknown {
    const path = this.options.selectedValuePath;
    return path && hasFields(item) ? (this.view.getValue(item, path) ?? null) : item;
  }

  /** What tells a value from others. Plain ones match by their text, as an attribute or a form has nothing else. */
  tokenOf(value: unknown): object | string {
    const key = hasFields(value) ? this.view.keyOf(value as T) : value;
    return hasFields(key) ? key : String((key instanceof Date ? key.toJSON() : key) ?? '');
  }

  /** Writes to a record, at any level. The view's own `setValue` would make a root of it. */
  write(item: T, path: string, value: unknown): void {
    const target = findWriteTarget(item, path);
    if (!target) throw new TypeError(`"${path}" cannot be written: it is read-only or frozen.`);
    writeTo(target, value);
  }

  isDisabled(item: T): boolean {
    const path = this.options.disabledMemberPath;
    return !!path && !!this.view.getValue(item, path);
  }

  /** Whether a record with no children at hand has some to load. */
  hasMore(item: T, own: readonly T[] | undefined): boolean {
    const { isLazy, hasChildren, hasChildrenPath } = this.options;
    if (!isLazy) return false;
    if (hasChildren) return !!hasChildren(item);
    return hasChildrenPath ? !!this.view.getValue(item, hasChildrenPath) : !own;
  }
}
