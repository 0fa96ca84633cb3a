import { expect } from '@open-wc/testing';
import { effect, reactive } from '@vue/reactivity';
import { CollectionView } from 'quadrille-ui/data';

const sortedBy = (source, binding, options) =>
  new CollectionView(source, { ...options, sortDescriptions: [{ binding }] });
const typesOf = (view) => Object.fromEntries(view.fields.map(({ binding, type }) => [binding, type]));

describe('CollectionView sources', () => {
  it('has its first snapshot at once, unless that needs work', () => {
    expect(new CollectionView([1, 2]).snapshot.itemCount).to.equal(2);
    expect(new CollectionView()).to.include({ status: 'ready', itemCount: 0, pageCount: 1 });
    const view = new CollectionView([1, 2], { filter: (value) => value > 1 });
    expect([view.status, view.snapshot.itemCount, view.itemCount]).to.eql(['updating', 0, 1]);
  });

  it('leaves the array and its objects alone', () => {
    const items = Object.freeze([Object.freeze({ a: 2 }), Object.freeze({ a: 1 })]);
    expect(sortedBy(items, 'a').items).to.have.ordered.members([items[1], items[0]]);
  });

  it('takes values, arrays and empty entries as records', () => {
    expect(sortedBy(['b', null, 'a'], 'value').items).to.eql(['a', 'b', null]);
    expect(
      sortedBy(
        [
          [1, 'b'],
          [2, 'a'],
        ],
        '1',
      ).itemAt(0),
    ).to.eql([2, 'a']);
    const view = sortedBy([null, { a: 1 }, undefined], 'a', { key: (item) => item.a });
    view.update([{ a: 0 }]);
    expect([view.items, typesOf(view)]).to.eql([[{ a: 0 }, { a: 1 }, null, undefined], { a: 'number' }]);
  });

  it('refuses what is neither records nor columns, and keeps what it had', () => {
    const view = new CollectionView([1]);
    for (const bad of ['text', new Set([1]), Promise.resolve([]), Float64Array.of(1)]) {
      expect(() => (view.sourceCollection = bad)).to.throw(/an array of records or an object of column arrays/);
    }
    expect(() => (view.sourceCollection = { a: [1], b: 2 })).to.throw(/Column "b" must be an array/);
    expect(() => (view.sourceCollection = { a: [1], b: [] })).to.throw(/length of column "b" must be 1/);
    expect(view.items).to.eql([1]);
  });

  it('gives each row of columns one object, also after a refresh', () => {
    const columns = { x: Float64Array.of(3, NaN, 1), name: ['c', 'b', 'a'] };
    const view = sortedBy(columns, 'x', { calculatedFields: { twice: ({ x }) => 2 * x } });
    const row = (view.currentItem = view.itemAt(0));
    expect([row, view.aggregate('sum', 'twice')]).to.eql([{ x: 1, name: 'a' }, 8]);
    columns.x[2] = 5;
    view.refresh();
    expect(view.itemAt(1)).to.equal(row);
    expect([row.x, view.currentPosition]).to.eql([5, 1]);
    view.update([Object.assign(row, { x: 0 })]);
    expect([columns.x[2], view.currentPosition]).to.eql([0, 0]);
  });

  it('updates, grows and reorders columns by key', () => {
    const columns = { id: Int32Array.of(1, 2), name: ['a', 'b'] };
    const view = sortedBy(columns, 'name', { key: 'id' });
    view.update([
      { id: 1, name: 'z' },
      { id: 3, name: 'c' },
    ]);
    expect(columns).to.eql({ id: Int32Array.of(1, 2, 3), name: ['z', 'b', 'c'] });
    expect(view.items.map(({ id }) => id)).to.eql([2, 3, 1]);
    const set = view.createRecordSet();
    set.set(2, 3, true);
    for (const column of Object.values(columns)) column.reverse();
    view.refresh();
    expect([view.itemCount, set.items()]).to.eql([3, [{ id: 1, name: 'z' }]]);
  });

  it('refuses an update that a typed column cannot hold, and changes nothing', () => {
    const columns = { id: BigInt64Array.of(1n), count: Uint8Array.of(5), size: Float32Array.of(1) };
    const view = new CollectionView(columns, { key: 'id' });
    const good = { id: 2n, count: 6, size: 0.1 };
    for (const count of [2.5, 300, -1, null]) {
      expect(() => view.update([good, { id: 1n, count, size: 1 }])).to.throw('Column "count"');
    }
    expect(() => view.update([good, { id: null, count: 1, size: 1 }])).to.throw();
    expect(view.items).to.eql([{ id: 1n, count: 5, size: 1 }]);
    view.update([good, { id: 1n, count: 0, size: null }]);
    expect(columns).to.eql({
      id: BigInt64Array.of(1n, 2n),
      count: Uint8Array.of(0, 6),
      size: Float32Array.of(NaN, 0.1),
    });
  });

  it('works inside Vue state as it does outside', () => {
    const state = reactive({ view: new CollectionView([{ a: 2 }, { a: 1 }]), sort: [{ binding: 'a' }] });
    const { view } = state;
    Object.assign(view, { sortDescriptions: state.sort, groupDescriptions: state.sort });
    Object.assign(state, { item: view.itemAt(0), set: view.createRecordSet(), groups: view.groups });
    view.currentItem = state.item;
    state.set.assign([state.item]);
    state.item.a = 3;
    view.update([state.item]);
    expect([view.itemCount, view.currentPosition, state.set.runs()]).to.eql([2, 1, [[1, 2]]]);
    expect(state.groups[1].aggregate('sum', 'a')).to.equal(2);
  });

  it('takes a reactive array, and lets Vue see its updates', () => {
    const items = reactive([
      { id: 1, a: 2 },
      { id: 2, a: 1 },
    ]);
    const view = sortedBy(items, 'a', { key: 'id' });
    let seen;
    effect(() => (seen = items[0].a));
    view.update([{ id: 1, a: 0 }]);
    expect([seen, typesOf(view)]).to.eql([0, { id: 'number', a: 'number' }]);
    expect(view.itemAt(0)).to.equal(items[0]);
  });
});

