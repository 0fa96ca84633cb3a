import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';

const viewOf = (values, options) =>
  new CollectionView(
    values.map((v, id) => ({ id, v })),
    { locale: 'en', ...options },
  );

describe('distinct', () => {
  it('gives the keys and counts that grouping does, for values of any type', async () => {
    const odd = fc.constantFrom(
      null,
      undefined,
      '',
      NaN,
      0,
      -0,
      1,
      1n,
      2n ** 60n,
      0.5,
      Infinity,
      true,
      'a',
      'A',
      '2025-03-15',
    );
    const value = fc.oneof(
      { weight: 20, arbitrary: odd },
      { weight: 9, arbitrary: fc.double() },
      { weight: 4, arbitrary: fc.constantFrom(0, 1, NaN).map((time) => new Date(time)) },
    );
    await fc.assert(
      fc.asyncProperty(fc.array(value, { maxLength: 40, size: 'max' }), fc.nat(5), async (values, first) => {
        const view = viewOf(values, { filter: { binding: 'id', op: 'ge', value: first } });
        const found = await view.distinct('v');
        const groups = await view.summarize({ groupBy: [{ binding: 'v' }] });
        expect(found.values.map(String)).to.eql(groups.map(({ keys }) => String(keys[0])));
        expect(found.counts).to.eql(groups.map(({ count }) => count));
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  it('counts every value on both sides of the size at which it stops hashing', async function () {
    this.timeout(20_000);
    for (const count of [131_071, 140_000]) {
      const { values, counts } = await viewOf(Array.from({ length: 150_000 }, (_, i) => (i % count) / 8)).distinct('v');
      expect(values.length).to.equal(count);
      expect(values.findIndex((value, i) => value !== i / 8 || counts[i] !== (i < 150_000 - count ? 2 : 1))).to.equal(
        -1,
      );
    }
  });

  it('tells apart long texts that differ only in the middle, and equal dates from their time', async () => {
    const texts = Array.from({ length: 15_000 }, (_, i) => `${'a'.repeat(40)}${1000 + (i % 5000)}${'z'.repeat(40)}`);
    expect(await viewOf(texts).distinct('v')).to.eql({
      values: texts.slice(0, 5000),
      counts: Array(5000).fill(3),
      total: 5000,
    });
    const mixed = Array.from({ length: 9000 }, (_, i) => (i % 3 ? new Date(7) : 7));
    expect(await viewOf(mixed).distinct('v')).to.eql({ values: [7, new Date(7)], counts: [3000, 6000], total: 2 });
  });

  it('counts many texts, with a search and a limit', async () => {
    const view = viewOf(Array.from({ length: 30_000 }, (_, i) => `é${10_000 + ((i * 7) % 10_000)}`));
    const { values, counts } = await view.distinct('v');
    expect([values.length, values.findIndex((value, i) => value !== `é${10_000 + i}` || counts[i] !== 3)]).to.eql([
      10_000, -1,
    ]);
    expect(await view.distinct('v', { search: 'É199', limit: 2 })).to.eql({
      values: ['é19900', 'é19901'],
      counts: [3, 3],
      total: 100,
    });
  });

  it('follows an edit', async () => {
    const view = viewOf(['a', 'b'], { key: 'id' });
    await view.distinct('v');
    view.update([{ id: 0, v: 'b' }]);
    expect(await view.distinct('v')).to.eql({ values: ['b'], counts: [2], total: 1 });
  });

  it('counts by a label, in the order of the least value, and searches and limits by it', async () => {
    const view = viewOf([30, 4, 5, null, 4]);
    const label = (value, { id }) => (value === null ? 'none' : id % 2 ? 'odd row' : 'even row');
    expect(await view.distinct('v', { label })).to.eql({
      values: [4, 4, null],
      labels: ['odd row', 'even row', 'none'],
      counts: [1, 3, 1],
      total: 3,
    });
    expect(await view.distinct('v', { label, search: 'ROW', limit: 1 })).to.eql({
      values: [4],
      labels: ['odd row'],
      counts: [1],
      total: 2,
    });
  });
});
