import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { css } from 'lit';
import { Grid } from 'quadrille-ui/grid';
import {
  boxAt,
  click,
  columnTexts,
  focused,
  frames,
  headerTexts,
  mountGrid,
  part,
  parts,
  people,
  press,
  range,
  record,
  selectedIds,
  textAt,
  viewport,
} from '../../support/grid.js';

async function extended(extension, properties) {
  const grid = await mountGrid({ itemsSource: people(200), ...properties });
  const remove = grid.addExtension(extension);
  await grid.updateComplete;
  return { grid, remove };
}

/** Puts a tall, full-width title before every five records. */
const titles = {
  rows: (rows) => ({
    count: rows.count + Math.ceil(rows.count / 5),
    at: (index) =>
      index % 6 ? rows.at(index - Math.ceil(index / 6)) : { kind: 'title', key: `title ${index}`, autoHeight: true },
    indexOf(row) {
      return row.kind === 'title' ? Number(row.key.slice(6)) : this.rowOfItem(rows.indexOf(row));
    },
    rowOfItem: (itemIndex) => (itemIndex < 0 ? -1 : itemIndex + 1 + Math.floor(itemIndex / 5)),
    itemsBefore: (index) => index - Math.ceil(index / 6),
  }),
  spanAt: (row) => (row.kind === 'title' ? [0, Infinity] : undefined),
  paintCell(cell) {
    if (cell.row.kind === 'title') cell.text = `Part ${cell.row.index / 6 + 1}`;
  },
  styles: css`
    [part~='title'] > * {
      height: 59px;
    }
  `,
};

describe('grid extensions', () => {
  afterEach(() => resetMouse());

  it('add rows of their own kind, height and span, among which records stay selectable', async () => {
    const { grid, remove } = await extended(titles);
    expect([grid.rowCount, viewport(grid).ariaRowCount]).to.eql([240, '241']);
    expect([textAt(grid, 6, 2), textAt(grid, 7, 1), grid.getCellElement(6, 0).ariaColSpan]).to.eql([
      'Part 2',
      'Mia 5',
      '3',
    ]);
    expect(boxAt(grid, 7, 0).top - boxAt(grid, 6, 0).top).to.equal(60);
    await click(grid.getCellElement(5, 1));
    await press('Shift+ArrowDown', 'Shift+ArrowDown');
    expect(selectedIds(grid)).to.eql([4, 5]);
    remove();
    expect([grid.rowCount, grid.selection]).to.eql([200, range(4, 1, 5, 1)]);
    expect(boxAt(grid, 7, 0).top - boxAt(grid, 6, 0).top).to.equal(32);
  });

  it('add header and footer rows that stay in place and can be reached', async () => {
    const grid = await mountGrid({ itemsSource: people(200) });
    grid.addExtension({
      headerRows: () => [{ kind: 'band', key: 'band' }],
      footerRows: () => [{ kind: 'total', key: 'total' }],
      paintCell(cell) {
        if (cell.row.kind === 'total') cell.text = String(grid.view.aggregate('count', cell.col.binding));
      },
    });
    grid.select(100, 0);
    expect([textAt(grid, 200, 1), part(grid, 'band').ariaRowIndex, part(grid, 'total').ariaRowIndex]).to.eql([
      '200',
      '1',
      '203',
    ]);
    expect(boxAt(grid, 100, 0).bottom).to.be.closeTo(boxAt(grid, 200, 0).top, 2);
    grid.focus();
    await press('Control+End', 'ArrowDown');
    expect(grid.shadowRoot.activeElement).to.equal(grid.getCellElement(200, 2));
  });

  it('change columns', async () => {
    const { grid } = await extended({ columns: (columns) => [{ header: 'Pick' }, ...columns] });
    expect(headerTexts(grid)).to.eql(['Pick', 'id', 'name', 'amount']);
  });

  it('change cells in ways that do not follow a recycled element', async () => {
    const { grid } = await extended({
      paintCell(cell) {
        if (cell.area !== 'cell' || cell.value !== 3) return undefined;
        cell.parts.push('three');
        cell.content = [Object.assign(document.createElement('b'), { textContent: 'III' })];
        cell.element.title = 'Three';
        return () => cell.element.removeAttribute('title');
      },
    });
    expect(part(grid, 'three').textContent).to.equal('III');
    grid.scrollIntoView(150);
    expect(grid.shadowRoot.querySelectorAll('b, [title], [part~=three]')).to.have.length(0);
    expect(textAt(grid, 150, 0)).to.equal('150');
  });

  it('can keep a control in a cell, which has its own keys and keeps the focus as its record moves', async () => {
    const input = document.createElement('input');
    const { grid } = await extended({
      paintCell(cell) {
        if (cell.row.item?.id === 2 && cell.col.name === 'name') cell.content = [input];
      },
    });
    input.style.width = '40px';
    await click(input);
    await press('a', 'ArrowLeft', 'b');
    grid.view.sortDescriptions = [{ binding: 'amount' }];
    await grid.updateComplete;
    grid.scrollIntoView(20);
    await frames();
    expect(grid.shadowRoot.activeElement).to.equal(input);
    expect([input.value, selectedIds(grid)]).to.eql(['ba', [2]]);
  });

  it('see keys and presses first', async () => {
    const { grid } = await extended({
      keydown: (event, row) => row.index === 2 && event.key === 'ArrowDown',
      pointerdown: (event, hit) => hit.row === 5,
    });
    await click(grid.getCellElement(1, 0));
    await click(grid.getCellElement(5, 0));
    await press('ArrowDown', 'ArrowDown');
    expect(focused(grid)).to.eql([2, 0]);
  });

  it('are switched off when they throw, and the grid goes on', async () => {
    const grid = await mountGrid({ itemsSource: people(2) });
    const errors = record(grid, 'qd-error');
    let disposed = 0;
    grid.addExtension({ rows: () => JSON.parse('{'), dispose: () => disposed++ });
    await grid.updateComplete;
    expect([errors.length, disposed, columnTexts(grid, 0)]).to.eql([1, 1, ['0', '1']]);
  });

  it('come and go with a child element, even one defined late', async () => {
    const grid = await mountGrid({ itemsSource: people(10) }, { children: '<test-titles></test-titles>' });
    customElements.define(
      'test-titles',
      class extends HTMLElement {
        extendGrid = () => titles;
      },
    );
    await frames(1);
    expect(parts(grid, 'title')).to.have.length(2);
    grid.firstChild.remove();
    await grid.updateComplete;
    expect(parts(grid, 'title')).to.have.length(0);
  });

  it('include subclasses, which override the methods that raise events', async () => {
    customElements.define(
      'test-grid',
      class extends Grid {
        onSorting(detail) {
          return detail.column.name !== 'id' && super.onSorting(detail);
        }
      },
    );
    const { parentElement } = await mountGrid({}, { style: 'display:none' });
    const grid = parentElement.appendChild(
      Object.assign(document.createElement('test-grid'), { itemsSource: people(3) }),
    );
    const sorts = record(grid, 'qd-sorting');
    for (const col of [0, 1]) await click(grid.getCellElement(-1, col));
    expect(sorts.map(({ column }) => column.name)).to.eql(['name']);
  });
});
