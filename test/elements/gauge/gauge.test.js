import { aTimeout, expect, fixture, html, oneEvent, waitUntil } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { devtools } from '../../support/devtools.js';
import { change, labelsOf, mountGauge, sharesOf, textOf } from '../../support/gauge.js';
import { frames, part, warningsDuring } from '../../support/grid.js';

describe('<qd-gauge>', () => {
  it('writes its value and ticks in their formats and its language', async () => {
    const gauge = await mountGauge('value="1234.5" max="2000" step="1000" format="c2 EUR" tick-format="n0"');
    expect([textOf(gauge, 'value'), labelsOf(gauge)]).to.deep.equal(['€1,234.50', ['0', '1,000', '2,000']]);
    gauge.parentElement.lang = 'de-DE';
    await waitUntil(() => labelsOf(gauge)[1] === '1.000');
    expect(textOf(gauge, 'value')).to.equal('1.234,50\u00a0€');
  });

  it('announces its unit, range and target, and a value beyond the scale', async () => {
    const gauge = await mountGauge('label="Speed" value="60" unit="km/h" target="80"', {
      ranges: [{ max: 60, name: 'Slow' }, { name: 'Fast' }],
    });
    expect(part(gauge, 'control').ariaValueText).to.equal('60 km/h, Fast, Target 80');
    await change(gauge, { value: 130, target: null });
    expect(part(gauge, 'control')).to.include({ ariaValueNow: '100', ariaValueText: '130 km/h, Above the scale' });
    expect(textOf(gauge, 'out-of-range')).to.equal('130km/h');
  });

  it('follows ranges that come, change and go', async () => {
    const gauge = await mountGauge('value="30"', { children: '<qd-gauge-range max="20"></qd-gauge-range>' });
    const range = Object.assign(document.createElement('qd-gauge-range'), { max: 500, color: 'red' });
    gauge.append(range);
    await waitUntil(() => sharesOf(gauge, 'range', 1).join() === '0.2,1');
    expect(getComputedStyle(part(gauge, 'current')).stroke).to.equal('rgb(255, 0, 0)');
    range.setAttribute('min', '50');
    await waitUntil(() => sharesOf(gauge, 'range').join() === '0,0.5');
    gauge.firstElementChild.remove();
    await waitUntil(() => sharesOf(gauge, 'range').join() === '0.5');
  });

  it('points out a reversed range and a colour that is none, and draws them without', async () => {
    const gauge = await mountGauge('');
    const ranges = [
      { min: 60, max: 40 },
      { min: 70, color: 'url(/paint.svg#a)' },
    ];
    const warnings = await warningsDuring(() => change(gauge, { ranges }));
    expect(warnings.join()).to.match(/ends at 40.*not a CSS colour/);
    expect(sharesOf(gauge, 'range')).to.deep.equal([0.7]);
    expect(getComputedStyle(part(gauge, 'range')).stroke).to.not.match(/url|none/);
  });

  it('works with a sparkline under a strict policy with Trusted Types, and keeps markup as text', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(html`<iframe width="600" height="500" src=${new URL('strict-page.html', import.meta.url)}></iframe>`);
    expect((await answer).data).to.deep.equal({
      texts: ['50<b>u</b>', '<img src=x>'],
      strokes: ['rgb(0, 128, 128)', 'rgb(36, 88, 211)'],
      violations: ['style-src-elem'],
    });
  });

  it('leaves nothing behind on a view that lives on', async () => {
    const view = new CollectionView([{ level: 1 }]);
    const page = await fixture('<div></div>');
    async function useOnce(type) {
      const settings = { type, itemsSource: view, binding: 'level', aggregate: 'sum' };
      const gauge = page.appendChild(Object.assign(document.createElement('qd-gauge'), settings));
      await gauge.updateComplete;
      gauge.remove();
      return new WeakRef(gauge);
    }
    const remains = [await useOnce('linear'), await useOnce('radial')];
    for (let round = 0; round < 10 && remains.some((each) => each.deref()); round++) {
      await frames();
      await aTimeout(200);
      await devtools('HeapProfiler.collectGarbage');
    }
    expect([remains.filter((each) => each.deref()).length, view.itemCount]).to.deep.equal([0, 1]);
  });
});
