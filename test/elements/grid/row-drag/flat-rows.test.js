import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import 'quadrille-ui/grid/detail';
import { fingerDrag, pointIn, said } from '../../../support/grid-drags.js';
import { centre, click, drag, firstRowInSight, part, parts, press, record, viewport } from '../../../support/grid.js';
import { lettered, mountRows } from '../../../support/row-drag.js';

describe('<qd-grid-row-drag> in a list', () => {
  afterEach(() => resetMouse());

  it('has a grip before each row, which is no column and stays put', async () => {
    const columns = [
      { binding: 'name', width: 500 },
      { binding: 'n', width: 500 },
    ];
    const { grid, grip, feature, settle } = await mountRows(lettered('abc'), { columns });
    const { left } = grip('a').getBoundingClientRect();
    expect([grid.visibleColumns.length, viewport(grid).ariaColCount, grid.getCellElement(0, 0).ariaColIndex]).to.eql([
      2,
      '3',
      '2',
    ]);
    await click(grip('b'));
    expect(grid.selectedItems).to.eql([]);
    viewport(grid).scrollLeft = 200;
    await settle();
    expect(grip('a').getBoundingClientRect().left).to.equal(left);
    await expect(grid).to.be.accessible();
    feature.remove();
    await waitUntil(() => !part(grid, 'row-grip') && viewport(grid).ariaColCount === '2');
  });

  it('moves a row to the line that it shows, as one step of undo', async () => {
    const { grid, view, order, move, row } = await mountRows(lettered('abcde'));
    const moved = record(grid, 'qd-row-moved');
    await move('a', 'c', 0.8, () => {
      expect(part(grid, 'row-drop-marker').getBoundingClientRect().top).to.be.closeTo(
        row('c').getBoundingClientRect().bottom,
        2,
      );
      expect([parts(grid, 'moving'), part(grid, 'drag-label').textContent]).to.eql([[row('a')], 'a']);
    });
    expect([order(), said(grid), view.currentItem.name]).to.eql(['bcade', 'Moved a to position 3', 'a']);
    expect(moved.map(({ items, target, position }) => [items[0].name, target.name, position])).to.eql([
      ['a', 'c', 'after'],
    ]);
    expect(['moving', 'row-drop-marker', 'drag-label'].map((name) => part(grid, name))).to.eql([null, null, null]);
    await move('e', 'b', 0.2);
    expect(order()).to.equal('ebcad');
    await press('Control+z');
    await waitUntil(() => order() === 'bcade');
  });

  it('does nothing on Escape, far outside the grid, or where the row is already', async () => {
    const { grid, view, order, move, grip } = await mountRows(lettered('abcde'));
    const asked = record(grid, 'qd-row-moving');
    await move('a', 'd', 0.8, () => press('Escape'));
    expect(said(grid)).to.equal('Move cancelled');
    await drag(centre(grip('a')), [750, 150]);
    await move('b', 'c', 0.2, () => expect(part(grid, 'row-drop-marker').hidden).to.equal(true));
    expect([order(), asked, view.canUndo]).to.eql(['abcde', [], false]);
  });

  it('moves the selected rows together, and a row that is not selected alone', async () => {
    const items = lettered('abcdef');
    const { grid, order, move, settle } = await mountRows(items, { selectionCheckboxes: true });
    grid.selectedItems = [items[3], items[0]];
    await settle();
    await move('d', 'e', 0.8, () => expect(part(grid, 'drag-label').textContent).to.equal('2 rows'));
    expect(order()).to.equal('bceadf');
    await move('f', 'b', 0.2);
    expect([order(), grid.selectedItems.map(({ name }) => name)]).to.eql(['fbcead', ['a', 'd']]);
  });

  it('moves under a finger at once', async () => {
    const { order, grip, at } = await mountRows(lettered('abcde'));
    await fingerDrag(centre(grip('b')), at('d', 0.8));
    await waitUntil(() => order() === 'acdbe');
  });

  it('moves by keys, keeps the focus on the row, and opens no editor', async () => {
    const { grid, order, step, refusal } = await mountRows(lettered('abcde'));
    await click(grid.getCellElement(0, 0));
    await step('ArrowDown', 'ArrowDown');
    expect([order(), grid.shadowRoot.activeElement.textContent, grid.activeEditor]).to.eql(['bcade', 'a', null]);
    await press('Shift+ArrowDown');
    await step('Home');
    expect([order(), said(grid)]).to.eql(['adbce', 'Moved 2 rows to position 1']);
    await step('ArrowUp');
    expect([refusal(), said(grid)]).to.eql(['Cannot move any further', 'Cannot move any further']);
    await step('End');
    expect(order()).to.equal('bcead');
  });

  it('scrolls while the pointer rests at an edge', async () => {
    const items = Array.from({ length: 60 }, (_, n) => ({ name: `r${n}`, n }));
    const { grid, grip, settle } = await mountRows(items);
    const [x, y] = pointIn(grid, 0.3, 1);
    await drag(centre(grip('r0')), [x, y + 50], () =>
      waitUntil(() => firstRowInSight(grid) >= 48, 'No scroll', { timeout: 8000 }),
    );
    await settle();
    expect(items.at(-1).name).to.equal('r0');
  });

  it('scrolls the page where the grid has no height of its own', async () => {
    const items = Array.from({ length: 40 }, (_, n) => ({ name: `r${n}`, n }));
    const { grip, settle } = await mountRows(items, {}, { style: 'width:600px' });
    await drag(centre(grip('r0')), [200, innerHeight - 1], () =>
      waitUntil(() => scrollY > 300, 'No scroll', { timeout: 8000 }),
    );
    await settle();
    expect(items.findIndex(({ name }) => name === 'r0')).to.be.above(20);
    scrollTo(0, 0);
  });

  it('moves rows into and out of the frozen ones', async () => {
    const { order, move } = await mountRows(lettered('abcde'), { frozenRows: 2 });
    await move('d', 'b', 0.2);
    await move('a', 'c', 0.8);
    expect(order()).to.equal('dbcae');
  });

  it('keeps an edit that is not valid open, and moves nothing', async () => {
    const { grid, order, move } = await mountRows(lettered('abc'), { itemValidator: ({ n }) => n > 9 && 'Too large' });
    await click(grid.getCellElement(0, 1));
    await sendKeys({ type: '77' });
    await move('b', 'c', 0.8);
    expect([order(), !!grid.activeEditor]).to.eql(['abc', true]);
  });

  it('says that a sort decides the order', async () => {
    const { grid, view, order, move, refusal, settle } = await mountRows(lettered('cab'));
    view.sortDescriptions = [{ binding: 'name' }];
    await settle();
    expect(parts(grid, 'sorted').filter((each) => each.part.contains('row-grip'))).to.have.length(3);
    await move('a', 'c', 0.8, () =>
      expect(part(grid, 'refused') && refusal()).to.equal('Clear the sort to reorder rows'),
    );
    expect([order(), view.canUndo]).to.eql(['cab', false]);
  });

  it('puts a row right beside its target, whatever a filter or another page hides', async () => {
    const { view, order, move, settle, grid } = await mountRows(lettered('abcdefgh'));
    view.filter = ({ name }) => 'ace'.includes(name);
    await settle();
    await move('a', 'e', 0.8);
    expect(order()).to.equal('bcdeafgh');
    Object.assign(view, { filter: null, pageSize: 3, pageIndex: 1 });
    await settle();
    await move('e', 'f', 0.8);
    expect([order(), said(grid)]).to.eql(['bcdafegh', 'Moved e to position 6']);
  });

  it('leaves out the rows that canMove refuses, and all when disabled or the source is frozen', async () => {
    const items = lettered('abcd');
    const { grid, feature, order, move, grip, settle } = await mountRows(items, {
      selectionMode: 'list-box',
      rowDrag: { canMove: ({ name }) => name !== 'b' },
    });
    grid.selectedItems = items.slice(0, 2);
    await settle();
    await move('a', 'd', 0.8);
    expect([order(), grip('b')]).to.eql(['bcda', null]);
    feature.disabled = true;
    await waitUntil(() => !part(grid, 'row-grip'));
    expect(part((await mountRows(Object.freeze(lettered('ab')))).grid, 'row-grip')).to.equal(null);
  });

  it('lets listeners rule a place out, and cancel a move', async () => {
    const { grid, order, move, refusal } = await mountRows(lettered('abcd'));
    const moved = record(grid, 'qd-row-moved');
    grid.addEventListener('qd-row-move-targeting', (event) => {
      if (event.detail.target.name !== 'd') return;
      event.detail.message = '<b>No</b>';
      event.preventDefault();
    });
    await move('a', 'd', 0.8, () => expect(refusal()).to.equal('<b>No</b>'));
    grid.addEventListener('qd-row-moving', (event) => event.preventDefault());
    await move('a', 'c', 0.8);
    expect([order(), moved]).to.eql(['abcd', []]);
  });

  it('commits an open edit first', async () => {
    const items = lettered('abc');
    const { grid, order, move } = await mountRows(items);
    await click(grid.getCellElement(0, 1));
    await sendKeys({ type: '77' });
    await move('a', 'c', 0.8);
    expect([order(), items[2].n]).to.eql(['bca', 77]);
  });

  it('follows fresh data in the middle of a drag, and gives up when it is removed', async () => {
    const { grid, view, feature, shown, move, settle } = await mountRows(lettered('abcd'));
    await move('a', 'c', 0.8, () => ((view.sourceCollection = lettered('badc')), settle()));
    expect(shown()).to.equal('bdac');
    await move('b', 'c', 0.8, () => (feature.remove(), settle()));
    expect([shown(), part(grid, 'drag-label'), part(grid, 'moving')]).to.eql(['bdac', null, null]);
  });

  it('takes a detail for part of its row, and the new-row line for the end', async () => {
    const items = lettered('abc');
    const more = '<qd-grid-detail><template slot="detail"><p style="height:40px">More</p></template></qd-grid-detail>';
    const { grid, order, grip, row, settle } = await mountRows(items, { allowAddNew: true }, { more });
    await click(row('b').querySelector('.detail-toggle'));
    await settle();
    await drag(centre(grip('a')), centre(grid.querySelector('p')));
    await waitUntil(() => order() === 'bac');
    await settle();
    await drag(centre(grip('a')), pointIn(grid, 0.4, 0.9));
    await waitUntil(() => order() === 'bca');
  });

  it('refuses more rows than its limit', async () => {
    const { grid, step, refusal } = await mountRows(Array.from({ length: 10_002 }, (_, n) => ({ name: `r${n}`, n })));
    await click(grid.getCellElement(0, 0));
    await press('Control+a');
    await step('ArrowDown');
    expect(refusal()).to.equal('At most 10,000 rows can be moved at once');
  });

  it('moves from code, and names what is wrong with a call', async () => {
    const items = lettered('abcd');
    const [a, b, , d] = items;
    const { view, feature, order } = await mountRows(items, { readonly: true });
    expect([await feature.moveItems([b, a], d, 'after'), order()]).to.eql([true, 'cdab']);
    expect(await feature.moveItems([a], b)).to.equal(false);
    const fault = (...given) => feature.moveItems(...given).catch(({ message }) => message);
    expect(await fault(a, b)).to.include('an array of records');
    expect(await fault([{ name: 'z' }], b)).to.include('does not show');
    expect(await fault([a], b, 'into')).to.include('one of before, after');
    expect(() => view.moveItems([a], { before: b, after: d })).to.throw('not both');
  });
});
