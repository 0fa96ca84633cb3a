import type { EntryError, ValueEntry } from '../../../engine/data/editing.js';
import { asError } from '../../../engine/data/runner.js';
import type { View } from '../../../engine/data/view.js';
import { readValue, type BoundField } from '../../../ui/form/control-value.js';
import { sampleValues } from '../../../ui/form/sample-value.js';
import type { formTexts } from '../../../ui/texts/form.js';
import { BoundControl, type Draft } from './bound-control.js';
import { FieldErrors } from './field-errors.js';
import { isValid } from './named-controls.js';

export interface BindingClient {
  locale(): string | undefined;
  text(key: keyof typeof formTexts): string;
  error(error: Error): void;
  redraw(): void;
}

const UNREADABLE = { number: 'unreadableNumber', date: 'unreadableDate', boolean: 'unreadableBoolean' } as const;

/** Keeps some controls and the fields of one record the same, both ways. */
export class RecordBinding<T> {
  readonly errors: FieldErrors;
  readonly #client: BindingClient;
  /** What was entered but is invalid, by record and name, for when the form returns to that record. */
  readonly #drafts = new Map<unknown, Map<string, Draft>>();
  readonly #writes = new Set<Promise<void>>();
  #bound = new Map<Element, BoundControl>();
  #view?: View<T>;
  #item: T | null = null;
  /** Counts the records shown and the edits cancelled, so that a late answer can tell that its turn is over. */
  #turn = 0;
  #cancelling = new AbortController();
  /** What the record's errors were last asked for. */
  #checked: readonly unknown[] = [];

  constructor(client: BindingClient) {
    this.#client = client;
    this.errors = new FieldErrors(() => client.redraw());
  }

