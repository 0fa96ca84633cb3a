import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { hasFields } from '../../../engine/data/bindings.js';
import type { SourceCollection } from '../../../engine/data/index.js';
import { asError } from '../../../engine/data/runner.js';
import type { View } from '../../../engine/data/view.js';
import { ItemReader } from '../../../engine/items/item-reader.js';
import { isSameList, postedText } from '../../../engine/items/item-values.js';
import { listOfPaths, type LevelPaths } from '../../../engine/items/level-paths.js';
import { ConfigChildren } from '../../../ui/config-children.js';
import { DataBinding } from '../../../ui/data-binding.js';
import { FormControl, type Problem } from '../../../ui/form/form-control.js';
import { CurrentItemLink } from '../../../ui/list/current-item-link.js';
import { takesEnclosingData } from '../../../ui/list/enclosing-data.js';
import { menuTexts } from '../../../ui/texts/menu.js';
import { ElementEntry, elementEntries } from './element-entries.js';
import { isChoice, takesFocus, type Entries, type Entry } from './entries.js';
import { isItemElement, MenuItem } from './menu-item.js';
import { findPicked, NOT_PICKED, ownEntry, PickedRecord, postedOf, testFor, type Picked } from './picked.js';
import { isRecordEntry, RecordEntry, recordEntries, type RecordSource } from './record-entries.js';

export type MenuMode = 'command' | 'picker';

/** The half of a menu that knows its items and its value. */
export abstract class MenuData<T> extends FormControl<unknown> {
  /** By default it is a picker if it has a `name`, a `value` or a `placeholder`, or is `required`. */
  @property() mode?: MenuMode;

  /** What a picker's button says while it has no value. */
  @property() placeholder?: string;

  /** The items, in place of children: an array of texts or records, or a view. */
  @property({ attribute: false }) itemsSource?: SourceCollection<T> | View<T> | null;

  /** The id of the `<qd-data>`, or of another data-bound element, whose view to use. */
  @property() data?: string;

  /** The field that identifies a record when `itemsSource` is an array. */
  @property({ attribute: 'item-key' }) itemKey?: string;

  /** The field with an item's text, or one for each level. With none, records that have a `label` are read as `MenuItemOptions`. */
  @property({ attribute: 'display-member-path' }) displayMemberPath?: LevelPaths;

  /** The field with an item's value. With none, a record is its own value, unless it is `MenuItemOptions`. */
  @property({ attribute: 'selected-value-path' }) selectedValuePath?: string;

  /** The field that disables an item. */
  @property({ attribute: 'disabled-member-path' }) disabledMemberPath?: string;

  /** The field with the array of an item's submenu, or one for each level. */
  @property({ attribute: 'child-items-path' }) childItemsPath?: LevelPaths;

  /** The field with an item's type, such as `separator`. */
  @property({ attribute: 'type-member-path' }) typeMemberPath?: string;

  /** The field that holds an item's tick, and that the menu writes to. It makes checkboxes of items with no type. */
  @property({ attribute: 'checked-member-path' }) checkedMemberPath?: string;

  /** The field with an item's icon. */
  @property({ attribute: 'icon-member-path' }) iconMemberPath?: LevelPaths;

  /** The field with the hint of an item's shortcut. */
  @property({ attribute: 'shortcut-member-path' }) shortcutMemberPath?: string;

  /** The field with the address that an item links to. */
  @property({ attribute: 'href-member-path' }) hrefMemberPath?: string;

  /** Keeps a picker's choice from moving and following the view's current item. */
  @property({ type: Boolean }) independent = false;

