import { define } from '../../ui/define.js';
import { ChartAxis } from './chart-axis.js';
import { ChartReference } from './chart-reference.js';
import { ChartSeries } from './chart-series.js';
import { Chart } from './chart.js';

define('qd-chart-series', ChartSeries);
define('qd-chart-axis', ChartAxis);
define('qd-chart-reference', ChartReference);
define('qd-chart', Chart);

export type {
  AxisOptions as ChartAxisSettings,
  ChartType,
  ReferenceOptions as ChartReferenceSettings,
  SeriesOptions as ChartSeriesSettings,
} from '../../engine/chart/options.js';
export { setMessages, type Messages } from '../../ui/messages.js';
export type { ErrorDetail } from '../../ui/quadrille-element.js';
export type { LegendToggleDetail } from './chart-base.js';
export type { ChartHit, ChartTooltipContext, CrossFilterDetail, PointSelectDetail } from './interaction/contract.js';
export { Chart, ChartAxis, ChartReference, ChartSeries };

declare global {
  interface HTMLElementTagNameMap {
    'qd-chart': Chart;
    'qd-chart-axis': ChartAxis;
    'qd-chart-reference': ChartReference;
    'qd-chart-series': ChartSeries;
  }
}
