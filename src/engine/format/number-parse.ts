import { folder } from './fold.js';
import { numberFormat, partOf } from './intl.js';
import { intlNumberOptions } from './number-format.js';
import type { FormatOptions } from './options.js';
import type { Spec } from './spec.js';

const HEX = /^(-?)(?:0x)?([\da-f]+)$/;
// What stands before the digits, the digits with their marks, an exponent, and what stands after.
const SHAPE = /^([^\d∞]*?)((?:(?<![\p{L}\p{M}])[.,])?\d(?:[\d.,' ]*\d)?[.,]?|∞)(?:e([+-]?\d+))?(.*)$/u;
// In threes, or in twos before the last three as in India.
const GROUPED = /^[1-9]\d{0,2}(\D)(?:(?:\d{3}\1)*|(?:\d\d\1)*)\d{3}$/;
const SIGNED = /^(?:\+?#|(-#|#-|\(#\)))$/;
const CURRENCY_SIGN = /(?:\b[a-z]{1,2}(?=\$)|\b(?:cn|jp)(?=¥))?\p{Sc}/u;
// One number from each plural class, as the names of units and of millions change with them.
const PLURALS = [0, 1, 1.5, 2, 3, 5, 11, 21, 100];

let currencyCodes: string[] | undefined;

/** The digits in JavaScript's spelling, or undefined if a mark stands where none can. */
function readDigits(body: string, decimal: string, group: string): string | undefined {
  // The other mark serves as well in a locale that has no use for it, unless it could be a foreign group mark.
  const other = decimal === '.' ? ',' : '.';
  const mark = other !== group && !body.includes(decimal) && !GROUPED.test(body) ? other : decimal;
  const [whole, fraction = '', extra] = body.split(mark);
  const separator = GROUPED.exec(whole)?.[1];
  const digits = separator && `${group} '`.includes(separator) ? whole.replaceAll(separator, '') : whole;
  return extra === undefined && /^\d*$/.test(digits + fraction) ? `${digits}.${fraction}` : undefined;
}

export function createNumberParser(spec: Spec, options: FormatOptions): (text: string) => number | undefined {
  const { locale } = options;
  const fold = folder(locale);
  const own = intlNumberOptions(spec, options);
  const { style, currency, numberingSystem, notation } = own;
  const marksOf = (intl: Intl.NumberFormatOptions) => {
    const parts = numberFormat(locale, { ...intl, minimumFractionDigits: 1 }).formatToParts(1e7);
    return [fold(partOf(parts, 'decimal')), fold(partOf(parts, 'group'))];
  };
  const money = intlNumberOptions({ intl: { style: 'currency', currency } }, options);
  // A few locales have other marks for money.
  const marks = [
    marksOf({ ...(style === 'currency' && { ...money, currencyDisplay: own.currencyDisplay }), numberingSystem }),
    marksOf({}),
  ];
  const exponentMark = fold(partOf(numberFormat(locale, own).formatToParts(1), 'exponentSeparator'));
  const scale = spec.number?.scale ?? 0;
  let affixes: [text: string, exponent: number][] | undefined;

  /** The words and signs that may stand beside the digits, longest first, each with the power of ten it stands for. */
  function findAffixes() {
    const found = new Map([
      ['%', -2],
      ['‰', -3],
    ]);
    for (const intl of [numberFormat(locale, own), numberFormat(locale, money)]) {
      for (let power = 0; power < (notation === 'compact' ? 16 : 1); power++) {
        for (const plural of PLURALS) {
          const parts = intl.formatToParts(plural * 10 ** power);
          const shown = +fold(partOf(parts, 'integer')) * (partOf(parts, 'group') ? NaN : 1);
          for (const { type, value } of parts) {
            const text = fold(value);
            const exponent = type === 'compact' ? Math.round(Math.log10((plural * 10 ** power) / shown)) : 0;
            const isWord = /currency|unit|compact/.test(type) || (type === 'literal' && /\p{L}/u.test(text));
            if (isWord && text && !found.has(text) && Number.isFinite(exponent)) found.set(text, exponent);
          }
        }
      }
    }
    return [...found].sort(([a], [b]) => b.length - a.length);
  }

  return (written) => {
    let text = fold(written);
    if (spec.number?.letter === 'x') {
      const hex = HEX.exec(text);
      return hex ? parseInt(hex[1] + hex[2], 16) * 10 ** scale : undefined;
    }
    if (exponentMark) text = text.replace(exponentMark, 'e');
    // The escudo's sign is its decimal mark.
    if (marks[0][0] === '$') text = text.replace(/(?<=\d)\$(?=\d)/, marks[1][0]);
    const [, before, body, writtenExponent = 0, after] = SHAPE.exec(text) ?? [];
    if (!body) return undefined;

    let rest = `${before}#${after}`;
    let shift = 0;
    if (!SIGNED.test(rest)) {
      for (const [affix, exponent] of (affixes ??= findAffixes())) {
        if (rest.includes(affix)) shift += exponent;
        rest = rest.replace(affix, '');
      }
      // Only in capitals, as many codes are also words.
      const code = /[A-Z]{3}/.exec(written)?.[0] ?? '';
      const isCode = (currencyCodes ??= Intl.supportedValuesOf('currency')).includes(code);
      rest = rest
        .replace(isCode ? code.toLowerCase() : '', '')
        .replace(CURRENCY_SIGN, '')
        .replaceAll(' ', '');
    }
    const signed = SIGNED.exec(rest);
    if (!signed) return undefined;
    const sign = signed[1] ? -1 : 1;
    if (body === '∞') return sign * Infinity;

    // A bare number is in the format's own unit, as it is in a spreadsheet's percent cell.
    if (style === 'percent' && shift >= 0) shift -= 2;
    const digits = marks
      .map(([decimal, group]) => readDigits(body, decimal === '$' ? marks[1][0] : decimal, group))
      .find(Boolean);
    // Moving the exponent is exact, where multiplying is not.
    const value = Number(`${digits}e${+writtenExponent + shift + scale}`);
    return Number.isFinite(value) ? sign * value || 0 : undefined;
  };
}