  readonly #text = this.translator(menuTexts);
  readonly #children = new ConfigChildren(
    this,
    () => this.requestUpdate(),
    (message) => this.warn(message),
  );
  readonly #binding: DataBinding<T> = new DataBinding(this, {
    locale: () => this.locale,
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
    inherits: () => !this.#children.read().some(isItemElement) && takesEnclosingData(this),
  });
  readonly #link = new CurrentItemLink<T>(this, {
    view: () => (this.isPicker && !this.independent && this.showsRecords ? this.view : undefined),
    chosen: () => (this.isEmpty ? null : this.#topRecord),
    hasChoice: () => !this.isEmpty,
    isBusy: () => this.view.status === 'updating',
    follow: (item) => {
      if (item !== null && item === this.#topRecord) return;
      // The record of a submenu, a separator or a link is nothing to pick.
      const entry = item === null ? undefined : new RecordEntry(item, this.#source);
      this.value = entry && isChoice(entry) ? entry.value : null;
      this.#isFollowing = true;
    },
    unfollow: () => {
      if (this.#isFollowing && !this.showsRecords) this.value = this.initialValue;
    },
  });
  readonly #pickedRecord = new PickedRecord<T>();
  readonly #reported = new Set<string>();
  #hasBeenGivenValue = false;
  /** Whether the value came from the view's current item. */
  #isFollowing = false;
  #reading?: { readonly inputs: readonly unknown[]; readonly source: RecordSource<T> };

  /** A picker's value, with the type that it has in its item, or null. Setting it raises no event. */
  override get value(): unknown {
    return this.picked.entry?.value ?? super.value;
  }

  override set value(given: unknown) {
    super.value = given;
  }

  /** The view in use. A menu of children has an empty one. */
  get view(): View<T> {
    return this.#binding.view;
  }

  /** The record or the `<qd-menu-item>` that holds a picker's value, or null. */
  @property({ attribute: false }) get selectedItem(): T | MenuItem | null {
    const { entry } = this.picked;
    if (entry instanceof ElementEntry) return entry.element ?? null;
    return (isRecordEntry<T>(entry) ? entry.item : undefined) ?? null;
  }

  set selectedItem(item: T | MenuItem | null | undefined) {
    if (item === null || item === undefined) this.value = null;
    else this.value = (item instanceof MenuItem ? new ElementEntry(item) : new RecordEntry(item, this.#source)).value;
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    this.requestUpdate();
  }

  protected get isPicker(): boolean {
    if (this.mode === 'picker' || this.mode === 'command') return this.mode === 'picker';
    return !!(this.name || this.placeholder || this.required || this.hasAttribute('value') || this.#hasBeenGivenValue);
  }

  /** @internal */
  protected get showsRecords(): boolean {
    return !!(this.itemsSource || this.data) || !this.#children.read().some(isItemElement);
  }

  /** @internal */
  protected get entries(): Entries {
    return this.showsRecords ? recordEntries(this.#source) : elementEntries(this.#children.read());
  }

  /** @internal */
  protected get picked(): Picked {
    const value = super.value;
    if (value === null || !this.isPicker) return NOT_PICKED;
    return this.showsRecords
      ? this.#pickedRecord.find(value, this.#source)
      : findPicked(this.entries, testFor(value, value));
  }

  /**
   * A value that no item holds is still posted, so it is still shown.
   *
   * @internal
   */
  protected get pickedText(): string {
    const value = super.value;
    const source = this.#source;
    return (
      (this.picked.entry ?? ownEntry(value, source))?.text ?? (hasFields(value) ? '' : source.reader.format(value))
    );
  }

  /** @internal */
  protected holdsValue(entry: Entry): boolean {
    const value = super.value;
    const found = hasFields(value) ? this.picked.entry : undefined;
    return testFor(found?.value ?? value, found?.key)(entry);
  }

  /** @internal */
  protected pick(entry: Entry): void {
    this.#isFollowing = false;
    this.edit(this.toValue(entry.value));
    this.#link.move();
    this.commit();
  }

  protected toValue(given: unknown): unknown {
    return given ?? null;
  }

  protected override valueAssigned(given: unknown, isSame: boolean): void {
    this.#hasBeenGivenValue ||= given !== undefined;
    if (!isSame) this.valueReset();
  }

  protected override valueReset(): void {
    this.#isFollowing = false;
    this.#link.move();
  }

  protected override get formValue(): string | null {
    return this.isPicker ? this.formState : null;
  }

  protected override get formState(): string {
    const value = super.value;
    const entry = hasFields(value) ? (this.picked.entry ?? ownEntry(value, this.#source)) : undefined;
    return entry ? postedOf(entry) : postedText(value);
  }

  protected override restoreState(state: string): void {
    if (this.isPicker) this.value = state || null;
  }

  protected override findProblem(): Problem | undefined {
    const isMissing = this.isPicker && this.required && this.isEmpty;
    return isMissing ? { flag: 'valueMissing', message: this.#text('chooseItem') } : undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#binding.update(changed);
    this.#link.update();
    if (changed.has('defaultValue') && this.hasUpdated) this.#link.move();
    if (this.mode && this.mode !== 'picker' && this.mode !== 'command') {
      this.warn(`mode="${String(this.mode)}" is neither "command" nor "picker".`);
    }
    if (this.showsRecords) this.#checkRecords();
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return this.#binding.settled(() => super.getUpdateComplete());
  }

  /** The record of the view that is picked, or whose submenus hold what is. */
  get #topRecord(): T | undefined {
    const [top] = this.picked.path;
    const entry = top?.entries.at(top.index);
    return isRecordEntry<T>(entry) ? entry.item : undefined;
  }

  get #source(): RecordSource<T> {
    const { view, locale } = this;
    const named = {
      label: this.displayMemberPath,
      value: this.selectedValuePath,
      disabled: this.disabledMemberPath,
      children: this.childItemsPath,
      type: this.typeMemberPath,
      checked: this.checkedMemberPath,
      icon: this.iconMemberPath,
      shortcut: this.shortcutMemberPath,
      href: this.hrefMemberPath,
    };
    const inputs = [view, locale, ...Object.values(named).map(String)];
    if (!this.#reading || !isSameList(inputs, this.#reading.inputs)) {
      const paths = Object.fromEntries(Object.entries(named).map(([member, path]) => [member, listOfPaths(path)]));
      const reader = new ItemReader(view, { locale, errorText: this.message('cellError'), failed: this.#fail });
      this.#reading = { inputs, source: { view, reader, paths, fail: this.#fail } };
    }
    return this.#reading.source;
  }

  readonly #fail = (thrown: unknown): void => {
    const error = asError(thrown);
    if (this.#reported.has(error.message)) return;
    this.#reported.add(error.message);
    this.onError(error);
  };

  #checkRecords(): void {
    const entries = recordEntries(this.#source);
    const first = Array.from({ length: Math.min(entries.count, 20) }, (_, index) => entries.at(index)).filter(
      (entry) => hasFields(entry.item) && takesFocus(entry),
    );
    const lacks = (member: 'label' | 'value'): boolean =>
      first.length > 0 && first.every((entry) => entry.read(member) === undefined);
    const { displayMemberPath: label, selectedValuePath: value } = this;
    if (label && lacks('label')) this.warn(`display-member-path="${String(label)}" is not a field of the items.`);
    if (value && lacks('value') && !first.some(({ submenu }) => submenu)) {
      this.warn(`selected-value-path="${value}" is not a field of the items.`);
    }
    if (this.#children.read().some(isItemElement)) this.warn('Its <qd-menu-item> children are not shown beside data.');
  }
}
