import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { CollectionView, type ColumnOptions, type HeadersVisibility, type SelectionMode } from 'quadrille-ui';
import { makeOrders, STATUSES, type Order } from './support/orders.js';

interface Args {
  selectionMode: SelectionMode;
  headersVisibility: HeadersVisibility;
  selectionCheckboxes: boolean;
  alternatingRows: boolean;
  frozenRows: number;
  frozenColumns: number;
  dir: 'ltr' | 'rtl';
  lang: string;
}

const orders = makeOrders(5000);

const orderColumns = (): TemplateResult => html`
  <qd-grid-column binding="id" header="Order"></qd-grid-column>
  <qd-grid-column binding="customer" header="Customer" width="*" min-width="200"></qd-grid-column>
  <qd-grid-column binding="country" header="Country"></qd-grid-column>
  <qd-grid-column binding="product" header="Product" width=".5*" min-width="130"></qd-grid-column>
  <qd-grid-column binding="status" header="Status" .dataMap=${STATUSES}></qd-grid-column>
  <qd-grid-column binding="ordered" header="Ordered" format="d MMM yyyy"></qd-grid-column>
  <qd-grid-column binding="amount" header="Amount" format="c2 EUR"></qd-grid-column>
  <qd-grid-column binding="discount" header="Discount" format="p0"></qd-grid-column>
  <qd-grid-column binding="paid" header="Paid"></qd-grid-column>
`;

export default {
  title: 'Grid',
  component: 'qd-grid',
  args: {
    selectionMode: 'cell-range',
    headersVisibility: 'column',
    selectionCheckboxes: false,
    alternatingRows: false,
    frozenRows: 0,
    frozenColumns: 0,
    dir: 'ltr',
    lang: 'en-US',
  },
  argTypes: {
    selectionMode: {
      control: 'select',
      options: ['none', 'cell', 'cell-range', 'row', 'row-range', 'list-box', 'multi-range'],
    },
    headersVisibility: { control: 'inline-radio', options: ['none', 'column', 'row', 'all'] },
    dir: { control: 'inline-radio', options: ['ltr', 'rtl'] },
    lang: { control: 'select', options: ['en-US', 'de-DE', 'sv-SE', 'ja-JP', 'ar-EG'] },
  },
  parameters: {
    controls: {
      include:
        /^(selectionMode|headersVisibility|selectionCheckboxes|alternatingRows|frozenRows|frozenColumns|dir|lang)$/,
    },
  },
  render: (args) => html`
    <qd-grid
      style="height: 480px"
      label="Orders"
      .itemsSource=${orders}
      selection-mode=${args.selectionMode}
      headers-visibility=${args.headersVisibility}
      ?selection-checkboxes=${args.selectionCheckboxes}
      ?alternating-rows=${args.alternatingRows}
      frozen-rows=${args.frozenRows}
      frozen-columns=${args.frozenColumns}
      dir=${args.dir}
      lang=${args.lang}
    >
      ${orderColumns()}
    </qd-grid>
  `,
} satisfies Meta<Args>;

type Story = StoryObj<Args>;
const fixed = (render: () => TemplateResult): Story => ({ render, parameters: { controls: { disable: true } } });

export const Columns: Story = {};

export const Checkboxes: Story = { args: { selectionCheckboxes: true, alternatingRows: true } };

export const Frozen: Story = {
  args: { frozenRows: 2, frozenColumns: 2, headersVisibility: 'all' },
  decorators: [(story) => html`<div style="max-width: 720px">${story()}</div>`],
};

export const RightToLeft: Story = { args: { dir: 'rtl', lang: 'ar-EG', frozenColumns: 1 } };

export const RulesAndTheme = fixed(
  () => html`
    <style>
      .themed {
        --qd-accent: light-dark(#0b7161, #5fd4bf);
        --qd-density: 0.85;
        --qd-radius: 2px;
        height: 480px;
      }
      .themed::part(overdue) {
        background-color: light-dark(#fff1ee, #35201d);
        color: light-dark(#a32416, #ffb4a8);
      }
    </style>
    <qd-grid
      class="themed"
      selection-mode="row"
      .itemsSource=${orders}
      .rowClass=${(order: Order) => !order.paid && order.ordered < '2025' && 'overdue'}
    >
      ${orderColumns()}
    </qd-grid>
  `,
);

export const WordWrap = fixed(() => {
  const view = new CollectionView(orders, {
    calculatedFields: {
      note: ({ customer, country, quantity, product, discount, paid }) =>
        `${quantity} × ${product} for ${customer} in ${country}.` +
        (discount ? ' The discount was agreed by telephone, and holds for this order only.' : '') +
        (paid ? '' : ' No payment has come in yet: send a reminder before the next delivery leaves the warehouse.'),
    },
  });
  return html`
    <qd-grid style="height: 480px; max-width: 720px" .itemsSource=${view}>
      <qd-grid-column binding="id" header="Order"></qd-grid-column>
      <qd-grid-column binding="note" header="Note" width="*" word-wrap></qd-grid-column>
      <qd-grid-column binding="amount" header="Amount" format="c2 EUR"></qd-grid-column>
    </qd-grid>
  `;
});

export const PageScrolls = fixed(
  () => html`
    <p>This grid has no height of its own, so the window scrolls. Only the rows in sight are drawn.</p>
    <qd-grid .itemsSource=${orders}>${orderColumns()}</qd-grid>
  `,
);

export const TwoThousandColumns = fixed(() => {
  const times = (factor: number): Float64Array => Float64Array.from({ length: 500 }, (_, row) => (row + 1) * factor);
  const table = Object.fromEntries(Array.from({ length: 2000 }, (_, col) => [`× ${col + 1}`, times(col + 1)]));
  const columns = Object.keys(table).map((binding): ColumnOptions<unknown> => ({ binding, width: 96, format: 'n0' }));
  return html`<qd-grid style="height: 480px" frozen-columns="1" .itemsSource=${table} .columns=${columns}></qd-grid>`;
});

export const States = fixed(() => {
  const loading = new CollectionView();
  const failed = new CollectionView();
  void loading.load(({ onProgress }) => new Promise(() => onProgress(0.4)));
  void failed.load(() => Promise.reject(new Error('The server answered 503 Service Unavailable.')));
  const unmatched = new CollectionView(orders, { filter: { binding: 'amount', op: 'lt', value: 0 } });
  return html`
    <div style="display: grid; gap: 16px">
      ${[loading, new CollectionView(), unmatched, failed].map((view) => html`<qd-grid .itemsSource=${view}>${orderColumns()}</qd-grid>`)}
    </div>
  `;
});
