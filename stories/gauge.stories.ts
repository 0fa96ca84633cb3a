import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import 'quadrille-ui/data-element';
import 'quadrille-ui/gauge';
import { Grid } from 'quadrille-ui/grid';
import 'quadrille-ui/grid/filter';

export default { title: 'Gauge', component: 'qd-gauge', parameters: { controls: { disable: true } } } satisfies Meta;

const styles = html`
  <style>
    .gauges {
      --cold: light-dark(#6aa7e8, #4f8fd6);
      --mild: light-dark(#5cbfa5, #3fa78c);
      --warm: light-dark(#f0b64a, #d9a036);
      --hot: light-dark(#e2694f, #e0735c);
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 220px), 1fr));
      gap: 28px 32px;
      margin-block-end: 24px;
    }
    .gauges.rows {
      grid-template-columns: minmax(0, 720px);
      gap: 20px;
    }
    .gauges.states {
      align-items: start;
    }
    .upright {
      display: flex;
      justify-content: space-around;
      gap: 16px;
    }
  </style>
`;

/** Data: NOAA's daily weather for Seattle, through vega-datasets. */
const weather = html`<qd-data id="weather" src="data/seattle-weather.csv"></qd-data>`;

const temperatures = () => html`
  <qd-gauge-range max="8" name="Cold" color="var(--cold)"></qd-gauge-range>
  <qd-gauge-range max="18" name="Mild" color="var(--mild)"></qd-gauge-range>
  <qd-gauge-range max="28" name="Warm" color="var(--warm)"></qd-gauge-range>
  <qd-gauge-range name="Hot" color="var(--hot)"></qd-gauge-range>
`;

/** Filter or edit the grid, and the gauges follow. */
export const Radial: StoryObj = {
  render: () => html`
    ${styles}${weather}
    <div class="gauges">
      <qd-gauge data="weather" type="radial" binding="temp_max" aggregate="avg" min="0" max="35"></qd-gauge>
      <qd-gauge
        data="weather"
        type="radial"
        pointer="needle"
        label="Median high"
        binding="temp_max"
        aggregate="median"
        max="40"
        step="1"
        unit="°C"
      >
        ${temperatures()}
      </qd-gauge>
      <qd-gauge
        data="weather"
        type="radial"
        label="Coldest night"
        binding="temp_min"
        aggregate="min"
        min="-20"
        max="20"
        unit="°C"
      ></qd-gauge>
    </div>
    <qd-grid data="weather" label="Weather" style="height: 260px"><qd-grid-filter></qd-grid-filter></qd-grid>
  `,
};

export const Sweeps: StoryObj = {
  render: () => html`
    ${styles}${weather}
    <div class="gauges">
      <qd-gauge
        data="weather"
        type="radial"
        sweep-angle="180"
        label="Wettest day"
        binding="precipitation"
        aggregate="max"
        max="80"
        unit="mm"
      ></qd-gauge>
      <qd-gauge
        data="weather"
        type="radial"
        sweep-angle="360"
        aggregate="count-all"
        max="2000"
        hide-ticks
        hide-tick-labels
      ></qd-gauge>
      <qd-gauge
        data="weather"
        type="radial"
        start-angle="-90"
        sweep-angle="90"
        pointer="needle"
        label="Mean wind"
        binding="wind"
        aggregate="avg"
        max="10"
        unit="m/s"
      ></qd-gauge>
      <qd-gauge
        data="weather"
        type="radial"
        sweep-angle="300"
        label="Hottest day"
        binding="temp_max"
        aggregate="max"
        max="40"
        target="30"
        unit="°C"
      >
        ${temperatures()}
      </qd-gauge>
    </div>
  `,
};

