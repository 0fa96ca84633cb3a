import { nextPlace, runAt, type Cells, type Mask } from './mask.js';
import { match, noLiterals } from './match.js';

/** Stands for a gap in the value, whatever the prompt character is. */
export const GAP = '_';

export const lastFilled = (cells: Cells): number => cells.findLastIndex(Boolean);

const fillsRequired = (mask: Mask, cells: Cells): boolean => mask.every((slot, at) => !slot.isRequired || cells[at]);

/** The cells of one run of places, moved so that its required places are filled. Undefined if they cannot be. */
export function settleRun(mask: Mask, cells: Cells, [start, end]: readonly [number, number]): Cells | undefined {
  const [places, held] = [mask.slice(start, end), cells.slice(start, end)];
  if (fillsRequired(places, held)) return held;
  return match(places, held.filter(Boolean), { literals: noLiterals, isWhole: true })?.cells;
}

/** A 5 typed at the start of `990` belongs in its last place. */
function settle(mask: Mask, cells: Cells): Cells {
  const settled = [...cells];
  for (let start = nextPlace(mask, 0); start < mask.length;) {
    const run = runAt(mask, start);
    settleRun(mask, cells, run)?.forEach((cell, index) => (settled[run[0] + index] = cell));
    start = nextPlace(mask, run[1]);
  }
  return settled;
}

export const isComplete = (mask: Mask, cells: Cells): boolean =>
  lastFilled(cells) >= 0 && fillsRequired(mask, settle(mask, cells));

/** What each slot shows while the user edits. */
export const piecesOf = (mask: Mask, cells: Cells, prompt: string): string[] =>
  mask.map(({ takes, sign }, index) => (takes ? cells[index] || prompt : sign));

/** The masked text as far as it is filled, without its empty optional places. */
export function writeValue(mask: Mask, given: Cells): string {
  const cells = settle(mask, given);
  const last = lastFilled(cells);
  if (last < 0) return '';
  const isEnded = nextPlace(mask, runAt(mask, last)[1]) === mask.length && fillsRequired(mask, cells);
  return mask
    .slice(0, isEnded ? mask.length : last + 1)
    .map(({ takes, isRequired, sign }, index) => (takes ? cells[index] || (isRequired ? GAP : '') : sign))
    .join('');
}
