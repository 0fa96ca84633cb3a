/** What `qd-item-click` tells, from a menu or a tree. */
export interface ItemClickDetail<T = unknown> {
  /** The record, or the `<qd-menu-item>`. */
  readonly item: T;
  readonly value: unknown;
  /** Whether it is now checked, or is what the element's value holds. */
  readonly checked: boolean;
  /** The element that a context menu is about, or that was given to its `show`. Null otherwise. */
  readonly target: Element | null;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-item-click': CustomEvent<ItemClickDetail>;
  }
}
