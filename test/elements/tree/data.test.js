import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { reactive } from '@vue/reactivity';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui/data';
import { devtools } from '../../support/devtools.js';
import { click, frames, part, parts, record, warningsDuring } from '../../support/grid.js';
import {
  active,
  find,
  inRow,
  isInSight,
  many,
  mountTree,
  node,
  row,
  rows,
  set,
  shapeOf,
  texts,
  treeMarkup,
  world,
} from './support.js';

const ROOTS = ['Europe', 'Asia', 'Antarctica'];

function deepFreeze(items) {
  for (const item of items) deepFreeze(Object.freeze(item).children ?? []);
  return Object.freeze(items);
}

describe('the data of a tree', () => {
  afterEach(() => resetMouse());

  it('reads one path for each level, deep paths and plain texts', async () => {
    const itemsSource = [
      { title: 'Europe', has: { countries: [{ names: { en: 'France' }, cities: ['Lyon', null, 69] }] } },
    ];
    const paths = { childItemsPath: ['has.countries', 'cities'], itemKey: undefined, selectedValuePath: undefined };
    const tree = await mountTree('display-member-path="title, names.en" expand-level="9"', { itemsSource, ...paths });
    expect(texts(tree)).to.eql(['Europe', 'France', 'Lyon', '69']);
    expect(rows(tree).map(({ ariaLevel }) => ariaLevel)).to.eql(['1', '2', '3', '3']);
  });

  it('opens, closes and reveals from code, and writes nothing to the records', async () => {
    const items = deepFreeze(world());
    const tree = await mountTree('checkboxes', { itemsSource: items });
    await tree.expand(items[1]);
    expect(texts(tree)).to.eql(['Europe', 'Asia', 'Japan', 'Antarctica']);
    tree.expandToLevel(1);
    tree.collapse(items[1]);
    expect(items.map((item) => tree.isExpanded(item))).to.eql([true, false, false]);
    tree.expandAll();
    await tree.updateComplete;
    expect(rows(tree).length).to.equal(10);
    tree.collapseAll();
    tree.reveal(find(items, 'Madrid'));
    await tree.updateComplete;
    expect(texts(tree)).to.eql(['Europe', 'France', 'Spain', 'Madrid', 'Asia', 'Antarctica']);
    expect(active(tree)).to.equal('Madrid');
    await click(row(tree, 'Madrid'));
    expect(tree.checkedItems[1]).to.equal(find(items, 'Madrid'));
    expect([tree.getParent(tree.activeItem).name, tree.getParent(items[0]), tree.getParent({})]).to.eql([
      'Spain',
      null,
      undefined,
    ]);
    expect(() => tree.expandToLevel('all')).to.throw('number of levels');
  });

  it('keeps what is open, selected and active through refresh() and fresh data', async () => {
    const tree = await mountTree('multiple');
    await click(inRow(tree, 'Asia', 'toggle'));
    await click(row(tree, 'Japan'));
    tree.itemsSource[1].children.unshift(node('India'));
    tree.refresh();
    await tree.updateComplete;
    expect(texts(tree)).to.eql(['Europe', 'Asia', 'India', 'Japan', 'Antarctica']);
    const fresh = world().reverse();
    await set(tree, { itemsSource: fresh });
    expect(texts(tree)).to.eql(['Antarctica', 'Asia', 'Japan', 'Europe']);
    expect(tree.selectedItem).to.equal(find(fresh, 'Japan'));
    expect(active(tree)).to.equal('Japan');
  });

  it("follows a view's sort and filter, keeps the checks of roots that it hides, and sets its current item", async () => {
    const view = new CollectionView(world(), { key: 'id', sortDescriptions: [{ binding: 'name' }] });
    const tree = await mountTree('checkboxes', { itemsSource: view, value: ['Lyon'] });
    view.filter = { binding: 'name', op: 'starts-with', value: 'a' };
    await tree.updateComplete;
    expect(texts(tree)).to.eql(['Antarctica', 'Asia']);
    await click(row(tree, 'Antarctica'));
    view.filter = null;
    await tree.updateComplete;
    expect([tree.value, texts(tree, 'mixed')]).to.eql([['Antarctica', 'Lyon'], ['Europe']]);
    await set(tree, { checkboxes: false });
    await click(row(tree, 'Asia'));
    expect(view.currentItem.name).to.equal('Asia');
  });

  it('scrolls to its value when its tab is first shown', async () => {
    const tree = await mountTree('hidden value="Item 200"', { itemsSource: many(300) });
    tree.hidden = false;
    await waitUntil(() => isInSight(tree, 'Item 200'));
  });

  it('works on records in reactive state', async () => {
    const items = reactive(world());
    const tree = await mountTree('', { itemsSource: items, itemKey: undefined, selectedValuePath: undefined });
    await set(tree, { selectedItem: find(items, 'Lyon') });
    await tree.moveItems([find(items, 'Lyon'), items[2]], items[1]);
    expect(shapeOf(items)).to.equal('Europe(France(Orléans) Spain(Madrid)) Asia(Japan(Osaka) Lyon Antarctica)');
    expect(texts(tree, 'selected')).to.eql(['Lyon']);
  });

  const faults = {
    'The data is circular: "Europe" contains itself, under "Lyon".': (items) =>
      (find(items, 'Lyon').children = [items[0]]),
    '"Osaka" is in the tree twice: under "Japan" and at the top.': (items) => items.push(find(items, 'Osaka')),
    '"Lyon" and "Orléans" have the same key, Lyon.': (items) => (find(items, 'Orléans').id = 'Lyon'),
    '"Ume" is under "Osaka" twice.': (items) => (find(items, 'Osaka').children = ['Ume', 'Ume']),
    '"children" of "Spain" must be an array, but is 3.': (items) => (find(items, 'Spain').children = 3),
  };
  for (const [message, spoil] of Object.entries(faults)) {
    it(`says once that ${message} It keeps the last rows, and recovers`, async () => {
      const tree = await mountTree();
      const errors = record(tree, 'qd-error');
      const items = world();
      spoil(items);
      await set(tree, { itemsSource: items });
      await click(inRow(tree, 'Asia', 'toggle'));
      expect(errors.length).to.equal(1);
      expect(errors[0].message).to.contain(message);
      expect(part(tree, 'error').textContent).to.contain(message);
      expect(texts(tree)).to.eql(['Europe', 'Asia', 'Japan', 'Antarctica']);
      await set(tree, { itemsSource: world() });
      expect(part(tree, 'status')).to.equal(null);
    });
  }

  it('lets a getter that throws spoil its own row only', async () => {
    const tree = await mountTree();
    const errors = record(tree, 'qd-error');
    const broken = {
      id: 1,
      get name() {
        throw new Error('No name');
      },
    };
    await set(tree, { itemsSource: [broken, node('Fine')] });
    expect([texts(tree), errors.map(({ message }) => message)]).to.eql([
      ['#ERROR', 'Fine'],
      ['Reading "name" of an item failed: No name'],
    ]);
  });

  it('warns of a path that the records do not have', async () => {
    const warnings = await warningsDuring(() => mountTree('display-member-path="nmae"'));
    expect(warnings).to.eql(['<qd-tree-view>: display-member-path names "nmae", which the records do not have.']);
  });

  it('draws the empty, loading and error states', async () => {
    const view = new CollectionView([]);
    const tree = await mountTree('', { itemsSource: view });
    expect(part(tree, 'empty').textContent.trim()).to.equal('No items');
    await expect(tree).to.be.accessible();
    let fail;
    view.load(() => new Promise((_, reject) => (fail = reject)));
    await waitUntil(() => fail && part(tree, 'loading'));
    await expect(tree).to.be.accessible();
    fail(new Error('<b>Offline</b>'));
    await tree.updateComplete;
    expect(part(tree, 'error').textContent.trim()).to.equal('<b>Offline</b>');
    await expect(tree).to.be.accessible();
  });

  it('shows a chain of 100,000 with room for its text, and checks and filters it', async () => {
    let items = [];
    for (let level = 100_000; level > 0; level--) items = [node(`Reply ${level}`, ...items)];
    const tree = await mountTree('', { itemsSource: items, value: 'Reply 100000' });
    expect(isInSight(tree, 'Reply 100000')).to.equal(true);
    expect(row(tree, 'Reply 100000').ariaLevel).to.equal('100000');
    const text = inRow(tree, 'Reply 100000', 'text');
    expect(text.scrollWidth).to.be.within(50, text.clientWidth);
    expect(text.offsetLeft).to.be.above(inRow(tree, 'Reply 99998', 'text').offsetLeft);
    await set(tree, { checkboxes: true, filter: 'reply 99999' });
    expect([tree.value.length, rows(tree)[0].ariaChecked]).to.eql([100_000, 'true']);
  });

  it('draws few of 100,000 rows, each with its true position, and keeps the last rows while it works', async () => {
    const items = [node('All')];
    items[0].children = many(100_000);
    const tree = await mountTree('', { itemsSource: items });
    tree.reveal(items[0].children[76_543]);
    await tree.updateComplete;
    const { ariaPosInSet, ariaSetSize } = row(tree, 'Item 76543');
    expect([ariaPosInSet, ariaSetSize, isInSight(tree, 'Item 76543')]).to.eql(['76544', '100000', true]);
    expect(rows(tree).length).to.be.below(40);
    let seen;
    const filter = ({ name }) => {
      if (name === 'Item 90000') seen = isInSight(tree, 'Item 76543');
      return name === 'Item 99999';
    };
    await set(tree, { filter });
    expect([seen, texts(tree)]).to.eql([true, ['All', 'Item 99999']]);
  });

  it('draws once it is shown, survives a move in the page, and can be collected', async () => {
    const view = new CollectionView(world());
    const box = await fixture(`<div hidden>${treeMarkup('allow-move')}</div>`);
    const held = new WeakRef(box.firstElementChild);
    await set(held.deref(), { itemsSource: view });
    box.hidden = false;
    await waitUntil(() => rows(held.deref()).length);
    box.append(held.deref());
    await held.deref().updateComplete;
    expect(texts(held.deref())).to.eql(ROOTS);
    box.replaceChildren();
    await frames();
    await waitUntil(async () => (await devtools('HeapProfiler.collectGarbage')) && !held.deref(), '', {
      timeout: 10_000,
    });
    expect(view.itemCount).to.equal(3);
  });
});

