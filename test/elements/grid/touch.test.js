import { aTimeout, expect } from '@open-wc/testing';
import { devtools } from '../../support/devtools.js';
import {
  boxAt,
  centre,
  firstRowInSight,
  focused,
  frames,
  headerTexts,
  mountGrid,
  people,
  range,
  rest,
  selectedIds,
} from '../../support/grid.js';

const touch = (type, point) =>
  devtools('Input.dispatchTouchEvent', { type, touchPoints: point ? [{ x: point[0], y: point[1] }] : [] });

async function tap(element) {
  await touch('touchStart', centre(element));
  await touch('touchEnd');
  await aTimeout(100);
}

async function swipe(from, to, holdMillis = 0) {
  await touch('touchStart', from);
  await aTimeout(holdMillis);
  for (let step = 1; step <= 8; step++)
    await touch(
      'touchMove',
      from.map((start, axis) => start + ((to[axis] - start) * step) / 8),
    );
  await frames();
  await touch('touchEnd');
  await frames();
}

describe('the grid under a finger', () => {
  const columns = ['id', 'name', 'amount'].map((binding) => ({ binding, width: 150 }));
  before(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: true }));
  after(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));

  it('selects, ticks and sorts by a tap', async () => {
    const grid = await mountGrid({ itemsSource: people(100), columns });
    await tap(grid.getCellElement(3, 1));
    expect([grid.selection, focused(grid)]).to.eql([range(3, 1), [3, 1]]);
    await tap(grid.getCellElement(-1, 2));
    expect(grid.view.sortDescriptions).to.eql([{ binding: 'amount' }]);
    grid.selectionCheckboxes = true;
    await tap(grid.getCellElement(0, -1));
    expect(selectedIds(grid)).to.eql([0]);
  });

  it('picks separate rows of a list box', async () => {
    const grid = await mountGrid({ itemsSource: people(10), columns, selectionMode: 'list-box' });
    for (const row of [1, 8, 4, 1]) await tap(grid.getCellElement(row, 1));
    expect(selectedIds(grid)).to.eql([4, 8]);
  });

  it('scrolls by a swipe, and selects nothing', async () => {
    const grid = await mountGrid({ itemsSource: people(1000), columns });
    await swipe([200, 350], [200, 100]);
    await rest(grid);
    expect(firstRowInSight(grid)).to.be.above(4);
    expect(grid.selection).to.equal(null);
  });

  it('selects a range by holding, then dragging', async () => {
    const grid = await mountGrid({ itemsSource: people(1000), columns });
    await swipe(centre(grid.getCellElement(8, 0)), centre(grid.getCellElement(3, 1)), 450);
    expect([grid.selection, firstRowInSight(grid)]).to.eql([range(8, 0, 3, 1), 0]);
  });

  it('resizes by a drag, and moves a column by holding its header', async () => {
    const grid = await mountGrid({ itemsSource: people(10), columns });
    const { right, top } = boxAt(grid, -1, 0);
    await swipe([right, top + 16], [right - 40, top + 16]);
    expect(grid.getColumn(0).width).to.equal(110);
    await swipe(centre(grid.getCellElement(-1, 2)), [20, top + 16], 450);
    expect([headerTexts(grid), grid.view.sortDescriptions]).to.eql([['amount', 'id', 'name'], []]);
  });
});
