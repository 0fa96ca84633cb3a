import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import {
  boxAt,
  centre,
  click,
  drag,
  mountGrid,
  part,
  press,
  range,
  record,
  scrollTo,
  viewport,
  warningsDuring,
} from '../../../support/grid.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const rows = () => [0, 1, 2].map((row) => Object.fromEntries(LETTERS.map((letter) => [letter, letter + row])));
const order = (grid) => grid.visibleColumns.map(({ name }) => name).join('');
const define = (options = {}) => LETTERS.map((binding) => Object.freeze({ binding, width: 100, ...options[binding] }));
const mount = (options, properties, style = '') =>
  mountGrid(
    { itemsSource: rows(), columns: define(options), ...properties },
    { style: `width:602px;height:300px;${style}` },
  );

describe('hiding and pinning columns', () => {
  afterEach(() => resetMouse());

  it("keeps the user's choices through new definitions, until the page declares otherwise", async () => {
    const grid = await mount({ c: { hidden: true } });
    grid.hideColumn('a');
    grid.showColumn('c');
    grid.pinColumn('e');
    grid.columns = define({ c: { hidden: true } });
    expect(order(grid)).to.match(/^ebcdf/);
    expect(grid.getColumn('a')).to.include({ hidden: true, index: -1 });
    grid.columns = define({ c: { hidden: true }, e: { pinned: 'end' } });
    expect(order(grid)).to.match(/^bcdf.*ze$/);
    grid.pinColumn('e', null);
    expect(order(grid)).to.match(/^bcdef/);
  });

  it('asks before, tells after, and refuses what it cannot do', async () => {
    const grid = await mount();
    const [hidden, pinned] = [record(grid, 'qd-column-visibility-changed'), record(grid, 'qd-column-pinned')];
    for (const type of ['qd-column-visibility-changing', 'qd-column-pinning'])
      grid.addEventListener(type, (event) => event.detail.column.name === 'a' && event.preventDefault());
    for (const name of 'abb') grid.hideColumn(name);
    for (const name of 'acc') grid.pinColumn(name, 'end');
    expect(order(grid)).to.match(/^ad.*zc$/);
    expect(hidden.map((detail) => [detail.column.name, detail.hidden])).to.eql([['b', true]]);
    expect(pinned.map((detail) => [detail.column.name, detail.pinned])).to.eql([['c', 'end']]);
    expect(() => grid.pinColumn('a', 'left')).to.throw(RangeError, 'not left');
    expect(() => grid.hideColumn('nope')).to.throw(RangeError, 'no column "nope"');
    expect((await warningsDuring(() => mount({ a: { pinned: 'left' } }))).join()).to.include('neither start nor end');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`holds columns at both edges, and finds and reveals cells between them (${dir})`, async () => {
      const grid = await mount(
        { b: { pinned: 'end' }, c: { pinned: 'end' }, z: { pinned: 'start' } },
        {},
        `direction:${dir}`,
      );
      const startOf = (row, col) => {
        const [box, frame] = [boxAt(grid, row, col), viewport(grid).getBoundingClientRect()];
        return dir === 'ltr' ? box.left - frame.left : frame.right - box.right;
      };
      for (const left of [0, 730, 9999]) {
        await scrollTo(grid, { left: dir === 'ltr' ? left : -left });
        for (const row of [-1, 1]) expect([...'zbc'].map((name) => startOf(row, name))).to.eql([0, 400, 500]);
        for (const name of 'zbc')
          expect(grid.hitTest(...centre(grid.getCellElement(1, name))).column.name).to.equal(name);
        const isShaded = (name) => getComputedStyle(grid.getCellElement(1, name)).boxShadow !== 'none';
        expect([isShaded('z'), isShaded('b')]).to.eql([left > 0, left < 9999]);
      }
      grid.scrollIntoView(1, 'a');
      grid.scrollIntoView(1, 'm');
      expect(startOf(1, 'm')).to.equal(300);
      await click(grid.getCellElement(1, 'c'));
      expect(grid.selection).to.eql(range(1, 25));
      expect(startOf(1, 'm')).to.equal(300);
      const [x] = centre(part(grid, 'fill-handle'));
      expect(Math.abs(x - boxAt(grid, 1, 'c')[dir === 'ltr' ? 'right' : 'left'])).to.be.below(8);
    });
  }

  it('puts pinned columns after frozen ones, and freezes no other for it', async () => {
    const grid = await mount({ e: { pinned: 'start' } }, { frozenColumns: 1 });
    const frozen = () =>
      grid.visibleColumns.filter(({ index }) => grid.getCellElement(0, index)?.part.contains('frozen'));
    grid.pinColumn('a');
    expect(frozen().map(({ name }) => name)).to.eql(['a', 'e']);
  });

  it('lets pinned columns scroll where they would leave no room', async () => {
    const grid = await mount({ a: { pinned: 'start' }, y: { pinned: 'end' }, z: { pinned: 'end' } }, {}, 'width:302px');
    expect(grid.getCellElement(0, 'z').part.contains('frozen')).to.equal(true);
    expect(grid.getCellElement(0, 'y')).to.equal(null);
    grid.scrollIntoView(0, 'y');
    expect(boxAt(grid, 0, 'y').right).to.equal(boxAt(grid, 0, 'z').left);
  });

  it('pins a header that is dragged among pinned ones, and unpins one that is moved out, unless it is locked', async () => {
    const grid = await mount({ z: { pinned: 'end' }, c: { noPin: true } });
    const [x, y] = centre(grid.getCellElement(-1, 'z'));
    await drag(centre(grid.getCellElement(-1, 'b')), [x + 20, y]);
    expect([order(grid).slice(-2), grid.getColumn('b').pinned]).to.eql(['zb', 'end']);
    await drag(centre(grid.getCellElement(-1, 'c')), [x + 20, y]);
    expect([order(grid).slice(-3), grid.getColumn('c').pinned]).to.eql(['czb', null]);
    await click(grid.getCellElement(0, 'z'));
    await press('ArrowUp', 'Shift+ArrowLeft');
    expect([order(grid).slice(-3), grid.getColumn('z').pinned]).to.eql(['zcb', null]);
  });

  it('edits a cell at the end edge where it stands', async () => {
    const grid = await mount({ c: { pinned: 'end' } });
    await click(grid.getCellElement(1, 'c'));
    await press('x', 'Enter');
    await grid.updateComplete;
    expect([grid.itemsSource[1].c, viewport(grid).scrollLeft]).to.eql(['x', 0]);
  });

  it('widens a column at the end edge by the handle on its inner side', async () => {
    const grid = await mount({ z: { pinned: 'end' } });
    const [x, y] = centre(grid.getCellElement(-1, 'z').querySelector('[part=resize-handle]'));
    await drag([x, y], [x - 40, y]);
    expect(grid.getColumn('z').width).to.equal(140);
  });
});
