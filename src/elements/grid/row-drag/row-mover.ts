import type { EntryError } from '../../../engine/data/editing.js';
import type { GridCore } from '../grid-core.js';
import { chainAt } from '../outline/group-path.js';
import type { GridRow } from '../rows/row-model.js';
import { nameOf, pickUp, type Cargo, type Text } from './cargo.js';
import { DropMarks } from './drop-marks.js';
import { groupName } from './regroup.js';
import { planMove, type Place, type RowMove, type RowMoveDetail, type Verdict } from './row-move.js';

/** What moving rows needs of the element. */
export interface MoverHost<T> {
  readonly text: Text;
  allows(item: T): unknown;
  targeting(detail: RowMoveDetail<T>): boolean;
  moving(detail: RowMoveDetail<T>): boolean;
  moved(detail: RowMoveDetail<T>): void;
}

/** What to move where, or why nothing can be. */
export type Request<T> = { readonly cargo: Cargo<T>; readonly place: Place } | string | undefined;

/** The one road by which a drag, a key and code all move rows. */
export class RowMover<T> {
  readonly marks: DropMarks<T>;
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    readonly core: GridCore<T>,
    readonly host: MoverHost<T>,
  ) {
    this.marks = new DropMarks(core);
  }

  /** A rule that throws keeps its row in place. */
  readonly mayMove = (item: T): boolean => {
    try {
      return this.core.model.view.canAddAndRemove && !!this.host.allows(item);
    } catch (error) {
      this.core.host.fail(error);
      return false;
    }
  };

  pickUp(row: GridRow<T>): Cargo<T> | string {
    return pickUp(this.core, row, this.mayMove, this.host.text);
  }

  /** What a drop would do, once the page has had its say. */
  judge(cargo: Cargo<T>, place: Place): Verdict<T> {
    const { text } = this.host;
    const move = planMove(this.core.model, cargo, place, text);
    return typeof move !== 'object' || this.host.targeting(move.detail)
      ? move
      : move.detail.message || text('rowMoveRefused');
  }

  /** Moves wait for one another, and `ask` is called when the rows have settled. Tells whether any record moved. */
  move(ask: () => Request<T>): Promise<boolean> {
    const done = this.#last.then(() => this.#move(ask));
    this.#last = done.catch(() => undefined);
    return done;
  }

  /** The same for a gesture, whose failure is shown to the user. */
  moveForUser(ask: () => Request<T>): void {
    this.move(ask).catch((error: unknown) => this.core.host.notify(error));
  }

  refuse(reason: string | undefined): false {
    if (!reason) return false;
    this.core.host.announce(reason);
    this.marks.flash(reason);
    return false;
  }

  async #settle(): Promise<void> {
    await this.core.host.element.updateComplete;
    this.core.flush();
  }

  async #move(ask: () => Request<T>): Promise<boolean> {
    const { core, host } = this;
    if (core.editing && !(await core.editing.finish())) return false;
    await this.#settle();
    this.marks.clear();
    const request = ask();
    if (typeof request !== 'object') return this.refuse(request);
    const move = this.judge(request.cargo, request.place);
    if (typeof move !== 'object') return this.refuse(move);
    const { detail } = move;
    if (!host.moving(detail)) return this.refuse(detail.message);
    if (detail.parent !== null) await this.#fetchChildren(detail.parent);
    const errors = await this.#write(move);
    const items = accepted(detail.items, errors);
    await this.#settle();
    if (items.length) this.#show(items);
    this.refuse(errors[0]?.message);
    if (items.length) host.moved({ ...detail, items });
    return items.length > 0;
  }

  /** A parent's lazy children come first, or they would never be asked for. */
  async #fetchChildren(parent: T): Promise<void> {
    const { view } = this.core.model;
    await view.fetchChildren(parent);
    const error = view.snapshot.tree?.errorAt(view.snapshot.indexOf(parent));
    if (error) throw error;
  }

  /** Writes the values and the order as one step of undo, unless a validator takes time. Gives what was refused. */
  #write({ detail, entries, options }: RowMove<T>): EntryError<T>[] | Promise<EntryError<T>[]> {
    const { view } = this.core.model;
    const { itemValidator, allowInvalid } = this.core.host.element;
    const before = entries.map(({ item, binding }) => view.getValue(item, binding));
    const finish = (reported: EntryError<T>[]): EntryError<T>[] => {
      const errors = reported.filter(({ reason }) => reason || !allowInvalid);
      const refused = new Set(errors.map(({ item }) => item));
      // A record that got only some of its values would end up in a group that nobody chose.
      entries.forEach(({ item, binding }, at) => {
        if (refused.has(item) && !Object.is(view.getValue(item, binding), before[at]))
          view.setValue(item, binding, before[at]);
      });
      const items = accepted(detail.items, errors);
      if (options && items.length) view.moveItems(items, options);
      return errors;
    };
    return view.batch(() => {
      const errors = entries.length
        ? view.enterValues(entries, { validator: itemValidator ?? undefined, allowInvalid })
        : [];
      return Array.isArray(errors) ? finish(errors) : errors.then((late) => view.batch(() => finish(late)));
    });
  }

  /** Brings the first record into sight, and says where it now stands. */
  #show(items: readonly T[]): void {
    const { core } = this;
    const { model, selection } = core;
    const { text } = this.host;
    const [item] = items;
    const rows = items.length === 1 ? nameOf(model, item) : text('rowDragCount', { count: items.length });
    model.hooks.outline?.openWayTo(item);
    const { snapshot } = model;
    const index = snapshot.indexOf(item);
    if (index < 0) return core.host.announce(text('rowMovedAway', { rows }));
    const above = snapshot.tree && snapshot.itemAt(snapshot.tree.parentAt(index));
    const group = above === undefined ? chainAt(snapshot.groups, index).at(-1) : undefined;
    const parent = group ? groupName(model, group) : above === undefined ? '' : nameOf(model, above);
    const position = 1 + (snapshot.tree?.positionAt(index) ?? index - (group?.start ?? -snapshot.pageStart));
    const { currentItem } = model.view;
    const hasCursor = selection.cursor.isPlaced && items.some((each) => each === currentItem);
    const row = hasCursor ? selection.cursor.row : model.rows.rowOfItem(index);
    if (row >= 0) core.show({ row, col: -1 }, core.surface.focus.isInside);
    core.host.announce(text(parent ? 'rowMovedInto' : 'rowMoved', { rows, position, parent }));
  }
}

function accepted<T>(items: readonly T[], errors: readonly EntryError<T>[]): T[] {
  const refused = new Set(errors.map(({ item }) => item));
  return items.filter((item) => !refused.has(item));
}
