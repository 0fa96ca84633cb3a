import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { setAttribute } from '../../../ui/dom.js';
import { Labelling } from '../../../ui/form/labelling.js';
import { deepActiveElement, drawnInside, encloses, tryFocus } from '../../../ui/popup/flat-tree.js';
import type { OpenDetail, OpenReason } from '../../../ui/popup/open-state.js';
import type { PopupOptions } from '../../../ui/popup/popup-controller.js';
import { popupStyles } from '../../../ui/popup/popup.styles.js';
import { lendAttributes, Target } from '../../../ui/popup/target.js';
import { theme } from '../../../ui/theme.js';
import { AnchoredElement } from './anchored-element.js';
import { closeOnDialogSubmit } from './dialog-form.js';
import { dialogStyles, panelStyles } from './popup.styles.js';

const CLOSED_BY = ['any', 'closerequest', 'none'] as const;

export type PopupClosedBy = (typeof CLOSED_BY)[number];

/** What may carry `aria-expanded` and `aria-haspopup`. */
const BUTTON_LIKE = `button, a[href], input:is([type=button], [type=image]),
  [role=button], [role=link], [role=combobox], [role=tab], [role=menuitem],
  [role=gridcell], [role=columnheader], [role=treeitem]`;

/**
 * A panel beside an element or a point, or a dialog in the middle of the window.
 *
 * @tag qd-popup
 * @slot - The content.
 * @cssprop --qd-popup-width - The width. By default it fits the content, up to 32em.
 * @cssprop --qd-popup-padding - The space around the content.
 * @cssprop --qd-popup-background - The colour of the panel.
 * @cssprop --qd-popup-shadow - The shadow of the panel.
 * @cssprop --qd-popup-backdrop - The colour over the page behind a modal popup.
 */
export class Popup extends AnchoredElement {
  static override styles: CSSResultGroup = [theme, popupStyles, panelStyles, dialogStyles];

  /** The element to stand beside, or its id. With none, the popup is centred. */
  @property() anchor?: string | Element | null;

  /** The element whose click opens and closes the popup, or its id. It is the anchor by default; `none` is none. */
  @property() trigger?: string | Element | null;

  /** Makes the rest of the page inert, behind a backdrop. */
  @property({ type: Boolean }) modal = false;

  /**
   * What the user may close it by, as on a `<dialog>`: `any` is Escape or going elsewhere, `closerequest` is Escape,
   * and `none` leaves it to the trigger and to code. The default is `any`, or `closerequest` when modal.
   */
  @property({ attribute: 'closedby' }) closedBy?: PopupClosedBy;

  /** Draws an arrow that points at the anchor. */
  @property({ type: Boolean }) arrow = false;

  /** The name for screen readers. By default it is the first heading inside, or the text of the trigger. */
  @property() label?: string;

  /** Leaves the focus where it is when a popup that is not modal opens. */
  @property({ attribute: 'keep-focus', type: Boolean }) keepFocus = false;

  /** What was given to `hide`, or the value of the button that submitted a `<form method="dialog">`. Empty otherwise. */
  returnValue = '';

