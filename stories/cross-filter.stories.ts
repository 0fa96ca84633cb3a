import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui/chart';
import 'quadrille-ui/data-element';
import 'quadrille-ui/gauge';
import 'quadrille-ui/grid';

export default {
  title: 'Chart/Interaction',
  component: 'qd-chart',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const layout = html`<style>
  .board {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 260px), 1fr));
    gap: 24px;
  }
  .board > * {
    height: 230px;
  }
  .board > .wide {
    grid-column: 1 / -1;
  }
</style>`;

/** Click, Ctrl+click or drag in any chart, and Escape to clear it. Data: NOAA, through vega-datasets. */
export const CrossFilteredDashboard: StoryObj = {
  render: () => html`
    ${layout}
    <qd-data id="weather" src="data/seattle-weather.csv"></qd-data>
    <div class="board">
      <qd-chart
        class="wide"
        data="weather"
        header="Seattle's daily high and low, °C"
        type="line"
        binding-x="date"
        cross-filter
      >
        <qd-chart-series binding="temp_max" name="High"></qd-chart-series>
        <qd-chart-series binding="temp_min" name="Low"></qd-chart-series>
      </qd-chart>
      <qd-chart data="weather" header="Days by weather" type="donut" binding-x="weather" cross-filter>
        <qd-chart-series aggregate="count" name="Days"></qd-chart-series>
      </qd-chart>
      <qd-chart data="weather" header="Days by wind, m/s" binding-x="wind" group-x="1" cross-filter>
        <qd-chart-series aggregate="count" name="Days"></qd-chart-series>
      </qd-chart>
      <qd-chart
        data="weather"
        header="Rain by the day's high"
        type="scatter"
        binding-x="temp_max"
        binding="precipitation"
        cross-filter
      >
        <qd-chart-axis position="bottom" title="°C"></qd-chart-axis>
        <qd-chart-axis position="left" title="mm"></qd-chart-axis>
      </qd-chart>
      <qd-gauge
        data="weather"
        type="radial"
        label="Mean high, °C"
        binding="temp_max"
        aggregate="avg"
        format="n1"
        min="0"
        max="35"
      ></qd-gauge>
      <qd-grid class="wide" data="weather"></qd-grid>
    </div>
  `,
};

/** Data: Gapminder and the US Energy Information Administration, through vega-datasets. */
export const Tooltips: StoryObj = {
  render: () => html`
    ${layout}
    <qd-data id="iowa" src="data/iowa-electricity.csv"></qd-data>
    <qd-data id="countries" src="data/gapminder-health-income.csv"></qd-data>
    <div class="board">
      <qd-chart class="wide" data="iowa" header="All series at a year" type="area" stacking="stacked" binding-x="year">
        <qd-chart-series binding="net_generation" series-by="source"></qd-chart-series>
      </qd-chart>
      <qd-chart
        class="wide"
        data="countries"
        header="A template and a crosshair"
        type="scatter"
        binding-x="income"
        binding="health"
        crosshair="both"
      >
        <qd-chart-axis position="bottom" scale="log"></qd-chart-axis>
        <template slot="tooltip"
          ><b>\${item.country}</b><br />\${text} years, on \${format(item.income, 'n0')} dollars</template
        >
      </qd-chart>
    </div>
  `,
};
