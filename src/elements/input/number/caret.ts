import type { Notation } from './notation.js';

interface Digit {
  readonly start: number;
  readonly end: number;
  /** 0 for the units, 1 for the first decimal, -1 for the tens. */
  readonly place: number;
}

function digitsOf(text: string, notation: Notation): Digit[] {
  const found = [...text.matchAll(/./gu)].filter(([character]) => notation.isDigit(character));
  const point = text.indexOf(notation.decimalMark, found[0]?.index);
  const wholeCount = found.filter(({ index }) => point < 0 || index < point).length;
  return found.map(({ 0: digit, index }, order) => ({
    start: index,
    end: index + digit.length,
    place: order + 1 - wholeCount,
  }));
}

/** Where a caret goes when one number's text replaces another's: beside the digit of the same place value. */
export function carryCaret(before: string, caret: number, after: string, notation: Notation): number {
  if (caret === before.length) return after.length;
  if (caret === 0) return 0;
  const [old, now] = [digitsOf(before, notation), digitsOf(after, notation)];
  const beside = old.find(({ end }) => end === caret) ?? old.find(({ start }) => start >= caret) ?? old.at(-1);
  const last = now.at(-1);
  if (!beside || !last) return after.length;
  const same = now.find(({ place }) => place === beside.place);
  if (same) return caret < beside.end ? same.start : same.end;
  return beside.place > last.place ? last.end : now[0].start;
}
