import { define } from '../../../ui/define.js';
import { ChartAxis } from '../chart-axis.js';
import { ChartSeries } from '../chart-series.js';
import { Radar } from './radar.js';

define('qd-chart-series', ChartSeries);
define('qd-chart-axis', ChartAxis);
define('qd-radar', Radar);

export type {
  AxisOptions as ChartAxisSettings,
  SeriesOptions as ChartSeriesSettings,
} from '../../../engine/chart/options.js';
export type { RadarType } from '../../../engine/chart/radar/read-radar.js';
export { setMessages, type Messages } from '../../../ui/messages.js';
export type { ChartHit, ChartTooltipContext, CrossFilterDetail, PointSelectDetail } from '../interaction/contract.js';
export { ChartAxis, ChartSeries, Radar };

declare global {
  interface HTMLElementTagNameMap {
    'qd-radar': Radar;
    'qd-chart-axis': ChartAxis;
    'qd-chart-series': ChartSeries;
  }
}
