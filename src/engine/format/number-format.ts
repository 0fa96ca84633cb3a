import { currencyOf } from './currency.js';
import { hasAsciiNumbers, localizer, numberFormat } from './intl.js';
import type { FormatOptions } from './options.js';
import type { NumberSpec, Spec } from './spec.js';

/** Intl reads decimal text exactly, which is how a scaled bigint keeps its digits. */
type Numeric = number | bigint | `${number}`;
type Writer = (value: Numeric) => string;

/** The `Intl` options of an options object or of `n f c p`. The other letters are spelled out here. */
export function intlNumberOptions({ intl, number }: Spec, options: FormatOptions): Intl.NumberFormatOptions {
  const letter = number?.letter ?? 'g';
  const decimals = letter === 'c' ? number?.precision : /[nfp]/.test(letter) ? (number?.precision ?? 2) : undefined;
  const chosen: Intl.NumberFormatOptions = intl ?? {
    style: letter === 'c' ? 'currency' : letter === 'p' ? 'percent' : 'decimal',
    currency: number?.currency,
    useGrouping: letter === 'f' ? false : undefined,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  };
  const currency =
    chosen.style === 'currency' ? chosen.currency || options.currency || currencyOf(options.locale) : undefined;
  return { signDisplay: 'negative', ...chosen, currency };
}

/** Fifteen digits are all that a double holds for certain; the rest is noise, unless the number is whole. */
function plain(value: Numeric): string {
  if (typeof value === 'string') return invariant({ maximumFractionDigits: 20 })(value);
  const text = String(value);
  const noisy = text.length > 16 && typeof value === 'number' && !Number.isInteger(value);
  return noisy ? String(+value.toPrecision(15)) : text;
}

function invariant(options: Intl.NumberFormatOptions): Writer {
  return numberFormat('en', { useGrouping: false, signDisplay: 'negative', ...options }).format;
}

function padExponent(text: string, width: number): string {
  return text.replace(
    /E(-?)(\d+)/,
    (_, minus: string, digits: string) => `e${minus || '+'}${digits.padStart(width, '0')}`,
  );
}

/** Writes `d x e g` in ASCII. */
function spelled({ letter, precision }: NumberSpec): Writer {
  if (letter === 'e') {
    const digits = (precision ?? 6) + 1;
    const write = invariant({
      notation: 'scientific',
      minimumSignificantDigits: digits,
      maximumSignificantDigits: digits,
    });
    return (value) => padExponent(write(value), 3);
  }
  if (letter === 'g') {
    if (!precision) return plain;
    const scientific = invariant({ notation: 'scientific', maximumSignificantDigits: precision });
    const positional = invariant({ maximumSignificantDigits: precision });
    return (value) => {
      const text = scientific(value);
      const exponent = +text.split('E')[1];
      return exponent > -5 && exponent < precision ? positional(value) : padExponent(text, 2);
    };
  }
  return (value) => {
    const whole = BigInt(Number.isSafeInteger(value) ? value : invariant({ maximumFractionDigits: 0 })(value));
    return whole.toString(letter === 'x' ? 16 : 10).replace(/\w+/, (digits) => digits.padStart(precision ?? 0, '0'));
  };
}

/** Writes `n` and `f` as Intl does in English, for numbers of up to 13 digits. */
function asciiFixed({ letter, precision = 2 }: NumberSpec, intl: () => Writer): Writer {
  const limit = 10 ** (13 - precision);
  let writeLong: Writer | undefined;
  return (value) => {
    if (typeof value !== 'number' || precision > 13 || Math.abs(value) >= limit) return (writeLong ??= intl())(value);
    const size = Math.abs(value);
    // Intl rounds the decimal that a number reads as, so 1.005 goes up although its float is just below.
    const longer = size.toFixed(precision + 1);
    const text = (+longer === size ? +`${longer}1` : size).toFixed(precision);
    return (value < 0 && +text ? '-' : '') + (letter === 'n' ? text.replace(/(?<!\..*)\B(?=(\d{3})+\b)/g, ',') : text);
  };
}

function writer(spec: Spec, number: NumberSpec, options: FormatOptions): Writer {
  const intl = (): Writer => numberFormat(options.locale, intlNumberOptions(spec, options)).format;
  if ('nf'.includes(number.letter) && hasAsciiNumbers(options.locale)) return asciiFixed(number, intl);
  if ('nfcp'.includes(number.letter)) return intl();
  const spell = spelled(number);
  const localize = number.letter === 'x' ? String : localizer(options.locale);
  return (value) => {
    const text = value === Infinity ? '∞' : value === -Infinity ? '-∞' : spell(value);
    return localize(number.upperCase ? text.toUpperCase() : text);
  };
}

export function createNumberFormatter(spec: Spec, options: FormatOptions): (value: number | bigint) => string {
  if (spec.intl) return numberFormat(options.locale, intlNumberOptions(spec, options)).format;
  const { number = { letter: 'g', scale: 0 } } = spec;
  const { scale } = number;
  const write = writer(spec, number, options);
  if (!scale) return write;
  // The checker cannot know that digits with an exponent spell a number.
  return (value) => write(typeof value === 'number' ? value / 10 ** scale : (`${value}e-${scale}` as `${number}`));
}
