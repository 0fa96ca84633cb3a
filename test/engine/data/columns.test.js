import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';

const fetchOne = async (view, binding, query) => view.fetchColumns({ columns: [{ binding }], ...query });
const valuesOf = async (...query) => [...(await fetchOne(...query)).columns[0].values];

describe('view.fetchColumns', () => {
  it('gives finite numbers, and NaN for all else', async () => {
    const view = new CollectionView([1.5, 2n, '3.5', null, 'x', Infinity, undefined, 4].map((v) => ({ v })));
    expect(await valuesOf(view, 'v')).to.eql([1.5, 2, 3.5, NaN, NaN, NaN, NaN, 4]);
  });

  it('gives dates as milliseconds, with their kind, and deep paths too', async () => {
    const view = new CollectionView([{ day: '1970-01-02', deep: { at: new Date(5) } }]);
    const { columns } = await view.fetchColumns({ columns: [{ binding: 'day' }, { binding: 'deep.at' }] });
    expect(columns.map(({ values, dateKind }) => [values[0], dateKind])).to.eql([
      [86_400_000, 'calendar'],
      [5, 'instant'],
    ]);
  });

  it('codes any values, with one key for all blanks', async () => {
    const view = new CollectionView(['a', '', 'b', null, 'a'].map((v) => ({ v })));
    const [{ values, keys }] = (await view.fetchColumns({ columns: [{ binding: 'v', coded: true }] })).columns;
    expect([[...values], keys]).to.eql([
      [0, 1, 2, 1, 0],
      ['a', null, 'b'],
    ]);
  });

  it('follows the sort and the filters on all pages, without the clause of an owner', async () => {
    const view = new CollectionView(
      [1, 2, 3, 4].map((v) => ({ v })),
      { pageSize: 1 },
    );
    view.sortDescriptions = [{ binding: 'v', descending: true }];
    view.filter = { binding: 'v', op: 'gt', value: 1 };
    view.setFilter(view, { binding: 'v', op: 'lt', value: 4 });
    expect([await valuesOf(view, 'v'), await valuesOf(view, 'v', { without: view })]).to.eql([
      [3, 2],
      [4, 3, 2],
    ]);
  });

  it('leaves an earlier answer as it was after an edit', async () => {
    const view = new CollectionView([{ v: 1 }, { v: 2 }]);
    const before = await fetchOne(view, 'v');
    view.setValue(view.itemAt(1), 'v', 9);
    expect([await valuesOf(view, 'v'), [...before.columns[0].values]]).to.eql([
      [1, 9],
      [1, 2],
    ]);
  });

  it('rejects when it is cancelled', async () => {
    const signal = AbortSignal.abort(new Error('stale'));
    expect(await fetchOne(new CollectionView([{ v: 1 }]), 'v', { signal }).catch(({ message }) => message)).to.equal(
      'stale',
    );
  });

  it('orders by a field as a stable sort does, and leads back to the records', () => {
    const value = fc.option(fc.integer({ min: -5, max: 5 }));
    const property = fc.asyncProperty(fc.array(fc.record({ x: value, y: value })), async (items) => {
      const view = new CollectionView(items);
      view.filter = { binding: 'y', op: 'ne', value: 0 };
      const expected = items.filter(({ x, y }) => x !== null && y !== 0).sort((a, b) => a.x - b.x);
      const answer = await fetchOne(view, 'y', { orderBy: 'x' });
      expect([...answer.columns[0].values]).to.eql(expected.map(({ y }) => y ?? NaN));
      expect(expected.every((item, i) => answer.itemAt(i) === item && answer.indexOf(item) === i)).to.equal(true);
      expect(answer.itemAt(expected.length)).to.equal(undefined);
    });
    return fc.assert(property, { seed: 6, numRuns: 50 });
  });
});
