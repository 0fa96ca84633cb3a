import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { centre, click, frames, part, parts, press, record, rest, scrollTo } from '../../../support/grid.js';
import { cursor, gatedValidator, mountOrders, orders, said, tip, type } from './orders.js';

afterEach(() => resetMouse());

const notTwenty = (item, property) => property === 'amount' && item.amount === 20 && 'Not <b>20</b>';
const marked = (grid) => parts(grid, 'invalid').map(({ role, textContent }) => `${role} ${textContent}`);

describe('errors in the data', () => {
  it('mark the cell and its row header, and show on hover and on focus until Escape', async () => {
    const { grid } = await mountOrders({ headersVisibility: 'all' });
    grid.view.getError = notTwenty;
    await frames();
    const cell = grid.getCellElement(1, 1);
    expect(marked(grid)).to.deep.equal(['rowheader 2', 'gridcell 20']);
    expect([cell.ariaInvalid, cell.ariaDescription]).to.deep.equal(['true', 'Not <b>20</b>']);
    expect(part(grid, 'error-corner').offsetWidth).to.be.above(0);
    await sendMouse({ type: 'move', position: centre(part(grid, 'error-icon')) });
    expect(tip(grid)).to.equal('amount: Not <b>20</b>');
    await sendMouse({ type: 'move', position: centre(grid.getCellElement(4, 0)) });
    expect(tip(grid)).to.equal(undefined);
    await press('ArrowDown', 'ArrowRight');
    expect(tip(grid)).to.equal('Not <b>20</b>');
    await expect(grid).to.be.accessible();
    await press('Escape');
    expect(tip(grid)).to.equal(undefined);
    await type('21\n');
    expect(marked(grid)).to.deep.equal([]);
  });

  it('show in a read-only grid', async () => {
    const { grid } = await mountOrders({ readonly: true, itemValidator: notTwenty });
    expect(marked(grid)).to.deep.equal(['gridcell 20']);
  });

  it('are asked for drawn rows only, once, and again when the record changes', async () => {
    const asked = [];
    const itemValidator = gatedValidator((item, property) => {
      if (property === 'amount') asked.push(item.id);
      return notTwenty(item, property);
    });
    const { grid, items } = await mountOrders({ itemsSource: orders(5000), itemValidator });
    await press('ArrowDown', 'ArrowRight');
    expect(asked.length).to.be.within(9, 40);
    expect(new Set(asked).size).to.equal(asked.length);
    asked.length = 0;
    grid.view.setValue(items[3], 'amount', 20);
    await waitUntil(() => marked(grid).length === 2);
    expect(asked).to.deep.equal([3]);
    grid.invalidate();
    await grid.updateComplete;
    expect(asked.length).to.be.above(9);
  });

  it('do not mark another record when the answer comes late', async () => {
    const itemValidator = gatedValidator(notTwenty);
    itemValidator.shut();
    const { grid } = await mountOrders({ itemsSource: orders(5000), itemValidator, at: null });
    await scrollTo(grid, { top: 50_000 });
    itemValidator.open();
    await rest(grid);
    expect(marked(grid)).to.deep.equal([]);
    await scrollTo(grid, { top: 0 });
    expect(marked(grid)).to.deep.equal(['gridcell 20']);
  });

  it('do not hold a user who edits another cell of the row', async () => {
    const { grid } = await mountOrders({ itemValidator: notTwenty, at: [1, 0] });
    await type('a\n');
    expect([cursor(grid), grid.view.currentEditItem]).to.deep.equal([[2, 0], null]);
  });
});

describe('an invalid edit', () => {
  it('keeps the editor open through keys, clicks and leaving, until it is mended', async () => {
    const { grid, items, save } = await mountOrders({ itemValidator: notTwenty, at: [0, 1] });
    await type('20\n');
    expect([tip(grid), said(grid), grid.activeEditor.ariaInvalid]).to.deep.equal([
      'Not <b>20</b>',
      'Not <b>20</b>',
      'true',
    ]);
    await click(grid.getCellElement(3, 0));
    expect([cursor(grid), grid.activeEditor.matches(':focus')]).to.deep.equal([[0, 1], true]);
    await click(save);
    expect([document.activeElement, grid.activeEditor.value, items[0].amount]).to.deep.equal([save, '20', 10]);
    await press('Shift+Tab');
    expect(grid.activeEditor.matches(':focus')).to.equal(true);
    await press('End', '1', 'Enter');
    expect([items[0].amount, tip(grid)]).to.deep.equal([201, 'Not <b>20</b>']);
  });

  it('gets a built-in message for text that does not parse, or that of getError', async () => {
    const { grid, items } = await mountOrders({ at: [0, 1] });
    await type('abc\n');
    expect(tip(grid)).to.contain('number');
    grid.view.getError = (item, property, parsing) => parsing && `Digits for ${property}`;
    await press('Enter');
    expect([tip(grid), items[0].amount]).to.deep.equal(['Digits for amount', 10]);
  });

  it('is written and marked with allow-invalid, unless it does not parse', async () => {
    const { grid, items } = await mountOrders({ itemValidator: notTwenty, allowInvalid: true, at: [2, 1] });
    const errors = record(grid, 'qd-error');
    await type('20\nabc\n');
    expect([items[2].amount, items[3].amount, marked(grid).length, cursor(grid)]).to.deep.equal([20, 40, 2, [4, 1]]);
    expect(errors[0].message).to.contain('abc');
  });

  it('takes the user back to the cell that a rule over several fields blames', async () => {
    const itemValidator = (item, property) =>
      property === 'status' && item.amount > 99 && item.status === 1 && 'Too large to be new';
    const { grid, items } = await mountOrders({ itemValidator, at: [0, 1] });
    await type('100\n');
    expect([cursor(grid), said(grid)]).to.deep.equal([[0, 3], 'status: Too large to be new']);
    await click(grid.getCellElement(3, 0));
    expect(cursor(grid)).to.deep.equal([0, 3]);
    await type('s\n');
    expect([items[0].status, cursor(grid)[0], grid.view.currentEditItem]).to.deep.equal([2, 1, null]);
  });

  it('is refused with the failure of a validator that throws', async () => {
    const itemValidator = (item) => (item.name === 'x' ? Promise.reject(new Error('Offline')) : null);
    const { grid } = await mountOrders({ itemValidator });
    await type('x\n');
    await waitUntil(() => tip(grid) === 'Offline');
  });
});
