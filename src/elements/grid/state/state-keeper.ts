import type { GroupDescription, SortDescription } from '../../../engine/data/query.js';
import type { View } from '../../../engine/data/view.js';
import type { GridModel } from '../grid-model.js';
import { checkState, parseState, STATE_VERSION, type GridState } from './state-format.js';

interface Query {
  readonly sort: readonly SortDescription[];
  readonly groups: readonly GroupDescription[];
}

interface KeptGrid<T> {
  readonly model: GridModel<T>;
  readonly surface: { readonly viewport: HTMLElement };
  sync(): void;
}

/** Changes within this time are told as one. */
const COALESCE_MS = 100;

const queryOf = <T>(view: View<T>): Query => ({ sort: view.sortDescriptions, groups: view.groupDescriptions });
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function setQuery<T>(view: View<T>, { sort, groups }: Query): void {
  if (!isSame(sort, view.sortDescriptions)) view.sortDescriptions = sort;
  if (!isSame(groups, view.groupDescriptions)) view.groupDescriptions = groups;
}

const unreadable = (cause: unknown): Error =>
  new Error(`The grid's state cannot be read: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });

/** Reads and writes `grid.state`, holds on to what has nowhere to go yet, and tells of changes. */
export class StateKeeper<T> {
  readonly #core: KeptGrid<T>;
  /** The sort and groups that the page gave each view. */
  readonly #declared = new WeakMap<View<T>, Query>();
  /** A state's sort and groups, until there are columns and records to judge them by. */
  #pending?: { readonly query: Query; readonly bindings: readonly string[]; view: View<T> };
  /** Sections whose extensions have not come. */
  #waiting = new Map<string, unknown>();
  #told?: string;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(core: KeptGrid<T>) {
    this.#core = core;
  }

  get(): GridState {
    this.#core.sync();
    this.#settle();
    return parseState(this.#write());
  }

  set(given: GridState | null | undefined): void {
    const core = this.#core;
    core.sync();
    const { model } = core;
    const { view } = model;
    const declared = this.#declared.get(view) ?? queryOf(view);
    let state: GridState = { version: STATE_VERSION, ...declared };
    let appliers: (() => void)[];
    try {
      if (given !== null && given !== undefined) {
        const text = JSON.stringify(given);
        // A framework sets again what it has just been told.
        if (text === this.#write()) return;
        state = parseState(text);
        checkState(state);
      }
      appliers = model.extensions.all.flatMap(({ state: section }) => section?.read(state[section.name]) ?? []);
    } catch (cause) {
      throw unreadable(cause);
    }
    const { columns = [], sort = [], groups = [] } = state;
    const query = { sort, groups };
    this.#declared.set(view, declared);
    this.#pending = given ? { query, bindings: columns.map(({ name, binding }) => binding ?? name), view } : undefined;
    this.#waiting = new Map(Object.entries(state));
    for (const key of ['version', 'columns', 'sort', 'groups']) this.#waiting.delete(key);
    for (const { state: section } of model.extensions.all) if (section) this.#waiting.delete(section.name);
    model.columns.restore(columns);
    setQuery(view, query);
    for (const apply of appliers) apply();
    model.invalidate();
  }

  /** Hands what waits to a view or an extension that has just come. Returns whether an extension took any. */
  follow(): boolean {
    const { size } = this.#waiting;
    const { view, extensions, host, invalidate } = this.#core.model;
    const pending = this.#pending;
    if (pending && pending.view !== view) {
      if (!this.#declared.has(view)) this.#declared.set(view, queryOf(view));
      setQuery((pending.view = view), pending.query);
    }
    for (const { state } of extensions.all) {
      const section = state && this.#waiting.get(state.name);
      if (!state || !this.#waiting.delete(state.name)) continue;
      try {
        state.read(section)();
      } catch (cause) {
        host.fail(unreadable(cause));
      }
      invalidate();
    }
    return size > this.#waiting.size;
  }

  /** Called after each update of the grid. */
  updated(): void {
    const { model, surface } = this.#core;
    const { host } = model;
    this.#settle();
    if (!host.element.isConnected || !model.columns.all.length) return;
    this.#told ??= this.#write();
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      // The end of the drag brings another update.
      if (surface.viewport.classList.contains('resizing')) return;
      const state = this.get();
      if (this.#told !== (this.#told = JSON.stringify(state))) host.stateChange({ state });
    }, COALESCE_MS);
  }

  release(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #write(): string {
    const { view, columns, extensions } = this.#core.model;
    const sections = extensions.fold(Object.fromEntries(this.#waiting), ({ state }, others) =>
      state ? { ...others, [state.name]: state.save() } : others,
    );
    const names = Object.keys(sections).sort();
    const sorted = Object.fromEntries(names.map((name) => [name, sections[name]]));
    return JSON.stringify({ version: STATE_VERSION, columns: columns.save(), ...queryOf(view), ...sorted });
  }

  /** Once columns and records are there, drops the sorts and groups of those that have gone. */
  #settle(): void {
    const { view, columns, snapshot, host } = this.#core.model;
    const pending = this.#pending;
    const hasRecords = snapshot.sourceItemCount > 0;
    if (!host.element.isConnected || !columns.all.length || !(hasRecords || view.error)) return;
    if (!this.#declared.has(view)) this.#declared.set(view, queryOf(view));
    // A child that is not defined yet may hold columns.
    if (!pending || host.element.querySelector(':scope > :not(:defined)')) return;
    this.#pending = undefined;
    const lives = ({ binding }: { readonly binding: string }): boolean =>
      columns.all.some((column) => column.binding === binding) ||
      (!pending.bindings.includes(binding) && (!hasRecords || !!view.getField(binding)));
    setQuery(view, { sort: view.sortDescriptions.filter(lives), groups: view.groupDescriptions.filter(lives) });
  }
}
