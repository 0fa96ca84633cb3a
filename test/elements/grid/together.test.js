import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/grid/detail';
import 'quadrille-ui/grid/footer';
import 'quadrille-ui/grid/merge';
import { apply, clickIcon, mountFilter, toggle } from '../../support/grid-filter.js';
import { boxAt, click, frames, part, parts, press, scrollTo, textAt, viewport } from '../../support/grid.js';

const REGIONS = ['East', 'North', 'West'];
const orders = () =>
  Array.from({ length: 90 }, (_, id) => ({
    id,
    region: REGIONS[id % 3],
    status: id % 2 ? 'Open' : 'Paid',
    note: `Note ${id}`,
    city: `City ${id % 7}`,
    amount: 10 + id,
  }));

const CHILDREN = `
  <qd-grid-column binding="id" width="200"></qd-grid-column>
  <qd-grid-column binding="status" width="130"></qd-grid-column>
  <qd-grid-column binding="note" width="300"></qd-grid-column>
  <qd-grid-column binding="city" width="300"></qd-grid-column>
  <qd-grid-column binding="amount" width="130" aggregate="sum" format="f0" pinned="end"></qd-grid-column>
  <qd-grid-detail><template><p class="about">Order \${item.id} is \${item.amount}</p></template></qd-grid-detail>
  <qd-grid-footer></qd-grid-footer>`;

async function mountAll(dir, items = orders(), more = '') {
  const view = new CollectionView(items, { key: 'id', trackChanges: true });
  const { grid, filter } = await mountFilter(
    { itemsSource: view, frozenColumns: 1, dir },
    { children: CHILDREN + more, style: 'width:720px;height:520px' },
  );
  view.groupDescriptions = [{ binding: 'region' }];
  await grid.updateComplete;
  return { grid, filter, view, items, detail: grid.querySelector('qd-grid-detail') };
}

const sum = (items) => String(items.reduce((total, { amount }) => total + amount, 0));
const rows = (grid) => Array.from({ length: grid.rowCount }, (_, row) => grid.getRow(row));
const outlineOf = (grid) => rows(grid).map(({ kind, group, item }) => `${kind} ${group?.key ?? item?.id}`);
const rowOf = (grid, id) => rows(grid).findIndex(({ kind, item }) => kind === 'data' && item.id === id);
const rowElement = (grid, row) => grid.getCellElement(row, 0).parentElement;
const footerTotal = (grid) => textAt(grid, grid.rowCount, 'amount');
const until = (condition, what) => waitUntil(condition, what, { interval: 10, timeout: 8000 });

async function keepOpenOrders(grid, filter) {
  await clickIcon(grid, 1);
  await toggle(filter, 'Paid');
  await apply(filter);
}

