import base from './slickgrid.js';

export default {
  notes: 'As slickgrid, but it sums every group before it draws.',
  mount: base.mount,
  group: (fields, sums) => base.group(fields, sums, { lazyTotalsCalculation: false }),
};
