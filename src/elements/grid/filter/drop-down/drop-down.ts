import { nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { rowStyles } from '../../../../ui/list/row.styles.js';
import { virtualListStyles } from '../../../../ui/list/virtual-list.js';
import { PopupController } from '../../../../ui/popup/popup-controller.js';
import { popupStyles } from '../../../../ui/popup/popup.styles.js';
import { filterTexts } from '../../../../ui/texts/filter.js';
import type { Column } from '../../columns/column-options.js';
import type { GridCore } from '../../grid-core.js';
import { canSort } from '../../paint/header-content.js';
import { checkedFilter, isSameFilter, type ColumnFilter } from '../column-filter.js';
import type { ColumnSettings } from '../column-settings.js';
import type { FilterDetail, FilterDropDownDetail } from '../filter-events.js';
import type { FilterField } from '../filter-field.js';
import type { FilterSet } from '../filter-set.js';
import { dropDownStyles } from './drop-down.styles.js';
import type { PaneHost } from './pane-host.js';
import { Panel, type SortDirection } from './panel.js';
import { paneStyles } from './pane.styles.js';

/** What the drop-down may ask of the filter, whose protected members it cannot reach. */
export interface DropDownHost<T> {
  readonly element: ReactiveElement;
  readonly filters: FilterSet<T>;
  readonly settings: ColumnSettings<T>;
  core(): GridCore<T> | undefined;
  fieldOf(name: string): FilterField<T> | undefined;
  translator(english: typeof filterTexts): PaneHost['text'];
  opening(detail: FilterDropDownDetail<T>): boolean;
  opened(detail: FilterDropDownDetail<T>): void;
  closing(detail: FilterDropDownDetail<T>): boolean;
  closed(detail: FilterDropDownDetail<T>): void;
  filtering(detail: FilterDetail<T>): boolean;
  filtered(detail: FilterDetail<T>): void;
  /** `filters` has been changed. */
  changed(): void;
  drawNow(): void;
}

interface Opened<T> {
  readonly core: GridCore<T>;
  readonly panel: Panel<T>;
  readonly life: AbortController;
  column: Column<T>;
}

const STYLES = [popupStyles, virtualListStyles, rowStyles, dropDownStyles, paneStyles];

/** Puts the cursor and the focus on a column's header, which keeps that cell drawn. Undefined where none is shown. */
function focusHeader<T>(core: GridCore<T>, { index: col }: Column<T>): HTMLElement | undefined {
  const { model, selection, surface } = core;
  if (col < 0 || !model.headerRows.length) return undefined;
  const cell = { row: -1, col };
  selection.cursor.moveTo(cell);
  core.show(cell);
  surface.focus.place(true);
  return surface.rowView(cell.row)?.cellAt(cell.col)?.element;
}

/** Opens and closes the panel beside a header, and carries out what the user asks for in it. */
export class DropDown<T> implements ReactiveController {
  readonly #host: DropDownHost<T>;
  readonly #popup: PopupController;
  readonly #text: PaneHost['text'];
  #opened?: Opened<T>;

  constructor(host: DropDownHost<T>) {
    const { element } = host;
    this.#host = host;
    this.#text = host.translator(filterTexts);
    this.#popup = new PopupController(element, { dismiss: (reason) => this.close(reason === 'gone') });
    element.addController(this);
    const root = element.shadowRoot;
    if (root)
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...STYLES.flatMap((each) => each.styleSheet ?? [])];
  }

  get column(): Column<T> | undefined {
    return this.#opened?.column;
  }

  /** Resolves once the panel is in its place. */
  async open(name: string): Promise<boolean> {
    const host = this.#host;
    if (this.column?.name === name) return true;
    const core = host.core();
    if (!core || !this.close()) return false;
    core.flush();
    const field = host.fieldOf(name);
    if (!field || host.settings.kindOf(field.column) === 'none' || !core.surface.isShown) return false;
    const { column } = field;
    if (!host.opening({ column })) return false;
    const life = new AbortController();
    const opened = (this.#opened = { core, column, life, panel: this.#createPanel(core, field, life.signal) });
    core.host.element.requestUpdate();
    const header = focusHeader(core, column);
    this.#drawNow();
    const element = this.#element;
    if (!element || this.#opened !== opened) return false;
    const button = header?.querySelector('.filter-button');
    const { left, right, top } = core.surface.viewport.getBoundingClientRect();
    this.#popup.show(element, {
      anchor: header ?? { x: core.surface.isRightToLeft ? right : left, y: top },
      placement: column.align === 'end' || !button ? 'bottom-start' : 'bottom-end',
      anchorDismisses: true,
      inside: button ? [button] : [],
      leavesWithAnchor: true,
    });
    opened.panel.drawn(element);
    opened.panel.focus();
    host.opened({ column });
    await this.#popup.placed;
    return true;
  }

  /** Tells whether it is closed now. `force` is for when it cannot stay open, whatever a listener says. */
  close(force = false): boolean {
    const opened = this.#opened;
    if (!opened) return true;
    const { core, column, life } = opened;
    if (!force && !this.#host.closing({ column })) return false;
    if (this.#opened !== opened) return true;
    this.#opened = undefined;
    life.abort();
    const hadFocus = !!this.#host.element.shadowRoot?.activeElement;
    this.#popup.hide();
    // The header that had the focus may have been replaced, or its column removed.
    if (hadFocus && core.host.element.isConnected && !core.surface.focus.isInside) core.surface.focus.place(true);
    this.#host.element.requestUpdate();
    core.host.element.requestUpdate();
    this.#host.closed({ column });
    return true;
  }

  /** Sets a column's filter for the user, with the events. */
  async apply(name: string, entered: ColumnFilter | null): Promise<void> {
    const host = this.#host;
    const core = host.core();
    const column = host.fieldOf(name)?.column;
    if (!core || !column) return;
    const filter = checkedFilter(entered, name);
    if (isSameFilter(filter, host.filters.get(name))) return void this.close();
    // A listener gets a copy, so that it cannot change the filter unseen.
    const detail = { column, filter: checkedFilter(filter, name) };
    if (!host.filtering(detail) || !this.close()) return;
    host.filters.set(name, filter);
    host.changed();
    await core.host.element.updateComplete;
    const { view } = core.model;
    if (view.error) return;
    const count = view.snapshot.totalItemCount;
    core.host.announce(this.#text(filter ? 'filterApplied' : 'filterCleared', { column: column.header, count }));
    host.filtered(detail);
  }

  /** Keeps the panel true to the data, and closes one whose column, view or filter is not the one that it was opened on. */
  follow(): void {
    const opened = this.#opened;
    if (!opened) return;
    const { field, filter, kind } = opened.panel.setup;
    const { name, index } = opened.column;
    const now = this.#host.fieldOf(name);
    const isSame =
      now?.view === field.view &&
      now.binding === field.binding &&
      now.column.index === index &&
      this.#host.settings.kindOf(now.column) === kind &&
      this.#host.filters.get(name) === filter;
    // The grid is in the middle of an update, which is no time for listeners or for moving the focus.
    if (!isSame) return queueMicrotask(() => this.#opened === opened && this.close(true));
    opened.column = now.column;
    opened.panel.follow(now);
  }

  render(): unknown {
    const panel = this.#opened?.panel;
    return panel ? keyed(panel, panel.render()) : nothing;
  }

  hostUpdated(): void {
    const element = this.#element;
    if (element && this.#popup.isOpen) this.#opened?.panel.drawn(element);
  }

  get #element(): HTMLElement | null | undefined {
    return this.#host.element.shadowRoot?.querySelector<HTMLElement>('.popup');
  }

  #drawNow(): void {
    this.#host.element.requestUpdate();
    this.#host.drawNow();
  }

  #createPanel(core: GridCore<T>, field: FilterField<T>, signal: AbortSignal): Panel<T> {
    const { filters, settings, element } = this.#host;
    const { column, locale } = field;
    return new Panel(
      {
        locale,
        signal,
        text: this.#text,
        redraw: () => element.requestUpdate(),
        drawNow: () => this.#drawNow(),
        fail: (error) => core.host.fail(error),
        sort: (direction) => this.#sort(direction),
        apply: (filter) => void this.apply(column.name, filter),
        cancel: () => this.close(),
      },
      {
        field,
        kind: settings.kindOf(column),
        filter: filters.get(column.name),
        owner: filters.ownerOf(column.name),
        canSort: canSort(core.host, column),
      },
    );
  }

  #sort(direction: SortDirection | undefined): void {
    const opened = this.#opened;
    // Taking a sort away leaves the other levels.
    if (opened && this.close()) opened.core.actions.sort(opened.panel.setup.field.column, direction, !direction);
  }
}
