import { inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { collation, type Locale } from './collation.js';
import { BLANK, compareValues, NUMBER, rowComparer, TEXT, type Column, type CompareRows } from './column.js';
import { mergeSort } from './merge-sort.js';
import { numberWords } from './number-key.js';
import { radixSort } from './radix-sort.js';
import { sortByRank, type Ranking } from './ranking.js';
import { textWords } from './text-key.js';

/** Where a dictionary stops paying, and growing it would hold the thread. */
export const MAX_DICTIONARY = 1 << 17;
/** Fewer texts than this are sorted by the collator alone. */
const MIN_KEYED = 64;

export interface SortedColumn {
  readonly column: Column;
  /** All rows in ascending order. Where there is a dictionary, those with text are left in source order. */
  readonly rows: Int32Array;
  /** The part of `rows` that holds each kind of value. */
  readonly parts: Int32Array[];
  /** Marks the rows that a comparison found equal to another. No others need comparing again. */
  readonly ties: Uint8Array;
  readonly dictionary: Dictionary | undefined;
}

interface Dictionary {
  /** The first row with each text. */
  readonly entries: Int32Array;
  /** For each row with text, its entry. */
  readonly codes: Int32Array;
}

/** Texts that the collator calls equal tie, unless `bySpelling` asks to keep them apart. */
function textComparer(texts: string[], locale: Locale, bySpelling: boolean): CompareRows {
  const compare = collation(locale);
  return (a, b) => {
    const first = texts[a];
    const second = texts[b];
    return first === second ? 0 : compare(first, second) || (bySpelling ? compareValues(first, second) : 0);
  };
}

/** A stable sort by quick keys, which exact comparisons then check and mend where a key may be wrong. */
export function* sortColumn(column: Column, locale: Locale, bySpelling = false): Task<SortedColumn> {
  const { kinds, numbers, texts } = column;
  const { rows, ends } = yield* sortByRank(undefined, { ranks: kinds, count: BLANK });
  const parts = Array.from(ends, (end, kind) => rows.subarray(kind && ends[kind - 1], end));
  const ties = new Uint8Array(texts.length);
  const notingTies = (compare: CompareRows) => (a: number, b: number) => {
    const order = compare(a, b);
    if (!order) ties[a] = ties[b] = 1;
    return order || a - b;
  };

  for (const part of parts.slice(NUMBER, TEXT)) if (part.length) yield* radixSort(part, numberWords(numbers, part));
  if (!texts.length) return { column, rows, parts, ties, dictionary: undefined };
  // Bigints that differ may have been rounded to the same float.
  yield* mergeSort(parts[NUMBER], notingTies(rowComparer(column, locale)));

  const dictionary = yield* encode(texts, parts[TEXT]);
  const distinct = dictionary?.entries ?? parts[TEXT];
  if (distinct.length >= MIN_KEYED) yield* radixSort(distinct, yield* textWords(texts, distinct, locale));
  yield* mergeSort(distinct, notingTies(textComparer(texts, locale, bySpelling)), (block) => fetchTexts(texts, block));
  return { column, rows, parts, ties, dictionary };
}

export function* rankSorted(sorted: SortedColumn, locale: Locale, bySpelling = false): Task<Ranking> {
  const { column, parts, ties, dictionary } = sorted;
  const { kinds, numbers, texts } = column;
  const ranks = new Int32Array(kinds.length);
  let count = 0;
  for (let kind = NUMBER; kind < BLANK; kind++) {
    const rows = (kind === TEXT && dictionary?.entries) || parts[kind];
    if (!rows.length) continue;
    const isCompared = kind === TEXT || (kind === NUMBER && texts.length > 0);
    const compare = kind === TEXT ? textComparer(texts, locale, bySpelling) : rowComparer(column, locale);
    yield* inChunks(0, rows.length, (from, to) => {
      for (let i = from; i < to; i++) {
        const row = rows[i];
        const last = rows[i && i - 1];
        const isSame = isCompared ? ties[last] && ties[row] && !compare(last, row) : numbers[last] === numbers[row];
        ranks[row] = i && isSame ? count - 1 : count++;
      }
    });
  }
  yield* inChunks(0, kinds.length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (kinds[row] === BLANK) ranks[row] = count;
      else if (dictionary && kinds[row] === TEXT) ranks[row] = ranks[dictionary.codes[row]];
    }
  });
  return { ranks: count < 256 ? new Uint8Array(ranks) : ranks, count };
}

export function* rankColumn(column: Column, locale: Locale, bySpelling?: boolean): Task<Ranking> {
  return yield* rankSorted(yield* sortColumn(column, locale, bySpelling), locale, bySpelling);
}

/** Touches texts in a tight loop, in which the CPU fetches many from memory at a time. The sum keeps the loop alive. */
function fetchTexts(texts: string[], rows: Int32Array): number {
  let total = 0;
  for (let i = 0; i < rows.length; i++) total += texts[rows[i]].length;
  return total;
}

/** Gives up where too few texts repeat. */
function* encode(texts: string[], rows: Int32Array): Task<Dictionary | undefined> {
  const firstRows = new Map<string, number>();
  const codes = new Int32Array(texts.length);
  const step = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      const row = rows[i];
      const code = firstRows.get(texts[row]);
      if (code === undefined) firstRows.set(texts[row], row);
      codes[row] = code ?? row;
    }
  };
  for (let from = 0; from < rows.length; from += QUICK) {
    if (firstRows.size > Math.min(MAX_DICTIONARY, 0.98 * from)) return undefined;
    if (from) yield;
    step(from, Math.min(from + QUICK, rows.length));
  }
  return { entries: Int32Array.from(firstRows.values()), codes };
}
