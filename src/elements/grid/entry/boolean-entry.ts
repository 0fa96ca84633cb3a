import { createParser } from '../../../engine/format/parse.js';
import type { TypeEntry } from './type-entry.js';

/** Spreadsheets copy TRUE and FALSE in their own language. */
const TRUE = /^(wahr|vrai|verdadero|verdadeiro|vero|waar|sant|sand|sann|tosi|prawda|pravda|igaz|doğru|истина)$/i;
const FALSE = /^(falsch|faux|falso|onwaar|falskt?|usann|epätosi|fałsz|nepravda|hamis|yanl[ıi]ş|ложь)$/i;

const parseBoolean = createParser('boolean', {});

/** Stores it as its column does: as a boolean, as 1 and 0, or as text. */
export const storeBoolean = (value: boolean, like: unknown): unknown =>
  typeof like === 'number' ? Number(value) : like === 'true' || like === 'false' ? String(value) : value;

export const booleanEntry: TypeEntry = {
  read(text, _before, like) {
    let value = parseBoolean(text);
    if (value === undefined) value = TRUE.test(text.trim()) || (FALSE.test(text.trim()) ? false : undefined);
    return typeof value === 'boolean' ? storeBoolean(value, like) : value;
  },
  looksOther: (value, before) => typeof value === 'boolean' && typeof before === 'boolean' && value !== before,
  write: (_value, shown) => shown,
};
