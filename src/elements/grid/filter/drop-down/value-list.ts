import { forEachIndex } from '../../../../engine/tasks/chunks.js';
import type { Task } from '../../../../engine/tasks/task.js';
import { foldForSearch } from '../../../../engine/values/search-text.js';
import { toOperand, type ListedValue } from '../column-filter.js';
import { joinRanges } from '../filter-clause.js';
import type { Rounding } from './rounding.js';

/** A range costs some 200 formatted values to find, and a test of every record to apply. */
const MAX_RANGES_FOUND = 1000;
const MAX_RANGES_APPLIED = 24;

export interface ValueListParts {
  /** The values of each entry stand together. */
  readonly values: readonly unknown[];
  readonly counts: readonly number[];
  /** Where each entry starts among them, and where the last ends. */
  readonly starts: ArrayLike<number>;
  /** The cells' texts, one for each value, where the entries go by text alone. */
  readonly labels?: readonly string[];
  readonly rounding?: Rounding;
  /** No other filter hides a value. */
  readonly isComplete: boolean;
  /** To keep some values is not the same there as to drop the others, as each takes its branch along. */
  readonly isTree: boolean;
  /** The text of an entry, given the place of its commonest value. Empty for the blanks. */
  textAt(place: number): string;
}

/** The entries of a checklist. Each is the values that show as one text, which is worked out when first needed. */
export class ValueList {
  readonly length: number;
  readonly parts: ValueListParts;
  readonly #blanks: string;
  readonly #folded: string[] = [];

  constructor(parts: ValueListParts, blanks: string) {
    this.parts = parts;
    this.length = parts.starts.length - 1;
    this.#blanks = blanks;
  }

  /** What an entry shows, and in how many rows. */
  at(entry: number): { text: string; count: number; isBlank: boolean } {
    const { starts, counts } = this.parts;
    let commonest = starts[entry];
    let count = 0;
    for (let place = commonest; place < starts[entry + 1]; place++) {
      count += counts[place];
      if (counts[place] > counts[commonest]) commonest = place;
    }
    const text = this.parts.textAt(commonest);
    return { text: text || this.#blanks, count, isBlank: !text };
  }

  /** The entries whose text has all these folded words. */
  *search(words: readonly string[]): Task<number[]> {
    const found: number[] = [];
    yield* forEachIndex(this.length, (entry) => {
      const text = (this.#folded[entry] ??= foldForSearch(this.at(entry).text));
      if (words.every((word) => text.includes(word))) found.push(entry);
    });
    return found;
  }

  /** What a filter stores to name these entries. Where it can, that covers all values that would show the same. */
  *store(entries: readonly number[]): Task<ListedValue[]> {
    const { values, starts, labels, rounding } = this.parts;
    if (labels) return entries.map((entry) => ({ text: labels[starts[entry]] }));
    let isWhole = true;
    if (rounding) {
      yield* forEachIndex(
        values.length,
        (place) => (isWhole &&= values[place] === null || rounding.showsWhole(values[place])),
      );
    }
    const ranges: ReturnType<Rounding['rangeOf']>[] = [];
    if (!isWhole && entries.length <= MAX_RANGES_FOUND) {
      for (const entry of entries) {
        const value = values[starts[entry]];
        ranges.push(rounding?.standIn?.(value) ? undefined : rounding?.rangeOf(value));
        yield;
      }
      if (joinRanges(ranges.filter((range) => !!range)).length > MAX_RANGES_APPLIED) ranges.length = 0;
    }
    const stored: ListedValue[] = [];
    yield* forEachIndex(entries.length, (index) => {
      const [start, end] = [starts[entries[index]], starts[entries[index] + 1]];
      const whole = isWhole ? undefined : (ranges[index] ?? rounding?.standIn?.(values[start]));
      if (whole) stored.push(whole);
      else for (let place = start; place < end; place++) stored.push(toOperand(values[place]) ?? null);
    });
    return stored;
  }
}
