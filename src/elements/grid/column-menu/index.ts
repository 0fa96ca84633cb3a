import { define } from '../../../ui/define.js';
import '../index.js';
import { GridColumnChooser } from './column-chooser.js';
import { GridColumnMenu } from './column-menu.js';

define('qd-grid-column-chooser', GridColumnChooser);
define('qd-grid-column-menu', GridColumnMenu);

export { GridColumnChooser, GridColumnMenu };
export type { ColumnMenuDetail } from './column-menu.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-grid-column-chooser': GridColumnChooser;
    'qd-grid-column-menu': GridColumnMenu;
  }
}
