import { expect, waitUntil } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import fc from 'fast-check';
import {
  change,
  distance,
  filled,
  labelsOf,
  mountGauge,
  onTrack,
  pointerShare,
  sharesOf,
  textOf,
} from '../../support/gauge.js';
import { frames, part, parts, warningsDuring } from '../../support/grid.js';

const TYPES = ['linear', 'radial', 'bullet'];
const trackLength = (gauge) => part(gauge, 'track').getTotalLength();
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function expectTidy(gauge) {
  const host = gauge.getBoundingClientRect();
  const labels = parts(gauge, 'tick-label').filter(({ textContent }) => textContent);
  const boxes = labels.map((label) => label.getBoundingClientRect());
  for (const { left, right, top, bottom } of [...boxes, part(gauge, 'track').getBoundingClientRect()]) {
    expect(
      Math.max(host.left - left, right - host.right, host.top - top, bottom - host.bottom),
      'overflow',
    ).to.be.below(2);
  }
  expect(
    boxes.some((a, index) => boxes.slice(0, index).some((b) => overlap(a, b))),
    'collision',
  ).to.equal(false);
  expect(part(gauge, 'control').querySelector('svg').innerHTML).to.not.match(/NaN|Infinity|undefined/);
}

describe('the geometry of a gauge', () => {
  for (const type of TYPES) {
    it(`places the fill, target, ranges and ticks of a ${type} gauge in proportion`, async () => {
      const gauge = await mountGauge(`type="${type}" min="100" max="300" value="150" target="260" step="40"`, {
        children: '<qd-gauge-range max="180"></qd-gauge-range><qd-gauge-range></qd-gauge-range>',
      });
      expect(filled(gauge)).to.deep.equal([0, 0.25]);
      expect(pointerShare(gauge)).to.equal(0.25);
      expect(sharesOf(gauge, 'target', 0.5)).to.deep.equal([0.8]);
      expect([sharesOf(gauge, 'range'), sharesOf(gauge, 'range', 1)]).to.deep.equal([
        [0, 0.4],
        [0.4, 1],
      ]);
      expect(sharesOf(gauge, 'tick')).to.deep.equal([0, 0.2, 0.4, 0.6, 0.8, 1]);
      expect(labelsOf(gauge)).to.deep.equal(['100', '140', '180', '220', '260', '300']);
      expectTidy(gauge);
    });
  }

  it('fills from zero, or from its origin, both ways', async () => {
    const gauge = await mountGauge('min="-20" max="80" value="-10"');
    expect(filled(gauge, part(gauge, 'negative'))).to.deep.equal([0.2, 0.1]);
    expect(filled(gauge)).to.deep.equal([0.2, 0.2]);
    await change(gauge, { origin: -20 });
    expect(filled(gauge)).to.deep.equal([0, 0.1]);
  });

  it('grows in its direction, and by default as the text runs', async () => {
    const heading = (gauge) =>
      [0, 1].map((axis) => Math.sign(Math.round(onTrack(gauge, 1)[axis] - onTrack(gauge, 0)[axis])) + 0);
    const gauge = await mountGauge('value="30"', { dir: 'rtl' });
    expect(heading(gauge)).to.deep.equal([-1, 0]);
    gauge.parentElement.dir = 'ltr';
    await waitUntil(() => heading(gauge)[0] === 1);
    for (const [direction, expected] of Object.entries({ left: [-1, 0], up: [0, -1], down: [0, 1], right: [1, 0] })) {
      await change(gauge, { direction });
      expect([heading(gauge), pointerShare(gauge)], direction).to.deep.equal([expected, 0.3]);
      expectTidy(gauge);
    }
  });

  it('sweeps from its start angle, with the needle on the value', async () => {
    const gauge = await mountGauge('type="radial" pointer="needle" value="25"');
    for (const [startAngle, sweepAngle] of [
      [-90, 180],
      [0, 90],
      [180, -270],
      [45, 360],
    ]) {
      await change(gauge, { startAngle, sweepAngle });
      const hub = part(gauge, 'needle').querySelector('.eye').getBoundingClientRect();
      const [x, y] = [hub.x + hub.width / 2, hub.y + hub.height / 2];
      const radius = distance([x, y], onTrack(gauge, 0));
      for (const share of [0, 0.3, 1]) {
        const angle = ((startAngle + sweepAngle * share) * Math.PI) / 180;
        const expected = [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
        expect(distance(onTrack(gauge, share), expected)).to.be.below(1);
      }
      expect(pointerShare(gauge)).to.equal(0.25);
      expectTidy(gauge);
    }
  });

  it('follows its parent both ways, and draws once a hidden parent shows', async () => {
    const gauge = await mountGauge('value="50" style="flex:1;min-width:0"', { box: 'display:none' });
    for (const width of [600, 120, 400]) {
      Object.assign(gauge.parentElement.style, { display: 'flex', width: `${width}px` });
      await waitUntil(() => part(gauge, 'track') && Math.abs(trackLength(gauge) - width) < 12);
      expectTidy(gauge);
    }
  });

  it('keeps its labels inside and apart, whatever its size and scale', async () => {
    const gauge = await mountGauge('value="1"');
    const settings = fc.record({
      type: fc.constantFrom(...TYPES),
      direction: fc.constantFrom('right', 'left', 'up', 'down'),
      min: fc.constantFrom(0, -5, 0.3, -12345, 1),
      max: fc.constantFrom(1.5, 7, 35, 100, 98765, 3e9),
      step: fc.constantFrom(null, 0.1, 1, 7, 1000),
      sweepAngle: fc.constantFrom(45, 180, 240, -300, 360),
      editable: fc.boolean(),
    });
    const side = fc.integer({ min: 110, max: 560 });
    const property = fc.asyncProperty(settings, side, side, async (properties, width, height) => {
      Object.assign(gauge.style, { width: `${width}px`, height: `${height}px` });
      await change(gauge, properties);
      await frames();
      expectTidy(gauge);
    });
    await fc.assert(property, { seed: 6, numRuns: 60, endOnFailure: true });
  });

  it('leaves its label room beside a long range name', async () => {
    const ranges = [{ name: 'Well above the plan for the year' }];
    const gauge = await mountGauge('label="Revenue" value="62"', { box: 'width:200px', ranges });
    const [label, caption] = ['label', 'caption'].map((name) => part(gauge, name).getBoundingClientRect());
    expect([label.height < 30, overlap(label, caption)]).to.deep.equal([true, false]);
  });

  it('slides to a new value, unless motion is unwanted', async () => {
    const gauge = await mountGauge('type="radial" value="0" style="--qd-gauge-duration:100s"');
    await frames();
    await change(gauge, { value: 100 });
    const animations = gauge.shadowRoot.getAnimations();
    for (const animation of animations) animation.currentTime = 20_000;
    expect(pointerShare(gauge)).to.be.within(0.1, 0.9).and.closeTo(filled(gauge)[1], 0.011);
    for (const animation of animations) animation.finish();
    await emulateMedia({ reducedMotion: 'reduce' });
    try {
      await change(gauge, { value: 40 });
      expect(pointerShare(gauge)).to.equal(0.4);
    } finally {
      await emulateMedia({ reducedMotion: 'no-preference' });
    }
  });
});

describe('the ticks of a gauge', () => {
  it('stand at each step, with none lost to rounding and none past the last', async () => {
    const gauge = await mountGauge('max="0.7" step="0.1"');
    expect(labelsOf(gauge).join(' ')).to.equal('0 0.1 0.2 0.3 0.4 0.5 0.6 0.7');
    expect(parts(gauge, 'tick').length).to.equal(8);
    await change(gauge, { max: 0.1 + 0.2 });
    expect([parts(gauge, 'tick').length, parts(gauge, 'major').length]).to.deep.equal([4, 4]);
    await change(gauge, { max: 100, step: 30 });
    expect(sharesOf(gauge, 'tick')).to.deep.equal([0, 0.3, 0.6, 0.9]);
    await change(gauge, { step: 1 });
    expect([parts(gauge, 'tick').length, parts(gauge, 'major').length]).to.deep.equal([101, 11]);
  });

  for (const [attributes, labels] of [
    ['min="-5" max="40" step="0.5"', '-5 0 5 10 15 20 25 30 35 40'],
    ['min="1" max="50" step="1"', '1 5 10 15 20 25 30 35 40 45 50'],
    ['min="1" max="5000" step="1"', '1 1,000 2,000 3,000 4,000 5,000'],
    ['min="1" max="21" step="2"', '1 3 5 7 9 11 13 15 17 19 21'],
    ['max="12" style="width:190px"', '0 3 6 9 12'],
    ['min="3" max="47"', '3 10 15 20 25 30 35 40 47'],
    ['min="10000" max="10100" step="25"', '10,000 10,025 10,050 10,075 10,100'],
    ['max="2000000"', '0 250K 500K 750K 1M 1.25M 1.5M 1.75M 2M'],
  ]) {
    it(`have round labels, each on a tick, for ${attributes}`, async () => {
      const gauge = await mountGauge(attributes);
      expect(labelsOf(gauge).join(' ')).to.equal(labels);
      expect(parts(gauge, 'major').length).to.equal(labelsOf(gauge).length);
    });
  }

  it('can be styled and hidden, and larger labels get more room', async () => {
    const gauge = await mountGauge('class="own" step="5"');
    const count = labelsOf(gauge).length;
    const style = gauge.parentElement.appendChild(document.createElement('style'));
    style.textContent =
      '.own::part(tick minor) { stroke: red; stroke-width: 3 } .own::part(tick-label) { font-size: 30px }';
    await waitUntil(() => labelsOf(gauge).length < count);
    expect(getComputedStyle(part(gauge, 'minor'))).to.include({ stroke: 'rgb(255, 0, 0)', strokeWidth: '3px' });
    expectTidy(gauge);
    await change(gauge, { hideTicks: true, hideTickLabels: true, hideValue: true });
    expect([parts(gauge, 'tick'), labelsOf(gauge), parts(gauge, 'value')]).to.deep.equal([[], [], []]);
  });
});

describe('a gauge with odd settings', () => {
  for (const [attributes, text, share, warning] of [
    ['min="5" max="5" value="5"', '5', 1],
    ['min="5" max="5" value="4"', '4', 0],
    ['min="80" max="20" value="50"', '50', 0, 'min (80) is above max (20)'],
    ['min="low" max="NaN" value="50"', '50', 0.5],
    ['min="-Infinity" max="Infinity" value="50"', '50', 0.5],
    ['value="NaN"', '–', 0, '"NaN" is not a number'],
    ['value="250"', '250', 1],
    ['value="-Infinity"', '-∞', 0],
    ['value="50" step="0"', '50', 0.5, 'step must be'],
    ['value="50" step="-1"', '50', 0.5, 'step must be'],
    ['value="50" step="1e-300"', '50', 0.5],
    ['value="50" step="1e300"', '50', 0.5],
    ['value="5e11" max="1e12" step="1"', '500,000,000,000', 0.5],
    ['value="0" min="-1.7e308" max="1.7e308"', '0E0', 0.5],
    ['value="0" max="5e-324"', '0E0', 0],
    ['value="50" sweep-angle="0" start-angle="x" target="x"', '50', 0.5],
    ['value="50" direction="sideways"', '50', 0.5, 'direction="sideways" is not one of'],
    ['value="50" format="zz9"', '50', 0.5, 'zz9'],
  ]) {
    it(`draws ${attributes}`, async () => {
      for (const type of TYPES) {
        let gauge;
        const warnings = await warningsDuring(async () => (gauge = await mountGauge(`type="${type}" ${attributes}`)));
        expect([textOf(gauge, 'value'), pointerShare(gauge)], type).to.deep.equal([text, share]);
        expect(warnings.map((each) => each.includes(warning))).to.deep.equal(warning ? [true] : []);
        expect(parts(gauge, 'tick').length).to.be.within(1, 502);
        expectTidy(gauge);
        gauge.parentElement.remove();
      }
    });
  }
});
