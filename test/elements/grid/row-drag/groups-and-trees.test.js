import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { pointIn, said } from '../../../support/grid-drags.js';
import { centre, click, drag, part, record, scrollTo } from '../../../support/grid.js';
import { mountRows } from '../../../support/row-drag.js';

const tasks = () =>
  ['a new x', 'b new y', 'c old x', 'd old y'].map((line, n) => {
    const [name, state, owner] = line.split(' ');
    return { name, state, owner, n };
  });
const by = (...bindings) => bindings.map((binding) => ({ binding }));
const mountGroups = (items, view, properties) =>
  mountRows(items, { view: { groupDescriptions: by('state'), ...view }, ...properties });

describe('<qd-grid-row-drag> among groups', () => {
  afterEach(() => resetMouse());

  it("sets the group's field and the place as one tracked step", async () => {
    const items = tasks();
    const [a] = items;
    const { grid, view, shown, order, move } = await mountGroups(items);
    const moved = record(grid, 'qd-row-moved');
    await move('a', 'c', 0.8);
    expect([shown(), a.state, view.itemsEdited, moved[0].group.key]).to.eql(['bcad', 'old', [a], 'old']);
    expect(said(grid)).to.equal('Moved a to position 2 in old');
    view.undo();
    expect([order(), a.state, view.canUndo]).to.eql(['abcd', 'new', false]);
  });

  it("sets only the levels down to a group's row, and opens a closed group", async () => {
    const items = tasks();
    const [, b] = items;
    const { grid, view, move, row, settle } = await mountGroups(items, { groupDescriptions: by('state', 'owner') });
    await grid.collapse(view.snapshot.groups[1]);
    await settle();
    await move('b', 'old', 0.5, () => expect(part(grid, 'into')).to.exist);
    expect([b.state, b.owner, !!row('b')]).to.eql(['old', 'y', true]);
  });

  it('takes a drop on a stuck group row for that group', async () => {
    const items = Array.from({ length: 40 }, (_, n) => ({ name: `r${n}`, n, state: n < 20 ? 'new' : 'old' }));
    const { grid, move } = await mountGroups(items);
    await scrollTo(grid, { top: 480 });
    await move('r21', 'new', 0.7);
    expect([items[0].name, items[0].state]).to.eql(['r21', 'new']);
  });

  it('changes the group but not the order under a sort, unless that only orders the groups', async () => {
    const items = tasks();
    const { view, order, shown, move, refusal, settle } = await mountGroups(items, { sortDescriptions: by('name') });
    await move('a', 'b', 0.8, () => expect(refusal()).to.equal('Clear the sort to reorder rows'));
    await move('a', 'd', 0.8);
    expect([order(), shown()]).to.eql(['abcd', 'bacd']);
    view.sortDescriptions = [{ binding: 'state', descending: true }];
    await settle();
    await move('a', 'd', 0.8);
    expect(shown()).to.equal('cdab');
  });

  it('steps over the edge of a group by keys', async () => {
    const items = tasks();
    const { grid, view, step, row } = await mountGroups(items);
    const layout = () =>
      view.snapshot.groups
        .map(({ start, itemCount }) =>
          view.items
            .slice(start, start + itemCount)
            .map(({ name }) => name)
            .join(''),
        )
        .join(' ');
    await click(row('b').querySelector('[part~=cell]'));
    await step('ArrowDown');
    expect([layout(), grid.shadowRoot.activeElement.textContent]).to.eql(['a bcd', 'b']);
    await step('End');
    expect(layout()).to.equal('a cdb');
    await step('Home', 'ArrowUp');
    expect(layout()).to.equal('ab cd');
  });

  it('refuses a read-only field, and a group that is a range', async () => {
    const columns = [{ binding: 'name' }, { binding: 'state', header: 'State', readonly: true }];
    const { view, order, move, refusal, settle } = await mountGroups(tasks(), {}, { columns });
    await move('a', 'd', 0.8, () => expect(refusal()).to.equal('State is read-only'));
    view.groupDescriptions = [{ binding: 'n', by: 2 }];
    await settle();
    await move('a', 'd', 0.8, () => expect(refusal()).to.equal('Edit n to move a row to this group'));
    await move('a', 'b', 0.8);
    expect(order()).to.equal('bacd');
  });

  for (const [pace, answer] of Object.entries({ 'at once': (text) => text, later: async (text) => text })) {
    it(`leaves a record whole when a validator refuses one of its values ${pace}`, async () => {
      const items = tasks();
      const getError = ({ name, state }, field) =>
        answer(field === 'state' && name === 'a' && state === 'old' && 'Not done yet');
      const { grid, view, order, move, refusal, settle } = await mountGroups(
        items,
        { groupDescriptions: by('state', 'owner'), getError },
        { selectionMode: 'list-box' },
      );
      const moved = record(grid, 'qd-row-moved');
      grid.selectedItems = items.slice(0, 2);
      await settle();
      await move('a', 'd', 0.8);
      await waitUntil(() => moved.length);
      expect([order(), items[0].state, items[0].owner, refusal()]).to.eql(['acdb', 'new', 'x', 'Not done yet']);
      expect([moved[0].items, view.itemsEdited]).to.eql([[items[3]], [items[3]]]);
    });
  }
});

