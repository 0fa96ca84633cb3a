import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';

const BY_KIND = { groupBy: [{ binding: 'kind' }], values: [{ binding: 'amount', aggregate: 'sum' }] };

/** Records that count how often their fields are read. */
function watched(length) {
  const reads = { kind: 0, amount: 0 };
  const items = Array.from({ length }, (_, id) => ({
    id,
    get kind() {
      reads.kind++;
      return `k${id % 10}`;
    },
    get amount() {
      reads.amount++;
      return id;
    },
  }));
  return { items, reads };
}

describe('summaries under cross-filtering', () => {
  it('keep the ranks of a group when a later column would just fill the budget', async () => {
    const { items, reads } = watched(20_000);
    const view = new CollectionView(items, { cacheBudget: 9 * 20_000 + 5000 });
    await view.summarize(BY_KIND);
    reads.kind = 0;
    await view.summarize({ groupBy: BY_KIND.groupBy });
    expect(reads.kind).to.be.below(100);
  });

  it('read a field for the few records that are left, and test one record of each group', async () => {
    const { items, reads } = watched(20_000);
    const view = new CollectionView(items, { fields: [{ binding: 'id' }] });
    await view.summarize({ groupBy: BY_KIND.groupBy });
    Object.assign(reads, { kind: 0, amount: 0 });
    view.setFilter('chart', { binding: 'kind', op: 'eq', value: 'K3' });
    expect(await view.summarize(BY_KIND)).to.eql([{ keys: ['k3'], count: 2000, values: [19_996_000] }]);
    expect(reads.amount).to.equal(2000);
    expect(reads.kind).to.be.below(20);
  });

  it('are not shared with the caller, and never outlive an edit or a clause', async () => {
    const items = [1, 2, 3].map((amount) => ({ kind: amount < 3 ? 'a' : 'b', amount }));
    const view = new CollectionView(items);
    const sums = async (without) => (await view.summarize({ ...BY_KIND, without })).map(({ values }) => values[0]);
    (await view.summarize(BY_KIND))[0].values[0] = 99;
    (await view.summarize(BY_KIND)).pop();
    view.setFilter('chart', { binding: 'kind', op: 'eq', value: 'a' });
    expect([await sums('chart'), await sums()]).to.eql([[3, 3], [3]]);
    view.update([Object.assign(items[0], { amount: 10 })]);
    expect([await sums('chart'), await sums()]).to.eql([[12, 3], [12]]);
    items[2].amount = 7;
    view.refresh();
    expect(await sums('chart')).to.eql([12, 7]);
  });

  it('give what a fresh view gives, whatever was grouped or removed before', async () => {
    const kinds = ['a', 'A', 'b', '5', 5, 5n, 0, true, '', null, NaN, '2025-03-15', new Date('2025-03-15')];
    const kind = fc.constantFrom(...kinds);
    const aggregate = fc.constantFrom('sum', 'avg', 'min', 'median', 'count', 'count-all', 'count-distinct', 'last');
    const records = fc.array(fc.record({ kind, amount: fc.option(fc.nat(99)) }), { minLength: 1, maxLength: 24 });
    const property = fc.asyncProperty(
      records,
      fc.array(kind, { maxLength: 2 }),
      aggregate,
      async (items, value, aggregate) => {
        const filter = { binding: 'kind', op: 'in', value };
        const query = { values: [{ binding: 'amount', aggregate }] };
        const view = new CollectionView([...items]);
        await view.summarize({ groupBy: BY_KIND.groupBy });
        view.remove(items[0]);
        view.filter = filter;
        const fresh = new CollectionView(items.slice(1), { filter });
        expect(view.items).to.eql(fresh.items);
        expect((await view.summarize(query))[0].values).to.eql([fresh.aggregate(aggregate, 'amount')]);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 200 });
  });
});
