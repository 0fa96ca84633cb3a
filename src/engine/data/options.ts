import type { CalculatedFields, Key } from './bindings.js';
import type { GetError } from './editing.js';
import type { Filter, GroupDescription, SortDescription } from './query.js';
import type { ChildLoader, FilterMode, RollUp } from './tree.js';
import type { Field } from './view.js';

export interface CollectionViewOptions<T> {
  /** What identifies a record across updates and fresh data. Without it, a record is its object. */
  readonly key?: Key<T>;
  readonly locale?: string;
  /** The fields, in order. Without it, they are found in a sample of the records. */
  readonly fields?: readonly Field[];
  readonly calculatedFields?: CalculatedFields<T>;
  readonly sortDescriptions?: readonly SortDescription[];
  readonly groupDescriptions?: readonly GroupDescription[];
  readonly filter?: Filter<T> | null;
  readonly pageSize?: number;
  /** Makes a tree of nested records: the field that holds a record's children, or one for each level. */
  readonly childItemsPath?: string | readonly string[];
  /** Makes a tree of a flat list: what gives the `key` of a record's parent. */
  readonly parentKey?: Key<T>;
  readonly filterMode?: FilterMode;
  readonly rollUp?: RollUp;
  readonly loadChildren?: ChildLoader<T> | null;
  readonly hasChildren?: ((item: T) => boolean) | null;
  /** Keeps the net changes in `itemsAdded`, `itemsEdited` and `itemsRemoved`. */
  readonly trackChanges?: boolean;
  readonly getError?: GetError<T> | null;
  readonly newItemCreator?: (() => T) | null;
  /** How many bytes of columns, orders and masks to keep. What the snapshot rests on is kept in any case. */
  readonly cacheBudget?: number;
}
