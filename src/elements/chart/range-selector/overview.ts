import type { AxisOptions, ChartType, SeriesOptions } from '../../../engine/chart/options.js';
import type { PlotContext } from '../../../engine/chart/plot.js';
import { assignAxes } from '../../../engine/chart/cartesian/assign-axes.js';
import type { ChartSettings } from '../../../engine/chart/read-chart.js';
import { settleAxis, settleSeries } from '../../../engine/chart/settle-options.js';
import { ChartAxis } from '../chart-axis.js';
import { ChartSeries } from '../chart-series.js';
import { withChildren } from '../series-chart.js';
import type { SelectorHost } from './contract.js';

/** What is drawn in small for the types that have no room, or no axis, along the bottom. */
const STAND_INS: Partial<Record<ChartType, ChartType>> = {
  bar: 'column',
  bubble: 'scatter',
  pie: 'column',
  donut: 'column',
  funnel: 'column',
};

/** The settings of the small chart: the selector's own, and for the rest those of the chart that it serves. */
export function overviewOf<T>(
  host: SelectorHost<T>,
  children: readonly Element[],
  served: ChartSettings<T> | undefined,
  context: PlotContext<T>,
): ChartSettings<T> {
  const { binding, aggregate } = host;
  const ownSeries = withChildren<SeriesOptions<T>>(host.series, children, ChartSeries);
  const ownAxes = withChildren<AxisOptions>(host.axes, children, ChartAxis);
  const isBorrowed = served && !ownSeries.length && !binding && !aggregate;
  const options = {
    ...(isBorrowed ? served : { series: ownSeries, axes: [], binding, aggregate }),
    bindingX: host.bindingX || served?.bindingX || served?.series[0]?.bindingX,
    groupX: host.groupX || served?.groupX,
    sortByValue: served?.sortByValue,
  };
  const given = settleSeries(options, context);
  if (!given.length && context.view.snapshot.sourceItemCount && !host.hasAttribute('for') && !served)
    context.warn('There is nothing to draw. Name a chart with "for", or give it a binding or an aggregate.');
  const isTurned = !!served && [served, ...served.series].some(({ type }) => type === 'bar');
  const slots = assignAxes(ownAxes.length ? ownAxes : (served?.axes ?? []), given, isTurned && !ownAxes.length);
  const [x, y, y2] = [slots.x, slots.y, slots.y2].map((slot) => settleAxis(slot.options, context.warn));
  const unseen = { hidden: true, gridLines: 'none', title: undefined } as const;
  const isScaled = isBorrowed || ownAxes.length;
  const series = given.map((settings): SeriesOptions<T> => {
    const wanted = (isBorrowed ? host.type || settings.type || served.type : settings.type || host.type) || 'area';
    const type = STAND_INS[wanted] ?? wanted;
    const axis = slots.of(settings) === slots.y2 ? 'right' : 'left';
    return { ...settings, type, axis, dataLabels: undefined, symbol: 'none', symbolSize: 3, lineWidth: 1 };
  });
  const axes: AxisOptions[] = [
    { ...x, position: 'bottom', title: undefined, gridLines: 'none' },
    { ...(isScaled && y), ...unseen, position: 'left' },
    { ...(isScaled && y2), ...unseen, position: 'right' },
  ];
  const { groupX, sortByValue } = options;
  const stacking = isBorrowed ? served.stacking : undefined;
  return { series, axes, groupX, sortByValue, stacking, type: 'area', references: [], zoom: new Map() };
}
