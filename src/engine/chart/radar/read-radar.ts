import type { Frame } from '../../scene/scene.js';
import { runSliced, type Task } from '../../tasks/task.js';
import { assignAxes, ruleAxes } from '../cartesian/assign-axes.js';
import { legendEntryOf, withShares } from '../cartesian/cartesian-plot.js';
import { arrangeLayers, measureY, type Layer } from '../cartesian/measure-series.js';
import { readSeries, type Series } from '../data/read-series.js';
import type { AxisOptions, ChartOptions, SeriesOptions } from '../options.js';
import { oneOf, type Plot, type PlotContext, type PlotMaker } from '../plot.js';
import { column, seriesTypes } from '../series/series-types.js';
import { fitToTypes, settleAxis, settleSeries, settleStacking, settleX } from '../settle-options.js';
import { createDial, type Sweep } from './dial.js';
import { layOutRadar } from './lay-out-radar.js';

const TYPES = ['line', 'area', 'scatter', 'column'] as const;
export type RadarType = (typeof TYPES)[number];

export interface RadarSettings<T> extends ChartOptions<T>, Partial<Sweep> {
  readonly type?: RadarType;
}

function settleSweep({ startAngle, totalAngle }: Partial<Sweep>, warn: (message: string) => void): Sweep {
  const [start, total] = [Number(startAngle ?? 0), Number(totalAngle ?? 360)];
  const isValid = total > 0 && total <= 360;
  if (!Number.isFinite(start)) warn('start-angle must be a number of degrees.');
  if (!isValid) warn('total-angle must be more than 0 and at most 360. To go the other way, reverse the axis.');
  return { startAngle: Number.isFinite(start) ? start % 360 : 0, totalAngle: isValid ? total : 360 };
}

/** What an axis says of how to read x. Angles are never logarithmic, and periods such as months are categories. */
function angleOptions<T>(
  options: AxisOptions,
  { groupX, bindingX }: ChartOptions<T>,
  warn: (message: string) => void,
): AxisOptions {
  if (options.scale === 'log') warn('The angles of a radar cannot have scale="log".');
  const isCategory = !bindingX || (groupX && Number.isNaN(Number(groupX)));
  const scale = options.scale === 'log' ? undefined : options.scale;
  return { ...options, scale: scale ?? (isCategory ? 'category' : undefined) };
}

/** The plot of a `<qd-radar>`. */
export async function readRadar<T>(chart: RadarSettings<T>, context: PlotContext<T>): Promise<PlotMaker<T>> {
  const { warn, locale } = context;
  const sweep = settleSweep(chart, warn);
  const nameOf = ({ type }: SeriesOptions<T>) => oneOf('type', TYPES, type, warn);
  const typeOf = (series: SeriesOptions<T>) => seriesTypes.get(nameOf(series) ?? nameOf(chart) ?? 'line') ?? column;
  const settled = settleSeries(chart, context);
  if (settled.some(({ axis }) => axis === 'right'))
    warn('A radar has one axis of values, so "axis" on a series is ignored.');
  const given = settled.map((settings) => ({ ...settings, axis: undefined }));
  const axes = chart.axes.map((axis) => settleAxis(axis, warn));
  if (axes.some(({ position }) => !position))
    warn('An axis needs a position: bottom for the angles, or left for the values.');
  const slots = assignAxes(axes, given, false);
  const stacking = settleStacking(chart, warn);
  const isPercent = stacking === 'percent';
  const x = settleX(chart, angleOptions(slots.x.options, { ...chart, bindingX: given[0]?.bindingX }, warn), warn);
  const set = await readSeries(fitToTypes(given, typeOf, stacking, slots), x, context);
  const [angles, values] = await ruleAxes(slots, set, { isPercent, timeZone: x.timeZone }, context);
  const isEmpty = set.series.every(({ y }) => y.every(Number.isNaN));
  const legend = set.series.map((series) => legendEntryOf(series, typeOf(series.settings)));

  function* arrange(shown: readonly Series<T>[]): Task<Plot<T>> {
    const slot = { index: 0, count: 1, span: 1, isBin: false };
    const layers = shown.map((series): Layer<T> => ({
      series,
      slot,
      axis: values,
      type: typeOf(series.settings),
      track: series,
    }));
    yield* arrangeLayers(layers, set, isPercent);
    const series = layers.map(withShares);
    const nothing = (frame: Frame) => ({ box: { ...frame, x: 0, y: 0 }, back: [], marks: [], front: [] });
    if (isEmpty || !layers.length) return { series, legend, isEmpty, layOut: nothing };
    // A shape misleads unless its centre is zero, whatever the type.
    const grounded = layers.map((layer) => ({ ...layer, type: { ...layer.type, isGrounded: true, margin: 0 } }));
    const parts = {
      ...{ layers, series, locale, angleAxis: angles.options },
      dial: yield* createDial(angles, set, layers, sweep),
      values: yield* measureY(values, grounded, [], isPercent),
    };
    return { series, legend, isEmpty, layOut: (frame) => layOutRadar(parts, frame) };
  }
  return (isHidden, signal) => runSliced(arrange(set.series.filter((series) => !isHidden(series))), signal);
}
