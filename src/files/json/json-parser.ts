import type { Task } from '../../engine/tasks/task.js';
import { isItem } from '../cells/bindings.js';
import { MAX_CELLS, MAX_ROW_LENGTH, count } from '../limits.js';
import { ReadError, excerpt, type TableItem } from '../table.js';
import { lineAt } from '../text/lines.js';
import { parseLines, parseRecords } from './native-batches.js';

/** An array or object that is not closed yet. The outermost is the list of all values in the file. */
interface Frame {
  readonly value: unknown[] | TableItem;
  key?: string;
}

type Expected = 'value' | 'key' | 'colon' | 'comma';

const MAX_DEPTH = 500;
/** How much text is parsed between two pauses. */
const WINDOW = 32_768;
const GAP = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))*/y;
const WORD = /[^\s,:[\]{}"/]*/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const LITERALS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  // Python writes these.
  ['NaN', null],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
]);

/**
 * Parses JSON or JSON Lines into the list of its outermost values. Unlike `JSON.parse`, it can pause, names the line of
 * a fault in every browser, keeps the digits of long ids as text, and allows comments and trailing commas.
 */
export class JsonParser {
  /** The names under which an integer was too long for a number, and was kept as text. */
  readonly longIntegerKeys = new Set<string>();

  readonly #chunks: readonly string[];
  #nextChunk = 0;
  #text = '';
  /** Where `#text` starts in the file. */
  #offset = 0;
  #at = 0;
  readonly #values: unknown[] = [];
  readonly #frames: Frame[] = [{ value: this.#values }];
  #expected: Expected = 'value';
  /** Up to here in the file, the built-in parser has been tried and has failed. */
  #slowUntil = 0;
  #weight = 0;

  constructor(chunks: readonly string[]) {
    this.#chunks = chunks;
  }

