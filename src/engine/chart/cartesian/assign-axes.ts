import type { SeriesSet } from '../data/read-series.js';
import type { AxisOptions, AxisPosition, ReferenceOptions, SeriesOptions } from '../options.js';
import type { PlotContext } from '../plot.js';
import { createRuler } from '../rulers/create-ruler.js';
import type { Range, Ruler } from '../rulers/ruler.js';
import type { Reference } from './annotations.js';
import { readRange, type Axis, type AxisName } from './axis.js';

export interface AxisSlot {
  readonly name: AxisName;
  readonly position: AxisPosition;
  readonly options: AxisOptions;
}

/** Which axis stands where. One that is given on the far side alone takes the place of the usual one. */
export function assignAxes<T>(axes: readonly AxisOptions[], series: readonly SeriesOptions<T>[], isTurned: boolean) {
  const at = (position: AxisPosition) => axes.find((axis) => axis.position === position);
  const slot = (name: AxisName, position: AxisPosition): AxisSlot => ({ name, position, options: at(position) ?? {} });
  const sides = ['left', 'right'] as const;
  const ends = ['bottom', 'top'] as const;
  const [[near, far], [first, second]] = isTurned ? [sides, ends] : [ends, sides];
  const isSwapped = at(second) && !at(first) && !series.some(({ axis }) => axis === second);
  const x = slot('x', at(far) && !at(near) ? far : near);
  const y = slot('y', isSwapped ? second : first);
  const y2 = slot('y2', isSwapped ? first : second);
  return { x, y, y2, of: ({ axis }: SeriesOptions<T>) => (axis === y2.position ? y2 : y) };
}

export type AxisSlots<T> = ReturnType<typeof assignAxes<T>>;

/** An axis before it knows which series are on show. */
export type RuledAxis = Omit<Axis, 'unit' | 'isRounded'>;

function limitsOf({ min, max }: AxisOptions, ruler: Ruler, warn: (message: string) => void): Range {
  const limits = readRange(ruler, min, max);
  [min, max].forEach((given, i) => {
    // A category may only be missing for now.
    if ((given ?? '') === '' || !Number.isNaN(limits[i]) || ruler.scale === 'category') return;
    warn(`${i ? 'max' : 'min'}="${String(given)}" has no place on a ${ruler.scale} axis.`);
  });
  if (!(limits[0] >= limits[1])) return limits;
  warn(`An axis' min must be less than its max. To turn it round, use "reversed".`);
  return [NaN, NaN];
}

/** Gives each axis that a series uses its ruler and its limits. */
export async function ruleAxes<T>(
  slots: AxisSlots<T>,
  set: SeriesSet<T>,
  { isPercent, timeZone }: { isPercent: boolean; timeZone?: string },
  context: PlotContext<T>,
): Promise<RuledAxis[]> {
  const axes = [{ ...slots.x, ruler: set.ruler }];
  for (const slot of [slots.y, slots.y2]) {
    const own = set.series.filter(({ settings }) => slots.of(settings) === slot);
    if (!own.length) continue;
    const { options } = slot;
    if (options.scale === 'category') context.warn('Only the axis of binding-x can have scale="category".');
    if (
      options.scale === 'log' &&
      own.every(({ y }) => !y.some((value) => value > 0)) &&
      own.some(({ y }) => y.some((value) => value <= 0))
    )
      context.warn('A log axis shows only values above zero, and there are none.');
    const isShared = isPercent && own.some(({ settings }) => settings.isStacked);
    const format = options.format ?? (isShared ? { style: 'percent', maximumFractionDigits: 2 } : undefined);
    const settings = { ...options, format, timeZone: options.timeZone ?? timeZone };
    axes.push({ ...slot, ruler: await createRuler(settings, context, own[0].dateKind) });
  }
  const warn = set.series.some(({ length }) => length) ? context.warn : () => undefined;
  return axes.map((axis) => ({ ...axis, limits: limitsOf(axis.options, axis.ruler, warn) }));
}

export function readReferences<T>(
  all: readonly ReferenceOptions[],
  axes: readonly RuledAxis[],
  context: PlotContext<T>,
) {
  return all.flatMap(({ axis: position, value, from, to, label, color, hidden }): Reference | [] => {
    const axis = position ? axes.find((candidate) => candidate.position === position) : axes[1];
    if (!axis && position) context.warn(`A reference has axis="${position}", but the chart has no axis there.`);
    if (!axis || hidden) return [];
    const { ruler, name } = axis;
    const [low, high] = readRange(ruler, from, to);
    const isLine = value !== undefined && value !== null;
    // A band with one end runs to the edge of the plot.
    const ends = isLine
      ? [ruler.read(value), ruler.read(value)]
      : [from == null ? -Infinity : low, to == null ? Infinity : high];
    if (ends.some(Number.isFinite) && !ends.some(Number.isNaN)) {
      return { axis: name, range: [Math.min(...ends), Math.max(...ends)], label, color: context.checkColor(color) };
    }
    if (ruler.scale !== 'category')
      context.warn(`A reference needs a value, or from and to, that fit its ${ruler.scale} axis.`);
    return [];
  });
}
