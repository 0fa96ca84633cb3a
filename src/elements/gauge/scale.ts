import { toFinite } from '../../engine/values/to-number.js';
import type { GaugeRangeSettings } from './gauge-range.js';

export interface Scale {
  readonly min: number;
  /** Never below `min`. */
  readonly max: number;
}

export interface Band extends Scale {
  readonly color?: string | null;
  readonly name?: string | null;
}

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** How far along the scale a value lies, from 0 to 1. A scale of no length is full once the value reaches it. */
export function fractionOf(value: number, { min, max }: Scale): number {
  // Halving first keeps the widest scales from overflowing.
  const span = max / 2 - min / 2;
  return span > 0 ? clamp((value / 2 - min / 2) / span, 0, 1) : Number(value >= max);
}

export const valueAt = (fraction: number, { min, max }: Scale): number => min * (1 - fraction) + max * fraction;

export function bandsOf(ranges: readonly GaugeRangeSettings[], scale: Scale): Band[] {
  let end = -Infinity;
  return ranges.map(({ min, max, color, name }) => {
    const start = toFinite(min) ?? end;
    end = toFinite(max) ?? Math.max(scale.max, start);
    return { min: start, max: end, color, name };
  });
}

/** Where bands meet or overlap, the later one has the value, as it is drawn on top. */
export const bandAt = (value: number, bands: readonly Band[]): Band | undefined =>
  bands.findLast(({ min, max }) => value >= min && value <= max);
