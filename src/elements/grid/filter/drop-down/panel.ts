import { html, nothing, type TemplateResult } from 'lit';
import type { FilterOwner } from '../../../../engine/data/query.js';
import type { DataType } from '../../../../engine/values/data-type.js';
import { icon } from '../../../../ui/icon-template.js';
import { ARROW_UP } from '../../../../ui/icons.js';
import { isComposing, togglesDropDown } from '../../../../ui/keys.js';
import { deepActiveElement, tryFocus } from '../../../../ui/popup/flat-tree.js';
import { tabStops } from '../../../../ui/tab-stops.js';
import type { ColumnFilter } from '../column-filter.js';
import type { FilterField } from '../filter-field.js';
import type { FilterKind } from '../grid-filter-column.js';
import { ConditionsPane } from './conditions-pane.js';
import type { FilterText, PaneHost } from './pane-host.js';
import { ValuesPane } from './values-pane.js';

type Tab = 'values' | 'conditions';
export type SortDirection = 'ascending' | 'descending';

export interface PanelHost extends PaneHost {
  /** Draws at once. */
  drawNow(): void;
  sort(direction: SortDirection | undefined): void;
  apply(filter: ColumnFilter | null): void;
  cancel(): void;
}

export interface PanelSetup<T> {
  readonly field: FilterField<T>;
  readonly kind: FilterKind;
  readonly filter: ColumnFilter | null;
  readonly owner: FilterOwner | undefined;
  readonly canSort: boolean;
}

const SORT_LABELS: Record<DataType, Record<SortDirection, FilterText>> = {
  string: { ascending: 'filterSortTextUp', descending: 'filterSortTextDown' },
  number: { ascending: 'filterSortNumberUp', descending: 'filterSortNumberDown' },
  date: { ascending: 'filterSortDateUp', descending: 'filterSortDateDown' },
  boolean: { ascending: 'filterSortBooleanUp', descending: 'filterSortBooleanDown' },
};

const stop = (event: Event): void => event.stopPropagation();

/** The content of one column's drop-down, from its opening to its closing. */
export class Panel<T> {
  setup: PanelSetup<T>;
  readonly #host: PanelHost;
  readonly #values: ValuesPane<T>;
  #conditions: ConditionsPane<T>;
  #tab: Tab;
  #element?: HTMLElement;
  #isApplying = false;

  constructor(host: PanelHost, setup: PanelSetup<T>) {
    const { field, kind, filter, owner } = setup;
    const { include, exclude, conditions, join } = filter ?? {};
    this.setup = setup;
    this.#host = host;
    this.#values = new ValuesPane(host, field, { include, exclude }, owner);
    this.#conditions = new ConditionsPane(host, field, { conditions, join });
    this.#tab =
      kind === 'conditions' || (kind === 'both' && conditions && !include && !exclude) ? 'conditions' : 'values';
  }

  /** Takes the column as it now is. Its type may not have been known until its data came. */
  follow(field: FilterField<T>): void {
    const { type } = this.setup.field;
    this.setup = { ...this.setup, field };
    this.#values.follow(field);
    if (field.type === type) return;
    this.#conditions = new ConditionsPane(this.#host, field, this.setup.filter ?? {});
    this.#host.redraw();
  }

