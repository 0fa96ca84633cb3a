import { multiples, tidy, type Range } from '../rulers/ruler.js';
import type { Axis } from './axis.js';

const LEADS = [1, 2, 2.5, 3, 4, 5, 6, 8, 10, 20, 25];

/**
 * A second axis with as many steps as the first, so that one set of grid lines serves both. Undefined where its own
 * settings decide its ticks, or where the data would be left with less than half of it.
 */
export function alignAxis(axis: Axis, [min, max]: Range, steps: number): Axis | undefined {
  const { ruler, limits, options, unit } = axis;
  const rough = (max - min) / steps;
  if (ruler.scale !== 'linear' || options.step || !limits.every(Number.isNaN) || !(rough > 1e-6 && rough < 1e14))
    return undefined;
  for (const lead of LEADS) {
    const step = Number(`${lead}e${Math.floor(Math.log10(rough))}`);
    const first = Math.floor(min / step + 1e-9);
    const range: Range = [tidy(first * step), tidy((first + steps) * step)];
    if (range[1] < max || (unit && step % unit) || multiples(range, step).length !== steps + 1) continue;
    return step <= 2 * rough ? { ...axis, limits: range, unit: step } : undefined;
  }
  return undefined;
}
