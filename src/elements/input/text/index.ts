import { define } from '../../../ui/define.js';
import { InputText } from './input-text.js';
import { InputMask } from './mask/input-mask.js';

define('qd-input-text', InputText);
define('qd-input-mask', InputMask);

export { setMessages, type Messages } from '../../../ui/messages.js';
export type { ErrorDetail } from '../../../ui/quadrille-element.js';
export { InputMask, InputText };
export type { InputTextType } from './input-text.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-input-text': InputText;
    'qd-input-mask': InputMask;
  }
}
