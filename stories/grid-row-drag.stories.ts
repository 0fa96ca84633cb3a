import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui';

export default {
  title: 'Grid/Row dragging',
  component: 'qd-grid-row-drag',
  parameters: { controls: { disable: true } },
} satisfies Meta;

/** Drag a grip, or press Alt+Shift and an arrow. Ticked rows move together. Data: US airports, through vega-datasets. */
export const Reorder: StoryObj = {
  render: () => html`
    <qd-data src="data/airports.csv">
      <qd-grid style="height: 480px; max-width: 720px" label="Airports to visit" selection-checkboxes>
        <qd-grid-row-drag></qd-grid-row-drag>
        <qd-grid-column binding="name" header="Airport" width="*" min-width="180"></qd-grid-column>
        <qd-grid-column binding="city" header="City" width="180"></qd-grid-column>
        <qd-grid-column binding="state" header="State"></qd-grid-column>
        <qd-grid-column binding="iata" header="Code"></qd-grid-column>
      </qd-grid>
    </qd-data>
  `,
};

const BY_SITE = { version: 1, groups: [{ binding: 'site' }] };

/** A drop in another group changes the site, and Ctrl+Z takes it back. Data: Minnesota barley trials, through vega-datasets. */
export const BetweenGroups: StoryObj = {
  render: () => html`
    <qd-data src="data/barley.json" track-changes>
      <qd-grid style="height: 480px; max-width: 640px" label="Barley yields" .state=${BY_SITE}>
        <qd-group-panel></qd-group-panel>
        <qd-grid-row-drag></qd-grid-row-drag>
        <qd-grid-column binding="variety" header="Variety" width="*" min-width="200"></qd-grid-column>
        <qd-grid-column binding="site" header="Site"></qd-grid-column>
        <qd-grid-column binding="year" header="Year" format="d"></qd-grid-column>
        <qd-grid-column binding="yield" header="Bushels" format="n1" aggregate="avg"></qd-grid-column>
      </qd-grid>
    </qd-data>
  `,
};

/** Drop a row between two others, or onto one. Data: the classes of the Flare toolkit, through vega-datasets. */
export const InATree: StoryObj = {
  render: () => html`
    <qd-data src="data/flare.json" item-key="id" parent-key="parent">
      <qd-grid style="height: 480px; max-width: 560px" label="Classes">
        <qd-grid-row-drag></qd-grid-row-drag>
        <qd-grid-column binding="name" header="Name" width="*" min-width="220"></qd-grid-column>
        <qd-grid-column binding="size" header="Size" format="n0" aggregate="sum" width="96"></qd-grid-column>
      </qd-grid>
    </qd-data>
  `,
};
