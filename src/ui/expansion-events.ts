import type { Group } from '../engine/data/view.js';

/** A row that the user opens or closes: a record's or, in a grid, a group's. */
export interface ExpansionDetail<T = unknown> {
  readonly item: T | undefined;
  readonly group?: Group<T>;
  /** The group's key, or the value that the row shows for the record. */
  readonly value: unknown;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-expanding': CustomEvent<ExpansionDetail>;
    'qd-expanded': CustomEvent<ExpansionDetail>;
    'qd-collapsing': CustomEvent<ExpansionDetail>;
    'qd-collapsed': CustomEvent<ExpansionDetail>;
  }
}
