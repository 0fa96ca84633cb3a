import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/grid/footer';
import 'quadrille-ui/grid/multi-row';
import { copyAndPaste } from '../../../support/copying.js';
import * as support from '../../../support/grid.js';

const { boxAt, click, focused, mountGrid, parts, people, press, record, scrollTo, viewport, warningsDuring } = support;

const sales = () => [
  { id: 1, name: 'Tea', code: 1, qty: 2, price: 0.1 },
  { id: 2, name: 'Oil', code: 2, qty: 5, price: 0.2 },
];
const COLUMNS = [
  { binding: 'name' },
  { binding: 'code' },
  { binding: 'qty', aggregate: 'avg', format: 'n1' },
  { binding: 'price', aggregate: 'sum' },
];
const FOOTER = '<qd-grid-footer></qd-grid-footer>';
const mount = (children = FOOTER, properties = {}, options = {}) =>
  mountGrid({ itemsSource: sales(), columns: COLUMNS, ...properties }, { children, ...options });
const shownText = (cell) =>
  [...cell.childNodes].map((node) => (node.assignedNodes?.()[0] ?? node).textContent).join('');
const footers = (grid) => parts(grid, 'footer-row').map((row) => [...row.children].map(shownText).join('|'));
async function shows(grid, ...rows) {
  await waitUntil(() => footers(grid).join() === rows.join(), '', { timeout: 3000 }).catch(() => {});
  expect(footers(grid)).to.eql(rows);
}
const footerCell = (grid, col, row = 0) => grid.getCellElement(grid.rowCount + row, col);

