import { property } from 'lit/decorators.js';
import type { Zoom } from '../../engine/chart/cartesian/axis.js';
import type { CartesianScene } from '../../engine/chart/cartesian/cartesian-plot.js';
import type { ChartType, ReferenceOptions } from '../../engine/chart/options.js';
import type { PlotContext, PlotMaker } from '../../engine/chart/plot.js';
import { OnDemand } from '../../engine/data/on-demand.js';
import { ChartReference } from './chart-reference.js';
import { SeriesChart, withChildren } from './series-chart.js';

/** Asked for by the first chart on a page, while its data is still on the way. */
const chartCode = new OnDemand('charts', () => import('../../engine/chart/read-chart.js'));

/**
 * Draws a view as columns, bars, lines, areas, points, a pie or a funnel.
 *
 * @tag qd-chart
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
 */
export class Chart<T = unknown> extends SeriesChart<T, CartesianScene> {
  /** How the series are drawn, unless they say otherwise. */
  @property() type: ChartType = 'column';

  /** The hole in a pie or a donut, as a part of its radius. A donut's is 0.6 by default. */
  @property({ type: Number, attribute: 'inner-radius' }) innerRadius?: number;

  /** Reference lines and bands as plain objects. */
  @property({ attribute: false }) references?: readonly ReferenceOptions[] | null;

  /**
   * The ranges that are in sight. After a change, call `core.relayout()`.
   *
   * @internal
   */
  readonly zoomRanges: Zoom = new Map();

  /** @internal */
  protected override async readPlot(
    context: PlotContext<T>,
    children: readonly Element[],
  ): Promise<PlotMaker<T, CartesianScene>> {
    const { readChart } = chartCode.code ?? (await chartCode.load());
    const { type, innerRadius, zoomRanges: zoom } = this;
    const references = withChildren<ReferenceOptions>(this.references, children, ChartReference);
    const options = this.optionsWith(children);
    this.checkSeries(options, context);
    return readChart({ ...options, type, innerRadius, references, zoom }, context);
  }
}