  get controls(): readonly Element[] {
    return [...this.#bound.keys()];
  }

  /** Whether the view is editing or adding the record on show. */
  get isEditing(): boolean {
    return this.#item !== null && [this.#view?.currentEditItem, this.#view?.currentAddItem].includes(this.#item);
  }

  /** The validators that have yet to answer. */
  get pending(): Promise<void>[] {
    return [...this.#writes, ...this.errors.pending];
  }

  /** Whether a control holds something of the user's that is not in the record. */
  isUnwritten(control: Element): boolean {
    return !!this.#bound.get(control)?.changes;
  }

  /** Shows the view's current item, leaving alone what the user is entering for that record. */
  show(view: View<T>, controls: readonly Element[], isReadOnly: boolean): void {
    const item = view.currentItem;
    const keyOf = (record: T | null): unknown => (record === null ? null : view.keyOf(record));
    const hasMoved = view !== this.#view || (item !== this.#item && keyOf(item) !== keyOf(this.#item));
    if (hasMoved) this.#leaveRecord();
    if (view !== this.#view) this.#drafts.clear();
    for (const [element, control] of this.#bound) {
      if (controls.includes(element)) continue;
      control.lock(false);
      this.errors.set(element, '');
    }
    this.#view = view;
    this.#item = item;
    this.#bound = new Map(controls.map((element) => [element, this.#bound.get(element) ?? new BoundControl(element)]));
    for (const control of this.#bound.values()) {
      control.lock(isReadOnly || (item !== null && !view.canSetValue(item, control.name)));
    }
    this.#showRecord();
    if (hasMoved) this.#restoreDrafts(keyOf(item));
  }

  /** The user is entering something. */
  touch(element: Element): void {
    const control = this.#bound.get(element);
    if (!control) return;
    control.changes++;
    this.errors.set(element, '');
  }

  /** Validates and writes all that the user has entered, together, so that a rule over two fields can be met in either order. */
  write(): void {
    const view = this.#view;
    const item = this.#item;
    const changed = [...this.#bound.values()].filter(({ changes }) => changes);
    if (!view || item === null || changed.every(({ changes, judged }) => changes === judged)) return;
    const entries = new Map<BoundControl, ValueEntry<T> & { readonly changes: number }>();
    for (const control of changed) {
      const { element, name: binding, changes } = control;
      const field = { ...this.#fieldOf(binding), sample: sampleValues(view, binding)[0] };
      const entry = readValue(element, field);
      control.judged = changes;
      this.errors.set(element, '');
      if (entry.unread !== undefined)
        this.errors.ask(view, item, element, isValid(element) ? this.#unreadable(field) : '');
      else if (!isValid(element)) continue;
      else if (Object.is(entry.value, field.value)) control.settle();
      else entries.set(control, { item, binding, value: entry.value, changes });
    }
    const turn = this.#turn;
    const finish = (refused: EntryError<T>[]): void => {
      for (const [control, { binding, changes }] of entries) {
        const error = refused.find((entry) => entry.binding === binding);
        // The form has moved on, and kept the entry as a draft in case it would be refused.
        if (turn !== this.#turn && !error) this.#drafts.get(view.keyOf(item))?.delete(binding);
        if (turn !== this.#turn || control.changes !== changes) continue;
        if (!error) control.settle();
        else
          this.errors.set(
            control.element,
            error.reason === 'duplicate-key' ? this.#client.text('keyInUse') : error.message,
          );
      }
      this.#showRecord();
    };
    try {
      if (entries.size && !this.isEditing) view.editItem(item);
      const refused = entries.size ? view.enterValues(entries.values(), { signal: this.#cancelling.signal }) : [];
      if (Array.isArray(refused)) return finish(refused);
      // It rejects only when the edit is cancelled.
      const writing = refused.then(finish, () => undefined).finally(() => this.#writes.delete(writing));
      this.#writes.add(writing);
    } catch (cause) {
      // Such as a record that has just been removed.
      if (item === view.currentItem) this.#client.error(asError(cause));
    }
  }

  /** A new record is spared its errors until it is to be committed. */
  checkIfNew(): void {
    if (this.#item === this.#view?.currentAddItem) this.#check();
  }

  /** Ends the view's edit of the record, keeping what was written. */
  commit(): void {
    if (!this.isEditing) return;
    this.#view?.commitNew();
    this.#view?.commitEdit();
  }

  /** Drops what one control holds that is not written. */
  revert(element: Element): void {
    this.#bound.get(element)?.drop();
    this.errors.reset(element);
    this.#showRecord();
  }

  /** Drops what the controls hold, and takes back the record's edit. */
  cancel(): void {
    this.#turn++;
    this.#cancelling.abort();
    this.#cancelling = new AbortController();
    this.#dropAll();
    if (this.isEditing) {
      this.#view?.cancelEdit();
      this.#view?.cancelNew();
    }
    this.#showRecord();
  }

  #check(): void {
    const view = this.#view;
    const item = this.#item;
    for (const { element, changes } of this.#bound.values()) {
      if (view && item !== null && !changes) this.errors.ask(view, item, element);
    }
  }

  #showRecord(): void {
    const view = this.#view;
    const item = this.#item;
    if (!view) return;
    const controls = [...this.#bound.values()].filter(({ changes }) => !changes);
    const hasNews = controls.filter((control) => control.show(this.#fieldOf(control.name))).length > 0;
    const inputs = [item, view.getError, ...view.snapshot.fields.map(({ binding }) => this.#fieldOf(binding).value)];
    if (!hasNews && inputs.every((input, index) => Object.is(input, this.#checked[index]))) return;
    this.#checked = inputs;
    if (item !== view.currentAddItem) this.#check();
  }

  #leaveRecord(): void {
    this.write();
    const drafts = [...this.#bound.values()]
      .filter(({ changes }) => changes)
      .map(({ name, draft }) => [name, draft] as const);
    if (drafts.length && this.#item !== null) this.#drafts.set(this.#view?.keyOf(this.#item), new Map(drafts));
    this.commit();
    this.#turn++;
    this.#dropAll();
  }

  #dropAll(): void {
    for (const control of this.#bound.values()) {
      control.drop();
      this.errors.reset(control.element);
    }
  }

  #restoreDrafts(key: unknown): void {
    const drafts = this.#drafts.get(key);
    this.#drafts.delete(key);
    for (const { element, name } of this.#bound.values()) {
      const draft = drafts?.get(name);
      if (!draft || element.matches('[type=radio]')) continue;
      Reflect.set(element, draft.property, draft.content);
      this.touch(element);
    }
    this.write();
  }

  #unreadable({ type }: BoundField): string {
    return this.#client.text(UNREADABLE[type && type !== 'string' ? type : 'number']);
  }

  #fieldOf(name: string): BoundField {
    const known = this.#view?.getField(name);
    let value: unknown;
    try {
      value = this.#item === null ? undefined : this.#view?.getValue(this.#item, name);
    } catch (cause) {
      this.#client.error(asError(cause));
    }
    return { type: known?.type, format: known?.format, locale: this.#client.locale(), value };
  }
}