describe('the content of rows', () => {
  afterEach(() => resetMouse());

  it('shows markup as text, and drops an icon address that is a script', async () => {
    const icons = ['/data/gimp.png', ' java\tscript:void 0', undefined];
    const itemsSource = icons.map((icon, index) => ({ ...node(`<b>${index}</b>`), icon }));
    const tree = await mountTree('icon-member-path="icon"', { itemsSource });
    expect(texts(tree)[0]).to.equal('<b>0</b>');
    const sources = parts(tree, 'item-icon').map((box) => box.querySelector('img')?.getAttribute('src'));
    expect(sources).to.eql(['/data/gimp.png', undefined, undefined]);
    await expect(tree).to.be.accessible();
  });

  it('draws <template> children with the state of each row', async () => {
    const children = `<template slot="item"><b>\${index} \${text} \${level} \${checked}</b></template>
      <template slot="icon"><i>\${expanded ? '-' : '+'}</i></template>`;
    const tree = await mountTree('checkboxes value="Lyon"', {}, children);
    await tree.expand(tree.itemsSource[0]);
    const shown = (slot) => slot.assignedElements()[0].textContent;
    expect(
      rows(tree)
        .slice(0, 3)
        .map((each) => [...each.querySelectorAll('slot')].map(shown).join(' ')),
    ).to.eql(['- 0 Europe 0 mixed', '+ 1 France 1 mixed', '+ 2 Spain 1 false']);
  });

  it('leaves a button in a template its own clicks', async () => {
    const clicked = [];
    const itemTemplate = ({ text }) =>
      html`<span>${text}</span> <button @click=${() => clicked.push(text)}>Go</button>`;
    const tree = await mountTree('', { itemTemplate, itemsSource: [node('Lyon')] });
    await click(tree.querySelector('button'));
    expect([clicked, tree.value]).to.eql([['Lyon'], null]);
    await click(tree.querySelector('span'));
    expect(tree.value).to.equal('Lyon');
    await set(tree, { itemTemplate: null });
    await nextFrame();
    expect([texts(tree), tree.querySelector('button')]).to.eql([['Lyon'], null]);
  });
});

