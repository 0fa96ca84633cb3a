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
  /** What else the header could be, where the rows around it do not settle that. */
  readonly doubt: 'title' | 'record' | undefined;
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
const isComment = (row: Row) =>
  /^#(?: |$|#)/.test(row.cells[0]) && (row.cells[0] !== '#' || filledCells(row).length === 1);
const isLabel = (cell = '') => cell.endsWith(':');
const isNumeric = (kind: Kind) => kind === 'value' || kind === 'year';
const extentOf = ({ cells }: Row) => cells.findLastIndex((cell) => cell !== '') + 1;

/** Finds the header among the first rows. With `hasHeader` or `isTop` given, that much is not guessed. */
export function findHead(rows: readonly Row[], hasHeader: boolean | undefined, isTop: boolean): Head {
  const sample = new Sample(rows);
  let top = 0;
  while (!isTop && top < MAX_TITLES && top < rows.length - 1 && sample.isTitle(top)) top++;
  const header = (hasHeader ?? !sample.isRecord(top)) ? rows[top] : undefined;
  const units = header && sample.isUnits(top + 1) ? rows[top + 1] : undefined;
  const doubt = header && sample.doubtAbout(top);
  return { titles: rows.slice(0, top), header, units, typed: sample.typedBelow(top), doubt };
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
    if (isComment(row)) {
      // Some programs write the header as the last comment.
      const below = this.#rows[index + 1];
      const fits =
        filled.length > 1 && filled.length === below.cells.length && !isComment(below) && !below.afterEmptyRow;
      if (!(fits || this.#isProvenHeader(index)) || this.#isProvenHeader(index + 1)) return true;
    }
    if (this.#spans(index)) {
      // Details such as "Exported:,2025-03-15" are as wide as a narrow table. An empty row sets them apart.
      const hasLabel = isLabel(row.cells[0]) && !isLabel(row.cells[1]);
      const isDetail = index > 0 || this.#width === 1 || hasLabel || this.#kinds[index].includes('value');
      const next = this.#rows.findIndex(
        ({ afterEmptyRow }, at) => at > index && (afterEmptyRow || extentOf(this.#rows[at - 1]) === 0),
      );
      const areRecords = this.#width === 1 && this.#kinds.slice(index + 1, next).some(([kind]) => isNumeric(kind));
      const isSetApart = next > 0 && next - index < 12 && !this.#isSpaced(next);
      if (isDetail && isSetApart && !areRecords && this.#isProvenHeader(next)) return true;
      // Names of groups, over the names of their columns.
      const hasGaps = filled.length < this.#width;
      return hasGaps && this.#isProvenHeader(index + 1) && !this.isUnits(index + 1) && !this.#recurs(index + 1);
    }
    const next = this.#rows.findIndex((_, at) => at > index && this.#spans(at));
    if (next < 0) return false;
    if (row.cells.length === 1) return true;
    if (this.#isProvenHeader(next)) return !(this.#namesFirstColumns(index) && this.#recurs(next));
    // Otherwise it may be a header with some names missing.
    if (this.#kinds[next].includes('value')) return false;
    const isSetApart = this.#rows.slice(index + 1, next + 1).some(({ afterEmptyRow }) => afterEmptyRow);
    if ((isSetApart && !this.#isSpaced(next)) || isLabel(row.cells[0])) return true;
    return filled.length * 2 < this.#width && !this.#namesFirstColumns(index) && !this.#recurs(next);
  }

  doubtAbout(index: number): Head['doubt'] {
    const [row, next] = this.#rows.slice(index);
    const kinds = this.#kinds[index];
    const typed = this.typedBelow(index);
    if (!next) return undefined;
    const above = this.#rows[index - 1];
    const isUnderTitle = above && !isComment(above) && !row.afterEmptyRow;
    if (typed.includes(true)) {
      if (isUnderTitle && this.#namesFirstColumns(index - 1)) return 'record';
      // One number over numbers may be the year that names the column, or a price of 1999.
      const overValues = kinds.filter((kind, column) => typed[column] && kind !== 'blank');
      return overValues.length === 1 && overValues[0] === 'year' ? 'record' : undefined;
    }
    // Among words alone, little tells a title from a header that lacks names, or the row under it from a record.
    const isSetApart = next.afterEmptyRow && !this.#isSpaced(index + 1);
    const isLone = filledCells(row).length === 1 && row.cells[0] && (next.cells[1] || isSetApart);
    if (isLone || isComment(row)) return 'title';
    return isUnderTitle ? 'record' : undefined;
  }

  /** Whether a row holds values like those under it, and so is no header. */
  isRecord(index: number): boolean {
    const kinds = this.#kinds[index] ?? [];
    const below = this.#kinds.slice(index + 1);
    if (below.length === 0) return kinds.includes('value') && !kinds.includes('word');
    const typed = this.typedBelow(index);
    if (kinds.some((kind, column) => kind === 'word' && typed[column])) return false;
    const alike = kinds.map((kind, column) => typed[column] && below.some((row) => row[column] === kind));
    const values = kinds.flatMap((kind, column) => (isNumeric(kind) ? [column] : []));
    return values.length > 0 && values.every((column) => alike[column]) && !this.#namesASeries(index);
  }

  isUnits(index: number): boolean {
    const cells = this.#rows[index]?.cells ?? [];
    const typed = this.typedBelow(index);
    const hasWords = (column: number) => this.#kinds.slice(index + 1).some((kinds) => kinds[column] === 'word');
    // Over a column of words, `A` and `m` are more of them.
    const namesUnit = (cell: string, column: number) =>
      isUnit(cell) &&
      kindOf(cell) === 'word' &&
      (typed[column] || /^(?:[([]|units?$|yyyy)/.test(cell) || !hasWords(column));
    // A dash stands for no unit.
    const onlyDashes = cells.length > 1 && cells.every((cell, column) => cell === '-' || (!cell && !typed[column]));
    const isOverValues = cells.some((cell, column) => typed[column] && (onlyDashes || namesUnit(cell, column)));
    return isOverValues && cells.every((cell, column) => cell === '' || cell === '-' || namesUnit(cell, column));
  }

  /** `name,1,2,3` and `place,1/22/20,1/23/20` are headers, though they hold values. */
  #namesASeries(index: number): boolean {
    const kinds = this.#kinds[index];
    const columns = kinds.flatMap((kind, column) => (isNumeric(kind) ? [column] : []));
    const names = this.#rows[index].cells;
    if (this.#namesDays(index)) return true;
    if (columns.length < 2 || columns[0] === 0) return false;
    const steps = columns.slice(1).map((column, at) => Number(names[column]) - Number(names[columns[at]]));
    const areYears = (row: readonly Kind[]) => columns.every((column) => row[column] === 'year');
    if (steps.every((step) => step === 1)) return columns.length > 2 || areYears(kinds) || names[0] === '';
    // Years in order, unless the other rows are years too, as of birth and death.
    const isInOrder = steps.every((step) => step * steps[0] > 0);
    return (
      isInOrder &&
      areYears(kinds) &&
      this.#kinds.slice(index).filter(areYears).length * 3 <= 2 * (this.#kinds.length - index)
    );
  }

  /** Whether a row could be a header that leaves its last columns unnamed. */
  #namesFirstColumns(index: number): boolean {
    const row = this.#rows[index];
    const names = filledCells(row).length;
    return names > 1 && names === extentOf(row) && row.cells.length >= this.#width && !isLabel(row.cells[0]);
  }

  #namesDays(index: number): boolean {
    const next = this.#rows[index + 1]?.cells ?? [];
    const names = this.#rows[index].cells.slice(0, MAX_WIDTH);
    return names.some((name, column) => scanDate(name, undefined) && scanNumber(next[column] ?? ''));
  }

  /** Whether the rows under this one have empty rows between them as a habit. */
  #isSpaced(index: number): boolean {
    const below = this.#rows.slice(index + 1);
    return below.length > 0 && below.every(({ afterEmptyRow }) => afterEmptyRow);
  }

  /** Whether a cell of this row comes again in its column, as values do and names do not. */
  #recurs(index: number): boolean {
    const { cells } = this.#rows[index];
    return this.#rows.slice(index + 1).some((row) => {
      const same = row.cells.slice(0, MAX_WIDTH).filter((cell, column) => cell !== '' && cell === cells[column]);
      const isHeaderAgain = same.length === filledCells(row).slice(0, MAX_WIDTH).length;
      return !isHeaderAgain && same.some((cell) => kindOf(cell) === 'word');
    });
  }

  #spans(index: number): boolean {
    const row = this.#rows[index];
    const names = filledCells(row).length + (row.cells[0] === '' ? 1 : 0);
    return extentOf(row) >= this.#width && names * 2 > this.#width;
  }

  /** Whether a row has only names, and has one over every column of values. */
  #isProvenHeader(index: number): boolean {
    const kinds = this.#kinds[index];
    if (!kinds || !this.#spans(index) || (kinds.includes('value') && !this.#namesDays(index))) return false;
    const typed = this.typedBelow(index);
    const overValues = kinds.filter((kind, column) => typed[column] && (column > 0 || kind !== 'blank'));
    return overValues.length > 0 && !overValues.includes('blank') && !this.isRecord(index);
  }
}
