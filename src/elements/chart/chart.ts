import { property } from 'lit/decorators.js';
import type { CartesianScene } from '../../engine/chart/cartesian/cartesian-plot.js';
import type { ChartType, ReferenceOptions } from '../../engine/chart/options.js';
import type { PlotContext, PlotMaker } from '../../engine/chart/plot.js';
import { readChart, type ChartSettings } from '../../engine/chart/read-chart.js';
import { ChartReference } from './chart-reference.js';
import { SeriesChart, withChildren } from './series-chart.js';
import type { ChartZoom } from './zoom/contract.js';
import { Zoomer } from './zoom/zoomer.js';

/**
 * Draws a view as columns, bars, lines, areas, points, a pie or a funnel.
 *
 * @tag qd-chart
 * @fires {CustomEvent<ChartZoom>} qd-zooming - The user is about to zoom or pan by a step. Cancelable.
 * @fires {CustomEvent<ChartZoom>} qd-zoomed - The user zoomed or panned.
 * @slot - `<qd-chart-series>`, `<qd-chart-axis>` and `<qd-chart-reference>` children.
 * @csspart column - A column or a bar. This and the next five are also `mark`.
 * @csspart line - A stretch of a line between gaps.
 * @csspart area - The fill under one.
 * @csspart symbol - A point or a bubble.
 * @csspart slice - A slice of a pie or a donut.
 * @csspart stage - A stage of a funnel.
 * @csspart axis-label - The text at a tick; also `x`, `y` or `y2`.
 * @csspart axis-title - The title of an axis; also `x`, `y` or `y2`.
 * @csspart axis-line - The line of an axis, a tick, or the line at zero.
 * @csspart grid-line - A line across the plot at a tick.
 * @csspart reference-line - A reference with a value.
 * @csspart reference-band - A reference with a range.
 * @csspart reference-label - The text of either.
 * @csspart leader-line - The line from a slice to its label.
 * @csspart zoom-reset - The button that shows everything again.
 */
export class Chart<T = unknown> extends SeriesChart<T, CartesianScene> {
  /** How the series are drawn, unless they say otherwise. */
  @property() type: ChartType = 'column';

  /** The hole in a pie or a donut, as a part of its radius. A donut's is 0.6 by default. */
  @property({ type: Number, attribute: 'inner-radius' }) innerRadius?: number;

  /** Reference lines and bands as plain objects. */
  @property({ attribute: false }) references?: readonly ReferenceOptions[] | null;

  /** The axes that the user can zoom and pan. `x` is that of `binding-x`, wherever it is drawn. */
  @property() zoom: 'none' | 'x' | 'y' | 'xy' = 'none';

  /** How many times the user can magnify an axis. By default, until a category or two steps of the data fill it. */
  @property({ type: Number, attribute: 'max-zoom' }) maxZoom?: number;

  /** @internal */
  readonly zoomer: Zoomer<T> = new Zoomer(this, {
    locale: () => this.locale,
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
    zooming: (detail) => this.onZooming(detail),
    zoomed: (detail) => this.onZoomed(detail),
  });

  /** @internal What was last read, for a range selector to draw in small. */
  settings?: ChartSettings<T>;

  /** What each axis is zoomed to, or null where it shows everything. */
  get zoomRange(): ChartZoom {
    return this.zoomer.values;
  }

  /** Shows ranges, as in `{ x: [min, max] }`. An axis that is left out stays as it is, and null shows everything. */
  zoomTo(zoom: Partial<ChartZoom> | null): void {
    this.zoomer.zoomTo(zoom);
  }

  /** Raises `qd-zooming`, and tells whether to go on. */
  protected onZooming(detail: ChartZoom): boolean {
    return this.emit('qd-zooming', detail);
  }

  /** Raises `qd-zoomed`. */
  protected onZoomed(detail: ChartZoom): void {
    this.emit('qd-zoomed', detail);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    if (!this.zoomer.loading) return true;
    await this.zoomer.loading;
    return super.getUpdateComplete();
  }

  /** @internal */
  protected override readPlot(
    context: PlotContext<T>,
    children: readonly Element[],
  ): Promise<PlotMaker<T, CartesianScene>> {
    const { type, innerRadius } = this;
    const references = withChildren<ReferenceOptions>(this.references, children, ChartReference);
    const options = this.optionsWith(children);
    this.checkSeries(options, context);
    this.settings = { ...options, type, innerRadius, references, zoom: this.zoomer.ranges };
    return readChart(this.settings, context);
  }
}
