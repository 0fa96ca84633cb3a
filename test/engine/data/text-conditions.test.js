import { expect } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';

function kept(values, condition) {
  const view = new CollectionView(
    values.map((v, id) => ({ id, v })),
    { locale: 'en' },
  );
  view.filter = { binding: 'v', ...condition };
  return view.items.map(({ v }) => v);
}

describe('text conditions', () => {
  const words = ['Café', 'cafe\u0301 noir', 'CAFE', 'Décaféiné', 'Straße', 'İzmir', 'Łódź', 'が', 'か', null, '', 12];

  it('tell accents apart unless asked not to', () => {
    expect(kept(words, { op: 'ends-with', value: 'cafe' })).to.eql(['CAFE']);
    const loosely = (op, value) => kept(words, { op, value, ignoreAccents: true });
    expect(loosely('contains', 'CAFÉ')).to.eql(words.slice(0, 4));
    expect(loosely('starts-with', 'cafe')).to.eql(words.slice(0, 3));
    expect(loosely('ends-with', 'cafè')).to.eql(['Café', 'CAFE']);
    for (const [value, word] of Object.entries({ strasse: 'Straße', izm: 'İzmir', lodz: 'Łódź', か: 'か', 2: 12 }))
      expect(loosely('contains', value)).to.eql([word]);
    expect([loosely('contains', 'null'), loosely('contains', '.'), loosely('contains', '')]).to.eql([[], [], words]);
  });

  it('look in the label, which gets the record and may name a blank', () => {
    const label = (value, { id }) => (value === null ? 'Néant' : `${value} of ${id}`);
    expect(kept(['a', 'a', null], { op: 'ends-with', value: 'A OF 1', label })).to.eql(['a']);
    expect(kept(['a', null], { op: 'contains', value: 'neant', label })).to.eql([]);
    expect(kept(['a', null], { op: 'contains', value: 'neant', label, ignoreAccents: true })).to.eql([null]);
  });

  it('refuse a label that is no function', () => {
    expect(() => kept([], { op: 'contains', value: 'a', label: 'x' })).to.throw('The label for "v" must be a function');
  });
});
