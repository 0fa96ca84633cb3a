import { findFunction, type FunctionScope } from './functions.js';
import { BINARY, UNARY, type Operand } from './operators.js';
import { parse, type Parsed, type Tree } from './parse.js';
import { admit, readField } from './reach.js';
import { ExpressionSyntaxError } from './syntax-error.js';
import type { Token } from './tokens.js';

export interface Scope extends FunctionScope {
  /** Names that come before the context's, such as `event`. */
  readonly locals?: object;
  /** Hears of a name that means nothing, which then stands for `undefined`. Without it, such a name throws. */
  unknown?(message: string, name: string, isCalled: boolean): void;
}

/** Works out a value. The names in the expression are fields of `context`, or else registered functions. */
export type Expression = (context: object, scope?: Scope) => unknown;

type Step = (context: object, scope: Scope) => unknown;

/** What the links of a chain pass on once a `?.` has met nothing. */
const SKIPPED = Symbol();

const isLogical = (operator: string): boolean => operator === '&&' || operator === '||';
const hasName = (context: object, name: string): boolean =>
  name in context && (!(name in Object.prototype) || Object.hasOwn(context, name));
const holderOf = (name: string, context: object, { locals }: Scope): object | undefined =>
  locals && hasName(locals, name) ? locals : hasName(context, name) ? context : undefined;

function reportUnknown(name: string, isCalled: boolean, context: object, scope: Scope): undefined {
  const names = [...Object.keys(context), ...Object.keys(scope.locals ?? {})];
  const message = isCalled
    ? `There is no function "${name}". Check its spelling, or add it with registerFunction().`
    : `"${name}" is not known. ${names.length ? `The names here are: ${names.join(', ')}.` : 'There are no names here.'}`;
  if (!scope.unknown) throw new ReferenceError(message);
  scope.unknown(message, name, isCalled);
}

function compileTree(source: string, { tree: root, tokenOf }: Parsed): Step {
  function firstToken(tree: Tree): Token | undefined {
    if (tree.type === 'Identifier') return tokenOf(tree);
    const children = Object.values<Tree | Tree[] | string | boolean>(tree).flat();
    const tokens = children.flatMap((child) => (typeof child === 'object' && firstToken(child)) || []);
    return tokens.sort((a, b) => a.position - b.position).at(0);
  }

  function fail(near: Tree, problem: string): never {
    throw new ExpressionSyntaxError(source, firstToken(near)?.position ?? 0, problem);
  }

  function link(tree: Tree): Step {
    if (tree.type !== 'MemberExpression') return step(tree);
    const { property, optional } = tree;
    const readOwner = link(tree.object);
    const name = !tree.computed && property.type === 'Identifier' && tokenOf(property).text;
    const readKey = name ? () => name : step(property);
    return (context, scope) => {
      const owner = readOwner(context, scope);
      if (owner === SKIPPED || (optional && owner == null)) return SKIPPED;
      const key = readKey(context, scope);
      if (owner != null) return readField(owner, key);
      const field = name ? `"${name}"` : 'a key';
      throw new TypeError(`\${${source}} reads ${field} of ${String(owner)}. Write ?. where a value may be missing.`);
    };
  }

  function step(tree: Tree): Step {
    switch (tree.type) {
      case 'Identifier': {
        const { kind, text: name, value } = tokenOf(tree);
        if (kind === 'literal') return () => value;
        return (context, scope) => {
          const holder = holderOf(name, context, scope);
          return holder ? readField(holder, name) : (findFunction(name) ?? reportUnknown(name, false, context, scope));
        };
      }
      case 'ArrayExpression': {
        const elements = tree.elements.map(step);
        return (context, scope) => elements.map((element) => element(context, scope));
      }
      case 'CallExpression': {
        const { text: name } = tokenOf(tree.callee);
        const inputs = tree.arguments.map(step);
        if (name === '(') return inputs[0];
        return (context, scope) => {
          const holder = holderOf(name, context, scope);
          const own = holder && readField(holder, name);
          const action = typeof own === 'function' ? own : findFunction(name);
          if (!action) return reportUnknown(name, true, context, scope);
          const values = inputs.map((input) => input(context, scope));
          return admit(Reflect.apply(action, scope, values), name);
        };
      }
      case 'MemberExpression': {
        const chain = link(tree);
        return (context, scope) => {
          const value = chain(context, scope);
          return value === SKIPPED ? undefined : value;
        };
      }
      case 'UnaryExpression': {
        const apply = UNARY[tree.operator];
        const argument = step(tree.argument);
        return (context, scope) => apply(argument(context, scope) as Operand);
      }
      case 'BinaryExpression': {
        const { operator } = tree;
        if (operator === '**' && tree.left.type === 'UnaryExpression') {
          fail(tree.left, 'A sign before ** can be read two ways. Write (-a) ** b or -(a ** b).');
        }
        for (const side of [tree.left, tree.right]) {
          const pair = side.type === 'BinaryExpression' ? [operator, side.operator] : [];
          if (pair.includes('??') && pair.some(isLogical)) {
            fail(side, '?? cannot be mixed with && or ||. Add brackets, as in (a ?? b) || c.');
          }
        }
        const [, apply] = BINARY[operator];
        const left = step(tree.left);
        const right = step(tree.right);
        return (context, scope) => apply(left(context, scope) as Operand, () => right(context, scope) as Operand);
      }
      case 'ConditionalExpression': {
        const [test, consequent, alternate] = [tree.test, tree.consequent, tree.alternate].map(step);
        return (context, scope) => (test(context, scope) ? consequent : alternate)(context, scope);
      }
    }
  }

  return step(root);
}

/**
 * Reads an expression once, for use on many contexts.
 *
 * @example compileExpression('price * (1 - (discount ?? 0))')({ price: 80, discount: 0.25 }) // 60
 * @throws ExpressionSyntaxError if the text is not an expression of this language.
 */
export function compileExpression(source: string): Expression {
  const run = compileTree(source, parse(source));
  return (context, scope = {}) => run(context, scope);
}
