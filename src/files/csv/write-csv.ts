import { Bindings, OWN_VALUE, hasFields } from '../../engine/data/bindings.js';
import type { View } from '../../engine/data/view.js';
import { forEachIndex, inChunks } from '../../engine/tasks/chunks.js';
import { runSliced, type Task } from '../../engine/tasks/task.js';
import { isBlank } from '../../engine/values/data-type.js';
import { MAX_BYTES, count } from '../limits.js';
import { checkChoice, progressBetween, type DecimalMark } from '../options.js';
import { guardFormula } from './formula-guard.js';
import { checkDelimiter } from './options.js';

interface Column {
  readonly binding: string;
  readonly header?: string;
}

export interface CsvWriteOptions {
  /** Which fields to write, in order. The default is a view's fields, or every property that any item has. */
  readonly columns?: readonly (string | Column)[];
  /** The default is a comma, or with decimal commas a semicolon. */
  readonly delimiter?: string;
  /** The default is a point. */
  readonly decimal?: DecimalMark;
  /** False leaves out the row of names. */
  readonly header?: boolean;
  /** Starts with a byte-order mark, without which Excel does not take the file for UTF-8. */
  readonly bom?: boolean;
  /** Aborting rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called with how much is done, from 0 to 1. */
  readonly onProgress?: (progress: number) => void;
}

/** Every usual delimiter, since whoever opens the file may assume another; and space that would pass for padding. */
const NEEDS_QUOTES = /[",;|\p{Cc}]|^[\s']|\s$/u;
/** Starts that make a file look like another format. Excel takes `ID` for SYLK. */
const MISLEADING_START = /^(?:ID|[[{<`/])/;

const quote = (text: string) => `"${text.replaceAll('"', '""')}"`;

/**
 * Writes items, or all that a view's filters leave in its order, as CSV. Text that a spreadsheet would run as a formula
 * gets an apostrophe before it, which `readCsv` takes off again. The work runs in short slices.
 *
 * @example const blob = new Blob([await writeCsv(view, { bom: true })], { type: 'text/csv' });
 */
export async function writeCsv<T>(source: View<T> | readonly T[], options: CsvWriteOptions = {}): Promise<string> {
  const { signal } = options;
  checkDelimiter(options.delimiter);
  checkChoice('decimal', options.decimal, ['.', ',']);
  signal?.throwIfAborted();
  const chosen = options.columns?.map((column) => (typeof column === 'string' ? { binding: column } : column));
  if (isView(source)) {
    const items = await source.fetchItems(0, Infinity, { allPages: true, signal });
    // Those would be the records from before a load that failed.
    if (source.error) throw source.error;
    const readerOf = (binding: string) => (item: T) => source.getValue(item, binding);
    return runSliced(writeTable(items, chosen ?? source.snapshot.fields, readerOf, options), signal);
  }
  if (!Array.isArray(source)) {
    throw new TypeError(`Expected an array of items or a view, but got ${Object.prototype.toString.call(source)}.`);
  }
  const items: readonly T[] = source;
  const columns = chosen ?? (await runSliced(columnsOf(items), signal));
  const bindings = new Bindings<T>(undefined, {});
  return runSliced(
    writeTable(items, columns, (binding) => bindings.reader(binding), options),
    signal,
  );
}

function isView<T>(source: View<T> | readonly T[]): source is View<T> {
  return hasFields(source) && 'fetchItems' in source;
}

function* columnsOf(items: readonly unknown[]): Task<Column[]> {
  const names = new Set<string>();
  yield* forEachIndex(items.length, (index) => {
    const item = items[index];
    if (hasFields(item)) for (const name of Object.keys(item)) names.add(name);
    else if (!isBlank(item)) names.add(OWN_VALUE);
  });
  return [...names].map((binding) => ({ binding }));
}

function* writeTable<T>(
  items: readonly T[],
  columns: readonly Column[],
  readerOf: (binding: string) => (item: T) => unknown,
  { decimal = '.', delimiter = decimal === ',' ? ';' : ',', header = true, bom, onProgress }: CsvWriteOptions,
): Task<string> {
  function writeText(text: string): string {
    const guarded = guardFormula(text);
    return NEEDS_QUOTES.test(guarded) || guarded.includes(delimiter) ? quote(guarded) : guarded;
  }

  function writeValue(value: unknown): string {
    if (typeof value === 'string') return writeText(value);
    if (isBlank(value)) return '';
    if (typeof value === 'number' || typeof value === 'bigint') {
      // Written out in full, a large float would pass for an id.
      const isLarge = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
      const plain = isLarge ? value.toExponential() : String(value);
      const text = decimal === ',' ? plain.replace('.', ',') : plain;
      return text.includes(delimiter) ? quote(text) : text;
    }
    if (value instanceof Date) return writeText(value.toISOString());
    return writeText(typeof value === 'object' ? JSON.stringify(value, digitsOfBigints) : String(value));
  }

  function writeRow(cells: string[]): string {
    // A record with no values must not read as an empty row.
    if (!cells.some(Boolean)) cells[0] = '""';
    return `${cells.join(delimiter)}\r\n`;
  }

  let text = bom ? '\ufeff' : '';
  if (columns.length === 0) return text;
  if (header) {
    const names = columns.map((column) => writeText(column.header || column.binding));
    if (MISLEADING_START.test(names[0])) names[0] = quote(names[0]);
    text += writeRow(names);
  }
  const readers = columns.map(({ binding }) => readerOf(binding));
  const report = progressBetween(0, 1, onProgress);
  yield* inChunks(0, items.length, (from, to) => {
    const rows = items.slice(from, to).map((item) => writeRow(readers.map((read) => writeValue(read(item)))));
    text += rows.join('');
    if (text.length > MAX_BYTES) {
      throw new RangeError(`The CSV is longer than the limit of ${count(MAX_BYTES)} characters. Write it in parts.`);
    }
    report(to === items.length ? 1 : to / items.length);
  });
  return text;
}

const digitsOfBigints = (_key: string, value: unknown) => (typeof value === 'bigint' ? String(value) : value);
