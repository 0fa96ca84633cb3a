import { fixture } from '@open-wc/testing';
import 'quadrille-ui/grid/multi-row';
import { boxAt, viewport } from './grid.js';

export const orders = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    code: `C${id}`,
    note: `Note ${id}`,
    name: `Name ${id}`,
    city: ['Oslo', 'Lima', 'Pune'][id % 3],
    amount: (id * 37) % 101,
    zip: `Z${id}`,
  }));

/**
 *     id   code | name       amount
 *     note      | city zip   amount
 */
export const GROUPS = `
  <qd-grid-cell-group header="Order" colspan="2">
    <qd-grid-column binding="id" width="80"></qd-grid-column>
    <qd-grid-column binding="code" width="100"></qd-grid-column>
    <qd-grid-column binding="note" colspan="2"></qd-grid-column>
  </qd-grid-cell-group>
  <qd-grid-cell-group header="Customer" colspan="3">
    <qd-grid-column binding="name" colspan="2"></qd-grid-column>
    <qd-grid-column binding="amount" rowspan="2" width="100"></qd-grid-column>
    <qd-grid-column binding="city" width="90"></qd-grid-column>
    <qd-grid-column binding="zip" width="90"></qd-grid-column>
  </qd-grid-cell-group>`;

export async function mountRecords(
  properties,
  { attributes = '', children = GROUPS, style = 'width:600px;height:400px' } = {},
) {
  const grid = await fixture(
    `<qd-multi-row-grid lang="en-US" style="${style}" ${attributes}>${children}</qd-multi-row-grid>`,
  );
  Object.assign(grid, { itemsSource: orders(50) }, properties);
  await grid.updateComplete;
  return grid;
}

/** Where a cell is drawn in its row: its distance from the start edge, its first line, its width and its lines. */
export function placeOf(grid, row, col) {
  const box = boxAt(grid, row, col);
  const around = grid.getCellElement(row, col).parentElement.getBoundingClientRect();
  const start =
    getComputedStyle(viewport(grid)).direction === 'rtl' ? around.right - box.right : box.left - around.left;
  return [start, Math.round((box.top - around.top) / 32), box.width, Math.round(box.height / 32)];
}

export const heightOf = (grid, row) => grid.getCellElement(row, 0).parentElement.offsetHeight;

/** The row and the column's name of the cell that has the real focus. */
export function cursorOf(grid) {
  const cell = grid.shadowRoot.activeElement.closest('[aria-colindex]');
  const headerRows = grid.shadowRoot.querySelectorAll('[part~=header-row]').length;
  return `${cell.parentElement.ariaRowIndex - headerRows - 1} ${grid.getColumn(cell.ariaColIndex - 1).name}`;
}
