import { expect, waitUntil } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/grid/column-menu';
import 'quadrille-ui/grid/multi-row';
import { devtools } from '../../../support/devtools.js';
import {
  boxAt,
  centre,
  click,
  doubleClick,
  focused,
  mountGrid,
  part,
  parts,
  press,
  range,
  record,
} from '../../../support/grid.js';
import { scrollTo, selectedIds, textAt, viewport } from '../../../support/grid.js';
import { BY_PLACE, mountGroups, names, partIn, roles, rowElement, rowOf } from './outlines.js';
import { SALE_COLUMNS, sales, subject, toggleOf } from './outlines.js';

const ALL = 'Asia India Pune Japan Kobe Europe France Lyon Paris Spain Vigo';

describe('group rows', () => {
  it('show the key, the count and each aggregate in its column, at every level', async () => {
    const grid = await mountGroups();
    expect(names(grid)).to.equal(ALL);
    const shown = (row) => [
      partIn(grid, row, 'group-key').textContent,
      partIn(grid, row, 'group-count').textContent,
      textAt(grid, row, 2),
    ];
    expect(shown(5)).to.eql(['Europe', '3', '130']);
    expect(shown(6)).to.eql(['France', '2', '30']);
    expect(boxAt(grid, 5, 2).left).to.equal(boxAt(grid, -1, 2).left);
    expect(grid.getCellElement(5, 0)).to.equal(grid.getCellElement(5, 1));
    expect(grid.getRow(6)).to.include({ kind: 'group', groupedBy: 'country' });
  });

  it('come and go with the grouping, as does the treegrid role', async () => {
    const grid = await mountGrid({ itemsSource: sales(), columns: SALE_COLUMNS });
    grid.view.groupDescriptions = BY_PLACE;
    await grid.updateComplete;
    expect([viewport(grid).role, grid.rowCount]).to.eql(['treegrid', 11]);
    expect(roles(grid, 'Spain')).to.eql(['2', '2', '2', 'true']);
    expect(roles(grid, 'Paris')).to.eql(['3', '2', '2', null]);
    await expect(grid).to.be.accessible();
    grid.view.groupDescriptions = [];
    await grid.updateComplete;
    expect([viewport(grid).role, grid.rowCount]).to.eql(['grid', 5]);
    expect(roles(grid, 'Paris')).to.eql([null, null, null, null]);
  });

  const dates = ['2025-03-15', '2024-11-02', null];
  const KEYS = [
    ['a map', [2, 1], { dataMap: { 1: 'New', 2: 'Sent' } }, undefined, ['New', 'Sent']],
    ['a format', [0.5, null], { format: 'p0' }, undefined, ['50%', '(Blank)']],
    ['years', dates, {}, 'year', ['2024', '2025', '(Blank)']],
    ['quarters', dates, {}, 'quarter', ['Q4 2024', 'Q1 2025', '(Blank)']],
    ['months', dates, {}, 'month', ['November 2024', 'March 2025', '(Blank)']],
    ['days', dates, { format: 'd MMM yyyy' }, 'day', ['2 Nov 2024', '15 Mar 2025', '(Blank)']],
    ['days of times', ['2025-03-15T10:30'], { format: 'yyyy-MM-dd HH:mm' }, 'day', ['3/15/2025']],
    ['bins', [0.25, 0.21, 1], { format: 'n1' }, 0.1, ['0.2 – 0.3', '1.0 – 1.1']],
    ['markup', ['<b>x</b>'], {}, undefined, ['<b>x</b>']],
  ];
  for (const [name, values, column, by, expected] of KEYS) {
    it(`write keys as a hidden column would: ${name}`, async () => {
      const records = values.map((value, id) => ({ id, value }));
      const itemsSource = new CollectionView(records, { groupDescriptions: [{ binding: 'value', by }] });
      const grid = await mountGrid({
        itemsSource,
        columns: [{ binding: 'id' }, { binding: 'value', hidden: true, ...column }],
      });
      expect(parts(grid, 'group-key').map((key) => key.textContent)).to.eql(expected);
    });
  }

  it('are drawn by templates, beside the toggle', async () => {
    const children = `<qd-grid-column binding="city"></qd-grid-column>
      <qd-grid-column binding="region"><template slot="group-header"><i>\${text}/\${row.group.itemCount}</i></template></qd-grid-column>
      <qd-grid-column binding="amount" aggregate="max"><template slot="group"><b>\${value}!</b></template></qd-grid-column>`;
    const grid = await mountGroups({ columns: undefined, expandLevel: 0 }, { children });
    const drawn = (selector) =>
      [...grid.querySelectorAll(selector)].filter((node) => node.offsetWidth).map((node) => node.textContent);
    expect(drawn('i')).to.have.members(['Asia/2', 'Europe/3']);
    expect(drawn('b')).to.have.members(['400!', '100!']);
    await click(toggleOf(grid, 'Asia'));
    expect(names(grid)).to.equal('Asia India Japan Europe');
  });

  it('open and close by mouse, with events that can cancel, and leave the selection alone', async () => {
    const grid = await mountGroups();
    const [collapsed, expanded] = [record(grid, 'qd-collapsed'), record(grid, 'qd-expanded')];
    grid.select(2);
    await click(toggleOf(grid, 'France'));
    expect(names(grid)).to.equal('Asia India Pune Japan Kobe Europe France Spain Vigo');
    expect(selectedIds(grid)).to.eql([4]);
    expect(collapsed.map(({ group, value }) => [group.itemCount, value])).to.eql([[2, 'France']]);
    await doubleClick(grid.getCellElement(6, 2));
    expect([names(grid), expanded.length]).to.eql([ALL, 1]);
    grid.addEventListener('qd-collapsing', (event) => event.preventDefault(), { once: true });
    await click(toggleOf(grid, 'Asia'));
    expect([names(grid), collapsed.length]).to.eql([ALL, 1]);
    await click(toggleOf(grid, 'Spain'), 'Control');
    expect(names(grid)).to.equal('Asia India Japan Europe France Spain');
  });

  for (const [dir, inwards, outwards] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`open and close by keys (${dir})`, async () => {
      const grid = await mountGroups({ dir });
      await click(grid.getCellElement(8, 0));
      await press(outwards);
      expect(focused(grid)).to.eql([6, 0]);
      await press(outwards, outwards, 'Enter');
      expect([names(grid), focused(grid)]).to.eql(['Asia India Pune Japan Kobe Europe', [5, 0]]);
      await press(inwards, inwards);
      expect([grid.rowCount, focused(grid)]).to.eql([9, [5, 2]]);
      await press('ArrowDown', 'Space');
      expect(names(grid)).to.equal(ALL);
    });
  }

  it('open by level, also when asked before there is any data', async () => {
    const grid = await mountGrid({ columns: SALE_COLUMNS });
    await grid.expandToLevel(1);
    grid.itemsSource = sales();
    grid.view.groupDescriptions = BY_PLACE;
    await grid.updateComplete;
    expect(names(grid)).to.equal('Asia India Japan Europe France Spain');
    grid.expandLevel = 0;
    expect(names(grid)).to.equal('Asia Europe');
    grid.expandAll();
    expect(names(grid)).to.equal(ALL);
    expect(() => grid.expandToLevel(-1)).to.throw('a number from 0 up');
  });

  it('stay closed through a refresh, a sort, a filter and fresh data', async () => {
    const grid = await mountGroups();
    const { view } = grid;
    const france = subject(grid, 'France');
    grid.collapse(france);
    view.refresh();
    view.sortDescriptions = [{ binding: 'region', descending: true }];
    view.filter = { binding: 'region', op: 'eq', value: 'Asia' };
    await grid.updateComplete;
    view.filter = null;
    view.sourceCollection = [...sales(), { id: 9, region: 'Asia', country: 'France', city: 'Nowhere', amount: 1 }];
    await grid.updateComplete;
    expect(names(grid)).to.equal('Europe France Spain Vigo Asia France Nowhere India Pune Japan Kobe');
    expect(grid.isExpanded(france)).to.equal(false);
  });

  it('are ordered by an aggregate when its header is clicked', async () => {
    const grid = await mountGroups({ expandLevel: 1 });
    await click(grid.getCellElement(-1, 2));
    await grid.updateComplete;
    expect(names(grid)).to.equal('Europe France Spain Asia India Japan');
    await click(grid.getCellElement(-1, 2));
    await grid.updateComplete;
    expect(names(grid)).to.equal('Asia Japan India Europe Spain France');
  });

  it('take the cursor when they close over it, and open for a record that code points at', async () => {
    const grid = await mountGroups();
    const [lyon, kobe, , vigo, pune] = grid.view.sourceCollection;
    await click(grid.getCellElement(7, 2));
    grid.collapseAll();
    await grid.updateComplete;
    expect(focused(grid)).to.eql([1, 2]);
    grid.view.currentItem = kobe;
    expect(names(grid)).to.equal('Asia India Japan Kobe Europe');
    grid.select(vigo, 'amount');
    expect(grid.selection).to.eql(range(7, 2));
    grid.scrollIntoView(lyon);
    grid.selectedItems = [pune];
    expect([names(grid), grid.selection.row]).to.eql([ALL, 2]);
    expect(() => grid.select({ id: 99 })).to.throw('a record that the filters leave');
  });

  it('have a checkbox for all their records, with three states', async () => {
    const grid = await mountGroups({ selectionCheckboxes: true, expandLevel: 1 });
    const box = (name) => partIn(grid, rowOf(grid, name), 'checkbox');
    const ticks = (...rows) => rows.map((name) => (box(name).indeterminate ? 'mixed' : box(name).checked));
    await click(box('France'));
    expect([selectedIds(grid), ticks('Europe', 'France', 'Spain')]).to.eql([
      [0, 2],
      ['mixed', true, false],
    ]);
    await press('ArrowDown', 'Space');
    expect(ticks('Asia', 'Europe')).to.eql([false, true]);
    expect(rowElement(grid, 3).ariaSelected).to.equal('true');
    await click(parts(grid, 'corner')[0]);
    expect(selectedIds(grid)).to.eql([0, 1, 2, 3, 4]);
    await click(box('Europe'));
    expect(selectedIds(grid)).to.eql([1, 4]);
  });

  it('keep hidden records out of copy, paste, fill, entry and clearing', async () => {
    const grid = await mountGroups();
    const amounts = () => grid.view.sourceCollection.map(({ amount }) => amount);
    grid.collapse(subject(grid, 'France'));
    await click(grid.getCellElement(4, 2));
    await click(grid.getCellElement(8, 2), 'Shift');
    expect(grid.getSelectionText()).to.equal('400\n100');
    await grid.paste('7');
    expect([amounts(), grid.selection]).to.eql([[10, 7, 20, 7, 5], range(4, 2, 8, 2)]);
    await grid.paste('1\n2');
    expect(amounts()).to.eql([10, 1, 20, 2, 5]);
    await press('Control+d');
    await waitUntil(() => amounts()[3] === 1);
    await press('8', 'Control+Enter');
    await waitUntil(() => amounts()[3] === 8);
    await press('Delete');
    await waitUntil(() => amounts()[3] === null);
    expect(amounts()).to.eql([10, null, 20, null, 5]);
  });

  it('keep hidden records from being deleted, and are copied where no record shows', async () => {
    const grid = await mountGroups({ allowDelete: true });
    grid.collapse(subject(grid, 'Europe'));
    await click(grid.getCellElement(2, 0));
    await press('Control+a', 'Delete');
    await grid.updateComplete;
    expect(grid.view.sourceCollection.map(({ city }) => city)).to.eql(['Lyon', 'Paris', 'Vigo']);
    await press('Control+a');
    expect(grid.getSelectionText()).to.equal('Europe\t\t130');
  });

  it('follow an edit, which a click on a toggle commits', async () => {
    const grid = await mountGroups();
    await click(grid.getCellElement(7, 2));
    await press('7', '0');
    await click(toggleOf(grid, 'France'));
    await grid.updateComplete;
    expect([textAt(grid, 5, 2), textAt(grid, 6, 2), grid.rowCount, grid.activeEditor]).to.eql(['190', '90', 9, null]);
  });

  for (const newRowAtTop of [false, true]) {
    it(`leave a new record on its line until it is committed (${newRowAtTop ? 'top' : 'bottom'})`, async () => {
      const grid = await mountGroups({ allowAddNew: true, newRowAtTop, expandLevel: 0 });
      const line = newRowAtTop ? 0 : 2;
      await click(grid.getCellElement(line, 0));
      await press('R', 'i', 'o', 'Tab');
      await grid.updateComplete;
      expect(names(grid).trim()).to.equal(newRowAtTop ? 'Rio Asia Europe' : 'Asia Europe Rio');
      await press('Enter');
      await grid.updateComplete;
      expect(names(grid).trim()).to.equal('Asia Europe (Blank)');
    });
  }

  it('open for a record that an undo changes', async () => {
    const grid = await mountGroups();
    await click(grid.getCellElement(2, 2));
    await press('7', 'Enter');
    grid.collapseAll();
    await press('Control+z');
    await waitUntil(() => names(grid) === 'Asia India Pune Japan Europe');
    expect(grid.getCellData(2, 2)).to.equal(5);
  });

  it('commit a draft that code closes them over', async () => {
    const grid = await mountGroups();
    await click(grid.getCellElement(7, 2));
    await press('7', '0');
    grid.collapseAll();
    await waitUntil(() => !grid.activeEditor && textAt(grid, 1, 2) === '190');
    expect([names(grid), focused(grid)]).to.eql(['Asia Europe', [1, 2]]);
  });

  it('select none of their records at a click, in a mode for one row', async () => {
    const grid = await mountGroups({ selectionMode: 'row', expandLevel: 0 });
    await click(grid.getCellElement(1, 2));
    expect([grid.selectedItems, rowElement(grid, 1).ariaSelected]).to.eql([[], 'true']);
  });

  it('all close from the column menu', async () => {
    const grid = await mountGroups({}, { children: '<qd-grid-column-menu></qd-grid-column-menu>' });
    const feature = grid.querySelector('qd-grid-column-menu');
    await feature.open('city');
    const items = part(feature.shadowRoot.querySelector('qd-menu'), 'popup').querySelectorAll('qd-menu-item');
    await click([...items].find(({ label }) => label === 'Collapse all'));
    await waitUntil(() => names(grid) === 'Asia Europe');
  });

  it('open and close at a tap', async () => {
    const grid = await mountGroups();
    const [x, y] = centre(toggleOf(grid, 'Asia'));
    await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await waitUntil(() => grid.rowCount === 7);
  });

  it('leave no aggregate with the view when the grid is removed, and lend them again when it is back', async () => {
    const grid = await mountGroups({ expandLevel: 0 });
    const { view, parentElement } = grid;
    const keys = () => (view.itemCount, view.snapshot.groups.map(({ key }) => key).join());
    view.sortDescriptions = [{ binding: 'amount' }];
    expect(keys()).to.equal('Europe,Asia');
    grid.remove();
    expect(keys()).to.equal('Asia,Europe');
    parentElement.append(grid);
    await grid.updateComplete;
    expect(names(grid)).to.equal('Europe Asia');
  });

  it('show the total of a small group with its row, and that of a large one when the view has it', async () => {
    const itemsSource = Array.from({ length: 150_000 }, (_, id) => ({ size: id < 3 ? 'few' : 'many', amount: 2 }));
    const columns = [{ binding: 'size' }, { binding: 'amount', aggregate: 'sum' }];
    const grid = await mountGrid({ itemsSource, columns });
    const drawings = [];
    grid.addExtension({
      drawn: () => void drawings.push(parts(grid, 'aggregate').map((cell) => cell.textContent)),
    });
    await grid.updateComplete;
    grid.view.groupDescriptions = [{ binding: 'size' }];
    // Reading the items finishes the grouping before the grid has asked for any totals.
    expect(grid.view.itemCount).to.equal(150_000);
    await grid.updateComplete;
    await waitUntil(() => textAt(grid, 4, 1) === '299994');
    expect(drawings.find((totals) => totals.length)).to.eql(['6', '']);
  });

  it('are made for each page, and stay closed across pages', async () => {
    const grid = await mountGroups();
    grid.collapse(subject(grid, 'France'));
    grid.view.pageSize = 3;
    await grid.updateComplete;
    expect(names(grid)).to.equal('Asia India Pune Japan Kobe Europe France');
    grid.view.pageIndex = 1;
    await grid.updateComplete;
    expect(names(grid)).to.equal('Europe France Spain Vigo');
  });

  for (const frozenColumns of [0, 1]) {
    it(`keep the label in sight and the aggregates in their columns, with ${frozenColumns} frozen`, async () => {
      const [city, country, amount] = SALE_COLUMNS;
      const columns = [
        { ...city, width: 70 },
        { ...country, width: 700 },
        { ...amount, pinned: 'end' },
      ];
      const grid = await mountGroups({ columns, frozenColumns });
      const key = partIn(grid, 6, 'group-key');
      const { left } = key.getBoundingClientRect();
      await scrollTo(grid, { left: 150 });
      expect(key.getBoundingClientRect().left).to.equal(left);
      expect(key.scrollWidth).to.equal(key.clientWidth);
      expect(boxAt(grid, 6, 2).left).to.equal(boxAt(grid, -1, 2).left);
    });
  }

  it('work where records take several lines', async () => {
    const grid = document.createElement('qd-multi-row-grid');
    const itemsSource = new CollectionView(sales(), { groupDescriptions: BY_PLACE });
    const [city, country, amount] = SALE_COLUMNS;
    Object.assign(grid, { itemsSource, columns: [{ columns: [city, country] }, { columns: [amount] }] });
    (await mountGrid({})).replaceWith(grid);
    await grid.updateComplete;
    expect([textAt(grid, 0, 2), rowElement(grid, 2).offsetHeight / rowElement(grid, 0).offsetHeight]).to.eql([
      '405',
      2,
    ]);
    await click(toggleOf(grid, 'Asia'));
    expect(grid.rowCount).to.equal(7);
    grid.remove();
  });

  it('stay beside an extension that makes rows, until no-group-rows leaves them to it', async () => {
    const grid = await mountGroups();
    let count;
    grid.addExtension({ rows: (model) => void (count = model.count) });
    const shown = () => [names(grid), count, viewport(grid).role];
    await grid.updateComplete;
    expect(shown()).to.eql([ALL, 11, 'treegrid']);
    grid.toggleAttribute('no-group-rows');
    await grid.updateComplete;
    expect(shown()).to.eql(['Pune Kobe Lyon Paris Vigo', 5, 'grid']);
    grid.noGroupRows = false;
    await grid.updateComplete;
    expect(shown()).to.eql([ALL, 11, 'treegrid']);
  });

  it('widen a fitted column until their labels fit', async () => {
    const records = sales().map((sale) => ({ ...sale, country: `The Republic of ${sale.country}` }));
    const [id, city, amount] = [{ binding: 'id' }, { binding: 'city' }, { binding: 'amount', aggregate: 'sum' }];
    for (const first of [[{ ...id, aggregate: 'sum' }], [id, city], [id, { ...city, width: 60 }]]) {
      const grid = await mountGroups({ columns: [...first, amount] }, {}, records);
      const isCut = parts(grid, 'group-key').map((key) => key.scrollWidth > key.clientWidth);
      expect(isCut).to.eql(Array(6).fill(false));
      grid.remove();
    }
  });

  it('are kept in grid.state, which refuses a damaged section', async () => {
    const grid = await mountGroups();
    expect(grid.state).not.to.have.property('expansion');
    grid.expandToLevel(1);
    grid.expand(subject(grid, 'Spain'));
    const { state } = grid;
    const path = [
      { binding: 'region', key: 'Europe' },
      { binding: 'country', key: 'Spain' },
    ];
    expect(state.expansion).to.eql({ level: 1, groups: [{ path, expanded: true }] });
    const other = await mountGrid({ state, itemsSource: sales(), columns: SALE_COLUMNS });
    expect(names(other)).to.equal('Asia India Japan Europe France Spain Vigo');
    for (const expansion of [
      3,
      { level: -1 },
      { groups: {} },
      { groups: [{ path: [1], expanded: true }] },
      { items: [{ key: 1 }] },
    ])
      expect(() => (grid.state = { ...state, expansion })).to.throw(/cannot be read: expansion/);
    expect(grid.state).to.eql(state);
    grid.state = null;
    expect(names(grid)).to.equal(ALL);
  });
});
