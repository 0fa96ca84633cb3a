import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { CollectionView, type GetError } from 'quadrille-ui';
import './order-entry/order-entry.js';
import { makeOrders, STATUSES, type Order } from './support/orders.js';

export default { title: 'Grid/Editing', component: 'qd-grid' } satisfies Meta;

/** Type to replace a cell, or press F2 to change it. Tab and Enter move on, Escape takes back, and Ctrl+S saves. */
export const OrderEntry: StoryObj = {
  render: () => html`<demo-order-entry></demo-order-entry>`,
};

/** Each column gets the editor for its type. The line for a new order stays at the top. */
export const BuiltInEditors: StoryObj = {
  render: () => html`
    <qd-grid
      label="Orders"
      style="height: 420px"
      headers-visibility="all"
      allow-add-new
      new-row-at-top
      allow-delete
      .itemsSource=${makeOrders(2000)}
    >
      <qd-grid-column binding="customer" header="Customer" width="*" min-width="180"></qd-grid-column>
      <qd-grid-column binding="status" header="Status" width="130" .dataMap=${STATUSES}></qd-grid-column>
      <qd-grid-column binding="ordered" header="Ordered" width="140" format="d MMM yyyy"></qd-grid-column>
      <qd-grid-column binding="amount" header="Amount" format="c2 EUR"></qd-grid-column>
      <qd-grid-column binding="discount" header="Discount" format="p0"></qd-grid-column>
      <qd-grid-column binding="paid" header="Paid"></qd-grid-column>
    </qd-grid>
  `,
};

const COLORS = ['#2458d3', '#0f8a6a', '#c2571a', '#8a3ffc'];

/** Any form control can edit a column, with no script: by its tag, or marked `editor` in a template. */
export const InputsAsEditors: StoryObj = {
  render: () => html`
    <qd-grid
      label="Orders"
      style="height: 420px"
      .itemsSource=${makeOrders(200).map((order, index) => ({
        ...order,
        phone: `555-01${String(index % 100).padStart(2, '0')}`,
        labels: index % 3 ? ['Gift'] : ['Rush', 'Fragile'],
        color: COLORS[index % COLORS.length],
      }))}
    >
      <qd-grid-column
        binding="status"
        header="Status"
        width="130"
        editor="qd-combo-box"
        .dataMap=${STATUSES}
      ></qd-grid-column>
      <qd-grid-column binding="quantity" header="Quantity" width="110">
        <template slot="cell-edit"><qd-input-number editor min="1" max="99" step="1"></qd-input-number></template>
      </qd-grid-column>
      <qd-grid-column binding="ordered" header="Ordered" width="140" editor="qd-input-date"></qd-grid-column>
      <qd-grid-column binding="phone" header="Phone" width="110">
        <template slot="cell-edit"><qd-input-mask editor mask="000-0000"></qd-input-mask></template>
      </qd-grid-column>
      <qd-grid-column binding="labels" header="Labels" width="*" min-width="220">
        <template slot="cell-edit">
          <qd-multi-select editor>
            <qd-option>Rush</qd-option>
            <qd-option>Fragile</qd-option>
            <qd-option>Gift</qd-option>
          </qd-multi-select>
        </template>
      </qd-grid-column>
      <qd-grid-column binding="color" header="Colour" width="150" editor="qd-input-color"></qd-grid-column>
    </qd-grid>
  `,
};

const getError: GetError<Order> = async (order, property) => {
  if (property === 'discount' && (order.discount ?? 0) > 0.1 && order.quantity < 20)
    return 'A discount above 10% needs at least 20 items.';
  if (property === 'paid' && order.status === 4 && !order.paid) return 'A delivered order must have been paid.';
  if (property !== 'customer') return null;
  await new Promise((answer) => setTimeout(answer, 600));
  return order.customer.trim().length < 3 && 'The register knows no such customer.';
};

/** Errors that came with the data are marked too. The customer is checked by a slow service, and typing need not wait for it. */
export const Validation: StoryObj = {
  render: () => html`
    <qd-grid
      label="Orders"
      style="height: 420px"
      headers-visibility="all"
      .itemsSource=${new CollectionView(makeOrders(2000), { key: 'id', getError })}
    >
      <qd-grid-column binding="customer" header="Customer" width="*" min-width="180"></qd-grid-column>
      <qd-grid-column binding="status" header="Status" width="130" .dataMap=${STATUSES}></qd-grid-column>
      <qd-grid-column binding="quantity" header="Quantity"></qd-grid-column>
      <qd-grid-column binding="discount" header="Discount" format="p0"></qd-grid-column>
      <qd-grid-column binding="paid" header="Paid"></qd-grid-column>
    </qd-grid>
  `,
};
