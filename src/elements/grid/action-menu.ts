import type { Anchor } from '../../ui/popup/placement.js';
import { Menu } from '../input/menu/index.js';
import type { ColumnMenuItem } from './grid-extension.js';

/** A menu for a feature's shadow root, whose items run their own `action`. */
export class ActionMenu {
  readonly element = new Menu<ColumnMenuItem>();

  constructor(closed: () => void, fail: (error: unknown) => void) {
    const menu = this.element;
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
  }

  /** Tells whether it opened. */
  async show(items: ColumnMenuItem[], label: string, at: Anchor): Promise<boolean> {
    const menu = this.element;
    menu.itemsSource = items;
    menu.ariaLabel = label;
    await menu.updateComplete;
    menu.show(at);
    await menu.updateComplete;
    return menu.open;
  }
}
