import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import { comparer, isBlank } from './naive-view.js';
import { largeTable } from './random-data.js';

const add = (values) => values.reduce((total, value) => total + value, 0);
const orNull = (pick) => (values) => (values.length ? pick(values) : null);
const middle = (sorted) => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
const oddOnes = (values) => values.filter((value) => value % 2).length;
// Whole numbers, so that the plain way is exact and ties are true ties.
const NAIVE = new Map([
  ['sum', add],
  ['count', (values) => values.length],
  ['count-distinct', (values) => new Set(values).size],
  ['avg', orNull((values) => add(values) / values.length)],
  ['min', orNull((values) => Math.min(...values))],
  ['max', orNull((values) => Math.max(...values))],
  ['range', orNull((values) => Math.max(...values) - Math.min(...values))],
  ['median', orNull((values) => middle(values.toSorted((a, b) => a - b)))],
  ['first', orNull((values) => values[0])],
  ['last', orNull((values) => values.at(-1))],
  [oddOnes, oddOnes],
]);
const naiveTotal = (aggregate, items) =>
  NAIVE.get(aggregate)(items.map(({ amount }) => amount).filter((value) => !isBlank(value)));

function naiveOrder(items, [binding, ...deeper], aggregate, descending) {
  const compare = comparer('en', descending);
  if (!binding) return items.toSorted((a, b) => compare(a.amount, b.amount));
  return [...new Set(items.map((item) => item[binding]))]
    .sort(comparer('en'))
    .map((key) => items.filter((item) => item[binding] === key))
    .map((members) => naiveOrder(members, deeper, aggregate, descending))
    .sort((a, b) => compare(naiveTotal(aggregate, a), naiveTotal(aggregate, b)))
    .flat();
}

const amount = fc.option(fc.integer({ min: 1, max: 6 }), { freq: 3 });
const record = fc.record({
  a: fc.constantFrom('x', 'y', null),
  b: fc.integer({ min: 1, max: 4 }),
  c: fc.boolean(),
  amount,
});
const everyGroup = (groups) => groups.flatMap((group) => [group, ...everyGroup(group.groups)]);
const keys = (groups) => groups.map(({ key }) => key);
const sales = () =>
  [
    ['FR', 'tea', 5],
    ['FR', 'oil', 7],
    ['SE', 'tea', 20],
    ['SE', 'oil', 1],
    ['UK', 'tea', 2],
  ].map(([country, product, amount], id) => ({ id, country, product, amount }));
const bySum = (items = sales(), options = {}) =>
  new CollectionView(items, {
    key: 'id',
    groupDescriptions: [{ binding: 'country' }, { binding: 'product' }],
    sortDescriptions: [{ binding: 'amount', descending: true, aggregate: 'sum' }],
    ...options,
  });

