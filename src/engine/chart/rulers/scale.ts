import type { Range, Ruler } from './ruler.js';

/** Painters lose their precision far outside the picture. */
const FAR = 1e6;

/** Maps the values of a range to pixels. */
export interface Scale {
  readonly range: Range;
  /** The pixels of the range's two ends. */
  readonly from: number;
  readonly to: number;
  /** Values at or below this have no place: 0 on a log scale. */
  readonly floor: number;
  /** NaN for a value that has no place. */
  at(value: number): number;
  valueAt(pixel: number): number;
  /** Like `at` for many values, whose pixels go into every other place of `pixels` from `offset`. */
  placeAll(values: Float64Array, pixels: Float32Array, offset: number): void;
}

export const floorOf = ({ scale }: Ruler): number => (scale === 'log' ? 0 : -Infinity);

function project(
  values: Float64Array,
  pixels: Float32Array,
  at: number,
  isLog: boolean,
  start: number,
  slope: number,
  from: number,
) {
  for (let i = 0; i < values.length; i++)
    pixels[at + 2 * i] = from + ((isLog ? Math.log(values[i]) : values[i] / 2) - start) * slope;
}

export function createScale(ruler: Ruler, range: Range, from: number, to: number): Scale {
  const isLog = ruler.scale === 'log';
  // Halves, as the distance between two finite numbers may not be finite.
  const [start, end] = range.map((value) => (isLog ? Math.log(value) : value / 2));
  const slope = (to - from) / (end - start);
  return {
    range,
    from,
    to,
    floor: floorOf(ruler),
    at(value) {
      const pixel = from + ((isLog ? (value > 0 ? Math.log(value) : NaN) : value / 2) - start) * slope;
      return pixel > FAR ? FAR : pixel < -FAR ? -FAR : pixel;
    },
    placeAll: (values, pixels, offset) => project(values, pixels, offset, isLog, start, slope, from),
    valueAt(pixel) {
      const place = start + (pixel - from) / slope;
      return isLog ? Math.exp(place) : place * 2;
    },
  };
}
