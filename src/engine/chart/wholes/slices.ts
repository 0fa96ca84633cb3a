import type { Frame } from '../../scene/scene.js';
import type { SeriesSet } from '../data/read-series.js';
import { checkLimit } from '../limits.js';
import { labelText, type LegendEntry, type PlotContext, type PlotMaker, type PlotPoint } from '../plot.js';
import { drawFunnel } from './funnel.js';
import { drawPie } from './pie.js';
import type { Slice } from './slice.js';

export interface WholeSettings {
  readonly type: 'pie' | 'donut' | 'funnel';
  /** The size of the hole, as a part of the radius. */
  readonly innerRadius?: number;
}

/**
 * A pie, a donut or a funnel. The slices are the points of the first series; where there are several series of one
 * point each, they are those series. Negative values have no share, and are left out.
 */
export function wholePlot<T>(
  set: SeriesSet<T>,
  { type, innerRadius }: WholeSettings,
  context: PlotContext<T>,
): PlotMaker<T> {
  const isBySeries = set.series.length > 1 && set.categories.length === 1;
  const series = isBySeries ? set.series : set.series.slice(0, 1);
  if (series.length < set.series.length) context.warn(`A ${type} shows one series, so the others are left out.`);
  checkLimit('slices', series[0]?.length ?? 0, `"${series[0]?.settings.bindingX ?? 'the data'}"`);
  const ids = new Set<string>();
  const found = series.flatMap((own) =>
    Array.from(own.y).flatMap((value, index) => {
      const point = own.pointAt(index);
      const name = isBySeries ? own.name : point.name;
      let id = `slice ${name}`;
      while (ids.has(id)) id += '+';
      ids.add(id);
      return value >= 0 ? { id, name, value, own, point: { ...point, name } } : [];
    }),
  );
  const colors = context.colorsOf(found.map(({ id }) => id));
  const all = found.map((slice, i) => {
    // A funnel's stages are one measure, and are named beside it.
    const color = isBySeries || type === 'funnel' ? slice.own.color : colors[i];
    return { ...slice, color, startsHidden: isBySeries && slice.own.startsHidden };
  });
  const legend: LegendEntry[] = type === 'funnel' && !isBySeries ? [] : all;

  return (isHidden) => {
    const shown = all.filter((slice) => !legend.length || !isHidden(slice));
    const largest = Math.max(...shown.map(({ value }) => value));
    // Sizes are added as parts of the largest, as their own sum may not be finite.
    const whole =
      type === 'funnel' ? shown[0]?.value / largest : shown.reduce((sum, { value }) => sum + value / largest, 0);
    const points = shown.map(({ point, value }): PlotPoint<T> => ({
      ...point,
      share: (whole && value / largest / whole) || 0,
    }));
    const slices = shown.map(({ own, name, color, value }, i): Slice => {
      const given = own.settings.dataLabels;
      const pattern = type === 'funnel' ? given || '{value}' : given === '' ? '{name} {percent}' : given;
      const label = pattern && labelText(pattern, own.name, points[i], context.locale);
      return { name, color, label, size: value / largest || 0 };
    });
    const { view } = context;
    const indexOf = (item: T) => points.findIndex(({ record }) => record && view.keyOf(record) === view.keyOf(item));
    function layOut(frame: Frame) {
      const hole = Math.max(0, Math.min(0.95, innerRadius ?? (type === 'donut' ? 0.6 : 0)));
      const { marks, front } = type === 'funnel' ? drawFunnel(slices, frame) : drawPie(slices, hole, frame);
      return { box: { ...frame, x: 0, y: 0 }, back: [], marks: [{ ...marks, series: 0 }], front };
    }
    return {
      series: series.slice(0, 1).map((first) => ({
        ...first,
        length: points.length,
        pointAt: (i) => points[i],
        recordAt: undefined,
        name: isBySeries ? '' : first.name,
        indexOf,
      })),
      legend,
      isEmpty: !all.some(({ value }) => value),
      layOut,
    };
  };
}
