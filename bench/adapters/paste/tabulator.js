import { Tabulator } from 'tabulator-tables';
import base from '../grid/tabulator.js';
import { READY } from './_ready.js';

let table, data;
export default {
  notes: `${READY} replaceData, since updateData searches all rows for each one.`,
  mount(host, options) {
    base.mount(host, options);
    [table] = Tabulator.findTable(host);
    data = options.rows;
  },
  paste({ rows }) {
    data = data.slice();
    for (const row of rows) data[row.id] = row;
    return table.replaceData(data);
  },
  rows: () => table.getData(),
};
