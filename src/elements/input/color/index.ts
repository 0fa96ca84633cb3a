import { define } from '../../../ui/define.js';
import { InputColor } from './input-color.js';

define('qd-input-color', InputColor);

export * from '../common.js';
export { InputColor };
export type { PaletteEntry } from './palette.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-input-color': InputColor;
  }
}
