import type { Task } from '../../tasks/task.js';
import { isBlank } from '../../values/data-type.js';
import { hasFields, markKeyless } from '../bindings.js';
import { check, checkBinding } from '../check.js';
import type { ValueEntry } from '../editing.js';
import type { Hold } from '../hold.js';
import type { Source, UpdateWatcher } from '../source.js';
import { checkFit } from '../store.js';
import type { Rows } from '../table.js';
import { treeCode } from '../tree-code.js';
import type { TreeShape } from '../trees/shape.js';
import { findWriteTarget, stepsOf } from '../write.js';
import { change, changeBack, valueAt, type Change, type Entity } from './change.js';
import { History, type Step } from './history.js';
import { relocate } from './moves.js';
import { copyRecord } from './record-copy.js';
import { Records } from './records.js';
import { Tracker } from './tracker.js';
import { ABSENT, isAlike, isObject, isSame } from './values.js';

/** The edit, or the addition, that is under way. */
export interface Edit<T> {
  readonly record: Entity<T>;
  /** The record's key at the start. */
  readonly key: unknown;
  /** All that was done to the record since, undoing too, and all steps that were made. */
  readonly changes: Change<T>[];
  readonly steps: Set<Step<T>>;
  /** What could be redone at the start, and can be again after cancelling. */
  readonly undone: Step<T>[];
  /** Absent for a record that a filter hides. */
  hold: Hold | undefined;
  /** Whether a run may have held the record, or read what was written straight to it. */
  wasRun?: boolean;
  findWrites: () => Change<T>[];
}

export const unwritable = (binding: string): TypeError =>
  new TypeError(`"${binding}" cannot be written: it is calculated, read-only or frozen.`);

export const keyTaken = (key: unknown): string => `Another record already has the key ${String(key)}.`;

const presence = <T>(record: Entity<T>, after: boolean, turn?: object): Change<T> => ({
  record,
  path: [],
  before: !after,
  after,
  removal: record.removal,
  turn,
});

/** Makes changes, and tells the source, the history, the tracker and the open edit of each. */
export class Editor<T> {
  readonly history = new History<T>();
  readonly tracker = new Tracker<T>((record) => this.records.isThere(record));
  readonly records: Records<T>;
  /** The records that `createItem` made. */
  readonly made = new WeakSet<object>();
  isTracking = false;
  edit: Edit<T> | undefined;

  constructor(
    readonly source: () => Source<T>,
    shown: () => Rows,
    readonly shape: () => TreeShape<T> | undefined,
  ) {
    const { history, tracker } = this;
    this.records = new Records({
      source() {
        while (source().readOn());
        return source();
      },
      shown,
      changes: () => [...history.done, ...history.undone, ...tracker.journal],
      refreshed: (record) => {
        tracker.stir();
        if (record === this.edit?.record) this.#carryEdit(this.edit);
      },
    });
  }

  /** None in a view that was never edited, whose updates then cost nothing more. */
  get watcher(): UpdateWatcher<T> | undefined {
    const { records, edit } = this;
    if (!records.hasAny) return undefined;
    return {
      formerRow: (key) => (edit && key === edit.key && !edit.hold?.end ? edit.record.row : -1),
      takes(item) {
        const record = records.known(item);
        if (!record) return true;
        records.isThere(record);
        // A server's key for a record that was removed while it was being saved does not bring it back.
        return !(records.noteKey(record) && record.removal);
      },
      written: (row, old) => records.written(row, old),
    };
  }

  canWrite(item: T, binding: string): boolean {
    const { bindings, store } = this.source();
    const target = !Object.hasOwn(bindings.calculated, binding) && findWriteTarget(item, binding);
    if (!target || !store.columns || target.owner !== item) return !!target;
    const column = store.columns.get(target.name);
    return !!column && (!Array.isArray(column) || !Object.isFrozen(column));
  }

  /** Writes a value and tells nobody. It throws where that cannot be done. */
  write(record: Entity<T>, binding: string, value: unknown): Change<T> | undefined {
    if (!this.shape()) return this.#write(record, binding, value);
    return treeCode.now.writeInTree(this, record, () => this.#write(record, binding, value));
  }

  #write(record: Entity<T>, binding: string, value: unknown): Change<T> | undefined {
    const { bindings, store } = this.source();
    const { item } = record;
    try {
      // A field that holds a plain value, as most pasted ones do, needs no checks: a write that it refuses throws.
      const fields = record.face as Record<string, unknown>;
      const path = store.columns ? undefined : bindings.fieldPath(binding);
      const before = path && fields[binding];
      const isPlain =
        before instanceof Date || (before !== undefined && !isObject(before) && typeof before !== 'function');
      if (path && isPlain) {
        if (isSame(before, value)) return undefined;
        fields[binding] = value;
        const after = fields[binding];
        return isSame(before, after) ? undefined : { record, path, before, after };
      }
    } catch (error) {
      throw this.canWrite(item, binding) ? error : unwritable(binding);
    }
    if (!this.canWrite(item, binding)) throw unwritable(binding);
    checkFit(store.columns, binding, value);
    const path = (binding in item && bindings.fieldPath(binding)) || stepsOf(item, binding);
    return value === undefined && valueAt(item, path) === ABSENT ? undefined : change(record, path, value);
  }

