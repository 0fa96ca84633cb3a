import { define } from '../../../ui/define.js';
import { Pager } from './pager.js';

define('qd-pager', Pager);

export { Pager };
export type { PageDetail } from './pager.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-pager': Pager;
  }
}
