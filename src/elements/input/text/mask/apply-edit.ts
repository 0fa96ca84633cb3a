import type { TextEdit } from '../../field/text-edit.js';
import { lastFilled, piecesOf } from './cells.js';
import { charactersOf, isLetterOrDigit, isPunctuation, withoutInvisibles } from './characters.js';
import { deleteSlots, frontier, replaceSlots, type Edited } from './editing.js';
import { Entry } from './entry.js';
import { nextPlace, type Cells, type Mask } from './mask.js';
import { looseLiterals, match } from './match.js';

/** An entry after an edit, and the caret's offset in its text. */
export interface Applied {
  readonly entry: Entry;
  readonly caret: number;
}

/** The text that is edited: the whole mask with prompts in its empty places, or nothing while nothing is entered. */
export function editedText({ mask, cells, value, keys }: Entry, prompt: string): string {
  return mask && cells && (value || keys) ? piecesOf(mask, cells, prompt).join('') : value;
}

const offsetOf = (mask: Mask, cells: Cells, slot: number, prompt: string): number =>
  piecesOf(mask, cells, prompt).slice(0, slot).join('').length;

/** The offsets between which a caret is of use: from the first place to where typing goes on. */
export function caretRange({ mask, cells, value }: Entry, prompt: string): [number, number] {
  if (!mask || !cells) return [0, value.length];
  return [offsetOf(mask, cells, nextPlace(mask, 0), prompt), offsetOf(mask, cells, frontier(mask, cells), prompt)];
}

/** The offset in `after` that has as many letters and digits before it as `caret` has in `before`. */
export function carryCaret(before: string, caret: number, after: string): number {
  let count = charactersOf(before.slice(0, caret)).filter(isLetterOrDigit).length;
  let offset = 0;
  for (const character of charactersOf(after)) {
    if (count <= 0) break;
    if (isLetterOrDigit(character)) count--;
    offset += character.length;
  }
  return offset;
}

/** Reads a whole text afresh. The caret was between `head` and `tail`. */
function reread(mask: Mask | undefined, head: string, tail: string, prompt: string): Applied {
  const entry = Entry.ofText(mask, head + tail, prompt);
  if (!entry.cells) return { entry, caret: head.length };
  const [first, last] = caretRange(entry, prompt);
  const carried = tail ? carryCaret(head, head.length, editedText(entry, prompt)) : last;
  return { entry, caret: Math.max(first, Math.min(last, carried)) };
}

function applied(mask: Mask, { cells, caret }: Edited, prompt: string): Applied {
  return { entry: Entry.ofCells(mask, cells), caret: offsetOf(mask, cells, caret, prompt) };
}

/** Keys typed straight through are read together, as only a later one may show that a 1 was the literal of `+1`. */
function typeThrough(mask: Mask, keys: string, prompt: string): Applied | undefined {
  const found = match(mask, charactersOf(keys), { literals: looseLiterals });
  if (!found) return undefined;
  const result = applied(mask, { cells: found.cells, caret: nextPlace(mask, found.end) }, prompt);
  result.entry.keys = keys;
  return result;
}

/** The slots that a range of the text touches. */
function slotsOf(pieces: readonly string[], { start, end }: TextEdit): [number, number] {
  let offset = 0;
  const ends = pieces.map((piece) => (offset += piece.length));
  const first = ends.filter((each) => each <= start).length;
  return [first, start === end ? first : ends.filter((each) => each < end).length + 1];
}

/** Applies an edit of the text to the entry that it showed. Undefined for a single key that has no place. */
export function applyEdit(entry: Entry, edit: TextEdit, prompt: string): Applied | undefined {
  const { mask, cells } = entry;
  const { kind, before, start, end, inserted } = edit;
  const [head, tail] = [before.slice(0, start), before.slice(end)];
  if (!mask) return reread(mask, head + inserted, tail, prompt);
  const characters = charactersOf(withoutInvisibles(inserted));
  const isKey = kind === 'type' && characters.length === 1;
  const startAfresh = (): Applied | undefined =>
    (kind === 'type' && typeThrough(mask, inserted, prompt)) ||
    (isKey ? undefined : reread(mask, inserted, '', prompt));
  if (!head && !tail) return startAfresh();
  if (!cells || before !== editedText(entry, prompt)) return reread(mask, head + inserted, tail, prompt);

  const pieces = piecesOf(mask, cells, prompt);
  const range = slotsOf(pieces, edit);
  if (!inserted) {
    const direction = start === end ? 0 : kind === 'backspace' ? -1 : kind === 'delete' ? 1 : 0;
    return applied(mask, deleteSlots(mask, cells, range, direction), prompt);
  }
  if (kind === 'type' && entry.keys && start === end) {
    const goesOn = typeThrough(mask, entry.keys, prompt)?.caret === start;
    const result = goesOn && typeThrough(mask, entry.keys + inserted, prompt);
    if (result) return result;
  }
  const isAllReplaced = range[0] <= nextPlace(mask, 0) && range[1] > lastFilled(cells);
  if (isAllReplaced && kind !== 'move') return startAfresh();
  // A drag carries literals and prompts along with the characters.
  const wanted = kind === 'move' ? characters.filter((each) => each !== prompt && !isPunctuation(each)) : characters;
  const edited = replaceSlots(mask, cells, range, wanted, isKey);
  if (edited || isKey) return edited && applied(mask, edited, prompt);
  const kept = pieces.map((piece, index) => (mask[index].takes ? cells[index] : piece));
  const rest = kept.slice(range[1], lastFilled(cells) + 1).join('');
  return reread(mask, kept.slice(0, Math.min(range[0], frontier(mask, cells))).join('') + inserted, rest, prompt);
}
