import { define } from '../../../ui/define.js';
import { InputText } from './input-text.js';

define('qd-input-text', InputText);

export * from '../common.js';
export { InputText };
export type { InputTextType } from './input-text.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-input-text': InputText;
  }
}
