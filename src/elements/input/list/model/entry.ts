import { postedText } from '../../../../engine/items/item-values.js';

/** Entries that stand together under a header. */
export interface EntryGroup {
  readonly key: unknown;
  readonly text: string;
  readonly level: number;
  readonly parent?: EntryGroup;
}

/** An item as a list knows it, or a value whose item it has not met. */
export interface Entry<T> {
  readonly item: T | undefined;
  /** The item's identity. */
  readonly key: unknown;
  readonly value: unknown;
  readonly text: string;
  /** The text as searches compare it. */
  readonly folded: string;
  /** The value as a form posts it, and as the `value` attribute names it. */
  readonly posted: string;
  readonly disabled: boolean;
  /** Its place in the catalog that made it, or -1. */
  index: number;
  group: EntryGroup | undefined;
  /** Set for text that the user made up, which is no item's value whatever it looks like. */
  readonly isCustom?: boolean;
}

/** An entry for a value or an item that is yet to be found in the data. */
export function looseEntry<T>(value: unknown, item?: T, text?: string): Entry<T> {
  const posted = postedText(value);
  return {
    item,
    key: item,
    value,
    text: text ?? posted,
    folded: '',
    posted,
    disabled: false,
    index: -1,
    group: undefined,
  };
}