const node = (name, ...kids) => (kids.length ? { name, kids } : { name });
const family = () => [node('a', node('b', node('c')), node('d')), node('e', node('f')), node('g')];
const shape = (list) => list.map(({ name, kids }) => (kids?.length ? `${name}(${shape(kids)})` : name)).join('');
const mountTree = (items, view, properties, page) =>
  mountRows(items, { view: { childItemsPath: 'kids', ...view }, ...properties }, page);

describe('<qd-grid-row-drag> in a tree', () => {
  afterEach(() => resetMouse());

  it('drops a branch before, after and into a record', async () => {
    const items = family();
    const { grid, view, move, grip, settle } = await mountTree(items);
    await move('b', 'g', 0.5);
    expect([shape(items), said(grid)]).to.eql(['a(d)e(f)g(b(c))', 'Moved b to position 1 in g']);
    await move('d', 'e', 0.9);
    expect(shape(items)).to.equal('ae(df)g(b(c))');
    await move('a', 'f', 0.9);
    await move('c', 'e', 0.1);
    expect(shape(items)).to.equal('ce(dfa)g(b)');
    await drag(centre(grip('d')), pointIn(grid, 0.4, 0.95));
    await settle();
    expect(shape(items)).to.equal('ce(fa)g(b)d');
    while (view.undo());
    expect(shape(items)).to.equal(shape(family()));
  });

  it('carries a child that is selected or named with its parent inside that parent', async () => {
    const items = family();
    const [a, e, g] = items;
    const { grid, feature, move, settle } = await mountTree(items, {}, { selectionMode: 'list-box' });
    const moved = record(grid, 'qd-row-moved');
    grid.selectedItems = [e, e.kids[0]];
    await settle();
    await move('e', 'g', 0.9);
    await feature.moveItems([a.kids[1], a], g, 'after');
    expect([shape(items), moved.map((detail) => detail.items)]).to.eql(['ga(b(c)d)e(f)', [[e], [a]]]);
  });

  it('never makes a circle', async () => {
    const items = family();
    const { view, move, refusal } = await mountTree(items);
    for (const down of [0.1, 0.5])
      await move('a', 'c', down, () => expect(refusal()).to.equal('A row cannot go inside itself'));
    await move('a', 'a', 0.5);
    expect([shape(items), view.canUndo]).to.eql([shape(family()), false]);
  });

  it('opens a closed parent that a drag rests on', async () => {
    const items = family();
    const { move, row } = await mountTree(items, {}, { expandLevel: 0 });
    await move('g', 'e', 0.5, () => waitUntil(() => row('f'), 'Not opened', { timeout: 5000 }));
    expect(shape(items)).to.equal('a(b(c)d)e(fg)');
  });

  it('moves among siblings, in and out by keys, mirrored from right to left', async () => {
    const items = family();
    const { step, row } = await mountTree(items, {}, {}, { around: '<div dir="rtl">GRID</div>' });
    await click(row('d').querySelector('[part~=cell]'));
    const shapes = [];
    for (const key of ['ArrowLeft', 'ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'Home']) {
      await step(key);
      shapes.push(shape(items));
    }
    expect(shapes).to.eql([
      'a(b(cd))e(f)g',
      'a(b(dc))e(f)g',
      'a(b(c)d)e(f)g',
      'a(b(c))de(f)g',
      'a(b(c))e(f)dg',
      'da(b(c))e(f)g',
    ]);
  });

  it('writes the parent key of flat data, under a sort too', async () => {
    const items = [{ name: 'a' }, { name: 'c', up: 'a' }, { name: 'b' }, { name: 'd' }];
    const { view, move, shown, refusal } = await mountRows(items, {
      view: { parentKey: 'up', sortDescriptions: by('name') },
    });
    await move('b', 'd', 0.9, () => expect(refusal()).to.equal('Clear the sort to reorder rows'));
    await move('d', 'c', 0.1);
    expect([shown(), view.itemsEdited]).to.eql(['acdb', [{ name: 'd', up: 'a' }]]);
  });

  it('keeps records on their level where each has its own path', async () => {
    const items = [
      { name: 'a', towns: [{ name: 'b' }, { name: 'c' }] },
      { name: 'd', towns: [] },
    ];
    const { move, refusal, shown } = await mountRows(items, { view: { childItemsPath: 'towns,streets' } });
    await move('d', 'b', 0.5, () => expect(refusal()).to.equal('Rows stay on their own level'));
    await move('b', 'd', 0.1);
    expect([shown(), items[1].towns]).to.eql(['acdb', [{ name: 'b' }]]);
  });

  it("loads a parent's children before it gets another", async () => {
    const items = [node('a'), node('b')];
    const { feature, view, shown } = await mountTree(items, {
      hasChildren: ({ name }) => name === 'b',
      loadChildren: async () => [node('x')],
    });
    await feature.moveItems([items[0]], items[1], 'into');
    expect([shown(), view.snapshot.tree.parentAt(2)]).to.eql(['bxa', 0]);
  });

  it('gives a child that becomes a root the value of its group', async () => {
    const items = [
      { ...node('a', node('b')), state: 'new' },
      { name: 'c', state: 'old' },
    ];
    const { move } = await mountTree(items, { groupDescriptions: by('state') });
    await move('b', 'c', 0.9);
    expect([shape(items), items[2].state]).to.eql(['acb', 'old']);
  });
});
