import { hasFields } from '../data/bindings.js';

/** A plain value as a form posts it. Values match by this, as markup and forms have only text. */
export const postedText = (value: unknown): string =>
  value instanceof Date ? (value.toJSON() ?? '') : hasFields(value) ? '' : String(value ?? '');

/** A value that is a record is posted as its item's key, or else as its text. */
export function postedForRecord(item: { readonly key: unknown; readonly text: string }): string {
  const { key } = item;
  return hasFields(key) ? item.text : postedText(key);
}

export function parseArray(text: string): unknown[] | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export const splitAtCommas = (text: string): string[] =>
  text
    .split(',')
    .map((piece) => piece.trim())
    .filter(Boolean);

/** Several values in one text: a JSON array, or texts with commas between them. */
export const parseValues = (text: string): unknown[] => parseArray(text) ?? splitAtCommas(text);

/** The values in whatever was given as one or as several. */
export function listOfValues(given: unknown): readonly unknown[] {
  if (Array.isArray(given)) return given;
  if (given instanceof Set) return [...given];
  return given === null || given === undefined || given === '' ? [] : [given];
}

export function isSameList(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; a !== b && index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}
