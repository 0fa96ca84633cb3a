import { expect, fixture } from '@open-wc/testing';
import 'quadrille-ui/input/text';
import { describeFormControl, recordEdits } from '../../../../support/form-control-contract.js';
import { part, press, warningsDuring } from '../../../../support/grid.js';
import { mountField, paste, pointAt, type } from '../../../../support/text-entry.js';

const PHONE = '(000) 000-0000';
const mount = (mask, more = '') => mountField('qd-input-mask', `mask="${mask}" ${more}`);

describeFormControl('qd-input-mask', {
  attributes: `mask="${PHONE}"`,
  empty: { value: '', posted: [''] },
  first: { value: '(202) 555-0143', attribute: '2025550143', posted: ['(202) 555-0143'] },
  second: { value: '(415) 555-0199', attribute: '(415) 555-0199', posted: ['(415) 555-0199'] },
  enter: () => type('4155550199'),
});

describe('<qd-input-mask>', () => {
  it('has a masked and a raw value, either of which can be set and posted', async () => {
    const { control, posted } = await mount(PHONE);
    const read = () => [control.value, control.rawValue, control.maskFull, ...posted()];
    expect(read()).to.deep.equal(['', '', false, '']);
    control.rawValue = '2025550143';
    expect(read()).to.deep.equal(['(202) 555-0143', '2025550143', true, '(202) 555-0143']);
    Object.assign(control, { value: '415.555', postRaw: true });
    expect(read()).to.deep.equal(['(415) 555', '415555', false, '415555']);
  });

  it('keeps an incomplete entry, and shows the form that it lacks', async () => {
    const { control, input, leave } = await mount('>LL-0000', 'prompt-char="•"');
    expect([input.value, input.placeholder]).to.deep.equal(['', '••-••••']);
    await type('ab1');
    await leave();
    expect([input.value, control.value, control.validity.patternMismatch]).to.deep.equal(['AB-1•••', 'AB-1', true]);
    expect(part(control, 'error').textContent.trim()).to.equal('Complete it as AA-0000.');
  });

  it('shows optional places only while it has the focus', async () => {
    const { control, input, leave, shown } = await mount('00000-9999');
    await type('12345');
    expect([shown(), control.value, control.maskFull]).to.deep.equal(['12345-|____', '12345', true]);
    await leave();
    expect([input.value, control.validity.valid]).to.deep.equal(['12345', true]);
    await press('Tab');
    expect(shown()).to.equal('[12345-____]');
  });

  for (const [mask, text, value] of [
    [PHONE, '2025550143', '(202) 555-0143'],
    [PHONE, ' 202.555.0143\n', '(202) 555-0143'],
    [PHONE, '\u202a202 55 50 143\u202c', '(202) 555-0143'],
    [PHONE, '٢٠٢–٥٥٥–٠١٤٣', '(202) 555-0143'],
    [PHONE, '(202) 5__-____', '(202) 5'],
    [`+1 ${PHONE}`, '2025550143', '+1 (202) 555-0143'],
    [`+1 ${PHONE}`, '12025550143', '+1 (202) 555-0143'],
    [`+1 ${PHONE}`, '+1-202-555-0143', '+1 (202) 555-0143'],
    [`+1 ${PHONE}`, '1235550143', '+1 (123) 555-0143'],
    [`+1 ${PHONE}`, '+1 202 555 014', '+1 (202) 555-014'],
    [`+1 ${PHONE}`, '1 202 555 014', '+1 (202) 555-014'],
    ['+4\\9 000 0000', '+49 4911234', '+49 491 1234'],
    ['INV-0000', 'inv 0042', 'INV-0042'],
    ['099.099.099.099', '10.0.0.1', '10.0.0.1'],
    ['099.099.099.099', '192.168', '192.168'],
    ['90/90/0000', '1-2-2025', '1/2/2025'],
    ['>Ll0a 0LL', 'm11aa', 'M1 1AA'],
    ['>Ll0a 0LL', 'sw1a1aa', 'SW1A 1AA'],
    ['990 kg', '5', '5 kg'],
    ['#00', '-12', '-12'],
    ['>L<LL|L', 'éÇЖb', 'Éçжb'],
    ['>LL', 'ße\u0301', 'ßÉ'],
    ['L-&-0', '𠮷👩‍🚀𝟗', '𠮷-👩‍🚀-9'],
  ]) {
    it(`reads ${JSON.stringify(text)} into ${mask}, pasted or from code`, async () => {
      const { control } = await mount(mask);
      await paste(text);
      const pasted = control.value;
      Object.assign(control, { value: null }).value = text;
      expect([pasted, control.value]).to.deep.equal([value, value]);
    });
  }

  for (const [mask, text] of [
    [PHONE, '20255501439'],
    [PHONE, '202-555-HELP'],
    [`+1 ${PHONE}`, '+44 20 7946 09'],
    ['00/00/0000', '1/12/2025'],
    ['000', '12.5'],
    ['$000.00', '-123.45'],
    ['099.099.099.099', '1921.68.1.1'],
    ['LL', '<b>x</b>'],
  ]) {
    it(`keeps ${text} whole and invalid in ${mask}, pasted or from code`, async () => {
      const { control, input, leave, posted } = await mount(mask);
      for (const enter of [paste, () => (Object.assign(control, { value: null }).value = text)]) {
        await enter(text);
        await leave();
        expect([input.value, control.value, ...posted()]).to.deep.equal([text, text, text]);
        expect([control.validity.patternMismatch, control.maskFull]).to.deep.equal([true, false]);
        expect(part(control, 'error').textContent).to.contain('Use the form');
      }
    });
  }

  it('keeps a raw value that does not fit, and refuses a very long text without a search', async () => {
    const { control } = await mount('9'.repeat(100) + 'L');
    for (const text of ['1'.repeat(90) + '!', '1'.repeat(100_000)]) {
      control.rawValue = text;
      expect([control.rawValue === text, control.value === text, control.validity.valid]).to.deep.equal([
        true,
        true,
        false,
      ]);
    }
  });

  it('takes its value and its mask in either order', async () => {
    for (const given of [{ value: '202-555-0143' }, { rawValue: '2025550143' }]) {
      const control = Object.assign(document.createElement('qd-input-mask'), given, { mask: PHONE });
      (await fixture('<div></div>')).append(control);
      await control.updateComplete;
      expect([control.text, control.matches(':valid')]).to.deep.equal(['(202) 555-0143', true]);
    }
  });

  it('carries its characters to a new mask, and loses none to one that is too short', async () => {
    const { form, control } = await mount(PHONE);
    await type('2025550143');
    const events = recordEdits(form);
    const under = (mask) => [Object.assign(control, { mask }).value, control.validity.valid];
    expect(under('00 00 00 00 00')).to.deep.equal(['20 25 55 01 43', true]);
    expect(under('000')).to.deep.equal(['20 25 55 01 43', false]);
    expect(under(`+1 ${PHONE}`)).to.deep.equal(['+1 (202) 555-0143', true]);
    expect(events).to.deep.equal([]);
  });

  it('lets the mask follow what is typed, keeping the caret and the change to come', async () => {
    const { form, control, shown, leave } = await mount('0000 0000');
    const events = recordEdits(form);
    control.addEventListener('input', () => {
      control.mask = control.rawValue.startsWith('37') ? '00-000000' : '0000 0000';
      control.value = String(control.value);
    });
    await type('37123');
    expect(shown()).to.equal('37-123|___');
    await press('Home', 'Delete');
    expect(shown()).to.equal('|7123 ____');
    await leave();
    expect(events.at(-1)).to.equal('change');
  });

  it('keeps empty optional places when the raw value is handed back', async () => {
    const { control } = await mount('099.099');
    control.addEventListener('input', () => (control.rawValue = String(control.rawValue)));
    await type('1.25');
    expect([control.value, control.rawValue]).to.deep.equal(['1.25', '125']);
  });

  it('reads what the browser fills in', async () => {
    const { form, control, input, leave } = await mount(`+1 ${PHONE}`, 'autocomplete="tel"');
    await leave();
    const events = recordEdits(form);
    input.value = '+12025550143';
    for (const name of ['input', 'change'])
      input.dispatchEvent(new Event(name, { bubbles: true, composed: name === 'input' }));
    expect([input.value, control.rawValue, events]).to.deep.equal([
      '+1 (202) 555-0143',
      '2025550143',
      ['input', 'change'],
    ]);
  });

  it('runs left to right in a right-to-left page, where it stands at the right', async () => {
    const { form, control, input } = await mount(PHONE, 'value="202555"');
    form.dir = 'rtl';
    await control.updateComplete;
    const [x, y] = pointAt(input, 2);
    expect(getComputedStyle(input).textAlign).to.equal('right');
    expect(document.caretPositionFromPoint(x, y, { shadowRoots: [control.shadowRoot] }).offset).to.equal(2);
    expect(control.validationMessage).to.contain(`\u2066${PHONE}\u2069`);
  });

  it('asks for a keypad only where digits are all that must be typed', async () => {
    const modes = [];
    for (const mask of [PHONE, '00000-9999', '099.099', 'L0']) modes.push((await mount(mask)).input.inputMode);
    expect(modes).to.deep.equal(['numeric', 'numeric', '', '']);
  });

  for (const [mask, cause] of [
    ['000\\', 'backslash'],
    ['xxx-xxx', 'no place to type'],
    ['0'.repeat(251), 'longer than 250'],
  ]) {
    it(`warns once of a mask with "${cause}", and takes any text`, async () => {
      let field;
      const warnings = await warningsDuring(async () => {
        field = await mount(mask);
        await type('ab 1');
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(cause);
      expect([field.shown(), field.control.value, field.control.validity.valid]).to.deep.equal(['ab 1|', 'ab 1', true]);
    });
  }
});
