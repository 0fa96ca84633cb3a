import 'quadrille-ui/grid/detail';
import { frames, mountGrid, parts, people } from '../../../support/grid.js';

export const BOX = '<div class="box" style="height:100px">${item.name}</div>';
export const NESTED = '<qd-grid .items-source="${item.lines}"></qd-grid>';

/** People, of whom each has three lines of an order. */
export const buyers = (count) =>
  people(count).map((person) => ({
    ...person,
    lines: ['Pen', 'Ink', 'Pad'].map((product, at) => ({ product, quantity: at + 1 })),
  }));

export async function mountDetails(properties = {}, { template = BOX, attributes = '', children = '', ...rest } = {}) {
  const markup = `<qd-grid-detail ${attributes}><template>${template}</template></qd-grid-detail>${children}`;
  const items = properties.itemsSource ?? buyers(30);
  const columns = ['id', 'name', 'amount'].map((binding) => ({ binding, width: 150 }));
  const grid = await mountGrid(
    { itemKey: 'id', columns, ...properties, itemsSource: items },
    { ...rest, children: markup },
  );
  return { grid, detail: grid.querySelector('qd-grid-detail'), items };
}

export async function settle(grid) {
  await grid.updateComplete;
  await Promise.all([...grid.querySelectorAll('qd-grid')].map((nested) => nested.updateComplete));
  await frames(3);
}

export const rowElement = (grid, row) => grid.getCellElement(row, 0).parentElement;
export const toggleAt = (grid, row) => rowElement(grid, row).querySelector('[part~=detail-toggle]');
export const contentBox = (grid) => parts(grid, 'detail-content')[0].getBoundingClientRect();
export const boxTexts = (grid) => [...grid.querySelectorAll('.box')].map((box) => box.textContent).sort();

/** The first rows, as ids, with `+id` for a detail. */
export const outline = (grid, count = grid.rowCount) =>
  Array.from({ length: count }, (_, index) => {
    const { kind, item } = grid.getRow(index);
    return kind === 'data' ? item.id : kind === 'detail' ? `+${item.id}` : kind;
  }).join(' ');

/** The row whose cell has the real focus. */
export const focusedRow = (grid) => Number(grid.shadowRoot.activeElement?.closest('[role=row]').ariaRowIndex) - 2;
