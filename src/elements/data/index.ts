import { define } from '../../ui/define.js';
import { DataElement, type LoadDetail, type ProgressDetail } from './data-element.js';

define('qd-data', DataElement);

export { DataElement, type LoadDetail, type ProgressDetail };

declare global {
  interface HTMLElementTagNameMap {
    'qd-data': DataElement;
  }
  interface GlobalEventHandlersEventMap {
    'qd-load': CustomEvent<LoadDetail>;
    'qd-progress': CustomEvent<ProgressDetail>;
  }
}
