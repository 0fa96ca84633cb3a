import type { Track } from '../data/stack.js';
import type { Range } from '../rulers/ruler.js';
import type { Scale } from '../rulers/scale.js';
import { Extremes } from './extremes.js';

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

/** Where the places of each column of device pixels end. */
function columnEnds(x: Float64Array, scale: Scale, columns: number, start: number, end: number): Int32Array {
  const ends = new Int32Array(columns).fill(end);
  const step = (scale.to - scale.from) / columns;
  let count = 1;
  for (let column = 1; column < columns; column++) {
    const edge = scale.valueAt(scale.from + step * column);
    // Most columns hold as many as the last, which spares a search through all that is left.
    const guess = start + count;
    const isNear = count > 1 && guess + 2 < end && x[guess - 2] < edge && x[guess + 2] >= edge;
    ends[column - 1] = isNear ? firstFrom(x, edge, guess - 1, guess + 2) : firstFrom(x, edge, start, end);
    count = ends[column - 1] - start;
    start += count;
  }
  return ends;
}

/**
 * Adds the lowest and the highest place of each column, in their order. Its first and last place add ink only where the
 * line breaks, or runs on over columns that are empty.
 */
function addExtremes(kept: number[], y: Float64Array, floor: number, start: number, ends: Int32Array): void {
  const extremes = new Extremes(y, floor, start > 0 || ends[ends.length - 1] < y.length);
  let isJoined = false;
  for (let column = 0; column < ends.length; column++) {
    const end = ends[column];
    if (end === start) continue;
    const { lowest, highest } = extremes.find(start, end);
    const early = Math.min(lowest, highest);
    const late = Math.max(lowest, highest);
    if (!isJoined && start < early) kept.push(start);
    kept.push(early);
    if (late > early) kept.push(late);
    isJoined = column + 1 < ends.length && ends[column + 1] > end && y[end - 1] > floor && y[end] > floor;
    if (!isJoined && end - 1 > late) kept.push(end - 1);
    start = end;
  }
}

/**
 * The places of a track that are worth drawing: those in sight, with two more at each end for a line to run to. Where
 * they crowd, a few for each column of device pixels give the same picture as all, spikes included.
 */
export function decimate({ x, y }: Track, scale: Scale, floor: number, ratio: number) {
  const [start, end] = placesIn(x, scale.range);
  const columns = Math.ceil(Math.abs(scale.to - scale.from) * ratio);
  const isThinned = end - start > 4 * columns;
  const places: number[] = [];
  for (let i = Math.max(0, start - 2); i < start; i++) places.push(i);
  if (isThinned) addExtremes(places, y, floor, start, columnEnds(x, scale, columns, start, end));
  for (let i = isThinned ? end : start; i < Math.min(x.length, end + 2); i++) places.push(i);
  return { places, isThinned };
}
