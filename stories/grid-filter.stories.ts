import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { GridFilter, type ColumnFilters, type FilterKind } from 'quadrille-ui';
import { makeOrders, STATUSES } from './support/orders.js';

interface Args {
  kind: FilterKind;
  hideIcons: boolean;
}

const orders = makeOrders(5000);

const orderColumns = (): TemplateResult => html`
  <qd-grid-column binding="customer" header="Customer" width="*" min-width="170"></qd-grid-column>
  <qd-grid-column binding="country" header="Country"></qd-grid-column>
  <qd-grid-column binding="status" header="Status" .dataMap=${STATUSES}></qd-grid-column>
  <qd-grid-column binding="ordered" header="Ordered" format="d MMM yyyy"></qd-grid-column>
  <qd-grid-column binding="amount" header="Amount" format="c2 EUR"></qd-grid-column>
  <qd-grid-column binding="discount" header="Discount" format="p0"></qd-grid-column>
  <qd-grid-column binding="paid" header="Paid"></qd-grid-column>
`;

const LARGE_AND_OPEN: ColumnFilters = {
  status: { exclude: [4, 5] },
  amount: { conditions: [{ op: 'ge', value: 1000 }] },
};

export default {
  title: 'Grid/Filter',
  component: 'qd-grid-filter',
  args: { kind: 'both', hideIcons: false },
  argTypes: { kind: { control: 'inline-radio', options: ['both', 'values', 'conditions', 'none'] } },
  parameters: { controls: { include: /^(kind|hideIcons)$/ } },
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

/** Two columns start out filtered. Open a header's funnel, or press Alt+Down on it. */
export const Orders: Story = {
  render: ({ kind, hideIcons }) => html`
    <qd-grid style="height: 480px" label="Orders" .itemsSource=${orders}>
      <qd-grid-filter kind=${kind} ?hide-icons=${hideIcons} .filters=${LARGE_AND_OPEN}></qd-grid-filter>
      ${orderColumns()}
    </qd-grid>
  `,
};

/** Customers have no filter, amounts have conditions alone, and the filter has its own words for `paid`. */
export const ColumnSettings: Story = {
  render: () => html`
    <qd-grid style="height: 480px" label="Orders" .itemsSource=${orders}>
      <qd-grid-filter kind="values">
        <qd-grid-filter-column column="customer" kind="none"></qd-grid-filter-column>
        <qd-grid-filter-column column="amount" kind="conditions"></qd-grid-filter-column>
        <qd-grid-filter-column column="paid" data-map='{"true": "Paid", "false": "Open"}'></qd-grid-filter-column>
      </qd-grid-filter>
      ${orderColumns()}
    </qd-grid>
  `,
};

/** 42,049 postal codes from GeoNames, by way of vega-datasets. The toolbar opens and clears the filters. */
export const OpenedFromAToolbar: Story = {
  render: () => {
    let filter: GridFilter | undefined;
    return html`
      <qd-data id="zip-codes" src="data/zipcodes.csv"></qd-data>
      <qd-grid style="height: 480px" label="Postal codes" data="zip-codes">
        <div slot="top" style="display: flex; flex-wrap: wrap; gap: 8px; padding: 8px">
          <button @click=${() => filter?.open('city')}>Cities…</button>
          <button @click=${() => filter?.open('state')}>States…</button>
          <button @click=${() => filter?.clear()}>Clear all</button>
        </div>
        <qd-grid-filter
          hide-icons
          ${ref((element) => element instanceof GridFilter && (filter = element))}
        ></qd-grid-filter>
        <qd-grid-column binding="zip_code" header="Code"></qd-grid-column>
        <qd-grid-column binding="city" header="City" width="*" min-width="140"></qd-grid-column>
        <qd-grid-column binding="county" header="County" width="*" min-width="140"></qd-grid-column>
        <qd-grid-column binding="state" header="State"></qd-grid-column>
      </qd-grid>
    `;
  },
};
