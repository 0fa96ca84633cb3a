import { expect, fixture } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { devtools } from '../../../support/devtools.js';
import { centre, click, part, parts, press, record } from '../../../support/grid.js';
import {
  active,
  announced,
  BY_ID,
  cities,
  control,
  isInSight,
  item,
  manualSource,
  manyItems,
  mountList,
  status,
  texts,
  until,
} from './lists.js';

async function mount(attributes = '', properties = { itemsSource: cities() }) {
  const mounted = await mountList('qd-combo-box', `${BY_ID} disabled-member-path="closed" ${attributes}`, properties);
  mounted.list.focus();
  return mounted;
}

const compose = (text) =>
  devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

describe('<qd-combo-box>', () => {
  afterEach(() => resetMouse());

  describe('that is not editable', () => {
    it('opens on a click, at its choice, and closes on the next choice', async () => {
      const { list, form, events } = await mount('value="2"');
      const closed = record(list, 'qd-closed');
      await click(part(list, 'value'));
      expect([control(list).ariaExpanded, active(list).textContent]).to.deep.equal(['true', 'Zürich']);
      await expect(form).to.be.accessible();
      await click(item(list, 'Lyon'));
      expect(list.open).to.equal(true);
      await click(item(list, 'Parma'));
      expect([list.value, control(list).textContent, events]).to.deep.equal([5, 'Parma', ['input', 'change']]);
      expect([closed, active(list), control(list).matches(':focus')]).to.deep.equal([
        [{ reason: 'choice' }],
        null,
        true,
      ]);
    });

    it('chooses with Enter, Space, Tab and Alt+Up, and not with Escape', async () => {
      const { list } = await mount();
      const steps = [
        [['ArrowDown', 'Tab'], null],
        [['Space', 'Enter'], 1],
        [['ArrowDown', 'ArrowDown', 'Escape'], 1],
        [['F4', 'ArrowDown', 'Space'], 2],
        [['End', 'Tab'], 6],
        [['Alt+ArrowDown', 'ArrowUp', 'Alt+ArrowUp'], 5],
        [['z', 'u', 'Enter'], 2],
        [['p', 'p', 'Enter'], 1],
      ];
      for (const [keys, value] of steps) {
        list.focus();
        await press(...keys);
        expect([list.value, list.open], keys.join(' ')).to.deep.equal([value, false]);
      }
    });

    it('takes a first item with an empty value for a prompt', async () => {
      const options = '<qd-option value="" selected>Choose</qd-option><qd-option>A</qd-option>';
      const { list } = await mountList('qd-combo-box', 'required', {}, options);
      expect([list.value, list.text, list.validity.valueMissing]).to.deep.equal(['', 'Choose', true]);
    });

    it('shows no bare value while it waits for the items', async () => {
      const { list } = await mount('value="2" placeholder="Pick"', {});
      expect(control(list).textContent).to.equal('Pick');
      list.itemsSource = cities();
      await list.updateComplete;
      expect(control(list).textContent).to.equal('Zürich');
    });

    it('opens with a far choice in sight, each time', async () => {
      const { list } = await mount('value="70000"', { itemsSource: manyItems(100_000) });
      for (const value of [70_000, 12]) {
        list.value = value;
        list.open = true;
        await list.updateComplete;
        expect([active(list).textContent, isInSight(list, active(list))]).to.deep.equal([`Item ${value}`, true]);
        list.open = false;
      }
    });

    it('shows its whole list at the foot of a small modal dialog, which Escape leaves open', async () => {
      const dialog = await fixture(`<dialog style="height:70px;overflow:hidden;transform:translateX(5px)">
        <p>Where to?</p><qd-combo-box aria-label="City" ${BY_ID}></qd-combo-box></dialog>`);
      const list = Object.assign(dialog.lastElementChild, { itemsSource: cities() });
      dialog.showModal();
      await list.updateComplete;
      await click(part(list, 'toggle-button'));
      await list.updateComplete;
      const rows = parts(list, 'item');
      expect(rows.filter((row) => row.contains(list.shadowRoot.elementFromPoint(...centre(row)))).length).to.equal(6);
      const [field, popup] = ['field', 'popup'].map((name) => part(list, name).getBoundingClientRect());
      expect(popup.left).to.be.closeTo(field.left, 1);
      expect(Math.max(popup.top - field.bottom, field.top - popup.bottom)).to.be.closeTo(4, 1);
      await press('Escape');
      expect([list.open, dialog.open]).to.deep.equal([false, true]);
    });
  });

  describe('that is editable', () => {
    it('filters by every word, whatever the case and accents, marks the matches and tells their count', async () => {
      const { list, form } = await mount('editable');
      await press('P', 'A');
      expect([texts(list), announced(list)]).to.deep.equal([['Paris', 'São Paulo', 'Parma'], 'Results: 3']);
      await expect(form).to.be.accessible();
      await press('Space', 's', 'a');
      expect(texts(list, 'match')).to.deep.equal(['Sã', 'Pa']);
      await press('x');
      expect([status(list), announced(list), active(list)]).to.deep.equal(['No matches', 'No matches', null]);
      await expect(form).to.be.accessible();
      await press('Backspace', 'Enter');
      expect([list.value, list.text]).to.deep.equal([4, 'São Paulo']);
      await press('ArrowDown');
      expect([texts(list).length, active(list).textContent]).to.deep.equal([6, 'São Paulo']);
    });

    it('enters the list at either end with the arrows', async () => {
      const { list } = await mount('editable');
      await press('ArrowDown');
      expect(active(list).textContent).to.equal('Paris');
      await press('Escape', 'ArrowUp');
      expect(active(list).textContent).to.equal('Lugano');
      await press('Escape', 'Alt+ArrowDown');
      expect([list.open, active(list)]).to.deep.equal([true, null]);
    });

    it('picks nothing on leaving, unless the text is that of an item', async () => {
      const { list } = await mount('editable');
      await press(...'zuri', 'Tab');
      expect([list.value, list.text, list.validationMessage]).to.deep.equal([
        null,
        'zuri',
        'Choose an item from the list.',
      ]);
      list.focus();
      await press('End', ...'ch', 'Tab');
      expect([list.value, list.text, list.validity.valid]).to.deep.equal([2, 'Zürich', true]);
      list.focus();
      await press('Control+a', ...'Lyon', 'Enter');
      expect([list.value, list.validity.badInput]).to.deep.equal([null, true]);
      await press('Control+a', 'Delete', 'Enter');
      expect([list.value, list.validity.valid]).to.deep.equal([null, true]);
    });

    it('keeps the second of two items with one text when that is typed again', async () => {
      const itemsSource = [1, 2].map((id) => ({ id, name: 'Bath' }));
      const { list, events } = await mount('editable value="2"', { itemsSource });
      await press('End', 'Backspace', 'H', 'Tab');
      expect([list.value, events.includes('change')]).to.deep.equal([2, false]);
    });

    it("makes other text the value with allow-custom-value, even if it looks like an item's value", async () => {
      const { list, posted } = await mount('allow-custom-value');
      await press(...'Par', 'Enter');
      expect([list.value, posted(), list.validity.valid, list.selectedItem]).to.deep.equal([
        'Par',
        ['Par'],
        true,
        null,
      ]);
      await press('Control+a', '2', 'Tab');
      expect([list.value, list.text]).to.deep.equal(['2', '2']);
      list.focus();
      await press('Control+a', ...'par', 'ArrowDown', 'Enter');
      expect([list.value, list.view.currentItem.id]).to.deep.equal([1, 1]);
      await press('x', 'Tab');
      expect([list.value, list.view.currentItem]).to.deep.equal(['Parisx', null]);
    });

    it('reads text from code once the items come, with no event', async () => {
      const { list, events } = await mount('editable', { text: 'parma' });
      list.itemsSource = cities();
      await list.updateComplete;
      expect([list.value, list.validity.valid, events]).to.deep.equal([5, true, []]);
    });

    it('acts on all that was typed when Enter comes before the search of many items has ended', async () => {
      const { list } = await mount('editable', { itemsSource: manyItems(100_000) });
      document.execCommand('insertText', false, 'tem 99998');
      control(list).dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
      expect(list.value).to.equal(99_998);
    });

    it('filters during a composition, leaves Enter to it, and lets a click end it', async () => {
      const itemsSource = ['とうきょう', 'とやま', 'きょうと'].map((name, id) => ({ id, name }));
      const { list } = await mount('editable', { itemsSource });
      await compose('とう');
      expect(texts(list)).to.deep.equal(['とうきょう']);
      await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
      expect([list.value, list.open]).to.deep.equal([null, true]);
      await click(item(list, 'とうきょう'));
      expect([list.value, control(list).value]).to.deep.equal([0, 'とうきょう']);
      await press('Tab');
      expect([list.value, control(list).value]).to.deep.equal([0, 'とうきょう']);
    });
  });

  describe('with an asynchronous source', () => {
    const mountAsync = async (attributes = 'delay="0"') => {
      const { calls, loadItems } = manualSource();
      const answer = async (index, items) => {
        calls.at(index).resolve(items);
        await new Promise((resolve) => setTimeout(resolve));
        await mounted.list.updateComplete;
      };
      const mounted = await mount(`editable ${attributes}`, { loadItems });
      return { ...mounted, calls, answer };
    };

    it('waits for enough characters, and for a pause', async () => {
      const { list, calls } = await mountAsync('min-length="2" delay="60000"');
      await press('p');
      expect(status(list)).to.equal('Type at least 2 characters');
      await press('a', 'r');
      expect([status(list), calls.length]).to.deep.equal(['Loading…', 0]);
      list.delay = 5;
      await press('i');
      await until(() => calls.length);
      expect(calls.map(({ query }) => query)).to.deep.equal(['pari']);
    });

    it('cancels the request before, drops its late answer, and shows answers unfiltered', async () => {
      const { list, calls, answer } = await mountAsync();
      await press('p', 'a');
      expect(calls.map(({ signal }) => signal.aborted)).to.deep.equal([true, false]);
      await answer(1, cities().slice(0, 2));
      await answer(0, cities());
      expect([texts(list), texts(list, 'match'), announced(list)]).to.deep.equal([
        ['Paris', 'Zürich'],
        ['Pa'],
        'Results: 2',
      ]);
      await press('x', 'Enter');
      expect([list.value, list.open]).to.deep.equal([null, true]);
      list.remove();
      expect(calls[2].signal.aborted).to.equal(true);
    });

    it('shows a failure, raises it, and tries again by button or Enter', async () => {
      const { list, form, calls, answer } = await mountAsync();
      const errors = record(list, 'qd-error');
      await press('p');
      calls[0].reject(new Error('<b>Offline</b>'));
      await until(() => status(list) === '<b>Offline</b>');
      await expect(form).to.be.accessible();
      await click(part(list, 'retry-button'));
      await answer(1, { items: [] });
      await press('Enter');
      await answer(2, cities());
      expect(errors.map(({ message }) => message)).to.deep.equal([
        '<b>Offline</b>',
        'loadItems must give an array, but gave object.',
      ]);
      expect([calls.map(({ query }) => query), texts(list).length]).to.deep.equal([['p', 'p', 'p'], 6]);
    });

    it("keeps the chosen item's text when later answers lack it, or when code gives the item", async () => {
      const { list, answer } = await mountAsync();
      await press('z');
      await answer(-1, [cities()[1]]);
      await press('Enter', 'F4');
      await answer(-1, [cities()[0]]);
      list.value = 2;
      expect([list.text, list.selectedItem.id, list.validity.valid]).to.deep.equal(['Zürich', 2, true]);
      list.selectedItem = { id: 77, name: 'Oslo' };
      expect([list.value, list.text]).to.deep.equal([77, 'Oslo']);
    });

    it('picks the item that was typed in full, though it comes after the user has left', async () => {
      const { list, answer, events } = await mountAsync();
      await press(...'parma', 'Tab');
      await answer(-1, [cities()[4]]);
      expect([list.value, list.text, list.open, events.at(-1)]).to.deep.equal([5, 'Parma', false, 'change']);
    });
  });
});
