import { define } from '../../../ui/define.js';
import { Treemap } from './treemap.js';

define('qd-treemap', Treemap);

export { setMessages, type Messages } from '../../../ui/messages.js';
export type { DrillDetail } from '../hierarchy/drill.js';
export type { ChartHit, ChartTooltipContext, CrossFilterDetail, PointSelectDetail } from '../interaction/contract.js';
export { Treemap };

declare global {
  interface HTMLElementTagNameMap {
    'qd-treemap': Treemap;
  }
}
