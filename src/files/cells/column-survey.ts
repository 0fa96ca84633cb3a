import type { DateOrder } from '../options.js';
import { scanDate, type DateText } from './date-text.js';
import { scanNumber, type NumberText } from './number-text.js';
import { isMeasure, isMissingMarker, scanBoolean } from './words.js';

/** Counts the cells that have some quality, and keeps the first as an example for messages. */
export class Tally {
  count = 0;
  text = '';
  line: number | undefined;

  add(text: string, line: number | undefined): void {
    if (this.count++ > 0) return;
    this.text = text;
    this.line = line;
  }
}

const ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/** What the cells of one column could be, gathered from all of them before any is converted. */
export class ColumnSurvey {
  /** The cells that are not empty. */
  filled = 0;
  readonly number = new Tally();
  readonly date = new Tally();
  readonly boolean = new Tally();
  readonly missing = new Tally();
  readonly words = new Tally();
  /** How many of the first words are numbers with a unit. */
  measures = 0;
  /** Cells that are text on purpose, such as `00501`. */
  readonly codes = new Tally();

  readonly tooPrecise = new Tally();
  /** Numbers that only one decimal mark explains, and those that each explains differently. */
  readonly needsPoint = new Tally();
  readonly needsComma = new Tally();
  readonly eitherMark = new Tally();
  /** Numbers that only count as such among others: `inf`, and `10.100.200.250`. */
  doubtfulNumbers = 0;
  readonly withUnit = new Tally();
  readonly otherUnit = new Tally();
  unit = '';
  /** By the decimal mark. */
  readonly sum = { point: 0, comma: 0 };
  readonly decimals = { point: 0, comma: 0 };
  smallest = Infinity;
  largest = -Infinity;

  /** Dates whose numbers could be in more than one order, and those of them that each order cannot explain. */
  readonly openOrder = new Tally();
  readonly against: Record<DateOrder, Tally> = { dmy: new Tally(), mdy: new Tally(), ymd: new Tally() };
  /** Dates that are valid, and different, with the day first and with the month first. */
  readonly eitherOrder = new Tally();

  readonly #locale: string | undefined;

  constructor(locale: string | undefined) {
    this.#locale = locale;
  }

  add(text: string, line: number | undefined, markedAsText = false): void {
    if (text === '') return;
    this.filled++;
    // Mostly words: no later cell can change the verdict, or make the words worth a warning.
    if (this.words.count > 50 && this.words.count > this.number.count + this.date.count) return;
    text = text.trim();
    if (text === '') return;
    if (markedAsText) return this.codes.add(text, line);
    // No text is both, so the order is only for speed.
    const datesFirst = this.date.count > 0;
    let date = datesFirst ? scanDate(text, this.#locale) : undefined;
    const number = date ? undefined : scanNumber(text);
    if (number) return this.#addNumber(number, text, line);
    if (!datesFirst) date = scanDate(text, this.#locale);
    if (date) this.#addDate(date, text, line);
    else if (scanBoolean(text) !== undefined) this.boolean.add(text, line);
    else if (isMissingMarker(text)) this.missing.add(text, line);
    else {
      if (this.measures === this.words.count && isMeasure(text)) this.measures++;
      this.words.add(text, line);
    }
  }

  #addNumber({ point, comma, unit, loses }: NumberText, text: string, line: number | undefined): void {
    (loses === 'spelling' ? this.codes : this.number).add(text, line);
    if (loses === 'digits') this.tooPrecise.add(text, line);
    if (Number.isNaN(comma)) this.needsPoint.add(text, line);
    else if (Number.isNaN(point)) this.needsComma.add(text, line);
    else if (point !== comma) this.eitherMark.add(text, line);
    if (Math.abs(point) === Infinity || (Number.isNaN(point) && ADDRESS.test(text))) this.doubtfulNumbers++;
    this.sum.point += point;
    this.sum.comma += comma;
    this.smallest = Math.min(this.smallest, point || comma || 0);
    this.largest = Math.max(this.largest, point || comma || 0);
    if (!unit) return;
    this.unit ||= unit;
    (unit === this.unit ? this.withUnit : this.otherUnit).add(text, line);
    this.decimals.point = Math.max(this.decimals.point, /\.(\d+)/.exec(text)?.[1].length ?? 0);
    this.decimals.comma = Math.max(this.decimals.comma, /,(\d+)/.exec(text)?.[1].length ?? 0);
  }

  #addDate(date: DateText, text: string, line: number | undefined): void {
    this.date.add(text, line);
    if (typeof date === 'string') return;
    this.openOrder.add(text, line);
    if (!date.dmy) this.against.dmy.add(text, line);
    if (!date.mdy) this.against.mdy.add(text, line);
    if (!date.ymd) this.against.ymd.add(text, line);
    if (date.dmy && date.mdy && date.dmy !== date.mdy) this.eitherOrder.add(text, line);
  }
}
