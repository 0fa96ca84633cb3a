import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { click, part, press } from '../../support/grid.js';
import { announced, inRow, mountTree, row, rows, set, texts } from './support.js';

const NO_KEYS = { itemKey: undefined, selectedValuePath: undefined };
const rowsWith = (tree, state) => rows(tree).flatMap((each, index) => (each.part.contains(state) ? index : []));

const others = () => [
  { name: 'A', children: ['Other', 'One'] },
  { name: 'B', children: ['Other'] },
];

const countries = () => [
  { id: 2, name: 'Peru', children: [{ id: 1, name: 'Lima', children: [{ id: 1, name: 'Surco' }] }] },
  {
    id: 1,
    name: 'Chad',
    children: [
      { id: 1, name: 'Mao' },
      { id: 2, name: 'Bol' },
    ],
  },
];

describe('<qd-tree-view> with texts and keys that repeat', () => {
  afterEach(() => resetMouse());

  it('tells the same text in two places apart, also in fresh data', async () => {
    const tree = await mountTree('checkboxes expand-level="1"', { ...NO_KEYS, itemsSource: others() });
    expect([texts(tree).join(' '), part(tree, 'status')]).to.eql(['A Other One B Other', null]);
    await click(rows(tree)[4]);
    await set(tree, { itemsSource: others() });
    await set(tree, { value: [...tree.value] });
    expect(rowsWith(tree, 'checked')).to.eql([3, 4]);
  });

  it('moves such a text, but not beside its like', async () => {
    const tree = await mountTree('allow-move expand-level="1"', { ...NO_KEYS, itemsSource: others() });
    await click(rows(tree)[4]);
    await press('Control+x', 'Home', 'Control+v');
    await tree.updateComplete;
    expect(announced(tree)).to.equal('This item is already there');
    await press('Escape', 'End', 'Alt+ArrowLeft');
    await tree.updateComplete;
    expect([tree.itemsSource[2], rowsWith(tree, 'selected'), rowsWith(tree, 'active')]).to.eql(['Other', [4], [4]]);
  });

  it('opens and selects the very record that it is given, before any is read', async () => {
    const tree = await mountTree();
    const items = countries();
    tree.itemsSource = items;
    await tree.expand(items[0].children[0]);
    await set(tree, { selectedItem: items[1].children[1] });
    expect([texts(tree).join(' '), texts(tree, 'selected'), tree.value]).to.eql(['Peru Chad Mao Bol', ['Bol'], 2]);
    await tree.expand(items[0]);
    expect([texts(tree)[2], tree.getParent(items[1].children[0]), tree.view.currentItem]).to.eql([
      'Surco',
      items[1],
      items[1],
    ]);
  });

  it('keeps each state with its record through fresh data, a filter of the view and a move', async () => {
    const tree = await mountTree('', { itemsSource: countries() });
    await click(inRow(tree, 'Peru', 'toggle'));
    await click(inRow(tree, 'Lima', 'toggle'));
    await click(row(tree, 'Chad'));
    await set(tree, { itemsSource: countries().reverse() });
    expect([texts(tree).join(' '), texts(tree, 'selected')]).to.eql(['Chad Peru Lima Surco', ['Chad']]);
    for (const filter of [({ id }) => id === 2, null]) {
      tree.view.filter = filter;
      await tree.updateComplete;
      expect(texts(tree, 'selected')).to.eql(filter ? [] : ['Chad']);
    }
    const [chad, peru] = tree.itemsSource;
    expect(await tree.moveItems([peru.children[0]], chad)).to.equal(false);
    expect(await tree.moveItems([peru.children[0]], chad.children[1])).to.equal(true);
    expect(texts(tree).join(' ')).to.equal('Chad Mao Bol Lima Surco Peru');
  });

  it('keeps what is loaded and open when a load brings the first repeat', async () => {
    const below = {
      Peru: [{ id: 5, name: 'Lima' }],
      Lima: [{ id: 2, name: 'Surco' }],
      Surco: [{ id: 5, name: 'Park' }],
    };
    const asked = [];
    const loadChildren = ({ name }) => asked.push(name) && below[name];
    const tree = await mountTree('', { itemsSource: [{ id: 2, name: 'Peru' }], loadChildren });
    for (const item of [tree.itemsSource[0], ...below.Peru, ...below.Lima]) await tree.expand(item);
    expect([texts(tree).join(' '), asked.join(' ')]).to.eql(['Peru Lima Surco Park', 'Peru Lima Surco']);
  });

  it('renames a record whose name is its key, unless a sibling has that name', async () => {
    const itemsSource = ['A', 'B'].map((name) => ({ name, children: [{ name: 'x' }, { name: name.toLowerCase() }] }));
    const tree = await mountTree('allow-rename expand-level="1"', { ...NO_KEYS, itemKey: 'name', itemsSource });
    await click(rows(tree)[4]);
    await press('F2', 'b', 'Enter');
    expect(announced(tree)).to.equal('This name is already in use.');
    await press('Backspace', 'a', 'Enter');
    await tree.updateComplete;
    expect([texts(tree).join(' '), rowsWith(tree, 'selected')]).to.eql(['A x a B a b', [4]]);
  });

  it('keeps fresh records with no key open and loaded, and shows an old one beside its heir', async () => {
    let loads = 0;
    const loadChildren = () => [{ name: `Load ${++loads}`, children: [] }];
    const old = { name: 'A' };
    const tree = await mountTree('', { ...NO_KEYS, itemsSource: [old], loadChildren });
    await tree.expand(old);
    for (const names of ['A', 'BA', 'A']) await set(tree, { itemsSource: [...names].map((name) => ({ name })) });
    expect(texts(tree)).to.eql(['A', 'Load 1']);
    await set(tree, { itemsSource: [...tree.itemsSource, old] });
    expect([texts(tree), part(tree, 'status')]).to.eql([['A', 'A', 'Load 1'], null]);
  });
});
