import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { click, doubleClick, frames, part, press, record } from '../../support/grid.js';
import { active, find, inRow, isInSight, many, mountTree, row, set, texts, veto, world } from './support.js';

async function focusTree(...settings) {
  const tree = await mountTree(...settings);
  tree.focus();
  return tree;
}

/** The active row after each key. */
async function trail(tree, ...keys) {
  const rows = [];
  for (const key of keys) {
    await press(key);
    await tree.updateComplete;
    rows.push(active(tree));
  }
  return rows.join(' ');
}

describe('the keys of a tree', () => {
  it('opens, enters, leaves and closes with the arrows', async () => {
    const tree = await focusTree();
    expect(await trail(tree, ...Array(5).fill('ArrowRight'))).to.equal('Europe France France Lyon Lyon');
    const { ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded } = row(tree, 'France');
    expect([ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded]).to.eql(['2', '1', '2', 'true']);
    await expect(tree).to.be.accessible();
    expect(await trail(tree, ...Array(5).fill('ArrowLeft'))).to.equal('France France Europe Europe Europe');
    expect(await trail(tree, 'ArrowUp', 'ArrowDown', 'End', 'ArrowDown', 'Home')).to.equal(
      'Europe Asia Antarctica Antarctica Europe',
    );
    expect(tree.value).to.equal(null);
  });

  it('is mirrored right to left', async () => {
    const tree = await focusTree('dir="rtl"');
    expect(await trail(tree, 'ArrowLeft', 'ArrowLeft', 'ArrowRight')).to.equal('Europe France Europe');
    const edge = (text) => inRow(tree, text, 'text').getBoundingClientRect().right;
    expect(edge('France')).to.be.below(edge('Europe'));
  });

  it('opens all siblings with *, but for one that is vetoed', async () => {
    const tree = await focusTree('expand-level="1"');
    veto(tree, 'qd-expanding', '', ({ value }) => value === 'France');
    const opened = record(tree, 'qd-expanded');
    expect(await trail(tree, 'ArrowDown', '*')).to.equal('France France');
    expect(opened.map(({ value }) => value)).to.eql(['Spain']);
    expect(texts(tree)).to.eql(['Europe', 'France', 'Spain', 'Madrid', 'Asia', 'Japan', 'Antarctica']);
  });

  it('goes to what is typed', async () => {
    const tree = await focusTree();
    expect(await trail(tree, 'a', 'a', 'Home')).to.equal('Asia Antarctica Europe');
    await set(tree, { itemsSource: many(3000) });
    await sendKeys({ type: 'item 2718' });
    expect([active(tree), isInSight(tree, 'Item 2718'), tree.value]).to.eql(['Item 2718', true, null]);
  });

  it('moves by pages, and keeps its row while scrolled away', async () => {
    const tree = await focusTree('', { itemsSource: many(3000) });
    expect(await trail(tree, 'PageDown', 'PageDown', 'PageUp')).to.equal('Item 11 Item 22 Item 11');
    part(tree, 'viewport').scrollTop = 50_000;
    await frames();
    expect([active(tree), isInSight(tree, 'Item 11')]).to.eql(['Item 11', false]);
    await press('ArrowDown');
    expect(isInSight(tree, 'Item 12')).to.equal(true);
  });

  it('starts on the selected record, and goes to a parent that closes over it', async () => {
    const tree = await focusTree('value="Madrid"');
    expect(active(tree)).to.equal('Madrid');
    tree.collapseAll();
    await tree.updateComplete;
    expect(active(tree)).to.equal('Europe');
  });

  it('selects with Space, and also tells of Enter', async () => {
    const tree = await focusTree();
    const clicks = record(tree, 'qd-item-click');
    await press('Space');
    expect([tree.value, clicks]).to.eql(['Europe', []]);
    await press('End', 'Enter');
    expect([tree.value, clicks]).to.eql([
      'Antarctica',
      [{ item: tree.itemsSource[2], value: 'Antarctica', checked: true, target: null }],
    ]);
    expect(row(tree, 'Antarctica').ariaSelected).to.equal('true');
  });

  it('selects several with Space, Shift and Ctrl+A', async () => {
    const tree = await focusTree('multiple expand-level="1"');
    const after = async (...keys) => (await press(...keys), tree.value.join(' '));
    expect(part(tree, 'viewport').ariaMultiSelectable).to.equal('true');
    expect(await after('Shift+ArrowDown', 'Shift+ArrowDown')).to.equal('Europe France Spain');
    expect(await after('Shift+ArrowUp')).to.equal('Europe France');
    expect(await after('Space')).to.equal('Europe');
    expect(await after('End', 'Space', 'ArrowUp', 'ArrowUp', 'Shift+Space')).to.equal('Europe Asia Japan Antarctica');
    expect(await after('Control+a')).to.equal('Europe France Spain Asia Japan Antarctica');
    expect(await after('Control+a')).to.equal('');
    expect(await after('Control+Shift+Home')).to.equal('Europe France Spain Asia');
  });
});

describe('clicks on a tree', () => {
  afterEach(() => resetMouse());

  it('opens by the arrow without selecting, and by a double click', async () => {
    const tree = await mountTree();
    const closed = record(tree, 'qd-collapsed');
    await click(inRow(tree, 'Asia', 'toggle'));
    expect([tree.value, texts(tree, 'expanded')]).to.eql([null, ['Asia']]);
    await doubleClick(row(tree, 'Asia'));
    expect([tree.value, texts(tree, 'expanded'), closed.length]).to.eql(['Asia', [], 1]);
  });

  it('selects several with Ctrl and Shift, passing over what is disabled', async () => {
    const itemsSource = world();
    find(itemsSource, 'Spain').off = true;
    const tree = await mountTree('multiple expand-level="1" disabled-member-path="off"', { itemsSource });
    const clicks = record(tree, 'qd-item-click');
    await click(row(tree, 'Spain'));
    expect([tree.value, clicks, row(tree, 'Spain').ariaDisabled]).to.eql([[], [], 'true']);
    await click(row(tree, 'France'));
    await click(row(tree, 'Japan'), 'Shift');
    await click(row(tree, 'Asia'), 'Control');
    expect(tree.value).to.eql(['France', 'Japan']);
    await click(row(tree, 'Europe'));
    expect(tree.value).to.eql(['Europe']);
  });

  it('keeps the selection when a change is vetoed', async () => {
    const tree = await mountTree('value="Asia"');
    const selected = record(tree, 'qd-selected');
    veto(tree, 'qd-selecting', '', ({ selectedItems }) => selectedItems[0].id === 'Europe');
    await click(row(tree, 'Europe'));
    expect([tree.value, selected]).to.eql(['Asia', []]);
  });

  it('selects the very record that was clicked where values repeat', async () => {
    const itemsSource = world().map((item) => ({ ...item, kind: 'continent' }));
    const tree = await mountTree('', { itemsSource, selectedValuePath: 'kind' });
    await click(row(tree, 'Asia'));
    await click(row(tree, 'Antarctica'));
    await set(tree, { value: 'continent' });
    expect(texts(tree, 'selected')).to.eql(['Antarctica']);
  });
});
