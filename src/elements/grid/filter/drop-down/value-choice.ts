import type { Task } from '../../../../engine/tasks/task.js';
import { Ticks, type ValuesFilter } from './ticks.js';
import type { ValueList } from './value-list.js';

/** What the user has chosen in a checklist. A search has ticks of its own, and leaves the others as they were. */
export class ValueChoice {
  readonly list: ValueList;
  /** The matches of a search join the values that were ticked before it, rather than replace them. */
  adds = false;
  #ticks: Ticks;
  #search?: { readonly words: readonly string[]; readonly matches: readonly number[]; readonly ticks: Ticks };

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

  entryAt(row: number): number {
    return this.#search ? this.#search.matches[row] : row;
  }

  isTicked(row: number): boolean {
    return this.#shownTicks.has(this.entryAt(row));
  }

  /** Sets the rows from one to another, both included. */
  tick(from: number, to: number, ticked: boolean): void {
    const ticks = this.#shownTicks;
    for (let row = Math.min(from, to); row <= Math.max(from, to); row++) ticks.set(this.entryAt(row), ticked);
  }

  /** With no search, this speaks for the values that other filters hide too. */
  tickAll(ticked: boolean): void {
    if (!this.#search) this.#ticks = new Ticks(this.list, ticked);
    else if (this.length) this.tick(0, this.length - 1, ticked);
  }

  *search(words: readonly string[]): Task<void> {
    if (words.join(' ') === this.words.join(' ')) return;
    this.#search = words.length
      ? { words, matches: yield* this.list.search(words), ticks: new Ticks(this.list, false) }
      : undefined;
    if (this.#search) this.tickAll(true);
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
