import type { Track } from '../data/stack.js';
import type { Range } from '../rulers/ruler.js';
import type { Scale } from '../rulers/scale.js';

/** The first index from `low` whose value is at least `value`, or `high`. */
export function firstFrom(values: Float64Array, value: number, low = 0, high = values.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The places within a range of x, and `extra` more at each end. */
export function placesIn(x: Float64Array, [min, max]: Range, extra = 0): [start: number, end: number] {
  const end = firstFrom(x, max + Math.max(Math.abs(max) * Number.EPSILON, Number.MIN_VALUE));
  return [Math.max(0, firstFrom(x, min) - extra), Math.min(x.length, end + extra)];
}

/** Adds the first, lowest, highest and last of some places, in their order. */
function addExtremes(kept: number[], y: Float64Array, start: number, end: number, floor: number): void {
  let min = Infinity;
  let max = floor;
  let lowest = start;
  let highest = start;
  for (let i = start; i < end; i++) {
    const value = y[i];
    if (value < min && value > floor) {
      min = value;
      lowest = i;
    }
    if (value > max) {
      max = value;
      highest = i;
    }
  }
  const early = Math.min(lowest, highest);
  const late = Math.max(lowest, highest);
  kept.push(start);
  if (early > start) kept.push(early);
  if (late > early) kept.push(late);
  if (end - 1 > late) kept.push(end - 1);
}

/**
 * The places of a track that are worth drawing: those in sight, with two more at each end for a line to run to. Where
 * they crowd, four for each column of device pixels give the same picture as all, spikes included.
 */
export function decimate({ x, y }: Track, scale: Scale, floor: number, ratio: number) {
  const [start, end] = placesIn(x, scale.range);
  const columns = Math.ceil(Math.abs(scale.to - scale.from) * ratio);
  const isThinned = end - start > 4 * columns;
  const places: number[] = [];
  for (let i = Math.max(0, start - 2); i < start; i++) places.push(i);
  let next = start;
  for (let column = 1; isThinned && column <= columns; column++) {
    const edge = scale.valueAt(scale.from + ((scale.to - scale.from) * column) / columns);
    const until = column < columns ? firstFrom(x, edge, next, end) : end;
    if (until > next) addExtremes(places, y, next, until, floor);
    next = until;
  }
  for (; next < Math.min(x.length, end + 2); next++) places.push(next);
  return { places, isThinned };
}
