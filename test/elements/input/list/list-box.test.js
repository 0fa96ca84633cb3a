import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import { devtools } from '../../../support/devtools.js';
import { centre, click, frames, part, parts, press } from '../../../support/grid.js';
import { active, BY_ID, cities, isInSight, item, manyItems, mountList, texts, until } from './lists.js';

async function mount(attributes = '', itemsSource = cities()) {
  const mounted = await mountList('qd-list-box', `${BY_ID} disabled-member-path="closed" ${attributes}`, {
    itemsSource,
  });
  mounted.form.querySelector('#before').focus();
  await press('Tab');
  return mounted;
}

describe('<qd-list-box>', () => {
  afterEach(() => resetMouse());

  it('selects with the arrows, Home and End, and passes over disabled items', async () => {
    const { list } = await mount();
    expect([active(list).textContent, list.value]).to.deep.equal(['Paris', null]);
    const steps = { Space: 1, ArrowUp: 1, ArrowDown: 2, PageDown: 6, Home: 1, End: 6, PageUp: 1 };
    for (const [key, value] of Object.entries(steps)) {
      await press(key);
      expect(list.value, key).to.equal(value);
    }
    await press('ArrowDown', 'ArrowDown');
    await click(item(list, 'Lyon'));
    expect(list.value).to.equal(4);
  });

  it('finds an item by its first letters, whatever their accents', async () => {
    const { list } = await mount();
    await press('s', 'a', 'o', 'Space', 'p');
    expect(list.value).to.equal(4);
    await press('Home', 'p');
    expect(list.value).to.equal(5);
    await press('Home', 'l');
    expect(list.value).to.equal(6);
  });

  it('replaces on a click, toggles with Ctrl and takes a range with Shift', async () => {
    const { list, posted } = await mount('multiple');
    expect(part(list, 'viewport').ariaMultiSelectable).to.equal('true');
    await click(item(list, 'Lugano'));
    await click(item(list, 'Zürich'), 'Control');
    expect([list.value, posted()]).to.deep.equal([
      [2, 6],
      ['2', '6'],
    ]);
    await click(item(list, 'Parma'), 'Shift');
    expect(list.value).to.deep.equal([2, 4, 5]);
    await click(item(list, 'Paris'), 'Shift');
    expect(list.value).to.deep.equal([1, 2]);
    await click(item(list, 'Parma'));
    expect(list.selectedItems.map(({ id }) => id)).to.deep.equal([5]);
  });

  it('moves without selecting, and selects with Space, Shift and Ctrl+A', async () => {
    const { list } = await mount('multiple');
    const steps = [
      [['Space', 'ArrowDown', 'ArrowDown'], [1]],
      [
        ['Shift+ArrowDown', 'Shift+ArrowDown'],
        [1, 4, 5, 6],
      ],
      [['Shift+ArrowUp'], [1, 4, 5]],
      [['Control+a'], [1, 2, 4, 5, 6]],
      [['Control+a'], []],
      [
        ['Home', 'Space', 'ArrowDown', 'ArrowDown', 'Shift+Space'],
        [1, 2, 4],
      ],
      [['Control+Shift+End'], [1, 2, 4, 5, 6]],
    ];
    for (const [keys, value] of steps) {
      await press(...keys);
      expect(list.value, keys.join(' ')).to.deep.equal(value);
    }
  });

  it('toggles checkboxes on a plain click, and leaves a disabled one as it is', async () => {
    const { list, form } = await mount('checkboxes value="3"');
    for (const name of ['Parma', 'Paris', 'Parma']) await click(item(list, name));
    expect(list.value).to.deep.equal([1, 3]);
    await press('Control+a', 'Control+a');
    expect(list.value).to.deep.equal([3]);
    expect(parts(list, 'checkbox').every((box) => box.checkVisibility())).to.equal(true);
    await expect(form).to.be.accessible();
  });

  it('selects all of what a filter leaves, and keeps the choices that it hides', async () => {
    const view = new CollectionView(cities(), { filter: { binding: 'name', op: 'starts-with', value: 'par' } });
    const { list } = await mount('multiple', view);
    list.value = [2];
    await press('Control+a');
    expect(list.value).to.deep.equal([1, 5, 2]);
  });

  it('toggles on a tap', async () => {
    const { list } = await mount('multiple');
    for (const [count, name] of ['Paris', 'Parma'].entries()) {
      const [x, y] = centre(item(list, name));
      await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
      await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await until(() => list.value.length === count + 1);
    }
    expect(list.value).to.deep.equal([1, 5]);
  });

  it('selects the row under the pointer after a scroll, and keeps the active row for screen readers', async () => {
    const { list } = await mount('', manyItems(5000));
    part(list, 'viewport').scrollTop = 32 * 3000;
    await until(() => item(list, 'Item 3002'));
    expect(active(list).textContent).to.equal('Item 0');
    await click(item(list, 'Item 3002'));
    expect([list.value, active(list).ariaPosInSet, active(list).ariaSetSize]).to.deep.equal([3002, '3003', '5000']);
  });

  it('is as tall as its items up to a limit, or as tall as it is made', async () => {
    const { list } = await mount('hide-label');
    const height = () => part(list, 'viewport').clientHeight;
    expect(height()).to.equal(6 * 32);
    list.itemsSource = manyItems(50);
    await list.updateComplete;
    expect(height()).to.equal(8.5 * 32);
    list.style.height = '490px';
    await until(() => height() === 480 && item(list, 'Item 14'));
    list.style.height = '90px';
    await until(() => height() === 80);
  });

  it('shows its choice when it comes out of hiding, and after a move', async () => {
    const { list, form } = await mount('hidden value="400"', manyItems(500));
    list.hidden = false;
    await until(() => item(list, 'Item 400') && isInSight(list, item(list, 'Item 400')));
    form.append(list);
    await list.updateComplete;
    await frames();
    expect([texts(list, 'selected'), isInSight(list, item(list, 'Item 400'))]).to.deep.equal([['Item 400'], true]);
  });

  it('is collected once removed, though its view lives on', async () => {
    const view = new CollectionView(cities());
    const reference = await (async () => {
      const list = Object.assign(document.createElement('qd-list-box'), { itemsSource: view, selectedIndex: 1 });
      document.body.append(list);
      await list.updateComplete;
      list.remove();
      return new WeakRef(list);
    })();
    await until(async () => {
      await devtools('HeapProfiler.collectGarbage');
      return !reference.deref();
    });
    expect(view.currentItem.id).to.equal(2);
  });
});
