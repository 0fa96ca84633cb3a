import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import 'quadrille-ui/input/text';
import { recordEdits } from '../../../../support/form-control-contract.js';
import { click, part, press } from '../../../../support/grid.js';
import {
  compose,
  dragSelection,
  endComposition,
  mountField,
  paste,
  pointAt,
  type,
} from '../../../../support/text-entry.js';

const PHONE = '(000) 000-0000';
const mount = (mask, more = '') => mountField('qd-input-mask', `mask="${mask}" ${more}`);

describe('typing in <qd-input-mask>', () => {
  afterEach(() => resetMouse());

  for (const [mask, keys, expected] of [
    [PHONE, '202', '(202) |___-____'],
    [PHONE, '(202) 555-0', '(202) 555-0|___'],
    [PHONE, '2x0-2.5', '(202) 5|__-____'],
    [PHONE, '202555014399', '(202) 555-0143|'],
    [PHONE, '२०२', '(202) |___-____'],
    [`+1 ${PHONE}`, '+1 202', '+1 (202) |___-____'],
    [`+1 ${PHONE}`, '12025550143', '+1 (202) 555-0143|'],
    ['099.099.099', '10.0.1', '10_.0__.1|__'],
    ['90/90/0000', '1/2/20', '_1/_2/20|__'],
    ['>Ll0a 0LL', 'm1 1aa', 'M_1_ 1AA|'],
    ['\\0\\L-0', '7', '0L-7|'],
    ['L-L', 'कि𠮷', 'कि-𠮷|'],
    ['&-&', '_😀', '_-😀|'],
  ]) {
    it(`shows ${expected} for ${keys} typed into ${mask}`, async () => {
      const { control, shown } = await mount(mask);
      control.addEventListener('input', () => (control.value = String(control.value)));
      await type(keys);
      expect(shown()).to.equal(expected);
    });
  }

  for (const [mask, value, selection, keys, expected] of [
    [PHONE, '2025550143', [6], ['Backspace'], '(20|5) 550-143_'],
    [PHONE, '2025550143', [4], ['Delete'], '(202) |550-143_'],
    [PHONE, '2025550143', [1], ['Backspace'], '(|202) 555-0143'],
    [PHONE, '2025550143', [14], ['Control+Backspace'], '(202) 555-|____'],
    [PHONE, '2025550143', [6], ['Control+Delete'], '(202) |014-3___'],
    [PHONE, '2025550143', [2, 8], ['7'], '(27|5) 014-3___'],
    [PHONE, '2025550143', [1, 4], ['4', '1', '5'], '(415) |555-0143'],
    [PHONE, '2025550143', [2, 8], ['x'], '(2[02) 55]5-0143'],
    [PHONE, '2025550143', [6, 9], ['Control+x', 'Control+v'], '(202) 555-|0143'],
    [PHONE, '2025550143', [0, 14], ['9'], '(9|__) ___-____'],
    [PHONE, '2025550143', [0, 14], ['Backspace'], '|'],
    [PHONE, '2025550143', [6], ['7'], '(202) 7|55-0143'],
    [PHONE, '202550143', [6], ['7'], '(202) 7|55-0143'],
    [PHONE, '202', [4], [')', ' ', '5'], '(202) 5|__-____'],
    [PHONE, '2025', [14], ['6'], '(202) 56|_-____'],
    [PHONE, '2025', [14], ['Backspace'], '(202) |___-____'],
    [PHONE, '2025', [3], ['End'], '(202) 5|__-____'],
    [PHONE, '2025', [3], ['Home'], '(|202) 5__-____'],
    ['LL-0000', 'AB1234', [1], ['Backspace'], '|B_-1234'],
    ['099.099', '192.168', [2], ['Backspace'], '1|2_.168'],
    ['90/90', '', [0], ['1', '2', 'Backspace', '/', '3'], '_1/3|_'],
    ['&&-0', '😀😁1', [4], ['Backspace'], '😀|1-_'],
  ]) {
    it(`gives ${expected} for ${keys.join(' ')} at ${selection} in ${value}`, async () => {
      const { select, shown } = await mount(mask, `value="${value}"`);
      select(...selection);
      await press(...keys);
      expect(shown()).to.equal(expected);
    });
  }

  it('raises nothing for a key that has no place, and tells a screen reader', async () => {
    const { form, control } = await mount(PHONE, 'value="202"');
    const events = recordEdits(form);
    await press('End', 'x');
    expect([events, control.shadowRoot.querySelector('[role=status]').textContent]).to.deep.equal([
      [],
      'x does not fit here.',
    ]);
  });

  it('marks a gap in the value, and is invalid until it is filled', async () => {
    const { control, select } = await mount('LL-00', 'value="AB12" prompt-char="·"');
    select(2);
    await press('Backspace');
    expect([control.text, control.value, control.maskFull]).to.deep.equal(['A·-12', 'A_-12', false]);
    await type('c');
    expect([control.value, control.maskFull]).to.deep.equal(['Ac-12', true]);
  });

  it('puts the caret after the last character for a click among the prompts', async () => {
    const { input, shown, leave } = await mount(PHONE, 'value="2025"');
    await leave();
    await sendMouse({ type: 'click', position: pointAt(input, 12) });
    expect(shown()).to.equal('(202) 5|__-____');
    await sendMouse({ type: 'click', position: pointAt(input, 2) });
    expect(shown()).to.equal('(2|02) 5__-____');
  });

  it('pastes into the middle, and keeps everything when there is no room', async () => {
    const { control, select, shown } = await mount(PHONE, 'value="2020143"');
    select(6);
    await paste('555-');
    expect(shown()).to.equal('(202) 555-|0143');
    await paste('9');
    expect([shown(), control.validity.valid]).to.deep.equal(['(202) 555-9|0143', false]);
    await press('Delete');
    expect([shown(), control.validity.valid]).to.deep.equal(['(202) 555-9|143', true]);
  });

  it('moves characters that are dragged within it', async () => {
    const { control, input, select } = await mount(PHONE, 'value="2025550143"');
    select(1, 4);
    await dragSelection(input, 14);
    expect(control.value).to.equal('(555) 014-3202');
  });

  it('undoes and redoes typing, deleting, a paste that did not fit and clearing', async () => {
    const { control, shown } = await mount(PHONE, 'clearable');
    await type('2025');
    await press('Backspace', 'Backspace');
    await paste('abc');
    await click(part(control, 'clear-button'));
    const seen = [];
    for (const chord of [...Array(4).fill('Control+z'), 'Control+y']) {
      await press(chord);
      seen.push([shown(), control.value]);
    }
    expect(seen).to.deep.equal([
      ['(20abc|', '(20abc'],
      ['(20|_) ___-____', '(20'],
      ['(202) 5|__-____', '(202) 5'],
      ['|', ''],
      ['(202) 5|__-____', '(202) 5'],
    ]);
  });

  it('leaves a composition of full-width digits alone, and masks it when it ends', async () => {
    const { control, shown } = await mount('000-0000');
    await type('1');
    await compose(['５', '５０', '５０ー０']);
    expect([shown(), control.value]).to.deep.equal(['1５０ー０|__-____', '150-0']);
    await endComposition('５０ー０');
    expect(shown()).to.equal('150-0|___');
  });

  it('follows a keyboard that composes letters, and takes a word up again', async () => {
    const { control, shown } = await mount('>LLLL-00');
    await compose(['a', 'ab']);
    expect([shown(), control.value]).to.deep.equal(['ab|', 'AB']);
    await endComposition('ab');
    expect(shown()).to.equal('AB|__-__');
    await compose(['ABc', 'ABcd'], { replacementStart: 0, replacementEnd: 2 });
    await endComposition('ABcd');
    expect([shown(), control.value]).to.deep.equal(['ABCD-|__', 'ABCD']);
  });

  it('takes the character that a composition ends in, and nothing from one that is given up', async () => {
    const { control, shown } = await mount('L-L-0');
    await compose(['y', 'やま']);
    await endComposition('山');
    await compose(['か', '']);
    expect([shown(), control.value]).to.deep.equal(['山-|_-_', '山']);
  });
});
