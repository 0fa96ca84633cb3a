import { inChunks, QUICK } from '../../tasks/chunks.js';
import type { Task } from '../../tasks/task.js';
import type { Range } from '../rulers/ruler.js';

/** The least and the greatest of the values above `floor`. With none, the least is the greater. */
export function extentOf(values: Float64Array, floor: number, start = 0, end = values.length): Range {
  let min = Infinity;
  let max = -Infinity;
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (value < min && value > floor) min = value;
    if (value > max && value > floor) max = value;
  }
  return [min, max];
}

export const union = (ranges: readonly Range[]): Range =>
  ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, -Infinity]);

/** The same as `extentOf`, in steps. */
export function* wholeExtent(values: Float64Array, floor: number): Task<Range> {
  const ranges: Range[] = [];
  yield* inChunks(0, values.length, (from, to) => ranges.push(extentOf(values, floor, from, to)), QUICK);
  return union(ranges);
}

/** The least distance between ascending values that differ. */
export function* leastGap(values: Float64Array): Task<number> {
  let least = Infinity;
  const look = (from: number, to: number) => {
    for (let i = from; i < to; i++) least = Math.min(least, values[i] - values[i - 1] || Infinity);
  };
  yield* inChunks(1, values.length, look, QUICK);
  return least;
}

const SAMPLE = 1000;

/** Whether the first values are all whole numbers, as counts and years are. */
export const looksWhole = (values: Float64Array): boolean => !values.subarray(0, SAMPLE).some((value) => value % 1);
