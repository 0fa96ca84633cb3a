import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { boxOnBaseline } from '../../../ui/form/form-control.styles.js';
import { FormControl } from '../../../ui/form/form-control.js';
import type { ItemClickDetail } from '../../../ui/list/item-click.js';
import { statusWords } from '../../../ui/list/status.js';
import { virtualListStyles } from '../../../ui/list/virtual-list.js';
import { OpenState, type OpenReason } from '../../../ui/popup/open-state.js';
import { checkAnchor, isPlacement, type Anchor, type PopupPlacement } from '../../../ui/popup/placement.js';
import { popupStyles } from '../../../ui/popup/popup.styles.js';
import { checkSelector, matchOnPath, Target } from '../../../ui/popup/target.js';
import type { Report } from '../../../ui/templates/environment.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import { Templates } from '../../../ui/templates/templates.js';
import { menuTexts } from '../../../ui/texts/menu.js';
import { Cascade } from './cascade.js';
import { listenForContext } from './context-gestures.js';
import { findPath, isChoice, takesFocus, tick, type Place } from './entries.js';
import { MenuButton, type ButtonLook } from './menu-button.js';
import { MenuData } from './menu-data.js';
import type { MenuOpenDetail } from './menu-events.js';
import { MenuHover } from './menu-hover.js';
import { MenuItem } from './menu-item.js';
import { MenuKeys, type Start } from './menu-keys.js';
import { menuPanelStyles, menuStyles } from './menu.styles.js';
import type { MenuItemContext } from './record-rows.js';

/** How the menu is being opened. */
interface Opening {
  readonly start: Start;
  readonly at?: Anchor;
  readonly target?: Element;
  readonly isContext?: boolean;
}

/**
 * Commands behind a button or a right click, or a picker of one value.
 *
 * @tag qd-menu
 * @fires {CustomEvent<ItemClickDetail>} qd-item-click - An item was chosen. Cancelling keeps a link from being followed.
 * @fires {CustomEvent<MenuOpenDetail>} qd-opening - The menu is about to open. Cancelable.
 * @fires {CustomEvent<MenuOpenDetail>} qd-opened - The menu has opened.
 * @fires {CustomEvent<MenuOpenDetail>} qd-closing - The menu is about to close. Cancelable.
 * @fires {CustomEvent<MenuOpenDetail>} qd-closed - The menu has closed.
 * @slot - `<qd-menu-item>` and `<hr>` children.
 * @slot trigger - A button of your own.
 * @slot item - A `<template>` for the label of each item, with the context `{ item, value, text, index, selected }`.
 * @slot empty - Shown when there are no items.
 * @slot loading - Shown while the first items load.
 * @csspart button - The button.
 * @csspart popup - The menu, and the submenus that come from data.
 * @csspart item - An item that comes from data. It is also `checked`, `selected`, `disabled` or `expanded`.
 * @csspart heading - A heading that comes from data.
 * @csspart separator - A separator that comes from data.
 * @csspart shortcut - The hint of a shortcut that comes from data.
 * @csspart status - The message of a state. Also `empty`, `loading` or `error`.
 * @cssprop --qd-menu-max-width - The width at which items wrap, and the width of a menu of over 100 records.
 * @cssstate picker - It picks a value.
 */
