import { define } from '../../../ui/define.js';
import { Popup } from './popup.js';
import { Tooltip } from './tooltip.js';

define('qd-popup', Popup);
define('qd-tooltip', Tooltip);

export * from '../common.js';
export * from '../../../ui/templates/public.js';
export { Popup, Tooltip };
export type { AnchorPoint, PopupPlacement } from '../../../ui/popup/placement.js';
export type { PopupClosedBy } from './popup.js';
export type { TooltipContext } from './tooltip.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-popup': Popup;
    'qd-tooltip': Tooltip;
  }
}