  *run(report: (done: number) => void): Task<unknown[]> {
    let pauseAt = 0;
    for (;;) {
      while (this.#text.length - this.#at < WINDOW && !this.#isLast) this.#readMore();
      const outcome = this.#step();
      if (outcome === 'end') return this.#values;
      if (outcome === 'more' && this.#text.length - this.#at <= MAX_ROW_LENGTH) this.#readMore();
      else if (outcome) {
        const tooLong = `has a value longer than the limit of ${count(MAX_ROW_LENGTH)} characters`;
        const line = yield* lineAt(this.#chunks, this.#offset + this.#at);
        throw new ReadError(`Line ${line} ${outcome === 'more' ? tooLong : outcome.fault}.`, line);
      }
      if (outcome || this.#offset + this.#at >= pauseAt) {
        pauseAt = this.#offset + this.#at + WINDOW / 4;
        report(this.#nextChunk / (this.#chunks.length + 1));
        yield;
      }
    }
  }

  get #isLast(): boolean {
    return this.#nextChunk === this.#chunks.length;
  }

  #readMore(): void {
    this.#offset += this.#at;
    this.#text = [this.#text.slice(this.#at), this.#chunks[this.#nextChunk++]].join('');
    this.#at = 0;
  }

  /** Takes one token, or one batch of records. */
  #step(): 'end' | 'more' | { fault: string } | undefined {
    const text = this.#text;
    const at = endOf(GAP, text, this.#at);
    if (at >= text.length - 1 && !this.#isLast) return 'more';
    const frame = this.#frames[this.#frames.length - 1];
    const isOutermost = this.#frames.length === 1;
    const closer = Array.isArray(frame.value) ? ']' : '}';
    if (at === text.length) {
      return isOutermost
        ? 'end'
        : { fault: `ends the file where a "${closer}" is still missing, so it may be cut short` };
    }
    this.#at = at;
    const char = text[at];
    const expected = this.#expected;

    if (char === closer && !isOutermost && frame.key === undefined) {
      this.#frames.pop();
      return this.#accept(frame.value, at + 1);
    }
    if (expected === 'colon') return char === ':' ? this.#expect('value', at + 1) : this.#unexpected('a colon');
    if (expected === 'comma') {
      if (char === ',') return this.#expect(closer === ']' ? 'value' : 'key', at + 1);
      if (!isOutermost) return this.#unexpected(`a comma or "${closer}"`);
    }
    if (char === '"') return this.#readString(frame);
    if (expected === 'key') return this.#unexpected('a name in double quotes');
    if (char === '{' && Array.isArray(frame.value) && this.#readBatch(frame.value, isOutermost))
      return this.#checkSize();
    if (char === '{' || char === '[') {
      if (this.#frames.push({ value: char === '[' ? [] : {} }) > MAX_DEPTH) {
        return { fault: `is nested deeper than the limit of ${MAX_DEPTH} levels` };
      }
      return this.#expect(char === '[' ? 'value' : 'key', at + 1);
    }
    const end = endOf(WORD, text, at);
    if (end === text.length && !this.#isLast) return 'more';
    const word = text.slice(at, end);
    if (LITERALS.has(word)) return this.#accept(LITERALS.get(word), end);
    if (!NUMBER.test(word)) return this.#unexpected('a value');
    const number = Number(word);
    const isLongInteger = /^-?\d+$/.test(word) && !Number.isSafeInteger(number);
    if (isLongInteger && frame.key !== undefined) this.longIntegerKeys.add(frame.key);
    return this.#accept(isLongInteger ? word : number, end);
  }

  #readString(frame: Frame): 'more' | { fault: string } | undefined {
    const text = this.#text;
    let close = this.#at;
    do close = text.indexOf('"', close + 1);
    while (close >= 0 && isEscaped(text, close));
    if (close < 0 && !this.#isLast) return 'more';
    const token = text.slice(this.#at, close < 0 ? undefined : close + 1);
    let value: unknown;
    try {
      value = JSON.parse(token);
    } catch {
      const cause = close < 0 || /[\r\n]/.test(token) ? 'no closing quote' : 'a bare control character or backslash';
      return { fault: `has a string with ${cause}: ${excerpt(token.slice(1, 100).split(/[\r\n]/)[0], 40)}` };
    }
    if (this.#expected !== 'key') return this.#accept(value, close + 1);
    frame.key = String(value);
    return this.#expect('colon', close + 1);
  }

  /** Lets the built-in parser take as many whole records as the window holds. */
  #readBatch(target: unknown[], isOutermost: boolean): boolean {
    const position = this.#offset + this.#at;
    if (position < this.#slowUntil) return false;
    const window = this.#text.slice(this.#at, this.#at + WINDOW);
    const batch = isOutermost ? parseLines(window) : parseRecords(window);
    if (!batch) {
      this.#slowUntil = position + WINDOW;
      return false;
    }
    for (const record of batch.records) target.push(record);
    const [first] = batch.records;
    this.#weight += batch.records.length * (isItem(first) ? Object.keys(first).length : 1);
    this.#expect('comma', this.#at + batch.length);
    return true;
  }

  #accept(value: unknown, end: number): { fault: string } | undefined {
    const frame = this.#frames[this.#frames.length - 1];
    if (Array.isArray(frame.value)) frame.value.push(value);
    else if (frame.key === '__proto__') {
      Object.defineProperty(frame.value, frame.key, { value, writable: true, enumerable: true, configurable: true });
    } else frame.value[frame.key ?? ''] = value;
    frame.key = undefined;
    this.#expect('comma', end);
    this.#weight++;
    return this.#checkSize();
  }

  #checkSize(): { fault: string } | undefined {
    return this.#weight > MAX_CELLS ? { fault: `passes the limit of ${count(MAX_CELLS)} values` } : undefined;
  }

  #expect(expected: Expected, at: number): undefined {
    this.#expected = expected;
    this.#at = at;
  }

  #unexpected(wanted: string): { fault: string } {
    const found = this.#text.slice(this.#at, this.#at + 30).split(/[\r\n]/)[0];
    return { fault: `is not valid JSON: expected ${wanted}, but found ${excerpt(found, 24)}` };
  }
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function isEscaped(text: string, quote: number): boolean {
  let before = quote;
  while (text[before - 1] === '\\') before--;
  return (quote - before) % 2 === 1;
}
