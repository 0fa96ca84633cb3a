import { foldForSearch } from '../../engine/values/search-text.js';

/** Each term is tried on every field of every record, so a pasted page must not become one for each word. */
const MAX_TERMS = 32;

/** Phones curl quotes as they are typed. One that is still open runs to the end, as the user is about to close it. */
const TERM = /["“„«]([^"“”»]*)["“”»]?|\S+/g;

/** The words and quoted phrases of a query, folded, each once. */
export function termsOf(query: string): string[] {
  const terms = Array.from(query.matchAll(TERM), ([word, phrase = word]) => foldForSearch(phrase).trim());
  return [...new Set(terms)].filter(Boolean).slice(0, MAX_TERMS);
}
