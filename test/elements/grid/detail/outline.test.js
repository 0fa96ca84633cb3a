import { expect } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/grid/merge';
import { bodyBox, click, firstRowInSight, parts, people, press, rest, scrollTo } from '../../../support/grid.js';
import { field, paste } from '../transfer/clipboard.js';
import {
  boxTexts,
  buyers,
  focusedRow,
  mountDetails,
  NESTED,
  outline,
  rowElement,
  settle,
  toggleAt,
} from './details.js';

async function grouped(items, size, options) {
  const view = new CollectionView(items, { key: 'id' });
  view.groupDescriptions = [{ binding: 'id', by: size }];
  const mounted = await mountDetails({ itemsSource: view }, options);
  await settle(mounted.grid);
  return { ...mounted, items };
}

describe('details among groups, trees and merged cells', () => {
  it('hide with their group, come back with it, and are pasted past', async () => {
    const { grid, items } = await grouped(people(4), 2);
    await click(toggleAt(grid, 4));
    await click(toggleAt(grid, 2));
    expect([outline(grid), rowElement(grid, 3).ariaLevel]).to.eql(['group 0 1 +1 group 2 +2 3', '3']);
    expect(toggleAt(grid, 0)).to.equal(null);
    await expect(grid).to.be.accessible();
    await click(grid.getCellElement(2, 1));
    await paste(grid, 'a\nb\nc');
    expect(field(items, 'name')).to.eql(['Mia 0', 'a', 'b', 'c']);
    await click(grid.getCellElement(0, 0));
    await press('Enter');
    await settle(grid);
    expect([outline(grid), boxTexts(grid), rowElement(grid, 4).offsetTop]).to.eql(['group group 2 +2 3', ['b'], 221]);
    await press('Enter');
    await settle(grid);
    expect([outline(grid), rowElement(grid, 4).offsetTop]).to.eql(['group 0 1 +1 group 2 +2 3', 221]);
  });

  it('keep the cursor of a nested grid clear of a sticky group row', async () => {
    const items = buyers(60);
    items[0].lines = Array.from({ length: 20 }, (_, product) => ({ product }));
    const { grid } = await grouped(items, 30, { template: NESTED });
    await click(toggleAt(grid, 1));
    await settle(grid);
    await press('ArrowDown', 'Enter', 'Control+End', ...Array(14).fill('ArrowUp'));
    await rest(grid);
    const nested = grid.querySelector('qd-grid');
    expect([focusedRow(nested), firstRowInSight(grid)]).to.eql([5, 0]);
    expect(nested.shadowRoot.activeElement.getBoundingClientRect().top).to.be.at.least(bodyBox(grid).top + 31);
  });

  it('leave a group row where it is when that is collapsed far down', async () => {
    const { grid, detail, items } = await grouped(people(200), 10);
    for (const id of [1, 2, 55, 61]) detail.open(items[id]);
    await settle(grid);
    await scrollTo(grid, { top: 2300 });
    await rest(grid);
    const head = parts(grid, 'group').find((row) => row.textContent.includes('60 '));
    const { top } = head.getBoundingClientRect();
    await click(head.querySelector('[part~=toggle]'));
    await rest(grid);
    expect([head.ariaExpanded, head.getBoundingClientRect().top]).to.eql(['false', top]);
  });

  it('stand between a parent and its children, and hide with a collapsed ancestor', async () => {
    const items = [
      { id: 0, name: 'a', amount: 1, under: [{ id: 1, name: 'b' }] },
      { id: 2, name: 'c' },
    ];
    const view = new CollectionView(items, { key: 'id', childItemsPath: 'under' });
    const { grid, detail } = await mountDetails({ itemsSource: view });
    detail.openAll();
    await settle(grid);
    expect([outline(grid), rowElement(grid, 3).ariaLevel]).to.eql(['0 +0 1 +1 2 +2', '3']);
    await click(grid.getCellElement(0, 0));
    await press('ArrowLeft');
    await settle(grid);
    expect([outline(grid), boxTexts(grid), detail.openItems.length]).to.eql(['0 +0 2 +2', ['a', 'c'], 3]);
  });

  it('part a merged cell', async () => {
    const items = people(4).map((person) => ({ ...person, name: 'same' }));
    const { grid, detail } = await mountDetails(
      { itemsSource: items },
      { children: '<qd-grid-merge></qd-grid-merge>' },
    );
    detail.open(items[1]);
    await settle(grid);
    const merge = grid.querySelector('qd-grid-merge');
    expect([0, 3].map((row) => merge.getMergedRange(row, 1)).map(({ row, row2 }) => [row, row2])).to.eql([
      [0, 1],
      [3, 4],
    ]);
    expect(rowElement(grid, 2).offsetHeight).to.equal(125);
  });
});
