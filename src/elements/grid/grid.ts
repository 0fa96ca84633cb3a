import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { theme } from '../../ui/theme.js';
import { checkedCell, checkedColumn, checkedRow, findColumn, type ColumnReference } from './cell-lookup.js';
import type { Column, ColumnOptions } from './columns/column-options.js';
import { GridCore } from './grid-core.js';
import { GridEditSettings } from './grid-edit-settings.js';
import type { GridExtension, GridHit } from './grid-extension.js';
import type { GridHost } from './grid-host.js';
import { renderStatus } from './grid-status.js';
import { listenToCopy, selectionText } from './input/clipboard.js';
import { listenToKeys } from './input/keyboard.js';
import { PointerInput } from './input/pointer.js';
import { LazyParts } from './lazy-parts.js';
import { hitTest } from './paint/hit-test.js';
import type { GridRow } from './rows/row-model.js';
import { rangeBetween, type CellRange } from './selection/cell-range.js';
import { cellStyles } from './styles/cell.styles.js';
import { frameStyles } from './styles/frame.styles.js';
import { headerStyles } from './styles/header.styles.js';
import { statusStyles } from './styles/status.styles.js';

const asError = (error: unknown): Error => (error instanceof Error ? error : new Error(String(error)));
const NOTICE_MS = 8000;

/**
 * Shows a view as rows and columns, drawing only those in sight.
 *
 * @tag qd-grid
 * @slot - `<qd-grid-column>` elements, and features.
 * @slot top - Content above the headers, such as a toolbar.
 * @slot bottom - Content below the rows, such as a `<qd-pager>`.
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
 * @fires {CustomEvent<CopyDetail>} qd-copying - The selection is about to be copied. Cancelable.
 * @fires {CustomEvent<CopyDetail>} qd-copied - The selection is on the clipboard.
 * @csspart viewport - The element that scrolls.
 * @csspart row - A row. Also `alternate`, `selected`, `current`, and the names from `rowClass`.
 * @csspart cell - A cell. Also `selected`, `active`, `frozen`, `error`, and the names from `cell-class`.
 * @csspart header-row - A row of headers.
 * @csspart footer-row - A row that stays at the bottom.
 * @csspart column-header - A column's header. Also `sorted`, `ascending`, `descending`, and the names from `header-class`.
 * @csspart header-label - The text of a column's header.
 * @csspart sort-icon - The arrow of a sorted column.
 * @csspart resize-handle - The edge by which a column is resized.
 * @csspart row-header - A row's number.
 * @csspart checkbox-cell - The cell that holds a row's checkbox.
 * @csspart checkbox - A selection checkbox.
 * @csspart corner - A header above the row numbers or the checkboxes.
 * @csspart drag-ghost - The label of a column that is being moved.
 * @csspart drop-marker - Where it would go.
 * @csspart status - The message of a state. Also `empty`, `loading` or `error`.
 * @csspart progress - The bar that shows while the view is busy.
 * @cssprop --qd-row-height - The height of rows and headers. Defaults to 32px times `--qd-density`.
 */
export class Grid<T = unknown> extends GridEditSettings<T> {
  static override styles = [theme, frameStyles, cellStyles, headerStyles, statusStyles];

  #columns?: readonly ColumnOptions<T>[] | null;
  #parts?: GridCore<T>;
  #lazy?: LazyParts<T>;
  #pointer?: PointerInput<T>;
  #connection?: AbortController;
  #notice?: Error;
  #announcement = '';
  #adopted: readonly CSSStyleSheet[] = [];
  readonly #failures = new Set<string>();

  /**
   * The column definitions. Unless set, they are the `<qd-grid-column>` children or, with none, one for each field.
   * Reading gives those in use in the order shown, hidden ones too.
   */
  @property({ attribute: false, noAccessor: true })
  get columns(): readonly ColumnOptions<T>[] {
    return this.#synced.model.columns.all.map(({ options }) => options);
  }

  set columns(columns: readonly ColumnOptions<T>[] | null | undefined) {
    this.#columns = columns;
    this.requestUpdate();
  }

  /** The columns that are shown. A `col` is a place in this list. */
  get visibleColumns(): readonly Column<T>[] {
    return this.#drawn.model.columns.visible;
  }

  /** How many rows there are, without headers and footers. */
  get rowCount(): number {
    return this.#synced.model.rows.count;
  }

  /** The range last selected. Null when there is none, or a sort has scattered its records. */
  get selection(): CellRange | null {
    return this.#synced.selection.range;
  }

  set selection(range: CellRange | null) {
    this.selectedRanges = range ? [range] : [];
  }

