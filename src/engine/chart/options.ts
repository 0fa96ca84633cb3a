import type { Aggregate, DatePart } from '../data/query.js';
import type { FormatSpec } from '../format/options.js';
import type { SymbolName } from '../scene/scene.js';

export type SeriesTypeName = 'column' | 'bar' | 'line' | 'spline' | 'step' | 'area' | 'scatter' | 'bubble';
export type ChartType = SeriesTypeName | 'pie' | 'donut' | 'funnel';
export type Stacking = 'none' | 'stacked' | 'percent';
export type AxisPosition = 'left' | 'right' | 'top' | 'bottom';
export type AxisScale = 'category' | 'linear' | 'log' | 'time';

/** A place on an axis: a number, a date, or a category. */
export type AxisValue = number | string | Date;

/** A format such as `n2` or `MMM yy`, the options of an `Intl` formatter, or a function of the value. */
export type ChartFormat = FormatSpec | ((value: unknown) => string);

/** The settings of a `<qd-chart-series>`, where each is described. */
export interface SeriesOptions<T = unknown> {
  readonly binding?: string;
  readonly bindingX?: string;
  readonly bindingSize?: string;
  readonly name?: string;
  readonly color?: string;
  readonly aggregate?: Aggregate<T>;
  readonly seriesBy?: string;
  readonly type?: ChartType;
  readonly axis?: AxisPosition;
  readonly format?: ChartFormat;
  readonly symbol?: SymbolName | 'none';
  readonly symbolSize?: number;
  readonly lineWidth?: number;
  readonly dashed?: boolean;
  readonly dataLabels?: string;
  readonly hidden?: boolean | string;
}

/** The settings of a `<qd-chart-axis>`, where each is described. */
export interface AxisOptions {
  readonly position?: AxisPosition;
  readonly scale?: AxisScale;
  readonly min?: AxisValue;
  readonly max?: AxisValue;
  readonly step?: number;
  readonly order?: string | readonly AxisValue[];
  readonly format?: ChartFormat;
  readonly title?: string;
  readonly reversed?: boolean;
  readonly timeZone?: string;
  readonly gridLines?: 'auto' | 'show' | 'none';
  readonly hidden?: boolean | string;
}

/** The settings of a `<qd-chart-reference>`, where each is described. */
export interface ReferenceOptions {
  readonly axis?: AxisPosition;
  readonly value?: AxisValue;
  readonly from?: AxisValue;
  readonly to?: AxisValue;
  readonly label?: string;
  readonly color?: string;
  readonly hidden?: boolean | string;
}

/** The settings that all charts of series have, where each is described. */
export interface ChartOptions<T> extends Pick<
  SeriesOptions<T>,
  'binding' | 'bindingX' | 'aggregate' | 'seriesBy' | 'dataLabels'
> {
  readonly groupX?: DatePart | number;
  readonly sortByValue?: XSettings['sortByValue'];
  readonly stacking?: Stacking;
  readonly series: readonly SeriesOptions<T>[];
  readonly axes: readonly AxisOptions[];
}

/** A series' settings with the chart's filled in, and the element or object that they came from. */
export interface SeriesSettings<T> extends SeriesOptions<T> {
  readonly source: SeriesOptions<T>;
  /** More fields to read for each point, by a name that the series' type knows. */
  readonly channels?: Readonly<Record<string, string | undefined>>;
  /** Its points stand alone, so they need no order, and share a category. */
  readonly isLoose?: boolean;
  readonly isStacked?: boolean;
}

/** How the x values of all series are read. */
export interface XSettings extends Pick<AxisOptions, 'scale' | 'format' | 'timeZone' | 'step' | 'order'> {
  readonly by?: DatePart | number;
  readonly sortByValue?: 'ascending' | 'descending';
}
