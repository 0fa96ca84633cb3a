// The built entry points quadrille-ui/data and quadrille-ui/grid: run `npm run build` in the project first.
import { CollectionView } from '../../../dist/engine/data/index.js';
import '../../../dist/elements/grid/index.js';

// These give the same text as the functions that the other grids are handed.
const FORMATS = { date: 'yyyy-MM-dd', price: 'f2' };
let grid, view;
export default {
  notes: 'CollectionView with a key; built-in formats, sort, filter and update. No tuning options.',
  collation: 'locale',
  mount(host, { rows, columns, rowHeight, height }, moreOptions) {
    view = new CollectionView(rows, { key: 'id' });
    grid = Object.assign(document.createElement('qd-grid'), {
      itemsSource: view,
      columns: columns.map(({ field, width }) => ({
        binding: field,
        width,
        format: FORMATS[field],
        ...moreOptions?.(field),
      })),
      rowHeight,
    });
    grid.style.height = `${height}px`;
    host.append(grid);
  },
  scroller: () => grid.shadowRoot.querySelector('[part~=viewport]'),
  sort(field) {
    view.sortDescriptions = [{ binding: field }];
  },
  filter(field, text) {
    view.filter = text ? { binding: field, op: 'contains', value: text } : null;
  },
  count: () => view.itemCount,
  update(rows) {
    view.update(rows);
  },
};
