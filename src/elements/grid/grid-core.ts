import type { DragHandlers } from '../../ui/drag.js';
import { ColumnActions } from './column-actions.js';
import type { ResolvedColumn } from './columns/resolved-column.js';
import type { EditingPart, TemplatesPart, TransferPart } from './grid-parts.js';
import type { GridHost } from './grid-host.js';
import { GridModel } from './grid-model.js';
import { GridSurface } from './paint/grid-surface.js';
import { PlaceKeeper } from './place-keeper.js';
import type { CellPosition } from './selection/cell-range.js';
import { GridSelection } from './selection/grid-selection.js';
import { StateKeeper } from './state/state-keeper.js';

/** How the features of this family reach the parts of the grid that they stand in. */
export const gridCores = new WeakMap<Element, unknown>();

/** The parts of one grid, and the order in which they are brought up to date. */
export class GridCore<T> {
  readonly host: GridHost<T>;
  readonly model: GridModel<T>;
  readonly selection: GridSelection<T>;
  readonly actions: ColumnActions<T>;
  readonly surface: GridSurface<T>;
  readonly state: StateKeeper<T> = new StateKeeper(this);
  /** These are absent until the grid needs them, and they have loaded. */
  editing?: EditingPart<T>;
  transfer?: TransferPart;
  templates?: TemplatesPart<T>;
  /** Tells whether there is such a group. */
  collapseColumnGroup?: (name: string, collapsed: boolean) => boolean;
  /** Each gives a dragged header one more place to land, by wrapping the drag that it would otherwise have. */
  readonly headerDrops = new Set<
    (column: ResolvedColumn<T>, down: PointerEvent, drag?: DragHandlers) => DragHandlers | undefined
  >();
  /** Code has asked to open or close rows, maybe before there are any. */
  wantsOutline = false;
  /** What the user has typed while the code for editing is on its way. */
  earlyKeys?: KeyboardEvent[];
  #isBusy = false;
  #isDrawn = false;
  #currentMoved = false;
  readonly #place = new PlaceKeeper<T>();
  /** `selectedItems` as last set, until the records and the mode that it was meant for have arrived. */
  wantedItems?: readonly T[];

  constructor(host: GridHost<T>) {
    this.host = host;
    gridCores.set(host.element, this);
    this.model = new GridModel(host);
    this.selection = new GridSelection(this.model);
    this.actions = new ColumnActions(this.model);
    this.surface = new GridSurface(this.model, this.selection, () => this.refresh());
  }

  /** Brings rows, columns and selection up to date. Listeners and hooks may call back into the grid meanwhile. */
  sync(): void {
    this.#exclusively(() => {
      let changed = this.model.sync();
      if (changed && this.state.follow()) this.model.sync();
      this.model.hooks.outline?.follow();
      if (this.model.hooks.outline && this.model.sync()) changed = true;
      if (this.selection.sync(changed)) this.#currentMoved = true;
      if (changed) this.#isDrawn = false;
    });
  }

  /** Has the view finish its work, for code that names rows of the result that it has just asked for. */
  finish(): this {
    const { view } = this.host.element;
    if (!this.#isBusy && view.status === 'updating' && 'itemCount' in view) void view.itemCount;
    this.sync();
    return this;
  }

  selectWantedItems(): void {
    const items = this.wantedItems;
    if (!items) return;
    this.finish().selection.assign(items);
    this.wantedItems = this.model.snapshot.sourceItemCount ? undefined : items;
  }

  refresh(): void {
    this.sync();
    this.#exclusively(() => {
      const { surface, selection } = this;
      this.#place.follow(this.model, surface);
      surface.refresh();
      this.#isDrawn = true;
      // Another element's choice of record must not scroll the whole page from under the user.
      if (this.#currentMoved && !surface.scroller.port.outer) surface.reveal(selection.cursor.row, -1);
      this.#currentMoved = false;
    });
  }

  /** Draws now what would be drawn shortly, for code that reads the result at once. */
  flush(): void {
    const { element } = this.host;
    if (this.#isBusy) return;
    if (element.isUpdatePending && element.isConnected) this.host.updateNow();
    this.sync();
    if (!this.#isDrawn) this.refresh();
  }

  /** Scrolls a cell into sight, in the grid and, where need be, in the page. */
  show({ row, col }: CellPosition, inPage = true): void {
    this.flush();
    this.surface.reveal(row, col);
    const view = inPage ? this.surface.rowView(row) : undefined;
    const target = (this.model.hooks.lines && col >= 0 && view?.cellAt(col)) || view;
    target?.element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  autoSize(columns: readonly ResolvedColumn<T>[]): void {
    this.flush();
    if (!this.surface.isShown) return;
    const inSight = this.surface.rowViews.flatMap(({ row }) =>
      row.kind === 'data' && row.item !== undefined ? [row.item] : [],
    );
    const measure = (some: readonly ResolvedColumn<T>[]): number[] => this.surface.fitter.fit(some, inSight);
    const widths = this.model.hooks.lines?.fit(columns, measure) ?? measure(columns);
    widths.forEach((width, index) => this.actions.resize(columns[index], width));
  }

  release(): void {
    this.model.release();
    this.state.release();
    this.surface.release();
  }

  #exclusively(work: () => void): void {
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      work();
    } finally {
      this.#isBusy = false;
    }
  }
}
