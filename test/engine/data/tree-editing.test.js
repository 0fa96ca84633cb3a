import { expect, waitUntil } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { drawn, indexOf, KINDS, named, names, world, WORLD } from './tree-data.js';

const changesOf = (view) => Object.values(view.getChanges()).map((items) => names(items).join(' '));

for (const [kind, create] of Object.entries(KINDS)) {
  describe(`editing a ${kind} tree`, () => {
    it('edits, tracks and undoes a child, and not its parent', () => {
      const view = create({ trackChanges: true });
      const lyon = named(view, 'Lyon');
      view.editItem(named(view, 'France'));
      lyon.people = 1;
      view.cancelEdit();
      expect(view.enterValues([{ item: lyon, binding: 'name', value: 'Nice' }])).to.eql([]);
      expect([lyon.people, changesOf(view)]).to.eql([1, ['', 'Nice', '']]);
      view.undo();
      expect([drawn(view), view.canUndo]).to.eql([WORLD, false]);
    });

    it('holds an edited child and its ancestors in place until the edit ends', () => {
      const view = create({
        sortDescriptions: [{ binding: 'people', aggregate: 'sum' }],
        filter: { binding: 'people', op: 'lt', value: 20000 },
      });
      const before = drawn(view);
      const lyon = named(view, 'Lyon');
      view.editItem(lyon);
      view.setValue(lyon, 'people', 50000);
      expect(drawn(view)).to.equal(before);
      expect(view.snapshot.tree.aggregateAt(0, 'sum', 'people')).to.equal(55400);
      view.commitEdit();
      expect(drawn(view)).to.equal('Europe(France(Paris) Spain(Madrid)) Asia(Japan(Tokyo))');
    });

    it('adds a child, which stands last or first until it is committed', () => {
      const view = create({ sortDescriptions: [{ binding: 'name' }], trackChanges: true });
      const item = view.addNew(undefined, { parent: named(view, 'France') });
      view.setValue(item, 'name', 'Arles');
      expect(drawn(view)).to.contain('France(Lyon Paris Arles)');
      view.commitNew();
      expect([drawn(view).includes('France(Arles Lyon Paris)'), changesOf(view)]).to.eql([true, ['Arles', '', '']]);
      view.addNew({ id: 20, name: 'Vichy' }, { parent: named(view, 'France'), atTop: true });
      expect(drawn(view)).to.contain('France(Vichy Arles');
      view.cancelNew();
      view.undo();
      expect(view.sourceCollection).to.eql(create().sourceCollection);
    });

    it('adds a root at the end of the page, and a first child that leaves no trace when cancelled', () => {
      const view = create({ pageSize: 1 });
      view.addNew({ id: 20, name: 'Africa' });
      expect([drawn(view), view.pageCount]).to.eql(['Europe(France(Paris Lyon) Spain(Madrid)) Africa', 2]);
      view.cancelNew();
      view.addNew({ id: 21, name: 'Louvre' }, { parent: named(view, 'Paris') });
      expect(drawn(view)).to.equal('Europe(France(Paris(Louvre) Lyon) Spain(Madrid))');
      view.cancelNew();
      expect(view.sourceCollection).to.eql(create().sourceCollection);
    });

    it('keeps a new child under its parent through fresh data, with it or without', () => {
      const view = create();
      view.setValue(view.addNew(undefined, { parent: named(view, 'France') }), 'name', 'Nice');
      const expected = WORLD.replace('Lyon', 'Lyon Nice');
      view.sourceCollection = structuredClone(view.sourceCollection);
      expect(drawn(view)).to.equal(expected);
      view.sourceCollection = create().sourceCollection;
      expect(drawn(view)).to.equal(expected);
    });

    it('removes a record with its descendants, hidden ones too, and brings them back after a refresh', () => {
      const view = create({ trackChanges: true, filter: { binding: 'name', op: 'ne', value: 'Paris' } });
      view.currentItem = named(view, 'Lyon');
      view.remove(named(view, 'France'));
      view.filter = null;
      expect([drawn(view), view.currentItem]).to.eql(['Europe(Spain(Madrid)) Asia(Japan(Tokyo))', null]);
      expect(changesOf(view)).to.eql(['', '', 'France Paris Lyon']);
      view.refresh();
      view.undo();
      expect([drawn(view), changesOf(view)]).to.eql([WORLD, ['', '', '']]);
    });

    it('moves records to another parent in one step, and keeps them selected', () => {
      const view = create({ trackChanges: true });
      const items = ['France', 'Lyon', 'Madrid'].map((name) => named(view, name));
      const set = view.createRecordSet();
      set.assign([items[2]]);
      view.moveItems(items, { before: named(view, 'Japan') });
      expect(drawn(view)).to.equal('Europe(Spain) Asia(France(Paris Lyon) Madrid Japan(Tokyo))');
      expect([names(set.items()), changesOf(view)]).to.eql([['Madrid'], ['', 'France Madrid', '']]);
      view.undo();
      expect([view.sourceCollection, changesOf(view), view.canUndo]).to.eql([
        create().sourceCollection,
        ['', '', ''],
        false,
      ]);
      view.moveItems([items[1]], { parent: null });
      expect(drawn(view)).to.equal('Europe(France(Paris) Spain(Madrid)) Asia(Japan(Tokyo)) Lyon');
    });

    it('refuses a move into the record itself, or to a place that is none', () => {
      const view = create();
      const [europe, lyon, asia] = ['Europe', 'Lyon', 'Asia'].map((name) => named(view, name));
      expect(() => view.moveItems([asia, europe], { parent: lyon })).to.throw(
        '"Europe" (key 1) cannot stand below itself',
      );
      expect(() => view.moveItems([asia], { parent: europe, before: lyon })).to.throw('must be a child of');
      expect(() => view.moveItems([asia], { parent: { id: 99 } })).to.throw('in the view');
      expect([drawn(view), view.canUndo]).to.eql([WORLD, false]);
    });

    it('replaces a child by key, and adds an unknown record as a root', () => {
      const view = create();
      view.update([
        { ...named(view, 'Lyon'), name: 'Nice' },
        { ...named(view, 'Spain'), name: 'Iberia' },
        { id: 20, name: 'Africa' },
      ]);
      const expected = 'Europe(France(Paris Nice) Iberia(Madrid)) Asia(Japan(Tokyo)) Africa';
      expect(drawn(view)).to.equal(expected);
      view.refresh();
      expect(drawn(view)).to.equal(expected);
    });

    describe('with lazy children', () => {
      function lazy(options) {
        const calls = [];
        const loadChildren = (item, { signal }) =>
          new Promise((resolve, reject) => calls.push({ item, signal, resolve, reject }));
        const roots = [
          { id: 1, name: 'a', size: 9 },
          { id: 2, name: 'b', size: 1, isFile: true },
        ];
        const view = create(
          { loadChildren, hasChildren: (item) => !item.isFile, trackChanges: true, ...options },
          roots,
        );
        const statuses = () => view.items.map((_, index) => view.snapshot.tree.childrenAt(index));
        const called = (count) => waitUntil(() => calls.length === count, 'no call', { interval: 1 });
        return { view, calls, statuses, called, a: view.itemAt(0) };
      }
      const child = (id = 3) => ({ id, name: 'c', parentId: 1, size: 5, isFile: true });

      it('loads them once, and does not track them', async () => {
        const { view, calls, statuses, called, a } = lazy();
        expect([statuses(), view.aggregate('sum', 'size')]).to.eql([['unloaded', 'none'], 10]);
        const fetches = [view.fetchChildren(a), view.fetchChildren(a), view.fetchChildren(view.itemAt(1))];
        expect(statuses()).to.eql(['loading', 'none']);
        await called(1);
        calls[0].resolve([child()]);
        await Promise.all(fetches);
        expect([view.snapshot.itemCount, view.aggregate('sum', 'size'), changesOf(view), view.canUndo]).to.eql([
          3,
          6,
          ['', '', ''],
          false,
        ]);
        view.refresh();
        view.update([{ ...a }]);
        await view.fetchChildren(a);
        expect([drawn(view), calls.length, a.children]).to.eql(['a(c) b', 1, undefined]);
        view.remove(named(view, 'c'));
        expect(statuses()).to.eql(['none', 'none']);
        view.undo();
        expect(drawn(view)).to.equal('a(c) b');
      });

      it('shows a failure on the record alone, and tries again when asked', async () => {
        const { view, calls, statuses, called, a } = lazy();
        const answer = async (settle) => {
          const fetched = view.fetchChildren(a);
          await called(calls.length + 1);
          settle(calls.at(-1));
          await fetched;
          return view.snapshot.tree.errorAt(0)?.message;
        };
        expect(await answer(({ reject }) => reject(new Error('Offline')))).to.equal('Offline');
        expect([statuses(), view.status]).to.eql([['failed', 'none'], 'ready']);
        expect(await answer(({ resolve }) => resolve({}))).to.contain('must be an array');
        expect(await answer(({ resolve }) => resolve([a]))).to.contain('loadChildren gave "a" (key 1)');
        expect(await answer(({ resolve }) => resolve([]))).to.equal(undefined);
        expect(statuses()).to.eql(['none', 'none']);
      });

      it('aborts a load when fresh data comes, and drops its late answer', async () => {
        const { view, calls, statuses, called, a } = lazy();
        const fetched = view.fetchChildren(a);
        await called(1);
        view.sourceCollection = structuredClone(view.sourceCollection);
        await fetched;
        calls[0].resolve([child()]);
        await new Promise((resolve) => setTimeout(resolve));
        expect([calls[0].signal.aborted, statuses()]).to.eql([true, ['unloaded', 'none']]);
      });

      it('gives no child to a record whose own are still to come', () => {
        const { view, a } = lazy();
        expect(() => view.moveItems([view.itemAt(1)], { parent: a })).to.throw('must be loaded');
        view.addNew({ id: 5, name: 'new' });
        expect(view.items && view.snapshot.tree.childrenAt(2)).to.equal('none');
      });

      it('loads six at a time', async () => {
        const { view, calls, called } = lazy();
        view.update(Array.from({ length: 8 }, (_, i) => ({ id: 10 + i })));
        const fetches = view.items.slice(2).map((item) => view.fetchChildren(item));
        await called(6);
        for (const { resolve } of calls) resolve([]);
        await called(8);
        for (const { resolve } of calls) resolve([]);
        await Promise.all(fetches);
        expect(view.snapshot.tree.childrenAt(9)).to.equal('none');
      });
    });
  });
}

