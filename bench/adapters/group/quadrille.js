import '../../../dist/elements/grid/filter/index.js';
import base from '../grid/quadrille.js';

let grid, filter;
export default {
  notes:
    'groupDescriptions, and aggregate="sum" on two columns. Sorts the groups. Sums those drawn first, and the rest in the background.',
  mount(host, options) {
    base.mount(host, options, (field) => options.sums.includes(field) && { aggregate: 'sum' });
    grid = host.querySelector('qd-grid');
    filter = grid.appendChild(document.createElement('qd-grid-filter'));
  },
  group(fields) {
    grid.view.groupDescriptions = fields.map((binding) => ({ binding }));
  },
  setFirstGroupOpen: (isOpen) => grid[isOpen ? 'expand' : 'collapse'](grid.view.snapshot.groups[0]),
  reset() {
    grid.view.groupDescriptions = [];
    grid.view.filter = null;
  },
  filter: base.filter,
  openValues: (field) => filter.open(field),
  values() {
    const entries = [...filter.shadowRoot.querySelectorAll('[part~=value]')];
    return { texts: entries.map((entry) => entry.children[1].textContent), total: Number(entries[0]?.ariaSetSize) };
  },
};
