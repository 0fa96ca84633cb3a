import { expect } from '@open-wc/testing';
import { effect, reactive } from '@vue/reactivity';
import { CollectionView } from 'quadrille-ui/data';
import { outline } from './naive-view.js';
import { byAmount, entries, heard, ids, NO_CHANGES, orders, orderView } from './orders.js';

describe('CollectionView.editItem', () => {
  it('restores deep values in place, whoever wrote them', () => {
    const make = () => ({ id: 1, a: { b: 1 }, lines: [{ n: 1 }, { n: 2 }], day: new Date(5), none: null, gone: 1 });
    const [view, , item] = orderView({}, [make()]);
    const { a, lines, day } = item;
    const [line] = lines;
    a.owner = item;
    view.editItem(item);
    Object.assign(item.a, { b: 2, added: 1 });
    item.lines.shift().n = 9;
    item.lines.push({ n: 3 }, { n: 4 });
    item.day.setTime(6);
    view.setValue(item, 'none.x.y', 1);
    view.setValue(item, 'made[0].z', 1);
    item.a = { b: 3 };
    delete item.gone;
    view.cancelEdit();
    expect([item.a, item.lines, item.day, lines[0], a.owner]).to.have.ordered.members([a, lines, day, line, item]);
    delete a.owner;
    expect([item, view.canUndo, view.getChanges(), view.currentEditItem]).to.eql([make(), false, NO_CHANGES, null]);
  });

  it('finds what was written straight to the record, as one step', () => {
    const [view, , item] = orderView({}, [{ id: 1, a: { b: 1 }, day: new Date(5), lines: [{ n: 1 }] }]);
    view.editItem(item);
    item.a.b = item.lines[0].n = 2;
    item.day.setTime(6);
    view.commitEdit();
    const originals = ['a.b', 'a', 'day'].map((binding) => view.getOriginalValue(item, binding));
    expect([view.itemsEdited, originals]).to.eql([[item], [1, { b: 1 }, new Date(5)]]);
    expect(view.undo().bindings).to.have.members(['a.b', 'day', 'lines[0].n']);
    expect([item.a.b, +item.day, view.itemsEdited, view.canUndo]).to.eql([1, 5, [], false]);
  });

  it('restores accessors over private fields, and reactive records', () => {
    class Account {
      #names = ['a'];
      get names() {
        return [...this.#names];
      }
      set names(names) {
        this.#names = names;
      }
    }
    const items = reactive([{ inner: { n: 1 } }]);
    const account = new Account();
    const [plain, live] = [new CollectionView([account]), new CollectionView(items)];
    plain.editItem(account);
    plain.commitEdit();
    expect(plain.canUndo).to.equal(false);
    let seen;
    effect(() => (seen = items[0].inner.n));
    plain.editItem(account);
    live.editItem(items[0]);
    account.names = ['b'];
    items[0].inner.n = 2;
    for (const view of [plain, live]) view.cancelEdit();
    expect([account.names, seen]).to.eql([['a'], 1]);
  });

  it('copies only the nearest part of a large graph', () => {
    let reads = 0;
    const node = () => Object.defineProperty({}, 'n', { enumerable: true, get: () => ++reads && 1 });
    const [view, , item] = orderView({}, [
      { id: 1, all: Array.from({ length: 200 }, () => Array.from({ length: 200 }, node)) },
    ]);
    view.editItem(item);
    expect(reads).to.be.below(10_000);
  });

  it('keeps its place under a sort, filter, group and page until it is committed', () => {
    const [view, , , , item] = orderView({
      sortDescriptions: byAmount,
      groupDescriptions: [{ binding: 'region' }],
      filter: { binding: 'amount', op: 'gt', value: 0 },
      pageSize: 3,
    });
    const shown = () => [ids(view.items), outline(view.groups)];
    const before = shown();
    view.editItem(item);
    view.enterValues(entries(item, { amount: -1, region: 'zulu' }));
    expect(shown()).to.eql(before);
    view.setValue(item, 'amount', 1);
    view.commitEdit();
    expect(ids(view.items)).to.eql([1, 2, 4]);
  });

  it('stays at its index through a new sort, and moves up for a removal above it', () => {
    const [view, , , item, , last] = orderView({ sortDescriptions: byAmount });
    view.editItem(item);
    view.sortDescriptions = [{ binding: 'amount', descending: true }];
    expect(ids(view.items)).to.eql([4, 2, 3, 1]);
    view.remove(last);
    expect(ids(view.items)).to.eql([2, 3, 1]);
    view.cancelEdit();
    expect(ids(view.items)).to.eql([3, 2, 1]);
  });

  const arrivals = {
    'fresh data': (view, fresh) => (view.sourceCollection = fresh),
    'update()': (view, fresh) => view.update(fresh),
  };
  for (const [name, arrive] of Object.entries(arrivals)) {
    it(`moves the edits, a new key too, to the object that ${name} brings`, () => {
      const [view, , item] = orderView({ sortDescriptions: byAmount });
      view.editItem((view.currentItem = item));
      view.enterValues(entries(item, { amount: 99, id: 7 }));
      item.note = 'mine';
      const fresh = orders().map((order) => ({ ...order, region: 'east', amount: order.amount + 1 }));
      arrive(view, fresh);
      expect(view.items).to.have.ordered.members(fresh);
      expect([view.currentEditItem, view.currentItem]).to.have.members([fresh[0], fresh[0]]);
      expect(fresh[0]).to.eql({ id: 7, region: 'east', amount: 99, note: 'mine' });
      view.cancelEdit();
      expect([fresh[0], view.getChanges()]).to.eql([{ id: 1, region: 'east', amount: 11 }, NO_CHANGES]);
    });
  }

  it('ends when fresh data lacks the record', () => {
    const [view, , item] = orderView();
    view.editItem(item);
    view.sourceCollection = orders().slice(1);
    expect([view.currentEditItem, ids(view.items)]).to.eql([null, [2, 3, 4]]);
    expect(() => view.editItem(item)).to.throw(/an object that is in the view/);
  });

  it('runs nothing for an edit with no change, and tells of its start and end', async () => {
    const [view, , first, second] = orderView({ sortDescriptions: byAmount });
    await view.updateComplete;
    const { snapshot } = view;
    const calls = [heard(view, 'status-change'), heard(view, 'edit-change', () => view.currentEditItem)];
    view.editItem(first);
    view.editItem(second);
    view.cancelEdit();
    expect([view.itemCount, view.snapshot === snapshot, ...calls]).to.eql([4, true, [], [first, second, null]]);
  });

  it('keeps a record selected and current when its key is edited', () => {
    const [view, , item] = orderView({ sortDescriptions: [{ binding: 'id' }] });
    view.update([(view.currentItem = item)]);
    view.itemAt(0);
    const set = view.createRecordSet();
    set.assign([item]);
    const moves = heard(view, 'current-change');
    view.setValue(item, 'id', 9);
    expect([view.currentPosition, set.runs(), view.snapshot.indexOf({ id: 9 }), moves]).to.eql([3, [[3, 4]], 3, []]);
    view.update([{ id: 1 }]);
    expect(ids(view.items)).to.eql([1, 2, 3, 4, 9]);
  });
});

describe('CollectionView.addNew', () => {
  it('makes a blank record in the shape of the others', () => {
    const sample = { id: 'a', name: 'x', n: 1, day: '2025-03-15', 'a.b': 1, to: { city: 'y' }, tags: ['t'] };
    const view = new CollectionView([sample], { key: 'id', calculatedFields: { twice: ({ n }) => 2 * n } });
    expect(view.createItem()).to.eql({
      id: null,
      name: '',
      n: null,
      day: null,
      'a.b': null,
      to: { city: '' },
      tags: [],
    });
    const fields = [{ binding: 'name', type: 'string' }, { binding: 'n' }];
    expect(new CollectionView([], { fields }).createItem()).to.eql({ name: '', n: null });
    expect(new CollectionView([['a', 1]]).createItem()).to.eql(['', null]);
  });

  it('uses their class where its constructor asks for nothing', () => {
    class Simple {
      status = 'new';
      n;
    }
    class Needy {
      constructor({ n }) {
        this.n = n;
      }
    }
    const made = new CollectionView([Object.assign(new Simple(), { status: 'paid', n: 1 })]).createItem();
    expect([made instanceof Simple, { ...made }]).to.eql([true, { status: 'new', n: null }]);
    expect(new CollectionView([new Needy({ n: 1 })]).createItem()).to.eql({ n: null });
  });

  it('stands at an end of the page and joins the group there, unseen by filters, until it is committed', () => {
    const filter = ({ amount }) => amount.toFixed() !== '0';
    const [view] = orderView({
      sortDescriptions: byAmount,
      groupDescriptions: [{ binding: 'region' }],
      filter,
      pageSize: 2,
    });
    const item = view.addNew();
    expect([ids(view.items), outline(view.groups), view.pageCount]).to.eql([[1, 3, null], [['north', 0, 3, []]], 2]);
    expect([view.currentItem, view.currentAddItem]).to.have.members([item, item]);
    view.cancelNew();
    view.pageIndex = 1;
    view.enterValues(entries(view.addNew(undefined, { atTop: true }), { id: 5, amount: 1, region: 'zulu' }));
    expect([ids(view.items), view.groups[0].key]).to.eql([[5, 2, 4], 'south']);
    view.commitNew();
    expect([ids(view.items), view.pageCount]).to.eql([[2, 4], 3]);
  });

  it('leaves no trace when it is cancelled', () => {
    const [view, items, first] = orderView();
    view.currentItem = first;
    view.setValue(view.addNew(), 'amount', 1);
    view.cancelNew();
    expect([items, view.items, view.canUndo, view.getChanges()]).to.eql([orders(), orders(), false, NO_CHANGES]);
    expect(view.currentItem).to.equal(first);
  });

  it('outlasts fresh data, once', () => {
    const [view] = orderView();
    view.addNew().amount = 5;
    view.sourceCollection = orders();
    view.sourceCollection = structuredClone(view.sourceCollection);
    expect([ids(view.items), view.currentPosition, view.currentAddItem.amount]).to.eql([[1, 2, 3, 4, null], 4, 5]);
    view.cancelNew();
    expect(view.sourceCollection).to.eql(orders());
  });

  for (const standIn of [null, '', 0, 1]) {
    it(`tells apart new records with the key ${JSON.stringify(standIn)}, and follows them to a server's key`, () => {
      const [view, items] = orderView({ newItemCreator: () => ({ id: standIn }) });
      const [a, b] = [view.addNew(), view.addNew()];
      view.setValue(b, 'amount', 5);
      view.setValue(b, 'amount', 6);
      view.commitNew();
      expect(new Set(view.items.map((item) => view.keyOf(item))).size).to.equal(6);
      const set = view.createRecordSet();
      set.assign([b]);
      const saved = view.getChanges();
      view.update([Object.assign(b, { id: 50 }), { id: 0 }]);
      view.clearChanges(saved);
      view.update([{ ...b }]);
      view.undo();
      expect([ids(items), items[4] === a, view.currentPosition]).to.eql([[1, 2, 3, 4, standIn, 50, 0], true, 5]);
      expect([set.items(), view.itemsEdited]).to.eql(Array(2).fill([{ id: 50, amount: 5 }]));
    });
  }

  it('refuses a key that is taken, a record that is there, and what is no record', () => {
    const [view, items, first] = orderView();
    expect(() => view.addNew({ id: 2 })).to.throw('Another record already has the key 2.');
    expect(() => view.addNew(first)).to.throw(/already/);
    expect(() => view.addNew(5)).to.throw(/must be an object/);
    expect(() => (view.newItemCreator = 'x')).to.throw(/must be a function/);
    expect([items, view.canUndo]).to.eql([orders(), false]);
  });
});

describe('CollectionView editing of other sources', () => {
  it('writes to columns, and refuses what they cannot hold and new or fewer rows', () => {
    const columns = { id: Int32Array.of(1, 2), name: ['a', 'b'] };
    const view = new CollectionView(columns, {
      key: 'id',
      trackChanges: true,
      sortDescriptions: [{ binding: 'name' }],
    });
    const item = view.itemAt(0);
    const errors = view.enterValues([...entries(item, { id: 2.5, name: 'z', other: 1 }), ...entries(item, { id: 2 })]);
    expect(errors.map(({ reason }) => reason)).to.eql(['unwritable', 'unwritable', 'duplicate-key']);
    view.setValue(item, 'id', 7);
    expect([ids(view.items), columns]).to.eql([[2, 7], { id: Int32Array.of(7, 2), name: ['z', 'b'] }]);
    view.editItem(item);
    item.id = 0.5;
    expect(() => view.commitEdit()).to.throw('Column "id"');
    view.cancelEdit();
    view.refresh();
    view.rejectChanges();
    expect(() => view.removeAt(0)).to.throw(/only in an array of objects/);
    expect([view.canAddAndRemove, columns]).to.eql([false, { id: Int32Array.of(1, 2), name: ['a', 'b'] }]);
  });

  it('edits the records of a frozen array, and refuses to change plain values', () => {
    const [view, , item] = orderView({ sortDescriptions: byAmount }, Object.freeze(orders()));
    view.setValue(item, 'amount', 99);
    expect(() => view.addNew()).to.throw(/not frozen/);
    expect(ids(view.items)).to.eql([2, 3, 4, 1]);
    const values = new CollectionView(['a']);
    expect(() => values.setValue('a', 'value', 'b')).to.throw(/cannot be written/);
    expect(() => values.remove('a')).to.throw(/array of objects/);
    expect([values.enterValues(entries('a', { value: 'b' }))[0].reason, values.items]).to.eql(['unwritable', ['a']]);
  });

  it('lets Vue see additions, removals and their undoing', () => {
    const items = reactive(orders());
    const view = new CollectionView(items, { trackChanges: true });
    let seen;
    effect(() => (seen = items.map((item) => item?.amount).join()));
    const item = view.createItem();
    view.enterValues(entries(item, { amount: 5 }), { added: [item] });
    view.removeItems([items[0], items[2]]);
    expect([seen, view.itemsAdded[0] === items[2]]).to.eql(['20,40,5', true]);
    view.rejectChanges();
    expect(seen).to.equal('10,20,30,40');
  });

  it('removes the right record from an array that was changed without a refresh', () => {
    const [view, items, first] = orderView();
    items.reverse();
    view.remove(first);
    expect([ids(items), ids(view.items)]).to.eql(Array(2).fill([4, 3, 2]));
  });
});
