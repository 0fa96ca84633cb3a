import { forEachIndex } from '../../../../engine/tasks/chunks.js';
import type { Task } from '../../../../engine/tasks/task.js';
import { searchWords } from '../../../../engine/values/search-text.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry, EntryGroup } from '../model/entry.js';
import type { Selection } from '../model/selection.js';

/** The row that selects all the others. */
export const SELECT_ALL = 'select-all';

export type Row<T> = Entry<T> | EntryGroup | typeof SELECT_ALL;

export const isEntry = <T>(row: Row<T> | undefined): row is Entry<T> => typeof row === 'object' && 'posted' in row;

export interface Search<T> {
  readonly catalog: Catalog<T>;
  readonly query: string;
  /** False where the items are the answer to the query already. */
  readonly filters: boolean;
  readonly hasSelectAll: boolean;
}

/** The rows that a search leaves: entries, and the headers of their groups. */
export class Matches<T> {
  readonly search: Search<T>;
  readonly words: readonly string[];
  readonly rows: Row<T>[] = [];
  readonly entries: Entry<T>[] = [];
  /** By an entry's index: its row plus one, and its place in its group from one. Both are 0 where it is left out. */
  readonly #rowNumbers: Int32Array;
  readonly #positions: Int32Array;
  readonly #sizes = new Map<EntryGroup | undefined, number>();
  #coverage?: { readonly of: Selection<T>; readonly state: boolean | 'mixed' };

  constructor(search: Search<T>) {
    this.search = search;
    this.words = searchWords(search.query);
    this.#rowNumbers = new Int32Array(search.catalog.entries.length);
    this.#positions = new Int32Array(search.catalog.entries.length);
  }

  static *find<T>(search: Search<T>): Task<Matches<T>> {
    const matches = new Matches(search);
    const { entries } = search.catalog;
    const words = search.filters ? matches.words : [];
    yield* forEachIndex(entries.length, (index) => {
      const entry = entries[index];
      for (const word of words) if (!entry.folded.includes(word)) return;
      matches.#add(entry);
    });
    return matches;
  }

  /** The row of an entry, or -1. */
  rowOf(entry: Entry<T> | undefined): number {
    return entry && this.search.catalog.has(entry) ? this.#rowNumbers[entry.index] - 1 : -1;
  }

  positionOf(entry: Entry<T>): number {
    return this.#positions[entry.index];
  }

  /** How many matches a group has, or how many are in no group. */
  sizeOf(group: EntryGroup | undefined): number {
    return this.#sizes.get(group) ?? 0;
  }

  /** The nearest row that can be chosen, from a row on and in a direction, or -1. */
  nearest(from: number, step: 1 | -1): number {
    for (let index = from; index >= 0 && index < this.rows.length; index += step) {
      const row = this.rows[index];
      if (row === SELECT_ALL || (isEntry(row) && !row.disabled)) return index;
    }
    return -1;
  }

  /** The entries from one row to another, both included. */
  between(from: number, to: number): Entry<T>[] {
    return this.rows.slice(Math.min(from, to), Math.max(from, to) + 1).filter(isEntry);
  }

  /** Whether all, some or none of the entries that can be chosen are. */
  coverage(selection: Selection<T>): boolean | 'mixed' {
    if (this.#coverage?.of !== selection) {
      const isAny = (isSelected: boolean): boolean =>
        this.entries.some((entry) => !entry.disabled && selection.has(entry) === isSelected);
      const state = selection.entries.length > 0 && isAny(true) && (isAny(false) ? 'mixed' : true);
      this.#coverage = { of: selection, state };
    }
    return this.#coverage.state;
  }

  #add(entry: Entry<T>): void {
    const { rows } = this;
    if (!rows.length && this.search.hasSelectAll) rows.push(SELECT_ALL);
    this.#positions[entry.index] = this.#count(entry.group);
    this.#rowNumbers[entry.index] = rows.push(entry);
    this.entries.push(entry);
  }

  /** Counts an entry in its group and those around it, and adds the headers of those that it is the first of. */
  #count(group: EntryGroup | undefined): number {
    const size = this.sizeOf(group) + 1;
    if (group?.parent) this.#count(group.parent);
    if (group && size === 1) this.rows.push(group);
    this.#sizes.set(group, size);
    return size;
  }
}
