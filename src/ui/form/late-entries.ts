import type { ReactiveController, ReactiveElement } from 'lit';

export type Entries = readonly (string | number)[];

export interface Control extends ReactiveElement {
  readonly form: HTMLFormElement | null;
  readonly name: string;
}

/** Adds entries to a form's data only when that is asked for. They come after the other fields. */
export class LateEntries implements ReactiveController {
  readonly #host: Control;
  #entries?: Entries;
  #form?: HTMLFormElement | null;

  constructor(host: Control) {
    this.#host = host;
    host.addController(this);
  }

  /** Must be called again when the control joins another form. */
  hold(entries: Entries | undefined): void {
    this.#entries = entries;
    this.#listenTo(entries && this.#host.form);
  }

  hostDisconnected(): void {
    // A form that is taken off the page keeps its controls.
    this.hold(this.#entries);
  }

  #listenTo(form: HTMLFormElement | null | undefined): void {
    if (form === this.#form) return;
    this.#form?.removeEventListener('formdata', this.#append, true);
    // Capturing puts this before the page's own listeners on the form.
    form?.addEventListener('formdata', this.#append, true);
    this.#form = form;
  }

  readonly #append = ({ formData }: FormDataEvent): void => {
    const { name } = this.#host;
    if (!name || this.#host.matches(':disabled')) return;
    for (const entry of this.#entries ?? []) formData.append(name, String(entry));
  };
}
