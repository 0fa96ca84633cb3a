import { define } from '../../ui/define.js';
import { TreeView } from './tree-view.js';

define('qd-tree-view', TreeView);

export { TreeView };
export { registerFunction, type ExpressionFunction, type FunctionScope } from '../../engine/expression/functions.js';
export type { Template, TemplateInstance, TemplateSource } from '../../ui/templates/template.js';
export type { ItemClickDetail } from '../../ui/list/item-click.js';
export type { DropPosition } from '../../engine/tree/moves.js';
export { setMessages, type Messages } from '../../ui/messages.js';
export type { ErrorDetail } from '../../ui/quadrille-element.js';
export type {
  TreeCheckDetail,
  TreeItemDetail,
  TreeMoveDetail,
  TreeMoveStartDetail,
  TreeRenameDetail,
  TreeSelectDetail,
} from './tree-events.js';
export type { TreeFilterMode, TreeItemContext } from './tree-settings.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-tree-view': TreeView;
  }
}
