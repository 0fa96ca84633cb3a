import type { Snapshot, View } from '../../engine/data/view.js';
import { ConfigChildren } from '../../ui/config-children.js';
import { ConfigElement } from '../../ui/config-element.js';
import { clamp } from '../../ui/scroll/search.js';
import { showTable } from '../../ui/shown-tables.js';
import { flatten } from './columns/column-groups.js';
import type { ColumnDefinition, ColumnOptions } from './columns/column-options.js';
import { ColumnSet } from './columns/column-set.js';
import { entriesOf } from './columns/data-map.js';
import type { GroupPath } from './columns/resolved-column.js';
import { SortKeys } from './columns/sort-keys.js';
import { ExtensionSet } from './extension-set.js';
import { GridColumn } from './grid-column.js';
import type { ColumnSpan } from './grid-extension.js';
import type { GridHost } from './grid-host.js';
import type { PaintHooks } from './paint/paint-hooks.js';
import { recordRows, type GridRow, type RowDescription, type RowModel } from './rows/row-model.js';

const HEADER_ROW = { kind: 'header', key: Symbol() };
const HEADERS = ['none', 'column', 'row', 'all'];

const isDefinition = <T>(child: Element): child is Element & ColumnDefinition<T> =>
  child instanceof GridColumn || (child instanceof ConfigElement && 'columns' in child);

/** The columns and column groups among an element's children. */
export const definitionsIn = <T>(children: readonly Element[]): ColumnDefinition<T>[] =>
  children.filter(isDefinition<T>);

/** The grid's rows and columns, worked out from its settings, its children, its extensions and the view's snapshot. */
export class GridModel<T> {
  readonly host: GridHost<T>;
  readonly columns = new ColumnSet<T>();
  readonly extensions: ExtensionSet<T>;
  readonly hooks: PaintHooks<T> = {};
  /** These are set by the first `sync`, which comes before any other use. */
  view!: View<T>;
  snapshot!: Snapshot<T>;
  rows!: RowModel<T>;
  headerRows: readonly RowDescription<T>[] = [];
  footerRows: readonly RowDescription<T>[] = [];
  /** Rows that stay at the top besides those that the page freezes: the line for a new record. */
  pinnedRows = 0;
  readonly #children: ConfigChildren;
  readonly #sortKeys = new SortKeys<T>();
  #generated?: { readonly fields: unknown; readonly columns: readonly ColumnOptions<T>[] };
  #inputs: readonly unknown[] = [];
  #stale = true;

  constructor(host: GridHost<T>) {
    this.host = host;
    this.extensions = new ExtensionSet(host, this.invalidate);
    this.#children = new ConfigChildren(host.element, this.invalidate, host.warn);
  }

  get hasRowHeaders(): boolean {
    return ['row', 'all'].includes(this.host.element.headersVisibility);
  }

  /** The first and last row that the focus can be on, headers and footers included. */
  get firstRow(): number {
    return 0 - this.headerRows.length;
  }

  get lastRow(): number {
    return this.rows.count + this.footerRows.length - 1;
  }

  get lastCol(): number {
    return this.columns.visible.length - 1;
  }

  readonly invalidate = (): void => {
    this.#stale = true;
    this.host.element.requestUpdate();
  };

  /** Brings rows and columns up to date, and tells whether it had to. */
  sync(): boolean {
    const { host, extensions } = this;
    const { view, headersVisibility, frozenColumns, isConnected } = host.element;
    const { snapshot } = view;
    const locale = host.locale() ?? view.locale;
    const assigned = host.assignedColumns();
    const inputs = [view, snapshot, locale, assigned, frozenColumns, headersVisibility];
    if (!this.#stale && inputs.every((input, index) => input === this.#inputs[index])) return false;

    const children = this.#children.read();
    extensions.followChildren(children);
    this.#stale = false;
    this.#inputs = inputs;
    this.view = view;
    this.snapshot = snapshot;
    if (!HEADERS.includes(headersVisibility)) {
      host.warn(`headers-visibility="${headersVisibility}" is not one of ${HEADERS.join(', ')}.`);
    }

    const declared = assigned?.length ? assigned : definitionsIn<T>(children);
    const paths = new Map<unknown, GroupPath<T>>();
    const definitions = declared.length || assigned ? flatten(declared, paths, host.warn) : this.#generateColumns();
    if (declared.length && this.#generated) {
      // A state that came before the page's columns was meant for those.
      if (this.columns.restored.length) this.columns.restore(this.columns.restored);
      this.#generated = undefined;
    }
    // Where records take several lines, it is groups that are counted.
    this.columns.frozen = this.hooks.lines ? 0 : frozenColumns;
    this.columns.resolve(
      extensions.fold(definitions, (extension, columns) => extension.columns?.(columns)),
      paths,
      { view, locale, warn: host.warn },
    );
    if (isConnected) {
      this.#sortKeys.lend(view, this.columns.all);
      showTable(host.element, { view, columns: this.columns.all, entriesOf });
    }

    const addRows = (hook: 'headerRows' | 'footerRows'): RowDescription<T>[] =>
      extensions.fold<RowDescription<T>[]>([], (extension, rows) => rows.concat(extension[hook]?.() ?? []));
    const hasColumns = this.columns.visible.length > 0;
    this.rows = extensions.fold(recordRows(view, snapshot), (extension, rows) => extension.rows?.(rows, snapshot));
    this.headerRows =
      hasColumns && !['none', 'row'].includes(headersVisibility) ? [...addRows('headerRows'), HEADER_ROW] : [];
    // Rows that child elements stand for follow the page, however those came and moved.
    const placeOf = ({ key }: RowDescription<T>): number => (key instanceof Element ? children.indexOf(key) : -1);
    this.footerRows = hasColumns ? addRows('footerRows').sort((a, b) => placeOf(a) - placeOf(b)) : [];
    return true;
  }

  /** Leaves nothing of the grid with a view that may outlive it. */
  release(): void {
    this.#sortKeys.takeBack();
    showTable(this.host.element);
  }

  rowAt(index: number): GridRow<T> {
    const { count } = this.rows;
    const row =
      index < 0 ? this.headerRows.at(index) : index < count ? this.rows.at(index) : this.footerRows[index - count];
    return { kind: 'none', key: undefined, ...row, index };
  }

  /** The parts of some runs of records that no collapsed row hides. */
  shownOf(runs: [start: number, end: number][]): [start: number, end: number][] {
    return this.hooks.outline?.folds?.shownOf(runs) ?? runs;
  }

  spanAt(row: GridRow<T>, col: number): ColumnSpan {
    const [first, last] = this.extensions.fold<ColumnSpan>([col, col], (extension) => extension.spanAt?.(row, col));
    return [clamp(first, 0, col), clamp(last, col, this.lastCol)];
  }

  #generateColumns(): readonly ColumnOptions<T>[] {
    const { fields } = this.snapshot;
    if (this.#generated?.fields !== fields)
      this.#generated = {
        fields,
        columns: fields.map(({ binding, header }) => ({ binding, header: header || binding })),
      };
    return this.#generated.columns;
  }
}
