import { folder } from './fold.js';
import { hasAsciiNumbers, localizer, numberFormat, partOf } from './intl.js';
import { intlNumberOptions } from './number-format.js';
import type { FormatOptions } from './options.js';
import type { Spec } from './spec.js';

type NumberParser = (text: string) => number | undefined;

const HEX = /^(-?)(?:0x)?([\da-f]+)$/;
// What stands before the digits, the digits with their marks, an exponent, and what stands after.
const SHAPE = /^([^\d∞]*?)((?:(?<![\p{L}\p{M}])[.,])?\d(?:[\d.,' ]*\d)?[.,]?|∞)(?:e([+-]?\d+))?(.*)$/u;
// In threes, or in twos before the last three as in India.
const GROUPED = /^[1-9]\d{0,2}(\D)(?:(?:\d{3}\1)*|(?:\d\d\1)*)\d{3}$/;
const SIGNED = /^(?:\+?#|(-#|#-|\(#\)))$/;
const CURRENCY_SIGN = /(?:\b[a-z]{1,2}(?=\$)|\b(?:cn|jp)(?=¥))?\p{Sc}/u;

let currencyCodes: string[] | undefined;

/** The digits in JavaScript's spelling, or undefined if a mark stands where none can. */
function readDigits(body: string, [decimal, group]: string[]): string | undefined {
  // The other mark serves as well in a locale that has no use for it, unless it could be a foreign group mark.
  const other = decimal === '.' ? ',' : '.';
  const mark = other !== group && !body.includes(decimal) && !GROUPED.test(body) ? other : decimal;
  const [whole, fraction = '', extra] = body.split(mark);
  const separator = GROUPED.exec(whole)?.[1];
  const digits = separator && `${group} '`.includes(separator) ? whole.replaceAll(separator, '') : whole;
  return extra === undefined && /^\d*$/.test(digits + fraction) ? `${digits}.${fraction}` : undefined;
}

/** Takes away one currency sign or code. A code counts only in capitals, as many codes are also words. */
function withoutCurrency(affixes: string, written: string): string {
  const code = /[A-Z]{3}/.exec(written)?.[0] ?? '';
  const isCode = code && (currencyCodes ??= Intl.supportedValuesOf('currency')).includes(code);
  return affixes.replace(isCode ? code.toLowerCase() : CURRENCY_SIGN, '');
}

function createFullParser(spec: Spec, options: FormatOptions): NumberParser {
  const { locale } = options;
  const fold = folder(locale);
  const ownOptions = intlNumberOptions(spec, options);
  const own = numberFormat(locale, ownOptions);
  const money = numberFormat(locale, intlNumberOptions({ intl: { style: 'currency' } }, options));
  const { style, currency, currencyDisplay, numberingSystem, notation } = ownOptions;
  // A few locales have other marks for money.
  const marks = [currency ? { style, currency, currencyDisplay, numberingSystem } : { numberingSystem }, {}].map(
    (each) => {
      const parts = numberFormat(locale, { ...each, minimumFractionDigits: 1 }).formatToParts(1e7);
      return [fold(partOf(parts, 'decimal')), fold(partOf(parts, 'group'))];
    },
  );
  const exponentMark = fold(partOf(own.formatToParts(1), 'exponentSeparator')) || 'e';
  const scale = spec.number?.scale ?? 0;
  // A bare number is in the format's own unit, as it is in a spreadsheet's percent cell.
  const unit = scale - (style === 'percent' ? 2 : 0);

  /** Takes away the currency or unit that `intl` writes beside `value`; their names change with the number. */
  const withoutWords = (affixes: string, intl: Intl.NumberFormat, value: number) =>
    intl
      .formatToParts(value)
      .reduce((rest, part) => (/currency|unit/.test(part.type) ? rest.replace(fold(part.value), '') : rest), affixes);

  function readAsTyped(text: string, written: string): number | undefined {
    const [, before, body, exponent = 0, after] = SHAPE.exec(text.replace(exponentMark, 'e')) ?? [];
    const digits = body && (readDigits(body, marks[0]) ?? readDigits(body, marks[1]));
    if (!digits && body !== '∞') return undefined;
    const affixes = `${before}#${after}`;
    const percent = style === 'unit' ? undefined : /[%‰]/.exec(affixes)?.[0];
    // Moving the exponent is exact, where multiplying is not.
    const value = digits
      ? Number(`${digits}e${+exponent + (percent ? scale - (percent === '%' ? 2 : 3) : unit)}`)
      : Infinity;
    const signOf = (rest: string) => SIGNED.exec(rest.replaceAll(' ', ''));
    const signed =
      signOf(percent ? affixes.replace(percent, '') : withoutCurrency(affixes, written)) ??
      signOf(withoutWords(affixes, own, value)) ??
      // The K of 10K is not the kwacha.
      (notation === 'compact' ? null : signOf(withoutWords(affixes, money, value)));
    // Digits that overflow are not a number.
    if (!signed || (digits && value === Infinity)) return undefined;
    return signed[1] && value ? -value : value;
  }

  /** Finds the one number that the format writes as exactly this text, which settles `1.2K` and rarer groupings. */
  function readAsWritten(text: string): number | undefined {
    const digits = /\d(.*\d)?/.exec(text)?.[0].replace(/\D/g, (mark) => (mark === marks[0][0] ? '.' : ''));
    const found = new Set<number>();
    for (let power = unit; digits && power < unit + (notation === 'compact' ? 16 : 1); power++) {
      for (const value of [`${digits}e${power}`, `-${digits}e${power}`].map(Number)) {
        if (Number.isFinite(value) && fold(own.format(value / 10 ** scale)) === text) found.add(value);
      }
    }
    return found.size === 1 ? [...found][0] : undefined;
  }

  return (written) => {
    const text = fold(written);
    if (spec.number?.letter !== 'x') return readAsTyped(text, written) ?? readAsWritten(text);
    const hex = HEX.exec(text);
    return hex ? parseInt(hex[1] + hex[2], 16) * 10 ** scale || 0 : undefined;
  };
}

/** Bare digits with the locale's decimal mark, which is most of what a paste holds, need no `Intl` and no folding. */
export function createNumberParser(spec: Spec, options: FormatOptions): NumberParser {
  const { intl, number = { letter: 'g', scale: 0 } } = spec;
  // Some formats give a bare number a unit, and money has marks of its own in some locales.
  const isPlain = !intl && !number.scale && !/[xp]/.test(number.letter);
  if (!isPlain || (number.letter === 'c' && !hasAsciiNumbers(options.locale))) return createFullParser(spec, options);
  const mark = localizer(options.locale)('.');
  const bare = mark === ',' ? /^-?\d{1,20}(,\d{1,20})?$/ : mark === '.' ? /^-?\d{1,20}(\.\d{1,20})?$/ : /^\d{1,20}$/;
  let full: NumberParser | undefined;
  return (text) =>
    bare.test(text)
      ? Number(mark === ',' ? text.replace(',', '.') : text) || 0
      : (full ??= createFullParser(spec, options))(text);
}
