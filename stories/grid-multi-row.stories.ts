import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { CollectionView, type HeaderLayout } from 'quadrille-ui';
import { makeOrders, STATUSES } from './support/orders.js';

interface Args {
  headerLayout: HeaderLayout;
  frozenColumns: number;
  alternatingRows: boolean;
  selectionCheckboxes: boolean;
}

const orderGroups = (): TemplateResult => html`
  <qd-grid-cell-group header="Order" colspan="2">
    <qd-grid-column binding="id" header="Number" format="d"></qd-grid-column>
    <qd-grid-column binding="status" header="Status" .dataMap=${STATUSES}></qd-grid-column>
    <qd-grid-column binding="ordered" header="Ordered" format="d MMMM yyyy" colspan="2"></qd-grid-column>
  </qd-grid-cell-group>
  <qd-grid-cell-group header="Customer">
    <qd-grid-column binding="customer" header="Name" width="*" min-width="180"></qd-grid-column>
    <qd-grid-column binding="country" header="Country"></qd-grid-column>
  </qd-grid-cell-group>
  <qd-grid-cell-group header="Goods" colspan="3">
    <qd-grid-column binding="product" header="Product" colspan="2"></qd-grid-column>
    <qd-grid-column binding="amount" header="Amount" format="c2 EUR" rowspan="2" aggregate="sum"></qd-grid-column>
    <qd-grid-column binding="quantity" header="Quantity" aggregate="sum"></qd-grid-column>
    <qd-grid-column binding="discount" header="Discount" format="p0"></qd-grid-column>
  </qd-grid-cell-group>
  <qd-grid-column binding="paid" header="Paid"></qd-grid-column>
`;

export default {
  title: 'Grid/Multi-row',
  component: 'qd-multi-row-grid',
  args: { headerLayout: 'both', frozenColumns: 0, alternatingRows: true, selectionCheckboxes: false },
  argTypes: { headerLayout: { control: 'inline-radio', options: ['cells', 'groups', 'both'] } },
  parameters: { controls: { include: /^(headerLayout|frozenColumns|alternatingRows|selectionCheckboxes)$/ } },
  render: (args) => html`
    <qd-multi-row-grid
      style="height: 480px"
      label="Orders"
      .itemsSource=${makeOrders(5000)}
      header-layout=${args.headerLayout}
      frozen-columns=${args.frozenColumns}
      ?alternating-rows=${args.alternatingRows}
      ?selection-checkboxes=${args.selectionCheckboxes}
      headers-visibility="all"
    >
      ${orderGroups()}
    </qd-multi-row-grid>
  `,
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

export const Orders: Story = {};

export const GroupHeadersOnly: Story = { args: { headerLayout: 'groups', selectionCheckboxes: true } };

export const GroupedAndFiltered: Story = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <qd-multi-row-grid
      style="height: 480px"
      label="Orders by country"
      frozen-columns="1"
      .itemsSource=${new CollectionView(makeOrders(60), { groupDescriptions: [{ binding: 'country' }] })}
    >
      ${orderGroups()}
      <qd-grid-filter></qd-grid-filter>
      <qd-grid-footer></qd-grid-footer>
    </qd-multi-row-grid>
  `,
};