describe('the filter of a tree', () => {
  afterEach(() => resetMouse());

  it('keeps and opens the ancestors of a match, and marks it whatever its case and accents', async () => {
    const tree = await mountTree('filter="ORLEA"');
    expect(texts(tree)).to.eql(['Europe', 'France', 'Orléans']);
    expect(part(tree, 'match').textContent).to.equal('Orléa');
    expect(row(tree, 'Orléans').ariaSetSize).to.equal('1');
    await expect(tree).to.be.accessible();
    await set(tree, { filter: 'Atlantis' });
    expect(part(tree, 'empty').textContent.trim()).to.equal('No matches');
  });

  it('keeps the descendants of a matching parent, unless only matches are wanted', async () => {
    const tree = await mountTree('filter="France"');
    expect(texts(tree)).to.eql(['Europe', 'France', 'Lyon', 'Orléans']);
    await set(tree, { filterMode: 'matches' });
    expect([texts(tree), row(tree, 'France').ariaExpanded]).to.eql([['Europe', 'France'], null]);
  });

  it('brings back the earlier expansion when it is cleared', async () => {
    const tree = await mountTree('expand-level="1" filter="Lyon"');
    await click(inRow(tree, 'Europe', 'toggle'));
    expect(texts(tree)).to.eql(['Europe']);
    await set(tree, { filter: 'Madrid' });
    expect(texts(tree)).to.eql(['Europe', 'Spain', 'Madrid']);
    await set(tree, { filter: ' ' });
    expect(texts(tree)).to.eql(['Europe', 'France', 'Spain', 'Asia', 'Japan', 'Antarctica']);
  });

  it('leaves rows closed for a new function with the same result, and reports one that throws', async () => {
    const named = (name) => (item) => item.name === name;
    const tree = await mountTree('', { filter: named('Lyon') });
    await click(inRow(tree, 'Europe', 'toggle'));
    await set(tree, { filter: named('Lyon') });
    expect(texts(tree)).to.eql(['Europe']);
    await set(tree, { filter: named('Spain') });
    expect(texts(tree)).to.eql(['Europe', 'Spain', 'Madrid']);
    const errors = record(tree, 'qd-error');
    await set(tree, { filter: (item) => item.missing.name });
    expect([errors.length, texts(tree)]).to.eql([1, ['Europe', 'Spain', 'Madrid']]);
  });

  it('shows the first matches when it was scrolled to its end', async () => {
    const tree = await mountTree('', { itemsSource: many(5000), value: 'Item 4999' });
    expect(isInSight(tree, 'Item 4999')).to.equal(true);
    await set(tree, { filter: '9' });
    expect(isInSight(tree, 'Item 9')).to.equal(true);
  });
});
