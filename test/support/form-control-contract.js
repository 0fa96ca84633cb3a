import { aTimeout, expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { click, part, press } from './grid.js';

/** The element that really has the focus. */
export function deepFocus() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** The types of the `input` and `change` events that reach an ancestor, as they come. */
export function recordEdits(ancestor) {
  const types = [];
  for (const type of ['input', 'change']) ancestor.addEventListener(type, () => types.push(type));
  return types;
}

/** A control in a form in English, between two buttons. `markup` holds the control. */
export async function mountInForm(markup, tag, { lang = 'en-US', setUp } = {}) {
  const form = await fixture(`<form lang="${lang}">
    <button type="button" id="before">Before</button><fieldset>${markup}</fieldset><button id="submit">Save</button>
  </form>`);
  const control = form.querySelector(tag);
  const submitted = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted.push([...new FormData(form)]);
  });
  setUp?.(control);
  await control.updateComplete;
  return { form, control, submitted, posted: () => new FormData(form).getAll(control.name) };
}

/**
 * What every input promises. A sample is `{ value, attribute, posted }`, where `posted` is an array of texts.
 *
 * @param {string} tag
 * @param {object} spec
 * @param {string} [spec.attributes] Markup for the start tag.
 * @param {string} [spec.children] Markup for the content.
 * @param {Function} [spec.setUp] Gives the control what markup cannot.
 * @param {object} spec.empty The sample of no value, with no `attribute`.
 * @param {object} spec.first
 * @param {object} spec.second
 * @param {Function} spec.enter Makes the focused, empty control hold `second` by real keys, leaving no popup open.
 * @param {string} [spec.badText] Text that does not parse, for a control that is typed into.
 * @param {boolean} [spec.enterSubmits] False where Enter has another job.
 */
