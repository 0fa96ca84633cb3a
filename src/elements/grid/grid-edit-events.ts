import type { Column } from './columns/column-options.js';
import type { GridRow } from './rows/row-model.js';
import type { CellRange } from './selection/cell-range.js';

export interface RowEditDetail<T = unknown> {
  readonly row: GridRow<T>;
  readonly item: T;
}

export interface RowEditEndDetail<T = unknown> extends RowEditDetail<T> {
  /** The row's changes are being taken back. */
  readonly cancelled: boolean;
}

export interface CellEditStartDetail<T = unknown> {
  readonly row: GridRow<T>;
  readonly column: Column<T>;
  /** Absent on the new-row line, whose record is yet to be made. */
  readonly item: T | undefined;
  /** The key or click that asks for the edit. Null when code does. */
  readonly cause: Event | null;
}

export interface CellEditEndDetail<T = unknown> extends RowEditEndDetail<T> {
  readonly column: Column<T>;
  /** What was entered, or undefined where the text does not parse. */
  readonly value: unknown;
  readonly oldValue: unknown;
}

export interface CellEditEndingDetail<T = unknown> extends CellEditEndDetail<T> {
  /** Cancelling the event drops what was entered. Setting this keeps the editor open with it instead. */
  stayInEditMode: boolean;
  /** What to tell the user when the editor stays open. */
  message?: string;
}

export interface RowAddingDetail {
  /** How many records are about to be added: one on the new-row line, or more by a paste. */
  readonly count: number;
}

export interface RowsDetail<T = unknown> {
  readonly items: readonly T[];
}

export interface RefusedCell<T = unknown> {
  /** Absent where the cell lies beyond the rows or the columns. */
  readonly item: T | undefined;
  readonly column: Column<T> | undefined;
  readonly text: string;
  readonly message: string;
}

export interface PastingDetail {
  /** Where the cells will go. It may reach past the last row. */
  readonly range: CellRange;
  /** The texts by row. A listener may change or replace them. */
  cells: string[][];
}

export interface FillingDetail {
  readonly source: CellRange;
  /** The cells that will be written. */
  readonly range: CellRange;
}

/** The outcome of a paste, a fill or a clearing. */
export interface CellsWrittenDetail<T = unknown> {
  readonly range: CellRange;
  readonly cellCount: number;
  readonly refused: readonly RefusedCell<T>[];
}

export interface ClearingDetail {
  readonly range: CellRange;
}

/** Raises the editing events. Those that end in -ing return false when cancelled. */
export interface EditEvents<T> {
  cellEditStarting(detail: CellEditStartDetail<T>): boolean;
  cellEditStarted(detail: CellEditStartDetail<T>): void;
  cellEditEnding(detail: CellEditEndingDetail<T>): boolean;
  cellEditEnded(detail: CellEditEndDetail<T>): void;
  rowEditStarting(detail: RowEditDetail<T>): boolean;
  rowEditStarted(detail: RowEditDetail<T>): void;
  rowEditEnding(detail: RowEditEndDetail<T>): boolean;
  rowEditEnded(detail: RowEditEndDetail<T>): void;
  rowAdding(detail: RowAddingDetail): boolean;
  rowAdded(detail: RowsDetail<T>): void;
  rowDeleting(detail: RowsDetail<T>): boolean;
  rowDeleted(detail: RowsDetail<T>): void;
  pasting(detail: PastingDetail): boolean;
  pasted(detail: CellsWrittenDetail<T>): void;
  filling(detail: FillingDetail): boolean;
  filled(detail: CellsWrittenDetail<T>): void;
  clearing(detail: ClearingDetail): boolean;
  cleared(detail: CellsWrittenDetail<T>): void;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-cell-edit-starting': CustomEvent<CellEditStartDetail>;
    'qd-cell-edit-started': CustomEvent<CellEditStartDetail>;
    'qd-cell-edit-ending': CustomEvent<CellEditEndingDetail>;
    'qd-cell-edit-ended': CustomEvent<CellEditEndDetail>;
    'qd-row-edit-starting': CustomEvent<RowEditDetail>;
    'qd-row-edit-started': CustomEvent<RowEditDetail>;
    'qd-row-edit-ending': CustomEvent<RowEditEndDetail>;
    'qd-row-edit-ended': CustomEvent<RowEditEndDetail>;
    'qd-row-adding': CustomEvent<RowAddingDetail>;
    'qd-row-added': CustomEvent<RowsDetail>;
    'qd-row-deleting': CustomEvent<RowsDetail>;
    'qd-row-deleted': CustomEvent<RowsDetail>;
    'qd-pasting': CustomEvent<PastingDetail>;
    'qd-pasted': CustomEvent<CellsWrittenDetail>;
    'qd-filling': CustomEvent<FillingDetail>;
    'qd-filled': CustomEvent<CellsWrittenDetail>;
    'qd-clearing': CustomEvent<ClearingDetail>;
    'qd-cleared': CustomEvent<CellsWrittenDetail>;
  }
}
