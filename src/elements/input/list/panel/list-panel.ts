import { html, nothing, type ReactiveController } from 'lit';
import type { Task } from '../../../../engine/tasks/task.js';
import { setAttribute } from '../../../../ui/dom.js';
import { icon } from '../../../../ui/icon-template.js';
import { ALERT } from '../../../../ui/icons.js';
import { statusWords } from '../../../../ui/list/status.js';
import { TypeAhead } from '../../../../ui/list/type-ahead.js';
import { clamp } from '../../../../ui/scroll/search.js';
import { Templates } from '../../../../ui/templates/templates.js';
import { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { Job } from '../model/job.js';
import type { ListClient, ListHost } from '../model/list-host.js';
import type { ListModel } from '../model/list-model.js';
import { ListRows } from './list-rows.js';
import { isEntry, Matches, SELECT_ALL, type Search } from './matches.js';

export interface PanelClient<T> extends ListClient<T> {
  /** The part that has the focus while the keys move through the rows. */
  control(): HTMLElement;
  name(): string;
  isShown(): boolean;
  hasCheckboxes(): boolean;
  hasSelectAll?(): boolean;
  /** The row that is active when the list starts over, or -1. */
  startRow(matches: Matches<T>): number;
  /** A row that can be chosen was clicked. */
  clicked(row: number, event: MouseEvent): void;
}

const MOST_ROWS_IN_SIGHT = 50;
const INTERACTIVE = 'a[href], button, input, select, textarea, label';
const SEARCH_TRAITS = ['catalog', 'query', 'filters', 'hasSelectAll'] as const;

const isSameSearch = <T>(a: Search<T>, b: Search<T>): boolean => SEARCH_TRAITS.every((name) => a[name] === b[name]);

/** The rows of a list as the user meets them: searched, drawn, and with one of them active. */
export class ListPanel<T> implements ReactiveController {
  /** What the rows are searched for. */
  query = '';
  readonly #host: ListHost<T>;
  readonly #model: ListModel<T>;
  readonly #client: PanelClient<T>;
  readonly #templates: Templates;
  readonly #rows: ListRows<T>;
  readonly #typeAhead = new TypeAhead();
  readonly #job: Job<Matches<T>>;
  #matches = new Matches<T>({ catalog: new Catalog(), query: '', filters: true, hasSelectAll: false });
  #unsearched = this.#matches;
  #search = this.#matches.search;
  #activeRow = -1;
  #isStartingOver = true;
  #startedIn?: Matches<T>;
  #drawnHeight = 0;
  #scroll?: 'start' | 'nearest';

  constructor(host: ListHost<T>, model: ListModel<T>, client: PanelClient<T>) {
    this.#host = host;
    this.#model = model;
    this.#client = client;
    this.#templates = new Templates(host, client);
    this.#rows = new ListRows(this.#templates, (id) => setAttribute(client.control(), 'aria-activedescendant', id));
    this.#job = new Job(
      (matches) => this.#take(matches),
      () => host.requestUpdate(),
    );
    const { viewport } = this;
    viewport.id = 'listbox';
    viewport.setAttribute('role', 'listbox');
    viewport.setAttribute('part', 'viewport');
    viewport.addEventListener('click', (event) => this.#clicked(event));
    host.addController(this);
  }

  get viewport(): HTMLElement {
    return this.#rows.list.viewport;
  }

  /** The rows that are drawn, which may be those of the search before. */
  get matches(): Matches<T> {
    return this.#matches;
  }

  get activeRow(): number {
    return this.#activeRow;
  }

  get activeEntry(): Entry<T> | undefined {
    const row = this.#matches.rows[this.#activeRow];
    return isEntry(row) ? row : undefined;
  }

  get isBusy(): boolean {
    return this.#job.isRunning || this.#model.source.isBusy;
  }

  get settled(): Promise<void> {
    return this.#job.settled;
  }

  /** What is said in place of the rows, or below them. */
  get statusText(): string {
    const { source } = this.#model;
    const { text } = this.#client;
    if (source.error) return source.error.message;
    if (source.isLoading || (this.isBusy && !this.#matches.rows.length)) return text('loading');
    if (this.#matches.rows.length) return '';
    return text(this.query.trim() || source.catalog.facts.hasData ? 'noMatchingItems' : 'noItems');
  }

  /** Has the active row chosen afresh, as soon as the rows are there. */
  startOver(): void {
    this.#isStartingOver = true;
    this.#startedIn = undefined;
    this.#activeRow = -1;
    this.#host.requestUpdate();
  }

  activate(row: number): void {
    this.#activeRow = row;
    this.#isStartingOver = false;
    this.#scroll ??= 'nearest';
    this.#host.requestUpdate();
  }

  /** Finishes the search at once, so that a key acts on the rows for all that was typed before it. */
  catchUp(): void {
    this.update();
    this.#job.finish();
    this.update();
  }

  /** The row that a key of movement leads to: -1 where there is none, and undefined for any other key. */
  rowForKey(key: string): number | undefined {
    const matches = this.#matches;
    const last = matches.rows.length - 1;
    const active = this.#activeRow;
    const { pageSize } = this.#rows.list;
    const distance = { ArrowDown: 1, ArrowUp: -1, PageDown: pageSize, PageUp: -pageSize }[key];
    if (key === 'Home' || (distance && distance > 0 && active < 0)) return matches.nearest(0, 1);
    if (key === 'End' || (distance && active < 0)) return matches.nearest(last, -1);
    if (!distance) return undefined;
    const target = clamp(active + distance, 0, last);
    const row = matches.nearest(target, distance > 0 ? 1 : -1);
    return row < 0 ? matches.nearest(target, distance > 0 ? -1 : 1) : row;
  }

  /** The row that a letter leads to: -1 where there is none, and undefined for any other key. */
  rowForLetter(event: KeyboardEvent, from = this.#activeRow): number | undefined {
    if (!this.#typeAhead.accept(event)) return undefined;
    const { rows } = this.#matches;
    const start = this.#typeAhead.firstLetter;
    return this.#typeAhead.find(rows.length, from, (index) => {
      const row = rows[index];
      return isEntry(row) && !row.disabled && row.folded.startsWith(start) ? row.folded : undefined;
    });
  }

  /** Lays out the rows of a catalog that is about to be put in use. */
  *prepare(catalog: Catalog<T>): Task<void> {
    this.#unsearched = yield* Matches.find({ ...this.#searchIn(catalog), query: '' });
  }

  /** For the host's `willUpdate`, after the model's. */
  update(): void {
    const client = this.#client;
    const { catalog } = this.#model.source;
    const search = this.#searchIn(catalog);
    if (!isSameSearch(search, this.#search)) {
      this.#search = search;
      this.#job.cancel();
      if (isSameSearch(search, this.#unsearched.search)) this.#take(this.#unsearched);
      else this.#job.start(Matches.find(search), catalog.entries.length);
      // The rows of an earlier search may stay a moment, but not those of other items, which the value knows nothing of.
      if (catalog !== this.#matches.search.catalog) this.#job.finish();
    }
    const matches = this.#matches;
    if (!this.#isStartingOver || this.#job.isRunning || client.loader?.()?.status === 'loading') return;
    if (matches !== this.#startedIn) {
      this.#activeRow = client.startRow((this.#startedIn = matches));
      this.#scroll = 'start';
      this.#host.requestUpdate();
    }
    // Items that are on their way may hold a better row.
    this.#isStartingOver = this.#model.source.isBusy || !matches.rows.length;
  }

  /** `action` stands beside the status, and `prompt` replaces it. */
  render(prompt?: string, action: unknown = nothing): unknown {
    const { error, isLoading } = this.#model.source;
    const text = prompt ?? this.statusText;
    const sign = error ? icon(ALERT) : isLoading ? html`<span class="spinner"></span>` : nothing;
    const state = error ? 'error' : isLoading || this.isBusy ? 'loading' : 'empty';
    const words = prompt ? html`<bdi>${prompt}</bdi>` : statusWords(state, text);
    const names = prompt ? 'status' : `status ${state}`;
    return html`${this.viewport}${text ? html`<div class="status" part=${names}>${sign}${words}${action}</div>` : nothing}`;
  }

  /** For the host's `updated`, once the viewport is in its place. */
  draw(): void {
    const host = this.#host;
    const client = this.#client;
    const { list } = this.#rows;
    const { viewport } = list;
    if (!client.isShown() || !host.isConnected) return this.#release();
    const matches = this.#matches;
    setAttribute(viewport, 'aria-label', client.name() || undefined);
    setAttribute(viewport, 'aria-multiselectable', client.isMultiple() || undefined);
    setAttribute(viewport, 'aria-busy', this.isBusy || undefined);
    if (this.#scroll === 'start') list.toStart();
    // A list that was not shown can start at the active row.
    if (this.#scroll === 'start' && !this.#drawnHeight && this.#activeRow > MOST_ROWS_IN_SIGHT) {
      list.reveal(this.#activeRow, true);
    }
    this.#rows.draw({
      matches,
      selection: this.#model.selection,
      activeRow: this.#activeRow,
      hasCheckboxes: client.hasCheckboxes(),
      selectAllText: client.text(matches.words.length ? 'selectAllMatches' : 'selectAllItems'),
      itemTemplate: this.#templates.resolve('item', host.itemTemplate),
      groupTemplate: this.#templates.resolve('group', host.groupTemplate),
    });
    if (this.#scroll) this.#reveal(this.#scroll === 'start');
    this.#scroll = undefined;
    this.#drawnHeight = viewport.clientHeight;
  }

  /** Draws the rows again for another height, with the active one in sight. */
  fit(): void {
    if (this.viewport.clientHeight === this.#drawnHeight) return;
    this.#scroll = 'nearest';
    this.draw();
  }

  hostDisconnected(): void {
    this.#release();
  }

  /** Scrolls to the active row. The first of a group brings its header along. */
  #reveal(isCentred: boolean): void {
    const { list } = this.#rows;
    const active = this.#activeRow;
    if (active < 0) return;
    if (active > 0 && !isEntry(this.#matches.rows[active - 1])) list.reveal(active - 1);
    list.reveal(active, isCentred && active > list.pageSize);
  }

  #searchIn(catalog: Catalog<T>): Search<T> {
    const client = this.#client;
    return { catalog, query: this.query, filters: !client.loader?.(), hasSelectAll: !!client.hasSelectAll?.() };
  }

  #release(): void {
    this.#rows.list.release();
    this.#drawnHeight = 0;
    setAttribute(this.#client.control(), 'aria-activedescendant', undefined);
  }

  /** The same record stays active in other rows, or else its neighbour becomes so. */
  #take(matches: Matches<T>): void {
    const active = this.#matches.rows[this.#activeRow];
    const row = isEntry(active) ? matches.rowOf(matches.search.catalog.find(active)) : -1;
    const near = Math.min(this.#activeRow, matches.rows.length - 1);
    if (row >= 0) this.#activeRow = row;
    else this.#activeRow = active === SELECT_ALL ? matches.nearest(0, 1) : matches.nearest(near, -1);
    if (active && !matches.rows.length) this.#isStartingOver = true;
    this.#matches = matches;
    if (!matches.search.query) this.#unsearched = matches;
  }

  #clicked(event: MouseEvent): void {
    const index = this.#rows.list.indexOfEvent(event);
    const path = event.composedPath();
    const isOnControl = path
      .slice(0, path.indexOf(this.viewport))
      .some((target) => target instanceof Element && target.matches(INTERACTIVE));
    if (index >= 0 && !isOnControl && this.#matches.nearest(index, 1) === index) this.#client.clicked(index, event);
  }
}
