import { containsFocus } from '../../../ui/contains-focus.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { canEdit } from '../entry/cell-rules.js';
import type { GridCore } from '../grid-core.js';
import type { CellView } from '../paint/cell-view.js';
import { canSort } from '../paint/header-content.js';
import type { RowView } from '../paint/row-view.js';
import type { GridRow } from '../rows/row-model.js';
import type { CellPosition } from '../selection/cell-range.js';
import { focusFirst } from './focus-first.js';

/** Leads the keyboard into and out of the controls that templates and `qd-format-item` put in cells. */
class CellControls<T> {
  readonly #core: GridCore<T>;
  #entered?: { readonly view: RowView<T>; readonly cell: CellView<T> };
  /** A drawing may renew the focused control and focus its heir, which is no move of the user's. */
  #isDrawing = false;

  constructor(core: GridCore<T>) {
    const { model, surface } = core;
    this.#core = core;
    model.hooks.focusedCell = () => this.#focusedCell();
    model.extensions.add({
      keydown: (event, row, { index }) => this.#keydown(event, row, model.columns.visible[index]),
    });
    surface.viewport.addEventListener('focusin', (event) => this.#focusin(event));
  }

  get #holdsFocus(): boolean {
    const { surface, editing } = this.#core;
    const cell = this.#entered?.cell;
    return !!cell && !surface.focus.isInside && !editing?.isEditingCell && containsFocus(cell.element);
  }

  #focusin(event: FocusEvent): void {
    const { surface, selection, editing } = this.#core;
    const path = event.composedPath();
    const view = surface.rowViews.find(({ element }) => path.includes(element));
    const cell = view?.cells.find(({ element }) => path.includes(element));
    this.#entered = undefined;
    if (!view || !cell?.track || !(cell.template || cell.isExposed) || surface.focus.isInside) return;
    if (editing?.isEditingCell || view.row.ownsInput) return;
    if (path[0] === cell.template?.slot) return surface.focus.place(true);
    this.#entered = { view, cell };
    if (this.#isDrawing) return;
    // The tab stop goes along, so that Tab leaves the grid from here and Escape comes out here.
    const { cursor } = selection;
    const { col } = cell.track;
    if (cursor.row !== view.row.index || (col >= 0 && view.cellAt(cursor.col) !== cell))
      cursor.moveTo({ row: view.row.index, col: col < 0 ? cursor.col : col });
  }

  #focusedCell(): CellPosition | undefined {
    if (!this.#entered || !this.#holdsFocus) return undefined;
    const { model, surface, host } = this.#core;
    const { view, cell } = this.#entered;
    // The drawing that asks may take the content away, and the focus must then not fall to the page.
    this.#isDrawing = true;
    queueMicrotask(() => {
      this.#isDrawing = false;
      const { activeElement, body } = host.element.ownerDocument;
      if (activeElement === body) surface.focus.place(true);
    });
    const { row } = view;
    const source = cell.track?.source;
    const column = model.columns.visible.find(({ name }) => typeof source === 'object' && name === source.name);
    const isInPlace = row.index < 0 || (row.index <= model.lastRow && model.rowAt(row.index).key === row.key);
    return { row: isInPlace ? row.index : model.rows.indexOf(row), col: column?.index ?? 0 };
  }

  #keydown(event: KeyboardEvent, row: GridRow<T>, column: ResolvedColumn<T>): boolean {
    const { key, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || this.#core.editing?.isEditingCell) return false;
    const isTaken = this.#holdsFocus
      ? this.#leave(event)
      : (key === 'F2' || (key === 'Enter' && !shiftKey)) && this.#enter(event, row, column);
    if (isTaken) event.preventDefault();
    return isTaken;
  }

  #enter({ key, shiftKey }: KeyboardEvent, row: GridRow<T>, column: ResolvedColumn<T>): boolean {
    const { model, surface, host, selection } = this.#core;
    if (!surface.focus.isInside) return false;
    const hasOwnUse =
      row.kind === 'header'
        ? key === 'Enter' && canSort(host, column)
        : row.kind === 'new' ||
          (row.kind === 'data' && row.item !== undefined && canEdit(model, row, column, row.item));
    if (hasOwnUse && !shiftKey) return false;
    const view = surface.rowView(row.index);
    // The cursor never stands on a row header, so its controls are reached from the cells beside it.
    const rowHeader = shiftKey ? view?.cells.find(({ track }) => track?.source === 'row-header') : undefined;
    const cells = [view?.cellAt(column.index), rowHeader];
    if (!cells.some((cell) => cell && (cell.template || cell.isExposed) && focusFirst(cell.element))) return false;
    this.#core.show(selection.cursor);
    return true;
  }

  #leave({ key }: KeyboardEvent): boolean {
    const { surface, selection } = this.#core;
    if (key !== 'Escape' && key !== 'F2') return false;
    surface.focus.place(true);
    this.#core.show(selection.cursor);
    return true;
  }
}

export function installCellControls<T>(core: GridCore<T>): void {
  if (!core.model.hooks.focusedCell) new CellControls(core);
}
