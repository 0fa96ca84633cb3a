import { expect } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { boxes, collisions, expectClose, middle, set, texts } from '../../../support/chart-geometry.js';
import { part, parts, warningsDuring } from '../../../support/grid.js';
import { cornersOfText, flare, mount, NESTED, onRing, ringOf, world } from '../../../support/round-charts.js';

const sunburst = (...rest) => mount('qd-sunburst', ...rest);
const list = (...sizes) => sizes.map((size, i) => ({ name: 'abcdefg'[i], size }));
const FLAT = 'binding-name="name" binding="size"';
const written = (chart, share) =>
  ringOf(chart, share)
    .map((run) => run.join(' '))
    .join(', ');
const orders = () =>
  [
    ['West', '2025-03-01', 'Tea', 10],
    ['East', '2024-05-01', 'Tea', 30],
    ['West', '2024-01-09', 'Jam', 20],
    ['East', '2025-07-01', 'Jam', 15],
    ['East', '2025-08-01', 'Jam', 25],
  ].map(([region, date, product, amount]) => ({ region, date, product, amount }));

describe('<qd-sunburst>', () => {
  it('gives each node the angle of its leaves, within that of its parent', async () => {
    const items = world();
    const chart = await sunburst(NESTED, items);
    expect(written(chart, 0.4)).to.equal('Europe 216, Asia 144');
    expect(written(chart, 0.65)).to.equal('France 144, Wales 72, India 144');
    expect(written(chart, 0.9)).to.equal('Paris 108, Lyon 36, Newtown 72, Delhi 90, Newtown 54');
    expect(chart.hitTest(...onRing(chart, 0.65, 10))).to.include({
      item: items[0].children[0],
      name: 'France',
      value: 40,
    });
    expect(chart.hitTest(...onRing(chart, 0.2, 10))).to.equal(null);
    expect(chart.hitTest(...onRing(chart, 1.05, 45))).to.equal(null);
    expect(items).to.deep.equal(world());
  });

  it('takes a path and a name for each level, and makes leaves equal with no binding', async () => {
    const items = [
      { group: 'Metal', kinds: [{ kind: 'Alkali', members: [{ symbol: 'Li' }, { symbol: 'Na' }, { symbol: 'K' }] }] },
      { group: 'Other', kinds: [{ kind: 'Noble', members: [{ symbol: 'He' }] }] },
    ];
    const chart = await sunburst('child-items-path="kinds,members" binding-name="group, kind, symbol"', items);
    expect(written(chart, 0.65)).to.equal('Alkali 270, Noble 90');
    expect(written(chart, 0.9)).to.equal('Li 90, Na 90, K 90, He 90');
  });

  it('nests the records of a shared list, and leaves that view a list', async () => {
    const view = new CollectionView(world());
    const chart = await sunburst(NESTED, view);
    expect(written(chart, 0.65)).to.equal('France 144, Wales 72, India 144');
    expect(view.itemCount).to.equal(2);
    view.filter = { binding: 'name', op: 'eq', value: 'Asia' };
    await chart.updateComplete;
    expect(written(chart, 0.9)).to.equal('Delhi 225, Newtown 135');
  });

  it('draws a tree view on all its pages, and counts parents only as the view does', async () => {
    const staff = [
      { id: 1, name: 'Ann', pay: 50 },
      { id: 2, boss: 1, name: 'Bo', pay: 25 },
      { id: 3, name: 'Cy', pay: 25 },
    ];
    const view = new CollectionView(staff, { key: 'id', parentKey: 'boss', pageSize: 1 });
    const chart = await sunburst('binding="pay"', view);
    expect(written(chart, 0.5)).to.equal('Ann 180, Cy 180');
    view.rollUp = 'all';
    await chart.updateComplete;
    expect(written(chart, 0.5)).to.equal('Ann 270, Cy 90');
    expect(ringOf(chart, 0.9)).to.deep.equal([
      ['Bo', 90],
      [null, 270],
    ]);
  });

  it("draws a view's groups in their order, and follows an edit", async () => {
    const view = new CollectionView(orders(), {
      groupDescriptions: [{ binding: 'region' }, { binding: 'date', by: 'year' }],
    });
    const chart = await sunburst('binding="amount"', view);
    expect(written(chart, 0.9)).to.equal('2024 108, 2025 144, 2024 72, 2025 36');
    expect(chart.hitTest(...onRing(chart, 0.9, 120)).item).to.deep.equal({ region: 'East', date: 2025, amount: 40 });
    view.sortDescriptions = [{ binding: 'region', descending: true }];
    view.update([Object.assign(view.sourceCollection[0], { amount: 50 })]);
    await chart.updateComplete;
    expect(written(chart, 0.5)).to.equal('West 180, East 180');
    await set(chart, { binding: undefined, bindingName: 'product' });
    expect(written(chart, 0.9)).to.equal('Jam 72, Tea 144, Jam 144');
  });

  it('makes a ring of each name of a plain list, and adds up namesakes', async () => {
    const items = orders();
    const chart = await sunburst('binding="amount" binding-name="region, product"', items);
    expect(written(chart, 0.9)).to.equal('Tea 36, Jam 72, Tea 108, Jam 144');
    expect(chart.hitTest(...onRing(chart, 0.9, 10)).item).to.equal(items[0]);
    await set(chart, { sortByValue: 'descending' });
    expect(written(chart, 0.9)).to.equal('Jam 144, Tea 108, Jam 72, Tea 36');
  });

  it('gives no room to negative, zero and blank values, and says when nothing is left', async () => {
    const chart = await sunburst(FLAT, list(3, -5, 0, null, 'x', Infinity, 1));
    expect(written(chart, 0.8)).to.equal('a 270, g 90');
    await set(chart, { itemsSource: list(0, -1) });
    expect(part(chart, 'empty').textContent).to.contain('No data');
    expect(part(chart, 'center').checkVisibility()).to.equal(false);
    await set(chart, { itemsSource: [{ name: null, size: 1 }] });
    expect(written(chart, 0.8)).to.equal('(Blank) 360');
    await set(chart, { itemsSource: list(1.5e308, 1.5e308) });
    expect(part(chart, 'error').textContent).to.contain('too large');
  });

  it('names the record of circular data, and recovers with good data', async () => {
    const items = world();
    items[0].children[0].children.push(items[0]);
    for (const source of [items, new CollectionView(items)]) {
      const chart = await sunburst(NESTED, []);
      const errors = [];
      chart.addEventListener('qd-error', ({ detail }) => errors.push(detail.message));
      await set(chart, { itemsSource: source });
      expect(part(chart, 'error').textContent).to.contain('circular: "Europe"');
      expect(errors).to.have.length(1);
      await set(chart, { itemsSource: world() });
      expect(parts(chart, 'arc')).to.have.length(10);
    }
  });

  it('draws one shape for arcs too thin to see, and keeps a wide one among them', async () => {
    const children = Array.from({ length: 50_000 }, (_, i) => ({ name: `n${i}`, size: i === 25_000 ? 50_000 : 1 }));
    const chart = await sunburst(NESTED, [{ name: 'All', children }]);
    expect(parts(chart, 'mark')).to.have.length(4);
    expect(written(chart, 0.9)).to.equal('All 90, n25000 180, All 90');
  });

  it('draws only the rings that have room of a very deep tree, or those of max-depth', async () => {
    let node = { name: 'leaf', size: 1 };
    for (let i = 0; i < 10_000; i++) node = { name: `n${i}`, children: [node] };
    const chart = await sunburst(NESTED, [node]);
    expect(parts(chart, 'arc')).to.have.length(8);
    await set(chart, { itemsSource: world(), maxDepth: 2 });
    expect(written(chart, 0.98)).to.equal('France 144, Wales 72, India 144');
  });

  it('keeps each label inside its arc and the right way up, at any size and in either direction', async () => {
    const view = new CollectionView(await flare(), { key: 'id', parentKey: 'parent' });
    for (const [side, around, innerRadius] of [
      [560, '', 0.2],
      [328, 'dir="rtl"', 0],
    ]) {
      const chart = await sunburst(FLAT, view, { size: [side, side], around, innerRadius, drillPath: ['flare'] });
      const arcs = parts(chart, 'arc');
      expect(parts(chart, 'data-label').length).to.be.above(side / 80);
      for (const label of parts(chart, 'data-label')) {
        const corners = cornersOfText(label);
        expect(
          arcs.some((arc) => corners.every((corner) => arc.isPointInFill(corner))),
          label.textContent,
        ).to.equal(true);
        expect(label.getCTM().a, label.textContent).to.be.at.least(-1e-6);
      }
      expect(collisions(chart)).to.deep.equal([]);
    }
  });

  it('runs the other way right to left', async () => {
    expect(written(await sunburst(FLAT, list(1, 3), { around: 'dir="rtl"' }), 0.8)).to.equal('b 270, a 90');
  });

  it('writes labels by a pattern and a format, as text', async () => {
    const chart = await sunburst(`${FLAT} format="c0" data-labels="{name} {value} {percent}"`, [
      { name: '<b>', size: 3 },
      ...list(1),
    ]);
    expect(texts(chart, 'data-label')).to.deep.equal(['<b> $3 75%', 'a $1 25%']);
    expect(texts(await set(chart, { dataLabels: 'none' }), 'data-label')).to.deep.equal([]);
  });

  it('sizes the center slot to the hole, and shows the total where it is empty', async () => {
    const chart = await sunburst(`${NESTED} inner-radius="0.5"`, world(), { size: [600, 402] });
    expect(part(chart, 'center').textContent.trim()).to.equal('size100');
    chart.innerHTML = '<div slot="center" style="height:100cqh">Facts</div>';
    const sizes = () => [boxes(chart, 'center')[0].width, chart.firstChild.offsetWidth, chart.firstChild.offsetHeight];
    expectClose(sizes(), [200, 141, 141], 1);
    expectClose(middle(chart.firstChild.getBoundingClientRect()), onRing(chart, 0, 0), 1);
    await set(chart, { innerRadius: 0.25 });
    expectClose(sizes(), [100, 71, 71], 1);
  });

  it('warns of a name that is no field, and of a list with no levels', async () => {
    const warnings = await warningsDuring(async () => {
      await sunburst('binding-name="nmae" binding="sise"', list(1));
      await sunburst('binding="size"', list(1));
    });
    expect(warnings.join()).to.match(/"nmae" names no field.*"sise" names no field.*nothing to draw/);
  });
});
