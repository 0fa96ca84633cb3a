import { expect } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { setMessages } from 'quadrille-ui/grid';
import { devtools } from '../../support/devtools.js';
import { mountGrid, part, parts, people, press, range, rest, scrollTo, viewport } from '../../support/grid.js';

const forceColours = (value) =>
  devtools('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value }] });
const announced = (grid) => grid.shadowRoot.querySelector('[aria-live]').textContent;

describe('the grid for everyone', () => {
  afterEach(() => forceColours('none'));

  it('tells of 501 rows for a header and 500, each with its true index and in order, before and after scrolling', async () => {
    const grid = await mountGrid({ itemsSource: people(500), label: 'People' });
    for (const top of [0, 200, 9000, 8800, 1e6]) {
      await scrollTo(grid, { top });
      await rest(grid);
      const { role, ariaLabel, ariaRowCount, ariaColCount } = viewport(grid);
      expect([role, ariaLabel, ariaRowCount, ariaColCount]).to.eql(['grid', 'People', '501', '3']);
      const [header, ...rows] = grid.shadowRoot.querySelectorAll('[role=row]');
      const ids = rows.map((row) => Number(row.firstChild.textContent));
      expect(header.ariaRowIndex).to.equal('1');
      expect(rows.map((row) => row.ariaRowIndex - 2)).to.eql(ids);
      expect(ids).to.eql(ids.toSorted((a, b) => a - b));
      expect(grid.shadowRoot.querySelectorAll('[tabindex="0"]')).to.have.length(1);
    }
  });

  it('counts row headers and checkboxes among the columns', async () => {
    const grid = await mountGrid({ itemsSource: people(2), headersVisibility: 'all', selectionCheckboxes: true });
    expect([...part(grid, 'row').children].map(({ role, ariaColIndex }) => `${ariaColIndex} ${role}`)).to.eql([
      '1 rowheader',
      '2 gridcell',
      '3 gridcell',
      '4 gridcell',
      '5 gridcell',
    ]);
    expect([viewport(grid).ariaColCount, viewport(grid).ariaMultiSelectable, part(grid, 'row').ariaSelected]).to.eql([
      '5',
      'true',
      'false',
    ]);
  });

  it('announces a range and a sort', async () => {
    const grid = await mountGrid({ itemsSource: people(9) });
    grid.focus();
    await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowRight');
    expect(announced(grid)).to.equal('Rows selected: 3. Columns: 2');
    await press('ArrowUp', 'Enter');
    expect(announced(grid)).to.equal('Sorted by id, ascending');
  });

  const failed = new CollectionView(people(3));
  void failed.load(() => Promise.reject(new Error('No answer.')));
  const setups = {
    'a selected range': { itemsSource: people(100), alternatingRows: true, selection: range(0, 0, 3, 1) },
    'row headers and checkboxes': {
      itemsSource: people(100),
      headersVisibility: 'all',
      selectionCheckboxes: true,
      frozenColumns: 1,
      selection: range(1, 0),
    },
    'no data': {},
    'no rows': { itemsSource: [], columns: [{ binding: 'id' }] },
    'an error': { itemsSource: failed },
  };
  for (const scheme of ['light', 'dark']) {
    for (const [name, properties] of Object.entries(setups)) {
      it(`passes axe in ${scheme} with ${name}`, async () => {
        const grid = await mountGrid(properties, { around: `<div style="color-scheme:${scheme}">GRID</div>` });
        expect(getComputedStyle(grid).backgroundColor).to.equal(
          scheme === 'dark' ? 'rgb(22, 24, 29)' : 'rgb(255, 255, 255)',
        );
        await expect(grid).to.be.accessible();
      });
    }
  }

  it('shows the selection in forced colours', async () => {
    await forceColours('active');
    const grid = await mountGrid({ itemsSource: people(3), selection: range(0, 0) });
    const [selected, other] = parts(grid, 'cell').map((cell) => getComputedStyle(cell));
    expect(selected.backgroundColor).not.to.equal(other.backgroundColor);
    expect(selected.color).not.to.equal(other.color);
  });

  it('takes its texts from the message table, by language', async () => {
    const [swiss, english] = [await mountGrid({ lang: 'de-CH' }), await mountGrid({})];
    setMessages({ noData: 'Keine Daten' }, 'de');
    await swiss.updateComplete;
    expect([swiss, english].map((grid) => part(grid, 'empty').textContent.trim())).to.eql(['Keine Daten', 'No data']);
  });
});
