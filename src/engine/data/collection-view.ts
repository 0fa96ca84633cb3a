import { listOfPaths } from '../items/level-paths.js';
import { runNow, runSliced, type Task } from '../tasks/task.js';
import { measureId } from './aggregate.js';
import { Announcer } from './announcer.js';
import { Bindings, type CalculatedFields, type Key } from './bindings.js';
import { taskWithoutCandidates, withoutCandidates } from './candidates.js';
import { check } from './check.js';
import { Current } from './current.js';
import { checkedFields, FieldList } from './fields.js';
import { draftOf, holdIn } from './hold.js';
import { Loading, type Loader } from './loading.js';
import type { CollectionViewOptions } from './options.js';
import type { Plan } from './plan.js';
import type {
  Aggregate,
  ColumnsQuery,
  DistinctOptions,
  DistinctValues,
  FetchOptions,
  QueryOptions,
  RecordColumns,
  SummaryQuery,
  SummaryRow,
} from './query.js';
import { columnsCode, distinctCode } from './question-code.js';
import { RecordSets } from './record-set.js';
import { ResultView } from './result-view.js';
import { Runner } from './runner.js';
import { arrange, createResult, isUnchanged, type Page, type Result } from './snapshot.js';
import { Source } from './source.js';
import type { SourceCollection } from './store.js';
import { itemsBetween, summarize } from './summary.js';
import type { Rows } from './table.js';
import { treeCode } from './tree-code.js';
import type { Field, RecordSet, Snapshot, View, ViewStatus } from './view.js';

/**
 * Sorts, filters, groups and pages records in memory. A change only marks the view out of date, and the work runs in
 * short slices; reading `items` or any other result finishes it at once.
 *
 * @fires change - There is a new `snapshot`.
 * @fires current-change - `currentItem` is another record.
 * @fires edit-change - The record being edited or added, the tracked changes, `canUndo`, `canRedo` or `getError` changed.
 * @fires status-change - `status`, `progress` or `error` changed.
 */
export class CollectionView<T = unknown> extends ResultView<T> implements View<T> {
  readonly #runner = new Runner(
    () => taskWithoutCandidates(this.#work()),
    () => this.#announce(),
  );
  readonly #announcer = new Announcer(this);
  readonly #loading = new Loading();
  readonly #recordSets = new RecordSets<T>();
  readonly #fields = new FieldList();
  readonly #current = new Current<T>();
  readonly #cacheBudget: number;
  /** @internal */
  protected source: Source<T>;
  /** The version of the source that the runner knows of. */
  #version = 0;
  #result: Result<T>;
  /** What `update()` was given while nested records could not be read yet. */
  #early: T[][] = [];

  constructor(source?: SourceCollection<T> | null, options: CollectionViewOptions<T> = {}) {
    super();
    const { cacheBudget = 18_000_000 } = options;
    check(cacheBudget >= 0, 'cacheBudget', 'a number of bytes', cacheBudget);
    this.#cacheBudget = cacheBudget;
    this.source = new Source(
      source ?? [],
      new Bindings(options.key, options.calculatedFields ?? {}),
      () => this.editor.watcher,
    );
    this.#fields.declared = checkedFields(options.fields);
    this.#runner.holds++;
    this.locale = options.locale;
    this.sortDescriptions = options.sortDescriptions ?? [];
    this.groupDescriptions = options.groupDescriptions ?? [];
    this.filter = options.filter ?? null;
    this.pageSize = options.pageSize ?? 0;
    this.trackChanges = options.trackChanges ?? false;
    this.getError = options.getError ?? null;
    this.newItemCreator = options.newItemCreator ?? null;
    const { childItemsPath, parentKey } = options;
    check(!childItemsPath || !parentKey, 'With childItemsPath, parentKey', 'left out', parentKey);
    this.childItemsPath = childItemsPath;
    this.parentKey = parentKey;
    this.filterMode = options.filterMode ?? 'branches';
    this.rollUp = options.rollUp ?? 'leaves';
    this.loadChildren = options.loadChildren ?? null;
    this.hasChildren = options.hasChildren ?? null;
    this.#runner.holds--;

    // Records in source order need no work. Any other first snapshot is empty, and never shows what a filter hides.
    const { table } = this.source;
    const isArranged = this.filter || this.sortDescriptions.length || this.groupDescriptions.length;
    const hasWork = this.shape || this.lacksTreeCode || (table.length && isArranged);
    const arrangement = { id: '', used: [], rankings: [], rows: hasWork ? new Int32Array() : undefined };
    this.#result = runNow(createResult(table, this.locale, arrangement, this.#page()));
    if (!hasWork) this.#runner.settled = this.#runner.changes;
    this.#runner.proceed();
  }

