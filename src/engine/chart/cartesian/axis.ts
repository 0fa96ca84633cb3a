import type { AxisOptions, AxisPosition } from '../options.js';
import type { Range, Ruler } from '../rulers/ruler.js';
import type { Scale } from '../rulers/scale.js';

/** `x` is the axis of `binding-x`, wherever it is drawn; `y` and `y2` are those of the values. */
export type AxisName = 'x' | 'y' | 'y2';

/** The ranges that a chart is zoomed to. They are read at each layout, by the ruler that the axis then has. */
export type Zoom = Map<AxisName, (ruler: Ruler) => Range | undefined>;

export interface Axis {
  readonly name: AxisName;
  readonly position: AxisPosition;
  readonly options: AxisOptions;
  readonly ruler: Ruler;
  /** Its `min` and `max`, or NaN. */
  readonly limits: Range;
  /** The step that the data comes in. */
  readonly unit?: number;
  /** Columns stand along it, and each should have a label if there is room. */
  readonly hasColumns?: boolean;
  /** Whether it ends at round values, rather than at the data's. */
  readonly isRounded: boolean;
}

/** An axis as it is drawn. */
export interface PlacedAxis extends Axis {
  readonly scale: Scale;
  /** The range that it has when it is not zoomed. */
  readonly whole: Range;
}

export const isUpright = (position: AxisPosition): boolean => position === 'left' || position === 'right';

/** Reads the ends that a user gave. Those of categories include the whole of each. */
export function readRange(ruler: Ruler, min: unknown, max: unknown): Range {
  const half = ruler.scale === 'category' ? 0.5 : 0;
  const read = (given: unknown) => (given === undefined || given === null ? NaN : ruler.read(given));
  return [read(min) - half, read(max) + half];
}

/** A zoom with its open ends closed by those of the whole axis. */
export function closeRange(ruler: Ruler, [start, end]: Range, whole: Range): Range {
  const [min, max] = [Number.isFinite(start) ? start : whole[0], Number.isFinite(end) ? end : whole[1]];
  return min < max ? [min, max] : ruler.around(Number.isFinite(start) ? start : end);
}

/** The range that shows the data's extent, within the axis' own limits. */
export function rangeOf({ ruler, limits, unit, isRounded }: Axis, extent: Range, count: number): Range {
  const [hasMin, hasMax] = limits.map((limit) => !Number.isNaN(limit));
  let [min, max] = [hasMin ? limits[0] : extent[0], hasMax ? limits[1] : extent[1]];
  // Values that differ in their last digits alone are as good as equal.
  if (!(max - min > Math.max(Math.abs(min) * 1e-13, 1e-300)) && !(hasMin && hasMax)) {
    const value = hasMin ? min : Number.isFinite(max) ? max : Number(ruler.scale === 'log');
    const [low, high] = ruler.around(value);
    [min, max] = [hasMin ? min : low < value || !hasMax ? low : value - 1, hasMax ? max : high];
  }
  const [low, high] = (isRounded && ruler.round?.([min, max], count, unit)) || [min, max];
  return [hasMin ? min : low, hasMax ? max : high];
}
