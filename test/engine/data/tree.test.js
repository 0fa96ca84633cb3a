import { expect } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { drawn, flatten, indexOf, KINDS, named, names, world, WORLD } from './tree-data.js';

const is = (name) => ({ binding: 'name', op: 'eq', value: name });
const has = (text) => ({ binding: 'name', op: 'contains', value: text });
const deepFreeze = (value) => (
  Object.values(value).forEach((part) => part && typeof part === 'object' && deepFreeze(part)),
  Object.freeze(value)
);

for (const [kind, create] of Object.entries(KINDS)) {
  describe(`a view of a ${kind} tree`, () => {
    it('lists every node depth first, and tells where each stands', () => {
      const view = create();
      expect(drawn(view)).to.equal(WORLD);
      const { tree, sourceItemCount } = view.snapshot;
      const lyon = indexOf(view, 'Lyon');
      expect([tree.depth, sourceItemCount]).to.eql([3, 9]);
      expect([tree.levelAt(lyon), tree.parentAt(lyon), tree.positionAt(lyon), tree.siblingCountAt(lyon)]).to.eql([
        2, 1, 1, 2,
      ]);
      expect([tree.parentAt(6), tree.positionAt(6), tree.siblingCountAt(6)]).to.eql([-1, 1, 2]);
      expect([tree.childrenAt(0), tree.childrenAt(lyon)]).to.eql(['loaded', 'none']);
      expect(view.snapshot.indexOf({ id: 4 })).to.equal(lyon);
    });

    it('finds the fields of all levels, and not the children', () => {
      const fields = create().fields.map(({ binding }) => binding);
      expect(fields.filter((name) => name !== 'parentId')).to.eql(['id', 'name', 'language', 'people']);
    });

    it('sorts within each level, and leaves frozen data as it is', () => {
      const view = create({ sortDescriptions: [{ binding: 'name' }] });
      deepFreeze(view.sourceCollection);
      view.refresh();
      expect(drawn(view)).to.equal('Asia(Japan(Tokyo)) Europe(France(Lyon Paris) Spain(Madrid))');
    });

    it('keeps the ancestors of Lyon, and opens the way to it', () => {
      const view = create({ filter: has('lyon') });
      expect(drawn(view)).to.equal('Europe(France(Lyon))');
      expect([0, 1, 2].map(view.snapshot.tree.leadsToMatchAt)).to.eql([true, true, false]);
    });

    it('keeps the cities of France, unless filterMode leaves them out', () => {
      const view = create({ filter: has('france') });
      expect(drawn(view)).to.equal('Europe(France(Paris Lyon))');
      expect([0, 1].map(view.snapshot.tree.leadsToMatchAt)).to.eql([true, false]);
      view.filterMode = 'matches';
      expect(drawn(view)).to.equal('Europe(France)');
      expect(view.snapshot.tree.childrenAt(1)).to.equal('none');
    });

    it('lets each clause be met at another level', () => {
      const view = create({ filter: (item) => item.name === 'France' });
      view.setFilter('column', { binding: 'people', op: 'gt', value: 1000 });
      expect(drawn(view)).to.equal('Europe(France(Paris))');
    });

    it('leaves out the branch of a record that is excluded, whatever its parent holds', () => {
      const view = create({ filter: { binding: 'name', op: 'ne', value: 'Lyon' } });
      expect(drawn(view)).to.equal('Europe(France(Paris) Spain(Madrid)) Asia(Japan(Tokyo))');
      expect(view.snapshot.tree.leadsToMatchAt(0)).to.equal(false);
      view.filter = { not: { binding: 'language', op: 'in', value: ['French', 'Spanish'] } };
      expect(drawn(view)).to.equal('Europe Asia(Japan(Tokyo))');
    });

    it('does not let a parent that lacks the field speak for its children', () => {
      const view = create({ filter: { binding: 'people', op: 'in', value: [520, null] } });
      expect(drawn(view)).to.equal('Europe(France(Lyon) Spain) Asia(Japan)');
      view.filter = { not: { binding: 'people', op: 'blank' } };
      expect(drawn(view)).to.equal(WORLD);
    });

    it('needs one record to meet both ends of a range', () => {
      const view = create({}, [
        {
          id: 1,
          name: 'a',
          n: 100,
          children: [
            { id: 2, name: 'b', n: 3 },
            { id: 3, name: 'c', n: 15 },
          ],
        },
      ]);
      view.filter = {
        and: [
          { binding: 'n', op: 'ge', value: 10 },
          { binding: 'n', op: 'le', value: 20 },
        ],
      };
      expect(drawn(view)).to.equal('a(c)');
    });

    it('answers questions about all levels, with or without an owner', async () => {
      const view = create({ filter: is('Europe') });
      view.setFilter('list', is('Paris'));
      expect((await view.distinct('language', { without: 'list' })).values).to.eql(['French', 'Spanish', null]);
      const values = [
        { binding: 'people', aggregate: 'sum' },
        { binding: 'name', aggregate: 'last' },
      ];
      expect(await view.summarize({ values, without: 'list' })).to.eql([
        { keys: [], count: 3, values: [5920, 'Madrid'] },
      ]);
      expect(names(await view.fetchItems(1, 9))).to.eql(['France', 'Paris']);
    });

    it('rolls up the leaves that the filters leave, or every record', () => {
      const view = create();
      const totals = () => [
        view.aggregate('sum', 'people'),
        ...[0, 1].map((i) => view.snapshot.tree.aggregateAt(i, 'sum', 'people')),
      ];
      view.setValue(named(view, 'France'), 'people', 7);
      expect(totals()).to.eql([19920, 5920, 2620]);
      view.setValue(named(view, 'Lyon'), 'people', 600);
      view.filter = { not: is('Paris') };
      expect(totals()).to.eql([17900, 3900, 600]);
      view.rollUp = 'all';
      expect(totals()).to.eql([17907, 3907, 607]);
    });

    it('sorts parents by their totals', () => {
      const view = create({ sortDescriptions: [{ binding: 'people', aggregate: 'sum', descending: true }] });
      expect(drawn(view)).to.equal('Asia(Japan(Tokyo)) Europe(Spain(Madrid) France(Paris Lyon))');
      view.setValue(named(view, 'Lyon'), 'people', 20000);
      expect(drawn(view)).to.equal('Europe(France(Lyon Paris) Spain(Madrid)) Asia(Japan(Tokyo))');
    });

    it('works a lent aggregate out ahead, and sorts by it for as long as it is lent', () => {
      const view = create({ sortDescriptions: [{ binding: 'people', descending: true }] });
      let calls = 0;
      const undo = view.addAggregate('people', (values) => (calls++, Math.max(...values)), { ordersGroups: true });
      const size = (values) => (calls++, values.length);
      view.addAggregate('people', size);
      expect(drawn(view)).to.equal('Asia(Japan(Tokyo)) Europe(Spain(Madrid) France(Paris Lyon))');
      calls = 0;
      expect([view.snapshot.tree.aggregateAt(3, size, 'people'), calls]).to.eql([3, 0]);
      undo();
      expect(drawn(view)).to.equal(WORLD);
      view.sortDescriptions = [{ binding: 'people', descending: true, aggregate: 'min' }];
      expect(view.itemAt(0).name).to.equal('Asia');
    });

    it('pages and groups whole families', async () => {
      const view = create({ pageSize: 1 });
      view.pageIndex = 1;
      expect(drawn(view)).to.equal('Asia(Japan(Tokyo))');
      const { tree, pageCount, pageStart, totalItemCount } = view.snapshot;
      expect([pageCount, pageStart, totalItemCount]).to.eql([2, 6, 9]);
      expect([
        tree.parentAt(1),
        tree.positionAt(0),
        tree.siblingCountAt(0),
        tree.aggregateAt(0, 'sum', 'people'),
      ]).to.eql([0, 0, 1, 14000]);
      view.groupDescriptions = [{ binding: 'name' }];
      const groups = () =>
        view.groups.map((g) => [
          g.key,
          g.start,
          g.itemCount,
          g.aggregate('count-all', 'id'),
          g.aggregate('sum', 'people'),
        ]);
      expect(groups()).to.eql([['Europe', 0, 6, 3, 5920]]);
      view.pageSize = 0;
      expect(groups()).to.eql([
        ['Asia', 0, 3, 1, 14000],
        ['Europe', 3, 6, 3, 5920],
      ]);
    });

    it('keeps record sets and the current item on children through fresh data', async () => {
      const view = create();
      const set = view.createRecordSet();
      view.currentItem = named(view, 'Lyon');
      set.assign([view.currentItem]);
      view.sourceCollection = create({}, world().reverse()).sourceCollection;
      await view.updateComplete;
      expect(set.runs()).to.eql([[6, 7]]);
      expect(view.currentItem).to.equal(view.itemAt(6));
    });

    it('reads, filters, totals and removes a chain of 100,000', async () => {
      const list = Array.from({ length: 100_000 }, (_, id) => ({ id, parentId: id - 1, n: 1 }));
      if (kind === 'nested') list.forEach((item, id) => (item.children = list.slice(id + 1, id + 2)));
      const options = kind === 'nested' ? { childItemsPath: 'children' } : { parentKey: 'parentId' };
      const view = new CollectionView(kind === 'nested' ? [list[0]] : list.toReversed(), {
        key: 'id',
        rollUp: 'all',
        ...options,
      });
      view.filter = { binding: 'id', op: 'eq', value: 99_999 };
      view.sortDescriptions = [{ binding: 'n', aggregate: 'sum' }];
      await view.updateComplete;
      const { tree } = view.snapshot;
      expect([tree.depth, tree.endAt(0), tree.aggregateAt(1, 'sum', 'n')]).to.eql([100_000, 100_000, 99_999]);
      view.filter = null;
      view.remove(list[1]);
      expect(view.itemCount).to.equal(1);
      view.undo();
      expect(view.itemCount).to.equal(100_000);
    }).timeout(20_000);
  });
}

