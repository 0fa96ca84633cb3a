import { expect } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { byAmount, entries, heard, ids, NO_CHANGES, orders, orderView } from './orders.js';
import { largeTable } from './random-data.js';

describe('CollectionView undo', () => {
  it('reverts the record that was edited, after a sort and fresh data, and passes over one that is gone', () => {
    const [view, , first, second] = orderView({ sortDescriptions: byAmount });
    view.setValue(first, 'amount', 99);
    view.setValue(second, 'amount', 98);
    const fresh = (view.sourceCollection = structuredClone(view.items).filter(({ id }) => id !== 2));
    expect(view.undo()).to.eql({ items: [fresh[2]], bindings: ['amount'] });
    expect([view.items, view.canUndo, view.undo()]).to.eql([orders().filter(({ id }) => id !== 2), false, null]);
  });

  it('has a step for each entry of a row edit, one for a batch, and none for a cancelled edit', () => {
    const [view, items, first, second] = orderView();
    view.editItem(first);
    view.setValue(first, 'amount', 1);
    view.setValue(first, 'region', 'x');
    expect([view.undo().bindings, view.currentEditItem]).to.eql([['region'], first]);
    view.batch(() => [view.setValue(first, 'amount', 2), view.remove(second)]);
    view.editItem(items[1]);
    view.setValue(items[1], 'amount', 3);
    view.cancelEdit();
    expect([view.undo().items, first.amount]).to.eql([[first, second], 1]);
    view.undo();
    expect([items, view.canUndo]).to.eql([orders(), false]);
  });

  it('removes an addition with the last entry that is left', () => {
    const [view, items] = orderView();
    const item = view.addNew();
    view.setValue(item, 'amount', 1);
    view.setValue(item, 'region', 'x');
    view.undo();
    expect([items.length, view.currentAddItem]).to.eql([5, item]);
    view.undo();
    expect([items, view.currentAddItem, view.canUndo]).to.eql([orders(), null, false]);
    view.redo();
    expect(view.itemsAdded).to.eql([{ id: null, region: '', amount: 1 }]);
  });

  it('drops a removed record from selections, summaries and the current item', async () => {
    const [view, , first] = orderView({ sortDescriptions: [{ binding: 'amount', descending: true }] });
    const set = view.createRecordSet();
    set.set(0, view.itemCount, true);
    view.currentItem = first;
    view.removeAt(3);
    expect([view.aggregate('sum', 'amount'), set.size, view.currentItem]).to.eql([90, 3, null]);
    expect([(await view.distinct('id')).values, (await view.summarize())[0].count]).to.eql([[2, 3, 4], 3]);
    expect(() => view.removeAt(3)).to.throw(/a record on the page/);
  });

  it('brings no removed record into unrelated data, or beside its own key', () => {
    const [view, items, first, second] = orderView();
    view.remove(first);
    view.update([{ id: 1 }]);
    expect([view.undo(), view.itemsRemoved, ids(items)]).to.eql([null, [], [2, 3, 4, 1]]);
    view.remove(second);
    view.sourceCollection = [];
    view.sourceCollection = structuredClone(items);
    expect(view.itemsRemoved).to.eql([second]);
    view.sourceCollection = [{ id: 'other' }];
    expect([view.undo(), view.itemsRemoved, ids(view.items)]).to.eql([null, [], ['other']]);
  });

  it('brings back most of a large table in order', () => {
    const items = largeTable(30_000);
    const view = new CollectionView(items, { sortDescriptions: byAmount });
    view.removeItems(view.items.slice(100));
    expect([view.itemCount, items.length]).to.eql([100, 100]);
    view.undo();
    expect([view.itemCount, items.every(({ id }, i) => id === i)]).to.eql([30_000, true]);
  });

  it('keeps 1,000 steps', () => {
    const [view, , item] = orderView();
    for (let amount = 1; amount <= 1005; amount++) view.setValue(item, 'amount', amount);
    while (view.undo());
    expect(item.amount).to.equal(5);
    view.clearHistory();
    expect(view.canRedo).to.equal(false);
  });

  it('reads only the changed records for an edit, an addition, a removal and their undoing', () => {
    const read = new Set();
    const seen = (item) => (read.add(item), item);
    const items = largeTable(20_000);
    const view = new CollectionView(items, {
      key: (item) => seen(item).id,
      fields: [],
      calculatedFields: { size: (item) => seen(item).amount, kind: (item) => seen(item).word },
      sortDescriptions: [{ binding: 'size' }],
      groupDescriptions: [{ binding: 'kind' }],
      filter: seen,
    });
    const acts = [
      () => view.setValue(items[7], 'amount', -1),
      () => view.setValue(items[8], 'word', 'new'),
      () => view.addNew(),
      () => view.commitNew(),
      () => view.remove(items[9]),
      ...Array(4).fill(() => view.undo()),
    ];
    for (const act of acts) {
      view.itemAt(0);
      read.clear();
      act();
      view.itemAt(0);
      // The rest are the samples that fields and group keys are read from.
      expect(read.size, String(act)).to.be.below(150);
    }
  });
});

describe('CollectionView.trackChanges', () => {
  it('keeps net changes, with their original values', () => {
    const [view, , first, second, third] = orderView({ calculatedFields: { twice: ({ amount }) => 2 * amount } });
    const changes = heard(view, 'edit-change', () => view.itemsEdited.length);
    for (const amount of [1, 10]) view.setValue(first, 'amount', amount);
    const added = view.addNew();
    view.commitNew();
    view.remove(added);
    expect([view.getChanges(), changes.slice(0, 2)]).to.eql([NO_CHANGES, [1, 0]]);
    view.enterValues([...entries(second, { amount: 2 }), ...entries(third, { amount: 3, id: 9 })]);
    view.remove(third);
    expect(view.getChanges()).to.eql({ added: [], edited: [second], removed: [third] });
    expect([view.getOriginalValue(second, 'twice'), view.getOriginalValue(third, 'id')]).to.eql([40, 3]);
  });

  it('keeps what was changed while a save was under way', () => {
    const [view, , first, second, third] = orderView();
    view.enterValues([...entries(first, { amount: 1 }), ...entries(second, { amount: 2 })]);
    view.remove(third);
    const added = view.addNew();
    view.commitNew();
    const saved = view.getChanges();
    view.setValue(first, 'amount', 10);
    view.remove(added);
    view.update([Object.assign(added, { id: 50 })]);
    view.clearChanges(saved);
    view.clearChanges(saved);
    expect(view.getChanges()).to.eql({ added: [], edited: [first], removed: [added] });
    expect([view.getOriginalValue(first, 'amount'), ids(view.items)]).to.eql([1, [1, 2, 4]]);
    expect(() => view.clearChanges({ ...saved })).to.throw(/from this view's getChanges/);
  });

  it('rejects all changes as a step that can be undone', () => {
    const [view, items, first, second] = orderView();
    view.remove(first);
    view.setValue(second, 'id', 1);
    view.addNew({ id: 2 });
    const changed = structuredClone(items);
    view.rejectChanges();
    expect([items, view.getChanges()]).to.eql([orders(), NO_CHANGES]);
    view.undo();
    expect([items, view.itemsRemoved]).to.eql([changed, [first]]);
  });

  it('tracks nothing unless it is asked to', () => {
    const [view, , first] = orderView();
    view.setValue(first, 'amount', 1);
    view.trackChanges = false;
    view.setValue(first, 'amount', 2);
    expect([view.getChanges(), view.canUndo]).to.eql([NO_CHANGES, true]);
  });
});
