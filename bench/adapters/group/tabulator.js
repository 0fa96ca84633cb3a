import { GroupRowsModule, Tabulator } from 'tabulator-tables';
import base from '../grid/tabulator.js';
import { groupText } from './_sums.js';

Tabulator.registerModule([GroupRowsModule]);
let element;
export default {
  notes: 'setGroupBy; the app sums in groupHeader, so only for the groups drawn. Groups are not sorted.',
  mount(host, options) {
    host.insertAdjacentHTML('beforebegin', `<style>.tabulator-row.tabulator-group{height:${options.rowHeight}px}</style>`);
    base.mount(element = host, options);
  },
  group(fields, sums) {
    const [table] = Tabulator.findTable(element);
    table.options.groupHeader = (key, count, rows) => groupText(key, rows, sums);
    table.setGroupBy(fields);
  },
};
