import { aTimeout, expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/data-element';
import { Grid } from 'quadrille-ui/grid';
import { centre, drag, mountGrid, people, record } from '../../../support/grid.js';

const records = () => people(12).map((item) => ({ ...item, city: ['Oslo', 'Rome'][item.id % 2] }));
const define = (...bindings) => bindings.map((binding) => ({ binding, width: 100 }));
const names = (grid) => grid.visibleColumns.map(({ name }) => name);
const mount = (properties) =>
  mountGrid({ itemsSource: records(), columns: define('id', 'name', 'amount'), ...properties });
const arranged = {
  version: 1,
  columns: [{ name: 'amount', width: 150 }, { name: 'id', hidden: true }, { name: 'name' }],
  sort: [{ binding: 'amount', descending: true }],
  groups: [],
};

function expectArranged(grid) {
  expect(names(grid)).to.eql(['amount', 'name']);
  expect(grid.getColumn('amount').width).to.equal(150);
  expect(grid.view.sortDescriptions).to.eql(arranged.sort);
  expect(grid.state).to.eql(arranged);
}

/** An extension that keeps one number. */
function counter(name) {
  const extension = {
    value: undefined,
    state: {
      name,
      save: () => extension.value,
      read(section) {
        if (section !== undefined && typeof section !== 'number') throw new TypeError(`"${name}" must be a number.`);
        return () => (extension.value = section);
      },
    },
  };
  return extension;
}

describe('grid.state', () => {
  afterEach(() => resetMouse());

  it("holds the user's choices as JSON, without the application's filter, and gives them to another grid", async () => {
    const grid = await mount();
    grid.moveColumn('amount', 0);
    grid.resizeColumn('amount', 150);
    grid.hideColumn('id');
    grid.view.sortDescriptions = arranged.sort;
    grid.view.filter = { binding: 'id', op: 'gt', value: 3 };
    expect(grid.state).to.eql(arranged);
    const other = await mount({ state: JSON.parse(JSON.stringify(grid.state)) });
    expectArranged(other);
    expect(other.rowCount).to.equal(12);
  });

  it('reads the stored form of version 1', async () => {
    const stored = await (await fetch(new URL('./version-1.json', import.meta.url))).json();
    const where = { header: 'Where', collapsible: true, columns: define('city') };
    const grid = await mount({
      columns: [...define('id'), { name: 'who', binding: 'name' }, where, ...define('amount')],
    });
    grid.state = stored;
    await grid.updateComplete;
    expect(grid.visibleColumns.map(({ name, pinned }) => [name, pinned])).to.eql([
      ['who', 'start'],
      ['city', null],
      ['amount', 'end'],
    ]);
    expect(grid.view.snapshot.groups.map(({ key }) => key)).to.eql(['Oslo', 'Rome']);
    expect(grid.getCellElement(-2, 'city').ariaExpanded).to.equal('false');
    expect(grid.state).to.eql(stored);
  });

  it('leaves a column that has since come in its declared place, with its declared settings', async () => {
    const columns = [
      ...define('id'),
      { binding: 'city', width: 77 },
      ...define('name', 'amount'),
      { name: 'x', hidden: true },
    ];
    const grid = await mount({ columns, state: arranged });
    expect(names(grid)).to.eql(['amount', 'city', 'name']);
    expect(grid.getColumn('city').width).to.equal(77);
  });

  it('drops a column that has gone with its sort and groups, but not a grouping by a field that never had one', async () => {
    const sort = [{ binding: 'amount' }, { binding: 'vanished' }, { binding: 'name' }];
    const groups = [{ binding: 'amount', by: 100 }, { binding: 'city' }];
    const grid = await mount({ columns: define('id', 'name'), state: { ...arranged, sort, groups } });
    expect(grid.state).to.deep.include({
      columns: [{ name: 'id', hidden: true }, { name: 'name' }],
      sort: [{ binding: 'name' }],
      groups: [{ binding: 'city' }],
    });
  });

  it('can be set before the grid is defined', async () => {
    const grid = await fixture('<late-state-grid style="width:500px;height:300px"></late-state-grid>');
    Object.assign(grid, { state: arranged, itemsSource: records(), columns: define('id', 'name', 'amount') });
    customElements.define('late-state-grid', class extends Grid {});
    await grid.updateComplete;
    expectArranged(grid);
  });

  it('reports a damaged state that was set before the grid was defined, and still draws', async () => {
    const grid = await fixture('<late-damaged-grid></late-damaged-grid>');
    const errors = record(grid, 'qd-error');
    Object.assign(grid, { state: { version: 9 }, itemsSource: records() });
    customElements.define('late-damaged-grid', class extends Grid {});
    await grid.updateComplete;
    expect(errors[0].message).to.include('version 9');
    expect(grid.rowCount).to.equal(12);
  });

  it('reads back, and waits, while the grid has no page, no columns and no view', async () => {
    const grid = document.createElement('qd-grid');
    grid.state = arranged;
    expect(grid.state).to.eql(arranged);
    (await fixture('<div></div>')).append(grid);
    await grid.updateComplete;
    expect(grid.state).to.eql(arranged);
    grid.itemsSource = new CollectionView(records());
    grid.columns = define('id', 'name', 'amount');
    await grid.updateComplete;
    expectArranged(grid);
  });

  it('is meant for columns that the page declares only after the data', async () => {
    const grid = await mount({ columns: undefined, state: arranged });
    grid.columns = define('id', 'name', 'amount');
    await grid.updateComplete;
    expectArranged(grid);
  });

  it('waits for the generated columns of a file that is still loading', async () => {
    const src = URL.createObjectURL(new Blob(['id,name,amount\n1,Ada,5\n2,Eli,9\n'], { type: 'text/csv' }));
    const data = await fixture('<qd-data></qd-data>');
    const grid = data.appendChild(document.createElement('qd-grid'));
    data.src = src;
    grid.state = arranged;
    expect(grid.state).to.eql(arranged);
    await grid.updateComplete;
    expectArranged(grid);
    expect(grid.getCellData(0, 'name')).to.equal('Eli');
  });

  it('outlasts a spell with no columns', async () => {
    const grid = await mount({ state: arranged });
    grid.columns = [];
    await grid.updateComplete;
    expect(grid.state).to.eql(arranged);
    grid.columns = define('id', 'name', 'amount');
    expectArranged(grid);
  });

  it('refuses a newer or damaged state by its fault, and changes nothing', async () => {
    const grid = await mount({ state: arranged });
    const [good, bad] = [counter('a'), counter('b')];
    grid.addExtension(good);
    grid.addExtension(bad);
    const faults = [
      [{ version: 2 }, 'version 2'],
      [{}, '"version"'],
      ['{"version":1}', 'must be an object'],
      [{ version: 1, columns: {} }, '"columns" must be an array'],
      [{ version: 1, columns: [null] }, 'with a name'],
      [{ version: 1, columns: [{ name: 'id', width: '9' }] }, '"width" for "id"'],
      [{ version: 1, columns: [{ name: 'id', hidden: 1 }] }, '"hidden" for "id"'],
      [{ version: 1, columns: [{ name: 'id', pinned: 'left' }] }, '"pinned" for "id"'],
      [{ version: 1, sort: [{ binding: 'id', descending: 'yes' }] }, '"descending"'],
      [{ version: 1, sort: [{ binding: 'id' }], groups: [{ binding: 'id', by: 'eon' }] }, '"by"'],
      [{ version: 1, a: 1, b: 'x' }, '"b" must be a number'],
    ];
    for (const [state, fault] of faults) {
      expect(() => (grid.state = state)).to.throw(fault);
      expectArranged(grid);
    }
  });

  it('goes back to what the page declares when given null', async () => {
    const view = new CollectionView(records());
    view.sortDescriptions = [{ binding: 'name' }];
    const grid = await mount({
      itemsSource: view,
      columns: [...define('id', 'name'), { binding: 'amount', hidden: true }],
    });
    const extension = counter('count');
    grid.addExtension(extension);
    const declared = grid.state;
    grid.state = {
      ...arranged,
      columns: [
        { name: 'amount', hidden: false, pinned: 'end' },
        { name: 'id', width: 50 },
      ],
      count: 3,
    };
    expect([names(grid), extension.value]).to.eql([['name', 'id', 'amount'], 3]);
    grid.state = null;
    expect(grid.state).to.eql(declared);
    expect([names(grid), view.sortDescriptions]).to.eql([['id', 'name'], [{ binding: 'name' }]]);
  });

  it('keeps a section for an extension that has yet to come', async () => {
    const grid = await mount({ state: { ...arranged, count: 3 } });
    expect(grid.state.count).to.equal(3);
    const extension = counter('count');
    grid.addExtension(extension);
    await grid.updateComplete;
    expect(extension.value).to.equal(3);
    extension.value = 4;
    expect(grid.state.count).to.equal(4);
  });

  it('tells of several changes once, and not of restoring, selecting or a drag on its way', async () => {
    const grid = await mount({ state: arranged });
    const changes = record(grid, 'qd-state-change');
    grid.select(2, 0);
    const [x, y] = centre(grid.getCellElement(-1, 0).querySelector('[part=resize-handle]'));
    await drag([x, y], [x + 40, y], async () => {
      await aTimeout(250);
      expect(changes).to.eql([]);
    });
    await waitUntil(() => changes.length);
    expect(changes.pop().state.columns[0].width).to.equal(190);
    grid.showColumn('id');
    grid.pinColumn('name');
    grid.view.sortDescriptions = [];
    await waitUntil(() => changes.length);
    await aTimeout(250);
    expect(changes).to.eql([{ state: grid.state }]);
  });
});
