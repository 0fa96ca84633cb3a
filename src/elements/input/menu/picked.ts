import { hasFields } from '../../../engine/data/bindings.js';
import { isSameList, postedForRecord, postedText } from '../../../engine/items/item-values.js';
import { itemsWithHidden } from '../../../engine/items/source-items.js';
import { findPath, isChoice, type Entries, type Entry, type Place } from './entries.js';
import { RecordEntry, recordEntries, type RecordSource } from './record-entries.js';

/** Where a picker's value stands among its items. */
export interface Picked {
  /** The way to it through the menus, or nothing if it is not shown. */
  readonly path: readonly Place[];
  /** Its entry, be that hidden by the view. */
  readonly entry?: Entry;
}

export const NOT_PICKED: Picked = { path: [] };

export const postedOf = (entry: Entry, value = entry.value): string =>
  hasFields(value) ? postedForRecord(entry) : postedText(value);

/** Markup gives every value as text, so `value="2"` finds the number 2, and a record is found by what is posted. */
export function testFor(value: unknown, key: unknown): (entry: Entry) => boolean {
  const posted = postedText(value);
  const number = Number(posted);
  return (entry) => {
    const own = entry.value;
    // Writing out every number would take most of the time.
    if (typeof own === 'number' && own !== number) return false;
    if (value === null || own === null || own === undefined) return false;
    if (!hasFields(value)) return postedOf(entry, own) === posted;
    return own === value || (entry instanceof RecordEntry && own === entry.item && entry.key === key);
  };
}

export function findPicked(entries: Entries, test: (entry: Entry) => boolean): Picked {
  const path = findPath(entries, (entry) => test(entry) && isChoice(entry));
  const place = path.at(-1);
  return { path, entry: place?.entries.at(place.index) };
}

/** A value as the record that it is, where records are their own values. */
export function ownEntry<T>(value: unknown, source: RecordSource<T>): RecordEntry<T> | undefined {
  return hasFields(value) && !source.paths.value?.length ? new RecordEntry(value as T, source) : undefined;
}

/** Finding a value among records takes a pass over them, so the answer is kept. */
export class PickedRecord<T> {
  #inputs: readonly unknown[] = [];
  #picked = NOT_PICKED;

  find(value: unknown, source: RecordSource<T>): Picked {
    const inputs = [value, source, source.view.snapshot];
    if (!isSameList(inputs, this.#inputs)) this.#picked = search(value, source);
    this.#inputs = inputs;
    return this.#picked;
  }
}

function search<T>(value: unknown, source: RecordSource<T>): Picked {
  const entries = recordEntries(source);
  const own = ownEntry(value, source);
  const test = testFor(value, own?.key);
  const shown = findPicked(entries, test);
  if (shown.entry) return shown;
  const all = itemsWithHidden(source.view);
  if (all) return { path: [], entry: findPicked(recordEntries(source, all), test).entry };
  if (!own || !hasFields(own.key)) return shown;
  // A record with no key is found again in fresh data by its text, if no other has it.
  const { text } = own;
  let count = 0;
  findPath(entries, (entry) => entry.text === text && ++count > 1);
  return count === 1 ? findPicked(entries, (entry) => entry.text === text) : shown;
}
