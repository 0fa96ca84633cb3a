import { aTimeout, expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { devtools } from '../../support/devtools.js';
import { centre, click, drag, frames, part, press, record } from '../../support/grid.js';
import {
  active,
  announced,
  find,
  manualLoader,
  many,
  mountTree,
  node,
  pointIn,
  row,
  set,
  shapeOf,
  texts,
  treeMarkup,
  veto,
} from './support.js';

const START = 'A(A1 A2) B(B1) C D';
const letters = () => [node('A', node('A1'), node('A2')), node('B', node('B1')), node('C'), node('D')];
const mount = (attributes = '', properties) =>
  mountTree(`allow-move ${attributes} expand-level="1"`, { itemsSource: letters(), ...properties });
const shape = async (tree) => (await tree.updateComplete, shapeOf(tree.itemsSource));
const dragRow = (tree, from, to, share, beforeDrop) => drag(pointIn(tree, from), pointIn(tree, to, share), beforeDrop);

async function mountPair(secondGroup = 'letters') {
  const markup = ['letters', secondGroup].map((group) => treeMarkup(`allow-move move-group="${group}"`)).join('');
  const [left, right] = (await fixture(`<div style="display:flex">${markup}</div>`)).children;
  await set(left, { itemsSource: letters(), expandLevel: 1 });
  await set(right, { itemsSource: [] });
  return [left, right];
}

describe('dragging in a tree', () => {
  afterEach(() => resetMouse());

  const drops = [
    ['before', 0.1, 'A(A1 D A2) B(B1) C'],
    ['into', 0.5, 'A(A1 A2(D)) B(B1) C'],
    ['after', 0.9, 'A(A1 A2 D) B(B1) C'],
  ];
  for (const [position, share, result] of drops) {
    it(`drops ${position} a record, and shows so first`, async () => {
      const tree = await mount();
      const moved = record(tree, 'qd-moved');
      await dragRow(tree, 'D', 'A2', share, () => {
        expect([texts(tree, `drop-${position}`), texts(tree, 'moving'), part(tree, 'drag-label').textContent]).to.eql([
          ['A2'],
          ['D'],
          'D',
        ]);
      });
      expect(await shape(tree)).to.equal(result);
      expect(moved.map((detail) => [detail.target.id, detail.position])).to.eql([['A2', position]]);
      expect(moved[0].parent.children[moved[0].index].id).to.equal('D');
      expect([active(tree), tree.value, part(tree, 'drag-label'), part(tree, 'moving')]).to.eql([
        'D',
        null,
        null,
        null,
      ]);
    });
  }

  it('drops after the parent when it points left of a last child, and at the end below the rows', async () => {
    const tree = await mount();
    await drag(pointIn(tree, 'D'), [row(tree, 'A2').getBoundingClientRect().left + 8, pointIn(tree, 'A2', 0.9)[1]]);
    expect(await shape(tree)).to.equal('A(A1 A2) D B(B1) C');
    await dragRow(tree, 'A1', 'C', 3);
    expect(await shape(tree)).to.equal('A(A2) D B(B1) C A1');
  });

  it('never drops a record into itself, nor where it is vetoed, and says why while it hovers', async () => {
    const tree = await mount();
    veto(tree, 'qd-move-targeting', 'B is full', ({ parent }) => parent?.id === 'B');
    for (const [target, reason] of [
      ['A1', 'An item cannot go inside itself'],
      ['B', 'B is full'],
    ]) {
      await dragRow(tree, 'A', target, 0.5, () => {
        expect([texts(tree, 'drop-refused'), part(tree, 'drag-label').textContent]).to.eql([[target], `A${reason}`]);
      });
      expect([await shape(tree), announced(tree)]).to.eql([START, reason]);
    }
  });

  it('moves nothing on Escape, outside the tree, when vetoed, or unless allowed', async () => {
    const tree = await mount();
    await dragRow(tree, 'D', 'A', 0.5, () => press('Escape'));
    expect([announced(tree), tree.value]).to.eql(['Move cancelled', null]);
    await drag(pointIn(tree, 'D'), [600, pointIn(tree, 'A')[1]]);
    veto(tree, 'qd-move-starting', '', ({ items }) => items[0].id === 'C');
    await dragRow(tree, 'C', 'A');
    veto(tree, 'qd-moving', '', ({ items }) => items[0].id === 'B1');
    await dragRow(tree, 'B1', 'A');
    await set(tree, { allowMove: false });
    await dragRow(tree, 'D', 'A');
    expect(await shape(tree)).to.equal(START);
  });

  it('takes all selected records along, in order', async () => {
    const tree = await mount('multiple value="D, B, B1, A1"');
    await dragRow(tree, 'D', 'C', 0.1, () => expect(part(tree, 'drag-label').textContent).to.equal('3 items'));
    expect([await shape(tree), tree.value]).to.eql(['A(A2) A1 B(B1) D C', ['A1', 'B', 'B1', 'D']]);
  });

  it('opens a record that it rests on, and scrolls at the edge', async () => {
    const tree = await mount('expand-level="0"');
    await dragRow(tree, 'D', 'B', 0.5, () => waitUntil(() => row(tree, 'B1'), '', { timeout: 5000 }));
    await set(tree, { itemsSource: many(30) });
    const { left, bottom } = part(tree, 'viewport').getBoundingClientRect();
    await drag(pointIn(tree, 'Item 0'), [left + 100, bottom - 2], () =>
      waitUntil(() => texts(tree, 'drop-after')[0] === 'Item 29', '', { timeout: 15_000 }),
    );
    await tree.updateComplete;
    expect(tree.itemsSource.at(-1).id).to.equal('Item 0');
  });

  it('keeps records on their level where each level has its own paths', async () => {
    const tree = await mount('display-member-path="name, id"');
    await dragRow(tree, 'A1', 'C', 0.1);
    await tree.updateComplete;
    await dragRow(tree, 'A2', 'B1', 0.6);
    expect(await shape(tree)).to.equal('A B(B1 A2) C(A1) D');
    await dragRow(tree, 'D', 'B1');
    expect(announced(tree)).to.equal('Items stay on their own level');
  });

  it('hands records to another tree of its group, and to no other', async () => {
    const [left, right] = await mountPair('other');
    await set(left, { value: 'A1' });
    await drag(pointIn(left, 'A'), centre(right));
    expect(await shape(left)).to.equal(START);
    right.moveGroup = 'letters';
    const moved = record(right, 'qd-moved');
    await drag(pointIn(left, 'A'), centre(right));
    expect([await shape(right), await shape(left), left.value]).to.eql(['A(A1 A2)', 'B(B1) C D', null]);
    expect([texts(right), moved[0].source === left]).to.eql([['A', 'A1', 'A2'], true]);
  });
});

describe('a tree under a finger', () => {
  before(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: true }));
  after(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
  const touch = (type, point) =>
    devtools('Input.dispatchTouchEvent', { type, touchPoints: point ? [{ x: point[0], y: point[1] }] : [] });

  it('drags after a hold', async () => {
    const tree = await mount('', { itemsSource: many(100) });
    await touch('touchStart', pointIn(tree, 'Item 8'));
    await waitUntil(() => part(tree, 'drag-label'), '', { timeout: 5000 });
    for (const over of [7, 5, 3, 2]) await touch('touchMove', pointIn(tree, `Item ${over}`));
    await frames();
    await touch('touchEnd');
    await waitUntil(() => tree.itemsSource[2].children);
    expect([shapeOf([tree.itemsSource[2]]), part(tree, 'viewport').scrollTop]).to.eql(['Item 2(Item 8)', 0]);
  });

  it('adds to the selection by a tap', async () => {
    const tree = await mountTree('multiple value="Asia"');
    await touch('touchStart', pointIn(tree, 'Europe'));
    await touch('touchEnd');
    await waitUntil(() => tree.value.length === 2);
  });

  it('scrolls on a swipe', async () => {
    const tree = await mount('', { itemsSource: many(100) });
    const [x, y] = pointIn(tree, 'Item 9');
    await Promise.all([touch('touchStart', [x, y]), touch('touchMove', [x, y - 40])]);
    for (const distance of [80, 120]) await touch('touchMove', [x, y - distance]);
    await aTimeout(100);
    await touch('touchEnd');
    await waitUntil(() => part(tree, 'viewport').scrollTop > 0);
    expect(await shape(tree)).to.equal(shapeOf(many(100)));
  });
});

