import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui/chart';
import 'quadrille-ui/data-element';
import 'quadrille-ui/grid';

export default { title: 'Chart', component: 'qd-chart', parameters: { controls: { disable: true } } } satisfies Meta;

/** All data comes through vega-datasets, whose documentation credits each source. */
const story = (files: Record<string, string>, charts: () => unknown): StoryObj => ({
  render: () => html`
    <style>
      .charts {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
        gap: 28px 32px;
      }
    </style>
    ${Object.entries(files).map(([id, file]) => html`<qd-data id=${id} src="data/${file}"></qd-data>`)}
    <div class="charts">${charts()}</div>
  `,
});

const weather = { weather: 'seattle-weather.csv' };
const strikes = { strikes: 'birdstrikes.csv' };

export const Column = story(
  { ...weather, barley: 'barley.json' },
  () => html`
    <qd-chart data="barley" header="Mean barley yield, bushels an acre" binding-x="site" data-labels>
      <qd-chart-series binding="yield" aggregate="avg" series-by="year" format="n0"></qd-chart-series>
    </qd-chart>
    <qd-chart data="weather" header="Days by their lowest temperature" binding-x="temp_min" group-x="1">
      <qd-chart-series aggregate="count" name="Days"></qd-chart-series>
      <qd-chart-axis position="bottom" title="°C"></qd-chart-axis>
      <qd-chart-reference axis="bottom" to="0" label="Frost"></qd-chart-reference>
    </qd-chart>
  `,
);

export const Bar = story(
  strikes,
  () => html`
    <qd-chart
      data="strikes"
      header="Bird strikes by phase of flight"
      type="bar"
      binding-x="Phase of flight"
      aggregate="count"
      sort-by-value="descending"
      data-labels
    ></qd-chart>
    <qd-chart data="strikes" header="And by time of day" type="bar" binding-x="Phase of flight" stacking="percent">
      <qd-chart-series aggregate="count" series-by="Time of day" data-labels="{percent}"></qd-chart-series>
    </qd-chart>
  `,
);

export const Line = story(
  { iowa: 'iowa-electricity.csv', index: 'sp500-2000.csv' },
  () => html`
    <qd-chart data="iowa" header="Electricity made in Iowa, GWh" type="line" binding-x="year">
      <qd-chart-series binding="net_generation" series-by="source" symbol="circle"></qd-chart-series>
    </qd-chart>
    <qd-chart data="index" header="S&amp;P 500, daily close" type="line" binding-x="date" binding="close">
      <qd-chart-axis position="right" scale="log"></qd-chart-axis>
      <qd-chart-reference axis="bottom" from="2007-12-01" to="2009-06-30" label="Recession"></qd-chart-reference>
      <qd-chart-reference value="1527.46" label="Peak of 2000"></qd-chart-reference>
    </qd-chart>
  `,
);

export const SplineAndStep = story(
  { ...weather, wheat: 'wheat.json' },
  () => html`
    <qd-chart
      data="weather"
      header="Seattle by month, °C"
      type="spline"
      binding-x="date"
      group-x="month"
      aggregate="avg"
    >
      <qd-chart-series binding="temp_min" name="Mean low"></qd-chart-series>
      <qd-chart-series binding="temp_max" name="Mean high"></qd-chart-series>
      <qd-chart-series binding="temp_max" name="Hottest day" aggregate="max" dashed></qd-chart-series>
    </qd-chart>
    <qd-chart data="wheat" header="Wheat and wages, shillings" type="step" binding-x="year">
      <qd-chart-series binding="wheat" name="A quarter of wheat"></qd-chart-series>
      <qd-chart-series binding="wages" name="A week's wages"></qd-chart-series>
    </qd-chart>
  `,
);

