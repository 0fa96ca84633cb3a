import { define } from '../../ui/define.js';
import { Search } from './search.js';

define('qd-search', Search);

export { Search };

declare global {
  interface HTMLElementTagNameMap {
    'qd-search': Search;
  }
}
