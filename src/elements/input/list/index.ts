import { define } from '../../../ui/define.js';
import { ComboBox } from './combo-box.js';
import { ListBox } from './list-box.js';
import { ListOption } from './list-option.js';
import { MultiSelect } from './multi-select.js';

// First, so that a list on the page finds its options ready.
define('qd-option', ListOption);
define('qd-list-box', ListBox);
define('qd-combo-box', ComboBox);
define('qd-multi-select', MultiSelect);

export { setMessages, type Messages } from '../../../ui/messages.js';
export type { ErrorDetail } from '../../../ui/quadrille-element.js';
export type { OpenDetail, OpenReason } from '../../../ui/popup/open-state.js';
export { registerFunction, type ExpressionFunction, type FunctionScope } from '../../../engine/expression/functions.js';
export type { Template, TemplateInstance, TemplateSource } from '../../../ui/templates/template.js';
export { ComboBox, ListBox, ListOption, MultiSelect };
export type { LoadItems } from './model/item-loader.js';
export type { ListGroupContext, ListItemContext } from './model/list-host.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-option': ListOption;
    'qd-list-box': ListBox;
    'qd-combo-box': ComboBox;
    'qd-multi-select': MultiSelect;
  }
}
