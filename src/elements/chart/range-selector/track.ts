import { closeRange, type PlacedAxis } from '../../../engine/chart/cartesian/axis.js';
import { tidy, type Range } from '../../../engine/chart/rulers/ruler.js';
import type { Scale } from '../../../engine/chart/rulers/scale.js';
import { firstFrom, placesIn } from '../../../engine/chart/series/decimate.js';
import type { Extent } from '../zoom/contract.js';
import { clamp, coversAll, extentOf, sharesOf, writeEnds } from '../zoom/shares.js';

export type End = 0 | 1;

const TIME_STEPS = [3_600_000, 60_000, 1000, 1];

/** The places along an axis where the handles can stand. */
export class Track {
  readonly axis: PlacedAxis;
  readonly shares: Scale;
  readonly #maxZoom: number;
  readonly #periods?: Float64Array;

  /** `periods` are where the months or other periods stand, which are taken whole. */
  constructor(axis: PlacedAxis, maxZoom?: number, periods?: Float64Array) {
    this.#periods = periods && periods.length > 1 ? periods : undefined;
    this.axis = axis;
    this.shares = sharesOf(axis);
    this.#maxZoom = maxZoom && maxZoom >= 1 ? maxZoom : Infinity;
  }

  rangeOf(extent: Extent | undefined): Range {
    const { ruler, whole } = this.axis;
    const range = extent?.rangeOn(ruler);
    const [min, max] = (range ? closeRange(ruler, range, whole) : whole).map((end) => clamp(end, ...whole));
    return [min, max];
  }

  extentOf(range: Range): Extent | undefined {
    return coversAll([this.shares.at(range[0]), this.shares.at(range[1])])
      ? undefined
      : extentOf(this.axis.ruler, range);
  }

  /** The first and last value that a range holds, in words. */
  write(range: Range): string[] {
    const { ruler } = this.axis;
    const held = this.#periods?.subarray(...placesIn(this.#periods, range));
    return held?.length ? [held[0], held[held.length - 1]].map((value) => ruler.write(value)) : writeEnds(ruler, range);
  }

  /** Moves one end, which stops short of the other. */
  withEnd(range: Range, end: End, value: number): Range {
    const { whole } = this.axis;
    const other = range[1 - end];
    const outward = end ? 1 : -1;
    const nearest = [
      this.#next(other, outward),
      this.#snap(this.shares.valueAt(this.shares.at(other) + outward / this.#maxZoom)),
    ];
    const kept = (end ? Math.max : Math.min)(this.#snap(value), ...nearest);
    return end ? [other, clamp(kept, ...whole)] : [clamp(kept, ...whole), other];
  }

  /** Moves both ends so that the first is at a value, as far as the axis goes. */
  withStart(range: Range, value: number): Range {
    const { shares } = this;
    const span = shares.at(range[1]) - shares.at(range[0]);
    const last = shares.valueAt(1 - span);
    const start = value >= last ? last : Math.min(last, this.#snap(value));
    const end = value >= last ? this.axis.whole[1] : shares.valueAt(shares.at(start) + span);
    // A window that zooming has made finer than the stops keeps its width.
    const isFine = end - start < 2 * this.#stepAt(start) && this.axis.ruler.scale !== 'category' && !this.#periods;
    const [min, max] = [start, end].map((edge) => (isFine ? tidy(edge) : this.#snap(edge)));
    return min < max ? [min, max] : [start, end];
  }

  /** A value moved by a share of the axis, and at least to the next stop. */
  stepped(value: number, share: number): number {
    const moved = this.#snap(this.shares.valueAt(clamp(this.shares.at(value) + share, 0, 1)));
    return (share > 0 ? Math.max : Math.min)(moved, this.#next(value, Math.sign(share)));
  }

  #next(value: number, direction: number): number {
    const [nearest, step] = [this.#snap(value), this.#stepAt(value)];
    // Code or the chart may have left a handle between two stops.
    return (nearest - value) * direction > step / 1000 ? nearest : this.#snap(value + direction * step);
  }

  /** A round step that is no more than a pixel is worth, unless the data comes in longer ones. */
  #stepAt(value: number): number {
    const { ruler, scale, unit } = this.axis;
    const pixel = Math.abs(scale.valueAt(scale.at(value) + 1) - value);
    if (ruler.scale === 'category') return 1;
    const [before, after] = this.#periodsAround(value) ?? [0, 0];
    if (after > before) return after - before;
    if (ruler.scale === 'time') return Math.max(ruler.grain ?? 1, TIME_STEPS.find((step) => step <= pixel) ?? 1);
    return Math.max(10 ** Math.floor(Math.log10(pixel)), unit ?? 0);
  }

  #periodsAround(value: number): Range | undefined {
    const periods = this.#periods;
    const after = periods && clamp(firstFrom(periods, value), 1, periods.length - 1);
    return after ? [periods[after - 1], periods[after]] : undefined;
  }

  #snap(value: number): number {
    const { whole, ruler, hasColumns, unit } = this.axis;
    if (!(value > whole[0] && value < whole[1])) return value >= whole[1] ? whole[1] : whole[0];
    const around = this.#periodsAround(value);
    if (around) return value < around[0] ? whole[0] : value > around[1] ? whole[1] : (around[0] + around[1]) / 2;
    const step = this.#stepAt(value);
    // A handle stands between two columns, and not on one.
    const offset = ruler.scale === 'category' || (hasColumns && step === unit) ? step / 2 : 0;
    return clamp(tidy(Math.round((value - offset) / step) * step + offset), ...whole);
  }
}
