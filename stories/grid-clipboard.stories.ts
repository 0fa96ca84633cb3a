import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui';

interface Delivery {
  batch: string;
  day: string;
  date: string | null;
  depot: number | null;
  crates: number | null;
  price: number | null;
}

interface Args {
  allowAddNew: boolean;
  noFill: boolean;
}

const DEPOTS = { 1: 'Bergen', 2: 'Malmö', 3: 'Tampere' };

/** Two rows are enough to start each series. */
const makePlan = (): Delivery[] => [
  { batch: 'B-0098', day: 'Monday', date: '2025-03-03', depot: 1, crates: 40, price: 18.5 },
  { batch: 'B-0099', day: 'Wednesday', date: '2025-03-05', depot: 2, crates: 45, price: 18.6 },
  ...Array.from({ length: 5 }, () => ({ batch: '', day: '', date: null, depot: null, crates: null, price: null })),
];

const SAMPLE = [
  'B-0200\tFriday\tMarch 7, 2025\ttampere\t1,200\t$17.25',
  'B-0201\tMonday\t3/10/2025\tOslo\t-5\t$17.25',
  'B-0202\tTuesday\t2025-03-11\tBergen\tplenty\t$16.90',
].join('\n');

export default {
  title: 'Grid/Clipboard and fill',
  component: 'qd-grid',
  args: { allowAddNew: true, noFill: false },
  parameters: { controls: { include: /^(allowAddNew|noFill)$/ } },
} satisfies Meta<Args>;

/** Drag the corner of the selection to continue the plan, or paste from a spreadsheet. Ctrl+Z takes either back. */
export const DeliveryPlan: StoryObj<Args> = {
  render: ({ allowAddNew, noFill }) => {
    const view = new CollectionView(makePlan(), {
      calculatedFields: { total: ({ crates, price }) => (crates && price ? crates * price : null) },
      getError: ({ crates }, property, parsing) =>
        !parsing && property === 'crates' && crates !== null && crates < 1 && 'Send at least one crate.',
    });
    return html`
      <qd-grid
        style="height: 420px"
        label="Delivery plan"
        headers-visibility="all"
        ?allow-add-new=${allowAddNew}
        ?no-fill=${noFill}
        .itemsSource=${view}
        .selection=${{ row: 0, col: 0, row2: 1, col2: 5 }}
      >
        <qd-grid-column binding="batch" header="Batch" width="90"></qd-grid-column>
        <qd-grid-column binding="day" header="Day" width="*" min-width="110"></qd-grid-column>
        <qd-grid-column binding="date" header="Date" format="d MMM yyyy" width="120"></qd-grid-column>
        <qd-grid-column binding="depot" header="Depot" width="*" min-width="100" .dataMap=${DEPOTS}></qd-grid-column>
        <qd-grid-column binding="crates" header="Crates" format="n0" width="80"></qd-grid-column>
        <qd-grid-column binding="price" header="Price" format="c2 USD" width="90"></qd-grid-column>
        <qd-grid-column binding="total" header="Total" format="c2 USD" width="120"></qd-grid-column>
      </qd-grid>
      <label style="display: grid; gap: 6px; margin-top: 16px; font-size: 14px">
        <bdi>Copy these rows, three of whose cells are wrong, and paste them under Batch:</bdi>
        <textarea readonly dir="ltr" rows="4" wrap="off" style="padding: 8px; tab-size: 16" .value=${SAMPLE}></textarea>
      </label>
    `;
  },
};
