import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { setAttribute } from '../../../ui/dom.js';
import { logicalKey, togglesDropDown } from '../../../ui/keys.js';
import { Chips } from './chips.js';
import { ListField } from './list-field.js';
import type { Entry } from './model/entry.js';
import { HeldValue } from './model/selection.js';
import { multiSelectStyles } from './multi-select.styles.js';
import type { Matches } from './panel/matches.js';
import { isSelectAllKey, RangeSelector } from './range-selector.js';

const DEFAULT_CHIPS = 5;

/**
 * A field that holds several items as chips, chosen from a list that typing searches.
 *
 * @tag qd-multi-select
 * @csspart chip - A chosen item.
 * @csspart chip-remove-button - The button that removes a chip.
 * @csspart chip-count - The count of the chosen items that have no chip.
 * @csspart select-all - The row that selects all the items, or all the matches. It may also be `active`.
 */
export class MultiSelect<T = unknown> extends ListField<T> {
  static override styles: CSSResultGroup = [ListField.styles, multiSelectStyles];

  /** The most chips to show. The rest are counted. */
  @property({ attribute: 'max-chips', type: Number }) maxChips = DEFAULT_CHIPS;

  /** Leaves out the row that selects all. */
  @property({ attribute: 'hide-select-all', type: Boolean }) hideSelectAll = false;

  readonly #ranges = new RangeSelector<T>();
  readonly #chips = new Chips<T>({ text: this.listText, input: this.input, remove: (entry) => this.#remove(entry) });

  /** The values of the chosen items, in the order that they were chosen. Setting it raises no event. */
  override get value(): unknown[] {
    return this.model.selection.values;
  }

  override set value(given: unknown) {
    super.value = given;
  }

  /** What the list is searched for. It is no part of the value, and goes when the list closes. */
  override get text(): string {
    return this.panel.query;
  }

  override set text(given: string | null | undefined) {
    this.endSearch();
    this.panel.query = String(given ?? '');
  }

  protected get isMultiple(): boolean {
    return true;
  }

  protected override get hasSelectAll(): boolean {
    return !this.hideSelectAll;
  }

  protected override get hasBadInput(): boolean {
    return false;
  }

  protected override get formValue(): readonly string[] {
    return this.model.posted;
  }

  protected formatValue(): string {
    return '';
  }

  protected parseText(): undefined {
    return undefined;
  }

  protected override textTyped(event?: Event): void {
    // An `input` event means a new value, which a search is not.
    event?.stopPropagation();
    this.search(this.input.value);
  }

  /** A search suggests its best match for Enter. A list that was only opened suggests nothing. */
  protected startRow(matches: Matches<T>): number {
    if (!matches.words.length) return -1;
    const row = matches.rowOf(matches.search.catalog.withText(this.text.trim()));
    return row < 0 ? matches.rowOf(matches.entries.find(({ disabled }) => !disabled)) : row;
  }

  protected chooseRow(row: number, extend = false): void {
    const { panel } = this;
    const { selection } = this.model;
    const ranges = this.#ranges;
    const from = panel.activeRow;
    panel.activate(row);
    const { activeEntry: entry, matches } = panel;
    if (!entry) this.#choose(ranges.toggleAll(selection, matches));
    else this.#choose(extend ? ranges.extend(selection, matches, from, row, true) : ranges.toggle(selection, entry));
    // The search stays for more of its matches, until the next is typed over it.
    if (!this.isComposing) this.input.select();
  }

  protected override clear(): void {
    this.endSearch();
    this.#choose(this.model.selection.entries.filter(({ disabled }) => disabled));
  }

  protected override valueAssigned(_given: unknown, isSame: boolean): void {
    if (!isSame) this.#ranges.anchorAt(undefined);
  }

