import { hasFields } from '../data/bindings.js';
import { check } from '../data/check.js';
import { findWriteTarget, writeTo } from '../data/write.js';
import { ItemReader, type ReadableView, type ReaderOptions } from '../items/item-reader.js';
import { postedText } from '../items/item-values.js';
import { listOfPaths, pathAt, type LevelPaths } from '../items/level-paths.js';

export interface ShapeOptions<T> extends ReaderOptions {
  readonly childItemsPath?: LevelPaths | null;
  readonly displayMemberPath?: LevelPaths | null;
  readonly selectedValuePath?: string | null;
  readonly disabledMemberPath?: string | null;
  readonly hasChildrenPath?: string | null;
  readonly hasChildren?: ((item: T) => boolean) | null;
  /** Whether children can be loaded at all. */
  readonly isLazy: boolean;
}

/** How a tree is read from its records. Levels count from 0. */
export class Shape<T> {
  readonly reader: ItemReader<T>;
  readonly #childPaths: readonly string[];
  readonly #textPaths: readonly string[];

  constructor(
    readonly view: ReadableView<T>,
    readonly options: ShapeOptions<T>,
  ) {
    this.reader = new ItemReader(view, options);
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

  /** Undefined for a record that is itself a text or a number, or has no field to show. */
  textPathOf(item: T, level: number): string | undefined {
    if (!hasFields(item)) return undefined;
    return pathAt(this.#textPaths, level) ?? this.reader.usualTextPath(item);
  }

  textOf(item: T, level: number): string {
    return this.reader.textOf(item, pathAt(this.#textPaths, level));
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
    return this.reader.valueOf(item, this.options.selectedValuePath);
  }

  /** What tells a value from others. Plain ones match by their text, as an attribute or a form has nothing else. */
  tokenOf(value: unknown): object | string {
    const key = hasFields(value) ? this.view.keyOf(value as T) : value;
    return hasFields(key) ? key : postedText(key);
  }

  /** Writes to a record, at any level. The view's own `setValue` would make a root of it. */
  write(item: T, path: string, value: unknown): void {
    const target = findWriteTarget(item, path);
    if (!target) throw new TypeError(`"${path}" cannot be written: it is read-only or frozen.`);
    writeTo(target, value);
  }

  isDisabled(item: T): boolean {
    const path = this.options.disabledMemberPath;
    return !!path && !!this.reader.read(item, path);
  }

  /** Whether a record with no children at hand has some to load. */
  hasMore(item: T, own: readonly T[] | undefined): boolean {
    const { isLazy, hasChildren, hasChildrenPath } = this.options;
    if (!isLazy) return false;
    if (hasChildren) return !!hasChildren(item);
    return hasChildrenPath ? !!this.reader.read(item, hasChildrenPath) : !own;
  }
}
