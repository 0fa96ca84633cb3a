import type { Bindings } from './bindings.js';
import type { Cache } from './cache.js';
import type { KeyIndex } from './key-index.js';

/** The records at one moment, in the source's order. Stages work on its row numbers. */
export interface Table<T> {
  readonly length: number;
  readonly bindings: Bindings<T>;
  /** Only a source of columns knows its fields without looking at records. */
  readonly columnNames: readonly string[] | undefined;
  /** Tables with the same index have the same record in each row that they share. */
  readonly index: KeyIndex;
  readonly cache: Cache;
  readonly version: number;
  itemAt(row: number): T;
  /** The record, for a passing look: a source of columns does not keep the object that it makes for this. */
  peek(row: number): T;
  keyAt(row: number): unknown;
  reader(binding: string): (row: number) => unknown;
  /** The row that holds this very object, or -1. */
  rowOfObject(item: T): number;
  /** The row of the record with this item's key, or -1. */
  rowOf(item: T): number;
}

/** Row numbers in some order. Undefined stands for all rows in the source's order, and costs nothing to make. */
export type Rows = Int32Array | undefined;
