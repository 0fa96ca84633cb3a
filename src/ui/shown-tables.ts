import type { DataType } from '../engine/values/data-type.js';

/** A column, as far as it decides the text that the user sees. */
export interface ShownColumn {
  readonly binding: string | undefined;
  readonly hidden: boolean;
  readonly dataType: DataType | undefined;
  readonly format?: unknown;
  readonly options: { readonly dataMap?: unknown };
  getText(item: unknown, value: unknown): string;
}

export interface ShownTable {
  readonly view: unknown;
  readonly columns: readonly ShownColumn[];
  /** The keys and texts of a column's map. */
  entriesOf(map: object): Iterable<readonly [key: unknown, text: unknown]>;
}

/** The grids on the page, so that a search can go by what they show without importing them. */
export const shownTables = new Map<Element, ShownTable>();
export const tableListeners = new Set<() => void>();

/** Notes what an element shows now or, with no table, that it has left the page. */
export function showTable(element: Element, table?: ShownTable): void {
  if (table) shownTables.set(element, table);
  else shownTables.delete(element);
  for (const listener of tableListeners) listener();
}
