import { define } from '../../../ui/define.js';
import { Popup } from './popup.js';
import { Tooltip } from './tooltip.js';

define('qd-popup', Popup);
define('qd-tooltip', Tooltip);

export { setMessages, type Messages } from '../../../ui/messages.js';
export type { ErrorDetail } from '../../../ui/quadrille-element.js';
export type { OpenDetail, OpenReason } from '../../../ui/popup/open-state.js';
export { registerFunction, type ExpressionFunction, type FunctionScope } from '../../../engine/expression/functions.js';
export type { Template, TemplateInstance, TemplateSource } from '../../../ui/templates/template.js';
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
