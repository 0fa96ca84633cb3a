import type { Column } from '../columns/column-options.js';
import type { FilterColumnOptions, FilterKind } from './grid-filter-column.js';

const KINDS = ['both', 'values', 'conditions', 'none'];

/** What the filter offers for each column, with mistakes in the page's settings pointed out. */
export class ColumnSettings<T> {
  #all: readonly FilterColumnOptions<T>[] = [];
  #usual: FilterKind = 'both';

  read(
    all: readonly FilterColumnOptions<T>[],
    usual: FilterKind,
    columns: readonly Column<T>[],
    warn: (message: string) => void,
  ): void {
    this.#all = all;
    this.#usual = usual;
    for (const kind of [usual, ...all.map((settings) => settings.kind)]) {
      if (kind && !KINDS.includes(kind)) warn(`kind="${kind}" is not one of ${KINDS.join(', ')}.`);
    }
    for (const { column, dataMap } of all) {
      if (typeof dataMap === 'string') warn(`The data-map for "${column}" is not JSON such as {"true": "Paid"}.`);
      if (columns.length && !columns.some(({ name, binding }) => column && (name === column || binding === column))) {
        warn(`column="${column ?? ''}" is none of the grid's: ${columns.map(({ name }) => name).join(', ')}.`);
      }
    }
  }

  kindOf(column: Column<T>): FilterKind {
    if (column.binding === undefined) return 'none';
    return [this.#of(column)?.kind, this.#usual].find((kind) => kind && KINDS.includes(kind)) ?? 'both';
  }

  mapOf(column: Column<T>): FilterColumnOptions<T>['dataMap'] {
    const map = this.#of(column)?.dataMap;
    return map && typeof map !== 'string' ? map : undefined;
  }

  #of({ name, binding }: Column<T>): FilterColumnOptions<T> | undefined {
    return this.#all.find(({ column }) => column === name) ?? this.#all.find(({ column }) => column === binding);
  }
}
