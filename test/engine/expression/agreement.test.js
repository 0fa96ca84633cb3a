import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { compileExpression } from '../../../src/engine/expression/compile.ts';

const NAMES = ['a', 'b', 'c'];
const FIELDS = ['x', 'y', 'length'];
const NUMBERS = ['0', '1', '2', '10', '.5', '2.', '1.5', '1e2', '3E-1'];
const STRINGS = ["''", "'x'", '"y"', "'1'", String.raw`'\u0041\x41'`, String.raw`"\n\"\u{41}\0\z"`];
const CONSTANTS = ['true', 'false', 'null', 'undefined', 'NaN', 'Infinity'];
const OPERATORS = '+ - * / % ** == != === !== < > <= >= && || ??'.split(' ');
const STRAYS = String.raw`( ) [ ] , . ?. ? : ! ~ = => ++ -- & | ; ' " \ // /* */ <!-- 010 08 0x1 1n 1_0 e in typeof this new`;

const pair = (...values) => values;
const oneOf = (values) => fc.constantFrom(...values);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    oneOf([0, -0, 1, -2, 2.5, NaN, '', '1', 'x', true, false, null, undefined, 2n, new Date(0)]),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.record({ x: tie('value'), y: tie('value') }, { requiredKeys: [] }),
  ),
}));
const contexts = fc.record({ a: value, b: value, c: value });

const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const gap = oneOf(['', ' ', ' ', '\n']);

/** Brackets come by chance, so precedence is left to each parser. */
const { grammatical } = fc.letrec((tie) => {
  const any = tie('grammatical');
  const link = fc.oneof(joined(oneOf(['.', '?.']), oneOf(FIELDS)), joined(oneOf(['[', '?.[']), any, ']'));
  const binary = joined(any, gap, oneOf(OPERATORS), gap, any);
  return {
    grammatical: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(oneOf(NAMES), oneOf([...NUMBERS, ...STRINGS, ...CONSTANTS])),
      { arbitrary: binary, weight: 3 },
      joined(oneOf(['!', '-', '+']), gap, any),
      joined('(', any, ')'),
      joined(any, gap, '?', gap, any, ':', any),
      joined(any, link),
      joined(oneOf(NAMES), link, link),
      joined('(', oneOf(NAMES), link, ')', link),
      joined(oneOf(['[', '[1,']), any, ']'),
      joined('pair(', any, ',', any, ')'),
    ),
  };
});

const token = fc.oneof(
  oneOf([...NAMES, 'pair']),
  oneOf([...NUMBERS, ...STRINGS, ...CONSTANTS]),
  oneOf(OPERATORS),
  oneOf(STRAYS.split(' ')),
);
const soup = fc.array(joined(token, gap), { minLength: 1, maxLength: 6 }).map((tokens) => tokens.join(''));
const damaged = fc
  .tuple(grammatical, fc.nat(), fc.nat(2), fc.oneof(token, fc.constant('')))
  .map(([text, at, cut, patch]) => text.slice(0, at % text.length) + patch + text.slice((at % text.length) + cut));

function outcome(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { error };
  }
}

// eslint-disable-next-line no-new-func -- JavaScript itself is what the language must agree with.
const inJavaScript = (source) => new Function(...NAMES, 'pair', `'use strict'; return (${source}\n);`);

/** Checks each source that the language accepts, and returns how many gave a value. */
function countAgreements(sources, numRuns, mustAccept) {
  let count = 0;
  const agrees = (source, data) => {
    const ours = outcome(() => compileExpression(source));
    const theirs = outcome(() => inJavaScript(source));
    if (ours.error) {
      expect(ours.error.message).to.match(/, at character \d+: /);
      // Runs of signs and digits can join into what only JavaScript has: ++, --, 1..x and comments.
      if (mustAccept && !/\+\+|--|\d\.\d*\.|\d\.[a-z]/.test(source)) expect(theirs.error).to.be.an('error');
      return;
    }
    expect(theirs.error).to.equal(undefined);
    const actual = outcome(() => ours.value({ ...data, pair }));
    const expected = outcome(() => theirs.value(data.a, data.b, data.c, pair));
    // Damage can spell a method, or a name that JavaScript knows and the context does not.
    if (/cannot reach|is not known|no function/.test(actual.error?.message) && !mustAccept) return;
    expect(actual.error?.name).to.equal(expected.error?.name);
    expect(actual.value).to.eql(expected.value);
    if (!actual.error) count++;
  };
  fc.assert(fc.property(sources, contexts, agrees), { seed: 3, numRuns });
  return count;
}

describe('the expression language and JavaScript', () => {
  it('accept the same expressions of the grammar, and give the same value or error', () => {
    expect(countAgreements(grammatical, 4000, true)).to.be.above(1500);
  });

  it('agree on whatever the language accepts of a soup of tokens', () => {
    expect(countAgreements(soup, 8000)).to.be.above(500);
  });

  it('agree on whatever the language accepts of damaged expressions', () => {
    expect(countAgreements(damaged, 4000)).to.be.above(200);
  });
});