describe('the shape of a tree', () => {
  it('can be set, changed and dropped at any time', () => {
    const view = new CollectionView(world(), { key: 'id' });
    expect(view.snapshot.tree).to.equal(undefined);
    view.childItemsPath = 'children';
    expect(drawn(view)).to.equal(WORLD);
    view.sourceCollection = flatten(world());
    view.parentKey = (item) => item.parentId;
    expect([drawn(view), view.childItemsPath]).to.eql([WORLD, undefined]);
    view.parentKey = null;
    expect([view.itemCount, view.snapshot.tree]).to.eql([9, undefined]);
  });

  it('refuses bad settings, and changes nothing', () => {
    const view = new CollectionView({ id: [1, 2] });
    expect(() => (view.childItemsPath = 'children')).to.throw('must be an array of records');
    expect(() => (view.childItemsPath = 3)).to.throw('a name or a list of names');
    expect(() => (view.filterMode = 'all')).to.throw('one of branches, matches');
    expect(() => new CollectionView([], { childItemsPath: 'a', parentKey: 'b' })).to.throw(
      'parentKey must be left out',
    );
    expect([view.childItemsPath, view.itemCount]).to.eql([undefined, 2]);
  });

  it('takes one path for each level, whose keys may repeat between levels', () => {
    const order = { id: 1, name: 'order', lines: [{ id: 1, name: 'line' }] };
    const view = new CollectionView(
      [
        { id: 1, name: 'Ann', orders: [order] },
        { id: 2, name: 'Bo' },
      ],
      { key: 'id', childItemsPath: 'orders, lines' },
    );
    expect(drawn(view)).to.equal('Ann(order(line)) Bo');
    expect(new Set(view.items.map((item) => view.keyOf(item))).size).to.equal(4);
    expect(() => view.update([{ id: 1, name: 'which?' }])).to.throw('several have the key 1');
    expect(() => view.moveItems([order])).to.throw('cannot move to another');
    view.remove(order);
    view.refresh();
    view.undo();
    view.moveItems([order], { parent: named(view, 'Bo') });
    expect(drawn(view)).to.equal('Ann Bo(order(line))');
    expect(named(view, 'Bo').orders).to.eql([order]);
  });

  it('makes roots of orphans, takes children before parents, and keys as text', () => {
    const list = [
      { id: 3, up: '2', name: 'c' },
      { id: 2, up: 0, name: 'b' },
      { id: 4, up: 99, name: 'lost' },
      { id: 0, up: '', name: 'a' },
    ];
    const view = new CollectionView(list, { key: 'id', parentKey: 'up' });
    expect(drawn(view)).to.equal('lost a(b(c))');
    view.update([{ id: 99, name: 'found' }]);
    expect(drawn(view)).to.equal('a(b(c)) found(lost)');
  });

  it('reads a tree from columns, and from references to parents', () => {
    const columns = { id: Int32Array.of(1, 2), up: [2, null], name: ['b', 'a'] };
    expect(drawn(new CollectionView(columns, { key: 'id', parentKey: 'up' }))).to.equal('a(b)');
    const a = { name: 'a' };
    expect(drawn(new CollectionView([{ name: 'b', up: a }, a], { parentKey: 'up' }))).to.equal('a(b)');
  });

  it('reads a large tree in slices', async () => {
    const roots = Array.from({ length: 300 }, () => ({ children: Array.from({ length: 300 }, (_, n) => ({ n })) }));
    let wasRead = false;
    roots.push({
      get children() {
        wasRead = true;
        return [];
      },
    });
    const view = new CollectionView(roots, { childItemsPath: 'children' });
    expect([view.fields.map(({ binding }) => binding), wasRead, view.snapshot.itemCount]).to.eql([['n'], false, 0]);
    await view.updateComplete;
    expect(view.snapshot.itemCount).to.equal(90_301);
  });
});

