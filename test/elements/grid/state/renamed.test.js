import { expect } from '@open-wc/testing';
import { people } from '../../../support/grid.js';
import { mountFilter, shown } from '../../../support/grid-filter.js';

const saved = {
  version: 1,
  columns: [{ name: 'key', binding: 'id', width: 150 }, { name: 'amount', hidden: true }, { name: 'name' }],
  filters: { key: { include: [2, 3] } },
};

async function restore(columns) {
  const { grid } = await mountFilter({ itemsSource: people(6), columns });
  grid.state = saved;
  await grid.updateComplete;
  return grid;
}

describe('grid.state with columns that have been renamed', () => {
  it('gives a column with the same binding its place, settings and filter', async () => {
    const grid = await restore([{ binding: 'name' }, { name: 'total', binding: 'amount' }, { binding: 'id' }]);
    expect(grid.state.columns).to.eql([
      { name: 'id', width: 150 },
      { name: 'total', binding: 'amount', hidden: true },
      { name: 'name' },
    ]);
    expect(grid.state.filters).to.eql({ id: { include: [2, 3] } });
    expect(shown(grid, 'id')).to.eql([2, 3]);
  });

  it('gives nothing to a second column on the binding of one that is still there', async () => {
    const grid = await restore([
      { name: 'copy', binding: 'id', width: 70 },
      { name: 'key', binding: 'id' },
    ]);
    expect(['copy', 'key'].map((name) => grid.getColumn(name).width)).to.eql([70, 150]);
    expect(grid.state.filters).to.eql(saved.filters);
  });

  it("keeps the filter when generated columns give way to the page's own", async () => {
    const grid = await restore(undefined);
    grid.columns = [{ name: 'key', binding: 'id' }];
    await grid.updateComplete;
    expect(grid.state.filters).to.eql(saved.filters);
    expect(shown(grid, 'id')).to.eql([2, 3]);
  });
});
