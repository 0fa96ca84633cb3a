import { expect, fixture, html, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import 'quadrille-ui/grid/column-menu';
import 'quadrille-ui/grid/group-panel';
import { fingerDrag, pointIn, said } from '../../../support/grid-drags.js';
import {
  centre,
  click,
  drag,
  headerTexts,
  mountGrid,
  part,
  parts,
  press,
  record,
  warningsDuring,
} from '../../../support/grid.js';

const sales = () => [
  { land: 'SE', kind: 'tea', day: '2024-03-01', amount: 4 },
  { land: 'DE', kind: 'tea', day: '2025-03-02', amount: 1 },
  { land: 'SE', kind: 'jam', day: '2025-07-03', amount: 2 },
];
const columns = () => [
  { binding: 'land', header: 'Land', width: 120 },
  { binding: 'kind', header: 'Kind', width: 120 },
  { binding: 'day', header: 'Day', width: 120 },
  { binding: 'amount', header: 'Amount', width: 120, noGroup: true },
];

async function mount(groups = '', attributes = '', { more = '', ...options } = {}, properties = {}) {
  const children = `<qd-group-panel ${attributes}></qd-group-panel>${more}`;
  const grid = await mountGrid(
    { id: 'g', itemsSource: sales(), columns: columns(), ...properties },
    { children, ...options },
  );
  const panel = document.querySelector('qd-group-panel');
  grid.view.groupDescriptions = (groups.match(/\S+/g) ?? []).map((word) => {
    const [binding, by] = word.split(':');
    return by ? { binding, by } : { binding };
  });
  await panel.updateComplete;
  return {
    grid,
    panel,
    grouped: () => grid.view.groupDescriptions.map(({ binding, by }) => (by ? `${binding}:${by}` : binding)).join(' '),
    header: (name) => centre(grid.getCellElement(-1, name)),
    chip: (level) => parts(panel, 'chip')[level],
    names: () => parts(panel, 'name').map(({ textContent }) => textContent.trim()),
    end: () => pointIn(panel, 0.85),
  };
}

const itemsIn = (root) =>
  [...(root?.querySelectorAll('qd-menu-item') ?? [])].flatMap((item) => [item, ...itemsIn(item.shadowRoot)]);
const menuItems = (host) =>
  itemsIn(host.shadowRoot.querySelector('qd-menu')?.shadowRoot).filter((item) => item.checkVisibility());
async function menuItem(host, label) {
  const find = () => menuItems(host).find((item) => item.label === label);
  await waitUntil(find, `No item ${label}`, { timeout: 5000 });
  return find();
}
const choose = async (host, label) => click(await menuItem(host, label));

describe('<qd-group-panel>', () => {
  afterEach(() => resetMouse());

  it('stands above the headers, and follows groups that code sets', async () => {
    const { grid, panel, names } = await mount();
    expect(panel.getBoundingClientRect().bottom).to.be.at.most(part(grid, 'header-row').getBoundingClientRect().top);
    expect(part(panel, 'placeholder').textContent).to.equal('Drag a column header here to group by it');
    panel.placeholder = '<b>Here</b>';
    await panel.updateComplete;
    expect(part(panel, 'placeholder').textContent).to.equal('<b>Here</b>');
    grid.view.groupDescriptions = [
      { binding: 'day', by: 'quarter' },
      { binding: 'amount', by: 10 },
    ];
    await waitUntil(() => names().length);
    expect(names()).to.eql(['Day', 'Amount']);
    expect(parts(panel, 'period').map(({ textContent }) => textContent.trim())).to.eql(['Quarter', 'Steps of 10']);
    expect(part(panel, 'placeholder')).to.equal(null);
    await expect(panel).to.be.accessible();
  });

  it('groups by a header at the level where it is dropped, and neither moves nor sorts its column', async () => {
    const { grid, panel, grouped, header, chip, end } = await mount();
    const after = record(panel, 'qd-grouped');
    await drag(header('land'), end(), () => {
      expect(part(panel, 'over')).to.exist;
      expect([part(panel, 'drag-label').textContent, part(grid, 'drop-marker')]).to.eql(['Land', null]);
    });
    expect([grouped(), said(grid)]).to.eql(['land', 'Grouped by Land, level 1 of 1']);
    await drag(header('kind'), pointIn(chip(0), 0.1), () => expect(part(panel, 'drop-before')).to.equal(chip(0)));
    expect(grouped()).to.equal('kind land');
    await drag(header('kind'), end());
    await panel.updateComplete;
    expect([grouped(), grid.view.sortDescriptions, headerTexts(grid).join()]).to.eql([
      'land kind',
      [],
      'Land,Kind,Day,Amount',
    ]);
    expect(after.map(({ groupDescriptions }) => groupDescriptions.length)).to.eql([1, 2, 2]);
    expect(part(panel, 'drag-label')).to.equal(null);
  });

  it('leaves a header that is dropped among the headers to be reordered, and takes one that cannot be', async () => {
    const { grid, grouped, header, end } = await mount();
    await drag(header('land'), pointIn(grid.getCellElement(-1, 'kind'), 0.9));
    expect([grouped(), headerTexts(grid).join()]).to.eql(['', 'Kind,Land,Day,Amount']);
    grid.noReorder = true;
    await drag(header('land'), end());
    expect(grouped()).to.equal('land');
  });

  it('refuses a column with no-group, a group past max-groups, and what a listener cancels', async () => {
    const { grid, panel, grouped, header, end } = await mount('land', 'max-groups="2"');
    const refused = (text) => () =>
      expect(part(panel, 'refused') && part(panel, 'drag-label').textContent).to.include(text);
    await drag(header('amount'), end(), refused('This column cannot be grouped'));
    panel.addEventListener('qd-grouping', (event) => event.preventDefault(), { once: true });
    await drag(header('kind'), end());
    await drag(header('kind'), end(), () => press('Escape'));
    expect(grouped()).to.equal('land');
    await drag(header('kind'), end());
    await drag(header('day'), end(), refused('Most groups allowed: 2'));
    expect([grouped(), said(grid), part(panel, 'add').ariaDisabled]).to.eql([
      'land kind',
      'Most groups allowed: 2',
      'true',
    ]);
  });

  it('keeps a group that the page has set on a column with no-group', async () => {
    const { panel, grouped, chip } = await mount('amount');
    await drag(centre(chip(0)), [300, 300]);
    panel.focus();
    await press('Delete');
    expect([grouped(), part(panel, 'remove')]).to.eql(['amount', null]);
  });

  it('reorders chips by dragging, and removes one that is dragged out or whose cross is clicked', async () => {
    const { grid, panel, grouped, chip } = await mount('land kind day:year');
    await drag(centre(chip(0)), pointIn(chip(1), 0.9));
    expect([grouped(), said(grid), grid.view.sortDescriptions]).to.eql([
      'kind land day:year',
      'Land moved to level 2 of 3',
      [],
    ]);
    await drag(centre(chip(0)), [300, 300], () => press('Escape'));
    await drag(centre(chip(1)), [300, 300], () =>
      expect(part(panel, 'drag-label').textContent).to.equal('LandDrop to remove'),
    );
    expect(grouped()).to.equal('kind day:year');
    await click(parts(panel, 'remove')[1]);
    expect([grouped(), said(grid)]).to.eql(['kind', 'Not grouped by Day (Year)']);
  });

  it('sorts the groups on a click, and keeps the sort of the records', async () => {
    const { grid, panel } = await mount('land');
    grid.view.sortDescriptions = [{ binding: 'amount' }];
    await click(part(panel, 'name'));
    await click(part(panel, 'name'));
    await panel.updateComplete;
    expect(grid.view.items.map(({ land, amount }) => land + amount)).to.eql(['SE2', 'SE4', 'DE1']);
    expect(part(panel, 'descending')).to.exist;
    expect(part(panel, 'name').ariaDescription).to.include('Sorted by Land, descending');
  });

  it('groups a date by year and then by month, and offers the other periods', async () => {
    const { panel, grouped, header, end } = await mount();
    await drag(header('day'), end());
    await drag(header('day'), end());
    expect(grouped()).to.equal('day:year day:month');
    await click(parts(panel, 'period')[1]);
    expect((await menuItem(panel, 'Year')).disabled).to.equal(true);
    await choose(panel, 'Quarter');
    await waitUntil(() => grouped() === 'day:year day:quarter');
    expect(panel.shadowRoot.activeElement).to.equal(parts(panel, 'period')[1]);
  });

  it('is one tab stop, in which keys add, move and remove groups', async () => {
    const { grid, panel, grouped } = await mount('land', '', { around: '<div><button>Before</button>GRID</div>' });
    const active = () => panel.shadowRoot.activeElement;
    grid.previousElementSibling.focus();
    await press('Tab', 'End', 'Enter');
    await menuItem(panel, 'Kind');
    expect(menuItems(panel).map(({ label }) => label)).to.eql(['Kind', 'Day']);
    await press('Enter');
    await waitUntil(() => grouped() === 'land kind' && active() === part(panel, 'add'));
    await press('Home', 'Shift+ArrowRight');
    expect([grouped(), active().textContent.trim()]).to.eql(['kind land', 'Land']);
    await press('Shift+ArrowRight', 'Delete');
    expect([grouped(), active().textContent.trim()]).to.eql(['kind', 'Kind']);
    await press('ArrowRight', 'Enter');
    expect([grouped(), active()]).to.eql(['', part(panel, 'add')]);
    await press('Tab');
    expect(grid.shadowRoot.activeElement).to.exist;
  });

  it("holds the column menu's item to its limit and its events", async () => {
    const { grid, panel, grouped } = await mount('', 'max-groups="2"', {
      more: '<qd-grid-column-menu items="sort group"></qd-grid-column-menu>',
    });
    const menu = grid.querySelector('qd-grid-column-menu');
    const asked = record(panel, 'qd-grouping');
    const offered = record(menu, 'qd-column-menu-opening');
    const groupItems = () => offered.at(-1).items.filter(({ name }) => name === 'group');
    await menu.open('land');
    await choose(menu, 'Group by this column');
    await waitUntil(() => grouped() === 'land');
    await menu.open('day');
    await choose(menu, 'Group by this column');
    await choose(menu, 'Month');
    await waitUntil(() => grouped() === 'land day:month');
    await menu.open('kind');
    expect([asked.length, groupItems().map(({ disabled }) => disabled)]).to.eql([2, [true]]);
    await menu.open('amount');
    expect(groupItems()).to.eql([]);
  });

  it('takes headers and moves chips under a finger', async () => {
    const { grid, panel, grouped, header, chip, end } = await mount('land');
    await fingerDrag(header('kind'), end(), () => part(grid, 'drag-ghost'));
    expect(grouped()).to.equal('land kind');
    await fingerDrag(centre(parts(panel, 'grip')[1]), pointIn(chip(0), 0.1));
    expect(grouped()).to.equal('kind land');
    await fingerDrag(centre(part(panel, 'name')), [200, 300], () => part(panel, 'drag-label'));
    expect(grouped()).to.equal('land');
  });

  it('hides columns that are grouped by value, without storing that, and gives them back', async () => {
    const { grid, panel } = await mount('land day:year', 'hide-grouped-columns');
    expect(headerTexts(grid)).to.eql(['Kind', 'Day', 'Amount']);
    expect(grid.state.columns.filter(({ hidden }) => hidden)).to.eql([]);
    await click(part(panel, 'remove'));
    await waitUntil(() => headerTexts(grid).length === 4);
    grid.view.groupDescriptions = [{ binding: 'kind' }];
    await waitUntil(() => !headerTexts(grid).includes('Kind'));
    panel.remove();
    await waitUntil(() => headerTexts(grid).length === 4 && !panel.slot);
  });

  it('hides no column while there are no group rows to show its values', async () => {
    const { grid } = await mount('land', 'hide-grouped-columns');
    expect(headerTexts(grid)).not.to.include('Land');
    grid.noGroupRows = true;
    await waitUntil(() => headerTexts(grid).includes('Land'));
  });

  it('never hides the last column', async () => {
    const { grid } = await mount('land', 'hide-grouped-columns', {}, { columns: columns().slice(0, 1) });
    expect(headerTexts(grid)).to.eql(['Land']);
  });

  it('serves a grid from outside with for, also after being moved', async () => {
    const around = '<div><qd-group-panel for="g" style="width:600px"></qd-group-panel>GRID<p></p></div>';
    const { grid, panel, grouped, header, names, end } = await mount('', '', { around, children: '' });
    await drag(header('land'), end());
    grid.nextElementSibling.append(panel);
    await panel.updateComplete;
    await drag(header('kind'), end());
    expect([grouped(), names(), panel.slot]).to.eql(['land kind', ['Land', 'Kind'], '']);
  });

  it('warns of a panel with no grid, and of a limit that is no count', async () => {
    const warnings = await warningsDuring(async () => {
      await mount('', 'max-groups="two"');
      const { warn } = console;
      let count = 0;
      console.warn = (text) => warn(text, count++);
      await fixture('<div id="x"><qd-group-panel></qd-group-panel><qd-group-panel for="x"></qd-group-panel></div>');
      await waitUntil(() => count === 2, 'No warnings', { timeout: 8000 });
    });
    expect(warnings.join())
      .to.include('max-groups="two"')
      .and.include('must stand in a <qd-grid>')
      .and.include('not a <div>');
  });

  it('wraps in a narrow grid, and mirrors drops and keys from right to left', async () => {
    const options = { style: 'width:328px;height:400px', around: '<div dir="rtl">GRID</div>' };
    const { panel, grouped, chip } = await mount('land kind day:year day:month', '', options);
    const box = panel.getBoundingClientRect();
    const boxes = parts(panel, 'chip').map((each) => each.getBoundingClientRect());
    expect(boxes.every(({ left, right }) => left >= box.left && right <= box.right)).to.equal(true);
    expect(boxes[3].top).to.be.above(boxes[0].bottom);
    await drag(centre(chip(0)), pointIn(chip(3), 0.9));
    expect(grouped()).to.equal('kind day:year land day:month');
    part(panel, 'name').focus();
    await press('Shift+ArrowLeft');
    expect(grouped()).to.equal('day:year kind land day:month');
  });

  it('works, with row dragging, under a strict policy with Trusted Types', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(html`<iframe width="600" height="500" src=${new URL('strict-page.html', import.meta.url)}></iframe>`);
    expect((await answer).data).to.eql({ result: ['<i>', 'y', true], violations: ['style-src-elem'] });
  });
});
