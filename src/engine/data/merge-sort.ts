import type { Task } from '../tasks/task.js';
import type { CompareRows } from './column.js';

/** How many rows are sorted between two pauses. It must be a power of two. */
const BLOCK = 256;

/** How many of the first `limit` steps pass, where those that pass all come first. It is quick when few do. */
export function gallop(limit: number, passes: (step: number) => boolean): number {
  let low = 0;
  let high = 0;
  while (high < limit && passes(high)) high = 2 * (low = high + 1) - 1;
  high = Math.min(high, limit);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * A stable merge sort, in place. Rows that are in order cost one comparison each, so it both checks and mends a rough
 * order; at worst it takes n log n. Any two rows that end up side by side have been compared with each other.
 * `fetch` is told of rows shortly before they are compared.
 */
export function* mergeSort(rows: Int32Array, compare: CompareRows, fetch?: (rows: Int32Array) => unknown): Task<void> {
  const { length } = rows;
  const waiting = new Int32Array(length);
  const isAfter = (a: number, b: number) => compare(a, b) > 0;

  /** Merges two stretches that are known to overlap, and moves only the part that does. */
  function* merge(from: number, right: number, to: number): Task<void> {
    const count = 1 + gallop(right - from - 1, (step) => isAfter(rows[right - 2 - step], rows[right]));
    let place = right - count;
    for (let i = 0; i < count; i++) waiting[i] = rows[place + i];
    for (let left = 0, turns = 1; left < count; turns++) {
      // Each search ends at a row that belongs after the other side's next one, so that one is taken unasked.
      let taken = 1 + gallop(to - right - 1, (step) => isAfter(waiting[left], rows[right + 1 + step]));
      while (taken--) rows[place++] = rows[right++];
      const rest = count - left - 1;
      taken = 1 + (right < to ? gallop(rest, (step) => !isAfter(waiting[left + 1 + step], rows[right])) : rest);
      while (taken--) rows[place++] = waiting[left++];
      if (turns % BLOCK === 0) yield;
    }
  }

  function insertionSort(from: number, to: number): void {
    for (let i = from + 1; i < to; i++) {
      const row = rows[i];
      if (compare(rows[i - 1], row) <= 0) continue;
      const place = i - 1 - gallop(i - 1 - from, (step) => isAfter(rows[i - 2 - step], row));
      for (let j = i; j > place; j--) rows[j] = rows[j - 1];
      rows[place] = row;
    }
  }

  // Merging as soon as both halves are ready, rather than level by level, finds their values still in the CPU's cache.
  for (let end = BLOCK; end - BLOCK < 2 * length; end += BLOCK) {
    fetch?.(rows.subarray(end - BLOCK, end));
    insertionSort(end - BLOCK, Math.min(end, length));
    for (let width = BLOCK; (end & width) === 0; width *= 2) {
      const middle = end - width;
      if (middle < length && isAfter(rows[middle - 1], rows[middle])) {
        yield* merge(middle - width, middle, Math.min(end, length));
      }
    }
    if (end < length) yield;
  }
}
