import { expect, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { devtools } from '../../../support/devtools.js';
import {
  bodyBox,
  centre,
  click,
  doubleClick,
  drag,
  frames,
  part,
  press,
  range,
  record,
  rest,
  scrollTo,
  selectedIds,
} from '../../../support/grid.js';
import { announced, field, paste, pressFor, setClipboard } from '../transfer/clipboard.js';
import { buyers, focusedRow, mountDetails, NESTED, outline, rowElement, settle, toggleAt } from './details.js';

const FORM = '<p>Note on ${item.name}</p><input aria-label="Note"><button>Send</button>';

/** Details are open under the records 0 and 1, and the cursor is on the first name. */
async function withTwoOpen(template, properties) {
  const around = '<div>GRID<button id="after">After</button></div>';
  const mounted = await mountDetails(properties, { template, around, style: 'width:600px;height:560px' });
  const { grid, detail, items } = mounted;
  for (const id of [0, 1]) detail.open(items[id]);
  await settle(grid);
  await click(grid.getCellElement(0, 1));
  return mounted;
}

async function copied() {
  let text;
  const read = (event) => {
    text = event.clipboardData.getData('text/plain');
    event.preventDefault();
  };
  window.addEventListener('paste', read, { capture: true, once: true });
  await press('Control+c', 'Control+v');
  return text;
}

describe('keys and pointers around details', () => {
  it('toggles by Control+Enter, on the record or on its detail, and says so', async () => {
    const { grid } = await mountDetails();
    await click(grid.getCellElement(1, 1));
    await press('Control+Enter');
    expect([outline(grid, 3), announced(grid), focusedRow(grid)]).to.eql(['0 1 +1', 'Details opened below', 1]);
    await press('ArrowDown');
    expect([focusedRow(grid), grid.getCellElement(2, 0).ariaColSpan]).to.eql([2, '3']);
    await press('Control+Enter');
    expect([outline(grid, 3), announced(grid), focusedRow(grid)]).to.eql(['0 1 2', 'Details closed', 1]);
    expect(grid.selection).to.eql(range(1, 1));
  });

  it('toggles by a tap', async () => {
    const { grid } = await mountDetails();
    const [x, y] = centre(toggleAt(grid, 2));
    await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await waitUntil(() => outline(grid, 4) === '0 1 2 +2');
  });

  it('goes into the content by Enter, about in it by Tab, and out by Escape', async () => {
    const { grid, items } = await withTwoOpen(FORM);
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
    await press('Shift+Tab', 'ArrowDown', 'Enter', 'a', 'b', 'ArrowLeft', 'Delete', 'Control+a', 'c');
    expect([document.activeElement.value, items[0].name, selectedIds(grid)]).to.eql(['c', 'Mia 0', [0]]);
    await press('Tab');
    expect(document.activeElement.localName).to.equal('button');
    await press('Escape');
    expect(focusedRow(grid)).to.equal(1);
    await press('F2', 'Shift+Tab');
    expect(focusedRow(grid)).to.equal(1);
    await press('Enter', 'Tab', 'Tab');
    expect(document.activeElement.id).to.equal('after');
  });

  it('lets its text be selected and copied', async () => {
    const { grid } = await withTwoOpen('<span class="word">Remark</span>');
    await doubleClick(grid.querySelector('.word'));
    expect(await copied()).to.equal('Remark');
  });

  it('keeps a draft and the focus through a sort and a far scroll', async () => {
    const { grid, items } = await withTwoOpen(FORM, { itemsSource: buyers(500) });
    const input = grid.querySelector('input');
    await click(input);
    await press('x');
    grid.view.currentItem = items[300];
    await rest(grid);
    grid.view.sortDescriptions = [{ binding: 'amount', descending: true }];
    await settle(grid);
    expect(document.activeElement).to.equal(input);
    grid.focus();
    grid.view.sortDescriptions = [];
    await settle(grid);
    await scrollTo(grid, { top: 0 });
    expect([input.value, input.checkVisibility()]).to.eql(['x', true]);
  });

  it('takes the focus back when the content that has it is closed or filtered away', async () => {
    const { grid, detail, items } = await withTwoOpen(FORM);
    await click(grid.querySelectorAll('input')[1]);
    detail.close(items[1]);
    await settle(grid);
    expect(focusedRow(grid)).to.equal(2);
    await click(grid.querySelector('input'));
    grid.view.filter = ({ id }) => id > 0;
    await settle(grid);
    expect(focusedRow(grid)).to.be.within(0, 1);
  });

  it('selects, copies, pastes and fills past details', async () => {
    const { grid, items } = await withTwoOpen();
    await press('Shift+ArrowDown', 'Shift+ArrowDown');
    expect([selectedIds(grid), announced(grid)]).to.eql([[0, 1, 2], 'Rows selected: 3. Columns: 1']);
    expect(rowElement(grid, 1).querySelector('[part~=selected]')).to.equal(null);
    expect(await copied()).to.equal('Mia 0\nAda 1\nZoe 2');
    await paste(grid, 'a\nb\nc');
    expect(field(items, 'name').slice(0, 4)).to.eql(['a', 'b', 'c', 'Eli 3']);
    await pressFor(grid, 'qd-filled', 'Control+d');
    expect(field(items, 'name').slice(0, 4)).to.eql(['a', 'a', 'a', 'Eli 3']);
    await drag(centre(grid.getCellElement(0, 0)), centre(rowElement(grid, 3)).with(0, 100));
    expect(grid.selection).to.eql(range(0, 0, 2, 0));
  });

  it('fills past a detail by the handle', async () => {
    const { grid, items } = await withTwoOpen();
    await drag(centre(part(grid, 'fill-handle')), centre(grid.getCellElement(4, 1)));
    await waitUntil(() => items[2].name !== 'Zoe 2');
    expect([field(items, 'name').slice(0, 4), grid.rowCount]).to.eql([['Mia 0', 'Mia 1', 'Mia 2', 'Eli 3'], 32]);
  });

  it('pastes nothing at a detail where nothing is selected', async () => {
    const { grid, items } = await withTwoOpen(undefined, { selectionCheckboxes: true });
    await setClipboard('x');
    await press('ArrowDown', 'Control+v', 'ArrowDown', 'ArrowDown', 'ArrowDown');
    await paste(grid, 'y');
    expect(field(items, 'name').slice(0, 3)).to.eql(['Mia 0', 'Ada 1', 'y']);
  });

  it('enters values down a column from record to record, and shows them in the details', async () => {
    const { grid, items } = await withTwoOpen();
    await press('a', 'Enter', 'b', 'ArrowDown', 'c', 'Shift+Enter');
    await settle(grid);
    expect([field(items, 'name').slice(0, 3), focusedRow(grid)]).to.eql([['a', 'b', 'c'], 2]);
    await press('d', 'Tab');
    await settle(grid);
    expect([...grid.querySelectorAll('.box')].map((box) => box.textContent)).to.eql(['a', 'd']);
  });

  it('commits an open editor when content is pressed, and gives that the focus', async () => {
    const { grid, items } = await withTwoOpen(FORM);
    await press('q');
    await click(grid.querySelector('input'));
    await press('z');
    expect([items[0].name, grid.activeEditor, grid.querySelector('input').value]).to.eql(['q', null, 'z']);
  });
});

describe('a grid in a detail', () => {
  it('has its own keys, editing, clipboard and undo', async () => {
    const { grid, items } = await withTwoOpen(NESTED);
    const nested = grid.querySelector('qd-grid');
    const before = JSON.stringify(items.slice(1));
    await press('ArrowDown', 'Enter', 'ArrowDown');
    expect(focusedRow(nested)).to.equal(1);
    await sendKeys({ type: 'Nib' });
    await press('Enter', 'x', 'Escape');
    expect([field(items[0].lines, 'product'), focusedRow(nested)]).to.eql([['Pen', 'Nib', 'Pad'], 2]);
    expect(await copied()).to.equal('Pad');
    await paste(nested, 'Cap');
    expect(items[0].lines[2].product).to.equal('Cap');
    await press('Control+z');
    await waitUntil(() => items[0].lines[2].product === 'Pad');
    await press('Control+a');
    expect([nested.selectedItems.length, grid.selection]).to.eql([3, range(0, 1)]);
    await press('Escape');
    expect([focusedRow(grid), items[0].name, JSON.stringify(items.slice(1))]).to.eql([1, 'Mia 0', before]);
  });

  it('has its own presses, and its events stop short of the outer grid', async () => {
    const { grid } = await withTwoOpen(`<div class="around">${NESTED}</div>`);
    const nested = grid.querySelector('qd-grid');
    const types = ['qd-selection-changed', 'qd-sorting', 'qd-sorted'];
    const [outer, around] = [grid, nested.parentElement].map((element) => types.map((type) => record(element, type)));
    await click(nested.getCellElement(-1, 0));
    await settle(grid);
    await doubleClick(nested.getCellElement(1, 0));
    expect([nested.getCellData(0, 0), !!nested.activeEditor, grid.activeEditor]).to.eql(['Ink', true, null]);
    expect([grid.view.sortDescriptions, grid.selection, outer.flat()]).to.eql([[], range(0, 1), []]);
    expect(around.map(({ length }) => length)).to.eql([1, 1, 1]);
    await press('k');
    await click(grid.getCellElement(2, 1));
    await waitUntil(() => !nested.activeEditor);
    expect([outer[0].length, focusedRow(grid)]).to.eql([1, 2]);
  });

  it('may have details and templates of its own', async () => {
    const inner = '<qd-grid-detail><template><input class="deep" .value="${item.product}"></template></qd-grid-detail>';
    const { grid } = await withTwoOpen(NESTED.replace('></', `>${inner}</`));
    const nested = grid.querySelector('qd-grid');
    const opened = record(grid, 'qd-detail-opened');
    const height = rowElement(grid, 1).offsetHeight;
    await press('ArrowDown', 'Enter', 'Control+Enter', 'ArrowDown', 'Enter');
    await settle(grid);
    expect([document.activeElement.value, opened, outline(grid, 5)]).to.eql(['Pen', [], '0 +0 1 +1 2']);
    expect(rowElement(grid, 2).offsetTop).to.equal(32 + height + rowElement(nested, 1).offsetHeight);
    await press('Escape');
    expect(focusedRow(nested)).to.equal(1);
    await press('Escape');
    expect(focusedRow(grid)).to.equal(1);
  });

  it('stays virtual when it is taller than the outer grid, and its cursor stays in sight', async () => {
    const items = buyers(30);
    items[0].lines = Array.from({ length: 2000 }, (_, product) => ({ product }));
    const { grid } = await withTwoOpen(NESTED, { itemsSource: items });
    const nested = grid.querySelector('qd-grid');
    await press('ArrowDown', 'Enter');
    for (const [keys, row] of [
      [['Control+End'], 1999],
      [Array(18).fill('ArrowUp'), 1981],
      [['Control+Home'], 0],
    ]) {
      await press(...keys);
      await rest(grid);
      await frames();
      const { top, bottom } = nested.shadowRoot.activeElement.getBoundingClientRect();
      expect(focusedRow(nested)).to.equal(row);
      expect(top, `row ${row}`).to.be.at.least(bodyBox(grid).top - 1);
      expect(bottom, `row ${row}`).to.be.at.most(bodyBox(grid).bottom + 1);
      expect(nested.shadowRoot.querySelectorAll('[part~=row]').length).to.be.below(40);
    }
  });
});
