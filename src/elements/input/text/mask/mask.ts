import { charactersOf, plain } from './characters.js';

const MAX_LENGTH = 250;
const DIGIT = /^\d$/;
const LETTER = /^\p{L}/u;
const LETTER_OR_DIGIT = /^(\p{L}|\d$)/u;
const ANY = /^\P{Cc}/u;

/** What each sign takes, whether it must be filled, and what stands for it in a message. */
const PLACES = new Map<string, readonly [RegExp, boolean, string]>([
  ['0', [DIGIT, true, '0']],
  ['9', [DIGIT, false, '0']],
  ['#', [/^[\d+-]$/, false, '0']],
  ['L', [LETTER, true, 'A']],
  ['l', [LETTER, false, 'A']],
  ['A', [LETTER_OR_DIGIT, true, 'X']],
  ['a', [LETTER_OR_DIGIT, false, 'X']],
  ['&', [ANY, true, 'X']],
  ['C', [ANY, false, 'X']],
]);

/** A place for one character, or a literal, which takes none. */
export interface Slot {
  readonly takes?: RegExp;
  readonly isRequired: boolean;
  /** A literal's character, or what stands for a place in a message. */
  readonly sign: string;
  readonly casing?: string;
}

export type Mask = readonly Slot[];

/** The character in each slot of a mask. Literals and empty places have `''`. */
export type Cells = readonly string[];

/** @throws SyntaxError with a sentence that completes `mask="…"`. */
export function parseMask(source: string): Mask {
  if (source.length > MAX_LENGTH) throw new SyntaxError(`is longer than ${MAX_LENGTH} characters.`);
  const slots: Slot[] = [];
  let [casing, isEscaped] = ['|', false];
  for (const character of charactersOf(source)) {
    const [takes, isRequired = false, sign = character] = (!isEscaped && PLACES.get(character)) || [];
    if (isEscaped || !'<>|\\'.includes(character)) slots.push({ takes, isRequired, sign, casing });
    else if (character !== '\\') casing = character;
    isEscaped = !isEscaped && character === '\\';
  }
  if (isEscaped) throw new SyntaxError('ends in a backslash that escapes nothing. Write two for a literal one.');
  if (!slots.some(({ takes }) => takes)) {
    throw new SyntaxError('has no place to type in. Use 0 for a digit, L for a letter or A for either.');
  }
  return slots;
}

/** The character as a slot holds it, or `''` if the slot does not take it. */
export function accepted({ takes, casing }: Slot, given: string): string {
  const character = takes === ANY ? given : plain(given);
  if (!takes?.test(character)) return '';
  const cased = casing === '>' ? character.toUpperCase() : casing === '<' ? character.toLowerCase() : character;
  // The capital of ß is two letters, which one place cannot hold.
  const [only, extra] = charactersOf(cased);
  return extra ? character : only;
}

export const takesOnlyDigits = (mask: Mask): boolean => mask.every(({ takes }) => !takes || takes === DIGIT);

/** The first place from `index` on, or the mask's length. */
export function nextPlace(mask: Mask, index: number): number {
  while (index < mask.length && !mask[index].takes) index++;
  return index;
}

/** The start and end of the run of places, or of literals, that a slot is in. */
export function runAt(mask: Mask, index: number): [number, number] {
  const isSameKind = (other: number): boolean => other in mask && !mask[other].takes === !mask[index].takes;
  let [start, end] = [index, index + 1];
  while (isSameKind(start - 1)) start--;
  while (isSameKind(end)) end++;
  return [start, end];
}