describe('<qd-grid-footer>', () => {
  afterEach(() => resetMouse());

  it("shows a label and each column's aggregate, with 0.1 + 0.2 as 0.3", async () => {
    const grid = await mount();
    await shows(grid, 'Total|3.5|0.3');
    const label = footerCell(grid, 0);
    expect([label.role, label.ariaColSpan, label.parentElement.ariaRowIndex]).to.eql(['rowheader', '2', '4']);
    expect([viewport(grid).ariaRowCount, footerCell(grid, 2).title]).to.eql(['4', 'Average: 3.5']);
    await expect(grid).to.be.accessible();
  });

  it('follows typing, undo and filters, and counts all pages', async () => {
    const grid = await mount(FOOTER, { itemsSource: new CollectionView(sales(), { pageSize: 1 }) });
    await click(grid.getCellElement(0, 3));
    await sendKeys({ type: '10' });
    await press('Enter');
    await shows(grid, 'Total|3.5|10.2');
    await press('Control+z');
    await shows(grid, 'Total|3.5|0.3');
    grid.view.filter = { binding: 'name', op: 'eq', value: 'oil' };
    await shows(grid, 'Total|5.0|0.2');
    grid.view.filter = () => false;
    await shows(grid, 'Total||0');
  });

  it('makes a row of each element, in the order of the page, as they come, move, hide and go', async () => {
    const grid = await mount();
    const [first, second] = [grid.firstElementChild, document.createElement('qd-grid-footer')];
    second.aggregate = 'max';
    grid.prepend(second);
    await shows(grid, 'Maximum|5.0|0.2', 'Total|3.5|0.3');
    grid.append(second);
    second.label = '<b>Most</b>';
    await shows(grid, 'Total|3.5|0.3', '<b>Most</b>|5.0|0.2');
    first.hidden = true;
    await shows(grid, '<b>Most</b>|5.0|0.2');
    second.remove();
    await shows(grid);
  });

  it('totals all number columns where none names an aggregate, and shares the first cell with the label', async () => {
    const grid = await mount('<qd-grid-footer aggregate="sum"></qd-grid-footer>', { columns: undefined });
    await shows(grid, 'Sum 3||3|7|0.3');
  });

  it('writes counts, maps, format functions and numbers that came as text as a reader expects', async () => {
    const columns = [
      { binding: 'price', aggregate: 'count', format: 'c2' },
      { binding: 'code', aggregate: 'max', dataMap: { 2: 'Sent' } },
      { binding: 'id', aggregate: 'avg', format: (value, item) => `${item.name} ${value}` },
      { binding: 'cost', aggregate: 'sum', dataType: 'number', format: 'n2' },
    ];
    const itemsSource = [...sales(), {}].map((item) => ({ ...item, cost: '10.25' }));
    const grid = await mount('<qd-grid-footer label=""></qd-grid-footer>', { itemsSource, columns });
    await shows(grid, '2|Sent|1.5|30.75');
  });

  it('takes cells of its own as children, and follows their changes', async () => {
    const grid = await mount(`<qd-grid-footer aggregate="none">
      <qd-grid-footer-cell span="2">Prices in euros</qd-grid-footer-cell>
      <qd-grid-footer-cell column="price" aggregate="max" format="p0"><template><b>up to \${text}</b></template></qd-grid-footer-cell>
    </qd-grid-footer>`);
    await shows(grid, 'Prices in euros||up to 20%');
    const [note, most] = grid.querySelectorAll('qd-grid-footer-cell');
    note.firstChild.data = 'Net';
    note.span = 9;
    most.aggregate = 'min';
    await shows(grid, 'Net|up to 10%');
    most.remove();
    await shows(grid, 'Net');
  });

  it('takes them as a property, with functions', async () => {
    const grid = await mount();
    grid.firstElementChild.cells = [
      { column: 'code', text: ({ snapshot }) => `${snapshot.totalItemCount} lines` },
      { column: 'qty', text: ({ value }) => value * 2 },
      { column: 'price', template: ({ text }) => html`<i>${text}!</i>` },
    ];
    await shows(grid, 'Total|2 lines|7.0|0.3!');
  });

  it("draws with a column's footer template, unless the cell has a text", async () => {
    const columns = COLUMNS.map((column, at) => ({ ...column, columnFooterTemplate: at ? '[${text}]' : null }));
    const own =
      '<qd-grid-footer label="B"><qd-grid-footer-cell column="qty" text="n/a"></qd-grid-footer-cell></qd-grid-footer>';
    const grid = await mount(`${FOOTER}${own}<qd-grid-footer aggregate="none"></qd-grid-footer>`, { columns });
    await shows(grid, 'Total|[]|[3.5]|[0.3]', 'B|[]|n/a|[0.3]', '|||');
  });

  it('lets a function that throws spoil only its cell, and warns of mistakes', async () => {
    const grid = await mount();
    const errors = record(grid, 'qd-error');
    const warnings = await warningsDuring(async () => {
      grid.firstElementChild.cells = [{ column: 'qty', aggregate: () => JSON.parse('{') }, { column: 'prize' }];
      await shows(grid, 'Total|#ERROR|0.3');
    });
    expect(warnings.join()).to.contain(`column="prize" is not one of the grid's: name, code, qty, price`);
    expect([errors[0].error.name, grid.view.status]).to.eql(['SyntaxError', 'ready']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`stays under frozen and end-pinned columns while the others scroll (${dir})`, async () => {
      const columns = COLUMNS.map((column, at) => ({
        ...column,
        width: at % 3 ? 400 : 100,
        pinned: at === 3 ? 'end' : null,
      }));
      const grid = await mount(FOOTER, { columns, frozenColumns: 1, dir });
      await shows(grid, 'Total||3.5|0.3');
      await scrollTo(grid, { left: dir === 'rtl' ? -200 : 200 });
      for (const col of [0, 2, 3]) {
        const [above, below] = [boxAt(grid, 0, col), boxAt(grid, 2, col)];
        expect([below.left, below.right]).to.eql([above.left, above.right]);
      }
    });
  }

  it('is reached by the arrow keys, is copied, and lets no key change the records', async () => {
    const grid = await mount();
    await click(grid.getCellElement(1, 0));
    await press('ArrowDown', 'ArrowRight', 'ArrowRight');
    expect(focused(grid)).to.eql([2, 3]);
    await press('Delete', 'Backspace', 'Control+x', '7', 'Enter');
    expect((await copyAndPaste(grid)).text).to.equal('0.3');
    expect(grid.view.items).to.eql(sales());
    grid.selectionMode = 'row';
    await click(footerCell(grid, 0));
    expect((await copyAndPaste(grid)).text).to.equal('Total\t\t3.5\t0.3');
  });

  it('widens a fitted column for its total, at first and after an update', async () => {
    const itemsSource = new CollectionView(people(9000), { key: 'id' });
    const columns = [{ binding: 'name' }, { binding: 'amount', header: 'A', aggregate: 'sum', format: 'c2' }];
    const grid = await mount(FOOTER, { itemsSource, columns });
    for (const amount of [0, 1e15]) {
      itemsSource.update([{ id: 8000, amount }]);
      const total = itemsSource
        .aggregate('sum', 'amount')
        .toLocaleString('en-US', { style: 'currency', currency: 'USD' });
      await waitUntil(() => footerCell(grid, 1).textContent.slice(0, -3) === total.slice(0, -3));
      const text = new Range();
      text.selectNodeContents(footerCell(grid, 1));
      expect(text.getBoundingClientRect().width + 16).to.be.below(boxAt(grid, 0, 1).width);
    }
  });

  it('has the view work totals out, and leaves it nothing when the grid goes', async () => {
    let calls = 0;
    const view = new CollectionView(people(9000));
    const columns = [{ binding: 'name' }, { binding: 'id', aggregate: (values) => (calls++, values.length) }];
    const grid = await mount(FOOTER, { itemsSource: view, columns });
    await shows(grid, 'Total|9000');
    await scrollTo(grid, { top: 500 });
    const { parentNode } = grid;
    grid.remove();
    view.filter = ({ id }) => id < 100;
    await view.updateComplete;
    expect(calls).to.equal(1);
    parentNode.append(grid);
    await shows(grid, 'Total|100');
  });

  it('totals all records whatever groups are closed, and the leaves of a tree', async () => {
    const itemsSource = new CollectionView(sales(), { groupDescriptions: [{ binding: 'name' }] });
    const grid = await mount(FOOTER, { itemsSource, expandLevel: 0 });
    await shows(grid, 'Total|3.5|0.3');
    grid.itemsSource = new CollectionView([{ name: 'All', qty: 9, price: 9, parts: sales().slice(1) }], {
      childItemsPath: 'parts',
    });
    await shows(grid, 'Total|5.0|0.2');
  });

  it('marks a copied text that a spreadsheet would take for a formula', async () => {
    const grid = await mount('<qd-grid-footer label="=1+1"></qd-grid-footer>');
    await click(footerCell(grid, 0));
    const copied = await copyAndPaste(grid);
    expect(copied.text).to.equal('=1+1');
    expect(copied.html).to.contain('mso-number-format');
  });

  it('stands under the cells of a multi-row grid, line by line', async () => {
    const grid = await fixture(
      `<qd-multi-row-grid lang="en-US" style="width:600px;height:400px">${FOOTER}</qd-multi-row-grid>`,
    );
    const [name, code, qty, price] = COLUMNS;
    Object.assign(grid, {
      itemsSource: sales(),
      columns: [{ colspan: 2, columns: [name, code, { binding: 'id' }, qty] }, price],
    });
    await shows(grid, 'Total||3.5|0.3');
    const top = (row, col) => boxAt(grid, row, col).top - boxAt(grid, row, 0).top;
    expect(boxAt(grid, 2, 3).left).to.equal(boxAt(grid, 0, 3).left);
    expect(top(2, 3)).to.be.closeTo(top(0, 3), 1);
    expect(boxAt(grid, 2, 0).bottom).to.be.at.most(boxAt(grid, 2, 3).top + 1);
  });
});
