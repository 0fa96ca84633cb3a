import type { CartesianScene } from '../../../engine/chart/cartesian/cartesian-plot.js';
import type { Series } from '../../../engine/chart/data/read-series.js';
import type { Plot, PlotSeries } from '../../../engine/chart/plot.js';
import { firstFrom } from '../../../engine/chart/series/decimate.js';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import type { ChartHit, ChartPointQuery } from './contract.js';

/** A chart has no more categories than this, and a longer series is searched by its x. */
const MAX_SEARCHED = 10_000;

/** What is on show. Only a chart with axes has `scene.axes`. */
export interface Picture<T> {
  readonly plot: Plot<T>;
  readonly scene: CartesianScene;
}

/** Finds a point again in a later plot. */
export interface Bookmark<T> extends ChartPointQuery<T> {
  readonly x?: number;
  readonly point?: number;
}

export const isSameMark = (a?: MarkHit, b?: MarkHit): boolean => a?.series === b?.series && a?.point === b?.point;

export const hasColumns = <T>(series: PlotSeries<T>): series is Series<T> => 'settings' in series;

/** A series as columns of x and y, if it is drawn between axes. */
export function columnsOf<T>({ plot, scene }: Picture<T>, index: number): Series<T> | undefined {
  const series = plot.series[index];
  return scene.axes && series && hasColumns(series) ? series : undefined;
}

export function titleAt<T>(series: PlotSeries<T>, point: number): string {
  const { title, name } = series.pointAt(point);
  return title ?? name;
}

export function hitOf<T>(plot: Plot<T>, mark: MarkHit): ChartHit<T> {
  const series = plot.series[mark.series];
  const { item, name, value } = series.pointAt(mark.point);
  return { item, name, value, series: series.source, seriesName: series.name };
}

/** The point whose x is nearest to a value, or -1 if there is none. */
export function nearestByX<T>({ x, settings }: Series<T>, value: number): number {
  if (!settings.isLoose) {
    const after = firstFrom(x, value);
    return after === x.length || value - x[after - 1] < x[after] - value ? after - 1 : after;
  }
  let [nearest, least] = [-1, Infinity];
  for (let i = 0; i < x.length; i++) {
    const distance = Math.abs(x[i] - value);
    if (!(distance < least)) continue;
    nearest = i;
    least = distance;
  }
  return nearest;
}

export function bookmarkOf<T>(plot: Plot<T>, { series: index, point }: MarkHit): Bookmark<T> {
  const series = plot.series[index];
  const [{ record }, name] = [series.pointAt(point), titleAt(series, point)];
  const x = hasColumns(series) ? series.x[point] : undefined;
  return record === undefined ? { name, seriesName: series.name, x, point } : { item: record, seriesName: series.name };
}

/** Whatever `item` holds is tried as a record, and one that is none is simply not found. */
const isRecord = <T>(item: ChartPointQuery<T>['item']): item is T => item !== undefined && item !== null;

function pointIn<T>(series: PlotSeries<T>, { item, name, x, point }: Bookmark<T>): number {
  const found = isRecord<T>(item) ? series.indexOf(item) : -1;
  if (found >= 0 || name === undefined) return found;
  const isNamed = (index: number) =>
    index >= 0 && index < series.length && [series.pointAt(index).name, titleAt(series, index)].includes(name);
  const likely = [point ?? -1, x !== undefined && hasColumns(series) ? nearestByX(series, x) : -1].find(isNamed);
  if (likely !== undefined) return likely;
  const count = x === undefined ? series.length : Math.min(series.length, MAX_SEARCHED);
  for (let index = 0; index < count; index++) if (isNamed(index)) return index;
  return -1;
}

export function findMark<T>(plot: Plot<T> | undefined, bookmark: Bookmark<T> | undefined): MarkHit | undefined {
  if (!plot || !bookmark) return undefined;
  for (const [index, series] of plot.series.entries()) {
    const point = (bookmark.seriesName ?? series.name) === series.name ? pointIn(series, bookmark) : -1;
    if (point >= 0) return { series: index, point };
  }
  return undefined;
}
