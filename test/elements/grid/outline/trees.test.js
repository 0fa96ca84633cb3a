import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/search';
import { boxAt, click, firstRowInSight, focused, frames, headerTexts, mountGrid, part } from '../../../support/grid.js';
import { press, record, scrollTo, textAt, viewport, warningsDuring } from '../../../support/grid.js';
import { mountTree, names, partIn, PLACE_COLUMNS, roles, rowElement, rowOf } from './outlines.js';
import { subject, toggleOf, world } from './outlines.js';

const ALL = 'Europe France Lyon Paris Spain Vigo Asia Japan Kobe';

async function filter(grid, value) {
  grid.view.filter = value ? { binding: 'name', op: 'contains', value } : null;
  await grid.updateComplete;
  return names(grid);
}

function textBox(cell) {
  const text = document.createRange();
  text.selectNode(cell.firstChild);
  return text.getBoundingClientRect();
}

describe('tree rows', () => {
  it('indent numbers too, unless their column names an alignment', async () => {
    const itemsSource = [{ id: 1, children: [{ id: 2, children: [{ id: 3 }] }] }];
    const grid = await mountTree({ itemsSource, itemKey: 'id', columns: [{ binding: 'id', width: 200 }] });
    const step = () => Math.round(textBox(grid.getCellElement(2, 0)).left - textBox(grid.getCellElement(1, 0)).left);
    expect(step()).to.equal(20);
    grid.columns = [{ binding: 'id', width: 200, align: 'end' }];
    await grid.updateComplete;
    expect(step()).to.equal(0);
  });

  it('point out a misspelt child-items-path, but not a tree that has no children yet', async () => {
    const warnings = await warningsDuring(async () => {
      await mountTree({ childItemsPath: 'kids', columns: [{ binding: 'name' }] });
      await mountTree({ itemsSource: [{ name: 'Lyon', people: 5, tags: ['old'] }] });
    });
    expect(warnings).to.eql([
      '<qd-grid>: child-items-path names "kids", which is no field of the data. These hold records: children.',
    ]);
  });

  it('point out a misspelt parent-key, but not a list of roots', async () => {
    const staff = (boss) => [
      { id: 1, boss: null },
      { id: 2, boss },
    ];
    const warnings = await warningsDuring(async () => {
      await mountGrid({ itemKey: 'id', parentKey: 'bos', itemsSource: staff(1) });
      await mountGrid({ itemKey: 'id', parentKey: 'boss', itemsSource: staff(null) });
    });
    expect(warnings).to.eql(['<qd-grid>: parent-key names "bos", which is no field of the data. It has: id, boss.']);
  });

  it('follow the treegrid pattern', async () => {
    const grid = await mountTree();
    grid.collapse(subject(grid, 'Spain'));
    expect(viewport(grid).role).to.equal('treegrid');
    expect(['Asia', 'Spain', 'Lyon'].map((name) => roles(grid, name))).to.eql([
      ['1', '2', '2', 'true'],
      ['2', '2', '2', 'false'],
      ['3', '1', '2', null],
    ]);
    await expect(grid).to.be.accessible();
    await click(grid.getCellElement(3, 0));
    await press('ArrowLeft', 'ArrowLeft', 'ArrowDown', 'ArrowRight');
    expect([names(grid), focused(grid)]).to.eql(['Europe France Spain Vigo Asia Japan Kobe', [2, 0]]);
    await press('Enter', 'ArrowUp', 'Enter', 'ArrowRight');
    expect([names(grid), focused(grid)]).to.eql(['Europe France Lyon Paris Spain Asia Japan Kobe', [1, 1]]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`indent the tree column, with the toggle before the text (${dir})`, async () => {
      const grid = await mountTree({ dir, columns: PLACE_COLUMNS.toReversed(), treeColumn: 'name' });
      const start = (box) => (dir === 'ltr' ? box.left : -box.right);
      const starts = [0, 1, 2].map((row) => start(textBox(grid.getCellElement(row, 1))));
      expect([starts[1] - starts[0], starts[2] - starts[1]]).to.eql([20, 20]);
      expect(start(partIn(grid, 1, 'toggle').getBoundingClientRect())).to.be.within(
        start(boxAt(grid, 1, 1)),
        starts[1] - 20,
      );
    });
  }

  it('come from a flat list, with generated columns, and from a path for each level', async () => {
    const staff = [
      { id: 2, boss: 1 },
      { id: 1, boss: null },
      { id: 3, boss: 2 },
    ];
    const flat = await mountGrid({ itemsSource: staff, itemKey: 'id', parentKey: 'boss', expandLevel: 1 });
    expect(names(flat)).to.equal('1 2');
    flat.parentKey = undefined;
    await flat.updateComplete;
    expect([names(flat), viewport(flat).role]).to.eql(['2 1 3', 'grid']);
    const itemsSource = [{ name: 'A', orders: [{ name: 'B', lines: [{ name: 'C', count: 2 }] }] }];
    const nested = await mountGrid({ itemsSource, childItemsPath: 'orders, lines' });
    expect([names(nested), headerTexts(nested)]).to.eql(['A B C', ['name', 'count']]);
  });

  it('warn of settings that cannot apply, and of nothing else', async () => {
    const warnings = await warningsDuring(async () => {
      await mountTree();
      await mountTree({ itemsSource: new CollectionView([]) });
      await mountTree({ treeColumn: 'nope', filterMode: 'some' });
    });
    expect(warnings.filter((text) => text.startsWith('<qd-grid>')).join('\n')).to.match(
      /^.*are for an array.*\n.*filterMode.*\n.*tree-column="nope" names no column.$/,
    );
  });

  it('show totals in parents, which cannot be typed over and follow an edit', async () => {
    const grid = await mountTree();
    expect([0, 1, 2].map((row) => textAt(grid, row, 1))).to.eql(['28', '25', '5']);
    expect(await grid.startEditing(1, 1)).to.equal(false);
    await click(grid.getCellElement(2, 1));
    await press('9', 'Enter');
    await grid.updateComplete;
    expect([0, 1, 2].map((row) => textAt(grid, row, 1))).to.eql(['32', '29', '9']);
    grid.collapse(subject(grid, 'France'));
    grid.selection = { row: 1, col: 0, row2: 2, col2: 1 };
    expect(grid.getSelectionText()).to.equal('France\t29\nSpain\t3');
    expect(grid.selectedItems.map(({ name }) => name)).to.eql(['France', 'Spain']);
  });

  it('sort within each level, parents by their totals', async () => {
    const grid = await mountTree();
    await click(grid.getCellElement(-1, 1));
    await grid.updateComplete;
    expect(names(grid)).to.equal('Asia Japan Kobe Europe Spain Vigo France Lyon Paris');
  });

  it('are edited in the tree column, after the indent, and a toggle starts no edit', async () => {
    const grid = await mountTree();
    await click(grid.getCellElement(1, 0));
    await click(toggleOf(grid, 'France'));
    await click(toggleOf(grid, 'France'));
    expect([grid.activeEditor, names(grid)]).to.eql([null, ALL]);
    const { left } = textBox(grid.getCellElement(1, 0));
    await press('F2');
    const input = part(grid, 'editor-input');
    expect(input.getBoundingClientRect().left + parseFloat(getComputedStyle(input).paddingLeft)).to.be.closeTo(left, 1);
    expect(part(grid, 'editor').getBoundingClientRect().right).to.equal(boxAt(grid, 1, 0).right);
    await press('End', 'ArrowLeft', 'x', 'Enter');
    await grid.updateComplete;
    expect(names(grid)).to.contain('Francxe Lyon');
  });

  it('keep their toggle beside a template', async () => {
    const grid = await mountTree({ columns: [{ binding: 'name', cellTemplate: '<b>${text}</b>' }] });
    const bold = [...grid.querySelectorAll('b')].find((node) => node.textContent === 'France' && node.offsetWidth);
    expect(bold.getBoundingClientRect().left).to.be.closeTo(toggleOf(grid, 'France').getBoundingClientRect().right, 2);
    await click(toggleOf(grid, 'France'));
    expect(grid.rowCount).to.equal(7);
  });

  it('show Lyon with its ancestors, and France with its cities unless told not to', async () => {
    const grid = await mountTree();
    expect(await filter(grid, 'Lyon')).to.equal('Europe France Lyon');
    expect(await filter(grid, 'France')).to.equal('Europe France Lyon Paris');
    grid.filterMode = 'matches';
    expect(await filter(grid, 'France')).to.equal('Europe France');
  });

  it('open the way to each filter’s matches, and go back to what the user had', async () => {
    const grid = await mountTree({ expandLevel: 0 });
    await click(toggleOf(grid, 'Asia'));
    expect(await filter(grid, 'Lyon')).to.equal('Europe France Lyon');
    await click(toggleOf(grid, 'France'));
    grid.view.refresh();
    await grid.updateComplete;
    expect(names(grid)).to.equal('Europe France');
    expect(await filter(grid, 'Paris')).to.equal('Europe France Paris');
    grid.expandAll();
    expect(await filter(grid, '')).to.equal('Europe Asia Japan');
  });

  it('are filtered and marked as the user types', async () => {
    const grid = await mountTree({ expandLevel: 0 }, { children: '<qd-search></qd-search>' });
    await click(grid.querySelector('qd-search'));
    await sendKeys({ type: 'ob' });
    await waitUntil(() => names(grid) === 'Asia Japan Kobe');
    await waitUntil(() => grid.getCellElement(2, 0).querySelector('mark')?.textContent === 'ob');
  });

  it('show the same matches when filtered from the end as from the top', async () => {
    const itemsSource = Array.from({ length: 300 }, (_, state) => ({
      name: `S${state}`,
      children: Array.from({ length: 30 }, (_, city) => ({ name: `C${state}-${city}.`, people: city })),
    }));
    const grid = await mountTree({ itemsSource });
    await scrollTo(grid, { top: 1e9 });
    expect(await filter(grid, 'C7-1.')).to.equal('S7 C7-1.');
    await frames();
    expect([firstRowInSight(grid), textAt(grid, 1, 0)]).to.eql([0, 'C7-1.']);
  });

  it('stay as they were after fresh data, and in grid.state', async () => {
    const grid = await mountTree();
    await click(toggleOf(grid, 'France'));
    grid.itemsSource = world().toReversed();
    await grid.updateComplete;
    expect(names(grid)).to.equal('Asia Japan Kobe Europe France Spain Vigo');
    expect(grid.state.expansion).to.eql({ items: [{ key: 'France', expanded: false }] });
    expect(names(await mountTree({ state: grid.state }))).to.equal('Europe France Spain Vigo Asia Japan Kobe');
  });

  it('go to any depth, and leave room for the text', async () => {
    const itemsSource = Array.from({ length: 20_000 }, (_, id) => ({ id, name: `N${id}`, parent: id ? id - 1 : null }));
    const grid = await mountGrid({
      itemsSource,
      itemKey: 'id',
      parentKey: 'parent',
      expandLevel: 0,
      columns: [PLACE_COLUMNS[0]],
    });
    grid.select(itemsSource.at(-1));
    expect([grid.rowCount, rowElement(grid, 19_999).ariaLevel]).to.eql([20_000, '20000']);
    expect(textBox(grid.getCellElement(19_999, 0)).right).to.be.below(boxAt(grid, 19_999, 0).right);
    grid.collapse(itemsSource[0]);
    expect([grid.rowCount, grid.view.currentItem.id]).to.eql([1, 0]);
  });

  it('show a child that is added to a closed parent', async () => {
    const grid = await mountTree({ expandLevel: 0 });
    grid.view.addNew({ name: 'Laos' }, { parent: subject(grid, 'Asia') });
    await grid.updateComplete;
    expect(names(grid)).to.equal('Europe Asia Japan Laos');
  });

  it('show the view’s error for circular data', async () => {
    const itemsSource = world();
    itemsSource[0].children[0].children.push(itemsSource[0]);
    const grid = await mountTree({ itemsSource });
    expect(part(grid, 'error').textContent).to.contain(grid.view.error.message).and.contain('Europe');
  });

  it('work under a strict policy, and keep text as text', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(`<iframe width="600" height="500" src="${new URL('strict-page.html', import.meta.url)}"></iframe>`);
    expect((await answer).data).to.eql({ result: ['<b>2', '<i>', 'sticky', '52px'], violations: ['style-src-elem'] });
  });
});

