import { runNow } from '../tasks/task.js';
import { hasFields } from './bindings.js';
import { withoutCandidates } from './candidates.js';
import { check, checkBinding, checkFunction } from './check.js';
import type { Entity } from './edit/change.js';
import { Editor, keyTaken, unwritable, type Edit } from './edit/editor.js';
import { moveItems } from './edit/moves.js';
import { blankItem } from './edit/new-item.js';
import { Trial } from './edit/trial.js';
import type { AddOptions, EntryError, EntryOptions, GetError, MoveOptions, ValueEntry } from './editing.js';
import type { Source } from './source.js';
import type { Rows } from './table.js';
import { treeCode } from './tree-code.js';
import { TreeSettings } from './tree-settings.js';
import type { Field } from './view.js';
import { findWriteTarget, writeTo } from './write.js';

/** How the records of a view in memory are written, added and removed. */
export abstract class EditableView<T> extends TreeSettings<T> {
  /** @internal */
  protected readonly editor = new Editor<T>(
    () => this.source,
    () => this.shownRows(),
    () => this.shape,
  );
  /** The calls of `enterValues` that wait for a validator, or for each other. */
  readonly #waiting = new Map<Trial<T>, Promise<unknown>>();
  /** Whether something may have been drawn from a record while it held a candidate. */
  #wasRead = false;
  #getError: GetError<T> | null = null;
  #newItemCreator: (() => T) | null = null;
  #currentBeforeNew: T | null = null;

  abstract currentItem: T | null;
  abstract readonly fields: readonly Field[];
  abstract readonly updateComplete: Promise<void>;
  abstract itemAt(index: number): T | undefined;
  protected abstract override invalidate(cancelsRun?: boolean): void;
  /** @internal */
  protected abstract source: Source<T>;
  /** @internal The rows of all pages, as of the snapshot. */
  protected abstract shownRows(): Rows;
  /** @internal Finishes the work, and gives the place that a record has then. */
  protected abstract placeOf(record: Entity<T>): Edit<T>['hold'];
  /** @internal Holds back runs and events, and starts a run afterwards if the source has changed. */
  protected abstract quietly<R>(changes: () => R): R;

  get getError(): GetError<T> | null {
    return this.#getError;
  }

