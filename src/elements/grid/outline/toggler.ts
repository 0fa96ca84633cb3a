import type { RowDescription } from '../rows/row-model.js';
import type { OutlineText } from './outline-texts.js';
import type { Outline } from './outline.js';

/** Opens and closes rows, and sees to what that does to an edit, the cursor and the scroll position. */
export class Toggler<T> {
  readonly #outline: Outline<T>;
  readonly #text: OutlineText;
  readonly #loads = new Map<unknown, Promise<void>>();

  constructor(outline: Outline<T>, text: OutlineText) {
    this.#outline = outline;
    this.#text = text;
  }

  /** Resolves once a record's children are there, or have failed to load. */
  async set(row: RowDescription<T>, isOpen: boolean): Promise<void> {
    const outline = this.#outline;
    if (outline.rows?.isOpen(row) === !isOpen) this.#change(() => outline.choose(row, isOpen));
    if (isOpen) await this.load(row);
  }

  openLevels(level: number): void {
    this.#change(() => this.#outline.expansion.openLevels(level));
  }

  /** What the user's click or key does. With `isWholeLevel`, all rows of its level follow. */
  async toggle(target: RowDescription<T>, isWholeLevel = false): Promise<void> {
    const outline = this.#outline;
    const { core } = outline;
    const { host, model } = core;
    const { snapshot } = model;
    const isOpening = !outline.rows?.isOpen(target);
    const finished = core.editing?.editedItem == null || core.editing.finish();
    if (finished !== true && !(await finished)) return;
    core.flush();
    const { item, group } = target;
    const subject = group ?? item;
    const row = subject === undefined ? undefined : outline.find(subject, snapshot);
    if (!row || !outline.rows) return;
    const level = outline.rows.levelOf(row);
    const detail = {
      item,
      group: row.group,
      value: item === undefined ? group?.key : outline.treeColumn?.getValue(item),
    };
    if (!host.toggling(detail, isOpening)) return;
    if (isWholeLevel) this.openLevels(level + (isOpening ? 1 : 0));
    const done = this.set(row, isOpening);
    core.flush();
    const index = model.rows.indexOf(row);
    if (index >= 0) core.surface.reveal(index, -1);
    host.toggled(detail, isOpening);
    await done;
  }

  /** Fetches a record's children if they are still to come, and tells the user if that fails. */
  load({ item, itemIndex = -1 }: RowDescription<T>): Promise<void> | undefined {
    const { view, snapshot } = this.#outline.core.model;
    if (item === undefined || ['none', 'loaded'].includes(snapshot.tree?.childrenAt(itemIndex) ?? 'none')) return;
    const load = this.#loads.get(item) ?? view.fetchChildren(item).then(() => this.#loaded(item));
    this.#loads.set(item, load);
    return load;
  }

  #loaded(item: T): void {
    const { core, treeColumn } = this.#outline;
    const { snapshot } = core.model.view;
    const itemIndex = snapshot.indexOf(item);
    const cause = itemIndex < 0 ? undefined : snapshot.tree?.errorAt(itemIndex);
    this.#loads.delete(item);
    if (!cause) return;
    const name = treeColumn?.getText(item) ?? '';
    core.host.notify(new Error(this.#text('rowsLoadFailed', { name, reason: cause.message }), { cause }));
  }

  #change(choose: () => void): void {
    const { core } = this.#outline;
    const { model, selection, surface } = core;
    const { scroller, frozenRows } = surface;
    const { position } = scroller;
    const { cursor } = selection;
    const { col } = cursor;
    scroller.catchUp();
    const topRow = position.heights.rowAt(position.top) + frozenRows;
    const top = position.top > 0 && !scroller.port.outer ? this.#lineage(topRow) : [];
    const focused = cursor.isPlaced ? this.#lineage(cursor.row) : [];
    choose();
    core.sync();
    const nearestShown = (lineage: RowDescription<T>[]): number => {
      for (const row of lineage) if (model.rows.indexOf(row) >= 0) return model.rows.indexOf(row);
      return -1;
    };
    const [newTop, row] = [nearestShown(top), nearestShown(focused)];
    if (newTop >= 0 && newTop !== topRow) position.skipRows(newTop - topRow);
    if (row >= 0 && !cursor.isPlaced && !selection.goTo({ row, col })) cursor.moveTo({ row, col });
    // The position has moved for rows that the surface has yet to hear of.
    if (newTop >= 0) core.refresh();
  }

  /** A row and all above it. A row of another kind, such as a detail, goes with the record before it. */
  #lineage(index: number): RowDescription<T>[] {
    const { rows, core } = this.#outline;
    const shown = core.model.rows;
    if (!rows || index < 0 || index >= shown.count) return [];
    const lineage = [shown.at(index)];
    if (!lineage[0].group && lineage[0].kind !== 'data' && index > 0) lineage.push(shown.at(index - 1));
    for (let row = rows.parentOf(lineage[lineage.length - 1]); row; row = rows.parentOf(row)) lineage.push(row);
    return lineage;
  }
}
