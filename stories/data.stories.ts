import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui';

export default { title: 'Data', component: 'qd-data', parameters: { controls: { disable: true } } } satisfies Meta;

/** Both grids show one view, so they share its sort and its current item. Data: NOAA, through vega-datasets. */
export const SharedView: StoryObj = {
  render: () => html`
    <qd-data id="weather" src="data/seattle-weather.csv"></qd-data>
    <div style="display: grid; gap: 16px; grid: auto-flow 420px / repeat(auto-fit, minmax(300px, 1fr))">
      <qd-grid data="weather" label="Temperatures" selection-mode="row">
        <qd-grid-column binding="date" header="Date" format="D" width="*"></qd-grid-column>
        <qd-grid-column binding="temp_min" header="Low" format="n1"></qd-grid-column>
        <qd-grid-column binding="temp_max" header="High" format="n1"></qd-grid-column>
      </qd-grid>
      <qd-grid data="weather" label="All fields" selection-mode="row"></qd-grid>
    </div>
  `,
};

/** Data: Palmer Station Antarctica LTER, through vega-datasets. */
export const Json: StoryObj = {
  name: 'JSON',
  render: () => html`<qd-data src="data/penguins.json"><qd-grid style="height: 420px"></qd-grid></qd-data>`,
};

const SAVED_BY_A_SPREADSHEET = `Stock on 31 March

Article;Postcode;Counted;Price
Desk lamp;01067;31.03.2025;1.249,50
Whiteboard;80331;28.03.2025;89,00
`;

/** A title row, semicolons, decimal commas and postcodes with a leading zero. */
export const Inline: StoryObj = {
  render: () => {
    const script = Object.assign(document.createElement('script'), { type: 'text/csv', text: SAVED_BY_A_SPREADSHEET });
    return html`<qd-data>${script}<qd-grid></qd-grid></qd-data>`;
  },
};
