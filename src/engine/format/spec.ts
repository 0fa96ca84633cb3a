import type { FormatSpec, IntlOptions } from './options.js';

export interface NumberSpec {
  /** One of `n f g d x e c p`. */
  letter: string;
  upperCase?: boolean;
  precision?: number;
  currency?: string;
  /** The power of ten that the value is divided by. */
  scale: number;
}

/** A piece of a date pattern: a run of one letter such as `MMM`, or literal text, whose `letter` is empty. */
export interface Token {
  letter: string;
  text: string;
}

/** What a format means for each type of value. A type that it says nothing about gets its default format. */
export interface Spec {
  intl?: IntlOptions;
  number?: NumberSpec;
  standardDate?: Intl.DateTimeFormatOptions;
  pattern?: Token[];
  /** The pattern is written in ASCII digits, whatever the locale. */
  invariant?: boolean;
}

const NUMBER = /^([nfgdxecpNFGDXECP])(\d\d?)?(,*) ?([A-Z]{3})?(,*)$/;
const TOKEN = /([yMdHhmsftQzKg])\1*|'([^']*)'|"([^"]*)"|\\(.)|([^\w'"\\]|[T_])|./gsu;

export const STANDARD_DATES: Record<string, Intl.DateTimeFormatOptions> = {
  d: { dateStyle: 'short' },
  D: { dateStyle: 'full' },
  t: { timeStyle: 'short' },
  T: { timeStyle: 'medium' },
  f: { dateStyle: 'full', timeStyle: 'short' },
  F: { dateStyle: 'full', timeStyle: 'medium' },
  g: { dateStyle: 'short', timeStyle: 'short' },
  G: { dateStyle: 'short', timeStyle: 'medium' },
  M: { month: 'long', day: 'numeric' },
  Y: { year: 'numeric', month: 'long' },
};

function readNumberSpec(spec: string): NumberSpec | undefined {
  const match = NUMBER.exec(spec);
  if (!match) return undefined;
  const [, written, digits, commas, currency, lastCommas] = match;
  const letter = written.toLowerCase();
  if ((currency && letter !== 'c') || (+digits > 20 && !'dx'.includes(letter))) return undefined;
  const precision = digits ? +digits : undefined;
  return { letter, upperCase: letter !== written, precision, currency, scale: 3 * (commas + lastCommas).length };
}

function readPattern(spec: string): Token[] | undefined {
  const tokens: Token[] = [];
  // A leading % makes a lone letter a pattern, where it would be a standard format.
  for (const [run, letter = '', single, double, escaped, plain] of spec.replace(/^%/, '').matchAll(TOKEN)) {
    const text = letter ? run : (single ?? double ?? escaped ?? plain);
    if (text === undefined) return undefined;
    tokens.push({ letter, text: run === "''" ? "'" : text });
  }
  return tokens.some((token) => token.letter) ? tokens : undefined;
}

/** Works out what a format means, without touching `Intl`. */
export function readSpec(spec?: FormatSpec | null): Spec {
  if (!spec) return {};
  if (typeof spec === 'object') return { intl: { ...spec } };
  if (spec === 's') return { pattern: readPattern('yyyy-MM-ddTHH:mm:ss'), invariant: true };
  const number = readNumberSpec(spec);
  const standardDate = spec.length === 1 ? STANDARD_DATES[/[my]/.test(spec) ? spec.toUpperCase() : spec] : undefined;
  if (number || standardDate) return { number, standardDate };
  const pattern = readPattern(String(spec));
  if (pattern) return { pattern };
  throw new RangeError(
    `Unknown format "${spec}". Use one of n f g d x e c p with up to 20 decimals (n2, c0 EUR), ` +
      `one of d D t T f F g G M Y s, or a pattern such as dd/MM/yyyy HH:mm with other letters in quotes.`,
  );
}
