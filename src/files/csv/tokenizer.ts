import { MAX_COLUMNS, MAX_ROW_LENGTH, count } from '../limits.js';
import { ReadError, excerpt } from '../table.js';
import { countLineEnds } from '../text/lines.js';
import { isGuarded } from './formula-guard.js';

/** A row that is not empty. */
export interface Row {
  /** Without their quotes, or if unquoted without their padding. */
  readonly cells: string[];
  /** The line it starts on. */
  readonly line: number;
  readonly afterEmptyRow: boolean;
  /** The cells that the file marks as text, as in `="00501"`. */
  readonly textCells: number[] | undefined;
}

const TAB = 9;
const LF = 10;
const CR = 13;
const QUOTE = 34;
const APOSTROPHE = 39;
const EQUALS = 61;

const isPadding = (code: number) =>
  code <= 32 ? code === 32 || code === TAB || code === 0 : code === 0xa0 || code === 0x3000 || code === 0xfeff;

/**
 * Splits text into rows, chunk by chunk. CRLF, LF and CR may be mixed, and a quoted cell may be padded. General
 * parsers take one kind of line end for a whole file, and do not say which cells were quoted.
 */
export class Tokenizer {
  readonly #delimiter: number;
  #line: number;
  #text = '';
  /** Where the next row starts. */
  #start = 0;
  #final = false;
  #afterEmptyRow = false;

  /** With an empty delimiter, each row is one cell. */
  constructor(delimiter: string, firstLine: number) {
    this.#delimiter = delimiter ? delimiter.charCodeAt(0) : -1;
    this.#line = firstLine;
  }

  push(chunk: string, final: boolean): void {
    if (this.#text.length - this.#start > MAX_ROW_LENGTH) {
      const cause = `is longer than the limit of ${count(MAX_ROW_LENGTH)} characters. Is a quote never closed?`;
      throw new ReadError(`The row on line ${this.#line} ${cause}`, this.#line);
    }
    // Unlike +, join gives a flat string, which is quicker to read by character.
    this.#text = [this.#text.slice(this.#start), chunk].join('');
    this.#start = 0;
    this.#final = final;
  }

  /** The next row, or undefined if the text so far holds no more whole ones. */
  next(): Row | undefined {
    while (this.#start < this.#text.length) {
      const row = this.#readRow();
      if (row === 'unfinished') break;
      this.#afterEmptyRow = row === 'empty';
      if (row !== 'empty') return row;
    }
    return undefined;
  }

  #readRow(): Row | 'empty' | 'unfinished' {
    const text = this.#text;
    const length = text.length;
    const delimiter = this.#delimiter;
    const cells: string[] = [];
    let textCells: number[] | undefined;
    let line = this.#line;
    let at = this.#start;
    let filled = false;
    let quotedCells = 0;
    for (;;) {
      at = this.#skipPadding(at);
      let cell: string;
      const close = at < length && text.charCodeAt(at) === QUOTE ? this.#findClosingQuote(at, line) : 'literal';
      if (close === 'unfinished') return close;
      if (close === 'literal') {
        const start = at;
        for (; at < length; at++) {
          const code = text.charCodeAt(at);
          if (code === delimiter || code === LF || code === CR) break;
        }
        let end = at;
        while (end > start && isPadding(text.charCodeAt(end - 1))) end--;
        cell = text.slice(start, end);
      } else {
        cell = text.slice(at + 1, close);
        line += countLineEnds(cell);
        if (cell.includes('"')) cell = cell.replaceAll('""', '"');
        at = this.#skipPadding(close + 1);
        quotedCells++;
      }
      if (cell !== '') {
        filled = true;
        const first = cell.charCodeAt(0);
        const guarded = first === APOSTROPHE && close !== 'literal' && isGuarded(cell);
        if (guarded || (first === EQUALS && /^="[^"]*"$/.test(cell))) {
          (textCells ??= []).push(cells.length);
          cell = guarded ? cell.slice(1) : cell.slice(2, -1);
        }
      }
      if (cells.push(cell) > MAX_COLUMNS) {
        throw new ReadError(`Line ${line} has more than the limit of ${count(MAX_COLUMNS)} columns.`, line);
      }
      if (at >= length || text.charCodeAt(at) !== delimiter) break;
      at++;
    }
    // A CR at the very end may be half of a CRLF.
    if (!this.#final && (at === length || (at === length - 1 && text.charCodeAt(at) === CR))) return 'unfinished';
    // A lone pair of quotes is how a record with no values is told from an empty row.
    filled ||= quotedCells === 1 && text.charCodeAt(this.#start) === QUOTE;
    const row = { cells, line: this.#line, afterEmptyRow: this.#afterEmptyRow, textCells };
    this.#start = at + (text.startsWith('\r\n', at) ? 2 : 1);
    this.#line = line + 1;
    return filled ? row : 'empty';
  }

  #skipPadding(at: number): number {
    const text = this.#text;
    while (at < text.length && isPadding(text.charCodeAt(at)) && text.charCodeAt(at) !== this.#delimiter) at++;
    return at;
  }

  #findClosingQuote(open: number, line: number): number | 'literal' | 'unfinished' {
    const text = this.#text;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    const after = this.#skipPadding(close + 1);
    if (!this.#final && (close < 0 || after === text.length)) return 'unfinished';
    const next = text.charCodeAt(after);
    if (close >= 0 && (after === text.length || next === this.#delimiter || next === LF || next === CR)) return close;

    const spansLines = close < 0 || countLineEnds(text.slice(open, close)) > 0;
    // Tab-separated files are often written with no quoting at all, so `"Bud" Smith` is just that.
    if (this.#delimiter === TAB && !spansLines) return 'literal';
    const shown = excerpt(text.slice(open + 1, open + 42).split(/[\r\n]/)[0], 40);
    const cause = spansLines
      ? `opens a quote that is never closed, before ${shown}. Add the closing quote.`
      : `has text after a closing quote, in ${shown}. A quote inside a quoted field must be doubled.`;
    throw new ReadError(`Line ${line} ${cause}`, line);
  }
}
