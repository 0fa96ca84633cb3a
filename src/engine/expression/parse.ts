import jsep from 'jsep';
import { checkedTokens } from './grammar.js';
import { BINARY, UNARY } from './operators.js';
import type { Token } from './tokens.js';

/**
 * The trees that jsep makes of checked tokens. Every name and literal is an identifier that stands for its token, and a
 * group is a call of its opening bracket: jsep forgets brackets, yet `(a?.b).c` is not `a?.b.c`.
 */
export type Tree =
  | Leaf
  | { type: 'ArrayExpression'; elements: Tree[] }
  | { type: 'CallExpression'; callee: Leaf; arguments: Tree[] }
  | { type: 'MemberExpression'; object: Tree; property: Tree; computed: boolean; optional?: boolean }
  | { type: 'UnaryExpression'; operator: string; argument: Tree }
  | { type: 'BinaryExpression'; operator: string; left: Tree; right: Tree }
  | { type: 'ConditionalExpression'; test: Tree; consequent: Tree; alternate: Tree };

interface Leaf {
  type: 'Identifier';
  name: string;
}

export interface Parsed {
  readonly tree: Tree;
  readonly tokenOf: (leaf: Leaf) => Token;
}

const TABLES = {
  unary_ops: UNARY,
  binary_ops: Object.fromEntries(Object.entries(BINARY).map(([sign, [precedence]]) => [sign, precedence])),
  right_associative: new Set(['**']),
  literals: {},
  max_unop_len: 1,
  max_binop_len: 3,
};

/** jsep has one set of tables for the whole application, which may use it too. Neither side sees the other's. */
function parseWithOwnTables(text: string): Tree {
  const shared = Reflect.get(jsep, 'Jsep') as Record<string, unknown>;
  const theirs = Object.fromEntries(Object.keys(TABLES).map((name) => [name, shared[name]]));
  Object.assign(shared, TABLES);
  try {
    return jsep(text) as Tree;
  } finally {
    Object.assign(shared, theirs);
  }
}

export function parse(source: string): Parsed {
  const tokens = checkedTokens(source);
  const words = tokens.map(({ kind, text }, index) => {
    if (kind !== 'sign') return `t${index}`;
    return text === '(' && tokens[index - 1]?.kind !== 'name' ? `t${index}(` : text;
  });
  return { tree: parseWithOwnTables(words.join(' ')), tokenOf: ({ name }) => tokens[Number(name.slice(1))] };
}
