import type { TextEdit } from '../field/text-edit.js';
import type { Notation } from './notation.js';

/**
 * Separators are kept right by taking out those that the field wrote, applying the edit to what is left, and grouping
 * that afresh. The user's own are never taken out, so the value is always what the same keys give with no grouping.
 */
export interface Regrouped {
  readonly text: string;
  readonly caret: number;
  /** Whether the separators in the text are the field's own. */
  readonly isGrouped: boolean;
}

/** The text without the separators that stand between its digits, and how far a place in it moves for that. */
function ungroup(text: string, notation: Notation): { bare: string; at: (index: number) => number } {
  const characters = [...text];
  const isDigit = (index: number): boolean => notation.isDigit(characters[index] ?? '');
  const removed: number[] = [];
  let [bare, offset] = ['', 0];
  for (const [index, character] of characters.entries()) {
    if (character === notation.groupMark && isDigit(index - 1) && isDigit(index + 1)) removed.push(offset);
    else bare += character;
    offset += character.length;
  }
  return { bare, at: (index) => index - removed.filter((each) => each < index).length };
}

/** Whether a text is a number that would be the same one without its separators. */
export function isWellGrouped(text: string, notation: Notation): boolean {
  const value = notation.readRoughly(text);
  return value !== undefined && value === notation.readRoughly(ungroup(text, notation).bare);
}

/** Groups the digits of a text that has no separators. Undefined if it has some, or is not a number. */
function group(text: string, caret: number, notation: Notation): Regrouped | undefined {
  const value = notation.readRoughly(text);
  if (value === undefined) return undefined;
  const characters = [...text];
  // One sign for each character: a digit, the decimal mark, or something else.
  const decimal = notation.fold(notation.decimalMark);
  const shape = characters.map((each) => (notation.isDigit(each) ? '0' : notation.fold(each) === decimal ? '.' : ' '));
  const first = shape.indexOf('0');
  const last = [...shape, ' '].findIndex((sign, index) => index > first && sign !== '0');
  const digits = notation.fold(characters.slice(first, last).join(''));
  const rest = notation.fold(`0${characters.slice(last).join('')}`);
  // Digits after anything but a decimal mark or an exponent were grouped by the user.
  if (/^0[^\de]+\d/.test(rest) && (rest[1] === notation.fold(notation.groupMark) || !/[.,]/.test(rest[1]))) {
    return undefined;
  }
  // Latin digits stay as typed. Mixed scripts would be drawn out of order, so they become the locale's.
  const isLatin = characters.every((each, index) => shape[index] !== '0' || /\d/.test(each));
  const pieces = characters.map((each, index) => {
    if (isLatin) return each;
    if (shape[index] === '0') return notation.ownDigit(each);
    return shape[index] === '.' && shape[index - 1] === '0' ? notation.decimalMark : each;
  });
  // Zeros in front stay as they are, so that deleting the 1 of 1,000 and typing 2 gives 2,000.
  if (shape[first - 1] !== '.' && !digits.startsWith('0')) {
    const groups = notation.group(digits).split(notation.groupMark);
    let index = first;
    for (const each of groups.slice(0, -1)) {
      index += [...each].length;
      pieces[index] = notation.groupMark + pieces[index];
    }
  }
  const grouped = pieces.join('');
  if (notation.readRoughly(grouped) !== value) return undefined;
  return { text: grouped, caret: pieces.slice(0, [...text.slice(0, caret)].length).join('').length, isGrouped: true };
}

/** Applies an edit to a text. `isGrouped` tells whether the separators in it were the field's own. */
export function regroup(edit: TextEdit, isGrouped: boolean, notation: Notation): Regrouped {
  const { kind, before, start, end } = edit;
  const { bare, at } = isGrouped ? ungroup(before, notation) : { bare: before, at: (index: number) => index };
  let [head, inserted, tail] = [bare.slice(0, at(start)), edit.inserted, bare.slice(at(end))];
  if (start < end && at(start) === at(end)) {
    // Only a separator went, which would come straight back, so the key goes on to the digit beyond it.
    if (kind === 'backspace') head = head.replace(/.$/u, '');
    if (kind === 'delete') tail = tail.replace(/^./u, '');
  }
  if (kind === 'move' && isGrouped) inserted = inserted.replaceAll(notation.groupMark, '');
  if (kind === 'paste' && isWellGrouped(inserted, notation)) inserted = ungroup(inserted, notation).bare;
  // A decimal mark typed just before the one that is there steps over it.
  if (kind === 'type' && inserted === notation.decimalMark && tail.startsWith(inserted)) tail = tail.slice(1);
  const [text, caret] = [head + inserted + tail, head.length + inserted.length];
  return (notation.groupMark && group(text, caret, notation)) || { text, caret, isGrouped: false };
}
