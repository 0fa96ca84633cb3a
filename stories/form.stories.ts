import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui';
import { makeOrders, STATUSES } from './support/orders.js';

export default { title: 'Form', component: 'qd-form', parameters: { controls: { disable: true } } } satisfies Meta;

/** Data: Gorman, Williams and Fraser, Palmer Station LTER, through vega-datasets. */
export const MadeFromTheData: StoryObj = {
  name: 'Made from the Data',
  render: () => html`
    <qd-data src="data/penguins.json">
      <qd-form label="Penguin" navigation allow-add-new allow-delete style="max-width: 760px"></qd-form>
    </qd-data>
  `,
};

export const BesideAGrid: StoryObj = {
  name: 'Beside a Grid',
  render: () => {
    const orders = makeOrders(200);
    const view = new CollectionView(orders, { key: 'id' });
    const statuses = Object.entries(STATUSES).map(([code, name]) => ({ code: Number(code), name }));
    view.currentItem = orders[0];
    return html`
      <qd-grid label="Orders" .itemsSource=${view} selection-mode="row" style="height: 226px; margin-block-end: 20px">
        <qd-grid-column binding="customer" header="Customer" width="*" min-width="160"></qd-grid-column>
        <qd-grid-column binding="status" header="Status" .dataMap=${STATUSES}></qd-grid-column>
        <qd-grid-column binding="ordered" header="Ordered"></qd-grid-column>
        <qd-grid-column binding="amount" header="Amount" format="c2 EUR"></qd-grid-column>
      </qd-grid>
      <qd-form label="Order" .itemsSource=${view}>
        <qd-input-text name="customer" label="Customer" required></qd-input-text>
        <qd-combo-box
          name="status"
          label="Status"
          .itemsSource=${statuses}
          display-member-path="name"
          selected-value-path="code"
        ></qd-combo-box>
        <qd-input-date name="ordered" label="Ordered" required></qd-input-date>
        <qd-input-number name="amount" label="Amount" format="c2 EUR" min="0"></qd-input-number>
        <qd-input-number name="discount" label="Discount" format="p0" min="0" max="0.5" step="0.05"></qd-input-number>
        <label><input type="checkbox" name="paid" /> Paid</label>
      </qd-form>
    `;
  },
};

function showPosted(event: SubmitEvent): void {
  event.preventDefault();
  if (!(event.target instanceof HTMLFormElement)) return;
  const lines = [...new FormData(event.target)].map(([name, value]) => `${name}=${String(value)}`);
  event.target.querySelector('pre')?.replaceChildren(lines.join('\n'));
}

/** Whatever the language, the same values are posted. */
export const InAPlainForm: StoryObj<{ lang: string }> = {
  name: 'In a Plain Form',
  args: { lang: 'en-US' },
  argTypes: { lang: { control: 'inline-radio', options: ['en-US', 'de-DE', 'fr-FR', 'ar-EG'] } },
  parameters: { controls: { disable: false, include: /^lang$/ } },
  render: ({ lang }) => html`
    <style>
      .booking {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(14em, 1fr));
        gap: 16px 20px;
      }
      .booking > * {
        width: auto;
      }
    </style>
    <form lang=${lang} dir=${lang === 'ar-EG' ? 'rtl' : 'ltr'} @submit=${showPosted} style="max-width: 760px">
      <div class="booking">
        <qd-input-text name="event" label="Event" required></qd-input-text>
        <qd-input-mask name="phone" label="Phone" mask="(000) 000-0000"></qd-input-mask>
        <qd-input-number name="budget" label="Budget" format="c2 EUR" value="12500.5" min="0"></qd-input-number>
        <qd-input-date-range name="days" label="Days" value="2025-03-15/2025-03-18"></qd-input-date-range>
        <qd-input-time name="doors" label="Doors open" value="18:30"></qd-input-time>
        <qd-input-color name="badge" label="Badge colour" value="#14a699"></qd-input-color>
        <qd-combo-box name="room" label="Room" value="hall">
          <qd-option value="hall">Main hall</qd-option>
          <qd-option value="terrace">Terrace</qd-option>
          <qd-option value="library">Library</qd-option>
        </qd-combo-box>
        <qd-multi-select name="extras" label="Extras">
          <qd-option value="lunch" selected>Lunch</qd-option>
          <qd-option value="stream">Live stream</qd-option>
          <qd-option value="parking" selected>Parking</qd-option>
        </qd-multi-select>
      </div>
      <p><button>Submit</button> <button type="reset">Reset</button></p>
      <pre dir="ltr" aria-live="polite"></pre>
    </form>
  `,
};
