import { inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';

/** Up to this many rows, an insertion sort is quicker than dealing them into buckets. */
const FEW = 24;
const MAX_BUCKET_BITS = 11;

/**
 * Fills a stretch of `words` with part number `depth` of each row's sort key, as a whole number of up to 30 bits.
 * A word of 0 ends the key.
 */
export type ReadWords = (rows: Int32Array, words: Int32Array, from: number, to: number, depth: number) => void;

function sortFew(rows: Int32Array, words: Int32Array, from: number, to: number, depth: number, read: ReadWords): void {
  for (let i = from + 1; i < to; i++) {
    const word = words[i];
    const row = rows[i];
    let j = i;
    for (; j > from && words[j - 1] > word; j--) {
      words[j] = words[j - 1];
      rows[j] = rows[j - 1];
    }
    words[j] = word;
    rows[j] = row;
  }
  for (let end = from; from < to; from = end) {
    while (end < to && words[end] === words[from]) end++;
    if (end - from > 1 && words[from]) {
      read(rows, words, from, end, depth + 1);
      sortFew(rows, words, from, end, depth + 1, read);
    }
  }
}

/** A stable sort of rows, in place, that reads a further word of their keys only for the rows that tie so far. */
export function* radixSort(rows: Int32Array, read: ReadWords): Task<void> {
  const { length } = rows;
  const words = new Int32Array(length);
  yield* inChunks(0, length, (from, to) => read(rows, words, from, to, 0), QUICK);
  if (length <= FEW) return sortFew(rows, words, 0, length, 0, read);

  const dealtRows = new Int32Array(length);
  const dealtWords = new Int32Array(length);
  const places = new Int32Array((1 << MAX_BUCKET_BITS) + 1);
  const stretches = [0, length, 0];

  function count(from: number, to: number, shift: number, mask: number): void {
    for (let i = from; i < to; i++) places[((words[i] >> shift) & mask) + 1]++;
  }

  function deal(from: number, to: number, shift: number, mask: number): void {
    for (let i = from; i < to; i++) {
      const word = words[i];
      const place = places[(word >> shift) & mask]++;
      dealtRows[place] = rows[i];
      dealtWords[place] = word;
    }
  }

  /** Sorts the small buckets at once, and notes the others for later. */
  function settle(start: number, buckets: number, depth: number): void {
    for (let bucket = 0; bucket < buckets; start = places[bucket++]) {
      const end = places[bucket];
      if (end - start > FEW) stretches.push(start, end, depth);
      else if (end - start > 1) sortFew(rows, words, start, end, depth, read);
    }
  }

  function* split(from: number, to: number, depth: number): Task<void> {
    let varying = 0;
    const compare = (start: number, end: number) => (varying |= differences(words, start, end, words[from]));
    yield* inChunks(from, to, compare, QUICK);
    if (!varying) {
      if (!words[from]) return;
      yield* inChunks(from, to, (start, end) => read(rows, words, start, end, depth + 1), QUICK);
      stretches.push(from, to, depth + 1);
      return;
    }
    // About as many buckets as rows, chosen by the highest bits that differ.
    const width = 32 - Math.clz32(varying);
    const bits = Math.min(32 - Math.clz32(to - from), MAX_BUCKET_BITS, width);
    const shift = width - bits;
    const mask = (1 << bits) - 1;
    places.fill(0, 0, mask + 2)[0] = from;
    yield* inChunks(from, to, (start, end) => count(start, end, shift, mask), QUICK);
    for (let bucket = 1; bucket <= mask; bucket++) places[bucket] += places[bucket - 1];
    yield* inChunks(from, to, (start, end) => deal(start, end, shift, mask), QUICK);
    rows.set(dealtRows.subarray(from, to), from);
    words.set(dealtWords.subarray(from, to), from);
    settle(from, mask + 1, depth);
  }

  for (let rowsSincePause = 0; stretches.length;) {
    const [from, to, depth] = stretches.splice(-3);
    yield* split(from, to, depth);
    if ((rowsSincePause += to - from) > QUICK) yield void (rowsSincePause = 0);
  }
}

/** The bits in which any of the words differs from `first`. */
function differences(words: Int32Array, from: number, to: number, first: number): number {
  let bits = 0;
  for (let i = from; i < to; i++) bits |= words[i] ^ first;
  return bits;
}
