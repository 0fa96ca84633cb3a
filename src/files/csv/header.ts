import { scanDate } from '../cells/date-text.js';
import { scanNumber } from '../cells/number-text.js';
import { isMissingMarker, isUnit, scanBoolean } from '../cells/words.js';
import type { Row } from './tokenizer.js';

/** How a file begins. */
export interface Head {
  /** Rows above the table. */
  readonly titles: readonly Row[];
  readonly header: Row | undefined;
  /** A row of units right under the header. */
  readonly units: Row | undefined;
  /** Which columns hold numbers, dates or booleans. */
  readonly typed: readonly boolean[];
}

type Kind = 'blank' | 'word' | 'year' | 'value';

const MAX_TITLES = 50;
/** Columns beyond these add nothing to the evidence. */
const MAX_WIDTH = 64;

export function kindOf(cell: string | undefined): Kind {
  const text = cell?.trim();
  if (!text || isMissingMarker(text)) return 'blank';
  if (/^(?:1[89]|20)\d\d$/.test(text)) return 'year';
  return scanNumber(text) || scanDate(text, undefined) || scanBoolean(text) !== undefined ? 'value' : 'word';
}

export const filledCells = ({ cells }: Row): string[] => cells.filter((cell) => cell !== '');
const extentOf = ({ cells }: Row) => cells.findLastIndex((cell) => cell !== '') + 1;

/** Finds the header among the first rows. With `hasHeader` or `isTop` given, that much is not guessed. */
export function findHead(rows: readonly Row[], hasHeader: boolean | undefined, isTop: boolean): Head {
  const sample = new Sample(rows);
  let top = 0;
  while (!isTop && top < MAX_TITLES && top < rows.length - 1 && sample.isTitle(top)) top++;
  const header = (hasHeader ?? !sample.isRecord(top)) ? rows[top] : undefined;
  const units = header && sample.isUnits(top + 1) ? rows[top + 1] : undefined;
  return { titles: rows.slice(0, top), header, units, typed: sample.typedBelow(top) };
}

/** The first rows of a file, and what they look like. */
class Sample {
  readonly #rows: readonly Row[];
  readonly #kinds: readonly Kind[][];
  /** How far the rows of the table usually reach. */
  readonly #width: number;

  constructor(rows: readonly Row[]) {
    this.#rows = rows;
    this.#kinds = rows.map(({ cells }) => cells.slice(0, MAX_WIDTH).map(kindOf));
    const weights = new Map<number, number>();
    for (const extent of rows.map(extentOf)) weights.set(extent, (weights.get(extent) ?? 0) + extent ** 2);
    this.#width = [...weights].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
  }

  typedBelow(index: number): boolean[] {
    const balance = new Array<number>(MAX_WIDTH).fill(0);
    for (const kinds of this.#kinds.slice(index + 1)) {
      kinds.forEach((kind, column) => (balance[column] += kind === 'word' ? -1 : kind === 'blank' ? 0 : 1));
    }
    return balance.map((value) => value > 0);
  }

  isTitle(index: number): boolean {
    const row = this.#rows[index];
    const filled = filledCells(row);
    const isComment = /^#(?: |$|#)/.test(row.cells[0]) && (row.cells[0] !== '#' || filled.length === 1);
    if (isComment && (!this.#isProvenHeader(index) || this.#isProvenHeader(index + 1))) return true;
    if (this.#spans(index)) {
      // Details such as "Exported:,2025-03-15" are as wide as a narrow table. An empty row sets them apart.
      const isDetail =
        index > 0 || this.#width === 1 || row.cells[0].endsWith(':') || this.#kinds[index].includes('value');
      const next = this.#rows.findIndex(
        ({ afterEmptyRow }, at) => at > index && (afterEmptyRow || extentOf(this.#rows[at - 1]) === 0),
      );
      if (isDetail && next > 0 && next - index < 12 && this.#isProvenHeader(next)) return true;
      // Names of groups, over the names of their columns.
      return filled.length < this.#width && this.#isProvenHeader(index + 1) && !this.isUnits(index + 1);
    }
    const next = this.#rows.findIndex((_, at) => at > index && this.#spans(at));
    if (next < 0) return false;
    if (row.cells.length === 1 || this.#isProvenHeader(next)) return true;
    // Otherwise it may be a header with some names missing.
    if (this.#kinds[next].includes('value')) return false;
    const isSetApart = this.#rows.slice(index + 1, next + 1).some(({ afterEmptyRow }) => afterEmptyRow);
    return isSetApart || row.cells[0].endsWith(':') || filled.length * 2 < this.#width;
  }

  /** Whether a row holds values like those under it, and so is no header. */
  isRecord(index: number): boolean {
    const kinds = this.#kinds[index] ?? [];
    const below = this.#kinds.slice(index + 1);
    if (below.length === 0) return kinds.includes('value') && !kinds.includes('word');
    const typed = this.typedBelow(index);
    if (kinds.some((kind, column) => kind === 'word' && typed[column])) return false;
    const alike = kinds.map((kind, column) => typed[column] && below.some((row) => row[column] === kind));
    const values = kinds.flatMap((kind, column) => (kind === 'value' || kind === 'year' ? [column] : []));
    return values.length > 0 && values.every((column) => alike[column]) && !this.#namesASeries(index, values);
  }

  isUnits(index: number): boolean {
    const cells = this.#rows[index]?.cells ?? [];
    const typed = this.typedBelow(index);
    const namesUnit = (cell: string) => isUnit(cell) && kindOf(cell) === 'word';
    // A dash stands for no unit.
    const onlyDashes = cells.length > 1 && cells.every((cell, column) => cell === '-' || (!cell && !typed[column]));
    const isOverValues = cells.some((cell, column) => typed[column] && (onlyDashes || namesUnit(cell)));
    return isOverValues && cells.every((cell) => cell === '' || cell === '-' || namesUnit(cell));
  }

  /** `name,1,2,3` and `place,1/22/20,1/23/20` are headers, though they hold values. */
  #namesASeries(index: number, columns: readonly number[]): boolean {
    const [names, next] = [this.#rows[index].cells, this.#rows[index + 1].cells];
    const isDate = (cell = '') => scanDate(cell, undefined) !== undefined;
    if (columns.some((column) => isDate(names[column]) && scanNumber(next[column] ?? ''))) return true;
    const counts = columns.every((column, step) => Number(names[column]) === Number(names[columns[0]]) + step);
    const isLong = columns.length > 2 || this.#kinds[index][columns[0]] === 'year' || names[0] === '';
    return counts && columns.length > 1 && columns[0] > 0 && isLong;
  }

  #spans(index: number): boolean {
    const row = this.#rows[index];
    const names = filledCells(row).length + (row.cells[0] === '' ? 1 : 0);
    return extentOf(row) >= this.#width && names * 2 > this.#width;
  }

  /** Whether a row has only names, and has one over every column of values. */
  #isProvenHeader(index: number): boolean {
    const kinds = this.#kinds[index];
    if (!kinds || kinds.includes('value') || !this.#spans(index)) return false;
    const typed = this.typedBelow(index);
    const overValues = kinds.filter((kind, column) => typed[column] && (column > 0 || kind !== 'blank'));
    return overValues.length > 0 && !overValues.includes('blank') && !this.isRecord(index);
  }
}
