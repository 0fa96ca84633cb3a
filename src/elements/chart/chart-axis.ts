import { property } from 'lit/decorators.js';
import type { AxisOptions, AxisPosition, AxisScale, AxisValue, ChartFormat } from '../../engine/chart/options.js';
import { ConfigElement } from '../../ui/config-element.js';

/**
 * An axis of a chart.
 *
 * @tag qd-chart-axis
 */
export class ChartAxis extends ConfigElement implements AxisOptions {
  /** The edge that it stands at. Right to left, `left` and `right` swap. */
  @property() position?: AxisPosition;

  /** How values are spread along it. By default, as suits the data. */
  @property() scale?: AxisScale;

  /** Where it starts: a number, a date or a category. */
  @property() min?: AxisValue;

  /** Where it ends. */
  @property() max?: AxisValue;

  /** The distance between the ticks of a linear axis. */
  @property({ type: Number }) step?: number;

  /** The categories that come first, in this order. In the attribute, commas separate them. */
  @property() order?: string | readonly AxisValue[];

  /** How its labels are written: a format such as `c0` or `MMM yy`, `Intl` options, or a function. */
  @property() format?: ChartFormat;

  /** The text beside its labels. */
  @property() override title = '';

  /** Makes it run the other way. */
  @property({ type: Boolean }) reversed = false;

  /** The zone that instants are shown in, such as `Europe/Paris`. By default, the machine's. */
  @property({ attribute: 'time-zone' }) timeZone?: string;

  /** Whether lines cross the plot at its ticks. With `auto`, those of the first axis of values do. */
  @property({ attribute: 'grid-lines' }) gridLines?: 'auto' | 'show' | 'none';

  /** Leaves out its labels, title and line. Its other settings still hold. */
  @property({ type: Boolean }) override hidden = false;
}
