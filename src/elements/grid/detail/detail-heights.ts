import type { GridCore } from '../grid-core.js';
import { detailOf, type DetailRows } from './detail-rows.js';

/** The guess for a detail before any has been seen. */
const FIRST_GUESS = 160;

interface Layout<T> {
  readonly rows: DetailRows<T>;
  readonly snapshot: unknown;
  /** From a row of `rows` to one among the rows that scroll. */
  readonly shift: number;
}

const hasSameDetails = <T>({ shown: a }: DetailRows<T>, { shown: b }: DetailRows<T>): boolean =>
  a.length === b.length && a.every(({ master, detail }, at) => master === b[at].master && detail === b[at].detail);

/** Gives details that are out of sight their room in the scroll area, and holds the rows in sight still as they come and go. */
export class DetailHeights<T> {
  readonly #core: GridCore<T>;
  #laidOut?: Layout<T>;
  #guess = FIRST_GUESS;

  constructor(core: GridCore<T>) {
    this.#core = core;
  }

  /** Remembers the heights of those that are drawn. */
  note(): void {
    const { body, scroller, frozenRows } = this.#core.surface;
    for (const { row } of body.views) {
      const detail = detailOf(row);
      if (detail && !detail.isClosing)
        this.#guess = detail.height = scroller.position.heights.heightOf(row.index - frozenRows);
    }
  }

  expect(rows: DetailRows<T>, count: number, usual: number): void {
    const { model, surface } = this.#core;
    const { position } = surface.scroller;
    const { heights } = position;
    const before = this.#laidOut;
    const now = { rows, snapshot: model.snapshot, shift: model.pinnedRows - surface.frozenRows };
    this.#laidOut = now;
    if (!rows.shown.length && !before?.rows.shown.length) return;
    const isSame = before?.shift === now.shift && (before.rows === rows || hasSameDetails(before.rows, rows));
    if (isSame && heights.count === count && heights.usual === usual) return;

    // Where other rows have changed too, it is for whoever changed them to say where the grid stands.
    const isAlone = before?.snapshot === now.snapshot && before.rows.inner.count === rows.inner.count;
    const anchor = isAlone && position.top > 0 ? this.#anchor(before, now) : undefined;
    position.reset(count, usual);
    rows.shown.forEach(({ detail }, at) => {
      const row = rows.rowOfShown(at) + now.shift;
      if (row >= 0 && row < count) heights.set(row, detail.height ?? this.#guess);
    });
    if (!anchor) return;
    // The top row may be taller than the usual one, and is measured again only when it is drawn.
    if (anchor.offset && anchor.row >= 0 && anchor.row < count) heights.set(anchor.row, anchor.height);
    position.moveTo(heights.topOf(anchor.row) + anchor.offset);
  }

  /** Where the row at the top of the viewport has gone. */
  #anchor(before: Layout<T>, now: Layout<T>): { row: number; offset: number; height: number } | undefined {
    const { top, heights } = this.#core.surface.scroller.position;
    const scrolling = heights.rowAt(top);
    const index = scrolling - before.shift;
    if (index < 0 || index >= before.rows.count) return undefined;
    const row = before.rows.at(index);
    const next = now.rows.fromInner(before.rows.toInner(index));
    const same = detailOf(row) ? now.rows.indexOf(row) : next;
    const offset = same < 0 ? 0 : top - heights.topOf(scrolling);
    return { row: (same < 0 ? next : same) + now.shift, offset, height: heights.heightOf(scrolling) };
  }
}