  protected override valueReset(): void {
    this.endSearch();
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (!togglesDropDown(event) && this.isMutable && this.#takeKey(event)) event.preventDefault();
    else super.keyPressed(event);
  }

  protected override focusLeft(): void {
    super.focusLeft();
    if (!this.open && this.text) this.endSearch();
  }

  protected override popupHidden(): void {
    this.#ranges.anchorAt(undefined);
    this.endSearch();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#chips.keepFocus(this.#shownEntries, this.isMutable);
  }

  protected override renderInput(): unknown {
    const shown = this.#shownEntries;
    const count = this.model.selection.entries.length;
    const texts = shown.map(({ text }) => text).join(', ');
    const summary = count ? `${this.listText('selectedItems', { count })}${texts && ': '}${texts}` : '';
    return html`<div class="entry ${this.text ? 'searching' : ''}" @click=${this.#entryClicked}>
        ${this.#chips.render(shown, count, this.isMutable)}${this.input}
      </div>
      <span id="summary" hidden>${summary}</span>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { input } = this;
    setAttribute(input, 'aria-describedby', `summary ${input.getAttribute('aria-describedby')}`);
    if (!this.isEmpty) input.removeAttribute('placeholder');
  }

  /** Values that wait for their items are only counted. */
  get #shownEntries(): readonly Entry<T>[] {
    const limit = this.maxChips ?? DEFAULT_CHIPS;
    const entries = this.model.selection.entries.slice(0, limit >= 0 ? limit : DEFAULT_CHIPS);
    return this.model.awaitsItems ? entries.filter(({ item }) => item !== undefined) : entries;
  }

  #entryClicked(event: MouseEvent): void {
    const isOnButton = event.composedPath().some((target) => target instanceof HTMLButtonElement);
    if (!isOnButton) this.setOpen(true, 'trigger');
  }

  #choose(entries: readonly Entry<T>[]): void {
    if (!this.isMutable) return;
    const before = this.value.length;
    this.edit(new HeldValue(entries));
    this.commit();
    const count = this.value.length;
    if (Math.abs(count - before) > 1) this.announce(this.listText('selectedItems', { count }));
  }

  #remove(entry: Entry<T>): void {
    this.#ranges.anchorAt(undefined);
    this.#choose(this.model.selection.with([entry], false));
    this.announce(this.listText('itemRemoved', { item: entry.text }));
    this.performUpdate();
  }

  /** Returns whether the key was taken. */
  #takeKey(event: KeyboardEvent): boolean {
    const { panel, input, open, text } = this;
    const key = logicalKey(event, this);
    if (key === 'ArrowLeft') return input.selectionEnd === 0 && !event.shiftKey && this.#chips.focusLast();
    // A key that is held down to empty the text must not go on to eat the chips.
    if (key === 'Backspace') return !text && !event.repeat && this.#backOntoChip();
    const moves = /^(Arrow|Page)(Up|Down)$/.test(key) || (open && !text && /^(Home|End)$/.test(key));
    const chooses = open && (key === 'Enter' || (key === ' ' && !text));
    const selectsAll = open && !text && this.hasSelectAll && isSelectAllKey(event);
    if (key === ' ' && !open && !text) return this.setOpen(true, 'trigger');
    if (!moves && !chooses && !selectsAll) return false;
    if (!this.setOpen(true, 'trigger')) return true;
    panel.catchUp();
    if (selectsAll) this.#choose(this.#ranges.toggleAll(this.model.selection, panel.matches));
    else if (moves) this.#move(panel.rowForKey(key) ?? -1, event.shiftKey);
    else if (panel.activeRow >= 0) this.chooseRow(panel.activeRow);
    else if (!this.retry() && !text) this.setOpen(false, 'trigger');
    return true;
  }

  #move(row: number, extend: boolean): void {
    const { panel } = this;
    // Select all is one step up from the first item, so that Down and Enter choose one item and not all.
    const first = panel.matches.rowOf(panel.matches.entries.find(({ disabled }) => !disabled));
    const target = row === 0 && panel.activeRow < 0 ? first : row;
    if (target < 0) return;
    if (extend && target >= first) return this.chooseRow(target, true);
    this.#ranges.anchorAt(undefined);
    panel.activate(target);
  }

  /** Removes the last chip. If it is not the last choice, it only takes the focus, to show what would go. */
  #backOntoChip(): boolean {
    const last = this.#shownEntries.at(-1);
    if (!last || last.disabled || last !== this.model.selection.entries.at(-1)) return this.#chips.focusLast();
    this.#remove(last);
    return true;
  }
}
