import { asError, Runner } from '../data/runner.js';
import { isSameList } from '../items/item-values.js';
import { forEachIndex } from '../tasks/chunks.js';
import { runSliced, type Task } from '../tasks/task.js';
import { DeferredChanges } from './deferred-changes.js';
import { Expansion } from './expansion.js';
import { Hierarchy, NO_NODE, type Roots } from './hierarchy.js';
import { LazyChildren, type ChildLoader } from './lazy-children.js';
import { findKept, type Kept, type Search } from './matches.js';
import { Outline } from './outline.js';
import { Picks, resolvePicks, type PickMode } from './picks.js';
import { readTree } from './read-tree.js';
import type { Shape } from './shape.js';

export interface TreeClient<T> {
  /** There is something new to draw. */
  changed(): void;
  loadChildren: ChildLoader<T>;
  loadFailed(error: Error, item: T): void;
}

/** A stage's result, and what it was made from. A stage that fails keeps its last result. */
interface Stage<R> {
  readonly inputs: readonly unknown[];
  readonly result: R;
  readonly error?: Error;
}

function* runStage<R>(last: Stage<R>, inputs: readonly unknown[], work: () => Task<R>, fallback: R): Task<Stage<R>> {
  if (isSameList(inputs, last.inputs)) return last;
  try {
    return { inputs, result: yield* work() };
  } catch (thrown) {
    return { inputs, result: fallback, error: asError(thrown) };
  }
}

/**
 * The state of a tree, with no DOM. A change only marks it out of date. The stages (hierarchy, filter, picks, outline)
 * are memoised and run in slices, while `outline` and `picks` stay the last finished result.
 */
export class TreeModel<T> {
  outline: Outline<T>;
  picks: Picks<T>;
  /** The search and the roots that `outline` shows. */
  search?: Search<T>;
  roots?: Roots<T>;
  /** Why the records or the filter could not be read. */
  error?: Error;
  /** The key of a record that `reveal` has given a row. Whoever scrolls to it clears this. */
  revealed?: { readonly key: unknown; readonly isAsked: boolean };
  readonly lazy: LazyChildren<T>;
  readonly unfilteredExpansion = new Expansion();

