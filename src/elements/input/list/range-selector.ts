import type { Entry } from './model/entry.js';
import type { Selection } from './model/selection.js';
import { isEntry, type Matches } from './panel/matches.js';

/** On a keyboard with no Latin letters, it is the key where A would be. */
export const isSelectAllKey = ({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  (ctrlKey || metaKey) && !altKey && (/^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA');

/** Works out what each gesture on a list of several choices leaves selected. */
export class RangeSelector<T> {
  /** Where ranges start, and what was selected before the one in progress, so that it can shrink again. */
  #anchor?: Entry<T>;
  #before?: { readonly entries: readonly Entry<T>[] };

  /** Makes the next range start from here. */
  anchorAt(entry: Entry<T> | undefined): void {
    this.#anchor = entry;
    this.#before = undefined;
  }

  only(selection: Selection<T>, entry: Entry<T>): Entry<T>[] {
    this.anchorAt(entry);
    return [...selection.entries.filter(({ disabled }) => disabled), entry];
  }

  toggle(selection: Selection<T>, entry: Entry<T>): Entry<T>[] {
    this.anchorAt(entry);
    return selection.with([entry], !selection.has(entry));
  }

  /** The range from the anchor, or else from `from`, to a row. It `adds` to what was selected, or replaces it. */
  extend(selection: Selection<T>, matches: Matches<T>, from: number, to: number, adds: boolean): Entry<T>[] {
    const { catalog } = selection;
    let start = matches.rowOf(this.#anchor && catalog.find(this.#anchor));
    if (start < 0) {
      const row = matches.rows[(start = from < 0 ? to : from)];
      this.anchorAt(isEntry(row) ? row : undefined);
    }
    if (!adds) this.#before = { entries: selection.entries.filter(({ disabled }) => disabled) };
    const { entries } = (this.#before ??= selection);
    const range = matches.between(start, to).filter(({ disabled }) => !disabled);
    return entries.map((entry) => catalog.find(entry)).concat(range);
  }

  /** Selects all, or nothing if all are selected. */
  toggleAll(selection: Selection<T>, matches: Matches<T>): Entry<T>[] {
    this.#before = undefined;
    return selection.with(matches.entries, matches.coverage(selection) !== true);
  }
}
