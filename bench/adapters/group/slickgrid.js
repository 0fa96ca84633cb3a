import { Aggregators, SlickGroupItemMetadataProvider } from 'slickgrid';
import base, { dataView } from '../grid/slickgrid.js';

export default {
  notes: 'DataView.setGrouping with Sum aggregators, shown in the group row. lazyTotalsCalculation on, so it sums only the groups drawn.',
  mount: (host, options) => base.mount(host, options, new SlickGroupItemMetadataProvider()),
  group(fields, sums, options) {
    dataView().setGrouping(fields.map((getter) => ({
      getter, aggregators: sums.map((field) => new Aggregators.Sum(field)), lazyTotalsCalculation: true, displayTotalsRow: false, ...options,
      formatter: ({ value, count, totals }) => `${value} (${count}) ${sums.map((field) => totals?.sum?.[field]?.toFixed(2)).join(' ')}`,
    })));
  },
};
