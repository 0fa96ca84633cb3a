import { property } from 'lit/decorators.js';
import { checkedCell, checkedColumn, checkedRow, findColumn, type ColumnReference } from './cell-lookup.js';
import { outermost } from './columns/column-groups.js';
import type {
  Column,
  ColumnDefinition,
  ColumnGroupOptions,
  ColumnOptions,
  ColumnPin,
} from './columns/column-options.js';
import { GridExpansion } from './grid-expansion.js';
import type { GridExtension, GridHit } from './grid-extension.js';
import { selectionText } from './input/clipboard.js';
import { hitTest } from './paint/hit-test.js';
import type { GridRow } from './rows/row-model.js';
import { rangeBetween, type CellRange } from './selection/cell-range.js';
import type { GridState } from './state/state-format.js';

/**
 * Shows a view as rows and columns, drawing only those in sight.
 *
 * @tag qd-grid
 * @slot - `<qd-grid-column>` elements, and features.
 * @slot top - Content above the headers, such as a toolbar.
 * @slot bottom - Content below the rows, such as a `<qd-pager>`.
 * @slot row-header - A `<template>` for a record's row header.
 * @slot row-header-edit - A `<template>` for the row header of the record that is being edited.
 * @slot top-left - A `<template>` for the corner above the row headers.
 * @slot bottom-left - A `<template>` for the row header of a footer row.
 * @slot empty - Shown when there are no rows.
 * @slot loading - Shown while the first rows load.
 * @fires {CustomEvent<SelectionDetail>} qd-selection-changing - The selection is about to change. Cancelable.
 * @fires {CustomEvent<SelectionDetail>} qd-selection-changed - The selection has changed.
 * @fires {CustomEvent<SortDetail>} qd-sorting - The user asks for a sort. Cancelable.
 * @fires {CustomEvent<SortDetail>} qd-sorted - The rows show the user's sort.
 * @fires {CustomEvent<ColumnResizeDetail>} qd-column-resizing - A column is about to get a width, at each step of a drag. Cancelable.
 * @fires {CustomEvent<ColumnResizeDetail>} qd-column-resized - A column has its new width.
 * @fires {CustomEvent<ColumnMoveDetail>} qd-column-moving - A column is about to move. Cancelable.
 * @fires {CustomEvent<ColumnMoveDetail>} qd-column-moved - A column has moved.
 * @fires {CustomEvent<ColumnVisibilityDetail>} qd-column-visibility-changing - A column is about to be hidden or shown. Cancelable.
 * @fires {CustomEvent<ColumnVisibilityDetail>} qd-column-visibility-changed - It has been.
 * @fires {CustomEvent<ColumnPinDetail>} qd-column-pinning - A column is about to be pinned or unpinned. Cancelable.
 * @fires {CustomEvent<ColumnPinDetail>} qd-column-pinned - It has been.
 * @fires {CustomEvent<ColumnGroupToggleDetail>} qd-column-group-toggling - A column group is about to collapse or expand. Cancelable.
 * @fires {CustomEvent<ColumnGroupToggleDetail>} qd-column-group-toggled - It has.
 * @fires {CustomEvent<StateChangeDetail>} qd-state-change - `state` has changed. Changes that come together are told once.
 * @fires {CustomEvent<CopyDetail>} qd-copying - The selection is about to be copied. Cancelable.
 * @fires {CustomEvent<CopyDetail>} qd-copied - The selection is on the clipboard.
 * @csspart viewport - The element that scrolls.
 * @csspart row - A row. Also `alternate`, `selected`, `current`, and the names from `rowClass`.
 * @csspart cell - A cell. Also `selected`, `active`, `frozen`, `error`, and the names from `cell-class`.
 * @csspart group - A group's row. Like a tree's rows, also `level-0` and so on, and `expanded` or `collapsed`.
 * @csspart group-header - Its first cell.
 * @csspart group-label - All that this cell shows.
 * @csspart group-name - The header of the column that it groups by, where the key alone would say little.
 * @csspart group-key - The key.
 * @csspart group-count - The number of records.
 * @csspart group-total - The first column's own aggregate.
 * @csspart aggregate - A cell that shows the aggregate of a group, or of a parent in a tree.
 * @csspart tree-cell - A cell of the tree column.
 * @csspart toggle - The arrow of a group or a parent. Also `expanded`, `collapsed`, `loading` or `failed`.
 * @csspart retry - The button that loads a record's children again.
 * @csspart header-row - A row of headers.
 * @csspart footer-row - A row that stays at the bottom.
 * @csspart column-header - A column's header. Also `sorted`, `ascending`, `descending`, and the names from `header-class`.
 * @csspart band - The header of a column group. Also `collapsible`, `collapsed` or `expanded`, and the names from `header-class`.
 * @csspart band-content - Its text and its arrow.
 * @csspart band-toggle - That arrow.
 * @csspart header-label - The text of a column's header.
 * @csspart menu-button - The button of a `<qd-grid-column-menu>` in a header. Also `header-button`.
 * @csspart sort-icon - The arrow of a sorted column.
 * @csspart resize-handle - The edge by which a column is resized.
 * @csspart row-header - A row's number.
 * @csspart checkbox-cell - The cell that holds a row's checkbox.
 * @csspart checkbox - A selection checkbox.
 * @csspart corner - A header above the row numbers or the checkboxes.
 * @csspart new - The line on which a new record is entered.
 * @csspart new-icon - Its asterisk.
 * @csspart edit-icon - The pencil of the row that is being edited.
 * @csspart invalid - A cell that has an error, and the header of its row.
 * @csspart error-icon - The mark in that header.
 * @csspart error-corner - The mark in that cell.
 * @csspart error-tip - The tooltip that tells of an error.
 * @csspart editor - The box around a cell's editor. Also `invalid`, and `busy` while a validator is at work.
 * @csspart editor-input - The text of a built-in editor.
 * @csspart editor-button - The button that opens its list or calendar.
 * @csspart choices - The list of a column with a `dataMap`.
 * @csspart choice - One of its items. Also `active` and `selected`.
 * @csspart fill-handle - The square at the selection's corner.
 * @csspart fill-preview - The outline of what a drag of it would fill.
 * @csspart refusal-notice - The note that names the cells that a paste, fill or clearing left as they were.
 * @csspart drag-ghost - The label of a column that is being moved.
 * @csspart drop-marker - Where it would go.
 * @csspart status - The message of a state. Also `empty`, `loading` or `error`.
 * @csspart progress - The bar that shows while the view is busy.
 * @cssprop --qd-row-height - The height of rows and headers. Defaults to 32px times `--qd-density`.
 */
