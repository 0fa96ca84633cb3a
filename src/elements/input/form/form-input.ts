import type { ReactiveController, ReactiveElement } from 'lit';
import { isComposing } from '../../../ui/keys.js';
import type { RecordBinding } from './record-binding.js';

interface FormHost extends ReactiveElement {
  readonly manualCommit: boolean;
  checkValidity(): boolean;
  commitEdit(): Promise<boolean>;
  cancelEdit(): void;
}

/** Turns the events of a form's controls, and of a `<form>` around or inside it, into steps of the record's edit. */
export class FormInput<T> implements ReactiveController {
  readonly #host: FormHost;
  readonly #record: RecordBinding<T>;
  #connection?: AbortController;

  constructor(host: FormHost, record: RecordBinding<T>) {
    this.#host = host;
    this.#record = record;
    host.addController(this);
    const onControl = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (control: Element, event: HTMLElementEventMap[K]) => void,
    ): void =>
      host.addEventListener(type, (event) => {
        const control = record.controls.find((element) => element === event.target);
        if (control) listener(control, event);
      });
    onControl('input', (control) => record.touch(control));
    onControl('change', (control) => {
      if (!record.isUnwritten(control)) record.touch(control);
      record.write();
    });
    onControl('keydown', (control, event) => this.#keyPressed(control, event));
    // Unlike keydown, this does not come when the control has used the key itself.
    onControl('keypress', (control, { key }) => {
      const isInForm = 'form' in control && control.form;
      if (key === 'Enter' && !isInForm && !(control instanceof HTMLTextAreaElement)) void host.commitEdit();
    });
    host.addEventListener('focusout', ({ relatedTarget }) => {
      // Text that was changed and changed back raises no `change`.
      record.write();
      // Safari gives a clicked button no focus, and the window may be what has lost it.
      const stays =
        relatedTarget instanceof Node ? host.contains(relatedTarget) : host.matches(':active') || !document.hasFocus();
      if (!stays && !host.manualCommit) void this.#commitQuietly();
    });
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    const root = this.#host.getRootNode();
    root.addEventListener('reset', this.#reset, { signal });
    root.addEventListener('submit', this.#submitting, { signal, capture: true });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    queueMicrotask(() => {
      if (this.#host.isConnected) return;
      this.#record.write();
      this.#record.commit();
    });
  }

  /** The user has gone elsewhere, so the focus is not called back. An invalid record stays in its edit. */
  async #commitQuietly(): Promise<void> {
    const record = this.#record;
    if (!record.isEditing) return;
    record.checkIfNew();
    while (record.pending.length) await Promise.all(record.pending);
    if (this.#host.checkValidity()) record.commit();
  }

  #keyPressed(control: Element, event: KeyboardEvent): void {
    const record = this.#record;
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    if (record.isUnwritten(control)) record.revert(control);
    else if (record.isEditing) this.#host.cancelEdit();
    else return;
    // Otherwise the same key would close a dialog too.
    event.preventDefault();
  }

  #isOurs(form: EventTarget | null): form is HTMLFormElement {
    return form instanceof HTMLFormElement && (form.contains(this.#host) || this.#host.contains(form));
  }

  /** The browser empties the controls after the event, and they must then show the record again. */
  readonly #reset = (event: Event): void => {
    if (this.#isOurs(event.target)) setTimeout(() => event.defaultPrevented || this.#host.cancelEdit());
  };

  /** A form is submitted with its record committed, which may mean waiting for a validator. */
  readonly #submitting = (event: Event): void => {
    const form = event.target;
    if (!this.#isOurs(form) || !(event instanceof SubmitEvent)) return;
    if (event.submitter?.hasAttribute('formnovalidate')) return;
    const committing = this.#host.commitEdit();
    const waits = this.#record.pending.length > 0;
    if (!waits && this.#host.checkValidity()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (waits)
      void committing.then((isDone) => isDone && HTMLFormElement.prototype.requestSubmit.call(form, event.submitter));
  };
}
