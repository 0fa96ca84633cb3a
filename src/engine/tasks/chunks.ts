import type { Task } from './task.js';

const LARGEST_CHUNK = 8192;

/** The first chunk for a loop that calls no user code, and so is known to be quick. */
export const QUICK = LARGEST_CHUNK;

/**
 * Calls `work` on stretches of `[from, to)` that take about a millisecond each. The loop itself stays in a plain
 * function, which engines optimise better than a generator.
 */
export function* inChunks(from: number, to: number, work: (from: number, to: number) => void, size = 8): Task<void> {
  while (to - from > size) {
    const started = performance.now();
    work(from, (from += size));
    size = performance.now() - started < 1 ? Math.min(size * 2, LARGEST_CHUNK) : Math.ceil(size / 2);
    yield;
  }
  work(from, to);
}

/** Visits each index below `count`, for loops whose body costs more than a call does. */
export function forEachIndex(count: number, visit: (index: number) => void): Task<void> {
  return inChunks(0, count, (from, to) => {
    for (let index = from; index < to; index++) visit(index);
  });
}
