import { hasFields } from '../../../../engine/data/bindings.js';
import { forEachIndex } from '../../../../engine/tasks/chunks.js';
import type { Task } from '../../../../engine/tasks/task.js';
import { foldForSearch } from '../../../../engine/values/search-text.js';
import type { Entry, EntryGroup } from './entry.js';
import { FEW_SEARCHES, Finder } from './finder.js';

/** How a catalog's entries were made, so that one can be made for an item that it lacks. */
export interface EntryReader<T> {
  readonly valuePath?: string;
  /** The item that a value is, where items are their own values. */
  itemOf(value: unknown): T | undefined;
  /** The value is read from the item, unless it is given. */
  describe(item: T, value?: unknown): Entry<T> | undefined;
  /** Entries for the records that the view hides, by what they post. */
  findHidden(posted: ReadonlySet<string>): Task<Map<string, Entry<T>>>;
}

export interface CatalogFacts<T> {
  /** The view that was read, and how. Options have neither. */
  readonly view?: unknown;
  readonly reader?: EntryReader<T>;
  /** Whether the source has any items, be they hidden. */
  readonly hasData?: boolean;
  /** Whether the source has items, and no filter, page or query hides any. */
  readonly isWhole?: boolean;
  readonly longestText?: string;
  /** The options that markup selects. */
  readonly preselected?: readonly Entry<T>[];
  /** What went wrong in reading an item, and the mistakes in the paths. */
  readonly error?: Error;
  readonly warnings?: readonly string[];
}

/** Every item of a list, in the order shown. It never changes: new data makes a new catalog. */
export class Catalog<T> {
  readonly entries: readonly Entry<T>[];
  readonly facts: CatalogFacts<T>;
  readonly #byKey: Finder<Entry<T>>;
  readonly #byValue: Finder<Entry<T>>;
  readonly #byPosted: Finder<Entry<T>>;
  #lastByPosted?: Finder<Entry<T>>;

  constructor(entries: readonly Entry<T>[] = [], facts: CatalogFacts<T> = {}) {
    this.entries = entries;
    this.facts = facts;
    this.#byKey = new Finder(entries, (entry) => entry.key);
    this.#byValue = new Finder(entries, (entry) => entry.value);
    this.#byPosted = new Finder(entries, (entry) => entry.posted);
  }

  has(entry: Entry<T>): boolean {
    return entry.index >= 0 && this.entries[entry.index] === entry;
  }

  /** Gets ready to `find` this many entries. */
  *prepare(count: number): Task<void> {
    if (count <= FEW_SEARCHES) return;
    for (const finder of [this.#byKey, this.#byValue, this.#byPosted]) yield* finder.prepare();
  }

  /**
   * This catalog's entry for the same record or else the same value; failing that, the best that is known of it.
   * `rereadsValue` takes the value afresh from the item, for when the path to it has changed.
   */
  find(wanted: Entry<T>, rereadsValue = false): Entry<T> {
    if (wanted.isCustom || this.has(wanted)) return wanted;
    const { reader } = this.facts;
    const item = wanted.item ?? reader?.itemOf(wanted.value);
    const described = item === undefined ? undefined : reader?.describe(item, rereadsValue ? undefined : wanted.value);
    const known = described?.value === undefined ? wanted : described;
    const twin = item === undefined ? undefined : this.#byKey.find(known.key);
    if (twin && (known.value === undefined || twin.value === known.value || twin.value === twin.item)) return twin;
    return this.#byValue.find(known.value) ?? this.#lookalike(known) ?? known;
  }

  /** The entry that can be chosen and has this text: to the letter, or else but for case and accents. */
  withText(text: string): Entry<T> | undefined {
    const folded = foldForSearch(text);
    const alike = this.entries.filter((entry) => entry.folded === folded && !entry.disabled);
    const lower = text.toLowerCase();
    return (
      alike.find((entry) => entry.text.trim() === text) ??
      alike.find((entry) => entry.text.trim().toLowerCase() === lower) ??
      alike[0]
    );
  }

  /** The entry that posts the same, as the number 2 does for the text "2". */
  #lookalike({ value, posted }: Entry<T>): Entry<T> | undefined {
    const found = posted ? this.#byPosted.find(posted) : undefined;
    if (!found || !hasFields(value)) return found;
    // A record with no key is known by its text alone, which is safe only if no other can have it.
    this.#lastByPosted ??= new Finder(this.entries.toReversed(), (entry) => entry.posted);
    return this.facts.isWhole && this.#lastByPosted.find(posted) === found ? found : undefined;
  }
}

/** Makes a catalog of entries that are in no other, given in stretches that each belong to a group or to none. */
export function* catalogOf<T>(
  stretches: Iterable<readonly [EntryGroup | undefined, readonly Entry<T>[]]>,
  facts: () => CatalogFacts<T>,
): Task<Catalog<T>> {
  const entries: Entry<T>[] = [];
  let longestText = '';
  let pausedAt = 0;
  for (const [group, members] of stretches) {
    yield* forEachIndex(members.length, (position) => {
      const entry = members[position];
      entry.index = entries.push(entry) - 1;
      entry.group ??= group;
      if (entry.text.length > longestText.length) longestText = entry.text;
    });
    // Many small groups would otherwise never pause.
    if (entries.length - pausedAt < 1000) continue;
    pausedAt = entries.length;
    yield;
  }
  return new Catalog(entries, { ...facts(), longestText });
}
