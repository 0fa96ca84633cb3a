import type { Snapshot } from '../../../engine/data/view.js';
import type { MessageValues } from '../../../ui/messages.js';
import type { rowTexts } from '../../../ui/texts/rows.js';
import type { GridCore } from '../grid-core.js';
import type { GridModel } from '../grid-model.js';
import type { GridRow } from '../rows/row-model.js';

export type Text = (key: keyof typeof rowTexts, values?: MessageValues) => string;

/** Every place that a drag passes is judged for each row that it carries. */
export const MAX_ROWS = 10_000;

/** A record's first text, which is how the user knows its row. */
export function nameOf<T>({ columns }: GridModel<T>, item: T): string {
  const texts = columns.visible.filter(({ shownType }) => shownType === 'string');
  for (const column of [...texts, ...columns.visible]) {
    try {
      const text = column.getText(item);
      if (text) return text.slice(0, 200);
    } catch {
      // The cell reports this itself.
    }
  }
  return '';
}

/** The records that move together, in the order shown. */
export class Cargo<T> {
  readonly keys: ReadonlySet<unknown>;
  readonly #model: GridModel<T>;
  #snapshot: Snapshot<T>;
  #indexes: readonly number[];
  #items: readonly T[] = [];

  constructor(model: GridModel<T>, indexes: readonly number[]) {
    this.#model = model;
    this.#snapshot = model.snapshot;
    this.#indexes = indexes;
    this.#readItems();
    this.keys = new Set(this.#items.map((item) => model.view.keyOf(item)));
  }

  /** Where they stand now. Fresh data may have moved some, replaced them, or taken them away. */
  get indexes(): readonly number[] {
    this.#follow();
    return this.#indexes;
  }

  get items(): readonly T[] {
    this.#follow();
    return this.#items;
  }

  name(text: Text): string {
    const { items } = this;
    return (items.length === 1 && nameOf(this.#model, items[0])) || text('rowDragCount', { count: items.length });
  }

  #follow(): void {
    const { snapshot } = this.#model;
    if (snapshot === this.#snapshot) return;
    this.#snapshot = snapshot;
    this.#indexes = this.#items
      .map((item) => snapshot.indexOf(item))
      .filter((index) => index >= 0)
      .sort((a, b) => a - b);
    this.#readItems();
  }

  #readItems(): void {
    this.#items = this.#indexes.map((index) => this.#snapshot.itemAt(index)).filter((item) => item !== undefined);
  }
}

/** Of ascending indexes, those that do not go along inside another's branch. */
export function outermost<T>({ tree }: Snapshot<T>, indexes: readonly number[]): number[] {
  const kept: number[] = [];
  for (const index of indexes)
    if (!tree || !kept.length || index >= tree.endAt(kept[kept.length - 1])) kept.push(index);
  return kept;
}

/** A row with, if it is selected, the other selected rows that are shown and may move. Or else why they cannot. */
export function pickUp<T>(
  { model, selection }: GridCore<T>,
  row: GridRow<T>,
  mayMove: (item: T) => boolean,
  text: Text,
): Cargo<T> | string {
  const { snapshot, rows } = model;
  const { item, itemIndex } = row;
  if (item === undefined || itemIndex === undefined || !mayMove(item)) return text('rowMoveFixed');
  const runs = selection.cells.itemRuns();
  if (!runs.some(([start, end]) => itemIndex >= start && itemIndex < end)) return new Cargo(model, [itemIndex]);
  const indexes: number[] = [];
  /** Descendants go along inside their parent. */
  let carriedUpTo = 0;
  for (const [start, end] of runs) {
    for (let index = start; index < end; index++) {
      const each = index < carriedUpTo || rows.rowOfItem(index) < 0 ? undefined : snapshot.itemAt(index);
      if (each === undefined || !mayMove(each)) continue;
      if (indexes.push(index) > MAX_ROWS) return text('rowMoveTooMany', { limit: MAX_ROWS });
      carriedUpTo = snapshot.tree?.endAt(index) ?? 0;
    }
  }
  return new Cargo(model, indexes);
}
