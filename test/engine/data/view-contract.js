import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { corpusText } from '../../support/corpus.js';
import { inTimeZone } from '../../support/devtools.js';
import { naiveView, outline } from './naive-view.js';
import { LOCALES, records, settings } from './random-data.js';

const ids = (items) => items.map(({ id }) => id);
const column = (values) => values.map((value, id) => ({ id, value }));
const orders = () => [
  { id: 0, city: 'Lyon', status: 'paid', amount: 30 },
  { id: 1, city: 'Oslo', status: 'new', amount: 10 },
  { id: 2, city: 'Lyon', status: 'new', amount: 20 },
  { id: 3, city: null, status: 'paid', amount: null },
  { id: 4, city: 'Graz', status: 'paid', amount: 40 },
];

/**
 * What every implementation of `View` must do. It uses nothing but that interface, and only filters that are JSON.
 * `createView(items)` gives, or resolves to, a view of the records with the key `id`.
 */
export function describeViewContract(name, createView) {
  async function open(items, properties) {
    const view = Object.assign(await createView(items), { locale: 'en' }, properties);
    await view.updateComplete;
    return view;
  }
  const shown = async (view) => ids(await view.fetchItems(0, Infinity));
  const matching = async (values, op, value, locale = 'en') =>
    shown(await open(column(values), { locale, filter: JSON.parse(JSON.stringify({ binding: 'value', op, value })) }));
  async function aggregate(values, name) {
    const view = await open(column(values));
    return (await view.summarize({ values: [{ binding: 'value', aggregate: name }] }))[0].values[0];
  }

  describe(`${name} as a View`, () => {
    it('fetches records within the page, or over all pages', async () => {
      const view = await open(column([1, 2, 3, 4, 5]), { pageSize: 2, pageIndex: 1 });
      const values = async (...query) => (await view.fetchItems(...query)).map(({ value }) => value);
      expect([await values(1, 9), await values(1, 9, { allPages: true })]).to.eql([[4], [2, 3, 4, 5]]);
      view.sortDescriptions = [{ binding: 'value', descending: true }];
      expect([await values(0, 9), await values(3, 4, { allPages: true })]).to.eql([[3, 2], [2]]);
    });

    for (const locale of LOCALES) {
      it(`equals a naive sort, filter and group in ${locale}`, async () => {
        const property = fc.asyncProperty(records(false), settings, async (items, query) => {
          const view = await open(items, { locale, ...query });
          const expected = naiveView(items, { locale, ...query });
          expect(await shown(view)).to.eql(ids(expected.items));
          expect(outline(view.snapshot.groups)).to.eql(expected.groups);
        });
        await fc.assert(property, { seed: LOCALES.indexOf(locale), numRuns: 15 });
      });
    }

    it('sorts blanks last in both directions', async () => {
      const view = await open(column([3, null, 1, undefined, NaN]), { sortDescriptions: [{ binding: 'value' }] });
      expect(await shown(view)).to.eql([2, 0, 1, 3, 4]);
      view.sortDescriptions = [{ binding: 'value', descending: true }];
      expect(await shown(view)).to.eql([0, 2, 1, 3, 4]);
    });

    it('matches text whatever its case, but not its accents', async () => {
      expect(await matching(['MARK', 'María', 'már', null], 'contains', 'mar')).to.eql([0, 1]);
      expect(await matching(['ΟΔΟΣ', 'οδος', 'οδοί'], 'ends-with', 'σ')).to.eql([0, 1]);
      expect(await matching(['a.c', 'abc', '(a'], 'contains', '.')).to.eql([0]);
      expect(await matching(['Lyon', 'LYON', 'Lyön'], 'eq', 'lyon')).to.eql([0, 1]);
    });

    it('tells the two Turkish letters i apart', async () => {
      const towns = ['ISPARTA', 'İzmir', 'ılgaz', 'iznik'];
      expect(await matching(towns, 'starts-with', 'i', 'tr')).to.eql([1, 3]);
      expect(await matching(towns, 'starts-with', 'I', 'tr')).to.eql([0, 2]);
      expect(await matching(towns, 'in', ['ısparta', 'İZNİK'], 'tr')).to.eql([0, 3]);
    });

    it('takes a null bound of between as open', async () => {
      expect(await matching([1, 5, null, 9], 'between', [5, null])).to.eql([1, 3]);
      expect(await matching([1, 5, null, 9], 'between', [null, 5])).to.eql([0, 1]);
    });

    it('takes a calendar date as the whole local day of an instant', () =>
      inTimeZone('America/Los_Angeles', async () => {
        const instants = ['15T06:59', '15T07:00', '16T06:59', '16T07:00'].map((time) => new Date(`2025-03-${time}Z`));
        expect(await matching(instants, 'eq', '2025-03-15')).to.eql([1, 2]);
        expect(await matching(instants, 'le', '2025-03-15')).to.eql([0, 1, 2]);
        expect(await matching(instants, 'gt', instants[1])).to.eql([2, 3]);
        expect(await matching(instants, 'in', [instants[0], '2025-03-16T00:00'])).to.eql([0, 3]);
        expect(await matching(['2025-03-14', '2025-03-15'], 'eq', new Date(2025, 2, 15, 23))).to.eql([1]);
      }));

    it('groups dates by period, with no time zone moving a calendar date', () =>
      inTimeZone('America/Los_Angeles', async () => {
        const view = await open(column(['2025-04-01', null, '2025-01-01', '2024-12-31', '2025-03-15']));
        const keys = async (by) =>
          (await view.summarize({ groupBy: [{ binding: 'value', by }] })).flatMap((row) => row.keys);
        expect(await keys('year')).to.eql([2024, 2025, null]);
        expect(await keys('quarter')).to.eql(['2024-Q4', '2025-Q1', '2025-Q2', null]);
        expect(await keys('month')).to.eql(['2024-12', '2025-01', '2025-03', '2025-04', null]);
        expect(await keys('day')).to.eql(['2024-12-31', '2025-01-01', '2025-03-15', '2025-04-01', null]);
      }));

    it('puts a number on the edge of a bin into that bin', async () => {
      const view = await open(column([0.3, 0.29, -0.3, 0.7]), { groupDescriptions: [{ binding: 'value', by: 0.1 }] });
      expect(view.snapshot.groups.map(({ key }) => key)).to.eql([-0.3, 0.2, 0.3, 0.7]);
    });

    it('applies the clause of every owner, and leaves one out when asked', async () => {
      const owner = {};
      const view = await open(orders(), { filter: { binding: 'status', op: 'eq', value: 'paid' } });
      view.setFilter(owner, { binding: 'city', op: 'in', value: ['Lyon'] });
      expect(await shown(view)).to.eql([0]);
      expect(view.getFilter(owner).op).to.equal('in');
      const cities = await view.distinct('city', { without: owner });
      expect(cities).to.eql({ values: ['Graz', 'Lyon', null], counts: [1, 1, 1], total: 3 });
      view.setFilter(owner, null);
      expect(await shown(view)).to.eql([0, 3, 4]);
    });

    it('searches and limits distinct values', async () => {
      const view = await open(orders());
      expect(await view.distinct('city', { search: 'O', limit: 1 })).to.eql({
        values: ['Lyon'],
        counts: [2],
        total: 2,
      });
    });

    it('summarises by group in ascending order, whatever the sort', async () => {
      const view = await open(orders(), { sortDescriptions: [{ binding: 'amount', descending: true }], pageSize: 1 });
      const values = ['sum', 'first'].map((name) => ({ binding: 'amount', aggregate: name }));
      expect(await view.summarize({ groupBy: [{ binding: 'status' }, { binding: 'city' }], values })).to.eql([
        { keys: ['new', 'Lyon'], count: 1, values: [20, 20] },
        { keys: ['new', 'Oslo'], count: 1, values: [10, 10] },
        { keys: ['paid', 'Graz'], count: 1, values: [40, 40] },
        { keys: ['paid', 'Lyon'], count: 1, values: [30, 30] },
        { keys: ['paid', null], count: 1, values: [0, null] },
      ]);
      view.filter = { or: [] };
      expect(await view.summarize({ values })).to.eql([{ keys: [], count: 0, values: [0, null] }]);
    });

    it('works out every aggregate, skipping blanks', async () => {
      const expected = {
        ...{ sum: 40, count: 8, 'count-all': 10, 'count-distinct': 5, avg: 5, min: 2, max: 9, range: 7, median: 4.5 },
        ...{ var: 32 / 7, std: Math.sqrt(32 / 7), 'var-pop': 4, 'std-pop': 2, first: 4, last: 5 },
      };
      for (const [name, value] of Object.entries(expected)) {
        expect(await aggregate([null, 4, 2, 9, 4, 4, 5, 7, 5, null], name), name).to.equal(value);
      }
      expect(await aggregate([1], 'std')).to.equal(null);
      expect(await aggregate(['b', 'Z', 'a'], 'max')).to.equal('Z');
      expect(await aggregate(['2025-03-15', '2024-01-01'], 'min')).to.equal('2024-01-01');
    });

    it('sums without piling up rounding errors', async () => {
      expect((await aggregate([0.1, 0.2], 'sum')).toPrecision(15)).to.equal('0.300000000000000');
      expect(await aggregate(Array(1000).fill(0.1), 'sum')).to.equal(100);
      expect(await aggregate([1e100, 1, -1e100], 'sum')).to.equal(1);
      expect(await aggregate([1, Infinity], 'sum')).to.equal(Infinity);
    });

    for (const set of ['Lew', 'Michelso', 'NumAcc1', 'NumAcc2', 'NumAcc4', 'PiDigits']) {
      it(`matches the certified mean and deviation of ${set}`, async function () {
        const text = await corpusText(this, `stats/${set}.dat`);
        const lines = text.slice(text.lastIndexOf('Data:')).split('\n');
        const values = lines.filter((line) => /^\s*-?[\d.]+\s*$/.test(line)).map(Number);
        const certified = (label) => Number(new RegExp(`${label}:\\s+(-?[\\d.]+)`).exec(text)[1]);
        expect(values.length).to.equal(certified('Number of Observations'));
        expect((await aggregate(values, 'avg')) / certified('ybar')).to.be.closeTo(1, 1e-14);
        expect((await aggregate(values, 'std')) / certified(' s')).to.be.closeTo(1, 1e-8);
      });
    }

    it('pages, keeps the page in range, and returns to the first on a new filter', async () => {
      const view = await open(orders(), { pageSize: 2, pageIndex: 9 });
      expect(view.snapshot).to.include({ pageIndex: 2, pageCount: 3, pageStart: 4, itemCount: 1, totalItemCount: 5 });
      expect([view.pageIndex, await shown(view), view.snapshot.itemAt(1)]).to.eql([2, [4], undefined]);
      view.filter = { binding: 'amount', op: 'gt', value: 10 };
      expect(await shown(view)).to.eql([0, 2]);
      expect(view.snapshot).to.include({ pageIndex: 0, totalItemCount: 3, sourceItemCount: 5 });
    });

    it('cuts groups at the edges of a page', async () => {
      const view = await open(orders(), { groupDescriptions: [{ binding: 'status' }], pageSize: 3 });
      expect(outline(view.snapshot.groups)).to.eql([
        ['new', 0, 2, []],
        ['paid', 2, 1, []],
      ]);
      expect(view.snapshot.groups.map((group) => group.aggregate('sum', 'amount'))).to.eql([30, 30]);
    });

    it('keeps the last snapshot until one change event brings the next', async () => {
      const view = await open(orders());
      const before = view.snapshot;
      const events = [];
      for (const type of ['change', 'status-change'])
        view.addEventListener(type, () => events.push(`${type} ${view.status}`));
      view.sortDescriptions = [{ binding: 'amount' }];
      view.filter = { not: { binding: 'amount', op: 'blank' } };
      expect(view.snapshot).to.equal(before);
      expect(await shown(view)).to.eql([1, 2, 0, 4]);
      expect(events).to.eql(['status-change updating', 'change ready', 'status-change ready']);
      expect(before.itemCount).to.equal(5);
      expect(view.snapshot.fields).to.equal(before.fields);
      expect([{ id: 0 }, { id: 3 }, { id: 99 }].map((item) => view.snapshot.indexOf(item))).to.eql([2, -1, -1]);
    });

    it('keeps the current item while a filter hides it', async () => {
      const view = await open(orders());
      let changes = 0;
      view.addEventListener('current-change', () => changes++);
      expect(view.currentItem).to.equal(null);
      [view.currentItem] = await view.fetchItems(1, 2);
      view.filter = { binding: 'status', op: 'eq', value: 'paid' };
      await view.updateComplete;
      expect([view.keyOf(view.currentItem), changes]).to.eql([1, 1]);
    });

    it('holds the same records in a set through sorts and filters', async () => {
      const view = await open(orders());
      const set = view.createRecordSet();
      set.set(0, 3, true);
      set.set(1, 2, false);
      Object.assign(view, { sortDescriptions: [{ binding: 'amount' }] });
      await view.updateComplete;
      expect([set.runs(), set.has(0), set.has(1), set.has(9)]).to.eql([[[1, 3]], false, true, false]);
      view.filter = { binding: 'status', op: 'eq', value: 'paid' };
      await view.updateComplete;
      expect([set.size, set.runs(), ids(set.items())]).to.eql([2, [[0, 1]], [0, 2]]);
      set.set(-5, 100, true);
      expect(set.size).to.equal(4);
      set.assign([{ id: 1 }, { id: 99 }]);
      expect(ids(set.items())).to.eql([1]);
      set.clear();
      expect([set.size, set.runs()]).to.eql([0, []]);
    });

    it('refuses a bad setting, and changes nothing', async () => {
      const view = await open(orders());
      const circular = {};
      circular.not = circular;
      for (const [property, value, message] of [
        ['filter', { binding: 'a', op: 'like', value: '' }, /must be one of eq, .* but is "like"/],
        ['filter', { binding: 'a', op: 'between', value: [1] }, /"between" on "a" must be an array of 2/],
        ['filter', { binding: 'a', op: 'in', value: 1 }, /must be an array/],
        ['filter', { binding: 'a', op: 'eq' }, /but is undefined/],
        ['filter', { binding: 'a', op: 'contains', value: 1 }, /must be text/],
        ['filter', { and: [null] }, /A filter must be/],
        ['filter', { and: [], or: [] }, /binding, and, or and not/],
        ['filter', circular, /nested 64 deep at most/],
        ['sortDescriptions', ['amount'], /binding of each of sortDescriptions/],
        ['sortDescriptions', [{ binding: 'a', descending: 'no' }], /true or false/],
        ['groupDescriptions', [{ binding: 'a', by: 'week' }], /but is "week"/],
        ['groupDescriptions', [{ binding: 'a', by: 0 }], /positive number/],
        ['pageSize', -1, /whole number/],
        ['pageIndex', NaN, /whole number/],
        ['locale', 'en_US', /en_US/],
      ]) {
        const before = view[property];
        expect(() => (view[property] = value)).to.throw(message);
        expect([view[property], view.status]).to.eql([before, 'ready']);
      }
      const refusal = await view.summarize({ values: [{ binding: 'a', aggregate: 'mean' }] }).catch((error) => error);
      expect(refusal.message).to.match(/but is "mean"/);
    });

    it('rejects a question that is aborted', async () => {
      const view = await open(orders());
      const controller = new AbortController();
      const { signal } = controller;
      const answers = [
        view.distinct('city', { signal }),
        view.summarize({ signal }),
        view.fetchItems(0, 1, { signal }),
      ];
      controller.abort();
      for (const { reason } of await Promise.allSettled(answers)) expect(reason.name).to.equal('AbortError');
    });
  });
}
