import { isUpright, type PlacedAxis } from '../../../engine/chart/cartesian/axis.js';
import { leastGap } from '../../../engine/chart/cartesian/extent.js';
import { oneOf, type Plot } from '../../../engine/chart/plot.js';
import type { Range } from '../../../engine/chart/rulers/ruler.js';
import { isWithin, type MarkHit } from '../../../engine/scene/hit-test.js';
import { runNow } from '../../../engine/tasks/task.js';
import type { Point } from '../../../ui/drag.js';
import { hasColumns } from '../interaction/points.js';
import type { Zoomable, ZoomHost } from './contract.js';
import { clamp, coversAll, extentOf, HAIR, rangeAt, sharesOf } from './shares.js';

export const ZOOM_MODES = ['none', 'x', 'y', 'xy'] as const;

/** How far an axis zooms whose data has no step to go by, and how far any does. */
const USUAL_LIMIT = 1e4;
const LAST_LIMIT = 1e9;

export type Place = readonly [x: number, y: number];

/** What was at one place in the scene goes to another, and grows about it by a factor. */
export interface Move {
  readonly from: Place;
  readonly to: Place;
  readonly factor?: number;
}

const pixelOn = ({ position }: PlacedAxis, place: Place): number => place[isUpright(position) ? 1 : 0];

function inSight(axis: PlacedAxis): Range {
  const shares = sharesOf(axis);
  return [shares.at(axis.scale.range[0]), shares.at(axis.scale.range[1])];
}

/** Turns moves on the screen into ranges of the axes, within their limits. */
export class Viewport<T> {
  readonly #host: ZoomHost<T>;
  readonly #zoomer: Zoomable;
  readonly #warn: (message: string) => void;
  readonly #gaps = new WeakMap<Plot<T>, number>();

  constructor(host: ZoomHost<T>, zoomer: Zoomable, warn: (message: string) => void) {
    this.#host = host;
    this.#zoomer = zoomer;
    this.#warn = warn;
  }

  /** The axes that the user may zoom, as they are now drawn. */
  get axes(): PlacedAxis[] {
    const { zoom, core } = this.#host;
    const mode = zoom === '' ? 'x' : (oneOf('zoom', ZOOM_MODES, zoom, this.#warn) ?? 'none');
    return core.scene?.axes?.filter(({ name }) => mode.includes(name[0])) ?? [];
  }

  get isZoomed(): boolean {
    return this.axes.some(({ name }) => this.#zoomer.extents.get(name));
  }

  placeOf({ clientX, clientY }: Point): Place {
    return this.#host.core.toScene(clientX, clientY);
  }

  /** Whether a place is one to start a gesture at. */
  holds(place: Place): boolean {
    const box = this.#host.core.scene?.box;
    return !!box && this.axes.length > 0 && isWithin(box, ...place, 4);
  }

  /** Tells whether anything moved. A drag gives the axes that it began with, so that no error adds up. */
  move({ from, to, factor = 1 }: Move, axes: readonly PlacedAxis[] = this.axes): boolean {
    const wanted = axes.map((axis): Range => {
      const [start, end] = inSight(axis);
      // Code may have zoomed to beyond the data, from where there is no jump back.
      const [low, high] = [Math.min(0, start), Math.max(1, end)];
      const span = clamp((end - start) / factor, Math.min(end - start, this.#leastSpan(axis)), high - low);
      const partAt = (place: Place) => (pixelOn(axis, place) - axis.scale.from) / (axis.scale.to - axis.scale.from);
      const next = clamp(start + partAt(from) * (end - start) - partAt(to) * span, low, high - span);
      return [next, next + span];
    });
    return this.#show(axes, wanted, factor < 1);
  }

  reset(): boolean {
    return this.isZoomed && this.#zoomer.propose(new Map(this.axes.map(({ name }) => [name, undefined])));
  }

  /** Pans just far enough to show a point, along any axis that is zoomed. */
  reveal({ series: index, point }: MarkHit): void {
    const { plot, scene } = this.#host.core;
    const series = plot?.series[index];
    if (!scene?.axes || !series || !hasColumns(series)) return;
    const [x, ...others] = scene.axes;
    const y = others.find(({ position }) => position === series.settings.axis) ?? others[0];
    const place = series.settings.isStacked ? scene.locate?.(index, point) : undefined;
    const values = [series.x[point], place ? y.scale.valueAt(pixelOn(y, place)) : series.y[point]];
    const axes = [x, y].filter(({ name, scale }, i) => {
      return this.#zoomer.extents.get(name) && (values[i] < scale.range[0] || values[i] > scale.range[1]);
    });
    const wanted = axes.map((axis): Range => {
      const [start, end] = inSight(axis);
      const share = sharesOf(axis).at(values[axis === x ? 0 : 1]);
      const span = end - start;
      const margin = axis.ruler.scale === 'category' ? 0.5 / (axis.whole[1] - axis.whole[0]) : span / 10;
      const next = clamp(share < start ? share - margin : share + margin - span, 0, Math.max(0, 1 - span));
      return share >= 0 && share <= 1 ? [next, next + span] : [start, end];
    });
    this.#show(axes, wanted, false);
  }

  #show(axes: readonly PlacedAxis[], wanted: readonly Range[], isWidening: boolean): boolean {
    const drawn = this.#host.core.scene?.axes;
    const isAll = wanted.every(coversAll);
    if (isAll && (isWidening || !this.isZoomed)) return this.reset();
    const isSame = axes.every((axis, i) => {
      const now = inSight(drawn?.find(({ name }) => name === axis.name) ?? axis);
      return now.every((share, end) => Math.abs(share - wanted[i][end]) < HAIR);
    });
    if (isSame) return false;
    return this.#zoomer.propose(
      new Map(axes.map((axis, i) => [axis.name, extentOf(axis.ruler, rangeAt(axis, wanted[i]))])),
    );
  }

  /** The least share of an axis that may be in sight: a category, or two steps of the data. */
  #leastSpan(axis: PlacedAxis): number {
    const { maxZoom } = this.#host;
    const { ruler, whole, name } = axis;
    const floor = ruler.scale === 'category' ? 1 / (whole[1] - whole[0]) : 1 / LAST_LIMIT;
    if (maxZoom && maxZoom >= 1) return Math.max(floor, 1 / maxZoom);
    if (maxZoom !== undefined && maxZoom !== null) this.#warn(`max-zoom must be a number, 1 or more.`);
    if (ruler.scale === 'category') return floor;
    const steps = 2 * Math.max(name === 'x' ? this.#leastGap() : 0, ruler.grain ?? 0);
    const share = steps ? 1 - sharesOf(axis).at(Math.max(whole[0], whole[1] - steps)) : 0;
    return Math.max(floor, share, name === 'x' && this.#leastGap() ? 0 : 1 / USUAL_LIMIT);
  }

  /** 0 where the points are in no order, or too few. */
  #leastGap(): number {
    const { plot } = this.#host.core;
    if (!plot) return 0;
    let gap = this.#gaps.get(plot);
    if (gap === undefined) {
      const columns = new Set(
        plot.series.filter(hasColumns).map(({ x, settings }) => (settings.isLoose ? undefined : x)),
      );
      gap = Math.min(...[...columns].map((x) => (x ? runNow(leastGap(x)) : 0)));
      this.#gaps.set(plot, (gap = Number.isFinite(gap) ? gap : 0));
    }
    return gap;
  }
}
