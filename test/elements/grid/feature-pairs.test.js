import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { boxAt, click, mountGrid, parts, people, press, scrollTo } from '../../support/grid.js';
import { drawnMerges, mountMerged } from '../../support/merge.js';
import { mountAll, orders } from './all-features.js';

const BY_REGION = { groupDescriptions: [{ binding: 'region' }] };
const rowsOf = (grid) =>
  Array.from({ length: grid.rowCount }, (_, index) => grid.getRow(index))
    .map(({ kind, item, group }) => group?.key ?? (kind === 'data' ? item.id : kind))
    .join(' ');

describe('features of a grid in pairs', () => {
  afterEach(() => resetMouse());

  it("merges a tree's leaves, but no parent and not across levels", async () => {
    const records = [null, 0, 1, 1, 0, null].map((parent, id) => ({ x: 'a', id, parent }));
    const columns = [{ binding: 'x', width: 120 }];
    const [grid] = await mountMerged(records, '', { columns, itemKey: 'id', parentKey: 'parent' });
    expect(drawnMerges(grid)).to.eql(['a 2,0 2×1']);
  });

  it("keeps a merged cell's text in sight below the sticky rows of its groups", async () => {
    const grid = await mountAll({ view: BY_REGION });
    await scrollTo(grid, { top: 400 });
    const [label] = parts(grid, 'merge-label').filter(
      ({ parentElement, textContent }) => parentElement.dataset.merged === 'face' && textContent === 'America',
    );
    expect(label.getBoundingClientRect().top).to.be.closeTo(boxAt(grid, 0, 0).bottom, 2);
  });

  it('keeps the rules of frozen cells over a merged cell, and draws none through a detail', async () => {
    const grid = await mountAll({ view: BY_REGION, frozenColumns: 1 });
    grid.querySelector('qd-grid-detail').open(grid.view.itemAt(4));
    await grid.updateComplete;
    await scrollTo(grid, { left: 100 });
    const cell = grid.getCellElement(2, 0);
    expect(boxAt(grid, 2, 0).bottom).to.equal(boxAt(grid, 3, 0).top);
    expect(getComputedStyle(cell).borderBottom).to.equal(getComputedStyle(cell.parentElement).borderBottom);
    grid.frozenColumns = 0;
    await grid.updateComplete;
    expect([grid.getRow(6).kind, getComputedStyle(grid.getCellElement(6, 0)).borderRightWidth]).to.eql([
      'detail',
      '0px',
    ]);
  });

  it('counts no level for groups that have no rows', async () => {
    const grid = await mountAll({ view: { ...BY_REGION, parentKey: 'parent' }, noGroupRows: true });
    grid.querySelector('qd-grid-detail').open(grid.view.itemAt(0));
    await grid.updateComplete;
    expect([0, 1].map((row) => grid.getCellElement(row, 0).parentElement.ariaLevel)).to.eql(['1', '2']);
  });

  it('takes typing after a click on the star of the new-row line', async () => {
    const grid = await mountGrid({ itemsSource: people(2), allowAddNew: true });
    await waitUntil(() => grid.shadowRoot.querySelector('.new-icon'));
    await click(grid.shadowRoot.querySelector('.new-icon'));
    await press('9', 'Enter');
    await waitUntil(() => grid.view.itemAt(2)?.id === 9);
  });

  it('reads a stored state of version 1 with every section, before or after the data comes', async () => {
    const state = await (await fetch(new URL('./state/version-1-full.json', import.meta.url))).json();
    for (const isEarly of [false, true]) {
      const grid = await mountAll({ count: isEarly ? 0 : 12, view: { parentKey: 'parent' } });
      grid.state = state;
      if (isEarly) grid.view.sourceCollection = orders(12);
      await grid.updateComplete;
      expect(rowsOf(grid)).to.equal('America Asia Europe 3 detail 0 7 6 5 4 new');
      expect(grid.visibleColumns.map(({ name }) => name)).to.eql(['name', 'region', 'amount']);
      expect(grid.state).to.eql(state);
      grid.remove();
    }
  });

  it('reveals and closes the last record of a tree that is 20,000 levels deep', async () => {
    const grid = await mountAll({ count: 0, view: { parentKey: 'parent' }, expandLevel: 0, allowAddNew: false });
    const records = orders(20_000).map((order) => ({ ...order, parent: order.id ? order.id - 1 : null }));
    grid.view.sourceCollection = records;
    await grid.updateComplete;
    grid.select(records.at(-1));
    grid.focus();
    await grid.updateComplete;
    expect(grid.getCellElement(19_999, 0).parentElement.ariaLevel).to.equal('20000');
    await press('Home', 'ArrowLeft', 'ArrowLeft');
    await waitUntil(() => grid.rowCount === 19_999);
  });
});
