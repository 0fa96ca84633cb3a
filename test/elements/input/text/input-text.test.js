import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { setMessages } from 'quadrille-ui/input/text';
import { devtools } from '../../../support/devtools.js';
import { deepFocus, describeFormControl, mountInForm, recordEdits } from '../../../support/form-control-contract.js';
import { click, part, press } from '../../../support/grid.js';

describeFormControl('qd-input-text', {
  empty: { value: '', posted: [''] },
  first: { value: 'Ada', attribute: 'Ada', posted: ['Ada'] },
  second: { value: 'a <b> c', attribute: 'a <b> c', posted: ['a <b> c'] },
  enter: () => sendKeys({ type: 'a <b> c' }),
});

const mount = (attributes = '', children = '', options) =>
  mountInForm(`<qd-input-text name="a" ${attributes}>${children}</qd-input-text>`, 'qd-input-text', options);

describe('<qd-input-text>', () => {
  afterEach(() => resetMouse());

  it('shows its label, hint and placeholder as text, and is focused by the label', async () => {
    const { control } = await mount('label="<i>Name</i>" hint="<i>Help</i>" placeholder="Type"');
    expect([part(control, 'label').textContent, part(control, 'hint').textContent]).to.deep.equal([
      '<i>Name</i>',
      '<i>Help</i>',
    ]);
    await click(part(control, 'label'));
    expect([deepFocus().placeholder, deepFocus().ariaLabel]).to.deep.equal(['Type', '<i>Name</i>']);
  });

  it('takes its name and description from ARIA references on the page', async () => {
    const page = await fixture(
      '<div><qd-input-text aria-labelledby="n" aria-describedby="d"></qd-input-text><p id="n">City</p><p id="d">Or town</p></div>',
    );
    const control = page.firstElementChild;
    await waitUntil(() => part(control, 'input')?.ariaLabel === 'City');
    expect(part(control, 'input').ariaDescribedByElements[0].textContent).to.equal('Or town');
  });

  it('is emptied by its clear button, which shows only when there is something to clear', async () => {
    const { form, control } = await mount('label="A" clearable value="x"');
    const events = recordEdits(form);
    await click(part(control, 'clear-button'));
    expect([control.value, events, part(control, 'clear-button')]).to.deep.equal(['', ['input', 'change'], null]);
    expect(deepFocus() === part(control, 'input')).to.equal(true);
  });

  it('stands its prefix and suffix around the text, and leaves a button there its own focus and keys', async () => {
    const { control, submitted } = await mount(
      'label="A"',
      '<span slot="prefix">@</span><button type="button" slot="suffix">Go</button>',
    );
    const [prefix, button] = control.children;
    const box = part(control, 'input').getBoundingClientRect();
    expect([
      prefix.getBoundingClientRect().left < box.left,
      button.getBoundingClientRect().right > box.right,
    ]).to.deep.equal([true, true]);
    await click(prefix);
    expect(deepFocus() === part(control, 'input')).to.equal(true);
    await sendKeys({ type: 'x' });
    const events = recordEdits(control);
    await click(button);
    await press('Enter');
    expect([deepFocus() === button, submitted, events]).to.deep.equal([true, [], ['change']]);
  });

  it('checks length, pattern and type, and cuts nothing off', async () => {
    const cases = [
      ['minlength="3"', 'ab', 'tooShort'],
      ['maxlength="3"', 'abcd', 'tooLong'],
      ['pattern="[A-Z]+"', 'Ab', 'patternMismatch'],
      ['type="email"', 'ada@', 'typeMismatch'],
      ['type="url"', 'example', 'typeMismatch'],
    ];
    for (const [attributes, text, flag] of cases) {
      const { control } = await mount(attributes);
      expect(control.validity.valid, attributes).to.equal(true);
      control.focus();
      await sendKeys({ type: text });
      expect(
        [control.value, control.validity[flag], control.matches(':state(user-invalid)')],
        attributes,
      ).to.deep.equal([text, true, false]);
      await press('Tab');
      expect(control.matches(':state(user-invalid)'), attributes).to.equal(true);
    }
  });

  it('lets a click land on a button that its message then pushes away', async () => {
    const page = await fixture(
      '<div><qd-input-text minlength="5" style="display:flex"></qd-input-text><button style="height:14px">Cancel</button></div>',
    );
    const [control, button] = page.children;
    let clicks = 0;
    button.addEventListener('click', () => clicks++);
    control.focus();
    await sendKeys({ type: 'ab' });
    await click(button);
    expect([clicks, control.matches(':state(user-invalid)')]).to.deep.equal([1, true]);
  });

  it('submits a form with no button on Enter only if it is the one field, as a native input does', async () => {
    const { form, control, submitted } = await mount();
    form.querySelector('#submit').remove();
    control.focus();
    await press('Enter');
    form.append(document.createElement('input'));
    await press('Enter');
    expect(submitted).to.have.length(1);
  });

  it('leaves a composition alone, also when a framework hands each value back', async () => {
    const { control, submitted } = await mount();
    control.addEventListener('input', () => (control.value = `${control.value}`));
    control.focus();
    for (const text of ['に', 'にほ', 'にほん']) {
      await devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    }
    await devtools('Input.insertText', { text: '日本' });
    expect([control.value, submitted]).to.deep.equal(['日本', []]);
  });

  it('speaks the language of its page', async () => {
    setMessages({ valueMissing: 'Fyll i fältet.' }, 'sv');
    const { control } = await mount('required', '', { lang: 'sv-SE' });
    expect(control.validationMessage).to.equal('Fyll i fältet.');
  });
});
