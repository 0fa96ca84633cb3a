import type { ReactiveElement } from 'lit';
import type { SeriesOptions } from '../../../engine/chart/options.js';
import type { PlotPoint } from '../../../engine/chart/plot.js';
import type { Filter } from '../../../engine/data/query.js';
import type { View } from '../../../engine/data/view.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import type { ChartCore } from '../chart-core.js';

/** The mark under a point. */
export interface ChartHit<T = unknown> {
  /** The record; or for an aggregate, an object with its key and value under their bindings. */
  readonly item: PlotPoint<T>['item'];
  /** The element or object that defines its series. */
  readonly series: SeriesOptions<T>;
  /** Its category or x value, as text. */
  readonly name: string;
  /** The name of its series, as the legend has it. */
  readonly seriesName: string;
  readonly value: number | null;
}

/** Names a point: by its record, or else by its name. With no `seriesName`, it is in the first series that has it. */
export interface ChartPointQuery<T = unknown> {
  readonly item?: PlotPoint<T>['item'];
  readonly name?: string;
  readonly seriesName?: string;
}

export interface ChartTooltipPoint<T = unknown> extends ChartHit<T> {
  /** The value, formatted. */
  readonly text: string;
  /** Its part of the whole, in a pie, a funnel or a stack. */
  readonly share: number | undefined;
}

/** What a tooltip's template can read: the nearest point, and in `points` all that the tooltip is about. */
export interface ChartTooltipContext<T = unknown> extends ChartTooltipPoint<T> {
  readonly points: readonly ChartTooltipPoint<T>[];
}

export interface PointSelectDetail<T = unknown> {
  /** Null when the selection is cleared. */
  readonly selection: ChartHit<T> | null;
}

export interface CrossFilterDetail<T = unknown> {
  /** The chart's whole clause. Null when it is cleared. */
  readonly filter: Filter<T> | null;
}

/** An event, with the element that it was for. An event forgets that once it has been dispatched. */
export type Input = readonly [event: Event, target: Element];

export const TOOLTIP_MODES = ['auto', 'point', 'shared', 'none'] as const;
export const CROSSHAIRS = ['auto', 'x', 'y', 'both', 'none'] as const;
export const SELECTION_MODES = ['point', 'none'] as const;

export interface InteractiveHost<T> extends ReactiveElement {
  readonly view: View<T>;
  readonly core: ChartCore<T>;
  readonly bindingX?: string;
  readonly seriesBy?: string;
  readonly crossFilter: boolean;
  readonly tooltip: string;
  readonly tooltipTemplate?: TemplateSource<ChartTooltipContext<T>> | null;
  readonly crosshair: string;
  readonly selectionMode: string;
  filter: Filter<T> | null;
}

/** What interaction needs of its element that is not public. */
export interface InteractionClient<T> {
  locale(): string | undefined;
  warn(message: string): void;
  error(error: Error): void;
  selecting(detail: PointSelectDetail<T>): boolean;
  selected(detail: PointSelectDetail<T>): void;
  filtering(detail: CrossFilterDetail<T>): boolean;
  filtered(detail: CrossFilterDetail<T>): void;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-point-selecting': CustomEvent<PointSelectDetail>;
    'qd-point-selected': CustomEvent<PointSelectDetail>;
    'qd-cross-filtering': CustomEvent<CrossFilterDetail>;
    'qd-cross-filtered': CustomEvent<CrossFilterDetail>;
  }
}
