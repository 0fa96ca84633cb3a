import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { CellRange, Column, GridRow } from 'quadrille-ui';
import 'quadrille-ui';

export default {
  title: 'Grid/Merging',
  component: 'qd-grid-merge',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const BY_SITE = { version: 1, sort: ['site', 'variety', 'year'].map((binding) => ({ binding })) };

/** Each site's name stays in sight while its rows scroll by. Data: Minnesota barley trials of the 1930s, through vega-datasets. */
export const Nested: StoryObj = {
  render: () => html`
    <qd-data src="data/barley.json">
      <qd-grid
        style="height: 480px; max-width: 640px"
        label="Barley yields"
        alternating-rows
        frozen-columns="1"
        .state=${BY_SITE}
      >
        <qd-grid-merge columns="site, variety" nested></qd-grid-merge>
        <qd-grid-column binding="site" header="Site"></qd-grid-column>
        <qd-grid-column binding="variety" header="Variety" width="*" min-width="150"></qd-grid-column>
        <qd-grid-column binding="year" header="Year" format="d" width="88"></qd-grid-column>
        <qd-grid-column binding="yield" header="Bushels an acre" format="n1"></qd-grid-column>
      </qd-grid>
    </qd-data>
  `,
};

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];
const timetable = (): Record<string, string>[] =>
  [
    '08:00, Maths, Maths, History, Physics, Physics',
    '09:00, Maths, Maths, Music, Physics, Physics',
    '10:00, French, Art, Biology, Biology, French',
    '11:00, History, Art, Chemistry, Geography, French',
    '12:00, Lunch, Lunch, Lunch, Lunch, Lunch',
    '13:00, Sport, Geography, , Drama, ',
    '14:00, Sport, Music, , Drama, ',
  ].map((line) => Object.fromEntries(line.split(', ').map((text, at) => [at ? DAYS[at - 1] : 'Time', text])));

export const BothWays: StoryObj = {
  render: () => html`
    <qd-grid style="max-width: 720px" label="Timetable" frozen-columns="1" no-sort .itemsSource=${timetable()}>
      <qd-grid-merge direction="both"></qd-grid-merge>
      <qd-grid-column binding="Time" readonly></qd-grid-column>
      ${DAYS.map((day) => html`<qd-grid-column binding=${day} width="*" min-width="104" align="center"></qd-grid-column>`)}
    </qd-grid>
  `,
};

const LUNCH = { row: 4, col: 1, row2: 4, col2: 5 };
const lunchOnly = (row: GridRow<unknown>, col: Column<unknown>): CellRange | null =>
  row.index === LUNCH.row && col.index >= LUNCH.col ? LUNCH : null;

export const OwnRanges: StoryObj = {
  render: () => html`
    <qd-grid style="max-width: 720px" label="Timetable" no-sort no-reorder .itemsSource=${timetable()}>
      <qd-grid-merge direction="none" .ranges=${lunchOnly}></qd-grid-merge>
    </qd-grid>
  `,
};
