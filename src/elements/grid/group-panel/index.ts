import { define } from '../../../ui/define.js';
import '../index.js';
import { GroupPanel } from './group-panel.js';

define('qd-group-panel', GroupPanel);

export { GroupPanel };
export type { GroupingDetail } from './grouping.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-group-panel': GroupPanel;
  }
}
