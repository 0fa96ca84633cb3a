import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import 'quadrille-ui/grid/column-group';
import {
  boxAt,
  centre,
  click,
  drag,
  mountGrid,
  parts,
  press,
  record,
  scrollTo,
  viewport,
  warningsDuring,
} from '../../../support/grid.js';

const itemsSource = [0, 1].map((row) => Object.fromEntries([...'abcdefgh'].map((letter) => [letter, letter + row])));
const cols = (letters, options) => [...letters].map((binding) => ({ binding, width: 80, ...options }));
const group = (header, columns, options) => Object.freeze({ header, columns, ...options });
const mount = (columns, properties, style = '') =>
  mountGrid({ itemsSource, columns, ...properties }, { style: `width:700px;height:300px;${style}` });
const order = (grid) => grid.visibleColumns.map(({ name }) => name).join('');
const band = (grid, text) => parts(grid, 'band').find((cell) => cell.textContent === text);
const focusedText = (grid) => grid.shadowRoot.activeElement.textContent;
/** Each band with the columns that it is really drawn over. */
const bands = (grid) =>
  parts(grid, 'band').map((cell) => {
    const { left, right } = cell.getBoundingClientRect();
    const isUnder = ({ index }) =>
      centre(grid.getCellElement(0, index))[0] > left && centre(grid.getCellElement(0, index))[0] < right;
    return `${cell.textContent}:${grid.visibleColumns
      .filter(isUnder)
      .map(({ name }) => name)
      .join('')}`;
  });
const nested = () => [
  ...cols('a'),
  group('X', [group('In', cols('bc')), ...cols('d')], { collapsible: true }),
  group('Y', cols('ef')),
];
const column = (binding, rest = '') => `<qd-grid-column binding="${binding}" width="80" ${rest}></qd-grid-column>`;

