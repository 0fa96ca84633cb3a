import type { Track } from '../columns/column-layout.js';
import type { Cleanup } from '../grid-extension.js';
import type { GridRow } from '../rows/row-model.js';
import type { CellView } from './cell-view.js';

/** One pooled row element, and what it was last drawn for. */
export class RowView<T> {
  readonly element = document.createElement('div');
  row: GridRow<T>;
  cells: CellView<T>[] = [];
  tracks?: readonly Track<T>[];
  cleanups: Cleanup[] = [];
  /** The painter's `edition` when it was drawn. */
  edition = -1;
  isAutoHeight = false;
  #top?: number;

  constructor(row: GridRow<T>) {
    this.row = row;
    this.element.setAttribute('role', 'row');
  }

  placeAt(top: number): void {
    if (top !== this.#top) this.element.style.top = `${(this.#top = top)}px`;
  }

  /** The cell that covers a column, if it is drawn. */
  cellAt(col: number): CellView<T> | undefined {
    return this.cells.find(({ track }) => track && col >= track.col && col < track.col + track.span);
  }
}
