import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { click, press, record } from '../../support/grid.js';
import { find, inRow, many, mountTree, node, row, set, texts, veto, world } from './support.js';

const mount = (attributes = '', properties) => mountTree(`checkboxes expand-level="9" ${attributes}`, properties);
const check = (tree, text) => click(inRow(tree, text, 'checkbox'));

describe('the checkboxes of a tree', () => {
  afterEach(() => resetMouse());

  it('cascade down and up', async () => {
    const tree = await mount();
    const checked = record(tree, 'qd-checked');
    await check(tree, 'France');
    expect(tree.value).to.eql(['France', 'Lyon', 'Orléans']);
    expect(['Europe', 'Lyon', 'Spain'].map((text) => row(tree, text).ariaChecked)).to.eql(['mixed', 'true', 'false']);
    await expect(tree).to.be.accessible();
    await check(tree, 'Madrid');
    await check(tree, 'Lyon');
    expect([texts(tree, 'checked'), texts(tree, 'mixed')]).to.eql([
      ['Orléans', 'Spain', 'Madrid'],
      ['Europe', 'France'],
    ]);
    expect(checked.map((detail) => [detail.item.id, detail.checked, detail.checkedItems.length])).to.eql([
      ['France', true, 3],
      ['Madrid', true, 6],
      ['Lyon', false, 3],
    ]);
  });

  it('leave a disabled record as it is, and can still be turned both ways', async () => {
    const itemsSource = world();
    find(itemsSource, 'Lyon').off = find(itemsSource, 'Spain').off = true;
    const tree = await mount('disabled-member-path="off" value="Madrid"', { itemsSource });
    await check(tree, 'Europe');
    expect(tree.value).to.eql(['Orléans', 'Spain', 'Madrid']);
    await check(tree, 'Europe');
    await check(tree, 'Lyon');
    expect([tree.value, texts(tree, 'mixed')]).to.eql([['Spain', 'Madrid'], ['Europe']]);
  });

  it('change only what a filter shows', async () => {
    const tree = await mount('filter="Lyon" value="Madrid"');
    await check(tree, 'Europe');
    expect([tree.value, texts(tree, 'mixed')]).to.eql([
      ['Lyon', 'Spain', 'Madrid'],
      ['Europe', 'France'],
    ]);
    await press('Control+a');
    expect(tree.value).to.eql(['Spain', 'Madrid']);
  });

  it('take a parent in the value for all below it, unless some of those are named too', async () => {
    const tree = await mount('value="France"');
    expect(tree.value).to.eql(['France', 'Lyon', 'Orléans']);
    await set(tree, { value: tree.value.filter((value) => value !== 'Lyon') });
    expect(tree.value).to.eql(['Orléans']);
    tree.checkedItems = [find(tree.itemsSource, 'Osaka')];
    expect(tree.checkedItems.map(({ id }) => id)).to.eql(['Asia', 'Japan', 'Osaka']);
  });

  it('do not check a new sibling that fresh data brings', async () => {
    const tree = await mount('value="France"');
    const fresh = world();
    find(fresh, 'France').children.push(node('Nice'));
    await set(tree, { itemsSource: fresh });
    expect(tree.value).to.eql(['Lyon', 'Orléans']);
  });

  it("keep the value of a record that is gone until the user's next change", async () => {
    const tree = await mount('value="Antarctica"');
    await set(tree, { itemsSource: world().slice(0, 2) });
    expect(tree.value).to.eql(['Antarctica']);
    await check(tree, 'Lyon');
    expect(tree.value).to.eql(['Lyon']);
  });

  it('check a range of rows with Shift, and no child outside it', async () => {
    const tree = await mount();
    await check(tree, 'Madrid');
    await click(row(tree, 'Orléans'), 'Shift');
    expect(tree.value).to.eql(['Orléans', 'Spain', 'Madrid']);
  });

  it('take clicks in order when one of them changes very many records', async () => {
    const tree = await mount('', { itemsSource: [{ ...node('All'), children: many(30_000) }] });
    const counts = [];
    for (const type of ['change', 'qd-item-click']) tree.addEventListener(type, () => counts.push(tree.value.length));
    for (const text of ['All', 'Item 0', 'All', 'All']) row(tree, text).click();
    await tree.updateComplete;
    expect(counts).to.eql([30_001, 30_001, 29_999, 29_999, 30_001, 30_001, 0, 0]);
  });

  it('can be vetoed', async () => {
    const tree = await mount();
    veto(tree, 'qd-checking', '', ({ checkedItems }) => checkedItems.length > 2);
    await check(tree, 'Lyon');
    await check(tree, 'Asia');
    expect(tree.value).to.eql(['Lyon']);
  });
});