describe('editing the keys of a flat tree', () => {
  it('moves a record whose parent key is edited, once its edit ends', () => {
    const view = KINDS.flat();
    const lyon = named(view, 'Lyon');
    view.editItem(lyon);
    view.setValue(lyon, 'parentId', 8);
    expect(drawn(view)).to.equal(WORLD);
    view.commitEdit();
    expect(drawn(view)).to.equal('Europe(France(Paris) Spain(Madrid)) Asia(Japan(Lyon Tokyo))');
  });

  it('refuses a parent key that would close a circle', () => {
    const view = KINDS.flat();
    const [europe, lyon] = [named(view, 'Europe'), named(view, 'Lyon')];
    expect(() => view.setValue(europe, 'parentId', 4)).to.throw('circular');
    const errors = view.enterValues([
      { item: lyon, binding: 'parentId', value: '4' },
      { item: lyon, binding: 'people', value: 1 },
    ]);
    expect(errors.map(({ reason, binding }) => [reason, binding])).to.eql([['circular', 'parentId']]);
    view.setValue(europe, 'parentId', 50);
    expect(() => view.setValue(lyon, 'id', 50)).to.throw('circular');
    expect(() => view.addNew({ id: 50, parentId: 4 })).to.throw('circular');
    expect([drawn(view), lyon.people]).to.eql([WORLD, 1]);
  });

  it('keeps children with a parent whose key is edited, and takes that back too', () => {
    const view = KINDS.flat({ trackChanges: true });
    const france = named(view, 'France');
    view.editItem(france);
    view.enterValues([{ item: france, binding: 'id', value: 33 }]);
    expect([drawn(view), changesOf(view)]).to.eql([WORLD, ['', 'France Paris Lyon', '']]);
    view.cancelEdit();
    expect([view.sourceCollection, view.canUndo]).to.eql([KINDS.flat().sourceCollection, false]);
  });
});