  readonly #labelling = new Labelling(this);
  readonly #anchor: Target = new Target(this, {
    attribute: 'anchor',
    given: () => this.anchor,
    attach: () => undefined,
    warn: (message) => this.warn(message),
  });
  readonly #trigger: Target = new Target(this, {
    attribute: 'trigger',
    given: () => (this.trigger === 'none' ? undefined : this.trigger || this.#anchor.element),
    attach: (trigger, signal) => this.#attach(trigger, signal),
    warn: (message) => this.warn(message),
  });
  #inside: readonly Element[] = [];

  constructor() {
    super();
    const submitted = (event: SubmitEvent): void =>
      closeOnDialogSubmit(event, this, (value) => this.#close(value, 'choice'));
    this.addEventListener('submit', submitted, { capture: true });
  }

  /** Closes it, with a `returnValue` if one is given. */
  override hide(returnValue?: string): void {
    this.#close(typeof returnValue === 'string' ? returnValue : undefined, 'code');
  }

  /** @internal */
  protected get popupOptions(): PopupOptions {
    const anchor = this.shownAt ?? this.#anchor.element;
    const trigger = this.#trigger.element;
    if (this.#inside[0] !== trigger) this.#inside = trigger ? [trigger] : [];
    const source = trigger ?? anchor;
    return {
      anchor,
      placement: this.arrow ? 'bottom' : 'bottom-start',
      distance: this.arrow ? 10 : 4,
      modal: this.modal,
      manual: this.#closedBy === 'none',
      inside: this.#inside,
      source: source instanceof HTMLElement && !encloses(source, this) ? source : undefined,
    };
  }

  protected override setOpen(open: boolean, reason: OpenReason): boolean {
    if ((reason === 'outside' || reason === 'blur') && this.#closedBy !== 'any') return false;
    if (open && !this.open) this.returnValue = '';
    return super.setOpen(open, reason);
  }

  protected override onClosed(detail: OpenDetail): void {
    this.#tellTrigger();
    super.onClosed(detail);
  }

  protected override panelShown(panel: HTMLElement): void {
    if (this.keepFocus && !this.modal) return;
    const inside = [...drawnInside(panel)].filter((element) => element instanceof HTMLElement);
    const stops = inside.filter(({ tabIndex, isContentEditable }) => tabIndex >= 0 || isContentEditable);
    if (inside.some((element) => element.hasAttribute('autofocus') && tryFocus(element))) return;
    // A button at the foot of a long text would scroll its beginning away.
    const { bottom } = panel.getBoundingClientRect();
    const inSight = stops.filter((stop) => stop.getBoundingClientRect().top < bottom);
    [...inSight, panel].some((stop) => tryFocus(stop, { preventScroll: true }));
  }

  protected override render(): TemplateResult {
    const heading = this.open ? this.querySelector('h1, h2, h3, h4, h5, h6, [role=heading]') : null;
    const trigger = this.#trigger.element;
    const name =
      this.#labelling.name || this.label || (heading?.textContent ?? trigger?.ariaLabel ?? trigger?.textContent);
    return html`<dialog
      class="popup"
      part="popup"
      tabindex="-1"
      aria-label=${name?.trim() || nothing}
      aria-description=${this.#labelling.description || nothing}
      @focusout=${this.#focusMoved}
    >
      ${this.renderInside(html`<slot></slot>`, this.arrow)}
    </dialog>`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#tellTrigger();
    const { closedBy } = this;
    if (closedBy && !CLOSED_BY.includes(closedBy)) {
      this.warn(`closedby="${closedBy}" is not one of ${CLOSED_BY.join(', ')}.`);
    }
  }

  get #closedBy(): PopupClosedBy {
    return CLOSED_BY.find((name) => name === this.closedBy) ?? (this.modal ? 'closerequest' : 'any');
  }

  #close(returnValue: string | undefined, reason: OpenReason): void {
    const before = this.returnValue;
    this.returnValue = returnValue ?? before;
    if (!this.setOpen(false, reason)) this.returnValue = before;
  }

  #attach(trigger: Element, signal: AbortSignal): void {
    if (trigger.matches(BUTTON_LIKE)) {
      lendAttributes(trigger, { 'aria-haspopup': 'dialog', 'aria-expanded': String(this.open) }, signal);
    }
    const clicked = (event: Event): void => {
      if (event.defaultPrevented || event.composedPath().includes(this) || trigger.ariaDisabled === 'true') return;
      // A button with no type would submit the form around it.
      if (trigger instanceof HTMLButtonElement && trigger.form && !trigger.hasAttribute('type')) event.preventDefault();
      this.setOpen(!this.open, 'trigger');
    };
    trigger.addEventListener('click', clicked, { signal });
    trigger.addEventListener('focusout', this.#focusMoved, { signal });
  }

  #tellTrigger(): void {
    const trigger = this.#trigger.element;
    if (trigger?.matches(BUTTON_LIKE)) setAttribute(trigger, 'aria-expanded', this.open);
  }

  readonly #focusMoved = (event: Event): void => {
    if (!(event instanceof FocusEvent) || !event.relatedTarget || !this.popup.isOpen || this.modal) return;
    // Where the focus has gone is known only afterwards, since `relatedTarget` stops at a shadow root.
    setTimeout(() => {
      const focused = deepActiveElement();
      const near = [this.#trigger.element, this.#anchor.element];
      const isNear = this.popup.encloses(focused) || near.some((element) => element && encloses(element, focused));
      const dialog = focused?.closest(':modal');
      if (!isNear && focused !== document.body && (!dialog || encloses(dialog, this))) this.setOpen(false, 'blur');
    });
  };
}
