import { everyStep } from '../../engine/values/steps.js';
import type { Scale } from './scale.js';
import type { Box } from './shape.js';

/** The most steps that are marked, and the least room for each in pixels. Beyond either, steps are passed over. */
const MOST_STEPS = 500;
const LEAST_TICK_ROOM = 2;
/** The room that a labelled step would like, in pixels. */
const LABEL_ROOM = 40;
const MOST_OWN_STEPS = 10;
const LABEL_GAP = { x: 8, y: 2 };

/** The first few of 1, 2, 5, 10, 20… or 0.1, 0.2…, from `least` up. */
function roundNumbersFrom(least: number, digits = [1, 2, 5]): number[] {
  const power = Math.floor(Math.log10(least));
  const numbers = [power, power + 1].flatMap((each) => digits.map((digit) => Number(`${digit}e${each}`)));
  return numbers.filter((number) => number >= least * (1 - 1e-9) && Number.isFinite(number) && number > 0);
}

/** The values that get a tick on a scale of this many pixels: each step from `min`, or else round numbers. */
export function ticksOf({ min, max }: Scale, step: number | undefined, length: number): number[] {
  const span = max - min;
  if (!(span > 0 && span < Infinity)) return [...new Set([min, max])];
  const count = step ? span / step : Infinity;
  if (step && count < Number.MAX_SAFE_INTEGER) {
    const most = Math.max(1, Math.min(MOST_STEPS, length / LEAST_TICK_ROOM));
    return everyStep({ min, max, step, base: min }, roundNumbersFrom(Math.max(1, count / most))[0]);
  }
  const least = span / Math.max(2, Math.min(MOST_OWN_STEPS, length / LABEL_ROOM));
  const digits = least >= 1 && least < 10 ? [1, 2, 5] : [1, 2, 2.5, 5];
  const choices = roundNumbersFrom(least, digits)
    .slice(0, 3)
    .map((step) => everyStep({ min, max, step, base: 0 }));
  return choices.find((ticks) => ticks.length > 2 && ticks[0] === min && ticks.at(-1) === max) ?? choices[0] ?? [];
}

export interface Label {
  readonly value: number;
  readonly text: string;
  readonly box: Box;
}

const collide = ({ box: a }: Label, { box: b }: Label): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + LABEL_GAP.x &&
  Math.abs(a.y - b.y) < (a.height + b.height) / 2 + LABEL_GAP.y;

/** Strides that read well: round ones, and small ones that end on the last tick. */
const readsWell = (stride: number, steps: number): boolean =>
  /^(1|2|25|5)0*$/.test(String(stride)) || (stride < 10 && steps % stride === 0) || stride === steps;

/** Labels both ends, and as many evenly spaced ticks between them as stand clear of each other and read differently. */
export function chooseLabels(
  ticks: readonly number[],
  { min, max }: Scale,
  length: number,
  labelOf: (value: number) => Label,
): Label[] {
  const [first, last] = [labelOf(min), labelOf(max)];
  const ends = collide(first, last) ? [first] : [first, last];
  const steps = ticks.length - 1;
  const clash = (a: Label, b: Label): boolean => a.text === b.text || collide(a, b);
  for (let stride = 1; stride <= steps; stride++) {
    const isCrowded = (length * stride) / steps < LABEL_ROOM * 0.75;
    if (isCrowded || !readsWell(stride, steps)) continue;
    const even = ticks.filter((_, index) => index % stride === 0).map(labelOf);
    const between = even.filter(({ value }) => value > min && value < max);
    // An end that is off the stride pushes its neighbour out. One that is on it asks for a longer stride.
    const rivals = [...between, ...ends.filter((end) => even.some(({ value }) => value === end.value))];
    if (rivals.some((a, index) => rivals.some((b, other) => other < index && clash(a, b)))) continue;
    return [first, ...between.filter((label) => !ends.some((end) => clash(label, end))), ...ends.slice(1)];
  }
  return ends;
}
