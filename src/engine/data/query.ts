import type { DateKind } from '../values/date-kind.js';

/** One level of a sort. */
export interface SortDescription {
  readonly binding: string;
  readonly descending?: boolean;
  /** Orders sibling groups, and the parents in a tree, by this aggregate of the binding. */
  readonly aggregate?: AggregateName;
}

export type DatePart = 'year' | 'quarter' | 'month' | 'day';

/** One level of grouping. Groups are in ascending order, unless the view is sorted by the same binding. */
export interface GroupDescription {
  readonly binding: string;
  /** Groups dates by a period, or numbers into bins of this width. */
  readonly by?: DatePart | number;
}

export type FilterValue = string | number | bigint | boolean | Date | null;

export type FilterCondition =
  | { readonly binding: string; readonly op: 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge'; readonly value: FilterValue }
  | { readonly binding: string; readonly op: 'between'; readonly value: readonly [FilterValue, FilterValue] }
  | { readonly binding: string; readonly op: 'in'; readonly value: readonly FilterValue[] }
  | {
      readonly binding: string;
      readonly op: 'contains' | 'starts-with' | 'ends-with';
      readonly value: string;
      /** Also takes é for e, and ß or æ for their plain letters. */
      readonly ignoreAccents?: boolean;
      /** The text to look in, such as a number as it is shown. JSON leaves it out, so a server goes by the value. */
      label?(value: unknown, item: unknown): string;
    }
  | { readonly binding: string; readonly op: 'blank' };

/** Which records to keep. All but a function can be stored as JSON and sent to a server. */
export type Filter<T> =
  | FilterCondition
  | { readonly and: readonly Filter<T>[] }
  | { readonly or: readonly Filter<T>[] }
  | { readonly not: Filter<T> }
  | ((item: T) => boolean);

/** Whoever holds a filter clause: an element, or a name. */
export type FilterOwner = object | string | symbol;

export type AggregateName =
  | 'sum'
  | 'count'
  | 'count-all'
  | 'count-distinct'
  | 'avg'
  | 'min'
  | 'max'
  | 'range'
  | 'median'
  | 'std'
  | 'var'
  | 'std-pop'
  | 'var-pop'
  | 'first'
  | 'last';

/** A built-in aggregate, or a function of the values that are not blank and their records. */
export type Aggregate<T> = AggregateName | ((values: unknown[], items: T[]) => unknown);

/** What every question to a view can say. */
export interface QueryOptions {
  /** Leaves out this owner's clause, as value lists and cross-filtering charts need. */
  readonly without?: FilterOwner;
  readonly signal?: AbortSignal;
}

export interface FetchOptions {
  /** Counts `start` and `end` over all that the filters leave, rather than over the current page. */
  readonly allPages?: boolean;
  readonly signal?: AbortSignal;
}

export interface DistinctOptions<T = unknown> extends QueryOptions {
  /** Keeps the values whose text contains this, ignoring case. */
  readonly search?: string;
  readonly limit?: number;
  /** Counts records by this text, which `search` then goes by. Each text comes once, with the least value that has it. */
  label?(value: unknown, item: T): string;
}

/** The values of a field in ascending order. Blanks count as one value, `null`, which comes last. */
export interface DistinctValues {
  readonly values: readonly unknown[];
  readonly counts: readonly number[];
  /** How many values there are before `limit` applies. */
  readonly total: number;
  /** The text of each, where a `label` was given. */
  readonly labels?: readonly string[];
}

export interface SummaryGroup extends GroupDescription {
  /** The zone whose calendar puts an instant in its period. By default, the machine's. */
  readonly timeZone?: string;
}

export interface SummaryQuery<T> extends QueryOptions {
  readonly groupBy?: readonly SummaryGroup[];
  readonly values?: readonly { readonly binding: string; readonly aggregate: Aggregate<T> }[];
}

/** One combination of keys that occurs in the data. With no `groupBy`, there is exactly one. */
export interface SummaryRow {
  readonly keys: readonly unknown[];
  readonly count: number;
  readonly values: readonly unknown[];
}

export interface ColumnsQuery extends QueryOptions {
  /** The fields to read: as numbers, or where `coded`, as indexes into their distinct values. */
  readonly columns: readonly { readonly binding: string; readonly coded?: boolean }[];
  /** Orders by this number or date rather than by the view's sort, and leaves out the records that have none. */
  readonly orderBy?: string;
  /** @internal Of a tree, gives every record and its shape, rather than only those that count in totals. Not with `orderBy`. */
  readonly withParents?: boolean;
}

export interface ColumnValues {
  /** Finite numbers, also from text; dates as milliseconds; NaN for all else. Or indexes into `keys`. Never write to it. */
  readonly values: Float64Array;
  /** For a coded column: its values, with `null` for blanks. Some may belong to records that a filter hides. */
  readonly keys?: readonly unknown[];
  /** The kind of the first date, if there is one. Calendar dates and wall-clock times count as if in UTC. */
  readonly dateKind?: DateKind;
}

/** Fields of many records, side by side. It stays valid after later changes. */
export interface RecordColumns<T> {
  readonly length: number;
  readonly columns: readonly ColumnValues[];
  /** @internal With `withParents`: by index, the parent or -1, the level, and whether a record counts in totals. */
  readonly tree?: { readonly parents: Int32Array; readonly levels: Int32Array; counts(index: number): boolean };
  /** The record behind an index. Undefined also for one that a remote view has not received. */
  itemAt(index: number): T | undefined;
  /** The index of the record with this item's key, or -1. */
  indexOf(item: T): number;
}
