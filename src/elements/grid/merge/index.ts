import { define } from '../../../ui/define.js';
import '../index.js';
import { GridMerge } from './grid-merge.js';

define('qd-grid-merge', GridMerge);

export { GridMerge };
export type { MergeDirection, MergeEquals, MergeRanges } from './merge-rules.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-grid-merge': GridMerge;
  }
}
