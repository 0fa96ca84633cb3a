import { expect } from '@open-wc/testing';
import {
  boxes,
  corners,
  draw,
  expectClose,
  legendTexts,
  middle,
  reader,
  texts,
  tickTexts,
  xy,
} from '../../support/chart-geometry.js';
import { parts, warningsDuring } from '../../support/grid.js';

const XY = 'binding-x="x" binding="y"';
const ABC = ['a', 'b', 'c', 'd'];
const pairs = [
  { x: 'a', p: 10, q: 30 },
  { x: 'b', p: -20, q: 20 },
];
const PQ = '<qd-chart-series binding="p"></qd-chart-series><qd-chart-series binding="q"></qd-chart-series>';

function spans(chart) {
  const y = reader(chart, 'y');
  return boxes(chart, 'column').map(({ top, bottom }) => [y(bottom), y(top)]);
}
function valuesOf(chart, points) {
  const [x, y] = [reader(chart, 'x'), reader(chart, 'y')];
  return points.map(([across, up]) => [x(across), y(up)]);
}

describe('the types of <qd-chart>', () => {
  it('grows columns from zero, up and down', async () => {
    const chart = await draw(XY, xy([10, -5, 30], ABC));
    expectClose(spans(chart), [0, 10, -5, 0, 0, 30], 0.2);
    expect(tickTexts(chart, 'x')).to.eql(['a', 'b', 'c']);
  });

  it('lays bars down, the first at the top', async () => {
    const chart = await draw(`type="bar" ${XY}`, xy([10, 30], ABC));
    const [value, bars] = [reader(chart, 'y', true), boxes(chart, 'column')];
    expectClose(
      bars.map(({ left, right }) => [value(left), value(right)]),
      [0, 10, 0, 30],
      0.1,
    );
    expect(bars[0].bottom).to.be.below(bars[1].top);
  });

  it('draws a line through its points in the order of x, with symbols if asked', async () => {
    const series = '<qd-chart-series symbol="square"></qd-chart-series>';
    const chart = await draw(`type="line" ${XY}`, xy([5, 1, 3], [10, 0, 4]), series);
    expectClose(valuesOf(chart, corners(chart, 'line')[0]), [0, 1, 4, 3, 10, 5], 0.01);
    expectClose(valuesOf(chart, boxes(chart, 'symbol').map(middle)), [0, 1, 4, 3, 10, 5], 0.01);
  });

  it('bends a spline without overshooting', async () => {
    const chart = await draw(`type="spline" ${XY}`, xy([0, 0, 10, 10]));
    const curve = valuesOf(chart, corners(chart, 'line')[0]);
    const at = (x) => curve.find((point) => point[0] >= x - 0.001)[1];
    expectClose([at(0.5), at(1.25), at(1.5), at(2), at(2.5)], [0, 1.5625, 5, 10, 10], 0.02);
  });

  it('holds a step until the next point', async () => {
    const chart = await draw(`type="step" ${XY}`, xy([1, 4, 2]));
    expectClose(valuesOf(chart, corners(chart, 'line')[0]), [0, 1, 1, 1, 1, 4, 2, 4, 2, 2], 0.01);
  });

  it('fills an area down to zero', async () => {
    const chart = await draw(`type="area" ${XY}`, xy([3, 5]));
    expectClose(valuesOf(chart, corners(chart, 'area')[0]), [0, 3, 1, 5, 1, 0, 0, 0], 0.01);
  });

  it('scatters points, and gives bubbles areas in proportion', async () => {
    const items = [
      { x: 9, y: 2, size: 25 },
      { x: 3, y: 8, size: 100 },
    ];
    const scatter = await draw(`type="scatter" ${XY}`, items);
    expectClose(valuesOf(scatter, boxes(scatter, 'symbol').map(middle)), [9, 2, 3, 8], 0.02);
    const bubble = await draw(
      `type="bubble" ${XY}`,
      items,
      '<qd-chart-series binding-size="size" symbol-size="40"></qd-chart-series>',
    );
    expectClose(
      boxes(bubble, 'symbol').map(({ width }) => width),
      [40, 20],
      0.1,
    );
    expectClose(valuesOf(bubble, boxes(bubble, 'symbol').map(middle)), [3, 8, 9, 2], 0.02);
  });

  for (const [type, inner] of [
    ['pie', 'a'],
    ['donut', undefined],
  ]) {
    it(`divides a ${type} clockwise from the top`, async () => {
      const chart = await draw(`type="${type}" ${XY} data-labels legend="none"`, xy([1, 3, -2, null], ABC));
      const [x, y] = middle(chart.getBoundingClientRect());
      const nameAt = (degrees, radius = 115) =>
        chart.hitTest(
          x + radius * Math.sin((degrees * Math.PI) / 180),
          y - radius * Math.cos((degrees * Math.PI) / 180),
        )?.name;
      expect([2, 88, 92, 358].map((degrees) => nameAt(degrees))).to.eql(['a', 'a', 'b', 'b']);
      expect([nameAt(45, 30), nameAt(45, 200)]).to.eql([inner, undefined]);
      expect(texts(chart, 'data-label')).to.have.members(['a 25%', 'b 75%']);
    });
  }

  it('makes each stage of a funnel as wide as its value', async () => {
    const chart = await draw(`type="funnel" ${XY} data-labels="{percent}"`, xy([200, 100, 20], ABC));
    const stages = boxes(chart, 'stage');
    expectClose(
      stages.map(({ width }) => width / stages[0].width),
      [1, 0.5, 0.1],
      0.001,
    );
    expect(texts(chart, 'data-label')).to.eql(['100%', '50%', '10%']);
    expect(chart.hitTest(...middle(stages[1])).name).to.equal('b');
  });

  it('sets the columns of a category side by side', async () => {
    const [p, , q] = boxes(await draw('binding-x="x"', pairs, PQ), 'column');
    expect(q.left - p.right).to.be.within(0, 2);
  });

  it('stacks values above and below zero apart, as they are or as percentages', async () => {
    expectClose(spans(await draw('binding-x="x" stacking="stacked"', pairs, PQ)), [0, 10, -20, 0, 10, 40, 0, 20], 0.3);
    const percent = await draw('binding-x="x" stacking="percent"', pairs, PQ);
    expectClose(spans(percent), [0, 25, -50, 0, 25, 100, 0, 50], 0.6);
    expect(tickTexts(percent, 'y').at(-1)).to.equal('100%');
  });

  it('stacks areas whose x values differ', async () => {
    const items = [
      ...xy([1, 1, 1]).map((item) => ({ ...item, k: 'p' })),
      ...xy([2, 2], [0, 2]).map((item) => ({ ...item, k: 'q' })),
    ];
    const chart = await draw(`type="area" ${XY} series-by="k" stacking="stacked"`, items);
    expectClose(valuesOf(chart, corners(chart, 'line')[1]), [0, 3, 1, 1, 2, 3], 0.01);
    expect(legendTexts(chart)).to.eql(['p', 'q']);
  });

  it('mixes types, and keeps a line out of a stack of columns', async () => {
    const line = '<qd-chart-series type="line" binding="q" name="Target"></qd-chart-series>';
    const chart = await draw('binding-x="x" stacking="stacked"', pairs, line + PQ);
    expectClose(
      corners(chart, 'line')[0].map(([, y]) => reader(chart, 'y')(y)),
      [30, 20],
      0.01,
    );
    expect(chart.hitTest(...corners(chart, 'line')[0][0]).seriesName).to.equal('Target');
    expect(parts(chart, 'column')).to.have.length(4);
  });
});

