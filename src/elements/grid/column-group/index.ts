import { define } from '../../../ui/define.js';
import '../index.js';
import { GridColumnGroup } from './column-group.js';

define('qd-grid-column-group', GridColumnGroup);

export { GridColumnGroup };

declare global {
  interface HTMLElementTagNameMap {
    'qd-grid-column-group': GridColumnGroup;
  }
}
