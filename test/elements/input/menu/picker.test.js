import { expect } from '@open-wc/testing';
import { describeFormControl, mountInForm, recordEdits } from '../../../support/form-control-contract.js';
import { frames, press } from '../../../support/grid.js';
import { accessible } from '../popup/support.js';
import { buttonOf, drawnItem, rowOf, walk } from './support.js';

const SIZES = `<qd-menu-item value="s">Small</qd-menu-item><qd-menu-item value="m">Medium</qd-menu-item>
  <qd-menu-item>More<qd-menu-item value="xl">Huge</qd-menu-item></qd-menu-item>`;

describeFormControl('qd-menu', {
  children: SIZES,
  empty: { value: null, posted: [''] },
  first: { value: 's', attribute: 's', posted: ['s'] },
  second: { value: 'm', attribute: 'm', posted: ['m'] },
  enter: () => press('Enter', 'ArrowDown', 'Enter'),
  enterSubmits: false,
});

const mount = (attributes, children = SIZES, setUp = undefined) =>
  mountInForm(`<qd-menu label="Size" ${attributes}>${children}</qd-menu>`, 'qd-menu', { setUp });
const shownText = (menu) => buttonOf(menu).textContent.trim();

describe('<qd-menu> as a picker', () => {
  it('is told from a command menu by a name, a value or a placeholder, unless mode says', async () => {
    const cases = {
      '': 'Size',
      'name="size"': '',
      'value="m"': 'Medium',
      'placeholder="Any"': 'Any',
      'mode="picker"': '',
      'mode="command" name="size"': 'Size',
    };
    for (const [attributes, text] of Object.entries(cases)) {
      const { form, control } = await mount(attributes);
      expect([shownText(control), control.matches(':state(picker)')], attributes).to.eql([text, text !== 'Size']);
      expect([...new FormData(form)].length).to.equal(attributes === 'name="size"' ? 1 : 0);
    }
    const { control } = await mount('');
    control.value = 's';
    await control.updateComplete;
    expect(shownText(control)).to.equal('Small');
  });

  it('fills its width with its button, which stands on one line whether or not it is empty', async () => {
    const { control } = await mount('name="size"');
    const empty = buttonOf(control).getBoundingClientRect();
    control.value = 's';
    await control.updateComplete;
    const filled = buttonOf(control).getBoundingClientRect();
    expect([empty.width, empty.top]).to.eql([control.getBoundingClientRect().width, filled.top]);
  });

  it('opens at its value, which is the one ticked radio item, and says it on the button', async () => {
    const { form, control } = await mount('value="m"');
    const events = recordEdits(form);
    expect((await accessible('button')).map(({ name }) => name)).to.include('Size Medium');
    control.focus();
    expect(await walk('Enter')).to.eql(['Medium']);
    expect([...control.children].map((item) => [rowOf(item).role, rowOf(item).ariaChecked])).to.eql([
      ['menuitemradio', 'false'],
      ['menuitemradio', 'true'],
      ['menuitem', null],
    ]);
    await expect(form).to.be.accessible();
    await press('Enter', 'Enter', 'ArrowUp', 'Escape');
    expect([control.value, events]).to.eql(['m', []]);
  });

  it('picks from a submenu, and opens at a letter typed on its button', async () => {
    const { control } = await mount('name="size"');
    control.focus();
    expect(await walk('m', 'o', 'Enter', 'Enter', 'Enter')).to.eql(['Medium', 'More', 'Huge', 'button', 'More']);
    expect([control.value, control.selectedItem.text, shownText(control)]).to.eql(['xl', 'Huge', 'Huge']);
  });

  it('keeps a value whose item has yet to come, and follows the text of that item', async () => {
    const { control, posted } = await mount('name="size" value="l"');
    expect([shownText(control), control.selectedItem, posted()]).to.eql(['l', null, ['l']]);
    control.lastElementChild.insertAdjacentHTML('beforeend', '<qd-menu-item value="l">Large</qd-menu-item>');
    await frames(1);
    expect(shownText(control)).to.equal('Large');
    control.selectedItem.textContent = 'Roomy';
    await frames(1);
    expect(shownText(control)).to.equal('Roomy');
  });

  it('finds a number by its attribute, and gives the number when it is picked', async () => {
    const itemsSource = Array.from({ length: 5000 }, (_, id) => ({ id, name: `Town ${id}` }));
    const paths = 'display-member-path="name" selected-value-path="id"';
    const { control, posted } = await mount(
      `name="town" value="4000" ${paths}`,
      '',
      (menu) => (menu.itemsSource = itemsSource),
    );
    expect(control.selectedItem).to.equal(itemsSource[4000]);
    control.focus();
    await press('Enter');
    expect(rowOf(drawnItem(control, 'Town 4000')).part.contains('selected')).to.equal(true);
    await press('ArrowDown', 'Enter');
    expect([control.value, posted()]).to.eql([4001, ['4001']]);
    control.selectedItem = itemsSource[0];
    await control.updateComplete;
    expect([control.value, shownText(control)]).to.eql([0, 'Town 0']);
  });

  it('holds a whole record, posts its key, and finds it again in fresh and circular data', async () => {
    const fresh = (name) => {
      const first = { id: 1, name: 'Al', more: [] };
      first.more.push(first);
      return [first, { id: 2, name }];
    };
    const attributes = 'name="who" item-key="id" display-member-path="name" child-items-path="more"';
    const { control, posted } = await mount(attributes, '', (menu) => (menu.itemsSource = fresh('Bo')));
    control.focus();
    await press('ArrowUp', 'Enter');
    expect([control.value, posted()]).to.eql([{ id: 2, name: 'Bo' }, ['2']]);
    control.itemsSource = fresh('Bob');
    await control.updateComplete;
    expect([shownText(control), posted()]).to.eql(['Bob', ['2']]);
  });
});
