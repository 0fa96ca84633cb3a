import { property } from 'lit/decorators.js';
import type { GetError } from '../../engine/data/editing.js';
import type { ReadonlyRule } from './columns/column-options.js';
import type {
  CellEditEndDetail,
  CellEditEndingDetail,
  CellEditStartDetail,
  CellsWrittenDetail,
  ClearingDetail,
  EditEvents,
  FillingDetail,
  PastingDetail,
  RowAddingDetail,
  RowEditDetail,
  RowEditEndDetail,
  RowsDetail,
} from './grid-edit-events.js';
import { GridOutlineSettings } from './grid-outline-settings.js';

/**
 * The attributes and events of a grid's editing.
 *
 * @fires {CustomEvent<CellEditStartDetail>} qd-cell-edit-starting - A cell is about to be edited. Cancelable.
 * @fires {CustomEvent<CellEditStartDetail>} qd-cell-edit-started - Its editor is open.
 * @fires {CustomEvent<CellEditEndingDetail>} qd-cell-edit-ending - A cell's edit is about to end. Cancelable.
 * @fires {CustomEvent<CellEditEndDetail>} qd-cell-edit-ended - It has ended, or was cancelled.
 * @fires {CustomEvent<RowEditDetail>} qd-row-edit-starting - A row's first edit is about to begin. Cancelable.
 * @fires {CustomEvent<RowEditDetail>} qd-row-edit-started - The row is being edited.
 * @fires {CustomEvent<RowEditEndDetail>} qd-row-edit-ending - A row's edit is about to be committed or cancelled. Cancelable.
 * @fires {CustomEvent<RowEditEndDetail>} qd-row-edit-ended - It has been.
 * @fires {CustomEvent<RowAddingDetail>} qd-row-adding - Records are about to be added. Cancelable.
 * @fires {CustomEvent<RowsDetail>} qd-row-added - They have been.
 * @fires {CustomEvent<RowsDetail>} qd-row-deleting - Records are about to be removed. Cancelable.
 * @fires {CustomEvent<RowsDetail>} qd-row-deleted - They have been.
 * @fires {CustomEvent<PastingDetail>} qd-pasting - Cells are about to be pasted. Cancelable.
 * @fires {CustomEvent<CellsWrittenDetail>} qd-pasted - They have been, but for those refused.
 * @fires {CustomEvent<FillingDetail>} qd-filling - Cells are about to be filled. Cancelable.
 * @fires {CustomEvent<CellsWrittenDetail>} qd-filled - They have been, but for those refused.
 * @fires {CustomEvent<ClearingDetail>} qd-clearing - Cells are about to be emptied, by Delete or a cut. Cancelable.
 * @fires {CustomEvent<CellsWrittenDetail>} qd-cleared - They have been, but for those refused.
 */
export class GridEditSettings<T> extends GridOutlineSettings<T> {
  /** Behind accessors, which a subclass can override to lock cells for reasons of its own. */
  #readonly: ReadonlyRule<T> = false;

  /** Keeps the user from changing any cell or, as a function, those that it is true for. */
  @property({ type: Boolean })
  get readonly(): ReadonlyRule<T> {
    return this.#readonly;
  }

  set readonly(rule: ReadonlyRule<T>) {
    this.#readonly = rule;
  }

  /** Shows a line on which to enter a new record, and lets a paste add records. */
  @property({ attribute: 'allow-add-new', type: Boolean }) allowAddNew = false;

  /** Puts that line above the rows. */
  @property({ attribute: 'new-row-at-top', type: Boolean }) newRowAtTop = false;

  /** Delete removes the selected rows. */
  @property({ attribute: 'allow-delete', type: Boolean }) allowDelete = false;

  /** Writes values that a validator objects to, and marks them. Text that does not parse is never written. */
  @property({ attribute: 'allow-invalid', type: Boolean }) allowInvalid = false;

  /** Turns filling off: the handle, Ctrl+D and Ctrl+R. */
  @property({ attribute: 'no-fill', type: Boolean }) noFill = false;

  /** Judges values as the view's `getError` does, and after it. */
  @property({ attribute: false }) itemValidator?: GetError<T> | null;

  /** @internal */
  protected readonly editEvents: EditEvents<T> = {
    cellEditStarting: (detail) => this.onCellEditStarting(detail),
    cellEditStarted: (detail) => this.onCellEditStarted(detail),
    cellEditEnding: (detail) => this.onCellEditEnding(detail),
    cellEditEnded: (detail) => this.onCellEditEnded(detail),
    rowEditStarting: (detail) => this.onRowEditStarting(detail),
    rowEditStarted: (detail) => this.onRowEditStarted(detail),
    rowEditEnding: (detail) => this.onRowEditEnding(detail),
    rowEditEnded: (detail) => this.onRowEditEnded(detail),
    rowAdding: (detail) => this.onRowAdding(detail),
    rowAdded: (detail) => this.onRowAdded(detail),
    rowDeleting: (detail) => this.onRowDeleting(detail),
    rowDeleted: (detail) => this.onRowDeleted(detail),
    pasting: (detail) => this.onPasting(detail),
    pasted: (detail) => this.onPasted(detail),
    filling: (detail) => this.onFilling(detail),
    filled: (detail) => this.onFilled(detail),
    clearing: (detail) => this.onClearing(detail),
    cleared: (detail) => this.onCleared(detail),
  };

  protected onCellEditStarting(detail: CellEditStartDetail<T>): boolean {
    return this.emit('qd-cell-edit-starting', detail);
  }

  protected onCellEditStarted(detail: CellEditStartDetail<T>): void {
    this.emit('qd-cell-edit-started', detail);
  }

  protected onCellEditEnding(detail: CellEditEndingDetail<T>): boolean {
    return this.emit('qd-cell-edit-ending', detail);
  }

  protected onCellEditEnded(detail: CellEditEndDetail<T>): void {
    this.emit('qd-cell-edit-ended', detail);
  }

  protected onRowEditStarting(detail: RowEditDetail<T>): boolean {
    return this.emit('qd-row-edit-starting', detail);
  }

  protected onRowEditStarted(detail: RowEditDetail<T>): void {
    this.emit('qd-row-edit-started', detail);
  }

  protected onRowEditEnding(detail: RowEditEndDetail<T>): boolean {
    return this.emit('qd-row-edit-ending', detail);
  }

  protected onRowEditEnded(detail: RowEditEndDetail<T>): void {
    this.emit('qd-row-edit-ended', detail);
  }

  protected onRowAdding(detail: RowAddingDetail): boolean {
    return this.emit('qd-row-adding', detail);
  }

  protected onRowAdded(detail: RowsDetail<T>): void {
    this.emit('qd-row-added', detail);
  }

  protected onRowDeleting(detail: RowsDetail<T>): boolean {
    return this.emit('qd-row-deleting', detail);
  }

  protected onRowDeleted(detail: RowsDetail<T>): void {
    this.emit('qd-row-deleted', detail);
  }

  protected onPasting(detail: PastingDetail): boolean {
    return this.emit('qd-pasting', detail);
  }

  protected onPasted(detail: CellsWrittenDetail<T>): void {
    this.emit('qd-pasted', detail);
  }

  protected onFilling(detail: FillingDetail): boolean {
    return this.emit('qd-filling', detail);
  }

  protected onFilled(detail: CellsWrittenDetail<T>): void {
    this.emit('qd-filled', detail);
  }

  protected onClearing(detail: ClearingDetail): boolean {
    return this.emit('qd-clearing', detail);
  }

  protected onCleared(detail: CellsWrittenDetail<T>): void {
    this.emit('qd-cleared', detail);
  }
}
