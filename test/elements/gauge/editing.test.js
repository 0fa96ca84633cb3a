import { expect, fixture } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { devtools } from '../../support/devtools.js';
import { describeFormControl, mountInForm, recordEdits } from '../../support/form-control-contract.js';
import { mountGauge, onTrack, textOf } from '../../support/gauge.js';
import { drag, frames, part, press } from '../../support/grid.js';

describeFormControl('qd-gauge', {
  attributes: 'editable max="10" step="0.5"',
  empty: { value: null, posted: [''] },
  first: { value: 2.5, attribute: '2.5', posted: ['2.5'] },
  second: { value: 10, attribute: '10', posted: ['10'] },
  enter: () => press('End'),
});

const KEYS =
  `ArrowRight ArrowUp ArrowLeft ArrowDown PageUp PageDown Shift+ArrowUp End ArrowUp ArrowRight PageUp PageDown
  Home ArrowLeft ArrowDown PageDown PageUp a`.split(/\s+/);

describe('the keys of an editable gauge', () => {
  async function trace(control) {
    const events = recordEdits(control);
    const steps = [Number(control.value)];
    control.focus();
    for (const key of KEYS) {
      await press(key);
      steps.push(`${key} ${Number(control.value)} ${events.splice(0)}`);
    }
    return steps;
  }

  const upright = 'writing-mode:vertical-lr;direction:';
  for (const [scale, dir = 'ltr', own = '', style = ''] of [
    ['value="50"'],
    ['value="50"', 'rtl'],
    ['value="50"', 'rtl', 'type="radial"'],
    ['min="0" max="1" step="0.1" value="0.25"'],
    ['min="-7" max="30" step="4" value="100"', 'rtl', 'type="bullet"'],
    ['min="0" max="25" value="7"'],
    ['min="0" max="3" step="any" value="1.234"'],
    ['min="5" max="5" value="9"'],
    ['value="50"', 'ltr', 'direction="up"', `${upright}rtl`],
    ['value="50"', 'ltr', 'direction="down"', `${upright}ltr`],
  ]) {
    it(`match a range input's for ${scale} ${own} ${dir}`, async () => {
      const gauge = await mountGauge(`editable ${scale} ${own}`, { dir });
      const native = await fixture(`<input type="range" dir="${dir}" style="${style}" ${scale}>`);
      expect(await trace(gauge)).to.deep.equal(await trace(native));
    });
  }
});

describe('an editable gauge', () => {
  afterEach(() => resetMouse());
  const at = (gauge, share) => onTrack(gauge, share).map(Math.round);

  for (const [own, dir, box] of [
    ['', 'ltr'],
    ['', 'rtl'],
    ['direction="up"', 'ltr'],
    ['type="radial"', 'rtl'],
    ['type="radial" pointer="needle"', 'ltr', 'width:400px;scale:0.7'],
    ['type="bullet"', 'ltr', 'width:400px;zoom:1.5'],
  ]) {
    it(`follows a drag, and raises one change: ${own} ${dir} ${box ?? ''}`, async () => {
      const gauge = await mountGauge(`editable step="5" value="0" ${own}`, { dir, box });
      const events = recordEdits(gauge);
      await drag(at(gauge, 0.3), at(gauge, 0.75), () => expect(events).to.not.include('change'));
      expect([gauge.value, textOf(gauge, 'value'), document.activeElement === gauge]).to.deep.equal([75, '75', true]);
      expect(events.join(' ')).to.match(/^(input )+change$/);
    });
  }

  it('stops at the end of a full circle, and ignores a press in its middle', async () => {
    const gauge = await mountGauge('editable type="radial" sweep-angle="360" value="50"');
    await sendMouse({ type: 'click', position: [at(gauge, 0)[0], at(gauge, 0.25)[1]] });
    expect(gauge.value).to.equal(50);
    await drag(at(gauge, 0.9), at(gauge, 0.08));
    expect(gauge.value).to.equal(100);
  });

  async function swipe(points) {
    const touch = (type, ...touchPoints) => devtools('Input.dispatchTouchEvent', { type, touchPoints });
    for (const [index, [x, y]] of points.entries()) await touch(index ? 'touchMove' : 'touchStart', { x, y });
    await touch('touchEnd');
    await frames();
  }

  it('follows a finger along its track, and leaves one that crosses it to the page', async () => {
    const gauge = await mountGauge('editable step="10" value="0"', { box: 'width:400px;padding:100px 0 2000px' });
    await swipe([0.2, 0.4, 0.6].map((share) => at(gauge, share)));
    expect(gauge.value).to.equal(60);
    gauge.type = 'radial';
    await frames();
    await swipe([0.1, 0.15, 0.2, 0.3, 0.4].map((share) => at(gauge, share)));
    expect([gauge.value, scrollY]).to.deep.equal([40, 0]);
    gauge.type = 'linear';
    await frames();
    const [x, y] = at(gauge, 0.9);
    await swipe([0, 30, 60].map((up) => [x, y - up]));
    expect(gauge.value).to.equal(40);
  });
});

describe('a gauge that is not editable', () => {
  it('is a meter that a form neither posts, resets nor stops at', async () => {
    const { form, control, posted } = await mountInForm(
      '<qd-gauge name="load" label="Load" required></qd-gauge>',
      'qd-gauge',
    );
    expect(form.checkValidity()).to.equal(true);
    control.value = 42.5;
    form.reset();
    form.querySelector('#before').focus();
    await press('Tab');
    expect([control.value, posted(), document.activeElement.id]).to.deep.equal([42.5, [], 'submit']);
    expect(part(control, 'control')).to.include({ role: 'meter', ariaValueNow: '42.5', ariaLabel: 'Load' });
    await expect(form).to.be.accessible();
  });
});
