import { folder, type Fold } from '../../../engine/format/fold.js';
import { createFormatter } from '../../../engine/format/format.js';
import { localizer, numberFormat, partOf } from '../../../engine/format/intl.js';
import { intlNumberOptions } from '../../../engine/format/number-format.js';
import { createNumberParser } from '../../../engine/format/number-parse.js';
import type { FormatSpec } from '../../../engine/format/options.js';
import { readSpec } from '../../../engine/format/spec.js';

/** Longer than the largest number written out in full. */
const MAX_LENGTH = 1000;
const HTML_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const significantDigits = (text: string): string =>
  (/\d(?:[\d.,' ]*\d)?/.exec(text)?.[0] ?? '').replace(/\D/g, '').replace(/^0+|0+$/g, '');

/** Whether a double kept every digit of the ASCII text that it was read from. */
const keepsDigits = (value: number, text: string): boolean =>
  significantDigits(text) === significantDigits(value.toExponential());

/** Reads what code or an attribute gives, where text is spelled as in HTML whatever the locale. */
export function toNumber(given: unknown): number | undefined {
  if (typeof given === 'number') return Number.isFinite(given) ? given || 0 : undefined;
  const text = String(given).trim();
  const value = text.length <= MAX_LENGTH && HTML_NUMBER.test(text) ? +text : NaN;
  return Number.isFinite(value) && keepsDigits(value, text) ? value || 0 : undefined;
}

/** Moving the exponent is exact, where multiplying is not. */
const shifted = (value: number, power: number): string =>
  value.toExponential().replace(/e(.*)/, (_, exponent: string) => `e+${+exponent + power}`.replace('+-', '-'));

/** How numbers are written and read under one format in one locale. */
export class Notation {
  readonly decimalMark: string;
  /** Empty if the format does not group. */
  readonly groupMark: string;
  /** What a typed 1 stands for: 0.01 under a percent format. */
  readonly unit: number;
  readonly isHexadecimal: boolean;
  readonly fold: Fold;
  /** Writes a value as the format does, which may round it. */
  readonly write: (value: number) => string;
  readonly #parse: (text: string) => number | undefined;
  readonly #digits: readonly string[];
  readonly #wholeNumbers: Intl.NumberFormat;
  readonly #longerForms: readonly ((value: number) => string)[];

  /** @throws RangeError if the format is not one for numbers. */
  constructor(format: FormatSpec | null | undefined, locale: string | undefined) {
    const spec = readSpec(format);
    if (format && !spec.intl && !spec.number) throw new RangeError(`"${String(format)}" is a format for dates.`);
    const { letter = 'g', scale = 0 } = spec.number ?? {};
    const given = intlNumberOptions(spec, { locale });
    const { minimumFractionDigits } = numberFormat(locale, given).resolvedOptions();
    const unrounded: Intl.NumberFormatOptions = {
      ...given,
      ...(!spec.intl && !'ncp'.includes(letter) && { useGrouping: false }),
      notation: 'standard',
      minimumFractionDigits,
      maximumFractionDigits: 100,
      minimumSignificantDigits: undefined,
      maximumSignificantDigits: undefined,
      roundingIncrement: undefined,
      roundingPriority: undefined,
    };
    const isPercent = given.style === 'percent';
    const power = scale - (isPercent ? 2 : 0);
    const style = isPercent ? 'decimal' : given.style;
    this.#wholeNumbers = numberFormat(locale, { ...unrounded, style, minimumIntegerDigits: 1 });
    const parts = this.#wholeNumbers.formatToParts(9876543210.5);
    this.#digits = [...parts.flatMap(({ type, value }) => (type === 'integer' ? value : [])).join('')].reverse();
    this.decimalMark = partOf(parts, 'decimal');
    this.groupMark = partOf(parts, 'group');
    this.unit = Number(`1e${power}`);
    this.isHexadecimal = letter === 'x';
    this.fold = folder(locale);
    this.write = createFormatter(format, locale);
    this.#parse = createNumberParser(spec, { locale });
    const inFull = (value: number): string => numberFormat(locale, unrounded).format(+shifted(value, -scale));
    const scientific = (value: number): string => localizer(locale)(shifted(value, -power)) + (isPercent ? '%' : '');
    this.#longerForms = letter === 'e' ? [scientific] : [inFull, scientific];
  }

  /** The double nearest to what a text says. */
  readRoughly(text: string): number | undefined {
    const value = text.length > MAX_LENGTH ? undefined : this.#parse(text);
    return value !== undefined && Number.isFinite(value) ? value : undefined;
  }

  /** The number that a text says, unless a double would make another of it. */
  read(text: string): number | undefined {
    const value = this.readRoughly(text);
    if (value === undefined) return undefined;
    return (this.isHexadecimal ? Number.isSafeInteger(value) : keepsDigits(value, this.fold(text))) ? value : undefined;
  }

  /** Writes a value in the format, with as many more digits as it takes to read back as the same number. */
  writeInFull(value: number): string {
    for (const write of [this.write, ...this.#longerForms]) {
      const text = write(value);
      if (this.read(text) === value) return text;
    }
    return this.write(value);
  }

  /** Whether a character is a digit, in any script. */
  isDigit(character: string): boolean {
    return (this.isHexadecimal ? /^[\da-f]$/ : /^\d$/).test(this.fold(character));
  }

  /** A digit of any script as the format writes it. */
  ownDigit(digit: string): string {
    return this.#digits[+this.fold(digit)];
  }

  /** ASCII digits with no zero in front, as the format groups and writes them. */
  group(digits: string): string {
    const parts = this.#wholeNumbers.formatToParts(BigInt(digits));
    return parts.map(({ type, value }) => (type === 'integer' || type === 'group' ? value : '')).join('');
  }
}
