import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { OpenState, type OpenDetail, type OpenReason } from '../../../ui/popup/open-state.js';
import { checkAnchor, isPlacement, type Anchor, type PopupPlacement } from '../../../ui/popup/placement.js';
import { PopupController, type PopupOptions } from '../../../ui/popup/popup-controller.js';
import { QuadrilleElement } from '../../../ui/quadrille-element.js';

/**
 * An element that shows its content in the top layer, beside something.
 *
 * @fires {CustomEvent<OpenDetail>} qd-opening - It is about to open. Cancelable.
 * @fires {CustomEvent<OpenDetail>} qd-opened - It has opened.
 * @fires {CustomEvent<OpenDetail>} qd-closing - It is about to close. Cancelable.
 * @fires {CustomEvent<OpenDetail>} qd-closed - It has closed.
 * @csspart popup - The panel.
 * @csspart content - The part of the panel that is padded, and scrolls.
 * @csspart arrow - The arrow.
 */
export abstract class AnchoredElement extends QuadrilleElement {
  /** The side of the anchor to prefer, and the edge to line up with. */
  @property() placement?: PopupPlacement;

  /** The gap to the anchor, in pixels. */
  @property({ type: Number }) distance?: number;

  /** @internal */
  protected readonly popup: PopupController = new PopupController(this, {
    dismiss: (reason) => this.setOpen(false, reason),
  });
  readonly #state: OpenState = new OpenState(this, {
    opening: (detail) => this.onOpening(detail),
    closing: (detail) => this.onClosing(detail),
    opened: (detail) => this.onOpened(detail),
    closed: (detail) => this.onClosed(detail),
    show: () => this.#place(),
    hide: () => {
      this.#shownAt = this.#options = undefined;
      this.popup.hide();
    },
  });
  #shownAt?: Anchor;
  #options?: PopupOptions;

  /** Whether it is shown. */
  @property({ type: Boolean }) get open(): boolean {
    return this.#state.isOpen;
  }

  set open(open: boolean) {
    this.setOpen(!!open, 'code');
  }

  /** Opens or moves it: beside its usual anchor, another element, or a point in the window such as a mouse event. */
  show(at?: Anchor | null): void {
    this.showAt(checkAnchor(at), 'code');
  }

  hide(): void {
    this.setOpen(false, 'code');
  }

  /** @internal */
  protected abstract get popupOptions(): PopupOptions;

  /** Called once the panel is in the top layer. */
  protected panelShown?(panel: HTMLElement): void;

  /** The anchor that stands in for the usual one until it closes. */
  protected get shownAt(): Anchor | undefined {
    return this.#shownAt;
  }

  protected showAt(anchor: Anchor | undefined, reason: OpenReason): boolean {
    this.#shownAt = anchor;
    this.requestUpdate();
    return this.setOpen(true, reason);
  }

  /** Returns whether it is now as asked. */
  protected setOpen(open: boolean, reason: OpenReason): boolean {
    const isAsAsked = this.#state.set(open, reason);
    if (!this.open) this.#shownAt = undefined;
    return isAsAsked;
  }

  /** Raises `qd-opening`, and returns false to cancel. */
  protected onOpening(detail: OpenDetail): boolean {
    return this.emit('qd-opening', detail);
  }

  protected onOpened(detail: OpenDetail): void {
    this.emit('qd-opened', detail);
  }

  /** Raises `qd-closing`, and returns false to cancel. */
  protected onClosing(detail: OpenDetail): boolean {
    return this.emit('qd-closing', detail);
  }

  protected onClosed(detail: OpenDetail): void {
    this.emit('qd-closed', detail);
  }

  protected renderInside(content: unknown, hasArrow: boolean): TemplateResult {
    return html`<div class="content" part="content">${content}</div>
      ${hasArrow ? html`<div class="arrow" part="arrow"></div>` : nothing}`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { placement } = this;
    if (placement && !isPlacement(placement)) {
      this.warn(`placement="${placement}" is not a side such as "top", or a side and an edge such as "bottom-start".`);
    }
    if (this.popup.isOpen) this.#place();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    while (!(await super.getUpdateComplete()));
    await this.popup.placed;
    return true;
  }

  #place(): void {
    const panel = this.renderRoot.querySelector<HTMLElement>('.popup');
    const usual = this.popupOptions;
    const options: PopupOptions = {
      ...usual,
      placement: this.placement || usual.placement,
      distance: Number.isFinite(this.distance) ? this.distance : usual.distance,
    };
    const before = this.#options;
    const isSame = Object.entries(options).every(([name, value]) => before && Reflect.get(before, name) === value);
    if (!panel || isSame) return this.popup.reposition();
    const hasLostAnchor = before?.anchor instanceof Element && !before.anchor.isConnected && !options.anchor;
    // The controller finds the old anchor gone, and closes.
    if (hasLostAnchor) return this.popup.reposition();
    this.#options = options;
    panel.style.setProperty('--_gap', `${options.distance}px`);
    // A browser moves the focus into any <dialog> that it shows, unless that is inert.
    panel.inert = !before && !options.modal;
    this.popup.show(panel, options);
    panel.inert = false;
    if (!before || before.modal !== options.modal) this.panelShown?.(panel);
  }
}
