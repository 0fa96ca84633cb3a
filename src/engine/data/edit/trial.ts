import { hasFields, rawOf } from '../bindings.js';
import { onTrial, type Candidates } from '../candidates.js';
import { checkBinding, CircleError } from '../check.js';
import type { EntryError, EntryOptions, ErrorAnswer, GetError, ValueEntry } from '../editing.js';
import { asError } from '../runner.js';
import { changeBack, valueAt, type Change, type Entity } from './change.js';
import { keyTaken, type Editor } from './editor.js';
import { isAlike, isObject } from './values.js';

/** The entries of one record. */
interface Group<T> {
  readonly record: Entity<T>;
  readonly isNew: boolean;
  readonly cancels: number;
  /** The record's key without the entries. */
  key: unknown;
  /** Those that have not been refused. */
  entries: ValueEntry<T>[];
  changes: Change<T>[];
  /** The object that validators were given. Where fresh data has replaced it, it gets the entries as well. */
  judged?: T & object;
}

const GONE = 'The record is not in the view, or its edit was cancelled.';

const messageOf = (thrown: unknown) => asError(thrown).message || 'The value could not be validated.';

/** The first message that any of the validators has. */
function ask<T>(validators: GetError<T>[], item: T, binding: string, from = 0): ErrorAnswer | Promise<ErrorAnswer> {
  if (from === validators.length) return null;
  try {
    const answer = validators[from](item, binding, false);
    if (!isObject(answer)) return answer || ask(validators, item, binding, from + 1);
    return Promise.resolve(answer).then((late) => late || ask(validators, item, binding, from + 1), messageOf);
  } catch (thrown) {
    return messageOf(thrown);
  }
}

function revert<T>(changes: Change<T>[]): void {
  for (const { record, path, before, after } of changes.reverse()) {
    // What other code has written meanwhile stays.
    if (isAlike(valueAt(record.face, path), after)) changeBack(record, path, before);
  }
}

/** One call of `enterValues`: its entries stand in their records while they are judged, and the view does not see them. */
export class Trial<T> implements Candidates {
  isIn = false;
  readonly groups = new Map<Entity<T>, Group<T>>();
  readonly #editor: Editor<T>;
  readonly #entries: ValueEntry<T>[];
  readonly #errors = new Map<ValueEntry<T>, EntryError<T>>();
  readonly #rounds: Generator<Promise<unknown>, undefined>;

  constructor(editor: Editor<T>, entries: ValueEntry<T>[], options: EntryOptions<T>, first: GetError<T> | null) {
    this.#editor = editor;
    this.#entries = entries;
    const validators = [first, options.validator].filter((validator) => !!validator);
    this.#rounds = this.#judge(validators, options.allowInvalid);
    const keys = new Set();
    const { canResize } = editor.source();
    const added = new Map(options.added?.map((item) => [rawOf(item), canResize && editor.admit(item, keys)]));
    for (const record of added.values()) if (record) this.#groupOf(record, true);
    let last: ValueEntry<T> | undefined;
    let group: Group<T> | undefined;
    for (const entry of this.#entries) {
      checkBinding('an entry', entry?.binding);
      if (!last || entry.item !== last.item) {
        const record = added.get(rawOf(entry.item)) ?? editor.records.find(entry.item);
        group = record ? this.#groupOf(record, false) : undefined;
      }
      last = entry;
      if (group) group.entries.push(entry);
      else if (hasFields(entry.item) && !added.has(rawOf(entry.item))) this.#refuse(entry, GONE, 'gone');
      else this.#refuse(entry, 'The source does not take this record.', 'unwritable');
    }
  }

  /** The refusals, in the order of the entries. */
  get errors(): EntryError<T>[] {
    return this.#errors.size ? this.#entries.flatMap((entry) => this.#errors.get(entry) ?? []) : [];
  }

  /** Judges until a validator must be waited for, and gives what to wait for. With nothing left, it commits. */
  advance(): Promise<unknown> | undefined {
    onTrial.add(this);
    try {
      this.put();
      const wait = this.#rounds.next().value;
      if (!wait) this.#commit();
      return wait;
    } catch (error) {
      this.abandon();
      throw error;
    }
  }

  abandon(): void {
    if (onTrial.delete(this)) this.takeBack();
  }

  put(): void {
    if (!this.isIn) for (const group of this.groups.values()) this.#put(group);
    this.isIn = true;
  }

  takeBack(): void {
    for (const group of [...this.groups.values()].reverse()) this.#takeBack(group);
    this.isIn = false;
  }

