import type { Task } from '../../../engine/tasks/task.js';

const CELLS_PER_STEP = 4000;
const WORD = /\p{L}{2}/u;

/** Where the quote that closes a cell stands, or -1 if the quote at `start` is just a character of its text. */
function closingQuote(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 2)) {
    const next = text[at + 1];
    if (next !== '"') return next === undefined || next === '\t' || next === '\n' ? at : -1;
  }
  return -1;
}

/**
 * Splits text as spreadsheets copy it, and stops once it has more than `limit` cells.
 *
 * They quote a cell only where it holds a tab or a line break, so `"Ada"` is a text with two quotes. Such needless quotes
 * are taken off only where every text has them, as some exports do.
 */
export function* splitCells(given: string, limit: number): Task<string[][]> {
  let text = given.startsWith('\ufeff') ? given.slice(1) : given;
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
  const hasQuotes = text.includes('"');
  const rows: string[][] = [];
  const needless: [row: string[], col: number][] = [];
  let at = 0;
  let count = 0;
  let hasBareText = false;

  const endOf = (mark: string): number => {
    const found = text.indexOf(mark, at);
    return found < 0 ? text.length : found;
  };

  function* quotedRow(): Task<string[]> {
    const row: string[] = [];
    for (const cellEnd = /[\t\n]|$/g; count + row.length <= limit; at++) {
      const close = text[at] === '"' ? closingQuote(text, at) : -1;
      cellEnd.lastIndex = at;
      const end = close < 0 ? (cellEnd.exec(text)?.index ?? text.length) : close + 1;
      const inner = close < 0 ? '' : text.slice(at + 1, close);
      const isNeeded = /[\t\n"]/.test(inner);
      if (close >= 0 && !isNeeded) needless.push([row, row.length]);
      const cell = isNeeded ? inner.replaceAll('""', '"') : text.slice(at, end);
      if (close < 0) hasBareText ||= WORD.test(cell);
      row.push(cell);
      if (text[(at = end)] !== '\t') break;
      if (row.length % CELLS_PER_STEP === 0) yield;
    }
    return row;
  }

  for (let pause = CELLS_PER_STEP, quote = endOf('"'); (at < text.length || !rows.length) && count <= limit; at++) {
    const end = endOf('\n');
    const line = text.slice(at, end);
    if (quote < at) quote = endOf('"');
    const row = quote < end ? yield* quotedRow() : line.split('\t', limit + 1);
    if (quote >= end) {
      hasBareText ||= hasQuotes && WORD.test(line);
      at = end;
    }
    rows.push(row);
    if ((count += row.length) < pause) continue;
    pause = count + CELLS_PER_STEP;
    yield;
  }
  if (!hasBareText && needless.length > 1) for (const [row, col] of needless) row[col] = row[col].slice(1, -1);
  return rows;
}
