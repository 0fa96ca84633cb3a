import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { SourceCollection } from '../../../engine/data/index.js';
import type { View } from '../../../engine/data/view.js';
import { containsFocus } from '../../../ui/contains-focus.js';
import { FormControl, type Problem } from '../../../ui/form/form-control.js';
import { coreTexts } from '../../../ui/messages.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import { listTexts } from '../../../ui/texts/list.js';
import { listBoxStyles } from './list-box.styles.js';
import type { Entry } from './model/entry.js';
import type { ListClient, ListGroupContext, ListItemContext } from './model/list-host.js';
import { ListModel } from './model/list-model.js';
import { HeldValue, Selection } from './model/selection.js';
import { ListPanel } from './panel/list-panel.js';
import { panelStyles } from './panel/panel.styles.js';
import { ListBoxGestures } from './list-box-gestures.js';

/**
 * A list to choose one item from, or several.
 *
 * @tag qd-list-box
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
 * @csspart frame - The frame around the items.
 */
export class ListBox<T = unknown> extends FormControl<unknown> {
  static override styles: CSSResultGroup = [FormControl.styles, panelStyles, listBoxStyles];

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

  /** Lets the user choose several items, and makes `value` an array. */
  @property({ type: Boolean }) multiple = false;

  /** Like `multiple`, with a checkbox on each item that a plain click toggles. */
  @property({ type: Boolean }) checkboxes = false;

  /** Keeps the choice from moving and following the view's current item. */
  @property({ type: Boolean }) independent = false;

  readonly #client: ListClient<T> = {
    text: this.translator({ ...coreTexts, ...listTexts }),
    locale: () => this.locale,
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
    isMultiple: () => this.multiple || this.checkboxes,
    held: () => super.value,
    prepare: (catalog) => this.#panel.prepare(catalog),
  };
  readonly #model: ListModel<T> = new ListModel(this, this.#client);
  readonly #panel: ListPanel<T> = new ListPanel(this, this.#model, {
    ...this.#client,
    control: () => this.control,
    name: () => this.accessibleName,
    isShown: () => true,
    hasCheckboxes: () => this.checkboxes,
    startRow: (matches) => {
      const row = matches.rowOf(this.#model.selection.entries.find((entry) => matches.rowOf(entry) >= 0));
      return row < 0 && containsFocus(this) ? matches.nearest(0, 1) : row;
    },
    clicked: (row, event) => this.isDisabled || this.#gestures.clicked(row, event),
  });
  readonly #gestures: ListBoxGestures<T> = new ListBoxGestures(this.#model, this.#panel, {
    isMultiple: this.#client.isMultiple,
    hasCheckboxes: () => this.checkboxes,
    choose: (entries) => this.#choose(entries),
  });

  /** The chosen item's value or null; with `multiple` or `checkboxes`, an array. Setting it raises no event. */
  override get value(): unknown {
    return this.#model.value;
  }

  override set value(given: unknown) {
    super.value = this.#model.holdAssigned(given);
  }

  /** The view in use. A list with no data yet, or with options, has an empty one. */
  get view(): View<T> {
    return this.#model.source.view;
  }

  /** The chosen item, or the first of several. */
  get selectedItem(): T | null {
    return this.selectedItems[0] ?? null;
  }

  set selectedItem(item: T | null | undefined) {
    this.selectedItems = item === null || item === undefined ? [] : [item];
  }

  get selectedItems(): T[] {
    return this.#model.selectedItems;
  }

  set selectedItems(items: Iterable<T> | null | undefined) {
    this.value = this.#model.holdItems(items ?? []);
  }

  /** The place of `selectedItem` among the items, or -1. */
  get selectedIndex(): number {
    return this.#model.selectedIndex;
  }

  set selectedIndex(index: number) {
    this.value = this.#model.holdIndex(index);
  }

  protected get control(): HTMLElement {
    return this.#panel.viewport;
  }

  protected override get initialValue(): unknown {
    return this.#model.initialValue;
  }

  protected override get isEmpty(): boolean {
    return this.#model.isEmpty;
  }

  protected override get formValue(): readonly string[] | null {
    return this.isEmpty ? null : this.#model.posted;
  }

  protected override get formState(): string {
    return this.#model.formState;
  }

  protected override restoreState(state: string): void {
    this.value = this.#model.holdState(state);
  }

  protected toValue(given: unknown): unknown {
    return this.#model.hold(given);
  }

  protected override isSameValue(a: unknown, b: unknown): boolean {
    return this.#model.isSame(a, b);
  }

  protected override findProblem(): Problem | undefined {
    if (this.required && this.isEmpty) return { flag: 'valueMissing', message: this.#client.text('chooseItem') };
    return this.#model.unlistedProblem;
  }

  protected override valueAssigned(_given: unknown, isSame: boolean): void {
    if (!isSame) this.valueReset();
  }

  protected override valueReset(): void {
    this.#model.moveCurrentItem();
    this.#gestures.forgetRange();
    // Several choices have no one place to go to, and the user may be in the middle of making them.
    if (!this.#client.isMultiple() || !containsFocus(this)) this.#panel.startOver();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.hasUpdated) this.upgradeProperties('selectedItem', 'selectedItems', 'selectedIndex');
    this.#model.update(changed);
    if (changed.has('defaultValue')) this.#panel.startOver();
    this.#panel.update();
    this.control.tabIndex = this.isDisabled ? -1 : 0;
  }

  protected renderControl(): TemplateResult {
    const panel = this.#panel;
    return html`<div class="box ${panel.matches.rows.length ? 'filled' : ''}" part="frame">${panel.render()}</div>
      <span class="unseen" role="status">${this.#model.source.error?.message}</span><slot hidden></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#panel.draw();
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return this.#model.source.settled(() => super.getUpdateComplete().then(() => this.#panel.settled));
  }

  /** Several values are in the order of the list. Those that the data lacks go, as the user has no way to see them. */
  #choose(entries: readonly Entry<T>[]): void {
    if (!this.isMutable) return;
    const { catalog } = this.#model.source;
    const chosen = new Selection(entries, catalog);
    const hidden = this.#model.unlisted.length || this.isEmpty ? [] : chosen.absent;
    this.edit(new HeldValue(chosen.inListOrder().concat(hidden)));
    this.#model.moveCurrentItem();
    this.commit();
  }
}