  #groupOf(record: Entity<T>, isNew: boolean): Group<T> {
    let group = this.groups.get(record);
    const { key, cancels } = record;
    if (!group) this.groups.set(record, (group = { record, isNew, cancels, key, entries: [], changes: [] }));
    return group;
  }

  #refuse(entry: ValueEntry<T>, message: string, reason?: EntryError<T>['reason']): false {
    this.#errors.set(entry, { ...entry, message, ...(reason && { reason }) });
    return false;
  }

  /** Writes the entries, and drops those that fail or change nothing. With `takenKey`, also those that touch the key. */
  #put(group: Group<T>, takenKey?: string): void {
    const editor = this.#editor;
    const { record, isNew, changes, judged } = group;
    const isThere = record.cancels === group.cancels && (isNew || editor.records.isThere(record));
    const echo = judged && judged !== record.item && { ...record, item: judged, face: judged };
    group.key = record.key;
    group.entries = group.entries.filter((entry) => {
      if (!isThere) return this.#refuse(entry, GONE, 'gone');
      try {
        const made = editor.write(record, entry.binding, entry.value);
        if (!made) return isNew;
        if (takenKey && editor.source().bindings.keyOf(record.item) !== group.key) {
          revert([made]);
          return this.#refuse(entry, takenKey, 'duplicate-key');
        }
        changes.push(made);
        const echoed = echo && changeBack(echo, made.path, made.after);
        if (echoed) changes.push(echoed);
        return true;
      } catch (thrown) {
        return this.#refuse(entry, messageOf(thrown), thrown instanceof CircleError ? 'circular' : 'unwritable');
      }
    });
    editor.records.noteKey(record);
  }

  #takeBack({ record, changes }: Group<T>): void {
    revert(changes.splice(0));
    this.#editor.records.noteKey(record);
  }

  /** Refuses what gives a record the key of another; of two entries, the later. Gives the groups that lost entries. */
  #refuseTakenKeys(): Group<T>[] {
    const source = this.#editor.source();
    const claims = new Map<unknown, Group<T>>();
    const rekeyed = [...this.groups.values()].filter(({ record, key, isNew, entries }) =>
      isNew ? entries.length && !hasFields(record.key) : !Object.is(record.key, key),
    );
    const rows = new Set(rekeyed.map(({ record }) => record.row));
    const losers = rekeyed.filter((group) => {
      const { key } = group.record;
      if (claims.has(key) || source.rowWithKey(key, (row) => !rows.has(row)) >= 0) return true;
      claims.set(key, group);
      return false;
    });
    for (const group of losers) {
      const { key } = group.record;
      this.#takeBack(group);
      // A new record that came with the key has no entry to blame.
      if (group.record.key !== key) this.#put(group, keyTaken(key));
      else for (const entry of group.entries.splice(0)) this.#refuse(entry, keyTaken(key), 'duplicate-key');
    }
    return losers;
  }

  *#judge(validators: GetError<T>[], allowInvalid?: boolean): Generator<Promise<unknown>, undefined> {
    for (let open = validators.length ? [...this.groups.values()] : []; ;) {
      const losers = this.#refuseTakenKeys();
      if (losers.length) open = [...new Set([...open, ...losers])];
      if (!open.length) return;
      const faulty = new Set<Group<T>>();
      const waits: Promise<void>[] = [];
      const hear = (group: Group<T>, entry: ValueEntry<T>, answer: ErrorAnswer) => {
        if (!answer) return;
        this.#refuse(entry, String(answer));
        if (!allowInvalid) faulty.add(group);
      };
      for (const group of open) {
        const item = (group.judged = group.record.item);
        for (const entry of group.entries) {
          const answer = ask(validators, item, entry.binding);
          if (isObject(answer)) waits.push(answer.then((late) => hear(group, entry, late)));
          else hear(group, entry, answer);
        }
      }
      if (waits.length) yield Promise.all(waits);
      for (const group of (open = [...faulty])) {
        this.#takeBack(group);
        group.entries = group.entries.filter((entry) => !this.#errors.has(entry));
        this.#put(group);
      }
    }
  }

  #commit(): void {
    onTrial.delete(this);
    const groups = [...this.groups.values()];
    const changes = this.#editor.add(groups.filter((g) => g.isNew && g.entries.length).map(({ record }) => record));
    const echoes: Change<T>[] = [];
    for (const group of groups)
      for (const made of group.changes) (made.record === group.record ? changes : echoes).push(made);
    revert(echoes);
    this.#editor.commit(changes);
  }
}
