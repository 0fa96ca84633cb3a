import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, render, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import 'quadrille-ui/data-element';
import 'quadrille-ui/grid';
import { Sunburst } from 'quadrille-ui/sunburst';
import { gallery } from './support/gallery.js';
import { periodicTable, type ChemicalElement } from './support/periodic-table.js';

export default {
  title: 'Sunburst',
  component: 'qd-sunburst',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const isElement = (item: unknown): item is ChemicalElement => Object.hasOwn(Object(item), 'atomicNumber');

function elementFacts({
  atomicNumber,
  symbol,
  name,
  atomicMass,
  standardState,
  yearDiscovered,
}: ChemicalElement): TemplateResult {
  const found = typeof yearDiscovered === 'number' ? `found in ${yearDiscovered}` : 'known since antiquity';
  return html`<small>${atomicNumber}</small><big>${symbol}</big><b>${name}</b>
    <small dir="ltr"
      >${parseFloat(String(atomicMass).replace('[', '')).toFixed(2)} u${standardState && ` · ${standardState}`}</small
    >
    <small class="more">${found}</small>`;
}

function showFacts({ currentTarget: chart }: Event): void {
  if (!(chart instanceof Sunburst)) return;
  const { item, name = 'The elements', value = 118 } = chart.selection ?? {};
  const facts = isElement(item) ? elementFacts(item) : html`<b>${name}</b><small dir="ltr">${value} elements</small>`;
  const center = chart.querySelector<HTMLElement>('[slot="center"]');
  if (center) render(facts, center);
}

async function selectGold(chart?: Element): Promise<void> {
  if (!(chart instanceof Sunburst)) return;
  chart.selection = { name: 'Au' };
  await chart.updateComplete;
  const center = chart.querySelector<HTMLElement>('[slot="center"]');
  const item = chart.selection?.item;
  if (center && isElement(item)) render(elementFacts(item), center);
}

/** Click an arc for its facts, and double-click a group to drill into it. Data: the periodic-table package. */
export const PeriodicTable: StoryObj = {
  render: () => html`
    <style>
      .elements {
        height: min(760px, 100vh - 32px, 100vw);
      }
      .elements::part(drawing) {
        font-size: clamp(8px, 2.1vmin, 13px);
      }
      .elements > div > * {
        display: block;
        font-size: clamp(9px, 12cqi, 16px);
      }
      .elements > div > big {
        font-size: 30cqi;
        font-weight: 650;
        line-height: 1.05;
      }
      .elements > div > small {
        font-size: clamp(9px, 9cqi, 13px);
        opacity: 0.75;
      }
      @container (width < 110px) {
        .elements > div > .more {
          display: none;
        }
      }
    </style>
    <qd-sunburst
      class="elements"
      aria-label="The periodic table"
      child-items-path="subgroups, elements"
      binding-name="group, subgroup, symbol"
      inner-radius="0.34"
      .itemsSource=${periodicTable}
      @qd-point-selected=${showFacts}
      ${ref(selectGold)}
    >
      <div slot="center" aria-live="polite"></div>
    </qd-sunburst>
  `,
};

/** A view that is a tree: the classes of the Flare library by their size in bytes. */
export const Tree: StoryObj = gallery(
  {},
  () => html`
    <qd-data id="flare" src="data/flare.json" item-key="id" parent-key="parent"></qd-data>
    <qd-sunburst
      data="flare"
      header="The Flare library, in bytes"
      binding="size"
      binding-name="name"
      sort-by-value="descending"
      inner-radius="0.22"
      .drillPath=${['flare']}
    ></qd-sunburst>
  `,
  640,
);

/** A plain list, with a ring for each name. A click filters the grid. */
export const CrossFilter: StoryObj = gallery(
  { strikes: 'birdstrikes.csv' },
  () => html`
    <qd-sunburst
      data="strikes"
      header="Bird strikes by time of day and phase of flight"
      binding-name="Time of day, Phase of flight, Wildlife Size"
      sort-by-value="descending"
      cross-filter
    ></qd-sunburst>
    <qd-grid data="strikes" readonly>
      <qd-grid-column binding="Time of day" width="*"></qd-grid-column>
      <qd-grid-column binding="Phase of flight" width="*"></qd-grid-column>
      <qd-grid-column binding="Wildlife Size" width="*"></qd-grid-column>
    </qd-grid>
  `,
  480,
);
