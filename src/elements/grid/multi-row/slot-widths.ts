import { parseWidth, shareWidth, type WidthRule } from '../columns/column-width.js';
import type { PlannedCell, RecordPlan } from './record-plan.js';

const MIN_SLOT_WIDTH = 16;
/** What one star asks of a parent that shrinks to fit. */
const NATURAL_STAR_WIDTH = 160;

interface Slot {
  width: number;
  stars: number;
  minWidth: number;
  maxWidth: number;
  /** A cell has given it pixels, which come before what other cells hold. */
  isFixed: boolean;
}

const createSlots = (length: number): Slot[] =>
  Array.from({ length }, () => ({ width: 0, stars: 0, minWidth: 0, maxWidth: Infinity, isFixed: false }));
const widthOf = (slots: readonly Slot[]): number => slots.reduce((sum, { width }) => sum + width, 0);
const spanOf = <T>({ start, end }: PlannedCell<T>): number => end - start;
const ruleOf = <T>({ column }: PlannedCell<T>): WidthRule => parseWidth(column.options.width) ?? {};

/** Shares pixels out evenly, or takes them back as far as the slots can spare them. */
function spread(slots: readonly Slot[], extra: number): void {
  slots
    .toSorted((a, b) => a.width - b.width)
    .forEach((slot, index) => {
      const share = Math.max(Math.round(extra / (slots.length - index)), Math.min(0, MIN_SLOT_WIDTH - slot.width));
      slot.width += share;
      extra -= share;
    });
}

function ask<T>(cell: PlannedCell<T>, slots: readonly Slot[]): void {
  const { column } = cell;
  const { pixels, stars = 0 } = ruleOf(cell);
  const wanted = stars ? column.minWidth : column.limit(pixels ?? column.memory.fitted?.width ?? column.width);
  const lack = wanted - widthOf(slots);
  const open = slots.filter(({ isFixed }) => !isFixed);
  const starred = open.filter((slot) => slot.stars);
  if (slots.length === 1) slots[0].maxWidth = Math.min(slots[0].maxWidth, column.maxWidth);
  if (pixels !== undefined && !starred.length) {
    if (open.length || lack > 0) spread(open.length ? open : slots, lack);
    for (const slot of slots) slot.isFixed = true;
    return;
  }
  if (lack > 0) spread(starred.length ? starred : open, lack);
  if (slots.length > 1 && starred.length) return;
  for (const slot of open) slot.stars = Math.max(slot.stars, stars / open.length);
}

/** It is the cell's end that was dragged, so its last slot gives or takes first. */
function impose<T>({ column }: PlannedCell<T>, slots: readonly Slot[]): void {
  const wanted = column.limit(column.fixedWidth ?? 0);
  for (const slot of slots.toReversed()) {
    slot.stars = 0;
    slot.width = Math.max(MIN_SLOT_WIDTH, slot.width + wanted - widthOf(slots));
  }
}

/** The width of each cell once all have at least the one that they need. */
export function fitTogether<T>(
  slotCount: number,
  needs: ReadonlyMap<PlannedCell<T>, number>,
): (cell: PlannedCell<T>) => number {
  const all = createSlots(slotCount);
  for (const [cell, need] of [...needs].sort(([a], [b]) => spanOf(a) - spanOf(b))) {
    const slots = all.slice(cell.start, cell.end);
    spread(slots, Math.max(0, need - widthOf(slots)));
  }
  return ({ start, end }) => widthOf(all.slice(start, end));
}

/** Turns the widths that cells ask for into those of the slots that they share. */
export class SlotWidths<T> {
  naturalWidth = 0;
  /** When each width that the user gave was first seen. Of two cells in one slot, the one resized last decides. */
  readonly #ages = new WeakMap<object, number>();
  #clock = 0;

  /** The columns must have been fitted to their content. */
  solve({ cells, slotCount }: RecordPlan<T>, room: number): number[] {
    const slots = createSlots(slotCount);
    // Narrow cells come first, as a wide one only adds what they leave it short of.
    const rank = (cell: PlannedCell<T>): number => 2 * spanOf(cell) + Number(ruleOf(cell).pixels === undefined);
    for (const cell of cells.toSorted((a, b) => rank(a) - rank(b))) ask(cell, slots.slice(cell.start, cell.end));
    for (const cell of this.#resized(cells)) impose(cell, slots.slice(cell.start, cell.end));

    const starred = slots.filter(({ stars }) => stars);
    const fixedWidth = widthOf(slots) - widthOf(starred);
    this.naturalWidth = starred.reduce(
      (sum, { width, stars }) => sum + Math.max(width, NATURAL_STAR_WIDTH * stars),
      fixedWidth,
    );
    for (const slot of starred) slot.minWidth = Math.min(slot.width, slot.maxWidth);
    shareWidth(starred, room - fixedWidth);
    return slots.map(({ width }) => width);
  }

  #resized(cells: readonly PlannedCell<T>[]): PlannedCell<T>[] {
    const ages = new Map<PlannedCell<T>, number>();
    for (const cell of cells.toSorted((a, b) => a.end - b.end || spanOf(a) - spanOf(b))) {
      const { resized } = cell.column.memory;
      if (!resized) continue;
      const age = this.#ages.get(resized) ?? this.#clock++;
      this.#ages.set(resized, age);
      ages.set(cell, age);
    }
    return [...ages].sort(([, a], [, b]) => a - b).map(([cell]) => cell);
  }
}
