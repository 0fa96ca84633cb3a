import { ExpressionSyntaxError } from './syntax-error.js';

export interface Token {
  readonly kind: 'name' | 'literal' | 'sign';
  readonly text: string;
  readonly position: number;
  readonly value?: unknown;
}

/** Cuts text where JavaScript does, so that `a--b` and `a?.5:1` are not read some other way. */
const TOKENS = [
  /(?<name>[\p{ID_Start}$_][\p{ID_Continue}$]*)/u,
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[\w.]*)/u,
  /(?<string>'(?:[^'\\\n\r]|\\.)*'|"(?:[^"\\\n\r]|\\.)*")/u,
  /[=!]==?|=>|<<|>>|[<>]=|\*\*|&&|\|\||\?\?|\?\.(?!\d)|\+\+|--|\S/u,
];
const TOKEN = new RegExp(TOKENS.map(({ source }) => source).join('|'), 'gu');

const DECIMAL = /^(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}|0\d|.)/gu;
const ESCAPED: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

function readString(source: string, text: string, position: number): string {
  return text.slice(1, -1).replace(ESCAPE, (escape, at: number) => {
    const hex = /^\\[xu]\{?(\w+)/.exec(escape)?.[1];
    if (hex) return String.fromCodePoint(parseInt(hex, 16));
    if (!/^\\([xu1-9]|0\d)/.test(escape)) return ESCAPED[escape[1]] ?? escape.slice(1);
    const problem = `${escape} is not an escape. Write \\u0041 for a character, or \\\\ for a backslash.`;
    throw new ExpressionSyntaxError(source, position + 1 + at, problem);
  });
}

export function* readTokens(source: string): Generator<Token> {
  for (const { 0: text, index: position, groups = {} } of source.matchAll(TOKEN)) {
    if (groups.string) {
      yield { kind: 'literal', text, position, value: readString(source, text, position) };
    } else if (!groups.number) {
      yield { kind: groups.name ? 'name' : 'sign', text, position };
    } else if (DECIMAL.test(text)) {
      yield { kind: 'literal', text, position, value: Number(text) };
    } else {
      const problem = `${text} is not a plain number. Write it like 10, 0.5 or 1e6, or put it in quotes.`;
      throw new ExpressionSyntaxError(source, position, problem);
    }
  }
}
