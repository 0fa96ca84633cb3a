import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import 'quadrille-ui/input/number';
import { devtools } from '../../../support/devtools.js';
import { recordEdits } from '../../../support/form-control-contract.js';
import { centre, click, part, press } from '../../../support/grid.js';
import { mountField, type } from '../../../support/text-entry.js';

const mount = (attributes, lang) => mountField('qd-input-number', attributes, lang);

describe('stepping <qd-input-number>', () => {
  afterEach(() => resetMouse());

  it('steps by the arrows and by ten on Page Up and Page Down, as far as its limits', async () => {
    const { form, control } = await mount('step="0.5" min="-1" max="6.2" value="0"');
    const events = recordEdits(form);
    const values = [];
    for (const key of ['ArrowUp', 'PageUp', 'PageUp', 'ArrowUp', 'ArrowDown', 'PageDown', 'PageDown', 'Alt+ArrowUp']) {
      await press(key);
      values.push(control.value);
    }
    expect(values).to.deep.equal([0.5, 5.5, 6, 6, 5.5, 0.5, -1, -1]);
    expect(events.join(' ')).to.equal(Array(6).fill('input change').join(' '));
  });

  it("steps by one of the format's units when it has no step, and shows no buttons", async () => {
    const { control } = await mount('format="p1" value="0.065" max="0.08"');
    await press('ArrowUp');
    expect([control.value, control.validity.valid, part(control, 'spin-button')]).to.deep.equal([0.075, true, null]);
    await press('ArrowUp');
    expect(control.value).to.equal(0.08);
  });

  it('does not drift, and raises no event for steps from code', async () => {
    const { form, control } = await mount('step="0.1"');
    const events = recordEdits(form);
    for (let count = 1; count <= 1000; count++) {
      control.stepUp();
      expect(control.value).to.equal(count / 10);
    }
    control.stepDown(997);
    expect([control.value, events]).to.deep.equal([0.3, []]);
    expect(() => control.stepUp(0.5)).to.throw(RangeError, 'whole number');
  });

  it('is exact for big and tiny values, and stays where the next one cannot be held', async () => {
    const { control } = await mount();
    for (const [value, step, next] of [
      [2e-30, 1e-30, 3e-30],
      [123456789012.34, 0.01, 123456789012.35],
      [2e300, 1e300, 3e300],
      [0.1 + 0.2, 0.1, 0.4],
      [0.1 + 0.2, null, 1.3],
      [2 ** 53, 1, 2 ** 53],
      [1e308, 1e308, 1e308],
    ]) {
      Object.assign(control, { value, step }).stepUp();
      expect(control.value).to.equal(next);
    }
  });

  it('steps and finds step mismatches as a native number input does', async () => {
    const { control } = await mount();
    const hundredths = (min, max) => fc.integer({ min, max }).map((each) => String(each / 100));
    const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 });
    const attributes = fc.record({
      min: maybe(hundredths(-500, -150)),
      max: maybe(hundredths(150, 500)),
      step: fc.constantFrom('0.01', '0.05', '0.1', '0.25', '0.3', '1'),
      value: maybe(hundredths(-100, 100)),
    });
    const agrees = (given, value, method) => {
      const native = Object.assign(document.createElement('input'), { type: 'number' });
      const [theirs, ours] = [native, control].map((element) => {
        for (const [name, text] of Object.entries(given)) {
          if (text === null) element.removeAttribute(name);
          else element.setAttribute(name, text);
        }
        element.value = value;
        const { valid, rangeUnderflow, rangeOverflow } = element.validity;
        element[method]();
        // From an invalid value near a limit, Chromium can step too far or the wrong way.
        const isComparable = valid || Math.abs(value) <= 0.5;
        return [valid, rangeUnderflow, rangeOverflow, isComparable && Number(element.value)];
      });
      expect(ours).to.deep.equal(theirs);
    };
    const values = fc.oneof(hundredths(-600, 600), hundredths(-50, 50));
    const methods = fc.constantFrom('stepUp', 'stepDown');
    fc.assert(fc.property(attributes, values, methods, agrees), { seed: 5, numRuns: 400 });
  });

  it('names the valid values on either side of one between steps', async () => {
    const { control } = await mount('format="n2" min="1" max="2.1" step="0.25"');
    await type('1.3');
    expect([control.value, control.validity.stepMismatch]).to.deep.equal([1.3, true]);
    expect(control.validationMessage).to.equal('The nearest valid values are 1.25 and 1.50.');
    control.value = 2.05;
    expect(control.validationMessage).to.equal('The nearest valid value is 2.00.');
  });

  it('comes into its range from no value or one outside, and never steps over text that does not parse', async () => {
    const { control } = await mount('min="5" step="2"');
    await press('ArrowDown');
    expect(control.value).to.equal(5);
    control.value = -100;
    await press('ArrowDown');
    expect(control.value).to.equal(-100);
    await press('ArrowUp');
    expect(control.value).to.equal(5);
    await type('x');
    await press('ArrowUp');
    expect(control.text).to.equal('5x');
  });

  it('keeps the caret by the same digit, and can be undone', async () => {
    const { control, select, shown } = await mount('format="c2" step="1" value="998.5"');
    control.addEventListener('input', () => (control.value = structuredClone(control.value)));
    select(3);
    await press('ArrowUp', 'ArrowUp');
    expect(shown()).to.equal('$1,00|0.50');
    control.value = 12345678.5;
    await control.updateComplete;
    expect(shown()).to.equal('$12,345,67|8.50');
    await press('PageDown', 'ArrowDown', 'Control+z');
    expect([shown(), control.value]).to.deep.equal(['$12,345,67|8.50', 12345678.5]);
  });

  it('steps once for a click on a button, and puts the focus in the text', async () => {
    const { form, control, input, leave } = await mount('step="2" value="0" max="4"');
    await leave();
    const events = recordEdits(form);
    const up = part(control, 'increase-button');
    for (const button of [up, up, up]) await click(button);
    expect([control.value, up.ariaDisabled, control.shadowRoot.activeElement === input]).to.deep.equal([
      4,
      'true',
      true,
    ]);
    part(control, 'decrease-button').click();
    expect([control.value, events.join(' ')]).to.deep.equal([2, 'input change input change input change']);
  });

  it('repeats while a button is held, and raises one change when it is let go', async () => {
    const { form, control } = await mount('step="1" value="0"');
    const events = recordEdits(form);
    await sendMouse({ type: 'move', position: centre(part(control, 'decrease-button')) });
    await sendMouse({ type: 'down' });
    await waitUntil(() => control.value <= -4, 'no repeat', { timeout: 10_000 });
    await sendMouse({ type: 'up' });
    const { value } = control;
    await aTimeout(150);
    expect(control.value).to.equal(value);
    expect(events).to.deep.equal([...Array(-value).fill('input'), 'change']);
  });

  it('steps for a tap or a held finger, without calling up the keyboard', async () => {
    const { control, leave } = await mount('step="1" value="0"');
    await leave();
    const [x, y] = centre(part(control, 'increase-button'));
    const touch = (type, ...touchPoints) => devtools('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    await touch('touchEnd');
    await waitUntil(() => control.value > 0, 'no tap', { timeout: 10_000 });
    expect(document.activeElement === control).to.equal(false);
    await touch('touchStart', { x, y });
    await waitUntil(() => control.value > 4, 'no repeat', { timeout: 10_000 });
    await touch('touchEnd');
  });

  it('does not step when read-only', async () => {
    const { control } = await mount('step="1" value="1" readonly');
    await press('ArrowUp');
    await click(part(control, 'increase-button'));
    expect(control.value).to.equal(1);
  });
});
