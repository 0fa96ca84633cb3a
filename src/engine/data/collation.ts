/** Undefined means the runtime's. */
export type Locale = string | undefined;

type CompareTexts = (a: string, b: string) => number;

const comparers = new Map<string, CompareTexts>();

/** A collator is slow to make, so each is made once, and not before it is needed. */
export function collation(locale: Locale, sensitivity?: 'base' | 'accent'): CompareTexts {
  const id = `${locale} ${sensitivity}`;
  let compare = comparers.get(id);
  if (!compare) comparers.set(id, (compare = new Intl.Collator(locale, { sensitivity }).compare));
  return compare;
}
