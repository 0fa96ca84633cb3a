import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import 'quadrille-ui/grid/column-menu';
import { devtools } from '../../../support/devtools.js';
import { centre, click, drag, mountGrid, part, parts, press } from '../../../support/grid.js';

const cols = (letters, options) => [...letters].map((name) => ({ name, header: name, width: 60, ...options }));
const banded = () => [...cols('a'), { header: 'Été', columns: cols('bc') }, ...cols('de')];
const order = (grid) => grid.visibleColumns.map(({ name }) => name).join('');

async function mount(columns = banded()) {
  const around =
    '<div lang="en-US" style="display:flex"><qd-grid-column-chooser for="g" style="width:300px"></qd-grid-column-chooser>GRID</div>';
  const grid = await mountGrid({ id: 'g', itemsSource: [{}], columns }, { around, style: 'width:400px;height:400px' });
  const chooser = grid.previousElementSibling;
  await waitUntil(() => parts(chooser, 'row').length);
  const row = (text) => parts(chooser, 'row').find((each) => each.textContent === text);
  const lines = () => parts(chooser, 'row').map((each) => each.textContent);
  return { grid, chooser, row, lines, box: (text) => row(text).querySelector('input') };
}

describe('<qd-grid-column-chooser>', () => {
  afterEach(() => resetMouse());

  it('lists columns under their bands, ticks them, and follows the grid', async () => {
    const { grid, chooser, row, lines, box } = await mount();
    expect(lines()).to.eql(['a', 'Été', 'b', 'c', 'd', 'e']);
    await click(row('b'));
    expect([order(grid), box('b').checked, box('Été').indeterminate]).to.eql(['acde', false, true]);
    await expect(chooser).to.be.accessible();
    await click(box('Été'));
    await click(box('Été'));
    expect(order(grid)).to.equal('ade');
    grid.hideColumn('e');
    await waitUntil(() => !box('e').checked);
    await click(part(chooser, 'reset'));
    expect([order(grid), box('e').checked]).to.eql(['abcde', true]);
  });

  it('keeps the last column, and those that the page locks', async () => {
    const { grid, chooser, box, row } = await mount();
    await click(part(chooser, 'all').querySelector('input'));
    await click(box('a'));
    expect([order(grid), box('a').checked, box('a').ariaDisabled]).to.eql(['a', true, 'true']);
    grid.columns = [...cols('x'), ...cols('y', { noHide: true, noPin: true, noReorder: true })];
    await waitUntil(() => row('y'));
    await click(box('y'));
    await press('ArrowRight', 'Enter', 'Alt+ArrowUp');
    expect([order(grid), box('y').checked, grid.getColumn('y').pinned]).to.eql(['xy', true, null]);
  });

  it('searches headers and bands without case or accents, and ticks all matches', async () => {
    const { grid, chooser, lines } = await mount();
    chooser.focus();
    await sendKeys({ type: 'ETE' });
    expect([lines(), part(chooser, 'match').textContent]).to.eql([['Été', 'b', 'c'], 'Été']);
    await press('Tab', 'Space');
    expect(order(grid)).to.equal('ade');
    chooser.focus();
    await sendKeys({ type: 'zz' });
    expect(chooser.shadowRoot.textContent).to.include('No column matches');
  });

  it('moves and pins by keys, and the focus goes along', async () => {
    const { grid, chooser } = await mount();
    const focusedLabel = () => chooser.shadowRoot.activeElement.ariaLabel;
    chooser.focus();
    await press('ArrowDown', 'Alt+ArrowDown');
    expect([order(grid), focusedLabel()]).to.eql(['bcade', 'a']);
    await press('ArrowRight', 'ArrowRight', 'Enter');
    expect([order(grid), focusedLabel()]).to.eql(['bcdea', 'Pin a right']);
    await press('Home', 'ArrowRight', 'ArrowDown');
    expect([order(grid), focusedLabel()]).to.eql(['dbcea', 'Move Été']);
    await press('Tab');
    expect(chooser.shadowRoot.activeElement).to.equal(part(chooser, 'reset'));
  });

  it('moves and pins by pointer, and a drag ticks nothing', async () => {
    const { grid, row } = await mount();
    const below = (text) => [centre(row(text))[0], centre(row(text))[1] + 8];
    await drag(centre(row('Été').querySelector('[part=grip]')), below('e'));
    expect(order(grid)).to.equal('adebc');
    await drag(centre(row('a')), below('d'));
    expect(order(grid)).to.equal('daebc');
    await click(row('Été').querySelector('[part=pin]'));
    expect([order(grid), grid.getColumn('c').pinned]).to.eql(['bcdae', 'start']);
  });

  it('moves a line under a finger', async () => {
    const { grid, row } = await mount();
    const [x, y] = centre(row('e').querySelector('[part=grip]'));
    await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    for (const up of [20, 30, 42])
      await devtools('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y: y - up }] });
    await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await waitUntil(() => order(grid) === 'abced');
  });

  it('draws few lines of 2,000 columns, reaches the last, and hides them all at once', async () => {
    const { grid, chooser, lines } = await mount(cols(Array.from({ length: 2000 }, (_, index) => `c${index}`)));
    chooser.focus();
    await press('ArrowDown', 'End', 'Space');
    expect([lines().length < 40, lines().at(-1), grid.getColumn('c1999').hidden]).to.eql([true, 'c1999', true]);
    await click(part(chooser, 'all').querySelector('input'));
    await click(part(chooser, 'all').querySelector('input'));
    expect(order(grid)).to.equal('c0');
  });

  it('serves the grid that it stands in', async () => {
    const grid = await mountGrid(
      { itemsSource: [{}], columns: cols('ab') },
      { children: '<qd-grid-column-chooser slot="top"></qd-grid-column-chooser>' },
    );
    await waitUntil(() => parts(grid.firstElementChild, 'row').length === 2);
  });
});
