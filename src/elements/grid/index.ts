import { define } from '../../ui/define.js';
import { GridColumn } from './grid-column.js';
import { Grid } from './grid.js';

define('qd-grid-column', GridColumn);
define('qd-grid', Grid);

export { Grid, GridColumn };
export { setMessages, type Messages } from '../../ui/messages.js';
export { registerFunction, type ExpressionFunction, type FunctionScope } from '../../engine/expression/functions.js';
export type { Template, TemplateInstance, TemplateSource } from '../../ui/templates/template.js';
export type { ErrorDetail } from '../../ui/quadrille-element.js';
export type { ExpansionDetail } from '../../ui/expansion-events.js';
export type { ColumnReference } from './cell-lookup.js';
export type {
  CellContext,
  CellEditContext,
  CellEditor,
  Column,
  ColumnAlign,
  ColumnDefinition,
  ColumnFormat,
  ColumnGroupOptions,
  ColumnOptions,
  ColumnPin,
  ColumnSlot,
  ColumnSlotContext,
  ReadonlyRule,
} from './columns/column-options.js';
export type { DataMap, DataMapItems } from './columns/data-map.js';
export type {
  ColumnGroupToggleDetail,
  ColumnMoveDetail,
  ColumnPinDetail,
  ColumnResizeDetail,
  ColumnVisibilityDetail,
  CopyDetail,
  FormatItemDetail,
  SelectionDetail,
  SortDetail,
  StateChangeDetail,
} from './grid-events.js';
export type {
  CellEditEndDetail,
  CellEditEndingDetail,
  CellEditStartDetail,
  CellsWrittenDetail,
  ClearingDetail,
  FillingDetail,
  PastingDetail,
  RefusedCell,
  RowAddingDetail,
  RowEditDetail,
  RowEditEndDetail,
  RowsDetail,
} from './grid-edit-events.js';
export type {
  CellDraft,
  Cleanup,
  ColumnMenuItem,
  ColumnSpan,
  ExtensionState,
  GridExtension,
  GridHit,
} from './grid-extension.js';
export type { HeadersVisibility } from './grid-settings.js';
export type { GridRow, RowDescription, RowModel } from './rows/row-model.js';
export type { CellPosition, CellRange } from './selection/cell-range.js';
export type { SelectionMode } from './selection/selection-mode.js';
export type { ColumnState, GridState } from './state/state-format.js';
export type { GridSlotContext, RowHeaderContext } from './templates/template-options.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-grid': Grid;
    'qd-grid-column': GridColumn;
  }
}
