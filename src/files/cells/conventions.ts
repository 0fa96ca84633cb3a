import { currencyOf } from '../../engine/format/currency.js';
import type { DateOrder, DecimalMark, ReadOptions } from '../options.js';
import type { ColumnSurvey } from './column-survey.js';

/** One of several readings, and whether nothing but a guess chose it. */
export interface Choice<T> {
  readonly value: T;
  readonly guessed?: boolean;
}

/**
 * Chooses how a column writes its numbers and dates: by what its own values prove, else by an option, else by what
 * the other columns prove, else by a guess.
 */
export class Conventions {
  readonly #options: ReadOptions;
  readonly #delimiter: string | undefined;
  readonly #marks = new Set<DecimalMark>();
  readonly #orders = new Set<DateOrder>();

  constructor(surveys: readonly ColumnSurvey[], options: ReadOptions, delimiter: string | undefined) {
    this.#options = options;
    this.#delimiter = delimiter;
    for (const survey of surveys) {
      if (survey.words.count + survey.codes.count > 0) continue;
      const mark = survey.number.count > survey.doubtfulNumbers ? provenMark(survey) : undefined;
      if (mark) this.#marks.add(mark);
      const order = provenOrder(survey);
      if (order) this.#orders.add(order);
    }
  }

  /** Whether commas in this column more likely make lists, such as `1,2`, than decimals. */
  holdsLists(survey: ColumnSurvey): boolean {
    const pointsElsewhere = this.#delimiter === ',' && this.#marks.has('.') && this.#options.decimal !== ',';
    return pointsElsewhere && provenMark(survey) === ',' && !survey.unit;
  }

  decimalMark(survey: ColumnSurvey): Choice<DecimalMark> {
    const { decimal, locale } = this.#options;
    const known = provenMark(survey) ?? decimal ?? only(this.#marks);
    if (known || survey.eitherMark.count === 0) return { value: known ?? '.' };
    const hasComma = survey.eitherMark.text.includes(',');
    // Spreadsheets turn to semicolons where the comma is taken.
    if (hasComma && this.#delimiter === ';') return { value: ',', guessed: true };
    if (!hasComma && this.#delimiter === ',') return { value: '.' };
    const value = locale && new Intl.NumberFormat(locale).format(0.5).includes(',') ? ',' : '.';
    return { value, guessed: hasComma || value === ',' || this.#delimiter === ';' };
  }

  /** Undefined where no one order explains the whole column. */
  dateOrder(survey: ColumnSurvey): Choice<DateOrder> | undefined {
    const { dateOrder, locale } = this.#options;
    const possible = ORDERS.filter((order) => survey.against[order].count === 0);
    if (survey.openOrder.count === 0) return { value: 'ymd' };
    if (possible.length < 2) return possible[0] && { value: possible[0] };
    const known = [dateOrder, only(this.#orders)].find((order) => order && possible.includes(order));
    if (known) return { value: known };
    const local = orderOf(locale);
    if (local === 'ymd' && possible.includes(local)) return { value: local, guessed: true };
    // Nobody writes the month first with dots.
    if (survey.eitherOrder.count === 0 || /^\d+\./.test(survey.eitherOrder.text)) return { value: possible[0] };
    const value = local === 'dmy' || this.#delimiter === ';' ? 'dmy' : 'mdy';
    return { value: possible.includes(value) ? value : possible[0], guessed: possible[1] === 'mdy' };
  }

  /** The currency that a sign stands for. Of several, such as the dollars, the locale's own comes first. */
  currency(unit: string): string | undefined {
    if (/^[A-Z]{3}$/.test(unit)) return unit;
    const local = currencyOf(this.#options.locale);
    const sign = new Intl.NumberFormat('en', { style: 'currency', currency: local, currencyDisplay: 'narrowSymbol' })
      .formatToParts(1)
      .find(({ type }) => type === 'currency')?.value;
    return sign === unit.replace('.', '') ? local : CURRENCIES.get(unit);
  }
}

const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];

const CURRENCIES = new Map(
  (
    '$:USD US$:USD €:EUR £:GBP ¥:JPY CN¥:CNY ₹:INR ₩:KRW ₽:RUB ₺:TRY ₪:ILS ₴:UAH ₫:VND ₱:PHP ₦:NGN ฿:THB R$:BRL ' +
    'C$:CAD CA$:CAD A$:AUD AU$:AUD NZ$:NZD HK$:HKD MX$:MXN NT$:TWD S$:SGD zł:PLN Kč:CZK Ft:HUF'
  )
    .split(' ')
    .map((pair) => [pair.slice(0, -4), pair.slice(-3)]),
);

const only = <T>(set: ReadonlySet<T>) => (set.size === 1 ? [...set][0] : undefined);

function provenMark({ needsPoint, needsComma }: ColumnSurvey): DecimalMark | undefined {
  if (needsPoint.count > 0 === needsComma.count > 0) return undefined;
  return needsPoint.count > 0 ? '.' : ',';
}

function provenOrder({ against }: ColumnSurvey): DateOrder | undefined {
  if (against.dmy.count > 0 === against.mdy.count > 0) return undefined;
  return against.dmy.count > 0 ? 'mdy' : 'dmy';
}

function orderOf(locale: string | undefined): DateOrder {
  const parts = new Intl.DateTimeFormat(locale, { timeZone: 'UTC' }).formatToParts(0);
  const first = parts.find(({ type }) => type === 'year' || type === 'month' || type === 'day')?.type;
  return first === 'year' ? 'ymd' : first === 'day' ? 'dmy' : 'mdy';
}
