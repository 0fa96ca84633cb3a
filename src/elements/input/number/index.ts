import { define } from '../../../ui/define.js';
import { InputNumber } from './input-number.js';

define('qd-input-number', InputNumber);

export * from '../common.js';
export { InputNumber };

declare global {
  interface HTMLElementTagNameMap {
    'qd-input-number': InputNumber;
  }
}
