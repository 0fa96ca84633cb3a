import type { LitElement } from 'lit';
import { containsFocus } from '../../../ui/contains-focus.js';
import type { Anchor } from '../../../ui/popup/placement.js';
import { PopupController } from '../../../ui/popup/popup-controller.js';
import { popupStyles } from '../../../ui/popup/popup.styles.js';
import { ActionMenu } from '../action-menu.js';
import type { ColumnMenuItem } from '../grid-extension.js';
import { GridColumnChooser } from './column-chooser.js';

export { ITEM_KINDS, menuItems, withoutIdleSeparators } from './menu-items.js';

/** The menu and the chooser's panel, which load when first asked for. */
export class MenuPopups {
  readonly #host: LitElement;
  readonly #menu: ActionMenu;
  readonly #panel = document.createElement('div');
  readonly #popup: PopupController;
  #grid?: HTMLElement;

  constructor(host: LitElement, closed: () => void, fail: (error: unknown) => void) {
    this.#menu = new ActionMenu(closed, fail);
    const panel = this.#panel;
    const { shadowRoot } = host;
    this.#host = host;
    this.#popup = new PopupController(host, { dismiss: () => this.#closeChooser() });
    panel.className = 'popup chooser';
    panel.setAttribute('part', 'popup');
    panel.role = 'dialog';
    panel.tabIndex = -1;
    panel.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget instanceof Node && !panel.contains(relatedTarget)) this.#closeChooser();
    });
    if (shadowRoot && popupStyles.styleSheet)
      shadowRoot.adoptedStyleSheets = [popupStyles.styleSheet, ...shadowRoot.adoptedStyleSheets];
    shadowRoot?.append(this.#menu.element, panel);
  }

  /** Tells whether it opened. */
  showMenu(items: ColumnMenuItem[], label: string, at: Anchor): Promise<boolean> {
    return this.#menu.show(items, label, at);
  }

  async showChooser(grid: HTMLElement, label: string, anchor: Anchor): Promise<void> {
    const chooser = new GridColumnChooser();
    chooser.for = this.#grid = grid;
    this.#panel.ariaLabel = label;
    this.#panel.replaceChildren(chooser);
    this.#popup.show(this.#panel, { anchor, placement: 'bottom-start', distance: 4, mayCover: true });
    await chooser.updateComplete;
    if (this.#host.isConnected) chooser.focus({ preventScroll: true });
    await this.#popup.placed;
  }

  hide(): void {
    this.#menu.element.hide();
    this.#closeChooser();
  }

  #closeChooser(): void {
    // Hiding moves the focus, which would otherwise close it again from within.
    if (!this.#popup.isOpen) return;
    const hadFocus = containsFocus(this.#panel);
    this.#popup.hide();
    this.#panel.replaceChildren();
    // The cell that had the focus before may have gone with its column.
    if (hadFocus && document.activeElement === document.body) this.#grid?.focus({ preventScroll: true });
  }
}
