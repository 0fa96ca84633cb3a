import base from './slickgrid.js';

export default {
  notes: 'As slickgrid, but it sums every group, as Quadrille does: the inner ones from their rows, and the outer ones from those.',
  mount: base.mount,
  group: (fields, sums) => base.group(fields, sums, { lazyTotalsCalculation: false, aggregateChildGroups: true }),
};