export const Linear: StoryObj = {
  render: () => html`
    ${styles}${weather}
    <div class="gauges rows">
      <qd-gauge data="weather" label="Mean high" binding="temp_max" aggregate="avg" max="35" unit="°C"
        >${temperatures()}</qd-gauge
      >
      <qd-gauge
        data="weather"
        label="Hottest day"
        pointer="needle"
        binding="temp_max"
        aggregate="max"
        max="40"
        step="1"
        unit="°C"
      >
        ${temperatures()}
      </qd-gauge>
      <div class="upright">
        <qd-gauge
          data="weather"
          direction="up"
          label="Coldest"
          binding="temp_min"
          aggregate="min"
          min="-20"
          max="20"
          unit="°C"
        ></qd-gauge>
        <qd-gauge
          data="weather"
          direction="down"
          label="Rain"
          binding="precipitation"
          aggregate="sum"
          max="5000"
          unit="mm"
        ></qd-gauge>
        <qd-gauge
          data="weather"
          direction="up"
          label="Wind"
          type="bullet"
          binding="wind"
          aggregate="max"
          max="12"
          target="8"
          unit="m/s"
        ></qd-gauge>
      </div>
    </div>
  `,
};

/** Data: cars of 1970 to 1982, from the ASA's 1983 Data Exposition, through vega-datasets. The targets are made up. */
export const Bullet: StoryObj = {
  render: () => html`
    ${styles}
    <qd-data src="data/cars.json">
      <div class="gauges rows">
        ${[
          { label: 'Fuel economy', binding: 'Miles_per_Gallon', unit: 'mpg', target: 27.5, ends: [18, 26, 40] },
          { label: 'Power', binding: 'Horsepower', unit: 'hp', target: 95, ends: [70, 120, 160] },
          { label: 'Weight', binding: 'Weight_in_lbs', unit: 'lb', target: 2600, ends: [2000, 3500, 5000] },
        ].map(
          ({ label, binding, unit, target, ends }) => html`
            <qd-gauge
              type="bullet"
              label=${label}
              binding=${binding}
              aggregate="avg"
              unit=${unit}
              target=${target}
              max=${ends[2]}
            >
              ${ends.map((max) => html`<qd-gauge-range max=${max}></qd-gauge-range>`)}
            </qd-gauge>
          `,
        )}
      </div>
    </qd-data>
  `,
};

async function chooseFirstDay(grid?: Element): Promise<void> {
  // The grid is not on the page yet.
  await Promise.resolve();
  if (!(grid instanceof Grid)) return;
  await grid.updateComplete;
  grid.view.currentItem = grid.view.snapshot.itemAt(0);
}

/** Choose a day in the grid. The gauges edit it. */
export const Editable: StoryObj = {
  render: () => html`
    ${styles}${weather}
    <div class="gauges">
      <qd-gauge
        data="weather"
        editable
        type="radial"
        label="High"
        binding="temp_max"
        min="-5"
        max="40"
        step="0.5"
        unit="°C"
      ></qd-gauge>
      <div class="gauges rows">
        <qd-gauge data="weather" editable label="Wind" binding="wind" max="10" step="0.1" unit="m/s"></qd-gauge>
        <qd-gauge
          editable
          name="share"
          label="Cloud cover"
          value="0.6"
          max="1"
          step="0.05"
          format="p0"
          hint="Not bound to the data"
        ></qd-gauge>
      </div>
    </div>
    <qd-grid data="weather" label="Weather" style="height: 220px" ${ref(chooseFirstDay)}></qd-grid>
  `,
};

export const States: StoryObj = {
  render: () => html`
    ${styles}
    <div class="gauges states">
      <qd-gauge type="radial" label="No value"></qd-gauge>
      <qd-gauge type="radial" label="Beyond the scale" value="1280450" max="1000000"></qd-gauge>
      <qd-gauge type="radial" label="Failed" binding="wind" aggregate="mean"></qd-gauge>
      <qd-gauge label="No value"></qd-gauge>
      <qd-gauge label="Beyond the scale" value="-12"></qd-gauge>
      <qd-gauge label="Disabled" editable disabled value="40"></qd-gauge>
    </div>
  `,
};
