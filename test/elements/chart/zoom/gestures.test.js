import { expect, oneEvent } from '@open-wc/testing';
import { draw, expectClose, reader, set, tickTexts, xy } from '../../../support/chart-geometry.js';
import { ready, slide, spoken, touch, withTouch } from '../../../support/chart-input.js';
import { days, lettered, LINE, ramp, shownX, until, within } from '../../../support/chart-zoom.js';
import { devtools } from '../../../support/devtools.js';
import {
  click,
  doubleClick,
  drag,
  frames,
  holding,
  part,
  press,
  record,
  warningsDuring,
  wheel,
} from '../../../support/grid.js';

const TALL = { around: 'style="padding-bottom:3000px"' };
const spanOf = ([min, max]) => max - min;

async function zoomable(attributes = '', { x, items = ramp(), children, ...options } = {}) {
  const { chart } = await ready(`${attributes} ${LINE} zoom="x"`, items, children, options);
  if (x) chart.zoomTo({ x });
  await chart.updateComplete;
  return chart;
}

/** Turns the wheel, and tells whether the chart kept that from the page. */
async function turn(chart, position, deltaY, deltaX) {
  const heard = new Promise((resolve) => addEventListener('wheel', resolve, { once: true, passive: false }));
  await wheel(position, deltaY, deltaX);
  const { defaultPrevented } = await heard;
  await chart.updateComplete;
  return defaultPrevented;
}

