import { clamp } from '../../../ui/scroll/search.js';
import type { GridModel } from '../grid-model.js';
import type { GridRow } from '../rows/row-model.js';
import type { CellPosition } from './cell-range.js';

/** The cell that has the keyboard focus when the grid does. On a record, it is the view's current item. */
export class Cursor<T> implements CellPosition {
  row = 0;
  col = 0;
  /** False until it is put somewhere, and while its record is hidden; it then only marks where the focus would go. */
  isPlaced = false;
  readonly #model: GridModel<T>;
  #columnName?: string;
  /** The row it was put on, when that is no record's. */
  #otherRow?: GridRow<T>;
  #currentKey: unknown = null;

  constructor(model: GridModel<T>) {
    this.#model = model;
  }

  moveTo(cell: CellPosition): void {
    const { row, col } = this.#model.hooks.merges?.homeOf(cell) ?? cell;
    const { view, columns, host } = this.#model;
    const target = this.#model.rowAt(row);
    this.row = row;
    this.col = col;
    this.isPlaced = true;
    this.#columnName = columns.visible[col]?.name;
    this.#otherRow = target.kind === 'data' ? undefined : target;
    host.element.requestUpdate();
    if (target.kind !== 'data' || target.item === undefined) return;
    this.#currentKey = view.keyOf(target.item);
    view.currentItem = target.item;
  }

  /** Makes a record current, wherever it is, or none. */
  moveToItem(item: T | null): void {
    this.#model.view.currentItem = item;
    this.sync(true, false);
  }

  /** Follows its record and column to where they stand now. Returns true if the current item is not the one it knew. */
  sync(modelChanged: boolean, isNewView: boolean): boolean {
    const { view, rows, columns, firstRow, lastRow, lastCol } = this.#model;
    const item = view.currentItem;
    const key = item === null ? null : view.keyOf(item);
    const moved = !Object.is(key, isNewView ? null : this.#currentKey);
    this.#currentKey = key;
    if (moved || isNewView) this.#otherRow = undefined;
    if (!moved && !modelChanged) return false;

    const row = this.#otherRow ?? (item === null ? undefined : { kind: 'data', key, item });
    const footer = this.#model.footerRows.findIndex((other) => other.key === row?.key);
    if (!this.#otherRow || this.row >= 0) {
      const found = footer >= 0 ? rows.count + footer : row ? rows.indexOf(row) : -1;
      this.isPlaced = found >= 0;
      this.row = this.isPlaced ? found : Math.max(0, this.row);
    }
    this.row = clamp(this.row, firstRow, lastRow);
    this.col = clamp(columns.visible.find(({ name }) => name === this.#columnName)?.index ?? this.col, 0, lastCol);
    return moved;
  }
}
