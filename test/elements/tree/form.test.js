import { expect, fixture } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { describeFormControl, mountInForm } from '../../support/form-control-contract.js';
import { click, press } from '../../support/grid.js';
import { find, many, row, set, texts, world } from './support.js';

const shared = { setUp: (tree) => (tree.itemsSource = world()), enterSubmits: false };
const several = (...value) => ({ value, attribute: value.join(', '), posted: value });

describeFormControl('qd-tree-view', {
  ...shared,
  attributes: 'selected-value-path="id"',
  empty: { value: null, posted: [''] },
  first: { value: 'Lyon', attribute: 'Lyon', posted: ['Lyon'] },
  second: { value: 'Asia', attribute: 'Asia', posted: ['Asia'] },
  enter: () => press('ArrowDown', 'Space'),
});

describe('with checkboxes', () => {
  describeFormControl('qd-tree-view', {
    ...shared,
    attributes: 'checkboxes selected-value-path="id"',
    empty: several(),
    first: several('Lyon', 'Antarctica'),
    second: several('Asia', 'Japan', 'Osaka'),
    enter: () => press('ArrowDown', 'Space'),
  });
});

describe('a tree in a form', () => {
  afterEach(() => resetMouse());
  const mount = (attributes, items = world()) =>
    mountInForm(`<qd-tree-view name="place" label="Place" ${attributes}></qd-tree-view>`, 'qd-tree-view', {
      setUp: (tree) => (tree.itemsSource = items),
    });

  it('has the record as its value when given no path, and posts its key or else its text', async () => {
    const items = [{ code: 7, name: 'Seven' }];
    for (const [attributes, text] of [
      ['item-key="code"', '7'],
      ['', 'Seven'],
    ]) {
      const { form, control, posted } = await mount(attributes, items);
      await click(row(control, 'Seven'));
      expect(control.value).to.equal(items[0]);
      expect(posted()).to.eql([text]);
      form.reset();
      control.setAttribute('value', text);
      expect(control.selectedItem).to.equal(items[0]);
      form.remove();
    }
  });

  it('matches the texts of an attribute to numbers, and reads a JSON array', async () => {
    const items = [1, 2, 'a, b'].map((id) => ({ id, name: `No. ${id}` }));
    expect((await mount('multiple selected-value-path="id" value="2,1"', items)).control.value).to.eql([1, 2]);
    expect((await mount(`multiple selected-value-path="id" value='["a, b"]'`, items)).posted()).to.eql(['a, b']);
  });

  it('keeps a value that came before the data and before `checkboxes`, and posts what it then shows', async () => {
    const { control, posted } = await mount('selected-value-path="id"', []);
    await set(control, { value: ['Japan', 'Lyon'] });
    await set(control, { checkboxes: true });
    expect(posted()).to.eql(['Japan', 'Lyon']);
    await set(control, { itemsSource: world() });
    expect(posted()).to.eql(['Lyon', 'Asia', 'Japan', 'Osaka']);
  });

  it('posts thousands of values as it does a few', async () => {
    const { form, control, posted } = await mount('checkboxes selected-value-path="id"', many(3000));
    let heard;
    form.addEventListener('formdata', ({ formData }) => (heard = formData.getAll('place').length));
    control.focus();
    await press('Control+a');
    expect([posted(), heard]).to.eql([many(3000).map(({ id }) => id), 3000]);
    control.disabled = true;
    expect(posted()).to.eql([]);
    control.disabled = false;
    const other = await fixture('<form></form>');
    other.append(control);
    expect([posted().length, new FormData(other).getAll('place').length]).to.eql([0, 3000]);
    control.value = ['Item 1'];
    expect([...new FormData(other)]).to.eql([['place', 'Item 1']]);
  });

  it('takes records that were selected before it was defined', async () => {
    const template = document.createElement('template');
    template.innerHTML = '<qd-tree-view selected-value-path="id"></qd-tree-view>';
    const items = world();
    const tree = Object.assign(template.content.firstChild, { selectedItem: find(items, 'Osaka'), itemsSource: items });
    (await fixture('<div></div>')).append(tree);
    await tree.updateComplete;
    expect([tree.value, texts(tree, 'selected')]).to.eql(['Osaka', ['Osaka']]);
  });

  it('does not take the records of a <qd-form> around it as its own', async () => {
    await Promise.all([import('quadrille-ui/input/form'), import('quadrille-ui/data-element')]);
    const data = await fixture('<qd-data><qd-form><qd-tree-view name="id"></qd-tree-view></qd-form></qd-data>');
    const tree = data.querySelector('qd-tree-view');
    await set(data, { itemsSource: world() });
    await tree.updateComplete;
    expect(texts(tree)).to.eql([]);
    data.append(tree);
    await tree.updateComplete;
    expect(texts(tree)).to.eql(['Europe', 'Asia', 'Antarctica']);
  });
});
