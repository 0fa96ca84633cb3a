import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import { naiveView, outline } from './naive-view.js';
import { largeTable, LOCALES, record, records, seededRandom, settings } from './random-data.js';

const ids = (items) => items.map(({ id }) => id);
const byAmount = [{ binding: 'amount' }];
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** A table whose `slow` field takes long enough to read that every run has several slices. */
function slowView(items, options) {
  const slow = (item) => {
    if (item.id % 100 === 0) for (const end = performance.now() + 0.5; performance.now() < end;);
    return item.amount;
  };
  return new CollectionView(items, { calculatedFields: { slow }, ...options });
}

describe('CollectionView.update', () => {
  const changes = fc.array(fc.tuple(fc.nat(140), record(true)), { maxLength: 20 });
  const steps = fc.array(fc.tuple(changes, fc.option(settings, { freq: 2 }), fc.boolean()), { maxLength: 5 });

  for (const locale of LOCALES) {
    it(`stays equal to a naive view through random updates in ${locale}`, () => {
      const property = fc.property(records(true, 120), settings, steps, fc.boolean(), (items, first, script, keyed) => {
        const model = items.slice();
        const view = new CollectionView(items, { key: keyed ? 'id' : undefined, locale, ...first });
        let query = first;
        for (const [batch, next, isRead] of [[[], null, true], ...script, [[], null, true]]) {
          view.update(
            batch.map(([id, values]) => {
              const row = model.findIndex((item) => item.id === id);
              const item = keyed || row < 0 ? { id, ...values } : Object.assign(model[row], values);
              return (model[row < 0 ? model.length : row] = item);
            }),
          );
          if (next) Object.assign(view, (query = next));
          if (!isRead) continue;
          const expected = naiveView(model, { locale, ...query });
          expect(ids(view.items)).to.eql(ids(expected.items));
          expect(outline(view.groups)).to.eql(expected.groups);
          expect(items).to.have.ordered.members(model);
        }
      });
      fc.assert(property, { seed: LOCALES.indexOf(locale), numRuns: 20 });
    });
  }

  for (const key of ['id', undefined]) {
    it(`ends up right when changes arrive in the middle of runs, with key ${key}`, async () => {
      const items = largeTable(6000);
      const view = slowView(items, { key, sortDescriptions: [{ binding: 'slow' }] });
      const next = seededRandom(5);
      const pick = () => items[Math.floor(next() * items.length)];
      let interruptions = 0;
      for (let step = 0; step < 60; step++) {
        await nextTask();
        if (view.status === 'updating') interruptions++;
        const kind = next();
        if (kind < 0.1) view.sortDescriptions = [{ binding: 'slow', descending: next() < 0.5 }];
        else if (kind < 0.2) view.filter = { binding: 'amount', op: 'gt', value: next() * 500 };
        else if (kind < 0.3) view.refresh(items.splice(step, 1));
        else view.update([Object.assign(pick(), { amount: next() * 1000 }), { id: 10_000 + step, amount: step }]);
        if (step % 10 === 9) {
          await view.updateComplete;
          const sortDescriptions = [{ ...view.sortDescriptions[0], binding: 'amount' }];
          const expected = naiveView(items, { filter: view.filter, sortDescriptions });
          expect(ids(await view.fetchItems(0, Infinity)).join()).to.equal(ids(expected.items).join());
        }
      }
      expect(interruptions).to.be.above(5);
    });
  }

  it('lets a sort finish under a stream of updates that never stops', async () => {
    const view = slowView(largeTable(10_000), { key: 'id', sortDescriptions: [{ binding: 'slow' }] });
    const stream = setInterval(() => view.update([{ id: 1, amount: -1 }]));
    await view.updateComplete;
    clearInterval(stream);
    expect(view.snapshot.itemCount).to.equal(10_000);
  });

  it('tests and sorts only the changed records', () => {
    let calls = 0;
    const view = new CollectionView(largeTable(5000), { key: 'id', sortDescriptions: byAmount, filter: () => ++calls });
    view.addSortKey('amount', (value) => (calls++, value));
    expect([view.itemCount, calls]).to.eql([5000, 10_000]);
    view.update([
      { id: 7, amount: -1 },
      { id: 'new', amount: -2 },
    ]);
    expect([ids(view.items.slice(0, 2)), calls]).to.eql([['new', 7], 10_004]);
  });

  it('writes to a large array by the time the update is complete', async () => {
    const items = largeTable(60_000).map((item) => ({ ...item, id: `key ${item.id}` }));
    const view = new CollectionView(items, { key: 'id', sortDescriptions: byAmount });
    view.update(items.map((item, i) => ({ ...item, amount: -i })));
    view.update([{ id: 'key 5', amount: -1e9 }]);
    view.filter = { binding: 'amount', op: 'lt', value: -59_997 };
    await view.updateComplete;
    expect([items.length, items[5].amount, items[6].amount]).to.eql([60_000, -1e9, -6]);
    expect(ids(view.items)).to.eql(['key 5', 'key 59999', 'key 59998']);
  });

  it('leaves an earlier snapshot as it was', () => {
    const items = largeTable(3);
    const view = new CollectionView(items, { key: 'id' });
    const [{ snapshot }, [first, second]] = [view, items];
    view.update([{ id: 0 }, { id: 3 }]);
    items.splice(1, 1);
    expect(snapshot.itemAt(0)).to.equal(first);
    expect(snapshot.itemAt(1)).to.equal(second);
    expect([snapshot.itemCount, snapshot.indexOf({ id: 3 })]).to.eql([3, -1]);
  });

  it('overwrites no other record when the array was changed without a refresh', () => {
    const items = largeTable(3);
    const view = new CollectionView(items, { key: 'id' });
    items.reverse();
    view.update([{ id: 0, word: 'fresh' }]);
    items.push({ id: 3 });
    view.update([items[3]]);
    expect([ids(items), ids(view.items), items[2].word]).to.eql([[2, 1, 0, 3], [2, 1, 0, 3], 'fresh']);
  });

  it('refuses what is not a list, and an array that cannot be written', () => {
    expect(() => new CollectionView([]).update({ id: 1 })).to.throw(/a list of records/);
    expect(() => new CollectionView([]).update('abc')).to.throw(/a list of records/);
    expect(() => new CollectionView(Object.freeze([])).update([{}])).to.throw(/frozen/);
  });
});

