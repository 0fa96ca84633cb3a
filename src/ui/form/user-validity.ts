import type { ReactiveController, ReactiveElement } from 'lit';
import { isSubmitButton } from './submission.js';

/**
 * Makes a control's inner input match `:user-invalid` just while there is a message. Only typing or a submission can
 * tell the browser that the user has had a turn, so the input is lent to a form that goes nowhere.
 */
export function mirrorUserInvalid(input: HTMLInputElement, message: string): void {
  input.setCustomValidity(message);
  if (!message || !input.isConnected || input.matches(':user-invalid')) return;
  const form = Object.assign(document.createElement('form'), { id: 'lent', method: 'dialog', noValidate: true });
  form.addEventListener('submit', (event) => event.preventDefault());
  input.getRootNode().appendChild(form);
  input.setAttribute('form', form.id);
  form.requestSubmit();
  input.removeAttribute('form');
  form.remove();
}

/** By control, for `<qd-form>`, which shows the errors in a record and starts afresh on the next. */
export const userValidities = new WeakMap<Element, UserValidity>();

/**
 * Decides when a control may show that it is invalid, as `:user-invalid` does for native ones: once the user has
 * changed and left it, or has tried to submit its form. Browsers do not keep this for custom elements.
 */
export class UserValidity implements ReactiveController {
  isShown = false;
  readonly #host: ReactiveElement;
  readonly #internals: ElementInternals;
  #connection?: AbortController;

  constructor(host: ReactiveElement, internals: ElementInternals) {
    this.#host = host;
    this.#internals = internals;
    userValidities.set(host, this);
    host.addController(this);
    host.addEventListener('invalid', this.#foundInvalid);
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    const root = this.#host.getRootNode();
    const submitting = ({ type, target }: Event): void => {
      const button = type === 'click' && target instanceof Element && target.closest('button, input');
      const form = isSubmitButton(button) ? !button.formNoValidate && button.form : type === 'submit' && target;
      if (form && form === this.#internals.form) this.set(true);
    };
    for (const type of ['click', 'submit']) root.addEventListener(type, submitting, { signal, capture: true });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  set(isShown: boolean): void {
    if (isShown === this.isShown) return;
    this.isShown = isShown;
    this.#host.requestUpdate();
  }

  /** A message that appeared in the middle of a click would push away the button being clicked. */
  showAfterClick(): void {
    const signal = this.#connection?.signal;
    if (!signal || this.#host.matches(':active') || !document.documentElement.matches(':active')) return this.set(true);
    const ended = new AbortController();
    const options = { signal: AbortSignal.any([signal, ended.signal]), capture: true };
    const show = (): void => {
      ended.abort();
      this.set(true);
    };
    for (const type of ['mouseup', 'dragend', 'keydown', 'blur']) {
      window.addEventListener(type, (event) => (type !== 'blur' || event.target === window) && show(), options);
    }
  }

  /**
   * `invalid` comes from a form's silent `checkValidity()` as well as from `reportValidity()` and `requestSubmit()`.
   * Only the last two go on to move the focus to an invalid control.
   */
  readonly #foundInvalid = (): void => {
    const root = this.#host.getRootNode();
    if (this.isShown || !(root instanceof Document || root instanceof ShadowRoot)) return;
    const before = root.activeElement;
    setTimeout(() => {
      const now = root.activeElement;
      if (now && now !== before && now.matches(':invalid') && 'form' in now && now.form === this.#internals.form) {
        this.set(true);
      }
    });
  };
}
