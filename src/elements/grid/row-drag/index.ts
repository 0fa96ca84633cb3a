import { define } from '../../../ui/define.js';
import '../index.js';
import { GridRowDrag } from './row-drag.js';

define('qd-grid-row-drag', GridRowDrag);

export { GridRowDrag };
export type { RowMoveDetail } from './row-move.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-grid-row-drag': GridRowDrag;
  }
}