describe('editing the lists of a nested tree', () => {
  it('takes in the children that a new or updated record brings', () => {
    const view = KINDS.nested({ trackChanges: true });
    view.addNew({ id: 20, name: 'Italy', children: [{ id: 21, name: 'Rome' }] }, { parent: named(view, 'Europe') });
    expect([drawn(view).includes('Spain(Madrid) Italy(Rome))'), changesOf(view)]).to.eql([
      true,
      ['Italy Rome', '', ''],
    ]);
    view.cancelNew();
    expect([drawn(view), changesOf(view), view.canUndo]).to.eql([WORLD, ['', '', ''], false]);
    const osaka = { id: 22, name: 'Osaka' };
    view.update([{ id: 8, name: 'Japan', children: [osaka] }, osaka]);
    expect(drawn(view))
      .to.contain('Asia(Japan(Osaka))')
      .and.not.match(/Osaka$/);
    view.setValue(named(view, 'Asia'), 'children', []);
    expect(indexOf(view, 'Japan')).to.equal(-1);
  });

  it('refuses to change a frozen list, and changes nothing', () => {
    const view = KINDS.nested();
    const [france, lyon, madrid] = ['France', 'Lyon', 'Madrid'].map((name) => named(view, name));
    Object.freeze(france.children);
    const message = 'The children of "France" (key 2) cannot be changed';
    expect(() => view.removeItems([madrid, lyon])).to.throw(message);
    expect(() => view.moveItems([madrid], { parent: france })).to.throw(message);
    expect(() => view.moveItems([madrid, lyon])).to.throw(message);
    expect(() => view.addNew({ id: 20 }, { parent: france })).to.throw(message);
    expect(() => view.update([{ ...lyon, name: 'Nice' }])).to.throw(message);
    expect([drawn(view), view.sourceCollection]).to.eql([WORLD, world()]);
  });
});

