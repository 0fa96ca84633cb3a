import { aTimeout, expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import {
  centre,
  click,
  drag,
  firstRowInSight,
  focused,
  isFullyInSight,
  mountGrid,
  part,
  parts,
  people,
  press,
  range,
  record,
  selectedIds,
} from '../../support/grid.js';

const cell = (grid, row, col = 0) => grid.getCellElement(row, col);
const litCells = (grid) => parts(grid, 'cell').filter((element) => element.part.contains('selected'));
const change = async (grid, settings) => {
  Object.assign(grid.view, settings);
  await grid.updateComplete;
};

describe('grid selection', () => {
  afterEach(() => resetMouse());

  // After a click on (1, 0), a Shift-click on (2, 1) and a Ctrl-click on (4, 2).
  const outcomes = {
    none: [[], [], []],
    cell: [[range(1, 0)], [range(2, 1)], [range(4, 2)]],
    'cell-range': [[range(1, 0)], [range(1, 0, 2, 1)], [range(4, 2)]],
    row: [[range(1, 0, 1, 2)], [range(2, 0, 2, 2)], [range(4, 0, 4, 2)]],
    'row-range': [[range(1, 0, 1, 2)], [range(1, 0, 2, 2)], [range(4, 0, 4, 2)]],
    'list-box': [[range(1, 0, 1, 2)], [range(1, 0, 2, 2)], [range(1, 0, 2, 2), range(4, 0, 4, 2)]],
    'multi-range': [[range(1, 0)], [range(1, 0, 2, 1)], [range(1, 0, 2, 1), range(4, 2)]],
  };
  for (const [selectionMode, expected] of Object.entries(outcomes)) {
    it(`in ${selectionMode} mode allows what the mode says, and draws it`, async () => {
      const grid = await mountGrid({ itemsSource: people(8), selectionMode });
      for (const [step, [row, col, key]] of [
        [1, 0],
        [2, 1, 'Shift'],
        [4, 2, 'Control'],
      ].entries()) {
        await click(cell(grid, row, col), key);
        expect(grid.selectedRanges).to.eql(expected[step]);
        const area = expected[step].reduce(
          (sum, { row, col, row2, col2 }) => sum + (row2 - row + 1) * (col2 - col + 1),
          0,
        );
        expect(litCells(grid)).to.have.length(area);
      }
      expect(focused(grid)).to.eql([4, 2]);
    });
  }

  it('takes a row out of a list box on a second Ctrl-click', async () => {
    const grid = await mountGrid({ itemsSource: people(8), selectionMode: 'list-box' });
    await click(cell(grid, 1));
    await click(cell(grid, 4), 'Shift');
    await click(cell(grid, 2), 'Control');
    expect(selectedIds(grid)).to.eql([1, 3, 4]);
  });

  it('takes a cell out of several ranges on a Ctrl-click', async () => {
    const grid = await mountGrid({
      itemsSource: people(8),
      selectionMode: 'multi-range',
      selection: range(1, 0, 2, 1),
    });
    await click(cell(grid, 2, 0), 'Control');
    expect(grid.selectedRanges).to.eql([range(1, 0, 1, 1), range(2, 1)]);
  });

  it('goes on from where a drag began when an update sorts a record into it', async () => {
    const view = new CollectionView(people(20), { key: 'id', sortDescriptions: [{ binding: 'id' }] });
    const grid = await mountGrid({ itemsSource: view, selectionMode: 'row-range' });
    await drag(centre(cell(grid, 1)), centre(cell(grid, 5)), async () => {
      view.update([{ id: 2.5 }]);
      await grid.updateComplete;
      await sendMouse({ type: 'move', position: centre(cell(grid, 7)) });
    });
    expect(selectedIds(grid)).to.eql([1, 2, 2.5, 3, 4, 5, 6]);
  });

  it('follows a drag, and scrolls while the pointer rests beyond the edge', async () => {
    const grid = await mountGrid({ itemsSource: people(1000) });
    await drag(centre(cell(grid, 5, 2)), centre(cell(grid, 2, 1)));
    expect(grid.selection).to.eql(range(5, 2, 2, 1));
    expect(focused(grid)).to.eql([5, 2]);
    await drag(centre(cell(grid, 1, 0)), [120, 470], () => aTimeout(400));
    expect(grid.selection.row).to.equal(1);
    expect(grid.selection.row2).to.be.above(16);
    expect(firstRowInSight(grid)).to.be.above(4);
  });

  it('stays for a right-click inside it, and moves for one outside', async () => {
    const grid = await mountGrid({ itemsSource: people(8), selection: range(1, 0, 3, 1) });
    grid.addEventListener('contextmenu', (event) => event.preventDefault());
    await sendMouse({ type: 'click', button: 'right', position: centre(cell(grid, 2, 1)) });
    expect(grid.selection).to.eql(range(1, 0, 3, 1));
    await sendMouse({ type: 'click', button: 'right', position: centre(cell(grid, 5, 1)) });
    expect(grid.selection).to.eql(range(5, 1));
  });

  it('takes whole rows from the row headers, and everything from the corner', async () => {
    const grid = await mountGrid({ itemsSource: people(8), headersVisibility: 'all' });
    await drag(centre(cell(grid, 2, -1)), centre(cell(grid, 4, -1)));
    expect(grid.selection).to.eql(range(2, 0, 4, 2));
    await click(part(grid, 'corner'));
    expect(grid.selection).to.eql(range(0, 0, 7, 2));
  });

  describe('belongs to records', () => {
    it('so the same record is selected after a sort, and the keys go on from it', async () => {
      const grid = await mountGrid({ itemsSource: people(10) });
      await click(cell(grid, 3, 1));
      await click(cell(grid, -1, 2));
      await grid.updateComplete;
      const row = grid.view.items.findIndex(({ id }) => id === 3);
      expect(row).not.to.equal(3);
      expect(grid.selection).to.eql(range(row, 1));
      expect(litCells(grid).map(({ textContent }) => textContent)).to.eql(['Eli 3']);
      await press('ArrowRight');
      expect(focused(grid)).to.eql([row, 2]);
    });

    it('so a range that a sort scatters keeps its cells, and is whole again when the sort goes', async () => {
      const grid = await mountGrid({ itemsSource: people(10), selection: range(1, 1, 3, 1) });
      await change(grid, { sortDescriptions: [{ binding: 'name' }] });
      expect(litCells(grid).map(({ textContent }) => textContent)).to.eql(['Ada 1', 'Eli 3', 'Zoe 2']);
      expect(grid.selection).to.equal(null);
      await change(grid, { sortDescriptions: [] });
      expect(grid.selection).to.eql(range(1, 1, 3, 1));
    });

    it('so selecting all of 100 rows filtered to 5 selects 5', async () => {
      const grid = await mountGrid({ itemsSource: people(100) });
      await change(grid, { filter: { binding: 'id', op: 'between', value: [40, 44] } });
      await click(cell(grid, 0));
      await press('Control+a');
      expect(selectedIds(grid)).to.eql([40, 41, 42, 43, 44]);
      await change(grid, { filter: null });
      expect(grid.selectedRanges).to.eql([range(40, 0, 44, 2)]);
    });

    it('so it outlasts a filter that hides it', async () => {
      const grid = await mountGrid({ itemsSource: people(10) });
      await click(cell(grid, 7, 1));
      await change(grid, { filter: { binding: 'id', op: 'lt', value: 3 } });
      expect(litCells(grid)).to.eql([]);
      expect(focused(grid)).to.eql([2, 1]);
      await change(grid, { filter: null });
      expect(grid.selection).to.eql(range(7, 1));
      expect(focused(grid)).to.eql([7, 1]);
    });

    it('so fresh records with the same keys stay selected, in the same focused element', async () => {
      const grid = await mountGrid({ itemKey: 'id', itemsSource: people(10), selectionMode: 'list-box' });
      await click(cell(grid, 1));
      await click(cell(grid, 4), 'Control');
      const element = grid.shadowRoot.activeElement;
      const changes = record(grid, 'qd-selection-changed');
      const fresh = people(10).reverse();
      grid.itemsSource = fresh;
      await grid.updateComplete;
      expect(grid.selectedItems).to.have.members([fresh[8], fresh[5]]);
      expect(grid.shadowRoot.activeElement).to.equal(element);
      expect(focused(grid)).to.eql([5, 0]);
      expect(changes).to.have.length(0);
      grid.itemsSource = people(3);
      await grid.updateComplete;
      expect(selectedIds(grid)).to.eql([1]);
      expect(changes).to.have.length(1);
    });

    it('and to columns, wherever those move', async () => {
      const grid = await mountGrid({ itemsSource: people(3) });
      grid.select(1, 'name');
      grid.moveColumn('name', 2);
      expect(grid.selection).to.eql(range(1, 2));
    });
  });

  describe('and the view’s current item', () => {
    it('move together, in every grid on the view', async () => {
      const view = new CollectionView(people(500));
      const style = 'width:400px;height:200px';
      const [first, second] = [
        await mountGrid({ itemsSource: view }, { style }),
        await mountGrid({ itemsSource: view, selectionMode: 'row' }, { style }),
      ];
      await click(cell(first, 2, 1));
      expect(view.currentItem.id).to.equal(2);
      expect(second.selection).to.eql(range(2, 0, 2, 2));
      view.currentPosition = 400;
      await first.updateComplete;
      expect(first.selection).to.eql(range(400, 1));
      expect([first, second].map((grid) => isFullyInSight(grid, 400))).to.eql([true, true]);
      view.currentItem = null;
      expect(first.selectedItems).to.eql([]);
    });

    it('agree from the start', async () => {
      const view = new CollectionView(people(500));
      view.currentPosition = 300;
      const grid = await mountGrid({ itemsSource: view });
      expect(selectedIds(grid)).to.eql([300]);
      expect(isFullyInSight(grid, 300)).to.equal(true);
    });
  });

  describe('with checkboxes', () => {
    const box = (grid, row) => cell(grid, row, -1).querySelector('input');

    it('ticks rows by click, Shift-click and Space, and keeps them while the cursor moves', async () => {
      const grid = await mountGrid({ itemsSource: people(10), selectionCheckboxes: true });
      await click(box(grid, 0));
      await click(box(grid, 2));
      await click(box(grid, 4), 'Shift');
      await click(cell(grid, 6, 1));
      await press('ArrowDown', 'Space');
      expect(selectedIds(grid)).to.eql([0, 2, 3, 4, 7]);
      await click(box(grid, 3));
      box(grid, 9).click();
      await grid.updateComplete;
      expect(parts(grid, 'row').flatMap((row, index) => (row.querySelector('input').checked ? index : []))).to.eql([
        0, 2, 4, 7, 9,
      ]);
    });

    it('has a header box for the rows shown, which leaves hidden rows as they are', async () => {
      const grid = await mountGrid({ itemsSource: people(100), selectionCheckboxes: true });
      const state = () => [box(grid, -1).checked, box(grid, -1).indeterminate];
      await click(box(grid, 1));
      expect(state()).to.eql([false, true]);
      await change(grid, { filter: { binding: 'id', op: 'ge', value: 98 } });
      expect(state()).to.eql([false, false]);
      await click(box(grid, -1));
      expect([state(), selectedIds(grid)]).to.eql([
        [true, false],
        [1, 98, 99],
      ]);
      await click(box(grid, -1));
      expect(selectedIds(grid)).to.eql([1]);
    });

    it('keeps other ticks for a click on a row number, and for Ctrl+A on another page', async () => {
      const view = new CollectionView(people(9), { pageSize: 3 });
      const grid = await mountGrid({ itemsSource: view, selectionCheckboxes: true, headersVisibility: 'all' });
      await click(box(grid, 0));
      await click(cell(grid, 2, -2));
      view.pageIndex = 2;
      await press('Control+a');
      expect(selectedIds(grid)).to.eql([0, 2, 6, 7, 8]);
    });

    it('ticks one row at a time in row mode', async () => {
      const grid = await mountGrid({ itemsSource: people(5), selectionCheckboxes: true, selectionMode: 'row' });
      await click(box(grid, 1));
      await click(box(grid, 3));
      expect(selectedIds(grid)).to.eql([3]);
      expect(box(grid, -1)).to.equal(null);
    });
  });

  describe('from code', () => {
    it('works on the line after the data is set', async () => {
      const grid = await mountGrid({});
      grid.itemsSource = people(1000);
      grid.select(900, 'amount');
      expect(cell(grid, 900, 2).ariaSelected).to.equal('true');
      expect(() => grid.select(1000, 0)).to.throw(RangeError, 'There is no row 1000: the grid has 1000');
    });

    it('means the rows that were just asked for', async () => {
      const grid = await mountGrid({ itemsSource: people(200) });
      grid.itemsSource = people(300);
      grid.view.sortDescriptions = [{ binding: 'id', descending: true }];
      grid.select(250, 0);
      expect(selectedIds(grid)).to.eql([49]);
      const fresh = (grid.itemsSource = people(5));
      grid.selectedItems = [fresh[3]];
      expect(selectedIds(grid)).to.eql([3]);
    });

    it('takes selectedItems before the data or the mode, and makes the first current', async () => {
      const items = people(10);
      const grid = await mountGrid({ selectedItems: [items[6], items[2]] });
      Object.assign(grid, { itemsSource: items, selectionMode: 'list-box' });
      await grid.updateComplete;
      expect([selectedIds(grid), grid.view.currentItem.id]).to.eql([[2, 6], 6]);
      grid.focus();
      await press('ArrowDown');
      expect(selectedIds(grid)).to.eql([7]);
      grid.clearSelection();
      expect(grid.view.currentItem).to.equal(null);
    });

    it('sets records, ranges, everything or nothing', async () => {
      const items = people(10);
      const grid = await mountGrid({ itemsSource: items, selectionMode: 'multi-range' });
      grid.selectedItems = [items[5], items[2]];
      expect(grid.selectedRanges).to.eql([range(2, 0, 2, 2), range(5, 0, 5, 2)]);
      grid.selectedRanges = [range(0, 0, 1, 0), range(1, 2)];
      expect(selectedIds(grid)).to.eql([0, 1]);
      grid.selectAll();
      expect(grid.selectedItems).to.eql(items);
      grid.clearSelection();
      expect(grid.selectedItems).to.eql([]);
    });

    it('raises events only for a change, and can be cancelled', async () => {
      const grid = await mountGrid({ itemsSource: people(10) });
      const changes = record(grid, 'qd-selection-changed');
      grid.addEventListener(
        'qd-selection-changing',
        (event) => event.detail.selection.row === 2 && event.preventDefault(),
      );
      await click(cell(grid, 1));
      await click(cell(grid, 1));
      await click(cell(grid, 2));
      await press('ArrowDown');
      expect(changes).to.eql([{ selection: range(1, 0) }]);
      expect([focused(grid), grid.view.currentItem.id]).to.eql([[1, 0], 1]);
    });
  });
});
