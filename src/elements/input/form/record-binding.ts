import { asError } from '../../../engine/data/runner.js';
import type { View } from '../../../engine/data/view.js';
import type { DataType } from '../../../engine/values/data-type.js';
import { readValue, showValue, type BoundField } from '../../../ui/form/control-value.js';
import { sampleValues } from '../../../ui/form/sample-value.js';
import { callMethod, isValid, lockOf, nameOf } from './named-controls.js';

export interface BindingClient {
  locale(): string | undefined;
  /** What to tell the user of text that is not of a type. */
  unreadable(type: DataType | undefined): string;
  error(error: Error): void;
}

interface ControlState {
  /** The value that was last put in it or taken from it. Absent when it must be shown again. */
  shown?: { readonly name: string; readonly value: unknown; readonly locale?: string };
  /** Whether it holds something of the user's that is not in the record. */
  isDirty: boolean;
  hasOurMessage: boolean;
  /** The attribute that the form, and not the page, has set to keep it from being changed. */
  lock?: string;
}

/** Keeps some controls and the fields of one record the same, both ways. */
export class RecordBinding<T> {
  readonly #client: BindingClient;
  readonly #states = new WeakMap<Element, ControlState>();
  /** What was entered but is invalid, by record and name, for when the form returns to that record. */
  readonly #drafts = new Map<unknown, Map<string, { readonly property: string; readonly content: unknown }>>();
  #controls: readonly Element[] = [];
  #view?: View<T>;
  #item: T | null = null;

  constructor(client: BindingClient) {
    this.#client = client;
  }

  get controls(): readonly Element[] {
    return this.#controls;
  }

  /** Shows the view's current item, leaving alone what the user is entering for that record. */
  show(view: View<T>, controls: readonly Element[], isReadOnly: boolean): void {
    const item = view.currentItem;
    const keyOf = (record: T | null): unknown => (record === null ? null : view.keyOf(record));
    const hasMoved = view !== this.#view || (item !== this.#item && keyOf(item) !== keyOf(this.#item));
    if (hasMoved) this.#leaveRecord();
    if (view !== this.#view) this.#drafts.clear();
    for (const control of this.#controls) if (!controls.includes(control)) this.#lock(control, false);
    this.#view = view;
    this.#item = item;
    this.#controls = controls;
    for (const control of controls) {
      this.#lock(control, isReadOnly || (item !== null && !view.canSetValue?.(item, nameOf(control))));
      if (!this.#stateOf(control).isDirty) this.#showIn(control);
    }
    if (hasMoved) this.#restoreDrafts(keyOf(item));
  }

  /** The user is entering something. */
  touch(control: Element): void {
    this.#stateOf(control).isDirty = true;
    this.#setMessage(control, '');
  }

  /** Writes what the user has entered, if it is valid. Returns whether the record now holds it. */
  write(control: Element): boolean {
    const state = this.#stateOf(control);
    const view = this.#view;
    const item = this.#item;
    if (!state.isDirty || !view || item === null) return true;
    const name = nameOf(control);
    const field = { ...this.#fieldOf(control), sample: sampleValues(view, name)[0] };
    const entry = readValue(control, field);
    if (!isValid(control)) return false;
    if (entry.unread !== undefined) return this.#refuse(control, this.#client.unreadable(field.type));
    try {
      if (!Object.is(entry.value, field.value)) view.setValue?.(item, name, entry.value);
    } catch (cause) {
      this.#client.error(asError(cause));
      return this.#refuse(control, asError(cause).message);
    }
    state.isDirty = false;
    state.shown = undefined;
    this.#showIn(control);
    return true;
  }

  /** Drops what was entered but not written. */
  revert(): void {
    for (const control of this.#controls) {
      this.#forget(control);
      this.#showIn(control);
    }
  }

  #refuse(control: Element, message: string): false {
    this.#setMessage(control, message);
    return false;
  }

  #leaveRecord(): void {
    const drafts = new Map<string, { property: string; content: unknown }>();
    for (const control of this.#controls) {
      if (!this.write(control)) {
        const property = control.matches('[type=checkbox]') ? 'checked' : 'text' in control ? 'text' : 'value';
        drafts.set(nameOf(control), { property, content: Reflect.get(control, property) });
      }
      this.#forget(control);
    }
    if (drafts.size && this.#item !== null) this.#drafts.set(this.#view?.keyOf(this.#item), drafts);
  }

  #restoreDrafts(key: unknown): void {
    const drafts = this.#drafts.get(key);
    this.#drafts.delete(key);
    for (const control of this.#controls) {
      const draft = drafts?.get(nameOf(control));
      if (!draft) continue;
      Reflect.set(control, draft.property, draft.content);
      this.touch(control);
      this.write(control);
    }
  }

  #forget(control: Element): void {
    const state = this.#stateOf(control);
    // Setting the same value again would leave text that did not parse.
    if (state.isDirty && 'text' in control) control.text = '';
    state.isDirty = false;
    state.shown = undefined;
    this.#setMessage(control, '');
  }

  #showIn(control: Element): void {
    const state = this.#stateOf(control);
    const field = this.#fieldOf(control);
    const { value, locale } = field;
    const name = nameOf(control);
    const { shown } = state;
    const isSame = shown?.name === name && Object.is(shown.value, value) && shown.locale === locale;
    // A list or a date may have been changed in place, and a select may have been given its options since.
    if (isSame && (typeof value !== 'object' || !value) && !(control instanceof HTMLSelectElement)) return;
    state.shown = { name, value, locale };
    showValue(control, field);
  }

  #fieldOf(control: Element): BoundField {
    const name = nameOf(control);
    const known = this.#view?.getField(name);
    let value: unknown;
    try {
      value = this.#item === null ? undefined : this.#view?.getValue(this.#item, name);
    } catch (cause) {
      this.#client.error(asError(cause));
    }
    return { type: known?.type, format: known?.format, locale: this.#client.locale(), value };
  }

  #lock(control: Element, isLocked: boolean): void {
    const state = this.#stateOf(control);
    const lock = lockOf(control);
    if (isLocked && !control.hasAttribute(lock) && control.localName !== 'output') {
      control.toggleAttribute((state.lock = lock), true);
    } else if (!isLocked && state.lock) {
      control.removeAttribute(state.lock);
      state.lock = undefined;
    }
  }

  /** A message that the page has set is left alone. */
  #setMessage(control: Element, message: string): void {
    const state = this.#stateOf(control);
    if (message || state.hasOurMessage) callMethod(control, 'setCustomValidity', message);
    state.hasOurMessage = !!message;
  }

  #stateOf(control: Element): ControlState {
    let state = this.#states.get(control);
    if (!state) this.#states.set(control, (state = { isDirty: false, hasOurMessage: false }));
    return state;
  }
}
