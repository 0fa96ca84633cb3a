import { html, nothing, render, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { foldForSearch } from '../../../engine/values/search-text.js';
import { containsFocus } from '../../../ui/contains-focus.js';
import { createPart, setAttribute } from '../../../ui/dom.js';
import type { Problem } from '../../../ui/form/form-control.js';
import { isComposing, togglesDropDown } from '../../../ui/keys.js';
import { comboBoxStyles } from './combo-box.styles.js';
import { ListField } from './list-field.js';
import type { Catalog } from './model/catalog.js';
import { looseEntry, type Entry } from './model/entry.js';
import { HeldValue } from './model/selection.js';
import type { Matches } from './panel/matches.js';

/**
 * A field whose value is chosen from a list, by pointer or by typing.
 *
 * @tag qd-combo-box
 * @csspart value - The chosen item's text, where it is not editable.
 */
export class ComboBox<T = unknown> extends ListField<T> {
  static override styles: CSSResultGroup = [ListField.styles, comboBoxStyles];

  /** Lets the user type, which filters the list. */
  @property({ type: Boolean }) editable = false;

  /** Like `editable`, and makes text that is no item's the value. */
  @property({ attribute: 'allow-custom-value', type: Boolean }) allowCustomValue = false;

  /** Keeps the choice from moving and following the view's current item. */
  @property({ type: Boolean }) independent = false;

  /** Stands in for the input where nothing can be typed, since an input would be told as text that is read-only. */
  readonly #choice = createPart('value', 'combobox');
  /** The choice that the typing started from. */
  #typedOver?: { readonly entry?: Entry<T> };
  /** Text that was no item's in this catalog, and may be in the next. */
  #unmatched?: { readonly text: string; readonly catalog: Catalog<T>; isTyped?: boolean };
  #hasMoved = false;

  constructor() {
    super();
    const choice = this.#choice;
    choice.className = 'input choice';
    choice.ariaHasPopup = 'listbox';
    choice.addEventListener('keydown', (event) => isComposing(event) || this.keyPressed(event));
    choice.addEventListener('click', () => this.setOpen(!this.open, 'trigger'));
    this.input.addEventListener('click', () => this.setOpen(true, 'trigger'));
  }

  protected get isMultiple(): boolean {
    return false;
  }

  protected override get isSearchable(): boolean {
    return this.editable || this.allowCustomValue;
  }

  protected override get control(): HTMLElement {
    return this.isSearchable ? this.input : this.#choice;
  }

  /** As in a `<select>`, a first item with an empty value only asks for a choice. */
  protected override get isEmpty(): boolean {
    const { first, catalog } = this.model.selection;
    return super.isEmpty || (first === catalog.entries[0] && first.posted === '');
  }

  protected override get formValue(): string {
    return this.model.selection.first?.posted ?? '';
  }

  protected override findProblem(): Problem | undefined {
    return this.allowCustomValue && !this.isEmpty ? undefined : super.findProblem();
  }

  protected formatValue(): string {
    const { first } = this.model.selection;
    return !first || (first.item === undefined && !this.allowCustomValue && this.model.awaitsItems) ? '' : first.text;
  }

  protected parseText(typed: string): HeldValue<T> | undefined {
    const text = typed.trim();
    const { catalog, first } = this.model.selection;
    // Of several items with this text, the one that was chosen stays so.
    const kept = [first, this.#typedOver?.entry].find(
      (entry) => entry && !entry.isCustom && entry.text.trim() === text,
    );
    const found = text ? (kept ?? this.#withText(catalog, text)) : undefined;
    this.#unmatched = text && !found ? { text: typed, catalog } : undefined;
    if (found || !text) return new HeldValue(found ? [found] : []);
    return this.allowCustomValue ? new HeldValue([{ ...looseEntry<T>(text), isCustom: true }]) : undefined;
  }

  protected override textTyped(event?: Event): void {
    this.#typedOver ??= { entry: this.model.selection.first };
    this.#hasMoved = false;
    super.textTyped(event);
    if (this.#unmatched) this.#unmatched.isTyped = true;
    if (event && containsFocus(this)) this.search(this.input.value);
  }

  protected startRow(matches: Matches<T>): number {
    const chosen = this.model.selection.first;
    const row = chosen?.disabled ? -1 : matches.rowOf(chosen);
    // Enter takes the active row, so there is none where the text may be meant as it stands.
    const suggests = this.isSearchable ? matches.words.length > 0 && !this.allowCustomValue : true;
    return row < 0 && (suggests || this.#hasMoved) ? matches.nearest(0, 1) : row;
  }

  protected chooseRow(row: number): void {
    this.panel.activate(row);
    const entry = this.panel.activeEntry;
    if (!entry || !this.isMutable) return;
    if (this.isComposing) this.#endComposition();
    this.#unmatched = undefined;
    this.edit(new HeldValue([entry]));
    this.commit();
    if (this.setOpen(false, 'choice')) this.endSearch();
  }

  protected override clear(): void {
    this.#unmatched = undefined;
    super.clear();
    this.endSearch();
  }

  protected override commit(): void {
    if (this.#typedOver || !this.hasBadInput) this.model.moveCurrentItem();
    if (!this.hasBadInput) this.#typedOver = undefined;
    super.commit();
  }

  protected override valueAssigned(given: unknown, isSame: boolean): void {
    super.valueAssigned(given, isSame);
    if (!isSame) this.#valueReplaced();
  }

  protected override valueReset(): void {
    super.valueReset();
    this.#valueReplaced();
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const { panel, open } = this;
    if (open && togglesDropDown(event) && event.key === 'ArrowUp' && this.#hasMoved && panel.activeEntry) {
      event.preventDefault();
      this.chooseRow(panel.activeRow);
    } else if (togglesDropDown(event) || !this.isMutable) super.keyPressed(event);
    else if (this.#takeKey(event)) event.preventDefault();
    else super.keyPressed(event);
  }

  protected override popupHidden(): void {
    this.#hasMoved = false;
    // An answer that is on its way may yet hold the text.
    if (this.#unmatched && this.model.source.isLoading) this.panel.query = '';
    else this.endSearch();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.open && this.loadItems && this.#unmatched && !this.panel.query) this.panel.query = this.#unmatched.text;
    super.willUpdate(changed);
    this.#readTextAgain();
  }

  protected override renderStart(): unknown {
    return this.isSearchable ? nothing : this.#choice;
  }

  protected override update(changed: PropertyValues): void {
    const hadFocus = containsFocus(this);
    super.update(changed);
    const { text, open, placeholder } = this;
    const choice = this.#choice;
    this.input.hidden = !this.isSearchable;
    setAttribute(choice, 'tabindex', this.isDisabled ? undefined : 0);
    setAttribute(choice, 'aria-expanded', open);
    setAttribute(choice, 'aria-controls', open ? 'listbox' : undefined);
    render(html`<bdi class=${text ? '' : 'placeholder'}>${text || placeholder}</bdi>`, choice);
    if (hadFocus && (changed.has('editable') || changed.has('allowCustomValue'))) this.control.focus();
  }

  #withText(catalog: Catalog<T>, text: string): Entry<T> | undefined {
    const found = catalog.withText(text);
    const before = this.#typedOver?.entry;
    const isAlike = before && (found ? found.text === before.text : before.folded === foldForSearch(text));
    return isAlike ? before : found;
  }

  /** Items that came after the text was entered may include the one that it names. */
  #readTextAgain(): void {
    const unmatched = this.#unmatched;
    const { catalog } = this.model.source;
    if (!unmatched || unmatched.catalog === catalog || unmatched.text !== this.text) return;
    this.#unmatched = { ...unmatched, catalog };
    if (!catalog.withText(unmatched.text.trim())) return;
    if (!unmatched.isTyped) this.text = unmatched.text;
    else {
      this.textTyped();
      if (!containsFocus(this)) this.commit();
    }
    this.panel.startOver();
    this.panel.update();
  }

  #valueReplaced(): void {
    this.#typedOver = undefined;
    this.model.moveCurrentItem();
    if (this.panel.query) this.endSearch();
    else this.panel.startOver();
  }

  /** Phones compose every word, and the text cannot be replaced until that ends. */
  #endComposition(): void {
    const { input } = this;
    input.value = '';
    input.dispatchEvent(new CompositionEvent('compositionend'));
  }

  /** Returns whether the key was taken. */
  #takeKey(event: KeyboardEvent): boolean {
    const { panel, isSearchable } = this;
    const { key } = event;
    // In a grid, Tab takes the suggestion as it leaves, and Enter on a closed list ends the edit.
    const isEditor = this.hasAttribute('editor');
    if (isEditor && isSearchable && key === 'Tab' && this.open) {
      panel.catchUp();
      if (panel.activeEntry) this.chooseRow(panel.activeRow);
    }
    if (isSearchable && !/^(Arrow(Up|Down)|Page(Up|Down)|Enter)$/.test(key)) return false;
    if (!this.open && key === 'Enter' && (isSearchable || isEditor || this.form)) return false;
    panel.catchUp();
    const from = panel.matches.rowOf(this.model.selection.first);
    const typedTo = isSearchable ? undefined : panel.rowForLetter(event, this.#hasMoved ? panel.activeRow : from);
    if (typedTo !== undefined) return this.#moveTo(typedTo);
    if (key === 'Tab' && this.open && this.#hasMoved) this.chooseRow(panel.activeRow);
    if (key === 'Enter' || key === ' ') return this.#confirm();
    const row = event.altKey || event.metaKey ? undefined : panel.rowForKey(key);
    if (row === undefined) return false;
    if (this.open || key === 'Home' || key === 'End') return this.#moveTo(row);
    // An arrow that opens the list starts from the chosen item, or else from the nearer end.
    if (this.hasBadInput) panel.query = this.text;
    if (!this.setOpen(true, 'trigger') || from >= 0) return true;
    this.#hasMoved = isSearchable;
    panel.startOver();
    panel.catchUp();
    return key === 'ArrowUp' && isSearchable ? this.#moveTo(panel.rowForKey('End') ?? -1) : true;
  }

  #moveTo(row: number): boolean {
    if (!this.setOpen(true, 'trigger') || row < 0) return true;
    this.#hasMoved = true;
    this.panel.activate(row);
    return true;
  }

  #confirm(): boolean {
    const { panel } = this;
    if (!this.open) this.setOpen(true, 'trigger');
    else if (panel.activeEntry) this.chooseRow(panel.activeRow);
    else if (!this.retry()) {
      this.commit();
      // With an answer on its way, there is yet something to choose from.
      if (this.allowCustomValue || !this.model.source.isLoading) this.setOpen(false, 'choice');
    }
    return true;
  }
}
