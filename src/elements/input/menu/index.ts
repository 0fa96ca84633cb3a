import { define } from '../../../ui/define.js';
import { MenuItem } from './menu-item.js';
import { Menu } from './menu.js';

define('qd-menu-item', MenuItem);
define('qd-menu', Menu);

export { setMessages, type Messages } from '../../../ui/messages.js';
export type { ErrorDetail } from '../../../ui/quadrille-element.js';
export type { OpenDetail, OpenReason } from '../../../ui/popup/open-state.js';
export { registerFunction, type ExpressionFunction, type FunctionScope } from '../../../engine/expression/functions.js';
export type { Template, TemplateInstance, TemplateSource } from '../../../ui/templates/template.js';
export { Menu, MenuItem };
export type { AnchorPoint, PopupPlacement } from '../../../ui/popup/placement.js';
export type { ItemClickDetail } from '../../../ui/list/item-click.js';
export type { MenuItemType } from './entries.js';
export type { MenuMode } from './menu-data.js';
export type { MenuOpenDetail } from './menu-events.js';
export type { MenuItemOptions } from './record-entries.js';
export type { MenuItemContext } from './record-rows.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-menu': Menu;
    'qd-menu-item': MenuItem;
  }
}
