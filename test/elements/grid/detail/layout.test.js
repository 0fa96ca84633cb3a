import { expect, fixture, waitUntil } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/grid/multi-row';
import {
  bodyBox,
  click,
  firstRowInSight,
  frames,
  isFullyInSight,
  parts,
  people,
  press,
  rest,
  scrollTo,
  viewport,
  wheel,
} from '../../../support/grid.js';
import {
  BOX,
  boxTexts,
  buyers,
  contentBox,
  mountDetails,
  NESTED,
  outline,
  rowElement,
  settle,
  toggleAt,
} from './details.js';

const topOf = (grid, item) =>
  parts(grid, 'row')
    .find((row) => row.querySelector('[part~=cell]').textContent.replaceAll(',', '') === String(item.id))
    .getBoundingClientRect().top;

describe('the layout of details', () => {
  it('follows the height of its content, both ways', async () => {
    const { grid, detail, items } = await mountDetails();
    detail.open(items[0]);
    await settle(grid);
    for (const height of [220, 4]) {
      grid.querySelector('.box').style.height = `${height}px`;
      await waitUntil(() => rowElement(grid, 2).offsetTop === 32 + height + 25, `follows ${height}`);
    }
  });

  it('brings a detail that opens at the foot into sight', async () => {
    const { grid } = await mountDetails({}, { template: NESTED });
    await click(toggleAt(grid, 10));
    await settle(grid);
    await waitUntil(() => isFullyInSight(grid, 10) && isFullyInSight(grid, 11));
    expect(rowElement(grid, 11).offsetHeight).to.be.above(128);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`stays in sight while columns scroll, with some frozen (${dir})`, async () => {
      const columns = Array.from({ length: 40 }, (_, at) => ({ name: `c${at}`, binding: 'name', width: 110 }));
      columns[39].pinned = 'end';
      const properties = { columns, frozenColumns: 1, headersVisibility: 'all', dir };
      const { grid } = await mountDetails(properties);
      await click(toggleAt(grid, 0));
      const { left, width } = contentBox(grid);
      const box = grid.querySelector('.box');
      const lead = toggleAt(grid, 0).getBoundingClientRect();
      const frame = viewport(grid).getBoundingClientRect();
      expect(dir === 'ltr' ? [left, left + width] : [left + width, left]).to.eql(
        dir === 'ltr'
          ? [lead.right, frame.left + viewport(grid).clientWidth]
          : [lead.left, frame.right - viewport(grid).clientWidth],
      );
      for (const distance of [900, 1e5]) {
        await scrollTo(grid, { left: dir === 'ltr' ? distance : -distance });
        expect(contentBox(grid)).to.include({ left, width });
        expect(document.elementFromPoint(left + 20, contentBox(grid).top + 40)).to.equal(box);
      }
    });
  }

  it('fills the width of a grid whose columns do not, and follows that width', async () => {
    const { grid, detail, items } = await mountDetails({ itemsSource: people(2) });
    detail.open(items[0]);
    await settle(grid);
    for (const width of [700, 300]) {
      grid.style.width = `${width}px`;
      await waitUntil(() => contentBox(grid).width === viewport(grid).clientWidth - 32);
    }
  });

  it('works in a grid that the page scrolls, and follows a nested grid whose text wraps anew', async () => {
    const items = buyers(200);
    items[100].lines[0].product = 'word '.repeat(40);
    const template = NESTED.replace(
      '></',
      '><qd-grid-column binding="product" width="*" word-wrap></qd-grid-column></',
    );
    const { grid } = await mountDetails({ itemsSource: items }, { template, style: 'width:700px' });
    grid.scrollIntoView(100);
    await rest(grid);
    await click(toggleAt(grid, 100));
    await settle(grid);
    await waitUntil(() => isFullyInSight(grid, 101));
    const { offsetHeight } = rowElement(grid, 101);
    grid.style.width = '300px';
    await waitUntil(() => rowElement(grid, 101).offsetHeight > offsetHeight);
    await rest(grid);
    expect(viewport(grid).scrollHeight).to.be.closeTo(201 * 32 + rowElement(grid, 101).offsetHeight, 1);
    expect(viewport(grid).scrollHeight).to.be.closeTo(viewport(grid).clientHeight, 1);
    window.scrollTo(0, 0);
  });

  it('stands under a record of several lines', async () => {
    const grid = await fixture(`<qd-multi-row-grid style="width:500px;height:400px">
      <qd-grid-detail><template>${BOX}</template></qd-grid-detail></qd-multi-row-grid>`);
    const pairs = [
      ['id', 'name'],
      ['amount', 'id'],
    ];
    grid.columns = pairs.map((pair, at) => ({
      columns: pair.map((binding) => ({ binding, name: binding + at, width: 400 })),
    }));
    grid.itemsSource = people(50);
    await grid.updateComplete;
    await click(toggleAt(grid, 0));
    await settle(grid);
    expect([rowElement(grid, 1).offsetTop, rowElement(grid, 2).offsetTop]).to.eql([64, 189]);
    const { left } = contentBox(grid);
    await press('ArrowDown', 'ArrowDown');
    expect(grid.shadowRoot.activeElement === grid.getCellElement(1, 0)).to.equal(true);
    await scrollTo(grid, { left: 250 });
    expect(contentBox(grid).left).to.equal(left);
  });

  it('holds the rows in sight still as details come and go above them', async () => {
    const { grid, detail, items } = await mountDetails({ itemsSource: people(300), frozenRows: 1 });
    await scrollTo(grid, { top: 3210 });
    await rest(grid);
    const top = topOf(grid, items[105]);
    for (const change of [() => detail.open(items[3]), () => detail.open(items[99]), () => detail.closeAll()]) {
      change();
      await settle(grid);
      expect(topOf(grid, items[105])).to.equal(top);
    }
  });

  it('keeps the room of a detail that is out of sight', async () => {
    const { grid, detail, items } = await mountDetails({ itemsSource: people(100) });
    detail.open(items[0]);
    await settle(grid);
    const { scrollHeight } = viewport(grid);
    grid.view.sortDescriptions = [{ binding: 'id', descending: true }];
    await settle(grid);
    expect([viewport(grid).scrollHeight, rowElement(grid, 2).offsetTop]).to.eql([scrollHeight, 64]);
  });

  it('scrolls steadily past nested grids among 1,000,000 rows, and mounts only those in sight', async function () {
    this.timeout(60_000);
    const [{ lines }] = buyers(1);
    const items = Array.from({ length: 1_000_000 }, (_, id) => ({ id, lines }));
    const { grid, detail } = await mountDetails(
      { itemsSource: items, columns: [{ binding: 'id' }] },
      { template: NESTED },
    );
    for (let id = 499_980; id < 500_020; id += 3) detail.open(items[id]);
    detail.open(items[999_999]);
    grid.scrollIntoView(500_020);
    await rest(grid);
    for (const step of [-100, -100, -100, -100, -100, -100, 100, 100, 100, 100]) {
      const row = [0, 1, 2].map((at) => firstRowInSight(grid) + at).find((at) => grid.getRow(at).kind === 'data');
      grid.select(row);
      await frames();
      const before = rowElement(grid, row).getBoundingClientRect().top;
      await wheel([bodyBox(grid).left + 10, bodyBox(grid).top + 100], step);
      await rest(grid);
      expect(rowElement(grid, row).getBoundingClientRect().top).to.be.closeTo(before - step, 1);
    }
    expect(grid.querySelectorAll('qd-grid').length).to.be.within(1, 4);
    await scrollTo(grid, { top: 1e9 });
    await rest(grid);
    expect([grid.getRow(grid.rowCount - 1).kind, isFullyInSight(grid, grid.rowCount - 1)]).to.eql(['detail', true]);
  });

  it('agrees with a plain list under random openings, sorts, filters and pages', async () => {
    const view = new CollectionView(people(24), { key: 'id' });
    const { grid, detail } = await mountDetails({ itemsSource: view, allowAddNew: true });
    const open = new Set();
    const steps = fc.sample(fc.tuple(fc.nat(6), fc.nat(23)), { seed: 5, numRuns: 120 });
    for (const [kind, number] of steps) {
      if (kind === 0) view.sortDescriptions = [{ binding: 'amount', descending: number % 2 > 0 }];
      else if (kind === 1) view.filter = ({ id }) => id % 5 !== number % 7;
      else if (kind === 2) view.pageSize = number % 2 ? 0 : number;
      else if (kind === 3) view.sourceCollection = people(number + 1);
      else if (detail.toggle({ id: number })) open.add(number);
      else open.delete(number);
      await grid.updateComplete;
      const expected = view.items.flatMap(({ id }) => (open.has(id) ? [id, `+${id}`] : id));
      expect(outline(grid)).to.equal([...expected, 'new'].join(' '));
      expect(boxTexts(grid)).to.have.length(parts(grid, 'detail').length);
    }
  });
});
