import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { Grid } from 'quadrille-ui/grid';
import {
  boxAt,
  centre,
  click,
  doubleClick,
  drag,
  headerTexts,
  isFullyInSight,
  part,
  parts,
  rest,
  scrollTo,
  textAt,
  viewport,
  warningsDuring,
} from '../../../support/grid.js';
import { GROUPS, heightOf, mountRecords, orders, placeOf } from '../../../support/multi-row.js';

const PLACES = {
  id: [0, 0, 80, 1],
  code: [80, 0, 100, 1],
  note: [0, 1, 180, 1],
  name: [180, 0, 180, 1],
  amount: [360, 0, 100, 2],
  city: [180, 1, 90, 1],
  zip: [270, 1, 90, 1],
};
const placesIn = (grid, row) =>
  Object.fromEntries(grid.visibleColumns.map(({ name }) => [name, placeOf(grid, row, name)]));
const widthsOf = (grid, ...names) => names.map((name) => boxAt(grid, 0, name).width);
const handleOf = (grid, name) => grid.getCellElement(-1, name).querySelector('[part~=resize-handle]');

describe('the layout of a multi-row grid', () => {
  afterEach(() => resetMouse());

  for (const dir of ['ltr', 'rtl']) {
    it(`flows cells into their groups, under headers of the same shape (${dir})`, async () => {
      const grid = await mountRecords({ dir });
      expect(grid).to.be.instanceOf(Grid);
      expect([grid.rowCount, grid.linesPerRecord, heightOf(grid, 0)]).to.eql([50, 2, 64]);
      expect(placesIn(grid, 1)).to.eql(PLACES);
      expect(placesIn(grid, -1)).to.eql(PLACES);
      for (const { name, index } of grid.visibleColumns)
        expect(grid.hitTest(...centre(grid.getCellElement(2, name)))).to.include({ row: 2, col: index });
    });
  }

  it('takes the same layout as plain objects', async () => {
    const columns = [
      {
        colspan: 2,
        columns: [
          { binding: 'id', width: 80 },
          { binding: 'code', width: 100 },
          { binding: 'note', colspan: 2 },
        ],
      },
      {
        colspan: 3,
        columns: [
          { binding: 'name', colspan: 2 },
          { binding: 'amount', rowspan: 2, width: 100 },
          { binding: 'city', width: 90 },
          { binding: 'zip', width: 90 },
        ],
      },
    ];
    const grid = await mountRecords({ columns }, { children: '' });
    expect(placesIn(grid, 0)).to.eql(PLACES);
    expect(parts(grid, 'header-row')).to.have.length(1);
  });

  it('is a plain grid until it has groups', async () => {
    const grid = await mountRecords({}, { children: '' });
    expect([grid.linesPerRecord, heightOf(grid, 0), textAt(grid, 1, 'code')]).to.eql([1, 32, 'C1']);
  });

  it('leaves no hole and no overlap, whatever the spans', async () => {
    const grid = await mountRecords(
      { itemsSource: orders(1), readonly: true },
      { children: '', style: 'width:3000px;height:400px' },
    );
    const group = fc.integer({ min: 1, max: 4 }).chain((colspan) =>
      fc.record({
        colspan: fc.constant(colspan),
        columns: fc.array(
          fc.record({ colspan: fc.integer({ min: 1, max: colspan }), rowspan: fc.integer({ min: 1, max: 3 }) }),
          { minLength: 1, maxLength: 7 },
        ),
      }),
    );
    const tiles = (groups) => {
      grid.columns = groups;
      const places = grid.visibleColumns.map(({ index }) => placeOf(grid, 0, index));
      const width = Math.max(...places.map(([left, , wide]) => left + wide));
      for (let line = 0; line < grid.linesPerRecord; line++) {
        const onLine = places.filter(([, top, , lines]) => top <= line && line < top + lines).sort(([a], [b]) => a - b);
        expect([...onLine.map(([left]) => left), width]).to.eql([0, ...onLine.map(([left, , wide]) => left + wide)]);
      }
    };
    fc.assert(fc.property(fc.array(group, { minLength: 1, maxLength: 3 }), tiles), { seed: 5, numRuns: 100 });
  });

  it('warns of a bad span, and draws the cell all the same', async () => {
    let grid;
    const children = GROUPS.replace('"note" colspan="2"', '"note" colspan="5"').replace('rowspan="2"', 'rowspan="0"');
    const warnings = await warningsDuring(async () => (grid = await mountRecords({}, { children })));
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.contain('Column "note": colspan 5 is more than the 2 of its group "Order"');
    expect(warnings[1]).to.contain('Column "amount": rowspan must be a whole number from 1 to 50, not 0');
    expect(placeOf(grid, 0, 'note')).to.eql(PLACES.note);
  });

  it('follows groups and cells that change, come, go and hide', async () => {
    const grid = await mountRecords();
    const [order, customer] = grid.children;
    order.children[2].colspan = 1;
    order.colspan = 1;
    await grid.updateComplete;
    expect([grid.linesPerRecord, heightOf(grid, 0), boxAt(grid, 1, 0).top - boxAt(grid, 0, 0).top]).to.eql([3, 96, 96]);
    expect(placeOf(grid, 0, 'amount')[3]).to.equal(3);
    order.children[1].hidden = true;
    await grid.updateComplete;
    expect([grid.linesPerRecord, placeOf(grid, 0, 'note')[1]]).to.eql([2, 1]);
    customer.hidden = true;
    order.append(Object.assign(document.createElement('qd-grid-column'), { binding: 'city' }));
    await waitUntil(() => headerTexts(grid).join() === 'id,note,city');
    order.remove();
    customer.hidden = false;
    await waitUntil(() => headerTexts(grid).join() === 'name,amount,city,zip');
  });

  it('shares the room among stars, and fits a column to the widest of its cells', async () => {
    const itemsSource = [{ a: 'x', b: 'A text that is rather long', c: 1, d: 2, e: 3 }];
    const columns = [
      { columns: [{ binding: 'a' }, { binding: 'b' }] },
      {
        colspan: 2,
        columns: [
          { binding: 'c', width: '*' },
          { binding: 'd', width: '2*' },
          { binding: 'e', colspan: 2 },
        ],
      },
    ];
    const grid = await mountRecords({ itemsSource, columns }, { children: '' });
    const [a, b, c, d, e] = widthsOf(grid, ...'abcde');
    const long = grid.getCellElement(0, 'b');
    expect(long.scrollWidth).to.equal(long.clientWidth);
    expect([a, e, a + e]).to.eql([b, c + d, viewport(grid).clientWidth]);
    expect(d).to.be.closeTo(2 * c, 2);
  });

  it('resizes the cells that share an edge together, and stores what the user sees', async () => {
    const grid = await mountRecords();
    const dragBy = (name, distance) => {
      const [x, y] = centre(handleOf(grid, name));
      return drag([x, y], [x + distance, y]);
    };
    await dragBy('note', 40);
    expect(widthsOf(grid, 'id', 'code', 'note')).to.eql([80, 140, 220]);
    await dragBy('id', 20);
    await dragBy('code', -30);
    expect(widthsOf(grid, 'id', 'code', 'note')).to.eql([100, 110, 210]);
    const other = await mountRecords({ state: JSON.parse(JSON.stringify(grid.state)) });
    expect(widthsOf(other, 'id', 'code', 'note')).to.eql([100, 110, 210]);
  });

  it('keeps room for the other lines when a cell is fitted by a double click', async () => {
    const itemsSource = [{ a: 'x', b: 'A text that is rather long' }];
    const grid = await mountRecords(
      { itemsSource, columns: [{ columns: [{ binding: 'a', width: 60 }, { binding: 'b' }] }] },
      { children: '' },
    );
    await doubleClick(handleOf(grid, 'a'));
    const long = grid.getCellElement(0, 'b');
    expect(long.scrollWidth).to.equal(long.clientWidth);
  });

  it('shows the cells, the groups or both in its headers, and tells screen readers the truth', async () => {
    const grid = await mountRecords({ label: 'Orders' });
    const cells = Object.keys(PLACES);
    const told = (element) =>
      [element.parentElement.ariaRowIndex, element.ariaColIndex, element.ariaColSpan ?? '1'].join();
    expect(headerTexts(grid)).to.eql(cells);
    await expect(grid).to.be.accessible();
    grid.setAttribute('header-layout', 'both');
    await grid.updateComplete;
    expect(headerTexts(grid)).to.eql(['Order', 'Customer', ...cells]);
    expect(placeOf(grid, -2, 'city')).to.eql([180, 0, 280, 1]);
    expect([grid.getCellElement(-2, 'zip'), grid.getCellElement(1, 'zip')].map(told)).to.eql(['1,4,4', '4,7,1']);
    expect([viewport(grid).ariaRowCount, viewport(grid).ariaColCount]).to.eql(['52', '7']);
    await expect(grid).to.be.accessible();
    grid.headerLayout = 'groups';
    await grid.updateComplete;
    expect([headerTexts(grid), heightOf(grid, -1)]).to.eql([['Order', 'Customer'], 32]);
    grid.headerLayout = 'cells';
    await grid.updateComplete;
    expect([headerTexts(grid), placesIn(grid, -1)]).to.eql([cells, PLACES]);
  });

  it('sorts by a header on any line, and by a lone group header’s first cell', async () => {
    const grid = await mountRecords();
    await click(grid.getCellElement(-1, 'city'));
    await grid.updateComplete;
    expect(textAt(grid, 0, 'city')).to.equal('Lima');
    grid.headerLayout = 'groups';
    await click(grid.getCellElement(-1, 'city'));
    expect(grid.view.sortDescriptions).to.eql([{ binding: 'name' }]);
  });

  it('gives a record one number, one checkbox and one shade', async () => {
    const grid = await mountRecords({
      headersVisibility: 'all',
      selectionCheckboxes: true,
      alternatingRows: true,
      itemsSource: orders(3),
    });
    expect(parts(grid, 'row-header').map((cell) => [cell.textContent, cell.offsetHeight])).to.eql([
      ['1', 63],
      ['2', 63],
      ['3', 63],
    ]);
    expect(parts(grid, 'alternate')).to.eql([grid.getCellElement(1, 'zip').parentElement]);
    expect(boxAt(grid, 0, 'note').left).to.equal(part(grid, 'checkbox-cell').getBoundingClientRect().right);
    await click(parts(grid, 'checkbox-cell')[1]);
    expect(grid.selectedItems.map(({ id }) => id)).to.eql([1]);
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`freezes and pins whole groups (${dir})`, async () => {
      const children = `${GROUPS}
        <qd-grid-column binding="id" name="wide" width="400"></qd-grid-column>
        <qd-grid-cell-group pinned="end">
          <qd-grid-column binding="id" name="upper" width="70"></qd-grid-column><qd-grid-column binding="id" name="lower"></qd-grid-column>
        </qd-grid-cell-group>`;
      const grid = await mountRecords({ dir, frozenColumns: 1 }, { children });
      const lefts = () => ['id', 'code', 'note', 'upper', 'lower', 'zip'].map((name) => boxAt(grid, 0, name).left);
      const before = lefts();
      await scrollTo(grid, { left: sign * 80 });
      expect(lefts().map((left, at) => Math.abs(left - before[at]))).to.eql([0, 0, 0, 0, 0, 80]);
      for (const name of ['note', 'lower'])
        expect(grid.hitTest(...centre(grid.getCellElement(1, name))).column.name).to.equal(name);
      grid.scrollIntoView(0, 'city');
      expect(viewport(grid).scrollLeft).to.equal(0);
    });
  }

  it('makes only the line of a wrapped text taller', async () => {
    const itemsSource = orders(3);
    itemsSource[1].note = 'Many words '.repeat(12);
    const grid = await mountRecords({ itemsSource }, { children: GROUPS.replace('"note"', '"note" word-wrap') });
    expect(heightOf(grid, 0)).to.equal(64);
    expect(heightOf(grid, 1)).to.be.above(100);
    expect(boxAt(grid, 1, 'id').height).to.equal(31);
    expect(boxAt(grid, 2, 'id').top).to.be.closeTo(boxAt(grid, 1, 'city').bottom + 1, 1);
  });

  it('scrolls to the last of a million records, and draws only a few', async () => {
    const itemsSource = Array.from({ length: 1_000_000 }, (_, id) => ({ id, twice: 2 * id }));
    const grid = await mountRecords(
      { itemsSource, columns: [{ columns: [{ binding: 'id' }, { binding: 'twice' }] }] },
      { children: '' },
    );
    await scrollTo(grid, { top: 1e9 });
    await rest(grid);
    expect([isFullyInSight(grid, 999_999), textAt(grid, 999_999, 'twice')]).to.eql([true, '1999998']);
    expect(parts(grid, 'row').length).to.be.below(15);
  });

  it('lays lines and merged cells out under a strict policy, and keeps text as text', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(`<iframe width="600" height="500" src="${new URL('strict-page.html', import.meta.url)}"></iframe>`);
    const { result, violations } = (await answer).data;
    const [[header, secondLineTop], [text, mergedHeight]] = result;
    expect([header, text, violations]).to.eql(['<b>', '<i>', ['style-src-elem']]);
    expect(secondLineTop).to.be.closeTo(32, 1);
    expect(mergedHeight).to.be.closeTo(64, 1);
  });
});
