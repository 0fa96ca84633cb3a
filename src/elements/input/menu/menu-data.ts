import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { hasFields } from '../../../engine/data/bindings.js';
import type { SourceCollection } from '../../../engine/data/index.js';
import type { View } from '../../../engine/data/view.js';
import { ConfigChildren } from '../../../ui/config-children.js';
import { DataBinding } from '../../../ui/data-binding.js';
import { FormControl, type Problem } from '../../../ui/form/form-control.js';
import { menuTexts } from '../../../ui/texts/menu.js';
import { ElementEntry, elementEntries } from './element-entries.js';
import { findPath, isChoice, takesFocus, type Entries, type Entry, type Place } from './entries.js';
import { isItemElement, MenuItem } from './menu-item.js';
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

  /** The field with an item's text. With none, records are read as `MenuItemOptions`. */
  @property({ attribute: 'display-member-path' }) displayMemberPath?: string;

  /** The field with an item's value. With only a `display-member-path`, the value is the record. */
  @property({ attribute: 'selected-value-path' }) selectedValuePath?: string;

  /** The field that disables an item. */
  @property({ attribute: 'disabled-member-path' }) disabledMemberPath?: string;

  /** The field with the array of an item's submenu. */
  @property({ attribute: 'child-items-path' }) childItemsPath?: string;

  /** The field with an item's type, such as `separator`. */
  @property({ attribute: 'type-member-path' }) typeMemberPath?: string;

  /** The field that holds an item's tick, and that the menu writes to. It makes checkboxes of items with no type. */
  @property({ attribute: 'checked-member-path' }) checkedMemberPath?: string;

  /** The field with an item's icon. */
  @property({ attribute: 'icon-member-path' }) iconMemberPath?: string;

  /** The field with the hint of an item's shortcut. */
  @property({ attribute: 'shortcut-member-path' }) shortcutMemberPath?: string;

  /** The field with the address that an item links to. */
  @property({ attribute: 'href-member-path' }) hrefMemberPath?: string;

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
    inherits: () => !this.#children.read().some(isItemElement),
  });
  readonly #reported = new Set<string>();
  #hasBeenGivenValue = false;
  /** Finding a value among records takes a pass over them, so it is kept until one of `inputs` changes. */
  #found?: { readonly inputs: readonly unknown[]; readonly path: readonly Place[] };

  /** The view in use. A menu of children has an empty one. */
  get view(): View<T> {
    return this.#binding.view;
  }

  /** The record or the `<qd-menu-item>` that holds a picker's value, or null. */
  @property({ attribute: false }) get selectedItem(): T | MenuItem | null {
    const entry = this.pickedEntry;
    if (entry instanceof ElementEntry) return entry.element ?? null;
    return (isRecordEntry<T>(entry) ? entry.item : undefined) ?? null;
  }

  set selectedItem(item: T | MenuItem | null | undefined) {
    if (item === null || item === undefined) this.value = null;
    else
      this.value = (
        item instanceof MenuItem ? new ElementEntry(item) : new RecordEntry(item, this.#source, true)
      ).value;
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

  /**
   * The way to the entry that holds the value.
   *
   * @internal
   */
  protected get pickedPath(): readonly Place[] {
    if (!this.isPicker || this.value === null) return [];
    const find = (): Place[] => findPath(this.entries, (entry) => this.holdsValue(entry) && isChoice(entry));
    if (!this.showsRecords) return find();
    const inputs = [this.value, this.view.snapshot, ...Object.values(this.#source.paths)];
    if (!this.#found?.inputs.every((input, at) => Object.is(input, inputs[at]))) this.#found = { inputs, path: find() };
    return this.#found.path;
  }

  /** @internal */
  protected get pickedEntry(): Entry | undefined {
    const place = this.pickedPath.at(-1);
    return place?.entries.at(place.index);
  }

  /**
   * Markup gives every value as text, so `value="2"` finds the number 2, and a record is found by what is posted.
   *
   * @internal
   */
  protected holdsValue(entry: Entry): boolean {
    const { value } = this;
    const own = entry.value;
    if (value === null || own === null || own === undefined) return false;
    if (!hasFields(value)) return this.#posted(entry) === postedText(value);
    return own === value || (entry instanceof RecordEntry && own === entry.item && entry.key === this.#keyOf(value));
  }

  protected toValue(given: unknown): unknown {
    return given ?? null;
  }

  protected override valueAssigned(given: unknown): void {
    this.#hasBeenGivenValue ||= given !== undefined;
  }

  protected override get formValue(): string | null {
    return this.isPicker ? this.formState : null;
  }

  protected override get formState(): string {
    const { value } = this;
    if (!hasFields(value)) return postedText(value);
    const entry = this.pickedEntry;
    return entry ? this.#posted(entry) : '';
  }

  protected override restoreState(state: string): void {
    if (!this.isPicker) return;
    this.value = state || null;
    this.value = this.pickedEntry?.value ?? this.value;
  }

  protected override findProblem(): Problem | undefined {
    const isMissing = this.isPicker && this.required && this.isEmpty;
    return isMissing ? { flag: 'valueMissing', message: this.#text('menuValueMissing') } : undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#binding.update(changed);
    if (this.mode && this.mode !== 'picker' && this.mode !== 'command') {
      this.warn(`mode="${String(this.mode)}" is neither "command" nor "picker".`);
    }
    if (this.showsRecords) this.#checkRecords();
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return this.#binding.settled(() => super.getUpdateComplete());
  }

  get #source(): RecordSource<T> {
    const paths = {
      label: this.displayMemberPath,
      value: this.selectedValuePath,
      disabled: this.disabledMemberPath,
      items: this.childItemsPath,
      type: this.typeMemberPath,
      checked: this.checkedMemberPath,
      icon: this.iconMemberPath,
      shortcut: this.shortcutMemberPath,
      href: this.hrefMemberPath,
    };
    return { view: this.view, paths, fail: this.#fail };
  }

  readonly #fail = (thrown: unknown): void => {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    if (this.#reported.has(error.message)) return;
    this.#reported.add(error.message);
    this.onError(error);
  };

  #keyOf(record: unknown): unknown {
    const view: { keyOf(item: unknown): unknown } = this.view;
    return view.keyOf(record);
  }

  /** A value that is a whole record is posted as its key, or else as its text. */
  #posted(entry: Entry): string {
    const { value } = entry;
    if (!hasFields(value)) return postedText(value);
    return hasFields(entry.key) ? entry.text : postedText(entry.key);
  }

  #checkRecords(): void {
    const entries = recordEntries(this.#source);
    const first = Array.from({ length: Math.min(entries.count, 20) }, (_, index) => entries.at(index)).filter(
      (entry) => hasFields(entry.item) && takesFocus(entry),
    );
    const lacks = (member: 'label' | 'value'): boolean =>
      first.length > 0 && first.every((entry) => entry.read(member) === undefined);
    const { displayMemberPath: label, selectedValuePath: value } = this;
    if (lacks('label')) {
      this.warn(
        label
          ? `display-member-path="${label}" is not a field of the items.`
          : 'The items have no "label". Set display-member-path to the field to show.',
      );
    }
    if (value && lacks('value') && !first.some(({ submenu }) => submenu)) {
      this.warn(`selected-value-path="${value}" is not a field of the items.`);
    }
    if (this.#children.read().some(isItemElement)) this.warn('Its <qd-menu-item> children are not shown beside data.');
  }
}

const postedText = (value: unknown): string => (value instanceof Date ? (value.toJSON() ?? '') : String(value ?? ''));
