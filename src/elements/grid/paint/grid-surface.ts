import { createPart, setAttribute } from '../../../ui/dom.js';
import { clamp } from '../../../ui/scroll/search.js';
import { VirtualScroller } from '../../../ui/scroll/virtual-scroller.js';
import { SizeWatcher } from '../../../ui/size-watcher.js';
import { ColumnLayout, type Lead } from '../columns/column-layout.js';
import type { GridModel } from '../grid-model.js';
import type { GridRow } from '../rows/row-model.js';
import type { CellPosition } from '../selection/cell-range.js';
import type { GridSelection } from '../selection/grid-selection.js';
import { ColumnFitter } from './column-fitter.js';
import { GridFocus } from './grid-focus.js';
import { PageScrolling } from './page-scrolling.js';
import { RowPainter } from './row-painter.js';
import { RowPool } from './row-pool.js';
import type { RowView } from './row-view.js';

/** Drawing can change row heights or bring scrollbars, which changes what to draw. It settles within this many rounds. */
const MAX_ROUNDS = 4;
/** Rows that turn out lower than the usual one, such as groups among tall records, fill the room a part at a time. */
const MAX_FILLING_ROUNDS = 32;

/** The scrolling part of the grid: measures it, and keeps the rows and columns in sight drawn. */
export class GridSurface<T> {
  readonly viewport = createPart('viewport');
  /** A text one row high, which gives the theme's row height, and changes size with the font. */
  readonly probe = document.createElement('div');
  readonly scroller: VirtualScroller;
  readonly fitter: ColumnFitter<T>;
  readonly focus: GridFocus<T>;
  readonly page: PageScrolling;
  /** The headers and frozen rows, the rows that scroll, and the footers. */
  readonly top: RowPool<T>;
  readonly body: RowPool<T>;
  readonly bottom: RowPool<T>;
  /** How many rows are frozen, which is fewer than asked for when they would leave no room. */
  frozenRows = 0;
  /** The height of the headers and those rows. */
  topHeight = 0;
  isRightToLeft = false;
  isShown = false;
  readonly #model: GridModel<T>;
  readonly #selection: GridSelection<T>;
  readonly #painter: RowPainter<T>;
  readonly #canvas = document.createElement('div');
  readonly #frameSizes: SizeWatcher;
  readonly #rowSizes: SizeWatcher;
  #wrappingCols: readonly number[] = [];
  #growingCount = 0;
  #extent = -1;
  /** The browser forgets a scroll position when an element is moved in the DOM. */
  #lastScrolled = 0;
  #revealWhenShown?: [row: number, col: number];

