import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import {
  boxAt,
  click,
  firstRowInSight,
  focused,
  headerTexts,
  isFullyInSight,
  mountGrid,
  people,
  press,
  range,
  scrollTo,
  selectedIds,
} from '../../support/grid.js';

const between = '<div><button id="before">Before</button>GRID<button id="after">After</button></div>';

async function gridAt(row, col, properties, options) {
  const grid = await mountGrid({ itemsSource: people(1000), ...properties }, options);
  grid.select(row, col);
  grid.focus();
  return grid;
}

async function expectSteps(grid, steps) {
  for (const [chord, position] of steps) {
    await press(chord);
    expect(focused(grid), chord).to.eql(position);
    if (position[0] >= 0) expect(isFullyInSight(grid, position[0]), `${chord} shows its row`).to.equal(true);
  }
}

describe('grid keys', () => {
  afterEach(() => resetMouse());

  it('move as in a spreadsheet, and stop at the edges', async () => {
    await expectSteps(await gridAt(0, 0), [
      ['ArrowLeft', [0, 0]],
      ['ArrowRight', [0, 1]],
      ['ArrowDown', [1, 1]],
      ['Enter', [2, 1]],
      ['Shift+Enter', [1, 1]],
      ['End', [1, 2]],
      ['ArrowRight', [1, 2]],
      ['Home', [1, 0]],
      ['PageDown', [12, 0]],
      ['PageUp', [1, 0]],
      ['PageUp', [0, 0]],
      ['Control+End', [999, 2]],
      ['ArrowDown', [999, 2]],
      ['PageDown', [999, 2]],
      ['Control+ArrowUp', [0, 2]],
      ['Control+ArrowDown', [999, 2]],
      ['Control+ArrowLeft', [999, 0]],
      ['Control+Home', [0, 0]],
    ]);
  });

  it('keep the cursor at its height on the screen when paging', async () => {
    const grid = await gridAt(4, 0);
    const { top } = boxAt(grid, 4, 0);
    await press('PageDown', 'PageDown');
    expect(boxAt(grid, ...focused(grid)).top).to.equal(top);
  });

  it('return to the start past frozen rows and columns', async () => {
    const columns = Array.from({ length: 40 }, () => ({ binding: 'id', width: 100 }));
    const grid = await gridAt(900, 39, { columns, frozenRows: 1, frozenColumns: 1 });
    await press('Control+Home');
    expect([firstRowInSight(grid), boxAt(grid, 1, 1).left]).to.eql([1, boxAt(grid, 1, 0).right]);
  });

  it('page sideways with Alt', async () => {
    const columns = Array.from({ length: 40 }, () => ({ binding: 'id', width: 100 }));
    const grid = await gridAt(0, 0, { columns });
    await press('Alt+PageDown');
    expect(focused(grid)).to.eql([0, 5]);
  });

  it('jump with Ctrl to the edges of filled cells', async () => {
    const itemsSource = [1, 1, 1, null, null, 1, 1, null, null].map((n, id) => ({ id, n }));
    await expectSteps(await gridAt(0, 1, { itemsSource }), [
      ['Control+ArrowDown', [2, 1]],
      ['Control+ArrowDown', [5, 1]],
      ['Control+ArrowDown', [6, 1]],
      ['Control+ArrowDown', [8, 1]],
      ['Control+ArrowUp', [6, 1]],
    ]);
  });

  it('extend with Shift from a cell that keeps the focus', async () => {
    const grid = await gridAt(2, 1);
    await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowLeft');
    expect(grid.selection).to.eql(range(2, 1, 4, 0));
    await press('Control+Shift+ArrowDown');
    expect([grid.selection, focused(grid), isFullyInSight(grid, 999)]).to.eql([range(2, 1, 999, 0), [2, 1], true]);
    await press('Control+Shift+Home', 'Shift+ArrowUp');
    expect(grid.selection).to.eql(range(2, 1, 0, 0));
    await press('ArrowDown');
    expect(grid.selection).to.eql(range(3, 1));
  });

  it('select a row, a column or everything', async () => {
    const grid = await gridAt(2, 1);
    await press('Shift+Space');
    expect(grid.selection).to.eql(range(2, 0, 2, 2));
    await press('ArrowDown', 'Control+Space');
    expect(grid.selection).to.eql(range(0, 1, 999, 1));
    await press('Control+a');
    expect([grid.selection, focused(grid)]).to.eql([range(0, 0, 999, 2), [3, 1]]);
    expect(getSelection().toString()).to.equal('');
  });

  it('pick rows here and there in a list box', async () => {
    const grid = await gridAt(1, 0, { selectionMode: 'list-box' });
    await press('Control+ArrowDown', 'Control+ArrowDown', 'Space', 'Shift+ArrowDown');
    expect(selectedIds(grid)).to.eql([1, 3, 4]);
    await press('ArrowDown');
    expect(selectedIds(grid)).to.eql([5]);
  });

  it('make the grid one tab stop, which returns to its cell even when scrolled away', async () => {
    const grid = await mountGrid({ itemsSource: people(1000) }, { around: between });
    document.getElementById('before').focus();
    await press('Tab');
    expect(focused(grid)).to.eql([0, 0]);
    await press('ArrowDown', 'Tab');
    expect(document.activeElement.id).to.equal('after');
    await scrollTo(grid, { top: 20_000 });
    await expectSteps(grid, [['Shift+Tab', [1, 0]]]);
    await press('Shift+Tab');
    expect(document.activeElement.id).to.equal('before');
  });

  it('tab from cell to cell with tab-navigation, and out at the end', async () => {
    const grid = await gridAt(0, 1, { itemsSource: people(2), tabNavigation: true }, { around: between });
    await expectSteps(grid, [
      ['Tab', [0, 2]],
      ['Tab', [1, 0]],
      ['Shift+Tab', [0, 2]],
      ['Control+End', [1, 2]],
    ]);
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
  });

  it('reach the headers, and there sort, resize, fit and move a column', async () => {
    const grid = await gridAt(0, 1);
    const { width } = grid.getColumn('name');
    await press('ArrowUp', 'Enter', 'ArrowRight', 'Shift+Space', 'Shift+Enter');
    expect(grid.view.sortDescriptions).to.eql([{ binding: 'name' }, { binding: 'amount', descending: true }]);
    await press('ArrowLeft', 'Alt+ArrowRight', 'Alt+ArrowRight');
    expect(grid.getColumn('name').width).to.equal(width + 32);
    await press('Alt+Enter');
    expect(grid.getColumn('name').width).to.be.closeTo(width, 6);
    await press('Shift+ArrowLeft');
    expect([headerTexts(grid), focused(grid)]).to.eql([
      ['name', 'id', 'amount'],
      [-1, 0],
    ]);
    await expectSteps(grid, [['ArrowDown', [0, 0]]]);
  });

  it('do not scroll back to the cursor when a header is clicked', async () => {
    const grid = await mountGrid({ itemsSource: people(1000) });
    await scrollTo(grid, { top: 3200 });
    await click(grid.getCellElement(-1, 2));
    await grid.updateComplete;
    expect(firstRowInSight(grid)).to.equal(100);
  });

  it('are mirrored right to left', async () => {
    await expectSteps(await gridAt(0, 0, { dir: 'rtl' }), [
      ['ArrowLeft', [0, 1]],
      ['End', [0, 2]],
      ['ArrowRight', [0, 1]],
    ]);
  });
});
