import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { containsFocus } from '../../../ui/contains-focus.js';
import { setAttribute } from '../../../ui/dom.js';
import { icon } from '../../../ui/icon-template.js';
import { CHEVRON_DOWN } from '../../../ui/icons.js';
import { togglesDropDown } from '../../../ui/keys.js';
import { deepActiveElement } from '../../../ui/popup/flat-tree.js';
import { OpenState, type OpenDetail, type OpenReason } from '../../../ui/popup/open-state.js';
import { PopupController } from '../../../ui/popup/popup-controller.js';
import { popupStyles } from '../../../ui/popup/popup.styles.js';
import { tabStops } from '../../../ui/tab-stops.js';
import { Field } from './field.js';

/** What a field's popup is. */
export interface DropDown {
  /** A `dialog` takes the focus and keeps Tab inside. With a `listbox`, whose id is `listbox`, it stays in the text. */
  readonly role: 'dialog' | 'listbox';
  /** The name of the button, and of a dialog. */
  readonly label: string;
  /** The button's strokes. A chevron by default. */
  readonly icon?: string;
}

/**
 * A field with a popup to pick its value from.
 *
 * @fires {CustomEvent<OpenDetail>} qd-opening - The popup is about to open. Cancelable.
 * @fires {CustomEvent<OpenDetail>} qd-opened - The popup has opened.
 * @fires {CustomEvent<OpenDetail>} qd-closing - The popup is about to close. Cancelable.
 * @fires {CustomEvent<OpenDetail>} qd-closed - The popup has closed.
 * @csspart toggle-button - The button that opens and closes the popup.
 * @csspart popup - The popup.
 */
export abstract class DropDownField<V> extends Field<V> {
  static override styles: CSSResultGroup = [Field.styles, popupStyles];

  readonly #panel = createRef<HTMLElement>();
  readonly #popup: PopupController = new PopupController(this, {
    dismiss: (reason) => this.setOpen(false, reason),
    placed: () => this.popupPlaced?.(),
  });
  readonly #state: OpenState = new OpenState(this, {
    opening: (detail) => this.isMutable && this.onOpening(detail),
    closing: (detail) => this.onClosing(detail),
    opened: (detail) => this.onOpened(detail),
    closed: (detail) => this.onClosed(detail),
    show: () => this.#show(),
    hide: () => {
      const hadFocus = !!this.popup && containsFocus(this.popup);
      this.#popup.hide();
      // A popup that code has opened may have had nothing to give the focus back to.
      const isStranded = document.activeElement === document.body || (!!this.popup && containsFocus(this.popup));
      if (hadFocus && isStranded) this.input.focus({ preventScroll: true });
      this.popupHidden?.();
    },
  });

  /** Whether the popup is shown. A disabled or read-only field does not open. */
  @property({ type: Boolean }) get open(): boolean {
    return this.#state.isOpen;
  }

  set open(open: boolean) {
    this.#state.set(!!open, 'code');
  }

  protected abstract get dropDown(): DropDown;

  /** The content of the popup, which is rendered only while it is open. */
  protected abstract renderPopup(): unknown;

  /** Called once the popup is rendered and shown. A dialog moves the focus in here. */
  protected popupShown?(): void;

  /** Called whenever the popup has been given its place and its size. */
  protected popupPlaced?(): void;

  protected popupHidden?(): void;

  protected get popup(): HTMLElement | undefined {
    return this.#panel.value;
  }

  /** Returns whether the popup is now as asked. */
  protected setOpen(open: boolean, reason: OpenReason): boolean {
    return this.#state.set(open, reason);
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

  protected override keyPressed(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    const isDown = key === 'ArrowDown' && !altKey && !ctrlKey && !metaKey && !shiftKey && !event.defaultPrevented;
    const entersDialog = isDown && this.isMutable && this.dropDown.role === 'dialog';
    if (!entersDialog && !togglesDropDown(event)) return super.keyPressed(event);
    event.preventDefault();
    // The user may have clicked back into the text.
    if (entersDialog && this.open) this.popupShown?.();
    else this.setOpen(!this.open, 'trigger');
  }

  protected override focusLeft(): void {
    if (!this.open || this.dropDown.role !== 'dialog') return this.#leave();
    // A part of the dialog that held the focus may only have been redrawn, or the whole window may have lost it.
    setTimeout(() => {
      if (!containsFocus(this) && (!this.open || document.hasFocus())) this.#leave();
    });
  }

  protected override renderEnd(): unknown {
    const { label, icon: strokes = CHEVRON_DOWN } = this.dropDown;
    return html`<button
      type="button"
      class="action toggle"
      part="toggle-button"
      tabindex="-1"
      aria-label=${label}
      aria-expanded=${this.open}
      ?disabled=${!this.isMutable}
      @click=${() => this.setOpen(!this.open, 'trigger')}
    >
      ${icon(strokes)}
    </button>`;
  }

  protected override renderControl(): TemplateResult {
    const { role, label } = this.dropDown;
    const isDialog = role === 'dialog';
    return html`${super.renderControl()}
      <div
        id="popup"
        class="popup"
        part="popup"
        role=${isDialog ? 'dialog' : nothing}
        aria-label=${isDialog ? label : nothing}
        tabindex="-1"
        ${ref(this.#panel)}
        @mousedown=${(event: Event) => isDialog || event.preventDefault()}
        @click=${this.#clickedInPopup}
        @keydown=${this.#keyPressedInPopup}
      >
        ${this.open ? this.renderPopup() : nothing}
      </div>`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isMutable) this.setOpen(false, 'gone');
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { input, open } = this;
    const { role } = this.dropDown;
    setAttribute(input, 'role', 'combobox');
    setAttribute(input, 'aria-haspopup', role);
    setAttribute(input, 'aria-expanded', open);
    setAttribute(input, 'aria-controls', open ? (role === 'dialog' ? 'popup' : 'listbox') : undefined);
    // The browser's own suggestions would cover the popup.
    setAttribute(input, 'autocomplete', this.autocomplete || 'off');
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    await this.#popup.placed;
    return isComplete;
  }

  #leave(): void {
    this.setOpen(false, 'blur');
    super.focusLeft();
  }

  #show(): void {
    const anchor = this.renderRoot.querySelector('.field');
    if (!this.popup || !anchor) return;
    this.#popup.show(this.popup, { anchor, matchWidth: this.dropDown.role === 'listbox' });
    this.popupShown?.();
  }

  /** A `<label>` around the element would take a click on plain content for its own, and move the focus to the text. */
  #clickedInPopup(event: MouseEvent): void {
    const [target] = event.composedPath();
    const isOurs = target instanceof Element && this.renderRoot.contains(target);
    if (isOurs && !target.closest('a, input, label, select')) event.preventDefault();
  }

  #keyPressedInPopup(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    if (togglesDropDown(event)) {
      event.preventDefault();
      this.setOpen(false, 'trigger');
    } else if (event.key === 'Tab') {
      const stops = this.popup ? tabStops(this.popup) : [];
      const [from, to] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]];
      const focused = deepActiveElement();
      if (focused !== from && focused !== this.popup) return;
      event.preventDefault();
      to?.focus();
    }
  }
}
