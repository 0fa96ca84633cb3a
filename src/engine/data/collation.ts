import { cached } from '../format/cache.js';

/** Undefined means the runtime's. */
export type Locale = string | undefined;

type CompareTexts = (a: string, b: string) => number;

const comparers = new Map<string, CompareTexts>();

/** A collator is slow to make, so each is made once, and not before it is needed. */
export function collation(locale: Locale, sensitivity?: 'base' | 'accent'): CompareTexts {
  return cached(comparers, [locale, sensitivity], () => new Intl.Collator(locale, { sensitivity }).compare);
}
