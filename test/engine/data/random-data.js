import fc from 'fast-check';

export const LOCALES = 'en de sv cs tr ja da th fr-CA hu de-u-co-phonebk en-u-kn zh'.split(' ');

/** Contractions, expansions, ignorables, accents in both forms, reordered vowels, kana marks and surrogate pairs. */
const HARD_PIECES = [
  ...'aAbcCdehHiIıİosSzZåÅäöøæßéèêčñ -.019',
  ...['ch', 'Ch', 'aa', 'AA', 'ae', 'ss', 'dzs', 'cs', 'ccs', 'e\u0301', '\u00ad', '\u200b', '\0', 'ﬁ', 'côte', 'coté'],
  ...'かカがーゝあ漢字中เแกขา😀😁𠀀',
  '\ud83d',
];

const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
const orBlank = (values) => fc.oneof({ arbitrary: values, weight: 6 }, fc.constantFrom(null, undefined, ''));

export const hardText = textOf(HARD_PIECES, 5);
const word = textOf([...'abAIiıäÄ.'], 3);
const amount = fc.integer({ min: -6, max: 6 }).map((value) => value / 2);
const date = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });

const anything = fc.oneof(
  fc.double(),
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -3, max: 3 }).map((step) => 2n ** 60n + BigInt(step)),
  fc.constantFrom(2 ** 60, 1n, new Date(NaN), true, false),
  date,
  date.map((value) => value.toISOString()),
  date.map((value) => value.toISOString().slice(0, 10)),
  hardText,
);

/** `mixed` holds values of every type, which a database column cannot. */
export const record = (mixed) =>
  fc
    .tuple(orBlank(hardText), orBlank(word), orBlank(amount), orBlank(mixed ? anything : fc.double()))
    .map(([name, word, amount, any]) => ({ name, word, amount, any }));

export const records = (mixed, maxLength = 250) =>
  fc.array(record(mixed), { maxLength, size: 'max' }).map((items) => items.map((item, id) => ({ id, ...item })));

const condition = (binding, ops, value) =>
  fc.record({ binding: fc.constant(binding), op: fc.constantFrom(...ops), value });
const conditions = (binding, value) => [
  condition(binding, ['eq', 'ne', 'lt', 'le', 'gt', 'ge', 'blank'], fc.option(value)),
  condition(binding, ['in'], fc.array(fc.option(value))),
  condition(binding, ['between'], fc.tuple(...Array(2).fill(value.filter((bound) => bound !== '')))),
];

export const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    condition('word', ['contains', 'starts-with', 'ends-with'], word),
    ...conditions('word', word),
    ...conditions('amount', amount),
    fc.record({ and: fc.array(tie('filter'), { maxLength: 2 }) }),
    fc.record({ or: fc.array(tie('filter'), { maxLength: 3 }) }),
    fc.record({ not: tie('filter') }),
  ),
}));

export const sortDescriptions = fc.array(
  fc.record({ binding: fc.constantFrom('name', 'word', 'amount', 'any'), descending: fc.boolean() }),
  { maxLength: 3 },
);

export const groupDescriptions = fc.array(
  fc.constantFrom({ binding: 'word' }, { binding: 'name' }, { binding: 'amount' }, { binding: 'amount', by: 2 }),
  { maxLength: 2 },
);

export const settings = fc.record({ filter: fc.option(filter, { freq: 2 }), sortDescriptions, groupDescriptions });

/** The same numbers from 0 up to 1 on every run, for tables too large to shrink. */
export function seededRandom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function hardTexts(count, seed = 1) {
  const next = seededRandom(seed);
  const piece = () => HARD_PIECES[Math.floor(next() * HARD_PIECES.length)];
  return Array.from({ length: count }, () => Array.from({ length: 1 + next() * 9 }, piece).join(''));
}

export function largeTable(count) {
  const next = seededRandom(7);
  return Array.from({ length: count }, (_, id) => ({
    id,
    word: `w${Math.floor(next() * 50)}`,
    amount: next() < 0.05 ? null : next() * 1000,
  }));
}
