import { aTimeout, expect, fixture } from '@open-wc/testing';
import { reactive } from '@vue/reactivity';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import 'quadrille-ui';
import { CollectionView } from 'quadrille-ui/data';
import { Grid } from 'quadrille-ui/grid';
import { devtools } from '../../support/devtools.js';
import { centre, columnTexts, frames, mountGrid, part, people, range, record, textAt } from '../../support/grid.js';

const inline = (id, text) => `<qd-data id="${id}"><script type="text/csv">n\n${text}</script></qd-data>`;
const status = (grid) => part(grid, 'status')?.textContent.trim();

describe('the grid’s data', () => {
  afterEach(() => resetMouse());

  it('comes from the <qd-data> that `data` names, even one that arrives later', async () => {
    const grid = await mountGrid({ data: 'first' }, { around: `<div>${inline('first', 1)}GRID</div>` });
    expect(grid.view).to.equal(document.getElementById('first').view);
    expect(columnTexts(grid, 0)).to.eql(['1']);
    grid.data = 'second';
    await grid.updateComplete;
    expect(status(grid)).to.equal('No data');
    grid.insertAdjacentHTML('afterend', inline('second', 2));
    await grid.updateComplete;
    expect(columnTexts(grid, 0)).to.eql(['2']);
  });

  it('is shown as its file wrote it: headers, money, percentages and text', async () => {
    const csv = 'Cost,Cost,Note\n"$1,250.50",12%,2025-03-15\n$3.00,5%,later';
    const grid = await mountGrid(
      {},
      { around: `<qd-data lang="en-US"><script type="text/csv">${csv}</script>GRID</qd-data>` },
    );
    expect([-1, 0].map((row) => [0, 1, 2].map((col) => textAt(grid, row, col)))).to.eql([
      ['Cost', 'Cost', 'Note'],
      ['$1,250.50', '12%', '2025-03-15'],
    ]);
  });

  it('comes from a <qd-data> around it, or around its shadow root', async () => {
    const data = await fixture(inline('outer', 7));
    const root = data.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    root.innerHTML = '<qd-grid></qd-grid><qd-grid data="outer"></qd-grid>';
    for (const grid of root.children) {
      await grid.updateComplete;
      expect(columnTexts(grid, 0)).to.eql(['7']);
    }
  });

  it('is drawn again after update() and refresh(), and stays in the user’s order', async () => {
    const items = people(3);
    const view = new CollectionView(items, { key: 'id', sortDescriptions: [{ binding: 'amount', descending: true }] });
    const grid = await mountGrid({ itemsSource: view });
    view.update([{ id: 0, name: 'New', amount: 1e6 }]);
    await grid.updateComplete;
    expect(columnTexts(grid, 'name')).to.eql(['New', 'Ada 1', 'Zoe 2']);
    items[1].name = 'Changed';
    view.refresh();
    await grid.updateComplete;
    expect(textAt(grid, 1, 'name')).to.equal('Changed');
    expect(items.map(({ id }) => id)).to.eql([0, 1, 2]);
  });

  it('shows when it is empty, loading, unmatched or failed', async () => {
    const view = new CollectionView();
    const grid = await mountGrid({ itemsSource: view });
    const errors = record(grid, 'qd-error');
    expect(status(grid)).to.equal('No data');
    let finish;
    void view.load(({ onProgress }) => new Promise((resolve) => ((finish = resolve), onProgress(0.25))));
    await frames();
    expect([status(grid), part(grid, 'progress').value]).to.eql(['Loading…', 0.25]);
    finish({ items: people(3) });
    await grid.updateComplete;
    expect([status(grid), part(grid, 'progress'), grid.rowCount]).to.eql([undefined, null, 3]);
    view.filter = { binding: 'id', op: 'gt', value: 9 };
    await grid.updateComplete;
    expect(status(grid)).to.equal('No rows match the filter');
    view.filter = null;
    await view.load(() => Promise.reject(new Error('<b>Down</b>')));
    await grid.updateComplete;
    expect([status(grid), grid.rowCount, errors.map(({ message }) => message)]).to.eql([
      '<b>Down</b>',
      3,
      ['<b>Down</b>'],
    ]);
  });

  it('that is no data gets an error which says so, and good data mends it', async () => {
    const grid = await mountGrid({ itemsSource: 'a,b' });
    expect(status(grid)).to.contain('array');
    grid.itemsSource = people(1);
    await grid.updateComplete;
    expect([status(grid), grid.rowCount]).to.eql([undefined, 1]);
  });

  it('and every other property can be set before the element is defined', async () => {
    const items = people(3);
    const grid = await fixture('<test-late-grid></test-late-grid>');
    Object.assign(grid, {
      itemsSource: items,
      columns: [{ binding: 'name' }],
      selectionMode: 'row',
      selectedItems: [items[1]],
    });
    customElements.define('test-late-grid', class extends Grid {});
    await grid.updateComplete;
    expect([columnTexts(grid, 0), grid.selectedRanges]).to.eql([['Mia 0', 'Ada 1', 'Zoe 2'], [range(1, 0)]]);
  });

  it('behaves the same when the view and the grid are kept in Vue’s reactive state', async () => {
    const state = reactive({ view: new CollectionView(people(3), { key: 'id' }), grid: await mountGrid({}) });
    state.grid.itemsSource = state.view;
    state.view.update([{ id: 1, name: 'Changed', amount: 0 }]);
    await state.grid.updateComplete;
    await sendMouse({ type: 'move', position: centre(state.grid.getCellElement(1, 1)) });
    state.grid.select(1, 1);
    expect([textAt(state.grid, 1, 1), state.view.currentItem.name]).to.eql(['Changed', 'Changed']);
  });

  it('holds on to no grid or cell after 200 have come and gone', async () => {
    const data = await fixture('<qd-data id="lasting"></qd-data>');
    data.itemsSource = people(500);
    await data.updateComplete;
    const remains = [];
    async function useOneGrid(round) {
      const grid = data.appendChild(document.createElement('qd-grid'));
      grid.innerHTML =
        '<qd-grid-column binding="id" data-map="{}"></qd-grid-column><qd-never-defined></qd-never-defined>';
      if (round % 2) grid.style.height = '300px';
      await grid.updateComplete;
      grid.select(3, 0);
      grid.selectAll();
      remains.push(new WeakRef(grid), new WeakRef(grid.getCellElement(3, 0)));
      grid.remove();
    }
    for (let round = 0; round < 200; round++) await useOneGrid(round);
    for (let round = 0; round < 3; round++) {
      await frames();
      await aTimeout(50);
      await devtools('HeapProfiler.collectGarbage');
    }
    expect(remains.filter((reference) => reference.deref()).length).to.equal(0);
    expect(data.view.itemCount).to.equal(500);
  });
});
