import type { Aggregate } from '../../../engine/data/query.js';
import { format } from '../../../engine/format/format.js';
import { findTemplates } from '../../../ui/templates/find-templates.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import { aggregateOf, aggregateText } from '../columns/aggregate-text.js';
import type { ColumnSlotContext } from '../columns/column-options.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { ColumnSpan } from '../grid-extension.js';
import type { FooterCellOptions } from './footer-cell.js';

/** What a footer asks for, with its default label filled in. */
export interface FooterSettings<T> {
  readonly label: string;
  readonly aggregate: Aggregate<T> | 'none' | undefined;
  readonly cells: readonly FooterCellOptions<T>[];
  /** False while the view is still working the aggregates out. */
  isReady(): boolean;
  warn(message: string): void;
}

/** One cell that has something to show. */
export interface PlannedCell<T> {
  readonly column: ResolvedColumn<T>;
  /** The most columns that it may cover. */
  readonly span: number;
  readonly own?: FooterCellOptions<T>;
  readonly aggregate?: Aggregate<T>;
  readonly text?: FooterCellOptions<T>['text'];
  /** Null keeps the column's template from drawing it. */
  readonly template?: TemplateSource<ColumnSlotContext<T>> | null;
}

export interface Content {
  readonly value?: unknown;
  readonly text: string;
}

const hasFooterTemplate = <T>({ options }: ResolvedColumn<T>): boolean =>
  !!options.columnFooterTemplate || (options instanceof Element && findTemplates(options).has('column-footer'));

/** What each cell of one footer shows, for the grid's columns and snapshot of the moment. */
export class FooterRow<T> {
  /** By column index, in order. */
  readonly cells = new Map<number, PlannedCell<T>>();
  /** The cell that holds the label alone, where the first column has nothing else to show. */
  readonly labelCell?: PlannedCell<T>;
  readonly #contents = new Map<PlannedCell<T>, Content>();

  constructor(
    readonly core: GridCore<T>,
    readonly settings: FooterSettings<T>,
  ) {
    const { visible, all } = core.model.columns;
    const owned = this.#ownCells();
    const rowAggregate = settings.aggregate || undefined;
    const namesAny = all.some(({ options }) => options.aggregate);
    for (const column of visible) {
      const isTotalled = namesAny ? column.options.aggregate : column.shownType === 'number';
      const usual = rowAggregate ? (isTotalled ? rowAggregate : undefined) : column.options.aggregate;
      const cell = this.#plan(column, owned.get(column), usual);
      if (cell) this.cells.set(column.index, cell);
      else if (!column.index && settings.label) {
        this.cells.set(0, (this.labelCell = { column, span: Infinity, text: settings.label, template: null }));
      }
    }
  }

  /** The label, where it must share the first cell with an aggregate. */
  prefixAt(col: number): string {
    const first = col ? undefined : this.cells.get(0);
    return first && first.template === undefined && first.text === undefined ? this.settings.label : '';
  }

  /** Throws what the user's function, format or aggregate throws. */
  contentAt(col: number): Content {
    const cell = this.cells.get(col);
    if (!cell) return { text: '' };
    const content = this.#contents.get(cell) ?? this.#read(cell);
    this.#contents.set(cell, content);
    return content;
  }

  spanAt(col: number): ColumnSpan {
    let first = col;
    while (first > 0 && !this.cells.has(first)) first--;
    const span = this.cells.get(first)?.span ?? 1;
    let last = first;
    while (last - first + 1 < span && !this.cells.has(last + 1) && this.#joinsNext(last)) last++;
    return last < col ? [col, col] : [first, last];
  }

  #ownCells(): Map<ResolvedColumn<T>, FooterCellOptions<T>> {
    const { all, visible } = this.core.model.columns;
    const { cells, warn } = this.settings;
    const owned = new Map<ResolvedColumn<T>, FooterCellOptions<T>>();
    for (const cell of cells) {
      const { column: wanted, span } = cell;
      const column = wanted
        ? (all.find(({ name }) => name === wanted) ?? all.find(({ binding }) => binding === wanted))
        : visible[0];
      if (span != null && !(span >= 1)) warn(`span="${span}" is not a number from 1 up.`);
      if (!column) warn(`column="${wanted}" is not one of the grid's: ${all.map(({ name }) => name).join(', ')}.`);
      else if (owned.has(column)) warn(`Two cells are for the column "${column.name}", so the second is left out.`);
      else owned.set(column, cell);
    }
    return owned;
  }

  #plan(
    column: ResolvedColumn<T>,
    own: FooterCellOptions<T> | undefined,
    usual: FooterSettings<T>['aggregate'],
  ): PlannedCell<T> | undefined {
    const named = own?.aggregate || usual;
    const isText = own instanceof Element && own.textContent.trim();
    const text = own?.text ?? (isText || undefined);
    const drawn = own?.template || (own instanceof Element ? findTemplates(own).get('') : undefined);
    const template = drawn ?? (text !== undefined || named === 'none' || this.#isBare(own) ? null : undefined);
    const aggregate = named === 'none' || (typeof text === 'string' && !drawn) ? undefined : named;
    if (!own && !aggregate && (template === null || !hasFooterTemplate(column))) return undefined;
    return { column, span: Math.floor(own?.span ?? 1) || 1, own, aggregate, text, template };
  }

  /** In a row with no aggregates, a column shows nothing unless a cell asks for it. */
  #isBare(own: FooterCellOptions<T> | undefined): boolean {
    return this.settings.aggregate === 'none' && !own?.aggregate;
  }

  #read({ column, own, aggregate, text: ownText }: PlannedCell<T>): Content {
    const { snapshot, view } = this.core.model;
    const isAwaited = !this.settings.isReady() || (view.status === 'loading' && !snapshot.sourceItemCount);
    if (isAwaited && typeof ownText !== 'string') return { text: '' };
    const write = (value: unknown, as?: Aggregate<T>): string => {
      if (own?.format) return format(value, own.format, column.locale);
      return as ? aggregateText(column, value, as) : value == null ? '' : column.getTotalText(value, false);
    };
    const asked = aggregate && !isAwaited ? aggregateOf(column, aggregate) : undefined;
    const value = asked && column.binding !== undefined ? snapshot.aggregate(asked, column.binding) : undefined;
    const text = write(value, aggregate);
    if (typeof ownText !== 'function') return { value, text: String(ownText ?? text) };
    const result = ownText({ col: column, value, text, snapshot });
    return typeof result === 'string' ? { value, text: result } : { value: result, text: write(result) };
  }

  /** A cell cannot be partly frozen, nor run on to another line of a record. */
  #joinsNext(col: number): boolean {
    const { model, surface } = this.core;
    const { layout } = surface;
    const { visible, frozen } = model.columns;
    const [column, next] = [visible[col], visible[col + 1]];
    if (!next || column.pinned !== next.pinned || col + 1 === frozen) return false;
    if (col + 1 === layout.frozenCount || col + 1 === layout.endStart) return false;
    return model.hooks.lines?.areSideBySide(col, col + 1) ?? true;
  }
}
