import { inChunks } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { BATCH, Coder } from './coder.js';
import type { Locale } from './collation.js';
import { readColumn } from './column.js';
import { sortByRank, type Ranking } from './ranking.js';
import { MAX_DICTIONARY, rankColumn } from './sort-column.js';

/** A field as its distinct values, and for each row the code of its own. Code 0 is a blank. */
export interface Dictionary {
  readonly codes: Int32Array;
  readonly values: readonly unknown[];
  /** The codes in ascending order of their values, and the rank of each. Blanks, or equal dates, may have several. */
  readonly order: Int32Array;
  readonly ranks: Ranking['ranks'];
}

/** Undefined for a field that holds objects, or too many values. */
export function* readDictionary(
  length: number,
  read: (row: number) => unknown,
  locale: Locale,
): Task<Dictionary | undefined> {
  const codes = new Int32Array(length);
  const coder = new Coder(Math.min(length + 1, MAX_DICTIONARY));
  const batch = new Array<unknown>(BATCH).fill(null);
  const encoding = inChunks(0, length, (from, to) => {
    for (; from < to && coder.isFit; from += BATCH) {
      const count = Math.min(BATCH, to - from);
      for (let i = 0; i < count; i++) batch[i] = read(from + i);
      coder.encode(batch, count, codes, from);
    }
  });
  while (coder.isFit && !encoding.next().done) yield;
  if (!coder.isFit) return undefined;
  const { values } = coder;
  const ranking = yield* rankColumn(yield* readColumn(values.length, (code) => values[code]), locale, true);
  return { codes, values, order: (yield* sortByRank(undefined, ranking)).rows, ranks: ranking.ranks };
}
