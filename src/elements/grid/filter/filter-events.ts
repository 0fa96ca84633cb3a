import type { Column } from '../columns/column-options.js';
import type { ColumnFilter } from './column-filter.js';

export interface FilterDropDownDetail<T = unknown> {
  readonly column: Column<T>;
}

export interface FilterDetail<T = unknown> {
  readonly column: Column<T>;
  /** Null when the column's filter is cleared. */
  readonly filter: ColumnFilter | null;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-filter-opening': CustomEvent<FilterDropDownDetail>;
    'qd-filter-opened': CustomEvent<FilterDropDownDetail>;
    'qd-filter-closing': CustomEvent<FilterDropDownDetail>;
    'qd-filter-closed': CustomEvent<FilterDropDownDetail>;
    'qd-filtering': CustomEvent<FilterDetail>;
    'qd-filtered': CustomEvent<FilterDetail>;
  }
}
