import { SYMBOLS } from '../scene/scene.js';
import type { AxisSlots } from './cartesian/assign-axes.js';
import type { AxisOptions, ChartOptions, SeriesOptions, SeriesSettings, Stacking, XSettings } from './options.js';
import { oneOf, type PlotContext } from './plot.js';
import type { SeriesType } from './series/series-type.js';

export const POSITIONS = ['left', 'right', 'top', 'bottom'] as const;
const PERIODS = ['year', 'quarter', 'month', 'day'] as const;

type Warn = (message: string) => void;

const positive = (value: number | undefined) =>
  Number(value) > 0 && Number(value) < Infinity ? Number(value) : undefined;

/** A plain copy of each series, with the chart's settings filled in. A chart with a binding and no series is its own. */
export function settleSeries<T>(chart: ChartOptions<T>, { view, warn }: PlotContext<T>): SeriesSettings<T>[] {
  const { binding, aggregate } = chart;
  const sources: readonly SeriesOptions<T>[] = chart.series.length
    ? chart.series
    : binding || aggregate || chart.groupX
      ? [{ binding, aggregate }]
      : [];
  const field = (name: string, given: string | undefined) => {
    // While the view updates, its snapshot may be of other data than its fields are.
    if (given && view.status !== 'updating' && view.snapshot.sourceItemCount && !view.getField(given))
      warn(`${name}="${given}" names no field of the data.`);
    return given || undefined;
  };
  return sources.flatMap((source) => {
    const binding = field('binding', source.binding || chart.binding);
    const aggregate = source.aggregate || chart.aggregate || (chart.groupX ? (binding ? 'sum' : 'count') : undefined);
    const isCount = aggregate === 'count' || aggregate === 'count-all';
    if (!binding && !isCount && typeof aggregate !== 'function') {
      warn('A series needs a binding, or aggregate="count".');
      return [];
    }
    return {
      source,
      binding,
      aggregate: !binding && isCount ? 'count-all' : aggregate,
      bindingX: field('binding-x', source.bindingX || chart.bindingX),
      bindingSize: field('binding-size', source.bindingSize),
      seriesBy: field('series-by', source.seriesBy || chart.seriesBy),
      name: source.name ?? undefined,
      color: source.color,
      type: source.type,
      axis: oneOf('axis', POSITIONS, source.axis, warn),
      format: source.format,
      symbol: oneOf('symbol', [...SYMBOLS, 'none' as const], source.symbol, warn),
      symbolSize: positive(source.symbolSize),
      lineWidth: positive(source.lineWidth),
      dashed: source.dashed,
      dataLabels: source.dataLabels ?? chart.dataLabels ?? undefined,
      hidden: source.hidden,
    };
  });
}

/** Adds to each series what follows from its type and its axis. */
export function fitToTypes<T>(
  given: readonly SeriesSettings<T>[],
  typeOf: (series: SeriesOptions<T>) => SeriesType,
  stacking: Stacking,
  slots: AxisSlots<T>,
): SeriesSettings<T>[] {
  return given.map((settings) => {
    const { isLoose, stack, channels } = typeOf(settings);
    // A line among stacked columns is a total or a target, and stays where it is.
    const isStacked =
      stacking !== 'none' && !!stack && (stack !== 'line' || !given.some((other) => typeOf(other).isGrounded));
    const format =
      settings.format || (isStacked && stacking === 'percent' ? undefined : slots.of(settings).options.format);
    return { ...settings, format, isLoose, isStacked, channels: channels?.(settings) };
  });
}

/** A plain copy of an axis, without what is not valid. */
export function settleAxis(axis: AxisOptions, warn: Warn): AxisOptions {
  const { min, max, order, format, title, reversed, timeZone, hidden } = axis;
  return {
    ...{ min, max, order, format, title, reversed, timeZone, hidden },
    step: positive(axis.step),
    position: oneOf('position', POSITIONS, axis.position, warn),
    scale: oneOf('scale', ['category', 'linear', 'log', 'time'] as const, axis.scale, warn),
    gridLines: oneOf('grid-lines', ['auto', 'show', 'none'] as const, axis.gridLines, warn),
  };
}

/** How x is read, from the chart and its axis of x. */
export const settleX = <T>({ groupX, sortByValue }: ChartOptions<T>, axis: AxisOptions, warn: Warn): XSettings => ({
  ...axis,
  by: positive(Number(groupX)) ?? oneOf('group-x', PERIODS, groupX, warn),
  sortByValue: oneOf('sort-by-value', ['ascending', 'descending'] as const, sortByValue, warn),
});

export const settleStacking = <T>({ stacking }: ChartOptions<T>, warn: Warn) =>
  oneOf('stacking', ['none', 'stacked', 'percent'] as const, stacking, warn) ?? 'none';