  /** Call after each drawing in which the panel is shown. */
  drawn(element: HTMLElement): void {
    this.#element = element;
    if (this.#tab === 'values') this.#values.drawn();
  }

  /** By touch, the focus stays out of text boxes, whose keyboard would cover the list. */
  focus(): void {
    const isTouch = matchMedia('(pointer: coarse)').matches;
    if (isTouch || !(this.#focus('.pane:not([hidden]) .first') || this.#focus('.pane:not([hidden]) select'))) {
      this.#element?.focus({ preventScroll: true });
    }
  }

  render(): TemplateResult {
    const { text } = this.#host;
    const { field, kind, filter, canSort } = this.setup;
    const hasTabs = kind === 'both';
    const pane = (tab: Tab, content: TemplateResult): TemplateResult =>
      html`<div
        class="pane ${tab}"
        id="${tab}-pane"
        role=${hasTabs ? 'tabpanel' : nothing}
        aria-labelledby=${hasTabs ? `${tab}-tab` : nothing}
        ?hidden=${tab !== this.#tab}
      >
        ${content}
      </div>`;
    const tabs = hasTabs
      ? html`<div class="tabs" role="tablist" @keydown=${this.#tabKey}>
          ${this.#tabButton('values')}${this.#tabButton('conditions')}
        </div>`
      : nothing;
    const isEmpty = this.#values.isEmpty;
    return html`<div
      class="popup"
      part="drop-down"
      role="dialog"
      tabindex="-1"
      aria-label=${text('filterColumn', { column: field.column.header })}
      @keydown=${this.#key}
      @input=${stop}
      @change=${stop}
    >
      ${canSort ? html`<div class="sorts">${this.#sortButton('ascending')}${this.#sortButton('descending')}</div>` : nothing}
      ${tabs} ${kind === 'conditions' ? nothing : pane('values', this.#values.render())}
      ${kind === 'values' ? nothing : pane('conditions', this.#conditions.render())}
      <div class="foot">
        <button
          class="clear"
          part="button clear"
          ?disabled=${!filter && !this.#values.isInUse && !this.#conditions.isInUse}
          @click=${() => this.#host.apply(null)}
        >
          ${text('filterClear')}
        </button>
        <button class="cancel" part="button cancel" @click=${() => this.#host.cancel()}>${text('filterCancel')}</button>
        <button
          class="apply"
          part="button apply"
          aria-disabled=${isEmpty}
          title=${isEmpty ? text('filterSelectOne') : nothing}
          @click=${this.#apply}
        >
          ${text('filterApply')}
        </button>
      </div>
    </div>`;
  }

  #sortButton(direction: SortDirection): TemplateResult {
    const { view, binding, type, column } = this.setup.field;
    const sort = view.sortDescriptions.find((level) => level.binding === binding);
    const isOn = !!sort && !!sort.descending === (direction === 'descending');
    // A map that is the filter's alone has no say in the grid's order.
    const label = SORT_LABELS[column.shownType ?? type][direction];
    return html`<button
      class=${direction}
      part="sort-button"
      aria-pressed=${isOn}
      @click=${() => this.#host.sort(isOn ? undefined : direction)}
    >
      ${icon(ARROW_UP)}<span>${this.#host.text(label)}</span>
    </button>`;
  }

  #tabButton(tab: Tab): TemplateResult {
    const { text } = this.#host;
    const isShown = tab === this.#tab;
    const { isInUse } = tab === 'values' ? this.#values : this.#conditions;
    return html`<button
      class=${isInUse ? 'in-use' : ''}
      part="tab"
      role="tab"
      id="${tab}-tab"
      aria-controls="${tab}-pane"
      aria-selected=${isShown}
      aria-description=${isInUse ? text('filterInUse') : nothing}
      tabindex=${isShown ? 0 : -1}
      @click=${() => this.#show(tab)}
    >
      ${text(tab === 'values' ? 'filterValues' : 'filterConditions')}
    </button>`;
  }

  #show(tab: Tab): void {
    this.#tab = tab;
    this.#host.drawNow();
  }

  #focus(selector: string): boolean {
    return tryFocus(this.#element?.querySelector(selector), { preventScroll: true });
  }

  readonly #apply = async (): Promise<void> => {
    if (this.#isApplying) return;
    const conditions = this.#conditions.read();
    if (!conditions) {
      this.#show('conditions');
      this.#focus('[aria-invalid=true]');
      return;
    }
    this.#isApplying = true;
    try {
      const values = await this.#values.read();
      this.#host.signal.throwIfAborted();
      if (values) this.#host.apply({ ...values, ...conditions });
      else if (this.#tab !== 'values') {
        this.#show('values');
        this.focus();
      }
    } catch (error) {
      if (!this.#host.signal.aborted) throw error;
    } finally {
      this.#isApplying = false;
    }
  };

  readonly #tabKey = (event: KeyboardEvent): void => {
    const other = this.#tab === 'values' ? 'conditions' : 'values';
    const tabs: Record<string, Tab | undefined> = {
      ArrowLeft: other,
      ArrowRight: other,
      Home: 'values',
      End: 'conditions',
    };
    const tab = tabs[event.key];
    if (!tab) return;
    event.preventDefault();
    this.#show(tab);
    this.#focus(`#${tab}-tab`);
  };

  readonly #key = (event: KeyboardEvent): void => {
    const { key, target } = event;
    if (event.defaultPrevented || isComposing(event) || !this.#element) return;
    if (key === 'Tab') {
      const stops = tabStops(this.#element);
      const active = deepActiveElement();
      const isAtEnd = event.shiftKey ? active === stops[0] || active === this.#element : active === stops.at(-1);
      if (!isAtEnd) return;
      stops.at(event.shiftKey ? -1 : 0)?.focus();
    } else if (target instanceof HTMLSelectElement) return;
    else if (key === 'Enter' && !(target instanceof HTMLButtonElement)) void this.#apply();
    else if (togglesDropDown(event) && key !== 'ArrowDown') this.#host.cancel();
    else return;
    event.preventDefault();
  };
}
