import type { GridModel } from '../grid-model.js';
import type { GridRow, RowModel } from '../rows/row-model.js';

/** The line on which a new record is entered. */
export class NewLine<T> {
  readonly #model: GridModel<T>;
  #key = Symbol();
  /** The record that took the line's place, and with its key the line's element, whose focus must not be disturbed. */
  #heir?: { readonly key: symbol; item: T };
  #drawnFor = '';

  constructor(model: GridModel<T>) {
    this.#model = model;
  }

  /** Its index, or -1. */
  get row(): number {
    return this.#model.rows.indexOf({ kind: 'new', key: this.#key });
  }

  /** Whether a setting has changed since the rows were worked out. */
  get isStale(): boolean {
    return this.#place !== this.#drawnFor;
  }

  /** An empty view knows of no fields, so its first record gets those of the columns. */
  createItem(): T {
    const { view, snapshot, columns } = this.#model;
    const item = view.createItem();
    for (const { binding, options } of snapshot.sourceItemCount ? [] : columns.all) {
      if (binding === undefined || view.getValue(item, binding) !== undefined) continue;
      if (view.canSetValue(item, binding)) view.setValue(item, binding, options.dataType === 'string' ? '' : null);
    }
    return item;
  }

  /** Adds a record to the view in place of the line. */
  add(item: T): void {
    const { view, host } = this.#model;
    view.addNew(item, { atTop: host.element.newRowAtTop });
    this.#heir = { key: this.#key, item };
    this.#key = Symbol();
  }

  /** At the top, a record that is being added stands for the line. At the bottom, a fresh line follows it. */
  wrap(rows: RowModel<T>): RowModel<T> {
    const model = this.#model;
    const place = (this.#drawnFor = this.#place);
    if (this.#heir?.item !== model.view.currentAddItem) this.#heir = undefined;
    model.pinnedRows = place.startsWith('top') ? 1 : 0;
    if (!place) return rows;
    const heir = this.#heir;
    const line = { kind: 'new', key: this.#key };
    const lineRow = place === 'top' ? 0 : place === 'bottom' ? rows.count : -1;
    const shift = place === 'top' ? 1 : 0;
    const shifted = (row: number): number => (row < 0 ? row : row + shift);
    return {
      count: rows.count + (lineRow < 0 ? 0 : 1),
      at(index) {
        const row = index === lineRow ? line : rows.at(index - shift);
        return heir && 'item' in row && row.item === heir.item ? { ...row, key: heir.key } : row;
      },
      indexOf: (row) => (row.kind === 'new' ? lineRow : shifted(rows.indexOf(row))),
      rowOfItem: (itemIndex) => shifted(rows.rowOfItem(itemIndex)),
      itemsBefore: (index) => rows.itemsBefore(Math.min(rows.count, Math.max(0, index - shift))),
    };
  }

  /** Whether a row shows the record that is being added at the top, where the next line will be too. */
  standsForLine({ item }: GridRow<T>): boolean {
    return this.#drawnFor === 'top-taken' && item === this.#model.view.currentAddItem;
  }

  get #place(): '' | 'bottom' | 'top' | 'top-taken' {
    const { allowAddNew, newRowAtTop, readonly, view } = this.#model.host.element;
    const { snapshot, status, currentAddItem } = view;
    const awaitsData = !snapshot.sourceItemCount && (status === 'loading' || status === 'error');
    if (!allowAddNew || readonly === true || awaitsData || !view.canAddAndRemove) return '';
    if (!newRowAtTop) return 'bottom';
    return currentAddItem !== null && snapshot.itemAt(0) === currentAddItem ? 'top-taken' : 'top';
  }
}
