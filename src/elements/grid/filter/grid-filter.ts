import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { ConfigChildren } from '../../../ui/config-children.js';
import { checkMarkupLater } from '../../../ui/markup-check.js';
import { filterHeaderTexts } from '../../../ui/texts/filter.js';
import { theme } from '../../../ui/theme.js';
import { checkedColumn, type ColumnReference } from '../cell-lookup.js';
import type { Column } from '../columns/column-options.js';
import type { GridCore } from '../grid-core.js';
import type { GridExtension } from '../grid-extension.js';
import { GridFeature } from '../grid-feature.js';
import { checkedFilter, checkedFilters, type ColumnFilter, type ColumnFilters } from './column-filter.js';
import { ColumnSettings } from './column-settings.js';
import type { DropDown } from './drop-down/drop-down.js';
import type { FilterDetail, FilterDropDownDetail } from './filter-events.js';
import { FilterField } from './filter-field.js';
import { filterHeaders } from './filter-headers.js';
import { FilterSet } from './filter-set.js';
import { GridFilterColumn, type FilterColumnOptions, type FilterKind } from './grid-filter-column.js';

const styles = css`
  :host {
    display: contents;
  }
`;

/**
 * Gives each column of the `<qd-grid>` that it stands in a drop-down that sorts, and filters by values and conditions.
 *
 * @tag qd-grid-filter
 * @slot - `<qd-grid-filter-column>` elements.
 * @fires {CustomEvent<FilterDropDownDetail>} qd-filter-opening - A drop-down is about to open. Cancelable.
 * @fires {CustomEvent<FilterDropDownDetail>} qd-filter-opened - It has opened.
 * @fires {CustomEvent<FilterDropDownDetail>} qd-filter-closing - It is about to close. Cancelable.
 * @fires {CustomEvent<FilterDropDownDetail>} qd-filter-closed - It has closed.
 * @fires {CustomEvent<FilterDetail>} qd-filtering - The user applies or clears a column's filter. Cancelable.
 * @fires {CustomEvent<FilterDetail>} qd-filtered - The rows show the user's filter.
 * @csspart drop-down - The panel.
 * @csspart sort-button - One of its two sort buttons.
 * @csspart tab - Values or Conditions.
 * @csspart search - The search box.
 * @csspart list - The checklist.
 * @csspart value - One of its entries. Also `checked` and `active`.
 * @csspart count - An entry's number of rows.
 * @csspart match - The text that a search has found.
 * @csspart condition - A condition's operator and values.
 * @csspart error - A message about what was entered.
 * @csspart button - A button at its foot. Also `apply`, `cancel` or `clear`.
 * @cssprop --qd-filter-width - The width of the panel. Defaults to 20em.
 */
export class GridFilter<T = unknown> extends GridFeature<T> {
  static override styles = [theme, styles];

  /** What the drop-downs offer, unless a column's settings say otherwise: `both`, `values`, `conditions` or `none`. */
  @property() kind: FilterKind = 'both';

  /** Leaves the buttons out of the headers. Alt+Down and `open` still work. */
  @property({ attribute: 'hide-icons', type: Boolean }) hideIcons = false;

  /** Settings for single columns. Unless set, they are the `<qd-grid-filter-column>` children. */
  @property({ attribute: false }) columns?: readonly FilterColumnOptions<T>[] | null;

