import { aTimeout, expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/data-element';
import 'quadrille-ui/grid';
import 'quadrille-ui/input';
import { inTimeZone } from '../../../support/devtools.js';
import { click, part, press, record, warningsDuring } from '../../../support/grid.js';

const orders = () => [
  { id: 1, name: 'Ada', amount: 1250.5, due: '2025-03-15', paid: true, ship: { city: 'Lyon' }, tags: ['new'] },
  { id: 2, name: '<b>Eli</b>', amount: null, due: null, paid: false, ship: null, tags: [] },
  { id: 3, name: 'Zoe', amount: 3, due: '2025-04-01', paid: false, ship: { city: 'Oslo' }, tags: [] },
];

async function mount(children = '', { items = orders(), attributes = '', lang = 'en-US', options } = {}) {
  const view = new CollectionView(items, { key: 'id', ...options });
  view.currentItem = items[0];
  const page = await fixture(
    `<form lang="${lang}"><qd-form ${attributes}>${children}</qd-form><button type="reset">Reset</button></form>`,
  );
  const form = page.querySelector('qd-form');
  form.itemsSource = view;
  const settle = async () => {
    await form.updateComplete;
    await Promise.all([...form.querySelectorAll('[name]')].map((control) => control.updateComplete));
  };
  await settle();
  const field = (name) => form.querySelector(`[name="${name}"]`);
  const type = async (name, text, last = 'Tab') => {
    field(name).focus();
    await press('Control+a', 'Delete');
    if (text) await sendKeys({ type: text });
    if (last) await press(last);
    await settle();
  };
  const moveTo = async (index) => {
    view.currentItem = items[index];
    await settle();
  };
  return { page, form, view, items, field, type, moveTo, settle };
}

const made = (form) => [...form.querySelectorAll('[name]')].map(({ name, localName }) => `${name} ${localName}`);

describe('<qd-form> with what a control cannot take as it is', () => {
  for (const [name, lineBreak] of [
    ['LF', '\n'],
    ['CRLF', '\r\n'],
  ]) {
    it(`keeps ${name} line breaks when a text is edited on one line`, async () => {
      const items = [{ id: 1, address: `1 Quai Perrache${lineBreak}Lyon` }];
      const { field } = await mount('', { items });
      expect(field('address').text).to.equal('1 Quai Perrache↵Lyon');
      field('address').focus();
      await press('End', '!', 'Enter');
      expect(items[0].address).to.equal(`1 Quai Perrache${lineBreak}Lyon!`);
    });
  }

  it('reads fields given to the property as text', async () => {
    const { form } = await mount();
    form.fields = 'name, amount';
    await form.updateComplete;
    expect([...form.children].map(({ name }) => name)).to.deep.equal(['name', 'amount']);
  });
});

describe('<qd-form>', () => {
  afterEach(() => resetMouse());

  it('makes a control of the right kind for each field, nested ones too', async () => {
    const options = { calculatedFields: { tax: ({ amount }) => amount / 5 } };
    const { page, form, field } = await mount('', { options });
    expect(made(form)).to.deep.equal([
      'id qd-input-number',
      'name qd-input-text',
      'amount qd-input-number',
      'due qd-input-date',
      'paid input',
      'ship.city qd-input-text',
      'tags qd-input-text',
      'tax qd-input-number',
    ]);
    expect([field('amount').value, field('paid').checked, field('ship.city').value]).to.deep.equal([
      1250.5,
      true,
      'Lyon',
    ]);
    expect(['name', 'tags', 'tax'].map((name) => field(name).readonly)).to.deep.equal([false, true, true]);
    expect(new FormData(page).get('due')).to.equal('2025-03-15');
    await expect(page).to.be.accessible();
  });

  it('makes only the fields asked for, and none once the page gives its own', async () => {
    const { form, field, settle } = await mount('', { attributes: 'fields="amount, name"' });
    expect(made(form)).to.deep.equal(['amount qd-input-number', 'name qd-input-text']);
    const name = field('name');
    form.fields = ['name', { binding: 'amount', label: 'Total', format: 'c2 EUR' }];
    await settle();
    expect([field('name') === name, field('amount').label, field('amount').text]).to.deep.equal([
      true,
      'Total',
      '€1,250.50',
    ]);
    form.fields = null;
    form.insertAdjacentHTML('beforeend', '<label>Name <input name="name"></label>');
    await waitUntil(() => made(form).join() === 'name input');
    expect(field('name').value).to.equal('Ada');
  });

  it('follows the current item and changes to it, raising no event', async () => {
    const { form, view, items, field, moveTo, settle } = await mount();
    const events = record(form, 'change');
    await moveTo(1);
    expect(['name', 'amount', 'due', 'ship.city'].map((name) => field(name).value)).to.deep.equal([
      '<b>Eli</b>',
      null,
      '',
      '',
    ]);
    view.update([{ ...items[1], amount: 9 }]);
    await settle();
    expect([field('amount').value, events]).to.deep.equal([9, []]);
  });

  it('writes what is entered to the record, with its type, and the view follows', async () => {
    const { form, view, items, field, type, moveTo } = await mount('', { lang: 'de-DE' });
    view.sortDescriptions = [{ binding: 'amount' }];
    await moveTo(1);
    await type('amount', '1,5');
    await type('due', '2.1.2026');
    await type('ship.city', 'Bern');
    await click(field('paid'));
    expect(items[1]).to.deep.include({ amount: 1.5, due: '2026-01-02', paid: true, ship: { city: 'Bern' } });
    await form.commitEdit();
    expect(view.items.map(({ id }) => id)).to.deep.equal([2, 3, 1]);
  });

  it('binds native controls', async () => {
    const { items, field, form, type, moveTo } = await mount(`
      <input name="amount" aria-label="Amount"><input name="due" type="date" aria-label="Due"><output name="name"></output>
      <input type="checkbox" name="tags" value="new"><input type="checkbox" name="tags" value="rush">
      <select name="ship.city"><option>Lyon</option><option>Oslo</option></select>
      <input type="radio" name="paid" value="true"><input type="radio" name="paid" value="false">
      <input type="hidden" name="token" value="kept">`);
    expect(['amount', 'due', 'name', 'token'].map((name) => field(name).value)).to.deep.equal([
      '1250.5',
      '2025-03-15',
      'Ada',
      'kept',
    ]);
    await type('amount', '2,000.25');
    await click(form.querySelector('[value=rush]'));
    await click(form.querySelector('[value=false]'));
    field('ship.city').focus();
    await press('ArrowDown');
    expect(items[0]).to.deep.include({ amount: 2000.25, tags: ['new', 'rush'], paid: false, ship: { city: 'Oslo' } });
    await moveTo(1);
    expect([field('tags').checked, field('name').textContent]).to.deep.equal([false, '<b>Eli</b>']);
  });

  for (const control of ['input', 'qd-input-number']) {
    it(`keeps text that does not parse in ${control}, with its own record, and writes nothing`, async () => {
      const { form, items, field, type, moveTo } = await mount(`<${control} name="amount"></${control}>`);
      const text = () => field('amount').text ?? field('amount').value;
      await type('amount', 'abc');
      expect([items[0].amount, form.checkValidity()]).to.deep.equal([1250.5, false]);
      await moveTo(1);
      expect([text(), form.checkValidity(), items[1].amount]).to.deep.equal(['', true, null]);
      await moveTo(0);
      expect([text(), form.checkValidity()]).to.deep.equal(['abc', false]);
      await type('amount', '7');
      expect([items[0].amount, form.checkValidity()]).to.deep.equal([7, true]);
    });
  }

  it('gives half-typed text to the record that it was typed for, and keeps it through fresh data', async () => {
    const { view, field, type, settle } = await mount();
    await type('name', 'Adel', null);
    const fresh = orders();
    view.sourceCollection = fresh;
    await settle();
    expect(field('name').value).to.equal('Adel');
    view.currentItem = fresh[2];
    await settle();
    await press('Tab');
    expect(fresh.map(({ name }) => name)).to.deep.equal(['Adel', '<b>Eli</b>', 'Zoe']);
  });

  it('keeps the kind of a date, and the time of day where only the day is edited', async () => {
    await inTimeZone('America/Los_Angeles', async () => {
      const item = {
        id: 1,
        a: new Date('2025-03-16T05:30:07Z'),
        b: '2025-03-15T23:30:00+02:00',
        c: '2025-03-15T09:30:00',
        d: '2025-03-15',
      };
      const children = ['a', 'b', 'c', 'd'].map((name) => `<qd-input-date name="${name}"></qd-input-date>`).join('');
      const { field, type } = await mount(children, { items: [item] });
      for (const name of 'abcd') {
        expect(field(name).value).to.equal('2025-03-15');
        await type(name, '3/1/2025');
      }
      // The clocks went forward in between.
      expect(item).to.deep.equal({
        id: 1,
        a: new Date('2025-03-02T06:30:07Z'),
        b: '2025-03-02T00:30:00+02:00',
        c: '2025-03-01T09:30:00',
        d: '2025-03-01',
      });
    });
  });

  it('stays on a record whose key is edited', async () => {
    const { view, items, field, type } = await mount();
    await type('id', '9');
    expect([view.itemCount, view.currentItem === items[0], field('name').value]).to.deep.equal([3, true, 'Ada']);
  });

  it('shows the message of a setter that throws, and keeps the text', async () => {
    const item = {
      id: 1,
      get name() {
        return 'Ada';
      },
      set name(_) {
        throw new Error('Names are fixed.');
      },
    };
    const { field, type } = await mount('', { items: [item] });
    await type('name', 'Eve');
    expect([field('name').value, field('name').validationMessage]).to.deep.equal(['Eve', 'Names are fixed.']);
  });

  it('locks its controls while read-only, and leaves those that the page has locked', async () => {
    const { form, field, settle } = await mount(
      '<input name="name"><input name="id" readonly><input type="checkbox" name="paid">',
      { attributes: 'readonly' },
    );
    const locks = () => [field('name').readOnly, field('id').readOnly, field('paid').disabled];
    expect(locks()).to.deep.equal([true, true, true]);
    form.readonly = false;
    await settle();
    expect(locks()).to.deep.equal([false, true, false]);
  });

  it('shows the record again when an enclosing form is reset', async () => {
    const { page, field, type } = await mount();
    await type('amount', 'abc');
    await click(page.querySelector('[type=reset]'));
    await waitUntil(() => field('amount').value === 1250.5 && field('name').value === 'Ada');
  });

  it('moves through the records of every page, but not away from invalid text', async () => {
    const { form, view, field, type, settle } = await mount('', { attributes: 'navigation', options: { pageSize: 2 } });
    await type('amount', 'abc');
    await click(part(form, 'last'));
    expect([view.currentItem.id, document.activeElement === field('amount')]).to.deep.equal([1, true]);
    await type('amount', '1');
    await click(part(form, 'last'));
    await settle();
    expect([field('name').value, view.pageIndex, part(form, 'navigation').textContent.trim()]).to.deep.equal([
      'Zoe',
      1,
      '3 of 3',
    ]);
    await expect(form).to.be.accessible();
  });

  it('shows the record chosen in a grid, in plain HTML, and says so until there is one', async () => {
    const page =
      await fixture(`<qd-data lang="en-US"><script type="application/json">[{"a":"x","n":1},{"a":"y","n":2}]</script>
      <qd-grid></qd-grid><qd-form><qd-combo-box name="a" label="A"><qd-option>x</qd-option><qd-option>y</qd-option></qd-combo-box></qd-form></qd-data>`);
    const [grid, form, combo] = ['qd-grid', 'qd-form', 'qd-combo-box'].map((tag) => page.querySelector(tag));
    await Promise.all([grid.updateComplete, form.updateComplete]);
    expect([part(form, 'status').textContent, part(form, 'fields').inert]).to.deep.equal([
      'No record is selected',
      true,
    ]);
    await click(grid.getCellElement(1, 0));
    await waitUntil(() => combo.value === 'y');
    combo.focus();
    await press('x', 'Tab');
    await waitUntil(() => grid.getCellElement(1, 0).textContent === 'x');
    expect(form.view.currentItem.n).to.equal(2);
  });

  it('starts on the first record of an array of its own', async () => {
    const form = await fixture('<qd-form></qd-form>');
    form.itemsSource = orders();
    await form.updateComplete;
    expect(form.querySelector('[name=name]').value).to.equal('Ada');
  });

  it('warns once of a name that is no field, and never writes through a prototype', async () => {
    let mounted;
    const warnings = await warningsDuring(async () => {
      mounted = await mount('<input name="__proto__.polluted"><input name="constructor.prototype.polluted">');
      await mounted.moveTo(1);
      await aTimeout(0);
    });
    expect(warnings).to.have.length(2).and.include('<qd-form>: name="__proto__.polluted" is not a field of the data.');
    expect([...mounted.form.children].map(({ readOnly }) => readOnly)).to.deep.equal([true, true]);
    expect(() => mounted.view.setValue(mounted.items[0], '__proto__.polluted', 1)).to.throw('cannot be written');
    expect({}.polluted).to.equal(undefined);
  });
});
