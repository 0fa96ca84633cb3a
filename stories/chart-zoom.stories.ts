import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui/chart';
import 'quadrille-ui/data-element';
import 'quadrille-ui/grid';

// All data comes through vega-datasets, whose documentation credits each source.
export default {
  title: 'Chart zoom',
  component: 'qd-range-selector',
  parameters: { controls: { disable: true } },
} satisfies Meta;

/** Turn the wheel over the chart, drag it, or move the window below it. */
export const RangeSelector: StoryObj = {
  render: () => html`
    <qd-data id="index" src="data/sp500-2000.csv"></qd-data>
    <qd-chart id="closes" data="index" header="S&amp;P 500 at the close" type="line" binding-x="date" zoom="x">
      <qd-chart-series binding="close" name="Close" format="n0"></qd-chart-series>
    </qd-chart>
    <qd-range-selector for="closes" type="area" value="2007-01-01, 2011-12-31"></qd-range-selector>
  `,
};

/** The window filters the chart and the grid. */
export const Filter: StoryObj = {
  render: () => html`
    <qd-data src="data/seattle-weather.csv">
      <qd-range-selector
        aria-label="Months"
        type="column"
        binding-x="date"
        group-x="month"
        binding="precipitation"
        value="2013-10-01, 2014-09-15"
        cross-filter
      ></qd-range-selector>
      <qd-chart
        header="Days by their weather"
        binding-x="weather"
        aggregate="count"
        data-labels
        style="height: 220px; margin-block: 16px"
      ></qd-chart>
      <qd-grid style="height: 200px"></qd-grid>
    </qd-data>
  `,
};

/** 42,000 points that zoom both ways. */
export const Scatter: StoryObj = {
  render: () => html`
    <qd-data id="codes" src="data/zipcodes.csv"></qd-data>
    <qd-chart
      data="codes"
      header="Postal codes of the United States"
      type="scatter"
      binding-x="longitude"
      binding="latitude"
      zoom="xy"
      style="height: 500px"
    >
      <qd-chart-axis position="bottom" min="-126" max="-66"></qd-chart-axis>
      <qd-chart-axis position="left" min="24" max="50"></qd-chart-axis>
    </qd-chart>
  `,
};

async function save(event: Event, kind: 'svg' | 'png'): Promise<void> {
  const chart = event.target instanceof Element ? event.target.closest('figure')?.querySelector('qd-chart') : undefined;
  if (!chart) return;
  const file =
    kind === 'png'
      ? await chart.toPng({ scale: 2, padding: 16 })
      : new Blob([await chart.toSvg({ padding: 16 })], { type: 'image/svg+xml' });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: `temperatures.${kind}` }).click();
  URL.revokeObjectURL(href);
}

/** The image shows what is zoomed to. */
export const Export: StoryObj = {
  render: () => html`
    <qd-data id="weather" src="data/seattle-weather.csv"></qd-data>
    <figure style="margin: 0">
      <qd-chart data="weather" header="Temperatures in Seattle, °C" type="line" binding-x="date" zoom="x">
        <qd-chart-series binding="temp_max" name="High"></qd-chart-series>
        <qd-chart-series binding="temp_min" name="Low"></qd-chart-series>
      </qd-chart>
      <button @click=${(event: Event) => save(event, 'svg')}>Save as SVG</button>
      <button @click=${(event: Event) => save(event, 'png')}>Save as PNG</button>
    </figure>
  `,
};
