import { expect, waitUntil } from '@open-wc/testing';
import { reactive } from '@vue/reactivity';
import { resetMouse } from '@web/test-runner-commands';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui/data';
import { boxes, middle, set, xy } from '../../../support/chart-geometry.js';
import {
  clickAt,
  hover,
  isTipOpen,
  markAt,
  placeOf,
  ready,
  sales,
  slide,
  states,
  tap,
  tipLines,
  touch,
  withTouch,
} from '../../../support/chart-input.js';
import { frames, part, parts, press, record } from '../../../support/grid.js';

const BY_REGION = 'binding-x="region" binding="amount" aggregate="sum"';
const LINES =
  '<qd-chart-series binding="a" name="A"></qd-chart-series><qd-chart-series binding="b" name="B" format="c0"></qd-chart-series>';
const pairs = () => [1, 2, 3, 4].map((x) => ({ x, a: 10 * x, b: x === 3 ? null : 100 - x }));
const templated = (chart) => chart.querySelector('[data-qd-content]');

describe("a chart's tooltip", () => {
  afterEach(() => resetMouse());

  it('describes the mark under the mouse, lights it, and goes with the mouse or at Escape', async () => {
    const { chart } = await ready(BY_REGION, sales());
    await hover(markAt(chart, 2));
    expect(tipLines(chart)).to.eql(['South', 'amount 60']);
    expect(middle(boxes(chart, 'hovered-mark')[0])).to.eql(markAt(chart, 2));
    await press('Escape');
    expect(isTipOpen(chart)).to.equal(false);
    await hover(markAt(chart, 4));
    expect(tipLines(chart)).to.eql(['(Blank)', 'amount 40']);
    await hover([750, 500]);
    expect([isTipOpen(chart), parts(chart, 'hovered-mark')]).to.eql([false, []]);
  });

  it('lists all lines at the nearest x, with a crosshair, and leaves gaps out', async () => {
    const { chart } = await ready('type="line" binding-x="x"', pairs(), LINES);
    await hover(placeOf(chart, 2.3));
    expect(tipLines(chart)).to.eql(['2', 'A 20', 'B $98']);
    expect(boxes(chart, 'crosshair')[0].left).to.be.closeTo(placeOf(chart, 2)[0], 1);
    await hover(placeOf(chart, 2.7));
    expect(tipLines(chart)).to.eql(['3', 'A 30']);
    await set(chart, { tooltip: 'point' });
    await hover(placeOf(chart, 2, 20));
    expect([tipLines(chart), parts(chart, 'crosshair')]).to.eql([['2', 'A 20'], []]);
    await set(chart, { tooltip: 'none', crosshair: 'both' });
    const [x, y] = parts(chart, 'crosshair-label').map(({ textContent }) => Number(textContent));
    expect([isTipOpen(chart), x, Math.round(y)]).to.eql([false, 2, 20]);
  });

  it('gives shares in a pie, and the fields of a bubble', async () => {
    const { chart } = await ready(`type="pie" ${BY_REGION}`, sales());
    const [x, y] = middle(boxes(chart, 'drawing')[0]);
    await hover([x + 20, y - 60]);
    expect(tipLines(chart)).to.eql(['East', 'amount 30 13%']);
    await set(chart, { bindingX: undefined, seriesBy: 'region' });
    await hover([x + 60, y - 10]);
    expect(tipLines(chart)).to.eql(['North', '45 20%']);
    await set(chart, { seriesBy: undefined });
    await set(chart, {
      series: [{ binding: 'amount', bindingSize: 'year' }],
      type: 'bubble',
      bindingX: 'id',
      aggregate: undefined,
      binding: undefined,
    });
    await hover(placeOf(chart, 6, 40));
    expect(tipLines(chart)).to.eql(['id 6', 'amount 40', 'year 2,024']);
  });

  it('follows new data under a resting mouse', async () => {
    const items = sales();
    const { chart, view } = await ready(BY_REGION, items);
    await hover(markAt(chart, 2));
    view.update([Object.assign(items[4], { amount: 26 })]);
    await chart.updateComplete;
    expect(tipLines(chart)).to.eql(['South', 'amount 61']);
  });

  it('is whole and beside the mouse in a scaled box that clips, and goes with the chart', async () => {
    const { chart } = await ready(BY_REGION, sales(), '', {
      height: 120,
      around: 'style="overflow:hidden;scale:0.8;margin-top:120px"',
    });
    const { left, top } = boxes(chart, 'column')[2];
    await hover([left + 5, top + 3]);
    await frames();
    const [tip] = boxes(chart, 'tooltip');
    expect(tip.bottom).to.be.closeTo(top + 3 - 14, 2);
    expect(middle(tip)[0]).to.be.closeTo(left + 5, 2);
    const { parentElement } = chart;
    parentElement.append(chart);
    await chart.updateComplete;
    await hover(markAt(chart, 1));
    expect(tipLines(chart)[0]).to.equal('North');
  });

  it('takes a template as a child, a string or a function', async () => {
    const template = '<template slot="tooltip"><b>${name}: ${text} of ${points.length}, ${item.a}</b></template>';
    const { chart } = await ready('type="line" binding-x="x"', pairs(), LINES + template);
    const errors = record(chart, 'qd-error');
    await hover(placeOf(chart, 2, 98));
    await waitUntil(() => templated(chart));
    expect([templated(chart).textContent, templated(chart).firstElementChild.offsetWidth > 0]).to.eql([
      '2: $98 of 2, 20',
      true,
    ]);
    await set(chart, { tooltipTemplate: '<i>${seriesName}</i>' });
    expect(templated(chart).textContent).to.equal('B');
    await set(chart, { tooltipTemplate: ({ points }) => html`${points.map(({ value }) => value).join('+')}` });
    expect(templated(chart).textContent).to.equal('20+98');
    await set(chart, { tooltipTemplate: ({ item }) => item.no.such });
    expect([templated(chart).textContent, errors.length]).to.eql(['#ERROR', 1]);
    await hover([750, 500]);
    expect(templated(chart)).to.equal(null);
  });

  it('shows markup in values and field names as text: in the tooltip, the legend and the table', async () => {
    const [tag, field] = ['<img src=x onerror=alert(1)>', '<b>n</b>'];
    const { chart } = await ready('binding-x="x" legend="top"', [{ x: tag, [field]: 5 }], '', { binding: field });
    await hover(markAt(chart, 0));
    expect(tipLines(chart)).to.eql([tag, `${field} 5`]);
    expect(part(chart, 'legend-item').textContent.trim()).to.equal(field);
    await waitUntil(() => chart.shadowRoot.querySelector('tbody th')?.textContent === tag);
    await set(chart, { tooltipTemplate: ({ name }) => name });
    await waitUntil(() => templated(chart)?.textContent === tag);
    expect([chart.querySelector('img'), chart.shadowRoot.querySelector('img, b')]).to.eql([null, null]);
  });

  it('stays after a tap, follows a finger along a line, and goes at a tap elsewhere', () =>
    withTouch(async () => {
      const { chart } = await ready('type="line" binding-x="x"', pairs(), LINES);
      await tap(placeOf(chart, 2));
      await waitUntil(() => tipLines(chart)[0] === '2');
      await touch('touchStart', placeOf(chart, 2));
      await slide(placeOf(chart, 2), placeOf(chart, 3.9));
      await waitUntil(() => tipLines(chart)[0] === '4');
      await tap([750, 500]);
      await waitUntil(() => !isTipOpen(chart));
    }));

  it('finds one point among very many, and paints no mark again for it', async () => {
    const x = Float64Array.from({ length: 200_000 }, (_, i) => i);
    const y = x.map((i) => (i === 123_456 ? 1000 : (i * 7919) % 101));
    const { chart } = await ready('type="line" binding-x="x" binding="y"', new CollectionView({ x, y }));
    for (const [type, lines] of [
      ['line', ['123,456', 'y 1,000']],
      ['scatter', ['x 123,456', 'y 1,000']],
    ]) {
      await set(chart, { type });
      let paints = 0;
      chart.core.features.push({ drawn: () => paints++ });
      await hover(placeOf(chart, 50_000, 50));
      expect(isTipOpen(chart)).to.equal(true);
      await hover(placeOf(chart, 123_456, 1000));
      expect([tipLines(chart), paints]).to.eql([lines, 0]);
    }
  });

  it('dims the other series or slices while a legend entry is pointed at', async () => {
    const { chart } = await ready(`${BY_REGION} series-by="year"`, sales());
    await hover(markAt(chart, 1, 'legend-item'));
    expect(states(chart)).to.equal('ddddd.....');
    await set(chart, { type: 'pie', seriesBy: undefined });
    await hover(markAt(chart, 3, 'legend-item'));
    expect(states(chart, 'slice')).to.equal('ddd.d');
    await hover([750, 500]);
    expect(states(chart, 'slice')).to.equal('.....');
  });

  it("behaves as ever when the chart, its view and its records are kept in Vue's reactive state", async () => {
    const state = reactive({
      items: xy([10, 20, 30], ['a', 'b', 'c']),
      filter: { binding: 'x', op: 'eq', value: 'a' },
    });
    state.view = new CollectionView(state.items);
    state.chart = (await ready('cross-filter binding-x="x" binding="y"', state.view)).chart;
    const errors = record(state.chart, 'qd-error');
    state.items[1].y = 25;
    state.view.refresh();
    await set(state.chart, { filter: state.filter });
    await hover(markAt(state.chart, 1));
    expect([tipLines(state.chart), states(state.chart)]).to.eql([['b', 'y 25'], 'Cdd']);
    await clickAt(state.chart, markAt(state.chart, 1));
    expect([state.view.itemCount, state.view.currentItem.x, state.chart.selection.name]).to.eql([1, 'b', 'b']);
    state.view.currentItem = state.items[2];
    await state.chart.updateComplete;
    expect([state.chart.selection.name, errors]).to.eql(['c', []]);
  });
});
