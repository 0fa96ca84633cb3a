import { expect, waitUntil } from '@open-wc/testing';
import {
  boxes,
  collisions,
  corners,
  draw,
  expectClose,
  middle,
  reader,
  set,
  texts,
  ticks,
  tickTexts,
  xy,
} from '../../support/chart-geometry.js';
import { inTimeZone } from '../../support/devtools.js';
import { frames, parts } from '../../support/grid.js';

const XY = 'binding-x="x" binding="y"';
const axis = (attributes) => `<qd-chart-axis ${attributes}></qd-chart-axis>`;
const NAMES = `North West England,Yorkshire and the Humber,East Midlands,West Midlands,East of England,Greater London,
  South East England,South West England,Northern Ireland,Highlands and Islands,Mid and West Wales,Tyne and Wear`.split(
  /,\s*/,
);

describe('the axes of <qd-chart>', () => {
  it('takes limits, a step, a format and a title, and cuts off what lies beyond', async () => {
    const chart = await draw(
      XY,
      xy([5, 15, 90]),
      axis('position="left" min="10" max="30" step="10" format="c0 USD" title="Cost"'),
    );
    expect([tickTexts(chart, 'y'), texts(chart, 'axis-title')]).to.eql([['$10', '$20', '$30'], ['Cost']]);
    const [short, tall, ...rest] = boxes(chart, 'column');
    expect([short.height / tall.height, rest.length]).to.satisfy(
      ([ratio, count]) => Math.abs(ratio - 0.25) < 0.01 && !count,
    );
  });

  it('runs backwards when reversed, and writes in the language of the page', async () => {
    const chart = await draw(
      `type="line" lang="de" ${XY}`,
      xy([0, 1.5]),
      axis('position="left" reversed') + axis('position="top" reversed'),
    );
    const [[x1, y1], [x2, y2]] = corners(chart, 'line')[0];
    expect([x1 > x2, y1 < y2, ticks(chart, 'x')[0].getBoundingClientRect().bottom < y1]).to.eql([true, true, true]);
    expect(tickTexts(chart, 'y')).to.contain('1,0');
  });

  it('gives a second axis its own scale, on the grid lines of the first', async () => {
    const items = [
      { p: 100, q: 0.3 },
      { p: 400, q: 1.1 },
    ];
    const chart = await draw('', items, '', {
      series: [{ binding: 'p' }, { binding: 'q', type: 'line', axis: 'right' }],
    });
    expectClose(
      corners(chart, 'line')[0].map(([, y]) => reader(chart, 'y2')(y)),
      [0.3, 1.1],
      0.001,
    );
    const levels = (name) => ticks(chart, name).map((label) => label.getScreenCTM().f);
    expectClose(levels('y2'), levels('y'), 0.01);
  });

  it('ends an axis of values at a tick, whatever the height', async () => {
    for (const height of [200, 260, 320, 400]) {
      const chart = await draw(XY, xy([620]), '', { height });
      expect(Number(tickTexts(chart, 'y').at(-1)), `${height}`).to.be.at.least(620);
    }
  });

  it('puts categories in a given order, or in that of their totals', async () => {
    const chart = await draw(`${XY} aggregate="sum"`, xy([1, 2, 3, 4], ['Mon', 'Tue', 'Fri', 'Mon']));
    expect(tickTexts(chart, 'x')).to.eql(['Fri', 'Mon', 'Tue']);
    expect(tickTexts(await set(chart, { sortByValue: 'descending' }), 'x')).to.eql(['Mon', 'Fri', 'Tue']);
    expect(tickTexts(await set(chart, { axes: [{ position: 'bottom', order: 'Tue, Wed' }] }), 'x')).to.eql([
      'Tue',
      'Mon',
      'Fri',
    ]);
  });

  it('spaces hours evenly across a clock change, with the same labels on any machine', async () => {
    const hours = Array.from({ length: 6 }, (_, i) => new Date(Date.UTC(2025, 2, 9, 4 + i)));
    for (const zone of ['Asia/Kolkata', 'Europe/London']) {
      await inTimeZone(zone, async () => {
        const chart = await draw(
          `type="line" ${XY}`,
          xy([1, 2, 3, 4, 5, 6], hours),
          axis('position="bottom" time-zone="America/New_York"'),
        );
        const xs = corners(chart, 'line')[0].map(([x]) => x);
        expectClose(
          xs.slice(1).map((x, i) => x - xs[i]),
          Array(5).fill((xs[5] - xs[0]) / 5),
          0.02,
        );
        expect(tickTexts(chart, 'x')).to.eql([
          '11:00 PM Mar 8',
          '12:00 AM Mar 9',
          '1:00 AM',
          '3:00 AM',
          '4:00 AM',
          '5:00 AM',
        ]);
        expect(collisions(chart)).to.eql([]);
      });
    }
  });

  it('never moves a calendar date', () =>
    inTimeZone('Pacific/Honolulu', async () => {
      const chart = await draw(
        XY,
        xy([1, 2], ['2025-03-01', '2025-03-02']),
        axis('position="bottom" time-zone="Asia/Tokyo"'),
      );
      expect(tickTexts(chart, 'x')).to.eql(['Mar 1 2025', 'Mar 2']);
      expect(chart.hitTest(...middle(boxes(chart, 'column')[0])).name).to.equal('Mar 1, 2025');
    }));

  for (const dir of ['ltr', 'rtl']) {
    it(`wraps and then turns 12 long names before it drops any, and none collide (${dir})`, async () => {
      const chart = await draw(
        XY,
        xy(
          NAMES.map((_, i) => i + 1),
          NAMES,
        ),
        '',
        { width: 1300, height: 400, around: `dir="${dir}"` },
      );
      const isTurned = () => ticks(chart, 'x')[0].getAttribute('transform').includes('rotate');
      expect([isTurned(), tickTexts(chart, 'x')]).to.eql([false, NAMES]);
      for (const width of [1000, 800, 600, 480, 360, 280, 160]) {
        chart.style.width = `${width}px`;
        await waitUntil(() => Math.abs(boxes(chart, 'grid-line')[0].width - width) < 60);
        await frames();
        expect(collisions(chart), `${width}`).to.eql([]);
        if (width > 160) expect(tickTexts(chart, 'x'), `${width}`).to.have.length(12);
      }
      expect([isTurned(), tickTexts(chart, 'x').length < 12]).to.eql([true, true]);
    });
  }

  it('keeps all labels clear of one another, for every type at every size', async () => {
    const items = NAMES.flatMap((x, i) =>
      ['p', 'q'].map((k, n) => ({ x, k, y: 1234567 * ((i * 7 + n * 3) % 11) ** 2 })),
    );
    const chart = await draw(`${XY} aggregate="sum" data-labels`, items, axis('position="left" title="Sales"'));
    for (const type of ['column', 'bar', 'line', 'pie', 'funnel']) {
      for (const [width, height] of [
        [240, 180],
        [360, 320],
        [780, 240],
      ]) {
        Object.assign(chart.style, { width: `${width}px`, height: `${height}px` });
        await set(chart, {
          type,
          seriesBy: /pie|funnel/.test(type) ? '' : 'k',
          header: `${width}`,
          innerRadius: width / 1000,
        });
        expect(collisions(chart), `${type} ${width}`).to.eql([]);
        expect(chart.shadowRoot.querySelectorAll('text').length).to.be.above(2);
      }
    }
  });

  it('fills in data labels', async () => {
    const series = '<qd-chart-series name="S" format="n1" data-labels="{series} {name}: {value}"></qd-chart-series>';
    const chart = await draw(XY, xy([10, -4], ['a', 'b']), series);
    expect(texts(chart, 'data-label')).to.eql(['S a: 10.0', 'S b: -4.0']);
    const [labels, columns] = [boxes(chart, 'data-label'), boxes(chart, 'column')];
    expect([labels[0].bottom <= columns[0].top, labels[1].top >= columns[1].bottom]).to.eql([true, true]);
  });

  it('draws reference lines and bands, and makes room for them', async () => {
    const references = `<qd-chart-reference value="50" label="Goal"></qd-chart-reference>
      <qd-chart-reference axis="bottom" from="1" to="2"></qd-chart-reference>`;
    const chart = await draw(`type="line" ${XY}`, xy([1, 2, 3, 4]), references);
    const [{ left, right }] = boxes(chart, 'reference-band');
    expectClose([left, right].map(reader(chart, 'x')), [1, 2], 0.01);
    expect(reader(chart, 'y')(corners(chart, 'reference-line')[0][0][1])).to.be.closeTo(50, 0.2);
    expect(texts(chart, 'reference-label')).to.eql(['Goal']);
    chart.firstElementChild.hidden = true;
    await chart.updateComplete;
    expect(parts(chart, 'reference-line').length).to.equal(0);
  });

  it('mirrors right to left', async () => {
    const chart = await draw(XY, xy([1, 2], ['a', 'b']));
    chart.parentElement.dir = 'rtl';
    await waitUntil(() => boxes(chart, 'column')[0].left > boxes(chart, 'column')[1].left);
    expect(ticks(chart, 'y')[0].getBoundingClientRect().left).to.be.above(boxes(chart, 'grid-line')[0].right);
    expect(chart.hitTest(...middle(boxes(chart, 'column')[0])).name).to.equal('a');
  });
});
