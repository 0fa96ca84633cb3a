import base, { gridApi } from '../grid/ag-grid.js';
import { READY } from './_ready.js';

export default {
  notes: `${READY} applyTransaction. The free edition has no paste.`,
  mount: base.mount,
  paste: ({ rows }) => base.update(rows),
  rows() {
    const rows = [];
    gridApi().forEachNode(({ data }) => rows.push(data));
    return rows;
  },
};
