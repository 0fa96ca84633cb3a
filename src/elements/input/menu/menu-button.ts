import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { setAttribute } from '../../../ui/dom.js';
import { icon } from '../../../ui/icon-template.js';
import { CHEVRON_DOWN } from '../../../ui/icons.js';
import { lendAttributes } from '../../../ui/popup/target.js';

export interface ButtonLook {
  /** Undefined draws three dots. */
  readonly text: string | undefined;
  readonly isPlaceholder: boolean;
  /** Whether the text is a value, which is read out after the name. */
  readonly isValue: boolean;
}

export interface ButtonClient {
  isOpen(): boolean;
  isDisabled(): boolean;
  clicked(event: MouseEvent): void;
  keyPressed(event: KeyboardEvent): void;
}

const DOTS = 'M3.5 8h.01M8 8h.01M12.5 8h.01';

/** A menu's button: its own, or the one in its `trigger` slot. */
export class MenuButton implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #client: ButtonClient;
  #lent?: { readonly to: Element; readonly isDisabled: boolean; readonly loan: AbortController };

  constructor(host: ReactiveElement, client: ButtonClient) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
  }

  get own(): HTMLElement | null {
    return this.slotted ? null : (this.#host.shadowRoot?.getElementById('button') ?? null);
  }

  get slotted(): HTMLElement | undefined {
    const child = this.#host.querySelector(':scope > [slot=trigger]');
    const element = child instanceof HTMLSlotElement ? child.assignedElements({ flatten: true })[0] : child;
    return element instanceof HTMLElement ? element : undefined;
  }

  /** With no look, there is no button of its own. */
  render(look: ButtonLook | undefined): TemplateResult {
    const client = this.#client;
    return html`<div class="trigger" @click=${this.#clicked} @keydown=${client.keyPressed}>
      <slot name="trigger" @slotchange=${() => this.#host.requestUpdate()}></slot>
      ${look && !this.slotted ? this.#renderOwn(look) : nothing}
    </div>`;
  }

  hostUpdated(): void {
    const to = this.#host.isConnected ? this.slotted : undefined;
    const isDisabled = this.#client.isDisabled();
    if (to !== this.#lent?.to || isDisabled !== this.#lent?.isDisabled) {
      this.#lent?.loan.abort();
      this.#lent = to && { to, isDisabled, loan: new AbortController() };
      const attributes = {
        'aria-haspopup': 'menu',
        'aria-expanded': 'false',
        ...(isDisabled && { 'aria-disabled': 'true' }),
      };
      if (this.#lent) lendAttributes(this.#lent.to, attributes, this.#lent.loan.signal);
    }
    if (to) setAttribute(to, 'aria-expanded', this.#client.isOpen());
  }

  hostDisconnected(): void {
    this.hostUpdated();
  }

  #renderOwn({ text, isPlaceholder, isValue }: ButtonLook): TemplateResult {
    const client = this.#client;
    return html`<button
      id="button"
      type="button"
      class="button ${text === undefined ? 'dots' : ''}"
      part="button"
      aria-haspopup="menu"
      aria-expanded=${client.isOpen()}
      aria-controls=${client.isOpen() ? 'menu' : nothing}
      aria-labelledby=${isValue ? 'name text' : nothing}
      ?disabled=${client.isDisabled()}
    >
      ${
        text === undefined
          ? icon(DOTS)
          : html`<span id="text" class="text ${isPlaceholder ? 'placeholder' : ''}"><bdi>${text}</bdi></span
              >${icon(CHEVRON_DOWN)}`
      }
    </button>`;
  }

  readonly #clicked = (event: MouseEvent): void => {
    if (event.defaultPrevented) return;
    // A button of the user's with no type would submit the form around it.
    event.preventDefault();
    this.#client.clicked(event);
  };
}
