import { listOfPaths, type LevelPaths } from '../items/level-paths.js';
import type { Key } from './bindings.js';
import { check, checkFunction, checkOneOf } from './check.js';
import type { FilterOwner } from './query.js';
import type { Plan } from './plan.js';
import { asError } from './runner.js';
import { ViewSettings } from './settings.js';
import type { Table } from './table.js';
import { treeCode } from './tree-code.js';
import type { ChildLoader, FilterMode, RollUp } from './tree.js';
import type { ChildLoads } from './trees/child-loads.js';
import type { TreeShape } from './trees/shape.js';

type Choices<T> = Omit<TreeShape<T>, 'loads'>;

/** How a view has been asked to make a tree of its records. */
export abstract class TreeSettings<T> extends ViewSettings<T> {
  #childItemsPath: LevelPaths | undefined;
  #choices: Choices<T> = {
    parentKey: undefined,
    filterMode: 'branches',
    rollUp: 'leaves',
    loadChildren: null,
    hasChildren: null,
  };
  #shape: TreeShape<T> | undefined;
  #shapeChoices: Choices<T> | undefined;
  #loads: ChildLoads<T> | undefined;
  /** How far this view is with the code for trees, or why that failed to load. */
  #code: 'unasked' | 'loading' | 'ready' | Error = 'unasked';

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
    const old = [this.#childItemsPath, this.#choices] as const;
    this.#childItemsPath = paths.length ? (typeof path === 'string' ? path : Object.freeze(paths)) : undefined;
    this.#choices = { ...this.#choices, parentKey: paths.length ? undefined : this.parentKey };
    try {
      this.seekTreeCode();
      this.nest(paths);
    } catch (error) {
      [this.#childItemsPath, this.#choices] = old;
      throw error;
    }
  }

  /** What gives the key of a record's parent in a flat list: a binding, or a function. Setting it clears `childItemsPath`. */
  get parentKey(): Key<T> | undefined {
    return this.#choices.parentKey;
  }

  set parentKey(key: Key<T> | null | undefined) {
    check(!key || typeof key === 'string' || typeof key === 'function', 'parentKey', 'a binding or a function', key);
    if (key) this.childItemsPath = undefined;
    this.#set('parentKey', key || undefined);
  }

  /** Whether a record that matches a filter keeps its descendants, as with `branches`, or not, as with `matches`. */
  get filterMode(): FilterMode {
    return this.#choices.filterMode;
  }

  set filterMode(mode: FilterMode) {
    checkOneOf('filterMode', ['branches', 'matches'], mode);
    this.#set('filterMode', mode);
  }

  /** Which records of a tree count in totals: the `leaves`, or `all` where parents have values of their own. */
  get rollUp(): RollUp {
    return this.#choices.rollUp;
  }

  set rollUp(rollUp: RollUp) {
    checkOneOf('rollUp', ['leaves', 'all'], rollUp);
    this.#set('rollUp', rollUp);
  }

  /** Gives a record's children when `fetchChildren` asks for them. */
  get loadChildren(): ChildLoader<T> | null {
    return this.#choices.loadChildren;
  }

  set loadChildren(loader: ChildLoader<T> | null) {
    checkFunction('loadChildren', loader);
    this.#set('loadChildren', loader || null);
  }

  /** Tells whether a record has children to load. Without it, any may have that has no list of children. */
  get hasChildren(): ((item: T) => boolean) | null {
    return this.#choices.hasChildren;
  }

  set hasChildren(test: ((item: T) => boolean) | null) {
    checkFunction('hasChildren', test);
    this.#set('hasChildren', test || null);
  }

  /** @internal Whether the records are to form a tree, and the code for that is on its way or has failed to load. */
  protected get lacksTreeCode(): boolean {
    return this.#isTree && this.#code !== 'ready';
  }

  /** @internal */
  protected get treeCodeError(): Error | undefined {
    return this.#isTree && this.#code instanceof Error ? this.#code : undefined;
  }

  /** @internal Undefined unless the records form a tree, and the code for that is at hand. */
  protected get shape(): TreeShape<T> | undefined {
    if (!this.#isTree || this.lacksTreeCode) return undefined;
    const loads = (this.#loads ??= new treeCode.now.ChildLoads());
    if (this.#shapeChoices !== this.#choices || this.#shape?.loads !== loads) this.#shape = { ...this.#choices, loads };
    this.#shapeChoices = this.#choices;
    return this.#shape;
  }

  /** @internal Has the code for trees fetched, if it is needed and not at hand. */
  protected seekTreeCode(): void {
    if (!this.lacksTreeCode || this.#code === 'loading') return;
    this.#code = treeCode.code && this.#code === 'unasked' ? 'ready' : 'loading';
    if (this.#code === 'loading') void this.#fetchCode();
  }

  /** @internal Aborts the loads of children, and forgets which were made. */
  protected forgetLoads(): void {
    this.#loads?.cancel();
    this.#loads = undefined;
  }

  protected override plan(table: Table<T>, without?: FilterOwner): Plan<T> {
    return { ...super.plan(table, without), tree: this.shape };
  }

  get #isTree(): boolean {
    return !!(this.#childItemsPath ?? this.#choices.parentKey);
  }

  async #fetchCode(): Promise<void> {
    this.#code = await treeCode.load().then(() => 'ready' as const, asError);
    if (this.#childItemsPath && this.shape) this.nest(listOfPaths(this.#childItemsPath));
    else if (this.#isTree) this.invalidate();
  }

  #set<Name extends keyof Choices<T>>(name: Name, value: Choices<T>[Name]): void {
    if (value === this.#choices[name]) return;
    const wasTree = this.#isTree;
    this.#choices = { ...this.#choices, [name]: value };
    this.seekTreeCode();
    if (wasTree || this.#isTree) this.invalidate();
  }
}