describe('zooming a chart', () => {
  afterEach(() => scrollTo(0, 0));

  describe('by the wheel', () => {
    const axis = (settings) => `<qd-chart-axis position="bottom" ${settings}></qd-chart-axis>`;
    const cases = {
      linear: {},
      reversed: { children: axis('reversed') },
      'right-to-left': { around: 'dir="rtl"' },
      scaled: { around: 'style="scale:0.5;transform-origin:0 0"' },
    };
    for (const [name, options] of Object.entries(cases)) {
      it(`keeps what is under the pointer in its place on a ${name} axis`, async () => {
        const chart = await zoomable('', options);
        const { left, top, width } = part(chart, 'drawing').getBoundingClientRect();
        const position = [Math.round(left + width * 0.3), top + 50];
        const before = reader(chart, 'x')(position[0]);
        await turn(chart, position, -300);
        expect(spanOf(chart.zoomRange.x)).to.be.closeTo(500, 1e-6);
        expect(reader(chart, 'x')(position[0])).to.be.closeTo(before, 10);
      });
    }

    it('zooms a log axis by ratios, and gives calendar dates as text', async () => {
      const chart = await zoomable('', { items: xy([1, 2, 3, 4], [1, 2, 100, 10_000]), children: axis('scale="log"') });
      await set(chart, { maxZoom: 100 });
      await turn(chart, within(chart, 0.5), -300);
      expectClose(chart.zoomRange.x.map(Math.log10), [1, 3], 0.01);
      chart.remove();
      const dated = await zoomable('', { items: days(11) });
      await turn(dated, within(dated, 0.5), -300);
      expect(dated.zoomRange.x).to.eql(['2024-01-04', '2024-01-08']);
    });

    it('zooms the categories of a bar chart down to one, and finds them again in fresh data', async () => {
      const chart = await zoomable('type="bar"', { items: lettered('abcdefgh') });
      await turn(chart, within(chart, 0.5, 1), -300);
      expect([chart.zoomRange.x, tickTexts(chart, 'x')]).to.eql([['e', 'h'], [...'efgh']]);
      await set(chart, { itemsSource: lettered('efghij') });
      expect(tickTexts(chart, 'x')).to.eql([...'efgh']);
      const taken = [];
      for (let i = 0; i < 3; i++) taken.push(await turn(chart, within(chart, 0.5, 0), -300));
      expect([taken, tickTexts(chart, 'x')]).to.eql([[true, true, false], ['e']]);
    });

    it('zooms both ways with "xy", and pans by a sideways turn', async () => {
      const chart = await zoomable('zoom="xy"');
      await turn(chart, within(chart, 0.5), -300);
      expectClose([chart.zoomRange.x, chart.zoomRange.y], [250, 750, 25, 75], 1);
      await turn(chart, within(chart, 0.5), 0, 5000);
      expectClose([chart.zoomRange.x, chart.zoomRange.y], [500, 1000, 25, 75], 1);
    });

    it('leaves the wheel to the page at both of its ends, and without the attribute', async () => {
      const chart = await zoomable('max-zoom="2"', TALL);
      const position = within(chart, 0.5);
      const taken = [];
      for (const delta of [-300, -300, 300]) taken.push(await turn(chart, position, delta));
      expect([taken, chart.zoomRange.x, scrollY]).to.eql([[true, false, true], null, 0]);
      await set(chart, { zoom: 'none' });
      expect(await turn(chart, position, -300)).to.equal(false);
      await set(chart, { zoom: 'x' });
      expect(await turn(chart, position, 100)).to.equal(false);
      await until(() => scrollY === 100, 'the page scrolls');
    });

    it('tells of each step, which a listener can refuse', async () => {
      const chart = await zoomable();
      const events = record(chart, 'qd-zoomed');
      chart.addEventListener('qd-zooming', (event) => spanOf(event.detail.x) < 400 && event.preventDefault());
      for (let i = 0; i < 2; i++) await turn(chart, within(chart, 0), -300);
      expect(events).to.eql([chart.zoomRange]);
      expectClose(chart.zoomRange.x, [0, 500], 1);
    });
  });

  describe('by the mouse', () => {
    it('pans by a drag as far as the data goes, and goes back on Escape', async () => {
      const chart = await zoomable('', { x: [100, 300] });
      await drag(within(chart, 0.75), within(chart, 0.25));
      expectClose(shownX(chart), [200, 400], 1);
      await drag(within(chart, 0.75), within(chart, 0.25), () => press('Escape'));
      expectClose(shownX(chart), [200, 400], 1);
      await drag(within(chart, 0), within(chart, 1.2));
      expectClose(chart.zoomRange.x, [0, 200], 1e-6);
      expect(chart.selection).to.equal(null);
    });

    it('brushes by a plain drag with cross-filter, and pans with Shift', async () => {
      const chart = await zoomable('cross-filter', { x: [100, 300] });
      await holding('Shift', () => drag(within(chart, 0.75), within(chart, 0.25)));
      expect(chart.filter).to.equal(null);
      await drag(within(chart, 0.25), within(chart, 0.75));
      expectClose([chart.zoomRange.x, chart.filter.value], [200, 400, 250, 350], 2);
    });

    it('resets by a double click, and by a button that hands the focus to the plot', async () => {
      const chart = await zoomable('', { x: [100, 300] });
      await doubleClick(part(chart, 'drawing'));
      await chart.updateComplete;
      expect([chart.zoomRange.x, part(chart, 'zoom-reset')]).to.eql([null, null]);
      await turn(chart, within(chart, 0.5), -300);
      await click(part(chart, 'zoom-reset'));
      expectClose(shownX(chart), [0, 1000], 2);
      expect(chart.shadowRoot.activeElement === part(chart, 'plot')).to.equal(true);
    });

    it('still zooms after a move in the page, and warns of an unknown axis', async () => {
      const chart = await zoomable();
      chart.parentElement.append(chart);
      await chart.updateComplete;
      expect(await turn(chart, within(chart, 0.5), -300)).to.equal(true);
      const warnings = await warningsDuring(() => draw(`${LINE} zoom="both"`, ramp()));
      expect(warnings).to.eql(['<qd-chart>: zoom="both" is not one of none, x, y, xy.']);
    });
  });

  describe('by keys', () => {
    it('zooms, pans, resets and says what is shown', async () => {
      const chart = await zoomable('', { x: [400, 700] });
      const said = () => chart.shadowRoot.querySelector('.unseen[role=status]').textContent;
      chart.focus();
      await press('Home', 'Digit0', 'Equal');
      expectClose(chart.zoomRange.x, [0, 666.67], 0.01);
      await press('Control+ArrowRight', 'Shift+ArrowRight', 'Control+ArrowLeft');
      await until(() => said() === 'Showing 133 to 800.', said());
      await press('Minus', 'Minus');
      await until(() => said() === 'Showing everything.', said());
    });

    it('enters at the first point in sight, and pans to those that the arrows reach', async () => {
      const chart = await zoomable('zoom="none"', { items: lettered('abcdefgh'), x: ['c', 'e'] });
      await press('Tab');
      expect([spoken(chart)[0], chart.zoomRange.x]).to.eql(['c', ['c', 'e']]);
      await press('ArrowRight', 'ArrowRight', 'ArrowRight');
      expect(tickTexts(chart, 'x')).to.eql([...'def']);
      await press('Home');
      expect(tickTexts(chart, 'x')).to.eql([...'abc']);
    });
  });

  describe('by touch', () => {
    async function swipe(from, to) {
      await touch('touchStart', from);
      await slide(from, to);
      await frames();
    }

    it('pinches, also when the marks under the fingers go', () =>
      withTouch(async () => {
        const chart = await zoomable('type="column"', { items: lettered('abcdefghijklmnop'), ...TALL });
        const [x, y] = within(chart, 0.97);
        // Two fingers that are sent one event at a time leave Chromium's tab deaf to touch in every later page.
        await devtools('Input.synthesizePinchGesture', { x, y, scaleFactor: 3, gestureSourceType: 'touch' });
        await chart.updateComplete;
        expect(tickTexts(chart, 'x').length).to.be.within(4, 7);
        expect([chart.zoomRange.x[1], visualViewport.scale]).to.eql(['p', 1]);
      }));

    it('pans by a swipe along the axis, and leaves one across it to the page', () =>
      withTouch(async () => {
        const chart = await zoomable('', { x: [100, 300], ...TALL });
        await swipe(within(chart, 0.75), within(chart, 0.25));
        expectClose(chart.zoomRange.x, [200, 400], 1);
        const rested = oneEvent(document, 'scrollend');
        await swipe(within(chart, 0.5, 0.9), within(chart, 0.52, 0.1));
        await rested;
        expect(scrollY).to.be.above(50);
        expectClose(chart.zoomRange.x, [200, 400], 1);
      }));
  });
});
