import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { bodyBox, boxAt, click, part, parts, press, range, record, scrollTo, viewport } from '../../../support/grid.js';
import { columns, cursor, eventsOf, mountOrders, orders, said, tip, type } from './orders.js';

afterEach(() => resetMouse());

const names = (items) => items.map(({ name }) => name).join();

describe('the new-row line', () => {
  it('adds one record after another at the bottom', async () => {
    const { grid, items } = await mountOrders({ allowAddNew: true, at: [5, 0] });
    grid.view.trackChanges = true;
    grid.view.newItemCreator = () => ({ id: items.length, amount: 1 });
    const log = eventsOf(grid);
    expect(part(grid, 'new-icon').parentElement).to.equal(grid.getCellElement(5, 0));
    await press('a', 'Tab', '2', 'Enter', 'b', 'Enter');
    expect(grid.view.itemsAdded).to.deep.equal([
      { id: 5, name: 'a', amount: 2 },
      { id: 6, name: 'b', amount: 1 },
    ]);
    expect([cursor(grid), grid.getRow(7).kind, viewport(grid).ariaRowCount]).to.deep.equal([[7, 0], 'new', '9']);
    expect(
      log
        .filter((name) => name.startsWith('row'))
        .slice(0, 6)
        .join(' '),
    ).to.equal('row-adding row-edit-starting row-edit-started row-edit-ending row-edit-ended row-added');
  });

  it('stays in sight at the top, and keeps the cursor for the next record', async () => {
    const settings = { allowAddNew: true, newRowAtTop: true, headersVisibility: 'all' };
    const { grid, items } = await mountOrders({ ...settings, itemsSource: orders(500) });
    await scrollTo(grid, { top: 5000 });
    expect(boxAt(grid, 0, 0).bottom).to.be.closeTo(bodyBox(grid).top, 1);
    expect(part(grid, 'new-icon').parentElement.role).to.equal('rowheader');
    await press('a', 'Tab', '2', 'Enter', 'b', 'Enter');
    expect([names(items.slice(500)), cursor(grid), grid.rowCount]).to.deep.equal(['a,b', [0, 0], 503]);
    await press('c', 'ArrowDown');
    expect([items.length, grid.view.currentItem.name]).to.deep.equal([503, 'Mia']);
  });

  it('works in an empty grid', async () => {
    const typed = columns({ amount: { dataType: 'number' } });
    const { items } = await mountOrders({ allowAddNew: true, itemsSource: [], columns: typed });
    await press('a', 'Tab', '2', 'Enter');
    expect(items).to.deep.equal([{ name: 'a', amount: 2, due: null, status: null, paid: null }]);
  });

  for (const newRowAtTop of [false, true]) {
    it(`drops a record on Escape, or when nothing was entered, at the ${newRowAtTop ? 'top' : 'bottom'}`, async () => {
      const line = newRowAtTop ? 0 : 5;
      const { grid, items } = await mountOrders({ allowAddNew: true, newRowAtTop, at: [line, 0] });
      for (const keys of [
        ['a', 'Escape'],
        ['F2', 'Enter'],
        ['a', 'Tab', 'Escape'],
      ]) {
        await press(...keys);
        expect([items, cursor(grid)[0]], keys.join()).to.deep.equal([orders(), line]);
      }
      await press('F2');
      await click(grid.getCellElement(2, 0));
      expect([items, cursor(grid), grid.view.canUndo]).to.deep.equal([orders(), [2, 0], false]);
    });
  }

  it('shows what is required only once the row is left, and goes back to it', async () => {
    const itemValidator = (item, property) => property === 'amount' && item.amount === null && 'Enter an amount';
    const { grid, items } = await mountOrders({ allowAddNew: true, itemValidator, at: [5, 0] });
    await press('a');
    expect(parts(grid, 'invalid')).to.have.length(0);
    await press('Enter');
    expect([cursor(grid), tip(grid)]).to.deep.equal([[5, 1], 'Enter an amount']);
    await press('3', 'Enter');
    expect([items[5].amount, cursor(grid)[0], grid.view.currentAddItem]).to.deep.equal([3, 6, null]);
  });

  it('is left out of select all, copying and Ctrl+Down, and comes and goes with its settings', async () => {
    const { grid } = await mountOrders({ allowAddNew: true });
    await press('Control+ArrowDown');
    expect(cursor(grid)).to.deep.equal([4, 0]);
    await press('Control+a');
    expect([grid.selection, grid.getSelectionText().split('\n').length]).to.deep.equal([range(0, 0, 4, 4), 5]);
    for (const [settings, count] of [
      [{ readonly: true }, 5],
      [{ readonly: false }, 6],
      [{ allowAddNew: false }, 5],
    ]) {
      await Object.assign(grid, settings).updateComplete;
      expect(grid.rowCount).to.equal(count);
    }
  });

  it('adds nothing when a listener objects', async () => {
    const { grid, items } = await mountOrders({ allowAddNew: true, at: [5, 0] });
    grid.addEventListener('qd-row-adding', (event) => event.preventDefault());
    await type('a');
    expect([items.length, grid.activeEditor]).to.deep.equal([5, null]);
  });

  it('keeps a record whose only entry was pasted', async () => {
    const { grid, items } = await mountOrders({ allowAddNew: true, at: [5, 0] });
    await press('F2', 'Tab');
    await grid.paste('7');
    await press('Enter');
    expect([items[5].amount, grid.view.currentAddItem]).to.deep.equal([7, null]);
  });

  it('keeps a half-entered record through fresh data, and lets its key be typed', async () => {
    const { grid } = await mountOrders({ allowAddNew: true, columns: [{ binding: 'id' }, ...columns()], at: [5, 0] });
    await press('3', 'Tab');
    expect(tip(grid)).to.contain('key 3');
    await press('0', 'Tab', 'B');
    grid.itemsSource = orders();
    await grid.updateComplete;
    await press('o', 'Enter');
    expect(grid.itemsSource).to.have.length(6);
    expect(grid.itemsSource[5]).to.include({ id: 30, name: 'Bo' });
  });

  it('takes up a record that code has begun to add', async () => {
    const { grid, items } = await mountOrders();
    grid.view.addNew();
    await grid.startEditing(undefined, 'name');
    await type('Bo\n');
    expect([items[5].name, grid.view.currentAddItem]).to.deep.equal(['Bo', null]);
  });
});

