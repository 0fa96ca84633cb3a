import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { icon } from '../../../ui/icon-template.js';

const MINUS = 'M4 8h8';
const PLUS = 'M4 8h8M8 4v8';
const FIRST_REPEAT_MS = 400;
const REPEAT_MS = 60;

export interface Spinning {
  /** Takes one step, and tells whether there was one to take. */
  step(direction: number): boolean;
  /** The button was let go. */
  done(): void;
}

export interface SpinButton {
  readonly direction: 1 | -1;
  readonly label: string;
  readonly isDisabled: boolean;
  readonly isAtLimit: boolean;
}

/** The buttons that step a number, and go on stepping while they are held. */
export class Spinner implements ReactiveController {
  readonly #spinning: Spinning;
  #hold?: AbortController;
  /** Whether the press has stepped already, so that the click that ends it must not. */
  #hasStepped = false;
  #isTouch = false;

  constructor(host: ReactiveElement, spinning: Spinning) {
    this.#spinning = spinning;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#hold?.abort();
  }

  render({ direction, label, isDisabled, isAtLimit }: SpinButton): TemplateResult {
    return html`<button
      type="button"
      class="action spin"
      part="spin-button ${direction > 0 ? 'increase-button' : 'decrease-button'}"
      tabindex="-1"
      aria-label=${label}
      aria-disabled=${isAtLimit}
      ?disabled=${isDisabled}
      @pointerdown=${(event: PointerEvent) => isDisabled || this.#pressed(event, direction)}
      @mousedown=${this.#keepFocusForTouch}
      @contextmenu=${this.#keepFocusForTouch}
      @click=${(event: MouseEvent) => this.#clicked(event, direction)}
    >
      ${icon(direction > 0 ? PLUS : MINUS)}
    </button>`;
  }

  #pressed({ button, pointerType, currentTarget }: PointerEvent, direction: number): void {
    this.#hold?.abort();
    this.#hasStepped = false;
    this.#isTouch = pointerType === 'touch';
    if (button !== 0) return;
    const hold = (this.#hold = new AbortController());
    const { signal } = hold;
    const step = (): boolean => {
      this.#hasStepped = true;
      return this.#spinning.step(direction);
    };
    const repeat = (): void => {
      if (step() && !signal.aborted) timer = setTimeout(repeat, REPEAT_MS);
    };
    let timer = setTimeout(repeat, FIRST_REPEAT_MS);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      if (this.#hasStepped) this.#spinning.done();
    });
    const release = (): void => hold.abort();
    currentTarget?.addEventListener('pointerleave', release, { signal });
    for (const type of ['pointerup', 'pointercancel'])
      window.addEventListener(type, release, { signal, capture: true });
    window.addEventListener('blur', release, { signal });
    // A finger may be starting to scroll, so it steps only once it lifts or has stayed.
    if (!this.#isTouch) step();
  }

  #clicked({ detail }: MouseEvent, direction: number): void {
    // A screen reader clicks with no press.
    if (!this.#hasStepped || !detail) {
      this.#spinning.step(direction);
      this.#spinning.done();
    }
    this.#hasStepped = false;
  }

  /** A finger on a button wants neither the on-screen keyboard nor a menu. */
  readonly #keepFocusForTouch = (event: MouseEvent): void => {
    if (!this.#isTouch) return;
    event.preventDefault();
    event.stopPropagation();
  };
}
