import type { TemplateSource } from '../../../ui/templates/template.js';
import type { CellContext, Column } from '../columns/column-options.js';
import type { CellEditContext } from '../grid-parts.js';
import type { GridRow } from '../rows/row-model.js';

/** What a template reads in a column's header or footer, in a group row, or on the new-row line. */
export interface ColumnSlotContext<T> {
  readonly row: GridRow<T>;
  readonly col: Column<T>;
  readonly item: T | undefined;
  readonly value: unknown;
  readonly text: string;
}

/** What a template reads before the first column. */
export interface GridSlotContext<T> extends Omit<ColumnSlotContext<T>, 'col'> {
  readonly col: undefined;
}

export interface RowHeaderContext<T> extends GridSlotContext<T> {
  readonly item: T;
}

export type ColumnSlot =
  'cell' | 'cell-edit' | 'column-header' | 'column-footer' | 'group-header' | 'group' | 'new-cell';

export type GridSlot = 'row-header' | 'row-header-edit' | 'top-left' | 'bottom-left';

/** A column's templates. `<qd-grid-column>` describes each. */
export interface ColumnTemplates<T> {
  cellTemplate?: TemplateSource<CellContext<T>> | null;
  cellEditTemplate?: TemplateSource<CellEditContext<T>> | null;
  columnHeaderTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  columnFooterTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  groupHeaderTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  groupTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  newCellTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  autoHeight?: boolean | readonly ColumnSlot[];
}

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
