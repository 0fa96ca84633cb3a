import { define } from '../../../ui/define.js';
import { InputNumber } from './input-number.js';

define('qd-input-number', InputNumber);

export { setMessages, type Messages } from '../../../ui/messages.js';
export type { ErrorDetail } from '../../../ui/quadrille-element.js';
export { InputNumber };

declare global {
  interface HTMLElementTagNameMap {
    'qd-input-number': InputNumber;
  }
}
