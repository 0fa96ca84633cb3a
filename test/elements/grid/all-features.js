import { fixture } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/grid';
import 'quadrille-ui/grid/column-group';
import 'quadrille-ui/grid/detail';
import 'quadrille-ui/grid/filter';
import 'quadrille-ui/grid/footer';
import 'quadrille-ui/grid/group-panel';
import 'quadrille-ui/grid/merge';
import 'quadrille-ui/grid/multi-row';
import 'quadrille-ui/grid/row-drag';
import 'quadrille-ui/search';

/** They are also a tree, with four roots and four children to a parent. */
export const orders = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    parent: id < 4 ? null : Math.floor(id / 4) - 1,
    name: `Order ${id}`,
    region: ['Europe', 'Asia', 'America'][id % 3],
    status: ['Open', 'Paid'][(id >> 3) % 2],
    amount: (id * 79 + 13) % 1007,
  }));

/** A grid with every feature in it. `isMultiRow` wraps its records over two lines, in place of bands and merging. */
export async function mountAll({ isMultiRow = false, view, count = 120, ...properties } = {}) {
  const [tag, group] = isMultiRow ? ['qd-multi-row-grid', 'qd-grid-cell-group'] : ['qd-grid', 'qd-grid-column-group'];
  const grid = await fixture(`<${tag} lang="en-US" style="width:600px;height:520px" allow-add-new allow-delete>
    <qd-search></qd-search><qd-group-panel></qd-group-panel><qd-grid-filter></qd-grid-filter>
    <qd-grid-row-drag></qd-grid-row-drag><qd-grid-footer></qd-grid-footer>
    <qd-grid-detail><template><p>About \${item.id}</p></template></qd-grid-detail>
    ${isMultiRow ? '' : '<qd-grid-merge columns="region, status"></qd-grid-merge>'}
    <qd-grid-column binding="name" width="200"></qd-grid-column>
    <${group} header="Sale" collapsible>
      <qd-grid-column binding="region" width="130"></qd-grid-column>
      <qd-grid-column binding="status" width="130"></qd-grid-column>
    </${group}>
    <qd-grid-column binding="parent" data-type="number" width="100"></qd-grid-column>
    <qd-grid-column binding="amount" aggregate="sum" format="n0" width="120"></qd-grid-column>
  </${tag}>`);
  Object.assign(grid, { itemsSource: new CollectionView(orders(count), { key: 'id', ...view }), ...properties });
  await grid.updateComplete;
  return grid;
}
