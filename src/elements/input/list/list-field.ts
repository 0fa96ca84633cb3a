import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { SourceCollection } from '../../../engine/data/index.js';
import type { View } from '../../../engine/data/view.js';
import type { Problem } from '../../../ui/form/form-control.js';
import { coreTexts } from '../../../ui/messages.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import { listTexts } from '../../../ui/texts/list.js';
import { DropDownField, type DropDown } from '../field/drop-down-field.js';
import { listFieldStyles } from './list-field.styles.js';
import { ItemLoader, type LoadItems } from './model/item-loader.js';
import type { ListClient, ListGroupContext, ListItemContext, ListText } from './model/list-host.js';
import { ListModel } from './model/list-model.js';
import { ListPanel } from './panel/list-panel.js';
import type { Matches } from './panel/matches.js';
import { panelStyles } from './panel/panel.styles.js';

const DEFAULT_DELAY = 250;

/**
 * A field with a list in its popup.
 *
 * @slot - `<qd-option>` children.
 * @slot item - A `<template>` for each item.
 * @slot group - A `<template>` for each group's header.
 * @slot empty - Shown when there are no items, or no matches.
 * @slot loading - Shown while items load.
 * @csspart viewport - The element that scrolls.
 * @csspart item - An item. It may also be `selected`, `checked`, `active` and `disabled`.
 * @csspart checkbox - An item's checkbox.
 * @csspart group - A group's header.
 * @csspart status - The message of a state. Also `empty`, `loading` or `error`.
 * @cssprop --qd-list-max-height - The height at which the items start to scroll.
 * @csspart match - The part of an item's text that matches the search.
 * @csspart retry-button - The button that asks `loadItems` again after a failure.
 */
export abstract class ListField<T> extends DropDownField<unknown> {
  static override styles: CSSResultGroup = [DropDownField.styles, panelStyles, listFieldStyles];

  /** The items: an array of records or of plain values, or a view to share with other elements. */
  @property({ attribute: false }) itemsSource?: SourceCollection<T> | View<T> | null;

  /** The id of the `<qd-data>`, or of another data-bound element, whose view to use. */
  @property() data?: string;

  /** The field that identifies a record when `itemsSource` is an array. */
  @property({ attribute: 'item-key' }) itemKey?: string;

  /** The field or path of an item's text. By default `label`, `text`, `name`, `title` or the first text field. */
  @property({ attribute: 'display-member-path' }) displayMemberPath?: string;

  /** The field or path of an item's value. With none, the item is its own value. */
  @property({ attribute: 'selected-value-path' }) selectedValuePath?: string;

  /** The field or path that tells whether an item cannot be chosen. */
  @property({ attribute: 'disabled-member-path' }) disabledMemberPath?: string;

  /** The field or path to group the items by, in place of the view's groups. */
  @property({ attribute: 'group-member-path' }) groupMemberPath?: string;

  /** Draws an item, in place of `<template slot="item">`. */
  @property({ attribute: 'item-template' }) itemTemplate?: TemplateSource<ListItemContext<T>> | null;

  /** Draws a group's header, in place of `<template slot="group">`. */
  @property({ attribute: 'group-template' }) groupTemplate?: TemplateSource<ListGroupContext> | null;

  /** Finds the items for what is typed, in place of any other source. */
  @property({ attribute: false }) loadItems?: LoadItems<T> | null;

  /** How many milliseconds the typing must pause for before `loadItems` is called. */
  @property({ type: Number }) delay = DEFAULT_DELAY;

  /** How many characters must be typed before `loadItems` is called. */
  @property({ attribute: 'min-length', type: Number }) minLength = 0;