  readonly #client: TreeClient<T>;
  readonly #runner = new Runner(
    () => this.#work(),
    () => this.#report(),
  );
  #source: { readonly shape: Shape<T>; readonly roots?: Roots<T> };
  #search?: Search<T>;
  #hierarchy: Stage<Hierarchy<T>>;
  #kept: Stage<Kept | undefined> = { inputs: [], result: undefined };
  /** What is opened and closed under a filter is kept apart, so that clearing it brings back what was before. */
  readonly #filteredExpansion = new Expansion(Infinity);
  /** The newest picks, which may be of an older hierarchy. */
  #picks: Picks<T>;
  #assigned?: { readonly values: readonly unknown[]; readonly mode: PickMode; readonly items?: readonly T[] };
  readonly #deferred = new DeferredChanges<T>();
  #toReveal?: unknown;
  #revealsPick = false;
  #isPaused = false;
  #reported = 0;
  #waiting: (() => void)[] = [];

  constructor(shape: Shape<T>, client: TreeClient<T>) {
    const hierarchy = new Hierarchy(shape);
    this.#client = client;
    this.#source = { shape };
    this.#hierarchy = { inputs: [], result: hierarchy };
    this.outline = new Outline(hierarchy);
    this.picks = this.#picks = new Picks(hierarchy, 'single');
    this.lazy = new LazyChildren({
      load: (item, options) => client.loadChildren(item, options),
      loaded: () => this.reread(),
      failed: (error, item) => {
        this.#runner.invalidate();
        client.loadFailed(error, item);
      },
    });
  }

  get hierarchy(): Hierarchy<T> {
    return this.outline.hierarchy;
  }

  get isBusy(): boolean {
    return this.#runner.settled < this.#runner.changes;
  }

  /** The picked values. Assigned ones are given back as they are until the tree has taken them in. */
  get values(): readonly unknown[] {
    return (this.#assigned ?? this.#picks).values;
  }

  /** Whether `picks` has yet to take in the values that were assigned. */
  get isAssigning(): boolean {
    return !!this.#assigned;
  }

  /** The expansion that is in force. */
  get expansion(): Expansion {
    return this.#search ? this.#filteredExpansion : this.unfilteredExpansion;
  }

  /** `areStale` tells that other roots are being worked out. */
  setSource(shape: Shape<T>, roots: Roots<T>, areStale: boolean): void {
    if (this.#deferred.setRoots(roots, areStale)) this.#runner.invalidate();
    if (shape === this.#source.shape && roots === this.#source.roots) return;
    this.#source = { shape, roots };
    this.#runner.invalidate();
  }

  reread(): void {
    this.#source = { ...this.#source };
    this.#runner.invalidate();
  }

  setSearch(search: Search<T> | undefined): void {
    // A framework makes a new function on every render, so there it is the result that tells of a new filter.
    if (typeof search?.test !== 'function' || typeof this.#search?.test !== 'function') {
      this.#filteredExpansion.reset(Infinity);
    }
    this.#search = search;
    this.#runner.invalidate();
  }

  assign(values: readonly unknown[], mode: PickMode): void {
    if (mode === (this.#assigned ?? this.#picks).mode && isSameList(values, this.values)) return;
    this.#assigned = { values, mode };
    this.#revealsPick = mode === 'single';
    this.#runner.invalidate();
  }

  /** Tells which records the values that were just assigned came from, as others may have the same. */
  assignItems(items: readonly T[]): void {
    const { values, mode } = this.#assigned ?? this.#picks;
    if (!this.#assigned && isSameList(items, this.#picks.items)) return;
    this.#assigned = { values, mode, items };
    this.#revealsPick = mode === 'single';
    this.#runner.invalidate();
  }

  setPicks(picks: Picks<T>): void {
    this.#picks = picks;
    this.#assigned = undefined;
    this.#revealsPick = false;
    if (picks.hierarchy === this.hierarchy) this.picks = picks;
    if (this.isBusy || picks !== this.picks) this.#runner.invalidate();
  }

  /** Opening a record whose children failed to load tries again. */
  setOpen(key: unknown, isOpen: boolean): void {
    this.expansion.set(key, isOpen);
    this.lazy.failures.set(key, undefined);
    this.#runner.invalidate();
  }

  openLevels(levels: number, expansion = this.expansion): void {
    this.#deferred.afterOthers(() => expansion.reset(levels));
    this.#runner.invalidate();
  }

  setItemOpen(item: T, isOpen: boolean): void {
    const { expansion } = this;
    this.#defer(item, (key) => {
      expansion.set(key, isOpen);
      this.lazy.failures.set(key, undefined);
    });
  }

  revealItem(item: T): void {
    this.#defer(item, (key) => (this.#toReveal = key));
  }

  /** Keeps what is open at and below a node that is about to move. */
  pin(node: number): void {
    for (const expansion of [this.unfilteredExpansion, this.#filteredExpansion]) expansion.pin(this.hierarchy, node);
  }

  /** Opens a record's ancestors, once it has been read. */
  reveal(key: unknown): void {
    this.#toReveal = key;
    this.#runner.invalidate();
  }

  /** Loads a record's children again. The old ones stay until the new ones have come. */
  reload(item: T): void {
    this.#defer(item, (key) => {
      this.lazy.cancel(key);
      this.lazy.failures.set(key, undefined);
      if (this.lazy.loaded.get(key)) this.lazy.stale.add(key);
    });
  }

  /** Carries a record's state over an edit of its key. */
  rekey(node: number, key: unknown): void {
    const old = this.hierarchy.keys[node];
    for (const byKey of [this.unfilteredExpansion, this.#filteredExpansion, this.lazy.loaded]) byKey.rekey(old, key);
    this.hierarchy.rekey(node, key);
  }

  /** While paused, no children are loaded. */
  pause(isPaused: boolean): void {
    this.#isPaused = isPaused;
    if (isPaused) this.lazy.want(new Map());
    this.#runner.invalidate();
  }

  /** Runs many changes in slices, and lays the tree out once, after the last. */
  async batch(changes: Task<void>): Promise<void> {
    this.#runner.holds++;
    try {
      await runSliced(changes);
    } finally {
      this.#runner.holds--;
      this.#runner.proceed();
    }
  }

  /** Finishes the work at once. */
  finish(): void {
    this.#runner.finish();
  }

  /** Resolves once every change is in the result and, if a key is given, that record's children are not on their way. */
  async settled(key?: unknown): Promise<void> {
    while (this.isBusy || this.lazy.isLoading(key)) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  #defer(item: T, change: (key: unknown) => void): void {
    this.#deferred.add(item, change);
    this.#runner.invalidate();
  }

  *#work(): Task<() => void> {
    const source = this.#source;
    const { shape, roots } = source;
    const search = this.#search;
    const last = this.#hierarchy.result;
    const read = () => readTree(shape, roots ?? NO_ROOTS, (key) => this.lazy.loaded.get(key), last);
    const hierarchy = (this.#hierarchy = yield* runStage(this.#hierarchy, [source], read, last)).result;
    const kept = yield* this.#filter(hierarchy, search);
    const picks = yield* this.#resolvePicks(hierarchy);
    this.#deferred.run(hierarchy);

    const picked = this.#revealsPick ? picks.nodes[0] : undefined;
    const asked = this.#toReveal === undefined ? NO_NODE : hierarchy.nodeOfKey(this.#toReveal);
    if (picked !== undefined) yield* this.#openAncestors(hierarchy, picked);
    if (asked !== NO_NODE) yield* this.#openAncestors(hierarchy, asked);
    const outline = yield* new Outline(hierarchy, kept).lay(this.expansion);

    return () => {
      if (this.lazy.judge(this.#hierarchy.error)) return this.reread();
      Object.assign(this, { outline, picks, search, roots, error: this.#hierarchy.error ?? this.#kept.error });
      this.#picks = picks;
      this.#assigned = undefined;
      if (asked !== NO_NODE) this.revealed = { key: this.#toReveal, isAsked: true };
      else if (picked !== undefined) this.revealed = { key: hierarchy.keys[picked], isAsked: false };
      // What is asked for before there is any data waits for it.
      if (hierarchy.size) this.#toReveal = undefined;
      if (picked !== undefined || !picks.strays.length) this.#revealsPick = false;
      this.#load();
    };
  }

  *#filter(hierarchy: Hierarchy<T>, search: Search<T> | undefined): Task<Kept | undefined> {
    const { inputs, result: last } = this.#kept;
    const find = function* (): Task<Kept | undefined> {
      return search && (yield* findKept(hierarchy, search));
    };
    const fallback = inputs[0] === hierarchy ? last : undefined;
    const { result: kept } = (this.#kept = yield* runStage(this.#kept, [hierarchy, search], find, fallback));
    const isOtherFunction = typeof search?.test === 'function' && inputs[0] === hierarchy && inputs[1] !== search;
    if (isOtherFunction && last?.some((state, node) => state !== kept?.[node])) this.#filteredExpansion.reset(Infinity);
    return kept;
  }

  *#resolvePicks(hierarchy: Hierarchy<T>): Task<Picks<T>> {
    const [assigned, last] = [this.#assigned, this.#picks];
    if (assigned) return yield* resolvePicks(hierarchy, assigned.mode, assigned.values, undefined, assigned.items);
    return last.hierarchy === hierarchy ? last : yield* resolvePicks(hierarchy, last.mode, last.strays, last);
  }

  #openAncestors({ keys, parents, levels }: Hierarchy<T>, node: number): Task<void> {
    return forEachIndex(levels[node], () => {
      node = parents[node];
      this.unfilteredExpansion.set(keys[node], true);
      if (this.#search) this.#filteredExpansion.set(keys[node], true);
    });
  }

  #load(): void {
    const { hierarchy } = this;
    const reloading = [...this.lazy.stale].map((key) => hierarchy.nodeOfKey(key)).filter((node) => node !== NO_NODE);
    const nodes = this.#isPaused || this.#hierarchy.error ? [] : reloading.concat(this.outline.awaiting);
    this.lazy.want(new Map(nodes.map((node) => [hierarchy.keys[node], hierarchy.items[node]])));
  }

  #report(): void {
    const { settled, error } = this.#runner;
    if (settled === this.#reported) return;
    this.#reported = settled;
    if (error) this.error = error;
    this.#client.changed();
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}

const NO_ROOTS = { itemCount: 0, sourceItemCount: 0, itemAt: () => undefined };
