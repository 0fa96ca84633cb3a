import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { Grid, type StateChangeDetail } from 'quadrille-ui';

export default { title: 'Grid/Columns', component: 'qd-grid-column-group' } satisfies Meta;

const strikes = (content: TemplateResult): TemplateResult =>
  html`<qd-data src="data/birdstrikes.csv">${content}</qd-data>`;

const bandedColumns = (): TemplateResult => html`
  <qd-grid-column binding="Flight Date" header="Date" format="d MMM yyyy" pinned="start" no-hide></qd-grid-column>
  <qd-grid-column-group header="Flight" collapsible>
    <qd-grid-column-group header="Aircraft">
      <qd-grid-column binding="Aircraft Make Model" header="Model"></qd-grid-column>
      <qd-grid-column binding="Aircraft Airline Operator" header="Operator"></qd-grid-column>
    </qd-grid-column-group>
    <qd-grid-column binding="Phase of flight" header="Phase"></qd-grid-column>
    <qd-grid-column binding="Speed IAS in knots" header="Knots"></qd-grid-column>
  </qd-grid-column-group>
  <qd-grid-column-group header="Place" collapsible collapsed collapse-to="Origin State">
    <qd-grid-column binding="Airport Name" header="Airport"></qd-grid-column>
    <qd-grid-column binding="Origin State" header="State"></qd-grid-column>
  </qd-grid-column-group>
  <qd-grid-column-group header="Wildlife" collapsible>
    <qd-grid-column binding="Wildlife Species" header="Species"></qd-grid-column>
    <qd-grid-column binding="Wildlife Size" header="Size"></qd-grid-column>
  </qd-grid-column-group>
  <qd-grid-column-group header="Cost" collapsible>
    <qd-grid-column binding="Cost Repair" header="Repair" format="c0 USD" show-when="expanded"></qd-grid-column>
    <qd-grid-column binding="Cost Other" header="Other" format="c0 USD" show-when="expanded"></qd-grid-column>
    <qd-grid-column binding="Cost Total $" header="Total" format="c0 USD" pinned="end"></qd-grid-column>
  </qd-grid-column-group>
`;

/** Wildlife strikes reported to the FAA. Click a band to collapse it, or drag it. */
export const ColumnGroups: StoryObj = {
  render: () => strikes(html`<qd-grid label="Wildlife strikes" style="height: 460px">${bandedColumns()}</qd-grid>`),
};

/** Each header has a menu: behind its button, a right click, and Shift+F10. */
export const ColumnMenu: StoryObj = {
  render: () =>
    strikes(html`
      <qd-grid label="Wildlife strikes" style="height: 460px">
        <qd-grid-column-menu></qd-grid-column-menu>
        ${bandedColumns()}
      </qd-grid>
    `),
};

/** The chooser on its own, beside the grid. */
export const ColumnChooser: StoryObj = {
  render: () =>
    strikes(html`
      <div style="display: flex; flex-wrap: wrap; gap: 12px">
        <qd-grid-column-chooser for="strikes" style="flex: 1 1 280px"></qd-grid-column-chooser>
        <qd-grid id="strikes" label="Wildlife strikes" style="flex: 999 1 320px; height: 448px"
          >${bandedColumns()}</qd-grid
        >
      </div>
    `),
};

const STORAGE_KEY = 'quadrille-story-strikes';

/** Sort, filter, resize, move, pin or hide, and then reload the page. */
export const SavedState: StoryObj = {
  render: () => {
    let grid: Grid | undefined;
    const restore = (element?: Element): void => {
      grid = element instanceof Grid ? element : undefined;
      if (grid) grid.state = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null');
    };
    const save = ({ detail }: CustomEvent<StateChangeDetail>): void =>
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(detail.state));
    return strikes(html`
      <p><button type="button" @click=${() => grid && (grid.state = null)}>Reset the grid</button></p>
      <qd-grid label="Wildlife strikes" style="height: 420px" ${ref(restore)} @qd-state-change=${save}>
        <qd-grid-filter></qd-grid-filter>
        <qd-grid-column-menu></qd-grid-column-menu>
        ${bandedColumns()}
      </qd-grid>
    `);
  },
};
