import { inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { collation, type Locale } from './collation.js';
import { BLANK, compareValues, NUMBER, rowComparer, TEXT, type Column, type CompareRows } from './column.js';
import { mergeSort } from './merge-sort.js';
import { numberWords, radixSort } from './radix-sort.js';
import type { Rows } from './table.js';
import { textWords } from './text-key.js';

/** Each row's place among the distinct values of a column. Sorts, groups and value lists all count on it. */
export interface Ranking {
  readonly ranks: Int32Array | Uint8Array;
  /** How many values there are that are not blank, which is also the rank of blanks. */
  readonly count: number;
}

/** Where a dictionary stops paying, and growing it would hold the thread. */
const MAX_DICTIONARY = 1 << 17;
/** Fewer texts than this are sorted by the collator alone. */
const MIN_KEYED = 64;

/** A stable counting sort. `rankAt` gives the ranks in the order wanted; blanks always come last. */
export function* sortByRank(
  rows: Rows,
  { ranks, count }: Ranking,
  rankAt = (position: number) => position,
): Task<{ rows: Int32Array; ends: Int32Array }> {
  const { length } = rows ?? ranks;
  const places = new Int32Array(count + 1);
  const sorted = new Int32Array(length);
  let total = 0;
  const tally = (from: number, to: number) => {
    for (let i = from; i < to; i++) places[ranks[rows ? rows[i] : i]]++;
  };
  const accumulate = (from: number, to: number) => {
    for (let position = from; position < to; position++) {
      const rank = position < count ? rankAt(position) : count;
      total += places[rank];
      places[rank] = total - places[rank];
    }
  };
  const deal = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      const row = rows ? rows[i] : i;
      sorted[places[ranks[row]]++] = row;
    }
  };
  yield* inChunks(0, length, tally, QUICK);
  yield* inChunks(0, count + 1, accumulate, QUICK);
  yield* inChunks(0, length, deal, QUICK);
  return { rows: sorted, ends: places };
}

/** Texts that the collator calls equal share a rank, unless `bySpelling` asks to keep them apart. */
export function* rankColumn(column: Column, locale: Locale, bySpelling = false): Task<Ranking> {
  const { kinds, numbers, texts } = column;
  const ranks = new Int32Array(kinds.length);
  let count = 0;

  function number(sorted: Int32Array, isSame: (a: number, b: number) => unknown): Task<void> {
    return inChunks(0, sorted.length, (from, to) => {
      for (let i = from; i < to; i++) ranks[sorted[i]] = i && isSame(sorted[i - 1], sorted[i]) ? count - 1 : count++;
    });
  }

  /** Mends a rough order. Only the rows that tied with some other row need comparing again to be numbered. */
  function* numberExactly(rows: Int32Array, compare: CompareRows): Task<void> {
    const hasTie = new Uint8Array(kinds.length);
    yield* mergeSort(rows, (a, b) => {
      const order = compare(a, b);
      if (!order) hasTie[a] = hasTie[b] = 1;
      return order;
    });
    yield* number(rows, (a, b) => hasTie[a] && hasTie[b] && !compare(a, b));
  }

  function* rankTexts(rows: Int32Array): Task<void> {
    const { distinct, codes } = yield* encode(texts, rows);
    if (distinct.length >= MIN_KEYED) yield* radixSort(distinct, yield* textWords(texts, distinct, locale));
    const compare = collation(locale);
    yield* numberExactly(distinct, (a, b) =>
      texts[a] === texts[b] ? 0 : compare(texts[a], texts[b]) || (bySpelling ? compareValues(texts[a], texts[b]) : 0),
    );
    yield* inChunks(0, rows.length, (from, to) => {
      for (let i = from; i < to; i++) ranks[rows[i]] = ranks[codes[i]];
    });
  }

  const byKind = yield* sortByRank(undefined, { ranks: kinds, count: BLANK });
  for (let kind = NUMBER; kind <= BLANK; kind++) {
    const rows = byKind.rows.subarray(kind && byKind.ends[kind - 1], byKind.ends[kind]);
    if (!rows.length) continue;
    if (kind === BLANK) for (let i = 0; i < rows.length; i++) ranks[rows[i]] = count;
    else if (kind === TEXT) yield* rankTexts(rows);
    else {
      yield* radixSort(rows, numberWords(numbers));
      // Bigints that differ may have been rounded to the same float.
      if (texts.length) yield* numberExactly(rows, rowComparer(column, locale));
      else yield* number(rows, (a, b) => numbers[a] === numbers[b]);
    }
  }
  return { ranks: count < 256 ? new Uint8Array(ranks) : ranks, count };
}

/** Dictionary codes: for each row, the first row with its text. Once few texts repeat, a row stands for itself. */
function* encode(texts: string[], rows: Int32Array): Task<{ distinct: Int32Array; codes: Int32Array }> {
  const dictionary = new Map<string, number>();
  const codes = new Int32Array(rows.length);
  const distinct = new Int32Array(rows.length);
  let count = 0;
  yield* inChunks(0, rows.length, (from, to) => {
    const isWorthwhile = count < MAX_DICTIONARY && (count < 2 * QUICK || count < 0.98 * from);
    for (let i = from; i < to; i++) {
      const row = rows[i];
      codes[i] = (isWorthwhile ? dictionary.get(texts[row]) : row) ?? row;
      if (codes[i] !== row) continue;
      distinct[count++] = row;
      if (isWorthwhile) dictionary.set(texts[row], row);
    }
  });
  return { distinct: distinct.subarray(0, count), codes };
}
