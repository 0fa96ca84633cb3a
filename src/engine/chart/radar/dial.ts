import { onCircle } from '../../scene/scene.js';
import type { SeriesSet } from '../data/read-series.js';
import type { RuledAxis } from '../cartesian/assign-axes.js';
import { leastGap, union, wholeExtent } from '../cartesian/extent.js';
import type { Layer } from '../cartesian/measure-series.js';
import type { Task } from '../../tasks/task.js';
import { multiples, type Range, type Tick } from '../rulers/ruler.js';
import type { Scale } from '../rulers/scale.js';

export const TURN = 2 * Math.PI;
const DEGREE = TURN / 360;
const DEGREE_STEPS = [1, 2, 5, 10, 15, 30, 45, 90];

export interface Sweep {
  /** In degrees, clockwise from twelve o'clock. */
  readonly startAngle: number;
  readonly totalAngle: number;
}

/** How values of x become angles. */
export interface Dial {
  readonly range: Range;
  /** In radians. The sweep is negative where the axis is reversed. */
  readonly start: number;
  readonly sweep: number;
  /** It goes all the way round, so that its end is its start. */
  readonly isClosed: boolean;
  readonly isCategory: boolean;
  /** Values outside the range go round again, rather than being left out. */
  readonly wraps: boolean;
  /** NaN for a value that has no place. */
  angleAt(value: number): number;
  /** About `count` spokes with their labels; or every category. */
  ticks(count: number): Tick[];
}

/** A dial and a scale of values, placed in a frame. */
export interface Disc {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly dial: Dial;
  /** From values to distances from the centre. */
  readonly scale: Scale;
}

export const placeOn = ({ x, y }: Pick<Disc, 'x' | 'y'>, radius: number, angle: number) =>
  onCircle(x, y, radius, angle);

/** Dates fill the dial. On a closed one, the last stands one step before the first. */
function* timeRange<T>(layers: readonly Layer<T>[], margin: 'step' | 'halves' | 'none'): Task<Range> {
  const ranges: Range[] = [];
  let step = Infinity;
  for (const { track, type } of layers) {
    ranges.push(yield* wholeExtent(track.x, -Infinity));
    if (!type.isLoose) step = Math.min(step, yield* leastGap(track.x));
  }
  const [min, max] = union(ranges);
  if (step === Infinity) step = (max - min) / 12 || 1;
  if (margin === 'halves') return [min - step / 2, max + step / 2];
  return [min, margin === 'step' || min === max ? max + step : max];
}

/** Categories share the sweep evenly. Numbers are degrees, unless the axis has a `min` or a `max`. */
export function* createDial<T>(
  axis: RuledAxis,
  set: SeriesSet<T>,
  layers: readonly Layer<T>[],
  { startAngle, totalAngle }: Sweep,
): Task<Dial> {
  const { ruler, limits, options } = axis;
  const isClosed = totalAngle >= 360;
  const isCategory = ruler.scale === 'category';
  const hasColumns = layers.some(({ type }) => type.isSlotted);
  const given = ([low, high]: Range): Range => [
    Number.isNaN(limits[0]) ? low : limits[0],
    Number.isNaN(limits[1]) ? high : limits[1],
  ];
  let range: Range;
  if (isCategory) {
    const [low, high] = given([-0.5, set.categories.length - 0.5]);
    const needsEnds = hasColumns || high - low <= 1;
    range = isClosed ? [low + 0.5, high + 0.5] : needsEnds ? [low, high] : [low + 0.5, high - 0.5];
  } else if (ruler.scale === 'time')
    range = given(yield* timeRange(layers, isClosed ? 'step' : hasColumns ? 'halves' : 'none'));
  else range = given([limits[1] <= 0 ? limits[1] - totalAngle : 0, (limits[0] || 0) + totalAngle]);

  const [min, max] = range;
  const [start, sweep] = [startAngle * DEGREE, totalAngle * DEGREE * (options.reversed ? -1 : 1)];
  const isDegrees = ruler.scale === 'linear' && max - min === totalAngle;
  const wraps = isClosed && ruler.scale === 'linear';
  const has = (value: number) => value >= min && (isClosed ? value < max : value <= max);
  function ticks(count: number): Tick[] {
    if (isCategory) return ruler.ticks(range, Infinity).filter(({ value }) => has(value));
    if (!isDegrees) return ruler.ticks(range, count).filter(({ value }) => has(value));
    const step =
      options.step && totalAngle / options.step <= 360
        ? options.step
        : (DEGREE_STEPS.find((each) => totalAngle / each <= count) ?? 90);
    const write = (value: number) => ruler.write(value) + (options.format ? '' : '°');
    return multiples(range, step)
      .filter(has)
      .map((value) => ({ value, lines: [write(value)] }));
  }
  return {
    ...{ range, start, sweep, isClosed, isCategory, wraps, ticks },
    angleAt: (value) => (wraps || has(value) ? start + (sweep * (value - min)) / (max - min) : NaN),
  };
}
