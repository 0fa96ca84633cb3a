import { forEachIndex } from '../tasks/chunks.js';
import { runNow, runSliced, type Task } from '../tasks/task.js';
import { aggregateRows, measureOf } from './aggregate.js';
import { Announcer } from './announcer.js';
import { Bindings, type CalculatedFields, type Key } from './bindings.js';
import { cacheId, idOf } from './cache.js';
import { check } from './check.js';
import { checkedFields, fieldOf, fieldsOf, traitsOf } from './fields.js';
import { Loading, type Loader } from './loading.js';
import type { CollectionViewOptions } from './options.js';
import type { Plan } from './plan.js';
import type {
  Aggregate,
  DistinctOptions,
  DistinctValues,
  FetchOptions,
  QueryOptions,
  SummaryQuery,
  SummaryRow,
} from './query.js';
import { RecordSets } from './record-set.js';
import { Runner } from './runner.js';
import { ViewSettings } from './settings.js';
import { arrange, createResult, isUnchanged, keepAggregates, type Page, type Result } from './snapshot.js';
import { Source } from './source.js';
import type { SourceCollection } from './store.js';
import { distinct, summarize } from './summary.js';
import type { Field, Group, RecordSet, Snapshot, View, ViewStatus } from './view.js';
import { findWriteTarget, writeTo } from './write.js';

/**
 * Sorts, filters, groups and pages records in memory. A change only marks the view out of date, and the work runs in
 * short slices; reading `items` or any other result finishes it at once.
 *
 * @fires change - There is a new `snapshot`.
 * @fires current-change - `currentItem` is another record.
 * @fires status-change - `status`, `progress` or `error` changed.
 */
