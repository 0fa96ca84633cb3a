import { define } from '../../../ui/define.js';
import '../index.js';
import { GridDetail, type DetailToggleDetail } from './grid-detail.js';

define('qd-grid-detail', GridDetail);

export { GridDetail };
export type { DetailToggleDetail };
export type { DetailContext } from './detail-panels.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-grid-detail': GridDetail;
  }

  interface GlobalEventHandlersEventMap {
    'qd-detail-opening': CustomEvent<DetailToggleDetail>;
    'qd-detail-opened': CustomEvent<DetailToggleDetail>;
    'qd-detail-closing': CustomEvent<DetailToggleDetail>;
    'qd-detail-closed': CustomEvent<DetailToggleDetail>;
  }
}
