import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/grid/column-menu';
import 'quadrille-ui/grid/multi-row';
import {
  click,
  firstRowInSight,
  focused,
  frames,
  lastRowInSight,
  part,
  parts,
  people,
  press,
  record,
  scrollTo,
  textAt,
  warningsDuring,
} from '../../../support/grid.js';
import {
  applied,
  apply,
  clickIcon,
  entries,
  iconOf,
  inPanel,
  listed,
  mountFilter,
  mountValues,
  openList,
  recordClauses,
  shown,
  toggle,
} from '../../../support/grid-filter.js';

const COLUMNS = [{ binding: 'id' }, { binding: 'name' }, { binding: 'amount' }];
const ADA = { conditions: [{ op: 'starts-with', value: 'Ada' }] };
const mount = (properties, options) =>
  mountFilter({ itemsSource: people(10), columns: COLUMNS, ...properties }, options);
const closed = (filter) => waitUntil(() => !filter.openColumn, 'it closes', { interval: 5 });

describe('<qd-grid-filter>', () => {
  afterEach(() => resetMouse());

  describe('drop-down', () => {
    it('opens and closes by its icon without sorting, and closes on a press elsewhere', async () => {
      const { grid, filter } = await mount();
      await clickIcon(grid, 1);
      expect(filter.openColumn.name).to.equal('name');
      expect(iconOf(grid, 1).ariaExpanded).to.equal('true');
      await click(iconOf(grid, 1));
      expect(filter.openColumn).to.equal(null);
      expect(focused(grid)).to.eql([-1, 1]);
      await clickIcon(grid, 1);
      await clickIcon(grid, 2);
      expect(filter.openColumn.name).to.equal('amount');
      await sendMouse({ type: 'click', position: [700, 500] });
      await closed(filter);
      expect(grid.view.sortDescriptions).to.eql([]);
    });

    it('is worked by keys alone, keeps Tab inside, and gives the focus back to the header', async () => {
      const { grid, filter } = await mount({}, { attributes: 'hide-icons' });
      expect(iconOf(grid, 0)).to.equal(null);
      grid.focus();
      await press('ArrowUp', 'Alt+ArrowDown');
      await listed(filter);
      await press('ArrowDown', 'Space', 'Shift+ArrowDown', 'Shift+ArrowDown');
      const list = part(filter, 'list');
      expect(inPanel(filter, `#${list.getAttribute('aria-activedescendant')}`).textContent).to.equal('2Rows:1');
      const stops = [];
      for (let step = 0; step < 9; step++) {
        await press('Tab');
        const { ariaLabel, textContent, type } = filter.shadowRoot.activeElement;
        stops.push(ariaLabel ?? (textContent.trim() || type));
      }
      expect(stops).to.eql([
        'Clear',
        'Cancel',
        'Apply',
        'Smallest first',
        'Largest first',
        'Values',
        'Search',
        'checkbox',
        'Values',
      ]);
      await press('Enter');
      await applied(filter);
      expect(filter.getFilter(0)).to.eql({ exclude: [0, 1, 2] });
      expect(focused(grid)).to.eql([-1, 0]);
      await waitUntil(() =>
        grid.shadowRoot.querySelector('[aria-live]').textContent.includes('id is filtered. Rows: 7'),
      );
      await press('Alt+ArrowDown');
      await listed(filter);
      await press('ArrowDown', '7');
      expect(part(filter, 'search').value).to.equal('7');
      await press('Escape');
      expect(filter.getFilter(0)).to.eql({ exclude: [0, 1, 2] });
      expect(focused(grid)).to.eql([-1, 0]);
    });

    it("sorts through the grid's events, with words that suit the type", async () => {
      const { grid, filter } = await mountFilter({
        itemsSource: [{ text: 'a', number: 1, date: '2025-01-01', flag: true }],
      });
      const labels = [];
      for (const column of [0, 1, 2, 3]) {
        await filter.open(column);
        labels.push(parts(filter, 'sort-button')[1].textContent.trim());
      }
      expect(labels).to.eql(['Sort Z to A', 'Largest first', 'Newest first', 'Yes first']);
      const sorted = record(grid, 'qd-sorted');
      await click(parts(filter, 'sort-button')[1]);
      await waitUntil(() => sorted.length);
      expect(sorted[0].sortDescriptions).to.eql([{ binding: 'flag', descending: true }]);
      await filter.open('flag');
      expect(parts(filter, 'sort-button').map(({ ariaPressed }) => ariaPressed)).to.eql(['false', 'true']);
      grid.addEventListener('qd-sorting', (event) => event.preventDefault());
      parts(filter, 'sort-button')[0].click();
      expect(grid.view.sortDescriptions[0].descending).to.equal(true);
      grid.noSort = true;
      await filter.open('flag');
      expect(parts(filter, 'sort-button')).to.eql([]);
    });

    it('marks a filtered header for the eye and for screen readers, until Clear', async () => {
      const { grid, filter } = await mount();
      const fill = () => getComputedStyle(iconOf(grid, 1).firstChild).fill;
      const plain = fill();
      filter.setFilter('name', ADA);
      await filter.open('name');
      expect(fill()).not.to.equal(plain);
      expect(grid.getCellElement(-1, 1).getAttribute('aria-description')).to.equal('Filtered');
      inPanel(filter, '#values-tab').click();
      await listed(filter);
      await expect(grid).to.be.accessible();
      await click(part(filter, 'clear'));
      await applied(filter);
      expect([grid.rowCount, fill(), grid.getCellElement(-1, 1).getAttribute('aria-description')]).to.eql([
        10,
        plain,
        null,
      ]);
    });

    it('raises events in order, and each that ends in -ing can be cancelled', async () => {
      const { grid, filter } = await mount();
      const log = [];
      let refused = 'filter-opening';
      for (const name of [
        'filter-opening',
        'filter-opened',
        'filtering',
        'filter-closing',
        'filter-closed',
        'filtered',
      ]) {
        grid.addEventListener(`qd-${name}`, (event) => {
          log.push(name === 'filtered' ? [event.detail.column.name, event.detail.filter, grid.rowCount] : name);
          if (name === refused) event.preventDefault();
        });
      }
      expect(await filter.open('id')).to.equal(false);
      refused = 'filter-closing';
      await openList(filter, 'id');
      await press('Escape');
      refused = 'filtering';
      await toggle(filter, '0');
      part(filter, 'apply').click();
      await waitUntil(() => log.includes('filtering'));
      expect([filter.openColumn.name, filter.filters]).to.eql(['id', {}]);
      refused = log.length = 0;
      await apply(filter);
      await waitUntil(() => log.length === 4);
      expect(log).to.eql(['filtering', 'filter-closing', 'filter-closed', ['id', { exclude: [0] }, 9]]);
    });

    it('shows whole in a small modal dialog at 360 px, and Escape leaves the dialog open', async () => {
      const size = { width: innerWidth, height: innerHeight };
      await setViewport({ width: 360, height: 640 });
      try {
        const { grid, filter } = await mount(
          {},
          { style: 'width:280px;height:100px', around: '<dialog dir="rtl">GRID</dialog>' },
        );
        grid.parentElement.showModal();
        await frames();
        await clickIcon(grid, 0);
        await frames();
        const { left, right, top, bottom } = part(filter, 'drop-down').getBoundingClientRect();
        expect(left >= 0 && right <= 360 && top >= 0 && bottom <= 640).to.equal(true);
        await click(parts(filter, 'value')[0]);
        expect(entries(filter)[0]).to.equal('[ ] 0 1');
        await press('Escape');
        expect([filter.openColumn, grid.parentElement.open]).to.eql([null, true]);
      } finally {
        await setViewport(size);
      }
    });

    it('opens for a column that is out of sight or hidden, and closes when its column goes', async () => {
      const columns = [
        ...Array.from({ length: 30 }, () => ({ binding: 'id', width: 100 })),
        { binding: 'name' },
        { binding: 'amount', hidden: true },
      ];
      const { grid, filter } = await mount({ columns });
      expect(await filter.open('amount')).to.equal(true);
      await openList(filter, 'name');
      expect(iconOf(grid, 30).ariaExpanded).to.equal('true');
      grid.columns = columns.slice(0, 2);
      await closed(filter);
      expect(focused(grid)).to.eql([-1, 1]);
    });

    it('is laid out right under a strict policy with Trusted Types', async () => {
      const answer = oneEvent(window, 'message');
      await fixture(`<iframe width="600" height="500" src="${new URL('strict-page.html', import.meta.url)}"></iframe>`);
      expect((await answer).data).to.eql({
        result: [
          ['<i>', 0],
          ['b', 32],
        ],
        violations: ['style-src-elem'],
      });
    });

    it('is offered in the column menu', async () => {
      const { grid, filter } = await mount({}, { children: '<qd-grid-column-menu></qd-grid-column-menu>' });
      grid.focus();
      await press('ArrowUp', 'Shift+F10');
      await waitUntil(() => document.activeElement !== grid, 'the menu loads', { timeout: 8000 });
      await sendKeys({ type: 'fil' });
      await press('Enter');
      await listed(filter);
      expect(filter.shadowRoot.activeElement).to.equal(part(filter, 'search'));
    });
  });

  describe('settings', () => {
    it('takes what each column offers from children or objects, at any time', async () => {
      const inside = '<qd-grid-filter-column column="id" kind="none"></qd-grid-filter-column>';
      const { grid, filter } = await mount({}, { inside, attributes: 'kind="values"' });
      expect([iconOf(grid, 0), await filter.open('id')]).to.eql([null, false]);
      filter.firstElementChild.kind = 'conditions';
      await filter.open('id');
      expect([!!iconOf(grid, 0), part(filter, 'search'), parts(filter, 'condition').length]).to.eql([true, null, 2]);
      await filter.open('name');
      expect([!!part(filter, 'search'), part(filter, 'condition'), part(filter, 'tab')]).to.eql([true, null, null]);
      filter.columns = [{ column: 'name', kind: 'none' }];
      await closed(filter);
      expect([0, 1].map((col) => !!iconOf(grid, col))).to.eql([true, false]);
    });

    it('warns of mistakes in them', async () => {
      const inside = '<qd-grid-filter-column column="nmae" kind="list" data-map="{"></qd-grid-filter-column>';
      const warnings = await warningsDuring(() => mount({}, { inside }));
      expect(warnings.map((text) => text.split(' ').slice(1, 3).join(' '))).to.eql([
        'kind="list" is',
        'The data-map',
        'column="nmae" is',
      ]);
    });
  });

  it('warns once outside a grid, and does not open', async () => {
    const filter = document.createElement('qd-grid-filter');
    const warnings = [];
    const { warn } = console;
    console.warn = (message) => warnings.push(message);
    try {
      (await fixture('<div></div>')).append(filter);
      expect(await filter.open('id')).to.equal(false);
      await waitUntil(() => warnings.length, 'it warns', { timeout: 5000 });
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.eql(['<qd-grid-filter>: It filters the <qd-grid> that it stands in, but is in none.']);
  });

  describe('filters', () => {
    it('are set, read as JSON and cleared, and a bad one changes nothing', async () => {
      const { grid, filter } = await mount();
      filter.setFilter('name', ADA);
      filter.setFilter(0, { exclude: [1n, new Date(0)] });
      expect(shown(grid, 'id')).to.eql([6]);
      expect(filter.getFilter('id')).to.eql({ exclude: [1, '1970-01-01T00:00:00.000Z'] });
      expect(() => filter.setFilter('nmae', ADA)).to.throw(/no column "nmae"/);
      expect(() => filter.setFilter('id', { values: [1] })).to.throw(/"id": each key must be one of include/);
      expect(() => filter.setFilter('id', { include: [1], exclude: [2] })).to.throw(/both include and exclude/);
      expect(() => (filter.filters = { id: null, name: { conditions: [{ op: 'like' }] } })).to.throw(
        /op must be one of/,
      );
      expect(shown(grid, 'id')).to.eql([6]);
      filter.clear('id');
      expect(shown(grid, 'id')).to.eql([1, 6]);
      filter.clear();
      expect(shown(grid, 'id')).to.have.length(10);
    });

    it('wait for the grid and its data, and move to its next view', async () => {
      const filter = Object.assign(document.createElement('qd-grid-filter'), { filters: { name: ADA } });
      const grid = await fixture('<qd-grid style="height:200px"></qd-grid>');
      grid.append(filter);
      await grid.updateComplete;
      const views = [new CollectionView(people(10)), new CollectionView(people(20))];
      for (const view of views) {
        grid.itemsSource = view;
        await grid.updateComplete;
      }
      expect([grid.rowCount, views[0].itemCount]).to.eql([4, 10]);
    });

    it('leave the view with the filter or its grid, and keep the page while the grid only moves', async () => {
      const view = new CollectionView(people(100), { pageSize: 5 });
      const { grid, filter } = await mount({ itemsSource: view }, { around: '<div>GRID</div>' });
      const { parentElement } = grid;
      filter.setFilter('name', ADA);
      view.pageIndex = 2;
      parentElement.append(grid);
      await grid.updateComplete;
      expect([view.totalItemCount, view.pageIndex]).to.eql([20, 2]);
      for (const [element, parent] of [
        [grid, parentElement],
        [filter, grid],
      ]) {
        await filter.open('id');
        element.remove();
        await waitUntil(() => view.totalItemCount === 100);
        expect(filter.openColumn).to.equal(null);
        parent.append(element);
        await waitUntil(() => view.totalItemCount === 20);
      }
    });

    it('stay on a hidden column, rest while it is removed, and end when it is bound to another field', async () => {
      const { grid, filter } = await mount();
      filter.setFilter('name', ADA);
      const after = async (column) => {
        grid.columns = column ? [COLUMNS[0], column] : [COLUMNS[0]];
        await grid.updateComplete;
        return [grid.rowCount, Object.keys(filter.filters).length];
      };
      expect(await after({ binding: 'name', hidden: true })).to.eql([2, 1]);
      expect(await after()).to.eql([10, 0]);
      expect(await after({ binding: 'name' })).to.eql([2, 1]);
      expect(await after({ name: 'name', binding: 'amount' })).to.eql([10, 0]);
    });

    it('follow a new map, and are not set again for an equal one', async () => {
      const { grid, filter } = await mountValues([1, 2], { dataMap: { 1: 'New', 2: 'Old' } });
      const clauses = recordClauses(grid.view);
      filter.setFilter('v', { conditions: [{ op: 'eq', value: 'new' }] });
      clauses.clear();
      grid.columns = [{ binding: 'v', dataMap: { 1: 'New', 2: 'Old' } }];
      await grid.updateComplete;
      expect([shown(grid), clauses.size]).to.eql([[1], 0]);
      grid.columns = [{ binding: 'v', dataMap: { 1: 'Old', 2: 'New' } }];
      await grid.updateComplete;
      expect(shown(grid)).to.eql([2]);
    });

    it("are separate for two columns of one binding, for two grids, and from the view's own", async () => {
      const view = new CollectionView(people(5), { filter: { binding: 'id', op: 'lt', value: 4 } });
      const one = await mount({ itemsSource: view, columns: [{ binding: 'id' }, { binding: 'id' }] });
      const other = await mount({ itemsSource: view });
      one.filter.filters = { id: { exclude: [0] }, 'id-2': { exclude: [1] } };
      other.filter.setFilter('id', { exclude: [2] });
      await openList(one.filter, 'id-2');
      expect(entries(one.filter)).to.eql(['[ ] 1 1', '[x] 3 1']);
      one.filter.clear();
      expect(shown(one.grid, 'id')).to.eql([0, 1, 3]);
    });

    it("are part of the grid's state, which may name columns that are gone", async () => {
      const { grid, filter } = await mount();
      expect(grid.state).not.to.have.property('filters');
      filter.filters = { name: ADA, amount: { exclude: [13] } };
      const state = JSON.parse(JSON.stringify(grid.state));
      const next = await mount({ columns: COLUMNS.slice(0, 2), state });
      expect([next.grid.rowCount, next.grid.state.filters]).to.eql([2, { name: ADA }]);
      expect(() => (grid.state = { ...state, filters: { name: { include: 'Ada' } } })).to.throw(
        /include must be an array/,
      );
      expect(filter.filters).to.eql(state.filters);
      grid.state = { version: 1 };
      expect(filter.filters).to.eql({});
    });
  });

  describe('with the rest of the grid', () => {
    it('shows the same matches from the end of a long grid as from its top, with no blank screen', async () => {
      const { grid, filter } = await mount({ itemsSource: people(20_000) });
      await scrollTo(grid, { top: 1e9 });
      await clickIcon(grid, 1);
      await sendKeys({ type: 'ada 199\n' });
      await applied(filter);
      await frames();
      const matches = people(20_000).filter(({ name }) => name.startsWith('Ada') && name.includes('199'));
      expect(grid.view.items).to.eql(matches);
      for (const row of [firstRowInSight(grid), lastRowInSight(grid)])
        expect(textAt(grid, row, 1)).to.equal(matches[row].name);
    });

    it('commits an open edit first, and hides a record once it is edited out of the filter', async () => {
      const { grid, filter } = await mountValues(['a', 'b', 'c']);
      filter.setFilter('v', { exclude: ['c'] });
      await grid.updateComplete;
      grid.focus();
      await grid.startEditing(0, 0);
      await press('Control+a', 'c');
      await openList(filter);
      expect(entries(filter)).to.eql(['[x] b 1', '[ ] c 2']);
      expect([shown(grid), grid.activeEditor]).to.eql([['b'], null]);
      expect(filter.shadowRoot.activeElement).to.equal(part(filter, 'search'));
    });

    it('lists the values of every level of a tree, and keeps the ancestors of a match', async () => {
      const tree = [{ v: 'Europe', parts: [{ v: 'France', parts: [{ v: 'Lyon' }, { v: 'Paris' }] }] }, { v: 'Asia' }];
      const itemsSource = new CollectionView(tree, { childItemsPath: 'parts' });
      const { grid, filter } = await mountFilter({ itemsSource, columns: [{ binding: 'v' }] });
      await openList(filter);
      await sendKeys({ type: 'lyon\n' });
      await applied(filter);
      expect(shown(grid)).to.eql(['Europe', 'France', 'Lyon']);
      await openList(filter);
      expect(entries(filter)).to.eql(['[ ] Asia 1', '[ ] Europe 1', '[ ] France 1', '[x] Lyon 1', '[ ] Paris 1']);
    });

    it('filters a multi-row grid', async () => {
      const grid = await fixture(
        `<qd-multi-row-grid style="height:300px"><qd-grid-filter></qd-grid-filter></qd-multi-row-grid>`,
      );
      Object.assign(grid, { itemsSource: people(10), columns: COLUMNS });
      await grid.updateComplete;
      await clickIcon(grid, 1);
      await sendKeys({ type: 'ada\n' });
      await waitUntil(() => grid.rowCount === 2);
    });
  });
});