  protected readonly listText: ListText = this.translator({ ...coreTexts, ...listTexts });
  readonly #loader = new ItemLoader<T>({
    settings: () => ({ loadItems: this.loadItems, itemKey: this.itemKey, minLength: this.#minLength }),
    changed: () => this.requestUpdate(),
    failed: (error) => this.onError(error),
  });
  readonly #client: ListClient<T> = {
    text: this.listText,
    locale: () => this.locale,
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
    isMultiple: () => this.isMultiple,
    held: () => super.value,
    prepare: (catalog) => this.panel.prepare(catalog),
    loader: () => (this.loadItems ? this.#loader : undefined),
  };
  protected readonly model: ListModel<T> = new ListModel(this, this.#client);
  protected readonly panel: ListPanel<T> = new ListPanel(this, this.model, {
    ...this.#client,
    control: () => this.control,
    name: () => this.accessibleName || this.listText('showItems'),
    isShown: () => this.open,
    hasCheckboxes: () => this.isMultiple,
    hasSelectAll: () => this.hasSelectAll,
    startRow: (matches) => this.startRow(matches),
    clicked: (row, event) => this.chooseRow(row, event.shiftKey),
  });
  #announcement = '';
  /** What was last announced of the search. */
  #results = '';
  #wasOpen = false;
  #isPlaced = false;

  /** The chosen item's value or null; in a multi-select, an array. Setting it raises no event. */
  override get value(): unknown {
    return this.model.value;
  }

  override set value(given: unknown) {
    super.value = this.model.holdAssigned(given);
  }

  /** The view in use. A list with no data yet, or with options, has an empty one. */
  get view(): View<T> {
    return this.model.source.view;
  }

  /** The chosen item, or the first of several. */
  get selectedItem(): T | null {
    return this.selectedItems[0] ?? null;
  }

  set selectedItem(item: T | null | undefined) {
    this.selectedItems = item === null || item === undefined ? [] : [item];
  }

  get selectedItems(): T[] {
    return this.model.selectedItems;
  }

  set selectedItems(items: Iterable<T> | null | undefined) {
    this.value = this.model.holdItems(items ?? []);
  }

  /** The place of `selectedItem` among the items, or -1. */
  get selectedIndex(): number {
    return this.model.selectedIndex;
  }

  set selectedIndex(index: number) {
    this.value = this.model.holdIndex(index);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#loader.reset();
  }

  protected abstract get isMultiple(): boolean;

  /** The row that is active when the list opens and after each search, or -1. */
  protected abstract startRow(matches: Matches<T>): number;

  protected abstract chooseRow(row: number, extend: boolean): void;

  protected get hasSelectAll(): boolean {
    return false;
  }

  protected get isSearchable(): boolean {
    return true;
  }

  protected get dropDown(): DropDown {
    return { role: 'listbox', label: this.listText('showItems') };
  }

  protected override get initialValue(): unknown {
    return this.model.initialValue;
  }

  protected override get isEmpty(): boolean {
    return this.model.isEmpty;
  }

  protected override get formState(): string {
    return this.hasBadInput ? super.formState : this.model.formState;
  }

  protected override restoreState(state: string): void {
    if (state.startsWith('[')) this.value = this.model.holdState(state);
    else super.restoreState(state);
  }

  protected toValue(given: unknown): unknown {
    return this.model.hold(given);
  }

  protected override isSameValue(a: unknown, b: unknown): boolean {
    return this.model.isSame(a, b);
  }

  protected override get badInputMessage(): string {
    return this.listText('chooseItem');
  }

  protected override findProblem(): Problem | undefined {
    const problem = super.findProblem();
    return problem ? { ...problem, message: this.badInputMessage } : this.model.unlistedProblem;
  }

  /** Shows the items for what the user has typed. */
  protected search(text: string): void {
    this.panel.query = text;
    this.panel.startOver();
    this.setOpen(true, 'trigger');
    if (this.loadItems) this.#loader.ask(text.trim(), this.delay ?? DEFAULT_DELAY);
  }

  /** Shows all the items again, and no longer waits for an answer. */
  protected endSearch(): void {
    this.panel.query = '';
    this.#loader.reset();
    this.panel.startOver();
  }

  /** Asks again if the last request failed, and returns whether it did. */
  protected retry(): boolean {
    const hasFailed = !!this.loadItems && this.#loader.status === 'error';
    if (hasFailed) this.#loader.ask(this.#loader.query);
    return hasFailed;
  }

  /** Says something to screen readers. */
  protected announce(text: string): void {
    this.#announcement = text;
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { panel, open } = this;
    if (!this.hasUpdated) this.upgradeProperties('selectedItem', 'selectedItems', 'selectedIndex');
    if (open && this.loadItems && (this.#loader.status === 'idle' || !this.#wasOpen)) {
      this.#loader.ask(panel.query.trim());
    }
    this.#wasOpen = open;
    const before = this.#results;
    this.model.update(changed);
    panel.update();
    this.#results = open ? this.#describeResults() : '';
    if (this.#results !== before) this.#announcement = this.#results;
  }

  protected override renderControl(): TemplateResult {
    return html`${super.renderControl()}<span class="unseen" role="status">${this.#announcement}</span>
      <slot hidden></slot>`;
  }

  protected renderPopup(): unknown {
    const retry =
      this.loadItems && this.#loader.status === 'error'
        ? html`<button type="button" class="retry" part="retry-button" tabindex="-1" @click=${this.retry}>
            ${this.listText('loadItemsAgain')}
          </button>`
        : nothing;
    const { longestText } = this.model.source.catalog.facts;
    return html`<div class="sizer" aria-hidden="true" data-text=${longestText?.slice(0, 100) ?? ''}></div>
      ${this.panel.render(this.#prompt, retry)}`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.input.ariaAutoComplete = 'list';
    if (!this.hasAttribute('spellcheck')) this.input.spellcheck = false;
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    // A page's first number takes long to format, which is better done before the first count than with it.
    setTimeout(() => (0).toLocaleString(this.locale));
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.panel.draw();
  }

  protected override popupShown(): void {
    this.#isPlaced = false;
  }

  /** The window may have left the popup less room than the rows were first scrolled for. */
  protected override popupPlaced(): void {
    if (!this.#isPlaced) this.panel.fit();
    this.#isPlaced = true;
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return this.model.source.settled(() => super.getUpdateComplete().then(() => this.panel.settled));
  }

  get #minLength(): number {
    return this.isSearchable ? this.minLength : 0;
  }

  get #statusText(): string {
    return this.#prompt ?? this.panel.statusText;
  }

  get #prompt(): string | undefined {
    if (!this.loadItems || this.#loader.status !== 'short') return undefined;
    return this.listText(this.minLength > 1 ? 'typeMoreToSearch' : 'typeToSearch', { count: this.minLength });
  }

  #describeResults(): string {
    const { panel } = this;
    if (panel.isBusy) return this.model.source.isLoading ? this.#statusText : this.#results;
    const isSearch = panel.query.trim() || this.loadItems;
    return (
      this.#statusText || (isSearch ? this.listText('matchingItems', { count: panel.matches.entries.length }) : '')
    );
  }
}
