import type { Aggregate } from '../../../engine/data/query.js';
import type { FormatSpec } from '../../../engine/format/index.js';
import type { DataType } from '../../../engine/values/data-type.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import type { GridRow } from '../rows/row-model.js';
import type { DataMap } from './data-map.js';

export type ColumnAlign = 'start' | 'center' | 'end' | 'left' | 'right';

export type ColumnPin = 'start' | 'end';

/** A format, or a function that gives the text for a value that is not blank. */
export type ColumnFormat<T> = FormatSpec | ((value: unknown, item: T) => string);

/** What a cell shows, and where. */
export interface CellContext<T> {
  readonly row: GridRow<T>;
  readonly col: Column<T>;
  readonly item: T;
  readonly value: unknown;
  readonly text: string;
}

/** True, or a function that tells which cells the user cannot change. */
export type ReadonlyRule<T> = boolean | ((cell: CellContext<T>) => unknown);

/** A form control: its tag name, an element to use for every edit, or a function that makes one for a cell. */
export type CellEditor<T> = string | HTMLElement | ((cell: CellContext<T>) => HTMLElement | null | undefined);

/** The context of a `cell-edit` template, whose `value` the content may set. */
export interface CellEditContext<T> extends CellContext<T> {
  value: unknown;
}

/** What a template reads in a column's header or footer, in a group row, or on the new-row line. */
export interface ColumnSlotContext<T> {
  readonly row: GridRow<T>;
  readonly col: Column<T>;
  readonly item: T | undefined;
  readonly value: unknown;
  readonly text: string;
}

export type ColumnSlot =
  'cell' | 'cell-edit' | 'column-header' | 'column-footer' | 'group-header' | 'group' | 'new-cell';

/** A column's templates. `<qd-grid-column>` describes each. */
interface ColumnTemplates<T> {
  cellTemplate?: TemplateSource<CellContext<T>> | null;
  cellEditTemplate?: TemplateSource<CellEditContext<T>> | null;
  columnHeaderTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  columnFooterTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  groupHeaderTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  groupTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  newCellTemplate?: TemplateSource<ColumnSlotContext<T>> | null;
  autoHeight?: boolean | readonly ColumnSlot[];
}

/** A column as an entry of `grid.columns`. `<qd-grid-column>` has the same properties, and describes each. */
export interface ColumnOptions<T> extends ColumnTemplates<T> {
  binding?: string;
  header?: string;
  name?: string;
  format?: ColumnFormat<T>;
  timeZone?: string;
  dataType?: DataType;
  aggregate?: Aggregate<T>;
  align?: ColumnAlign;
  width?: number | string;
  minWidth?: number;
  maxWidth?: number;
  colspan?: number;
  rowspan?: number;
  hidden?: boolean;
  pinned?: ColumnPin | null;
  showWhen?: 'expanded' | 'collapsed';
  wordWrap?: boolean;
  cellClass?: string | ((cell: CellContext<T>) => string | null | undefined | false);
  headerClass?: string;
  dataMap?: DataMap | ((item: T) => DataMap | null | undefined);
  noSort?: boolean;
  noResize?: boolean;
  noReorder?: boolean;
  noHide?: boolean;
  noPin?: boolean;
  noGroup?: boolean;
  readonly?: ReadonlyRule<T>;
  editor?: CellEditor<T>;
}

/** A band over some columns. `<qd-grid-column-group>` has the same properties, and describes each. */
export interface ColumnGroupOptions<T> {
  readonly columns: readonly ColumnDefinition<T>[];
  header?: string;
  name?: string;
  align?: ColumnAlign;
  headerClass?: string;
  hidden?: boolean;
  pinned?: ColumnPin | null;
  /** In a multi-row grid, where it is a cell group: how many columns its cells flow into. */
  colspan?: number;
  collapsible?: boolean;
  collapsed?: boolean;
  collapseTo?: string;
  showWhen?: 'expanded' | 'collapsed';
}

/** An entry of `grid.columns`. */
export type ColumnDefinition<T> = ColumnOptions<T> | ColumnGroupOptions<T>;

/** A column as the grid shows it, with its defaults filled in. */
export interface Column<T> {
  /** The object or element that defines it. */
  readonly options: ColumnOptions<T>;
  /** Unique in the grid: its `name`, else its binding, numbered where that repeats. */
  readonly name: string;
  readonly binding: string | undefined;
  readonly header: string;
  readonly dataType: DataType | undefined;
  /** Its place among the visible columns, or -1. */
  readonly index: number;
  /** Whether the user or the page has hidden it. */
  readonly hidden: boolean;
  /** The edge that the user or the page has pinned it to. */
  readonly pinned: ColumnPin | null;
  /** The groups that it stands in, from the outermost. */
  readonly groups: readonly ColumnGroupOptions<T>[];
  /** In pixels. */
  readonly width: number;
  getValue(item: T): unknown;
  /** The value as its cell shows it. */
  getText(item: T, value?: unknown): string;
}
