import type { AxisScale, AxisValue } from '../options.js';

const MAX_TICKS = 10_000;

export type Range = readonly [min: number, max: number];

export interface Tick {
  readonly value: number;
  readonly lines: readonly string[];
}

/** How an axis reads, writes and divides its values, which are always numbers: milliseconds, or a category's index. */
export interface Ruler {
  readonly scale: AxisScale;
  /** A value that the user gave, or NaN if it has no place on this axis. */
  read(given: unknown): number;
  /** The opposite of `read`, where a user would not give a number. */
  give?(value: number): AxisValue;
  /** The step between the values that there are, such as a day. */
  readonly grain?: number;
  write(value: number): string;
  /** About `count` round values. Where the data comes in steps of `unit`, so do they. */
  ticks(range: Range, count: number, unit?: number): Tick[];
  /** Widens a range to round values. */
  round?(range: Range, count: number, unit?: number): Range;
  /** A range to show a lone value in. */
  around(value: number): Range;
}

/** The nearest of 1, 2 and 5 times a power of ten. */
export function roundStep(rough: number): number {
  const exponent = Math.floor(Math.log10(rough));
  const lead = rough / 10 ** exponent;
  return Number(`${lead > 7.1 ? 10 : lead > 3.2 ? 5 : lead > 1.42 ? 2 : 1}e${exponent}`);
}

/** Rounds away what arithmetic on decimals leaves behind. */
export const tidy = (value: number): number => (Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15)));

/** The multiples of `step` in a range. */
export function multiples([min, max]: Range, step: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  const length = Math.floor(max / step + 1e-9) - first + 1;
  return [...new Set(Array.from({ length: length <= MAX_TICKS ? length : 0 }, (_, i) => tidy((first + i) * step)))];
}
