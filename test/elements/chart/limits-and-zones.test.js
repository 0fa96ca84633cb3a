import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { boxes, collisions, draw, expectClose, middle, tickTexts, xy } from '../../support/chart-geometry.js';
import { clickAt, markAt, ready, states } from '../../support/chart-input.js';
import { inTimeZone } from '../../support/devtools.js';
import { warningsDuring } from '../../support/grid.js';

const XY = 'binding-x="x" binding="y"';
const axis = (attributes, position = 'bottom') =>
  `<qd-chart-axis position="${position}" ${attributes}></qd-chart-axis>`;
const hits = (chart) => boxes(chart, 'column').flatMap((box) => chart.hitTest(...middle(box)) ?? []);
const values = (chart) => hits(chart).map(({ value }) => value);
const ones = (xs) => xs.map((x) => ({ x, y: 1 }));

const warningsOf = async (test) => (await warningsDuring(test)).join();

describe('the min and max of x', () => {
  it('show the columns at them whole, and the values fit what is left', async () => {
    const days = [1, 2, 3, 4, 5].map((day) => `2025-03-0${day}`);
    const chart = await draw(XY, xy([900, 4, 2, 3, 900], days), axis('min="2025-03-02" max="2025-03-04"'));
    const widths = boxes(chart, 'column').map(({ width }) => width);
    expect([values(chart), tickTexts(chart, 'y').at(-1)]).to.eql([[4, 2, 3], '4']);
    expectClose(widths, [widths[1], widths[1], widths[1]], 1.5);
  });

  it('take a year, a month or milliseconds on a time axis', async () => {
    const items = xy([1, 2, 3, 4], ['2020-01-01', '2021-01-01', '2022-01-01', '2023-01-01']);
    for (const limits of [
      'min="2021" max="2022"',
      'min="2021-01" max="2022-01"',
      'min="1609459200000" max="1640995200000"',
    ]) {
      expect(values(await draw(XY, items, axis(limits))), limits).to.eql([2, 3]);
    }
  });

  it('take the years of group-x as numbers', async () => {
    const items = xy([1, 2, 3], ['2020-05-01', '2021-05-01', '2022-05-01']);
    expect(values(await draw(`${XY} group-x="year"`, items, '', { axes: [{ position: 'bottom', min: 2021 }] }))).to.eql(
      [2, 3],
    );
  });

  it('take the index of a category, unless the categories are numbers', async () => {
    const limits = axis('scale="category" min="1" max="2"');
    expect(values(await draw(XY, xy([1, 2, 3, 4], [...'abcd']), limits))).to.eql([2, 3]);
    expect(values(await draw(XY, xy([1, 2, 3, 4], [5, 6, 7, 8]), limits))).to.eql([1, 2, 3, 4]);
  });
});

describe('values that an axis cannot show', () => {
  it('leave a short log axis with ticks to read it by', async () => {
    const chart = await draw(`type="line" ${XY}`, xy([5, 0, 1, -1, 50]), axis('scale="log"', 'left'), { height: 190 });
    expect([tickTexts(chart, 'y'), collisions(chart)]).to.eql([['1', '2', '5', '10', '20', '50'], []]);
  });

  it('are named in a warning where they are all there is', async () => {
    expect(await warningsOf(() => draw(XY, xy([0, -1]), axis('scale="log"', 'left')))).to.contain('above zero');
    expect(await warningsOf(() => draw(XY, ones(['1/2/25', '1/3/25']), axis('scale="time"')))).to.contain(
      'binding-x="x" gives text',
    );
  });
});

describe('group-x with no binding', () => {
  it('counts the records', async () => {
    expect(values(await draw('binding-x="x" group-x="10"', ones([1, 2, 15])))).to.eql([2, 1]);
  });
});

describe('group-x with a time-zone', () => {
  afterEach(() => resetMouse());
  const NEW_YORK = axis('time-zone="America/New_York"');
  /** Three days there, of which the second has 23 hours. */
  const hours = Array.from({ length: 71 }, (_, i) => new Date(Date.parse('2025-03-08T05:00Z') + i * 3_600_000));

  it('groups instants by the days of that zone on any machine, and filters by the same', async () => {
    for (const [zone, xs] of [
      ['Asia/Tokyo', hours],
      ['Pacific/Honolulu', hours.map((hour) => hour.toJSON())],
    ]) {
      await inTimeZone(zone, async () => {
        const { chart } = await ready(`${XY} group-x="day" cross-filter`, ones(xs), NEW_YORK);
        expect([values(chart), hits(chart)[1].name]).to.eql([[24, 23, 24], 'Mar 9, 2025']);
        await clickAt(chart, markAt(chart, 1));
        expect(chart.view.items.map(({ x }) => x)).to.eql(xs.slice(24, 47));
        expect(states(chart)).to.eql('dCd');
        chart.parentElement.remove();
      });
    }
  });

  it('groups again when the zone changes', async () => {
    const chart = await draw(`${XY} group-x="day"`, ones(hours), NEW_YORK);
    chart.firstElementChild.timeZone = 'UTC';
    await chart.firstElementChild.updateComplete;
    await chart.updateComplete;
    expect(values(chart)).to.eql([19, 24, 24, 4]);
  });

  it('moves no calendar date', () =>
    inTimeZone('Pacific/Kiritimati', async () => {
      const items = ones(['2025-02-28', '2025-03-01', '2025-03-31', '2025-04-01']);
      const { chart } = await ready(`${XY} group-x="month" cross-filter`, items, NEW_YORK);
      await clickAt(chart, markAt(chart, 1));
      expect([values(chart), chart.view.items]).to.eql([[1, 2, 1], items.slice(1, 3)]);
    }));
});
