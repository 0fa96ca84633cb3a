import { define } from '../../../ui/define.js';
import { MenuItem } from './menu-item.js';
import { Menu } from './menu.js';

define('qd-menu-item', MenuItem);
define('qd-menu', Menu);

export * from '../common.js';
export * from '../../../ui/templates/public.js';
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
