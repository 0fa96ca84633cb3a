import { expect, waitUntil } from '@open-wc/testing';
import 'quadrille-ui/grid/detail';
import 'quadrille-ui/grid/filter';
import 'quadrille-ui/grid/footer';
import { boxAt, click, focused, press, scrollTo, textAt } from '../../../support/grid.js';
import { mountGroups, names, partIn, SALE_COLUMNS, toggleOf } from './outlines.js';

describe('a grouped, filtered grid with frozen columns, details and a footer', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`follows an edit (${dir})`, async () => {
      const [city, country, amount] = SALE_COLUMNS;
      const children = `<qd-grid-filter></qd-grid-filter><qd-grid-footer></qd-grid-footer>
        <qd-grid-detail><template><p>About \${item.city}</p></template></qd-grid-detail>`;
      const columns = [city, { ...country, width: 500 }, amount];
      const grid = await mountGroups({ dir, columns, frozenColumns: 1 }, { children });
      grid.querySelector('qd-grid-filter').filters = { amount: { conditions: [{ op: 'le', value: 100 }] } };
      await waitUntil(() => names(grid) === 'Asia India Pune Europe France Lyon Paris Spain Vigo');
      await click(toggleOf(grid, 'Asia'));
      await click(partIn(grid, 3, 'detail-toggle'));
      await waitUntil(() => grid.querySelector('p')?.textContent === 'About Lyon');
      await scrollTo(grid, { left: dir === 'ltr' ? 900 : -900 });
      await click(grid.getCellElement(5, 2));
      await press('5', '0', 'Enter');
      const totals = () => [0, 1, 2, grid.rowCount].map((row) => textAt(grid, row, 2)).join();
      await waitUntil(() => totals() === '5,160,60,165');
      expect(boxAt(grid, 1, 2).left).to.equal(boxAt(grid, grid.rowCount, 2).left);
      expect(boxAt(grid, 1, 0).left).to.equal(boxAt(grid, -1, 0).left);

      await click(grid.getCellElement(5, 2));
      await press('5', '0', '0', 'Enter');
      await waitUntil(() => totals() === '5,110,10,115');
      await click(grid.getCellElement(3, 2));
      await click(toggleOf(grid, 'Europe'));
      expect([names(grid), focused(grid)[0]]).to.eql(['Asia Europe', 1]);
      await expect(grid).to.be.accessible();
    });
  }
});
