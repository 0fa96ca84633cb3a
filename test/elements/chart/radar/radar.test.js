import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import {
  boxes,
  collisions,
  corners,
  expectClose,
  middle,
  set,
  texts,
  tickTexts,
  xy,
} from '../../../support/chart-geometry.js';
import { clickAt, hover, idsIn, sales, spoken, states, tipLines } from '../../../support/chart-input.js';
import { part, parts, press, warningsDuring } from '../../../support/grid.js';
import { around, focusBefore, mount } from '../../../support/round-charts.js';

const XY = 'binding-x="x" binding="y"';
const named = (...ys) => xy(ys, [...'abcdefgh']);
const limits = (min = 0, max = 10) => `<qd-chart-axis position="left" min="${min}" max="${max}"></qd-chart-axis>`;
const radar = (attributes, items, children = limits(), options = {}) =>
  mount('qd-radar', attributes, items, { children, ...options });
const PQ = '<qd-chart-series binding="p"></qd-chart-series><qd-chart-series binding="q"></qd-chart-series>';
const pairs = () => [...'abcd'].map((x, i) => ({ x, p: i + 1, q: 4 }));

/** Reads a chart as a user would, by a spoke: from the centre at `min` to the rim at `max`. */
function dialOf(chart, min = 0, max = 10) {
  const [centre, tip] = corners(chart, 'grid-line').findLast(({ length }) => length === 2);
  const radius = Math.hypot(tip[0] - centre[0], tip[1] - centre[1]);
  const read = ([x, y]) => [
    (Math.round((Math.atan2(x - centre[0], centre[1] - y) * 180) / Math.PI) + 360) % 360,
    Math.round(10 * (min + ((max - min) * Math.hypot(x - centre[0], y - centre[1])) / radius)) / 10 + 0,
  ];
  const at = (degrees, value) => around(centre, (radius * (value - min)) / (max - min), degrees);
  return {
    radius,
    at,
    lines: (name = 'line') =>
      corners(chart, name).map((path) => path.map((corner) => read(corner).join(':')).join(' ')),
    dots: () =>
      boxes(chart, 'symbol')
        .map((box) => read(middle(box)).join(':'))
        .join(' '),
    hit: (degrees, value) => chart.hitTest(...at(degrees, value)),
  };
}

