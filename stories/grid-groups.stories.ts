import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { CollectionView, type GroupDescription } from 'quadrille-ui';
import { makeOrders, STATUSES, type Order } from './support/orders.js';

const grouped = (count: number, ...groupDescriptions: GroupDescription[]): CollectionView<Order> =>
  new CollectionView(makeOrders(count), { key: 'id', groupDescriptions });

const BY_PERIOD: GroupDescription[] = [
  { binding: 'ordered', by: 'year' },
  { binding: 'ordered', by: 'quarter' },
  { binding: 'quantity', by: 10 },
];

const totalColumns = (): TemplateResult => html`
  <qd-grid-column binding="quantity" header="Quantity" format="n0" aggregate="sum" width="110"></qd-grid-column>
  <qd-grid-column binding="discount" header="Discount" format="p0" aggregate="avg"></qd-grid-column>
  <qd-grid-column binding="amount" header="Amount" format="c2 EUR" aggregate="sum" width="140"></qd-grid-column>
`;

export default { title: 'Grid/Groups', component: 'qd-grid' } satisfies Meta;

/** Group rows stay at the top while their records scroll. A click on "Amount" orders the groups by their sums. */
export const Orders: StoryObj = {
  render: () => html`
    <qd-grid
      style="height: 480px"
      label="Orders"
      selection-checkboxes
      .itemsSource=${grouped(400, { binding: 'country' }, { binding: 'status' })}
    >
      <qd-grid-column binding="customer" header="Customer" width="*" min-width="190"></qd-grid-column>
      <qd-grid-column binding="product" header="Product"></qd-grid-column>
      <qd-grid-column binding="status" header="Status" .dataMap=${STATUSES} hidden></qd-grid-column>
      ${totalColumns()}
    </qd-grid>
  `,
};

/** Years, quarters and bins of numbers, with one level open and the first column frozen. */
export const PeriodsAndBins: StoryObj = {
  render: () => html`
    <qd-grid
      style="height: 480px"
      label="Orders by period"
      expand-level="1"
      frozen-columns="1"
      .itemsSource=${grouped(5000, ...BY_PERIOD)}
    >
      <qd-grid-column binding="ordered" header="Ordered" format="d MMM yyyy"></qd-grid-column>
      <qd-grid-column binding="customer" header="Customer" width="*" min-width="190"></qd-grid-column>
      ${totalColumns()}
    </qd-grid>
  `,
};

/** Templates draw the label and an aggregate. */
export const Templates: StoryObj = {
  render: () => html`
    <qd-grid
      style="height: 480px"
      label="Orders by product"
      expand-level="0"
      .itemsSource=${grouped(5000, { binding: 'product' })}
    >
      <qd-grid-column binding="customer" header="Customer" width="*" min-width="240"></qd-grid-column>
      <qd-grid-column
        binding="product"
        hidden
        .groupHeaderTemplate=${'${text} <small>· ${row.group.itemCount} orders</small>'}
      ></qd-grid-column>
      <qd-grid-column
        binding="quantity"
        header="Quantity"
        format="n0"
        aggregate="sum"
        width="200"
        .groupTemplate=${'<meter max="15000" value="${value}" aria-hidden="true"></meter> ${text}'}
      ></qd-grid-column>
    </qd-grid>
  `,
};
