import { define } from '../../../ui/define.js';
import { InputText } from './input-text.js';
import { InputMask } from './mask/input-mask.js';

define('qd-input-text', InputText);
define('qd-input-mask', InputMask);

export * from '../common.js';
export { InputMask, InputText };
export type { InputTextType } from './input-text.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-input-text': InputText;
    'qd-input-mask': InputMask;
  }
}
