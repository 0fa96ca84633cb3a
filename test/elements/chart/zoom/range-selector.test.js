import { expect, fixture } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { corners, expectClose, set, tickTexts } from '../../../support/chart-geometry.js';
import { slide, touch, withTouch } from '../../../support/chart-input.js';
import { days, lettered, LINE, ramp, shownX, until, within } from '../../../support/chart-zoom.js';
import {
  centre,
  click,
  doubleClick,
  drag,
  frames,
  part,
  parts,
  press,
  warningsDuring,
  wheel,
} from '../../../support/grid.js';

const OWN = 'binding-x="x" binding="y"';

async function mount(attributes, items = ramp(), { dir = 'ltr', chart = '' } = {}) {
  const page = await fixture(`<div lang="en-US" dir="${dir}" style="width:616px;margin:0 30px">
    <qd-range-selector ${attributes}></qd-range-selector>${chart && `<qd-chart id="main" ${chart}></qd-chart>`}
  </div>`);
  const view = new CollectionView(items);
  const [selector, main = selector] = page.children;
  const events = [];
  for (const type of ['input', 'change'])
    page.addEventListener(type, () => events.at(-1) === type || events.push(type));
  main.itemsSource = view;
  await selector.updateComplete;
  return { selector, chart: main, view, events };
}

/** The place at a part of the way from the left. The axis is 600 pixels long. */
const at = (selector, share) => [
  selector.getBoundingClientRect().left + 8 + 600 * share,
  centre(part(selector, 'window'))[1],
];
const aria = (selector, name) => parts(selector, 'handle').map((handle) => handle.getAttribute(`aria-${name}`));

