import type { PropertyValues } from 'lit';
import { isSameList, listOfValues, parseValues } from '../../../../engine/items/item-values.js';
import type { Problem } from '../../../../ui/form/form-control.js';
import { CurrentItemLink } from '../../../../ui/list/current-item-link.js';
import type { ListOption } from '../list-option.js';
import { looseEntry, type Entry } from './entry.js';
import { Finder } from './finder.js';
import { ItemSource } from './item-source.js';
import type { ListClient, ListHost } from './list-host.js';
import { HeldValue, type Selection } from './selection.js';
import { readState, writeState } from './value-text.js';

const isHeld = <T>(value: unknown): value is HeldValue<T> => value instanceof HeldValue;

/** The items of a list and which of them are chosen, in the terms that a form control asks in. */
export class ListModel<T> {
  readonly source: ItemSource<T>;
  readonly #host: ListHost<T>;
  readonly #client: ListClient<T>;
  readonly #link: CurrentItemLink<T>;
  #initial?: { readonly from: unknown; readonly isMultiple: boolean; readonly held: HeldValue<T> };
  #state?: { readonly of: Selection<T>; readonly text: string };
  #posted?: { readonly of: Selection<T>; readonly texts: readonly string[] };
  #followed?: HeldValue<T>;

  constructor(host: ListHost<T>, client: ListClient<T>) {
    this.#host = host;
    this.#client = client;
    this.source = new ItemSource(host, client, {
      prepare: (catalog) => this.#held.prepare(catalog),
      isSelected: (option) => this.#finished().entries.some(({ key }) => key === option),
      setSelected: (option, selected) => this.#selectOption(option, selected),
    });
    this.#link = new CurrentItemLink(host, {
      view: () => (host.independent || client.isMultiple() ? undefined : this.source.boundView),
      chosen: (view) => {
        const { first, catalog } = this.selection;
        if (!first || first.isCustom) return null;
        return catalog.has(first) && catalog.facts.view === view ? first.item : undefined;
      },
      hasChoice: () => !!this.selection.first,
      isBusy: () => this.source.isBusy,
      follow: (item) =>
        (host.value = this.#followed = new HeldValue<T>(item === null ? [] : [looseEntry<T>(undefined, item)])),
      unfollow: () => {
        if (!this.source.boundView && this.#held === this.#followed) host.value = this.initialValue;
      },
    });
  }

  get selection(): Selection<T> {
    return this.#selectionOf(this.#held);
  }

  get value(): unknown {
    const { selection } = this;
    return this.#client.isMultiple() ? selection.values : (selection.first?.value ?? null);
  }

  /** From the `value` attribute, or else from the options that are marked as selected. */
  get initialValue(): HeldValue<T> {
    const from = this.#host.defaultValue ?? this.source.catalog.facts.preselected;
    const isMultiple = this.#client.isMultiple();
    if (!this.#initial || this.#initial.from !== from || this.#initial.isMultiple !== isMultiple) {
      const held = Array.isArray(from)
        ? new HeldValue<T>(isMultiple ? from : from.slice(-1))
        : this.#holdValues(isMultiple && typeof from === 'string' ? parseValues(from) : from);
      this.#initial = { from, isMultiple, held };
    }
    return this.#initial.held;
  }

  /** An empty text is no choice, unless an item has it for its value. */
  get isEmpty(): boolean {
    const { entries, absent } = this.selection;
    return !entries.length || (entries.length === 1 && absent[0]?.value === '' && absent[0].item === undefined);
  }

  /** The same array for as long as it says the same, so that fresh data is not posted all over again. */
  get posted(): readonly string[] {
    const { selection } = this;
    if (this.#posted?.of !== selection) {
      const before = this.#posted?.texts ?? [];
      const texts = selection.entries.map(({ posted }) => posted);
      this.#posted = { of: selection, texts: isSameList(texts, before) ? before : texts };
    }
    return this.#posted.texts;
  }

  get formState(): string {
    const { selection } = this;
    if (this.#state?.of !== selection) {
      this.#state = { of: selection, text: writeState(selection.entries, !!this.#client.loader?.()) };
    }
    return this.#state.text;
  }

  /** The chosen entries that are known to be in the data no more, or never to have been. */
  get unlisted(): readonly Entry<T>[] {
    const { absent, catalog } = this.selection;
    return absent.length && catalog.facts.isWhole && !this.source.isBusy && !this.isEmpty ? absent : [];
  }

