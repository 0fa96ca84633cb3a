import { aTimeout, expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import {
  bodyBox,
  boxAt,
  click,
  drag,
  firstRowInSight,
  focused,
  frames,
  isFullyInSight,
  lastRowInSight,
  mountGrid,
  part,
  parts,
  people,
  press,
  rest,
  rowPaintedAt,
  scrollTo,
  textAt,
  viewport,
  wheel,
} from '../../support/grid.js';

const numbers = (count) => ({ id: Int32Array.from({ length: count }, (_, id) => id) });
const MANY = 2_000_000;
const wide = (columns, rows = 200) =>
  Array.from({ length: rows }, (_, row) =>
    Object.fromEntries(Array.from({ length: columns }, (_, col) => [`c${col}`, `${row}/${col}`])),
  );

/** The true distance scrolled, from the row at the top and how much of it is hidden. */
function distance(grid) {
  const row = firstRowInSight(grid);
  return row * 32 + bodyBox(grid).top - grid.getCellElement(row, 0).getBoundingClientRect().top;
}

/** Rows follow each other with no gap or overlap from the top of what is seen to the bottom, each with its own record. */
function expectFilled(grid) {
  const [first, last] = [firstRowInSight(grid), lastRowInSight(grid)];
  expect(last).to.be.above(first);
  const box = (row) => grid.getCellElement(row, 0).parentElement.getBoundingClientRect();
  for (let row = first; row <= last; row++) {
    expect(textAt(grid, row, 0)).to.equal(grid.getCellData(row, 0, true));
    if (row > first) expect(box(row).top).to.be.closeTo(box(row - 1).bottom, 0.6);
  }
}

describe('grid scrolling', () => {
  afterEach(async () => {
    await resetMouse();
    window.scrollTo(0, 0);
  });

  describe('over 2,000,000 rows', () => {
    it('draws only the rows in sight, in a scroll area below every height limit', async () => {
      const grid = await mountGrid({ itemsSource: numbers(MANY) });
      expect(parts(grid, 'row').length).to.be.within(12, 24);
      expect(viewport(grid).scrollHeight).to.be.below(17_000_000);
    });

    it('shows the whole last row when the thumb is dragged to the end, and the first when dragged back', async () => {
      const grid = await mountGrid({ itemsSource: numbers(MANY) });
      const { right, top, bottom } = viewport(grid).getBoundingClientRect();
      // A scrollbar may pass over a move that shares its frame with the last one, so the pointer moves once more.
      const dragThumb = (from, to) =>
        drag([right - 5, from], [right - 5, to], async () => {
          await sendMouse({ type: 'move', position: [right - 6, to].map(Math.round) });
          await frames();
        });
      await dragThumb(top + 18, bottom + 40);
      await rest(grid);
      expect(lastRowInSight(grid)).to.equal(MANY - 1);
      expect(isFullyInSight(grid, MANY - 1)).to.equal(true);
      await dragThumb(bottom - 18, 0);
      await rest(grid);
      expect(distance(grid)).to.equal(0);
    });

    it('moves as far for a wheel notch or an arrow key as with 100 rows', async () => {
      const moves = [];
      for (const count of [100, MANY]) {
        const grid = await mountGrid({ itemsSource: numbers(count) });
        grid.select(count / 2, 0);
        grid.focus();
        const start = distance(grid);
        await press('ArrowDown');
        const afterKey = distance(grid);
        await wheel(grid, 120);
        await rest(grid);
        moves.push([afterKey - start, distance(grid) - afterKey]);
        grid.remove();
      }
      expect(moves).to.eql([
        [32, 120],
        [32, 120],
      ]);
    });

    it('jumps in proportion, and puts the thumb right at rest without moving the rows', async () => {
      const grid = await mountGrid({ itemsSource: numbers(MANY) });
      const scroller = viewport(grid);
      await scrollTo(grid, { top: scroller.scrollHeight / 2 });
      expect(firstRowInSight(grid)).to.be.closeTo(MANY / 2, 200);
      const [thumb, start] = [scroller.scrollTop, distance(grid)];
      for (let step = 0; step < 5; step++) scroller.scrollTop += 400;
      await frames();
      expect(distance(grid) - start).to.equal(2000);
      await rest(grid);
      expect(distance(grid) - start).to.equal(2000);
      expect(scroller.scrollTop - thumb).to.be.closeTo(2000 / 8, 5);
      expectFilled(grid);
    });

    it('reaches either end by small moves alone', async () => {
      const grid = await mountGrid({ itemsSource: numbers(MANY) });
      for (const [from, step, end] of [
        [1500, -3000, 0],
        [MANY - 1500, 3000, MANY - 1],
      ]) {
        grid.scrollIntoView(from);
        for (let move = 0; move < 20 && !isFullyInSight(grid, end); move++) {
          const before = distance(grid);
          await scrollTo(grid, { top: viewport(grid).scrollTop + step });
          if (!isFullyInSight(grid, end)) expect(distance(grid) - before).to.equal(step);
        }
        expect(isFullyInSight(grid, end)).to.equal(true);
      }
    });

    it('scrolls any row into view, at once', async () => {
      const grid = await mountGrid({ itemsSource: numbers(MANY) });
      for (const row of [1_234_567, 1_234_568, MANY - 1, 700, 0]) {
        grid.scrollIntoView(row, 0);
        expect(isFullyInSight(grid, row)).to.equal(true);
        await frames();
        expect(isFullyInSight(grid, row)).to.equal(true);
        expectFilled(grid);
      }
      expect(grid.getCellElement(5000, 0)).to.equal(null);
    });

    it('keeps the focus on its cell while that is far out of sight', async () => {
      const grid = await mountGrid({ itemsSource: numbers(MANY) });
      await click(grid.getCellElement(3, 0));
      const cell = grid.shadowRoot.activeElement;
      await scrollTo(grid, { top: 5_000_000 });
      await rest(grid);
      expect(grid.shadowRoot.activeElement).to.equal(cell);
      expect(cell.textContent).to.equal('3');
      expectFilled(grid);
      await press('ArrowDown');
      expect(focused(grid)).to.eql([4, 0]);
      expect(isFullyInSight(grid, 4)).to.equal(true);
    });
  });

  it('shows the matches, and no blank screen, when filtered at its end', async () => {
    const grid = await mountGrid({ itemsSource: people(100_000) });
    grid.scrollIntoView(99_999);
    grid.view.filter = { binding: 'id', op: 'lt', value: 40 };
    await grid.updateComplete;
    expectFilled(grid);
    await rest(grid);
    expectFilled(grid);
    grid.view.filter = { binding: 'id', op: 'lt', value: 3 };
    await grid.updateComplete;
    expect(firstRowInSight(grid)).to.equal(0);
    grid.view.filter = null;
    await grid.updateComplete;
    expect(firstRowInSight(grid)).to.equal(0);
  });

  it('stays where it is when rows are added or sorted', async () => {
    const grid = await mountGrid({ itemsSource: people(300), itemKey: 'id' });
    await scrollTo(grid, { top: 1e6 });
    const start = distance(grid);
    grid.itemsSource = people(900);
    grid.view.sortDescriptions = [{ binding: 'amount' }];
    await grid.updateComplete;
    await rest(grid);
    expect(distance(grid)).to.equal(start);
  });

  it('stays on the record being read when others come or go above it', async () => {
    const items = people(2000);
    const grid = await mountGrid({ itemsSource: items.slice(100), itemKey: 'id' });
    await scrollTo(grid, { top: 16_010 });
    const place = () => [textAt(grid, firstRowInSight(grid), 0), boxAt(grid, firstRowInSight(grid), 0).top];
    const before = place();
    for (const first of [50, 300]) {
      grid.itemsSource = people(2000).slice(first);
      await grid.updateComplete;
      expect(place()).to.eql(before);
      await rest(grid);
      expect(place()).to.eql(before);
    }
  });

  it('starts another table at the top', async () => {
    const grid = await mountGrid({ itemsSource: people(2000) });
    grid.scrollIntoView(900);
    grid.itemsSource = wide(3, 2000);
    await grid.updateComplete;
    expect(firstRowInSight(grid)).to.equal(0);
  });

  describe('over 2,000 columns', () => {
    it('draws and reads no more cells than with 20', async () => {
      const counts = [];
      for (const count of [20, 2000]) {
        let reads = 0;
        const format = (text) => (reads++, text);
        const columns = Array.from({ length: count }, (_, col) => ({ binding: `c${col}`, width: 100, format }));
        const grid = await mountGrid({ itemsSource: wide(count, 30), columns });
        counts.push([reads, parts(grid, 'cell').length, parts(grid, 'column-header').length]);
      }
      expect(counts[1]).to.eql(counts[0]);
      expect(counts[0][2]).to.be.below(10);
    });

    it('keeps headers over their cells, with true indexes, wherever it is scrolled', async () => {
      const grid = await mountGrid({ itemsSource: wide(2000, 30), frozenColumns: 1 });
      for (const col of [1999, 1000, 1003, 7]) {
        grid.scrollIntoView(2, col);
        await frames();
        const { left, right, top } = boxAt(grid, 2, col);
        expect(grid.shadowRoot.elementFromPoint(left + 5, top + 5).textContent).to.equal(`2/${col}`);
        expect(grid.shadowRoot.elementFromPoint(right - 5, top + 5).ariaColIndex).to.equal(String(col + 1));
        expect(boxAt(grid, -1, col).left).to.equal(left);
        expect(textAt(grid, -1, col)).to.equal(`c${col}`);
        expect(parts(grid, 'column-header').length).to.be.below(16);
      }
    });
  });

  describe('with frozen rows and columns', () => {
    it('holds them still while the rest scrolls under them', async () => {
      const grid = await mountGrid({ itemsSource: wide(30), frozenRows: 2, frozenColumns: 2 });
      const corner = boxAt(grid, 1, 1);
      await scrollTo(grid, { top: 2000, left: 700 });
      expect(boxAt(grid, 1, 1)).to.eql(corner);
      expect(grid.hitTest(corner.x + 5, corner.y + 5)).to.include({ area: 'cell', row: 1, col: 1 });
      expect(grid.shadowRoot.elementFromPoint(corner.x + 5, corner.y + 100).textContent).to.match(/^\d\d\/1$/);
      grid.scrollIntoView(10, 4);
      expect(boxAt(grid, 10, 4).left).to.equal(corner.right);
      expect(boxAt(grid, 10, 4).top).to.equal(corner.bottom + 1);
    });

    it('gives them up where they would leave nothing to scroll in', async () => {
      const grid = await mountGrid({ itemsSource: wide(30), frozenRows: 150, frozenColumns: 25 });
      grid.scrollIntoView(120, 20);
      const { x, y } = boxAt(grid, 120, 20);
      expect(grid.shadowRoot.elementFromPoint(x + 5, y + 5).textContent).to.equal('120/20');
    });
  });

  describe('row heights', () => {
    const notes = (count) =>
      Array.from({ length: count }, (_, id) => ({ id, note: 'word '.repeat(1 + ((id * 13) % 40)) }));
    const columns = [
      { binding: 'id', width: 80 },
      { binding: 'note', width: '*', wordWrap: true },
    ];
    const heightOf = (grid, row) => grid.getCellElement(row, 0).parentElement.offsetHeight;

    it('are 32 px, or what row-height or the density token says, headers too', async () => {
      const grid = await mountGrid({ itemsSource: people(100) });
      expect([heightOf(grid, -1), heightOf(grid, 0)]).to.eql([32, 32]);
      grid.style.setProperty('--qd-density', '0.75');
      await frames();
      expect([heightOf(grid, -1), heightOf(grid, 0)]).to.eql([24, 24]);
      expectFilled(grid);
      grid.setAttribute('row-height', '45');
      await grid.updateComplete;
      expect([heightOf(grid, -1), heightOf(grid, 0)]).to.eql([45, 45]);
      expectFilled(grid);
    });

    it('grow to fit wrapped text, and follow the column’s width', async () => {
      const grid = await mountGrid({ itemsSource: notes(1000), columns });
      const before = heightOf(grid, 3);
      expect(before).to.be.above(heightOf(grid, 0));
      grid.style.width = '300px';
      await frames(3);
      expect(heightOf(grid, 3)).to.be.above(before);
      const cell = grid.getCellElement(3, 1);
      expect(cell.scrollHeight).to.equal(cell.clientHeight);
      expectFilled(grid);
    });

    it('never make the rows jump when scrolling up into rows not yet measured', async () => {
      const grid = await mountGrid({ itemsSource: notes(5000), columns });
      grid.scrollIntoView(3000);
      expect(isFullyInSight(grid, 3000)).to.equal(true);
      for (let step = 0; step < 12; step++) {
        const row = firstRowInSight(grid);
        const before = boxAt(grid, row, 0).top;
        await scrollTo(grid, { top: viewport(grid).scrollTop - 150 });
        if (step % 4 === 3) await rest(grid);
        expect(boxAt(grid, row, 0).top - before).to.equal(150);
        expectFilled(grid);
      }
    });

    it('still let the scrollbar reach the whole last row, and the first', async () => {
      const grid = await mountGrid({ itemsSource: notes(300_000), columns });
      await scrollTo(grid, { top: 1e9 });
      expect(isFullyInSight(grid, 299_999)).to.equal(true);
      await rest(grid);
      expect(isFullyInSight(grid, 299_999)).to.equal(true);
      await scrollTo(grid, { top: 0 });
      expect(isFullyInSight(grid, 0)).to.equal(true);
    });

    it('follow content that the page’s styles enlarge, with auto-row-heights', async () => {
      const around = '<div><style>.big::part(odd){padding-block:30px}</style>GRID</div>';
      const cellClass = ({ value }) => value % 2 && 'odd';
      const grid = await mountGrid(
        { itemsSource: people(100), autoRowHeights: true, columns: [{ binding: 'id', cellClass }] },
        { around },
      );
      await frames();
      grid.className = 'big';
      await frames(3);
      expect(heightOf(grid, 1)).to.be.above(70);
      expect(heightOf(grid, 2)).to.equal(32);
      expectFilled(grid);
    });
  });

  describe('with no height of its own', () => {
    const around = '<div><div style="height:200px"></div>GRID<div style="height:100px"></div></div>';

    it('is as tall as its rows, up to a max-height', async () => {
      const grid = await mountGrid({ itemsSource: people(4) }, { style: 'max-height:300px' });
      expect(grid.offsetHeight).to.equal(5 * 32 + 1);
      grid.itemsSource = people(400);
      await grid.updateComplete;
      expect(grid.offsetHeight).to.equal(300);
      expectFilled(grid);
    });

    it('draws only the rows in the window, under headers that stay in sight, to the very last', async () => {
      const grid = await mountGrid({ itemsSource: numbers(MANY) }, { style: '', around });
      for (const top of [1000, 4_000_000, 1e9]) {
        window.scrollTo(0, top);
        await frames();
        expect(parts(grid, 'row').length).to.be.below(40);
        expect(part(grid, 'header-row').getBoundingClientRect().top).to.be.closeTo(0, 1);
        expectFilled(grid);
      }
      expect(isFullyInSight(grid, MANY - 1)).to.equal(true);
    });

    it('moves one to one for the wheel, and scrolls the window for keys and scrollIntoView', async () => {
      const grid = await mountGrid({ itemsSource: numbers(MANY) }, { style: '', around });
      await click(grid.getCellElement(0, 0));
      await press(...Array(15).fill('ArrowDown'));
      expect(isFullyInSight(grid, 15)).to.equal(true);
      grid.scrollIntoView(1_500_000);
      await rest(grid);
      expect(isFullyInSight(grid, 1_500_000)).to.equal(true);
      const start = distance(grid);
      await wheel([100, 300], 120);
      await rest(grid);
      expect(distance(grid) - start).to.be.closeTo(120, 1);
      await press('Control+End');
      expect(isFullyInSight(grid, MANY - 1)).to.equal(true);
      await press('Control+Home');
      expect(isFullyInSight(grid, 0)).to.equal(true);
    });

    it('keeps the headers and a sideways scrollbar in sight when its columns overflow', async () => {
      const grid = await mountGrid({ itemsSource: wide(40, 500) }, { style: '', around });
      window.scrollTo(0, 3000);
      await frames();
      expect(part(grid, 'header-row').getBoundingClientRect().top).to.be.closeTo(0, 1);
      const y = document.documentElement.clientHeight - 5;
      await drag([60, y], [300, y]);
      await rest(grid);
      expect(viewport(grid).scrollLeft).to.be.above(300);
      expect(grid.hitTest(400, 200).col).to.be.above(8);
    });

    it('follows a scrolling ancestor', async () => {
      const grid = await mountGrid(
        { itemsSource: people(50_000) },
        { style: '', around: '<div style="height:300px;overflow:auto">GRID</div>' },
      );
      grid.parentElement.scrollTop = 32_001;
      await frames();
      expect(parts(grid, 'row').length).to.be.below(24);
      expect(firstRowInSight(grid)).to.equal(1000);
    });

    it('leaves the page where it is when rows arrive, and when it is scrolled past', async () => {
      const grid = await mountGrid(
        { itemsSource: [] },
        { style: '', around: '<div>GRID<div style="height:3000px"></div></div>' },
      );
      window.scrollTo(0, 50);
      grid.itemsSource = people(100);
      await grid.updateComplete;
      await rest(grid);
      expect(scrollY).to.equal(50);
      window.scrollTo(0, 5000);
      await rest(grid);
      expect(scrollY).to.equal(5000);
      grid.view.update(people(20));
      await rest(grid);
      expect(scrollY).to.be.within(5000, 5000 + 20 * 32);
    });
  });

  describe('anywhere', () => {
    it('draws when first shown, at the row asked for while hidden', async () => {
      const grid = await mountGrid({ itemsSource: people(1000) }, { around: '<div hidden>GRID</div>' });
      grid.select(600, 0);
      await grid.updateComplete;
      grid.parentElement.hidden = false;
      await frames();
      expect(isFullyInSight(grid, 600)).to.equal(true);
      expectFilled(grid);
    });

    it('keeps its place when hidden and shown, or moved in the DOM', async () => {
      const grid = await mountGrid({ itemsSource: wide(30, 1000) }, { around: '<div>GRID<p></p></div>' });
      await scrollTo(grid, { top: 9000, left: 300 });
      const place = () => [rowPaintedAt(grid, bodyBox(grid).top + 1), viewport(grid).scrollLeft];
      const before = place();
      grid.hidden = true;
      await aTimeout(200);
      grid.hidden = false;
      await frames();
      expect(place()).to.eql(before);
      grid.nextElementSibling.append(grid);
      await grid.updateComplete;
      await rest(grid);
      expect(place()).to.eql(before);
    });

    for (const style of ['transform:scale(.6);transform-origin:0 0', 'zoom:1.25']) {
      it(`hits and fills the right cells under ${style}`, async () => {
        const grid = await mountGrid({ itemsSource: people(1000) }, { around: `<div style="${style}">GRID</div>` });
        grid.scrollIntoView(500);
        await frames();
        expectFilled(grid);
        const { x, y, width } = boxAt(grid, 498, 2);
        expect(grid.hitTest(x + width - 3, y + 3)).to.include({ row: 498, col: 2, item: grid.view.itemAt(498) });
        await drag([x + 5, y + 5], [x - 10, boxAt(grid, 495, 1).y + 5]);
        expect(grid.selection).to.eql({ row: 498, col: 2, row2: 495, col2: 1 });
      });
    }

    it('fills a modal dialog, a flex column and a grid track', async () => {
      for (const around of [
        '<dialog style="height:300px">GRID</dialog>',
        '<div style="display:flex;flex-direction:column;height:300px">GRID</div>',
        '<div style="display:grid;grid:1fr/1fr;height:300px">GRID</div>',
      ]) {
        const grid = await mountGrid(
          { itemsSource: people(10_000) },
          { style: around.includes('dialog') ? 'height:100%' : '', around },
        );
        grid.parentElement.showModal?.();
        await frames(4);
        expect(grid.offsetHeight).to.equal(300);
        expect(viewport(grid).scrollWidth).to.equal(viewport(grid).clientWidth);
        expectFilled(grid);
        grid.parentElement.remove();
      }
    });
  });
});
