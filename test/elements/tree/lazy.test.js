import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { click, part, press, record } from '../../support/grid.js';
import { announced, inRow, manualLoader, many, mountTree, node, row, set, texts } from './support.js';

const folder = (name) => ({ ...node(name), more: true });

async function mount(attributes = '', itemsSource = [folder('Europe'), node('Antarctica')]) {
  const { calls, loadChildren } = manualLoader();
  const tree = await mountTree(`has-children-path="more" ${attributes}`, { itemsSource, loadChildren });
  const toggle = () => click(inRow(tree, 'Europe', 'toggle'));
  const answer = async (children) => {
    calls.at(-1).resolve(children);
    await waitUntil(() => !part(tree, 'loading'));
    await tree.updateComplete;
  };
  return { tree, calls, toggle, answer };
}

describe('lazy children', () => {
  afterEach(() => resetMouse());

  it('load once, when their parent opens, and are not written to it', async () => {
    const { tree, calls, toggle, answer } = await mount('expand-level="9"');
    expect([calls, texts(tree, 'collapsed')]).to.eql([[], ['Europe']]);
    await toggle();
    expect(row(tree, 'Europe').ariaBusy).to.equal('true');
    await expect(tree).to.be.accessible();
    await answer([folder('France')]);
    await toggle();
    await toggle();
    expect(tree.itemsSource[0]).to.eql(folder('Europe'));
    await set(tree, { itemsSource: [folder('Europe')] });
    expect([texts(tree), calls.length, row(tree, 'Europe').ariaBusy]).to.eql([['Europe', 'France'], 1, null]);
  });

  it('are expected of every record with no array, unless told otherwise, and may turn out to be none', async () => {
    const itemsSource = [node('A'), { ...node('B'), children: [] }];
    const tree = await mountTree('', { itemsSource, loadChildren: () => [] });
    expect(texts(tree, 'collapsed')).to.eql(['A']);
    await tree.expand(itemsSource[0]);
    expect(texts(tree, 'leaf')).to.eql(['A', 'B']);
    await set(tree, { hasChildren: ({ id }) => id === 'B' });
    expect(texts(tree, 'collapsed')).to.eql(['B']);
  });

  it('are cancelled by closing the parent or removing the tree, and a late answer is dropped', async () => {
    const { tree, calls, toggle, answer } = await mount();
    const errors = record(tree, 'qd-error');
    await toggle();
    await toggle();
    await toggle();
    const parent = tree.parentNode;
    tree.remove();
    expect(calls.map(({ signal }) => signal.aborted)).to.eql([true, true]);
    calls[0].resolve([node('Late')]);
    calls[1].reject(calls[1].signal.reason);
    parent.append(tree);
    await waitUntil(() => calls.length === 3 && part(tree, 'loading'));
    await answer([node('France')]);
    expect([texts(tree), errors]).to.eql([['Europe', 'France', 'Antarctica'], []]);
  });

  it('show a failure on their parent, and are tried again by its button or by Enter', async () => {
    const { tree, calls, toggle, answer } = await mount();
    const errors = record(tree, 'qd-error');
    await toggle();
    await answer(Promise.reject(new Error('<b>Offline</b>')));
    expect(inRow(tree, 'Europe', 'item-error').textContent).to.equal('<b>Offline</b>Try again');
    expect(announced(tree)).to.equal('Could not load the items of Europe. <b>Offline</b>');
    await expect(tree).to.be.accessible();
    await click(part(tree, 'retry-button'));
    await answer({ rows: [] });
    expect(errors[1].message).to.contain('What loadChildren gives must be an array');
    await press('Enter');
    await answer([node('France')]);
    expect([texts(tree), part(tree, 'item-error'), calls.length]).to.eql([['Europe', 'France', 'Antarctica'], null, 3]);
  });

  it('count as a failed load when they repeat a key', async () => {
    const { tree, calls, toggle, answer } = await mount();
    await toggle();
    await answer([node('France'), node('France')]);
    expect(part(tree, 'item-error').textContent).to.contain('have the same key');
    expect([calls.length, part(tree, 'status')]).to.eql([1, null]);
  });

  it("inherit their parent's check", async () => {
    const { tree, toggle, answer } = await mount('checkboxes');
    await click(row(tree, 'Europe'));
    await toggle();
    await answer([node('France', node('Lyon'))]);
    expect(tree.value).to.eql(['Europe', 'France', 'Lyon']);
  });

  it('take up the values that were waiting for them', async () => {
    const { tree, toggle, answer } = await mount('checkboxes value="Spain"');
    await click(row(tree, 'Antarctica'));
    expect(tree.value).to.eql(['Antarctica', 'Spain']);
    await toggle();
    await answer([node('France'), node('Spain')]);
    expect([tree.value, texts(tree, 'mixed')]).to.eql([['Spain', 'Antarctica'], ['Europe']]);
  });

  it('stay until a reload has brought others', async () => {
    const { tree, calls, toggle, answer } = await mount();
    await toggle();
    await answer([node('France')]);
    const reloaded = tree.reloadChildren(tree.itemsSource[0]);
    await waitUntil(() => calls.length === 2);
    expect(texts(tree)).to.contain('France');
    calls[1].resolve([node('Spain')]);
    await reloaded;
    expect(texts(tree)).to.eql(['Europe', 'Spain', 'Antarctica']);
  });

  it('load six at a time', async () => {
    const { tree, calls } = await mount(
      '',
      many(9).map(({ name }) => folder(name)),
    );
    tree.focus();
    await press('*');
    await tree.updateComplete;
    expect([calls.length, texts(tree, 'loading').length]).to.eql([6, 9]);
    for (const { resolve } of calls) resolve([]);
    await waitUntil(() => calls.length === 9);
  });
});
