import { define } from '../../../ui/define.js';
import { InputColor } from './input-color.js';

define('qd-input-color', InputColor);

export { setMessages, type Messages } from '../../../ui/messages.js';
export type { ErrorDetail } from '../../../ui/quadrille-element.js';
export type { OpenDetail, OpenReason } from '../../../ui/popup/open-state.js';
export { InputColor };
export type { PaletteEntry } from './palette.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-input-color': InputColor;
  }
}
