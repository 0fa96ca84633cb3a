import type { DataType } from '../values/data-type.js';
import type { ViewEditing } from './editing.js';
import type {
  Aggregate,
  ColumnsQuery,
  DistinctOptions,
  DistinctValues,
  FetchOptions,
  Filter,
  FilterOwner,
  GroupDescription,
  RecordColumns,
  SortDescription,
  SummaryQuery,
  SummaryRow,
} from './query.js';
import type { SnapshotTree, ViewTree } from './tree.js';

/** A field of the records. The type is absent where the values seen are all blank, mixed or objects. */
export interface Field {
  readonly binding: string;
  readonly type?: DataType;
  /** What to call it and how to write it, where the source says so. A grid's columns fall back on these. */
  readonly header?: string;
  readonly format?: string;
}

/** Records that share a key. They stand together, from `start`, in the snapshot that holds the group. */
export interface Group<T> {
  readonly description: GroupDescription;
  /** The shared value, or null for blanks. Periods are `2025`, `'2025-Q1'`, `'2025-03'`, `'2025-03-15'`; a bin is its lower edge. */
  readonly key: unknown;
  readonly level: number;
  readonly start: number;
  readonly itemCount: number;
  /** The next level down; empty at the last one. */
  readonly groups: readonly Group<T>[];
  aggregate(aggregate: Aggregate<T>, binding: string): unknown;
}

/** One finished result of a view. Reading it is cheap, never starts the view's work, and stays valid after later changes. */
export interface Snapshot<T> {
  /** The records on the current page; with no paging, all that the filters leave. */
  readonly itemCount: number;
  /** The records that the filters leave, on all pages. */
  readonly totalItemCount: number;
  /** The records before any filter. */
  readonly sourceItemCount: number;
  readonly pageIndex: number;
  readonly pageCount: number;
  /** How many records come before this page. */
  readonly pageStart: number;
  readonly sortDescriptions: readonly SortDescription[];
  readonly groups: readonly Group<T>[];
  /** Undefined unless the records form a tree. */
  readonly tree?: SnapshotTree<T>;
  /** The same array for as long as the fields are the same. */
  readonly fields: readonly Field[];
  /** Undefined outside the page, and for a record that a remote view has not received yet. */
  itemAt(index: number): T | undefined;
  /** Where the record with this item's key stands, or -1. */
  indexOf(item: T): number;
  /** An aggregate of the records that the filters leave, on all pages. It is a quick read after `view.addAggregate`. */
  aggregate(aggregate: Aggregate<T>, binding: string): unknown;
}

/**
 * Some records of a view, held by identity, so that sorting, filtering, paging and fresh data leave them in the set.
 * Indexes are those of the view's `snapshot` at the time of the call.
 */
export interface RecordSet<T> {
  /** How many records it holds, counting those that a filter or another page hides. */
  readonly size: number;
  has(index: number): boolean;
  /** Adds or removes the records from `start` up to, but not including, `end`. */
  set(start: number, end: number, included: boolean): void;
  /** Makes it hold exactly these records. Unknown ones are left out. */
  assign(items: Iterable<T>): void;
  clear(): void;
  /** The held records of the snapshot, as `[start, end)` stretches in order: all, or the first few. */
  runs(limit?: number): [start: number, end: number][];
  /** Every held record: those of the snapshot in its order, then the hidden ones. */
  items(): T[];
}

/** `loading` is while records are being fetched, and `updating` while a sort, filter or grouping is being worked out. */
export type ViewStatus = 'ready' | 'updating' | 'loading' | 'error';

/**
 * What elements know of their data, wherever it lives. They draw `snapshot` and ask for anything wider, so that they
 * never loop over all records.
 *
 * Events: `change` when there is a new `snapshot`, `current-change` when `currentItem` is another record, and
 * `status-change` when `status`, `progress` or `error` changes.
 */
export interface View<T = unknown> extends EventTarget, ViewEditing<T>, ViewTree<T> {
  /** The locale that text is ordered and matched in. Undefined means the runtime's. */
  locale: string | undefined;
  sortDescriptions: readonly SortDescription[];
  groupDescriptions: readonly GroupDescription[];
  /** The application's own clause. */
  filter: Filter<T> | null;
  /** Holds one more clause for an owner, or drops it when given null. All clauses apply. */
  setFilter(owner: FilterOwner, filter: Filter<T> | null): void;
  getFilter(owner: FilterOwner): Filter<T> | null;
  /** Makes sorts on a binding order by `key`, such as the text shown for a code. Returns a function that undoes it. */
  addSortKey(binding: string, key: (value: unknown, item: T) => unknown): () => void;
  /**
   * Has an aggregate worked out as part of the view's work, so that reading it from the snapshot is quick. With
   * `ordersGroups`, a sort on the binding orders groups and tree parents by it. Returns a function that undoes it.
   */
  addAggregate(binding: string, aggregate: Aggregate<T>, options?: { readonly ordersGroups?: boolean }): () => void;
  /** Records per page; 0 means no paging. */
  pageSize: number;
  pageIndex: number;

  /** The last finished result. */
  readonly snapshot: Snapshot<T>;
  /** Resolves once every change so far is in `snapshot`, or has failed and set `error`. It never rejects. */
  readonly updateComplete: Promise<void>;
  readonly status: ViewStatus;
  /** How much has loaded, from 0 to 1, where that is known. */
  readonly progress: number | undefined;
  readonly error: Error | null;

  /** The record that elements on this view point at, or null. It stays so while a filter hides it. */
  currentItem: T | null;
  /** A record's identity: its key, else the record itself. */
  keyOf(item: T): unknown;
  /** Reads a field, a deep path or a calculated field. */
  getValue(item: T, binding: string): unknown;
  /** Describes any binding, deep ones too, from a sample of the records. Undefined where none of them has it. */
  getField(binding: string): Field | undefined;
  createRecordSet(): RecordSet<T>;

  /** The records from `start` up to `end`, once they are at hand. A remote view also puts them in its snapshot. */
  fetchItems(start: number, end: number, options?: FetchOptions): Promise<T[]>;
  /** Fields of the filtered records on all pages, as typed arrays: what a chart draws. */
  fetchColumns(query: ColumnsQuery): Promise<RecordColumns<T>>;
  distinct(binding: string, options?: DistinctOptions<T>): Promise<DistinctValues>;
  /** Aggregates of the filtered records on all pages, by group, in ascending order of the keys. */
  summarize(query: SummaryQuery<T>): Promise<SummaryRow[]>;
  /** Reads the source again. */
  refresh(): void;
}
