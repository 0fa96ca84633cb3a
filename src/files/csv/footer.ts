import type { ColumnSurvey } from '../cells/column-survey.js';
import { scanNumber } from '../cells/number-text.js';
import { filledCells, kindOf } from './header.js';
import type { Row } from './tokenizer.js';

/** How many rows at the end of a file may be totals and notes. */
export const FOOTER_ROWS = 20;

const TOTAL_WORDS = [
  /(?:grand |sub)?total(?:s|e|es|t)?|sum(?:me|ma|a)?|gesamt(?:summe)?/,
  /insgesamt|totaal|somme|razem|celkem|toplam/,
  /итого|всего|合計|合计|总计|總計|합계/,
];
const TOTAL = new RegExp(`^(?:${TOTAL_WORDS.map(({ source }) => source).join('|')})(?: g[eé]n[eé]ral)?\\s*:?$`, 'i');
/** Starts that no name has. `Source Code` and `*NSYNC` are names. */
const NOTE_STARTS = [
  /[†©]|\*+ |# |\(\d+ rows?\b/,
  /(?:sources?|notes?|quelle|generated|exported|copyright)(?: \d+)? ?:/,
  /(?:generated|exported) (?:(?:on|by|at|from|with) |\d)/,
  /copyright (?:©|\(c\)|\d)/,
];
const NOTE = new RegExp(`^(?:${NOTE_STARTS.map(({ source }) => source).join('|')})`, 'i');
const CAPITALISED_WORDS = /^(?:\p{Lu}[\p{L}'’.-]*(?: |$))+$/u;

export function isTotalRow(row: Row): boolean {
  const [label = '', ...rest] = filledCells(row);
  return TOTAL.test(label.trim()) && rest.length > 0 && rest.every((cell) => kindOf(cell) !== 'word');
}

/** Whether a row holds the sum of some column. A row that only says "Total" may be about the oil company. */
export function addsUp({ cells }: Row, surveys: readonly ColumnSurvey[]): boolean {
  return cells.some((cell, column) => {
    const number = scanNumber(cell.trim());
    const survey = surveys[column];
    if (!number || !survey || survey.number.count === 0) return false;
    // The values may have been rounded after they were added. A column of zeros proves nothing.
    const isNear = (total: number, sum: number) => Math.abs(total - sum) < Math.abs(sum) * 1e-3;
    return isNear(number.point, survey.sum.point) || isNear(number.comma, survey.sum.comma);
  });
}

/** How many of a table's last rows come before its notes: lines of prose in the first column alone. */
export function countBeforeNotes(rows: readonly Row[], width: number, firstColumnIsTyped: boolean): number {
  if (width < 2) return rows.length;
  const isLone = (row: Row) => filledCells(row).length === 1 && kindOf(row.cells[0]) === 'word';
  const start = rows.findLastIndex((row) => !isLone(row)) + 1;
  // Where empty rows stand between the records too, one more sets nothing apart.
  const isSpaced = rows.slice(1, start).some(({ afterEmptyRow }) => afterEmptyRow);
  const first = rows.findIndex((row, index) => {
    if (index < start || start === 0) return false;
    const [text] = row.cells;
    if (NOTE.test(text)) return true;
    if (text.split(' ').length < 3) return false;
    if (firstColumnIsTyped || isTotalRow(rows[index - 1])) return true;
    const lacksFields = row.cells.length === 1;
    return row.afterEmptyRow && !isSpaced
      ? lacksFields || !CAPITALISED_WORDS.test(text)
      : lacksFields && text[0] === '*';
  });
  return first < 0 ? rows.length : first;
}
