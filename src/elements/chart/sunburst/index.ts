import { define } from '../../../ui/define.js';
import { Sunburst } from './sunburst.js';

define('qd-sunburst', Sunburst);

export * from '../treemap/index.js';
export { Sunburst };

declare global {
  interface HTMLElementTagNameMap {
    'qd-sunburst': Sunburst;
  }
}