describe('<qd-range-selector>', () => {
  it('draws its data under two named sliders', async () => {
    const { selector } = await mount(`${OWN} type="line" value="200, 600"`);
    expect(corners(selector, 'line')).to.have.length(1);
    expect(['label', 'valuemin', 'valuenow', 'valuemax'].map((name) => aria(selector, name).join())).to.eql([
      'Start,End',
      '0,200',
      '200,600',
      '600,1000',
    ]);
    expectClose(parts(selector, 'handle').map(centre), [at(selector, 0.2), at(selector, 0.6)], 1);
    await expect(selector).to.be.accessible();
  });

  it('spans all that its chart shows while that chart filters the view', async () => {
    const { selector, chart, view } = await mount('for="main"', ramp(), { chart: `${LINE} cross-filter` });
    await set(chart, { filter: { binding: 'x', op: 'between', value: [200, 300] } });
    await selector.updateComplete;
    expect([view.itemCount < ramp().length, aria(selector, 'valuenow')]).to.eql([true, ['0', '1000']]);
  });

  it('moves a handle and the window by the mouse, with input and then change', async () => {
    const { selector, events } = await mount(OWN);
    expect(selector.value).to.equal(null);
    await drag(at(selector, 0), at(selector, 0.25));
    await drag(at(selector, 1), at(selector, 0.5));
    expect([selector.value, events]).to.eql([
      [250, 500],
      ['input', 'change', 'input', 'change'],
    ]);
    await drag(at(selector, 0.3), at(selector, 1));
    expect(selector.value).to.eql([750, 1000]);
    await drag(at(selector, 0.75), at(selector, 0.1), () => press('Escape'));
    expect([selector.value, events.at(-1)]).to.eql([[750, 1000], 'input']);
    await drag(at(selector, 1), at(selector, 0.1));
    expect(selector.value).to.eql([750, 751]);
  });

  it('draws a new window by a drag, brings it to a click, and opens it by a double click', async () => {
    const { selector } = await mount(OWN);
    await drag(at(selector, 0.7), at(selector, 0.5));
    expect(selector.value).to.eql([500, 700]);
    await click(part(selector, 'shade'));
    expect(selector.value).to.eql([150, 350]);
    await doubleClick(part(selector, 'window'));
    expect(selector.value).to.equal(null);
  });

  it('follows the keys of a slider, and keeps the focus through fresh data', async () => {
    const { selector, view } = await mount(OWN);
    await press('Tab', 'PageUp', 'ArrowRight', 'Tab', 'PageDown', 'ArrowDown');
    expect(selector.value).to.eql([110, 890]);
    view.sourceCollection = ramp();
    await selector.updateComplete;
    await press('Shift+ArrowRight');
    expect(selector.value).to.eql([120, 900]);
    await press('Shift+Home', 'End');
    expect(selector.value).to.equal(null);
  });

  it('runs right to left', async () => {
    const { selector } = await mount(OWN, ramp(), { dir: 'rtl' });
    await drag(at(selector, 1), at(selector, 0.75));
    selector.focus();
    await press('ArrowLeft');
    expect(selector.value).to.eql([260, 1000]);
  });

  it('follows a finger', () =>
    withTouch(async () => {
      const { selector, events } = await mount(`${OWN} value="200,600"`);
      await frames();
      await touch('touchStart', at(selector, 0.61));
      await slide(at(selector, 0.61), at(selector, 0.81));
      await until(() => events.includes('change'), 'a change');
      expect(selector.value).to.eql([200, 800]);
    }));

  it('does nothing while it is disabled, and raises no event for code', async () => {
    const { selector, events } = await mount(`${OWN} disabled`);
    await set(selector, { value: [100, 500] });
    await drag(at(selector, 0.1), at(selector, 0.3));
    expect([selector.value, events, part(selector, 'handle').tabIndex]).to.eql([[100, 500], [], -1]);
    expect(() => (selector.value = 5)).to.throw(TypeError, 'value must be [min, max]');
  });

  describe('with a chart', () => {
    const withChart = (attributes = '', items = ramp(), chart = `${LINE} zoom="x"`) =>
      mount(`for="main" ${attributes}`, items, { chart });

    it('takes its series, and keeps in step both ways', async () => {
      const { selector, chart, events } = await withChart('value="100,300"');
      expect([corners(selector, 'line').length, chart.zoomRange.x.map(Number)]).to.eql([1, [100, 300]]);
      await drag(at(selector, 0.2), at(selector, 0.5));
      expectClose(shownX(chart), [400, 600], 1);
      events.length = 0;
      await wheel(within(chart, 0.5), 300);
      await until(() => aria(selector, 'valuenow').map(Math.round).join() === '300,700', 'the handles follow');
      chart.zoomTo(null);
      await selector.updateComplete;
      expect([aria(selector, 'valuenow'), selector.value, events]).to.eql([['0', '1000'], null, []]);
    });

    it('picks whole categories of a bar chart, within its limit', async () => {
      const { selector, chart } = await withChart('', lettered('abcdefgh'), `type="bar" ${OWN} max-zoom="4"`);
      await press('Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Home');
      expect([selector.value, aria(selector, 'valuetext'), tickTexts(chart, 'x')]).to.eql(Array(3).fill(['c', 'd']));
    });

    it('follows a change of its settings, and lets go of it when removed', async () => {
      const { selector, chart } = await withChart();
      await set(chart, { bindingX: 'y' });
      await selector.updateComplete;
      expect(aria(selector, 'valuenow')).to.eql(['0', '100']);
      selector.remove();
      await set(selector, { value: [1, 2] });
      expect(chart.zoomRange.x).to.equal(null);
    });
  });

  describe('with cross-filter', () => {
    it('filters the view but not itself, until it is removed', async () => {
      const { selector, view } = await mount(`${OWN} cross-filter`, days(101));
      await drag(at(selector, 0.1), at(selector, 0.3));
      await selector.updateComplete;
      expect(view.getFilter(selector)).to.eql({ binding: 'x', op: 'between', value: ['2024-01-11', '2024-01-31'] });
      expect([view.itemCount, aria(selector, 'valuetext'), corners(selector, 'line')[0].length]).to.eql([
        21,
        ['Jan 11, 2024', 'Jan 31, 2024'],
        101,
      ]);
      const page = selector.parentElement;
      selector.remove();
      expect(view.itemCount).to.equal(101);
      await page.appendChild(selector).updateComplete;
      expect(view.itemCount).to.equal(21);
      view.setFilter(selector, null);
      await until(() => selector.value === null, 'the window opens');
    });

    it('takes months and categories whole, and keeps nothing where the range holds nothing', async () => {
      const { selector, view } = await mount(
        `${OWN} cross-filter group-x="month" value="2024-02-01,2024-03-01"`,
        days(200),
      );
      expect(view.itemCount).to.equal(29 + 31);
      await press('Tab', 'ArrowRight', 'Tab', 'ArrowRight', 'ArrowRight');
      await selector.updateComplete;
      expect([aria(selector, 'valuetext'), view.itemCount]).to.eql([['Mar 2024', 'Apr 2024'], 31 + 30]);
      await set(selector, { value: ['2024-02-05', '2024-02-10'] });
      expect(view.itemCount).to.equal(0);
      const letters = await mount(`${OWN} cross-filter value="b,d"`, lettered('abcdef'));
      expect(letters.view.items.map(({ x }) => x)).to.eql([...'bcd']);
      await set(letters.selector, { crossFilter: false });
      expect(letters.view.itemCount).to.equal(6);
    });
  });

  it('says so when it has no data, or nothing to draw', async () => {
    expect(part((await mount(OWN, [])).selector, 'status').textContent).to.equal('No data');
    expect((await warningsDuring(() => mount('binding-x="x"'))).join()).to.contain('There is nothing to draw');
  });
});
