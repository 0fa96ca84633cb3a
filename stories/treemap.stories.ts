import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui/data-element';
import 'quadrille-ui/treemap';
import { gallery } from './support/gallery.js';

export default {
  title: 'Treemap',
  component: 'qd-treemap',
  parameters: { controls: { disable: true } },
} satisfies Meta;

/** Double-click a region to drill into it. */
export const Countries = gallery(
  { world: 'gapminder-health-income.csv' },
  () => html`
    <qd-treemap
      data="world"
      header="The world's people"
      binding="population"
      binding-name="region, country"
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
