import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import { comparer } from './naive-view.js';
import { hardTexts, LOCALES, records, seededRandom } from './random-data.js';

/** The first position at which the view's order is not that of a stable sort by `compare`, or -1. */
function firstDifference(values, locale, descending, compare = comparer(locale, descending)) {
  const items = values.map((value) => ({ value }));
  const view = new CollectionView(items, { locale, sortDescriptions: [{ binding: 'value', descending }] });
  return items.toSorted((a, b) => compare(a.value, b.value)).findIndex((item, i) => item !== view.itemAt(i));
}

describe('CollectionView order', () => {
  for (const locale of LOCALES) {
    it(`is exactly the collator's in ${locale}, with and without a dictionary`, () => {
      const { compare } = new Intl.Collator(locale);
      const texts = hardTexts(9000);
      const unique = texts.map((text, i) => text + texts[(i * 7 + 1) % texts.length]).concat(texts.slice(0, 500));
      expect(firstDifference(unique, locale, false, compare)).to.equal(-1);
      expect(firstDifference([...texts.slice(0, 3000), ...texts], locale, true, (a, b) => compare(b, a))).to.equal(-1);
    });
  }

  it('holds for texts that share a long start', () => {
    const texts = hardTexts(2000).map((text, i) => 'https://example.com/'.repeat(i % 2 ? 1 : 20) + text);
    expect(firstDifference(texts, 'en', false)).to.equal(-1);
  });

  it('holds for numbers of any spread', () => {
    const next = seededRandom(3);
    for (const make of [
      () => next() - 0.5,
      () => Math.floor(next() * 5) - 2,
      () => (next() - 0.5) * 10 ** (next() * 600 - 300),
      () => 1 + Math.floor(next() * 999) * Number.EPSILON + (next() < 0.01 ? Infinity : 0),
      () => -1 - Math.floor(next() * 999) * Number.EPSILON - (next() < 0.01 ? 1e9 : 0),
      () => Math.round(next() * 8 - 4) * Number.MIN_VALUE,
      () => 2n ** 63n - BigInt(Math.floor(next() * 5000)),
    ]) {
      const values = Array.from({ length: 10_000 }, make);
      for (const descending of [false, true]) expect(firstDifference(values, 'en', descending), `${make}`).to.equal(-1);
    }
  });

  it('puts numbers before dates, booleans and text', () => {
    const property = fc.property(records(true), fc.boolean(), (items, descending) => {
      const values = items.map(({ any }) => any);
      return firstDifference(values, 'en', descending) === -1;
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('orders ISO text with a zone by its instant', () => {
    const view = new CollectionView(['2025-01-01T09:00Z', '2025-01-01T10:00+05:00', '']);
    view.sortDescriptions = [{ binding: 'value' }];
    expect(view.items).to.eql(['2025-01-01T10:00+05:00', '2025-01-01T09:00Z', '']);
  });

  it('follows a sort key, in groups too, until it is removed', () => {
    const view = new CollectionView([1, 2, 3, 1], { sortDescriptions: [{ binding: 'value' }] });
    const remove = view.addSortKey('value', (code) => ['', 'paid', 'new', 'open'][code]);
    expect(view.items).to.eql([2, 3, 1, 1]);
    view.groupDescriptions = [{ binding: 'value' }];
    expect(view.groups.map(({ key }) => key)).to.eql([2, 3, 1]);
    remove();
    expect(view.items).to.eql([1, 1, 2, 3]);
  });
});
