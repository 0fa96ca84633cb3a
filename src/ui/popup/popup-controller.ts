import { autoUpdate } from '@floating-ui/dom';
import type { ReactiveController, ReactiveElement } from 'lit';
import { isComposing } from '../keys.js';
import { place, referenceOf, type PlacementOptions } from './placement.js';

/** `outside` is a press elsewhere, and `gone` means that the anchor or the element is no longer shown. */
export type DismissReason = 'escape' | 'outside' | 'gone';

export interface PopupClient {
  /** Asks for the panel to be closed, which is the client's to do. */
  dismiss(reason: DismissReason): void;
  /** Called whenever the panel has been placed. */
  placed?(): void;
}

export interface PopupOptions extends PlacementOptions {
  /** What else may be pressed without dismissing, besides the panel and an anchor that is an element. */
  readonly inside?: readonly Element[];
  /** Makes a press on the anchor count as one outside. */
  readonly anchorDismisses?: boolean;
  /** Shows a panel that is a `<dialog>` with `showModal`. */
  readonly modal?: boolean;
}

/** The open popups, in the order that they opened. */
const stack: PopupController[] = [];

export function deepActiveElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/**
 * Shows a panel in the top layer, keeps it beside its anchor, asks for it to be dismissed, and gives the focus back.
 * The popover is a manual one, because an automatic one closes on a press in the field that it belongs to.
 */
export class PopupController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #client: PopupClient;
  #shown?: { readonly panel: HTMLElement; readonly options: PopupOptions; readonly listening: AbortController };
  #opener?: Element | null;
  #placing = Promise.resolve();

  constructor(host: ReactiveElement, client: PopupClient) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
  }

  get isOpen(): boolean {
    return !!this.#shown;
  }

  /** Resolves once the panel is in its place. */
  get placed(): Promise<void> {
    return this.#placing;
  }

  /** Shows a panel that has the class `popup`, or moves the one that is shown. It can take the focus at once. */
  show(panel: HTMLElement, options: PopupOptions): void {
    if (!panel.isConnected) return;
    if (this.#shown && (this.#shown.panel !== panel || !this.#shown.options.modal !== !options.modal)) this.hide();
    if (!this.#shown) {
      this.#opener = deepActiveElement();
      stack.push(this);
      const isModal = options.modal && panel instanceof HTMLDialogElement;
      panel.popover = isModal ? null : 'manual';
      if (isModal) panel.showModal();
      else panel.showPopover();
    }
    this.#shown?.listening.abort();
    const listening = new AbortController();
    this.#shown = { panel, options, listening };
    this.#listen(panel, options, listening.signal);
  }

  /** The focus goes back to where it was, if the panel holds it. */
  hide(): void {
    if (!this.#shown) return;
    const { panel, listening } = this.#shown;
    const opener = this.#opener;
    this.#shown = this.#opener = undefined;
    stack.splice(stack.indexOf(this), 1);
    listening.abort();
    const hasFocus = panel.matches(':focus-within');
    if (panel instanceof HTMLDialogElement && panel.open) panel.close();
    // Before the panel hides, so that the focus is never nowhere.
    if (hasFocus && (opener instanceof HTMLElement || opener instanceof SVGElement))
      opener.focus({ preventScroll: true });
    if (panel.matches(':popover-open')) panel.hidePopover();
  }

  /** Places the panel again. Scrolling and changes of size do so by themselves. */
  reposition(): void {
    const shown = this.#shown;
    this.#placing = this.#placing.then(async () => {
      if (!shown || shown !== this.#shown) return;
      const { anchor } = shown.options;
      if (anchor instanceof Element && !anchor.getClientRects().length) return this.#client.dismiss('gone');
      await place(shown.panel, shown.options);
      if (shown === this.#shown) this.#client.placed?.();
    });
  }

  hostDisconnected(): void {
    if (this.#shown) this.#client.dismiss('gone');
    this.hide();
  }

  #listen(panel: HTMLElement, { anchor }: PopupOptions, signal: AbortSignal): void {
    window.addEventListener('pointerdown', this.#pressed, { signal, capture: true });
    // The nearest listener comes before those of what encloses the element, such as a grid's for its editor.
    for (const target of [panel, this.#host, window]) target.addEventListener('keydown', this.#keyPressed, { signal });
    const cancel = (event: Event): void => {
      if (event.target !== panel) return;
      event.preventDefault();
      this.#client.dismiss('escape');
    };
    panel.addEventListener('cancel', cancel, { signal });
    const reference = referenceOf(anchor ?? { x: 0, y: 0 });
    // Placing may resize the panel, which inside a ResizeObserver would raise its "loop" error on the page.
    let frame = 0;
    const resizes = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => this.reposition());
    });
    for (const element of [panel, anchor]) if (element instanceof Element) resizes.observe(element);
    const stop = autoUpdate(reference, panel, () => this.reposition(), { elementResize: false });
    signal.addEventListener('abort', () => {
      stop();
      resizes.disconnect();
      cancelAnimationFrame(frame);
    });
  }

  #holds(event: PointerEvent): boolean {
    if (!this.#shown) return false;
    const { panel, options } = this.#shown;
    const path = event.composedPath();
    // A press on a modal dialog's backdrop is aimed at the dialog.
    if (path[0] === panel) {
      const { left, right, top, bottom } = panel.getBoundingClientRect();
      return event.clientX >= left && event.clientX <= right && event.clientY >= top && event.clientY <= bottom;
    }
    const inside: unknown[] = [panel, !options.anchorDismisses && options.anchor, ...(options.inside ?? [])];
    return path.some((target) => inside.includes(target));
  }

  /** A press in a popup that this one has opened is not outside it, wherever that stands in the DOM. */
  readonly #pressed = (event: PointerEvent): void => {
    const path = event.composedPath();
    const later = stack.slice(stack.indexOf(this) + 1);
    if (this.#holds(event) || later.some((popup) => popup.#shown && path.includes(popup.#shown.panel))) return;
    this.#client.dismiss('outside');
  };

  readonly #keyPressed = (event: Event): void => {
    if (!(event instanceof KeyboardEvent) || event.key !== 'Escape') return;
    if (event.defaultPrevented || isComposing(event) || stack.at(-1) !== this) return;
    // Otherwise the same key would close an enclosing dialog too.
    event.preventDefault();
    event.stopPropagation();
    this.#client.dismiss('escape');
  };
}
