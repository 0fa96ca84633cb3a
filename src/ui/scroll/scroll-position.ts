import { RowHeights } from './row-heights.js';
import { clamp } from './search.js';

/** Below every browser's height limit, and below the 2^24 device pixels past which painting loses whole pixels. */
const maxExtent = (): number => Math.floor(16_000_000 / Math.max(2, devicePixelRatio));

/** This far from either end the scrollbar maps one to one, so that small moves arrive at both ends together. */
const EDGE = 20_000;

/** Maps a position in one range to another: one to one near the ends, in proportion between. */
function mapRange(position: number, from: number, to: number): number {
  if (position <= EDGE || from === to) return position;
  if (position >= from - EDGE) return to - (from - position);
  return Math.round(EDGE + ((position - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE));
}

/**
 * The true position in a list of any length, and how it relates to a scroll area of capped height. It is kept as a
 * row and an offset into it, so that what is on screen stays put when heights above it change.
 */
export class ScrollPosition {
  readonly heights = new RowHeights();
  /** The height through which rows are seen. */
  size = 0;
  /** The scroll area's own position, as last seen. */
  scrollTop = 0;
  #row = 0;
  #offset = 0;
  #atEnd = false;

  /** The distance from the first row to the top of what is seen. */
  get top(): number {
    return this.#atEnd ? this.#range : Math.min(this.#range, this.heights.topOf(this.#row) + this.#offset);
  }

  /** The height to give the scroll area. */
  get extent(): number {
    return Math.min(this.heights.total, maxExtent());
  }

  /** The `scrollTop` that puts the thumb where the true position is. */
  get thumb(): number {
    return mapRange(this.top, this.#range, this.#scrollRange);
  }

  /** Whether the scroll area could run out before the rows do, so that the thumb cannot wait for a rest. */
  get isNearAnEnd(): boolean {
    return Math.min(this.scrollTop, this.#scrollRange - this.scrollTop) < this.#jump;
  }

  moveTo(top: number): void {
    const target = clamp(top, 0, this.#range);
    this.#row = this.heights.rowAt(target);
    this.#offset = target - this.heights.topOf(this.#row);
    this.#atEnd = false;
  }

  /** Takes the scroll area's new position. `continuous` says that a wheel or a finger made the move, however long. */
  follow(scrollTop: number, continuous = false): void {
    const move = scrollTop - this.scrollTop;
    if (!move) return;
    const range = this.#scrollRange;
    const isSmall = continuous || Math.abs(move) < this.#jump;
    this.scrollTop = scrollTop;
    this.moveTo(isSmall && scrollTop > 0 ? this.top + move : mapRange(scrollTop, range, this.#range));
    // Rows at the end may yet turn out taller than thought.
    this.#atEnd = range > 0 && scrollTop > range - 1;
  }

  /** Moves as little as shows the whole row, or the start of one that is too tall. */
  reveal(row: number): void {
    const start = this.heights.topOf(row);
    this.moveTo(Math.min(start, Math.max(this.top, start + this.heights.heightOf(row) - this.size)));
  }

  /** Follows the top row when others come or go above it. `reset` must come next. */
  skipRows(count: number): void {
    this.moveTo(this.top);
    this.#row = Math.max(0, this.#row + count);
  }

  /** Starts over with other rows, staying on the same row number where there still is one. */
  reset(count: number, usualHeight: number): void {
    if (this.#atEnd && count !== this.heights.count) this.moveTo(this.top);
    this.heights.reset(count, usualHeight);
    if (this.#row >= count) this.moveTo(Infinity);
  }

  get #range(): number {
    return Math.max(0, this.heights.total - this.size);
  }

  get #scrollRange(): number {
    return Math.max(0, this.extent - this.size);
  }

  /** A move this long is more than a page, and about what dragging the thumb by half a pixel gives. */
  get #jump(): number {
    return Math.max(1.5 * this.size, Math.min(EDGE / 2, this.#scrollRange / (2 * this.size || 1)));
  }
}
