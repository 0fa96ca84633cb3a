import { checkChoice, type ReadOptions } from '../options.js';

export interface CsvReadOptions extends ReadOptions {
  /** The one character between fields. */
  readonly delimiter?: string;
  /** Whether the table's first row names its columns. */
  readonly header?: boolean;
  /** How many lines stand above the table. With it, even 0, no row is taken for a title. */
  readonly skipLines?: number;
  /** Reads totals and notes under the table as records. */
  readonly keepFooter?: boolean;
}

export function checkDelimiter(delimiter: unknown): void {
  if (delimiter === undefined || (typeof delimiter === 'string' && /^[^"\r\n]$/.test(delimiter))) return;
  const given = JSON.stringify(delimiter);
  throw new RangeError(`delimiter must be one character that is not a quote or a line end, not ${given}.`);
}

export function checkCsvOptions({ delimiter, header, skipLines }: CsvReadOptions): void {
  checkDelimiter(delimiter);
  checkChoice('header', header, [true, false]);
  if (skipLines !== undefined && !(Number.isInteger(skipLines) && skipLines >= 0)) {
    throw new RangeError(`skipLines must be a whole number from 0 up, not ${skipLines}.`);
  }
}
