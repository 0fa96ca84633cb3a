import { expect, fixture, html, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import 'quadrille-ui/grid/column-menu';
import 'quadrille-ui/grid/filter';
import { centre, click, mountGrid, part, parts, people, press, record, warningsDuring } from '../../../support/grid.js';

const names = (grid) => grid.visibleColumns.map(({ name }) => name);
const columns = ['id', 'name', 'amount'].map((binding) => ({ binding, width: 180 }));

async function mount(properties, children = '<qd-grid-column-menu></qd-grid-column-menu>') {
  const grid = await mountGrid({ itemsSource: people(10), columns, ...properties }, { children });
  const feature = grid.querySelector('qd-grid-column-menu');
  const menu = () => feature.shadowRoot.querySelector('qd-menu');
  const items = () => parts(menu(), 'popup').flatMap((popup) => [...popup.querySelectorAll('qd-menu-item')]);
  const item = (label) => items().find((each) => each.label === label);
  const opened = () =>
    waitUntil(() => menu()?.open && items().length, 'no menu', { timeout: 5000 }).then(() => menu().updateComplete);
  const choose = async (col, label) => {
    await feature.open(col);
    await click(item(label));
    await grid.updateComplete;
  };
  const labels = () => items().map(({ label, type }) => (type === 'separator' ? '-' : label));
  return { grid, feature, menu, item, labels, opened, choose };
}

describe('<qd-grid-column-menu>', () => {
  afterEach(() => resetMouse());

  it('opens and closes by its button, which does not sort', async () => {
    const { grid, menu, opened } = await mount();
    const strays = record(grid, 'qd-opened');
    await click(part(grid, 'menu-button'));
    await opened();
    await waitUntil(() => part(grid, 'menu-button').ariaExpanded === 'true');
    await expect(grid).to.be.accessible();
    await click(part(grid, 'menu-button'));
    expect([menu().open, grid.view.sortDescriptions, strays]).to.eql([false, [], []]);
  });

  it('opens by a right click and by keys, and gives the focus back', async () => {
    const { grid, feature, opened } = await mount({}, '<qd-grid-column-menu hide-buttons></qd-grid-column-menu>');
    const openings = record(feature, 'qd-column-menu-opening');
    expect(part(grid, 'menu-button')).to.equal(null);
    await sendMouse({ type: 'click', button: 'right', position: centre(grid.getCellElement(-1, 'amount')) });
    await opened();
    await press('Escape', 'ArrowUp');
    for (const key of ['Shift+F10', 'ContextMenu', 'Alt+ArrowDown']) {
      await press(key);
      await opened();
      await press('Escape');
      expect(grid.shadowRoot.activeElement).to.equal(grid.getCellElement(-1, 0));
    }
    expect(openings.map(({ column }) => column.name)).to.eql(['amount', 'id', 'id', 'id']);
  });

  it('sorts, groups, fits, hides and resets', async () => {
    const { grid, choose } = await mount();
    await choose('amount', 'Sort descending');
    expect(grid.view.sortDescriptions).to.eql([{ binding: 'amount', descending: true }]);
    await choose('amount', 'Clear sort');
    await choose('name', 'Group by this column');
    expect([grid.view.sortDescriptions, grid.view.groupDescriptions]).to.eql([[], [{ binding: 'name' }]]);
    await choose('name', 'Stop grouping by this column');
    await choose('id', 'Fit to content');
    const narrowed = () => grid.visibleColumns.map(({ width }) => width < 180);
    expect([narrowed(), grid.view.groupDescriptions]).to.eql([[true, false, false], []]);
    await choose('id', 'Fit all columns');
    await choose('id', 'Hide column');
    expect([narrowed(), names(grid)]).to.eql([
      [true, true],
      ['name', 'amount'],
    ]);
    await choose('name', 'Reset columns');
    expect(narrowed()).to.eql([false, false, false]);
  });

  it('pins and hides by keys alone, and the focus stays in the grid', async () => {
    const { grid, opened } = await mount();
    await click(grid.getCellElement(0, 0));
    await press('ArrowUp', 'Shift+F10');
    await opened();
    await press('p', 'ArrowRight', 'ArrowDown', 'Enter');
    expect([names(grid).at(-1), grid.getColumn('id').pinned]).to.eql(['id', 'end']);
    await press('Shift+F10');
    await opened();
    await press('h', 'Enter');
    await grid.updateComplete;
    expect([names(grid), grid.shadowRoot.activeElement.textContent]).to.eql([['name', 'amount'], 'amount']);
  });

  it('leaves out what is locked, and never hides the last column', async () => {
    const locked = { binding: 'id', noSort: true, noHide: true, noPin: true, noResize: true };
    const { grid, feature, labels, item } = await mount({ columns: [locked] });
    await feature.open('id');
    expect(labels()).to.eql(['Group by this column', '-', 'Choose columns…', 'Reset columns']);
    grid.columns = columns.slice(0, 1);
    await feature.open('id');
    expect(item('Hide column').disabled).to.equal(true);
  });

  it('lets the page pick, drop, add and cancel', async () => {
    const { grid, feature, labels, choose } = await mount();
    const errors = record(grid, 'qd-error');
    feature.items = 'sort hide typo';
    feature.addEventListener('qd-column-menu-opening', (event) => {
      const { column, items } = event.detail;
      const action = () => {
        throw new Error(`About ${column.name}`);
      };
      event.detail.items = [{ label: '<b>Mine</b>', action }, ...items.filter(({ name }) => name !== 'hide')];
      if (column.name === 'id') event.preventDefault();
    });
    expect((await warningsDuring(() => feature.open('name'))).join()).to.include('"typo"');
    expect(labels()).to.eql(['<b>Mine</b>', 'Sort ascending', 'Sort descending']);
    await choose('name', '<b>Mine</b>');
    expect(errors.map(({ message }) => message)).to.eql(['About name']);
    expect(await feature.open('id')).to.equal(false);
  });

  it("offers other features' items", async () => {
    const { grid, choose } = await mount(
      {},
      '<qd-grid-column-menu></qd-grid-column-menu><qd-grid-filter></qd-grid-filter>',
    );
    await choose('name', 'Filter…');
    await waitUntil(() => grid.querySelector('qd-grid-filter').openColumn?.name === 'name', 'no filter', {
      timeout: 5000,
    });
  });

  it('opens the chooser, which stays when its column is hidden, and closes by Escape', async () => {
    const { grid, feature, choose } = await mount();
    const chooser = () => feature.shadowRoot.querySelector('qd-grid-column-chooser');
    grid.focus();
    await choose('id', 'Choose columns…');
    await waitUntil(() => chooser()?.shadowRoot.activeElement);
    await press('ArrowDown', 'Space');
    expect(names(grid)).to.eql(['name', 'amount']);
    await expect(grid).to.be.accessible();
    await press('Escape');
    expect([chooser(), document.activeElement]).to.eql([null, grid]);
  });

  it('works, with bands and the chooser, under a strict policy with Trusted Types', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(html`<iframe width="600" height="500" src=${new URL('strict-page.html', import.meta.url)}></iframe>`);
    expect((await answer).data).to.eql({ result: [true, '<i>', '<i>', 'a', 'b'], violations: ['style-src-elem'] });
  });

  it('takes its buttons and its menu away when it leaves', async () => {
    const { grid, feature, menu } = await mount();
    await feature.open(0);
    feature.remove();
    await waitUntil(() => !part(grid, 'menu-button'));
    expect(menu().open).to.equal(false);
    expect(await feature.open(0).catch(({ message }) => message)).to.include('stands in no grid');
  });
});
