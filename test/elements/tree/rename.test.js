import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { devtools } from '../../support/devtools.js';
import { recordEdits } from '../../support/form-control-contract.js';
import { click, doubleClick, frames, part, press, record } from '../../support/grid.js';
import { active, announced, find, inRow, many, mountTree, node, row, set, texts, veto } from './support.js';

const editor = (tree) => part(tree, 'editor');
const focusedPart = (tree) => tree.shadowRoot.activeElement?.getAttribute('part');

async function startTyping(text, attributes = '', properties) {
  const tree = await mountTree(`allow-rename ${attributes}`, properties);
  tree.focus();
  await press('F2');
  await sendKeys({ type: text });
  return tree;
}

describe('renaming in a tree', () => {
  afterEach(() => resetMouse());

  it('writes the name on Enter, and is no change of value', async () => {
    const tree = await startTyping(' Old ');
    const [edits, renamed] = [recordEdits(tree), record(tree, 'qd-renamed')];
    await sendKeys({ type: '<World>*' });
    await expect(tree).to.be.accessible();
    await press('Enter');
    await tree.updateComplete;
    expect([tree.itemsSource[0].name, active(tree), focusedPart(tree)]).to.eql([
      'Old <World>*',
      'Old <World>*',
      'viewport',
    ]);
    expect([renamed.map(({ oldText }) => oldText), edits, announced(tree)]).to.eql([
      ['Europe'],
      [],
      'Renamed to Old <World>*',
    ]);
  });

  it('renames a root through the view, which can undo it', async () => {
    const tree = await startTyping('World');
    await press('Enter');
    expect([tree.itemsSource[0].name, tree.view.canUndo]).to.eql(['World', true]);
    tree.view.undo();
    expect(tree.itemsSource[0].name).to.equal('Europe');
  });

  it('gives up on Escape, and writes when the focus leaves', async () => {
    const tree = await startTyping('Lost');
    await press('Escape');
    expect([texts(tree)[0], focusedPart(tree)]).to.eql(['Europe', 'viewport']);
    await press('F2', 'E', 'U');
    await click(row(tree, 'Asia'));
    expect([texts(tree)[0], editor(tree), tree.value]).to.eql(['EU', null, 'Asia']);
  });

  it('starts by a double click or the pencil, and renames a child in its place', async () => {
    const tree = await mountTree('allow-rename expand-level="1"');
    await doubleClick(inRow(tree, 'Spain', 'text'));
    await press('E', 'S', 'Enter');
    await click(row(tree, 'Japan'));
    await click(inRow(tree, 'Japan', 'rename-button'));
    await press('J', 'P', 'Enter');
    expect(texts(tree)).to.eql(['Europe', 'France', 'ES', 'Asia', 'JP', 'Antarctica']);
  });

  it('does not start unasked, when read-only, when vetoed or on a frozen record', async () => {
    const tree = await mountTree('', { itemsSource: [node('A'), node('B'), Object.freeze(node('C'))] });
    const [a, b, c] = tree.itemsSource;
    veto(tree, 'qd-rename-starting', '', ({ item }) => item === b);
    tree.focus();
    await press('F2');
    expect([editor(tree), await tree.startRename(b), await tree.startRename(c)]).to.eql([null, false, false]);
    expect([await tree.startRename(a), editor(tree).value]).to.eql([true, 'A']);
    await set(tree, { readonly: true });
    expect([editor(tree), await tree.startRename(a)]).to.eql([null, false]);
  });

  it('keeps the text, and says why, when a name is refused or empty', async () => {
    const tree = await startTyping('Asia');
    veto(tree, 'qd-renaming', '<b>Taken</b>');
    await press('Enter');
    expect([editor(tree).value, editor(tree).ariaInvalid, part(tree, 'item-error').textContent]).to.eql([
      'Asia',
      'true',
      '<b>Taken</b>',
    ]);
    await expect(tree).to.be.accessible();
    await click(row(tree, 'Antarctica'));
    expect([editor(tree).value, tree.itemsSource[0].name]).to.eql(['Asia', 'Europe']);
    await click(editor(tree));
    await press('Control+a', 'Delete');
    expect(part(tree, 'item-error')).to.equal(null);
    await press('Enter');
    expect(part(tree, 'item-error').textContent).to.equal('Enter a name.');
  });

  it('leaves Enter and Escape to an open composition', async () => {
    const tree = await startTyping('x');
    for (const key of ['Enter', 'Escape']) {
      await devtools('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
      await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
      expect(focusedPart(tree)).to.equal('editor');
    }
    await devtools('Input.insertText', { text: '日本' });
    await press('Enter');
    expect(tree.itemsSource[0].name).to.equal('x日本');
  });

  it('keeps the draft through scrolling and fresh data, and writes it to the fresh record', async () => {
    const tree = await startTyping('Dra', '', { itemsSource: many(2000) });
    part(tree, 'viewport').scrollTop = 40_000;
    await frames();
    const fresh = many(2000).reverse();
    await set(tree, { itemsSource: fresh });
    await press('f', 't', 'Enter');
    expect(fresh.at(-1)).to.eql({ id: 'Item 0', name: 'Draft' });
  });

  it('ends when the record is gone', async () => {
    const tree = await startTyping('Draft');
    await set(tree, { itemsSource: [node('Other')] });
    expect([texts(tree), focusedPart(tree)]).to.eql([['Other'], 'viewport']);
  });

  it('keeps the state of a record whose name is its key, and refuses a key that is taken', async () => {
    const tree = await mountTree('allow-rename value="Lyon" display-member-path="id"');
    const france = find(tree.itemsSource, 'France');
    await click(row(tree, 'France'));
    await press('F2', ...'Asia', 'Enter');
    expect([france.id, part(tree, 'item-error').textContent]).to.eql(['France', 'This name is already in use.']);
    await press('Control+a', 'F', 'R', 'Enter');
    await tree.updateComplete;
    expect([tree.value, active(tree), tree.isExpanded(france)]).to.eql(['FR', 'FR', true]);
  });
});