describe('CollectionView identity', () => {
  it('carries the current item and record sets over to fresh data, before change fires', async () => {
    const view = new CollectionView(largeTable(100), { key: 'id' });
    const set = view.createRecordSet();
    set.set(10, 50, true);
    view.currentPosition = 20;
    const fresh = largeTable(100)
      .reverse()
      .filter(({ id }) => id !== 10);
    const seen = [];
    view.addEventListener('change', () => seen.push(set.runs(), view.currentItem === fresh[79]));
    view.addEventListener('current-change', () => seen.push('current-change'));
    view.sourceCollection = fresh;
    await view.updateComplete;
    expect(seen).to.eql([[[50, 89]], true]);
    view.sourceCollection = [];
    await view.updateComplete;
    expect([set.size, view.currentItem, view.currentPosition, seen.at(-1)]).to.eql([0, null, -1, 'current-change']);
  });

  it('keeps what is added to a set while fresh data is being worked on', async () => {
    const view = new CollectionView(largeTable(200_000), { key: (item) => `key ${item.id}` });
    const set = view.createRecordSet();
    set.set(100_000, 200_000, true);
    view.sourceCollection = largeTable(200_000).reverse();
    let added = 0;
    for (await nextTask(); view.status === 'updating'; await nextTask()) set.set(added, ++added, true);
    expect(added).to.be.above(0);
    expect(set.runs()).to.eql([
      [0, 100_000],
      [200_000 - added, 200_000],
    ]);
  });

  it('holds the same records as a plain Set through random ranges, sorts, pages and fresh data', () => {
    const step = fc.tuple(fc.integer({ min: -40, max: 70 }), fc.nat(120), fc.boolean(), settings, fc.nat(3), fc.nat(9));
    const property = fc.property(records(false, 70), fc.array(step), (items, steps) => {
      const view = new CollectionView(items, { key: 'id' });
      const set = view.createRecordSet();
      const held = new Set();
      for (const [start, end, included, query, pages, gone] of [[0, 99, true, {}, 0, -1], ...steps]) {
        set.set(start, end, included);
        for (const { id } of view.items.slice(Math.max(start, 0), end)) held[included ? 'add' : 'delete'](id);
        const fresh = view.sourceCollection.filter(({ id }) => id !== gone).map((item) => ({ ...item }));
        held.delete(gone);
        Object.assign(view, query, { pageSize: pages * 10, pageIndex: 1, sourceCollection: fresh.reverse() });
        const indexes = view.items.flatMap(({ id }, index) => (held.has(id) ? [index] : []));
        expect(set.runs().flatMap(([from, to]) => [...view.items.keys()].slice(from, to))).to.eql(indexes);
        expect(ids(set.items())).to.have.members([...held]);
        expect(set.size).to.equal(held.size);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('follows objects where there is no key, and dates that are keys', () => {
    const items = largeTable(4);
    const view = new CollectionView(items);
    const set = view.createRecordSet();
    set.assign([items[2]]);
    items.shift();
    view.refresh();
    expect([view.itemCount, set.runs()]).to.eql([3, [[1, 2]]]);
    view.key = 'id';
    expect([view.itemCount, ids(set.items())]).to.eql([3, [2]]);

    const days = new CollectionView([{ day: new Date(5) }], { key: 'day' });
    days.update([{ day: new Date(5), rain: 1 }]);
    expect(days.items).to.eql([{ day: new Date(5), rain: 1 }]);
  });

  it('points at the very object where keys repeat, however often it is asked', () => {
    const items = Array.from({ length: 200 }, (_, i) => ({ id: i % 3, amount: -i }));
    const view = new CollectionView(items, { key: 'id', sortDescriptions: byAmount });
    view.update([items[0]]);
    expect(view.items.map((item) => view.snapshot.indexOf(item))).to.eql([...items.keys()]);
  });
});