  readonly #filters = new FilterSet<T>();
  readonly #settings = new ColumnSettings<T>();
  readonly #children = new ConfigChildren(
    this,
    () => this.core?.model.invalidate(),
    (message) => this.warn(message),
  );
  #dropDown?: DropDown<T>;
  /** Counts the calls of `open` and `close`, so that only the last is carried out. */
  #turn = 0;
  #connection?: AbortController;

  /** The filters as JSON, by column name. Setting it replaces them all; one for a column that is missing waits for it. */
  @property({ attribute: false, noAccessor: true })
  get filters(): ColumnFilters {
    this.core?.sync();
    return structuredClone(this.#current() ?? {});
  }

  set filters(filters: ColumnFilters | null | undefined) {
    this.#replace(checkedFilters(filters ?? {}));
  }

  /** The column whose drop-down is open, or null. */
  get openColumn(): Column<T> | null {
    return this.#dropDown?.column ?? null;
  }

  /** A column's filter as JSON, or null. */
  getFilter(column: ColumnReference): ColumnFilter | null {
    return structuredClone(this.#filters.get(this.#nameOf(column)));
  }

  /** Replaces a column's filter, or clears it when given null. */
  setFilter(column: ColumnReference, filter: ColumnFilter | null): void {
    const name = this.#nameOf(column);
    this.#filters.set(name, checkedFilter(filter, name));
    this.#changed();
  }

  /** Clears one column's filter, or else all. */
  clear(column?: ColumnReference): void {
    if (column === undefined) this.#replace(new Map());
    else this.setFilter(column, null);
  }

  /** Opens a column's drop-down, and tells whether it opened. An edit under way is committed first. */
  async open(column: ColumnReference): Promise<boolean> {
    const turn = ++this.#turn;
    if (!this.hasUpdated && this.isConnected) await this.updateComplete;
    if (!this.core) return false;
    const name = this.#nameOf(column);
    const dropDown = await this.#loadDropDown();
    const isReady = (await this.core?.editing?.finish()) ?? true;
    return isReady && turn === this.#turn && !!dropDown && dropDown.open(name);
  }

  /** Closes the drop-down without applying it. */
  close(): void {
    this.#turn++;
    this.#dropDown?.close();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.core?.model.invalidate();
    this.#connection = new AbortController();
    checkMarkupLater(
      () => this.core || this.warn('It filters the <qd-grid> that it stands in, but is in none.'),
      this.#connection.signal,
    );
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    // A grid that is only being moved keeps its rows and its page.
    queueMicrotask(() => this.isConnected || this.#filters.release());
  }

  /** Raises `qd-filter-opening`, and tells whether to go on. */
  protected onFilterOpening(detail: FilterDropDownDetail<T>): boolean {
    return this.emit('qd-filter-opening', detail);
  }

  /** Raises `qd-filter-opened`. */
  protected onFilterOpened(detail: FilterDropDownDetail<T>): void {
    this.emit('qd-filter-opened', detail);
  }

  /** Raises `qd-filter-closing`, and tells whether to go on. */
  protected onFilterClosing(detail: FilterDropDownDetail<T>): boolean {
    return this.emit('qd-filter-closing', detail);
  }

  /** Raises `qd-filter-closed`. */
  protected onFilterClosed(detail: FilterDropDownDetail<T>): void {
    this.emit('qd-filter-closed', detail);
  }

  /** Raises `qd-filtering`, and tells whether to go on. */
  protected onFiltering(detail: FilterDetail<T>): boolean {
    return this.emit('qd-filtering', detail);
  }

  /** Raises `qd-filtered`. */
  protected onFiltered(detail: FilterDetail<T>): void {
    this.emit('qd-filtered', detail);
  }

  /** @internal */
  protected override createExtension(core: GridCore<T>): GridExtension<T> {
    return {
      ...filterHeaders<T>({
        offers: (column) => this.#settings.kindOf(column) !== 'none',
        showsIcons: () => !this.hideIcons,
        isFiltered: ({ name }) => !!this.#filters.get(name),
        isOpen: ({ name }) => this.openColumn?.name === name,
        toggle: ({ name }) => (this.openColumn?.name === name ? this.close() : void this.open(name)),
        clear: ({ name }) => void this.#loadDropDown().then((dropDown) => dropDown?.apply(name, null)),
        text: this.translator(filterHeaderTexts),
      }),
      state: {
        name: 'filters',
        save: () => this.#current(),
        read: (section) => {
          const filters = checkedFilters(section ?? {});
          return () => this.#replace(filters);
        },
      },
      // This hook runs whenever the columns or the view may have changed.
      rows: (rows) => {
        if (this.core === core) this.#follow(core);
        return rows;
      },
      dispose: () => {
        if (this.core !== core) return;
        this.#dropDown?.close(true);
        this.#filters.release();
      },
    };
  }

  protected override render(): TemplateResult {
    return html`<slot hidden></slot>${this.#dropDown?.render()}`;
  }

  async #loadDropDown(): Promise<DropDown<T> | undefined> {
    try {
      const { DropDown } = await import('./drop-down/drop-down.js');
      this.#dropDown ??= new DropDown({
        element: this,
        filters: this.#filters,
        settings: this.#settings,
        core: () => this.core,
        fieldOf: (name) => this.#fieldOf(name),
        translator: (english) => this.translator(english),
        opening: (detail) => this.onFilterOpening(detail),
        opened: (detail) => this.onFilterOpened(detail),
        closing: (detail) => this.onFilterClosing(detail),
        closed: (detail) => this.onFilterClosed(detail),
        filtering: (detail) => this.onFiltering(detail),
        filtered: (detail) => this.onFiltered(detail),
        changed: () => this.#changed(),
        drawNow: () => this.performUpdate(),
      });
    } catch (cause) {
      this.core?.host.notify(
        new Error("The grid's code for filtering could not be loaded. Reload the page.", { cause }),
      );
    }
    return this.#dropDown;
  }

  /** Without those whose columns are gone. Undefined where that leaves none. */
  #current(): ColumnFilters | undefined {
    const columns = this.core?.model.columns.all ?? [];
    const names = this.#filters.names.filter((name) => !columns.length || columns.some((each) => each.name === name));
    return names.length ? Object.fromEntries(names.map((name) => [name, this.#filters.get(name) ?? {}])) : undefined;
  }

  #follow({ model }: GridCore<T>): void {
    const children = this.#children.read().filter((child) => child instanceof GridFilterColumn);
    this.#settings.read(this.columns ?? children, this.kind, model.columns.all, (message) => this.warn(message));
    this.#filters.followNames(model.columns.renamed, (name) => model.columns.all.some((each) => each.name === name));
    if (this.isConnected) this.#filters.follow((name) => this.#fieldOf(name));
    this.#dropDown?.follow();
  }

  #fieldOf(name: string): FilterField<T> | undefined {
    const { core } = this;
    const column = core?.model.columns.all.find((each) => each.name === name);
    if (!core || column?.binding === undefined) return undefined;
    const { view } = core.model;
    return new FilterField(view, column, core.host.locale() ?? view.locale, this.#settings.mapOf(column));
  }

  /** Until the grid has columns, a name is taken on trust. */
  #nameOf(column: ColumnReference): string {
    const { core } = this;
    core?.sync();
    if (typeof column === 'string' && !core?.model.columns.all.length) return column;
    if (!core) throw new RangeError('The filter stands in no grid yet, so give the column by its name.');
    return checkedColumn(core.model, column).name;
  }

  #replace(filters: ReadonlyMap<string, ColumnFilter>): void {
    for (const name of [...this.#filters.names, ...filters.keys()]) this.#filters.set(name, filters.get(name) ?? null);
    this.#changed();
  }

  #changed(): void {
    this.core?.model.invalidate();
    this.core?.sync();
  }
}
