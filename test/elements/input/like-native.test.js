import { expect, fixture, html, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import 'quadrille-ui/input';
import { deepFocus, mountInForm, recordEdits } from '../../support/form-control-contract.js';
import { click, frames, part, press } from '../../support/grid.js';

const WITH_DIALOG = ['qd-input-date', 'qd-input-date-time', 'qd-input-date-range', 'qd-input-color'];

const mount = (tag, attributes = '', options) =>
  mountInForm(`<${tag} name="field" label="Field" ${attributes}></${tag}>`, tag, options);

async function typeInto(control, type) {
  control.focus();
  await sendKeys({ type });
}

describe('fields, where users expect what native inputs do', () => {
  afterEach(() => resetMouse());

  it('come back with the Back button, but for secrets and newer defaults', async () => {
    window.loads = 0;
    const frame = await fixture(html`<iframe src=${new URL('returning-page.html', import.meta.url)}></iframe>`);
    await oneEvent(frame, 'load');
    const form = () => frame.contentDocument.forms[0];
    const posted = () => Object.fromEntries(new FormData(form()));
    const typed = { amount: '1234.5', due: '3/15', code: '4711', password: 'hunter2' };
    for (const [name, text] of Object.entries(typed)) await typeInto(form().elements[name], text);
    form().elements.emptied.select();
    await press('Delete');
    expect(posted()).to.deep.equal({ ...typed, due: '', emptied: '', untouched: '1' });
    frame.contentWindow.location.assign(new URL('returning-page.js', import.meta.url));
    await oneEvent(frame, 'load');
    frame.contentWindow.history.back();
    await oneEvent(frame, 'load');
    await waitUntil(() => form().elements.due.text === '3/15');
    expect(posted()).to.deep.equal({ amount: '1234.5', due: '', emptied: '', code: '', password: '', untouched: '2' });
  });

  it('never hand a password to the browser, which would keep it in the history', async () => {
    const { control, posted } = await mount('qd-input-text', 'type="password"');
    const { setFormValue } = ElementInternals.prototype;
    const handed = [];
    ElementInternals.prototype.setFormValue = function (...given) {
      handed.push(...given);
      setFormValue.apply(this, given);
    };
    try {
      await typeInto(control, 'hunter2');
    } finally {
      ElementInternals.prototype.setFormValue = setFormValue;
    }
    expect(posted()).to.deep.equal(['hunter2']);
    expect(handed.filter(Boolean)).to.deep.equal([]);
  });

  it('raise change for a value that an input listener has corrected', async () => {
    const { form, control } = await mount('qd-input-text');
    const events = recordEdits(form);
    form.addEventListener('input', async () => (control.value = (await control.value).toUpperCase()));
    await typeInto(control, 'ab');
    await press('Tab');
    expect([control.value, events]).to.deep.equal(['AB', ['input', 'input', 'change']]);
  });

  it('are focused by a form or a dialog in the very task that made them', async () => {
    const page = await fixture('<div></div>');
    page.innerHTML = '<form><qd-input-text required></qd-input-text></form>';
    page.firstChild.reportValidity();
    expect(document.activeElement.localName).to.equal('qd-input-text');
    page.innerHTML = '<dialog><qd-input-date></qd-input-date><button>Close</button></dialog>';
    page.firstChild.showModal();
    expect(document.activeElement.localName).to.equal('qd-input-date');
  });

  it('leave the focus where it is when one with autofocus is added', async () => {
    const button = await fixture('<button>Here</button>');
    button.focus();
    await mount('qd-input-text', 'autofocus');
    await frames();
    expect(document.activeElement === button).to.equal(true);
  });

  it('match ::part(input):user-invalid from a refused submit until a reset', async () => {
    const { form, control, submitted } = await mount('qd-input-number', 'required');
    const input = part(control, 'input');
    expect(input.matches(':user-invalid')).to.equal(false);
    await click(form.querySelector('#submit'));
    expect([input.matches(':user-invalid'), input.form, submitted]).to.deep.equal([true, null, []]);
    form.reset();
    await control.updateComplete;
    expect(input.matches(':user-invalid')).to.equal(false);
  });

  it('raise select', async () => {
    const { form, control } = await mount('qd-input-text', 'value="abc"');
    const selected = oneEvent(form, 'select');
    control.select();
    expect((await selected).target === control).to.equal(true);
  });

  it('give and take valueAsNumber', async () => {
    const { control } = await mount('qd-input-number');
    expect(control.valueAsNumber).to.be.NaN;
    control.valueAsNumber = 1.5;
    expect([control.value, control.valueAsNumber]).to.deep.equal([1.5, 1.5]);
    control.valueAsNumber = NaN;
    expect([control.value, control.validity.valid]).to.deep.equal([null, true]);
  });

  it('take a length as text, and ignore one that is no count', async () => {
    const { control } = await mount('qd-input-text', 'value="abc" maxlength=""');
    const tooLong = (maxLength) => Object.assign(control, { maxLength }).validity.tooLong;
    expect([control.validity.tooLong, ...['2', -1, null, 0].map(tooLong)]).to.deep.equal([
      false,
      true,
      false,
      false,
      true,
    ]);
  });

  it('trim an address that code gives', async () => {
    const { posted } = await mount('qd-input-text', 'type="email" value=" ada@example.com "');
    expect(posted()).to.deep.equal(['ada@example.com']);
  });

  it('say so at once when the value attribute does not parse', async () => {
    const { control } = await mount('qd-input-number', 'value="12,5"');
    expect([control.text, part(control, 'error').textContent.trim()]).to.deep.equal([
      '12,5',
      control.validationMessage,
    ]);
  });

  it('keep a number that is no date in sight', async () => {
    const { control } = await mount('qd-input-date');
    control.value = 1742000000000;
    expect([control.text, control.validity.badInput]).to.deep.equal(['1742000000000', true]);
  });

  it('read a date by the language and format that they end up with', async () => {
    const page = await fixture('<div lang="de"></div>');
    const make = (properties) => page.appendChild(Object.assign(document.createElement('qd-input-date'), properties));
    const fields = [make({ text: '3.4.2025' }), make({ text: '25-04-03', format: 'yy-MM-dd' })];
    await Promise.all(fields.map((field) => field.updateComplete));
    expect(fields.map(({ value }) => value)).to.deep.equal(['2025-04-03', '2025-04-03']);
  });

  it('rewrite a typed date that a new language would read as another', async () => {
    const { form, control } = await mount('qd-input-date');
    await typeInto(control, '3/4/2025');
    form.lang = 'en-GB';
    await frames();
    expect([part(control, 'input').value, control.value]).to.deep.equal(['04/03/2025', '2025-03-04']);
  });

  for (const tag of ['qd-input-date', 'qd-calendar']) {
    it(`make a month of a date in <${tag}> when the mode comes second`, async () => {
      const { control, posted } = await mount(tag);
      Object.assign(control, { value: '2025-03-15', selectionMode: 'month' });
      expect([posted(), control.validity.valid]).to.deep.equal([['2025-03'], true]);
    });
  }

  for (const tag of WITH_DIALOG) {
    it(`open <${tag}> with Down`, async () => {
      const { control } = await mount(tag);
      control.focus();
      await press('ArrowDown');
      expect(control.open && part(control, 'popup').contains(deepFocus())).to.equal(true);
    });

    it(`do not find fault with half a text in <${tag}> when its popup opens`, async () => {
      const { control } = await mount(tag);
      await typeInto(control, '3/');
      await press('F4');
      await control.updateComplete;
      // The colour field commits as it opens, so that Escape has something to go back to.
      expect([control.text, !!part(control, 'error')]).to.deep.equal(['3/', tag === 'qd-input-color']);
    });

    it(`keep the focus in <${tag}> when code opens and closes it`, async () => {
      const { control } = await mount(tag);
      document.activeElement.blur();
      for (const open of [true, false]) await Object.assign(control, { open }).updateComplete;
      expect(deepFocus() === part(control, 'input')).to.equal(true);
    });
  }

  it('go back on Escape to text that was no colour, and never past a colour from code', async () => {
    const { control } = await mount('qd-input-color');
    await typeInto(control, 'tealish');
    await press('F4', 'ArrowUp');
    expect(control.value).to.not.equal('');
    await press('Escape');
    expect(control.text).to.equal('tealish');
    await press('F4', 'ArrowUp');
    control.value = 'blue';
    await press('Escape');
    expect(control.value).to.equal('#0000ff');
  });

  it('stand level in a line, whatever their labels, notes and icons', async () => {
    const line = await fixture(`<p style="white-space: nowrap">
      <qd-input-text></qd-input-text><qd-input-text label="Label" hint="Hint"></qd-input-text>
      <qd-input-text><svg slot="prefix" width="16" height="16"></svg></qd-input-text>
      <qd-input-number step="1"></qd-input-number><qd-input-date></qd-input-date><qd-input-color></qd-input-color>
      <qd-combo-box label="Label"></qd-combo-box><qd-multi-select></qd-multi-select>
      <qd-menu name="pick" value="a" label="Label"><qd-menu-item value="a">A</qd-menu-item></qd-menu></p>`);
    await frames();
    const tops = [...line.children].map(
      (control) => (part(control, 'field') ?? part(control, 'button')).getBoundingClientRect().top,
    );
    expect(Math.max(...tops) - Math.min(...tops)).to.be.below(1);
  });
});
