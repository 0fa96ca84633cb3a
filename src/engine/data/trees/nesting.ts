import { pathAt } from '../../items/level-paths.js';
import { forEachIndex } from '../../tasks/chunks.js';
import type { Task } from '../../tasks/task.js';
import { hasFields, rawOf, type Bindings } from '../bindings.js';
import { check } from '../check.js';
import { KeyIndex } from '../key-index.js';
import { asError } from '../runner.js';
import { ROOT } from '../root.js';
import { nameOf } from './name-of.js';

const NODES_PER_STEP = 1024;
/** A Set stops the thread while it grows, for longer the larger it is, so several are used. */
const SET_SIZE = 1 << 18;
/** So does an array, so the lists of children are kept in pages. */
const PAGE_BITS = 12;
const SAMPLES_PER_LEVEL = 4;
const SAMPLED_LEVELS = 32;

function grown(numbers: Int32Array) {
  const longer = new Int32Array(2 * numbers.length + 64);
  longer.set(numbers);
  return longer;
}

/** Gives a test of whether it was given an object before. */
function sightings(): (item: unknown) => boolean {
  const sets = [new Set<unknown>()];
  return (item) => {
    const raw = rawOf(item);
    for (const set of sets) if (set.has(raw)) return true;
    if (sets[0].add(raw).size === SET_SIZE) sets.unshift(new Set());
    return false;
  };
}

/**
 * Where each row of one reading of nested records came from. Rows are only ever added, so a parent's row is always below
 * its children's, and siblings' rows are in the order of their list.
 */
export class Nesting<T> {
  length = 0;
  /** These have room for more rows than there are. */
  parents = new Int32Array();
  levels = new Int32Array();
  /** How many children each row had when it was read. */
  sizes = new Int32Array();
  readonly #lists: (T[] | undefined)[][] = [];
  /** The first few rows of each level, whose fields may be found nowhere else. */
  readonly samples: number[][] = [];
  /** Why the records are no tree. They can still be edited, which may mend that. */
  fault: Error | undefined;
  /** The index that showed that no key repeats, which the source need not build again. */
  index: KeyIndex | undefined;

  constructor(
    readonly paths: readonly string[],
    readonly bindings: Bindings<T>,
    /** The children that were loaded, which are kept apart from the user's objects. */
    readonly loaded: WeakMap<object, T[]>,
  ) {}

  pathAt(level: number): string {
    return pathAt(this.paths, level) ?? '';
  }

  childrenOf(item: T, level: number): T[] | undefined {
    if (!hasFields(item)) return undefined;
    const path = this.pathAt(level);
    const own = this.bindings.reader(path)(item) || undefined;
    if (own && !Array.isArray(own)) check(false, `"${path}" of ${nameOf(item, this.bindings)}`, 'an array', own);
    const list = own as T[] | undefined;
    const loaded = list?.length ? undefined : this.loaded.get(rawOf(item));
    return loaded?.length ? loaded : list;
  }

  /** Makes a row for a record that has no children, as far as is known. */
  add(parent: number): void {
    const level = parent === ROOT ? 0 : this.levels[parent] + 1;
    const row = this.length++;
    if (row === this.parents.length)
      [this.parents, this.levels, this.sizes] = [this.parents, this.levels, this.sizes].map(grown);
    this.parents[row] = parent;
    this.levels[row] = level;
    if (level < SAMPLED_LEVELS && (this.samples[level] ??= []).length < SAMPLES_PER_LEVEL)
      this.samples[level].push(row);
  }

  /** The list of children that a row had when it was read. */
  listAt(row: number): T[] | undefined {
    return this.#lists[row >> PAGE_BITS]?.[row % (1 << PAGE_BITS)];
  }

  note(row: number, list: T[] | undefined): void {
    if (list ?? this.listAt(row))
      (this.#lists[row >> PAGE_BITS] ??= new Array<T[]>(1 << PAGE_BITS))[row % (1 << PAGE_BITS)] = list;
    this.sizes[row] = list?.length ?? 0;
  }

  /** Lists all records in `items`, depth first. */
  *read(roots: readonly T[], items: T[]): Task<void> {
    const wasSeen = sightings();
    const { key, keyOf } = this.bindings;
    /** How far the roots, and then each open list of children, have been read. */
    const cursors = [0];
    let parent = ROOT;
    const visit = (item: T) => {
      const row = items.length;
      let children: T[] | undefined;
      let isFoundByKey = false;
      try {
        children = this.childrenOf(item, cursors.length - 1);
        // A leaf closes no circle, and its key shows later, for less, whether it comes twice.
        isFoundByKey = !!key && !children?.length && !hasFields(keyOf(item));
      } catch (thrown) {
        this.fault ??= asError(thrown);
      }
      if (!isFoundByKey && hasFields(item) && wasSeen(item)) {
        return void (this.fault ??= this.#repeated(item, parent, items));
      }
      items.push(item);
      this.add(parent);
      this.note(row, children);
      if (!this.sizes[row]) return;
      cursors.push(0);
      parent = row;
    };
    const step = () => {
      for (let count = 0; count < NODES_PER_STEP && cursors.length; count++) {
        const list = parent === ROOT ? roots : (this.listAt(parent) ?? []);
        const position = cursors[cursors.length - 1]++;
        if (position < list.length) visit(list[position]);
        else {
          cursors.pop();
          parent = this.parents[parent];
        }
      }
    };
    for (; cursors.length; yield) {
      try {
        step();
      } catch (thrown) {
        this.fault ??= asError(thrown);
      }
    }
    try {
      if (key) yield* this.#findRepeatedKeys(items, wasSeen);
    } catch (thrown) {
      this.fault ??= asError(thrown);
    }
  }

  /** Levels often number their records each from 1. A key that repeats tells no record from another. */
  *#findRepeatedKeys(items: readonly T[], wasSeen: (item: T) => boolean): Task<void> {
    const { keyOf, repeatedKeys } = this.bindings;
    const index = new KeyIndex(items.length, (row) => keyOf(items[row]));
    const repeated: unknown[] = [];
    yield* index.build();
    yield* forEachIndex(items.length, (row) => {
      const key = index.keyAt(row);
      const item = items[row];
      const first = hasFields(item) ? index.find(key) : row;
      if (first === row) return;
      wasSeen(items[first]);
      if (this.sizes[row] || !wasSeen(item)) repeated.push(key);
      else this.fault ??= this.#repeated(item, this.parents[row], items);
    });
    if (!repeated.length) this.index = index;
    yield* forEachIndex(repeated.length, (i) => repeatedKeys.add(repeated[i]));
  }

  #repeated(item: T, parent: number, items: readonly T[]): Error {
    const first = items.findIndex((other) => rawOf(other) === rawOf(item));
    const name = nameOf(item, this.bindings);
    const place = (row: number) => (row === ROOT ? 'at the top' : `under ${nameOf(items[row], this.bindings)}`);
    let above = parent;
    while (above > first) above = this.parents[above];
    if (above === first) return new Error(`The data is circular: ${name} contains itself, ${place(parent)}.`);
    const places = `${place(this.parents[first])} and ${place(parent)}`;
    return new Error(`The tree holds ${name} twice: ${places}. Give each place a record of its own.`);
  }
}
