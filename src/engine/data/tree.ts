import type { Key } from './bindings.js';
import type { Aggregate } from './query.js';

/** Gives a record's children. The signal aborts when fresh data makes them needless. */
export type ChildLoader<T> = (item: T, options: { signal: AbortSignal }) => PromiseLike<readonly T[]> | readonly T[];

/** A record that matches a filter keeps its ancestors, and with `branches` its descendants too. */
export type FilterMode = 'branches' | 'matches';

/** Which records count in the totals of a tree: those with no children, or all. */
export type RollUp = 'leaves' | 'all';

/** How a view's records form a tree. Every node is a record of the view. */
export interface ViewTree<T> {
  /** The field that holds a record's children, or one for each level: a list, or names with commas between. */
  get childItemsPath(): string | readonly string[] | undefined;
  set childItemsPath(path: string | readonly string[] | null | undefined);
  /** In a flat list, what gives the key of a record's parent. A view has this or `childItemsPath`, whichever was set last. */
  get parentKey(): Key<T> | undefined;
  set parentKey(key: Key<T> | null | undefined);
  filterMode: FilterMode;
  rollUp: RollUp;
  loadChildren: ChildLoader<T> | null;
  /** Tells whether a record has children to load. */
  hasChildren: ((item: T) => boolean) | null;
  /** Loads a record's children, unless they are there, and resolves once `snapshot` has them or their error. It never rejects. */
  fetchChildren(item: T): Promise<void>;
}

/** Where a record's children are: `none` for a leaf, and the last three for lazy children that have not arrived. */
export type ChildrenStatus = 'none' | 'loaded' | 'unloaded' | 'loading' | 'failed';

/**
 * The shape of a snapshot whose records form a tree. The snapshot holds every record that the filters leave, each followed
 * by its descendants, and knows nothing of which are expanded. Indexes are the snapshot's.
 */
export interface SnapshotTree<T> {
  /** How many levels there are. */
  readonly depth: number;
  /** @internal The same for as long as the filters are, and empty with none. */
  readonly filterId: string;
  /** 0 for a root. */
  levelAt(index: number): number;
  /** -1 for a root. */
  parentAt(index: number): number;
  /** The index after a record's last descendant. */
  endAt(index: number): number;
  /** Its place among its siblings, from 0. */
  positionAt(index: number): number;
  siblingCountAt(index: number): number;
  childrenAt(index: number): ChildrenStatus;
  /** Why its children failed to load. */
  errorAt(index: number): Error | undefined;
  /** Whether a filter applies and keeps a descendant for its own sake, so that the way to it should be open. */
  leadsToMatchAt(index: number): boolean;
  /** The total of a record's branch: of the leaves that the filters leave or, if `rollUp` is `all`, of every record. */
  aggregateAt(index: number, aggregate: Aggregate<T>, binding: string): unknown;
}
