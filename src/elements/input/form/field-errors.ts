import type { ErrorAnswer } from '../../../engine/data/editing.js';
import { asError } from '../../../engine/data/runner.js';
import type { View } from '../../../engine/data/view.js';
import { setAttribute } from '../../../ui/dom.js';
import { userValidities } from '../../../ui/form/user-validity.js';
import { callMethod, nameOf } from './named-controls.js';

const labelOf = (control: Element): string => {
  const labels: unknown = Reflect.get(control, 'labels');
  return control.ariaLabel || (labels instanceof NodeList && labels[0]?.textContent?.trim()) || nameOf(control);
};

/** The messages that a form gives its controls, from `getError` and of its own. One that the page has set is left alone. */
export class FieldErrors {
  readonly #changed: () => void;
  readonly #messages = new Map<Element, string>();
  /** The answer that each control waits for. Any other that arrives is late. */
  readonly #awaited = new Map<Element, Promise<void>>();

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get pending(): Promise<void>[] {
    return [...this.#awaited.values()];
  }

  /** The messages of controls that cannot draw their own, once for each name. */
  get undrawn(): { field: string; message: string }[] {
    const foreign = [...this.#messages].filter(([control]) => !userValidities.has(control));
    return [...new Map(foreign.toReversed().map((entry) => [nameOf(entry[0]), entry])).values()]
      .reverse()
      .map(([control, message]) => ({ field: labelOf(control), message }));
  }

  set(control: Element, message: string): void {
    this.#awaited.delete(control);
    if (message === (this.#messages.get(control) ?? '')) return;
    if (message) this.#messages.set(control, message);
    else this.#messages.delete(control);
    callMethod(control, 'setCustomValidity', message);
    const validity = userValidities.get(control);
    if (!validity) setAttribute(control, 'aria-invalid', !!message || undefined);
    else if (message) validity.showAfterClick();
    this.#changed();
  }

  /** Takes the message away, and lets the control be as if untouched. */
  reset(control: Element): void {
    this.set(control, '');
    userValidities.get(control)?.set(false);
  }

  /** Gives a control what `getError` says of its field. `unread` is the built-in message for text that did not parse. */
  ask<T>(view: View<T>, item: T, control: Element, unread?: string): void {
    const show = (answer: ErrorAnswer): void => this.set(control, answer || unread || '');
    const fail = (cause: unknown): void => show(asError(cause).message);
    try {
      const answer = view.getError?.(item, nameOf(control), unread !== undefined);
      if (typeof answer !== 'object' || !answer) return show(answer);
      if (unread !== undefined) show(null);
      const awaited: Promise<void> = Promise.resolve(answer).then(
        (late) => (this.#awaited.get(control) === awaited ? show(late) : undefined),
        (cause: unknown) => (this.#awaited.get(control) === awaited ? fail(cause) : undefined),
      );
      this.#awaited.set(control, awaited);
    } catch (cause) {
      fail(cause);
    }
  }
}
