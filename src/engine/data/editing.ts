/** A message, or nothing where all is well. */
export type ErrorAnswer = string | null | undefined | false;

/**
 * Judges one field of a record, which holds the value in question and may be read whole. With `parsing`, the user's text
 * could not be turned into the field's type: the record still holds its old value, and the answer only words the refusal.
 */
export type GetError<T> = (item: T, property: string, parsing: boolean) => ErrorAnswer | PromiseLike<ErrorAnswer>;

/** A value that the user has given for a field. */
export interface ValueEntry<T> {
  readonly item: T;
  readonly binding: string;
  readonly value: unknown;
}

export interface EntryError<T> extends ValueEntry<T> {
  readonly message: string;
  /** Why the view itself refused it, for an element to word in the user's language. Absent where a validator did. */
  readonly reason?: 'unwritable' | 'duplicate-key' | 'gone' | 'circular';
}

export interface EntryOptions<T> {
  /** Asked after the view's own `getError`. */
  readonly validator?: GetError<T>;
  /** Writes invalid values too. They are still reported. */
  readonly allowInvalid?: boolean;
  /** Records from `createItem` that the entries fill in. Those that end up holding an entry are added, in the same step. */
  readonly added?: readonly T[];
  /** Aborting while a validator is still at work leaves every record as it was, and rejects. */
  readonly signal?: AbortSignal;
}

export interface AddOptions<T> {
  /** Shows the record first, and not last, until it is committed. */
  readonly atTop?: boolean;
  /** In a tree, the record that gets it as a child. */
  readonly parent?: T | null;
}

/** Where records move to. With none of these, that is the end of the list, or of the roots. */
export interface MoveOptions<T> {
  /** The record that they come to stand before, as its siblings. */
  readonly before?: T | null;
  /** In place of `before`, the record that they come to stand right after. */
  readonly after?: T | null;
  /** In a tree, the record whose children they become: its last ones, unless `before` or `after` is given. */
  readonly parent?: T | null;
}

/** The net changes at one moment. The records are the user's own objects. */
export interface ChangeSet<T> {
  readonly added: readonly T[];
  readonly edited: readonly T[];
  readonly removed: readonly T[];
}

/**
 * How a view's records are changed. Typing, pasting, filling, undoing and code all come this way.
 *
 * Event: `edit-change` when the record being edited or added, the tracked changes, `canUndo`, `canRedo` or `getError` change.
 */
export interface ViewEditing<T> {
  getError: GetError<T> | null;
  /** Makes the record for `addNew` and for rows that a paste adds. */
  newItemCreator: (() => T) | null;

  /** Whether `setValue` would work: not for a calculated field, a getter alone, or a frozen record. */
  canSetValue(item: T, binding: string): boolean;
  /** Whether records can be added and removed. */
  readonly canAddAndRemove: boolean;
  /** Writes a field or a deep path, with no validation. */
  setValue(item: T, binding: string, value: unknown): void;
  /**
   * Validates values, and writes those that pass as one step of undo. Gives those that did not, at once unless a
   * validator answers with a promise.
   */
  enterValues(entries: Iterable<ValueEntry<T>>, options?: EntryOptions<T>): EntryError<T>[] | Promise<EntryError<T>[]>;

  /** Makes one step of undo of all that `changes` does, and holds back runs and events until it returns. */
  batch<R>(changes: () => R): R;

  /** Begins an edit that `cancelEdit` can take back, and commits any other. The record keeps its place meanwhile. */
  editItem(item: T): void;
  commitEdit(): void;
  cancelEdit(): void;
  readonly currentEditItem: T | null;

  /** A new record that is not in the view yet. */
  createItem(): T;
  /** Adds a record, a new one by default, and makes it current. It stands last on the page, or first, until it is committed. */
  addNew(item?: T, options?: AddOptions<T>): T;
  commitNew(): void;
  cancelNew(): void;
  readonly currentAddItem: T | null;

  remove(item: T): void;
  /** Removes the record at a place on the current page. */
  removeAt(index: number): void;
  /** Removes many records in one pass, as one step of undo. In a tree, their descendants go with them. */
  removeItems(items: Iterable<T>): void;
  /** Moves records within the source, in the order given, as one step of undo. In a tree, their descendants go with them. */
  moveItems(items: Iterable<T>, options?: MoveOptions<T>): void;

  /**
   * Takes back the last step, and gives the fields and records that it touched, for an element to show. While a record
   * is being edited or added, that is its last entry; a step from before the edit ends the edit first.
   */
  undo(): HistoryStep<T> | null;
  redo(): HistoryStep<T> | null;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  clearHistory(): void;

  trackChanges: boolean;
  readonly itemsAdded: readonly T[];
  readonly itemsEdited: readonly T[];
  readonly itemsRemoved: readonly T[];
  /** A field's value when changes were last cleared. An added record has none. */
  getOriginalValue(item: T, binding: string): unknown;
  /** The changes so far, to save and then hand to `clearChanges`. */
  getChanges(): ChangeSet<T>;
  /** Forgets all changes, or only those in a set from `getChanges`, which keeps what was changed since. */
  clearChanges(saved?: ChangeSet<T>): void;
  /** Returns every record to its original values, drops the added ones and brings back the removed ones, as one step of undo. */
  rejectChanges(): void;
}

/** What an undo or a redo touched. */
export interface HistoryStep<T> {
  readonly items: readonly T[];
  readonly bindings: readonly string[];
}
