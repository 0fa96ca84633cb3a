import type { PlacedAxis } from '../../../engine/chart/cartesian/axis.js';
import type { Range, Ruler } from '../../../engine/chart/rulers/ruler.js';
import { createScale, type Scale } from '../../../engine/chart/rulers/scale.js';
import type { ChartRange, Extent } from './contract.js';

/** Shares that differ by less are the same but for rounding. */
export const HAIR = 1e-12;

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** Maps an unzoomed axis to 0 to 1. Gestures work in these shares, which makes a log axis like any other. */
export const sharesOf = ({ ruler, whole }: PlacedAxis): Scale => createScale(ruler, whole, 0, 1);

/** The values at two shares. The ends of the axis come back exactly. */
export function rangeAt(axis: PlacedAxis, shares: Range): Range {
  const scale = sharesOf(axis);
  const [min, max] = shares.map(
    (share) => axis.whole.find((_, i) => Math.abs(share - i) < HAIR) ?? scale.valueAt(share),
  );
  return [min, max];
}

export const coversAll = ([start, end]: Range): boolean => start < HAIR && end > 1 - HAIR;

/** The first and the last whole day or category in a range. One that holds none gives the nearest. */
export function innerEnds({ grain }: Ruler, [min, max]: Range): Range {
  if (!grain) return [min, max];
  const [first, last] = [Math.ceil(min / grain - 1e-9), Math.floor(max / grain + 1e-9)];
  const nearest = Math.round((min + max) / 2 / grain) * grain;
  return first <= last ? [first * grain + 0, last * grain] : [nearest, nearest];
}

/** The extent of a range that the user made. Categories are remembered by their values, as fresh data may move them. */
export function extentOf(ruler: Ruler, range: Range): Extent {
  const { scale } = ruler;
  const ends = innerEnds(ruler, range);
  const [min, max] = ends.map((end) => ruler.give?.(end) ?? end);
  const values: ChartRange = [min, max];
  function rangeOn(other: Ruler): Range | undefined {
    if (other === ruler || scale !== 'category') return other.scale === scale ? range : undefined;
    const [first, last] = values.map((value, i) => {
      // A number that is no longer a category would be read as an index.
      const place = other.read(value);
      return other.write(place) === ruler.write(ends[i]) ? place : NaN;
    });
    const moves = [first - ends[0], last - ends[1]];
    // Where one end has gone, the width stays; and where both have, the place does too.
    const [start, end] = range.map((edge, i) => edge + ([moves[i], moves[1 - i], 0].find(Number.isFinite) ?? 0));
    return first > last ? [last - 0.5, first + 0.5] : [start, end];
  }
  return { values, rangeOn };
}

/** An end of a range in words, with no more digits than tell it from the other. */
export function writeEnds(ruler: Ruler, range: Range): string[] {
  const span = range[1] - range[0];
  const step = ruler.scale === 'time' ? [60_000, 1000, 1].find((unit) => span > 100 * unit) : undefined;
  const digits = (end: number) => clamp(Math.ceil(Math.log10(Math.abs(end) / span)) + 3, 3, 15);
  return innerEnds(ruler, range).map((end) =>
    ruler.write(step ? Math.round(end / step) * step : ruler.grain ? end : Number(end.toPrecision(digits(end)))),
  );
}