export class Grid<T = unknown> extends GridExpansion<T> {
  /**
   * The column definitions. Unless set, they are the `<qd-grid-column>` children or, with none, one for each field.
   * Reading gives those in use in the order shown, hidden ones too. A group stands for the columns in it.
   */
  @property({ attribute: false, noAccessor: true })
  get columns(): readonly (ColumnOptions<T> & Partial<ColumnGroupOptions<T>>)[] {
    return outermost(this.synced.model.columns.all);
  }

  set columns(columns: readonly ColumnDefinition<T>[] | null | undefined) {
    this.assignedColumns = columns;
    this.requestUpdate();
  }

  /** What the user has arranged, as JSON to store. Null resets it. Setting a damaged or newer one throws, and changes nothing. */
  get state(): GridState {
    return this.core.state.get();
  }

  set state(state: GridState | null | undefined) {
    this.core.state.set(state);
  }

  /** The columns that are shown. A `col` is a place in this list. */
  get visibleColumns(): readonly Column<T>[] {
    return this.drawn.model.columns.visible;
  }

  /** How many rows there are, without headers and footers. */
  get rowCount(): number {
    return this.synced.model.rows.count;
  }

  /** The range last selected. Null when there is none, or a sort has scattered its records. */
  get selection(): CellRange | null {
    return this.synced.selection.range;
  }