describe('data that is no tree', () => {
  const cases = [
    [
      'nested',
      (roots) => (roots[0].children[0].children[1].children = [roots[0]]),
      'circular: "Europe" (key 1) contains itself, under "Lyon" (key 4)',
    ],
    [
      'nested',
      (roots) => roots[1].children.push(roots[0].children[1]),
      'holds "Spain" (key 5) twice: under "Europe" (key 1) and under "Asia" (key 7)',
    ],
    ['nested', (roots) => (roots[1].children = 'Japan'), '"children" of "Asia" (key 7) must be an array'],
    ['flat', (list) => (list[0].parentId = 4), 'circular: "Europe" (key 1) is its own ancestor'],
    ['flat', (list) => (list[3].parentId = 4), 'circular: "Lyon" (key 4) is its own parent'],
    ['flat', (list) => list.push({ id: 2, name: 'Gaul' }), 'as their parent: "France" (key 2) and "Gaul" (key 2)'],
  ];
  for (const [kind, spoil, message] of cases) {
    it(`keeps the last snapshot, and says: ${message}`, async () => {
      const view = KINDS[kind]();
      await view.updateComplete;
      const { snapshot } = view;
      spoil(view.sourceCollection);
      view.refresh();
      await view.updateComplete;
      expect(view.error.message).to.contain(message);
      expect(view.snapshot).to.equal(snapshot);
    });
  }

  it('asks for a key where parent keys have none to refer to', () => {
    expect(() => KINDS.flat({ key: undefined }).items).to.throw('parentKey needs a key');
  });

  it('can be mended by an edit', () => {
    const list = [
      { id: 1, up: 2, name: 'a' },
      { id: 2, up: 1, name: 'b' },
    ];
    const view = new CollectionView(list, { key: 'id', parentKey: 'up' });
    expect(() => view.items).to.throw('circular');
    view.setValue(list[0], 'up', null);
    expect(drawn(view)).to.equal('a(b)');
  });
});
