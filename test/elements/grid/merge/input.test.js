import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { drag, focused, frames, press, range } from '../../../support/grid.js';
import { drawnMerges, mountMerged, pointAt, table } from '../../../support/merge.js';

const SALES = () => table('s t 0', 'a p 1', 'a p 2', 'a q 3', 'b q 4', 'b r 5', 'c u 6');
const column = (grid, binding) => grid.view.sourceCollection.map((item) => item[binding]).join(' ');
const isTinted = (cell) => getComputedStyle(cell).backgroundImage !== 'none';

async function clickAt(grid, row, col) {
  await sendMouse({ type: 'click', position: pointAt(grid, row, col) });
  await frames(1);
}

async function trail(grid, ...keys) {
  const cells = [];
  for (const key of keys) {
    await press(key);
    cells.push(focused(grid).join());
  }
  return cells;
}

describe('using merged cells', () => {
  afterEach(() => resetMouse());

  it('selects and rings the whole cell, makes the record under the pointer current, and copies every record’s value', async () => {
    const [grid] = await mountMerged(SALES());
    await clickAt(grid, 2, 0);
    const cell = grid.shadowRoot.activeElement;
    expect([grid.selection, grid.view.currentItem.z, grid.getSelectionText()]).to.eql([
      range(1, 0, 3, 0),
      '2',
      'a\na\na',
    ]);
    expect([cell.offsetHeight, getComputedStyle(cell).outlineWidth, isTinted(cell)]).to.eql([95, '2px', true]);
    expect(drawnMerges(grid)[0]).to.equal('a 1,0 3×1');
    expect(
      [1, 2, 3]
        .map((row) => grid.getCellElement(row, 0))
        .map(({ ariaRowSpan, ariaHidden }) => ariaHidden ?? ariaRowSpan),
    ).to.eql([null, '2', 'true']);
    await expect(grid).to.be.accessible();
  });

  it('lights up as one under the pointer', async () => {
    const [grid] = await mountMerged(SALES());
    await sendMouse({ type: 'move', position: pointAt(grid, 3, 2) });
    await waitUntil(() => grid.getCellElement(1, 0).hasAttribute('data-hovered'));
    expect(grid.getCellElement(1, 1).hasAttribute('data-hovered')).to.equal(false);
  });

  it('steps over a merged cell, and keeps its row when going sideways through one', async () => {
    const [grid] = await mountMerged(SALES());
    await clickAt(grid, 0, 0);
    expect(await trail(grid, 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowUp', 'ArrowUp', 'ArrowUp')).to.eql([
      '1,0',
      '4,0',
      '6,0',
      '5,0',
      '3,0',
      '0,0',
    ]);
    await clickAt(grid, 2, 2);
    expect(await trail(grid, 'ArrowLeft', 'ArrowLeft', 'End')).to.eql(['2,1', '2,0', '2,2']);
  });

  it('passes over no record where rows are selected', async () => {
    const [grid] = await mountMerged(SALES(), '', { selectionMode: 'row' });
    await clickAt(grid, 1, 0);
    await press('ArrowDown');
    expect(grid.selectedItems.map(({ z }) => z)).to.eql(['2']);
  });

  it('grows and shrinks a range by whole merged cells', async () => {
    const [grid] = await mountMerged(SALES(), 'columns="x"');
    await clickAt(grid, 0, 0);
    const rows = [];
    for (const key of ['Right', 'Down', 'Down', 'Up', 'Up']) {
      await press(`Shift+Arrow${key}`);
      rows.push(grid.selection.row2);
    }
    expect(rows).to.eql([0, 3, 5, 3, 0]);
    await clickAt(grid, 2, 1);
    await press('Shift+ArrowLeft');
    expect(grid.selection).to.eql(range(1, 1, 3, 0));
    await press('Shift+ArrowRight');
    expect(grid.selection).to.eql(range(2, 1));
    await drag(pointAt(grid, 6, 2), pointAt(grid, 5, 0));
    expect(grid.selection).to.eql(range(6, 2, 4, 0));
  });

  it('writes an entry to every record of the cell, as one step of undo', async () => {
    const [grid] = await mountMerged(SALES());
    await clickAt(grid, 2, 0);
    await sendKeys({ type: 'new' });
    await press('Enter');
    expect([column(grid, 'x'), focused(grid)]).to.eql(['s new new new b b c', [4, 0]]);
    await press('Control+z');
    await waitUntil(() => column(grid, 'x') === 's a a a b b c');
    expect(grid.view.canUndo).to.equal(false);
  });

  it('ends the row’s edit with the entry, so that Escape cannot take half of it back', async () => {
    const [grid] = await mountMerged(SALES());
    await clickAt(grid, 2, 0);
    await sendKeys({ type: 'new' });
    await press('Tab');
    expect(column(grid, 'x')).to.equal('s new new new b b c');
    await press('Escape');
    expect([column(grid, 'x'), focused(grid)]).to.eql(['s new new new b b c', [2, 1]]);
  });

  it('leaves read-only records as they are, and clears or ticks all the others', async () => {
    const itemsSource = [1, 2, 3].map((z) => ({ x: 'a', y: false, z }));
    const [grid] = await mountMerged(itemsSource, '', { readonly: ({ item }) => item.z === 3 });
    await clickAt(grid, 0, 0);
    await press('Delete');
    await waitUntil(() => column(grid, 'x') === '  a');
    await press('ArrowRight', 'Space');
    await waitUntil(() => column(grid, 'y') === 'true true false');
  });

  it('enters a cell that spans columns once, and tabs past it', async () => {
    const [grid] = await mountMerged(table('a a b'), 'direction="across"');
    await clickAt(grid, 0, 0);
    await sendKeys({ type: 'n' });
    await press('Tab');
    expect([grid.view.items[0], focused(grid)]).to.eql([{ x: 'n', y: 'n', z: 'b' }, [0, 2]]);
  });

  it('edits only the first cell of the page’s own range, and leaves it in the row it came by', async () => {
    const [grid, merge] = await mountMerged(table('1 2 3', '4 5 6', '7 8 9'), 'direction="none"', {
      tabNavigation: true,
    });
    merge.ranges = (row, col) => row.index >= 0 && row.index < 2 && col.index === 1 && range(0, 1, 1, 1);
    await clickAt(grid, 1, 0);
    expect(await trail(grid, 'ArrowRight', 'ArrowRight', 'Shift+Tab', 'Shift+Tab', 'ArrowRight', 'ArrowDown')).to.eql([
      '0,1',
      '1,2',
      '0,1',
      '1,0',
      '0,1',
      '2,1',
    ]);
    await clickAt(grid, 1, 1);
    await sendKeys({ type: 'n' });
    await press('Enter');
    expect(column(grid, 'y')).to.equal('n 5 8');
  });
});
