import { isAlike, isLetterOrDigit, isPunctuation } from './characters.js';
import { accepted, nextPlace, type Cells, type Mask } from './mask.js';

/** How many of the characters from `at` on may stand for a run of literals, the likeliest count first. */
export type LiteralRule = (literals: readonly string[], characters: readonly string[], at: number) => number[];

export interface Rules {
  readonly literals: LiteralRule;
  /** Every required place must be filled. */
  readonly isWhole?: boolean;
  /** Leaves optional places empty where it can, and not only where it must. */
  readonly isSparing?: boolean;
  /** The characters that stand for an empty place. */
  readonly blanks?: readonly string[];
}

export const noLiterals: LiteralRule = () => [0];

/** The literals are written out, as far as the text goes. */
export const exactLiterals: LiteralRule = (literals, characters, at) => {
  const given = characters.slice(at, at + literals.length);
  return given.every((character, index) => isAlike(character, literals[index])) ? [given.length] : [];
};

/** The literals may be left out or be other punctuation, but their letters and digits come all together or not at all. */
export const looseLiterals: LiteralRule = (literals, characters, at) => {
  const isOwn = (character: string): boolean => literals.some((literal) => isAlike(literal, character));
  const isMark = (index: number): boolean => {
    const character = characters[index];
    if (character === undefined || isAlike(character, '+')) return false;
    if (isOwn(character) && !isLetterOrDigit(character)) return true;
    // In front of everything, a dash or a point would be part of a number.
    return isPunctuation(character) && (index > 0 || /[\s([（]/.test(character));
  };
  const pastMarks = (start: number): number[] => {
    const counts = [start - at];
    for (let index = start; isMark(index); index++) counts.push(index + 1 - at);
    return counts;
  };
  let index = at;
  const isSpelled = literals.every((literal) => {
    if (literal !== '+' && !isLetterOrDigit(literal)) return true;
    while (isMark(index)) index++;
    if (index === characters.length) return true;
    if (!isAlike(characters[index], literal)) return literal === '+';
    index++;
    return true;
  });
  return [...exactLiterals(literals, characters, at), ...pastMarks(at), ...(isSpelled ? pastMarks(index) : [])];
};

/** Finds a place for every character, and tells how far into the mask they reach. */
export function match(
  mask: Mask,
  characters: readonly string[],
  { literals, isWhole, isSparing, blanks }: Rules,
): { cells: Cells; end: number } | undefined {
  const cells = mask.map(() => '');
  // No pair of positions is tried twice, which keeps many optional places from taking exponential time.
  const tried = new Set<number>();
  let end = 0;

  function fromPlace(index: number, at: number): boolean {
    const slot = mask[index];
    const character = accepted(slot, characters[at]);
    const fill = (): boolean => !!character && from(index + 1, at + 1) && !!(cells[index] = character);
    const skip = (): boolean => !slot.isRequired && from(index + 1, at);
    const literal = mask.find(({ takes }, other) => other > index && !takes)?.sign;
    const skipsFirst = isSparing || (literal === character && !isLetterOrDigit(character));
    if (skipsFirst ? skip() || fill() : fill() || skip()) return true;
    return !character && !!blanks?.includes(characters[at]) && from(index + 1, at + 1);
  }

  function from(index: number, at: number): boolean {
    end = index;
    if (at === characters.length) return !isWhole || !mask.slice(index).some(({ isRequired }) => isRequired);
    const key = at * mask.length + index;
    if (index === mask.length || tried.has(key)) return false;
    tried.add(key);
    if (mask[index].takes) return fromPlace(index, at);
    const place = nextPlace(mask, index);
    const signs = mask.slice(index, place).map(({ sign }) => sign);
    return literals(signs, characters, at).some((count) => from(place, at + count));
  }

  return from(0, 0) ? { cells, end } : undefined;
}
