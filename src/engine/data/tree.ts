import type { Aggregate } from './query.js';

/** Where a record's children are: `none` for a leaf, and the last three for lazy children that have not arrived. */
export type ChildrenStatus = 'none' | 'loaded' | 'unloaded' | 'loading' | 'failed';

/**
 * The shape of a snapshot whose records form a tree. The snapshot holds every record that the filters leave, each followed
 * by its descendants, and knows nothing of which are expanded. Indexes are the snapshot's.
 */
export interface SnapshotTree<T> {
  /** How many levels there are. */
  readonly depth: number;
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
  /** The total that is rolled up to a parent. */
  aggregateAt(index: number, aggregate: Aggregate<T>, binding: string): unknown;
}
