import type { ReactiveElement } from 'lit';
import type { AxisName } from '../../../engine/chart/cartesian/axis.js';
import type { CartesianScene } from '../../../engine/chart/cartesian/cartesian-plot.js';
import type { AxisValue } from '../../../engine/chart/options.js';
import type { Range, Ruler } from '../../../engine/chart/rulers/ruler.js';
import type { ChartCore } from '../chart-core.js';

/** Two numbers, dates or categories, both included. An end that is null is that of the data. */
export type ChartRange = readonly [min: AxisValue | null, max: AxisValue | null];

/** What each axis is zoomed to, or null where it shows everything. `y2` is the second axis of values. */
export interface ChartZoom {
  readonly x: ChartRange | null;
  readonly y: ChartRange | null;
  readonly y2: ChartRange | null;
}

/** A stretch of an axis that can be found again on the ruler of later data, or of another chart. */
export interface Extent {
  readonly values: ChartRange;
  /** An end that is open is infinite. */
  readonly rangeOn: (ruler: Ruler) => Range | undefined;
}

/** The axes that are left out stay as they are. */
export type Extents = ReadonlyMap<AxisName, Extent | undefined>;

export interface ZoomHost<T> extends ReactiveElement {
  readonly core: ChartCore<T, CartesianScene>;
  readonly zoom?: string | null;
  readonly maxZoom?: number | null;
  readonly bindingX?: string;
  readonly crossFilter: boolean;
}

/** What zooming needs of its element that is not public. */
export interface ZoomClient {
  locale(): string | undefined;
  warn(message: string): void;
  error(error: Error): void;
  zooming(detail: ChartZoom): boolean;
  zoomed(detail: ChartZoom): void;
}

/** What the user's gestures act on. */
export interface Zoomable {
  readonly extents: Extents;
  /** Zooms on the user's behalf, unless a listener refuses. */
  propose(changes: Extents): boolean;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-zooming': CustomEvent<ChartZoom>;
    'qd-zoomed': CustomEvent<ChartZoom>;
  }
}
