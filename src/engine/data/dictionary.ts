import { inChunks } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import type { Locale } from './collation.js';
import { readColumn } from './column.js';
import { sortByRank, type Ranking } from './ranking.js';
import { MAX_DICTIONARY, rankColumn } from './sort-column.js';

const BATCH = 256;

/** A field as its distinct values, and for each row the code of its own. Code 0 is a blank. */
export interface Dictionary {
  readonly codes: Int32Array;
  readonly values: readonly unknown[];
  /** The codes in ascending order of their values, and the rank of each. Blanks, or equal dates, may have several. */
  readonly order: Int32Array;
  readonly ranks: Ranking['ranks'];
}

/** Gives a number its place in `values`. Its own hash table spares the pointer that a `Map` follows for each float. */
function numberCoder(length: number, values: unknown[]): (value: number) => number {
  const shift = Math.clz32(Math.min(length, MAX_DICTIONARY - 1) | 1) - 1;
  const size = 2 ** (32 - shift);
  const slots = new Int32Array(size);
  const numbers = new Float64Array(size / 2 + BATCH + 1);
  const float = new Float64Array(1);
  const halves = new Int32Array(float.buffer);
  return (value) => {
    if (Number.isNaN(value)) return 0;
    float[0] = value;
    const bits = (value | 0) === value ? value : halves[0] ^ Math.imul(halves[1], 0x85ebca6b);
    let slot = Math.imul(bits, 0x9e3779b1) >>> shift;
    while (slots[slot] && numbers[slots[slot]] !== value) slot = (slot + 1) & (size - 1);
    if (!slots[slot]) numbers[(slots[slot] = values.push(value) - 1)] = value;
    return slots[slot];
  };
}

/** Undefined for a field that holds objects, or too many values. */
export function* readDictionary(
  length: number,
  read: (row: number) => unknown,
  locale: Locale,
): Task<Dictionary | undefined> {
  const codes = new Int32Array(length);
  const values: unknown[] = [undefined];
  const known = new Map<unknown, number>();
  const codeOfNumber = numberCoder(length, values);
  const batch = new Array<unknown>(BATCH);
  let isFit = true;

  // Records and their texts are scattered in memory. In a tight loop of their own, the CPU fetches many at a time.
  function encode(from: number, count: number): void {
    for (let i = 0; i < count; i++) batch[i] = read(from + i);
    for (let i = 0; i < count; i++) if (typeof batch[i] === 'object' && batch[i]) isFit = false;
    for (let i = 0; i < count; i++) {
      const value = batch[i];
      let code = typeof value === 'number' ? codeOfNumber(value) : known.get(value);
      if (code === undefined) known.set(value, (code = values.push(value) - 1));
      codes[from + i] = code;
    }
    isFit &&= values.length <= MAX_DICTIONARY;
  }

  const encoding = inChunks(0, length, (from, to) => {
    for (; from < to && isFit; from += BATCH) encode(from, Math.min(BATCH, to - from));
  });
  while (isFit && !encoding.next().done) yield;
  if (!isFit) return undefined;
  const ranking = yield* rankColumn(yield* readColumn(values.length, (code) => values[code]), locale, true);
  return { codes, values, order: (yield* sortByRank(undefined, ranking)).rows, ranks: ranking.ranks };
}
