/** What `qd-item-click` tells wherever it comes from. A menu adds more. */
export interface ItemClickDetail<T = unknown> {
  readonly item: T;
  readonly value: unknown;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-item-click': CustomEvent<ItemClickDetail>;
  }
}
