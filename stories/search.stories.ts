import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui';
import { makeOrders, STATUSES } from './support/orders.js';

const orders = makeOrders(5000);

export default { title: 'Data/Search', component: 'qd-search' } satisfies Meta;

/** Each word must be somewhere in the row. Statuses, dates and amounts are found as they are shown. */
export const InAGrid: StoryObj = {
  render: () => html`
    <qd-grid style="height: 480px" label="Orders" .itemsSource=${orders}>
      <qd-search value="shipped mar"></qd-search>
      <qd-grid-column binding="customer" header="Customer" width="*" min-width="170"></qd-grid-column>
      <qd-grid-column binding="country" header="Country"></qd-grid-column>
      <qd-grid-column binding="status" header="Status" .dataMap=${STATUSES}></qd-grid-column>
      <qd-grid-column binding="ordered" header="Ordered" format="d MMM yyyy"></qd-grid-column>
      <qd-grid-column binding="amount" header="Amount" format="c2 EUR"></qd-grid-column>
    </qd-grid>
  `,
};

/** 42,049 postal codes from GeoNames, by way of vega-datasets. The search stands apart, and looks in three fields. */
export const SharedView: StoryObj = {
  render: () => html`
    <qd-data id="places" src="data/zipcodes.csv"></qd-data>
    <qd-search
      style="margin-bottom: 12px"
      data="places"
      fields="city, county, state"
      label="Search places"
      placeholder="City, county or state"
    ></qd-search>
    <qd-grid style="height: 430px" label="Postal codes" data="places" readonly></qd-grid>
  `,
};
