import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui';

export default {
  title: 'Grid/Group panel',
  component: 'qd-group-panel',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const BY_YEAR_AND_WEATHER = { version: 1, groups: [{ binding: 'date', by: 'year' }, { binding: 'weather' }] };

/** Drag a header into the strip, or a chip out of it. Data: NOAA's daily weather for Seattle, through vega-datasets. */
export const InTheGrid: StoryObj = {
  render: () => html`
    <qd-data src="data/seattle-weather.csv">
      <qd-grid style="height: 480px; max-width: 760px" label="Seattle weather" .state=${BY_YEAR_AND_WEATHER}>
        <qd-group-panel hide-grouped-columns></qd-group-panel>
        <qd-grid-column-menu></qd-grid-column-menu>
        <qd-grid-column binding="date" header="Date" format="D" width="*" min-width="220"></qd-grid-column>
        <qd-grid-column binding="weather" header="Weather"></qd-grid-column>
        <qd-grid-column
          binding="precipitation"
          header="Rain (mm)"
          format="n1"
          aggregate="sum"
          no-group
        ></qd-grid-column>
        <qd-grid-column binding="temp_max" header="High (°C)" format="n1" aggregate="avg"></qd-grid-column>
        <qd-grid-column binding="wind" header="Wind (m/s)" format="n1" aggregate="max"></qd-grid-column>
      </qd-grid>
    </qd-data>
  `,
};

/** It stands apart, and allows two groups. Data: Minnesota barley trials of the 1930s, through vega-datasets. */
export const Apart: StoryObj = {
  render: () => html`
    <div style="display: grid; gap: 12px; max-width: 640px">
      <qd-group-panel for="barley" max-groups="2" placeholder="Drop up to two headers here"></qd-group-panel>
      <qd-data id="trials" src="data/barley.json"></qd-data>
      <qd-grid id="barley" data="trials" style="height: 420px" label="Barley yields">
        <qd-grid-column binding="site" header="Site" width="*" min-width="150"></qd-grid-column>
        <qd-grid-column binding="variety" header="Variety"></qd-grid-column>
        <qd-grid-column binding="year" header="Year" format="d"></qd-grid-column>
        <qd-grid-column binding="yield" header="Bushels an acre" format="n1" aggregate="avg" no-group></qd-grid-column>
      </qd-grid>
    </div>
  `,
};
