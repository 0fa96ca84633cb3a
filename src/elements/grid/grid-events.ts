import type { SortDescription } from '../../engine/data/query.js';
import type { Column, ColumnGroupOptions, ColumnPin } from './columns/column-options.js';
import type { GridHit } from './grid-extension.js';
import type { GridRow } from './rows/row-model.js';
import type { CellRange } from './selection/cell-range.js';
import type { GridState } from './state/state-format.js';

export interface SelectionDetail {
  /** The range being selected. Null when the selection is cleared, or is no single range. */
  readonly selection: CellRange | null;
}

export interface SortDetail<T = unknown> {
  readonly column: Column<T>;
  /** The whole sort, with this column's change. */
  readonly sortDescriptions: readonly SortDescription[];
}

export interface ColumnResizeDetail<T = unknown> {
  readonly column: Column<T>;
  readonly width: number;
}

export interface ColumnMoveDetail<T = unknown> {
  readonly column: Column<T>;
  readonly from: number;
  readonly to: number;
}

export interface ColumnVisibilityDetail<T = unknown> {
  readonly column: Column<T>;
  readonly hidden: boolean;
}

export interface ColumnPinDetail<T = unknown> {
  readonly column: Column<T>;
  readonly pinned: ColumnPin | null;
}

export interface ColumnGroupToggleDetail<T = unknown> {
  /** The object or element that defines it. */
  readonly group: ColumnGroupOptions<T>;
  readonly name: string;
  readonly collapsed: boolean;
}

export interface StateChangeDetail {
  readonly state: GridState;
}

export interface CopyDetail {
  readonly rowCount: number;
  readonly columnCount: number;
}

/** A cell that has just been drawn. */
export interface FormatItemDetail<T = unknown> {
  /** Its element. Whatever is done to it is taken back before it is drawn again. */
  readonly cell: HTMLElement;
  readonly area: GridHit<T>['area'];
  readonly row: GridRow<T>;
  /** Absent before the first column. */
  readonly col: Column<T> | undefined;
  readonly item: T | undefined;
  readonly value: unknown;
  readonly text: string;
  /** The elements that a template has drawn for it, in the light DOM. They serve this record alone. */
  readonly content: readonly Element[];
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-selection-changing': CustomEvent<SelectionDetail>;
    'qd-selection-changed': CustomEvent<SelectionDetail>;
    'qd-sorting': CustomEvent<SortDetail>;
    'qd-sorted': CustomEvent<SortDetail>;
    'qd-column-resizing': CustomEvent<ColumnResizeDetail>;
    'qd-column-resized': CustomEvent<ColumnResizeDetail>;
    'qd-column-moving': CustomEvent<ColumnMoveDetail>;
    'qd-column-moved': CustomEvent<ColumnMoveDetail>;
    'qd-column-visibility-changing': CustomEvent<ColumnVisibilityDetail>;
    'qd-column-visibility-changed': CustomEvent<ColumnVisibilityDetail>;
    'qd-column-pinning': CustomEvent<ColumnPinDetail>;
    'qd-column-pinned': CustomEvent<ColumnPinDetail>;
    'qd-column-group-toggling': CustomEvent<ColumnGroupToggleDetail>;
    'qd-column-group-toggled': CustomEvent<ColumnGroupToggleDetail>;
    'qd-state-change': CustomEvent<StateChangeDetail>;
    'qd-format-item': CustomEvent<FormatItemDetail>;
    'qd-copying': CustomEvent<CopyDetail>;
    'qd-copied': CustomEvent<CopyDetail>;
  }
}
