import type { Task } from '../../engine/tasks/task.js';
import { bindingsFor, blankItem } from '../cells/bindings.js';
import { checkRequestedTypes, planColumn, type ColumnPlan } from '../cells/column-plan.js';
import { Conventions } from '../cells/conventions.js';
import { progressBetween } from '../options.js';
import { ReadError, excerpt, type ReadWarning, type Table, type TableColumn, type TableItem } from '../table.js';
import type { FileText } from '../text/decode.js';
import { dropLines } from '../text/lines.js';
import { TEXT_PROGRESS } from '../text/read-text.js';
import { detectDelimiter, sampleRows } from './delimiter.js';
import { findHead, type Head } from './header.js';
import type { CsvReadOptions } from './options.js';
import { TableSurvey, type RowScan } from './survey-table.js';
import { Tokenizer, type Row } from './tokenizer.js';

const SURVEY_PROGRESS = 0.6;
const CELLS_PER_STEP = 1000;

/**
 * Goes over the text twice: first to decide the types from all values, then to make the items. That is quicker than
 * keeping millions of cells in between, which the garbage collector would have to move and then to free.
 */
export function* parseCsv(text: FileText, options: CsvReadOptions): Task<Table> {
  const { skipLines = 0, header: hasHeader, onProgress } = options;
  const rest = yield* dropLines(text.chunks, skipLines);
  // Excel's own hint, which it pads with delimiters when it saves the file again.
  const hint = /^\s*"?sep=([^"\r\n])"?[,;\t]*(?=[\r\n]|$)/i.exec(rest[0] ?? '');
  const chunks = hint ? [rest[0].replace(/"?sep=.*/i, ''), ...rest.slice(1)] : rest;
  const firstLine = skipLines + 1;
  const delimiter = options.delimiter ?? hint?.[1] ?? (yield* detectDelimiter(chunks, firstLine));

  const { rows: sample } = yield* sampleRows(chunks, delimiter, firstLine);
  const found = findHead(sample, hasHeader, options.skipLines !== undefined);
  const head = hasHeader ? { ...found, units: undefined } : found;
  yield;
  const rowsPerStep = Math.ceil(CELLS_PER_STEP / Math.max(1, ...sample.map(({ cells }) => cells.length)));
  const scan = (from: number, to: number) =>
    scanRows(chunks, new Tokenizer(delimiter, firstLine), rowsPerStep, progressBetween(from, to, onProgress));
  const survey = new TableSurvey(head, delimiter, options);
  yield* survey.run(scan(TEXT_PROGRESS, SURVEY_PROGRESS));
  const warnings = [...text.warnings, ...survey.warnings];
  if (hasHeader === undefined) warnings.push(...doubtsAbout(head, sample, options));

  // Spreadsheets save the empty columns on either side of a table.
  const isUsed = survey.columns.map(({ filled }, index) => filled > 0 || Boolean(head.header?.cells[index]));
  const first = Math.max(0, isUsed.indexOf(true));
  const surveys = survey.columns.slice(first, isUsed.lastIndexOf(true) + 1);
  const headers = surveys.map((_, index) => head.header?.cells[first + index] ?? '');
  const bindings = bindingsFor(headers);
  if (bindings.length > 0) checkRequestedTypes(bindings, options);

  const context = { options, warnings, conventions: new Conventions(surveys, options, delimiter) };
  const plans: ColumnPlan[] = [];
  for (const [index, binding] of bindings.entries()) {
    plans.push(planColumn(binding, surveys[index], context));
    yield;
  }
  const columns = plans.map(({ type, format }, index): TableColumn => {
    return { binding: bindings[index], header: headers[index], ...(type && { type }), ...(format && { format }) };
  });

  const blank = blankItem(bindings);
  const items = new Array<TableItem>(survey.records);
  let next = 0;
  const scanAgain = scan(SURVEY_PROGRESS, 1);
  yield* scanAgain(({ cells, line }) => {
    if (line === head.header?.line || survey.skipped.has(line)) return;
    const item = { ...blank };
    for (let index = 0; index < plans.length; index++) {
      const cell = cells[first + index] ?? '';
      const value = plans[index].convert(cell);
      if (value === undefined) {
        const cause = `has ${excerpt(cell)} in column ${excerpt(bindings[index])}, which is not a ${plans[index].type}`;
        throw new ReadError(`Line ${line} ${cause}.`, line);
      }
      item[bindings[index]] = value;
    }
    items[next++] = item;
  });
  return { items, columns, warnings };
}

function doubtsAbout({ header, titles, doubt }: Head, sample: readonly Row[], options: CsvReadOptions): ReadWarning[] {
  const line = sample[titles.length]?.line;
  if (!line) return [];
  const warning = (finding: string): ReadWarning[] => [
    { code: 'ambiguous-header', message: `Line ${line} ${finding}`, line },
  ];
  if (!header) return warning('looks like a record, so the file was read with no header. Set header to true or false.');
  if (doubt === 'title' && options.skipLines === undefined) {
    return warning(`was read as the header. If it is a title, set skipLines to ${line}.`);
  }
  if (doubt !== 'record') return [];
  const remedy = titles.length > 0 ? 'set skipLines to the number of lines above the table' : 'set header to false';
  return warning(`was read as the header. If it is a record, ${remedy}.`);
}

function scanRows(
  chunks: readonly string[],
  tokenizer: Tokenizer,
  rowsPerStep: number,
  report: (done: number) => void,
): RowScan {
  return function* (visit) {
    for (const [index, chunk] of chunks.entries()) {
      tokenizer.push(chunk, index === chunks.length - 1);
      let rows = 0;
      for (let row = tokenizer.next(); row; row = tokenizer.next()) {
        visit(row);
        if (++rows % rowsPerStep === 0) yield;
      }
      report((index + 1) / chunks.length);
      yield;
    }
  };
}