for (const dir of ['ltr', 'rtl']) {
  describe(`a grouped, filtered, edited grid with frozen columns, details and a footer (${dir})`, () => {
    afterEach(() => resetMouse());

    it('keeps group totals, the footer and the detail right through an edit and its undo', async () => {
      const { grid, filter, view, items } = await mountAll(dir);
      await keepOpenOrders(grid, filter);
      const open = items.filter(({ status }) => status === 'Open');
      const east = open.filter(({ region }) => region === 'East');
      const totals = () => [textAt(grid, 0, 'amount'), footerTotal(grid)];
      expect(outlineOf(grid).slice(0, 3)).to.eql(['group East', 'data 3', 'data 9']);
      expect(totals()).to.eql([sum(east), sum(open)]);

      await click(rowElement(grid, 1).querySelector('[part~=detail-toggle]'));
      await until(() => grid.querySelector('.about')?.textContent === 'Order 3 is 13', 'the detail opens');
      await click(grid.getCellElement(1, 'amount'));
      await sendKeys({ type: '1000' });
      await press('Enter');
      await until(() => grid.querySelector('.about').textContent === 'Order 3 is 1000', 'the detail follows');
      await grid.updateComplete;
      expect(totals()).to.eql([sum(east), sum(open)]);
      expect([items[3].amount, view.currentItem.id, view.itemsEdited]).to.eql([1000, 9, [items[3]]]);

      await press('Control+z');
      await until(() => items[3].amount === 13, 'the edit is undone');
      await grid.updateComplete;
      expect(totals()).to.eql([sum(east), sum(open)]);
      expect(grid.querySelector('.about').textContent).to.equal('Order 3 is 13');
    });

    it('takes an edited record and its detail out with the filter, and brings both back', async () => {
      const { grid, filter, items, detail } = await mountAll(dir);
      await keepOpenOrders(grid, filter);
      detail.open(items[3]);
      await grid.updateComplete;
      await click(grid.getCellElement(1, 'status'));
      await sendKeys({ type: 'Paid' });
      await press('Enter');
      await until(() => rowOf(grid, 3) < 0, 'the record leaves');
      await grid.updateComplete;
      expect(outlineOf(grid).slice(0, 3)).to.eql(['group East', 'data 9', 'data 15']);
      expect(part(grid, 'group-count').textContent).to.match(/\b14\b/);
      expect(footerTotal(grid)).to.equal(sum(items.filter(({ status }) => status === 'Open')));

      await press('Control+z');
      await until(() => rowOf(grid, 3) === 1, 'the record comes back');
      expect(grid.getRow(2).kind).to.equal('detail');
    });

    it('keeps frozen and pinned cells of every kind of row in line while it scrolls both ways', async () => {
      const { grid, items, detail } = await mountAll(dir);
      detail.open(items[21]);
      await grid.updateComplete;
      const edges = (row, col) => [boxAt(grid, row, col).left, boxAt(grid, row, col).right].map(Math.round);
      const [frozen, pinned, moving] = ['id', 'amount', 'note'].map((col) => edges(-1, col));
      const content = () => part(grid, 'detail-content').getBoundingClientRect().left;
      const contentBefore = content();
      const shift = dir === 'rtl' ? -200 : 200;

      await scrollTo(grid, { left: shift, top: 150 });
      await frames();
      const record = rowOf(grid, 21);
      expect(edges(record, 'note')).to.eql(moving.map((edge) => edge - shift));
      expect([edges(-1, 'id'), edges(record, 'id')]).to.eql([frozen, frozen]);
      for (const row of [-1, 0, record, grid.rowCount]) expect(edges(row, 'amount'), `row ${row}`).to.eql(pinned);
      expect(content()).to.be.closeTo(contentBefore, 1);
      expect(boxAt(grid, 0, 'amount').top, 'the group row sticks').to.be.closeTo(boxAt(grid, -1, 'amount').bottom, 2);
      const frame = viewport(grid).getBoundingClientRect();
      for (const label of [part(grid, 'group-key'), part(grid, 'footer-label')]) {
        const { left, right } = label.getBoundingClientRect();
        expect(left >= frame.left && right <= frame.right, label.part.value).to.equal(true);
      }
    });

    it('pastes into the records that show, past details, group rows and a closed group', async () => {
      const items = orders().slice(0, 6);
      const { grid, view, detail } = await mountAll(dir, items);
      detail.open(items[0]);
      await grid.collapse(view.snapshot.groups[1]);
      await grid.updateComplete;
      await click(grid.getCellElement(1, 'amount'));
      await grid.paste('1\n2\n3\n4');
      await grid.updateComplete;
      expect(items.map(({ amount }) => amount)).to.eql([1, 11, 3, 2, 14, 4]);
      expect(parts(grid, 'aggregate').map((cell) => cell.textContent)).to.include.members(['3', '25', '7']);
      expect(footerTotal(grid)).to.equal('35');
    });

    it('comes back the same from its state', async () => {
      const { grid, filter, view, items, detail } = await mountAll(dir);
      await keepOpenOrders(grid, filter);
      await click(grid.getCellElement(-1, 'amount').querySelector('[part~=header-label]'));
      await grid.updateComplete;
      await grid.collapse(view.snapshot.groups[0]);
      detail.open(items[5]);
      await grid.updateComplete;
      const [saved, shown, total] = [JSON.stringify(grid.state), outlineOf(grid), footerTotal(grid)];
      expect(shown.filter((row) => !row.startsWith('data'))).to.eql([
        'group North',
        'group East',
        'group West',
        'detail 5',
      ]);
      grid.remove();

      const { grid: next } = await mountAll(dir);
      next.state = JSON.parse(saved);
      await next.updateComplete;
      expect([outlineOf(next), footerTotal(next), JSON.stringify(next.state)]).to.eql([shown, total, saved]);
    });

    it('ends merged cells at details and group rows', async () => {
      const items = orders()
        .slice(0, 12)
        .map((order) => ({ ...order, status: 'Open' }));
      const { grid, detail } = await mountAll(dir, items, '<qd-grid-merge columns="status"></qd-grid-merge>');
      detail.open(items[3]);
      await grid.updateComplete;
      const merge = grid.querySelector('qd-grid-merge');
      const spans = [0, 6, 1].map((id) => merge.getMergedRange(rowOf(grid, id), 'status'));
      expect(spans.map(({ row, row2 }) => [row, row2])).to.eql([
        [1, 2],
        [4, 5],
        [7, 10],
      ]);
    });
  });
}