export class Menu<T = unknown> extends MenuData<T> {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    boxOnBaseline,
    popupStyles,
    menuPanelStyles,
    virtualListStyles,
    menuStyles,
  ];

  /** Makes it the context menu of an element, given itself or by its id. It then has no button of its own. */
  @property({ attribute: 'context-for' }) contextFor?: string | Element | null;

  /** Keeps a context menu to the elements that match, and makes the match its target. */
  @property() selector?: string;

  /** The side of the button to prefer, and the edge to line up with. */
  @property() placement?: PopupPlacement;

  /** Leaves the menu open when a checkbox or radio item is clicked. */
  @property({ attribute: 'keep-open', type: Boolean }) keepOpen = false;

  /** Draws the label of each item, in place of `<template slot="item">`. */
  @property({ attribute: 'item-template' }) itemTemplate?: TemplateSource<MenuItemContext<T>> | null;

  readonly #text = this.translator(menuTexts);
  readonly #report: Report = { warn: (message) => this.warn(message), error: (error) => this.onError(error) };
  readonly #templates = new Templates(this, this.#report);
  readonly #cascade: Cascade = new Cascade(this, {
    dismiss: (reason) => this.#state.set(false, reason),
    isPicked: (entry) => (this.isPicker ? this.holdsValue(entry) : undefined),
    template: () => this.#templates.resolve('item', this.itemTemplate),
    createOutlet: () => this.#templates.createOutlet(),
    report: this.#report,
  });
  readonly #hover = new MenuHover(this.#cascade);
  readonly #keys: MenuKeys = new MenuKeys(this.#cascade, {
    open: (start) => this.#open({ start }, 'trigger'),
    close: (reason) => this.#state.set(false, reason),
    isPicker: () => this.isPicker,
  });
  readonly #button: MenuButton = new MenuButton(this, {
    isOpen: () => this.open,
    isDisabled: () => this.isDisabled,
    clicked: ({ detail }) =>
      this.open ? this.#state.set(false, 'trigger') : this.#open({ start: detail ? 'menu' : 'first' }, 'trigger'),
    keyPressed: (event) => this.#keys.pressedOnButton(event),
  });
  readonly #state: OpenState = new OpenState(this, {
    opening: ({ reason }) => this.isMutable && this.onOpening({ reason, target: this.contextTarget }),
    closing: ({ reason }) => this.onClosing({ reason, target: this.contextTarget }),
    opened: ({ reason }) => this.onOpened({ reason, target: this.contextTarget }),
    closed: ({ reason }) => this.onClosed({ reason, target: this.contextTarget }),
    show: () => this.#show(),
    hide: () => {
      this.#hover.stop();
      this.#cascade.close();
    },
  });
  #opening: Opening = { start: 'first' };

  constructor() {
    super();
    new Target(this, {
      attribute: 'context-for',
      given: () => this.contextFor,
      attach: (scope, signal) => this.#attachContext(scope, signal),
      warn: (message) => this.warn(message),
    });
  }

  /** Whether the menu is shown. A disabled or read-only one does not open. */
  @property({ type: Boolean }) get open(): boolean {
    return this.#state.isOpen;
  }

  set open(open: boolean) {
    if (!open) this.hide();
    else if (!this.open) this.show();
  }

  /** The element that the menu was last opened for, as a context menu or by `show(element)`. */
  get contextTarget(): Element | null {
    return this.#opening.target ?? null;
  }

  /** Opens the menu: at its button, at another element, or at a point in the window such as a mouse event. */
  show(at?: Anchor | null): void {
    const anchor = checkAnchor(at);
    this.#open({ start: 'first', at: anchor, target: anchor instanceof Element ? anchor : undefined }, 'code');
  }

  hide(): void {
    this.#state.set(false, 'code');
  }

  override focus(options?: FocusOptions): void {
    if (this.#button.slotted) this.#button.slotted.focus(options);
    else super.focus(options);
  }

  protected get control(): HTMLElement | null {
    return this.#button.own;
  }

  /** Raises `qd-item-click`, and returns false to keep a link from being followed. */
  protected onItemClick(detail: ItemClickDetail): boolean {
    return this.emit('qd-item-click', detail, { cancelable: true });
  }

  /** Raises `qd-opening`, and returns false to cancel. */
  protected onOpening(detail: MenuOpenDetail): boolean {
    return this.emit('qd-opening', detail);
  }

  protected onOpened(detail: MenuOpenDetail): void {
    this.emit('qd-opened', detail);
  }

  /** Raises `qd-closing`, and returns false to cancel. */
  protected onClosing(detail: MenuOpenDetail): boolean {
    return this.emit('qd-closing', detail);
  }

  protected onClosed(detail: MenuOpenDetail): void {
    this.emit('qd-closed', detail);
  }

  protected renderControl(): TemplateResult {
    return html`${this.#button.render(this.#buttonLook)}<span id="name" hidden>${this.accessibleName}</span>`;
  }

  protected override render(): TemplateResult {
    return html`${super.render()}
      <div
        id="menu"
        class="popup"
        part="popup"
        role="menu"
        tabindex="-1"
        aria-label=${this.accessibleName || this.#button.slotted?.textContent.trim() || this.#text('menu')}
        @click=${{ handleEvent: (event: MouseEvent) => this.#clicked(event), capture: true }}
        @keydown=${this.#keyPressed}
        @pointermove=${(event: PointerEvent) => this.#hover.moved(event)}
        @pointerleave=${(event: PointerEvent) => this.#hover.left(event)}
        @contextmenu=${this.#contextMenuAsked}
      >
        ${this.open && !this.entries.count ? this.#renderStatus() : nothing}
        <slot ?hidden=${this.showsRecords}></slot>
      </div>`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isMutable) this.#state.set(false, 'gone');
    const { states } = this.internals;
    states[this.isPicker ? 'add' : 'delete']('picker');
    states[this.#button.slotted ? 'add' : 'delete']('custom-button');
    states[this.#buttonLook || this.#button.slotted ? 'delete' : 'add']('buttonless');
    if (this.placement && !isPlacement(this.placement)) {
      this.warn(`placement="${this.placement}" is not a side and an edge, such as "bottom-end".`);
    }
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.#cascade.levels.length) this.#cascade.update(this.entries);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#cascade.placed;
    return true;
  }

  get #buttonLook(): ButtonLook | undefined {
    const { label } = this;
    if (this.contextFor) return undefined;
    if (!this.isPicker) {
      return label ? { text: this.hideLabel ? undefined : label, isPlaceholder: false, isValue: false } : undefined;
    }
    const text = this.pickedText;
    return { text: text || (this.placeholder ?? ''), isPlaceholder: !text, isValue: true };
  }

  #renderStatus(): TemplateResult {
    const { status, error } = this.view;
    const state = error ? 'error' : status === 'ready' ? 'empty' : 'loading';
    const text = error?.message ?? (state === 'empty' ? this.#text('noItems') : this.message('loading'));
    return html`<div class="status" part="status ${state}" role="menuitem" aria-disabled="true">
      ${statusWords(state, text)}
    </div>`;
  }

  /** Each opening has its own events, since a listener may fit the items to the target. */
  #open(opening: Opening, reason: OpenReason): boolean {
    if (!this.#state.set(false, reason)) return false;
    this.#opening = opening;
    return this.#state.set(true, reason);
  }

  #show(): void {
    const panel = this.renderRoot.querySelector<HTMLElement>('#menu');
    if (!panel) return;
    const { start, at, isContext } = this.#opening;
    const anchor = at ?? this.#button.slotted ?? this.#button.own ?? undefined;
    const isPoint = !!anchor && !(anchor instanceof Element);
    const level = this.#cascade.open(panel, this.entries, {
      anchor,
      placement: (!isContext && !isPoint && this.placement) || 'bottom-start',
      distance: isPoint ? 2 : 4,
      matchWidth: !at && this.isPicker,
      mayCover: isPoint,
      anchorDismisses: isContext,
      leavesWithAnchor: true,
    });
    const picked = this.picked.path[0]?.index ?? -1;
    const typed = start === 'typed' ? this.#keys.findTyped(level, picked) : -1;
    const usual = start === 'menu' ? -1 : level.next(-1, start === 'last' ? -1 : 1);
    this.#cascade.start(level, [typed, picked].find((index) => index >= 0) ?? usual);
  }

  #attachContext(scope: Element, signal: AbortSignal): void {
    const targetOf = (event: Event): Element | undefined => {
      if (event.composedPath().includes(this)) return undefined;
      const selector = this.selector ? checkSelector(this.selector, (message) => this.warn(message)) : '*';
      return matchOnPath(event, scope, selector);
    };
    const open = (at: Anchor, target: Element, byKey: boolean): boolean =>
      this.#open({ start: byKey ? 'first' : 'menu', at, target, isContext: true }, 'trigger');
    listenForContext(scope, { targetOf, open }, signal);
  }

  #keyPressed(event: KeyboardEvent): void {
    this.#hover.stop();
    this.#keys.pressedInMenu(event);
  }

  /** The Menu key asks for the browser's menu when it is let go, by which time the focus is in this one. */
  #contextMenuAsked(event: MouseEvent): void {
    const hit = this.#cascade.hitOf(event);
    if (event.button !== 2 || !hit?.level.activeEntry?.href) event.preventDefault();
  }

  /** This comes before the item's own listeners, which so find the tick changed and the focus given back. */
  #clicked(event: MouseEvent): void {
    const cascade = this.#cascade;
    const hit = cascade.hitOf(event);
    const [origin] = event.composedPath();
    const shown = hit && hit.index >= 0 ? { entries: hit.level.entries, index: hit.index } : undefined;
    // Code may click an item whose menu is closed.
    const isChild = origin instanceof MenuItem && !this.showsRecords;
    const chosen = shown ?? (isChild ? findPath(this.entries, ({ item }) => item === origin).at(-1) : undefined);
    const entry = chosen?.entries.at(chosen.index);
    this.#hover.stop();
    if (!chosen || !entry || entry.disabled || !takesFocus(entry) || !this.isMutable) {
      event.preventDefault();
      event.stopPropagation();
    } else if (!entry.submenu) this.#choose(chosen, event);
    else if (hit && shown) cascade.press(hit, event);
  }

  #choose(place: Place, event: MouseEvent): void {
    const entry = place.entries.at(place.index);
    const { item, value } = entry;
    const isPicking = this.isPicker && isChoice(entry);
    const isTick = !isPicking && (entry.type === 'checkbox' || entry.type === 'radio');
    const target = this.contextTarget;
    if (isTick) tick(place);
    this.requestUpdate();
    if (!isTick || !(this.keepOpen || this.#keys.isTicking)) this.#state.set(false, 'choice');
    if (isPicking && !this.holdsValue(entry)) this.pick(entry);
    if (!this.onItemClick({ item, value, checked: isPicking || (isTick && entry.checked), target }))
      event.preventDefault();
  }
}
