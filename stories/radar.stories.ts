import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui/data-element';
import 'quadrille-ui/radar';
import { gallery } from './support/gallery.js';

export default { title: 'Radar', component: 'qd-radar', parameters: { controls: { disable: true } } } satisfies Meta;

export const Radar = gallery(
  { barley: 'barley.json', jobs: 'unemployment-across-industries.json' },
  () => html`
    <qd-radar data="barley" header="Mean barley yield, bushels an acre" type="area" binding-x="site">
      <qd-chart-series binding="yield" aggregate="avg" series-by="year" format="n1"></qd-chart-series>
    </qd-radar>
    <qd-radar data="jobs" header="Unemployment by industry, 2000 to 2010, %" binding-x="series" binding="rate">
      <qd-chart-series aggregate="max" name="Highest"></qd-chart-series>
      <qd-chart-series aggregate="avg" name="Mean"></qd-chart-series>
      <qd-chart-series aggregate="min" name="Lowest" dashed></qd-chart-series>
    </qd-radar>
  `,
);

/** Florence Nightingale's rose, and the directions of the wind over north-western Europe. */
export const Columns = gallery(
  { crimea: 'crimea.json', wind: 'windvectors.csv' },
  () => html`
    <qd-radar
      data="crimea"
      header="Deaths in the British army in the Crimea"
      type="column"
      binding-x="date"
      stacking="stacked"
    >
      <qd-chart-series binding="wounds" name="Wounds"></qd-chart-series>
      <qd-chart-series binding="other" name="Other causes"></qd-chart-series>
      <qd-chart-series binding="disease" name="Disease"></qd-chart-series>
      <qd-chart-axis position="bottom" scale="category" format="MMM yy" max="1855-03-01"></qd-chart-axis>
    </qd-radar>
    <qd-radar
      data="wind"
      header="Readings by direction of the wind"
      type="column"
      binding-x="dir"
      group-x="15"
      aggregate="count"
    ></qd-radar>
  `,
);

export const Polar = gallery(
  { wind: 'windvectors.csv', weather: 'seattle-weather.csv' },
  () => html`
    <qd-radar data="wind" header="Wind speed by direction" type="scatter" binding-x="dir" binding="speed"></qd-radar>
    <qd-radar data="weather" header="Four years of Seattle's weather, °C" binding-x="date">
      <qd-chart-series binding="temp_max" name="High" color="var(--qd-chart-color-4, #d9534a)"></qd-chart-series>
      <qd-chart-series binding="temp_min" name="Low" color="var(--qd-chart-color-1, #4a7de8)"></qd-chart-series>
    </qd-radar>
  `,
);

export const PartOfACircle = gallery(
  { barley: 'barley.json', strikes: 'birdstrikes.csv' },
  () => html`
    <qd-radar
      data="barley"
      header="Mean barley yield by variety"
      type="area"
      binding-x="variety"
      start-angle="-90"
      total-angle="180"
    >
      <qd-chart-series binding="yield" aggregate="avg" series-by="year" format="n1"></qd-chart-series>
    </qd-radar>
    <qd-radar
      data="strikes"
      header="Bird strikes by time of day"
      type="column"
      binding-x="Phase of flight"
      series-by="Time of day"
      aggregate="count"
      stacking="percent"
      total-angle="270"
    ></qd-radar>
  `,
  360,
);
