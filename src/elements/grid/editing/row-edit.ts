import { isAlike } from '../../../engine/data/edit/values.js';
import type { View } from '../../../engine/data/view.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { canEdit } from '../entry/cell-rules.js';
import type { GridCore } from '../grid-core.js';
import type { GridRow } from '../rows/row-model.js';
import { NO_ERRORS, type Errors, type RecordErrors } from './record-errors.js';
import { settled, type Steps } from './steps.js';

/** Why a row cannot be left. */
export interface Objection<T> {
  readonly column?: ResolvedColumn<T>;
  readonly message?: string;
}

/** The edit of one record, from its first cell until it is committed or cancelled. */
export class RowEdit<T> {
  readonly view: View<T>;
  readonly isNew: boolean;

  /** The user has tried to leave it, so a new record's errors are no longer premature. */
  isJudged = false;
  readonly #core: GridCore<T>;
  readonly #errors: RecordErrors<T>;
  readonly #before: Errors | Promise<Errors>;
  #item: T;
  #wasWritten: boolean;
  #initial: readonly (readonly [binding: string, value: unknown])[] = [];

  /** The view is already editing or adding the record. */
  constructor(core: GridCore<T>, errors: RecordErrors<T>, item: T, isChanged: boolean) {
    this.#core = core;
    this.#errors = errors;
    this.#item = item;
    this.view = core.model.view;
    this.isNew = this.view.currentAddItem === item;
    this.#wasWritten = isChanged;
    this.#before = errors.ask(item, true);
  }

  /** The record as it is now, which fresh data may have replaced. */
  get item(): T {
    const { view } = this;
    const held = view.currentEditItem ?? view.currentAddItem;
    if (held === this.#item) return this.#item;
    const { snapshot } = view;
    const isHeld = held !== null && (Object.is(view.keyOf(held), view.keyOf(this.#item)) || this.#isReplacedBy(held));
    return (this.#item = isHeld ? held : (snapshot.itemAt(snapshot.indexOf(this.#item)) ?? this.#item));
  }

  /** Whether it has been written to: by an editor, or by a paste or the like. */
  get isChanged(): boolean {
    return this.#wasWritten || this.#initial.some(([binding, value]) => !isAlike(this.#read(binding), value));
  }

  /** False once other code has ended the view's edit. */
  get isHeld(): boolean {
    return this.item === (this.view.currentEditItem ?? this.view.currentAddItem);
  }

  /** Where it stands, or -1. */
  get index(): number {
    const { model } = this.#core;
    const { item } = this;
    return model.view === this.view ? model.rows.indexOf({ kind: 'data', key: this.view.keyOf(item), item }) : -1;
  }

  get row(): GridRow<T> {
    const { index, item } = this;
    return index < 0 ? { kind: 'data', key: this.view.keyOf(item), item, index } : this.#core.model.rowAt(index);
  }

  /** What listeners have written by now, such as a new record's defaults, is no entry of the user's. */
  noteStart(): void {
    const bindings = this.#core.model.columns.visible.flatMap(({ binding }) => binding ?? []);
    this.#initial = bindings.map((binding) => [binding, this.#read(binding)]);
  }

  noteEntry(): void {
    this.#wasWritten = true;
  }

  /** Finds the first error that the edit has brought about. One that the record came with does not hold the user. */
  *judge(): Steps<Objection<T> | undefined> {
    const { model, host } = this.#core;
    if (!this.isChanged || host.element.allowInvalid || !this.#errors.hasValidators) return undefined;
    const now = yield* settled(this.#errors.ask(this.item, true));
    const before = now.size ? yield* settled(this.#before) : NO_ERRORS;
    this.isJudged = true;
    for (const column of model.columns.visible) {
      const { binding = '' } = column;
      const message = now.get(binding);
      const isOwed = message && this.isNew && canEdit(model, this.row, column, this.item);
      if (message && (isOwed || message !== before.get(binding))) return { column, message };
    }
    return undefined;
  }

  /** Raises the events, and tells whether the edit ended. `ended` is called before the last of them. */
  end(cancelled: boolean, ended: () => void): boolean {
    const { view, item, row } = this;
    const events = this.#core.host.editEvents;
    const { isHeld } = this;
    // Where the view's edit is over, there is nothing left to object to.
    if (isHeld && !events.rowEditEnding({ row, item, cancelled })) return false;
    if (isHeld && this.isNew) view[cancelled ? 'cancelNew' : 'commitNew']();
    else if (isHeld) view[cancelled ? 'cancelEdit' : 'commitEdit']();
    ended();
    events.rowEditEnded({ row: this.index < 0 ? row : this.row, item, cancelled });
    if (this.isNew && !cancelled) events.rowAdded({ items: [item] });
    return true;
  }

  #read(binding: string): unknown {
    try {
      return this.view.getValue(this.item, binding);
    } catch {
      return undefined; // Its cell shows the failure.
    }
  }

  /** A record with no key is replaced by its copy when fresh data arrives. */
  #isReplacedBy(held: T): boolean {
    return this.isNew && held === this.view.currentAddItem && this.view.snapshot.indexOf(this.#item) < 0;
  }
}
