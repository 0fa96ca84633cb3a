import { expect } from '@open-wc/testing';
import { boxes, draw, expectClose, middle, pixelAt, set, tickTexts, xy } from '../../../support/chart-geometry.js';
import { placeOf } from '../../../support/chart-input.js';
import { days, lettered, LINE, ramp, shownX } from '../../../support/chart-zoom.js';
import { part, record, warningsDuring } from '../../../support/grid.js';

const COLUMNS = 'binding-x="x" binding="y"';

async function zoomTo(chart, zoom) {
  chart.zoomTo(zoom);
  await chart.updateComplete;
  return chart;
}

describe('zoomTo', () => {
  it('shows a range with no attribute, fits y to it, and raises no event', async () => {
    const chart = await draw(LINE, ramp());
    const events = record(chart, 'qd-zoomed');
    await zoomTo(chart, { x: [200, 300] });
    expectClose(shownX(chart), [200, 300], 0.3);
    expect(Math.max(...tickTexts(chart, 'y'))).to.be.within(30, 35);
    expect([chart.zoomRange, events, part(chart, 'zoom-reset')]).to.eql([
      { x: [200, 300], y: null, y2: null },
      [],
      null,
    ]);
  });

  it('keeps the axes that are left out, and resets by null', async () => {
    const chart = await zoomTo(await draw(LINE, ramp()), { x: [200, 300] });
    await zoomTo(chart, { y: [0, 500] });
    expectClose(shownX(chart), [200, 300], 0.3);
    expect(tickTexts(chart, 'y').at(-1)).to.equal('500');
    await zoomTo(chart, { x: null });
    expect(chart.zoomRange).to.eql({ x: null, y: [0, 500], y2: null });
    await zoomTo(chart, null);
    expect(tickTexts(chart, 'y').at(-1)).to.equal('100');
  });

  it('takes ends in either order, open ends and equal ends', async () => {
    const chart = await draw(LINE, ramp());
    expectClose(shownX(await zoomTo(chart, { x: [300, 200] })), [200, 300], 0.3);
    expectClose(shownX(await zoomTo(chart, { x: [900, null] })), [900, 1000], 0.3);
    expectClose(shownX(await zoomTo(chart, { x: [null, 50] })), [0, 50], 0.3);
    expectClose(shownX(await zoomTo(chart, { x: [500, 500] })), [450, 550], 0.3);
  });

  it('can come before the data, and outlasts fresh data and resizing, but not another field', async () => {
    const chart = await zoomTo(await draw(LINE, []), { x: [200, 300] });
    await set(chart, { itemsSource: ramp() });
    chart.style.width = '400px';
    await set(chart, { itemsSource: ramp().slice(0, 700) });
    expectClose(shownX(chart), [200, 300], 0.5);
    await set(chart, { bindingX: 'y' });
    expect(chart.zoomRange.x).to.equal(null);
  });

  it('takes dates as text or objects, and categories by name', async () => {
    const dated = await zoomTo(await draw(LINE, days(100)), { x: ['2024-02-01', new Date(2024, 1, 4)] });
    expect(tickTexts(dated, 'x')).to.eql(['Feb 1 2024', 'Feb 2', 'Feb 3', 'Feb 4']);
    const chart = await zoomTo(await draw(COLUMNS, lettered('abcdefgh')), { x: ['e', 'c'] });
    expect(tickTexts(chart, 'x')).to.eql([...'cde']);
    expect(
      boxes(chart, 'column')
        .map((box) => chart.hitTest(...middle(box))?.name)
        .filter(Boolean),
    ).to.eql([...'cde']);
    await set(chart, { itemsSource: lettered('xyzabcdef') });
    expect(tickTexts(chart, 'x')).to.eql([...'cde']);
  });

  it('refuses what is no range, and warns of a value that has no place', async () => {
    const chart = await zoomTo(await draw(LINE, ramp()), { x: [200, 300] });
    expect(() => chart.zoomTo({ y: [1, 2], x: 5 })).to.throw(TypeError, 'must be [min, max]');
    expect(() => chart.zoomTo([1, 2])).to.throw(TypeError, '{ x: [min, max] }');
    expect(chart.zoomRange).to.eql({ x: [200, 300], y: null, y2: null });
    const warnings = await warningsDuring(() => zoomTo(chart, { x: ['soon', 100] }));
    expect(warnings).to.eql([`<qd-chart>: zoomTo's x: "soon" has no place on a linear axis.`]);
    expectClose(shownX(chart), [0, 100], 0.3);
  });

  it('loses no spike of a million points at any zoom', async () => {
    const ys = Array.from({ length: 1e6 }, (_, i) => 50 + (i % 7));
    const spikes = Array.from({ length: 40 }, (_, i) => [500_000 + Math.round((-1.38) ** (i + 1)), i % 4 < 2 ? 95 : 5]);
    for (const [x, y] of spikes) ys[x] = y;
    const chart = await draw(
      `${LINE} renderer="canvas"`,
      xy(ys),
      '<qd-chart-axis position="left" min="0" max="100"></qd-chart-axis>',
    );
    const hasInk = ([x, y]) => [-1, 0, 1].some((offset) => pixelAt(chart, x + offset, y)[3] > 0);
    for (const reach of [499_999, 333_333, 70_001, 12_345, 2500, 901]) {
      await zoomTo(chart, { x: [500_000 - reach, 500_000 + reach] });
      const inSight = spikes.filter(([x]) => Math.abs(x - 500_000) < reach);
      expect(inSight.length).to.be.above(15);
      expect(
        inSight.filter(([x, y]) => !hasInk(placeOf(chart, x, y > 50 ? 93 : 7))),
        `${reach}`,
      ).to.eql([]);
      expect(hasInk(placeOf(chart, 500_000, 98))).to.equal(false);
    }
  }).timeout(60_000);
});
