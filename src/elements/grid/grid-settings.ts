import { property } from 'lit/decorators.js';
import { DataBoundElement } from '../../ui/data-bound-element.js';
import type { TemplateSource } from '../../ui/templates/template.js';
import type {
  ColumnGroupToggleDetail,
  ColumnMoveDetail,
  ColumnPinDetail,
  ColumnResizeDetail,
  ColumnVisibilityDetail,
  CopyDetail,
  SelectionDetail,
  SortDetail,
  StateChangeDetail,
} from './grid-events.js';
import type { GridRow } from './rows/row-model.js';
import type { SelectionMode } from './selection/selection-mode.js';
import type { GridSlotContext, RowHeaderContext } from './templates/template-options.js';

export type HeadersVisibility = 'none' | 'column' | 'row' | 'all';

/** The declared half of a grid's API: its attributes, and the methods that raise its events. */
export class GridSettings<T> extends DataBoundElement<T> {
  /** The grid's name for screen readers. */
  @property() label?: string;

  /** Which headers show. Row headers hold the row numbers. */
  @property({ attribute: 'headers-visibility', useDefault: true }) headersVisibility: HeadersVisibility = 'column';

  /** What the user can select. */
  @property({ attribute: 'selection-mode', useDefault: true }) selectionMode: SelectionMode = 'cell-range';

  /** Adds a column of checkboxes. Selection is then by whole rows, and moving about leaves it alone. */
  @property({ attribute: 'selection-checkboxes', type: Boolean }) selectionCheckboxes = false;

  /** Tab and Shift+Tab move from cell to cell, and leave the grid only at its ends. */
  @property({ attribute: 'tab-navigation', type: Boolean }) tabNavigation = false;

  /** How many rows stay at the top. */
  @property({ attribute: 'frozen-rows', type: Number, useDefault: true }) frozenRows = 0;

  /** How many columns stay at the start. */
  @property({ attribute: 'frozen-columns', type: Number, useDefault: true }) frozenColumns = 0;

  /** Shades every second row. */
  @property({ attribute: 'alternating-rows', type: Boolean }) alternatingRows = false;

  /** The height of rows and headers in pixels. Defaults to the theme's. */
  @property({ attribute: 'row-height', type: Number }) rowHeight?: number;

  /** Rows grow to fit their content. A `word-wrap` column has the same effect, unless `row-height` is set. */
  @property({ attribute: 'auto-row-heights', type: Boolean }) autoRowHeights = false;

  /** Gives a record's row more `::part()` names, separated by spaces. */
  @property({ attribute: false }) rowClass?: (item: T, row: GridRow<T>) => string | null | undefined | false;

  /** Keeps the user from sorting by any column. */
  @property({ attribute: 'no-sort', type: Boolean }) noSort = false;

  /** Keeps the user from resizing any column. */
  @property({ attribute: 'no-resize', type: Boolean }) noResize = false;

  /** Keeps the user from moving any column. */
  @property({ attribute: 'no-reorder', type: Boolean }) noReorder = false;

  /** Draws a record's row header, in place of its number. */
  @property({ attribute: false }) rowHeaderTemplate?: TemplateSource<RowHeaderContext<T>> | null;

  /** Draws the row header of the record that is being edited, in place of the pencil. */
  @property({ attribute: false }) rowHeaderEditTemplate?: TemplateSource<RowHeaderContext<T>> | null;

  /** Draws the corner above the row headers. */
  @property({ attribute: false }) topLeftTemplate?: TemplateSource<GridSlotContext<T>> | null;

  /** Draws the row header of a footer row. */
  @property({ attribute: false }) bottomLeftTemplate?: TemplateSource<GridSlotContext<T>> | null;

  /** Raises `qd-selection-changing`. Like each `on…ing` method, it returns false to cancel. */
  protected onSelectionChanging(detail: SelectionDetail): boolean {
    return this.emit('qd-selection-changing', detail);
  }

  protected onSelectionChanged(detail: SelectionDetail): void {
    this.emit('qd-selection-changed', detail);
  }

  protected onSorting(detail: SortDetail<T>): boolean {
    return this.emit('qd-sorting', detail);
  }

  protected onSorted(detail: SortDetail<T>): void {
    this.emit('qd-sorted', detail);
  }

  protected onColumnResizing(detail: ColumnResizeDetail<T>): boolean {
    return this.emit('qd-column-resizing', detail);
  }

  protected onColumnResized(detail: ColumnResizeDetail<T>): void {
    this.emit('qd-column-resized', detail);
  }

  protected onColumnMoving(detail: ColumnMoveDetail<T>): boolean {
    return this.emit('qd-column-moving', detail);
  }

  protected onColumnMoved(detail: ColumnMoveDetail<T>): void {
    this.emit('qd-column-moved', detail);
  }

  protected onColumnVisibilityChanging(detail: ColumnVisibilityDetail<T>): boolean {
    return this.emit('qd-column-visibility-changing', detail);
  }

  protected onColumnVisibilityChanged(detail: ColumnVisibilityDetail<T>): void {
    this.emit('qd-column-visibility-changed', detail);
  }

  protected onColumnPinning(detail: ColumnPinDetail<T>): boolean {
    return this.emit('qd-column-pinning', detail);
  }

  protected onColumnPinned(detail: ColumnPinDetail<T>): void {
    this.emit('qd-column-pinned', detail);
  }

  protected onColumnGroupToggling(detail: ColumnGroupToggleDetail<T>): boolean {
    return this.emit('qd-column-group-toggling', detail);
  }

  protected onColumnGroupToggled(detail: ColumnGroupToggleDetail<T>): void {
    this.emit('qd-column-group-toggled', detail);
  }

  protected onStateChange(detail: StateChangeDetail): void {
    this.emit('qd-state-change', detail);
  }

  protected onCopying(detail: CopyDetail): boolean {
    return this.emit('qd-copying', detail);
  }

  protected onCopied(detail: CopyDetail): void {
    this.emit('qd-copied', detail);
  }
}
