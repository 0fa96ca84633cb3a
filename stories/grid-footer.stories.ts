import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { FooterCellOptions } from 'quadrille-ui';
import 'quadrille-ui';

export default {
  title: 'Grid/Footers',
  component: 'qd-grid-footer',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const DAYS: FooterCellOptions<unknown>[] = [
  { column: 'weather', text: ({ snapshot }) => `${snapshot.totalItemCount} of ${snapshot.sourceItemCount} days` },
];

/** Filter or edit, and the rows below follow. Data: daily weather in Seattle from NOAA, through vega-datasets. */
export const Totals: StoryObj = {
  render: () => html`
    <qd-data src="data/seattle-weather.csv">
      <qd-grid style="height: 480px; max-width: 760px" label="Weather in Seattle" frozen-columns="1">
        <qd-grid-filter></qd-grid-filter>
        <qd-grid-column binding="date" header="Date"></qd-grid-column>
        <qd-grid-column binding="precipitation" header="Rain (mm)" format="n1" aggregate="sum"></qd-grid-column>
        <qd-grid-column binding="temp_max" header="High" format="n1" aggregate="avg"></qd-grid-column>
        <qd-grid-column binding="temp_min" header="Low" format="n1" aggregate="avg"></qd-grid-column>
        <qd-grid-column binding="weather" header="Weather" width="*" min-width="170"></qd-grid-column>
        <qd-grid-footer label="All days" .cells=${DAYS}></qd-grid-footer>
        <qd-grid-footer label="Record" aggregate="max">
          <qd-grid-footer-cell column="temp_min" aggregate="min"></qd-grid-footer-cell>
        </qd-grid-footer>
      </qd-grid>
    </qd-data>
  `,
};

/** A note across two columns, and a template. Data: Minnesota barley trials of the 1930s, through vega-datasets. */
export const OwnCells: StoryObj = {
  render: () => html`
    <qd-data src="data/barley.json">
      <qd-grid style="height: 400px; max-width: 640px" label="Barley yields">
        <qd-grid-column binding="site" header="Site"></qd-grid-column>
        <qd-grid-column binding="variety" header="Variety" width="*" min-width="150"></qd-grid-column>
        <qd-grid-column binding="yield" header="Yield" format="n1" aggregate="median"></qd-grid-column>
        <qd-grid-footer label="Median"></qd-grid-footer>
        <qd-grid-footer aggregate="none">
          <qd-grid-footer-cell span="2">Spread, in bushels an acre</qd-grid-footer-cell>
          <qd-grid-footer-cell column="yield" aggregate="std" .template=${'± ${text}'}></qd-grid-footer-cell>
        </qd-grid-footer>
      </qd-grid>
    </qd-data>
  `,
};