describe('<qd-chart> on awkward data', () => {
  it('breaks a line at each gap, and shows a point that stands alone', async () => {
    const chart = await draw(`type="line" ${XY}`, xy([1, 2, null, 3, NaN, 4, 5, Infinity, '', 6, '7']));
    const xs = corners(chart, 'line').map((line) => valuesOf(chart, line).map(([x]) => Math.round(x) + 0));
    expect(xs).to.eql([
      [0, 1],
      [5, 6],
      [9, 10],
    ]);
    expectClose(valuesOf(chart, boxes(chart, 'symbol').map(middle)), [3, 3], 0.02);
  });

  const cases = {
    'a single point': [7],
    'equal values': [4, 4, 4],
    zeros: [0, 0],
    'huge values': [1e308, -1e308],
    'tiny values': [1e-12, 3e-12],
  };
  for (const [name, values] of Object.entries(cases)) {
    it(`draws ${name} within a labelled plot`, async () => {
      for (const type of ['column', 'bar', 'line', 'spline', 'step', 'area', 'scatter', 'bubble']) {
        const chart = await draw(`type="${type}" ${XY}`, xy(values));
        const { left, right, top, bottom } = chart.getBoundingClientRect();
        const marks = boxes(chart, 'mark');
        expect(marks.length, type).to.be.above(0);
        expect(
          marks.every((box) => box.left >= left && box.right <= right && box.top >= top && box.bottom <= bottom),
          type,
        ).to.equal(true);
        expect(new Set(tickTexts(chart, 'y')).size, type).to.be.above(1);
        expect(chart.shadowRoot.innerHTML, type).not.to.match(/NaN|Infinity/);
        chart.remove();
      }
    });
  }

  it('says that there is no data, for every type', async () => {
    for (const type of ['column', 'line', 'scatter', 'pie', 'funnel']) {
      for (const items of [[], xy([null, null])]) {
        const chart = await draw(`type="${type}" ${XY}`, items);
        expect([parts(chart, 'empty')[0].textContent.trim(), parts(chart, 'mark').length]).to.eql(['No data', 0]);
      }
    }
  });

  it('leaves out what a log axis cannot show', async () => {
    const chart = await draw(
      `type="scatter" ${XY}`,
      xy([1, 0, 10, -3, 100]),
      '<qd-chart-axis position="left" scale="log"></qd-chart-axis>',
    );
    const points = boxes(chart, 'symbol').map(middle);
    expect(points.map((point) => chart.hitTest(...point).value)).to.eql([1, 10, 100]);
    expect(points[0][1] - points[1][1]).to.be.closeTo(points[1][1] - points[2][1], 0.1);
  });

  it('leaves out a record with no x', async () => {
    const chart = await draw(`type="line" ${XY}`, xy([1, 99, 3], [0, null, 2]));
    expectClose(valuesOf(chart, corners(chart, 'line')[0]), [0, 1, 2, 3], 0.01);
  });

  it('keeps repeated and blank categories apart, and text as text', async () => {
    const chart = await draw(XY, xy([1, 2, 3], ['<b>a</b>', null, '<b>a</b>']));
    expect(tickTexts(chart, 'x')).to.eql(['<b>a</b>', '(Blank)', '<b>a</b>']);
  });

  it('warns once of each mistake, and draws the rest', async () => {
    let chart;
    const children = `<qd-chart-series binding="y" color="bleu"></qd-chart-series><qd-chart-series binding="z"></qd-chart-series>
      <qd-chart-series binding="x"></qd-chart-series><qd-chart-axis position="left" min="low"></qd-chart-axis>`;
    const warnings = await warningsDuring(
      async () => (chart = await draw('type="colum" binding-x="x"', xy([1, 2], ABC), children)),
    );
    expect(warnings).to.have.length(5);
    for (const word of ['colum', 'bleu', '"z"', 'gives text', 'low']) expect(warnings.join()).to.contain(word);
    expect(parts(chart, 'column')).to.have.length(2);
  });
});
