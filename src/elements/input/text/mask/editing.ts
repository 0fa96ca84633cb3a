import { lastFilled, settleRun } from './cells.js';
import { charactersOf, isAlike, isPunctuation } from './characters.js';
import { accepted, nextPlace, runAt, type Cells, type Mask } from './mask.js';

/** Cells after an edit, and the slot that the caret stands before. */
export interface Edited {
  readonly cells: Cells;
  readonly caret: number;
}

/** The slot where typing goes on after the last character. */
export const frontier = (mask: Mask, cells: Cells): number => nextPlace(mask, lastFilled(cells) + 1);

/** The place that characters shift to and from. They never cross into or out of a group whose length can vary. */
function follower(mask: Mask, place: number): number | undefined {
  const next = nextPlace(mask, place + 1);
  const isFixed = (index: number): boolean => mask.slice(...runAt(mask, index)).every((slot) => slot.isRequired);
  return next < mask.length && (next === place + 1 || (isFixed(place) && isFixed(next))) ? next : undefined;
}

/** Closes an empty place with the characters after it, as far as they fit their new places. */
function pull(mask: Mask, cells: string[], place: number): void {
  const next = follower(mask, place);
  const character = next !== undefined && cells[next] && accepted(mask[place], cells[next]);
  if (!character) return;
  [cells[place], cells[next]] = [character, ''];
  pull(mask, cells, next);
}

/** Empties a place by moving its character and those after it along. Nothing moves unless all of them can. */
function push(mask: Mask, cells: string[], place: number): boolean {
  if (!cells[place]) return true;
  const next = follower(mask, place);
  const character = next !== undefined && accepted(mask[next], cells[place]);
  if (!character || !push(mask, cells, next)) return false;
  [cells[place], cells[next]] = ['', character];
  return true;
}

function standsForLiteral(mask: Mask, index: number, character: string): boolean {
  if (!mask[index] || mask[index].takes) return false;
  return isPunctuation(character) || mask.slice(...runAt(mask, index)).some(({ sign }) => isAlike(sign, character));
}

/** Types one character, and gives the caret's next slot. Undefined if the character has no place there. */
function type(mask: Mask, cells: string[], caret: number, character: string, overwrites: boolean): number | undefined {
  const first = nextPlace(mask, caret);
  const previous = cells.findLastIndex((cell, index) => cell && index < first);
  if (/^\p{M}/u.test(character) && previous >= 0) {
    // Some keyboards send an accent or a vowel sign after its letter.
    const [joined, extra] = charactersOf(cells[previous] + character);
    const marked = !extra && accepted(mask[previous], joined);
    if (marked) cells[previous] = marked;
    return marked ? caret : undefined;
  }
  for (let place = first; place < mask.length; place = nextPlace(mask, place + 1)) {
    const held = accepted(mask[place], character);
    if (held) {
      if (!push(mask, cells, place) && !overwrites) return undefined;
      cells[place] = held;
      return nextPlace(mask, place + 1);
    }
    if (mask[place].isRequired || cells[place]) break;
  }
  // The caret has skipped the literals already, so typing them changes nothing.
  if (standsForLiteral(mask, first - 1, character)) return first;
  if (first === mask.length) return undefined;
  const [start, end] = runAt(mask, first);
  const endsGroup = standsForLiteral(mask, end, character) && !cells.slice(first, end).some(Boolean);
  const settled = endsGroup && settleRun(mask, cells, [start, end]);
  if (!settled) return undefined;
  cells.splice(start, settled.length, ...settled);
  return nextPlace(mask, end);
}

/**
 * Puts characters in place of the slots from `start` to `end`. Undefined if one of them does not fit. With
 * `overwrites`, a character replaces the next one where there is no room to move that along.
 */
export function replaceSlots(
  mask: Mask,
  before: Cells,
  [start, end]: readonly [number, number],
  characters: readonly string[],
  overwrites = false,
): Edited | undefined {
  const cells = before.map((cell, index) => (index >= start && index < end ? '' : cell));
  let caret: number | undefined = nextPlace(mask, start) < mask.length ? start : frontier(mask, cells);
  for (const character of characters) {
    caret = type(mask, cells, caret, character, overwrites);
    if (caret === undefined) return undefined;
  }
  for (let place = end - 1; place >= caret; place--) if (mask[place].takes && !cells[place]) pull(mask, cells, place);
  return { cells, caret: nextPlace(mask, caret) };
}

/** Deletes slots. A key that met only literals and prompts goes on, in its `direction`, to something to delete. */
export function deleteSlots(mask: Mask, cells: Cells, range: readonly [number, number], direction: number): Edited {
  let [start, end] = range;
  if (direction < 0 && !cells.slice(start, end).some(Boolean)) {
    start = lastFilled(cells.slice(0, start));
    end = start + 1;
  } else if (direction > 0) {
    end = Math.min(mask.length, Math.max(end, nextPlace(mask, start) + 1));
  }
  return replaceSlots(mask, cells, [Math.max(0, start), end], []) ?? { cells, caret: start };
}
