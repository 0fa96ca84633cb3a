import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import { parts } from '../../../support/grid.js';
import { BY_ID, mountList, texts, until } from './lists.js';

const NAMES = ['Ash', 'Élan', 'ash', 'Elm', 'Ash', 'Oak'];
const records = () => NAMES.map((name, id) => ({ id, name, kind: id % 2 }));
const id = fc.nat(NAMES.length - 1);

const step = fc.oneof(
  fc.record({ click: id }),
  fc.record({ assign: fc.uniqueArray(id) }),
  fc.record({ shown: fc.uniqueArray(id) }),
  fc.record({ descending: fc.boolean() }),
  fc.record({ grouped: fc.boolean() }),
  fc.record({ fresh: fc.constant(true) }),
);

describe('a list under random use', () => {
  it('ticks, holds and posts exactly the chosen records', async () => {
    const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const view = new CollectionView(records());
      const { list, form, posted } = await mountList('qd-list-box', `${BY_ID} checkboxes`, { itemsSource: view });
      let chosen = new Set();
      for (const { click, assign, shown, descending, grouped, fresh } of steps) {
        const clicked = view.itemAt(click);
        if (clicked) {
          parts(list, 'item')[click].click();
          if (!chosen.delete(clicked.id)) chosen.add(clicked.id);
        }
        if (assign) chosen = new Set((list.value = assign));
        if (shown) view.filter = (record) => shown.includes(record.id);
        if (descending !== undefined) view.sortDescriptions = [{ binding: 'name', descending }];
        if (grouped !== undefined) view.groupDescriptions = grouped ? [{ binding: 'kind' }] : [];
        if (fresh) view.sourceCollection = records();
        await list.updateComplete;
        const rows = parts(list, 'item').map((row) => [row.textContent, row.ariaSelected]);
        expect(rows).to.deep.equal(view.items.map(({ id, name }) => [name, String(chosen.has(id))]));
        expect(list.value).to.have.members([...chosen]);
        expect(posted()).to.deep.equal(list.value.map(String));
      }
      form.remove();
    });
    await fc.assert(property, { seed: 3, numRuns: 30 });
  }).timeout(30_000);

  it('keeps up with a large view that never stops changing', async () => {
    const view = new CollectionView(
      Array.from({ length: 30_000 }, (_, id) => ({ id, name: `Item ${id}` })),
      { key: 'id' },
    );
    const { list } = await mountList('qd-list-box', BY_ID, { itemsSource: view });
    const feed = setInterval(() => view.update([{ id: 0, name: 'Changed' }]), 1);
    try {
      await until(() => texts(list)[0] === 'Changed');
      parts(list, 'item')[2].click();
      expect(view.currentItem.id).to.equal(2);
    } finally {
      clearInterval(feed);
    }
  }).timeout(30_000);
});