  set selection(range: CellRange | null) {
    this.selectedRanges = range ? [range] : [];
  }

  /** The selected cells that are shown, as rectangles. */
  get selectedRanges(): readonly CellRange[] {
    return this.synced.selection.cells.ranges();
  }

  set selectedRanges(ranges: readonly CellRange[]) {
    const { selection, model } = this.core.finish();
    for (const { row, col, row2, col2 } of ranges) {
      checkedCell(model, row, col);
      checkedCell(model, row2, col2);
    }
    if (!ranges.length) selection.clear();
    ranges.forEach((range, index) => selection.select(range, { how: index ? 'add' : 'replace', cursor: range }));
  }

  /** The records that have a selected cell, also those that a filter or another page hides. */
  get selectedItems(): T[] {
    return this.synced.selection.cells.items();
  }

  set selectedItems(items: readonly T[] | null | undefined) {
    const core = this.core;
    core.finish().selection.assign(items ?? []);
    // A template sets its properties in any order, so the data or the mode may be yet to come.
    core.wantedItems = items?.length ? items : undefined;
    this.requestUpdate();
  }

  /**
   * Selects one cell, or its row in a row mode, makes its record the view's current item, and scrolls to it. Given a
   * record in place of a row, it opens the rows that hide it.
   */
  select(row: number | T, col: ColumnReference = 0): void {
    const cursor = checkedCell(this.core.finish().model, this.rowOf(row), col);
    if (this.core.selection.select(rangeBetween(cursor), { cursor })) this.core.show(cursor, false);
  }

  /** Selects all the rows shown, where the selection mode allows. */
  selectAll(): void {
    this.core.finish().selection.selectAll();
  }

  clearSelection(): void {
    this.synced.selection.clear();
  }

  /** The selection as tab-separated text, as copying gives it. */
  getSelectionText(): string {
    return selectionText(this.synced);
  }

  /** Scrolls a row or a record, and a column if one is given, into sight. Called with neither, it is the method of any element. */
  override scrollIntoView(target?: number | boolean | ScrollIntoViewOptions | T, col?: ColumnReference): void {
    if (typeof target !== 'number' && !this.isRecord(target)) return super.scrollIntoView(target);
    const row = this.rowOf(target);
    const cell = checkedCell(this.core.finish().model, row, col ?? 0);
    this.core.show(col === undefined ? { row, col: -1 } : cell, !!this.drawn.surface.scroller.port.outer);
  }

  /** The element that shows a cell, or null while it is not drawn. Row -1 is the column headers. */
  getCellElement(row: number, col: ColumnReference): HTMLElement | null {
    const index = typeof col === 'string' ? (this.getColumn(col)?.index ?? -1) : col;
    if (typeof col === 'string' && index < 0) return null;
    return this.drawn.surface.rowView(row)?.cellAt(index)?.element ?? null;
  }

  /** A cell's value or, if `formatted`, its text. */
  getCellData(row: number, col: ColumnReference, formatted = false): unknown {
    const { item, group, itemIndex } = this.getRow(row);
    const column = checkedColumn(this.synced.model, col);
    const { outline } = this.core.model.hooks;
    const total = group ? outline?.groupCell(group, column) : outline?.totalAt(itemIndex ?? -1, column);
    if (total) return formatted ? total.text : total.value;
    if (item === undefined) return formatted ? '' : undefined;
    return formatted ? column.getText(item) : column.getValue(item);
  }

  getRow(row: number): GridRow<T> {
    return checkedRow(this.synced.model, row);
  }

  /** The column with a name or binding, hidden or not, or at a place. */
  getColumn(col: ColumnReference): Column<T> | undefined {
    return findColumn(this.synced.model, col);
  }

