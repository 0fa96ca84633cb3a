import { assignAxes } from './cartesian/assign-axes.js';
import type { Zoom } from './cartesian/axis.js';
import { cartesianPlot, type CartesianScene } from './cartesian/cartesian-plot.js';
import { readSeries } from './data/read-series.js';
import type { ChartOptions, ChartType, ReferenceOptions, SeriesOptions } from './options.js';
import { oneOf, type PlotContext, type PlotMaker } from './plot.js';
import { column, seriesTypes } from './series/series-types.js';
import { fitToTypes, settleAxis, settleSeries, settleStacking, settleX } from './settle-options.js';

const WHOLES = ['pie', 'donut', 'funnel'] as const;

export interface ChartSettings<T> extends ChartOptions<T> {
  readonly type?: ChartType;
  readonly innerRadius?: number;
  readonly references: readonly ReferenceOptions[];
  readonly zoom: Zoom;
}

/** The plot of a `<qd-chart>`. */
export async function readChart<T>(
  chart: ChartSettings<T>,
  context: PlotContext<T>,
): Promise<PlotMaker<T, CartesianScene>> {
  const { warn } = context;
  const nameOf = ({ type }: SeriesOptions<T>) => oneOf('type', [...seriesTypes.keys(), ...WHOLES], type, warn);
  const given = settleSeries(chart, context);
  const axes = chart.axes.map((axis) => settleAxis(axis, warn));
  const chartType = nameOf(chart);
  const whole = WHOLES.find((name) => name === (given[0]?.type || chartType));
  if (whole) {
    const x = { ...settleX(chart, {}, warn), scale: 'category' } as const;
    const [set, { wholePlot }] = await Promise.all([readSeries(given, x, context), import('./wholes/slices.js')]);
    return wholePlot(set, { type: whole, innerRadius: chart.innerRadius ?? undefined }, context);
  }

  if (axes.some(({ position }) => !position)) warn('An axis needs a position: left, right, top or bottom.');
  if (given.some(({ type }) => WHOLES.some((name) => name === type)))
    warn('A pie, a donut or a funnel cannot share a chart.');
  const typeOf = (series: SeriesOptions<T>) => seriesTypes.get(nameOf(series) ?? chartType ?? '') ?? column;
  const isTurned = [chart, ...given].some((options) => typeOf(options).isTurned);
  const slots = assignAxes(axes, given, isTurned);
  const stacking = settleStacking(chart, warn);
  const series = fitToTypes(given, typeOf, stacking, slots);
  const x = settleX(chart, slots.x.options, warn);
  const set = await readSeries(series, x, context);
  const { references, zoom } = chart;
  const settings = { slots, references, zoom, isTurned, isPercent: stacking === 'percent', timeZone: x.timeZone };
  return cartesianPlot(set, { ...settings, typeOf: ({ settings }) => typeOf(settings) }, context);
}
