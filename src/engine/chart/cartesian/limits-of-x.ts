import type { Range } from '../rulers/ruler.js';
import { firstFrom } from '../series/decimate.js';
import type { RuledAxis } from './assign-axes.js';
import type { Layer, MeasuredAxis } from './measure-series.js';

/** A column that stands at the `min` or the `max` of its axis is shown whole, as a category is. */
export function withWholeColumns<T>(axis: RuledAxis, layers: readonly Layer<T>[]): RuledAxis {
  if (axis.ruler.scale !== 'time' && axis.ruler.scale !== 'linear') return axis;
  const [min, max] = axis.limits;
  const halfAt = (limit: number) =>
    (layers.find(({ type, track: { x } }) => type.isSlotted && x[firstFrom(x, limit)] === limit)?.slot.span ?? 0) / 2;
  return { ...axis, limits: [min - halfAt(min), max + halfAt(max)] };
}

/** An axis of values fits what the `min` and `max` of x leave in sight. */
export function withinLimits(measured: MeasuredAxis, [min, max]: Range): MeasuredAxis {
  if (Number.isNaN(min) && Number.isNaN(max)) return measured;
  const extent = measured.within?.([Number.isNaN(min) ? -Infinity : min, Number.isNaN(max) ? Infinity : max]);
  return extent ? { ...measured, extent } : measured;
}
