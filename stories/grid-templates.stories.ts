import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import type { CellContext, FormatItemDetail, GridExtension } from 'quadrille-ui';
import 'quadrille-ui';
import { makeOrders, STATUSES, type Order } from './support/orders.js';

export default { title: 'Grid/Templates', component: 'qd-grid' } satisfies Meta;

const styles = html`
  <style>
    .status {
      padding: 2px 9px;
      border-radius: 10px;
      background: color-mix(in srgb, currentColor 12%, transparent);
      color: light-dark(#575f6e, #a3abb9);
      font-size: 0.86em;
      font-weight: 600;
    }
    .status-1 {
      color: light-dark(#2458d3, #84aaff);
    }
    .status-3 {
      color: light-dark(#855000, #f5b841);
    }
    .status-4 {
      color: light-dark(#136c3c, #6fd49b);
    }
    .status-5 {
      color: light-dark(#b92525, #ff9088);
    }
    .muted {
      color: light-dark(#575f6e, #a3abb9);
      font-size: 0.9em;
      font-weight: 400;
    }
    .line {
      overflow: clip;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    .meter {
      display: grid;
      grid-template-columns: 1fr 2ch;
      align-items: center;
      gap: 8px;
    }
    .meter i {
      height: 6px;
      border-radius: 3px;
      background: light-dark(#2458d3, #84aaff);
    }
    .control {
      height: 24px;
      padding-inline: 8px;
      border: 1px solid light-dark(#d9dde4, #353a45);
      border-radius: 6px;
      background: light-dark(#fff, #1d2027);
      color: inherit;
      font: inherit;
    }
    .link {
      color: light-dark(#2458d3, #84aaff);
    }
  </style>
`;

const TEMPLATES = {
  customer: '<div class="line"><b><bdi>${text}</bdi></b></div><div class="muted">${item.country}</div>',
  status: '<span class="status status-${value}">${text}</span>',
  quantity: '<span class="meter"><i style="width: ${value * 2.5}%"></i>${text}</span>',
  amountHeader: '${text} <span class="muted">EUR</span>',
};

/** Strings of markup. The customer's two lines make the rows taller. */
export const Markup: StoryObj = {
  render: () => html`
    ${styles}
    <qd-grid style="height: 480px" label="Orders" .itemsSource=${makeOrders(5000)}>
      <qd-grid-column
        binding="customer"
        header="Customer"
        width="*"
        min-width="170"
        auto-height
        .cellTemplate=${TEMPLATES.customer}
      ></qd-grid-column>
      <qd-grid-column
        binding="status"
        header="Status"
        .dataMap=${STATUSES}
        .cellTemplate=${TEMPLATES.status}
      ></qd-grid-column>
      <qd-grid-column binding="product" header="Product"></qd-grid-column>
      <qd-grid-column
        binding="quantity"
        header="Quantity"
        width="150"
        .cellTemplate=${TEMPLATES.quantity}
      ></qd-grid-column>
      <qd-grid-column
        binding="amount"
        header="Amount"
        format="n2"
        .columnHeaderTemplate=${TEMPLATES.amountHeader}
      ></qd-grid-column>
    </qd-grid>
  `,
};

const viewOf = ({ target }: Event) => (target instanceof Element ? target.closest('qd-grid')?.view : undefined);

function statusList({ item, value }: CellContext<Order>): TemplateResult {
  const choose = (event: Event): void => {
    if (event.target instanceof HTMLSelectElement) viewOf(event)?.setValue(item, 'status', Number(event.target.value));
  };
  const options = Object.entries(STATUSES).map(
    ([key, text]) => html`<option value=${key} .selected=${Number(key) === value}>${text}</option>`,
  );
  return html`<select class="control" aria-label="Status of order ${item.id}" @change=${choose}>
    ${options}
  </select>`;
}

const removeButton = ({ item }: CellContext<Order>): TemplateResult =>
  html`<button class="control" @click=${(event: Event) => viewOf(event)?.remove(item)}>Remove</button>`;

/** Enter or F2 goes into a cell, and Escape comes out. The grid stays one tab stop. */
export const Controls: StoryObj = {
  render: () => html`
    ${styles}
    <qd-grid style="height: 400px" label="Orders" readonly row-height="38" .itemsSource=${makeOrders(500)}>
      <qd-grid-column
        binding="id"
        header="Order"
        .cellTemplate=${'<a class="link" href="#order-${value}">${text}</a>'}
      ></qd-grid-column>
      <qd-grid-column binding="status" header="Status" align="start" .cellTemplate=${statusList}></qd-grid-column>
      <qd-grid-column binding="customer" header="Customer" width="*" min-width="180"></qd-grid-column>
      <qd-grid-column header="Action" .cellTemplate=${removeButton}></qd-grid-column>
    </qd-grid>
  `,
};

/** Row headers, corners, a footer, the new-row line and an editor. */
export const EverySlot: StoryObj = {
  render() {
    const footer: GridExtension<Order> = { footerRows: () => [{ kind: 'footer', key: 'footer' }] };
    const feature = Object.assign(document.createElement('span'), { extendGrid: () => footer });
    return html`
      ${styles}
      <qd-grid
        label="Orders"
        headers-visibility="all"
        allow-add-new
        .itemsSource=${makeOrders(6)}
        .topLeftTemplate=${'#'}
        .rowHeaderTemplate=${'${item.paid ? "✓" : text}'}
        .rowHeaderEditTemplate=${'<b class="link">…</b>'}
        .bottomLeftTemplate=${'Σ'}
      >
        ${feature}
        <qd-grid-column
          binding="customer"
          header="Customer"
          width="*"
          min-width="170"
          .newCellTemplate=${'<span class="muted">Add an order</span>'}
          .columnFooterTemplate=${'<span class="muted">A tick marks a paid order</span>'}
        ></qd-grid-column>
        <qd-grid-column
          binding="quantity"
          header="Quantity"
          width="150"
          .cellTemplate=${TEMPLATES.quantity}
          .cellEditTemplate=${'<input editor type="range" min="1" max="40">'}
        ></qd-grid-column>
        <qd-grid-column
          binding="amount"
          header="Amount"
          format="n2"
          .autoHeight=${['column-header']}
          .columnHeaderTemplate=${'${text}<div class="muted">EUR, net</div>'}
        ></qd-grid-column>
      </qd-grid>
    `;
  },
};

function shade({ detail: { cell, col, value } }: CustomEvent<FormatItemDetail<Order>>): void {
  if (col?.binding === 'amount' && typeof value === 'number') {
    cell.style.backgroundColor = `color-mix(in srgb, light-dark(#2458d3, #84aaff) ${value / 700}%, transparent)`;
  }
  if (col?.binding === 'status' && value === 5) cell.part.add('returned');
}

/** `qd-format-item` shades the amounts, and names the returned orders for the page's CSS. */
export const FormatItem: StoryObj = {
  render: () => html`
    <style>
      qd-grid::part(returned) {
        color: light-dark(#b92525, #ff9088);
        font-weight: 600;
      }
    </style>
    <qd-grid style="height: 400px" label="Orders" .itemsSource=${makeOrders(5000)} @qd-format-item=${shade}>
      <qd-grid-column binding="customer" header="Customer" width="*" min-width="130"></qd-grid-column>
      <qd-grid-column binding="status" header="Status" .dataMap=${STATUSES}></qd-grid-column>
      <qd-grid-column binding="amount" header="Amount" format="c0 EUR"></qd-grid-column>
    </qd-grid>
  `,
};
