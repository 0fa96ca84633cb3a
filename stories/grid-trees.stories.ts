import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui';
import { readCsv } from 'quadrille-ui/csv';

interface Place {
  name: string;
  codes?: number;
  latitude?: unknown;
  longitude?: unknown;
  cities?: Place[];
}

/** Each state with its cities, from the 42,049 postal codes that vega-datasets has from GeoNames. */
async function loadStates(): Promise<Place[]> {
  const { items } = await readCsv(await (await fetch('data/zipcodes.csv')).blob());
  const states = new Map<string, Map<string, Place>>();
  for (const { state, city, latitude, longitude } of items) {
    const cities = states.get(String(state)) ?? new Map<string, Place>();
    const name = String(city);
    cities.set(name, { name, codes: (cities.get(name)?.codes ?? 0) + 1, latitude, longitude });
    states.set(String(state), cities);
  }
  return Array.from(states, ([name, cities]) => ({ name, cities: [...cities.values()] }));
}

export default { title: 'Grid/Trees', component: 'qd-grid' } satisfies Meta;

/** Type "spring" or "tx aus". A matching city keeps its state, which opens; a matching state keeps its cities. */
export const StatesAndCities: StoryObj = {
  render() {
    const places = new CollectionView<Place>([], { childItemsPath: 'cities', sortDescriptions: [{ binding: 'name' }] });
    void places.load(async () => ({ items: await loadStates() }));
    return html`
      <qd-grid style="height: 480px" label="States and cities" expand-level="0" readonly .itemsSource=${places}>
        <qd-search fields="name" placeholder="State or city"></qd-search>
        <qd-grid-column binding="name" header="Place" width="*" min-width="180"></qd-grid-column>
        <qd-grid-column binding="codes" header="Postal codes" aggregate="sum"></qd-grid-column>
        <qd-grid-column binding="latitude" header="Latitude" format="n2" aggregate="avg"></qd-grid-column>
        <qd-grid-column binding="longitude" header="Longitude" format="n2" aggregate="avg"></qd-grid-column>
      </qd-grid>
    `;
  },
};

/** The classes of the Flare library, from vega-datasets: a flat list with parent keys. Edit a size, and the totals follow. */
export const ParentKeys: StoryObj = {
  render: () => html`
    <qd-data src="data/flare.json" item-key="id" parent-key="parent">
      <qd-grid style="height: 480px" label="Classes">
        <qd-grid-column binding="name" header="Name" width="*" min-width="220"></qd-grid-column>
        <qd-grid-column binding="size" header="Bytes" format="n0" aggregate="sum" width="110"></qd-grid-column>
      </qd-grid>
    </qd-data>
  `,
};

interface Entry {
  id: number;
  name: string;
  parent?: number;
  size?: number;
}

/** The same, fetched one package at a time. The first try for "data" fails on purpose. */
export const LazyChildren: StoryObj = {
  render() {
    let hasFailed = false;
    const entries = new CollectionView<Entry>([{ id: 1, name: 'flare' }], {
      key: 'id',
      parentKey: 'parent',
      hasChildren: ({ size }) => size === undefined,
      async loadChildren({ id, name }, { signal }) {
        const all: Entry[] = await (await fetch('data/flare.json', { signal })).json();
        await new Promise((resume) => setTimeout(resume, 600));
        if (name !== 'data' || hasFailed) return all.filter(({ parent }) => parent === id);
        hasFailed = true;
        throw new Error('The server is busy.');
      },
    });
    return html`
      <qd-grid style="height: 480px" label="Classes" readonly .itemsSource=${entries}>
        <qd-grid-column binding="name" header="Name" width="*" min-width="220"></qd-grid-column>
        <qd-grid-column binding="id" header="Number"></qd-grid-column>
      </qd-grid>
    `;
  },
};