  /** An array of records, or an object of column arrays. After changing it from outside, call `refresh()`. */
  get sourceCollection(): SourceCollection<T> {
    if (this.source.isBehind) withoutCandidates(() => runNow(this.source.flush()));
    return this.source.collection;
  }

  set sourceCollection(collection: SourceCollection<T> | null | undefined) {
    this.#setSource(collection ?? []);
  }

  get key(): Key<T> | undefined {
    return this.source.bindings.key;
  }

  set key(key: Key<T> | undefined) {
    if (key !== this.key) this.#reread(new Bindings(key, this.calculatedFields));
  }

  /** Functions of a record by name, which can be used wherever a binding can. */
  get calculatedFields(): CalculatedFields<T> {
    return this.source.bindings.calculated;
  }

  set calculatedFields(fields: CalculatedFields<T>) {
    this.#reread(new Bindings(this.key, fields));
  }

  /** The fields of the records. Set it to declare their order and types, or to undefined to have them found. */
  get fields(): readonly Field[] {
    return this.#fields.of(this.source.table);
  }

  set fields(fields: readonly Field[] | undefined) {
    this.#fields.declared = checkedFields(fields);
    this.invalidate();
  }

  get snapshot(): Snapshot<T> {
    return this.#result.snapshot;
  }

  get updateComplete(): Promise<void> {
    return this.#settle();
  }

  get status(): ViewStatus {
    if (this.#isLoading) return 'loading';
    if (this.error) return 'error';
    return this.#runner.settled < this.#runner.changes ? 'updating' : 'ready';
  }

  get progress(): number | undefined {
    return this.#loading.progress;
  }

  get error(): Error | null {
    return this.#loading.error ?? this.#runner.error;
  }

  /** An aggregate of the records that the filters leave, on all pages. */
  aggregate(aggregate: Aggregate<T>, binding: string): unknown {
    const { table, snapshot } = this.finish();
    const value = snapshot.aggregate(aggregate, binding);
    table.cache.trim(this.#cacheBudget);
    return value;
  }

  get currentItem(): T | null {
    return this.#current.item;
  }

  set currentItem(item: T | null) {
    this.#current.item = item ?? null;
    this.#announce();
  }

  createRecordSet(): RecordSet<T> {
    return this.#recordSets.create(() => this.#result);
  }

  fetchItems(start: number, end: number, options: FetchOptions = {}): Promise<T[]> {
    return this.#ask(options, (_plan, result) => itemsBetween(result, start, end, options));
  }

  async fetchColumns(query: ColumnsQuery): Promise<RecordColumns<T>> {
    const { recordColumns } = columnsCode.code ?? (await columnsCode.load());
    return this.#ask(query, (plan, { arrangement }) => recordColumns(plan, query, arrangement.sorted));
  }

  async distinct(binding: string, options: DistinctOptions<T> = {}): Promise<DistinctValues> {
    const { distinct } = distinctCode.code ?? (await distinctCode.load());
    return this.#ask(options, (plan) => distinct(plan, binding, options));
  }

  summarize(query: SummaryQuery<T> = {}): Promise<SummaryRow[]> {
    return this.#ask(query, (plan, { arrangement }) => summarize(plan, query, arrangement.sorted));
  }

  refresh(): void {
    this.seekTreeCode();
    this.#reread();
  }

  /** Inserts or replaces records by key, in `sourceCollection` too. With no key, it says that these objects changed. */
  update(items: Iterable<T>): void {
    if (this.childItemsPath && this.lacksTreeCode) return void this.#early.push([...items]);
    this.renew(() => {
      this.source.update(items);
      this.invalidate(false);
    });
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

  protected override invalidate(cancelsRun?: boolean): void {
    this.#version = this.source.version;
    this.#runner.invalidate(cancelsRun);
  }

  /** @internal */
  protected override quietly<R>(changes: () => R): R {
    this.#runner.holds++;
    try {
      return changes();
    } finally {
      this.#catchUp();
      this.#runner.holds--;
      this.#runner.proceed();
    }
  }

  /** @internal */
  protected override shownRows(): Rows {
    return this.#result.arrangement.rows;
  }

  /** @internal */
  protected override nest(paths: readonly string[]): void {
    this.renew(() => this.#open(this.sourceCollection, paths));
    for (const items of this.#early.splice(0)) this.update(items);
  }

  get #isLoading(): boolean {
    return !!this.#loading.controller || (this.lacksTreeCode && !this.treeCodeError);
  }

  /** Edits let the current run finish, as `update()` does. */
  #catchUp(): void {
    if (this.#version !== this.source.version) this.invalidate(false);
  }

  #setSource(collection: SourceCollection<T>, fields?: readonly Field[]): void {
    this.renew(() => {
      this.#open(collection, listOfPaths(this.childItemsPath));
      this.#fields.loaded = fields;
      this.#loading.cancel();
    });
  }

  #open(collection: SourceCollection<T>, paths: readonly string[]): void {
    const { source } = this;
    const { nesting, watcher } = source;
    const isSame = collection === this.sourceCollection;
    check(
      !paths.length || Array.isArray(collection),
      'With childItemsPath, sourceCollection',
      'an array of records',
      collection,
    );
    // Which keys repeat is a fact of one set of nested records.
    const bindings = nesting || paths.length ? new Bindings(this.key, this.calculatedFields) : source.bindings;
    if (paths.length && this.shape) this.source = new treeCode.now.NestedSource(collection, bindings, watcher, paths);
    else if (isSame && !nesting) source.read();
    else this.source = new Source(collection, bindings, watcher);
    if (!isSame) {
      this.editor.records.leave(source);
      this.#early = [];
    }
    this.forgetLoads();
    this.invalidate();
  }

  #reread(bindings?: Bindings<T>): void {
    this.renew(() => {
      this.source.read(bindings);
      this.invalidate();
    });
  }

  #page(): Page {
    const { pageSize, pageIndex, fields, sortDescriptions, groupDescriptions } = this;
    return { pageSize, pageIndex, fields, sortDescriptions, groupDescriptions, loadStates: this.shape?.loads.states };
  }

