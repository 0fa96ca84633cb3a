import 'quadrille-ui/input/menu';
import { deepFocus } from '../../../support/form-control-contract.js';
import { part, press } from '../../../support/grid.js';
import { mount } from '../popup/support.js';

export const FILE_ITEMS = `
  <qd-menu-item id="create" value="new" shortcut="Ctrl+N"><svg slot="icon"><text>+</text></svg>New</qd-menu-item>
  <qd-menu-item id="print" disabled>Print</qd-menu-item>
  <hr>
  <qd-menu-item id="share">Share
    <qd-menu-item id="mail">Mail</qd-menu-item>
    <qd-menu-item id="chat">Chat<qd-menu-item id="team">Team</qd-menu-item></qd-menu-item>
    <qd-menu-item id="post">Post</qd-menu-item>
  </qd-menu-item>
  <qd-menu-item id="save">Save</qd-menu-item>
  <qd-menu-item id="saveAs">Save as</qd-menu-item>`;

export const mountMenu = (attributes = 'label="File"', items = FILE_ITEMS) =>
  mount(`<button id="before">Before</button><qd-menu id="menu" ${attributes}>${items}</qd-menu>
    <button id="after">After</button>`);

export const buttonOf = (menu) => part(menu, 'button');
export const rowOf = (item) => part(item, 'item');
export const isExpanded = (item) => rowOf(item).ariaExpanded === 'true' && part(item, 'popup').matches(':popover-open');

/** The items that a menu has drawn for its records. */
export const drawnItems = (menu) =>
  [...menu.shadowRoot.querySelectorAll('qd-menu-item')].filter((item) => item.checkVisibility());
export const drawnItem = (menu, text) => drawnItems(menu).find((item) => item.text === text);

/** The text of the item that has the real focus, or else the role or tag of what has. */
export function focusedText() {
  const focused = deepFocus();
  return focused.role?.startsWith('menuitem') ? focused.getRootNode().host.text : (focused.role ?? focused.localName);
}

/** Presses keys, and tells where the focus is after each. */
export async function walk(...keys) {
  const texts = [];
  for (const key of keys) {
    await press(key);
    texts.push(focusedText());
  }
  return texts;
}
