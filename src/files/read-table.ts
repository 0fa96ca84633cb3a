import { runSliced } from '../engine/tasks/task.js';
import { checkCsvOptions, type CsvReadOptions } from './csv/options.js';
import type { JsonReadOptions } from './json/parse-json.js';
import { checkChoice } from './options.js';
import type { Table } from './table.js';
import { looksLikeJson } from './text/foreign-files.js';
import { readText, type FileSource } from './text/read-text.js';

export type FileType = 'csv' | 'tsv' | 'json' | 'jsonl';

export interface TableReadOptions extends CsvReadOptions, JsonReadOptions {
  /** What the file is, whatever it seems to be. */
  readonly type?: FileType;
  /** What its name or media type says it is. */
  readonly claimedType?: FileType;
}

/** Reads a file of any type. Each parser is fetched when it is first needed. */
export async function readTable(source: FileSource | Response, options: TableReadOptions): Promise<Table> {
  checkChoice('type', options.type, ['csv', 'tsv', 'json', 'jsonl']);
  checkCsvOptions(options);
  const text = await readText(source, options);
  const type = options.type ?? detectType(text.chunks[0], options);
  if (type === 'json' || type === 'jsonl') {
    const { parseJson } = await import('./json/parse-json.js');
    return runSliced(parseJson(text, options, type === 'jsonl'), options.signal);
  }
  const { parseCsv } = await import('./csv/parse-csv.js');
  const delimiter = options.delimiter ?? (options.type === 'tsv' ? '\t' : undefined);
  return runSliced(parseCsv(text, { ...options, delimiter }), options.signal);
}

/** Files are often misnamed, so content that is plainly JSON is read as JSON. A broken JSON file must not pass for CSV. */
function detectType(start: string, { claimedType, delimiter }: TableReadOptions): FileType {
  if (claimedType === 'json' || claimedType === 'jsonl') return claimedType;
  return !delimiter && looksLikeJson(start) ? 'json' : 'csv';
}
