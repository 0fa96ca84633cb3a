import { folder } from '../../../../engine/format/fold.js';

let segmenter: Intl.Segmenter | undefined;

/** What a reader takes for single characters: a letter with its accents is one, and so is an emoji. */
export function charactersOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter('en');
  return Array.from(segmenter.segment(text.normalize()), ({ segment }) => segment);
}

/** The ASCII form of any script's digit, a full-width character, a space or a dash. */
export function plain(character: string): string {
  if (/^\p{Nd}$/u.test(character)) return folder('en')(character);
  if (/^[\p{Pd}−]$/u.test(character)) return '-';
  return /^\s$/.test(character) ? ' ' : /^[！-～]$/.test(character) ? character.normalize('NFKC') : character;
}

export const isAlike = (a: string, b: string): boolean => plain(a).toLowerCase() === plain(b).toLowerCase();

export const isLetterOrDigit = (character: string): boolean => /^[\p{L}\p{Nd}]/u.test(character);

/** Whether it is a mark that people put between groups. A Japanese keyboard's hyphen key gives the last of them. */
export const isPunctuation = (character: string): boolean => /^[ ()[\].,/:ー-]$/.test(plain(character));

/** Takes out the direction marks and zero-width spaces that come along with copied phone numbers. */
export const withoutInvisibles = (text: string): string =>
  text.replace(/[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, '');
