import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import { boxes, draw, middle, pixelAt, set, ticks, tickTexts } from '../../../support/chart-geometry.js';
import {
  clickAt,
  idsIn,
  markAt,
  placeOf,
  ready,
  sales,
  slide,
  spoken,
  states,
  tap,
  touch,
  withTouch,
} from '../../../support/chart-input.js';
import { inTimeZone } from '../../../support/devtools.js';
import { drag, holding, part, parts, press, record, warningsDuring } from '../../../support/grid.js';

const BY_REGION = 'cross-filter binding-x="region" binding="amount" aggregate="sum"';
const region = (value) => ({ binding: 'region', op: 'eq', value });
const regions = (...value) => ({ binding: 'region', op: 'in', value });
const days = (dateOf) =>
  Array.from({ length: 90 }, (_, id) => ({
    id,
    date: dateOf(new Date(Date.UTC(2024, 0, 1 + id, 12))),
    y: 10 + (id % 7),
  }));
const isoDay = (date) => date.toJSON().slice(0, 10);
const span = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const nowhere = (chart) => [boxes(chart, 'drawing')[0].left + 70, boxes(chart, 'drawing')[0].top + 12];
const beside = ([x, y], by) => [x + by, y];

async function brush(chart, from, to, key) {
  await holding(key, () => drag(from, to));
  await chart.updateComplete;
}

