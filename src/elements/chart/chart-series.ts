import { property } from 'lit/decorators.js';
import type { AxisPosition, ChartFormat, ChartType, SeriesOptions } from '../../engine/chart/options.js';
import type { Aggregate } from '../../engine/data/query.js';
import type { SymbolName } from '../../engine/scene/scene.js';
import { ConfigElement } from '../../ui/config-element.js';

/**
 * A series of a chart. What it leaves unset, it takes from the chart.
 *
 * @tag qd-chart-series
 */
export class ChartSeries<T = unknown> extends ConfigElement implements SeriesOptions<T> {
  /** The field that holds the values. */
  @property() binding?: string;

  /** The field along the x axis, if it is not the chart's. */
  @property({ attribute: 'binding-x' }) bindingX?: string;

  /** The field that a bubble's area shows. */
  @property({ attribute: 'binding-size' }) bindingSize?: string;

  /** Its name in the legend. By default, the field's. */
  @property() name?: string;

  /** Any CSS colour. By default, the next of the palette. */
  @property() color?: string;

  /** Makes one point of all records with the same x: `sum`, `avg`, `count` or any other aggregate of the view. */
  @property() aggregate?: Aggregate<T>;

  /** A field that splits it into one series for each of its values. */
  @property({ attribute: 'series-by' }) seriesBy?: string;

  /** How it is drawn, if not as the chart's `type` says. */
  @property() type?: ChartType;

  /** The position of its axis of values: `right` for a second axis, or `top` in a bar chart. */
  @property() axis?: AxisPosition;

  /** How its values are written. By default, as its axis writes them. */
  @property() format?: ChartFormat;

  /** The shape at each point of a line or a scatter. */
  @property() symbol?: SymbolName | 'none';

  /** The width of a symbol, or of the largest bubble, in pixels. */
  @property({ type: Number, attribute: 'symbol-size' }) symbolSize?: number;

  /** The width of its line, in pixels. */
  @property({ type: Number, attribute: 'line-width' }) lineWidth?: number;

  /** Draws its line in dashes. */
  @property({ type: Boolean }) dashed = false;

  /** Labels each point. The text may hold `{name}`, `{value}`, `{series}` and `{percent}`; an empty one gives the usual label. */
  @property({ attribute: 'data-labels' }) dataLabels?: string;

  /** Leaves it out of the drawing, until the user turns it on in the legend. */
  @property({ type: Boolean }) override hidden = false;
}
