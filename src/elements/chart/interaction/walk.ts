import type { Series } from '../../../engine/chart/data/read-series.js';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import { columnsOf, nearestByX, type Picture } from './points.js';

export type Direction = 1 | -1;

/** The next point of a scatter in the order of x, and of the index where x is equal. From -1, the first. */
function nextByX<T>({ x }: Series<T>, from: number, direction: Direction): number {
  const here = from < 0 ? -Infinity : direction * x[from];
  let [best, least] = [-1, Infinity];
  for (let n = 0; n < x.length; n++) {
    const i = direction > 0 ? n : x.length - 1 - n;
    const value = direction * x[i];
    if (!(value < least) || value < here || (value === here && direction * (i - from) <= 0)) continue;
    best = i;
    least = value;
  }
  return best;
}

/** The point after `from` in a series, or -1 at its end. From -1, the first. */
function nextIn<T>(picture: Picture<T>, series: number, from: number, direction: Direction): number {
  const columns = columnsOf(picture, series);
  if (columns?.settings.isLoose) return nextByX(columns, from, direction);
  const { length } = picture.plot.series[series];
  const next = from < 0 && direction < 0 ? length - 1 : from + direction;
  return next < length ? next : -1;
}

/** The next point, running on into the next series. With no `from`, the first of all. */
export function nextMark<T>(picture: Picture<T>, from: MarkHit | undefined, direction: Direction): MarkHit | undefined {
  for (let series = from?.series ?? 0; picture.plot.series[series]; series += direction) {
    const point = nextIn(picture, series, series === from?.series ? from.point : -1, direction);
    if (point >= 0) return { series, point };
  }
  return from;
}

/** Where the keyboard starts: at the first point that zooming has left in sight. */
export function firstMark<T>(picture: Picture<T>): MarkHit | undefined {
  const first = nextMark(picture, undefined, 1);
  const columns = first && columnsOf(picture, first.series);
  const start = picture.scene.axes?.[0].scale.range[0] ?? -Infinity;
  if (!first || !columns || columns.x[first.point] >= start) return first;
  const nearest = { ...first, point: nearestByX(columns, start) };
  return columns.x[nearest.point] < start ? nextMark(picture, nearest, 1) : nearest;
}

export const endOfSeries = <T>(picture: Picture<T>, { series }: MarkHit, direction: Direction): MarkHit => ({
  series,
  point: nextIn(picture, series, -1, direction > 0 ? -1 : 1),
});

/** A tenth of the way along a series. */
export function leap<T>(picture: Picture<T>, from: MarkHit, direction: Direction): MarkHit {
  const { series } = from;
  const columns = columnsOf(picture, series);
  const scale = picture.scene.axes?.[0].scale;
  const { length } = picture.plot.series[series];
  const point =
    columns && scale
      ? nearestByX(columns, scale.valueAt(scale.at(columns.x[from.point]) + (direction * (scale.to - scale.from)) / 10))
      : Math.max(0, Math.min(length - 1, from.point + direction * Math.ceil(length / 10)));
  const next = point === from.point ? nextIn(picture, series, point, direction) : point;
  return next < 0 ? from : { series, point: next };
}

/** The nearest point of the next series that has any, going round at the ends. */
export function nextSeries<T>(picture: Picture<T>, from: MarkHit, direction: Direction): MarkHit {
  const all = picture.plot.series;
  const own = columnsOf(picture, from.series);
  for (let step = 1; step < all.length; step++) {
    const series = (from.series + direction * step + all.length) % all.length;
    const other = columnsOf(picture, series);
    const point = own && other ? nearestByX(other, own.x[from.point]) : Math.min(from.point, all[series].length - 1);
    if (point >= 0) return { series, point };
  }
  return from;
}

/** Where a point comes in the order in which the keys reach them, from 1. */
export function ordinalOf<T>(picture: Picture<T>, { series, point }: MarkHit): number {
  const columns = columnsOf(picture, series);
  if (!columns?.settings.isLoose) return point + 1;
  const { x } = columns;
  let before = 0;
  for (let i = 0; i < x.length; i++) if (x[i] < x[point] || (x[i] === x[point] && i < point)) before++;
  return before + 1;
}