  /** @internal */
  protected override finish(): Result<T> {
    this.#catchUp();
    this.#runner.finish();
    return this.#result;
  }

  async #settle(signal?: AbortSignal): Promise<void> {
    for (let { changes } = this.#runner; this.#isLoading || this.#runner.settled < changes;) {
      signal?.throwIfAborted();
      const wasLoading = this.#isLoading;
      await this.#announcer.next(signal);
      if (wasLoading) ({ changes } = this.#runner);
    }
  }

  /** Answers from the snapshot that holds every change so far. */
  async #ask<R>({ without, signal }: QueryOptions, question: (plan: Plan<T>, result: Result<T>) => Task<R>) {
    await this.#settle(signal);
    if (this.#runner.error) throw this.#runner.error;
    const { table, arrangement } = this.#result;
    const plan = { ...this.plan(table, without), draft: draftOf(arrangement.hold) };
    const answer = runSliced(taskWithoutCandidates(question(plan, this.#result)), signal);
    return answer.finally(() => table.cache.trim(this.#cacheBudget));
  }

  *#work(): Task<() => void> {
    if (this.treeCodeError) throw this.treeCodeError;
    // The last snapshot stays, so that a tree never shows as a list.
    if (this.lacksTreeCode) return () => undefined;
    const edit = yield* this.editor.prepareRun();
    this.#version = this.source.version;
    const { table } = this.source;
    const old = this.#result;
    const hold = edit?.hold && holdIn(table, edit.hold, edit.record.row, old);
    const page = this.#page();
    const plan = { ...this.plan(table), draft: draftOf(hold) };
    const arrangement = yield* arrange(plan, old.arrangement, page, hold);
    const result = isUnchanged(old, arrangement, page)
      ? old
      : yield* createResult(table, this.locale, arrangement, page, old);
    const [whole, ofGroups] = result.totals;
    yield* ofGroups.prepare(plan.totals);
    yield* whole.prepare(plan.totals, result.snapshot.pageCount === 1 ? ofGroups : undefined);
    const switchRecordSets = yield* this.#recordSets.carry(old.table, table);
    const { item } = this.#current;
    if (table !== old.table && item !== null && !table.items.includes(item)) yield* table.index.build();

    return () => {
      if (table !== old.table) this.#current.follow(table, table === this.source.table);
      runNow(switchRecordSets());
      if (edit) edit.hold = hold;
      this.#result = result;
      // While records are on their way, the page that was asked for may yet come to exist.
      if (!this.#loading.controller) this.wantedPage = result.snapshot.pageIndex;
      table.cache.inUse = [...arrangement.used, ...plan.totals.map(({ binding }) => measureId(binding))];
      table.cache.trim(this.#cacheBudget);
    };
  }

  #announce(): void {
    if (this.#runner.holds) return;
    this.#announcer.announce('change', this.snapshot);
    this.#announcer.announce('current-change', this.#current.identity(this.source.bindings));
    this.#announcer.announce('edit-change', ...this.editState());
    this.#announcer.announce('status-change', this.status, this.progress, this.error);
  }
}