  get unlistedProblem(): Problem | undefined {
    const [entry] = this.unlisted;
    return entry && { flag: 'badInput', message: this.#client.text('itemNotListed', { item: entry.text }) };
  }

  /** Whether a value with no item has yet to be given its text, so that showing the value itself would be a flicker. */
  get awaitsItems(): boolean {
    return !this.#client.loader?.() && (!this.source.catalog.facts.hasData || this.source.isBusy);
  }

  get selectedItems(): T[] {
    const { entries, catalog } = this.#finished();
    const listed = this.unlisted.length ? entries.filter((entry) => catalog.has(entry)) : entries;
    return listed.map(({ item }) => item).filter((item) => item !== undefined);
  }

  get selectedIndex(): number {
    const { entries, catalog } = this.#finished();
    return entries.find((entry) => catalog.has(entry))?.index ?? -1;
  }

  /** Makes something to hold of whatever is given as a value. */
  hold(given: unknown): HeldValue<T> {
    if (isHeld<T>(given)) return (this.#client.isMultiple() && given.asSeveral) || given;
    return typeof given === 'string' && given === this.#host.defaultValue ? this.initialValue : this.#holdValues(given);
  }

  /** Like `hold`, but the values that are chosen already keep their records and texts. */
  holdAssigned(given: unknown): HeldValue<T> {
    if (isHeld<T>(given)) return given;
    if (typeof given !== 'string') return this.#holdKnown(given);
    // Frameworks set the property for what is written as an attribute, and perhaps before `multiple`.
    const isOneItem = this.#client.isMultiple() && this.source.catalog.entries.some(({ value }) => value === given);
    const several = isOneItem ? [given] : parseValues(given);
    if (this.#client.isMultiple()) return this.#holdKnown(several);
    const held = this.#holdKnown(given);
    if (several[0] !== given) held.asSeveral = this.#holdValues(several);
    return held;
  }

  holdItems(items: Iterable<T>): HeldValue<T> {
    this.source.finish();
    return new HeldValue(Array.from(items, (item) => looseEntry(undefined, item)));
  }

  holdIndex(index: number): HeldValue<T> {
    this.source.finish();
    return new HeldValue(Number.isInteger(index) && index >= 0 ? index : []);
  }

  holdState(state: string): HeldValue<T> {
    return new HeldValue(readState(state));
  }

  /** Either may be a value as users see it, or one that is held. */
  isSame(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    const [left, right] = [a, b].map((value) => {
      if (!isHeld<T>(value)) return this.#valuesIn(value);
      const { values, first } = this.#selectionOf(value);
      return this.#client.isMultiple() ? values : this.#valuesIn(first?.value);
    });
    return left.length === right.length && left.every((value, index) => Object.is(value, right[index]));
  }

  /** Tells the view of a new choice. */
  moveCurrentItem(): void {
    this.#link.move();
  }

  /** For the host's `willUpdate`. */
  update(changed: PropertyValues): void {
    this.source.update(changed);
    this.#link.update();
    if (changed.has('defaultValue') && this.#host.hasUpdated && this.#held === this.initialValue) this.#link.move();
  }

  get #held(): HeldValue<T> {
    return this.hold(this.#client.held());
  }

  #holdKnown(given: unknown): HeldValue<T> {
    const { entries } = this.selection;
    const values = this.#valuesIn(given);
    const isEcho = this.#client.isMultiple()
      ? values.length === entries.length && entries.every(({ value }, index) => value === values[index])
      : entries.length === 1 && entries[0].value === given;
    if (isEcho && entries.length) return this.#held;
    const known = new Finder(entries, ({ value }) => value);
    return new HeldValue(values.map((value, index) => this.#entryFor(value, entries[index], known)));
  }

  #holdValues(given: unknown): HeldValue<T> {
    return new HeldValue(this.#valuesIn(given).map((value) => looseEntry<T>(value)));
  }

  #selectionOf(held: HeldValue<T>): Selection<T> {
    return held.selection(this.source.catalog, this.#client.isMultiple());
  }

  #finished(): Selection<T> {
    this.source.finish();
    return this.selection;
  }

  #entryFor(value: unknown, likely: Entry<T> | undefined, known: Finder<Entry<T>>): Entry<T> {
    return likely && likely.value === value ? likely : (known.find(value) ?? looseEntry(value));
  }

  #valuesIn(given: unknown): readonly unknown[] {
    const isMultiple = this.#client.isMultiple();
    if (given === '' && !isMultiple) return [given];
    if (!Array.isArray(given)) return listOfValues(given);
    // An item may itself be an array.
    return !isMultiple && this.source.catalog.entries.some(({ value }) => value === given) ? [given] : given;
  }

  #selectOption(option: ListOption, isSelected: boolean): void {
    const { entries, catalog } = this.#finished();
    const entry = catalog.entries.find(({ key }) => key === option);
    if (!entry || entries.includes(entry) === isSelected) return;
    const others = this.#client.isMultiple() ? entries.filter((other) => other !== entry) : [];
    this.#host.value = new HeldValue(isSelected ? [...others, entry] : others);
  }
}
