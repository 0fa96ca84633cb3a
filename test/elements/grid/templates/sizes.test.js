import { expect, waitUntil } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { boxAt, mountGrid, part, people, scrollTo } from '../../../support/grid.js';
import { column, containers, contentAt, rowHeightAt, template } from './content.js';

const block = (height, width = 20) => `<div style="height: ${height}px; width: ${width}px"></div>`;
const TALL = block('${50 + item.id * 10}');
const PADDING_AND_RULE = 13;

customElements.define(
  'late-block',
  class extends LitElement {
    render = () => html`<div style="width: 210px; height: 10px"></div>`;
  },
);

describe('the size of templated cells', () => {
  it('leaves a row alone unless the template asks, which can change at any time', async () => {
    const grid = await mountGrid({ itemsSource: people(3) }, { children: column('id', template('cell', TALL)) });
    expect(rowHeightAt(grid, 1)).to.equal(32);
    grid.querySelector('template').toggleAttribute('auto-height');
    await waitUntil(() => rowHeightAt(grid, 1) === 60 + PADDING_AND_RULE);
    expect(boxAt(grid, 2, 0).top - boxAt(grid, 1, 0).top).to.equal(60 + PADDING_AND_RULE);
    grid.querySelector('template').toggleAttribute('auto-height');
    await waitUntil(() => rowHeightAt(grid, 1) === 32);
  });

  it('grows for the templates that ask, and not for a taller one beside them', async () => {
    const columns = [
      { binding: 'id', cellTemplate: block(200), columnHeaderTemplate: block(40), autoHeight: ['column-header'] },
      { binding: 'name', cellTemplate: block(50), autoHeight: true },
    ];
    const grid = await mountGrid({ itemsSource: people(3), columns });
    expect([rowHeightAt(grid, -1), rowHeightAt(grid, 0)]).to.eql([40 + PADDING_AND_RULE, 50 + PADDING_AND_RULE]);
  });

  it('follows content that changes its height by itself', async () => {
    const columns = [{ binding: 'id', cellTemplate: block(30), autoHeight: true }];
    const grid = await mountGrid({ itemsSource: people(100), columns });
    contentAt(grid, 1, 0).firstElementChild.style.height = '100px';
    await waitUntil(() => boxAt(grid, 2, 0).top - boxAt(grid, 1, 0).top === 100 + PADDING_AND_RULE);
  });

  it('keeps the heights when the growing column is scrolled out of sight', async () => {
    const others = Array.from({ length: 30 }, (_, index) => ({ name: `c${index}`, binding: 'id', width: 100 }));
    const columns = [others[0], { cellTemplate: block(50), autoHeight: true }, ...others];
    const grid = await mountGrid({ itemsSource: people(3), columns });
    await scrollTo(grid, { left: 2000 });
    expect(part(grid, 'row').offsetHeight).to.equal(50 + PADDING_AND_RULE);
  });

  it('fits a column to its cell and header templates, and leaves no sample behind', async () => {
    const columns = [
      { binding: 'id', cellTemplate: block(10, 180) },
      { binding: 'id', columnHeaderTemplate: block(10, 150) },
      { binding: 'name', cellTemplate: '.' },
    ];
    const grid = await mountGrid({ itemsSource: [{ id: 1, name: 'A very long name that is not shown' }], columns });
    const [cell, header, short] = grid.visibleColumns.map(({ width }) => width);
    expect(cell).to.be.within(204, 212);
    expect(header).to.be.within(174, 200);
    expect(short).to.be.below(100);
    expect(containers(grid)).to.have.length(3);
    grid.columns = [{ binding: 'id', cellTemplate: block(10, 80) }];
    expect(grid.visibleColumns[0].width).to.be.within(104, 112);
  });

  it('fits content that draws a moment after it is mounted, unasked and when asked', async () => {
    const grid = await mountGrid({ itemsSource: people(3), columns: [{ cellTemplate: '<late-block></late-block>' }] });
    await waitUntil(() => grid.visibleColumns[0].width >= 234);
    grid.resizeColumn(0, 60);
    grid.autoSizeColumns();
    expect(grid.visibleColumns[0].width).to.be.within(234, 242);
  });
});
