import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { boxAt, centre, click, drag, isFullyInSight, part, press, range } from '../../../support/grid.js';
import { cursorOf, mountRecords, orders, placeOf } from '../../../support/multi-row.js';

async function trail(grid, ...keys) {
  const cells = [];
  for (const key of keys) {
    await press(key);
    cells.push(cursorOf(grid));
  }
  return cells;
}

async function startAt(row, col, properties) {
  const grid = await mountRecords(properties);
  await click(grid.getCellElement(row, col));
  return grid;
}

describe('using a multi-row grid', () => {
  afterEach(() => resetMouse());

  it('goes down to the cell below, then into the next record, and keeps its place across a wide cell', async () => {
    const grid = await startAt(0, 'code');
    expect(await trail(grid, 'ArrowDown', 'ArrowDown', 'ArrowDown')).to.eql(['0 note', '1 code', '1 note']);
    expect(await trail(grid, ...Array(6).fill('ArrowUp'))).to.eql([
      '1 code',
      '0 note',
      '0 code',
      '-1 note',
      '-1 code',
      '-1 code',
    ]);
  });

  for (const [dir, forward, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`goes along a line, and keeps to it across a tall cell (${dir})`, async () => {
      const grid = await startAt(1, 'note', { dir });
      expect(await trail(grid, forward, forward, forward, forward, back)).to.eql([
        '1 city',
        '1 zip',
        '1 amount',
        '1 amount',
        '1 zip',
      ]);
      expect(await trail(grid, 'Home', 'End', 'ArrowDown', back)).to.eql(['1 note', '1 amount', '2 amount', '2 name']);
    });
  }

  it('reads group by group with Tab, and goes to the next record with Enter', async () => {
    const grid = await startAt(0, 'code', { tabNavigation: true, readonly: true });
    expect(await trail(grid, ...Array(6).fill('Tab'))).to.eql([
      '0 note',
      '0 name',
      '0 amount',
      '0 city',
      '0 zip',
      '1 id',
    ]);
    expect(await trail(grid, 'Shift+Tab', 'Enter')).to.eql(['0 zip', '1 zip']);
  });

  it('pages by whole records, and reaches the very end', async () => {
    const grid = await startAt(0, 'note');
    expect(await trail(grid, 'PageDown', 'PageUp', 'Control+End', 'ArrowDown')).to.eql([
      '5 note',
      '0 note',
      '49 zip',
      '49 zip',
    ]);
    expect(isFullyInSight(grid, 49)).to.equal(true);
  });

  it('shows the cursor’s line of a record that is taller than the grid', async () => {
    const columns = [{ columns: Object.keys(orders(1)[0]).map((binding) => ({ binding })) }];
    const grid = await mountRecords(
      { columns, headerLayout: 'groups' },
      { children: '', style: 'width:400px;height:140px' },
    );
    await click(grid.getCellElement(0, 0));
    for (const key of [...Array(8).fill('ArrowDown'), 'ArrowUp', 'ArrowUp']) {
      await press(key);
      const cell = grid.shadowRoot.activeElement;
      expect(grid.shadowRoot.elementFromPoint(...centre(cell)) === cell, cursorOf(grid)).to.equal(true);
    }
  });

  it('selects fields of records with Shift or a drag, and copies a record to a line', async () => {
    const grid = await startAt(0, 'code');
    await press('Shift+ArrowDown', 'Shift+ArrowRight');
    expect(grid.getSelectionText()).to.equal('C0\tNote 0\nC1\tNote 1');
    await drag(centre(grid.getCellElement(1, 'city')), centre(grid.getCellElement(3, 'zip')));
    expect(grid.selection).to.eql(range(1, 5, 3, 6));
    await grid.paste('Bern\t1\nGraz\t2\nCork\t3');
    expect(grid.view.items[3]).to.include({ city: 'Cork', zip: '3' });
  });

  it('puts an editor exactly on its cell, and moves on from it by sight', async () => {
    const grid = await startAt(0, 'name');
    await sendKeys({ type: 'Al' });
    await press('ArrowDown');
    await sendKeys({ type: 'Bern' });
    await waitUntil(() => grid.activeEditor?.value === 'Bern');
    const [editor, cell] = [part(grid, 'editor').getBoundingClientRect(), boxAt(grid, 0, 'city')];
    for (const side of ['left', 'top', 'right', 'bottom']) expect(editor[side], side).to.be.closeTo(cell[side], 1);
    await press('Enter');
    expect(grid.view.items[0]).to.include({ name: 'Al', city: 'Bern' });
    expect(cursorOf(grid)).to.equal('1 city');
  });

  it('enters a new record on a line of the same shape', async () => {
    const grid = await startAt(2, 'note', { itemsSource: orders(2), allowAddNew: true });
    expect(placeOf(grid, 2, 'zip')).to.eql(placeOf(grid, 0, 'zip'));
    await sendKeys({ type: 'Hi' });
    await press('Tab');
    await sendKeys({ type: 'Bo' });
    await press('Enter');
    await waitUntil(() => grid.rowCount === 4 && !grid.view.currentAddItem);
    expect(grid.view.items[2]).to.include({ note: 'Hi', name: 'Bo' });
  });

  it('has the fill handle at its cell’s corner, and fills that field of the records below', async () => {
    const grid = await startAt(0, 'name');
    const handle = part(grid, 'fill-handle').getBoundingClientRect();
    expect([handle.right, handle.bottom]).to.eql([boxAt(grid, 0, 'name').right, boxAt(grid, 0, 'name').bottom]);
    grid.view.items[0].name = 'Same';
    await drag(centre(part(grid, 'fill-handle')), centre(grid.getCellElement(2, 'zip')));
    await waitUntil(() => grid.view.items[2].name === 'Same');
    expect(grid.view.items[1]).to.include({ name: 'Same', zip: 'Z1' });
  });
});