export function describeFormControl(tag, spec) {
  const { attributes = '', children = '', setUp, empty, first, second, enter, badText, enterSubmits = true } = spec;
  const markup = (more) => `<${tag} id="control" name="field" ${attributes} ${more}>${children}</${tag}>`;
  const mount = (more = '', around = (control) => control) =>
    mountInForm(around(markup(more.includes('label') || around.length === 2 ? more : `label="Field" ${more}`)), tag, {
      setUp,
    });
  const tabIn = async (form) => {
    form.querySelector('#before').focus();
    await press('Tab');
  };
  const leave = async (form, control) => {
    form.querySelector('#before').focus();
    await control.updateComplete;
  };
  const isUserInvalid = (control) => control.matches(':state(user-invalid)');

  describe(`<${tag}> as a form control`, () => {
    afterEach(() => resetMouse());

    it('starts empty, and belongs to its form', async () => {
      const { form, control, posted } = await mount();
      expect(control.value).to.deep.equal(empty.value);
      expect(posted()).to.deep.equal(empty.posted);
      expect(control.form === form && form.elements.field === control).to.equal(true);
      expect(control.validity.valid).to.equal(true);
    });

    it('posts a value from code at once, and raises no event for it', async () => {
      const { form, control, posted } = await mount();
      const events = recordEdits(form);
      control.value = first.value;
      expect(control.value).to.deep.equal(first.value);
      expect(posted()).to.deep.equal(first.posted);
      await tabIn(form);
      control.value = second.value;
      await leave(form, control);
      control.value = null;
      expect(control.value).to.deep.equal(empty.value);
      expect(posted()).to.deep.equal(empty.posted);
      await control.updateComplete;
      expect(events).to.deep.equal([]);
    });

    it('posts the same in every language', async () => {
      const { form, control, posted } = await mount(`value="${first.attribute}"`);
      for (const lang of ['de-DE', 'fr-FR', 'ar-EG']) {
        form.lang = lang;
        await nextFrame();
        await control.updateComplete;
        expect(posted(), lang).to.deep.equal(first.posted);
      }
    });

    it('posts under a new name at once, and nothing with no name', async () => {
      const { form, control } = await mount(`value="${first.attribute}"`);
      control.name = 'other';
      expect(new FormData(form).getAll('other')).to.deep.equal(first.posted);
      control.removeAttribute('name');
      expect([...new FormData(form)]).to.deep.equal([]);
    });

    it('follows its value attribute until it is given a value, and returns to it on reset', async () => {
      const { form, control, posted } = await mount(`value="${second.attribute}"`);
      const events = recordEdits(form);
      expect(control.value).to.deep.equal(second.value);
      control.setAttribute('value', first.attribute);
      expect(control.value).to.deep.equal(first.value);
      control.value = second.value;
      expect(control.getAttribute('value')).to.equal(first.attribute);
      form.reset();
      expect(control.value).to.deep.equal(first.value);
      expect(posted()).to.deep.equal(first.posted);
      await control.updateComplete;
      expect(events).to.deep.equal([]);
    });

    it('raises input, and then one change, for what the user enters', async () => {
      const { form, control, posted } = await mount();
      const events = recordEdits(form);
      let heard;
      form.addEventListener('input', ({ target }) => (heard = target.value));
      await tabIn(form);
      await enter(control);
      await leave(form, control);
      expect(control.value).to.deep.equal(second.value);
      expect(heard).to.deep.equal(second.value);
      expect(posted()).to.deep.equal(second.posted);
      expect(events.join(' ')).to.match(/^(input )+change$/);
    });

    it('works when each value is handed straight back, as a framework does', async () => {
      const { form, control } = await mount();
      const events = recordEdits(form);
      control.addEventListener('input', () => (control.value = structuredClone(control.value)));
      await tabIn(form);
      await enter(control);
      await leave(form, control);
      expect(control.value).to.deep.equal(second.value);
      expect(events.join(' ')).to.match(/^(input )+change$/);
    });

    it('raises nothing when it is only passed through', async () => {
      const { form, control } = await mount(`value="${first.attribute}"`);
      const events = recordEdits(form);
      await tabIn(form);
      expect(document.activeElement === control).to.equal(true);
      await leave(form, control);
      expect(control.value).to.deep.equal(first.value);
      expect(events).to.deep.equal([]);
    });

    it('is named and focused by a label, before it or around it', async () => {
      const labelled = [
        (control, _) => `<label for="control"><b>Due</b> amount</label>${control}`,
        (control, _) => `<label><b>Due</b> amount ${control}</label>`,
      ];
      for (const around of labelled) {
        const { form, control } = await mount('', around);
        await click(form.querySelector('b'));
        expect(document.activeElement === control).to.equal(true);
        expect(control.labels.length).to.equal(1);
        const named = () => control.shadowRoot.querySelector('[aria-describedby~=notes]').ariaLabel;
        expect(named()).to.equal('Due amount');
        form.querySelector('b').textContent = 'Paid';
        await waitUntil(() => named() === 'Paid amount');
        form.remove();
      }
    });

    it('is invalid while required and empty, and shows it once the user tries to submit', async () => {
      const { form, control, submitted } = await mount();
      control.required = true;
      expect(control.matches(':invalid') && control.validity.valueMissing).to.equal(true);
      expect(form.checkValidity()).to.equal(false);
      await aTimeout(0);
      await control.updateComplete;
      expect(isUserInvalid(control)).to.equal(false);
      await click(form.querySelector('#submit'));
      expect(submitted).to.deep.equal([]);
      expect(document.activeElement === control).to.equal(true);
      expect(isUserInvalid(control)).to.equal(true);
      expect(part(control, 'error').textContent.trim()).to.equal(control.validationMessage).and.not.equal('');
      await expect(form).to.be.accessible();
      control.value = first.value;
      expect(control.matches(':valid')).to.equal(true);
      await control.updateComplete;
      expect([isUserInvalid(control), part(control, 'error')]).to.deep.equal([false, null]);
      form.reset();
      await control.updateComplete;
      expect([control.matches(':invalid'), isUserInvalid(control)]).to.deep.equal([true, false]);
    });

    it('shows that it is invalid when its form reports so', async () => {
      const { form, control } = await mount('required');
      expect(form.reportValidity()).to.equal(false);
      await waitUntil(() => isUserInvalid(control));
    });

    it('keeps a custom message, as text, until it is cleared', async () => {
      const { control } = await mount(`value="${first.attribute}"`);
      control.setCustomValidity('<b>Taken</b>');
      expect(control.matches(':invalid') && control.validity.customError).to.equal(true);
      control.value = second.value;
      expect(control.reportValidity()).to.equal(false);
      await control.updateComplete;
      expect(part(control, 'error').textContent.trim()).to.equal('<b>Taken</b>');
      control.setCustomValidity('');
      expect(control.checkValidity()).to.equal(true);
    });

    for (const by of ['itself', 'a fieldset']) {
      it(`is neither posted, validated nor reached when disabled by ${by}`, async () => {
        const { form, control, posted } = await mount(`value="${first.attribute}"`);
        const owner = by === 'itself' ? control : form.querySelector('fieldset');
        control.setCustomValidity('Wrong');
        owner.disabled = true;
        expect(posted()).to.deep.equal([]);
        expect(form.checkValidity()).to.equal(true);
        await control.updateComplete;
        await tabIn(form);
        expect(document.activeElement.id).to.equal('submit');
        await click(control);
        expect(control.value).to.deep.equal(first.value);
        expect(control.shadowRoot.querySelector(':popover-open')).to.equal(null);
        await expect(form).to.be.accessible();
        owner.disabled = false;
        await control.updateComplete;
        await tabIn(form);
        expect(document.activeElement === control).to.equal(true);
        expect(posted()).to.deep.equal(first.posted);
      });
    }

    it('is reached and posted, but neither changed nor validated, when read-only', async () => {
      const { form, control, posted } = await mount('readonly required');
      const events = recordEdits(form);
      expect(form.checkValidity()).to.equal(true);
      await tabIn(form);
      expect(document.activeElement === control).to.equal(true);
      await enter(control);
      await leave(form, control);
      expect(control.value).to.deep.equal(empty.value);
      expect(events).to.deep.equal([]);
      control.value = first.value;
      expect(posted()).to.deep.equal(first.posted);
    });

    if (enterSubmits) {
      it('submits what was entered on Enter, unless the key is taken or the button disabled', async () => {
        const { form, control, submitted } = await mount();
        await tabIn(form);
        await enter(control);
        form.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
        await press('Enter');
        form.querySelector('#submit').disabled = true;
        await press('Enter');
        expect(submitted).to.deep.equal([]);
        form.querySelector('#submit').disabled = false;
        await press('Enter');
        expect(submitted).to.deep.equal([second.posted.map((text) => ['field', text])]);
      });
    }

    it('comes back as it was left when the browser restores the page', async () => {
      const { form, control } = await mount();
      const { setFormValue } = ElementInternals.prototype;
      let state;
      ElementInternals.prototype.setFormValue = function (...given) {
        if (this.form === form) state = given[1];
        setFormValue.apply(this, given);
      };
      try {
        await tabIn(form);
        await enter(control);
        await leave(form, control);
      } finally {
        ElementInternals.prototype.setFormValue = setFormValue;
      }
      const returned = await mount();
      const events = recordEdits(returned.form);
      returned.control.formStateRestoreCallback(state, 'restore');
      await returned.control.updateComplete;
      expect(returned.control.value).to.deep.equal(second.value);
      expect(returned.posted()).to.deep.equal(second.posted);
      expect(events).to.deep.equal([]);
    });

    it('takes the focus with autofocus, on the page and in a dialog', async () => {
      document.activeElement.blur();
      const { form, control } = await mount('autofocus');
      await waitUntil(() => document.activeElement === control);
      const dialog = await fixture('<dialog></dialog>');
      dialog.append(form);
      await control.updateComplete;
      dialog.showModal();
      expect(document.activeElement === control).to.equal(true);
    });

    it('can be focused straight after it is enabled', async () => {
      const { control } = await mount('disabled');
      control.disabled = false;
      control.focus();
      expect(document.activeElement === control).to.equal(true);
    });

    it('joins a form elsewhere by its id, given as an attribute or as a property', async () => {
      const other = await fixture('<form id="other"></form>');
      const { form, control } = await mount(`form="other" value="${first.attribute}"`);
      expect(new FormData(other).getAll('field')).to.deep.equal(first.posted);
      control.form = undefined;
      expect(control.form === form).to.equal(true);
      control.form = 'other';
      expect(new FormData(other).getAll('field')).to.deep.equal(first.posted);
    });

    it('takes a value that was set before it was defined, and keeps it when moved', async () => {
      const { form } = await mount();
      const template = document.createElement('template');
      template.innerHTML = markup('label="Field"');
      const control = template.content.firstElementChild;
      control.value = first.value;
      setUp?.(control);
      form.replaceChildren(control);
      await control.updateComplete;
      expect(new FormData(form).getAll('field')).to.deep.equal(first.posted);
      const other = await fixture('<form></form>');
      other.append(control);
      await control.updateComplete;
      expect(new FormData(other).getAll('field')).to.deep.equal(first.posted);
    });

    it('passes axe, empty and filled', async () => {
      const { form, control } = await mount('hint="Some help"');
      await expect(form).to.be.accessible();
      control.value = first.value;
      await control.updateComplete;
      await expect(form).to.be.accessible();
    });

    if (badText) {
      it('keeps text that does not parse, says so, and does not submit', async () => {
        const { form, control, submitted } = await mount(`value="${first.attribute}"`);
        for (const type of ['input', 'change']) {
          control.addEventListener(type, () => (control.value = structuredClone(control.value)));
        }
        await tabIn(form);
        await press('Control+a', ...badText);
        await click(form.querySelector('#submit'));
        await leave(form, control);
        expect([control.text, part(control, 'input').value]).to.deep.equal([badText, badText]);
        expect(control.value).to.deep.equal(empty.value);
        expect(control.validity.badInput && isUserInvalid(control)).to.equal(true);
        expect(part(control, 'input').matches(':user-invalid')).to.equal(true);
        expect(part(control, 'error').textContent.trim()).to.not.equal('');
        expect(submitted).to.deep.equal([]);
        form.reset();
        expect([control.value, control.validity.valid]).to.deep.equal([first.value, true]);
      });
    }
  });
}
