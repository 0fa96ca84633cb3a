import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui/data-element';
import 'quadrille-ui/input/list';

export default {
  title: 'Inputs/Multi-Select',
  component: 'qd-multi-select',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const CHANNELS = ['Email', 'Phone', 'Post', 'Text message'];

/** Data: Gapminder, through vega-datasets. */
export const Chips: StoryObj = {
  render: () => html`
    <qd-data id="countries" src="data/gapminder-health-income.csv"></qd-data>
    <div style="display: flex; flex-wrap: wrap; align-items: start; gap: 20px">
      <qd-multi-select
        label="Markets"
        placeholder="Search countries"
        clearable
        max-chips="4"
        data="countries"
        selected-value-path="country"
        value="Argentina,Australia,Canada,New Zealand,Norway,Portugal"
      ></qd-multi-select>
      <qd-multi-select label="Roles" hint="Everyone is a viewer." hide-select-all>
        <qd-option selected disabled>Viewer</qd-option>
        <qd-option selected>Editor</qd-option>
        <qd-option>Billing</qd-option>
        <qd-option>Owner</qd-option>
      </qd-multi-select>
      <qd-multi-select label="Contact by" placeholder="Any channel" .itemsSource=${CHANNELS}></qd-multi-select>
      <qd-multi-select label="Agreed channels" disabled value="Email,Post" .itemsSource=${CHANNELS}></qd-multi-select>
    </div>
  `,
};

/** Search for a town, and select all its postal codes. Data: GeoNames, through vega-datasets. */
export const ManyItems: StoryObj = {
  render: () => html`
    <qd-data src="data/zipcodes.csv">
      <qd-multi-select
        label="Delivery area"
        placeholder="Search 42,000 places"
        max-chips="2"
        display-member-path="city"
        selected-value-path="zip_code"
        group-member-path="state"
      ></qd-multi-select>
    </qd-data>
  `,
};
