import type { ReactiveController, ReactiveElement } from 'lit';
import type { DismissReason } from './popup-controller.js';

/**
 * `trigger` is the button or key that opens and closes, `choice` is picking something, `blur` is the focus leaving, and
 * `code` is a property or method. The rest are dismissals.
 */
export type OpenReason = 'trigger' | 'choice' | 'blur' | 'code' | DismissReason;

export interface OpenDetail {
  readonly reason: OpenReason;
}

export interface OpenClient {
  /** Raise the events. The first two return false to cancel. */
  opening(detail: OpenDetail): boolean;
  closing(detail: OpenDetail): boolean;
  opened(detail: OpenDetail): void;
  closed(detail: OpenDetail): void;
  /** Called once the element has rendered as open. */
  show(): void;
  hide(): void;
}

/** The `open` property and attribute of an element with a popup, and the order of its four events. */
export class OpenState implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #client: OpenClient;
  #isOpen = false;
  #isShown = false;
  #isAsking = false;
  #reason: OpenReason = 'code';

  constructor(host: ReactiveElement, client: OpenClient) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Returns whether it is now as asked. A popup whose element is `gone` closes without asking. */
  set(isOpen: boolean, reason: OpenReason): boolean {
    const host = this.#host;
    const client = this.#client;
    if (isOpen === this.#isOpen || (this.#isAsking && reason !== 'gone')) return isOpen === this.#isOpen;
    const detail = { reason };
    let isAllowed = reason === 'gone' || !host.isConnected;
    this.#isAsking = true;
    try {
      isAllowed ||= isOpen ? client.opening(detail) : client.closing(detail);
    } finally {
      this.#isAsking = false;
    }
    if (isAllowed) this.#isOpen = isOpen;
    this.#reason = reason;
    host.toggleAttribute('open', this.#isOpen);
    host.requestUpdate();
    if (!this.#isOpen && this.#isShown) {
      this.#isShown = false;
      client.hide();
      client.closed(detail);
    }
    return isAllowed;
  }

  hostUpdated(): void {
    if (!this.#isOpen || this.#isShown || !this.#host.isConnected) return;
    this.#isShown = true;
    this.#client.show();
    if (this.#isShown) this.#client.opened({ reason: this.#reason });
  }

  hostDisconnected(): void {
    if (this.#isShown) this.set(false, 'gone');
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-opening': CustomEvent<OpenDetail>;
    'qd-opened': CustomEvent<OpenDetail>;
    'qd-closing': CustomEvent<OpenDetail>;
    'qd-closed': CustomEvent<OpenDetail>;
  }
}
