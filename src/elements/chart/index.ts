import { define } from '../../ui/define.js';
import { ChartAxis } from './chart-axis.js';
import { ChartReference } from './chart-reference.js';
import { ChartSeries } from './chart-series.js';
import { Chart } from './chart.js';
import { RangeSelector } from './range-selector/range-selector.js';

define('qd-chart-series', ChartSeries);
define('qd-chart-axis', ChartAxis);
define('qd-chart-reference', ChartReference);
define('qd-chart', Chart);
define('qd-range-selector', RangeSelector);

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
export type { ChartImageOptions } from './export/options.js';
export type { ChartRange, ChartZoom } from './zoom/contract.js';
export { Chart, ChartAxis, ChartReference, ChartSeries, RangeSelector };

declare global {
  interface HTMLElementTagNameMap {
    'qd-chart': Chart;
    'qd-chart-axis': ChartAxis;
    'qd-chart-reference': ChartReference;
    'qd-chart-series': ChartSeries;
    'qd-range-selector': RangeSelector;
  }
}
