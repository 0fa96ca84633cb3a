import type { Locale } from './collation.js';
import type { Aggregate, GroupDescription, SortDescription } from './query.js';
import type { Table } from './table.js';
import type { TreeShape } from './trees/shape.js';

/** A checked filter, which gives the test of a row for any plan. */
export interface Clause<T> {
  (plan: Plan<T>): (row: number) => unknown;
  /** Its parts, which a tree judges one by one. */
  readonly and?: readonly Clause<T>[];
  readonly or?: readonly Clause<T>[];
  readonly not?: Clause<T>;
  /** The field, if it is all about one and excludes nothing. */
  readonly binding?: string;
  /** It only asks whether the field has one of some values. */
  readonly isMembership?: boolean;
}

export type SortKey<T> = (value: unknown, item: T) => unknown;

/** An aggregate that is worked out as part of every run. */
export interface Total<T> {
  readonly binding: string;
  readonly aggregate: Aggregate<T>;
}

export interface SortLevel<T> extends Omit<SortDescription, 'aggregate'> {
  /** The description's own, or else one that was lent to order groups. */
  readonly aggregate: Aggregate<T> | undefined;
  readonly key: SortKey<T> | undefined;
}

/** All that the stages need to know, fixed for one run. */
export interface Plan<T> {
  readonly table: Table<T>;
  /** The row of the record that is being added, which no sort, filter or grouping reads. */
  readonly draft?: number;
  readonly locale: Locale;
  readonly clauses: readonly Clause<T>[];
  readonly sort: readonly SortLevel<T>[];
  readonly groups: readonly GroupDescription[];
  readonly totals: readonly Total<T>[];
  readonly tree?: TreeShape<T>;
  /** The stages note here which cached results the outcome rests on. */
  readonly used: string[];
}
