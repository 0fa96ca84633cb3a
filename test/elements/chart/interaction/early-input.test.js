import { expect } from '@open-wc/testing';
import { draw } from '../../../support/chart-geometry.js';
import { markAt, sales } from '../../../support/chart-input.js';
import { part } from '../../../support/grid.js';

/** Real input cannot be timed to come before a module does, so these events are made by hand. */
describe('input that comes before the code for it', () => {
  async function fresh() {
    const chart = await draw('cross-filter binding-x="region" binding="amount" aggregate="sum"', sales());
    expect(part(chart, 'tooltip')).to.equal(null);
    const point = (type, [clientX, clientY], buttons = 0) =>
      part(chart, 'drawing').dispatchEvent(
        new PointerEvent(type, { clientX, clientY, buttons, isPrimary: true, bubbles: true, detail: 1 }),
      );
    return { chart, point };
  }

  it('is not lost: a click', async () => {
    const { chart, point } = await fresh();
    for (const type of ['pointerdown', 'pointerup', 'click']) point(type, markAt(chart, 1));
    await chart.updateComplete;
    expect(chart.filter.value).to.equal('North');
  });

  it('is not lost: a whole brush', async () => {
    const { chart, point } = await fresh();
    const [[from, y], [to]] = [markAt(chart, 1), markAt(chart, 2)];
    point('pointerdown', [from - 9, y], 1);
    point('pointermove', [to + 9, y], 1);
    for (const type of ['pointerup', 'click']) point(type, [to + 9, y]);
    await chart.updateComplete;
    expect(chart.filter.value).to.eql(['North', 'South']);
  });

  it('is not lost: keys, which do not scroll the page meanwhile', async () => {
    const { chart } = await fresh();
    const press = (key) =>
      part(chart, 'plot').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    expect(['End', 'ArrowLeft'].map(press)).to.eql([false, false]);
    press('Enter');
    await chart.updateComplete;
    expect(chart.filter.value).to.equal('West');
  });
});
