import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/input/form';
import { click, part, press } from '../../../support/grid.js';

function getError(item, property, parsing) {
  if (parsing) return property === 'high' ? 'Digits only, please.' : null;
  if (property === 'name') return !item.name && 'A name is needed.';
  return /low|high/.test(property) && item.low > item.high && 'Low is above high.';
}

const CONTROLS = `<qd-input-text name="name" label="Name"></qd-input-text>
  <qd-input-number name="low" label="Low"></qd-input-number><label>High <input name="high"></label>`;

async function mount({ attributes = '', around = 'div', options } = {}) {
  const items = [
    { id: 1, name: 'Ada', low: 1, high: 2 },
    { id: 2, name: '', low: 3, high: 4 },
    { id: 3, name: 'Zoe', low: 5, high: 6 },
  ];
  const view = new CollectionView(items, { key: 'id', trackChanges: true, getError, ...options });
  view.currentItem = items[0];
  const page = await fixture(
    `<${around} lang="en-US"><qd-form ${attributes}>${CONTROLS}</qd-form><button>Save</button></${around}>`,
  );
  const form = page.firstElementChild;
  form.itemsSource = view;
  await form.updateComplete;
  const field = (name) => form.querySelector(`[name=${name}]`);
  const type = async (name, text, ...keys) => {
    field(name).focus();
    await press('Control+a', 'Delete');
    if (text) await sendKeys({ type: text });
    await press(...keys);
    await form.updateComplete;
  };
  const shown = (name) => part(field(name), 'error')?.textContent.trim();
  return { page, form, view, items, field, type, shown };
}

/** A validator that answers when the test lets it. */
function slowly(validator) {
  const waiting = [];
  let isHeld = false;
  return {
    hold: () => (isHeld = true),
    release: () => ((isHeld = false), waiting.splice(0).forEach((resume) => resume())),
    async getError(...given) {
      if (isHeld) await new Promise((resume) => waiting.push(resume));
      return validator(...given);
    },
  };
}

describe('editing in <qd-form>', () => {
  afterEach(() => resetMouse());

  it('keeps the record in its place until the focus leaves, and tracks the change', async () => {
    const { page, view, items, type } = await mount({ options: { sortDescriptions: [{ binding: 'high' }] } });
    await type('name', 'Eve', 'Tab');
    await type('high', '9', 'Shift+Tab');
    expect([view.currentEditItem, view.items[0]]).to.deep.equal([items[0], items[0]]);
    await click(page.querySelector('button'));
    expect([view.currentEditItem, view.items[2].name, view.itemsEdited]).to.deep.equal([null, 'Eve', [items[0]]]);
  });

  it('takes back the field on Escape, and the record on a second', async () => {
    const { view, items, field, type } = await mount();
    await type('name', 'Eve', 'Tab');
    await type('low', 'x', 'Escape');
    expect([field('low').text, items[0].name]).to.deep.equal(['1', 'Eve']);
    await press('Escape');
    expect([field('name').value, items[0].name, view.itemsEdited, view.canUndo]).to.deep.equal([
      'Ada',
      'Ada',
      [],
      false,
    ]);
  });

  it('refuses what getError objects to, and takes it once another field makes it right', async () => {
    const { form, items, type, shown } = await mount();
    await type('low', '7', 'Tab');
    expect([items[0].low, shown('low'), await form.commitEdit()]).to.deep.equal([1, 'Low is above high.', false]);
    await type('high', '8', 'Enter');
    expect([items[0].low, items[0].high, shown('low'), form.view.currentEditItem]).to.deep.equal([
      7,
      8,
      undefined,
      null,
    ]);
  });

  it('words text that does not parse by getError or else itself, also for a native control', async () => {
    const { page, form, items, field, type, shown } = await mount();
    await type('high', 'x', 'Shift+Tab');
    await type('low', 'y', 'Shift+Tab');
    expect(part(form, 'errors').textContent.trim()).to.equal('High: Digits only, please.');
    expect([field('high').ariaInvalid, shown('low')]).to.deep.equal(['true', 'Enter a number, such as 1234.5.']);
    expect(items[0]).to.include({ low: 1, high: 2 });
    await expect(page).to.be.accessible();
  });

  it('shows the errors that a record comes with, and lets the user move past it', async () => {
    const { form, view, shown } = await mount({ attributes: 'navigation' });
    await click(part(form, 'next'));
    await waitUntil(() => shown('name') === 'A name is needed.');
    await click(part(form, 'next'));
    await waitUntil(() => view.currentItem.id === 3 && !shown('name'));
  });

  it('submits by one Enter once a slow validator has passed the text, and not if it objects', async () => {
    const slow = slowly(getError);
    const { page, items, type, shown } = await mount({ around: 'form', options: { getError: slow.getError } });
    const submitted = [];
    page.addEventListener('submit', (event) => (event.preventDefault(), submitted.push(items[0].low)));
    slow.hold();
    await type('low', '9', 'Enter');
    slow.release();
    await waitUntil(() => shown('low'));
    slow.hold();
    await type('low', '0', 'Enter');
    expect(submitted).to.deep.equal([]);
    slow.release();
    await waitUntil(() => submitted.length);
    expect(submitted).to.deep.equal([0]);
  });

  it('keeps a late refusal from the next record, and the text for its own', async () => {
    const slow = slowly(getError);
    const { form, view, items, field, type, shown } = await mount({ options: { getError: slow.getError } });
    slow.hold();
    await type('low', '9', 'Tab');
    view.currentItem = items[2];
    await form.updateComplete;
    slow.release();
    await waitUntil(() => items[0].low === 1);
    expect([await form.commitEdit(), field('low').value, shown('low')]).to.deep.equal([true, 5, undefined]);
    view.currentItem = items[0];
    await waitUntil(() => shown('low') === 'Low is above high.');
    expect(field('low').value).to.equal(9);
  });

  it('adds a record, which must be valid before it is left, and deletes one', async () => {
    const { form, view, items, field, type, shown } = await mount({
      attributes: 'navigation allow-add-new allow-delete',
    });
    await click(part(form, 'add'));
    await waitUntil(() => document.activeElement === field('name'));
    expect(shown('name')).to.equal(undefined);
    await click(part(form, 'first'));
    await waitUntil(() => shown('name') === 'A name is needed.');
    await type('name', 'New', 'Enter');
    expect([view.currentAddItem, view.itemsAdded.map(({ name }) => name)]).to.deep.equal([null, ['New']]);
    await click(part(form, 'first'));
    await waitUntil(() => view.currentItem === items[0]);
    await click(part(form, 'delete'));
    expect([view.itemsRemoved[0].name, view.currentItem.id]).to.deep.equal(['Ada', 2]);
  });

  it('can be cancelled by a button elsewhere under manual-commit', async () => {
    const { page, form, items, field, type } = await mount({ attributes: 'manual-commit' });
    page.querySelector('button').addEventListener('click', () => form.cancelEdit());
    await type('name', 'Eve');
    await click(page.querySelector('button'));
    expect([items[0].name, field('name').value]).to.deep.equal(['Ada', 'Ada']);
  });
});
