import { property } from 'lit/decorators.js';
import type { PlotContext, PlotMaker } from '../../../engine/chart/plot.js';
import { readRadar, type RadarType } from '../../../engine/chart/radar/read-radar.js';
import { SeriesChart } from '../series-chart.js';

/**
 * Draws series around a centre: a radar where x holds categories, and a polar chart where it holds numbers.
 *
 * @tag qd-radar
 * @slot - `<qd-chart-series>` and `<qd-chart-axis>` children. The axis at `bottom` is the angles', and that at `left` the values'.
 * @csspart line - A stretch of a line between gaps. This and the next three are also `mark`.
 * @csspart area - The fill within one.
 * @csspart symbol - A point.
 * @csspart column - A wedge.
 * @csspart axis-label - The text at a spoke, also `x`, or at a ring, also `y`.
 * @csspart axis-title - The title of an axis; also `x` or `y`.
 * @csspart axis-line - The rim, or the ring at zero.
 * @csspart grid-line - A ring or a spoke.
 */
export class Radar<T = unknown> extends SeriesChart<T> {
  /** How the series are drawn, unless they say otherwise: `line`, `area`, `scatter` or `column`. */
  @property() type: RadarType = 'line';

  /** Where the first spoke points, in degrees clockwise from twelve o'clock. */
  @property({ type: Number, attribute: 'start-angle' }) startAngle = 0;

  /** How many degrees the chart spans. */
  @property({ type: Number, attribute: 'total-angle' }) totalAngle = 360;

  /** @internal */
  protected override readPlot(context: PlotContext<T>, children: readonly Element[]): Promise<PlotMaker<T>> {
    const { type, startAngle, totalAngle } = this;
    const options = this.optionsWith(children);
    this.checkSeries(options, context);
    return readRadar({ ...options, type, startAngle, totalAngle }, context);
  }
}