describe('moving by keyboard and from code', () => {
  afterEach(() => resetMouse());

  it('cuts, and pastes into a parent, after a leaf or before either', async () => {
    const tree = await mount();
    tree.focus();
    await press('End', 'Control+x');
    expect([texts(tree, 'moving'), announced(tree)]).to.eql([
      ['D'],
      'Cut D. Go to the new place and paste, or press Escape.',
    ]);
    await press('Home', 'Control+v');
    expect([await shape(tree), announced(tree), active(tree)]).to.eql([
      'A(A1 A2 D) B(B1) C',
      'Moved D to position 3 in A',
      'D',
    ]);
    await press('Control+x', 'End', 'Control+v');
    expect(await shape(tree)).to.equal(START);
    await press('Control+x', 'Home', 'Control+Shift+v');
    expect([await shape(tree), announced(tree)]).to.eql([
      'D A(A1 A2) B(B1) C',
      'Moved D to position 1 on the top level',
    ]);
    await press('Control+x', 'Escape', 'End', 'Control+v');
    expect([await shape(tree), part(tree, 'moving')]).to.eql(['D A(A1 A2) B(B1) C', null]);
  });

  it('moves a step with Alt and the arrows', async () => {
    const tree = await mount();
    await click(row(tree, 'C'));
    const after = async (key) => (await press(`Alt+Arrow${key}`), shape(tree));
    expect(await after('Right')).to.equal('A(A1 A2) B(B1 C) D');
    expect(await after('Up')).to.equal('A(A1 A2) B(C B1) D');
    expect([await after('Up'), announced(tree)]).to.eql(['A(A1 A2) B(C B1) D', 'Cannot move any further']);
    expect(await after('Left')).to.equal(START);
    expect([await after('Down'), active(tree)]).to.eql(['A(A1 A2) B(B1) D C', 'C']);
  });

  it('pastes in another tree, unless that has the same key', async () => {
    const [left, right] = await mountPair();
    await set(right, { itemsSource: [node('A2')] });
    for (const key of ['Home', 'End']) {
      left.focus();
      await press(key, 'Control+x', 'Tab', 'Control+v');
      await right.updateComplete;
      if (key === 'Home') expect(announced(right)).to.equal('This item is already there');
    }
    expect([await shape(left), await shape(right)]).to.eql(['A(A1 A2) B(B1) C', 'A2 D']);
  });

  it('loads the children of a new parent first, and does not load those of an emptied one', async () => {
    const { calls, loadChildren } = manualLoader();
    const tree = await mount('', { loadChildren, hasChildren: ({ id }) => 'BC'.includes(id) });
    await tree.expand(tree.itemsSource[1]);
    const moved = tree.moveItems([find(tree.itemsSource, 'B1')], tree.itemsSource[2]);
    await waitUntil(() => calls.length);
    calls[0].resolve([node('C1')]);
    expect([await moved, texts(tree).join(' '), calls.length]).to.eql([true, 'A A1 A2 B C C1 B1 D', 1]);
  });

  it('moves thousands of records at once', async () => {
    const items = many(24_000);
    const tree = await mount('', { itemsSource: [...items] });
    const [even, odd] = [0, 1].map((rest) => items.filter((_, index) => index % 2 === rest));
    await tree.moveItems(even, odd[0], 'after');
    expect(shapeOf(tree.itemsSource) === shapeOf([odd[0], ...even, ...odd.slice(1)])).to.equal(true);
  });

  it('refuses frozen arrays, a sorted top level and stale data, and loses nothing', async () => {
    const tree = await mount();
    const errors = record(tree, 'qd-error');
    const [a, b, c, d] = tree.itemsSource;
    Object.freeze(b.children);
    expect([await tree.moveItems([c], b), announced(tree)]).to.eql([false, 'These items are read-only']);
    tree.view.sortDescriptions = [{ binding: 'name' }];
    expect([await tree.moveItems([c], d, 'after'), announced(tree)]).to.eql([false, 'The top level is sorted']);
    const gone = a.children.pop();
    expect(await tree.moveItems([gone, c], d)).to.equal(false);
    expect(errors[0].message).to.contain('Call refresh()');
    expect(await shape(tree)).to.equal('A(A1) B(B1) C D');
    expect(() => tree.moveItems([c], d, 'under')).to.throw('one of before, after, into');
  });
});
