import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'quadrille-ui/data-element';
import { drawn, KINDS, named, names, world, WORLD } from '../../engine/data/tree-data.js';
import { press } from '../../support/grid.js';
import { announced, mountTree, texts } from './support.js';

for (const [kind, create] of Object.entries(KINDS)) {
  describe(`<qd-tree-view> on a view that is a ${kind} tree`, () => {
    async function mount(view = create()) {
      return { view, tree: await mountTree('expand-level="9" allow-rename', { itemsSource: view }) };
    }

    it('shows each node once, as the view sorts and filters them', async () => {
      const { view, tree } = await mount();
      expect(texts(tree)).to.eql(names(view.items));
      expect(tree.getParent(named(view, 'Lyon')).name).to.equal('France');
      view.sortDescriptions = [{ binding: 'name' }];
      view.filter = { binding: 'name', op: 'eq', value: 'France' };
      await tree.updateComplete;
      expect(texts(tree)).to.eql(['Europe', 'France', 'Lyon', 'Paris']);
      view.filterMode = 'matches';
      await tree.updateComplete;
      expect(texts(tree)).to.eql(['Europe', 'France']);
    });

    it('shares the current item at any level, and renames through the view', async () => {
      const { view, tree } = await mount();
      tree.value = 4;
      await tree.updateComplete;
      expect(view.currentItem.name).to.equal('Lyon');
      view.currentItem = named(view, 'Tokyo');
      await tree.updateComplete;
      expect(tree.value).to.equal(9);
      await tree.startRename(view.currentItem);
      await sendKeys({ type: 'Edo' });
      await press('Enter');
      expect(drawn(view)).to.contain('Japan(Edo)');
      view.undo();
      expect(drawn(view)).to.equal(WORLD);
    });

    it('moves through the view, as one step of undo', async () => {
      const { view, tree } = await mount();
      const [paris, lyon, madrid] = ['Paris', 'Lyon', 'Madrid'].map((name) => named(view, name));
      await tree.moveItems([madrid], paris, 'after');
      await tree.moveItems([paris], lyon, 'after');
      expect(drawn(view)).to.contain('Europe(France(Madrid Lyon Paris) Spain)');
      expect(texts(tree)).to.eql(names(view.items));
      view.undo();
      expect(drawn(view)).to.contain('France(Paris Madrid Lyon)');
      view.sortDescriptions = [{ binding: 'name' }];
      expect(await tree.moveItems([paris], lyon, 'before')).to.equal(false);
      expect(announced(tree)).to.contain('sorted');
    });

    it('has the view load lazy children', async () => {
      let calls = 0;
      const loadChildren = () => (calls++ ? [{ id: 2, name: 'b', parentId: 1 }] : Promise.reject(new Error('Offline')));
      const view = create({ loadChildren, hasChildren: ({ id }) => id === 1 }, [{ id: 1, name: 'a' }]);
      const tree = await mountTree('', { itemsSource: view });
      tree.addEventListener('qd-error', (event) => event.preventDefault());
      await tree.expand(view.itemAt(0));
      expect(announced(tree)).to.contain('Offline');
      await tree.expand(view.itemAt(0));
      expect([texts(tree), drawn(view), calls]).to.eql([['a', 'b'], 'a(b)', 2]);
    });
  });
}

describe('<qd-data> with a tree', () => {
  it('reads nested JSON, with the fields of every level', async () => {
    const script = `<script type="application/json">${JSON.stringify(world())}</script>`;
    const data = await fixture(`<qd-data child-items-path="children">${script}</qd-data>`);
    expect(drawn(data.view)).to.equal(WORLD);
    expect(data.view.fields.map(({ binding }) => binding)).to.eql(['id', 'name', 'language', 'people']);
    data.removeAttribute('child-items-path');
    await data.updateComplete;
    expect(names(data.view.items)).to.eql(['Europe', 'Asia']);
  });

  it('reads a CSV file with parent keys', async () => {
    const script = '<script type="text/csv">id,boss,name\n2,1,Bo\n1,,Ann\n3,2,Cy</script>';
    const data = await fixture(`<qd-data item-key="id" parent-key="boss">${script}</qd-data>`);
    expect(drawn(data.view)).to.equal('Ann(Bo(Cy))');
  });
});
