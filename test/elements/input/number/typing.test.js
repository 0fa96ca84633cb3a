import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { parse } from 'quadrille-ui/format';
import 'quadrille-ui/input/number';
import { devtools } from '../../../support/devtools.js';
import { recordEdits } from '../../../support/form-control-contract.js';
import { click, part, press } from '../../../support/grid.js';
import { compose, dragSelection, endComposition, mountField, paste, type } from '../../../support/text-entry.js';

const mount = (attributes, lang) => mountField('qd-input-number', attributes, lang);

describe('typing in <qd-input-number>', () => {
  afterEach(() => resetMouse());

  // Each case is a value, a caret or a selection, what is done there, and the text that follows.
  for (const [value, selection, action, expected, lang = 'en-US', format = 'n0'] of [
    [999, [3], '9', '9,999|'],
    [123456, [2], '0', '1,20|3,456'],
    [1234, [2], 'Backspace', '|234'],
    [1234567, [6], 'Backspace', '123|,567'],
    [1234567, [1], 'Delete', '1|34,567'],
    [1234567, [3], 'Backspace', '1|34,567'],
    [1234567, [3, 7], 'Delete', '1,2|67'],
    [1234567, [3], '.', '12.|34567'],
    [1234.5, [6], 'Backspace', '12,34|5', 'en-US', 'n1'],
    [1234.5, [5], '.', '1,234.|5', 'en-US', 'n1'],
    [1234, [0], '-', '-|1,234'],
    [1234, [4], '9', '$12,9|34', 'en-US', 'c0'],
    [1234, [5], '5', '12.345|\u00a0€', 'de-DE', 'c0 EUR'],
    [1234, [2], 'Backspace', '|234\u00a0kr', 'sv-SE', 'c0'],
    [1234, [5], '5', '12\u202f345|', 'fr-FR'],
    [12345, [6], '6', '1,23,456|', 'en-IN'],
    [1234, [5], '5', '١٢٬٣٤٥|', 'ar-EG'],
    [1234, [4], '5', '12.345|', 'es-ES'],
    [1234, [4], '5', '12345|', 'en-US', 'f0'],
  ]) {
    it(`gives ${expected} for ${action} at ${selection} in ${value} (${lang})`, async () => {
      const { control, select, shown } = await mount(`format="${format}" value="${value}"`, lang);
      control.addEventListener('input', () => (control.value = structuredClone(control.value)));
      select(...selection);
      await press(action);
      expect(shown()).to.equal(expected);
      expect(control.value).to.equal(parse(expected.replace('|', ''), 'number', lang));
    });
  }

  it('lets the first digit be replaced, although zeros are left for a moment', async () => {
    const { select, shown } = await mount('format="n0" value="1000000"');
    select(1);
    await press('Backspace', '2');
    expect(shown()).to.equal('2|,000,000');
  });

  it('regroups around digits that are pasted in the middle', async () => {
    const { select, shown } = await mount('format="n0" value="1234"');
    select(3);
    await paste('99');
    expect(shown()).to.equal('129,9|34');
    await paste('5,000');
    expect(shown()).to.equal('1,299,500,0|34');
  });

  it('regroups after digits are dragged within it', async () => {
    const { control, input, select } = await mount('format="n0" value="1234567"');
    select(0, 3);
    await dragSelection(input, 9);
    expect([input.value, control.value]).to.deep.equal(['3,456,712', 3456712]);
    await press('Control+z');
    expect(control.value).to.equal(1234567);
  });

  for (const [lang, text] of [
    ['de-DE', '1.5'],
    ['de-DE', '3.14159'],
    ['de-DE', '1234.567'],
    ['en-US', '1,5'],
    ['en-US', '1234,567'],
    ['en-US', '1,2,3'],
    ['en-US', '12abc'],
    ['en-US', '12345 6'],
    ['fr-FR', '1.500'],
    ['ar-EG', '1,5'],
  ]) {
    it(`leaves ${text} as it was typed or pasted in ${lang}, and calls it invalid`, async () => {
      const { control, input, leave } = await mount('format="n2"', lang);
      for (const enter of [type, paste]) {
        control.focus();
        control.select();
        await enter(text);
        await leave();
        expect([input.value, control.value, control.validity.badInput]).to.deep.equal([text, null, true]);
      }
    });
  }

  it('makes of any keys the number that they spell with no grouping', async () => {
    const keys = fc.string({ unit: fc.constantFrom(...'1234567890123.,. -'), minLength: 3, maxLength: 9 });
    for (const lang of ['en-US', 'de-DE', 'fr-FR', 'en-IN', 'ar-EG']) {
      const { control, form } = await mount('format="n2"', lang);
      const agrees = async (text) => {
        form.reset();
        await type(text);
        expect(control.value, `${lang} ${control.text}`).to.equal(parse(text, 'number', lang) ?? null);
      };
      await fc.assert(fc.asyncProperty(keys, agrees), { seed: 11, numRuns: 25 });
      form.remove();
    }
  });

  it('keeps the same digits around the caret as an ungrouped text would, through any edits', async () => {
    const { control, select, shown, input } = await mount('format="n0"', 'de-DE');
    const edit = fc.tuple(fc.nat(20), fc.constantFrom('Backspace', 'Delete', '5', '7'));
    const agrees = async (edits) => {
      control.value = 1234689;
      await control.updateComplete;
      let digits = '1234689';
      for (const [spot, key] of edits) {
        select(spot % (control.text.length + 1));
        let [head, tail] = shown().replaceAll('.', '').split('|');
        if (key === 'Backspace') head = head.slice(0, -1);
        else if (key === 'Delete') tail = tail.slice(1);
        else head += key;
        digits = head + tail;
        await press(key);
        expect(shown().replaceAll('.', '')).to.equal(`${head}|${tail}`);
      }
      expect(input.value).to.equal(Number(digits).toLocaleString('de-DE'));
    };
    await fc.assert(fc.asyncProperty(fc.array(edit, { maxLength: 6 }), agrees), { seed: 2, numRuns: 20 });
  });

  it("takes the keypad's decimal key for the locale's decimal mark", async () => {
    const { control, shown } = await mount('format="n2"', 'de-DE');
    await type('1234');
    const key = { key: '.', code: 'NumpadDecimal', windowsVirtualKeyCode: 110, isKeypad: true };
    await devtools('Input.dispatchKeyEvent', { ...key, type: 'keyDown', text: '.' });
    await devtools('Input.dispatchKeyEvent', { ...key, type: 'keyUp' });
    await type('5');
    expect([shown(), control.value]).to.deep.equal(['1.234,5|', 1234.5]);
  });

  it('leaves a composition of full-width digits alone, and groups it when it ends', async () => {
    const { control, select, shown, submitted } = await mount('format="n0" value="1234"', 'ja-JP');
    select(3);
    await compose(['５', '５６']);
    expect([shown(), control.value]).to.deep.equal(['1,2５６|34', 125634]);
    await endComposition('５６');
    expect([shown(), control.value, submitted]).to.deep.equal(['125,6|34', 125634, []]);
    await press('Control+z');
    expect(shown()).to.equal('1,2|34');
  });

  it('undoes and redoes what it has rewritten, a run of keys at a time', async () => {
    const { form, control, shown } = await mount('format="n2" clearable');
    await type('12345');
    await press('Backspace', 'Backspace', 'Enter');
    await click(part(control, 'clear-button'));
    const events = recordEdits(form);
    const seen = [];
    for (const chord of ['Control+z', 'Control+z', 'Control+z', 'Control+z', 'Control+y', 'Control+Shift+Z']) {
      await press(chord);
      seen.push([shown(), control.value]);
    }
    expect(seen).to.deep.equal([
      ['123.00|', 123],
      ['12,345|', 12345],
      ['|', null],
      ['|', null],
      ['12,345|', 12345],
      ['123.00|', 123],
    ]);
    expect(events).to.deep.equal(Array(5).fill('input'));
  });

  it('still knows whose a separator is after undo', async () => {
    const { control } = await mount('format="n2"', 'de-DE');
    await type('3.141');
    await press('Backspace', 'Control+z', '5');
    expect([control.text, control.value]).to.deep.equal(['3.1415', null]);
  });

  it('does not undo past a value from code', async () => {
    const { control } = await mount('format="n0"');
    await type('1234');
    control.value = 7;
    await press('Control+z');
    expect(control.value).to.equal(7);
  });
});
