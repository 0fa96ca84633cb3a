import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { devtools } from '../../../support/devtools.js';
import { centre, click, frames, press, record, rest, scrollTo } from '../../../support/grid.js';
import { columns, cursor, gatedValidator, mountOrders, orders, tip, type } from './orders.js';

afterEach(() => resetMouse());

const compose = (text) =>
  devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
const insert = (text) => devtools('Input.insertText', { text });
const imeKey = (key) => devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
const hasFocus = (grid) => waitUntil(() => grid.activeEditor?.matches(':focus'));

describe('keys typed before the code for editing has loaded', () => {
  const mountNow = async (items) => {
    const grid = Object.assign(document.createElement('qd-grid'), { itemsSource: items, columns: columns() });
    (await fixture('<div></div>')).append(grid);
    return grid;
  };

  it('are entered once it has', async () => {
    const items = orders();
    const grid = await mountNow(items);
    grid.focus();
    // No real key can be timed to fall between a grid's first drawing and the arrival of its code.
    for (const key of ['B', 'o', 'x', 'Backspace', 'Tab', '7', 'Enter']) {
      grid.shadowRoot.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      );
    }
    expect(grid.activeEditor).to.equal(null);
    await grid.updateComplete;
    expect([items[0].name, items[0].amount, cursor(grid)]).to.deep.equal(['Bo', 7, [1, 0]]);
  });

  it('do not keep a method from working', async () => {
    const grid = await mountNow(orders());
    expect(await grid.startEditing(1, 0)).to.equal(true);
    expect(grid.activeEditor.value).to.equal('Ada');
  });
});

describe('a draft', () => {
  const survives = (what, disturb) =>
    it(`is still on its record, with the caret in place, after ${what}`, async () => {
      const { grid } = await mountOrders({ itemsSource: orders(3000), at: [2, 0] });
      await press('a', 'c', 'F2', 'ArrowLeft');
      await disturb(grid);
      await grid.updateComplete;
      await press('b');
      expect(grid.activeEditor.value).to.equal('abc');
      const [x, y] = centre(grid.activeEditor);
      expect(grid.shadowRoot.elementFromPoint(x, y) === grid.activeEditor).to.equal(true);
      await press('Enter');
      expect(grid.itemsSource.filter(({ name }) => name === 'abc').map(({ id }) => id)).to.deep.equal([2]);
    });

  survives('scrolling far away', async (grid) => {
    await scrollTo(grid, { top: 80_000 });
    await rest(grid);
  });
  survives('fresh rows with the same keys', (grid) => (grid.itemsSource = orders(3000).reverse()));
  survives('the rows were gone for a moment', async (grid) => {
    grid.itemsSource = [];
    await grid.updateComplete;
    grid.itemsSource = orders(3000);
  });
  survives('a sort by other code', (grid) => (grid.view.sortDescriptions = [{ binding: 'amount', descending: true }]));
  survives('the columns are defined anew', (grid) => (grid.columns = columns().reverse()));
  survives('the columns were gone for a moment', async (grid) => {
    grid.columns = [];
    await grid.updateComplete;
    grid.columns = columns();
  });
  survives('its row is frozen', (grid) => (grid.frozenRows = 3));
  survives('the grid is moved in the page', (grid) => grid.parentElement.append(grid));
  // A window that loses the focus tells its active element so, and keeps it.
  survives('the window has lost the focus', (grid) =>
    grid.activeEditor.dispatchEvent(new FocusEvent('focusout', { bubbles: true, composed: true })),
  );
  survives('other code has committed the row', (grid) => grid.view.commitEdit());

  it('is reported, and lands on no other record, when its own is removed', async () => {
    const { grid, items } = await mountOrders({ at: [2, 0] });
    const errors = record(grid, 'qd-error');
    const ends = record(grid, 'qd-row-edit-ended');
    await type('Bo');
    grid.view.remove(items[2]);
    await waitUntil(() => errors.length, 'no error', { timeout: 10_000 });
    expect(errors[0].message).to.contain('“Bo” was not entered');
    expect([grid.activeEditor, ends[0].cancelled, document.activeElement]).to.deep.equal([null, true, grid]);
    expect(items.map(({ name }) => name)).to.deep.equal(['Mia', 'Ada', 'Eli', 'Ivo']);
  });

  it('is committed when the grid is taken off the page for good', async () => {
    const { grid, items } = await mountOrders();
    await type('Bo');
    grid.remove();
    await waitUntil(() => items[0].name === 'Bo' && !grid.view.currentEditItem);
  });
});

