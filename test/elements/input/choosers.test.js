import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/data-element';
import 'quadrille-ui/input';
import 'quadrille-ui/tree';
import { mountInForm, recordEdits } from '../../support/form-control-contract.js';
import { click, part, parts, record, warningsDuring } from '../../support/grid.js';

const cities = () => ['Oslo', 'Lima', 'Pune'].map((name, index) => ({ code: `C${index}`, id: index + 1, name }));
const BY_ID = 'selected-value-path="id"';

async function mount(tag, attributes, properties = {}, children = '') {
  const markup = `<${tag} lang="en-US" name="city" label="City" ${attributes}>${children}</${tag}>`;
  const mounted = await mountInForm(markup, tag, { setUp: (element) => Object.assign(element, properties) });
  await mounted.control.updateComplete;
  return mounted;
}

async function open(element) {
  if ('open' in element) element.open = true;
  await element.updateComplete;
}

async function rowsOf(element) {
  await open(element);
  return element.localName === 'qd-menu'
    ? [...element.shadowRoot.querySelectorAll('qd-menu-item')].filter((item) => item.checkVisibility())
    : parts(element, 'item');
}

const textsOf = async (element) => (await rowsOf(element)).map((row) => row.text ?? row.textContent.trim());

describe('lists, menus and trees', () => {
  afterEach(() => resetMouse());

  for (const tag of ['qd-list-box', 'qd-combo-box', 'qd-menu', 'qd-tree-view']) {
    describe(`<${tag}>`, () => {
      it('shows the first of label, text, name and title, or else the first field that holds text', async () => {
        const itemsSource = [
          { code: 'x', title: 'x', name: 'x', text: 'x', label: 'A' },
          { code: 'x', title: 'x', name: 'x', text: 'B', label: null },
          { code: 'x', title: 'x', name: 'C' },
          { code: 'x', name: { first: 'x' }, title: 'D' },
          { id: 1, code: 'E' },
          { id: 2, town: 'F' },
          { year: 2025 },
          new Date(2025, 2, 15),
        ];
        let texts;
        const warnings = await warningsDuring(async () => {
          texts = await textsOf((await mount(tag, '', { itemsSource })).control);
        });
        expect([texts, warnings]).to.eql([[...'ABCDEF', '2025', 'Mar 15, 2025'], []]);
      });

      it('lets a getter that throws spoil its own item, and names the path', async () => {
        const { control } = await mount(tag, 'display-member-path="name"');
        const errors = record(control, 'qd-error');
        const broken = Object.defineProperty({}, 'name', { get: () => JSON.parse('{'), enumerable: true });
        control.itemsSource = [{ name: 'A' }, broken];
        expect(await textsOf(control)).to.eql(['A', '#ERROR']);
        expect(errors.map(({ message }) => message.split(':')[0])).to.eql(['Reading "name" of an item failed']);
      });

      it('gives a value the type that it has in the data', async () => {
        const { control, posted } = await mount(tag, `${BY_ID} value="2"`, { itemsSource: cities() });
        expect([control.value, control.selectedItem.name, posted()]).to.eql([2, 'Lima', ['2']]);
      });

      it('makes a record its own value, and posts its key', async () => {
        const itemsSource = cities();
        const { control, posted } = await mount(tag, 'item-key="code"', { itemsSource });
        await click((await rowsOf(control))[1]);
        expect([control.value === itemsSource[1], posted()]).to.eql([true, ['C1']]);
      });

      it('keeps a record with no key through fresh equal arrays, also when it is handed back', async () => {
        const { control, form, posted } = await mount(tag, '', { itemsSource: cities() });
        await click((await rowsOf(control))[1]);
        const events = recordEdits(form);
        const { value } = control;
        for (const more of [{}, {}, { value }]) {
          Object.assign(control, { itemsSource: cities(), ...more });
          await control.updateComplete;
          expect(control.selectedItem).to.equal(control.itemsSource[1]);
        }
        expect([control.value === control.itemsSource[1], posted(), events]).to.eql([true, ['Lima'], []]);
      });

      it('moves and follows the current item, and raises events only for the user', async () => {
        const view = new CollectionView(cities());
        view.currentPosition = 2;
        const { control, form } = await mount(tag, BY_ID, { itemsSource: view });
        const events = recordEdits(form);
        const after = async (change) => {
          change();
          await control.updateComplete;
          return [control.value, view.currentPosition];
        };
        expect(control.value).to.equal(3);
        expect(await after(() => (view.currentPosition = 0))).to.eql([1, 0]);
        expect(await after(() => (control.value = '2'))).to.eql([2, 1]);
        expect(await after(() => (view.currentItem = null))).to.eql([null, -1]);
        expect(events).to.eql([]);
        let heard;
        form.addEventListener('change', () => (heard = view.currentPosition));
        await click((await rowsOf(control))[2]);
        expect([heard, events.length]).to.eql([2, 2]);
        expect(await after(() => form.reset())).to.eql([null, -1]);
      });

      it('lets its own value win when it meets a view, and leaves the view alone if independent', async () => {
        const view = new CollectionView(cities());
        view.currentPosition = 2;
        const { control } = await mount(tag, `${BY_ID} value="1" independent`, { itemsSource: view });
        await click((await rowsOf(control))[1]);
        expect(view.currentPosition).to.equal(2);
        view.currentPosition = 0;
        expect(control.value).to.equal(2);
        control.independent = false;
        await control.updateComplete;
        expect([control.value, view.currentPosition]).to.eql([2, 1]);
      });

      it('has a part for each state, and slots for being empty and loading', async () => {
        const view = new CollectionView([]);
        const slots = '<b slot="empty">None</b><i slot="loading">Wait</i>';
        const { control } = await mount(tag, '', { itemsSource: view }, slots);
        const state = () => [
          part(control, 'status')?.getAttribute('part'),
          ...[...control.children].filter((child) => child.checkVisibility()).map((child) => child.textContent),
        ];
        await open(control);
        expect(state()).to.eql(['status empty', 'None']);
        const { promise, reject } = Promise.withResolvers();
        void view.load(() => promise);
        await waitUntil(() => state().join() === 'status loading,Wait');
        reject(new Error('Down'));
        await waitUntil(() => state().join() === 'status error');
      });

      it("does not offer a form's own records", async () => {
        const page = await fixture(`<qd-data><script type="application/json">[{"name":"Oslo"}]</script>
          <qd-form><${tag} name="name" label="In"></${tag}></qd-form><${tag} label="Out"></${tag}></qd-data>`);
        const [inside, outside] = page.querySelectorAll(tag);
        expect([await textsOf(outside), await textsOf(inside)]).to.eql([['Oslo'], []]);
      });

      it('takes a template as an attribute', async () => {
        const { control } = await mount(tag, 'item-template="<u>${item.code}</u>"', { itemsSource: cities() });
        await open(control);
        expect([...control.querySelectorAll('u')].map((u) => u.textContent)).to.have.members(['C0', 'C1', 'C2']);
      });
    });
  }

  for (const tag of ['qd-list-box', 'qd-multi-select', 'qd-tree-view']) {
    it(`<${tag}> takes several values as text, JSON or a set, and calls its checkboxes so`, async () => {
      const { control, posted } = await mount(tag, BY_ID, { value: '1, 3', checkboxes: true, itemsSource: cities() });
      expect([control.value, posted()]).to.eql([
        [1, 3],
        ['1', '3'],
      ]);
      await open(control);
      expect(parts(control, 'checked').map((row) => !!row.querySelector('[part=checkbox]'))).to.eql([true, true]);
      for (const value of ['[2,3]', new Set([2, 3])]) {
        control.value = null;
        control.value = value;
        await control.updateComplete;
        expect(control.value).to.eql([2, 3]);
      }
      Object.assign(control, { selectedValuePath: undefined, itemsSource: ['a, b', 'a', 'b'] });
      await control.updateComplete;
      control.value = 'a, b';
      expect(control.value).to.eql(['a, b']);
    });
  }

  const columns = () => ({ id: [1, 2, 3], name: ['Oslo', 'Lima', 'Pune'] });
  for (const [tag, name] of Object.entries({
    'qd-combo-box': 'value',
    'qd-multi-select': 'chip',
    'qd-menu': 'button',
  })) {
    it(`<${tag}> shows the text of a record that a filter has always hidden`, async () => {
      for (const source of [cities(), columns()]) {
        const view = new CollectionView(source);
        view.filter = { binding: 'id', op: 'ne', value: 2 };
        const { control } = await mount(tag, `${BY_ID} value="2"`, { itemsSource: view });
        expect([part(control, name).textContent.trim(), [control.value].flat()]).to.eql(['Lima', [2]]);
        expect([control.checkValidity(), await textsOf(control)]).to.eql([true, ['Oslo', 'Pune']]);
      }
    });
  }

  for (const tag of ['qd-menu', 'qd-tree-view']) {
    it(`<${tag}> takes paths by level, tells the same of a click, and makes the top record current`, async () => {
      const town = { id: 7, town: 'Bergen' };
      const view = new CollectionView([{ id: 1, land: 'Norway', towns: [town] }]);
      const paths = `${BY_ID} display-member-path="land, town" child-items-path="towns" expand-level="1"`;
      const { control } = await mount(tag, paths, { itemsSource: view });
      const clicks = record(control, 'qd-item-click');
      if (tag === 'qd-menu') await click((await rowsOf(control))[0]);
      expect(await textsOf(control)).to.eql(['Norway', 'Bergen']);
      await click((await rowsOf(control))[1]);
      await control.updateComplete;
      expect(clicks).to.eql([{ item: town, value: 7, checked: true, target: null }]);
      expect([control.value, view.currentPosition]).to.eql([7, 0]);
    });
  }
});