describe('CollectionView bindings and fields', () => {
  it('tries the literal key, and then the path', () => {
    const view = new CollectionView();
    expect(view.getValue({ 'a.b': 1, a: { b: 2 } }, 'a.b')).to.equal(1);
    expect(view.getValue({ a: { b: [7] } }, 'a.b[0]')).to.equal(7);
    expect(view.getValue({ a: null }, 'a.b.c')).to.equal(undefined);
  });

  it('never yields what objects inherit', () => {
    const view = new CollectionView(JSON.parse('{ "__proto__": [1], "constructor": [2] }'));
    for (const binding of ['constructor', '__proto__', 'toString', 'a.constructor.name']) {
      expect(view.getValue({ a: {} }, binding), binding).to.equal(undefined);
    }
    expect(['__proto__', 'constructor'].map((name) => view.getValue(view.itemAt(0), name))).to.eql([1, 2]);
  });

  it('finds fields and types past blanks, in late records and in class getters', () => {
    class Base {
      get flag() {
        return true;
      }
    }
    class Row extends Base {}
    const items = Array.from({ length: 50_000 }, (_, i) =>
      Object.assign(new Row(), { late: i > 40_000 ? i : null, day: '2025-03-15', mixed: i % 2 || 'a', none: null }),
    );
    items.at(-1).extra = { name: 'x' };
    const view = new CollectionView(items, { calculatedFields: { label: () => 'text' } });
    expect(Object.entries(typesOf(view)).join(' ')).to.equal(
      'late,number day,date mixed, none, extra, flag,boolean label,string',
    );
    expect(view.getField('extra.name')).to.eql({ binding: 'extra.name', type: 'string' });
    expect(view.getField('extra.typo')).to.equal(undefined);
  });

  it('reads few cells to describe 2,000 fields', () => {
    let reads = 0;
    const row = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`c${i}`, i % 2 || null]));
    const counted = new Proxy(row, { get: (target, name) => (reads++, target[name]) });
    expect(new CollectionView(Array(10_000).fill(counted)).fields).to.have.length(2000);
    expect(reads).to.be.below(30_000);
  });

  it('takes declared fields in their order, and fills in missing types', () => {
    const fields = [{ binding: 'b' }, { binding: 'a', type: 'string' }];
    const view = new CollectionView([{ a: 1, b: 2, c: 3 }], { fields });
    expect(view.fields).to.eql([{ binding: 'b', type: 'number' }, fields[1]]);
    expect(() => (view.fields = [{ binding: 'a', type: 'text' }])).to.throw(/type of "a" must be one of/);
  });

  it('sorts, filters and aggregates by calculated fields that can be replaced', () => {
    const view = sortedBy([1, 2, 3], 'f', { calculatedFields: { f: (value) => -value } });
    view.filter = { binding: 'f', op: 'ne', value: -2 };
    expect([view.items, view.aggregate('sum', 'f')]).to.eql([[3, 1], -4]);
    view.calculatedFields = { f: (value) => value };
    expect(view.aggregate((values, items) => [values, items], 'f')).to.eql([
      [1, 2, 3],
      [1, 2, 3],
    ]);
  });
});
