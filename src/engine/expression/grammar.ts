import { MAX_DEPTH, MAX_LENGTH } from './limits.js';
import { CONSTANTS, RESERVED } from './names.js';
import { BINARY, UNARY } from './operators.js';
import { ExpressionSyntaxError } from './syntax-error.js';
import { readTokens, type Token } from './tokens.js';

const ADVICE: [RegExp, string][] = [
  [/^['"]$/, 'This quote is not closed on its line.'],
  [/^=$/, 'An expression cannot assign. To compare, write ===.'],
  [/^(\+\+|--)$/, 'An expression cannot change a value. For two signs, put a space between them.'],
  [/^[&|]$/, 'There are no bit operators or pipes. Write && or ||, or call a function, as in format(value, "n2").'],
  [/^`$/, 'There are no template literals. Join text with +.'],
  [/^([{~^]|=>|<<|>>)$/, 'Objects, functions and bit operators cannot be written here. Use a registered function.'],
];

const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '?': ':' };

/** The tokens of an expression, once it is sure that they follow each other as JavaScript and this language allow. */
export function checkedTokens(source: string): Token[] {
  const fail = (position: number, problem: string): never => {
    throw new ExpressionSyntaxError(source, position, problem);
  };
  if (source.length > MAX_LENGTH) {
    fail(MAX_LENGTH, `An expression can have ${MAX_LENGTH} characters at most. Move the work into a function.`);
  }
  const tokens: Token[] = [];
  const open: { token: Token; isList: boolean }[] = [];
  let wants: 'value' | 'field' | 'operator' = 'value';

  for (let token of readTokens(source)) {
    const { kind, text, position } = token;
    const last = tokens.at(-1);
    const inner = open.at(-1);
    const closes = inner && text === CLOSERS[inner.token.text];
    const advice = ADVICE.find(([sign]) => sign.test(text));
    if (advice) fail(position, advice[1]);

    if (text === '(' && (wants === 'field' || (wants === 'operator' && !namesFunction(tokens)))) {
      fail(
        position,
        'Only a function’s own name can be called, not a method. Register a function and pass it the value.',
      );
    } else if (wants === 'field') {
      if (kind === 'name') wants = 'operator';
      else if (text === '[' && last?.text === '?.') wants = 'value';
      else fail(position, `A name must follow the dot. For any other key, write it in brackets, as in item['a b'].`);
      if (text === '[') open.push({ token, isList: false });
    } else if (text === '(' || text === '[' || (text === '?' && wants === 'operator')) {
      // After a value, ( starts arguments and [ one key. Elsewhere, ( groups one value and [ starts a list.
      open.push({ token, isList: text === (wants === 'value' ? '[' : '(') });
      wants = 'value';
    } else if (closes && (wants === 'operator' || (inner.isList && last === inner.token))) {
      open.pop();
      wants = text === ':' ? 'value' : 'operator';
    } else if (wants === 'value') {
      if (CONSTANTS.has(text)) token = { kind: 'literal', text, position, value: CONSTANTS.get(text) };
      else if (RESERVED.has(text)) fail(position, `"${text}" is not supported. Use a registered function.`);
      if (kind !== 'sign') wants = 'operator';
      else if (!Object.hasOwn(UNARY, text)) fail(position, `A value is missing before "${text}".`);
    } else if (text === '.' || text === '?.') {
      wants = 'field';
    } else if (Object.hasOwn(BINARY, text) || (text === ',' && inner?.isList)) {
      wants = 'value';
    } else if (kind === 'sign') {
      fail(position, `Found "${text}" where ${inner ? `"${CLOSERS[inner.token.text]}"` : 'the end'} was expected.`);
    } else {
      fail(position, `An operator${inner?.isList ? ' or a comma' : ''} is missing before ${text}.`);
    }
    if (open.length > MAX_DEPTH)
      fail(position, `Brackets can nest ${MAX_DEPTH} deep at most. Move the work into a function.`);
    tokens.push(token);
  }

  if (wants !== 'operator') fail(source.length, `A ${wants === 'field' ? 'name' : 'value'} is missing at the end.`);
  const unclosed = open.pop()?.token;
  if (unclosed) fail(unclosed.position, `This "${unclosed.text}" has no "${CLOSERS[unclosed.text]}".`);
  return tokens;
}

const namesFunction = (tokens: readonly Token[]): boolean =>
  tokens.at(-1)?.kind === 'name' && !/^\??\.$/.test(tokens.at(-2)?.text ?? '');
