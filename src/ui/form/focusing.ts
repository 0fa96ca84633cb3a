import type { ReactiveController, ReactiveElement } from 'lit';

export interface FocusClient {
  /** The part that takes the focus, or that holds what does. */
  control(): HTMLElement | null;
  /** Finishes a pending update. */
  render(): void;
}

/** Makes a control ready for the focus whenever a native one would be, although it is drawn a moment later. */
export class Focusing implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #client: FocusClient;
  /** Whether what is drawn may not take the focus although the control should. */
  #isBehind = true;
  #wantsFocus = true;
  #root?: Node;
  #marked?: Element | null;

  constructor(host: ReactiveElement, client: FocusClient) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
    // A form goes on from this event to focus its first invalid control.
    host.addEventListener('invalid', this.catchUp);
  }

  disabledChanged(): void {
    this.#isBehind = true;
  }

  readonly catchUp = (): void => {
    if (this.#isBehind && this.#host.isConnected) this.#client.render();
  };

  hostConnected(): void {
    if (this.#host.hasUpdated) return;
    // A dialog that is shown as soon as it is built looks for something to focus.
    this.#root = this.#host.getRootNode();
    this.#root.addEventListener('beforetoggle', this.catchUp, true);
  }

  hostDisconnected(): void {
    this.#stopListening();
  }

  hostUpdate(): void {
    this.#isBehind = false;
    this.#stopListening();
  }

  hostUpdated(): void {
    const host = this.#host;
    const control = host.autofocus ? this.#client.control() : null;
    // A dialog passes over a shadow host with `autofocus`, but finds the attribute inside it.
    const target = control && control.tabIndex < 0 ? control.querySelector('[tabindex="0"]') : control;
    if (target !== this.#marked) this.#marked?.removeAttribute('autofocus');
    target?.toggleAttribute('autofocus', true);
    this.#marked = target;
    if (this.#wantsFocus && host.autofocus) queueMicrotask(() => this.#autofocus());
    this.#wantsFocus = false;
  }

  /** The browser's own attempt came before there was anything to focus. Like it, this spares another origin's page. */
  #autofocus(): void {
    const isOwnPage = window === window.top || !!window.frameElement;
    if (isOwnPage && document.activeElement === document.body && !document.querySelector(':target')) this.#host.focus();
  }

  #stopListening(): void {
    this.#root?.removeEventListener('beforetoggle', this.catchUp, true);
    this.#root = undefined;
  }
}
