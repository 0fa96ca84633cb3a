import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui/data-element';
import 'quadrille-ui/grid';
import 'quadrille-ui/input/list';

export default {
  title: 'Inputs/List Box',
  component: 'qd-list-box',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];

export const Options: StoryObj = {
  render: () => html`
    <div style="display: flex; flex-wrap: wrap; align-items: start; gap: 20px">
      <qd-list-box label="Delivery" name="delivery">
        <qd-option group="To the door" value="standard" selected>Standard, 3 to 5 days</qd-option>
        <qd-option group="To the door" value="express">Express, next day</qd-option>
        <qd-option group="To the door" value="courier" disabled>Courier, same day</qd-option>
        <qd-option group="To collect" value="locker">Parcel locker</qd-option>
        <qd-option group="To collect" value="shop">Our shop</qd-option>
      </qd-list-box>
      <qd-list-box label="Deliver on" checkboxes value="Tuesday,Thursday" .itemsSource=${WEEKDAYS}></qd-list-box>
      <qd-list-box label="Saved addresses" hint="Addresses that you use are kept here."></qd-list-box>
    </div>
  `,
};

/** Shift and Ctrl select several. Data: Federal Aviation Administration, through vega-datasets. */
export const Groups: StoryObj = {
  render: () => html`
    <qd-data src="data/airports.csv">
      <qd-list-box
        label="Airports by state"
        multiple
        value="00M,01M"
        display-member-path="name"
        selected-value-path="iata"
        group-member-path="state"
        style="width: 22em; height: 420px"
      ></qd-list-box>
    </qd-data>
  `,
};

/** The list and the grid share a view, and so its current item. Data: Gapminder, through vega-datasets. */
export const TemplateAndSharedView: StoryObj = {
  render: () => {
    const item = Object.assign(document.createElement('template'), {
      slot: 'item',
      innerHTML: `<div style="padding-block: 6px">\${item.country}
        <small style="display: block; opacity: 0.75">Population \${format(item.population, 'n0')}</small></div>`,
    });
    return html`
      <qd-data id="countries" src="data/gapminder-health-income.csv"></qd-data>
      <div style="display: flex; flex-wrap: wrap; gap: 16px">
        <qd-list-box data="countries" aria-label="Country" value="Albania" style="height: 420px">${item}</qd-list-box>
        <qd-grid data="countries" label="Countries" selection-mode="row" style="flex: 1 300px; height: 420px"></qd-grid>
      </div>
    `;
  },
};