  /** The selected cells that are shown, as rectangles. */
  get selectedRanges(): readonly CellRange[] {
    return this.#synced.selection.cells.ranges();
  }

  set selectedRanges(ranges: readonly CellRange[]) {
    const { selection, model } = this.#core.finish();
    for (const { row, col, row2, col2 } of ranges) {
      checkedCell(model, row, col);
      checkedCell(model, row2, col2);
    }
    if (!ranges.length) selection.clear();
    ranges.forEach((range, index) => selection.select(range, { how: index ? 'add' : 'replace', cursor: range }));
  }

  /** The records that have a selected cell, also those that a filter or another page hides. */
  get selectedItems(): T[] {
    return this.#synced.selection.cells.items();
  }

  set selectedItems(items: readonly T[] | null | undefined) {
    const core = this.#core;
    core.finish().selection.assign(items ?? []);
    // A template sets its properties in any order, so the data or the mode may be yet to come.
    core.wantedItems = items?.length ? items : undefined;
    this.requestUpdate();
  }

  /** Selects one cell, or its row in a row mode, makes its record the view's current item, and scrolls to it. */
  select(row: number, col: ColumnReference = 0): void {
    const cursor = checkedCell(this.#core.finish().model, row, col);
    if (this.#core.selection.select(rangeBetween(cursor), { cursor })) this.#core.show(cursor, false);
  }

  /** Selects all the rows shown, where the selection mode allows. */
  selectAll(): void {
    this.#core.finish().selection.selectAll();
  }

  clearSelection(): void {
    this.#synced.selection.clear();
  }

  /** The selection as tab-separated text, as copying gives it. */
  getSelectionText(): string {
    return selectionText(this.#synced);
  }

  /** Scrolls a row, and a column if one is given, into sight. Called with no row, it is the method of any element. */
  override scrollIntoView(row?: number | boolean | ScrollIntoViewOptions, col?: ColumnReference): void {
    if (typeof row !== 'number') return super.scrollIntoView(row);
    const cell = checkedCell(this.#core.finish().model, row, col ?? 0);
    this.#core.show(col === undefined ? { row, col: -1 } : cell, !!this.#drawn.surface.scroller.port.outer);
  }

  /** The element that shows a cell, or null while it is not drawn. Row -1 is the column headers. */
  getCellElement(row: number, col: ColumnReference): HTMLElement | null {
    const index = typeof col === 'string' ? (this.getColumn(col)?.index ?? -1) : col;
    if (typeof col === 'string' && index < 0) return null;
    return this.#drawn.surface.rowView(row)?.cellAt(index)?.element ?? null;
  }

  /** A cell's value or, if `formatted`, its text. */
  getCellData(row: number, col: ColumnReference, formatted = false): unknown {
    const { item } = this.getRow(row);
    const column = checkedColumn(this.#synced.model, col);
    if (item === undefined) return formatted ? '' : undefined;
    return formatted ? column.getText(item) : column.getValue(item);
  }

  getRow(row: number): GridRow<T> {
    return checkedRow(this.#synced.model, row);
  }

  /** The column with a name or binding, hidden or not, or at a place. */
  getColumn(col: ColumnReference): Column<T> | undefined {
    return findColumn(this.#synced.model, col);
  }

  /** What is at a point of the window, or null where there is no cell. */
  hitTest(clientX: number, clientY: number): GridHit<T> | null {
    return hitTest(this.#drawn.surface, { clientX, clientY });
  }

  resizeColumn(col: ColumnReference, width: number): void {
    if (!Number.isFinite(width)) throw new RangeError(`A column's width is a number of pixels, not ${width}.`);
    this.#drawn.actions.resize(checkedColumn(this.#synced.model, col), width);
  }

  /** Fits columns to their content: those given, or else all. It judges by the rows in sight and a sample of 2,000. */
  autoSizeColumns(cols?: readonly ColumnReference[]): void {
    this.#drawn.autoSize(
      cols?.map((col) => checkedColumn(this.#synced.model, col)) ?? this.#core.model.columns.visible,
    );
  }

  /** Gives a column the place that the column `to` has now. */
  moveColumn(col: ColumnReference, to: ColumnReference): void {
    this.#synced.actions.move(checkedColumn(this.#synced.model, col), checkedColumn(this.#synced.model, to).index);
  }

  /** Draws the grid again, after a change that it cannot see: to a column's object, a map, or what a callback gives. */
  invalidate(): void {
    this.#core.model.columns.forgetMaps();
    this.#core.model.invalidate();
  }

  /** Plugs a feature in. Returns a function that takes it out again. */
  addExtension(extension: GridExtension<T>): () => void {
    return this.#core.model.extensions.add(extension);
  }

  /** Focuses the cell that the cursor is on. */
  override focus(options?: FocusOptions): void {
    const core = this.#drawn;
    core.surface.focus.place(true, options);
    if (!options?.preventScroll) core.show(core.selection.cursor);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    listenToCopy(this.#core, this.#connection.signal);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#pointer?.drags.cancel();
    this.#core.release();
  }

  /** Taking in a large array is enough for one task, so the first drawing then gets the next. */
  protected override async scheduleUpdate(): Promise<void> {
    if (!this.hasUpdated && this.view.snapshot.sourceItemCount > 50_000) await new Promise((next) => setTimeout(next));
    await super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#core.selectWantedItems();
    this.#core.sync();
    if (this.#core.model.view.status === 'loading') this.#notice = undefined;
  }

  protected override render(): TemplateResult {
    const { model, surface } = this.#core;
    return html`
      <slot name="top"></slot>
      <div
        class="frame ${model.rows.count && model.lastCol >= 0 ? '' : 'empty'} ${model.headerRows.length ? 'headed' : ''}"
      >
        ${surface.viewport}${surface.page.scrollbar}${renderStatus(model, this.#notice)}
        <div class="unseen" aria-hidden="true">${surface.probe}${surface.fitter.element}</div>
        <div class="unseen" aria-live="polite">${this.#announcement}</div>
      </div>
      <slot name="bottom"></slot>
      <slot></slot>
    `;
  }

  protected override firstUpdated(): void {
    this.upgradeProperties('selection', 'selectedRanges', 'selectedItems');
  }

  protected override updated(): void {
    const { model, surface } = this.#core;
    const { rowHeight, shadowRoot } = this;
    surface.viewport.parentElement?.style.setProperty(
      '--_given-row',
      rowHeight && rowHeight > 0 ? `${rowHeight}px` : null,
    );
    const sheets = model.extensions.all.flatMap((extension) => extension.styles?.styleSheet ?? []);
    if (
      shadowRoot &&
      (sheets.length !== this.#adopted.length || sheets.some((sheet) => !this.#adopted.includes(sheet)))
    ) {
      shadowRoot.adoptedStyleSheets = [
        ...shadowRoot.adoptedStyleSheets.filter((sheet) => !this.#adopted.includes(sheet)),
        ...sheets,
      ];
      this.#adopted = sheets;
    }
    this.#core.refresh();
    this.#lazy?.loadWanted();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await this.#lazy?.loaded;
    } while (this.isUpdatePending);
    return true;
  }

  /** Made on first use, so that the class can be constructed where there is no DOM. */
  get #core(): GridCore<T> {
    if (!this.#parts) {
      this.#parts = new GridCore(this.#createHost());
      this.#pointer = new PointerInput(this.#parts);
      this.#lazy = new LazyParts(this.#parts, this.#pointer.drags);
      listenToKeys(this.#parts);
    }
    return this.#parts;
  }

  get #synced(): GridCore<T> {
    this.#core.sync();
    return this.#core;
  }

  get #drawn(): GridCore<T> {
    this.#core.flush();
    return this.#core;
  }

  #createHost(): GridHost<T> {
    return {
      element: this,
      editEvents: this.editEvents,
      translator: (english) => this.translator(english),
      locale: () => this.locale,
      assignedColumns: () => this.#columns,
      message: (key, values) => this.message(key, values),
      warn: (message) => this.warn(message),
      updateNow: () => this.performUpdate(),
      announce: (text) => {
        this.#announcement = text;
        this.requestUpdate();
      },
      fail: (thrown) => {
        const error = asError(thrown);
        // One faulty callback runs for every cell, on every scroll.
        if (this.#failures.has(error.message) || this.#failures.size >= 100) return;
        this.#failures.add(error.message);
        this.onError(error);
      },
      notify: (thrown) => {
        const notice = (this.#notice = asError(thrown));
        this.onError(notice);
        this.requestUpdate();
        setTimeout(() => {
          if (this.#notice === notice) this.#notice = undefined;
          this.requestUpdate();
        }, NOTICE_MS);
      },
      selectionChanging: (detail) => {
        this.#core.wantedItems = undefined;
        return this.onSelectionChanging(detail);
      },
      selectionChanged: (detail) => this.onSelectionChanged(detail),
      sorting: (detail) => this.onSorting(detail),
      sorted: (detail) => this.onSorted(detail),
      columnResizing: (detail) => this.onColumnResizing(detail),
      columnResized: (detail) => this.onColumnResized(detail),
      columnMoving: (detail) => this.onColumnMoving(detail),
      columnMoved: (detail) => this.onColumnMoved(detail),
      copying: (detail) => this.onCopying(detail),
      copied: (detail) => this.onCopied(detail),
    };
  }
}
