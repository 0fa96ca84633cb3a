import { expect, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { click, part, people, press, range, record, selectedIds } from '../../../support/grid.js';
import { announced, blanks, field, gridOf, paste, pressFor, reasons, setClipboard } from './clipboard.js';

const letters = (count) => blanks(count, { a: '-', b: '-', c: '-', d: '-' });
const picture = (items) => items.map((item) => Object.values(item).join('')).join(' ');
const ADDING = { allowAddNew: true, columns: [{ binding: 'name' }, { binding: 'amount', dataType: 'number' }] };

describe('pasting into the grid', () => {
  afterEach(() => resetMouse());

  it('tracks both records of a 2 by 2 block, selects it, and takes it back in one undo', async () => {
    const items = people(4);
    const grid = await gridOf(items, { selection: range(1, 1) });
    const detail = await paste(grid, 'Kim\t5\r\nLea\t6\r\n');
    expect(detail).to.eql({ range: range(1, 1, 2, 2), cellCount: 4, refused: [] });
    expect(grid.view.itemsEdited).to.eql([
      { id: 1, name: 'Kim', amount: 5 },
      { id: 2, name: 'Lea', amount: 6 },
    ]);
    expect(grid.selection).to.eql(range(1, 1, 2, 2));
    expect(announced(grid)).to.equal('Cells pasted: 4.');
    await press('Control+z');
    expect(items).to.eql(people(4));
  });

  it('tiles whole blocks over a larger selection, and goes past a smaller one', async () => {
    const items = letters(5);
    const grid = await gridOf(items, { selection: range(4, 3, 0, 0) });
    await paste(grid, 'a\tb\nc\td');
    expect(picture(items)).to.equal('abab cdcd abab cdcd ----');
    grid.selection = range(3, 1, 4, 1);
    await paste(grid, 'x\ty\tz');
    expect(picture(items)).to.equal('abab cdcd abab cxyz -xyz');
  });

  it('puts one value in every cell of separate ranges, and in no other', async () => {
    const items = letters(3);
    const grid = await gridOf(items, { selectionMode: 'multi-range' });
    grid.selectedRanges = [range(0, 0, 0, 1), range(2, 3)];
    await paste(grid, 'x');
    expect(picture(items)).to.equal('xx-- ---- ---x');
  });

  it('starts at the focused cell where rows are selected whole, unless whole rows are pasted', async () => {
    const items = letters(2);
    const grid = await gridOf(items, { selectionMode: 'row' });
    grid.select(0, 2);
    await paste(grid, 'x');
    grid.select(1, 2);
    await paste(grid, 'a\tb\tc\td');
    expect(picture(items)).to.equal('--x- abcd');
  });

  it('leaves the rest of a short row alone, and skips hidden columns', async () => {
    const items = letters(3);
    const columns = [{ binding: 'a' }, { binding: 'b', hidden: true }, { binding: 'c' }, { binding: 'd' }];
    await paste(await gridOf(items, { columns }), 'a\tc\td\nx\ny\t\tz');
    expect(picture(items)).to.equal('a-cd x--- y-z');
  });

  it('writes to the records that were in the rows, though that sorts and filters them away', async () => {
    const items = [10, 20, 30, 40, 50].map((amount, id) => ({ id, amount }));
    const grid = await gridOf(items, { selection: range(0, 1) });
    grid.view.sortDescriptions = [{ binding: 'amount' }];
    grid.view.filter = { binding: 'amount', op: 'lt', value: 100 };
    await grid.view.updateComplete;
    await paste(grid, '45\n999\n5');
    expect(field(items, 'amount')).to.eql([45, 999, 5, 40, 50]);
    expect(selectedIds(grid)).to.eql([0, 1, 2]);
    expect(grid.selectedRanges).to.eql([range(0, 1), range(2, 1)]);
  });

  it("passes over rows that are no record's", async () => {
    const items = letters(3);
    const grid = await gridOf(items);
    grid.addExtension({
      rows: (rows) => ({
        count: rows.count + 1,
        at: (index) => (index === 1 ? { kind: 'group', key: 'group' } : rows.at(index ? index - 1 : 0)),
        indexOf: (row) => (row.kind === 'group' ? 1 : rows.indexOf(row) + Math.sign(rows.indexOf(row))),
        rowOfItem: (index) => (index ? index + 1 : 0),
        itemsBefore: (index) => (index > 1 ? index - 1 : index),
      }),
    });
    await paste(grid, 'x\ny\nz');
    expect(picture(items)).to.equal('x--- y--- z---');
    expect(grid.selection).to.eql(range(0, 0, 3, 0));
  });

  it('refuses cell by cell, and says which and why', async () => {
    const items = people(2);
    const columns = [{ binding: 'id', readonly: true }, { binding: 'name' }, { binding: 'amount', header: 'Amount' }];
    const getError = (item, name, parsing) => !parsing && name === 'name' && item.name.length < 2 && 'Too short.';
    const grid = await gridOf(items, { columns }, { view: { getError } });
    const detail = await paste(grid, '0\tKim\t<b>x</b>\textra\n7\tL\t6\n8\t\t9');
    expect(reasons(detail)).to.eql([
      ['amount', '<b>x</b>', '“<b>x</b>” is not a number.'],
      [undefined, 'extra', 'There are no more columns.'],
      ['id', '7', 'The cell is read-only.'],
      ['name', 'L', 'Too short.'],
      ['id', '8', 'There are no more rows.'],
      ['amount', '9', 'There are no more rows.'],
    ]);
    expect(detail.cellCount).to.equal(3);
    expect(items).to.eql([
      { id: 0, name: 'Kim', amount: 13 },
      { id: 1, name: 'Ada 1', amount: 6 },
    ]);
    const words =
      'Cells pasted: 3. Not changed: 6. Amount, row 1: “<b>x</b>” is not a number. There are no more columns. ' +
      'id, row 2: The cell is read-only. And 3 more.';
    expect(part(grid, 'refusal-notice').innerText.replace(/\s+/g, ' ').trim()).to.equal(words);
    expect(announced(grid)).to.equal(words);
    await expect(grid).to.be.accessible();
    await press('Escape');
    expect(part(grid, 'refusal-notice')).to.equal(null);
  });

  it('keeps to read-only rules and calculated fields, and lets getError word what does not parse', async () => {
    const items = people(2);
    const view = {
      calculatedFields: { double: ({ amount }) => amount * 2 },
      getError: async (_item, _name, parsing) => parsing && 'Digits, please.',
    };
    const readonly = ({ item, col }) => item.id === 1 && col.name === 'name';
    const grid = await gridOf(items, { readonly, selection: range(0, 1) }, { view });
    expect(reasons(await paste(grid, 'Kim\tx\t1\nLea\t2\tx'))).to.eql([
      ['amount', 'x', 'Digits, please.'],
      ['double', '1', 'The cell is read-only.'],
      ['name', 'Lea', 'The cell is read-only.'],
      ['double', 'x', 'The cell is read-only.'],
    ]);
    await click(part(grid, 'refusal-notice').querySelector('button'));
    expect(part(grid, 'refusal-notice')).to.equal(null);
    expect(grid.shadowRoot.activeElement).to.equal(grid.getCellElement(0, 1));
  });

  it('judges a rule over two fields with both pasted, and writes invalid values under allow-invalid', async () => {
    const items = [{ from: 1, to: 2 }];
    const grid = await gridOf(items, { itemValidator: ({ from, to }) => from > to && 'Backwards.' });
    expect((await paste(grid, '5\t9')).refused).to.eql([]);
    grid.allowInvalid = true;
    expect(reasons(await paste(grid, '20\tx'))).to.eql([['to', 'x', '“x” is not a number.']]);
    expect(items).to.eql([{ from: 20, to: 9 }]);
  });

  it('undoes a paste that a slow validator still holds, and leaves a newer selection alone', async () => {
    const items = people(3);
    const { promise, resolve } = Promise.withResolvers();
    const itemValidator = ({ name }) => (name === 'Kim' ? promise : null);
    const grid = await gridOf(items, { itemValidator, selection: range(0, 1) });
    await setClipboard('Kim');
    grid.focus();
    await press('Control+v', 'ArrowDown', 'Control+z');
    resolve();
    await oneEvent(grid, 'qd-pasted');
    expect(grid.selection).to.eql(range(1, 1));
    await waitUntil(() => grid.view.canRedo);
    expect(items).to.eql(people(3));
  });

  it('adds the rows that overflow, but for empty ones, in the same step', async () => {
    const items = people(2);
    const grid = await gridOf(items, { ...ADDING, selection: range(1, 0) }, { view: { key: 'id' } });
    const [adding, added] = [record(grid, 'qd-row-adding'), record(grid, 'qd-row-added')];
    await paste(grid, 'Kim\t1\nLea\t2\n  \t\nMax\t3\n');
    expect(field(items, 'name')).to.eql(['Mia 0', 'Kim', 'Lea', 'Max']);
    expect([adding, added]).to.eql([[{ count: 2 }], [{ items: items.slice(2) }]]);
    expect(grid.selection).to.eql(range(1, 0, 3, 1));
    await press('Control+z');
    expect(items).to.eql(people(2));
  });

  for (const newRowAtTop of [false, true]) {
    it(`adds every row when pasted on the new-row line at the ${newRowAtTop ? 'top' : 'bottom'}`, async () => {
      const items = people(2);
      const grid = await gridOf(items, { ...ADDING, newRowAtTop });
      await click(grid.getCellElement(newRowAtTop ? 0 : 2, 0));
      await paste(grid, 'Kim\t1\nLea\t2');
      expect(field(items, 'name')).to.eql(['Mia 0', 'Ada 1', 'Kim', 'Lea']);
      expect(field(grid.selectedItems, 'name')).to.eql(['Kim', 'Lea']);
    });
  }

  it('fills an empty grid', async () => {
    const items = [];
    await paste(await gridOf(items, ADDING), 'Kim\t1\n007\t2');
    expect(items).to.eql([
      { name: 'Kim', amount: 1 },
      { name: '007', amount: 2 },
    ]);
  });

  it('adds nothing when qd-row-adding is cancelled, or from a page that is not the last', async () => {
    const items = people(4);
    const grid = await gridOf(items, { ...ADDING, selection: range(3, 0) });
    grid.addEventListener('qd-row-adding', (event) => event.preventDefault(), { once: true });
    expect(reasons(await paste(grid, 'a\nb'))).to.eql([['name', 'b', 'There are no more rows.']]);
    grid.view.pageSize = 2;
    grid.select(1, 0);
    expect(reasons(await paste(grid, 'c\nd'))).to.eql([['name', 'd', 'There are no more rows.']]);
    expect(field(items, 'name')).to.eql(['Mia 0', 'c', 'Zoe 2', 'a']);
  });

  it('lets qd-pasting cancel it or change the cells', async () => {
    const items = letters(2);
    const grid = await gridOf(items);
    grid.addEventListener('qd-pasting', (event) => event.preventDefault(), { once: true });
    await grid.paste('x');
    grid.addEventListener('qd-pasting', ({ detail }) => (detail.cells = detail.cells.slice(1)));
    await grid.paste('head\ter\ny\tz');
    expect(picture(items)).to.equal('yz-- ----');
  });

  it('leaves an open editor its own paste, and commits the row before pasting over others', async () => {
    const items = letters(2);
    const grid = await gridOf(items);
    const [pasted, ended] = [record(grid, 'qd-pasted'), record(grid, 'qd-row-edit-ended')];
    await setClipboard('xy');
    grid.focus();
    await press('k', 'Control+v', 'Tab');
    expect([items[0].a, pasted.length]).to.eql(['kxy', 0]);
    await paste(grid, 'p');
    expect(ended).to.eql([]);
    await paste(grid, 'q\nr');
    expect([picture(items), ended.length]).to.eql(['kxyq-- -r--', 1]);
  });

  it('does nothing in a read-only grid', async () => {
    const items = letters(1);
    const grid = await gridOf(items);
    await paste(grid, 'x');
    grid.readonly = true;
    await setClipboard('y');
    await press('Control+v', 'Control+x', 'Delete', 'Control+z', 'ArrowRight', 'Control+r');
    await grid.paste('z');
    expect(picture(items)).to.equal('x---');
  });

  it('refuses more than 500,000 cells, and changes nothing', async () => {
    const items = letters(1);
    const grid = await gridOf(items, { allowAddNew: true });
    const errors = record(grid, 'qd-error');
    await grid.paste('x\tx\n'.repeat(250_001));
    await grid.paste('\t'.repeat(5_000_000));
    await grid.paste('x'.repeat(50_000_001));
    expect(errors.map(({ error }) => /[\d,]+/.exec(error.message)[0])).to.eql(['500,000', '500,000', '50,000,000']);
    expect(picture(items)).to.equal('----');
  });

  it('lets other tasks run while it reads a large paste', async () => {
    const items = blanks(30_000, { day: '2025-01-01' });
    const grid = await gridOf(items);
    const pasted = grid.paste('March 15, 2025\n'.repeat(30_000));
    await new Promise((next) => setTimeout(next));
    expect(items[0].day).to.equal('2025-01-01');
    await pasted;
    expect(new Set(field(items, 'day'))).to.eql(new Set(['2025-03-15']));
  });
});

describe('cutting and clearing', () => {
  it('copies, then clears, and pastes the same elsewhere', async () => {
    const items = people(2);
    const grid = await gridOf(items, { selection: range(0, 1, 0, 2) });
    await pressFor(grid, 'qd-cleared', 'Control+x');
    await pressFor(grid, 'qd-pasted', 'ArrowDown', 'Control+v');
    expect(items).to.eql([
      { id: 0, name: '', amount: null },
      { id: 1, name: 'Mia 0', amount: 13 },
    ]);
  });

  it('clears nothing when the copy or the clearing is cancelled', async () => {
    const items = people(1);
    const grid = await gridOf(items);
    for (const type of ['qd-copying', 'qd-clearing']) {
      grid.addEventListener(type, (event) => event.preventDefault(), { once: true });
      await pressFor(grid, type, 'Control+x');
    }
    expect(items).to.eql(people(1));
  });

  it('clears the selected cells on Delete, validated, in one step', async () => {
    const items = people(3);
    const itemValidator = (item, name) => name === 'name' && !item.name && 'Required.';
    const grid = await gridOf(items, { itemValidator, allowDelete: true, selection: range(0, 1, 1, 2) });
    const detail = await pressFor(grid, 'qd-cleared', 'Delete');
    expect(field(detail.refused, 'message')).to.eql(['Required.', 'Required.']);
    expect(field(items, 'amount')).to.eql([null, null, 5844]);
    await press('Control+z');
    expect(items).to.eql(people(3));
  });
});
