import { showValue, type BoundField } from '../../../ui/form/control-value.js';
import { lockOf, nameOf } from './named-controls.js';

/** What was in a control, to put back later. */
export interface Draft {
  readonly property: string;
  readonly content: unknown;
}

/** What a form knows of one of its controls. */
export class BoundControl {
  /** Counts the user's changes since it last showed the record. While above 0, it holds something that is not written. */
  changes = 0;
  /** The count at which its content was last judged, so that the same is not judged twice. */
  judged = 0;
  #shown?: { readonly name: string; readonly value: unknown; readonly locale?: string };
  /** The attribute that the form, and not the page, has set to keep it from being changed. */
  #lock?: string;

  constructor(readonly element: Element) {}

  get name(): string {
    return nameOf(this.element);
  }

  get draft(): Draft {
    const { element } = this;
    const property = element.matches('[type=checkbox], [type=radio]')
      ? 'checked'
      : 'text' in element
        ? 'text'
        : 'value';
    return { property, content: Reflect.get(element, property) };
  }

  /** Returns whether the value is new to it. */
  show(field: BoundField): boolean {
    const { name, element } = this;
    const { value, locale } = field;
    const shown = this.#shown;
    const isSame = shown?.name === name && Object.is(shown.value, value) && shown.locale === locale;
    this.#shown = { name, value, locale };
    // A list or a date may have been changed in place, and a select may have been given its options since.
    if (!isSame || (typeof value === 'object' && value) || element instanceof HTMLSelectElement)
      showValue(element, field);
    return !isSame;
  }

  /** What it holds is in the record now. */
  settle(): void {
    this.changes = this.judged = 0;
    this.#shown = undefined;
  }

  /** Gives up what it holds. */
  drop(): void {
    // Setting the same value again would leave text that did not parse.
    if (this.changes && 'text' in this.element) this.element.text = '';
    this.settle();
  }

  lock(isLocked: boolean): void {
    const { element } = this;
    const lock = lockOf(element);
    if (isLocked && !element.hasAttribute(lock) && element.localName !== 'output') {
      element.toggleAttribute((this.#lock = lock), true);
    } else if (!isLocked && this.#lock) {
      element.removeAttribute(this.#lock);
      this.#lock = undefined;
    }
  }
}
