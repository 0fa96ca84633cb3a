import { aTimeout, expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/data-element';
import {
  boxes,
  corners,
  draw,
  expectClose,
  legendTexts,
  middle,
  pixelAt,
  reader,
  set,
  tickTexts,
  xy,
} from '../../support/chart-geometry.js';
import { devtools } from '../../support/devtools.js';
import { click, frames, part, parts, record } from '../../support/grid.js';

const XY = 'binding-x="x" binding="y"';
const sales = () => [
  { x: 'a', k: 'p', y: 1 },
  { x: 'a', k: 'q', y: 2 },
  { x: 'b', k: 'q', y: 30 },
  { x: 'b', k: 'q', y: 40 },
];
const shown = (chart) => boxes(chart, 'column').map((box) => chart.hitTest(...middle(box)).value);
const fills = (chart) => parts(chart, 'mark').map((mark) => getComputedStyle(mark).fill);

describe('<qd-chart> on a view', () => {
  afterEach(() => resetMouse());

  it('aggregates a real file', async () => {
    const page = await fixture(`<qd-data src="/data/seattle-weather.csv">
      <qd-chart binding-x="date" group-x="year"><qd-chart-series binding="precipitation" aggregate="sum"></qd-chart-series></qd-chart>
    </qd-data>`);
    const chart = await set(page.firstElementChild, {});
    const lines = (await (await fetch('/data/seattle-weather.csv')).text()).split('\n');
    const years = ['2012', '2013', '2014', '2015'];
    const sums = years.map((year) =>
      lines.reduce((sum, line) => sum + (line.startsWith(year) ? +line.split(',')[1] : 0), 0),
    );
    expect(tickTexts(chart, 'x')).to.eql(years);
    expectClose(shown(chart), sums, 1e-6);
    expectClose(
      boxes(chart, 'column').map(({ top }) => reader(chart, 'y')(top)),
      sums,
      5,
    );
  });

  for (const [aggregate, edited, filtered] of [
    ['sum', [7, 70], [2, 70]],
    ['', [5, 2, 30, 40], [2, 30, 40]],
  ]) {
    it(`follows edits and filters ${aggregate ? 'with' : 'without'} an aggregate`, async () => {
      const view = new CollectionView(sales(), { pageSize: 2 });
      const chart = await draw(`${XY} aggregate="${aggregate}"`, view);
      view.setValue(view.itemAt(0), 'y', 5);
      expect(shown(await set(chart, {}))).to.eql(edited);
      view.filter = { binding: 'k', op: 'eq', value: 'q' };
      expect(shown(await set(chart, {}))).to.eql(filtered);
      view.filter = { binding: 'k', op: 'eq', value: 'z' };
      expect(part(await set(chart, {}), 'empty').textContent).to.contain('No rows match');
    });
  }

  it('keeps the colour of a series when a filter removes another', async () => {
    const chart = await draw(`${XY} aggregate="sum" series-by="k" palette="rgb(255, 0, 0), blue"`, sales());
    expect(fills(chart)).to.eql(['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 0, 255)']);
    chart.view.filter = { binding: 'k', op: 'eq', value: 'q' };
    expect(fills(await set(chart, {}))).to.eql(['rgb(0, 0, 255)', 'rgb(0, 0, 255)']);
  });

  it('follows children that come, change and go', async () => {
    const chart = await draw(
      'binding-x="x" legend="top"',
      sales(),
      '<qd-chart-series aggregate="count"></qd-chart-series>',
    );
    chart.insertAdjacentHTML('beforeend', '<qd-chart-series binding="y" aggregate="max"></qd-chart-series>');
    await waitUntil(() => legendTexts(chart).join() === 'Count,y');
    chart.lastElementChild.aggregate = 'min';
    expect(shown(await set(chart, {}))).to.eql([2, 2, 1, 30]);
    chart.firstElementChild.remove();
    await waitUntil(() => legendTexts(chart).join() === 'y');
  });

  it('tells the record, series and name under a point, also when scaled', async () => {
    const items = sales();
    const chart = await draw('binding-x="x"', items, '<qd-chart-series binding="y"></qd-chart-series>', {
      around: 'style="scale:0.5"',
    });
    const column = boxes(chart, 'column')[2];
    const hit = chart.hitTest(...middle(column));
    expect([hit.item === items[2], hit.series === chart.firstElementChild, hit.name]).to.eql([true, true, 'b']);
    expect(chart.hitTest(column.left + 5, column.top - 10) === null).to.equal(true);
    await set(chart, { aggregate: 'sum' });
    expect(chart.hitTest(...middle(boxes(chart, 'column')[1])).item).to.eql({ x: 'b', y: 70 });
  });

  it('hits a line between its points', async () => {
    const chart = await draw(`type="line" ${XY}`, xy([1, 9]));
    const [[x1, y1], [x2, y2]] = corners(chart, 'line')[0];
    const at = (t, off = 0) => chart.hitTest(x1 + t * (x2 - x1), y1 + t * (y2 - y1) + off)?.value;
    expect([at(0.3), at(0.7), at(0.5, 30)]).to.eql([1, 9, undefined]);
  });

  it('hides a series from the legend, through new data, unless that is cancelled', async () => {
    const chart = await draw(`${XY} aggregate="sum" series-by="k"`, sales());
    const toggled = record(chart, 'qd-legend-toggled');
    await click(parts(chart, 'legend-item')[1]);
    expect(shown(await set(chart, { itemsSource: sales() }))).to.eql([1]);
    expect([part(chart, 'off').ariaPressed, tickTexts(chart, 'y').at(-1), toggled.length]).to.eql(['false', '1', 1]);
    chart.addEventListener('qd-legend-toggling', (event) => event.preventDefault(), { once: true });
    await click(part(chart, 'off'));
    expect(shown(await set(chart, {}))).to.eql([1]);
    await click(part(chart, 'legend-item'));
    expect(part(await set(chart, {}), 'empty').textContent).to.contain('All series are hidden');
    await click(parts(chart, 'legend-item')[1]);
    expect(shown(await set(chart, {}))).to.eql([2, 70]);
  });

  it('shows and raises a failure, and recovers', async () => {
    const chart = await draw(XY, sales());
    const errors = record(chart, 'qd-error');
    await set(chart, { itemsSource: Array.from({ length: 10_001 }, (_, y) => ({ x: `n${y}`, y })) });
    expect(part(chart, 'error').textContent).to.contain('at most 10,000 categories, but "x" gives more');
    expect([errors.length, parts(chart, 'mark').length]).to.eql([1, 0]);
    expect(shown(await set(chart, { itemsSource: sales() }))).to.eql([1, 2, 30, 40]);
  });
});

describe('<qd-chart> on a page', () => {
  const parents = [
    'display:flex',
    'display:flex;flex-direction:column',
    'display:grid',
    'display:grid;grid-template:1fr/1fr',
  ];
  for (const style of parents) {
    it(`follows a parent with ${style} both ways, and settles`, async () => {
      const page = await fixture(
        `<div style="${style};width:400px;height:200px"><qd-chart style="flex:1" ${XY}></qd-chart></div>`,
      );
      const chart = await set(page.firstElementChild, { itemsSource: sales() });
      for (const [width, height] of [
        [700, 500],
        [250, 150],
      ]) {
        Object.assign(page.style, { width: `${width}px`, height: `${height}px` });
        const { right, bottom } = page.getBoundingClientRect();
        const isNear = (room) => room > 0 && room < 30;
        await waitUntil(
          () => isNear(right - boxes(chart, 'grid-line')[0].right) && isNear(bottom - boxes(chart, 'column')[0].bottom),
        );
        expect([chart.offsetWidth, chart.offsetHeight]).to.eql([width, height]);
      }
      await frames(3);
      let updates = 0;
      chart.addController({ hostUpdated: () => updates++ });
      await frames(5);
      expect(updates).to.equal(0);
    });
  }

  it('has a height of its own in a plain block, which CSS can change', async () => {
    for (const [style, height] of [
      ['', 320],
      ['height:150px', 150],
      ['min-height:500px', 500],
      ['aspect-ratio:2', 200],
    ]) {
      const page = await fixture(`<div style="width:400px"><qd-chart style="${style}" ${XY}></qd-chart></div>`);
      const chart = await set(page.firstElementChild, { itemsSource: sales() });
      expect([chart.offsetWidth, part(chart, 'plot').offsetHeight, shown(chart).length], style).to.eql([
        400,
        height,
        4,
      ]);
    }
  });

  it('draws as SVG and on a canvas under a strict policy with Trusted Types', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(`<iframe width="600" height="500" src="${new URL('strict-page.html', import.meta.url)}"></iframe>`);
    expect((await answer).data).to.eql({ fill: 'rgb(0, 128, 128)', hasInk: true, violations: ['style-src-attr'] });
  });

  it('leaves nothing behind on a view that lives on', async () => {
    const view = new CollectionView(sales());
    const page = await fixture('<div></div>');
    async function useOnce(renderer) {
      const chart = page.appendChild(document.createElement('qd-chart'));
      await set(chart, { renderer, itemsSource: view, binding: 'y', bindingX: 'x' });
      chart.remove();
      return new WeakRef(chart);
    }
    const remains = [await useOnce('svg'), await useOnce('canvas')];
    for (let round = 0; round < 10 && remains.some((each) => each.deref()); round++) {
      await frames();
      await aTimeout(200);
      await devtools('HeapProfiler.collectGarbage');
    }
    expect([remains.filter((each) => each.deref()).length, view.itemCount]).to.eql([0, 4]);
  });

  it('draws when its hidden tab is shown, and after a move', async () => {
    const chart = await draw(XY, sales(), '', { around: 'hidden' });
    expect(chart.hitTest(0, 0) === null).to.equal(true);
    chart.parentElement.hidden = false;
    await waitUntil(() => parts(chart, 'column').length === 4);
    const { view, parentElement } = chart;
    chart.remove();
    view.filter = { binding: 'x', op: 'eq', value: 'b' };
    parentElement.append(chart);
    expect(shown(await set(chart, {}))).to.eql([30, 40]);
  });
});

