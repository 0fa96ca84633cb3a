import { runSliced } from '../../engine/tasks/task.js';
import { ReadError, type Table } from '../table.js';
import { looksLikeJson } from '../text/foreign-files.js';
import { readText, type FileSource } from '../text/read-text.js';
import { checkCsvOptions, type CsvReadOptions } from './options.js';
import { parseCsv } from './parse-csv.js';

/**
 * Reads delimited text into typed items. The encoding, the delimiter, the header and each column's type are found from
 * the file, and whatever had to be guessed is in `warnings`. The work runs in short slices.
 *
 * @example const { items, columns, warnings } = await readCsv(file, { dateOrder: 'dmy' });
 * @throws ReadError if the file is broken, too large or not CSV; RangeError if an option is not valid.
 */
export async function readCsv(source: FileSource, options: CsvReadOptions = {}): Promise<Table> {
  checkCsvOptions(options);
  const text = await readText(source, options);
  if (!options.delimiter && looksLikeJson(text.chunks[0])) {
    throw new ReadError('The file is JSON, not CSV. If it is CSV after all, set the delimiter option.');
  }
  return runSliced(parseCsv(text, options), options.signal);
}
