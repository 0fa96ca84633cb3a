import { arrangeChildren, setAttribute } from '../../../ui/dom.js';
import type { ColumnLayout, Track } from '../columns/column-layout.js';
import type { GridModel } from '../grid-model.js';
import type { GridRow } from '../rows/row-model.js';
import type { GridSelection } from '../selection/grid-selection.js';
import { CellPainter } from './cell-painter.js';
import { CellView } from './cell-view.js';
import type { RowView } from './row-view.js';

const identityOf = <T>(track: Track<T> | undefined): string | undefined =>
  typeof track?.source === 'object' ? `:${track.source.name}` : track?.source;

const isExposed = <T>(cell: CellView<T>): boolean => cell.isExposed;

/** Draws a row into a pooled element, unless that already shows it. */
export class RowPainter<T> {
  /** Every row is as tall as its content. */
  autoHeights = false;
  layout: ColumnLayout<T>;
  readonly cells: CellPainter<T>;
  readonly #model: GridModel<T>;
  readonly #selection: GridSelection<T>;
  /** Counts the changes that put every drawn row out of date. */
  #edition = 0;
  #cols: readonly number[] = [];
  #tracks?: readonly Track<T>[];

  constructor(model: GridModel<T>, selection: GridSelection<T>, layout: ColumnLayout<T>) {
    this.#model = model;
    this.#selection = selection;
    this.layout = layout;
    this.cells = new CellPainter(model, selection);
  }

  invalidate(): void {
    this.#edition++;
    this.#tracks = undefined;
  }

  showColumns(cols: readonly number[]): void {
    if (cols.length === this.#cols.length && cols.every((col, index) => col === this.#cols[index])) return;
    this.#cols = cols;
    this.invalidate();
  }

  paint(view: RowView<T>, row: GridRow<T>): void {
    if (view.edition === this.#edition && view.row.index === row.index && view.row.item === row.item) return;
    const model = this.#model;
    const { layout } = this;
    view.edition = this.#edition;
    if (row.key !== view.row.key && view.cells.some(isExposed)) this.#dropCells(view);
    view.row = row;
    const tracks =
      model.hooks.lines?.tracksOf(row, this.#cols) ??
      (model.extensions.all.some((extension) => extension.spanAt)
        ? layout.tracksFor(this.#cols, (col) => model.spanAt(row, col))
        : (this.#tracks ??= layout.tracksFor(this.#cols)));
    if (tracks !== view.tracks) this.#fitCells(view, tracks);
    this.#describe(view);
    for (let index = 0; index < tracks.length; index++) this.cells.paint(view.cells[index], row, tracks[index]);
  }

  release(view: RowView<T>): void {
    view.edition = -1;
    this.cells.cleanUp(view.cleanups);
    for (const cell of view.cells) this.cells.cleanUp(cell.cleanups);
  }

  /** Lets go of all that a row holds, as it is about to be dropped. */
  drop(view: RowView<T>): void {
    this.cells.cleanUp(view.cleanups);
    for (const cell of view.cells) this.cells.drop(cell);
  }

  #dropCells(view: RowView<T>): void {
    for (const cell of view.cells) {
      this.cells.drop(cell);
      cell.element.remove();
    }
    view.cells = [];
    view.tracks = undefined;
  }

  #describe(view: RowView<T>): void {
    const { element, row } = view;
    const { kind, index, item } = row;
    const { host, headerRows, extensions, hooks, view: data } = this.#model;
    const { rules } = this.#selection;
    const { alternatingRows, rowClass } = host.element;
    const isSelected = index >= 0 && this.#selection.has(row);
    view.isAutoHeight = row.autoHeight ?? ((this.autoHeights && index >= 0) || !!hooks.templates?.growsRow(row));
    let look = index < 0 ? 'header-row' : index < this.#model.rows.count ? 'row' : 'footer-row';
    if (alternatingRows && kind === 'data' && (row.itemIndex ?? index) % 2) look += ' alternate';
    if (isSelected) look += ' selected';
    if (view.isAutoHeight) look += ' auto-height';
    let parts = kind === 'data' || kind === 'header' ? look : `${look} ${kind}`;
    if (item !== undefined && item === data.currentItem) parts += ' current';

    this.cells.cleanUp(view.cleanups);
    try {
      const names = kind === 'data' && item !== undefined && rowClass?.(item, row);
      if (names) parts += ` ${names}`;
    } catch (error) {
      host.fail(error);
    }
    setAttribute(element, 'class', look);
    setAttribute(element, 'part', parts);
    setAttribute(element, 'aria-rowindex', headerRows.length + index + 1);
    setAttribute(element, 'aria-selected', rules.wholeRows && index >= 0 ? isSelected : undefined);
    extensions.fold(view.cleanups, (extension, cleanups) => {
      const cleanup = extension.paintRow?.(element, row);
      if (cleanup) cleanups.push(cleanup);
      return cleanups;
    });
  }

  /** Gives each track a cell. A column keeps the element that it has, so the focused cell is never recycled. */
  #fitCells(view: RowView<T>, tracks: readonly Track<T>[]): void {
    const unused = new Map(view.cells.map((cell) => [identityOf(cell.track), cell]));
    const kept = tracks.map((track) => {
      const cell = unused.get(identityOf(track));
      unused.delete(identityOf(track));
      return cell;
    });
    const spare = [...unused.values()].filter((cell) => typeof cell.track?.source === 'object' && !cell.isExposed);
    view.tracks = tracks;
    const cells = tracks.map((track, index) => {
      const role = view.row.index < 0 ? 'columnheader' : track.source === 'row-header' ? 'rowheader' : 'gridcell';
      const cell = kept[index] ?? (track.col < 0 ? undefined : spare.pop()) ?? new CellView<T>(role);
      cell.place(track, this.layout.leads.length);
      return cell;
    });
    for (const cell of unused.values()) {
      if (cells.includes(cell)) continue;
      this.cells.drop(cell);
      cell.element.remove();
    }
    view.cells = cells;
    const elements = cells.map(({ element }) => element);
    arrangeChildren(
      view.element,
      elements,
      elements.find((element) => element.hasAttribute('tabindex')),
    );
  }
}