describe('moving the records of a list', () => {
  const list = (options) =>
    new CollectionView(
      [...'abcde'].map((name) => ({ name })),
      options,
    );
  const order = (view) => names(view.sourceCollection).join('');

  it('reorders the source as one step, which can be undone and redone', () => {
    const view = list();
    const [a, b, c, , e] = view.items;
    view.moveItems([e, a], { before: c });
    expect([order(view), names(view.items).join('')]).to.eql(['beacd', 'beacd']);
    view.moveItems([b]);
    expect([view.undo().items, order(view)]).to.eql([[b], 'beacd']);
    view.undo();
    expect(order(view)).to.equal('abcde');
    view.redo();
    expect(order(view)).to.equal('beacd');
  });

  it('makes no step of a move that changes nothing, and takes no parent', () => {
    const view = list();
    const [a, b, c] = view.items;
    view.moveItems([a, b], { before: c });
    view.moveItems([a, b], { before: b });
    expect(view.canUndo).to.equal(false);
    expect(() => view.moveItems([a], { parent: b })).to.throw('no tree');
  });

  it('lists no record as changed, but rejectChanges restores the order', () => {
    const view = list({ trackChanges: true });
    const [a, b, c] = view.items;
    view.remove(b);
    view.moveItems([c], { before: a });
    expect(changesOf(view)).to.eql(['', '', 'b']);
    view.rejectChanges();
    expect([order(view), changesOf(view)]).to.eql(['abcde', ['', '', '']]);
  });
});
