import { define } from '../../../ui/define.js';
import '../index.js';
import { GridFooterCell } from './footer-cell.js';
import { GridFooter } from './grid-footer.js';

define('qd-grid-footer-cell', GridFooterCell);
define('qd-grid-footer', GridFooter);

export { GridFooter, GridFooterCell };
export type { FooterCellContext, FooterCellOptions } from './footer-cell.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-grid-footer': GridFooter;
    'qd-grid-footer-cell': GridFooterCell;
  }
}
