import type { Key } from '../bindings.js';
import type { Table } from '../table.js';
import type { ChildLoader, FilterMode, RollUp } from '../tree.js';
import type { ChildLoads } from './child-loads.js';

/** How a view's records form a tree. A change of any setting makes a new one. */
export interface TreeShape<T> {
  /** Undefined for nested records. */
  readonly parentKey: Key<T> | undefined;
  readonly filterMode: FilterMode;
  readonly rollUp: RollUp;
  readonly loadChildren: ChildLoader<T> | null;
  readonly hasChildren: ((item: T) => boolean) | null;
  readonly loads: ChildLoads<T>;
}

/** Whether a record with no children at hand has some to load. */
export function isUnloaded<T>(
  table: Table<T>,
  row: number,
  { loadChildren, hasChildren, loads }: TreeShape<T>,
): boolean {
  if (!loadChildren) return false;
  const item = table.itemAt(row);
  if (loads.isSettled(item, table)) return false;
  return hasChildren ? !!hasChildren(item) : !table.nesting?.listAt(row);
}
