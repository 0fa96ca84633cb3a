import { expect, fixture } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/data-element';
import 'quadrille-ui/input/form';
import { click, frames, part, parts, press, record, warningsDuring } from '../../../support/grid.js';
import { active, BY_ID, cities, isInSight, item, manyItems, mountList, status, texts, until } from './lists.js';

const mount = (...given) => mountList('qd-list-box', ...given);
const selected = (list) => texts(list, 'selected');
const NAMES = cities().map(({ name }) => name);

describe('the items of a list', () => {
  afterEach(() => resetMouse());

  it('shows plain values, and keeps the type of 0, false and empty text', async () => {
    const values = [0, false, '', '0', 'a'];
    const { list, posted } = await mount('', { itemsSource: values });
    expect(texts(list)).to.deep.equal(['0', 'false', '', '0', 'a']);
    for (const [index, value] of values.entries()) {
      await click(parts(list, 'item')[index]);
      expect([list.value, posted()]).to.deep.equal([value, [String(value)]]);
    }
    list.required = true;
    for (const [index, value] of values.entries()) {
      list.value = value;
      expect([list.selectedIndex, list.validity.valid]).to.deep.equal([index, true]);
    }
  });

  it('reads deep paths, and shows markup as text', async () => {
    const itemsSource = [{ a: { text: '<b>x</b>', codes: [7] }, g: '<i>g</i>' }];
    const paths = 'display-member-path="a.text" selected-value-path="a.codes[0]" group-member-path="g"';
    const { list } = await mount(`${paths} value="7"`, { itemsSource });
    expect([list.value, selected(list), texts(list, 'group')]).to.deep.equal([7, ['<b>x</b>'], ['<i>g</i>']]);
  });

  it('makes the record the value where no path is given, and posts its key or else its text', async () => {
    const itemsSource = cities();
    const { list, posted } = await mount('', { itemsSource });
    await click(item(list, 'Zürich'));
    expect(list.value).to.equal(itemsSource[1]);
    expect(posted()).to.deep.equal(['Zürich']);
    list.itemKey = 'id';
    await list.updateComplete;
    expect(posted()).to.deep.equal(['2']);
    list.value = { id: 5 };
    expect(list.value).to.equal(itemsSource[4]);
  });

  it('keeps a value or an index that comes before the data', async () => {
    const { list, posted, events } = await mount(`${BY_ID} value="2"`);
    expect([list.value, posted(), list.validity.valid, status(list)]).to.deep.equal(['2', ['2'], true, 'No items']);
    list.itemsSource = cities();
    await list.updateComplete;
    expect([list.value, selected(list), events]).to.deep.equal([2, ['Zürich'], []]);
    const other = (await mount(BY_ID, { selectedIndex: 4 })).list;
    other.itemsSource = cities();
    expect(other.value).to.equal(5);
  });

  it('answers selectedItem and selectedIndex at once, also over many items', async () => {
    const { list } = await mount(BY_ID, { itemsSource: cities() });
    const items = manyItems(20_000);
    list.itemsSource = items;
    list.value = 15_000;
    expect(list.selectedItem).to.equal(items[15_000]);
    list.selectedIndex = 19_999;
    expect(list.value).to.equal(19_999);
    await list.updateComplete;
    expect(isInSight(list, item(list, 'Item 19999'))).to.equal(true);
    list.selectedItem = items[3];
    expect([list.value, list.selectedIndex]).to.deep.equal([3, 3]);
    list.selectedIndex = -1;
    expect([list.value, list.selectedItem]).to.deep.equal([null, null]);
  });

  it('keeps the choice through sorting, filtering and fresh data', async () => {
    for (const attributes of [BY_ID, 'item-key="id"', '']) {
      const { list, form, events } = await mount(attributes, { itemsSource: cities() });
      await click(item(list, 'Parma'));
      list.view.sortDescriptions = [{ binding: 'name', descending: true }];
      await list.updateComplete;
      expect([selected(list), list.selectedIndex]).to.deep.equal([['Parma'], 2]);
      list.view.filter = { binding: 'name', op: 'starts-with', value: 'L' };
      await list.updateComplete;
      expect([list.selectedItem.id, list.selectedIndex, list.validity.valid]).to.deep.equal([5, -1, true]);
      const fresh = cities();
      list.view.filter = null;
      list.itemsSource = fresh;
      await list.updateComplete;
      expect(list.selectedItem, attributes).to.equal(fresh[4]);
      expect(list.view.currentItem, attributes).to.equal(fresh[4]);
      expect(events).to.deep.equal(['input', 'change']);
      form.remove();
    }
  });

  it('tells items of the same text apart', async () => {
    const itemsSource = [{ name: 'Springfield' }, { name: 'Springfield' }];
    const { list } = await mount('', { itemsSource });
    await click(parts(list, 'item')[1]);
    list.view.refresh();
    await list.updateComplete;
    expect(list.value).to.equal(itemsSource[1]);
    expect(parts(list, 'item').map(({ ariaSelected }) => ariaSelected)).to.deep.equal(['false', 'true']);
    list.view.filter = (city) => city === itemsSource[0];
    await list.updateComplete;
    expect(list.value).to.equal(itemsSource[1]);
  });

  it('keeps a value that the data lacks and says so, until the user chooses', async () => {
    const { list } = await mount(`${BY_ID} checkboxes value="1,99"`, { itemsSource: cities() });
    expect([list.value, list.validationMessage]).to.deep.equal([[1, '99'], '“99” is not in the list.']);
    await click(item(list, 'Parma'));
    expect([list.value, list.validity.valid]).to.deep.equal([[1, 5], true]);
  });

  it('takes several values that are set before `multiple` is, or as JSON in the attribute', async () => {
    const { list } = await mount(`value='["a,b", 3]'`, { itemsSource: ['a,b', 'c', 3], multiple: true });
    expect(list.value).to.deep.equal(['a,b', 3]);
    Object.assign(list, { multiple: false, value: ['c', 3] });
    expect(list.value).to.equal('c');
    list.multiple = true;
    expect(list.value).to.deep.equal(['c', 3]);
  });

  it('draws loading and failure, and warns once of a wrong path', async () => {
    const view = new CollectionView([]);
    const { list } = await mount('display-member-path="nmae"', { itemsSource: view });
    const errors = record(list, 'qd-error');
    let fail;
    view.load(() => new Promise((_, reject) => (fail = reject)));
    await until(() => status(list) === 'Loading…' && fail);
    fail(new Error('The server is down.'));
    await until(() => status(list) === 'The server is down.');
    expect(errors.length).to.equal(1);
    const warnings = await warningsDuring(async () => {
      for (const items of [cities(), cities()]) {
        view.sourceCollection = items;
        await list.updateComplete;
      }
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('display-member-path="nmae"');
  });

  it('spoils only the item whose getter throws', async () => {
    const { list } = await mount('display-member-path="name"');
    const errors = record(list, 'qd-error');
    const broken = Object.defineProperty({}, 'name', { get: () => undefined.text, enumerable: true });
    list.itemsSource = [{ name: 'a' }, broken];
    await list.updateComplete;
    expect(texts(list)).to.deep.equal(['a', '#ERROR']);
    expect(errors.map(({ message }) => message.split(':')[0])).to.deep.equal(['Reading "name" of an item failed']);
  });

  describe('as options', () => {
    const OPTIONS = '<qd-option value="s">Small</qd-option><qd-option selected> Medium\n size </qd-option>';

    it('starts from the selected one, and returns to it on reset', async () => {
      const { list, form } = await mount('', {}, OPTIONS);
      expect(list.value).to.equal('Medium size');
      await click(item(list, 'Small'));
      expect([...list.children].map((option) => option.selected)).to.deep.equal([true, false]);
      expect(list.selectedItem === list.children[0]).to.equal(true);
      form.reset();
      expect(list.value).to.equal('Medium size');
      list.children[0].selected = true;
      expect(list.value).to.equal('s');
    });

    it('follows them as they come, go and change', async () => {
      const { list } = await mount('value="s"', {}, OPTIONS);
      const [small, medium] = list.children;
      const added = Object.assign(document.createElement('qd-option'), { value: 7, label: 'Seven' });
      list.prepend(added);
      medium.remove();
      small.firstChild.data = 'Tiny';
      await list.updateComplete;
      expect([texts(list), selected(list)]).to.deep.equal([['Seven', 'Tiny'], ['Tiny']]);
      await click(item(list, 'Seven'));
      expect(list.value).to.equal(7);
      small.disabled = true;
      added.hidden = true;
      await list.updateComplete;
      expect([texts(list), texts(list, 'disabled')]).to.deep.equal([['Tiny'], ['Tiny']]);
    });

    it('takes them through a slot', async () => {
      const host = await fixture(`<div>${OPTIONS}</div>`);
      host.attachShadow({ mode: 'open' }).innerHTML = '<qd-list-box><slot></slot></qd-list-box>';
      const list = host.shadowRoot.firstChild;
      await list.updateComplete;
      expect(list.value).to.equal('Medium size');
      host.insertAdjacentHTML('beforeend', '<qd-option>Large</qd-option>');
      await list.updateComplete;
      expect(texts(list)).to.deep.equal(['Small', 'Medium size', 'Large']);
    });
  });

  describe('in groups', () => {
    const outline = (list) =>
      [...list.shadowRoot.querySelectorAll('[role=option]')].map(
        (row) => `${row.parentElement.ariaLabel} ${row.textContent} ${row.ariaPosInSet}/${row.ariaSetSize}`,
      );

    it('gathers the items by a path, with blanks last, and leaves the view as it is', async () => {
      const itemsSource = [{ name: 'Atlantis' }, ...cities().slice(0, 3)];
      const { list, form } = await mount('display-member-path="name" group-member-path="country.name"', {
        itemsSource,
      });
      expect(texts(list, 'group')).to.deep.equal(['France', 'Switzerland', 'Other']);
      expect(outline(list)).to.deep.equal([
        'France Paris 1/2',
        'France Lyon 2/2',
        'Switzerland Zürich 1/1',
        'Other Atlantis 1/1',
      ]);
      expect(list.view.groupDescriptions).to.deep.equal([]);
      await expect(form).to.be.accessible();
    });

    it("shows a view's nested groups", async () => {
      const items = ['ax1', 'ay2', 'bx3', 'ax4'].map(([a, b, name]) => ({ name, a, b }));
      const itemsSource = new CollectionView(items, { groupDescriptions: [{ binding: 'a' }, { binding: 'b' }] });
      const { list } = await mount('style="height:400px"', { itemsSource });
      expect(texts(list, 'group')).to.deep.equal(['a', 'x', 'y', 'b', 'x']);
      expect(outline(list)).to.deep.equal(['a, x 1 1/2', 'a, x 4 2/2', 'a, y 2 1/1', 'b, x 3 1/1']);
    });

    it('groups options, and leaves the others in place', async () => {
      const options = ['', 'A', '', 'A'].map((group, index) => `<qd-option group="${group}">${index}</qd-option>`);
      const { list } = await mount('', {}, options.join(''));
      expect(outline(list)).to.deep.equal(['null 0 1/2', 'A 1 1/2', 'A 3 2/2', 'null 2 2/2']);
    });

    it('names the group of a row whose header is far out of sight', async () => {
      const { list } = await mount(`${BY_ID} group-member-path="group"`, { itemsSource: manyItems(100_000) });
      list.focus();
      await press('End');
      expect(outline(list).at(-1)).to.equal('Group 99 Item 99999 1000/1000');
      expect(isInSight(list, active(list))).to.equal(true);
      expect(parts(list, 'item').length).to.be.below(30);
    });
  });

  describe('with templates', () => {
    const shown = (list, name) =>
      parts(list, name).map((row) => row.querySelector('slot').assignedElements()[0].textContent);

    it('draws items and headers from <template> children', async () => {
      const children =
        '<template slot="item">${index} ${item.name} ${value} ${selected}</template>' +
        '<template slot="group">${text} (${count})</template>';
      const itemsSource = cities().slice(0, 3);
      const { list } = await mount(`${BY_ID} group-member-path="country.name"`, { itemsSource }, children);
      await click(parts(list, 'item')[1]);
      expect(shown(list, 'item')).to.deep.equal(['0 Paris 1 false', '1 Lyon 3 true', '2 Zürich 2 false']);
      expect(shown(list, 'group')).to.deep.equal(['France (2)', 'Switzerland (1)']);
    });

    it('fits tall rows, leaves their buttons alone, and keeps only those in sight', async () => {
      const itemTemplate = ({ text }) =>
        html`<p style="height:60px;margin:0"><button type="button">${text}</button></p>`;
      const { list } = await mount(BY_ID, { itemsSource: manyItems(500), itemTemplate });
      await click(list.querySelector('button'));
      expect(list.value).to.equal(null);
      list.focus();
      await press('End');
      await frames();
      expect([active(list).offsetHeight, isInSight(list, active(list))]).to.deep.equal([60, true]);
      expect(list.querySelectorAll('button').length).to.be.below(15);
      list.itemTemplate = null;
      await list.updateComplete;
      expect([list.querySelector('button'), active(list).textContent]).to.deep.equal([null, 'Item 499']);
    });
  });

  describe('from a shared view', () => {
    const page = async (markup) => {
      const root = await fixture(`<div><qd-data id="cities">${markup}</qd-data></div>`);
      root.firstChild.view.sourceCollection = cities();
      const lists = [...root.querySelectorAll('qd-list-box, qd-combo-box')];
      await Promise.all(lists.map((list) => list.updateComplete));
      return { root, lists, view: root.firstChild.view };
    };

    it('moves the current item and follows it, with no event for following', async () => {
      const { root, lists, view } = await page(
        `<qd-list-box ${BY_ID}></qd-list-box><qd-combo-box data="cities" ${BY_ID}></qd-combo-box>
        <qd-combo-box independent ${BY_ID}></qd-combo-box><qd-list-box multiple ${BY_ID}></qd-list-box>`,
      );
      const heard = [];
      root.addEventListener('change', ({ target }) => heard.push([target.localName, view.currentItem.id]));
      await click(item(lists[0], 'Parma'));
      expect(lists.map(({ value }) => value)).to.deep.equal([5, 5, null, []]);
      view.currentPosition = 1;
      expect(lists.map(({ value }) => value)).to.deep.equal([2, 2, null, []]);
      lists[1].value = 4;
      expect([view.currentItem.id, lists[0].value, lists[1].text]).to.deep.equal([4, 4, 'São Paulo']);
      view.currentItem = null;
      expect(lists[0].value).to.equal(null);
      expect(heard).to.deep.equal([['qd-list-box', 5]]);
    });

    it('starts from its own value, or else from the current item', async () => {
      const view = new CollectionView(cities());
      view.currentPosition = 1;
      expect((await mount(BY_ID, { itemsSource: view })).list.value).to.equal(2);
      await mount(`${BY_ID} value="5"`, { itemsSource: view });
      expect(view.currentItem.id).to.equal(5);
    });

    it('prefers options and an asynchronous source to what encloses it, and ignores a form', async () => {
      const { lists, view } = await page(
        `<qd-list-box><qd-option>Own</qd-option></qd-list-box><qd-combo-box></qd-combo-box>
        <qd-form><qd-list-box></qd-list-box></qd-form><qd-list-box></qd-list-box>`,
      );
      lists[1].loadItems = () => [];
      view.currentPosition = 0;
      expect(lists.map((list) => list.view === view)).to.deep.equal([false, false, false, true]);
      expect([texts(lists[0]), texts(lists[3]), lists[1].value]).to.deep.equal([['Own'], NAMES, null]);
      lists[0].replaceChildren();
      await lists[0].updateComplete;
      expect(part(lists[0], 'item')).to.equal(null);
    });

    it('is searched without filtering the view', async () => {
      const { lists, view } = await page('<qd-combo-box editable></qd-combo-box><qd-list-box></qd-list-box>');
      view.currentPosition = 1;
      lists[0].focus();
      await press('Control+a', 'l', 'u');
      expect([texts(lists[0]), texts(lists[1]), view.currentItem.id]).to.deep.equal([['Lugano'], NAMES, 2]);
      await press('Enter');
      expect(view.currentItem.id).to.equal(6);
    });
  });
});