  /** What is at a point of the window, or null where there is no cell. */
  hitTest(clientX: number, clientY: number): GridHit<T> | null {
    return hitTest(this.drawn.surface, { clientX, clientY });
  }

  resizeColumn(col: ColumnReference, width: number): void {
    if (!Number.isFinite(width)) throw new RangeError(`A column's width is a number of pixels, not ${width}.`);
    this.drawn.actions.resize(checkedColumn(this.synced.model, col), width);
  }

  /** Fits columns to their content: those given, or else all. It judges by the rows in sight and a sample of 2,000. */
  autoSizeColumns(cols?: readonly ColumnReference[]): void {
    this.drawn.autoSize(cols?.map((col) => checkedColumn(this.synced.model, col)) ?? this.core.model.columns.visible);
  }

  /** Gives a column the place that the column `to` has now. */
  moveColumn(col: ColumnReference, to: ColumnReference): void {
    this.synced.actions.move(checkedColumn(this.synced.model, col), checkedColumn(this.synced.model, to).index);
  }

  /** Hides a column as the user would: its definition is not changed. */
  hideColumn(col: ColumnReference): void {
    this.synced.actions.setHidden([checkedColumn(this.core.model, col)], true);
  }

  showColumn(col: ColumnReference): void {
    this.synced.actions.setHidden([checkedColumn(this.core.model, col)], false);
  }

  /** Keeps a column in sight at an edge or, given null, lets it scroll again. */
  pinColumn(col: ColumnReference, edge: ColumnPin | null = 'start'): void {
    if (![null, 'start', 'end'].includes(edge))
      throw new RangeError(`A column is pinned to start, end or null, not ${edge}.`);
    this.synced.actions.pin([checkedColumn(this.core.model, col)], edge);
  }

  /** Collapses the column group with a name or header or, given false, expands it. */
  async collapseColumnGroup(name: string, collapsed = true): Promise<void> {
    if (!this.core.collapseColumnGroup) await this.updateComplete;
    if (!this.synced.collapseColumnGroup?.(name, collapsed))
      throw new RangeError(`There is no column group "${name}".`);
  }

  /** Draws the grid again, after a change that it cannot see: to a column's object, a map, or what a callback gives. */
  invalidate(): void {
    this.core.model.columns.forgetMaps();
    this.core.editing?.forgetErrors();
    this.core.model.invalidate();
  }

  /** Plugs a feature in. Returns a function that takes it out again. */
  addExtension(extension: GridExtension<T>): () => void {
    return this.core.model.extensions.add(extension);
  }

  /** Focuses the cell that the cursor is on. */
  override focus(options?: FocusOptions): void {
    const core = this.drawn;
    core.surface.focus.place(true, options);
    if (!options?.preventScroll) core.show(core.selection.cursor);
  }

  /** The control in which a cell is being edited, or null. */
  get activeEditor(): HTMLElement | null {
    return this.core.editing?.activeEditor ?? null;
  }

  /** Opens the editor of a cell, by default the cursor's, and tells whether it opened. Any other edit is committed first. */
  async startEditing(row?: number, col?: ColumnReference): Promise<boolean> {
    const core = this.drawn.finish();
    if (!core.editing) await this.updateComplete;
    const { cursor } = core.selection;
    if (row === undefined && col === undefined) return core.editing?.start(cursor) ?? false;
    const cell = checkedCell(core.model, row ?? cursor.row, col ?? cursor.col);
    return core.editing?.start(cell) ?? false;
  }

  /** Commits the open editor and its row, or cancels both. Tells whether they ended, which they do not while invalid. */
  async finishEditing(cancel = false): Promise<boolean> {
    if (!this.core.editing) await this.updateComplete;
    return this.core.editing?.finish(cancel) ?? true;
  }

  /** Pastes tab-separated text at the selection, as the user would. */
  async paste(text: string): Promise<void> {
    if (!this.drawn.transfer) await this.updateComplete;
    await this.core.transfer?.paste(text);
  }
}
