import { parseArray } from '../../../../engine/items/item-values.js';
import { looseEntry, type Entry } from './entry.js';

/** What the browser keeps for a return to the page. Texts are kept for items that the page will not have at hand. */
export function writeState<T>(entries: readonly Entry<T>[], withTexts: boolean): string {
  return JSON.stringify(
    entries.map(({ value, posted, text }) => {
      const kept = typeof value === 'boolean' || Number.isFinite(value) ? value : posted;
      return withTexts ? [kept, text] : kept;
    }),
  );
}

export function readState<T>(state: string): Entry<T>[] {
  return (parseArray(state) ?? []).map((kept) =>
    Array.isArray(kept) ? looseEntry<T>(kept[0], undefined, String(kept[1])) : looseEntry<T>(kept),
  );
}
