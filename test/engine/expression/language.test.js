import { expect } from '@open-wc/testing';
import jsep from 'jsep';
import { compileExpression } from '../../../src/engine/expression/compile.ts';
import { compileInterpolation } from '../../../src/engine/expression/interpolation.ts';
import { registerFunction } from 'quadrille-ui/grid';

const evaluate = (source, context = {}, scope = undefined) => compileExpression(source)(context, scope);

describe('an expression', () => {
  const context = { a: 1, b: 2, none: null, größe: 3, item: { list: [4, 5], 'a b': 6, class: 7 } };
  const values = [
    ['a + b * 3 - 2 ** 3 ** 2 % 5', 5],
    ['a - -b', 3],
    ['a?.5:1', 0.5],
    ['none?.x.y[0].z', undefined],
    ['none?.[none.x]', undefined],
    ['(none ?? 0) || b', 2],
    ['(-b) ** 2 + 2 ** -1', 4.5],
    ['item.list[a] + item["a b"] + item.class + item.list.length', 20],
    ['größe', 3],
    [String.raw`'\u0041\x42\u{1F600}\n\'\0\q'`, "AB😀\n'\0q"],
    ['[1., .5, 1e3, [], undefined, NaN]', [1, 0.5, 1000, [], undefined, NaN]],
    ['a\u00a0<\nb ? none ? 1 : 2 : 3', 2],
    ['"abc"[1] + "abc".length', 'b3'],
  ];
  for (const [source, value] of values) {
    it(`reads ${JSON.stringify(source)} as JavaScript does`, () => expect(evaluate(source, context)).to.eql(value));
  }

  const refusals = [
    ['a ?? b || c', 1, 'Add brackets'],
    ['a ?? b && c', 6, 'Add brackets'],
    ['1 + -a ** b', 6, 'Write (-a) ** b'],
    ['1..2', 1, 'not a plain number'],
    ['a + 010', 5, 'not a plain number'],
    ['0x10', 1, 'not a plain number'],
    [String.raw`'a\u00'`, 3, 'not an escape'],
    [String.raw`'\101'`, 2, 'not an escape'],
    [String.raw`'\u{110000}'`, 2, 'not an escape'],
    ['a b', 3, 'An operator is missing'],
    ['max(a b)', 7, 'or a comma is missing'],
    ['[a,,b]', 4, 'A value is missing'],
    ['a, b', 2, 'where the end was expected'],
    ['a--b', 2, 'put a space between'],
    ['a = 1', 3, 'write ==='],
    ['a | upper', 3, 'call a function'],
    ['a.trim()', 7, 'Register a function'],
    ['a?.()', 4, 'Register a function'],
    ['this.a', 1, '"this" is not supported'],
    ['typeof a', 1, '"typeof" is not supported'],
    ['{ a: 1 }', 1, 'Objects'],
    ['`a`', 1, 'Join text with +'],
    ['a + "b', 5, 'not closed'],
    ['a ? b', 3, 'has no ":"'],
    ['(a]', 3, 'where ")" was expected'],
    ['a.', 3, 'A name is missing'],
    ['', 1, 'A value is missing'],
  ];
  for (const [source, character, advice] of refusals) {
    it(`refuses ${JSON.stringify(source)}, and says where and what to do`, () => {
      expect(() => compileExpression(source))
        .to.throw(SyntaxError, `at character ${character}:`)
        .with.property('message')
        .that.contains(advice);
    });
  }

  it('works up to its limits of length and depth, and refuses more in a short message', () => {
    const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
    expect([nested(32), `${'!'.repeat(1999)}0`, `${'1+'.repeat(999)}1`].map((s) => evaluate(s))).to.eql([
      1,
      true,
      1000,
    ]);
    expect(() => evaluate(nested(33))).to.throw('32 deep');
    expect(() => evaluate('a'.repeat(1e6)))
      .to.throw('2000 characters')
      .with.property('message')
      .with.lengthOf.below(220);
  });

  it('throws for an unknown name, or tells a scope that listens', () => {
    expect(() => evaluate('window', { a: 1 })).to.throw(
      ReferenceError,
      '"window" is not known. The names here are: a.',
    );
    const heard = [];
    const unknown = (_, ...details) => heard.push(details);
    expect(evaluate('[x, f(), blank]', { blank: undefined }, { unknown })).to.eql([undefined, undefined, undefined]);
    expect(heard).to.eql([
      ['x', false],
      ['f', true],
    ]);
  });

  it('neither sees nor changes what the application does to jsep', () => {
    jsep.addBinaryOp('+', 20);
    jsep.addBinaryOp('and', 2);
    jsep.removeUnaryOp('!');
    try {
      expect(evaluate('[1 + 2 * 3, !and]', { and: 0 })).to.eql([7, true]);
      expect([jsep('1 + 2 * 3').operator, jsep('a and b').operator]).to.eql(['*', 'and']);
    } finally {
      jsep.addBinaryOp('+', 9);
      jsep.removeBinaryOp('and');
      jsep.addUnaryOp('!');
    }
  });
});

