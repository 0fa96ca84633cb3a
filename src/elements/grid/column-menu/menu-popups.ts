import type { LitElement } from 'lit';
import { containsFocus } from '../../../ui/contains-focus.js';
import type { Anchor } from '../../../ui/popup/placement.js';
import { PopupController } from '../../../ui/popup/popup-controller.js';
import { popupStyles } from '../../../ui/popup/popup.styles.js';
import { Menu } from '../../input/menu/index.js';
import type { ColumnMenuItem } from '../grid-extension.js';
import { GridColumnChooser } from './column-chooser.js';

export { ITEM_KINDS, menuItems, withoutIdleSeparators } from './menu-items.js';

/** The menu and the chooser's panel, which load when first asked for. */
export class MenuPopups {
  readonly #host: LitElement;
  readonly #menu = new Menu<ColumnMenuItem>();
  readonly #panel = document.createElement('div');
  readonly #popup: PopupController;
  #grid?: HTMLElement;

  constructor(host: LitElement, closed: () => void, fail: (error: unknown) => void) {
    const menu = this.#menu;
    const panel = this.#panel;
    const { shadowRoot } = host;
    this.#host = host;
    this.#popup = new PopupController(host, { dismiss: () => this.#closeChooser() });
    menu.setAttribute('exportparts', 'popup, item, separator, checked, disabled');
    // The page would take these for the events of a menu of its own.
    for (const type of ['qd-opening', 'qd-opened', 'qd-closing', 'qd-closed', 'qd-item-click'])
      menu.addEventListener(type, (event) => event.stopPropagation());
    menu.addEventListener('qd-closed', closed);
    menu.addEventListener('qd-item-click', ({ detail }) => {
      const action: unknown = Reflect.get(Object(detail.item), 'action');
      try {
        if (typeof action === 'function') Reflect.apply(action, detail.item, []);
      } catch (error) {
        fail(error);
      }
    });
    panel.className = 'popup chooser';
    panel.setAttribute('part', 'popup');
    panel.role = 'dialog';
    panel.tabIndex = -1;
    panel.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget instanceof Node && !panel.contains(relatedTarget)) this.#closeChooser();
    });
    if (shadowRoot && popupStyles.styleSheet)
      shadowRoot.adoptedStyleSheets = [popupStyles.styleSheet, ...shadowRoot.adoptedStyleSheets];
    shadowRoot?.append(menu, panel);
  }

  /** Tells whether it opened. */
  async showMenu(items: ColumnMenuItem[], label: string, at: Anchor): Promise<boolean> {
    const menu = this.#menu;
    menu.itemsSource = items;
    menu.ariaLabel = label;
    await menu.updateComplete;
    menu.show(at);
    await menu.updateComplete;
    return menu.open;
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
    this.#menu.hide();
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
