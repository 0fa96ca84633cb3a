import type { ColumnPin } from './columns/column-options.js';
import { placesFor, runOf, type ColumnRun } from './columns/column-run.js';
import type { ResolvedColumn } from './columns/resolved-column.js';
import type { GridModel } from './grid-model.js';
import type { ColumnState } from './state/state-format.js';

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

  /** Gives a column the place of the visible column `to`. */
  move(column: ResolvedColumn<T>, to: number): boolean {
    const target = this.#model.columns.visible[to];
    if (!target || target === column) return false;
    const run = runOf(column);
    const isGrouped = column.groups.length + target.groups.length > 0;
    const list = this.#model.columns.all.filter((other) => other.index >= 0 || other === column);
    if (isGrouped && !placesFor(run, list).includes(target))
      throw new RangeError(
        `"${column.name}" cannot take the place of "${target.name}": a group's columns stay together.`,
      );
    return this.moveRun(run, target);
  }

  /** Gives a run the place of a column, and that one's pin. */
  moveRun(run: ColumnRun<T>, target: ResolvedColumn<T>): boolean {
    const { host, columns, invalidate } = this.#model;
    const { all } = columns;
    const { pinned } = target;
    const moved = new Set(run.columns);
    const isAfter = all.indexOf(target) > all.indexOf(run.columns[0]);
    const before = all.slice(0, all.indexOf(target) + Number(isAfter));
    let to = before.filter((column) => column.index >= 0 && !moved.has(column)).length;
    const moves = run.columns.map((column) => ({ column, from: column.index, to: column.index < 0 ? to : to++ }));
    const pins = run.columns.filter((column) => column.pinned !== pinned).map((column) => ({ column, pinned }));
    if (!moves.every(host.columnMoving) || !pins.every(host.columnPinning)) return false;
    for (const { column } of pins) column.choose({ pinned });
    columns.move(run, target, isAfter);
    invalidate();
    moves.forEach(host.columnMoved);
    pins.forEach(host.columnPinned);
    return true;
  }

  setHidden(columns: readonly ResolvedColumn<T>[], hidden: boolean): boolean {
    const { host } = this.#model;
    const changing = columns.filter((column) => column.hidden !== hidden);
    return this.#choose(changing, { hidden }, host.columnVisibilityChanging, host.columnVisibilityChanged);
  }

  pin(columns: readonly ResolvedColumn<T>[], pinned: ColumnPin | null): boolean {
    const { host } = this.#model;
    const changing = columns.filter((column) => column.pinned !== pinned);
    return this.#choose(changing, { pinned }, host.columnPinning, host.columnPinned);
  }

  /** Returns whether any column took the choice. */
  #choose<C extends Omit<ColumnState, 'name'>>(
    columns: readonly ResolvedColumn<T>[],
    choice: C,
    ask: (detail: C & { column: ResolvedColumn<T> }) => boolean,
    tell: (detail: C & { column: ResolvedColumn<T> }) => void,
  ): boolean {
    const details = columns.map((column) => ({ column, ...choice })).filter(ask);
    for (const { column } of details) column.choose(choice);
    this.#model.columns.arrange();
    this.#model.invalidate();
    details.forEach(tell);
    return details.length > 0;
  }
}
