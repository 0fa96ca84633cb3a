import type { OpenDetail } from '../../../ui/popup/open-state.js';

export interface MenuOpenDetail extends OpenDetail {
  /** The element that a context menu is about, or that was given to `show`. Null otherwise. */
  readonly target: Element | null;
}