describe('totals', () => {
  it('agree with a naive model in value and order, on any page and after any updates', async () => {
    const scenario = fc.record({
      records: fc.array(record, { maxLength: 200, size: 'max' }),
      levels: fc.shuffledSubarray(['a', 'b', 'c']),
      aggregate: fc.constantFrom(...NAIVE.keys()),
      descending: fc.boolean(),
      most: fc.integer({ min: 2, max: 4 }),
      pageSize: fc.constantFrom(0, 7, 60),
      pageIndex: fc.nat(3),
      updates: fc.array(fc.tuple(fc.nat(210), record), { maxLength: 3 }),
    });
    const check = async ({ records, levels, aggregate, descending, most, pageSize, pageIndex, updates }) => {
      const view = new CollectionView(
        records.map((item, id) => ({ id, ...item })),
        { key: 'id', locale: 'en', pageSize, filter: { binding: 'b', op: 'le', value: most } },
      );
      view.groupDescriptions = levels.map((binding) => ({ binding }));
      view.sortDescriptions = [{ binding: 'amount', descending }];
      view.addAggregate('amount', aggregate, { ordersGroups: true });
      view.pageIndex = pageIndex;
      for (const update of [undefined, ...updates]) {
        if (update) view.update([{ id: update[0], ...update[1] }]);
        await view.updateComplete;
        const { snapshot } = view;
        const kept = view.sourceCollection.filter(({ b }) => b <= most);
        const all = naiveOrder(kept, levels, aggregate, descending);
        const page = all.slice(snapshot.pageStart, snapshot.pageStart + (pageSize || Infinity));
        expect(view.items.map(({ id }) => id)).to.eql(page.map(({ id }) => id));
        expect(snapshot.aggregate(aggregate, 'amount')).to.equal(naiveTotal(aggregate, all));
        for (const group of everyGroup(snapshot.groups)) {
          const members = page.slice(group.start, group.start + group.itemCount);
          expect(group.aggregate(aggregate, 'amount')).to.equal(naiveTotal(aggregate, members));
        }
      }
    };
    await fc.assert(fc.asyncProperty(scenario, check), { seed: 5, numRuns: 150 });
  });

  it('are ready in the snapshot, and after the first edit, one reads only its own record again', async () => {
    let reads = 0;
    const items = largeTable(5000);
    const calculatedFields = { net: (item) => (reads++, item.amount) };
    const view = new CollectionView(items, { key: 'id', calculatedFields, groupDescriptions: [{ binding: 'word' }] });
    view.addAggregate('net', 'sum');
    await view.updateComplete;
    const before = view.snapshot;
    reads = 0;
    const total = before.aggregate('sum', 'net');
    expect(add(before.groups.map((group) => group.aggregate('sum', 'net')))).to.be.closeTo(total, 1e-6);
    expect(reads).to.equal(0);
    view.update([{ ...items[3], amount: items[3].amount + 100 }]);
    await view.updateComplete;
    expect(view.snapshot.aggregate('sum', 'net')).to.be.closeTo(total + 100, 1e-6);
    expect(before.aggregate('sum', 'net')).to.equal(total);
    expect(reads).to.be.within(5000, 5300);
    reads = 0;
    view.update([{ ...items[4], amount: items[4].amount + 50 }]);
    await view.updateComplete;
    expect(view.snapshot.aggregate('sum', 'net')).to.be.closeTo(total + 150, 1e-6);
    expect(reads).to.be.below(300);
  });

  it('are the same from the records as from their column, for values of every kind', async () => {
    const values = [1.5, 2n, NaN, null, '', 'text', '2025-03-15', true, new Date(0), new Date(NaN), -0, undefined, 4];
    const items = values.map((value, id) => ({ id, half: id < 2, sum: value, avg: value, count: value }));
    const view = new CollectionView(items, { groupDescriptions: [{ binding: 'half' }] });
    const names = ['sum', 'avg', 'count'];
    for (const name of names) view.addAggregate(name, name);
    for (const filter of [null, () => true]) {
      view.filter = filter;
      await view.updateComplete;
      const totals = [view.snapshot, ...view.snapshot.groups].map((set) =>
        names.map((name) => set.aggregate(name, name)),
      );
      expect(totals).to.eql([
        [7.5, 1.875, 8],
        [4, 2, 6],
        [3.5, 1.75, 2],
      ]);
    }
  });

  for (const sizes of [
    [255, 3],
    [256, 255],
    [257, 256],
    [600, 2],
  ]) {
    it(`keep ${sizes.join(' by ')} keys apart and in order`, () => {
      const items = Array.from({ length: 3000 }, (_, id) => ({ id, a: (id * 7) % sizes[0], b: (id * 11) % sizes[1] }));
      const view = new CollectionView(items, {
        groupDescriptions: [{ binding: 'a' }, { binding: 'b' }],
        sortDescriptions: [{ binding: 'b', descending: true }],
      });
      const wanted = items.toSorted((x, y) => x.a - y.a || y.b - x.b);
      expect(view.items.map(({ id }) => id).join()).to.equal(wanted.map(({ id }) => id).join());
    });
  }

  it('compensate sums in groups', () => {
    const items = [1e16, ...Array(100).fill(1), -1e16].map((amount) => ({ word: 'a', amount }));
    const view = new CollectionView(items, { groupDescriptions: [{ binding: 'word' }] });
    view.addAggregate('amount', 'sum');
    expect(view.groups[0].aggregate('sum', 'amount')).to.equal(100);
  });

  for (const copies of [1, 40]) {
    it(`let a function that throws spoil only its own value, in groups of ${copies * 2}`, async () => {
      const items = Array.from({ length: copies }, sales).flat();
      const view = bySum(items, { key: undefined, sortDescriptions: [{ binding: 'amount', descending: true }] });
      const picky = (values) => (values.includes(20) ? JSON.parse('{') : add(values));
      view.addAggregate('amount', picky, { ordersGroups: true });
      await view.updateComplete;
      expect(view.status).to.equal('ready');
      expect(keys(view.groups)).to.eql(['FR', 'UK', 'SE']);
      expect(view.groups[0].aggregate(picky, 'amount')).to.equal(12 * copies);
      expect(() => view.groups[2].aggregate(picky, 'amount')).to.throw(SyntaxError);
    });
  }

  it('follow the removal of a record, and its undo', () => {
    const view = bySum();
    view.addAggregate('amount', 'sum');
    view.remove(view.itemAt(0));
    expect([keys(view.groups), view.aggregate('sum', 'amount')]).to.eql([['FR', 'UK', 'SE'], 15]);
    view.undo();
    expect([keys(view.groups), view.aggregate('sum', 'amount')]).to.eql([['SE', 'FR', 'UK'], 35]);
  });

  it('leave a level to its keys when the sort names it first', () => {
    const view = bySum();
    view.sortDescriptions = [{ binding: 'country', descending: true }, ...view.sortDescriptions];
    view.addAggregate('country', 'count', { ordersGroups: true });
    expect(keys(view.groups)).to.eql(['UK', 'SE', 'FR']);
    expect(keys(view.groups[1].groups)).to.eql(['tea', 'oil']);
  });

  it('keep the groups of a record in their places until its edit is committed', () => {
    const view = bySum();
    const item = view.sourceCollection[0];
    const index = view.items.indexOf(item);
    view.editItem(item);
    for (const value of [100, -100, 50]) {
      view.setValue(item, 'amount', value);
      expect(view.items.indexOf(item)).to.equal(index);
      expect(view.groups[1].aggregate('sum', 'amount')).to.equal(value + 7);
    }
    view.commitEdit();
    expect(view.items.indexOf(item)).to.equal(0);
  });

  it('order the groups of a tree by the records that count, and survive a function that throws', async () => {
    const leaves = (...amounts) => amounts.map((amount) => ({ amount }));
    const roots = [
      { kind: 'a', amount: 100, children: leaves(1, 2) },
      { kind: 'b', amount: 0, children: leaves(4, 5) },
      { kind: 'a', amount: 3 },
    ];
    const view = bySum(roots, { key: undefined, childItemsPath: 'children', groupDescriptions: [{ binding: 'kind' }] });
    view.addAggregate('amount', () => JSON.parse('{'), { ordersGroups: true });
    await view.updateComplete;
    expect(view.groups.map((group) => [group.key, group.aggregate('sum', 'amount')])).to.eql([
      ['b', 9],
      ['a', 6],
    ]);
    expect(view.snapshot.aggregate('sum', 'amount')).to.equal(15);
    view.sortDescriptions = [{ binding: 'amount' }];
    expect(view.itemCount).to.equal(7);
  });
});
