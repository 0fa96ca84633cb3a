import { everyStep, nearestSteps } from '../../engine/values/steps.js';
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

const isRound = (number: number): boolean => /^(1|2|2\.5|5)e/.test(Number(number.toPrecision(6)).toExponential());

/** How many steps from zero a value is. Undefined if it lies between two. */
function stepsFromZero(value: number, step: number): number | undefined {
  const count = Math.round(value / step);
  return Math.abs(value / step - count) < 1e-4 ? count : undefined;
}

/** The evenly spaced ticks of a scale of this many pixels: each step from `min`, or else round numbers. */
export function ticksOf({ min, max }: Scale, step: number | undefined, length: number): number[] {
  const span = max - min;
  if (!(span > 0 && span < Infinity)) return [...new Set([min, max])];
  const count = step ? span / step : Infinity;
  if (step && count < Number.MAX_SAFE_INTEGER) {
    const most = Math.max(1, Math.min(MOST_STEPS, length / LEAST_TICK_ROOM));
    const [stride] = roundNumbersFrom(Math.max(1, count / most));
    if (stride === 1 || !stepsFromZero(min, step)) return everyStep({ min, max, step, base: min }, stride);
    // Of the steps from 1 to 10,000, these are 100, 200… and not 101, 201…
    return everyStep({ min, max, step: Number((step * stride).toPrecision(15)), base: 0 });
  }
  const least = span / Math.max(2, Math.min(MOST_OWN_STEPS, length / LABEL_ROOM));
  const digits = least >= 1 && least < 10 ? [1, 2, 5] : [1, 2, 2.5, 5];
  const steps = [...roundNumbersFrom(least, digits).slice(0, 3), ...roundNumbersFrom(least, [3, 4]).slice(0, 2)];
  const choices = steps.map((step) => everyStep({ min, max, step, base: 0 }));
  return choices.find((ticks) => ticks.length > 2 && ticks[0] === min && ticks.at(-1) === max) ?? choices[0] ?? [];
}

/** Adds the ends of the scale, but for a `max` that lies between steps. */
export function withEnds(ticks: readonly number[], { min, max }: Scale, step: number | undefined): number[] {
  const isOffStep = step && nearestSteps(max, { step, base: min });
  const isEnd = (tick: number): boolean =>
    Math.min(tick / 2 - min / 2, max / 2 - tick / 2) <= (max / 2 - min / 2) * 1e-9;
  return [min, ...ticks.filter((tick) => !isEnd(tick)), ...(isOffStep || max === min ? [] : [max])];
}

export interface Label {
  readonly value: number;
  readonly text: string;
  readonly box: Box;
}

const collide = ({ box: a }: Label, { box: b }: Label): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + LABEL_GAP.x &&
  Math.abs(a.y - b.y) < (a.height + b.height) / 2 + LABEL_GAP.y;

/** Every so many ticks, counted from zero. Undefined unless they are a round distance apart, or meet both ends. */
function everyFew(ticks: readonly number[], stride: number): number[] | undefined {
  const spacing = ticks[1] - ticks[0];
  const first = stepsFromZero(ticks[0], spacing) ?? 0;
  const meetsEnds = stride < 10 && first % stride === 0 && (ticks.length - 1) % stride === 0;
  const readsWell = meetsEnds || isRound(isRound(spacing) ? spacing * stride : stride);
  return readsWell ? ticks.filter((_, index) => (first + index) % stride === 0) : undefined;
}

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
    const even = isCrowded ? undefined : everyFew(ticks, stride)?.map(labelOf);
    if (!even) continue;
    const between = even.filter(({ value }) => value > min && value < max);
    // An end that is off the stride pushes its neighbour out. One that is on it asks for a longer stride.
    const rivals = [...between, ...ends.filter((end) => even.some(({ value }) => value === end.value))];
    if (rivals.some((a, index) => rivals.some((b, other) => other < index && clash(a, b)))) continue;
    const least = (ticks[stride] - ticks[0]) / 2;
    const isClear = (label: Label): boolean =>
      ends.every((end) => !clash(label, end) && Math.abs(label.value - end.value) >= least);
    return [first, ...between.filter(isClear), ...ends.slice(1)];
  }
  return ends;
}
