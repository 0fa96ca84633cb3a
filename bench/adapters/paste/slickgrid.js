import base, { dataView } from '../grid/slickgrid.js';
import { READY } from './_ready.js';

export default {
  notes: `${READY} Batched updateItem.`,
  mount: base.mount,
  paste({ rows }) {
    const view = dataView();
    view.beginUpdate();
    for (const row of rows) view.updateItem(row.id, row);
    view.endUpdate();
  },
  rows: () => dataView().getItems(),
};
