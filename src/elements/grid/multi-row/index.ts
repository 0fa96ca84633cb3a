import { define } from '../../../ui/define.js';
import '../index.js';
import { GridCellGroup } from './cell-group.js';
import { MultiRowGrid } from './multi-row-grid.js';

define('qd-grid-cell-group', GridCellGroup);
define('qd-multi-row-grid', MultiRowGrid);

export { GridCellGroup, MultiRowGrid };
export type { HeaderLayout } from './lines-extension.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-grid-cell-group': GridCellGroup;
    'qd-multi-row-grid': MultiRowGrid;
  }
}
