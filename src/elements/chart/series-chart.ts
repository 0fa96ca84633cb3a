import { property } from 'lit/decorators.js';
import type { AxisOptions, ChartOptions, SeriesOptions, Stacking } from '../../engine/chart/options.js';
import type { PlotContext } from '../../engine/chart/plot.js';
import type { Aggregate, DatePart } from '../../engine/data/query.js';
import type { Scene } from '../../engine/scene/scene.js';
import { checkMarkupLater } from '../../ui/markup-check.js';
import { ChartAxis } from './chart-axis.js';
import { ChartBase } from './chart-base.js';
import { ChartSeries } from './chart-series.js';

/** The objects of a property, and then the children of a class. */
export function withChildren<O extends object>(
  given: readonly O[] | null | undefined,
  children: readonly Element[],
  kind: new () => O,
): O[] {
  return [...(given ?? []), ...children.flatMap((child) => (child instanceof kind ? [child] : []))].filter(Boolean);
}

/** A chart whose data is series along a shared x. */
export abstract class SeriesChart<T = unknown, S extends Scene = Scene> extends ChartBase<T, S> {
  /** The field that gives each point its category, number or date. With none, points are numbered from 1. */
  @property({ attribute: 'binding-x' }) bindingX?: string;

  /** The field that holds the values, for a chart of one series. */
  @property() binding?: string;

  /** The aggregate of the series that have none of their own. */
  @property() aggregate?: Aggregate<T>;

  /** A field that splits each series into one for each of its values. */
  @property({ attribute: 'series-by' }) seriesBy?: string;

  /** Groups x before aggregating: dates by `year`, `quarter`, `month` or `day`, or numbers into bins of this width. */
  @property({ attribute: 'group-x' }) groupX?: DatePart | number;

  /** Puts the categories in the order of their totals. */
  @property({ attribute: 'sort-by-value' }) sortByValue?: 'ascending' | 'descending';

  /** Piles up the series of a kind: as they are with `stacked`, or as parts of 100% with `percent`. */
  @property() stacking: Stacking = 'none';

  /** The data labels of the series that have none of their own. */
  @property({ attribute: 'data-labels' }) dataLabels?: string;

  /** Series as plain objects. They come before those that are children. */
  @property({ attribute: false }) series?: readonly SeriesOptions<T>[] | null;

  /** Axes as plain objects. */
  @property({ attribute: false }) axes?: readonly AxisOptions[] | null;

  /**
   * The settings as they stand now, with the children among them.
   *
   * @internal
   */
  protected optionsWith(children: readonly Element[]): ChartOptions<T> {
    const { bindingX, binding, aggregate, seriesBy, groupX, sortByValue, stacking, dataLabels } = this;
    return {
      ...{ bindingX, binding, aggregate, seriesBy, groupX, sortByValue, stacking, dataLabels },
      series: withChildren<SeriesOptions<T>>(this.series, children, ChartSeries),
      axes: withChildren<AxisOptions>(this.axes, children, ChartAxis),
    };
  }

  /** @internal Warns of a chart that has data and no series, once its children have had time to arrive. */
  protected checkSeries(
    { series, binding, aggregate, groupX }: ChartOptions<T>,
    { view, query, warn }: PlotContext<T>,
  ): void {
    if (series.length || binding || aggregate || groupX || !view.snapshot.sourceItemCount) return;
    checkMarkupLater(() => warn('There is nothing to draw. Add a <qd-chart-series>, or a binding.'), query.signal);
  }
}