  /** Commits entries that need no judging. Gives false, with nothing changed, at one that fails or changes a key. */
  enterPlainly(entries: readonly ValueEntry<T>[]): boolean {
    const { keyOf } = this.source().bindings;
    const changes: Change<T>[] = [];
    let done = 0;
    try {
      while (done < entries.length) {
        const { item } = entries[done];
        const record = this.records.find(item);
        if (!record) break;
        let next = done;
        for (; next < entries.length && entries[next].item === item; next++) {
          checkBinding('an entry', entries[next].binding);
          const made = this.write(record, entries[next].binding, entries[next].value);
          if (made) changes.push(made);
        }
        if (keyOf(record.item) !== record.key) break;
        done = next;
      }
    } catch {
      // A trial finds the fault again, and words it.
    }
    if (done < entries.length) this.revert(changes);
    else this.commit(changes);
    return done === entries.length;
  }

  /** Notes changes that were made, and makes a step of them. Unless they are `complete`, children follow a new key. */
  commit(changes: readonly Change<T>[], isComplete = false): void {
    if (!changes.length) return;
    if (!isComplete && this.shape()) changes = changes.concat(treeCode.now.followKeys(this, changes));
    const { edit } = this;
    // A new record and its first entry are one step.
    const isFirstEntry = edit?.hold?.end && edit.changes.length === 1 && changes[0].record === edit.record;
    const step = this.history.add(changes, isFirstEntry ? [...edit.steps][0] : undefined);
    edit?.steps.add(step);
    this.note(changes);
  }

  /** Notes changes that were made, with no step. */
  note(changes: readonly Change<T>[]): void {
    if (!changes.length) return;
    const { edit } = this;
    const records: Entity<T>[] = [];
    let last;
    for (const made of changes) {
      if (edit && (made.record === edit.record || made.cause === edit.record)) edit.changes.push(made);
      if (made.record !== last && made.path.length) records.push((last = made.record));
    }
    if (this.isTracking) this.tracker.add(changes);
    if (edit) edit.findWrites = this.#copy(edit.record);
    this.touch(records);
    if (edit?.record.removal) this.edit = undefined;
  }

  /** Has the view read these records again. */
  touch(records: readonly Entity<T>[]): void {
    const there = records.filter((record) => this.records.isThere(record));
    for (const record of there) this.records.noteKey(record);
    if (there.length) this.source().touch(there.map(({ row }) => row));
  }

  /** Takes changes back, and gives what that changed, which can be taken back in turn. Lost records are passed over. */
  revert(changes: readonly Change<T>[]): Change<T>[] {
    const made: Change<T>[] = [];
    const list = changes.toReversed();
    let checked;
    for (let i = 0; i < list.length; i++) {
      const { record, path, before, after, move, turn } = list[i];
      const first = i;
      if (move) {
        while (list[i + 1]?.turn === turn) i++;
        const places = list.slice(first, i + 1).map((each) => [each.record, (each.move ?? move).from] as const);
        for (const moved of relocate(this, places)) made.push(moved);
        checked = undefined;
      } else if (!path.length) {
        while (list[i + 1]?.path.length === 0 && list[i + 1].after === after && list[i + 1].turn === turn) i++;
        const records = list.slice(first, i + 1).map(({ record, removal }) => {
          if (removal) record.removal &&= removal;
          return record;
        });
        for (const moved of this.setPresence(records, !after)) made.push(moved);
        checked = undefined;
      } else if (record === checked || this.records.isThere(record) || record.removal) {
        const written = changeBack((checked = record), path, before);
        if (written) made.push(written);
      }
    }
    return made;
  }

  /** These records, and in a tree all that stand below them. */
  withDescendants(records: readonly Entity<T>[]): readonly Entity<T>[] {
    return this.shape() ? treeCode.now.withDescendants(this, records) : records;
  }

  /** Removes records, or brings removed ones back. */
  setPresence(records: readonly Entity<T>[], isThere: boolean): Change<T>[] {
    if (!this.source().canResize) return [];
    // What is nested in a record cannot stay without it.
    if (!isThere && this.source().nesting) records = this.withDescendants(this.records.locate(records));
    const moved = isThere ? this.records.restore(records) : this.records.remove(records);
    const turn = this.source().nesting && {};
    return moved.map((record) => presence(record, isThere, turn));
  }

