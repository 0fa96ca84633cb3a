import type { PropertyValues } from 'lit';
import { CollectionView } from '../../../../engine/data/collection-view.js';
import type { View } from '../../../../engine/data/view.js';
import { isSameList } from '../../../../engine/items/item-values.js';
import type { Task } from '../../../../engine/tasks/task.js';
import { DataBinding } from '../../../../ui/data-binding.js';
import { takesEnclosingData } from '../../../../ui/list/enclosing-data.js';
import type { OptionOwner } from '../list-option.js';
import { Catalog } from './catalog.js';
import { Job } from './job.js';
import type { ListClient, ListHost } from './list-host.js';
import { OptionChildren, readOptions } from './option-children.js';
import { readView, type Reading } from './read-view.js';

export interface SourceClient<T> extends OptionOwner {
  /** Work to do on a large catalog before it is put in use. */
  prepare(catalog: Catalog<T>): Task<void>;
}

/** Keeps a catalog of a list's items, wherever they come from. */
export class ItemSource<T> {
  readonly #host: ListHost<T>;
  readonly #client: ListClient<T>;
  readonly #model: SourceClient<T>;
  readonly #binding: DataBinding<T>;
  readonly #children: OptionChildren;
  readonly #job: Job<Catalog<T>>;
  #catalog = new Catalog<T>();
  #reported?: Catalog<T>;
  /** What the latest catalog is read from, and how. */
  #recipe: readonly unknown[] = [];
  #data: unknown;

  constructor(host: ListHost<T>, client: ListClient<T>, model: SourceClient<T>) {
    this.#host = host;
    this.#client = client;
    this.#model = model;
    this.#children = new OptionChildren(host, model, client.warn);
    this.#binding = new DataBinding(host, { ...client, inherits: () => this.#inherits() });
    this.#job = new Job(
      (catalog) => (this.#catalog = catalog),
      () => host.requestUpdate(),
    );
  }

  get view(): View<T> {
    return this.#binding.view;
  }

  /** The view, unless the items are options or answers. */
  get boundView(): View<T> | undefined {
    return this.#client.loader?.() || this.#usesOptions ? undefined : this.view;
  }

  /** The last finished catalog. A small one is always up to date. */
  get catalog(): Catalog<T> {
    this.#refresh();
    return this.#catalog;
  }

  /** Whether other items are on their way. */
  get isBusy(): boolean {
    this.#refresh();
    const status = this.#client.loader?.()?.status ?? this.boundView?.status;
    return this.#job.isRunning || status === 'loading' || status === 'updating';
  }

  get isLoading(): boolean {
    return (this.#client.loader?.() ?? this.boundView)?.status === 'loading';
  }

  get error(): Error | undefined {
    return (this.#client.loader?.() ?? this.boundView)?.error ?? undefined;
  }

  /** Brings the catalog up to date at once, for code that cannot wait. */
  finish(): void {
    this.#children.read();
    const view = this.boundView;
    if (view instanceof CollectionView && view.status === 'updating') void view.itemCount;
    this.#refresh(true);
    this.#job.finish();
  }

  /** For the host's `willUpdate`. */
  update(changed: PropertyValues): void {
    if (!this.#host.hasUpdated) this.#children.read();
    this.#binding.update(changed);
    const { catalog } = this;
    if (catalog === this.#reported) return;
    const { error, warnings = [] } = catalog.facts;
    const isNewError = error?.message !== this.#reported?.facts.error?.message;
    this.#reported = catalog;
    for (const warning of warnings) this.#client.warn(warning);
    if (error && isNewError) this.#client.error(error);
  }

  /** For the host's `getUpdateComplete`. */
  settled(drawn: () => Promise<unknown>): Promise<boolean> {
    return this.#binding.settled(async () => {
      await drawn();
      await this.#job.settled;
      return true;
    });
  }

  get #usesOptions(): boolean {
    return this.#children.hasHadAny && !this.#host.itemsSource && !this.#host.data;
  }

  #inherits(): boolean {
    return !this.#children.hasHadAny && !this.#client.loader?.() && takesEnclosingData(this.#host);
  }

  #refresh(isUrgent = false): void {
    const loader = this.#client.loader?.();
    const view = loader?.view ?? this.boundView;
    const { options } = this.#children;
    const reading = this.#reading(!!loader);
    const recipe: unknown[] = view ? [view, JSON.stringify(reading)] : [];
    const data = view?.snapshot ?? options;
    // Data that changes faster than it is read would never be shown, if each change started the reading again.
    if (isSameList(recipe, this.#recipe) && (data === this.#data || (this.#job.isRunning && !isUrgent))) return;
    this.#recipe = recipe;
    this.#data = data;
    const task = view ? readView(view, view.snapshot, reading) : readOptions<T>(options);
    this.#job.start(this.#prepared(task), view ? view.snapshot.itemCount : 0);
  }

  *#prepared(reading: Task<Catalog<T>>): Task<Catalog<T>> {
    const catalog = yield* reading;
    if (!this.#job.isRunning) return catalog;
    yield* this.#client.prepare(catalog);
    yield* this.#model.prepare(catalog);
    return catalog;
  }

  #reading(isPartial: boolean): Reading {
    const host = this.#host;
    const { text, locale } = this.#client;
    return {
      displayPath: host.displayMemberPath || undefined,
      valuePath: host.selectedValuePath || undefined,
      disabledPath: host.disabledMemberPath || undefined,
      groupPath: host.groupMemberPath || undefined,
      locale: locale(),
      otherText: text('otherItems'),
      errorText: text('cellError'),
      isPartial,
    };
  }
}
