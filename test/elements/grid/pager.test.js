import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/grid/pager';
import {
  click,
  firstRowInSight,
  mountGrid,
  part,
  people,
  press,
  record,
  scrollTo,
  selectedIds,
  textAt,
} from '../../support/grid.js';

async function paged(attributes = 'page-size="50"', properties = {}) {
  const view = new CollectionView(people(1234));
  const grid = await mountGrid(
    { itemsSource: view, ...properties },
    { children: `<qd-pager slot="bottom" ${attributes}></qd-pager>` },
  );
  const pager = grid.firstChild;
  await Promise.all([pager.updateComplete, grid.updateComplete]);
  return { view, grid, pager, shown: () => part(pager, 'range').textContent };
}

describe('the pager', () => {
  afterEach(() => resetMouse());

  it('turns the pages of the grid that it stands in, and stops at the ends', async () => {
    const { grid, pager, shown } = await paged();
    const changes = record(pager, 'qd-page-changed');
    for (const [button, text, id] of [
      ['previous', '1–50 of 1,234', '0'],
      ['next', '51–100 of 1,234', '50'],
      ['last', '1,201–1,234 of 1,234', '1200'],
      ['next', '1,201–1,234 of 1,234', '1200'],
      ['previous', '1,151–1,200 of 1,234', '1150'],
      ['first', '1–50 of 1,234', '0'],
    ]) {
      await click(part(pager, button));
      expect([shown(), textAt(grid, 0, 0)]).to.eql([text, id]);
    }
    expect(changes.map(({ pageIndex }) => pageIndex)).to.eql([1, 24, 23, 0]);
  });

  it('goes to a typed page, or the nearest that there is', async () => {
    const { view, pager } = await paged();
    const input = part(pager, 'page-input');
    for (const [type, pageIndex] of [
      ['7', 6],
      ['999', 24],
      ['0', 0],
    ]) {
      input.focus();
      input.select();
      await sendKeys({ type });
      await press('Enter');
      expect([view.pageIndex, input.value]).to.eql([pageIndex, String(pageIndex + 1)]);
    }
  });

  it('changes the page size, keeping the first record on show', async () => {
    const { view, pager, shown } = await paged('page-size="50" page-sizes="20 50 0"');
    view.pageIndex = 3;
    await pager.updateComplete;
    part(pager, 'size-select').focus();
    await press('ArrowUp');
    expect(shown()).to.equal('141–160 of 1,234');
    await press('End');
    expect(shown()).to.equal('1–1,234 of 1,234');
  });

  it('follows filters, and can be cancelled', async () => {
    const { view, pager, shown } = await paged();
    pager.addEventListener('qd-page-changing', (event) => event.preventDefault());
    await click(part(pager, 'next'));
    expect(view.pageIndex).to.equal(0);
    view.filter = () => false;
    await pager.updateComplete;
    expect(shown()).to.equal('0–0 of 0');
  });

  it('starts each page at its top, with true row numbers, and keeps ticks across pages', async () => {
    const { grid, pager } = await paged('page-size="50"', { headersVisibility: 'all', selectionCheckboxes: true });
    await click(grid.getCellElement(1, -1));
    await scrollTo(grid, { top: 600 });
    await click(part(pager, 'next'));
    await click(grid.getCellElement(2, -1));
    expect([firstRowInSight(grid), textAt(grid, 0, -2), selectedIds(grid)]).to.eql([0, '51', [1, 52]]);
  });

  it('passes axe', async () => {
    await expect((await paged('page-size="50" page-sizes="20 50"')).pager).to.be.accessible();
  });
});