  /** Readies an object to be added. A key that only holds the place for one is marked as none. */
  admit(item: T, keys = new Set<unknown>()): Entity<T> {
    check(hasFields(item), 'A new record', 'an object', item);
    const source = this.source();
    const known = this.records.known(item);
    if (known ? this.records.isThere(known) : !this.made.has(item) && source.holds(item)) {
      throw new TypeError('The record is in the view already.');
    }
    const key = source.bindings.keyOf(item);
    if (!hasFields(key)) {
      const isTaken = keys.has(key) || (!!key && source.rowWithKey(key) >= 0);
      if (isBlank(key) || (this.made.has(item) && (!key || isTaken))) markKeyless(item, key);
      keys.add(key);
    }
    return known?.removal ? known : this.records.create(item);
  }

  /** Adds records from `admit`. One that was removed from a flat source returns to its place. */
  add(records: readonly Entity<T>[], parent?: Entity<T>): Change<T>[] {
    const source = this.source();
    for (const { item } of records) this.shape()?.loads.settle(item, source);
    if (source.nesting && records.length) {
      this.records.append(records, parent && this.records.isThere(parent) ? parent.row : undefined);
      this.touch(records);
      const turn = {};
      return this.withDescendants(records).map((record) => ({ ...presence(record, true, turn), cause: records[0] }));
    }
    const fresh = records.filter(({ removal }) => !removal);
    this.records.restore(records.filter(({ removal }) => removal));
    if (fresh.length) this.records.append(fresh);
    return records.map((record) => presence(record, true));
  }

  begin(record: Entity<T>, hold: Edit<T>['hold']): void {
    const { undone } = this.history;
    this.edit = {
      record,
      key: record.key,
      changes: [],
      steps: new Set(),
      undone,
      hold,
      findWrites: this.#copy(record),
    };
  }

  /** Makes a step of what code has written straight to the record being edited. */
  collectWrites(): void {
    const changes = this.edit?.findWrites() ?? [];
    const { columns } = this.source().store;
    if (columns) for (const { record, path } of changes) checkFit(columns, path[0], valueAt(record.item, [path[0]]));
    this.commit(changes);
  }

  end(): void {
    const { edit } = this;
    this.edit = undefined;
    if (edit && (edit.wasRun || edit.hold?.end)) this.touch([edit.record]);
  }

  cancel(): void {
    const { edit, history } = this;
    if (!edit) return;
    const { record, changes, steps } = edit;
    const written = edit.findWrites();
    this.revert(written);
    // An aggregate may have read those values.
    edit.wasRun ||= written.length > 0;
    record.cancels++;
    this.end();
    this.note(this.revert(changes));
    history.forget(steps, new Set(changes));
    if (steps.size && [...steps].every(({ length }) => !length)) history.undone = edit.undone;
  }

  /** Brings the source and the changed records up to date, and gives the edit that the run must heed. */
  *prepareRun(): Task<Edit<T> | undefined> {
    const source = this.source();
    yield* source.flush();
    source.tidy();
    yield* source.flush();
    this.followEdit();
    yield* this.records.sync();
    source.searches = 0;
    if (this.edit) this.edit.wasRun = true;
    return this.edit;
  }

  /** Finds the record being edited in a source that was read anew. */
  followEdit(): void {
    const { edit } = this;
    if (edit && this.records.isThere(edit.record, edit.key)) this.records.noteKey(edit.record);
  }

  #copy(record: Entity<T>): () => Change<T>[] {
    const isNested = this.source().nesting && this.records.isThere(record);
    return copyRecord(record, isNested && this.source().nesting?.listAt(record.row));
  }

  /** Writes the edits so far to the fresh object, whose own values become those to go back to. */
  #carryEdit(edit: Edit<T>): void {
    const { record } = edit;
    const source = this.source();
    if (record.row < 0) {
      if (!edit.hold?.end || !source.canResize) return void (this.edit = undefined);
      // The fresh data may have been made by copying the old, with the new record at its end.
      const parentKey = edit.hold.family?.parentKey;
      const parent = parentKey === undefined ? -1 : source.rowWithKey(parentKey);
      const last = source.lastRowUnder(parent);
      const isCopy = last >= 0 && isAlike(source.store.itemAt(last), record.item);
      if (isCopy) this.records.seat(record, last);
      else this.records.append([record], parent);
    }
    const late = source.store.columns ? [] : edit.findWrites();
    const ends = new Map<string, [first: Change<T>, last: unknown]>();
    for (const made of [...edit.changes, ...late]) {
      const id = made.path.join();
      if (made.path.length && made.record === record) ends.set(id, [ends.get(id)?.[0] ?? made, made.after]);
    }
    for (const [first, last] of ends.values()) {
      const fresh = valueAt(record.item, first.path);
      if (isAlike(first.before, last) || isAlike(fresh, last)) continue;
      first.before = fresh;
      changeBack(record, first.path, last);
    }
    this.tracker.drop(0);
    edit.findWrites = this.#copy(record);
    this.commit(late);
    this.touch([record]);
  }
}
