import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import type { CellContext, Grid } from 'quadrille-ui';
import type { SelectionType } from './custom-grids/checks.js';
import './custom-grids/inherited-grid.js';
import { StarRating } from './custom-grids/star-rating.js';
import './custom-grids/wrapped-grid.js';
import { makeOrders, type Order } from './support/orders.js';

interface Args {
  selectionType: SelectionType;
  editable: boolean;
}

const ratedOrders = (): Order[] => makeOrders(200).map((order) => ({ ...order, rating: 1 + (order.quantity % 5) }));

export default {
  title: 'Grid/Custom grids',
  args: { selectionType: 'checkbox', editable: true },
  argTypes: { selectionType: { control: 'inline-radio', options: ['checkbox', 'radio'] } },
} satisfies Meta<Args>;

function stars({ item, value }: CellContext<Order>): TemplateResult {
  const rate = ({ target }: Event): void => {
    if (target instanceof StarRating)
      target.closest<Grid<Order>>('inherited-grid')?.view.setValue(item, 'rating', target.value);
  };
  return html`<star-rating .value=${value} @change=${rate}></star-rating>`;
}

const inheritedOrders = ratedOrders();
const wrappedOrders = ratedOrders();

/** A subclass of the grid under its own tag. */
export const ByInheritance: StoryObj<Args> = {
  render: ({ selectionType, editable }) => html`
    <inherited-grid
      style="height: 400px"
      label="Orders"
      selection-type=${selectionType}
      ?editable=${editable}
      .itemsSource=${inheritedOrders}
    >
      <qd-grid-column binding="customer" header="Customer" width="*" min-width="130"></qd-grid-column>
      <qd-grid-column binding="rating" header="Rating" width="124" .cellTemplate=${stars}></qd-grid-column>
      <qd-grid-column binding="amount" header="Amount" format="c2 EUR"></qd-grid-column>
    </inherited-grid>
  `,
};

/** An element that wraps a grid, with column children of its own. */
export const ByAggregation: StoryObj<Args> = {
  render: ({ selectionType, editable }) => html`
    <wrapped-grid
      style="height: 400px"
      label="Orders"
      selection-type=${selectionType}
      ?editable=${editable}
      .itemsSource=${wrappedOrders}
    >
      <wrapped-column binding="customer" header="Customer" width="*" min-width="130"></wrapped-column>
      <wrapped-column binding="rating" header="Rating" width="124" cell-element="star-rating"></wrapped-column>
      <wrapped-column binding="amount" header="Amount" format="c2 EUR"></wrapped-column>
    </wrapped-grid>
  `,
};

export const DisabledWithRadioButtons: StoryObj<Args> = {
  ...ByAggregation,
  args: { selectionType: 'radio', editable: false },
};
