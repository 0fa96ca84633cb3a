import type { ColumnSlotContext } from '../columns/column-options.js';

/** What a template reads before the first column. */
export interface GridSlotContext<T> extends Omit<ColumnSlotContext<T>, 'col'> {
  readonly col: undefined;
}

export interface RowHeaderContext<T> extends GridSlotContext<T> {
  readonly item: T;
}

export type GridSlot = 'row-header' | 'row-header-edit' | 'top-left' | 'bottom-left';

/** The property that stands for each slot. */
export const COLUMN_SLOTS = {
  cell: 'cellTemplate',
  'cell-edit': 'cellEditTemplate',
  'column-header': 'columnHeaderTemplate',
  'column-footer': 'columnFooterTemplate',
  'group-header': 'groupHeaderTemplate',
  group: 'groupTemplate',
  'new-cell': 'newCellTemplate',
} as const;

export const GRID_SLOTS = {
  'row-header': 'rowHeaderTemplate',
  'row-header-edit': 'rowHeaderEditTemplate',
  'top-left': 'topLeftTemplate',
  'bottom-left': 'bottomLeftTemplate',
} as const;
