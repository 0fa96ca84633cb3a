import { aTimeout, expect, fixture, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/data-element';
import 'quadrille-ui/search';
import { devtools } from '../../support/devtools.js';
import { click, mountGrid, part, parts, people, press, record, textAt, warningsDuring } from '../../support/grid.js';

const places = () => [
  { id: 1, city: 'São Paulo', country: 'Brazil', size: 12325, status: 1, since: '2025-03-15', capital: false },
  { id: 2, city: 'Zürich', country: 'Switzerland', size: 421, status: 2, since: '2024-11-02', capital: false },
  { id: 3, city: 'Gießen', country: 'Germany', size: 91, status: 2, since: null, capital: false },
  { id: 4, city: 'New York', country: 'United States', size: 8335, status: 1, since: '2023-03-01', capital: false },
  { id: 5, city: 'York', country: 'New England <b>', size: null, status: 1, since: '2025-07-04', capital: false },
  { id: 6, city: '東京', country: 'Japan', size: 13960, status: 2, since: '2022-01-20', capital: true },
];

const columns = () => [
  { binding: 'id', hidden: true },
  { binding: 'city' },
  { binding: 'country' },
  { binding: 'size', format: 'n0' },
  { binding: 'status', dataMap: { 1: 'Open', 2: 'Shipped' } },
  { binding: 'since', format: 'd MMMM yyyy' },
  { binding: 'capital' },
];

const marks = (grid) => parts(grid, 'match').map((mark) => mark.textContent);
const ids = (view) => view.items.map(({ id }) => id);

async function mount(properties = {}, attributes = '') {
  const children = `<qd-search ${attributes}></qd-search>`;
  const style = 'width:780px;height:400px';
  const grid = await mountGrid({ itemsSource: places(), columns: columns(), ...properties }, { children, style });
  const search = grid.querySelector('qd-search');
  const settled = async () => {
    await search.updateComplete;
    await grid.updateComplete;
    await search.updateComplete;
    return ids(grid.view);
  };
  await settled();
  return { grid, search, settled, find: (text) => ((search.value = text), settled()) };
}

describe('<qd-search>', () => {
  it('filters as the user types, marks the matches and tells how many rows there are', async () => {
    const { grid, search, settled } = await mount();
    await click(part(search, 'field'));
    await sendKeys({ type: 'SAO bra' });
    await waitUntil(() => marks(grid).includes('Bra'));
    expect([await settled(), marks(grid), textAt(grid, 0, 0)]).to.eql([[1], ['São', 'Bra'], 'São Paulo']);
    expect(search.shadowRoot.querySelector('[role=status]').textContent).to.equal('Rows found: 1');
    await expect(grid).to.be.accessible();
    await press('Escape');
    expect([(await settled()).length, marks(grid), part(search, 'input').value]).to.eql([6, [], '']);
  });

  for (const [text, expected, marked] of [
    ['zurich', [2], ['Zürich']],
    ['ZU\u0308R', [2], ['Zür']],
    ['giessen', [3], ['Gießen']],
    ['york new', [4, 5], ['New', 'York', 'York', 'New']],
    ['"new york"', [4], ['New York']],
    ['“new y', [4], ['New Y']],
    ['京', [6], ['京']],
    ['<b>', [5], ['<b>']],
    ['.*', [], []],
    ['12325', [1], ['12,325']],
    ['8,3', [4], ['8,3']],
    ['shipped ger', [3], ['Ger', 'Shipped']],
    ['march 2025', [1], ['March', '2025']],
    ['2024-11-02', [2], []],
    ['true', [], []],
    ['null', [], []],
    ['  ""  ', [1, 2, 3, 4, 5, 6], []],
  ]) {
    it(`finds what the cells show for ${text}`, async () => {
      const { grid, find } = await mount();
      expect([await find(text), marks(grid).sort()]).to.eql([expected, marked.toSorted()]);
    });
  }

  it('tells voiced kana from plain ones, at either width', async () => {
    const itemsSource = ['ｶﾞｽ', 'ガス', 'カス'].map((name, id) => ({ id, name }));
    const { grid, find } = await mount({ itemsSource, columns: null });
    expect([await find('ガ'), marks(grid), await find('カ')]).to.eql([[0, 1], ['ｶﾞ', 'ガ'], [2]]);
  });

  it('goes by the separators and months of the language', async () => {
    const { grid, find } = await mount({ lang: 'de' });
    expect([await find('13960'), marks(grid), await find('marz')]).to.eql([[6], ['13.960'], [1, 4]]);
    grid.lang = 'fr';
    expect([await find('13960'), marks(grid), await find('mars')]).to.eql([[6], ['13\u202f960'], [1, 4]]);
  });

  it('follows the columns that are shown, unless fields are named', async () => {
    const { grid, search, find, settled } = await mount();
    expect(await find('new')).to.eql([4, 5]);
    grid.hideColumn('country');
    await settled();
    expect(await settled()).to.eql([4]);
    search.fields = 'country, id';
    expect([await settled(), marks(grid), await find('3')]).to.eql([[5], [], [3]]);
    const warnings = await warningsDuring(() => ((search.fields = ['nope']), settled()));
    expect(warnings.join()).to.contain('"nope" in fields is no field of the data');
  });

  it('searches fresh data, edits and data that comes late', async () => {
    const { grid, settled } = await mount({ itemsSource: [], columns: null }, 'value="york"');
    grid.itemsSource = places();
    await settled();
    expect(await settled()).to.eql([4, 5]);
    grid.view.setValue(grid.itemsSource[0], 'city', 'Yorkton');
    expect(await settled()).to.eql([1, 4, 5]);
  });

  it('leaves the page alone while the cursor moves or a column is resized', async () => {
    const { grid, find, settled } = await mount({ itemsSource: people(100), columns: null });
    grid.view.pageSize = 5;
    await find('ada');
    grid.view.pageIndex = 2;
    grid.select(1);
    grid.resizeColumn(0, 90);
    await settled();
    expect(await settled()).to.eql([51, 56, 61, 66, 71]);
  });

  it('edits a marked cell as any other', async () => {
    const { grid, find, settled } = await mount();
    await find('zur');
    await click(part(grid, 'match'));
    await press('F2', 'End', 'x', 'Enter');
    await settled();
    expect([textAt(grid, 0, 0), marks(grid)]).to.eql(['Zürichx', ['Zür']]);
  });

  it('waits out its delay unless Enter is pressed, and raises input and change as a field does', async () => {
    const { search, settled } = await mount({}, 'delay="60000"');
    const [inputs, changes] = ['input', 'change'].map((type) => record(search, type));
    search.addEventListener('input', () => (search.value = search.value.slice(0)));
    search.focus();
    await sendKeys({ type: 'jap' });
    expect([(await settled()).length, inputs.length, changes.length]).to.eql([6, 3, 0]);
    await press('Enter');
    expect([await settled(), changes.length]).to.eql([[6], 1]);
    await click(part(search, 'clear-button'));
    expect([(await settled()).length, search.matches(':focus')]).to.eql([6, true]);
    await press('Tab');
    expect([inputs.length, changes.length]).to.eql([4, 2]);
  });

  it('searches for what an input method has converted, and not before', async () => {
    const { search, settled } = await mount({}, 'delay="0"');
    search.focus();
    await devtools('Input.imeSetComposition', { text: 'とうきょう', selectionStart: 5, selectionEnd: 5 });
    for (const key of ['Enter', 'Escape'])
      await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    expect([(await settled()).length, search.value]).to.eql([6, 'とうきょう']);
    await devtools('Input.insertText', { text: '東京' });
    expect([await settled(), search.value]).to.eql([[6], '東京']);
  });

  it('is kept in the state of the grid around it', async () => {
    const { grid, search, find, settled } = await mount();
    const told = record(grid, 'qd-state-change');
    await find('york');
    await waitUntil(() => told.at(-1)?.state.search === 'york');
    expect(() => (grid.state = { version: 1, search: 3 })).to.throw('"search" must be text');
    grid.state = { version: 1, search: 'japan' };
    expect([await settled(), part(search, 'input').value]).to.eql([[6], 'japan']);
    grid.state = null;
    expect([(await settled()).length, 'search' in grid.state]).to.eql([6, false]);
  });

  it('takes its clause and its marks along when it is removed, but not when it is moved', async () => {
    const { grid, search, find, settled } = await mount();
    grid.view.filter = { binding: 'id', op: 'gt', value: 4 };
    await find('york');
    const changes = record(grid.view, 'change');
    grid.append(search);
    expect([await settled(), changes]).to.eql([[5], []]);
    search.remove();
    await aTimeout(0);
    expect([await settled(), marks(grid), search.slot]).to.eql([[5, 6], [], '']);
    grid.append(search);
    await settled();
    expect([await settled(), marks(grid)]).to.eql([[5], ['York']]);
  });

  it('filters a view that no grid shows by all its fields, and lets go of it for another', async () => {
    const search = await fixture('<qd-search lang="en" value="swi 421"></qd-search>');
    const [first, second] = [0, 1].map(() => new CollectionView(places()));
    search.itemsSource = first;
    await search.updateComplete;
    expect([ids(first), part(search, 'count').textContent]).to.eql([[2], '1']);
    search.itemsSource = second;
    await search.updateComplete;
    expect([first.itemCount, ids(second)]).to.eql([6, [2]]);
  });

  it('serves a grid elsewhere, together with another search', async () => {
    const around = '<div><qd-search for="g" value="new"></qd-search><qd-data>GRID</qd-data></div>';
    const grid = await mountGrid(
      { id: 'g', itemsSource: places() },
      { around, children: '<qd-search value="unit"></qd-search>' },
    );
    await waitUntil(() => marks(grid).length === 2);
    expect([ids(grid.view), marks(grid)]).to.eql([[4], ['New', 'Unit']]);
  });

  it('goes on when a format throws', async () => {
    const format = (value) => value.toFixed(1);
    const { find } = await mount({ columns: [{ binding: 'size', format }] });
    expect(await find('91.0')).to.eql([3]);
  });

  it('keeps the ancestors of a match in a tree, and what is under a matching parent', async () => {
    const france = {
      id: 'fr',
      name: 'France',
      areas: [
        { id: 'ly', name: 'Lyon' },
        { id: 'ni', name: 'Nîmes' },
      ],
    };
    const items = [{ id: 'eu', name: 'Europe', areas: [france, { id: 'it', name: 'Italy' }] }];
    const view = new CollectionView(items, { childItemsPath: 'areas' });
    const { grid, find } = await mount({ itemsSource: view, columns: [{ binding: 'name' }] });
    expect([await find('nimes'), marks(grid)]).to.eql([['eu', 'fr', 'ni'], ['Nîmes']]);
    expect(await find('france')).to.eql(['eu', 'fr', 'ly', 'ni']);
  });

  it('lets frames be drawn while it works through many records', async function () {
    this.timeout(60_000);
    const { grid, search, settled } = await mount({ itemsSource: people(300_000), columns: null });
    const statuses = new Set();
    search.value = 'ada 29999';
    requestAnimationFrame(() => statuses.add(grid.view.status));
    expect([await settled(), [...statuses]]).to.eql([[299_991, 299_996], ['updating']]);
  });
});