export const Area = story(
  { iowa: 'iowa-electricity.csv', warming: 'global-temp.csv' },
  () => html`
    <qd-chart data="iowa" header="Electricity made in Iowa, GWh" type="area" binding-x="year" stacking="stacked">
      <qd-chart-series binding="net_generation" series-by="source"></qd-chart-series>
    </qd-chart>
    <qd-chart
      data="warming"
      header="Global temperature anomaly, °C"
      type="area"
      binding-x="year"
      binding="temp"
    ></qd-chart>
  `,
);

export const ScatterAndBubble = story(
  { penguins: 'penguins.json', nations: 'gapminder-health-income.csv' },
  () => html`
    <qd-chart data="penguins" header="Palmer penguins" type="scatter" binding-x="Flipper Length (mm)">
      <qd-chart-series binding="Beak Length (mm)" series-by="Species"></qd-chart-series>
      <qd-chart-axis position="bottom" title="Flipper, mm"></qd-chart-axis>
      <qd-chart-axis position="left" title="Beak, mm"></qd-chart-axis>
    </qd-chart>
    <qd-chart data="nations" header="Income, health and population" type="bubble" binding-x="income">
      <qd-chart-series binding="health" binding-size="population" series-by="region"></qd-chart-series>
      <qd-chart-axis position="bottom" scale="log" format="c0 USD"></qd-chart-axis>
      <qd-chart-axis position="left" title="Life expectancy"></qd-chart-axis>
    </qd-chart>
  `,
);

export const PieAndDonut = story(
  { ...weather, ...strikes },
  () => html`
    <qd-chart
      data="weather"
      header="Days in Seattle"
      type="pie"
      binding-x="weather"
      aggregate="count"
      sort-by-value="descending"
      legend="none"
      data-labels
    ></qd-chart>
    <qd-chart data="strikes" header="Cost of bird strikes" type="donut" binding-x="Time of day" legend="right">
      <qd-chart-series binding="Cost Total $" aggregate="sum" data-labels="{percent}"></qd-chart-series>
    </qd-chart>
  `,
);

export const Funnel = story(
  strikes,
  () => html`
    <qd-chart
      data="strikes"
      header="Bird strikes by phase"
      type="funnel"
      binding-x="Phase of flight"
      sort-by-value="descending"
    >
      <qd-chart-series aggregate="count" data-labels="{value} · {percent}"></qd-chart-series>
    </qd-chart>
  `,
);

/** Edit the grid, and the chart follows. */
export const MixedWithTwoAxes = story(
  weather,
  () => html`
    <qd-chart data="weather" header="Rain and warmth in Seattle" binding-x="date" group-x="quarter">
      <qd-chart-series binding="precipitation" aggregate="sum" name="Rain"></qd-chart-series>
      <qd-chart-series
        binding="temp_max"
        aggregate="avg"
        name="Mean high"
        type="line"
        symbol="circle"
        axis="right"
      ></qd-chart-series>
      <qd-chart-axis position="left" title="mm"></qd-chart-axis>
      <qd-chart-axis position="right" title="°C"></qd-chart-axis>
    </qd-chart>
    <qd-grid data="weather" style="height: 320px"></qd-grid>
  `,
);

/** So many marks move to a canvas by themselves. */
export const Dense = story(
  { flights: 'flights-200k.json', zips: 'zipcodes.csv' },
  () => html`
    <qd-chart data="flights" header="200,000 flights" type="scatter" binding-x="distance" binding="delay">
      <qd-chart-axis position="bottom" title="Miles"></qd-chart-axis>
      <qd-chart-axis position="left" title="Minutes late" max="600"></qd-chart-axis>
    </qd-chart>
    <qd-chart data="zips" header="ZIP codes by state" type="scatter" binding-x="longitude" legend="none">
      <qd-chart-series binding="latitude" series-by="state" symbol-size="2"></qd-chart-series>
      <qd-chart-axis position="bottom" min="-126" max="-66"></qd-chart-axis>
      <qd-chart-axis position="left" min="23" max="51"></qd-chart-axis>
    </qd-chart>
  `,
);
