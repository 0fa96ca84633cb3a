import type { ResolvedColumn } from './columns/resolved-column.js';
import type { GridModel } from './grid-model.js';

/** What can be done to a column by mouse, touch, keys or code, each with its events. */
export class ColumnActions<T> {
  readonly #model: GridModel<T>;

  constructor(model: GridModel<T>) {
    this.#model = model;
  }

  /** Goes from ascending to descending to unsorted. With `keepOthers`, the column is one level of the sort. */
  cycleSort(column: ResolvedColumn<T>, keepOthers: boolean): void {
    const now = this.#model.view.sortDescriptions.find((sort) => sort.binding === column.binding);
    this.sort(column, !now ? 'ascending' : now.descending ? undefined : 'descending', keepOthers);
  }

  /** With no direction, it takes the column's sort away. */
  sort(column: ResolvedColumn<T>, direction: 'ascending' | 'descending' | undefined, keepOthers = false): void {
    const { view, host } = this.#model;
    const { binding, header } = column;
    const descending = direction === 'descending';
    if (binding === undefined) return;
    const sorts = view.sortDescriptions;
    const level = sorts.findIndex((sort) => sort.binding === binding);
    const next = direction ? [descending ? { binding, descending } : { binding }] : [];
    const sortDescriptions = keepOthers ? sorts.toSpliced(level < 0 ? sorts.length : level, 1, ...next) : next;
    if (!host.sorting({ column, sortDescriptions })) return;
    view.sortDescriptions = sortDescriptions;
    host.element.requestUpdate();
    void host.element.updateComplete.then(() => {
      if (view.error) return;
      host.announce(
        host.message(descending ? 'sortedDescending' : direction ? 'sortedAscending' : 'sortRemoved', {
          column: header,
        }),
      );
      host.sorted({ column, sortDescriptions });
    });
  }

  /** Shows a width without the closing event, as a drag does on its way. Returns whether the width changed. */
  tryWidth(column: ResolvedColumn<T>, wanted: number): boolean {
    const { host } = this.#model;
    const width = column.limit(wanted);
    if (width === (column.fixedWidth ?? column.width) || !host.columnResizing({ column, width })) return false;
    column.memory.resized = { width, over: column.options.width };
    host.element.requestUpdate();
    return true;
  }

  resize(column: ResolvedColumn<T>, width: number): void {
    if (this.tryWidth(column, width)) this.resized(column);
  }

  resized(column: ResolvedColumn<T>): void {
    column.width = column.fixedWidth ?? column.width;
    this.#model.host.columnResized({ column, width: column.width });
  }

  move(column: ResolvedColumn<T>, to: number): boolean {
    const { host, columns } = this.#model;
    const detail = { column, from: column.index, to };
    const target = columns.visible[to];
    if (!target || target === column || !host.columnMoving(detail)) return false;
    columns.move(column, target);
    this.#model.invalidate();
    host.columnMoved(detail);
    return true;
  }
}
