import { define } from '../../ui/define.js';
import { GaugeRange } from './gauge-range.js';
import { Gauge } from './gauge.js';

define('qd-gauge-range', GaugeRange);
define('qd-gauge', Gauge);

export { setMessages, type Messages } from '../../ui/messages.js';
export type { ErrorDetail } from '../../ui/quadrille-element.js';
export type { GaugeRangeSettings } from './gauge-range.js';
export type { GaugeDirection, GaugePointer, GaugeType } from './choices.js';
export { Gauge, GaugeRange };

declare global {
  interface HTMLElementTagNameMap {
    'qd-gauge': Gauge;
    'qd-gauge-range': GaugeRange;
  }
}
