import type { ReactiveController, ReactiveElement } from 'lit';
import { containsFocus } from '../contains-focus.js';
import { isComposing } from '../keys.js';
import { deepActiveElement, encloses, tryFocus } from './flat-tree.js';
import { follow, whenOutOfSight } from './follow.js';
import { place, type PlacementOptions } from './placement.js';

export { deepActiveElement };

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
  /** Leaves Escape to the popups beneath, and ignores presses outside. */
  readonly manual?: boolean;
  /** Takes Escape before the element with the focus can, as a tooltip must. */
  readonly escapesFirst?: boolean;
  /** Dismisses the panel when its anchor is scrolled out of sight. It otherwise waits at the window's edge. */
  readonly leavesWithAnchor?: boolean;
  /** The element that the panel follows in the order of Tab, wherever it stands in the DOM. */
  readonly source?: HTMLElement;
}

interface Shown {
  readonly panel: HTMLElement;
  readonly options: PopupOptions;
  readonly listening: AbortController;
}

/** The open popups, in the order that they opened. */
const stack: PopupController[] = [];

/**
 * Shows a panel in the top layer, keeps it beside its anchor, asks for it to be dismissed, and gives the focus back.
 * The popover is a manual one, because an automatic one closes on a press in the field that it belongs to.
 */
