import { expect } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { devtools } from '../../support/devtools.js';
import { largeTable } from './random-data.js';

const byAmount = [{ binding: 'amount' }];

function eventsOf(view) {
  const events = [];
  for (const type of ['change', 'current-change', 'status-change'])
    view.addEventListener(type, () => events.push(type));
  return events;
}

function countingKey() {
  const key = (value) => (key.calls++, value);
  return Object.assign(key, { calls: 0 });
}

describe('CollectionView runs', () => {
  it('lets frames in, and finishes at once when results are read', async () => {
    const view = new CollectionView(largeTable(100));
    view.filter = () => {
      for (const end = performance.now() + 2; performance.now() < end;);
      return true;
    };
    await new Promise(requestAnimationFrame);
    expect([view.status, view.currentItem, view.status]).to.eql(['updating', null, 'updating']);
    const events = eventsOf(view);
    expect([view.itemCount, view.status]).to.eql([100, 'ready']);
    await view.updateComplete;
    expect(events).to.eql(['change', 'status-change']);
  });

  it('does not sort again for a filter, a page, a grouping, a direction or the same sort key', () => {
    const view = new CollectionView(largeTable(50));
    const key = countingKey();
    const remove = view.addSortKey('amount', key);
    expect(view.status).to.equal('ready');
    for (const change of [
      { sortDescriptions: byAmount },
      { filter: () => true },
      { pageSize: 5 },
      { groupDescriptions: [{ binding: 'word' }] },
      { sortDescriptions: [{ binding: 'amount', descending: true }] },
    ]) {
      expect([Object.assign(view, change).totalItemCount, key.calls]).to.eql([50, 50]);
    }
    const { snapshot } = view;
    remove();
    view.addSortKey('amount', key);
    expect([view.totalItemCount, key.calls]).to.eql([50, 50]);
    expect(view.snapshot).to.equal(snapshot);
  });

  it('keeps results that are out of use only within its budget', () => {
    const callsWith = (cacheBudget) => {
      const view = new CollectionView(largeTable(50), { cacheBudget });
      const key = countingKey();
      view.addSortKey('amount', key);
      for (const sortDescriptions of [byAmount, [], byAmount]) Object.assign(view, { sortDescriptions }).itemAt(0);
      Object.assign(view, { filter: () => true }).itemAt(0);
      return key.calls;
    };
    expect([callsWith(10_000), callsWith(100)]).to.eql([50, 100]);
  });

  it('holds back events until a batch ends, even one that throws', async () => {
    const view = new CollectionView([2, 1]);
    const events = eventsOf(view);
    const changes = () => {
      view.sortDescriptions = [{ binding: 'value' }];
      view.currentPosition = 0;
      view.pageSize = 1;
      expect(events).to.eql([]);
      throw new Error('stop');
    };
    expect(() => view.batch(changes)).to.throw('stop');
    expect(events).to.eql(['change', 'current-change', 'status-change']);
    await view.updateComplete;
    expect([view.snapshot.itemCount, view.currentItem]).to.eql([1, 1]);
  });

  it('keeps the last snapshot when a function throws, and recovers', async () => {
    const view = new CollectionView([1, 2]);
    view.filter = () => JSON.parse('{');
    await view.updateComplete;
    expect([view.status, view.error.name, view.snapshot.itemCount]).to.eql(['error', 'SyntaxError', 2]);
    expect(() => view.items).to.throw(SyntaxError);
    view.filter = (value) => value > 1;
    expect([view.items, view.status, view.error]).to.eql([[2], 'ready', null]);
  });

  it('says so when a filter reads the results that it is needed for', () => {
    const view = new CollectionView([1, 2]);
    view.filter = (value) => value > view.aggregate('avg', 'value');
    expect(() => view.items).to.throw(/cannot read its own view/);
  });

  it('lets a listener change the view and read it', async () => {
    const view = new CollectionView([2, 1, 3]);
    view.addEventListener('change', () => (view.pageSize = view.totalItemCount - 1), { once: true });
    view.sortDescriptions = [{ binding: 'value' }];
    expect(view.items).to.eql([1, 2]);
  });

  it('keeps no record set, filter owner or sort key that was given up', async () => {
    const view = new CollectionView(largeTable(10), { sortDescriptions: byAmount });
    function attach() {
      const owner = { set: view.createRecordSet(), key: (value) => owner && value };
      owner.set.set(0, 5, true);
      const remove = view.addSortKey('amount', owner.key);
      view.setFilter(owner, () => owner);
      view.itemAt(0);
      remove();
      view.setFilter(owner, null);
      return [new WeakRef(owner), new WeakRef(owner.set)];
    }
    const references = attach();
    await view.updateComplete;
    await devtools('HeapProfiler.collectGarbage');
    expect(references.map((reference) => reference.deref())).to.eql([undefined, undefined]);
  });
});

describe('CollectionView.load', () => {
  function start(view) {
    const load = Promise.withResolvers();
    load.done = view.load((context) => Object.assign(load, context).promise);
    return load;
  }

  it('reports progress, and is complete only once the records are shown', async () => {
    const view = new CollectionView([], { pageSize: 1 });
    const load = start(view);
    view.pageIndex = 1;
    const events = eventsOf(view);
    load.onProgress(0.5);
    expect([view.status, view.progress, events]).to.eql(['loading', 0.5, ['status-change']]);
    setTimeout(() => load.resolve({ items: [{ a: 1 }, { a: 2 }], fields: [{ binding: 'a', type: 'string' }] }));
    await view.updateComplete;
    expect([view.status, view.progress, view.snapshot.itemAt(0)]).to.eql(['ready', undefined, { a: 2 }]);
    expect(view.snapshot.fields).to.eql([{ binding: 'a', type: 'string' }]);
    view.sourceCollection = [{ b: 1 }];
    expect(view.fields).to.eql([{ binding: 'b', type: 'number' }]);
  });

  it('keeps the old records when it fails, and recovers with the next', async () => {
    const view = new CollectionView([1]);
    await view.load(() => Promise.reject('offline'));
    expect([view.status, view.error.message, view.items]).to.eql(['error', 'offline', [1]]);
    await view.load(() => [2]);
    expect(view.error.message).to.match(/must be { items }/);
    await view.load(() => ({ items: [3] }));
    expect([view.status, view.snapshot.itemAt(0)]).to.eql(['ready', 3]);
  });

  for (const [cause, interrupt, expected] of [
    ['a newer load', (view) => view.load(() => ({ items: [2] })), [2]],
    ['a new source', (view) => (view.sourceCollection = [2]), [2]],
    ['cancelLoad', (view) => view.cancelLoad(), [1]],
  ]) {
    it(`is aborted by ${cause}, and its late answer is dropped`, async () => {
      const view = new CollectionView([1]);
      const load = start(view);
      interrupt(view);
      await load.done;
      load.onProgress(1);
      load.resolve({ items: [9] });
      await view.updateComplete;
      expect([load.signal.aborted, view.status, view.progress, view.items]).to.eql([
        true,
        'ready',
        undefined,
        expected,
      ]);
    });
  }
});
