import base from './slickgrid.js';

export default {
  notes: 'As slickgrid, but it sums every group, as Quadrille does.',
  mount: base.mount,
  group: (fields, sums) => base.group(fields, sums, { lazyTotalsCalculation: false }),
};
