import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import fc from 'fast-check';
import 'quadrille-ui/input/color';
import { deepFocus, describeFormControl, mountInForm, recordEdits } from '../../../support/form-control-contract.js';
import { centre, click, drag, part, parts, press, warningsDuring } from '../../../support/grid.js';

describeFormControl('qd-input-color', {
  empty: { value: '', posted: [''] },
  first: { value: '#008080', attribute: 'teal', posted: ['#008080'] },
  second: { value: '#ff8800', attribute: '#F80', posted: ['#ff8800'] },
  enter: () => sendKeys({ type: 'rgb(255 136 0)' }),
  badText: 'reddish',
});

const mount = (attributes = '') =>
  mountInForm(`<qd-input-color name="fill" label="Fill" ${attributes}></qd-input-color>`, 'qd-input-color');

async function mountOpen(attributes) {
  const mounted = await mount(attributes);
  mounted.control.focus();
  await press('Alt+ArrowDown');
  await mounted.control.updateComplete;
  return { ...mounted, events: recordEdits(mounted.form) };
}

describe('<qd-input-color>', () => {
  afterEach(() => resetMouse());

  it('reads the CSS colours that people type and copy', async () => {
    const { control } = await mount('alpha');
    const cases = {
      RebeccaPurple: '#663399',
      '  #0AF; ': '#00aaff',
      ff8800: '#ff8800',
      '＃ＦＦ００００': '#ff0000',
      '#1238': '#11223388',
      '#112233ff': '#112233',
      transparent: '#00000000',
      'rgba(36, 88, 211, 0.5)': '#2458d380',
      'hsl(120deg 100% 25%)': '#008000',
      'hwb(0 0% 0%)': '#ff0000',
      'oklch(0.628 0.2577 29.23)': '#ff0000',
      'lab(50 0 0 / 25%)': '#77777740',
      'color-mix(in srgb, red, blue)': '#800080',
    };
    for (const [text, value] of Object.entries(cases)) {
      control.text = text;
      expect([control.value, control.validity.valid], text).to.deep.equal([value, true]);
    }
  });

  it('keeps what is no colour of its own', async () => {
    const { control } = await mount();
    for (const text of [
      'currentColor',
      'inherit',
      'var(--x)',
      'light-dark(red, blue)',
      '#12345',
      'red blue',
      'rgb(1 2)',
    ]) {
      control.value = text;
      expect([control.value, control.text, control.validity.badInput], text).to.deep.equal(['', text, true]);
    }
  });

  it('names the nearest colour to one outside sRGB, and does not take it', async () => {
    const { control } = await mount();
    control.text = 'color(display-p3 0 1 0)';
    expect(control.value).to.equal('');
    expect(control.validationMessage).to.equal('This colour is outside sRGB. The nearest is #00ff00.');
  });

  it('does not drop transparency where none is allowed', async () => {
    const { control } = await mount('value="#ff000080"');
    expect([control.value, control.validity.typeMismatch]).to.deep.equal(['#ff000080', true]);
    control.alpha = true;
    expect(control.validity.valid).to.equal(true);
  });

  it('leaves any colour as it is when the picker is opened and accepted', async () => {
    const { control } = await mount('alpha palette=""');
    const bytes = fc.uint8Array({ minLength: 4, maxLength: 4 });
    const property = fc.asyncProperty(bytes, async (channels) => {
      control.value = `#${[...channels].map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
      const { value } = control;
      control.open = true;
      await control.updateComplete;
      await press('Enter');
      expect([control.value, control.open]).to.deep.equal([value, false]);
    });
    await fc.assert(property, { seed: 3, numRuns: 25 });
  });

  it('picks from the palette by keys, and returns the focus', async () => {
    const { control, events, submitted } = await mountOpen('value="#e0403a"');
    expect(deepFocus().ariaLabel).to.equal('red');
    await expect(control).to.be.accessible();
    await press('ArrowRight', 'ArrowDown');
    expect([deepFocus().ariaLabel, control.value]).to.deep.equal(['Dark orange', '#e0403a']);
    await press('Enter');
    expect([control.value, control.open]).to.deep.equal(['#9a4508', false]);
    expect(deepFocus() === part(control, 'input')).to.equal(true);
    expect([events, submitted]).to.deep.equal([['input', 'change'], []]);
  });

  it('keeps Tab inside the popup', async () => {
    const { control } = await mountOpen('alpha');
    const seen = [];
    do {
      seen.push(deepFocus().ariaLabel);
      await press('Tab');
    } while (deepFocus().ariaLabel !== seen[0] && seen.length < 9);
    expect(seen.filter((name) => !name.includes('screen'))).to.deep.equal([
      'Saturation and brightness',
      'Hue',
      'Opacity',
      'white',
    ]);
    expect(control.open).to.equal(true);
  });

  it('follows a drag, keeps the hue through black, and commits on a click outside', async () => {
    const { form, control, events } = await mountOpen('value="#00cc00"');
    const area = part(control, 'area');
    const { right, top, bottom } = area.getBoundingClientRect();
    await drag(centre(area), [right + 20, bottom + 20]);
    expect(control.value).to.equal('#000000');
    await drag(centre(area), [right + 20, top - 5]);
    expect(control.value).to.equal('#00ff00');
    expect(events).to.not.include('change');
    await click(form.querySelector('#before'));
    expect(control.open).to.equal(false);
    expect(events.join(' ')).to.match(/^(input )+change$/);
  });

  it('mixes by keys, with one input event for each, and goes back on Escape', async () => {
    const { control, events } = await mountOpen('alpha palette="" value="red"');
    await press('Shift+ArrowDown', 'Home');
    expect(control.value).to.equal('#e6e6e6');
    expect(deepFocus().ariaValueText).to.equal('Saturation 0%, brightness 90%');
    await press('Shift+Tab', 'Home');
    expect([control.value, events.length]).to.deep.equal(['#e6e6e600', 3]);
    await press('Escape');
    expect([control.value, control.open]).to.deep.equal(['#ff0000', false]);
    expect(events).to.not.include('change');
  });

  it('mirrors the area and the palette right to left', async () => {
    const { control } = await mountOpen('dir="rtl" value="#e0403a"');
    await press('ArrowLeft');
    expect(deepFocus().ariaLabel).to.equal('orange');
    const { left, top } = part(control, 'area').getBoundingClientRect();
    await drag(centre(part(control, 'area')), [left - 3, top - 3]);
    expect(control.value).to.match(/^#ff..00$/);
  });

  it('offers only its own palette, and warns of an entry that is no colour', async () => {
    let control;
    const warnings = await warningsDuring(async () => {
      ({ control } = await mountOpen('palette-only palette="navy, rgb(0, 128, 0); gren #f00"'));
    });
    expect(warnings).to.deep.equal(['<qd-input-color>: "gren" in the palette is not a CSS colour, so it is left out.']);
    expect(parts(control, 'swatch').map(({ title }) => title)).to.deep.equal(['navy', 'rgb(0, 128, 0)', '#f00']);
    expect(part(control, 'picker')).to.equal(null);
    await click(parts(control, 'swatch')[1]);
    expect([control.value, control.validity.valid]).to.deep.equal(['#008000', true]);
    control.value = 'pink';
    expect(control.validationMessage).to.equal('Choose a colour from the palette.');
  });
});
