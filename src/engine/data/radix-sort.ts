import { inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';

/** Up to this many rows, an insertion sort is quicker than dealing them into buckets. */
const FEW = 24;
const MAX_BUCKET_BITS = 11;

/** Part number `depth` of a row's sort key, as a whole number of up to 30 bits. A word of 0 ends the key. */
export type WordAt = (row: number, depth: number) => number;

/** Sorts rows in place by their keys, reading a further word only for the rows that tie so far. */
export function* radixSort(rows: Int32Array, wordAt: WordAt): Task<void> {
  const words = new Int32Array(rows.length);

  function readWords(from: number, to: number, depth: number): void {
    for (let i = from; i < to; i++) words[i] = wordAt(rows[i], depth);
  }

  function sortFew(from: number, to: number, depth: number): void {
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
        readWords(from, end, depth + 1);
        sortFew(from, end, depth + 1);
      }
    }
  }

  yield* inChunks(0, rows.length, (from, to) => readWords(from, to, 0), QUICK);
  if (rows.length <= FEW) return sortFew(0, rows.length, 0);

  const dealtRows = new Int32Array(rows.length);
  const dealtWords = new Int32Array(rows.length);
  const places = new Int32Array((1 << MAX_BUCKET_BITS) + 1);
  let low = 0;
  let high = 0;
  let shift = 0;

  function measure(from: number, to: number): void {
    for (let i = from; i < to; i++) {
      if (words[i] < low) low = words[i];
      if (words[i] > high) high = words[i];
    }
  }

  function count(from: number, to: number): void {
    for (let i = from; i < to; i++) places[((words[i] - low) >> shift) + 1]++;
  }

  function deal(from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const place = places[(words[i] - low) >> shift]++;
      dealtRows[place] = rows[i];
      dealtWords[place] = words[i];
    }
  }

  function collect(from: number, to: number): void {
    for (let i = from; i < to; i++) {
      rows[i] = dealtRows[i];
      words[i] = dealtWords[i];
    }
  }

  const stretches = [[0, rows.length, 0]];
  let rowsSincePause = 0;
  for (let stretch; (stretch = stretches.pop());) {
    const [from, to, depth] = stretch;
    low = high = words[from];
    yield* inChunks(from, to, measure, QUICK);
    if (low < high) {
      // About as many buckets as rows, spread over the words that occur.
      const bits = Math.min(32 - Math.clz32(to - from), MAX_BUCKET_BITS);
      shift = Math.max(0, 32 - Math.clz32(high - low) - bits);
      const buckets = ((high - low) >> shift) + 1;
      places.fill(0, 0, buckets + 1)[0] = from;
      yield* inChunks(from, to, count, QUICK);
      for (let bucket = 1; bucket < buckets; bucket++) places[bucket] += places[bucket - 1];
      yield* inChunks(from, to, deal, QUICK);
      yield* inChunks(from, to, collect, QUICK);
      for (let bucket = 0, start = from; bucket < buckets; start = places[bucket++]) {
        const end = places[bucket];
        if (end - start > FEW) stretches.push([start, end, depth]);
        else if (end - start > 1) sortFew(start, end, depth);
      }
    } else if (low) {
      yield* inChunks(from, to, (start, end) => readWords(start, end, depth + 1), QUICK);
      stretches.push([from, to, depth + 1]);
    }
    if ((rowsSincePause += to - from) > QUICK) {
      rowsSincePause = 0;
      yield;
    }
  }
}

const HIGH_HALF = new Uint8Array(Uint16Array.of(1).buffer)[0];

/** The bits of floats as words. */
export function numberWords(numbers: Float64Array): WordAt {
  const halves = new Int32Array(numbers.buffer);
  return (row, depth) => {
    // Flipping the sign bit, and every bit of a negative number, makes float bits sort like unsigned integers.
    const sign = halves[2 * row + HIGH_HALF] >> 31;
    const high = halves[2 * row + HIGH_HALF] ^ (sign | (1 << 31));
    if (depth === 0) return high >>> 2;
    const low = halves[2 * row + 1 - HIGH_HALF] ^ sign;
    if (depth === 1) return high & 3 || low ? (((high & 3) << 27) | (low >>> 5)) + 1 : 0;
    return depth === 2 ? low & 31 : 0;
  };
}
