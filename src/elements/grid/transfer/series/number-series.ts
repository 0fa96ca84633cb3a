import { decimalText, shortestText, toDecimal } from '../../entry/decimal-text.js';

/** How many digits a float holds for certain. */
const PRECISION = 15;

/** The number at a position, where the seeds stand at 0, 1 and so on. Undefined if one of them is no number. */
export function numberSeries(seeds: readonly unknown[]): ((position: number) => string) | undefined {
  const decimals = seeds.flatMap(
    (seed) => toDecimal(typeof seed === 'number' && !Number.isInteger(seed) ? seed.toPrecision(PRECISION) : seed) ?? [],
  );
  if (decimals.length < seeds.length) return undefined;
  // All is worked out in whole numbers of the smallest unit, so that 0.1 and 0.2 go on with 0.3.
  const power = decimals.reduce((least, each) => Math.min(least, each.power), 0);
  const units = decimals.map((each) => BigInt(decimalText({ ...each, power: each.power - power })));
  const count = BigInt(units.length);
  const sum = units.reduce((total, unit) => total + unit, 0n);
  // The line of least squares, which goes through seeds that are evenly spaced. A lone seed goes up by one.
  const moment = units.reduce((total, unit, index) => total + unit * (2n * BigInt(index) - count + 1n), 0n);
  const divisor = count === 1n ? 1n : count * (count * count - 1n);
  const write = typeof seeds[0] === 'string' ? decimalText : shortestText;

  return (position) => {
    const at = BigInt(position);
    const scaled =
      count === 1n
        ? sum + at * 10n ** BigInt(-power)
        : sum * (count * count - 1n) + 3n * moment * (2n * at - count + 1n);
    const extra = scaled % divisor ? 2 * PRECISION : 0;
    const whole = (scaled * 10n ** BigInt(extra)) / divisor;
    const text = write({ isNegative: whole < 0n, digits: String(whole < 0n ? -whole : whole), power: power - extra });
    return extra ? String(Number(Number(text).toPrecision(PRECISION))) : text;
  };
}