describe('functions in an expression', () => {
  const values = [
    ['format(1234.5, "n2")', '1.234,50'],
    ['format(1234.5, "n2", "en-US")', '1,234.50'],
    ['format(5, "c0", euro)', '5\u00a0€'],
    ['[upper("straße"), lower("ÄB"), upper(null)]', ['STRASSE', 'äb', '']],
    ['[round(1.005, 2), round(-2.5), round(1250, -2), round(-0.2), round(1e300, 20)]', [1.01, -3, 1300, 0, 1e300]],
    ['[round(null), abs(""), abs(-2), round("x"), round(1 / 0)]', [null, null, 2, NaN, Infinity]],
    ['[min(3, null, 2), max([1, 5], 4), max()]', [2, 5, null]],
    ['[join(["a", null, "", 0]), join(["a", "b"], "/"), join(null)]', ['a, 0', 'a/b', '']],
    ['[includes([1], 1), includes("abc", "bc"), includes(null, "a")]', [true, true, false]],
  ];
  for (const [source, value] of values) {
    it(`work out ${source}`, () => {
      expect(evaluate(source, { euro: { currency: 'EUR' } }, { locale: 'de-DE' })).to.eql(value);
    });
  }

  it('can be registered after the expression was compiled, and know the language', () => {
    const greet = compileExpression('greet(name)');
    expect(() => greet({ name: 'Ada' })).to.throw('registerFunction()');
    registerFunction('greet', function (name) {
      return `${this.locale} ${name}`;
    });
    expect(greet({ name: 'Ada' }, { locale: 'sv' })).to.equal('sv Ada');
  });

  it('give way to a function of the context, but not to its other values', () => {
    expect(evaluate('[max(1, max), min(1, 2)]', { max: 9, min: () => 'own' })).to.eql([9, 'own']);
  });

  it('cannot be registered under a name that nothing could call', () => {
    for (const name of ['a-b', 'new', 'null', '', undefined]) {
      expect(() => registerFunction(name, () => 1)).to.throw(TypeError, 'Choose a name');
    }
    expect(() => registerFunction('fine', 1)).to.throw(TypeError, 'must be a function');
  });
});

describe('text with expressions', () => {
  it('is cut at each closing brace outside quotes', () => {
    const { strings, expressions } = compileInterpolation('a ${"}"}${n} \\${n} $${n}');
    expect(strings).to.eql(['a ', '', ' ${n} $', '']);
    expect(expressions.map((expression) => expression({ n: 1 }))).to.eql(['}', 1, 1]);
  });

  it('is refused when a brace is missing', () => {
    expect(() => compileInterpolation('a ${n')).to.throw(SyntaxError, 'The closing } is missing');
  });
});
