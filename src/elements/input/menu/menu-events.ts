import type { OpenDetail } from '../../../ui/popup/open-state.js';
import type { MenuItem } from './menu-item.js';

export interface MenuOpenDetail extends OpenDetail {
  /** The element that a context menu is about, or that was given to `show`. Null otherwise. */
  readonly target: Element | null;
}

export interface MenuItemClickDetail<T = unknown> {
  /** The record, or the element. */
  readonly item: T | MenuItem;
  readonly value: unknown;
  /** Whether it is now ticked, or is the picker's value. */
  readonly checked: boolean;
  /** The element that a context menu is about, or that was given to `show`. Null otherwise. */
  readonly target: Element | null;
}
