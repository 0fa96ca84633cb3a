import 'quadrille-ui/grid/merge';
import { boxAt, mountGrid } from './grid.js';

/** Records from lines such as `'a b 1'`, with the fields `x`, `y` and `z`. A dot is a blank. */
export const table = (...lines) =>
  lines.map((line) => Object.fromEntries(line.split(' ').map((text, at) => ['xyzuvw'[at], text === '.' ? '' : text])));

export async function mountMerged(itemsSource, attributes = '', properties = {}, children = '') {
  const columns = Object.keys((itemsSource.items ?? itemsSource)[0]).map((binding) => ({ binding, width: 120 }));
  const grid = await mountGrid(
    { itemsSource, columns, ...properties },
    { children: `<qd-grid-merge ${attributes}></qd-grid-merge>${children}` },
  );
  return [grid, grid.querySelector('qd-grid-merge')];
}

/** The merged cells as they are drawn, each as `text row,col rows×cols`, from their boxes on the screen. */
export function drawnMerges(grid) {
  const origin = boxAt(grid, -1, 0);
  return [...grid.shadowRoot.querySelectorAll('[part~=merged]')]
    .map((cell) => ({ cell, box: cell.getBoundingClientRect() }))
    .filter(({ cell }) => cell.dataset.merged !== 'covered')
    .sort((a, b) => a.box.top - b.box.top || a.cell.ariaColIndex - b.cell.ariaColIndex)
    .map(({ cell, box }) => {
      const row = Math.round((box.top - origin.top) / 32) - 1;
      return `${cell.textContent} ${row},${cell.ariaColIndex - 1} ${Math.round(box.height / 32)}×${Math.round(box.width / 120)}`;
    });
}

/** The middle of a row's own share of a column. */
export function pointAt(grid, row, col) {
  const { left, width } = boxAt(grid, row, col);
  return [
    Math.round(left + width / 2),
    Math.round(grid.getCellElement(row, col).parentElement.getBoundingClientRect().top + 16),
  ];
}
