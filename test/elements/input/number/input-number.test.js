import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { setMessages } from 'quadrille-ui/input/number';
import { describeFormControl, recordEdits } from '../../../support/form-control-contract.js';
import { frames, part, press, warningsDuring, wheel } from '../../../support/grid.js';
import { mountField, paste, pointAt, type } from '../../../support/text-entry.js';

const mount = (attributes, lang) => mountField('qd-input-number', attributes, lang);

describeFormControl('qd-input-number', {
  attributes: 'format="n2" step="0.01"',
  empty: { value: null, posted: [''] },
  first: { value: -1234.5, attribute: '-1234.5', posted: ['-1234.5'] },
  second: { value: 7654.32, attribute: '7654.32', posted: ['7654.32'] },
  enter: () => type('7654.32'),
  badText: '1,2,3',
});

describe('<qd-input-number>', () => {
  afterEach(() => resetMouse());

  for (const [lang, format, keys, text, posted] of [
    ['en-US', 'n2', '1234567.5', '1,234,567.50', '1234567.5'],
    ['de-DE', 'c2 EUR', '-1234,5', '-1.234,50\u00a0€', '-1234.5'],
    ['fr-FR', 'n2', '1 234,5', '1\u202f234,50', '1234.5'],
    ['fr-FR', 'n2', '1234.5', '1\u202f234,50', '1234.5'],
    ['de-CH', 'n1', "1'234.5", new Intl.NumberFormat('de-CH').format(1234.5), '1234.5'],
    ['en-IN', 'n0', '12345678', '1,23,45,678', '12345678'],
    ['ar-EG', 'n1', '١٢٣٤٫٥', '١٬٢٣٤٫٥', '1234.5'],
    ['ar-EG', 'n1', '1234.5', '١٬٢٣٤٫٥', '1234.5'],
    ['en-US', 'p0', '7', '7%', '0.07'],
    ['en-US', 'd5', '42', '00042', '42'],
    ['en-US', 'X4', 'ff', '00FF', '255'],
    ['en-US', 'n1,,', '1.5', '1.5', '1500000'],
    ['en-US', 'c2', '(75)', '-$75.00', '-75'],
    ['en-US', '', '1e21', '1e+21', '1e+21'],
    ['en-US', 'n0', '-0', '0', '0'],
  ]) {
    it(`posts ${posted} for ${keys} typed under "${format}" in ${lang}`, async () => {
      const field = await mount(`format="${format}"`, lang);
      await type(keys);
      await field.leave();
      expect([field.input.value, field.posted(), field.control.value]).to.deep.equal([text, [posted], +posted]);
    });
  }

  it('takes the options of Intl as its format', async () => {
    const { control, input, leave } = await mount();
    control.format = { style: 'unit', unit: 'kilogram', maximumFractionDigits: 1 };
    await type('1234.25');
    await leave();
    expect([control.value, input.value]).to.deep.equal([1234.25, '1,234.25 kg']);
  });

  it('rounds a value from code at rest, shows it whole for editing, and never changes it', async () => {
    const { form, control, input, leave, shown } = await mount('format="n2"');
    await leave();
    const events = recordEdits(form);
    control.value = 1234.5678;
    expect(control.text).to.equal('1,234.57');
    await press('Tab');
    expect(shown()).to.equal('[1,234.5678]');
    await leave();
    expect([input.value, control.value, events]).to.deep.equal(['1,234.57', 1234.5678, []]);
    await sendMouse({ type: 'click', position: pointAt(input, 3) });
    await waitUntil(() => shown() === '1,2|34.5678');
  });

  it('shows no float noise, and posts it unchanged', async () => {
    const { control, posted } = await mount('format="n2" step="0.1"');
    control.value = 0.1 + 0.2;
    expect([control.text, posted(), control.validity.valid]).to.deep.equal(['0.30', ['0.30000000000000004'], true]);
  });

  for (const [format, keys, text] of [
    ['c2', '1234.567', '$1,234.567'],
    ['p0', '7.25', '7.25%'],
    ['d3', '1.5', '1.5'],
    ['e1', '1234', '1.234e+3'],
    ['n2', '1e-200', '1e-200'],
    ['', '0.1234567890123456', '0.1234567890123456'],
  ]) {
    it(`shows ${keys} typed under "${format}" with all its digits`, async () => {
      const { control, input, leave } = await mount(`format="${format}"`);
      control.addEventListener('change', () => (control.value = structuredClone(control.value)));
      await paste(keys);
      await leave();
      expect(input.value).to.equal(text);
    });
  }

  it('shows any value that it has stepped to as text that reads back as that value', async () => {
    const [writer, reader] = (await fixture('<div><qd-input-number></qd-input-number><qd-input-number>')).children;
    const formats = ['', 'n2', 'c2 EUR', 'p0', 'f1', 'd5', 'e2', 'g3', 'n1,,', { notation: 'compact' }];
    for (const lang of ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'ar-EG', 'sv-SE', 'fa-IR', 'de-AT']) {
      writer.parentElement.lang = lang;
      await writer.updateComplete;
      const doubles = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
      const sizes = fc.oneof(
        doubles,
        fc.integer({ min: 1 }).map((each) => each / 1000),
      );
      const readsBack = (format, size, direction) => {
        Object.assign(writer, { format, step: size, value: 0 }).stepUp(direction);
        Object.assign(reader, { format, text: writer.text });
        expect(reader.value, `${lang} ${writer.text}`).to.equal(size * direction);
      };
      const property = fc.property(fc.constantFrom(...formats), sizes, fc.constantFrom(1, -1), readsBack);
      fc.assert(property, { seed: 3, numRuns: 60 });
    }
  });

  it('refuses digits that a double cannot hold, typed or from code', async () => {
    const { control, posted, leave } = await mount('format="n0"');
    await type('9007199254740993');
    await leave();
    expect([control.text, control.value, posted()]).to.deep.equal(['9,007,199,254,740,993', null, ['']]);
    expect(control.validationMessage).to.contain('more digits');
    for (const given of ['9007199254740993', 9007199254740993n, '1e-999', '0.10000000000000000001', Infinity, '1,5']) {
      control.value = given;
      expect([control.text, control.value, control.validity.badInput]).to.deep.equal([String(given), null, true]);
    }
    control.value = 9007199254740992n;
    expect(control.value).to.equal(2 ** 53);
    control.value = NaN;
    expect([control.text, control.validity.valid]).to.deep.equal(['', true]);
    Object.assign(control, { format: 'x', text: '20000000000001' });
    expect(control.validity.badInput).to.equal(true);
  });

  it('keeps a typed value that is out of range, and names the limit in its format', async () => {
    const { control, leave, posted } = await mount('format="c2 EUR" min="10" max="1000"', 'de-DE');
    await type('5');
    await leave();
    expect([control.value, posted(), control.validity.rangeUnderflow]).to.deep.equal([5, ['5'], true]);
    expect(part(control, 'error').textContent.trim()).to.equal('Enter 10,00\u00a0€ or more.');
    control.value = 1000.001;
    expect([control.text, control.validity.rangeOverflow]).to.deep.equal(['1.000,001\u00a0€', true]);
    expect(control.validationMessage).to.equal('Enter 1.000,00\u00a0€ or less.');
    control.setAttribute('max', '');
    expect(control.validity.valid).to.equal(true);
  });

  it('gives an example in its format for text that does not parse, in words that can be replaced', async () => {
    const { control } = await mount('format="n1"', 'nl');
    control.text = 'veel';
    expect(control.validationMessage).to.equal('Enter a number, such as 1.234,5.');
    setMessages({ numberUnread: 'Bijvoorbeeld {example}' }, 'nl');
    expect(control.validationMessage).to.equal('Bijvoorbeeld 1.234,5');
  });

  it('keeps its value when the language or the format changes in the middle of typing', async () => {
    const { form, control, input } = await mount('format="n1"');
    await type('1.5');
    form.lang = 'de-DE';
    await waitUntil(() => input.value === '1,5');
    control.format = 'p0';
    expect([await control.updateComplete.then(() => control.text), control.value]).to.deep.equal(['150\u00a0%', 1.5]);
  });

  it('reads text that was set before it had its language and format', async () => {
    const control = Object.assign(document.createElement('qd-input-number'), { text: '1,5', format: 'p1' });
    (await fixture('<div lang="de"></div>')).append(control);
    await control.updateComplete;
    expect(control.value).to.equal(0.015);
  });

  it('is a spin button to a screen reader', async () => {
    const { input, control } = await mount('format="p0" min="0" max="1" step="0.05" value="0.25"');
    const told = () => [input.role, input.ariaValueNow, input.ariaValueText, input.ariaValueMin, input.ariaValueMax];
    expect(told()).to.deep.equal(['spinbutton', '0.25', '25%', '0', '1']);
    Object.assign(control, { value: null, min: null });
    await control.updateComplete;
    expect(told()).to.deep.equal(['spinbutton', null, null, null, '1']);
  });

  it('is not changed by the wheel', async () => {
    const { control, input } = await mount('step="1" value="5"');
    let turns = 0;
    input.addEventListener('wheel', () => turns++, { passive: true });
    await wheel(input, -120);
    await waitUntil(() => turns);
    await frames();
    expect(control.value).to.equal(5);
  });

  it('warns once of each mistake in its markup, and goes on working', async () => {
    let field;
    const warnings = await warningsDuring(async () => {
      field = await mount('format="#,##0" min="1,5" step="-1"');
      await type('12.5');
    });
    expect(warnings.map((each) => /Unknown format|min="1,5"|step="-1"/.exec(each)?.[0]).sort()).to.deep.equal([
      'Unknown format',
      'min="1,5"',
      'step="-1"',
    ]);
    expect([field.control.value, field.control.validity.valid]).to.deep.equal([12.5, true]);
  });
});
