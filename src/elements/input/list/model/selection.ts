import { forEachIndex } from '../../../../engine/tasks/chunks.js';
import { runNow, type Task } from '../../../../engine/tasks/task.js';
import type { Catalog } from './catalog.js';
import type { Entry } from './entry.js';

/** The chosen entries, as one catalog knows them. It never changes, so all that is worked out from it is kept. */
export class Selection<T> {
  readonly entries: readonly Entry<T>[];
  readonly catalog: Catalog<T>;
  /** The entries that the catalog lacks. */
  readonly absent: readonly Entry<T>[];
  readonly #marks: Uint8Array;
  #values?: unknown[];

  /** An entry that is given twice counts once. */
  constructor(entries: readonly Entry<T>[], catalog: Catalog<T>) {
    const marks = (this.#marks = new Uint8Array(entries.length && catalog.entries.length));
    const absent = new Map<unknown, Entry<T>>();
    this.entries = entries.filter((entry) => {
      if (catalog.has(entry)) return !marks[entry.index] && (marks[entry.index] = 1);
      const identity = entry.value ?? entry.key;
      return !absent.has(identity) && absent.set(identity, entry);
    });
    this.absent = [...absent.values()];
    this.catalog = catalog;
  }

  get first(): Entry<T> | undefined {
    return this.entries[0];
  }

  get values(): unknown[] {
    return (this.#values ??= this.entries.map((entry) => entry.value));
  }

  has(entry: Entry<T>): boolean {
    return this.#marks[entry.index] === 1 && this.catalog.has(entry);
  }

  /** The entries that the catalog has. */
  inListOrder(): Entry<T>[] {
    return this.catalog.entries.filter((_, index) => this.#marks[index]);
  }

  /** The entries with some more at the end, or with some taken out. Disabled ones stay as they are. */
  with(changed: readonly Entry<T>[], isSelected: boolean): Entry<T>[] {
    const enabled = changed.filter((entry) => !entry.disabled);
    if (isSelected) return this.entries.concat(enabled);
    if (enabled.length === 1) return this.entries.filter((entry) => entry !== enabled[0]);
    const leaving = new Selection(enabled, this.catalog);
    return this.entries.filter((entry) => !leaving.has(entry));
  }
}

/**
 * What a list holds as its value: the entries that were asked for, which are looked up again in each new catalog. Those
 * that a catalog lacks keep what was last known of them.
 */
export class HeldValue<T> {
  /** What a text stands for in a list of several choices, which this may yet become. */
  asSeveral?: HeldValue<T>;
  #wanted: readonly Entry<T>[];
  /** A position, until there are items to count. */
  #position?: number;
  #all?: Selection<T>;
  #first?: Selection<T>;
  #prepared?: Selection<T>;

  constructor(wanted: readonly Entry<T>[] | number) {
    this.#wanted = typeof wanted === 'number' ? [] : wanted;
    if (typeof wanted === 'number') this.#position = wanted;
  }

  selection(catalog: Catalog<T>, isMultiple: boolean): Selection<T> {
    if (this.#all?.catalog !== catalog) {
      this.#all = this.#prepared?.catalog === catalog ? this.#prepared : runNow(this.#lookUp(catalog));
      this.#wanted = this.#all.entries;
      this.#first = this.#prepared = undefined;
      if (catalog.entries.length) this.#position = undefined;
    }
    return isMultiple || this.#wanted.length < 2
      ? this.#all
      : (this.#first ??= new Selection(this.#wanted.slice(0, 1), catalog));
  }

  /** Does the looking up ahead, for a catalog that is about to be put in use. */
  *prepare(catalog: Catalog<T>): Task<void> {
    this.#prepared = yield* this.#lookUp(catalog, true);
  }

  *#lookUp(catalog: Catalog<T>, hasTime = false): Task<Selection<T>> {
    const position = this.#position;
    if (position !== undefined) return new Selection(catalog.entries.slice(position, position + 1), catalog);
    const wanted = this.#wanted;
    if (wanted.every((entry) => catalog.has(entry))) return new Selection(wanted, catalog);
    const hasNewPath = !!this.#all && this.#all.catalog.facts.reader?.valuePath !== catalog.facts.reader?.valuePath;
    const found: Entry<T>[] = [];
    if (hasTime) yield* catalog.prepare(wanted.length);
    yield* forEachIndex(wanted.length, (index) => found.push(catalog.find(wanted[index], hasNewPath)));
    const isUnmet = (entry: Entry<T>): boolean => entry.item === undefined && !entry.isCustom && !!entry.posted;
    const { reader, isWhole } = catalog.facts;
    if (!reader || isWhole || !found.some(isUnmet)) return new Selection(found, catalog);
    const hidden = yield* reader.findHidden(new Set(found.filter(isUnmet).map(({ posted }) => posted)));
    return new Selection(
      found.map((entry) => (isUnmet(entry) && hidden.get(entry.posted)) || entry),
      catalog,
    );
  }
}