describe('deleting rows', () => {
  it('removes the rows that are selected whole, as one step, and stands on the next', async () => {
    const { grid, items } = await mountOrders({ allowDelete: true, at: [1, 0] });
    const deleted = record(grid, 'qd-row-deleted');
    await press('Shift+ArrowDown', 'Shift+Space', 'Delete');
    expect([names(items), names(deleted[0].items), said(grid)]).to.deep.equal([
      'Mia,Eli,Ivo',
      'Ada,Zoe',
      'Rows deleted: 2',
    ]);
    expect(grid.view.currentItem.name).to.equal('Eli');
    grid.view.undo();
    expect(items).to.deep.equal(orders());
  });

  it('removes none for selected cells, without allow-delete, or when a listener objects', async () => {
    const { grid, items } = await mountOrders({ allowDelete: true });
    await press('Delete');
    grid.addEventListener('qd-row-deleting', (event) => event.preventDefault(), { once: true });
    await press('Shift+Space', 'Delete');
    grid.allowDelete = false;
    await press('Delete');
    expect(items).to.have.length(5);
  });

  it('spares records that a rule locks or a filter hides', async () => {
    const { grid, items } = await mountOrders({ allowDelete: true, readonly: ({ item }) => item.id === 1 });
    await press('Control+a');
    grid.view.filter = { binding: 'id', op: 'lt', value: 4 };
    await grid.updateComplete;
    await press('Delete');
    expect(names(items)).to.equal('Ada,Ivo');
  });
});