describe('column groups', () => {
  afterEach(() => resetMouse());

  it('draws nested bands, and headers that fill the room above them and sort from there', async () => {
    const grid = await mount(nested(), { headersVisibility: 'all', selectionCheckboxes: true });
    expect(bands(grid)).to.eql(['X:bcd', 'Y:ef', 'In:bc']);
    expect([...'adb'].map((name) => Math.round(boxAt(grid, -1, name).height / 32))).to.eql([3, 2, 1]);
    const { x, y } = boxAt(grid, -1, 'a');
    expect(grid.shadowRoot.elementFromPoint(x + 9, y + 5)).to.equal(grid.getCellElement(-1, 'a'));
    await expect(grid).to.be.accessible();
  });

  it('keeps the bands when grid.columns is read and assigned back, and drops them for the columns alone', async () => {
    const children = `${column('a')}<qd-grid-column-group header="X">${column('b')}${column('c')}</qd-grid-column-group>`;
    for (const grid of [
      await mount([...cols('a'), group('X', cols('bc'))]),
      await mountGrid({ itemsSource }, { children }),
    ]) {
      grid.pinColumn('c', 'start');
      expect(grid.columns.map(({ binding, header }) => binding ?? header)).to.eql(['a', 'X']);
      grid.pinColumn('c', null);
      grid.columns = [...grid.columns, ...cols('d')];
      await grid.updateComplete;
      expect([order(grid), ...bands(grid)]).to.eql(['abcd', 'X:bc']);
      grid.columns = grid.columns.flatMap((each) => each.columns ?? each);
      await grid.updateComplete;
      expect([order(grid), ...bands(grid)]).to.eql(['abcd']);
    }
  });

  it('follows child elements as they change, and draws the templates of nested columns', async () => {
    const templated =
      '<qd-grid-column binding="b" width="80"><template slot="cell"><b>${text}!</b></template></qd-grid-column>';
    const children = `${column('a')}<qd-grid-column-group header="X"><qd-grid-column-group header="In">${templated}
      </qd-grid-column-group>${column('c')}</qd-grid-column-group>`;
    const grid = await mountGrid({ itemsSource }, { children });
    expect(grid.querySelector('b').textContent).to.equal('b0!');
    const [outer, inner] = grid.querySelectorAll('qd-grid-column-group');
    inner.insertAdjacentHTML('beforeend', column('d'));
    await waitUntil(() => order(grid) === 'abdc');
    outer.header = '<i>Z</i>';
    inner.firstElementChild.hidden = true;
    await grid.updateComplete;
    expect(bands(grid)).to.eql(['<i>Z</i>:dc', 'In:d']);
    outer.hidden = true;
    await grid.updateComplete;
    expect([order(grid), parts(grid, 'header-row').length]).to.eql(['a', 1]);
  });

  it('takes columns that arrive through a slot', async () => {
    const host = await fixture(`<div>${column('a')}</div>`);
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<qd-grid><qd-grid-column-group header="X"><slot></slot></qd-grid-column-group></qd-grid>';
    const grid = Object.assign(host.shadowRoot.firstElementChild, { itemsSource });
    await grid.updateComplete;
    host.insertAdjacentHTML('beforeend', column('b'));
    await waitUntil(() => order(grid) === 'ab');
    expect(bands(grid)).to.eql(['X:ab']);
  });

  it("announces a focused cell's own group and column", async () => {
    const grid = await mount([group('X', cols('ab')), group('Y', cols('cd'))]);
    await click(grid.getCellElement(0, 1));
    expect(grid.shadowRoot.activeElement.ariaDescription).to.equal('X, b');
    await press('ArrowRight');
    expect([grid.shadowRoot.activeElement.ariaDescription, grid.getCellElement(0, 1).ariaDescription]).to.eql([
      'Y, c',
      null,
    ]);
    expect(band(grid, 'Y')).to.include({ role: 'columnheader', ariaColIndex: '3', ariaColSpan: '2' });
    expect(grid.getCellElement(-1, 'c').ariaDescription).to.equal('Y');
  });

  it('collapses to the first column, to those named, or by show-when', async () => {
    const collapsed = { collapsible: true, collapsed: true };
    const grid = await mount([
      group('X', cols('ab'), collapsed),
      group('Y', cols('cd'), { ...collapsed, collapseTo: 'd' }),
      group(
        'Z',
        [...cols('e', { showWhen: 'expanded' }), ...cols('f'), ...cols('g', { showWhen: 'collapsed' })],
        collapsed,
      ),
    ]);
    expect(order(grid)).to.equal('adfg');
    grid.hideColumn('d');
    expect(order(grid)).to.equal('acfg');
    for (const name of 'XYZ') await grid.collapseColumnGroup(name, false);
    expect(order(grid)).to.equal('abcef');
    expect(await grid.collapseColumnGroup('Q').catch(({ message }) => message)).to.include('no column group "Q"');
  });

  it('toggles by a click, with events, and keeps that in the state', async () => {
    const children = `<qd-grid-column-group header="X" collapsible>${column('a')}${column('b')}</qd-grid-column-group>`;
    const grid = await mountGrid({ itemsSource }, { children });
    const element = grid.firstElementChild;
    const toggles = record(grid, 'qd-column-group-toggled');
    grid.addEventListener('qd-column-group-toggling', (event) => event.preventDefault(), { once: true });
    await click(band(grid, 'X'));
    expect(order(grid)).to.equal('ab');
    await click(band(grid, 'X'));
    expect([order(grid), element.collapsed, band(grid, 'X').ariaExpanded]).to.eql(['a', true, 'false']);
    expect(toggles).to.eql([{ group: element, name: 'X', collapsed: true }]);
    const { state } = grid;
    expect(state.columnGroups).to.eql([{ name: 'X', collapsed: true }]);
    expect(() => (grid.state = { version: 1, columnGroups: [{ name: 'X' }] })).to.throw('each of "columnGroups"');
    grid.state = null;
    expect([order(grid), element.collapsed]).to.eql(['ab', false]);
    grid.state = state;
    expect(order(grid)).to.equal('a');
    element.collapsed = false;
    expect(order(grid)).to.equal('ab');
  });

  it('is reached, toggled and moved by keys, which pass over the room that tall headers fill', async () => {
    const grid = await mount(nested());
    await click(grid.getCellElement(0, 'd'));
    await press('ArrowUp', 'ArrowUp');
    expect(focusedText(grid)).to.equal('X');
    await press('ArrowDown');
    expect(focusedText(grid)).to.equal('d');
    await press('ArrowUp', 'Enter');
    expect([order(grid), focusedText(grid)]).to.eql(['abef', 'X']);
    await press('Space', 'Shift+ArrowRight');
    expect([order(grid), focusedText(grid)]).to.eql(['aefbcd', 'X']);
    await press('ArrowLeft', 'ArrowLeft', 'ArrowUp');
    expect(focusedText(grid)).to.equal('a');
  });

  it('keeps a dragged column in its group and out of others, and drags a band whole', async () => {
    const grid = await mount(nested());
    const dragTo = (from, name, offset) =>
      drag(centre(from), [centre(grid.getCellElement(-1, name))[0] + offset, centre(from)[1]]);
    await dragTo(grid.getCellElement(-1, 'b'), 'f', 20);
    expect(order(grid)).to.equal('acbdef');
    await dragTo(grid.getCellElement(-1, 'a'), 'b', 20);
    expect(order(grid)).to.equal('cbdaef');
    await dragTo(band(grid, 'X'), 'f', 20);
    expect(bands(grid)).to.eql(['Y:ef', 'X:cbd', 'In:cb']);
    expect(() => grid.moveColumn('a', 'e')).to.throw(RangeError, 'stay together');
  });

  it('breaks a band where its columns are frozen or pinned', async () => {
    const grid = await mount([group('X', cols('abc')), group('Y', cols('de'))], { frozenColumns: 1 });
    grid.pinColumn('b', 'end');
    await grid.updateComplete;
    expect(bands(grid)).to.eql(['X:a', 'X:c', 'Y:de', 'X:b']);
  });

  it('puts a new column in its group, wherever the user has moved that', async () => {
    const grid = await mount([group('X', cols('ahb')), group('Y', cols('cd')), ...cols('e')]);
    grid.state = { version: 1, columns: [...'cdeab'].map((name) => ({ name })) };
    expect(order(grid)).to.match(/^cde[ahb]{3}$/);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`keeps the text of a band over 1,000 columns in sight, and draws few cells (${dir})`, async () => {
      const many = (stem) =>
        Array.from({ length: 1000 }, (_, index) => ({ name: stem + index, header: 'n', width: 80 }));
      const grid = await mount(
        [...cols('a', { pinned: 'start' }), group('X', many('x')), group('Y', many('y'))],
        {},
        `direction:${dir}`,
      );
      for (const [left, text] of [
        [0, 'X'],
        [60_000, 'X'],
        [90_000, 'Y'],
        [150_000, 'Y'],
      ]) {
        await scrollTo(grid, { left: dir === 'ltr' ? left : -left });
        const label = band(grid, text).querySelector('[part=header-label]');
        expect(grid.shadowRoot.elementFromPoint(...centre(label))).to.equal(label);
        expect(viewport(grid).querySelectorAll('[role=columnheader]').length).to.be.below(25);
      }
    });
  }

  it("makes room for a band's text over a narrow column", async () => {
    const grid = await mount([group('A long name for a band', [{ binding: 'a' }], { collapsible: true })]);
    const label = parts(grid, 'band')[0].querySelector('[part=header-label]');
    expect(label.scrollWidth).to.equal(label.clientWidth);
  });

  it('points out mistakes', async () => {
    const circle = { header: 'O', columns: cols('c') };
    circle.columns.push(circle);
    const warnings = await warningsDuring(() =>
      mount([group('X', cols('ab', { showWhen: 'open' }), { collapseTo: 'q' }), circle]),
    );
    for (const text of ['show-when="open"', 'collapse-to="q"', 'holds itself'])
      expect(warnings.join()).to.include(text);
  });

  it('keeps groups whole, and its state true, through any moves, pins and hiding', async () => {
    const [grid, copy] = [await mount(nested()), await mount(nested())];
    const name = fc.constantFrom(...'abcdef');
    const step = fc.oneof(
      fc.tuple(fc.constant('moveColumn'), name, name),
      fc.tuple(fc.constant('pinColumn'), name, fc.constantFrom('start', 'end', null)),
      fc.tuple(fc.constantFrom('hideColumn', 'showColumn'), name),
    );
    const property = fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      grid.state = null;
      for (const [method, ...values] of steps) {
        try {
          grid[method](...values);
        } catch (error) {
          expect(error.message).to.include('stay together');
        }
      }
      const saved = grid.state.columns.map(({ name }) => name).join('');
      for (const together of [/[bc]{2}/, /[bcd]{3}/, /[ef]{2}/]) expect(saved).to.match(together);
      copy.state = grid.state;
      expect(order(copy)).to.equal(order(grid));
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
});
