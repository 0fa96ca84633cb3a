import { ReadError } from './table.js';

/** Beyond these a tab runs out of memory, or one step holds the thread too long. */
export const MAX_BYTES = 500_000_000;
export const MAX_ROWS = 10_000_000;
export const MAX_COLUMNS = 16_384;
export const MAX_CELLS = 50_000_000;
/** Characters in one CSV row or one JSON string. */
export const MAX_ROW_LENGTH = 5_000_000;

export const count = (value: number): string => value.toLocaleString('en');

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new ReadError(`The file is larger than the limit of ${MAX_BYTES / 1e6} MB. Split it.`);
}

export function checkTableSize(rows: number, columns: number): void {
  if (rows > MAX_ROWS) throw tooMany(MAX_ROWS, 'rows');
  if (columns > MAX_COLUMNS) throw tooMany(MAX_COLUMNS, 'columns');
  if (rows * columns > MAX_CELLS) throw tooMany(MAX_CELLS, 'cells');
}

function tooMany(limit: number, things: string): ReadError {
  return new ReadError(`The file has more than the limit of ${count(limit)} ${things}. Split it.`);
}
