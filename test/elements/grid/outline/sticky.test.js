import { expect } from '@open-wc/testing';
import { bodyBox, click, focused, frames, press, rest, rowPaintedAt, scrollTo } from '../../../support/grid.js';
import { firstRowInSight, lastRowInSight, viewport } from '../../../support/grid.js';
import { mountGroups, partIn, rowElement } from './outlines.js';

/** Regions of four countries of `size` cities each. */
const cities = (count, size = 20) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    region: `R${1000 + Math.floor(id / size / 4)}`,
    country: `C${10_000 + Math.floor(id / size)}`,
    city: `T${id}`,
    amount: 1,
  }));

/** What the user sees on the first lines below the headers. */
const topLines = (grid) =>
  [16, 48, 80].map((y) => grid.getCellData(rowPaintedAt(grid, bodyBox(grid).top + y), 0, true)).join(' ');

describe('sticky group rows', () => {
  it('stay on top, nested, and are pushed out by the next', async () => {
    const grid = await mountGroups({}, {}, cities(800));
    await scrollTo(grid, { top: 32 * 30 });
    expect(topLines(grid)).to.equal('R1000 C10001 T29');
    await scrollTo(grid, { top: 32 * 41 + 10 });
    const top = (row) => rowElement(grid, row).getBoundingClientRect().top - bodyBox(grid).top;
    expect([top(0), top(22), top(43)]).to.eql([0, 22, 54]);
    await scrollTo(grid, { top: 32 * 84 + 10 });
    expect([top(0), top(85)]).to.eql([-10, 22]);
  });

  it('never hide the cursor, and paging skips no row', async () => {
    const grid = await mountGroups({}, {}, cities(800));
    grid.select(40);
    grid.focus();
    for (let step = 0; step < 22; step++) {
      await press('ArrowUp');
      const [row] = focused(grid);
      expect(rowPaintedAt(grid, rowElement(grid, row).getBoundingClientRect().top + 2)).to.equal(row);
    }
    const last = lastRowInSight(grid);
    await press('PageDown');
    expect(rowPaintedAt(grid, bodyBox(grid).top + 66)).to.be.within(last - 1, last + 1);
  });

  it('close where they are stuck, and the next group follows', async () => {
    const grid = await mountGroups({}, {}, cities(800));
    await scrollTo(grid, { top: 32 * 30 });
    await click(partIn(grid, 22, 'toggle'));
    await frames();
    expect(topLines(grid)).to.equal('R1000 C10001 C10002');
  });

  it('keep the reader’s place when rows above close', async () => {
    const grid = await mountGroups({}, {}, cities(8000));
    await scrollTo(grid, { top: 32 * 200 });
    await rest(grid);
    const before = topLines(grid);
    grid.collapse(grid.view.snapshot.groups[0]);
    await rest(grid);
    expect(topLines(grid)).to.equal(before);
    grid.collapseAll();
    await rest(grid);
    expect(topLines(grid)).to.equal('R1002 R1003 R1004');
  });

  it('stay on top where the scroll area is shorter than the rows', async () => {
    const grid = await mountGroups({}, {}, cities(400_000, 50_000));
    await scrollTo(grid, { top: viewport(grid).scrollHeight * 0.8 });
    expect(topLines(grid)).to.match(/^R1001 C10006 T3/);
    await rest(grid);
    expect(topLines(grid)).to.match(/^R1001 C10006 T3/);
  });

  for (const width of [600, 300]) {
    it(`stay under the headers where the page scrolls (${width} px)`, async () => {
      const grid = await mountGroups({}, { style: `width:${width}px` }, cities(800));
      window.scrollTo(0, 32 * 30 + grid.getBoundingClientRect().top + 1);
      await rest(grid);
      expect(topLines(grid)).to.equal('R1000 C10001 T29');
      window.scrollTo(0, 0);
    });
  }

  it('leave no blank screen when a grid scrolled to its end is filtered', async () => {
    const grid = await mountGroups({}, {}, cities(8000));
    await scrollTo(grid, { top: 1e9 });
    grid.view.filter = { binding: 'city', op: 'eq', value: 'T7' };
    await grid.updateComplete;
    await frames();
    expect([firstRowInSight(grid), topLines(grid)]).to.eql([0, 'R1000 C10000 T7']);
  });
});
