import { dateFormat } from '../../../../engine/format/intl.js';
import { readDay } from '../values/days.js';
import { readTypedDate, type Manner } from './read-typed.js';

/** Several times the longest pair of dates. Each separator in the text costs a few readings. */
const MAX_LENGTH = 160;
const WORDS = 'to|until|till|through|thru|bis|au|al|a|à|até|tot|til|do|по|до|إلى|עד';
const MARKS = '[‐-―−~〜～至到]|から|\\.\\.+|--|\\s-|-\\s';
const FIELD = /\p{Nd}+|\p{L}[\p{L}\p{M}׳]*/gu;
const FULL_YEAR = /\p{Nd}{4}/u;

type Ends = [start: string, end: string];

/** What the locale itself writes between two dates, unless it is a hyphen. */
function ownSeparator(locale: string | undefined): string {
  const parts = dateFormat(locale, { dateStyle: 'short' }).formatRangeToParts(0, Date.UTC(2001, 10, 22));
  const text = parts.find(({ source }, index) => source === 'shared' && index > 0)?.value ?? '';
  const word = /\p{L}[\p{L}\p{M}]*/u.exec(text)?.[0];
  return word ? `|\\s${word}\\s` : '';
}

/**
 * Reads `Mar 1 – 15, 2025` and `01.–15.03.2025`. The fields next to the separator differ between the ends, and those
 * further out, the year among them, are written once for both.
 */
function readShared(left: string, right: string, manner: Manner): Ends | undefined {
  const [lefts, rights] = [left, right].map((side) => [...side.matchAll(FIELD)]);
  for (let count = Math.min(lefts.length, rights.length, 6); count > 0; count--) {
    const from = lefts[lefts.length - count].index;
    const to = rights[count - 1].index + rights[count - 1][0].length;
    const [head, tail] = [left.slice(0, from), right.slice(to)];
    const own = [left.slice(from).replace(/[.,]+$/, ''), right.slice(0, to)];
    const sharesYear = FULL_YEAR.test(head) || /\p{Nd}{2}/u.test(tail);
    if (!sharesYear || own.some((text) => FULL_YEAR.test(text))) continue;
    const [start, end] = own.map((text) => readTypedDate(head + text + tail, manner));
    if (start && end && start.slice(0, 4) === end.slice(0, 4)) return [start, end];
  }
  return undefined;
}

function readWhole(left: string, right: string, manner: Manner): Ends | undefined {
  const start = readTypedDate(left, manner);
  const end = start && readTypedDate(right, manner);
  return start && end ? [start, end] : undefined;
}

/** The ends of a typed range, in the order typed. Text that can be read in two ways gives undefined. */
export function readTypedRange(typed: string, manner: Manner): Ends | undefined {
  const text = typed.replace(/\p{Cf}/gu, '').trim();
  if (text.length > MAX_LENGTH) return undefined;
  const halves = text.split('/');
  if (halves.length === 2 && halves.every((half) => readDay(half) !== undefined)) return [halves[0], halves[1]];
  const clear = [...text.matchAll(new RegExp(`${MARKS}|\\s(?:${WORDS})\\s${ownSeparator(manner.locale)}`, 'giu'))];
  // A bare hyphen may as well stand inside a date.
  const separators = clear.length ? clear : [...text.matchAll(/-/g)];
  const readings = separators.slice(0, 8).flatMap(({ index, 0: separator }) => {
    const [left, right] = [text.slice(0, index).trim(), text.slice(index + separator.length).trim()];
    const ends = readShared(left, right, manner) ?? readWhole(left, right, manner);
    return ends ? [ends] : [];
  });
  return new Set(readings.map(String)).size === 1 ? readings[0] : undefined;
}
