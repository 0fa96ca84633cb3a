import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import {
  boxAt,
  centre,
  click,
  columnTexts,
  doubleClick,
  drag,
  frames,
  headerTexts,
  mountGrid,
  parts,
  people,
  press,
  record,
  textAt,
} from '../../support/grid.js';

const header = (grid, col) => grid.getCellElement(-1, col);
const handle = (grid, col) => header(grid, col).querySelector('[part=resize-handle]');
const fixedColumns = () => ['id', 'name', 'amount'].map((binding) => ({ binding, width: 120 }));
const shifted = ([x, y], distance) => [x + distance, y];

describe('grid headers', () => {
  afterEach(() => resetMouse());

  it('show as headers-visibility says', async () => {
    const grid = await mountGrid({ itemsSource: people(2) });
    for (const [visibility, columnHeaders, rowHeaders] of [
      ['all', 3, ['1', '2']],
      ['none', 0, []],
      ['row', 0, ['1', '2']],
      [null, 3, []],
    ]) {
      if (visibility) grid.setAttribute('headers-visibility', visibility);
      else grid.removeAttribute('headers-visibility');
      await grid.updateComplete;
      expect(headerTexts(grid)).to.have.length(columnHeaders);
      expect(parts(grid, 'row-header').map(({ textContent }) => textContent)).to.eql(rowHeaders);
      expect(columnTexts(grid, 0)).to.eql(['0', '1']);
    }
  });

  it('leave alternating rows to an attribute', async () => {
    const grid = await mountGrid({ itemsSource: people(4) });
    const shades = () => new Set(parts(grid, 'row').map((row) => getComputedStyle(row).backgroundColor)).size;
    expect(shades()).to.equal(1);
    grid.alternatingRows = true;
    await grid.updateComplete;
    expect([shades(), parts(grid, 'alternate').map(({ ariaRowIndex }) => ariaRowIndex)]).to.eql([2, ['3', '5']]);
  });

  describe('sort', () => {
    it('up, down and not at all by click, with blanks last both ways', async () => {
      const grid = await mountGrid({ itemsSource: [3, null, 1, undefined].map((n) => ({ n })) });
      const sorted = record(grid, 'qd-sorted');
      for (const [direction, texts] of [
        ['ascending', ['1', '3', '', '']],
        ['descending', ['3', '1', '', '']],
        [null, ['3', '', '1', '']],
      ]) {
        await click(header(grid, 0));
        await grid.updateComplete;
        expect([header(grid, 0).ariaSort, columnTexts(grid, 0)]).to.eql([direction, texts]);
      }
      expect(sorted.map(({ sortDescriptions }) => sortDescriptions.length)).to.eql([1, 1, 0]);
    });

    it('by several columns with Shift', async () => {
      const grid = await mountGrid({
        itemsSource: [
          { a: 2, b: 1 },
          { a: 1, b: 1 },
          { a: 1, b: 2 },
        ],
      });
      await click(header(grid, 0));
      await click(header(grid, 1), 'Shift');
      await click(header(grid, 1), 'Shift');
      await grid.updateComplete;
      expect([columnTexts(grid, 0), columnTexts(grid, 1)]).to.eql([
        ['1', '1', '2'],
        ['2', '1', '1'],
      ]);
      expect(header(grid, 1).ariaDescription).to.equal('Sorted by b, descending');
      await click(header(grid, 0));
      expect(grid.view.sortDescriptions).to.eql([{ binding: 'a', descending: true }]);
    });

    it('in the grid’s language', async () => {
      const grid = await mountGrid({ lang: 'sv', itemsSource: ['Östen', 'Zara', 'Olle'].map((name) => ({ name })) });
      await click(header(grid, 0));
      expect(columnTexts(grid, 0)).to.eql(['Olle', 'Zara', 'Östen']);
      grid.lang = 'de';
      await grid.updateComplete;
      expect(columnTexts(grid, 0)).to.eql(['Olle', 'Östen', 'Zara']);
    });

    it('not where that is switched off or cancelled', async () => {
      const grid = await mountGrid({
        itemsSource: people(3),
        columns: [{ binding: 'id', noSort: true }, { binding: 'name' }],
      });
      await click(header(grid, 0));
      grid.addEventListener('qd-sorting', (event) => event.preventDefault(), { once: true });
      await click(header(grid, 1));
      grid.noSort = true;
      await click(header(grid, 1));
      expect(grid.view.sortDescriptions).to.eql([]);
    });

    it('in the background, drawing the last rows until it is done', async () => {
      const grid = await mountGrid({ itemsSource: people(400_000) });
      grid.view.sortDescriptions = [{ binding: 'name' }];
      await frames(1);
      expect([grid.view.status, textAt(grid, 0, 1)]).to.eql(['updating', 'Mia 0']);
      await grid.updateComplete;
      expect(textAt(grid, 0, 1)).to.equal('Ada 1');
    });
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    describe(`written ${dir}`, () => {
      it('resize by a drag, within limits, without sorting', async () => {
        const columns = fixedColumns();
        columns[1].maxWidth = 200;
        const grid = await mountGrid({ itemsSource: people(3), columns, dir });
        const resized = record(grid, 'qd-column-resized');
        for (const [distance, width] of [
          [50, 170],
          [100, 200],
          [-300, 32],
        ]) {
          await drag(centre(handle(grid, 1)), shifted(centre(handle(grid, 1)), sign * distance));
          expect(boxAt(grid, 0, 1).width).to.equal(width);
        }
        expect(resized.map(({ width }) => width)).to.eql([170, 200, 32]);
        expect(grid.view.sortDescriptions).to.eql([]);
      });

      it('move by a drag, without sorting', async () => {
        const grid = await mountGrid({ itemsSource: people(3), columns: fixedColumns(), dir });
        const moved = record(grid, 'qd-column-moved');
        await drag(centre(header(grid, 0)), shifted(centre(header(grid, 2)), sign * 30));
        expect(headerTexts(grid)).to.eql(['name', 'amount', 'id']);
        expect(textAt(grid, 1, 0)).to.equal('Ada 1');
        expect(moved.map(({ from, to }) => [from, to])).to.eql([[0, 2]]);
        expect(grid.view.sortDescriptions).to.eql([]);
      });

      it('freeze, scroll and hit-test from the start edge', async () => {
        const columns = Array.from({ length: 60 }, (_, col) => ({ binding: 'id', header: `H${col}`, width: 100 }));
        const grid = await mountGrid({ itemsSource: people(50), columns, dir, frozenColumns: 1 });
        const frozen = boxAt(grid, 0, 0);
        expect(sign * (boxAt(grid, 0, 1).left - frozen.left)).to.equal(100);
        grid.scrollIntoView(0, 40);
        await frames();
        const [x, y] = centre(header(grid, 40));
        expect(grid.shadowRoot.elementFromPoint(x, y).textContent).to.equal('H40');
        expect(grid.hitTest(x, y)).to.include({ area: 'column-header', row: -1, col: 40 });
        expect(boxAt(grid, 0, 0)).to.eql(frozen);
        expect(grid.hitTest(x, 500)).to.equal(null);
      });
    });
  }

  it('move the edge that is dragged, also after a star column', async () => {
    const columns = fixedColumns();
    columns[0].width = '*';
    const grid = await mountGrid({ itemsSource: people(3), columns });
    const { left, right } = boxAt(grid, 0, 1);
    await drag(centre(handle(grid, 1)), shifted(centre(handle(grid, 1)), -50));
    expect(boxAt(grid, 0, 1)).to.include({ left, right: right - 50 });
  });

  it('undo a drag on Escape', async () => {
    const grid = await mountGrid({ itemsSource: people(3), columns: fixedColumns() });
    await drag(centre(handle(grid, 0)), shifted(centre(handle(grid, 0)), 60), () => press('Escape'));
    await drag(centre(header(grid, 0)), shifted(centre(header(grid, 2)), 30), () => press('Escape'));
    expect([boxAt(grid, 0, 0).width, headerTexts(grid), grid.view.sortDescriptions]).to.eql([
      120,
      ['id', 'name', 'amount'],
      [],
    ]);
  });

  it('fit a column to its content on a double-click of its edge', async () => {
    const itemsSource = people(1500);
    itemsSource[777].name = 'A name that is a good deal longer than the others are';
    const grid = await mountGrid({ itemsSource, columns: fixedColumns() });
    await doubleClick(handle(grid, 1));
    grid.scrollIntoView(777);
    const cell = grid.getCellElement(777, 1);
    const text = document.createRange();
    text.selectNodeContents(cell);
    expect(cell.offsetWidth - text.getBoundingClientRect().width).to.be.within(24, 30);
    expect(grid.view.sortDescriptions).to.eql([]);
  });

  it('neither move nor resize where that is switched off', async () => {
    const grid = await mountGrid({
      itemsSource: people(3),
      columns: fixedColumns(),
      noResize: true,
      noReorder: true,
      noSort: true,
    });
    await drag(centre(header(grid, 0)), shifted(centre(header(grid, 2)), 30));
    expect([headerTexts(grid), handle(grid, 0)]).to.eql([['id', 'name', 'amount'], null]);
  });

  it('keep the user’s widths and order through equal definitions, until the page changes those itself', async () => {
    const grid = await mountGrid({ itemsSource: people(3), columns: fixedColumns() });
    grid.resizeColumn('id', 200);
    grid.moveColumn('id', 'name');
    const after = async (columns) => {
      grid.columns = columns;
      await grid.updateComplete;
      return [headerTexts(grid), grid.getColumn('id').width];
    };
    expect(await after(fixedColumns())).to.eql([['name', 'id', 'amount'], 200]);
    expect(await after(fixedColumns().slice(0, 2))).to.eql([['name', 'id'], 200]);
    expect(await after(fixedColumns())).to.eql([['name', 'id', 'amount'], 200]);
    expect(
      await after(
        fixedColumns()
          .reverse()
          .map((column) => ({ ...column, width: 90 })),
      ),
    ).to.eql([['amount', 'name', 'id'], 90]);
  });
});
