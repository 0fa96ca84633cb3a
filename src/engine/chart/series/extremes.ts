const BLOCK = 32;
/** A stretch that is shorter than this is as quick to read whole. */
const LEAST_STRETCH = 3 * BLOCK;

/** The lowest and the highest value of each block of a column, side by side, and their places. */
interface Digest {
  readonly floor: number;
  readonly values: Float64Array;
  readonly places: Int32Array;
}

/** A column never changes, so its digest serves every zoom step. */
const digests = new WeakMap<Float64Array, Digest>();

function digestOf(column: Float64Array, floor: number): Digest {
  const known = digests.get(column);
  if (known?.floor === floor) return known;
  const length = 2 * Math.floor(column.length / BLOCK);
  const digest = { floor, values: new Float64Array(length), places: new Int32Array(length) };
  for (let at = 0; at < length; at += 2) digestBlock(column, digest, at);
  digests.set(column, digest);
  return digest;
}

function digestBlock(column: Float64Array, { floor, values, places }: Digest, at: number): void {
  const start = (at / 2) * BLOCK;
  let min = Infinity;
  let max = floor;
  for (let i = start; i < start + BLOCK; i++) {
    const value = column[i];
    if (value < min && value > floor) {
      min = value;
      places[at] = i;
    }
    if (value > max) {
      max = value;
      places[at + 1] = i;
    }
  }
  values[at] = max > floor ? min : NaN;
  values[at + 1] = max > floor ? max : NaN;
}

/** Finds the lowest and the highest value above `floor` in stretches of a column, reading few of a long one's values. */
export class Extremes {
  /** With no such value, the least is the greater, and both places are the stretch's first. */
  min = Infinity;
  max = -Infinity;
  lowest = 0;
  highest = 0;
  readonly #column: Float64Array;
  readonly #floor: number;
  readonly #leastStretch: number;
  #digest?: Digest;

  /** A digest costs more than one reading, and so is only for a chart that `isZoomed`, where more steps will follow. */
  constructor(column: Float64Array, floor: number, isZoomed: boolean) {
    this.#leastStretch = isZoomed ? LEAST_STRETCH : Infinity;
    this.#column = column;
    this.#floor = floor;
  }

  find(start: number, end: number): this {
    const column = this.#column;
    this.min = Infinity;
    this.max = -Infinity;
    this.lowest = this.highest = start;
    if (end - start < this.#leastStretch) return this.#scan(column, start, end);
    const { values, places } = (this.#digest ??= digestOf(column, this.#floor));
    const first = Math.ceil(start / BLOCK);
    const last = Math.floor(end / BLOCK);
    return this.#scan(column, start, first * BLOCK)
      .#scan(values, 2 * first, 2 * last, places)
      .#scan(column, last * BLOCK, end);
  }

  #scan(values: Float64Array, start: number, end: number, places?: Int32Array): this {
    const floor = this.#floor;
    let { min, max } = this;
    let lowest = -1;
    let highest = -1;
    for (let i = start; i < end; i++) {
      const value = values[i];
      if (value < min && value > floor) {
        min = value;
        lowest = i;
      }
      if (value > max && value > floor) {
        max = value;
        highest = i;
      }
    }
    this.min = min;
    this.max = max;
    if (lowest >= 0) this.lowest = places ? places[lowest] : lowest;
    if (highest >= 0) this.highest = places ? places[highest] : highest;
    return this;
  }
}
