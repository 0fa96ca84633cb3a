import { GAP, writeValue } from './cells.js';
import { charactersOf, isPunctuation, plain, withoutInvisibles } from './characters.js';
import type { Cells, Mask } from './mask.js';
import { exactLiterals, looseLiterals, match, noLiterals, type LiteralRule } from './match.js';

/** Text longer than this fits no mask, and is not searched. */
const MAX_LENGTH = 2000;

/** The one way to complete the mask. Where there are several, as for 19216811 as an address, none is guessed. */
function matchOnly(mask: Mask, characters: readonly string[], literals: LiteralRule): Cells | undefined {
  const [eager, sparing] = [false, true].map((isSparing) =>
    match(mask, characters, { literals, isWhole: true, isSparing }),
  );
  return eager && sparing && writeValue(mask, eager.cells) === writeValue(mask, sparing.cells)
    ? eager.cells
    : undefined;
}

/** Takes out marks that only group. A lone point or comma may be a decimal mark, and a dash in front a minus sign. */
function ungrouped(characters: readonly string[]): string[] {
  const marks = characters.map(plain);
  const onlyGroups = (mark: string, index: number): boolean => {
    if (!isPunctuation(mark)) return false;
    if (mark === '-') return index > 0;
    return !'.,'.includes(mark) || marks.indexOf(mark) !== marks.lastIndexOf(mark);
  };
  return characters.filter((_, index) => !onlyGroups(marks[index], index));
}

/** Reads text that is masked, bare or punctuated in another way. Undefined if any of it would be lost. */
export function readText(mask: Mask, text: string, prompt = GAP): Cells | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const visible = withoutInvisibles(text);
  const [given, trimmed] = [charactersOf(visible), charactersOf(visible.trim())];
  const blanks = [GAP, prompt];
  return (
    match(mask, given, { literals: exactLiterals, isWhole: true })?.cells ??
    match(mask, given, { literals: exactLiterals, blanks })?.cells ??
    matchOnly(mask, trimmed, looseLiterals) ??
    match(mask, trimmed, { literals: looseLiterals, blanks })?.cells ??
    // Marks in other places than the mask's are a warning sign, so they are overlooked only for a perfect fit.
    matchOnly(mask, ungrouped(trimmed), looseLiterals)
  );
}

/** Reads the characters of the places alone. */
export function readRaw(mask: Mask, raw: string): Cells | undefined {
  if (raw.length > MAX_LENGTH) return undefined;
  const characters = charactersOf(raw);
  return matchOnly(mask, characters, noLiterals) ?? match(mask, characters, { literals: noLiterals })?.cells;
}
