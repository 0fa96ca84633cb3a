import { forEachIndex } from '../../../../engine/tasks/chunks.js';
import type { Task } from '../../../../engine/tasks/task.js';
import { Ticks, type ValuesFilter } from './ticks.js';
import type { ValueList } from './value-list.js';

interface Search {
  readonly words: readonly string[];
  readonly matches: readonly number[];
  readonly ticks: Ticks;
  /** The tick that all the matches were last given. */
  usual: boolean;
}

/** What the user has chosen in a checklist. A search has ticks of its own, and leaves the others as they were. */
export class ValueChoice {
  readonly list: ValueList;
  /** The matches of a search join the values that were ticked before it, rather than replace them. */
  adds = false;
  /** Counts the changes of ticks. */
  version = 0;
  #ticks: Ticks;
  #search?: Search;

  constructor(list: ValueList, ticks: Ticks) {
    this.list = list;
    this.#ticks = ticks;
  }

  get words(): readonly string[] {
    return this.#search?.words ?? [];
  }

  /** How many entries are shown. */
  get length(): number {
    return (this.#search?.matches ?? this.list).length;
  }

  get coverage(): boolean | 'mixed' {
    const { count } = this.#shownTicks;
    return count > 0 && (count === this.length || 'mixed');
  }

  /** Whether applying it would leave no row. */
  get isEmpty(): boolean {
    return this.#outcome().isEmpty;
  }

  /** Whether unticked values are dropped by name, which in a tree takes their branches along. */
  get excludes(): boolean {
    return this.#search && !this.adds ? false : this.#ticks.excludes;
  }

  entryAt(row: number): number {
    return this.#search ? this.#search.matches[row] : row;
  }

  isTicked(row: number): boolean {
    return this.#shownTicks.has(this.entryAt(row));
  }

  /** Sets the rows from one to another, both included. */
  tick(from: number, to: number, ticked: boolean): void {
    const ticks = this.#shownTicks;
    this.version++;
    for (let row = Math.min(from, to); row <= Math.max(from, to); row++) ticks.set(this.entryAt(row), ticked);
  }

  /** With no search, this speaks for the values that other filters hide too. */
  tickAll(ticked: boolean): void {
    this.version++;
    if (!this.#search) return void (this.#ticks = new Ticks(this.list, ticked));
    this.#search.usual = ticked;
    if (this.length) this.tick(0, this.length - 1, ticked);
  }

  *search(words: readonly string[]): Task<void> {
    if (words.join(' ') === this.words.join(' ')) return;
    this.#search = words.length
      ? { words, matches: yield* this.list.search(words), ticks: new Ticks(this.list, false), usual: true }
      : undefined;
    if (this.#search) this.tickAll(true);
  }

  /** The same ticks and search in a newer list. */
  *carriedTo(list: ValueList, locale: string | undefined): Task<ValueChoice> {
    const choice = new ValueChoice(list, yield* this.#ticks.carriedTo(list, locale));
    const search = this.#search;
    if (!search) return choice;
    const unusual = search.matches.filter((entry) => search.ticks.has(entry) !== search.usual);
    const changed = yield* Ticks.read(list, { include: yield* this.list.store(unusual) }, locale);
    const matches = yield* list.search(search.words);
    const ticks = new Ticks(list, false);
    yield* forEachIndex(matches.length, (row) => ticks.set(matches[row], changed.has(matches[row]) !== search.usual));
    choice.#search = { ...search, matches, ticks };
    return choice;
  }

  /** Where a row stands in a newer choice. One that has gone gives its place to another. */
  *rowIn(choice: ValueChoice, row: number, locale: string | undefined): Task<number> {
    if (row >= this.length) return 0;
    const same = yield* Ticks.read(choice.list, { include: yield* this.list.store([this.entryAt(row)]) }, locale);
    for (let other = 0; other < choice.length; other++) if (same.has(choice.entryAt(other))) return other;
    return Math.max(0, Math.min(row, choice.length - 1));
  }

  toFilter(): Task<ValuesFilter> {
    return this.#outcome().toFilter();
  }

  get #shownTicks(): Ticks {
    return this.#search?.ticks ?? this.#ticks;
  }

  #outcome(): Ticks {
    const search = this.#search;
    if (!search || !this.adds) return this.#shownTicks;
    const ticks = this.#ticks.copy();
    for (const entry of search.matches) ticks.set(entry, search.ticks.has(entry));
    return ticks;
  }
}
