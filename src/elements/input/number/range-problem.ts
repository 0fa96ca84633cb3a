import type { Problem } from '../../../ui/form/form-control.js';
import type { MessageValues } from '../../../ui/messages.js';
import type { numberTexts } from '../../../ui/texts/number.js';
import type { Notation } from './notation.js';
import { nearestSteps, type Steps } from '../../../engine/values/steps.js';

/** Tells how a value breaks `min`, `max` or `step`, with the numbers in the field's format. */
export function findRangeProblem(
  value: number,
  steps: Steps,
  notation: Notation,
  text: (key: keyof typeof numberTexts, values?: MessageValues) => string,
): Problem | undefined {
  const { min = -Infinity, max = Infinity, base } = steps;
  const write = (number: number): string => notation.writeInFull(number);
  if (value < min) return { flag: 'rangeUnderflow', message: text('numberTooLow', { min: write(min) }) };
  if (value > max) return { flag: 'rangeOverflow', message: text('numberTooHigh', { max: write(max) }) };
  const nearest = base === undefined ? undefined : nearestSteps(value, steps)?.map(write);
  if (!nearest) return undefined;
  const [below = write(base ?? 0), above] = nearest;
  const message = above ? text('numberBetweenSteps', { below, above }) : text('numberOffStep', { nearest: below });
  return { flag: 'stepMismatch', message };
}