describe('a chart with cross-filter', () => {
  afterEach(() => resetMouse());

  it('filters the view and other charts at a click, and keeps its own marks', async () => {
    const { chart, view } = await ready(BY_REGION, sales(), '', { height: 260 });
    const other = await draw('binding-x="region" aggregate="count"', view, '', { height: 200 });
    const events = record(chart, 'qd-cross-filtered');
    await clickAt(chart, markAt(chart, 1));
    await other.updateComplete;
    expect([chart.filter, view.getFilter(chart), events]).to.eql([
      region('North'),
      region('North'),
      [{ filter: region('North') }],
    ]);
    expect([idsIn(view), states(chart), tickTexts(other, 'x')]).to.eql([[2, 3], 'dCddd', ['North']]);
    expect(spoken(chart)).to.equal('Filter set. Records: 2 of 10.');
  });

  it('adds and takes away with Control or Meta, blanks too', async () => {
    const { chart, view } = await ready(BY_REGION, sales());
    await clickAt(chart, markAt(chart, 4));
    expect([chart.filter, idsIn(view)]).to.eql([{ binding: 'region', op: 'blank' }, [8, 9]]);
    await clickAt(chart, markAt(chart, 0), 'Control');
    await clickAt(chart, markAt(chart, 2), 'Meta');
    expect([chart.filter, idsIn(view), states(chart)]).to.eql([
      regions(null, 'East', 'South'),
      [0, 1, 4, 5, 8, 9],
      'CdCdC',
    ]);
    await clickAt(chart, markAt(chart, 4), 'Control');
    await clickAt(chart, nowhere(chart), 'Control');
    expect(chart.filter).to.eql(regions('East', 'South'));
    await clickAt(chart, markAt(chart, 0));
    expect(chart.filter).to.eql(region('East'));
  });

  for (const [way, clear] of Object.entries({
    'a second click': (chart) => clickAt(chart, markAt(chart, 1)),
    'a click on nothing': (chart) => clickAt(chart, nowhere(chart)),
    Escape: () => press('Escape'),
    'removing the attribute': (chart) => chart.removeAttribute('cross-filter'),
    'its view': (chart) => chart.view.setFilter(chart, null),
    code: (chart) => (chart.filter = null),
    'another binding-x': (chart) => (chart.bindingX = 'year'),
  })) {
    it(`is cleared by ${way}`, async () => {
      const { chart, view } = await ready(BY_REGION, sales());
      await clickAt(chart, markAt(chart, 1));
      expect(view.itemCount).to.equal(2);
      await clear(chart);
      await chart.updateComplete;
      expect([chart.filter, view.itemCount]).to.eql([null, 10]);
      expect(states(chart)).to.match(/^\.+$/);
    });
  }

  it('takes its clause along when it is removed, moved or given another view', async () => {
    const { chart, view } = await ready(BY_REGION, sales());
    const { parentElement } = chart;
    await clickAt(chart, markAt(chart, 1));
    chart.remove();
    expect(view.itemCount).to.equal(10);
    parentElement.append(chart);
    await chart.updateComplete;
    expect([view.itemCount, states(chart)]).to.eql([2, 'dCddd']);
    const next = new CollectionView(sales());
    await set(chart, { itemsSource: next });
    expect([view.itemCount, next.itemCount]).to.eql([10, 2]);
  });

  it('can still be cleared when other filters leave it nothing to draw', async () => {
    const { chart, view } = await ready(BY_REGION, sales());
    await clickAt(chart, markAt(chart, 1));
    view.filter = { binding: 'year', op: 'eq', value: 1999 };
    await chart.updateComplete;
    await clickAt(chart, middle(boxes(chart, 'status')[0]));
    expect(chart.filter).to.equal(null);
  });

  it('takes a clause from code with no event, refuses a bad one, and lets a listener cancel the user', async () => {
    const chart = await draw(BY_REGION, sales(), '', { filter: regions('West', 'east') });
    const events = record(chart, 'qd-cross-filtered');
    expect([states(chart), chart.view.itemCount]).to.eql(['CddCd', 4]);
    expect(() => (chart.filter = { binding: 'region', op: 'like', value: 'x' })).to.throw(
      /op of the filter on "region"/,
    );
    chart.addEventListener('qd-cross-filtering', (event) => event.preventDefault());
    await clickAt(chart, markAt(chart, 1));
    expect([chart.filter, events]).to.eql([regions('West', 'east'), []]);
  });

  it('keeps a value and its series, where there is a series for each value', async () => {
    const { chart, view } = await ready(`${BY_REGION} series-by="year"`, sales());
    await clickAt(chart, markAt(chart, 6));
    expect(chart.filter).to.eql({ and: [region('North'), { binding: 'year', op: 'eq', value: 2025 }] });
    expect([idsIn(view), states(chart)]).to.eql([[3], 'ddddddCddd']);
    await brush(chart, placeOf(chart, -0.4), placeOf(chart, 1.4));
    await clickAt(chart, markAt(chart, 0), 'Control');
    expect([idsIn(view), states(chart)]).to.eql([[1, 2, 3], 'dCdddCCddd']);
  });

  it('picks a whole category by its label, also one whose columns have no height', async () => {
    const items = sales().map((item) => (item.region === 'South' ? { ...item, amount: 0 } : item));
    const { chart } = await ready(`${BY_REGION} series-by="year"`, items);
    const label = (index) => middle(ticks(chart, 'x')[index].getBoundingClientRect());
    await clickAt(chart, label(2));
    expect(chart.filter).to.eql(region('South'));
    await set(chart, { type: 'bar' });
    await clickAt(chart, label(0), 'Control');
    expect([chart.filter, states(chart)]).to.eql([regions('South', 'East'), 'CdCddCdCdd']);
  });

  it('filters by a slice of a pie, whether slices are categories or series', async () => {
    for (const by of ['binding-x', 'series-by']) {
      const { chart, view } = await ready(
        `cross-filter type="pie" ${by}="region" binding="amount" aggregate="sum"`,
        sales(),
      );
      const [x, y] = middle(boxes(chart, 'drawing')[0]);
      await clickAt(chart, [x + 20, y - 60]);
      expect([chart.filter, idsIn(view), states(chart, 'slice')]).to.eql([region('East'), [0, 1], 'Cdddd']);
      chart.parentElement.remove();
    }
  });

  it('takes a whole month or bin, in any time zone', () =>
    inTimeZone('Pacific/Auckland', async () => {
      const { chart, view } = await ready(
        'cross-filter binding-x="date" group-x="month" aggregate="count"',
        days(isoDay),
      );
      await clickAt(chart, markAt(chart, 1));
      expect([chart.filter.value, idsIn(view), states(chart)]).to.eql([
        ['2024-02-01', '2024-02-29'],
        span(31, 59),
        'dCd',
      ]);
      await set(chart, { bindingX: 'id', groupX: 30 });
      await brush(chart, beside(markAt(chart, 2), 10), beside(markAt(chart, 1), -10));
      expect([idsIn(view), states(chart)]).to.eql([span(30, 89), 'dCC']);
    }));

  for (const [kind, dateOf, ends] of [
    ['calendar dates', isoDay, ['2024-01-11', '2024-02-10']],
    ['wall-clock times', (date) => date.toJSON().slice(0, 16), ['2024-01-11T12:00', '2024-02-10T12:00']],
    ['instants', (date) => date, ['2024-01-11T12:00:00.000Z', '2024-02-10T12:00:00.000Z']],
  ]) {
    it(`brushes and clicks a line of ${kind}, as JSON`, async () => {
      const items = days(dateOf);
      const { chart, view } = await ready('cross-filter type="line" binding-x="date" binding="y"', items);
      const [from, to] = [10, 40].map((id) => placeOf(chart, items[id].date));
      await brush(chart, beside(to, 2), beside(from, -2));
      expect([chart.filter, idsIn(view)]).to.eql([{ binding: 'date', op: 'between', value: ends }, span(10, 40)]);
      const [{ left, right }] = boxes(chart, 'brush');
      expect(Math.abs(left - from[0]) + Math.abs(right - to[0])).to.be.below(2);
      await clickAt(chart, placeOf(chart, items[60].date, items[60].y), 'Control');
      chart.filter = JSON.parse(JSON.stringify(chart.filter));
      await chart.updateComplete;
      expect([idsIn(view), parts(chart, 'chosen-points').length]).to.eql([[...span(10, 40), 60], 1]);
    });
  }

  it('brushes categories down a bar chart, and right to left', async () => {
    const { chart } = await ready(`${BY_REGION} type="bar"`, sales(), '', { around: 'dir="rtl"' });
    const [[x, first], [, last]] = [markAt(chart, 1), markAt(chart, 3)];
    await brush(chart, [x, first - 9], [x, last + 9]);
    expect(chart.filter).to.eql(regions('North', 'South', 'West'));
    await set(chart, { type: 'column' });
    await brush(chart, beside(markAt(chart, 0), 9), beside(markAt(chart, 1), -9));
    expect(chart.filter).to.eql(regions('East', 'North'));
  });

  it('leaves Shift+drag alone, and gives a brush up at Escape', async () => {
    const { chart } = await ready(BY_REGION, sales());
    await brush(chart, markAt(chart, 0), markAt(chart, 3), 'Shift');
    await drag(markAt(chart, 0), markAt(chart, 3), async () => {
      expect(parts(chart, 'brush')).to.have.length(1);
      await press('Escape');
    });
    expect([chart.filter, chart.selection, parts(chart, 'brush')]).to.eql([null, null, []]);
  });

  for (const renderer of ['svg', 'canvas']) {
    it(`brushes a rectangle of a scatter on ${renderer}, and clicks one point of those at an x`, async () => {
      const items = span(0, 24).map((id) => ({ id, x: 10 * (id % 5), y: 10 * Math.floor(id / 5) }));
      const { chart, view } = await ready(
        `cross-filter type="scatter" binding-x="x" binding="y" renderer="${renderer}"`,
        items,
      );
      await brush(chart, placeOf(chart, 5, 5), placeOf(chart, 25, 25));
      expect(idsIn(view)).to.eql([6, 7, 11, 12]);
      if (renderer === 'svg') expect(states(chart, 'symbol')).to.equal('ddddddCCdddCCdddddddddddd');
      else
        expect(pixelAt(chart, ...placeOf(chart, 10, 10))[3]).to.be.above(
          3 * pixelAt(chart, ...placeOf(chart, 30, 30))[3],
        );
      await clickAt(chart, placeOf(chart, 30, 20));
      expect(idsIn(view)).to.eql([13]);
    });
  }

  it('is worked by keys', async () => {
    const { chart } = await ready(BY_REGION, sales());
    chart.focus();
    await press('Home', 'Enter', 'End', 'ArrowLeft', 'Control+Enter');
    expect(chart.filter).to.eql(regions('East', 'West'));
    await chart.updateComplete;
    await press('Home');
    expect(spoken(chart)).to.equal('East, amount, 30. 1 of 5. In the filter.');
    await press('ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowLeft');
    expect(chart.filter).to.eql(regions('North', 'South'));
  });

  it('is worked by touch: a tap picks, a rest adds, and a slide brushes', () =>
    withTouch(async () => {
      const { chart } = await ready(BY_REGION, sales());
      await tap(markAt(chart, 0));
      await waitUntil(() => chart.filter);
      await touch('touchStart', markAt(chart, 3));
      await aTimeout(600);
      await touch('touchEnd');
      await waitUntil(() => chart.filter.op === 'in');
      expect(chart.filter).to.eql(regions('East', 'West'));
      await touch('touchStart', placeOf(chart, 0.7));
      await slide(placeOf(chart, 0.7), placeOf(chart, 2.3));
      await waitUntil(() => chart.filter.value[0] === 'North');
      expect(chart.filter).to.eql(regions('North', 'South'));
    }));

  it('warns where no field tells the points apart', async () => {
    const { chart } = await ready('cross-filter binding="amount"', sales());
    const warnings = await warningsDuring(() => clickAt(chart, markAt(chart, 1)));
    expect([warnings.length, chart.filter, !!part(chart, 'selected-mark')]).to.eql([1, null, true]);
    expect(warnings[0]).to.contain('binding-x');
  });
});
