import { awaitLongPress } from '../../../ui/popup/long-press.js';
import type { OpenReason } from '../../../ui/popup/open-state.js';

export interface GestureClient {
  /** The target that an event comes from, if it has something to show. */
  targetOf(event: Event): Element | undefined;
  /** The target that the tooltip stands at. */
  current(): unknown;
  delay(): number;
  /** Returns whether it is shown. */
  show(target: Element): boolean;
  hide(reason: OpenReason): void;
}

/** Time for the pointer to reach the tooltip. */
const GRACE_MS = 150;
/** So long after one tooltip has gone, the next comes at once. */
const WARM_MS = 400;

let latest: TooltipGestures | undefined;
let warmUntil = 0;

/** Decides from the pointer and the focus which target a tooltip is shown for. */
export class TooltipGestures {
  readonly #client: GestureClient;
  #hovered?: Element;
  #focused?: Element;
  #isOverTooltip = false;
  /** Whether the user brought it up. One that code has shown stays until code hides it. */
  #isOurs = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(tooltip: HTMLElement, client: GestureClient) {
    this.#client = client;
    tooltip.addEventListener('pointerenter', () => (this.#isOverTooltip = true));
    tooltip.addEventListener('pointerleave', ({ pointerType }) => {
      this.#isOverTooltip = false;
      if (pointerType !== 'touch' && !this.#hovered) this.#settleLater();
    });
  }

  listen(scope: EventTarget, signal: AbortSignal): void {
    const client = this.#client;
    const on = (type: string, listener: (event: Event) => void): void =>
      scope.addEventListener(type, listener, { signal, capture: true });
    on('pointerover', (event) => isTouch(event) || this.#hover(client.targetOf(event)));
    on('pointerout', (event) => {
      const to = event instanceof PointerEvent ? event.relatedTarget : null;
      if (!isTouch(event) && !(to instanceof Node && this.#hovered?.contains(to))) this.#hover(undefined);
    });
    on('focusin', (event) => {
      const [focused] = event.composedPath();
      this.#focused =
        focused instanceof Element && focused.matches(':focus-visible') ? client.targetOf(event) : undefined;
      if (this.#focused) this.#show(this.#focused);
    });
    on('focusout', () => {
      if (!this.#focused) return;
      const left = this.#focused;
      this.#focused = undefined;
      if (client.current() === left && this.#hovered !== left && !this.#isOverTooltip) this.#hide('blur');
    });
    on('pointerdown', (event) => {
      const target = client.targetOf(event);
      if (!target || !(event instanceof PointerEvent)) return;
      this.#hide('trigger');
      awaitLongPress(event, () => this.#show(target), signal);
    });
    // The target's own menu or list would open under the tooltip.
    on('qd-opening', (event) => client.targetOf(event) && this.#hide('trigger'));
    signal.addEventListener('abort', () => {
      this.#hovered = this.#focused = undefined;
      this.#hide('gone');
    });
  }

  /** For when the tooltip has closed, by whatever means. It stays away until the pointer or the focus comes anew. */
  closed(reason: OpenReason): void {
    clearTimeout(this.#timer);
    this.#isOurs = this.#isOverTooltip = false;
    this.#focused = undefined;
    if (latest !== this) return;
    latest = undefined;
    warmUntil = reason === 'blur' ? performance.now() + WARM_MS : 0;
  }

  #hover(target: Element | undefined): void {
    if (target === this.#hovered) return;
    this.#hovered = target;
    if (!target) return this.#settleLater();
    clearTimeout(this.#timer);
    if (latest || performance.now() < warmUntil) this.#show(target);
    else this.#timer = setTimeout(() => this.#show(target), this.#client.delay());
  }

  #settleLater(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (this.#isOverTooltip) return;
      if (this.#focused) this.#show(this.#focused);
      else this.#hide('blur');
    }, GRACE_MS);
  }

  #show(target: Element): boolean {
    clearTimeout(this.#timer);
    if (!target.isConnected || !this.#client.show(target)) return false;
    if (latest && latest !== this) latest.#hide('blur');
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- One tooltip is shown at a time.
    latest = this;
    return (this.#isOurs = true);
  }

  #hide(reason: OpenReason): void {
    clearTimeout(this.#timer);
    if (this.#isOurs) this.#client.hide(reason);
  }
}

const isTouch = (event: Event): boolean => event instanceof PointerEvent && event.pointerType === 'touch';
