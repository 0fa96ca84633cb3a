import { scanNumber } from '../cells/number-text.js';
import type { Task } from '../../engine/tasks/task.js';
import { ReadError } from '../table.js';
import { kindOf } from './header.js';
import { Tokenizer, type Row } from './tokenizer.js';

/** In the order that settles a tie: the rarer a character is in text, the more its presence means. */
const CANDIDATES = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 100;
const SAMPLE_CHUNKS = 8;

interface Sample {
  readonly rows: Row[];
  readonly isBroken?: boolean;
}

/** The first rows, up to any fault, which is for the real reading to report. */
export function* sampleRows(chunks: readonly string[], delimiter: string, firstLine: number): Task<Sample> {
  const tokenizer = new Tokenizer(delimiter, firstLine);
  const rows: Row[] = [];
  try {
    for (const [index, chunk] of chunks.entries()) {
      if (index >= SAMPLE_CHUNKS && rows.length > 2) break;
      tokenizer.push(chunk, index === chunks.length - 1);
      for (let row = tokenizer.next(); row; row = tokenizer.next()) if (rows.push(row) === SAMPLE_ROWS) return { rows };
      yield;
    }
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { rows, isBroken: true };
  }
  return { rows };
}

/** The delimiter that splits the first rows best, or nothing for a file of one column. */
export function* detectDelimiter(chunks: readonly string[], firstLine: number): Task<string> {
  let best = { delimiter: '', score: 0 };
  for (const delimiter of CANDIDATES) {
    const { rows, isBroken } = yield* sampleRows(chunks, delimiter, firstLine);
    if (delimiter === ',' && !isBroken && isColumnOfProse(rows, chunks[0])) continue;
    let score = scoreSplit(rows, delimiter);
    if (isBroken) {
      // A broken file must fail under its true delimiter, and not be read as nonsense under another.
      const unquoted = yield* sampleRows([chunks[0].replaceAll('"', "'")], delimiter, firstLine);
      score = Math.max(score, unquoted.isBroken ? Number.MIN_VALUE : scoreSplit(unquoted.rows, delimiter) * 0.7);
    }
    if (score > best.score) best = { delimiter, score };
    yield;
  }
  return best.delimiter;
}

/** One name over values such as `Smith, John`: words alone, with a space after every comma. */
function isColumnOfProse([top, ...rest]: readonly Row[], text: string): boolean {
  if (top?.cells.length !== 1 || rest[0]?.afterEmptyRow || /,(?! )|"/.test(text)) return false;
  const isShort = top.cells[0].split(' ').length < 3 && !top.cells[0].startsWith('#');
  return isShort && rest.every(({ cells }) => cells.length < 3 && cells.every((cell) => kindOf(cell) === 'word'));
}

function scoreSplit(rows: readonly Row[], delimiter: string): number {
  const split = rows.filter(({ cells }) => cells.length > 1);
  if (split.length === 0) return 0;
  if (split[0] !== rows[0]) {
    // Under a first row that does not split, the delimiter may be just part of the values.
    const below = rows.filter(({ line }) => line >= split[0].line);
    const areNumbers = delimiter === ',' && rows.slice(1).every(({ cells }) => scanNumber(cells.join()));
    if (areNumbers || split.length < 2 || split.length < below.length * 0.7) return 0;
  }
  const widths = new Map<number, number>();
  for (const { cells } of split) widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  const evenness = Math.max(...widths.values()) / rows.length;
  // The wrong delimiter leaves the right one inside the cells. Commas of prose and of numbers do not count.
  const hidesDelimiter = (cell: string) => /[\t;|]|,(?! )/.test(cell) && !scanNumber(cell);
  const suspect = split.filter(({ cells }) => cells.some(hidesDelimiter)).length;
  const width = split[split.length >> 1].cells.length;
  return split.length * (1 + evenness) - suspect / 2 + (suspect ? 1 - 1 / width : 1) / 100;
}
