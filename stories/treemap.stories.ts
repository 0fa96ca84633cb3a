import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/data-element';
import 'quadrille-ui/treemap';
import { gallery } from './support/gallery.js';

export default {
  title: 'Treemap',
  component: 'qd-treemap',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const REGIONS: Record<string, string> = {
  america: 'The Americas',
  east_asia_pacific: 'East Asia and Pacific',
  europe_central_asia: 'Europe and Central Asia',
  middle_east_north_africa: 'Middle East and North Africa',
  south_asia: 'South Asia',
  sub_saharan_africa: 'Sub-Saharan Africa',
};

function nameRegions(data?: Element): void {
  const view = data && 'view' in data && data.view;
  if (view instanceof CollectionView) view.calculatedFields = { regionName: ({ region }) => REGIONS[region] };
}

/** Double-click a region to drill into it. */
export const Countries = gallery(
  {},
  () => html`
    <qd-data id="world" src="data/gapminder-health-income.csv" ${ref(nameRegions)}></qd-data>
    <qd-treemap
      data="world"
      header="The world's people"
      binding="population"
      binding-name="regionName, country"
      .format=${{ notation: 'compact', maximumSignificantDigits: 3 }}
    ></qd-treemap>
  `,
  520,
);

/** A view that is a tree: the classes of the Flare library by their size in bytes. */
export const Tree = gallery(
  {},
  () => html`
    <qd-data id="flare" src="data/flare.json" item-key="id" parent-key="parent"></qd-data>
    <qd-treemap
      data="flare"
      binding="size"
      binding-name="name"
      data-labels="{name}"
      .drillPath=${['flare']}
    ></qd-treemap>
  `,
  520,
);

/** 42,000 postal codes. Counties too small to see share a tile until their state is drilled into. */
export const ManyTiles = gallery(
  { codes: 'zipcodes.csv' },
  () =>
    html`<qd-treemap data="codes" header="Postal codes by state and county" binding-name="state, county"></qd-treemap>`,
  520,
);
