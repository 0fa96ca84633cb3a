import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { until } from 'lit/directives/until.js';
import 'quadrille-ui/grid';
import 'quadrille-ui/sparkline';

export default {
  title: 'Sparkline',
  component: 'qd-sparkline',
  parameters: { controls: { disable: true } },
} satisfies Meta;

interface Month {
  readonly series: string;
  readonly year: number;
  readonly rate: number;
}

const changesOf = (rates: readonly number[]): number[] =>
  rates.slice(1).map((rate, index) => +(rate - rates[index]).toFixed(1));

/** Data: monthly unemployment by industry, from the US Bureau of Labor Statistics, through vega-datasets. */
async function loadMonths(): Promise<Month[]> {
  return (await fetch('data/unemployment-across-industries.json')).json();
}

async function inAGrid(): Promise<unknown> {
  const months = (await loadMonths()).filter(({ year }) => year < 2010);
  const years = months.filter((_, index) => index % 12 === 0);
  const rows = years.map(({ series, year }, index) => {
    const rates = months.slice(index * 12, index * 12 + 12).map(({ rate }) => rate);
    return { series, year, rates, changes: changesOf(rates) };
  });
  return html`
    <qd-grid label="Unemployment by industry" .itemsSource=${rows} readonly style="height: 480px">
      <qd-grid-column binding="series" header="Industry" width="*" min-width="120"></qd-grid-column>
      <qd-grid-column binding="year" header="Year" format="d" width="70"></qd-grid-column>
      <qd-grid-column
        binding="rates"
        header="Rate"
        width="140"
        .cellTemplate=${'<qd-sparkline area marks="high low" .values="${value}"></qd-sparkline>'}
      ></qd-grid-column>
      <qd-grid-column
        binding="changes"
        header="Monthly change"
        width="140"
        .cellTemplate=${'<qd-sparkline type="column" marks="negative" .values="${value}"></qd-sparkline>'}
      ></qd-grid-column>
      <qd-grid-column
        name="direction"
        header="Up or down"
        width="140"
        .cellTemplate=${'<qd-sparkline type="win-loss" .values="${item.changes}"></qd-sparkline>'}
      ></qd-grid-column>
    </qd-grid>
  `;
}

async function everyType(): Promise<unknown> {
  const rates = (await loadMonths()).filter(({ series }) => series === 'Construction').map(({ rate }) => rate);
  const changes = changesOf(rates).slice(-36);
  return html`
    <style>
      .sparklines {
        font-size: 0.875rem;
      }
      .sparklines > qd-sparkline {
        display: block;
        width: 100%;
        height: 64px;
      }
    </style>
    <div class="sparklines">
      <p>
        Unemployment in construction <qd-sparkline .values=${rates.slice(-36)} marks="last"></qd-sparkline> reached
        ${rates.at(-1)}% in February 2010.
      </p>
      <qd-sparkline label="Rate since 2000" area marks="high low first" .values=${rates}></qd-sparkline>
      <p>Its monthly change over three years:</p>
      <qd-sparkline label="Monthly change" type="column" marks="negative high" .values=${changes}></qd-sparkline>
      <p>Months in which it rose or fell:</p>
      <qd-sparkline label="Rises and falls" type="win-loss" .values=${changes}></qd-sparkline>
      <p>
        Gaps <qd-sparkline values="3,5,4,,6,,2,4,7"></qd-sparkline>, one value <qd-sparkline values="4"></qd-sparkline>,
        equal values <qd-sparkline values="4 4 4 4"></qd-sparkline> and negative ones
        <qd-sparkline values="2 -1 -3 1 4 -2" marks="negative" area></qd-sparkline>
      </p>
    </div>
  `;
}

export const Types: StoryObj = { render: () => html`${until(everyType())}` };

export const InAGrid: StoryObj = { name: 'In a Grid', render: () => html`${until(inAGrid())}` };
