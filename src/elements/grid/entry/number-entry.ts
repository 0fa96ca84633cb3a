import { folder, type Fold } from '../../../engine/format/fold.js';
import { localizer } from '../../../engine/format/intl.js';
import { createParser } from '../../../engine/format/parse.js';
import { readSpec } from '../../../engine/format/spec.js';
import { decimalText, shortestText, toDecimal, type Decimal } from './decimal-text.js';
import type { Spelling, TypeEntry } from './type-entry.js';

/** Beyond this many characters, a float is easier to edit with its exponent. */
const MAX_WRITTEN_OUT = 30;

/** Stores a number as its column does: as a float, as text or as a bigint. Undefined where it cannot be. */
export function storeNumber(exact: unknown, before: unknown, like: unknown): unknown {
  const decimal = toDecimal(exact);
  if (typeof like !== 'string' && typeof like !== 'bigint')
    return Number.isNaN(Number(exact)) ? undefined : Number(exact);
  if (!decimal) return undefined;
  const shortest = shortestText(decimal);
  if (typeof like === 'bigint') return shortest.includes('.') ? undefined : BigInt(shortest);
  const old = toDecimal(before);
  return old && shortestText(old) === shortest ? before : decimalText(decimal);
}

export class NumberEntry implements TypeEntry {
  readonly #showsUnits: boolean;
  readonly #locale: string | undefined;
  readonly #parse: (text: string) => number | null | undefined;
  readonly #isPercent: boolean;
  readonly #isHex: boolean;
  readonly #scale: number;
  #fold?: Fold;

  constructor({ format, locale }: Spelling) {
    const { intl, number } = readSpec(format);
    this.#locale = locale;
    this.#parse = createParser('number', { format, locale });
    this.#isPercent = intl?.style === 'percent' || number?.letter === 'p';
    this.#isHex = number?.letter === 'x';
    this.#scale = number?.scale ?? 0;
    this.#showsUnits = !intl && !this.#scale && (!number || 'nfcpd'.includes(number.letter));
  }

  read(text: string, before: unknown, like: unknown): unknown {
    const value = this.#parse(text);
    if (typeof value !== 'number' || (typeof like !== 'string' && typeof like !== 'bigint')) return value;
    const typed = this.#digitsTyped(text, value);
    return storeNumber(typed ? decimalText(typed) : value, before, like);
  }

  looksOther(value: unknown, before: unknown): boolean {
    return this.#showsUnits && typeof value === 'number' && typeof before === 'number' && Math.abs(value - before) >= 1;
  }

  /** What a bare number stands for: 12 is 12% in a column of percentages. */
  inUnit(value: number): number {
    const decimal = toDecimal(value);
    return decimal ? Number(decimalText({ ...decimal, power: decimal.power + this.#unit })) : value;
  }

  get #unit(): number {
    return this.#scale - (this.#isPercent ? 2 : 0);
  }

  write(value: unknown, shown: string): string {
    const decimal = toDecimal(value);
    if (!decimal || this.#isHex) return shown;
    const power = decimal.power - this.#unit;
    let text = (typeof value === 'string' ? decimalText : shortestText)({ ...decimal, power });
    if (typeof value === 'number' && text.length > MAX_WRITTEN_OUT) {
      const digits = decimal.digits.replace(/^0+/, '');
      text = `${shortestText({ ...decimal, digits, power: 1 - digits.length })}e${power + digits.length - 1}`;
    }
    return localizer(this.#locale)(text) + (this.#isPercent ? '%' : '');
  }

  /** The parser has settled the sign and the size. The text still has the digits that a float has no room for. */
  #digitsTyped(text: string, value: number): Decimal | undefined {
    const folded = (this.#fold ??= folder(this.#locale))(text);
    const digits = this.#isHex
      ? BigInt(`0x${folded.replace(/^-?(0x)?/, '')}`).toString()
      : (/\d[\d.,' ]*/.exec(folded)?.[0].replace(/\D/g, '') ?? '');
    const size = Math.abs(value);
    const power = Math.round(Math.log10(size) - Math.log10(Number(digits)));
    return Number(`${digits}e${power}`) === size ? { isNegative: value < 0, digits, power } : undefined;
  }
}
