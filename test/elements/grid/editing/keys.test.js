import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { devtools } from '../../../support/devtools.js';
import { centre, click, doubleClick, focused, part, press, range, record } from '../../../support/grid.js';
import { columns, cursor, eventsOf, mountOrders, orders, said, tip, type } from './orders.js';

afterEach(() => resetMouse());

describe('starting an edit', () => {
  it('replaces the value by typing, after which arrows commit and move', async () => {
    const { grid, items } = await mountOrders();
    await type('Bo');
    expect(grid.activeEditor.value).to.equal('Bo');
    await press('ArrowRight', '7', 'ArrowDown');
    expect(items[0]).to.include({ name: 'Bo', amount: 7 });
    expect(focused(grid)).to.deep.equal([1, 1]);
  });

  it('edits in place by F2 or a double click, and F2 changes what arrows do', async () => {
    const { grid, items } = await mountOrders();
    await press('F2', 'ArrowLeft', 'k', 'F2', 'ArrowDown');
    expect(items[0].name).to.equal('Mika');
    await doubleClick(grid.getCellElement(2, 0));
    await press('y', 'Enter');
    expect(items[2].name).to.equal('Zoey');
  });

  it('starts empty by Backspace, and tells which event asked', async () => {
    const { grid, items } = await mountOrders({ at: [0, 1] });
    const starts = record(grid, 'qd-cell-edit-starting');
    await press('Backspace');
    expect(grid.activeEditor.value).to.equal('');
    expect(starts.map(({ cause, item }) => [cause.key, item])).to.deep.equal([['Backspace', items[0]]]);
    await press('Enter');
    expect(items[0].amount).to.equal(null);
  });

  it('takes a character typed with AltGr, but no shortcut', async () => {
    const { grid } = await mountOrders();
    await press('Control+b', 'Shift');
    expect(grid.activeEditor).to.equal(null);
    await devtools('Input.dispatchKeyEvent', { type: 'keyDown', key: '€', code: 'KeyE', modifiers: 3 });
    expect(grid.activeEditor).to.exist;
  });

  it('turns a checkbox over by Space or a click on it, but not by a click beside it', async () => {
    const { grid, items } = await mountOrders();
    await click(grid.getCellElement(1, 4));
    expect(items[1].paid).to.equal(true);
    await press('Space');
    expect([items[1].paid, grid.activeEditor, focused(grid)]).to.deep.equal([false, null, [1, 4]]);
    const [x, y] = centre(grid.getCellElement(2, 4));
    for (const type of ['mousePressed', 'mouseReleased'])
      await devtools('Input.dispatchMouseEvent', { type, x: x + 40, y, button: 'left', clickCount: 1 });
    expect([items[2].paid, focused(grid)]).to.deep.equal([false, [2, 4]]);
  });

  it('starts by a second tap, and until then has nothing that would bring up a keyboard', async () => {
    const { grid } = await mountOrders({ at: null });
    const tap = async () => {
      const [x, y] = centre(grid.getCellElement(1, 0));
      await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
      await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await tap();
    await waitUntil(() => grid.selection);
    expect([grid.activeEditor, grid.getCellElement(1, 0).editContext]).to.deep.equal([null, null]);
    await tap();
    await waitUntil(() => grid.activeEditor?.matches(':focus'));
  });

  it('leaves read-only cells alone, and says that they are', async () => {
    const { grid, items } = await mountOrders({
      columns: columns({ amount: { readonly: true } }),
      readonly: ({ item }) => item.id === 1,
      at: [1, 0],
    });
    await press('x', 'F2');
    expect([grid.activeEditor, said(grid)]).to.deep.equal([null, 'This cell is read-only']);
    const states = [0, 1].map((row) => [0, 1].map((col) => grid.getCellElement(row, col).ariaReadOnly));
    expect(states.flat()).to.deep.equal([null, 'true', 'true', 'true']);
    await press('ArrowUp', 'x', 'Tab');
    expect([items[0].name, cursor(grid)]).to.deep.equal(['x', [0, 2]]);
    grid.readonly = true;
    await grid.updateComplete;
    expect(part(grid, 'viewport').ariaReadOnly).to.equal('true');
    expect(await grid.startEditing(3, 0)).to.equal(false);
  });
});

describe('ending an edit', () => {
  it('moves by Enter and Tab and their Shift forms', async () => {
    const { grid } = await mountOrders({ at: [1, 1] });
    const places = [];
    for (const key of ['Enter', 'Shift+Enter', 'Shift+Tab', 'Tab']) {
      await press('5', key);
      places.push(focused(grid));
    }
    expect(places.join(' ')).to.equal('2,1 1,1 1,0 1,1');
  });

  it('goes on by Tab while a row is in edit, and returns by Enter to where the Tabs began', async () => {
    const { grid, items } = await mountOrders();
    await press('a', 'Tab', 'Tab', 'Tab', 's', 'Enter');
    expect(items[0]).to.include({ name: 'a', amount: 10, status: 2 });
    expect(focused(grid)).to.deep.equal([1, 0]);
    await press('b', 'Tab', 'Enter');
    expect(focused(grid)).to.deep.equal([2, 0]);
  });

  it('lets Tab out of the grid after the last cell, and where nothing is in edit', async () => {
    const { grid, items, save } = await mountOrders({ columns: columns().slice(0, 2), at: [4, 1] });
    await press('1', 'Tab');
    expect([items[4].amount, grid.view.currentEditItem, document.activeElement]).to.deep.equal([1, null, save]);
    await click(grid.getCellElement(0, 0));
    await press('Tab');
    expect(document.activeElement).to.equal(save);
  });

  it('breaks a line by Alt+Enter, in an editor that grows', async () => {
    const { grid, items } = await mountOrders();
    await press('a', 'Alt+Enter', 'b', 'Alt+Enter', 'c');
    expect(grid.activeEditor.offsetHeight).to.be.above(60);
    expect(grid.activeEditor.scrollHeight).to.be.at.most(grid.activeEditor.offsetHeight + 1);
    await press('Enter');
    expect(items[0].name).to.equal('a\nb\nc');
  });

  it('enters a value in all selected cells by Ctrl+Enter, as one step', async () => {
    const { grid, items } = await mountOrders({ at: [0, 1] });
    await press('Shift+ArrowDown', 'Shift+ArrowDown', '9', 'Control+Enter');
    expect(items.map(({ amount }) => amount)).to.deep.equal([9, 9, 9, 40, 50]);
    expect(grid.selection).to.deep.equal(range(0, 1, 2, 1));
    grid.view.undo();
    expect(items).to.deep.equal(orders());
  });

  it('cancels the cell by Escape, and the row by a second, with a pencil until then', async () => {
    const { grid, items } = await mountOrders({ headersVisibility: 'all' });
    const log = eventsOf(grid);
    await press('a', 'Tab', '1', 'Escape');
    expect(items[0]).to.include({ name: 'a', amount: 10 });
    expect(part(grid, 'edit-icon').parentElement.role).to.equal('rowheader');
    await press('Escape');
    expect([items, part(grid, 'edit-icon')]).to.deep.equal([orders(), null]);
    expect(log).to.deep.equal([
      ...['cell-edit-starting', 'row-edit-starting', 'row-edit-started', 'cell-edit-started'],
      ...['cell-edit-ending', 'cell-edit-ended', 'cell-edit-starting', 'cell-edit-started'],
      ...['cell-edit-ending', 'cell-edit-ended', 'row-edit-ending', 'row-edit-ended'].map(
        (name) => `${name} cancelled`,
      ),
    ]);
  });

  it('commits before the listeners of a button outside run, also one that takes no focus', async () => {
    const { grid, items, save } = await mountOrders();
    grid.view.trackChanges = true;
    const seen = [];
    save.addEventListener('click', () =>
      seen.push([items[0].name, grid.view.itemsEdited.length, grid.view.currentEditItem]),
    );
    await press('a');
    await click(save);
    save.addEventListener('mousedown', (event) => event.preventDefault());
    await click(grid.getCellElement(0, 0));
    await press('b');
    await click(save);
    expect(seen).to.deep.equal([
      ['a', 1, null],
      ['b', 1, null],
    ]);
  });

  it('commits by a click on another cell or a header, and when code moves the cursor', async () => {
    const { grid, items } = await mountOrders();
    await press('a');
    await click(grid.getCellElement(2, 1));
    expect([items[0].name, grid.view.currentEditItem, focused(grid)]).to.deep.equal(['a', null, [2, 1]]);
    await press('3');
    grid.select(3, 0);
    await grid.updateComplete;
    expect([items[2].amount, focused(grid)]).to.deep.equal([3, [3, 0]]);
    await press('Z', 'z');
    await click(grid.getCellElement(-1, 0));
    await grid.updateComplete;
    expect(grid.getCellData(4, 0)).to.equal('Zz');
  });

  it('goes to the record that was next, and keeps the same records read-only, when an edit re-sorts the rows', async () => {
    const { grid, items } = await mountOrders({ readonly: ({ item }) => item.id === 2, at: [0, 1] });
    grid.view.sortDescriptions = [{ binding: 'amount' }];
    await grid.updateComplete;
    await type('99\n21\n1\n');
    expect(items.map(({ amount }) => amount)).to.deep.equal([99, 21, 30, 40, 50]);
    expect(grid.view.items.map(({ id }) => id)).to.deep.equal([1, 2, 3, 4, 0]);
    expect([1, 2].map((row) => grid.getCellElement(row, 1).ariaReadOnly)).to.deep.equal(['true', null]);
  });

  it('undoes the edit of a record that a sort has moved since, and nothing else', async () => {
    const { grid, items } = await mountOrders();
    await type('Bo\n');
    await click(grid.getCellElement(-1, 0));
    await grid.updateComplete;
    await press('Control+z');
    await waitUntil(() => items[0].name === 'Mia');
    expect(items).to.deep.equal(orders());
  });

  it('obeys listeners that refuse a start, drop an entry, keep the editor open or keep the row', async () => {
    const { grid, items } = await mountOrders();
    const once = (name, listener) => grid.addEventListener(name, listener, { once: true });
    once('qd-cell-edit-starting', (event) => event.preventDefault());
    await press('a');
    expect(grid.activeEditor).to.equal(null);
    once('qd-cell-edit-ending', (event) => event.preventDefault());
    await press('a', 'Enter');
    expect([items[0].name, cursor(grid)]).to.deep.equal(['Mia', [1, 0]]);
    once('qd-cell-edit-ending', ({ detail }) =>
      Object.assign(detail, { stayInEditMode: true, message: `No ${detail.value}` }),
    );
    await press('b', 'Enter');
    expect([grid.activeEditor.value, tip(grid)]).to.deep.equal(['b', 'No b']);
    once('qd-row-edit-ending', (event) => event.preventDefault());
    await press('Enter');
    expect([grid.view.currentEditItem, cursor(grid)]).to.deep.equal([items[1], [1, 0]]);
  });

  it('starts and finishes by its methods', async () => {
    const { grid, items } = await mountOrders({ at: null });
    expect(await grid.startEditing(2, 'amount')).to.equal(true);
    await type('5');
    expect(await grid.finishEditing()).to.equal(true);
    expect([items[2].amount, grid.view.currentEditItem]).to.deep.equal([305, null]);
    await grid.startEditing();
    await type('x');
    expect([await grid.finishEditing(), await grid.finishEditing(true)]).to.deep.equal([false, true]);
    expect(await grid.startEditing(9, 0).catch(({ message }) => message)).to.contain('no row 9');
    await grid.paste('8');
    expect(items[2].amount).to.equal(8);
  });
});