export class PopupController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #client: PopupClient;
  #shown?: Shown;
  #opener?: Element | null;
  /** Whether the focus was last in the panel, even if what held it has since been removed. */
  #hadFocus = false;
  #isBackdropPressed = false;
  #placing = Promise.resolve();
  #waiting?: Shown;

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
    const before = this.#shown;
    const listening = new AbortController();
    before?.listening.abort();
    this.#shown = { panel, options, listening };
    this.#listen(panel, options, listening.signal);
    if (before) return;
    this.#opener = deepActiveElement();
    this.#hadFocus = false;
    stack.push(this);
    const isModal = options.modal && panel instanceof HTMLDialogElement;
    panel.popover = isModal ? null : 'manual';
    if (isModal) panel.showModal();
    else panel.showPopover({ source: options.source });
  }

  /** The popups inside it close too. The focus goes back to where it was, if the panel holds it. */
  hide(): void {
    if (!this.#shown) return;
    const { panel, options, listening } = this.#shown;
    const opener = this.#opener;
    const later = this.#later;
    this.#shown = this.#opener = undefined;
    stack.splice(stack.indexOf(this), 1);
    listening.abort();
    for (const popup of later.reverse()) {
      const inner = popup.#shown;
      if (inner && (encloses(panel, inner.panel) || encloses(panel, inner.options.anchor))) popup.#leave();
    }
    const hasFocus = containsFocus(panel) || (this.#hadFocus && document.activeElement === document.body);
    if (panel instanceof HTMLDialogElement && panel.open) panel.close();
    // Before the panel hides, so that the focus is never nowhere. Safari's buttons do not take it when clicked.
    if (hasFocus && !tryFocus(opener, { preventScroll: true })) tryFocus(options.anchor, { preventScroll: true });
    if (!this.#shown && panel.matches(':popover-open')) panel.hidePopover();
  }

  /** Places the panel again. Scrolling and changes of size do so by themselves. */
  reposition(): void {
    const shown = this.#shown;
    if (!shown || shown === this.#waiting) return;
    this.#waiting = shown;
    this.#placing = this.#placing.then(() => this.#place(shown)).catch(reportError);
  }

  /** Whether a node is in the panel, or in a popup that has opened since. */
  encloses(node: unknown): boolean {
    return [this, ...this.#later].some((popup) => !!popup.#shown && encloses(popup.#shown.panel, node));
  }

  hostDisconnected(): void {
    this.#leave();
  }

  get #later(): PopupController[] {
    return this.#shown ? stack.slice(stack.indexOf(this) + 1) : [];
  }

  #leave(): void {
    if (this.#shown) this.#client.dismiss('gone');
    this.hide();
  }

  async #place(shown: Shown): Promise<void> {
    if (shown === this.#waiting) this.#waiting = undefined;
    if (shown !== this.#shown) return;
    const { panel, options } = shown;
    // A modal panel that is no longer drawn would leave the page inert.
    const isDrawn = (element: unknown): boolean => !(element instanceof Element) || element.getClientRects().length > 0;
    if (!isDrawn(panel) || !isDrawn(options.anchor)) return this.#leave();
    await place(panel, options);
    if (shown === this.#shown) this.#client.placed?.();
  }

  #listen(panel: HTMLElement, options: PopupOptions, signal: AbortSignal): void {
    const { anchor, manual } = options;
    window.addEventListener('pointerdown', this.#pressed, { signal, capture: true });
    window.addEventListener('blur', this.#windowLeft, { signal });
    // The nearest listener comes before those of what encloses the element, such as a grid's for its editor.
    for (const target of [panel, this.#host, window]) target.addEventListener('keydown', this.#keyPressed, { signal });
    if (options.escapesFirst) window.addEventListener('keydown', this.#keyPressed, { signal, capture: true });
    const onPanel = (type: string, listener: (event: Event) => unknown): void =>
      panel.addEventListener(type, (event) => event.target === panel && listener(event), { signal });
    onPanel('cancel', (event) => {
      event.preventDefault();
      if (!manual) this.#client.dismiss('escape');
    });
    // A browser closes a dialog unasked when its Back button is pressed twice.
    onPanel('close', () => panel.matches(':modal, :popover-open') || this.#leave());
    onPanel('click', () => this.#isBackdropPressed && this.#client.dismiss('outside'));
    panel.addEventListener('focusin', () => (this.#hadFocus = true), { signal });
    follow(panel, anchor, () => this.reposition(), signal);
    if (options.leavesWithAnchor && anchor instanceof Element) whenOutOfSight(anchor, () => this.#leave(), signal);
  }

  /** A press in a popup that this one has opened is not outside it, wherever that stands in the DOM. */
  readonly #pressed = (event: PointerEvent): void => {
    this.#isBackdropPressed = false;
    if (!this.#shown || this.#shown.options.manual) return;
    const { panel, options } = this.#shown;
    const path = event.composedPath();
    if (path[0] === panel) {
      // A press on the backdrop is aimed at the dialog. Closing waits for its click, which would reach the page.
      const { left, right, top, bottom } = panel.getBoundingClientRect();
      const isOff = event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
      this.#isBackdropPressed = isOff && !!options.modal && !this.#later.length;
      return;
    }
    const inside: unknown[] = [panel, !options.anchorDismisses && options.anchor, ...(options.inside ?? [])];
    for (const popup of this.#later) inside.push(popup.#shown?.panel);
    if (!path.some((target) => inside.includes(target)) && !this.#isCovered(path)) this.#client.dismiss('outside');
  };

  /** A press in a frame tells the page of nothing but this. */
  readonly #windowLeft = (): void => {
    const shown = this.#shown;
    setTimeout(() => {
      const frame = deepActiveElement();
      if (shown !== this.#shown || shown?.options.manual || !(frame instanceof HTMLIFrameElement)) return;
      if (!this.encloses(frame)) this.#client.dismiss('outside');
    });
  };

  readonly #keyPressed = (event: Event): void => {
    if (!(event instanceof KeyboardEvent) || event.key !== 'Escape' || event.defaultPrevented) return;
    const takesEscape = (popup: PopupController): boolean =>
      !popup.#shown?.options.manual || !!popup.#shown.options.modal;
    if (isComposing(event) || stack.findLast(takesEscape) !== this || this.#isCovered(event.composedPath())) return;
    // Otherwise the same key would close an enclosing dialog too.
    event.preventDefault();
    event.stopPropagation();
    if (!this.#shown?.options.manual) this.#client.dismiss('escape');
  };

  /** Whether an event comes from a modal dialog of the page's own, which has opened over the panel. */
  #isCovered(path: readonly EventTarget[]): boolean {
    const dialog = path.find((target) => target instanceof HTMLDialogElement && target.matches(':modal'));
    if (!(dialog instanceof Element) || !this.#shown) return false;
    return !encloses(dialog, this.#shown.panel) && !encloses(dialog, this.#opener);
  }
}
