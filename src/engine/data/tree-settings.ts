import { listOfPaths, type LevelPaths } from '../items/level-paths.js';
import type { Key } from './bindings.js';
import { check, checkFunction, checkOneOf } from './check.js';
import type { FilterOwner } from './query.js';
import type { Plan } from './plan.js';
import { ViewSettings } from './settings.js';
import type { Table } from './table.js';
import type { ChildLoader, FilterMode, RollUp } from './tree.js';
import { ChildLoads } from './trees/child-loads.js';
import type { TreeShape } from './trees/shape.js';

/** How a view has been asked to make a tree of its records. */
export abstract class TreeSettings<T> extends ViewSettings<T> {
  #childItemsPath: LevelPaths | undefined;
  #shape: TreeShape<T> = {
    parentKey: undefined,
    filterMode: 'branches',
    rollUp: 'leaves',
    loadChildren: null,
    hasChildren: null,
    loads: new ChildLoads(),
  };

  /** @internal Reads the source anew, as nested in these fields, or as a list if there are none. */
  protected abstract nest(paths: readonly string[]): void;

  /** The field that holds a record's children, or one for each level. Setting it clears `parentKey`. */
  get childItemsPath(): LevelPaths | undefined {
    return this.#childItemsPath;
  }

  set childItemsPath(path: LevelPaths | null | undefined) {
    const isValid = [path ?? ''].flat().every((name) => typeof name === 'string');
    check(isValid, 'childItemsPath', 'a name or a list of names', path);
    const paths = listOfPaths(path);
    if (String(paths) === String(listOfPaths(this.#childItemsPath))) return;
    const old = [this.#childItemsPath, this.#shape] as const;
    this.#childItemsPath = paths.length ? (typeof path === 'string' ? path : Object.freeze(paths)) : undefined;
    this.#shape = { ...this.#shape, parentKey: paths.length ? undefined : this.parentKey };
    try {
      this.nest(paths);
    } catch (error) {
      [this.#childItemsPath, this.#shape] = old;
      throw error;
    }
  }

  /** What gives the key of a record's parent in a flat list: a binding, or a function. Setting it clears `childItemsPath`. */
  get parentKey(): Key<T> | undefined {
    return this.#shape.parentKey;
  }

  set parentKey(key: Key<T> | null | undefined) {
    check(!key || typeof key === 'string' || typeof key === 'function', 'parentKey', 'a binding or a function', key);
    if (key) this.childItemsPath = undefined;
    this.#set('parentKey', key || undefined);
  }

  /** Whether a record that matches a filter keeps its descendants, as with `branches`, or not, as with `matches`. */
  get filterMode(): FilterMode {
    return this.#shape.filterMode;
  }

  set filterMode(mode: FilterMode) {
    checkOneOf('filterMode', ['branches', 'matches'], mode);
    this.#set('filterMode', mode);
  }

  /** Which records of a tree count in totals: the `leaves`, or `all` where parents have values of their own. */
  get rollUp(): RollUp {
    return this.#shape.rollUp;
  }

  set rollUp(rollUp: RollUp) {
    checkOneOf('rollUp', ['leaves', 'all'], rollUp);
    this.#set('rollUp', rollUp);
  }

  /** Gives a record's children when `fetchChildren` asks for them. */
  get loadChildren(): ChildLoader<T> | null {
    return this.#shape.loadChildren;
  }

  set loadChildren(loader: ChildLoader<T> | null) {
    checkFunction('loadChildren', loader);
    this.#set('loadChildren', loader || null);
  }

  /** Tells whether a record has children to load. Without it, any may have that has no list of children. */
  get hasChildren(): ((item: T) => boolean) | null {
    return this.#shape.hasChildren;
  }

  set hasChildren(test: ((item: T) => boolean) | null) {
    checkFunction('hasChildren', test);
    this.#set('hasChildren', test || null);
  }

  /** @internal Undefined unless the records form a tree. */
  protected get shape(): TreeShape<T> | undefined {
    return this.#childItemsPath || this.#shape.parentKey ? this.#shape : undefined;
  }

  /** @internal Aborts the loads of children, and forgets which were made. */
  protected forgetLoads(): void {
    this.#shape.loads.cancel();
    this.#shape = { ...this.#shape, loads: new ChildLoads() };
  }

  protected override plan(table: Table<T>, without?: FilterOwner): Plan<T> {
    return { ...super.plan(table, without), tree: this.shape };
  }

  #set<Name extends keyof TreeShape<T>>(name: Name, value: TreeShape<T>[Name]): void {
    if (value === this.#shape[name]) return;
    const wasTree = this.shape;
    this.#shape = { ...this.#shape, [name]: value };
    if (wasTree || this.shape) this.invalidate();
  }
}