export class CollectionView<T = unknown> extends ViewSettings<T> implements View<T> {
  readonly #runner = new Runner(
    () => this.#work(),
    () => this.#announce(),
  );
  readonly #announcer = new Announcer(this);
  readonly #loading = new Loading();
  readonly #recordSets = new RecordSets<T>();
  readonly #cacheBudget: number;
  #source: Source<T>;
  #declaredFields: readonly Field[] | undefined;
  #loadedFields: readonly Field[] | undefined;
  #fields: readonly Field[] = [];
  #fieldsId = '';
  #currentItem: T | null = null;
  #result: Result<T>;
  /** What has been read from the result so far. */
  #read: { items?: readonly T[]; aggregate?: Group<T>['aggregate'] } = {};

  constructor(source?: SourceCollection<T> | null, options: CollectionViewOptions<T> = {}) {
    super();
    const { cacheBudget = 18_000_000 } = options;
    check(cacheBudget >= 0, 'cacheBudget', 'a number of bytes', cacheBudget);
    this.#cacheBudget = cacheBudget;
    this.#source = new Source(source ?? [], new Bindings(options.key, options.calculatedFields ?? {}));
    this.#declaredFields = checkedFields(options.fields);
    this.#runner.holds++;
    this.locale = options.locale;
    this.sortDescriptions = options.sortDescriptions ?? [];
    this.groupDescriptions = options.groupDescriptions ?? [];
    this.filter = options.filter ?? null;
    this.pageSize = options.pageSize ?? 0;
    this.#runner.holds--;

    // Records in source order need no work. Any other first snapshot is empty, and never shows what a filter hides.
    const { table } = this.#source;
    const hasWork = table.length && (this.filter || this.sortDescriptions.length || this.groupDescriptions.length);
    const arrangement = { id: '', used: [], rankings: [], rows: hasWork ? new Int32Array() : undefined };
    this.#result = runNow(createResult(table, this.locale, arrangement, this.#page()));
    if (!hasWork) this.#runner.settled = this.#runner.changes;
    this.#runner.proceed();
  }

  /** An array of records, or an object of column arrays. After changing it from outside, call `refresh()`. */
  get sourceCollection(): SourceCollection<T> {
    runNow(this.#source.flush());
    return this.#source.collection;
  }

  set sourceCollection(collection: SourceCollection<T> | null | undefined) {
    this.#setSource(collection ?? []);
  }

  get key(): Key<T> | undefined {
    return this.#source.bindings.key;
  }

  set key(key: Key<T> | undefined) {
    if (key !== this.key) this.#reread(new Bindings(key, this.calculatedFields));
  }

  /** Functions of a record by name, which can be used wherever a binding can. */
  get calculatedFields(): CalculatedFields<T> {
    return this.#source.bindings.calculated;
  }

  set calculatedFields(fields: CalculatedFields<T>) {
    this.#reread(new Bindings(this.key, fields));
  }

  /** The fields of the records. Set it to declare their order and types, or to undefined to have them found. */
  get fields(): readonly Field[] {
    const { table } = this.#source;
    const declared = this.#declaredFields ?? this.#loadedFields;
    const id = cacheId(idOf(table), idOf(declared));
    if (id !== this.#fieldsId) {
      this.#fieldsId = id;
      const fields = fieldsOf(table, declared);
      if (traitsOf(fields) !== traitsOf(this.#fields)) this.#fields = Object.freeze(fields);
    }
    return this.#fields;
  }

  set fields(fields: readonly Field[] | undefined) {
    this.#declaredFields = checkedFields(fields);
    this.invalidate();
  }

  /** The page shown, from 0. It is kept within the pages that there are. */
  get pageIndex(): number {
    return this.status === 'ready' ? this.snapshot.pageIndex : this.wantedPage;
  }

  set pageIndex(index: number) {
    check(Number.isInteger(index), 'pageIndex', 'a whole number', index);
    index = Math.max(0, this.status === 'ready' ? Math.min(index, this.snapshot.pageCount - 1) : index);
    if (index === this.wantedPage) return;
    this.wantedPage = index;
    this.invalidate();
  }

  get snapshot(): Snapshot<T> {
    return this.#result.snapshot;
  }

  get updateComplete(): Promise<void> {
    return this.#settle();
  }

  get status(): ViewStatus {
    if (this.#loading.controller) return 'loading';
    if (this.error) return 'error';
    return this.#runner.settled < this.#runner.changes ? 'updating' : 'ready';
  }

  get progress(): number | undefined {
    return this.#loading.progress;
  }

  get error(): Error | null {
    return this.#loading.error ?? this.#runner.error;
  }

  /** The records of the current page, in order. */
  get items(): readonly T[] {
    const { table, snapshot, rowAt } = this.#finish();
    return (this.#read.items ??= Array.from({ length: snapshot.itemCount }, (_, index) => table.itemAt(rowAt(index))));
  }

  get itemCount(): number {
    return this.#finish().snapshot.itemCount;
  }

  /** The records that the filters leave, on all pages. */
  get totalItemCount(): number {
    return this.#finish().snapshot.totalItemCount;
  }

  get pageCount(): number {
    return this.#finish().snapshot.pageCount;
  }

  get groups(): readonly Group<T>[] {
    return this.#finish().snapshot.groups;
  }

  itemAt(index: number): T | undefined {
    return this.#finish().snapshot.itemAt(index);
  }

  /** An aggregate of the records that the filters leave, on all pages. */
  aggregate(aggregate: Aggregate<T>, binding: string): unknown {
    const { table, arrangement } = this.#finish();
    const { locale } = this;
    this.#read.aggregate ??= keepAggregates(function* (aggregate, binding) {
      return yield* aggregateRows(yield* measureOf(table, binding, locale), aggregate, arrangement.rows);
    });
    const value = this.#read.aggregate(aggregate, binding);
    table.cache.trim(this.#cacheBudget);
    return value;
  }

  get currentItem(): T | null {
    return this.#currentItem;
  }

  set currentItem(item: T | null) {
    this.#currentItem = item ?? null;
    this.#announce();
  }

  /** Where the current item stands on this page, or -1. Setting it outside the page leaves no current item. */
  get currentPosition(): number {
    const { snapshot } = this.#finish();
    return this.#currentItem === null ? -1 : snapshot.indexOf(this.#currentItem);
  }

  set currentPosition(index: number) {
    this.currentItem = this.itemAt(index) ?? null;
  }

  keyOf(item: T): unknown {
    return this.#source.bindings.keyOf(item);
  }

  getValue(item: T, binding: string): unknown {
    return this.#source.bindings.reader(binding)(item);
  }

  canSetValue(item: T, binding: string): boolean {
    return !Object.hasOwn(this.calculatedFields, binding) && !!findWriteTarget(item, binding);
  }

  setValue(item: T, binding: string, value: unknown): void {
    const target = this.canSetValue(item, binding) && findWriteTarget(item, binding);
    if (!target) throw new TypeError(`"${binding}" cannot be written: it is calculated, read-only or frozen.`);
    const key = this.keyOf(item);
    writeTo(target, value);
    if (key === this.keyOf(item) && !Object.isFrozen(this.#source.collection)) this.update([item]);
    else this.refresh();
  }

  getField(binding: string): Field | undefined {
    return this.fields.find((field) => field.binding === binding) ?? fieldOf(this.#source.table, binding);
  }

  createRecordSet(): RecordSet<T> {
    return this.#recordSets.create(() => this.#result);
  }

  fetchItems(start: number, end: number, options: FetchOptions = {}): Promise<T[]> {
    return this.#ask(options, function* (_plan, { table, snapshot, arrangement: { rows } }) {
      const [offset, count] = options.allPages
        ? [0, snapshot.totalItemCount]
        : [snapshot.pageStart, snapshot.itemCount];
      const first = offset + Math.max(Math.ceil(start), 0);
      const items: T[] = [];
      yield* forEachIndex(offset + Math.min(end, count) - first, (i) =>
        items.push(table.itemAt(rows?.[first + i] ?? first + i)),
      );
      return items;
    });
  }

  distinct(binding: string, options: DistinctOptions = {}): Promise<DistinctValues> {
    return this.#ask(options, (plan) => distinct(plan, binding, options));
  }

  summarize(query: SummaryQuery<T> = {}): Promise<SummaryRow[]> {
    return this.#ask(query, (plan, { arrangement }) => summarize(plan, query, arrangement.sorted));
  }

  refresh(): void {
    this.#reread();
  }

  /** Inserts or replaces records by key, in `sourceCollection` too. With no key, it says that these objects changed. */
  update(items: Iterable<T>): void {
    this.#source.update(items);
    this.#runner.invalidate(false);
  }

  /** Holds back runs and events until `changes` returns. */
  batch<R>(changes: () => R): R {
    this.#runner.holds++;
    try {
      return changes();
    } finally {
      this.#runner.holds--;
      this.#runner.proceed();
    }
  }

  /** Replaces the records with what `loader` gives, or keeps them and sets `error`. The promise never rejects. */
  async load(loader: Loader<T>): Promise<void> {
    await this.#loading.start(
      loader,
      ({ items, fields }) => this.#setSource(items, checkedFields(fields)),
      () => this.#announce(),
    );
    if (!this.#loading.controller) await this.#settle();
  }

  /** Aborts the load that is under way, or forgets the error of the last one. */
  cancelLoad(): void {
    this.#loading.cancel();
    this.#announce();
  }

  protected override invalidate(): void {
    this.#runner.invalidate();
  }

  #setSource(collection: SourceCollection<T>, fields?: readonly Field[]): void {
    if (collection === this.sourceCollection) this.#source.read();
    else this.#source = new Source(collection, this.#source.bindings);
    this.#loadedFields = fields;
    this.batch(() => {
      this.#loading.cancel();
      this.invalidate();
    });
  }

  #reread(bindings?: Bindings<T>): void {
    this.#source.read(bindings);
    this.invalidate();
  }

  #page(): Page {
    const { pageSize, pageIndex, fields, sortDescriptions, groupDescriptions } = this;
    return { pageSize, pageIndex, fields, sortDescriptions, groupDescriptions };
  }

  #finish(): Result<T> {
    this.#runner.finish();
    return this.#result;
  }

  async #settle(signal?: AbortSignal): Promise<void> {
    for (let { changes } = this.#runner; this.#loading.controller || this.#runner.settled < changes;) {
      signal?.throwIfAborted();
      const wasLoading = this.#loading.controller;
      await this.#announcer.next(signal);
      if (wasLoading) ({ changes } = this.#runner);
    }
  }

  /** Answers from the snapshot that holds every change so far. */
  async #ask<R>({ without, signal }: QueryOptions, question: (plan: Plan<T>, result: Result<T>) => Task<R>) {
    await this.#settle(signal);
    if (this.#runner.error) throw this.#runner.error;
    const { table } = this.#result;
    const answer = runSliced(question(this.plan(table, without), this.#result), signal);
    return answer.finally(() => table.cache.trim(this.#cacheBudget));
  }

  *#work(): Task<() => void> {
    yield* this.#source.flush();
    const { table } = this.#source;
    const old = this.#result;
    const page = this.#page();
    const arrangement = yield* arrange(this.plan(table), old.arrangement);
    const result = isUnchanged(old, arrangement, page)
      ? old
      : yield* createResult(table, this.locale, arrangement, page);
    const switchRecordSets = yield* this.#recordSets.carry(old.table, table);
    const followed = () => (table === old.table ? null : this.#currentItem);
    const item = followed();
    if (item !== null && !table.items.includes(item)) yield* table.index.build();

    return () => {
      const current = followed();
      const row = current === null ? -1 : table.rowOf(current);
      runNow(switchRecordSets());
      if (current !== null) this.#currentItem = row < 0 ? null : table.itemAt(row);
      if (result !== old) this.#read = {};
      this.#result = result;
      // While records are on their way, the page that was asked for may yet come to exist.
      if (!this.#loading.controller) this.wantedPage = result.snapshot.pageIndex;
      table.cache.inUse = arrangement.used;
      table.cache.trim(this.#cacheBudget);
    };
  }

  #announce(): void {
    if (this.#runner.holds) return;
    this.#announcer.announce('change', this.snapshot);
    this.#announcer.announce('current-change', this.#currentItem === null ? null : this.keyOf(this.#currentItem));
    this.#announcer.announce('status-change', this.status, this.progress, this.error);
  }
}