  /** `refresh` brings the whole grid up to date, this included. */
  constructor(model: GridModel<T>, selection: GridSelection<T>, refresh: () => void) {
    const painter = new RowPainter(model, selection, new ColumnLayout());
    const { viewport, probe } = this;
    this.#model = model;
    this.#selection = selection;
    this.#painter = painter;
    this.top = new RowPool('top', painter);
    this.body = new RowPool('body', painter);
    this.bottom = new RowPool('bottom', painter);
    this.fitter = new ColumnFitter(model);
    this.focus = new GridFocus(this, selection.cursor);
    this.scroller = new VirtualScroller(viewport, {
      scrolled: () => this.#draw(),
      rested: () => this.#settle(),
      resized: refresh,
    });
    this.page = new PageScrolling(viewport, this.top.element, this.scroller.port);
    this.#frameSizes = new SizeWatcher(refresh);
    this.#rowSizes = new SizeWatcher(refresh);
    probe.className = 'probe';
    probe.textContent = '0123456789';
    viewport.tabIndex = -1;
    this.#canvas.className = 'canvas';
    this.#canvas.append(this.top.element, this.body.element, this.bottom.element);
    viewport.append(this.#canvas);
  }

  get layout(): ColumnLayout<T> {
    return this.#painter.layout;
  }

  set layout(layout: ColumnLayout<T>) {
    this.#painter.layout = layout;
  }

  /** How far the columns are scrolled from their start. */
  get scrolled(): number {
    return Math.max(0, this.viewport.scrollLeft * (this.isRightToLeft ? -1 : 1));
  }

  set scrolled(distance: number) {
    this.viewport.scrollLeft = this.isRightToLeft ? -distance : distance;
  }

  /** Those that stay in place come first, as they cover the others. */
  get rowViews(): RowView<T>[] {
    return [...this.top.views, ...this.bottom.views, ...this.body.views];
  }

  /** The column at a distance from the start of a row, or the nearest one. */
  columnAt(view: RowView<T> | undefined, x: number, clientY: number): number {
    return (view && this.#model.hooks.lines?.columnIn(view, x, clientY)) ?? this.layout.columnAt(x);
  }

  rowView(row: number): RowView<T> | undefined {
    return this.rowViews.find((view) => view.row.index === row);
  }

  /** Measures and draws everything anew. */
  refresh(): void {
    const { viewport, scroller } = this;
    const wasShown = this.isShown;
    this.isShown = viewport.getClientRects().length > 0;
    if (this.isShown) {
      const hadFocus = this.focus.isInside;
      scroller.catchUp();
      this.#describe();
      this.#measure();
      // Before the rows are written, since reading a size after that would lay them out in this task.
      this.#watchFrame();
      if (!wasShown && this.#lastScrolled) this.scrolled = this.#lastScrolled;
      if (scroller.isResting) this.#settle(hadFocus);
      else this.#draw(hadFocus);
      if (this.#revealWhenShown) this.reveal(...this.#revealWhenShown);
      this.#revealWhenShown = undefined;
    } else {
      scroller.detach();
      if (viewport.isConnected) this.#watchFrame();
    }
  }

  /** Scrolls as little as shows a cell. A negative `row` or `col` leaves that direction alone. */
  reveal(row: number, col: number): void {
    const { scroller, layout } = this;
    if (!this.isShown) {
      this.#revealWhenShown = [row, col];
      return;
    }
    scroller.catchUp();
    const scrolled = layout.scrollToShow(col, this.scrolled);
    if (scrolled !== this.scrolled) this.scrolled = scrolled;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const before = scroller.position.top;
      if (row >= this.frozenRows && row < this.#model.rows.count) this.#revealInBody(row, col);
      const moved = scroller.position.top !== before;
      if (moved) scroller.placeThumb();
      this.#draw();
      if (!moved) break;
    }
    this.#sortRows();
  }

  /** Lets go of everything outside the grid. */
  release(): void {
    this.isShown = false;
    this.scroller.detach();
    this.#frameSizes.stop();
    this.#rowSizes.stop();
    for (const view of this.rowViews) this.#painter.release(view);
  }

  /** The cells that stay drawn wherever they are. The first is the likeliest to hold the focus. */
  get #keptCells(): CellPosition[] {
    const { hooks } = this.#model;
    const focused = hooks.focusedContent?.() ?? hooks.focusedCell?.();
    return focused ? [focused, this.#selection.cursor] : [this.#selection.cursor];
  }

  /** Of a record that is too tall to be seen whole, it shows the line that the cell is on. */
  #revealInBody(row: number, col: number): void {
    const { position } = this.scroller;
    const cell = this.#model.hooks.lines && this.rowView(row)?.cellAt(Math.max(0, col))?.element;
    const cover = this.#model.hooks.outline?.coverOf(row);
    position.reveal(row - this.frozenRows);
    if (cover) position.moveTo(Math.min(position.top, position.heights.topOf(row - this.frozenRows) - cover));
    if (!cell) return;
    const top = position.heights.topOf(row - this.frozenRows) + cell.offsetTop;
    position.moveTo(Math.max(position.top, top + Math.min(0, cell.offsetHeight - position.size)));
  }

  #watchFrame(): void {
    const { viewport, probe, scroller, top, bottom } = this;
    this.#frameSizes.watch([viewport, probe, scroller.port.outer ?? viewport, top.element, bottom.element]);
  }

  #describe(): void {
    const { viewport } = this;
    const { host, extensions, view, firstRow, lastRow } = this.#model;
    const { label, ariaLabel } = host.element;
    const hasCells = lastRow >= firstRow && this.#model.lastCol >= 0;
    const role = extensions.all.find((extension) => extension.role)?.role ?? 'grid';
    // A grid must hold rows.
    const whenGrid = <V>(value: V): V | undefined => (hasCells ? value : undefined);
    setAttribute(viewport, 'role', hasCells ? role : 'group');
    setAttribute(viewport, 'aria-label', label || ariaLabel || host.message('grid'));
    setAttribute(viewport, 'aria-rowcount', whenGrid(lastRow - firstRow + 1));
    setAttribute(viewport, 'aria-multiselectable', whenGrid(this.#selection.rules.extends));
    setAttribute(viewport, 'aria-readonly', whenGrid(host.element.readonly === true || undefined));
    setAttribute(viewport, 'aria-busy', view.status === 'loading' || undefined);
  }

  #measure(): void {
    const { viewport, probe, scroller, layout } = this;
    const { position } = scroller;
    const model = this.#model;
    const { frozenRows, autoRowHeights, rowHeight: fixedHeight, selectionCheckboxes } = model.host.element;
    const columns = model.columns.visible;
    const count = columns.length ? model.rows.count : 0;
    const rowHeight = (probe.offsetHeight || 1) * (model.hooks.lines?.lineCount ?? 1);
    const metrics = (this.#painter.cells.metrics = this.fitter.readMetrics());
    const leads: Lead[] = [];
    const digits = Math.max(2, String(model.snapshot.sourceItemCount).length);
    if (columns.length && model.hasRowHeaders)
      leads.push({ kind: 'row-header', width: Math.ceil(digits * metrics.digit * 0.86) + 20 });
    for (const { lead } of model.extensions.all)
      if (lead && columns.length) leads.push({ kind: lead.name, width: lead.width });
    if (columns.length && selectionCheckboxes && this.#selection.rules.selects)
      leads.push({ kind: 'checkbox', width: 40 });
    this.isRightToLeft = getComputedStyle(viewport).direction === 'rtl';
    const growing = model.hooks.templates?.prepare() ?? [];
    this.fitter.size(columns, metrics);
    setAttribute(viewport, 'aria-colcount', viewport.role === 'group' ? undefined : leads.length + columns.length);

    const wrapping = columns.filter(({ options }) => options.wordWrap).map(({ index }) => index);
    const autoHeights = autoRowHeights || (wrapping.length > 0 && !fixedHeight);
    const changesKind = autoHeights !== this.#painter.autoHeights || growing.length !== this.#growingCount;
    this.#growingCount = growing.length;
    this.#painter.autoHeights = autoHeights;
    // These decide the heights of rows, which must not change with sideways scrolling.
    this.#wrappingCols = autoHeights ? [...wrapping, ...growing] : growing;

    let frozen = clamp((Math.floor(frozenRows) || 0) + model.pinnedRows, 0, count);
    // Until its height is known the grid may be of any, but no more rows can stay in sight than fill the window.
    frozen = Math.min(frozen, Math.floor(innerHeight / rowHeight));
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { heights } = position;
      this.frozenRows = frozen;
      model.hooks.expectHeights?.(count - frozen, rowHeight);
      // Heights measured for other rows are still as good a guess as any, and rows are measured again when drawn.
      if (changesKind || heights.count !== count - frozen || heights.usual !== rowHeight)
        position.reset(count - frozen, rowHeight);
      this.#setExtent();
      const width = viewport.clientWidth;
      const scrollbarWidth = viewport.offsetWidth - width;
      layout.arrange(columns, leads, model.columns.startCount, width);
      this.#canvas.style.width = `${layout.totalWidth}px`;
      viewport.style.containIntrinsicInlineSize = `${layout.naturalWidth + scrollbarWidth}px`;
      this.#painter.invalidate();
      this.#drawFixedRows();
      this.topHeight = this.top.element.offsetHeight;
      const size = scroller.measure(this.topHeight + this.bottom.element.offsetHeight);
      this.page.update(layout.totalWidth);
      const missing = frozen < count ? Math.ceil((rowHeight - size) / rowHeight) : Math.ceil(-size / rowHeight);
      if (missing > 0 && frozen) frozen = Math.max(0, frozen - missing);
      else if (viewport.clientWidth === width) break;
    }
    scroller.restore();
  }

  /** Returns whether the height of the scroll area changed. */
  #setExtent(): boolean {
    const { extent } = this.scroller.position;
    if (extent === this.#extent) return false;
    this.body.element.style.height = `${(this.#extent = extent)}px`;
    return true;
  }

  #rowsBetween(start: number, end: number): GridRow<T>[] {
    const rows: GridRow<T>[] = [];
    for (let index = start; index < end; index++) rows.push(this.#model.rowAt(index));
    return rows;
  }

  #drawFixedRows(): void {
    const { rows, firstRow, lastRow } = this.#model;
    const { scrolled } = this;
    if (this.isShown && this.scroller.isAttached) this.#lastScrolled = scrolled;
    this.viewport.classList.toggle('past-start', scrolled >= 1);
    this.viewport.classList.toggle('before-end', scrolled <= this.layout.overflow - 1);
    const kept = [...this.#keptCells.map(({ col }) => col), ...this.#wrappingCols];
    this.#painter.showColumns(this.layout.columnsInSight(scrolled, kept));
    this.top.show(this.#rowsBetween(firstRow, this.frozenRows));
    this.bottom.show(this.#rowsBetween(rows.count, lastRow + 1));
  }

  #draw(hadFocus = this.focus.isInside): void {
    // The rows must be those of the view's snapshot, which selections are kept against.
    if (!this.isShown || this.#model.snapshot !== this.#model.view.snapshot) return;
    const { scroller } = this;
    this.page.follow();
    this.#drawFixedRows();
    for (let round = 0; round < MAX_FILLING_ROUNDS; round++) {
      this.#drawBody();
      if (!this.#measureRows()) break;
      if (this.#setExtent() && (scroller.isResting || scroller.position.isNearAnEnd)) scroller.placeThumb();
    }
    this.#placeRows();
    this.#model.extensions.fold(undefined, (extension) => void extension.drawn?.());
    this.focus.place(hadFocus);
  }

  #drawBody(): void {
    const { frozenRows, scroller } = this;
    const [start, end] = scroller.range;
    const rows = this.#rowsBetween(start + frozenRows, end + frozenRows);
    // The cursor's row stays drawn wherever it is, so that scrolling never takes the focus away.
    const sticky = this.#model.hooks.outline?.rowsAbove(start + frozenRows) ?? [];
    for (const row of [...this.#keptCells.map((cell) => cell.row), ...sticky]) {
      const isInBody = row >= frozenRows && row - frozenRows < scroller.position.heights.count;
      if (isInBody && !rows.some(({ index }) => index === row)) rows.push(this.#model.rowAt(row));
    }
    this.body.show(rows.sort((a, b) => a.index - b.index));
  }

  /** Returns whether any height changed. */
  #measureRows(): boolean {
    const { heights } = this.scroller.position;
    const { lines } = this.#model.hooks;
    const measured: HTMLElement[] = [];
    let changed = false;
    for (const { row, element, isAutoHeight } of this.body.views) {
      if (isAutoHeight) measured.push(element);
      const height = lines ? (heights.usual * lines.linesOf(row)) / lines.lineCount : heights.usual;
      if (heights.set(row.index - this.frozenRows, isAutoHeight ? element.offsetHeight : height)) changed = true;
    }
    this.#rowSizes.watch(measured);
    return changed;
  }

  #placeRows(): void {
    const { shift, position } = this.scroller;
    for (const view of this.body.views) {
      const index = view.row.index - this.frozenRows;
      // The cursor's row may truly be further off than the scroll area reaches.
      view.placeAt(clamp(position.heights.topOf(index) - shift, -position.heights.heightOf(index), this.#extent));
    }
  }

  #settle(hadFocus = this.focus.isInside): void {
    this.scroller.placeThumb();
    this.#draw(hadFocus);
    this.#sortRows();
  }

  #sortRows(): void {
    const focused = this.rowView(this.#keptCells[0].row);
    for (const pool of [this.top, this.body, this.bottom]) pool.sort(focused);
  }
}
