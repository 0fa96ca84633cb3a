import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui';

export default { title: 'Pager', component: 'qd-pager', parameters: { controls: { disable: true } } } satisfies Meta;

/** Data: the US Federal Aviation Administration, through vega-datasets. */
export const UnderAGrid: StoryObj = {
  name: 'Under a Grid',
  render: () => html`
    <qd-data src="data/airports.csv" page-size="10">
      <qd-grid label="Airports" headers-visibility="all" selection-checkboxes>
        <qd-pager slot="bottom" page-sizes="10 25 100"></qd-pager>
      </qd-grid>
    </qd-data>
  `,
};