describe('lazy children in a grid', () => {
  async function mountLazy(properties) {
    const calls = [];
    const itemsSource = new CollectionView([{ name: 'A' }, { name: 'B' }], {
      key: 'name',
      childItemsPath: 'children',
      hasChildren: ({ name }) => name.length < 3,
      loadChildren: ({ name }) =>
        new Promise((resolve, reject) => calls.push({ name, reject, answer: () => resolve([{ name: `${name}1` }]) })),
    });
    return [await mountGrid({ itemsSource, columns: [PLACE_COLUMNS[0]], ...properties }), calls];
  }
  const untilToggle = (grid, name, state) => waitUntil(() => toggleOf(grid, name).part.contains(state));

  it('load when opened, show that, and can be tried again after a failure', async () => {
    const [grid, calls] = await mountLazy();
    const errors = record(grid, 'qd-error');
    await grid.expandAll();
    expect(calls).to.eql([]);
    await click(toggleOf(grid, 'A'));
    await untilToggle(grid, 'A', 'loading');
    expect(rowElement(grid, 0).ariaBusy).to.equal('true');
    calls[0].reject(new Error('Offline.'));
    await untilToggle(grid, 'A', 'failed');
    await waitUntil(() => errors.length);
    expect(errors.map(({ message }) => message)).to.eql(['Could not load the rows of A. Offline.']);
    await click(partIn(grid, rowOf(grid, 'A'), 'retry'));
    await untilToggle(grid, 'A', 'loading');
    calls[1].answer();
    await untilToggle(grid, 'A', 'expanded');
    expect([names(grid), calls.length, rowElement(grid, 0).ariaBusy]).to.eql(['A A1 B', 2, null]);
  });

  it('stay closed if the user closes the row meanwhile', async () => {
    const [grid, calls] = await mountLazy();
    const opened = grid.expand(subject(grid, 'B'));
    await untilToggle(grid, 'B', 'loading');
    await click(toggleOf(grid, 'B'));
    calls[0].answer();
    await opened;
    expect([names(grid), grid.view.snapshot.itemCount]).to.eql(['A B', 3]);
  });

  it('are loaded, level by level, for the rows that a state has open', async () => {
    const items = ['B', 'B1'].map((key) => ({ key, expanded: true }));
    const [grid, calls] = await mountLazy({ state: { version: 1, expansion: { items } } });
    for (const index of [0, 1]) {
      await waitUntil(() => calls[index]);
      calls[index].answer();
    }
    await waitUntil(() => names(grid) === 'A B B1 B11');
    expect(calls.map(({ name }) => name)).to.eql(['B', 'B1']);
  });
});
