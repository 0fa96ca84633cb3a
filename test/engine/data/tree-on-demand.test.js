// Nothing here imports CollectionView at the top, since that would bring the code whose loading is tested.
import { expect, fixture } from '@open-wc/testing';
import 'quadrille-ui/data-element';

const nested = () => [{ id: 1, name: 'France', children: [{ id: 2, name: 'Lyon' }] }];
const flat = () => [
  { id: 2, name: 'Lyon', in: 1 },
  { id: 1, name: 'France' },
];
const names = (view) => view.items.map(({ name }) => name);
const fetched = (file) => performance.getEntriesByType('resource').some(({ name }) => name.includes(file));

async function viewOf(items) {
  const data = await fixture('<qd-data item-key="id"></qd-data>');
  data.itemsSource = items;
  await data.updateComplete;
  return data.view;
}

describe("an element's own view", () => {
  before(() => performance.setResourceTimingBufferSize(5000));

  it('sorts, edits and moves a list without the code for trees, and fetches that for value lists when asked', async () => {
    const view = await viewOf(flat());
    view.setValue(view.itemAt(0), 'name', 'Nice');
    view.moveItems([view.itemAt(0)]);
    view.addNew({ id: 3, name: 'Arles' });
    view.commitNew();
    view.removeAt(0);
    view.sortDescriptions = [{ binding: 'name' }];
    expect(names(view)).to.eql(['Arles', 'Nice']);
    expect(['/data/distinct.', '/data/record-columns.'].filter(fetched)).to.eql([]);
    expect((await view.distinct('name')).values).to.eql(['Arles', 'Nice']);
    expect([...(await view.fetchColumns({ columns: [{ binding: 'id' }] })).columns[0].values]).to.eql([3, 2]);
    expect(['/data/distinct.', '/data/trees/'].filter(fetched)).to.eql(['/data/distinct.']);
  });

  // The code arrives once for a page, so all that can happen meanwhile is tried in one test.
  it('is loading until the code for trees has arrived, and loses nothing meanwhile', async () => {
    const roots = nested();
    const [tree, byKey, undone, lazy] = await Promise.all([roots, flat(), nested(), [{ id: 1 }]].map(viewOf));
    const seen = [];
    tree.addEventListener('change', () => seen.push(!!tree.snapshot.tree));
    tree.childItemsPath = undone.childItemsPath = lazy.childItemsPath = 'children';
    byKey.parentKey = 'in';
    lazy.loadChildren = () => [{ id: 2 }];
    expect([tree.status, byKey.status]).to.eql(['loading', 'loading']);

    tree.filter = { binding: 'name', op: 'eq', value: 'Nice' };
    tree.update([{ id: 2, name: 'Nice' }]);
    expect(names(tree)).to.eql(['France']);
    expect(() => byKey.remove(byKey.itemAt(1))).to.throw('Await updateComplete');
    expect(() => tree.setValue(roots[0], 'name', 'Gaul')).to.throw('Await updateComplete');
    expect(() => (tree.sourceCollection = { id: [1] })).to.throw('an array of records');
    undone.childItemsPath = undefined;
    expect([names(undone), undone.status]).to.eql([['France'], 'ready']);
    const loaded = lazy.fetchChildren(lazy.itemAt(0));
    const counted = byKey.summarize();

    await tree.updateComplete;
    expect([tree.status, tree.snapshot.itemCount, seen.includes(false)]).to.eql(['ready', 2, false]);
    expect(roots).to.eql([{ id: 1, name: 'France', children: [{ id: 2, name: 'Nice' }] }]);
    expect((await counted)[0].count).to.equal(1);
    expect(names(byKey)).to.eql(['France', 'Lyon']);
    await loaded;
    expect([lazy.itemCount, undone.snapshot.tree]).to.eql([2, undefined]);
  });

  it('makes a tree at once when the code is there, and is a CollectionView', async () => {
    const view = await viewOf(nested());
    view.childItemsPath = 'children';
    expect(names(view)).to.eql(['France', 'Lyon']);
    expect(view.constructor).to.equal((await import('quadrille-ui/data')).CollectionView);
  });
});
