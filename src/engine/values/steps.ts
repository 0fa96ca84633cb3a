/** The values that stepping may reach. With no `base`, it moves by `step` from wherever the value is. */
export interface Steps {
  readonly step: number;
  readonly base?: number;
  readonly min?: number;
  readonly max?: number;
}

/** Browsers take a value this close to a step, as a share of the step, to be on it. That forgives `0.1 + 0.2`. */
const TOLERANCE = 2n ** 24n;

/** The decimal that a number reads as: its digits, and the power of ten of the last one. */
function decimalOf(value: number): { digits: bigint; power: number } {
  const [, whole, fraction = '', exponent] = /^(-?\d)(?:\.(\d+))?e(.+)$/.exec(value.toExponential()) ?? [];
  return { digits: BigInt(whole + fraction), power: +exponent - fraction.length };
}

function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}

/** Counts in whole steps from the base, in integers, so that nothing is ever rounded. */
class Ladder {
  readonly #power: number;
  readonly #step: bigint;
  readonly #base: bigint;

  constructor(value: number, { step, base = value, min = 0, max = 0 }: Steps) {
    this.#power = Math.min(...[value, step, base, min, max].map((each) => decimalOf(each).power));
    this.#step = this.#scaled(step);
    this.#base = this.#scaled(base);
  }

  /** The rungs at or below and at or above a value. */
  around(value: number): [bigint, bigint] {
    const offset = this.#scaled(value) - this.#base;
    const below = floorDivide(offset, this.#step);
    return [below, offset % this.#step ? below + 1n : below];
  }

  /** The same, but one rung twice for a value that is all but on it. */
  near(value: number): [bigint, bigint] {
    const [below, above] = this.around(value);
    const past = this.#scaled(value) - this.#base - below * this.#step;
    if (past * TOLERANCE <= this.#step) return [below, below];
    return (this.#step - past) * TOLERANCE <= this.#step ? [above, above] : [below, above];
  }

  /** Undefined where a double cannot hold the rung's value. */
  valueAt(rung: bigint): number | undefined {
    const exact = this.#base + rung * this.#step;
    const value = Number(`${exact}e${this.#power}`);
    const isHeld = Number.isFinite(value) && decimalOf(value).power >= this.#power && this.#scaled(value) === exact;
    return isHeld ? value : undefined;
  }

  #scaled(value: number): bigint {
    const { digits, power } = decimalOf(value);
    return digits * 10n ** BigInt(power - this.#power);
  }
}

/** The value `count` steps up or down, within the limits. Undefined if there is none in that direction. */
export function stepped(value: number | null, count: number, steps: Steps): number | undefined {
  const { base, min = -Infinity, max = Infinity } = steps;
  if (!count || min > max) return undefined;
  // Taking a step from a value with float noise would keep the noise.
  const start = base === undefined && value && !Number.isInteger(value) ? +value.toPrecision(15) : (value ?? 0);
  const ladder = new Ladder(start, steps);
  let rung = ladder.near(start)[count > 0 ? 0 : 1] + BigInt(count);
  const lowest = min > -Infinity ? ladder.around(min)[1] : undefined;
  const highest = max < Infinity ? ladder.around(max)[0] : undefined;
  let next: number | undefined;
  if (lowest !== undefined && rung < lowest) [rung, next] = [lowest, base === undefined ? min : undefined];
  else if (highest !== undefined && rung > highest) [rung, next] = [highest, base === undefined ? max : undefined];
  next ??= ladder.valueAt(rung);
  if (next === undefined || next < min || next > max) return undefined;
  return value === null || (count > 0 ? next > value : next < value) ? next : undefined;
}

/** The allowed values on either side of a value that lies between steps. Undefined if it is on one. */
export function nearestSteps(value: number, steps: Steps): number[] | undefined {
  const { min = -Infinity, max = Infinity } = steps;
  const ladder = new Ladder(value, steps);
  const [below, above] = ladder.near(value);
  if (below === above) return undefined;
  return [below, above].flatMap((rung) => ladder.valueAt(rung) ?? []).filter((each) => each >= min && each <= max);
}

/** The nearest step within the limits, and the higher of two that are as near, as a range input rounds. */
export function snapped(value: number, steps: Required<Steps>): number {
  const { step, min, max } = steps;
  const within = Math.min(Math.max(value, min), max);
  const ladder = new Ladder(within, steps);
  const [below, above] = ladder.around(within).map((rung) => ladder.valueAt(rung) ?? within);
  // The margin keeps float noise from deciding a tie.
  const isAboveNearer = above - within <= within - below + step * 1e-9;
  return below < min || (isAboveNearer && above <= max) ? Math.min(above, max) : below;
}

/** Every step from `min` to `max`, each exactly the decimal that it stands for. The caller limits their number. */
export function everyStep(steps: Required<Steps>, stride = 1): number[] {
  const ladder = new Ladder(steps.min, steps);
  const [last] = ladder.near(steps.max);
  const values: number[] = [];
  for (let [, rung] = ladder.near(steps.min); rung <= last; rung += BigInt(stride)) {
    const value = ladder.valueAt(rung);
    if (value !== undefined) values.push(value);
  }
  return values;
}
