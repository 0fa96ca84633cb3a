import { localizer, type Locale } from './intl.js';

export type Fold = (text: string) => string;

/** Unicode keeps each script's digits in a row from zero to nine. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

/**
 * Returns a function that removes the differences that mean nothing in a number or date: case, accents, direction
 * marks, the script of digits, and the many kinds of space, dash and apostrophe.
 */
export function folder(locale: Locale): Fold {
  // Chinese numerals are letters to Unicode, so they count only where the locale writes numbers in them.
  const ownDigits = [...localizer(locale)('0123456789')];
  const foldCharacter = (character: string): string => {
    if (ownDigits.includes(character)) return String(ownDigits.indexOf(character));
    if (/\p{Nd}/u.test(character)) return String(digitValue(character));
    if (/[\p{Cf}\u0300-\u036f]/u.test(character)) return '';
    if (/[‐-–−]/.test(character)) return '-';
    if (/[！-～]/.test(character)) return character.normalize('NFKC');
    return ".,,,%'"['٫٬،⹁٪’'.indexOf(character)] ?? character;
  };
  // Going by way of upper case makes the dotted and the dotless i one letter.
  return (text) =>
    text
      .toUpperCase()
      .toLowerCase()
      .normalize('NFD')
      .replace(/[^ -~]/gu, foldCharacter)
      .replace(/\s+/g, ' ')
      .trim();
}
