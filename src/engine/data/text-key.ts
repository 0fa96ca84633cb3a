import { forEachIndex } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { collation, type Locale } from './collation.js';
import { mergeSort } from './merge-sort.js';
import type { ReadWords } from './radix-sort.js';

const SAMPLE_SIZE = 8192;
const KEY_LENGTH = 200;
const WORDS_AHEAD = 2;

/**
 * A quick key that is close to the locale's order: each character stands for the place of its base letter among those
 * in a sample. It knows nothing of accents, case, contractions or expansions, so the collator must have the last word.
 */
export function* textWords(texts: string[], rows: Int32Array, locale: Locale): Task<ReadWords> {
  const weights = new Int32Array(0x10000);
  const used: number[] = [];
  const sampleSize = Math.min(rows.length, SAMPLE_SIZE);
  yield* forEachIndex(sampleSize, (i) => {
    const text = texts[rows[Math.floor((i * rows.length) / sampleSize)]];
    for (let at = 0; at < text.length && at < KEY_LENGTH; at++) {
      if (!weights[text.charCodeAt(at)]++) used.push(text.charCodeAt(at));
    }
  });

  const compare = collation(locale, 'base');
  const compareLetters = (a: number, b: number) => compare(String.fromCharCode(a), String.fromCharCode(b));
  const alphabet = Int32Array.from(used);
  yield* mergeSort(alphabet, compareLetters);
  let weight = 0;
  yield* forEachIndex(alphabet.length, (i) => {
    weights[alphabet[i]] = i && !compareLetters(alphabet[i - 1], alphabet[i]) ? weight : ++weight;
  });

  const bits = 32 - Math.clz32(weight || 1);
  const perWord = Math.floor(30 / bits);
  const wordOf = (text: string, depth: number) => {
    const start = depth * perWord;
    const end = Math.min(start + perWord, text.length, KEY_LENGTH);
    let word = 0;
    for (let at = start; at < end; at++) word = (word << bits) | weights[text.charCodeAt(at)];
    return word << (bits * (start + perWord - end));
  };

  // Texts lie in memory in about the order of their rows, so the next words are quickest read along with the first.
  const ahead = new Int32Array(texts.length * WORDS_AHEAD);
  return (stretch, words, from, to, depth) => {
    for (let i = from; i < to; i++) {
      const row = stretch[i];
      if (depth && depth <= WORDS_AHEAD) words[i] = ahead[row * WORDS_AHEAD + depth - 1];
      else {
        const text = texts[row];
        words[i] = wordOf(text, depth);
        if (!depth) for (let k = 0; k < WORDS_AHEAD; k++) ahead[row * WORDS_AHEAD + k] = wordOf(text, k + 1);
      }
    }
  };
}