  set getError(getError: GetError<T> | null) {
    checkFunction('getError', getError);
    this.quietly(() => (this.#getError = getError || null));
  }

  get newItemCreator(): (() => T) | null {
    return this.#newItemCreator;
  }

  set newItemCreator(creator: (() => T) | null) {
    checkFunction('newItemCreator', creator);
    this.#newItemCreator = creator || null;
  }

  getValue(item: T, binding: string): unknown {
    if (this.#waiting.size) this.#wasRead = true;
    return this.source.bindings.reader(binding)(item);
  }

  canSetValue(item: T, binding: string): boolean {
    return this.editor.canWrite(item, binding);
  }

  get canAddAndRemove(): boolean {
    return this.source.canResize;
  }

  batch<R>(changes: () => R): R {
    return this.quietly(() => this.editor.history.batch(changes));
  }

  setValue(item: T, binding: string, value: unknown): void {
    checkBinding('setValue()', binding);
    this.#checkTreeCode();
    this.act((editor) => {
      const target = editor.canWrite(item, binding) && findWriteTarget(item, binding);
      if (!target) throw unwritable(binding);
      const record = editor.records.find(item);
      if (!record) return writeTo(target, value);
      const made = editor.write(record, binding, value);
      // The caller may have written the value itself, and the view has yet to see it.
      return made ? editor.commit([made]) : editor.touch([record]);
    });
  }

  enterValues(
    entries: Iterable<ValueEntry<T>>,
    options: EntryOptions<T> = {},
  ): EntryError<T>[] | Promise<EntryError<T>[]> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(signal.reason);
    this.#checkTreeCode();
    return this.act((editor) => {
      const list = [...entries];
      const isPlain = !this.#getError && !options.validator && !options.added?.length && !this.#waiting.size;
      if (isPlain && editor.enterPlainly(list)) return [];
      const trial = new Trial(editor, list, options, this.#getError);
      const earlier = [...this.#waiting].flatMap(([{ groups }, done]) =>
        [...groups.keys()].some((record) => trial.groups.has(record)) ? [done] : [],
      );
      const wait = earlier.length ? Promise.allSettled(earlier) : trial.advance();
      if (!wait) return trial.errors;
      const done = this.#await(trial, wait, signal);
      if (!signal?.aborted) this.#waiting.set(trial, done);
      return done;
    });
  }

  get currentEditItem(): T | null {
    const { edit } = this.editor;
    return edit && !edit.hold?.end ? edit.record.item : null;
  }

  editItem(item: T): void {
    this.#checkTreeCode();
    this.act((editor) => {
      const record = editor.records.find(item);
      check(record, 'What editItem() is given', 'an object that is in the view', item);
      if (record === editor.edit?.record) return;
      editor.end();
      editor.begin(record, this.placeOf(record));
    });
  }

  commitEdit(): void {
    if (this.currentEditItem) this.act((editor) => editor.end());
  }

  cancelEdit(): void {
    if (this.currentEditItem) this.#cancel();
  }

  createItem(): T {
    return this.#createItem(0);
  }

  #createItem(level: number): T {
    const { store, bindings, nesting } = this.source;
    const row = nesting ? nesting.samples[level]?.[0] : 0;
    const sample = row !== undefined && row < store.length ? store.peek(row) : undefined;
    // Each level of nested records may have fields of its own.
    const fields =
      nesting && sample ? [] : this.fields.filter(({ binding }) => !Object.hasOwn(bindings.calculated, binding));
    const item = this.#newItemCreator ? this.#newItemCreator() : (blankItem(sample, fields, bindings.key) as T);
    check(hasFields(item), 'What newItemCreator returns', 'an object', item);
    this.editor.made.add(item);
    return item;
  }

  get currentAddItem(): T | null {
    const { edit } = this.editor;
    return edit?.hold?.end ? edit.record.item : null;
  }

  addNew(item?: T, options: AddOptions<T> = {}): T {
    this.#checkResizable(options.parent);
    return this.act((editor) => {
      const trees = this.shape && treeCode.now;
      const parent = options.parent ? trees?.findParent(editor, options.parent) : undefined;
      const level = parent && this.source.nesting?.levels[parent.row];
      const record = editor.admit(item ?? (level === undefined ? this.createItem() : this.#createItem(level + 1)));
      const { key } = record;
      if (!hasFields(key) && this.source.rowWithKey(key) >= 0) throw new TypeError(keyTaken(key));
      const named = parent && trees?.nameParent(editor, record, parent);
      if (!named) trees?.checkAncestry(editor, record);
      editor.end();
      const above = (parent && this.placeOf(parent)?.family?.positions) ?? [];
      const edits = named && record.removal ? [named] : [];
      const changes = editor.add([record], parent);
      const parentRow = trees?.parentRowOf(this.source, this.shape, record.row) ?? -1;
      const family = trees && {
        parentKey: parentRow < 0 ? undefined : this.source.index.keyAt(parentRow),
        positions: [options.atTop ? 0 : Infinity, ...above],
      };
      const end = options.atTop ? 'top' : 'bottom';
      editor.begin(record, { row: record.row, index: 0, end, values: new Map(), family });
      editor.commit([...changes, ...edits]);
      this.#currentBeforeNew = this.currentItem;
      return (this.currentItem = record.item);
    });
  }

  commitNew(): void {
    if (this.currentAddItem) this.act((editor) => editor.end());
  }

  cancelNew(): void {
    const item = this.currentAddItem;
    if (!item) return;
    this.quietly(() => {
      if (this.currentItem === item) this.currentItem = this.#currentBeforeNew;
      this.#cancel();
    });
  }

  remove(item: T): void {
    this.removeItems([item]);
  }

  removeAt(index: number): void {
    const item = this.itemAt(index);
    check(item !== undefined, 'The index for removeAt()', 'that of a record on the page', index);
    this.remove(item);
  }

  removeItems(items: Iterable<T>): void {
    this.#checkResizable();
    this.act((editor) => {
      const records = new Set<Entity<T>>();
      for (const item of items) {
        check(hasFields(item), 'A record to remove', 'an object', item);
        const record = editor.records.find(item);
        if (record) records.add(record);
      }
      // The children of a new record that is dropped were there before it.
      if (editor.edit && records.has(editor.edit.record)) this.cancelNew();
      const all = editor.withDescendants([...records]);
      if (editor.edit && all.includes(editor.edit.record)) this.cancelNew();
      editor.commit(editor.setPresence(all, false));
    });
  }

  moveItems(items: Iterable<T>, options: MoveOptions<T> = {}): void {
    this.#checkResizable(options.parent);
    this.act((editor) => {
      const changes = moveItems(editor, items, options);
      if (changes.length) editor.end();
      editor.commit(changes);
    });
  }

  async fetchChildren(item: T): Promise<void> {
    if (this.lacksTreeCode) await this.updateComplete;
    const { shape } = this;
    const load = shape?.loadChildren;
    // The record may be replaced, removed or given children while they are on their way.
    const awaiting = () =>
      this.act(({ records }) => {
        const record = records.find(item);
        return shape && record && treeCode.now.awaitsChildren(this.source, shape, record.row) ? record : undefined;
      });
    const accept = (children: readonly T[]) =>
      this.renew(() => {
        const parent = awaiting();
        if (!parent || !shape) return;
        treeCode.now.checkChildren(this.source, shape, parent.item, children);
        this.source.receive(parent.row, children);
        shape.loads.settle(parent.item, this.source);
      });
    const record = load && awaiting();
    if (record) {
      await shape.loads.start(
        record.key,
        (signal) => load(record.item, { signal }),
        accept,
        () => this.invalidate(false),
      );
    }
    await this.updateComplete;
  }

  /** @internal Takes in fresh data, which the edit that is under way outlasts. */
  protected renew(takeIn: () => void): void {
    const { editor } = this;
    this.quietly(() =>
      withoutCandidates(() => {
        const old = editor.edit?.record.item;
        editor.collectWrites();
        takeIn();
        editor.followEdit();
        editor.tracker.stir();
        if (editor.edit && this.currentItem === old) this.currentItem = editor.edit.record.item;
      }),
    );
  }

  /** @internal Runs one gesture, on records that are up to date and hold no candidates. */
  protected act<R>(gesture: (editor: Editor<T>) => R, collects = true): R {
    const { editor } = this;
    return this.quietly(() =>
      withoutCandidates(() => {
        runNow(this.source.flush());
        if (this.source.catchUp([])) editor.followEdit();
        runNow(editor.records.sync());
        if (collects) editor.collectWrites();
        const result = gesture(editor);
        const current = this.currentItem === null ? undefined : editor.records.known(this.currentItem);
        if (current?.removal) this.currentItem = null;
        return result;
      }),
    );
  }

  #cancel(): void {
    this.act((editor) => editor.cancel(), false);
  }

  /** An edit that took a tree for a list would miss nested records, and leave children behind. */
  #checkTreeCode(): void {
    if (this.lacksTreeCode)
      throw new Error('The tree cannot be edited while it is loading. Await updateComplete first.');
  }

  #checkResizable(parent?: T | null): void {
    this.#checkTreeCode();
    check(this.shape || !parent, 'A parent', 'left out in a view that is no tree', parent);
    if (this.canAddAndRemove) return;
    throw new TypeError('Records can be added, removed and moved only in an array of objects that is not frozen.');
  }

  async #await(trial: Trial<T>, first: Promise<unknown>, signal?: AbortSignal): Promise<EntryError<T>[]> {
    let wake: (value?: unknown) => void;
    const aborted = new Promise((resolve) => (wake = resolve));
    const end = () => {
      signal?.removeEventListener('abort', end);
      trial.abandon();
      wake();
      if (this.#waiting.delete(trial) && this.#wasRead) {
        this.#wasRead = this.#waiting.size > 0;
        this.act((editor) => editor.touch([...trial.groups.keys()].filter(({ row }) => row >= 0)));
      }
    };
    signal?.addEventListener('abort', end);
    try {
      for (let wait: typeof first | undefined = first; wait; wait = this.act(() => trial.advance())) {
        if (!signal?.aborted) await Promise.race([wait, aborted]);
        signal?.throwIfAborted();
      }
      return trial.errors;
    } finally {
      end();
    }
  }
}