describe('dense series', () => {
  it('move to a canvas and back, with no spike lost', async () => {
    const items = Array.from({ length: 200_000 }, (_, x) => ({ x, y: x === 123_457 ? 100 : 10 + Math.sin(x) }));
    const chart = await draw(`type="line" ${XY}`, items, '', { width: 1200 });
    const { left, width, top } = boxes(chart, 'grid-line').at(-1);
    const x = left + (width * 123_457) / 199_999;
    expect(parts(chart, 'mark').length).to.equal(0);
    expect(Math.max(...[-1, 0, 1].map((off) => pixelAt(chart, x + off, top + 3)[3]))).to.be.above(100);
    expect(chart.hitTest(x, top).item).to.equal(items[123_457]);
    await set(chart, { itemsSource: items.slice(0, 10) });
    expect([parts(chart, 'line').length, !chart.shadowRoot.querySelector('canvas')]).to.eql([1, true]);
  });

  it('are painted where SVG has them, in colours that follow the theme', async () => {
    for (const type of ['column', 'scatter', 'pie']) {
      const chart = await draw(`type="${type}" ${XY} palette="light-dark(red,blue)"`, xy([3, 3, 3, 3]), '', {
        around: 'style="color-scheme:light"',
      });
      const point = middle(boxes(chart, 'mark')[0]);
      await set(chart, { renderer: 'canvas' });
      expect(pixelAt(chart, ...point).slice(0, 3), type).to.eql([255, 0, 0]);
      chart.parentElement.style.colorScheme = 'dark';
      await waitUntil(() => pixelAt(chart, ...point)[2] === 255, type, { timeout: 10_000 });
      chart.remove();
    }
  });

  it('put each of many points in its place and colour', async () => {
    const items = Array.from({ length: 20_000 }, (_, i) => ({ x: i % 100, y: i % 7, k: 'crowd' }));
    items.push({ x: 50, y: 20, k: 'lone' });
    const chart = await draw(`type="scatter" ${XY} series-by="k" palette="red blue"`, items);
    const pixelOf = (read, value) => (value - read(0)) / (read(1) - read(0));
    const at = (x, y) => [pixelOf(reader(chart, 'x'), x), pixelOf(reader(chart, 'y'), y)];
    expect(pixelAt(chart, ...at(50, 20)).slice(0, 3)).to.eql([0, 0, 255]);
    expect(pixelAt(chart, ...at(50, 3))).to.eql([255, 0, 0, 255]);
    expect(pixelAt(chart, ...at(50, 10))[3]).to.equal(0);
    expect(chart.hitTest(...at(50, 20)).item).to.equal(items.at(-1));
  });
});