describe('a slow validator', () => {
  async function mountSlow(judge) {
    const validator = gatedValidator(judge);
    const mounted = await mountOrders({ itemValidator: validator });
    validator.shut();
    return { ...mounted, validator };
  }

  it('judges the whole text, which one Enter then commits', async () => {
    const seen = new Set();
    const { grid, items, validator } = await mountSlow((item) => void (item.id || seen.add(item.name)));
    await type('Bo\n');
    expect(grid.activeEditor).to.exist;
    validator.open();
    await waitUntil(() => !grid.activeEditor && !grid.view.currentEditItem);
    expect([items[0].name, cursor(grid), [...seen]]).to.deep.equal(['Bo', [1, 0], ['Mia', 'Bo']]);
  });

  it('leaves the keys typed meanwhile to the cells that follow', async () => {
    const { grid, items, validator } = await mountSlow();
    await press('a', 'Tab', '1', '3', 'Backspace', '2', 'Tab', 'Tab', 'r', 'e', 'Tab', 'Space', 'Enter', 'b');
    await insert('é');
    validator.open();
    await waitUntil(() => grid.activeEditor?.value === 'bé');
    expect(items[0]).to.include({ name: 'a', amount: 12, status: 4, paid: true });
    expect(cursor(grid)).to.deep.equal([1, 0]);
  });

  it('keeps those keys out of a cell that it refuses, and tells what they were', async () => {
    const { grid, items, validator } = await mountSlow((item, property) => item[property] === 'x' && 'Not x');
    await type('x\nnext');
    validator.open();
    await waitUntil(() => tip(grid));
    expect(tip(grid)).to.equal('Not x\nWhat was typed next was not entered: “next”');
    expect([grid.activeEditor.value, items]).to.deep.equal(['x', orders()]);
  });

  it('is given up by Escape', async () => {
    const { grid, items, validator } = await mountSlow();
    await press('x', 'Enter', 'Escape');
    expect(grid.activeEditor).to.equal(null);
    validator.open();
    await frames();
    expect([items, cursor(grid)]).to.deep.equal([orders(), [0, 0]]);
  });

  it('holds back a click, and has finishEditing wait for all that was typed', async () => {
    const { grid, items, validator, save } = await mountSlow();
    await press('a');
    await click(grid.getCellElement(3, 0));
    await type('bc');
    await click(save);
    const finished = grid.finishEditing();
    validator.open();
    expect(await finished).to.equal(true);
    expect([items[0].name, items[3].name, document.activeElement]).to.deep.equal(['a', 'bc', save]);
  });

  it('makes no difference to what any keys come to', async () => {
    const key = fc.constantFrom('1', '2', '3', 'Enter', 'Tab', 'ArrowDown', 'ArrowUp', 'Backspace', 'F2');
    for (const keys of fc.sample(fc.array(key, { minLength: 14, maxLength: 14 }), { seed: 4, numRuns: 4 })) {
      const outcomes = [];
      for (const validator of [null, gatedValidator()]) {
        const settings = { columns: columns().slice(0, 2), allowAddNew: true, tabNavigation: true };
        const { grid, items } = await mountOrders({ ...settings, itemsSource: orders(9), itemValidator: validator });
        validator?.shut();
        await press('5', 'Enter', ...keys, '0');
        validator?.open();
        await grid.finishEditing();
        outcomes.push([items, cursor(grid)]);
        grid.parentElement.remove();
      }
      expect(outcomes[1], keys.join(' ')).to.deep.equal(outcomes[0]);
    }
  }).timeout(90_000);
});

describe('an input method', () => {
  it('composes Korean on a cell that is not in edit mode, and the editor holds only that', async () => {
    const { grid, items } = await mountOrders();
    for (const text of ['ㅎ', '하', '한']) await compose(text);
    expect(grid.activeEditor.value).to.equal('한');
    await insert('한');
    for (const text of ['ㄱ', '그', '글']) await compose(text);
    await insert('글');
    await hasFocus(grid);
    expect(grid.activeEditor.value).to.equal('한글');
    await press('Enter');
    expect(items[0].name).to.equal('한글');
  });

  for (const start of ['a cell', 'an open editor']) {
    it(`has Enter and Escape to itself while it composes Japanese in ${start}`, async () => {
      const { grid, items } = await mountOrders();
      if (start !== 'a cell') await press('Backspace');
      await compose('にほん');
      await imeKey('Enter');
      await insert('日本');
      await hasFocus(grid);
      await compose('ご');
      await imeKey('Escape');
      await compose('');
      expect([grid.activeEditor.value, items[0].name]).to.deep.equal(['日本', 'Mia']);
      await press('Enter');
      expect(items[0].name).to.equal('日本');
    });
  }

  it('leaves the value as it was when the first composition is given up', async () => {
    const { grid } = await mountOrders();
    await compose('に');
    await imeKey('Escape');
    await compose('');
    await hasFocus(grid);
    expect(grid.activeEditor.value).to.equal('Mia');
  });

  it('serves a dead key, text that comes with no key, and the new-row line', async () => {
    const { grid, items } = await mountOrders({ allowAddNew: true, at: [4, 0] });
    await insert('😀');
    await press('Enter');
    await compose('´');
    await insert('é');
    await press('a', 'Enter');
    expect(items.slice(4).map(({ name }) => name)).to.deep.equal(['😀', 'éa']);
    expect(grid.activeEditor).to.equal(null);
  });

  it('keeps what is half composed when another cell is clicked', async () => {
    const { grid, items } = await mountOrders();
    await compose('하');
    await click(grid.getCellElement(2, 0));
    expect([items[0].name, grid.activeEditor]).to.deep.equal(['하', null]);
  });

  it('composes for the next cell while a validator is at work', async () => {
    const validator = gatedValidator();
    const { grid, items } = await mountOrders({ itemValidator: validator });
    validator.shut();
    await type('a\n');
    await compose('하');
    validator.open();
    await compose('한');
    await insert('한');
    await waitUntil(() => cursor(grid)[0] === 1 && grid.activeEditor?.value === '한');
    expect(items[0].name).to.equal('a');
  });

  it('composes in a browser that has no EditContext', async () => {
    const { EditContext } = window;
    delete window.EditContext;
    try {
      const { grid, items } = await mountOrders();
      for (const text of ['ㅎ', '하', '한']) await compose(text);
      await insert('한');
      await press('Enter', 'a', 'Enter');
      expect([items[0].name, items[1].name, grid.getCellElement(0, 0).textContent]).to.deep.equal(['한', 'a', '한']);
    } finally {
      window.EditContext = EditContext;
    }
  });

  it('leaves the focused cell a gridcell to screen readers', async () => {
    await mountOrders();
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const cell = nodes.find(({ name, role }) => name?.value === 'Mia' && role.value === 'gridcell');
    expect(cell.properties.find(({ name }) => name === 'focused').value.value).to.equal(true);
  });
});
