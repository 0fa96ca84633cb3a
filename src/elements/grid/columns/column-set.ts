import type { ColumnState } from '../state/state-format.js';
import { gather, stemOf } from './column-groups.js';
import type { ColumnOptions } from './column-options.js';
import type { ColumnRun } from './column-run.js';
import { ResolvedColumn, type ColumnEnvironment, type ColumnMemory, type GroupPath } from './resolved-column.js';

/** The grid's columns in the order shown. The user's choices outlast new definitions of the same columns. */
export class ColumnSet<T> {
  all: readonly ResolvedColumn<T>[] = [];
  visible: readonly ResolvedColumn<T>[] = [];
  /** How many columns the page freezes. */
  frozen = 0;
  /** How many stay at the start edge: those, and the ones pinned there. */
  startCount = 0;
  /** Tells which columns their groups fold away. */
  findFolded?: (columns: readonly ResolvedColumn<T>[]) => ReadonlySet<ResolvedColumn<T>>;
  /** Each tells of columns that a feature shows in another way. The last columns stay all the same. */
  readonly standIns = new Set<(column: ResolvedColumn<T>) => boolean>();
  /** The user's order. A pinned column keeps its place in it, to go back to. */
  #order: readonly ResolvedColumn<T>[] = [];
  #orderedNames: readonly string[] = [];
  #declaredNames: readonly string[] = [];
  readonly #memories = new Map<string, ColumnMemory<T>>();
  /** What a state says of the columns that have not been seen since. */
  #awaited = new Map<string, ColumnState>();
  /** The columns of the last state that was set. */
  restored: readonly ColumnState[] = [];
  /** The names that some of those have been given since. */
  readonly renamed = new Map<string, string>();

  resolve(
    definitions: readonly ColumnOptions<T>[],
    paths: ReadonlyMap<unknown, GroupPath<T>>,
    environment: ColumnEnvironment<T>,
  ): void {
    // Generated columns go while the data is away, and the user's choices must be there when they are back.
    if (!definitions.length) return void (this.all = this.visible = []);
    const byName = new Map<string, ResolvedColumn<T>>();
    const repeats = new Map<string, number>();
    for (const options of definitions) {
      const stem = stemOf(options);
      let name = stem;
      while (byName.has(name)) {
        repeats.set(stem, (repeats.get(stem) ?? 1) + 1);
        name = `${stem}-${repeats.get(stem)}`;
      }
      const memory = this.#memories.get(name) ?? {};
      const column = new ResolvedColumn(options, name, memory, environment, paths.get(options) ?? paths.get(stem));
      const saved = this.#awaited.get(name);
      if (saved) column.choose(saved);
      this.#awaited.delete(name);
      this.#memories.set(name, memory);
      byName.set(name, column);
    }
    for (const name of this.#memories.keys()) if (!byName.has(name)) this.#memories.delete(name);
    if (this.#awaited.size) this.#findRenamed(byName);

    const names = [...byName.keys()];
    const before = new Set(this.#declaredNames.filter((name) => byName.has(name)));
    const staying = names.filter((name) => before.has(name));
    // An order that the page has changed overrules the user's.
    if ([...before].some((name, index) => name !== staying[index])) this.#orderedNames = [];
    const userOrder = this.#orderedNames.flatMap((name) => byName.get(name) ?? []);
    const placed = new Set(userOrder);
    let next = 0;
    this.#declaredNames = names;
    this.#order = gather(
      [...byName.values()].map((column) => (placed.has(column) ? userOrder[next++] : column)),
      (column) => placed.has(column),
    );
    this.arrange();
  }

  /** A column that is new to the state, on the binding of one that has gone, is that one under another name. */
  #findRenamed(byName: ReadonlyMap<string, ResolvedColumn<T>>): void {
    const known = new Set(this.#orderedNames);
    const newcomers = new Map(
      [...byName.values()].flatMap((each) => (known.has(each.name) ? [] : [[each.binding, each]])),
    );
    for (const [name, saved] of this.#awaited) {
      const column = known.has(name) && newcomers.get(saved.binding ?? name);
      if (!column) continue;
      column.choose(saved);
      newcomers.delete(column.binding);
      this.#awaited.delete(name);
      this.renamed.set(name, column.name);
    }
    this.#orderedNames = this.#orderedNames.map((name) => (byName.has(name) ? name : (this.renamed.get(name) ?? name)));
  }

  /** Puts a run before or after a column, and with it whatever group it would otherwise split. */
  move({ columns: [first], depth }: ColumnRun<T>, to: ResolvedColumn<T>, isAfter: boolean): void {
    const unitOf = (column: ResolvedColumn<T>): unknown => column.groups[depth] ?? column;
    const isTarget = (column: ResolvedColumn<T>): boolean => unitOf(column) === unitOf(to);
    if (!isTarget(first)) {
      const moved = this.#order.filter((column) => unitOf(column) === unitOf(first));
      const rest = this.#order.filter((column) => unitOf(column) !== unitOf(first));
      this.#order = rest.toSpliced(isAfter ? rest.findLastIndex(isTarget) + 1 : rest.findIndex(isTarget), 0, ...moved);
      this.#orderedNames = this.#order.map(({ name }) => name);
    }
    this.arrange();
  }

  /** Works out which columns show, and where. */
  arrange(): void {
    const folded = this.findFolded?.(this.#order);
    const open = this.#order.filter((column) => !column.hidden && !folded?.has(column));
    const needed = open.filter((column) => ![...this.standIns].some((standsIn) => standsIn(column)));
    const showing = new Set(needed.length ? needed : open);
    const shows = (column: ResolvedColumn<T>): boolean => showing.has(column);
    const sides: Record<string, ResolvedColumn<T>[]> = { start: [], middle: [], end: [] };
    let shown = 0;
    for (const column of this.#order) {
      column.index = -1;
      sides[column.pinned ?? (shown < this.frozen ? 'start' : 'middle')].push(column);
      if (shows(column) && column.pinned !== 'end') shown++;
    }
    this.all = Object.values(sides).flat();
    this.visible = this.all.filter(shows);
    this.visible.forEach((column, index) => (column.index = index));
    this.startCount = sides.start.filter(shows).length;
  }

  /** The user's choices, in the user's order. */
  save(): ColumnState[] {
    const columns = this.#order.map(({ name, binding, memory }) => ({
      name,
      binding: binding === name ? undefined : binding,
      width: memory.resized?.width,
      hidden: memory.hidden?.value,
      pinned: memory.pinned?.value,
    }));
    return columns.length ? columns : [...this.restored];
  }

  /** Replaces the user's choices. They show after the next `resolve`. */
  restore(saved: readonly ColumnState[]): void {
    for (const column of this.#order) column.choose({ width: undefined, hidden: undefined, pinned: undefined });
    this.restored = saved;
    this.renamed.clear();
    this.#awaited = new Map(saved.map((column) => [column.name, column]));
    this.#orderedNames = [...this.#awaited.keys()];
    this.#declaredNames = this.#order = [];
  }

  /** For when a map may have been changed in place. */
  forgetMaps(): void {
    for (const memory of this.#memories.values()) memory.mapped = undefined;
  }
}
