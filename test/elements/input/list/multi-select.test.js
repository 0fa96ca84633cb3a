import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { devtools } from '../../../support/devtools.js';
import { deepFocus } from '../../../support/form-control-contract.js';
import { click, part, parts, press } from '../../../support/grid.js';
import { active, announced, BY_ID, cities, control, item, manyItems, mountList, texts, until } from './lists.js';

async function mount(attributes = '', properties = { itemsSource: cities() }) {
  const mounted = await mountList(
    'qd-multi-select',
    `${BY_ID} disabled-member-path="closed" ${attributes}`,
    properties,
  );
  mounted.list.focus();
  return mounted;
}

const chips = (list) => texts(list, 'chip');

describe('<qd-multi-select>', () => {
  afterEach(() => resetMouse());

  it('toggles items by pointer, stays open, and shows chips in the order chosen', async () => {
    const { list, form, events } = await mount();
    await click(part(list, 'input'));
    for (const name of ['Parma', 'Zürich', 'Paris', 'Zürich']) await click(item(list, name));
    expect([list.value, chips(list), list.open]).to.deep.equal([[5, 1], ['Parma', 'Paris'], true]);
    expect(events.length).to.equal(8);
    expect(
      list.shadowRoot.getElementById(control(list).getAttribute('aria-describedby').split(' ')[0]).textContent,
    ).to.equal('2 selected: Parma, Paris');
    await expect(form).to.be.accessible();
  });

  it('searches with no input event, and takes one search after another', async () => {
    const { list, events } = await mount();
    await press(...'zur');
    expect([texts(list), events]).to.deep.equal([['Zürich'], []]);
    await press('Enter', ...'sao', 'Enter', 'l', 'Tab');
    expect([list.value, list.text, control(list).value, list.open]).to.deep.equal([[2, 4], '', '', false]);
  });

  it('enters the list at its first item, and takes ranges with Shift', async () => {
    const { list } = await mount();
    await press('ArrowDown', 'Space', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
    expect(list.value).to.deep.equal([1, 4, 5]);
    await press('Home');
    expect(active(list).textContent).to.equal('Select all');
  });

  it('selects all in three states, and only the matches when searching', async () => {
    const { list } = await mount('value="2"');
    const state = () => part(list, 'select-all').ariaChecked;
    await press('F4');
    expect(state()).to.equal('mixed');
    await press(...'par');
    expect([state(), texts(list, 'select-all')]).to.deep.equal(['false', ['Select all matches']]);
    await press('ArrowUp', 'Enter');
    expect([state(), list.value, announced(list)]).to.deep.equal(['true', [2, 1, 5], '3 selected']);
    await click(part(list, 'select-all'));
    expect(list.value).to.deep.equal([2]);
    await press('Backspace', 'Control+a');
    expect([state(), list.value]).to.deep.equal(['true', [2, 1, 4, 5, 6]]);
    list.hideSelectAll = true;
    await list.updateComplete;
    expect(part(list, 'select-all')).to.equal(null);
  });

  it('removes chips by pointer and by keys, and keeps the focus', async () => {
    const { list } = await mount('value="1,2,4,5,6"');
    await click(parts(list, 'chip-remove-button')[1]);
    expect([list.value, list.open, announced(list)]).to.deep.equal([[1, 4, 5, 6], false, 'Zürich removed']);
    await press('Backspace', 'ArrowLeft', 'ArrowLeft');
    expect([list.value, deepFocus().ariaLabel]).to.deep.equal([[1, 4, 5], 'Remove São Paulo']);
    await press('Delete');
    expect([list.value, deepFocus().ariaLabel]).to.deep.equal([[1, 5], 'Remove Parma']);
    await press('Enter', 'ArrowLeft', 'z');
    expect([list.value, list.text, deepFocus() === control(list)]).to.deep.equal([[1], 'z', true]);
  });

  it('mirrors the arrows from right to left', async () => {
    await mount('value="1" dir="rtl"');
    await press('ArrowRight');
    expect(deepFocus().ariaLabel).to.equal('Remove Paris');
  });

  it('keeps the chip of a disabled item, and shows markup as text', async () => {
    const itemsSource = [...cities(), { id: 7, name: '<img src=x>' }];
    const { list } = await mount('value="7,3" clearable', { itemsSource });
    expect([chips(list), parts(list, 'chip-remove-button').length]).to.deep.equal([['<img src=x>', 'Lyon'], 1]);
    await click(part(list, 'clear-button'));
    expect(list.value).to.deep.equal([3]);
  });

  it('counts what has no chip, with 100,000 selected and through fresh data', async () => {
    const { list, posted } = await mount('max-chips="2"', { itemsSource: manyItems(100_000) });
    await press('F4', 'Control+a');
    expect([chips(list), texts(list, 'chip-count')]).to.deep.equal([['Item 0', 'Item 1'], ['+99,998']]);
    expect(posted().length).to.equal(100_000);
    await press('Backspace');
    expect([list.value.length, deepFocus().ariaLabel]).to.deep.equal([100_000, 'Remove Item 1']);
    const fresh = manyItems(100_000);
    Object.assign(list, { itemsSource: fresh, maxChips: 0 });
    await list.updateComplete;
    expect([deepFocus() === control(list), list.open]).to.deep.equal([true, true]);
    expect(list.selectedItems.at(-1)).to.equal(fresh.at(-1));
    expect(texts(list, 'chip-count')).to.deep.equal(['100,000 selected']);
  }).timeout(30_000);

  it('gathers chips from one answer after another, and keeps their texts when code trims the value', async () => {
    const loadItems = async (query) => cities().filter(({ name }) => name.toLowerCase().startsWith(query));
    const { list } = await mount('delay="0"', { loadItems });
    for (const [letter, name] of [
      ['z', 'Zürich'],
      ['s', 'São Paulo'],
      ['p', 'Paris'],
    ]) {
      await press(letter);
      await until(() => active(list)?.textContent === name);
      await press('Enter');
    }
    await press('Escape');
    list.value = list.value.slice(1);
    await list.updateComplete;
    expect([list.value, chips(list), list.validity.valid]).to.deep.equal([[4, 1], ['São Paulo', 'Paris'], true]);
  });

  it("keeps a chosen row's checkbox and match legible in forced colours", async () => {
    await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
    try {
      const { list } = await mountList('qd-multi-select', 'value="Paris"', { itemsSource: ['Paris', 'Parma'] });
      list.focus();
      await press('p');
      for (const name of ['checkbox', 'match']) {
        const [chosen, other] = ['Paris', 'Parma'].map((text) => {
          const { color, backgroundColor } = getComputedStyle(item(list, text).querySelector(`[part=${name}]`));
          return [name === 'match' && color, backgroundColor];
        });
        expect(chosen, name).to.eql(other);
      }
    } finally {
      await devtools('Emulation.setEmulatedMedia', { features: [] });
    }
  });
});
