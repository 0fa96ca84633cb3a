import type { ReadWords } from './radix-sort.js';

const HIGH_HALF = new Uint8Array(Uint16Array.of(1).buffer)[0];

/**
 * An exact key for numbers. Its first word is a number's place between the least and the greatest, which tells most
 * numbers apart and fills buckets evenly. The others are the bits of the float.
 */
export function numberWords(numbers: Float64Array, allRows: Int32Array): ReadWords {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < allRows.length; i++) {
    const number = numbers[allRows[i]];
    if (number < min) min = number;
    if (number > max) max = number;
  }
  return wordReader(numbers, min, (2 ** 30 - 2) / (max - min));
}

function wordReader(numbers: Float64Array, min: number, scale: number): ReadWords {
  const halves = new Int32Array(numbers.buffer);
  return (rows, words, from, to, depth) => {
    // Where the range is infinite or none, this gives all rows the same word.
    if (!depth) for (let i = from; i < to; i++) words[i] = (((numbers[rows[i]] - min) * scale) | 0) + 1;
    else {
      for (let i = from; i < to; i++) {
        // Flipping the sign bit, and every bit of a negative number, makes float bits sort like unsigned integers.
        const bits = halves[2 * rows[i] + HIGH_HALF];
        const high = bits ^ ((bits >> 31) | (1 << 31));
        const low = halves[2 * rows[i] + 1 - HIGH_HALF] ^ (bits >> 31);
        const middle = high & 3 || low ? (((high & 3) << 27) | (low >>> 5)) + 1 : 0;
        words[i] = depth === 1 ? high >>> 2 : depth === 2 ? middle : depth === 3 ? low & 31 : 0;
      }
    }
  };
}
