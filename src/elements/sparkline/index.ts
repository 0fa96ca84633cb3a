import { define } from '../../ui/define.js';
import { Sparkline } from './sparkline.js';

define('qd-sparkline', Sparkline);

export { setMessages, type Messages } from '../../ui/messages.js';
export type { SparklineMark } from './paths.js';
export type { SparklineType } from './sparkline.js';
export { Sparkline };

declare global {
  interface HTMLElementTagNameMap {
    'qd-sparkline': Sparkline;
  }
}
