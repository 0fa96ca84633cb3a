import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { Grid, type DetailContext } from 'quadrille-ui';
import { makeOrders, STATUSES } from './support/orders.js';

interface Args {
  single: boolean;
  animated: boolean;
}

const orders = makeOrders(5000);
const customers = [...new Set(orders.map(({ customer }) => customer))].map((name) => {
  const own = orders.filter(({ customer }) => customer === name);
  return { name, country: own[0].country, total: own.reduce((sum, { amount }) => sum + amount, 0), orders: own };
});
type Customer = (typeof customers)[number];

const openFirst = (key: string) => (grid?: Element) => {
  if (grid instanceof Grid) grid.state = { version: 1, details: { open: [key] } };
};

export default {
  title: 'Grid/Details',
  component: 'qd-grid-detail',
  args: { single: false, animated: true },
  parameters: { controls: { include: /^(single|animated)$/ } },
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

const ordersOf = ({ item }: DetailContext<Customer>): unknown => html`
  <qd-grid style="max-height: 200px" label="Orders of ${item.name}" .itemsSource=${item.orders}>
    <qd-grid-column binding="ordered" header="Ordered" format="d MMM yyyy"></qd-grid-column>
    <qd-grid-column binding="status" header="Status" width="*" min-width="110" .dataMap=${STATUSES}></qd-grid-column>
    <qd-grid-column binding="amount" header="Amount" format="c2 EUR"></qd-grid-column>
    <qd-grid-column binding="paid" header="Paid"></qd-grid-column>
  </qd-grid>
`;

/** Control+Enter opens a customer's orders. Down and Enter go into them, and Escape comes back. */
export const NestedGrid: Story = {
  render: ({ single, animated }) => html`
    <qd-grid
      style="height: 480px"
      label="Customers"
      item-key="name"
      .itemsSource=${customers}
      ${ref(openFirst(customers[1].name))}
    >
      <qd-grid-detail ?single=${single} ?animated=${animated} .template=${ordersOf}></qd-grid-detail>
      <qd-grid-column binding="name" header="Customer" width="*" min-width="170"></qd-grid-column>
      <qd-grid-column binding="country" header="Country"></qd-grid-column>
      <qd-grid-column binding="total" header="Total" format="c0 EUR" readonly></qd-grid-column>
    </qd-grid>
  `,
};

const AIRPORT = `
  <strong>\${item.name}</strong> serves \${item.city}, \${item.state}.
  It lies at latitude \${format(item.latitude, 'n2')} and longitude \${format(item.longitude, 'n2')}.`;

/** 3,376 airports from the US Bureau of Transportation Statistics, by way of vega-datasets. The text stays in sight as columns scroll. */
export const Text: Story = {
  render: ({ single, animated }) => html`
    <qd-data id="airports" src="data/airports.csv" item-key="iata"></qd-data>
    <qd-grid
      style="height: 480px"
      label="Airports"
      data="airports"
      frozen-columns="1"
      readonly
      ${ref(openFirst('00V'))}
    >
      <qd-grid-detail ?single=${single} ?animated=${animated} template=${AIRPORT}></qd-grid-detail>
    </qd-grid>
  `,
};
