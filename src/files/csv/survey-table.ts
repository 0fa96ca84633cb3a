import type { Task } from '../../engine/tasks/task.js';
import { ColumnSurvey, Tally } from '../cells/column-survey.js';
import { checkTableSize, count } from '../limits.js';
import { ReadError, excerpt, type ReadWarning } from '../table.js';
import { FOOTER_ROWS, addsUp, countBeforeNotes, isTotalRow } from './footer.js';
import { filledCells, type Head } from './header.js';
import type { CsvReadOptions } from './options.js';
import type { Row } from './tokenizer.js';

/** Passes every row of the file to a function. */
export type RowScan = (visit: (row: Row) => void) => Task<void>;

const DELIMITER_NAMES: Record<string, string> = { ',': 'a comma', ';': 'a semicolon', '\t': 'a tab' };

/** The first of two passes over a file: which rows are records, and what each column holds. It keeps no cells. */
export class TableSurvey {
  readonly columns: ColumnSurvey[] = [];
  readonly warnings: ReadWarning[] = [];
  /** The lines of the rows that are not records, apart from the header. */
  readonly skipped = new Set<number>();
  records = 0;

  readonly #head: Head;
  readonly #delimiter: string;
  readonly #options: CsvReadOptions;
  /** A record has at least this many fields, and with a header at most that many. */
  #least: number;
  readonly #most: number;
  readonly #short = new Tally();
  readonly #long = new Tally();
  readonly #repeatedHeader = new Tally();

  constructor(head: Head, delimiter: string, options: CsvReadOptions) {
    this.#head = head;
    this.#delimiter = delimiter;
    this.#options = options;
    this.#least = (head.header?.cells.findLastIndex((cell) => cell !== '') ?? -1) + 1;
    this.#most = head.header?.cells.length ?? Infinity;
    this.#widen(head.header?.cells.length ?? 0);
  }

  *run(scan: RowScan): Task<void> {
    const { titles, header, units } = this.#head;
    this.#skip(titles, 'above the table', 'skipLines to 0');
    if (units) this.#skip([units], 'as the units of the columns', 'header to true');
    // The last rows are held back, since only the end of the file shows that they are the last.
    let held: Row[] = [];
    yield* scan((row) => {
      if (row.line === header?.line || this.skipped.has(row.line) || this.#skipRepeatedHeader(row)) return;
      if (held.push(row) < FOOTER_ROWS * 2) return;
      for (let index = 0; index < FOOTER_ROWS; index++) this.#add(held[index]);
      held = held.slice(FOOTER_ROWS);
    });
    if (this.#options.keepFooter) for (const row of held) this.#add(row);
    else this.#addLast(held);

    this.#report(this.#repeatedHeader, 'skipped-row', 'repeats the header, and was left out');
    this.#report(this.#short, 'ragged-rows', 'has too few fields, so its last values are blank');
    // A delimiter at the end of every row is only a habit. At the end of some, it may have shifted their values.
    if (this.#long.count < this.records) {
      this.#report(this.#long, 'ragged-rows', 'has more fields than the header, though the extra ones are empty');
    }
  }

  #addLast(rows: readonly Row[]): void {
    const width = Math.max(this.columns.length, rows[0]?.cells.length ?? 0);
    const end = countBeforeNotes(rows, width, this.#head.typed[0]);
    rows.slice(0, end).forEach((row, index) => {
      if (index < end - 1 || this.records === 0 || !isTotalRow(row)) return this.#add(row);
      const isLabelAmongValues = this.#head.typed[row.cells.findIndex((cell) => cell !== '')];
      if (isLabelAmongValues || addsUp(row, this.columns)) return this.#skip([row], 'as a total', 'keepFooter');
      const message = `Line ${row.line} looks like a total, but is not the sum of any column, so it was kept.`;
      this.warnings.push({ code: 'total-row', message, line: row.line });
      this.#add(row);
    });
    this.#skip(rows.slice(end), 'under the table', 'keepFooter');
  }

  #add({ cells, line, textCells }: Row): void {
    const { length } = cells;
    if (length > this.#most) {
      if (cells.findLastIndex((cell) => cell !== '') >= this.#most) {
        const name = DELIMITER_NAMES[this.#delimiter] ?? `a "${this.#delimiter}"`;
        const cause = `has ${length} fields, but the header has ${this.#most}. Is ${name} unquoted?`;
        throw new ReadError(`Line ${line} ${cause}`, line);
      }
      this.#long.add('', line);
    } else if (length > this.columns.length) {
      if (this.records === 0) this.#least = length;
      else this.#long.add('', line);
      this.#widen(length);
    } else if (length < this.#least) this.#short.add('', line);

    const { columns } = this;
    checkTableSize(++this.records, columns.length);
    for (let index = 0; index < length && index < columns.length; index++) {
      columns[index].add(cells[index], line, textCells?.includes(index));
    }
  }

  #widen(width: number): void {
    while (this.columns.length < width) this.columns.push(new ColumnSurvey(this.#options.locale));
  }

  /** Files that were joined end to end have a header each. Among words alone, such a row could be a record. */
  #skipRepeatedHeader({ cells, line }: Row): boolean {
    const names = this.#head.header?.cells;
    if (!names || cells[0] !== names[0] || !names.every((name, index) => name === cells[index])) return false;
    if (!names.some((name, index) => this.#head.typed[index] && /\p{L}/u.test(name))) return false;
    this.#repeatedHeader.add('', line);
    this.skipped.add(line);
    return true;
  }

  #skip(rows: readonly Row[], where: string, option: string): void {
    for (const row of rows) {
      const { line } = row;
      const text = excerpt(filledCells(row).join(', '), 200);
      const message = `Line ${line} was left out ${where}: ${text}. Set ${option} to keep it.`;
      this.warnings.push({ code: 'skipped-row', message, line });
      this.skipped.add(line);
    }
  }

  #report({ count: rows, line }: Tally, code: ReadWarning['code'], finding: string): void {
    if (rows === 0) return;
    const others = rows > 1 ? ` So it is with ${count(rows)} rows in all.` : '';
    this.warnings.push({ code, message: `Line ${line} ${finding}.${others}`, line });
  }
}