describe('<qd-radar>', () => {
  afterEach(() => resetMouse());

  it("spreads categories clockwise from twelve o'clock, and closes the line", async () => {
    const items = named(10, 5, 8, 2);
    const chart = await radar(XY, items);
    expect(dialOf(chart).lines()).to.deep.equal(['0:10 90:5 180:8 270:2 0:10']);
    expect(tickTexts(chart, 'x')).to.deep.equal([...'abcd']);
    expect(dialOf(chart).hit(180, 8)).to.include({ item: items[2], name: 'c', value: 8 });
    expect(dialOf(chart).hit(135, 10)).to.equal(null);
  });

  it('starts at zero and ends at a round value by itself', async () => {
    const chart = await radar(XY, named(70, 75, 72), '');
    expect(tickTexts(chart, 'y')).to.deep.equal(['80', '60', '40', '20']);
    expect(dialOf(chart, 0, 80).dots()).to.equal('0:70 120:75 240:72');
  });

  it('follows start-angle, total-angle and a reversed axis, and grows into the room that half a circle leaves', async () => {
    const chart = await radar(`${XY} start-angle="30"`, named(4, 6, 8), limits(), { size: [600, 300] });
    const whole = dialOf(chart);
    expect(whole.dots()).to.equal('30:4 150:6 270:8');
    await set(chart, { startAngle: -90, totalAngle: 180 });
    expect(dialOf(chart).lines()).to.deep.equal(['270:4 0:6 90:8']);
    expect(dialOf(chart).radius).to.be.above(1.7 * whole.radius);
    await set(chart, { axes: [{ position: 'bottom', reversed: true }] });
    expect(dialOf(chart).dots()).to.equal('270:4 180:6 90:8');
  });

  it('takes numbers as degrees, which go round again, or as the range of the axis', async () => {
    const chart = await radar(`${XY} type="scatter"`, xy([2, 4, 6, 8], [45, 400, -90, 6]));
    expect(dialOf(chart).dots()).to.equal('45:2 40:4 270:6 6:8');
    expect(tickTexts(chart, 'x').slice(0, 3)).to.deep.equal(['0°', '30°', '60°']);
    await set(chart, { totalAngle: 90 });
    expect(dialOf(chart).dots()).to.equal('45:2 6:8');
    await set(chart, {
      totalAngle: 360,
      type: 'line',
      itemsSource: xy([2, 4, 6, 8], [18, 0, 6, 12]),
      axes: [{ position: 'bottom', max: 24 }],
    });
    expect(dialOf(chart).lines()).to.deep.equal(['0:4 90:6 180:8 270:2 0:4']);
    await set(chart, { itemsSource: xy([2, 4, 6], [1, 2, 3]) });
    expect(dialOf(chart).lines()).to.deep.equal(['15:2 30:4 45:6']);
  });

  it('leaves a gap for a blank or a missing category, and joins the line across the start', async () => {
    const chart = await radar(`${XY} type="area"`, named(4, 5, null, 6, 7, 8));
    expect(dialOf(chart).lines()).to.deep.equal(['180:6 240:7 300:8 0:4 60:5']);
    expect(dialOf(chart).hit(120, 2)).to.equal(null);
    const items = [
      ...named(9, 9, 9, 9).map((item) => ({ ...item, s: 1 })),
      ...xy([3, 4, 5], [...'acd']).map((item) => ({ ...item, s: 2 })),
    ];
    await set(chart, { itemsSource: items, seriesBy: 's' });
    expect(dialOf(chart).lines()[1]).to.equal('180:4 270:5 0:3');
  });

  it('keeps negative values on their own spokes, and grows columns from the ring at zero', async () => {
    const chart = await radar(XY, named(-5, 5, 0, 10), limits(-10));
    expect(dialOf(chart, -10).dots()).to.equal('0:-5 90:5 180:0 270:10');
    await set(chart, { type: 'column' });
    const { hit } = dialOf(chart, -10);
    expect([hit(0, -2), hit(0, 2), hit(0, -7), hit(90, 2), hit(90, -2)].map((found) => found?.name)).to.deep.equal([
      'a',
      undefined,
      undefined,
      'b',
      undefined,
    ]);
  });

  it('gives a value beyond the axis no dot, and keeps its line on the disc', async () => {
    const dial = dialOf(await radar(XY, named(50, 5, -50, 5)));
    expect(dial.dots()).to.equal('90:5 270:5');
    expect(
      dial
        .lines()[0]
        .split(' ')
        .map((corner) => corner.split(':')[1]),
    ).to.deep.equal(['10', '5', '0', '5', '10']);
  });

  it('puts columns side by side, or stacks them, also as percentages', async () => {
    const chart = await radar('binding-x="x" type="column"', pairs(), PQ + limits());
    const seriesAt = (...places) => places.map((place) => dialOf(chart).hit(...place)?.seriesName ?? '-').join('');
    expect(seriesAt([170, 2.8], [170, 3.2], [190, 3.8], [190, 4.2])).to.equal('p-q-');
    await set(chart, { stacking: 'stacked' });
    expect(seriesAt([190, 2.8], [170, 3.2], [180, 6.8], [180, 7.2])).to.equal('pqq-');
    chart.lastChild.remove();
    await set(chart, { stacking: 'percent' });
    expect(seriesAt([270, 4.8], [270, 5.2], [0, 1.8], [0, 9.8])).to.equal('pqpq');
    expect(tickTexts(chart, 'y')[0]).to.equal('100%');
  });

  it('stacks areas as bands', async () => {
    const chart = await radar('binding-x="x" type="area" stacking="stacked"', pairs(), PQ + limits());
    const dial = dialOf(chart);
    expect(dial.lines()[1]).to.equal('0:5 90:6 180:7 270:8 0:5');
    expect([dial.hit(265, 2), dial.hit(265, 6)].map(({ seriesName, name }) => seriesName + name)).to.deep.equal([
      'pd',
      'qd',
    ]);
  });

  it('draws one or two categories, equal values and no data sensibly', async () => {
    const chart = await radar(`${XY} type="area"`, named(5));
    expect(dialOf(chart).dots()).to.equal('0:5');
    await set(chart, { itemsSource: named(5, 8) });
    expect(dialOf(chart).lines()).to.deep.equal(['0:5 180:8']);
    expectClose([boxes(chart, 'axis-line')[0].width], [2 * dialOf(chart).radius], 1);
    chart.firstChild.remove();
    for (const type of ['line', 'column']) {
      for (const [itemsSource, totalAngle] of [
        [named(0, 0, 0), 360],
        [named(3), 180],
        [named(-1, -1), 90],
        [xy([1], [new Date(0)]), 360],
      ]) {
        await set(chart, { type, itemsSource, totalAngle });
        expect(part(chart, 'drawing').innerHTML)
          .to.contain('axis-line')
          .and.not.match(/NaN|Infinity/);
      }
    }
    expect(await warningsDuring(() => set(chart, { itemsSource: [] }))).to.deep.equal([]);
    expect(part(chart, 'empty').textContent).to.contain('No data');
  });

  it('wraps or turns long labels before it drops any, and none collide or clip', async () => {
    const names = (length) =>
      Array.from({ length }, (_, i) => ({ x: `Department of affairs ${i}`, y: 1000 * (i + 1) }));
    const children = '<qd-chart-axis position="left" title="Staff"></qd-chart-axis>';
    for (const size of [
      [700, 420],
      [328, 328],
      [200, 160],
    ]) {
      const chart = await radar(`${XY} data-labels`, [], children, { size });
      for (const [count, startAngle, totalAngle] of [
        [3, 0, 360],
        [12, 0, 360],
        [12, -90, 180],
        [7, 200, 100],
        [40, 15, 360],
        [500, 0, 360],
      ]) {
        await set(chart, { itemsSource: names(count), startAngle, totalAngle });
        const what = `${count} in ${size} over ${totalAngle}`;
        expect(collisions(chart), what).to.deep.equal([]);
        expect(tickTexts(chart, 'x').length, what).to.be.at.least(size[0] < 300 ? 1 : Math.min(count, 12));
      }
    }
  });

  it('labels points, and thins out a long line without losing a spike', async () => {
    const chart = await radar(`${XY} data-labels="{name}={value}"`, named(4, 6, 8));
    expect(texts(chart, 'data-label')).to.deep.equal(['a=4', 'b=6', 'c=8']);
    const itemsSource = Array.from({ length: 72_000 }, (_, i) => ({ x: i / 200, y: i === 18_001 ? 9 : 3 }));
    await set(chart, { itemsSource, renderer: 'svg', dataLabels: undefined });
    const line = dialOf(chart).lines()[0].split(' ');
    expect(line).to.include('90:9').and.have.length.below(6000);
  });

  it('warns of settings that it cannot follow, and draws the rest', async () => {
    let chart;
    const warnings = await warningsDuring(
      async () => (chart = await radar(`${XY} type="pie" total-angle="0"`, named(4, 6, 8))),
    );
    expect(warnings.join()).to.contain('type="pie" is not one of').and.contain('total-angle must be');
    expect(dialOf(chart).dots()).to.equal('0:4 120:6 240:8');
  });

  it('shares a tooltip among series, selects a record, and is walked by the keys', async () => {
    const chart = await radar('binding-x="x"', pairs(), PQ + limits());
    await hover(dialOf(chart).at(90, 2));
    expect(tipLines(chart)).to.deep.equal(['b', 'p 2', 'q 4']);
    await clickAt(chart, dialOf(chart).at(90, 2));
    expect(chart.view.currentItem.x).to.equal('b');
    focusBefore(chart);
    await press('Tab', 'ArrowRight', 'ArrowDown');
    expect(spoken(chart)).to.equal('c, q, 4. 3 of 4.');
    expectClose(middle(boxes(chart, 'focused-mark')[0]), dialOf(chart).at(180, 4), 1);
    await waitUntil(() => chart.shadowRoot.querySelectorAll('tbody tr').length === 4);
  });

  it('cross-filters by a wedge, and hides a series from the legend', async () => {
    const view = new CollectionView(sales());
    const chart = await radar(
      'type="column" binding-x="region" binding="amount" aggregate="sum" cross-filter',
      view,
      limits(0, 60),
    );
    await clickAt(chart, dialOf(chart, 0, 60).at(72, 30));
    expect([idsIn(view), states(chart)]).to.deep.equal([[2, 3], 'dCddd']);
    await press('Escape');
    await set(chart, { seriesBy: 'year' });
    await clickAt(chart, middle(boxes(chart, 'legend-item')[0]));
    expect(parts(chart, 'column')).to.have.length(5);
  });
});
