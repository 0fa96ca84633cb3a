import type { CalculatedFields, Key } from './bindings.js';
import type { GetError } from './editing.js';
import type { Filter, GroupDescription, SortDescription } from './query.js';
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
  /** Keeps the net changes in `itemsAdded`, `itemsEdited` and `itemsRemoved`. */
  readonly trackChanges?: boolean;
  readonly getError?: GetError<T> | null;
  readonly newItemCreator?: (() => T) | null;
  /** How many bytes of columns, orders and masks to keep. What the snapshot rests on is kept in any case. */
  readonly cacheBudget?: number;
}
