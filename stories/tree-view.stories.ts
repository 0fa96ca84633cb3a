import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { readCsv } from 'quadrille-ui/csv';
import 'quadrille-ui/input/text';
import 'quadrille-ui/tree';
import type { TreeItemContext, TreeMoveDetail, TreeRenameDetail, TreeView } from 'quadrille-ui/tree';

export default {
  title: 'Tree View',
  component: 'qd-tree-view',
  parameters: { controls: { disable: true } },
} satisfies Meta;

interface Entry {
  id: number | string;
  name: string;
  size?: number;
  locked?: boolean;
  children?: Entry[];
}

async function loadSourceFiles(): Promise<Entry[]> {
  const rows = (await (await fetch('data/flare.json')).json()) as (Entry & { parent?: number })[];
  const byId = new Map(rows.map((row) => [row.id, row]));
  for (const row of rows) {
    const parent = byId.get(row.parent ?? '');
    if (parent) (parent.children ??= []).push(row);
  }
  return rows[0].children ?? [];
}

async function loadPlaces(): Promise<Entry[]> {
  const { items } = await readCsv(await (await fetch('data/zipcodes.csv')).blob());
  const top: Entry = { id: '', name: '' };
  const known = new Map<string, Entry>();
  for (const { state, county, city, zip_code: code } of items) {
    let parent = top;
    for (const name of [state, county, city, code].map((part) => String(part ?? 'Other'))) {
      const id = `${parent.id}/${name}`;
      const entry = known.get(id) ?? { id, name };
      if (!known.has(id)) (parent.children ??= []).push(entry);
      known.set(id, (parent = entry));
    }
  }
  return top.children ?? [];
}

const FOLDER = 'M2 4.5a1 1 0 0 1 1-1h3.2l1.5 1.7H13a1 1 0 0 1 1 1V12a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1z';
const FILE = 'M4.5 2H9l3.5 3.5V13a1 1 0 0 1-1 1h-7a1 1 0 0 1-1-1V3a1 1 0 0 1 1-1M9 2v3.5h3.5';

const fileIcon = ({ item }: TreeItemContext<Entry>) => html`
  <svg width="16" height="16" stroke-width="1.2" stroke-linejoin="round">
    <path
      d=${item.size ? FILE : FOLDER}
      fill=${item.size ? 'none' : '#e0a62e55'}
      stroke=${item.size ? '#7d8696' : '#c48a17'}
    ></path>
  </svg>
`;

const fileRow = ({ item, text }: TreeItemContext<Entry>) => html`
  <div style="display: flex; gap: 12px; justify-content: space-between; padding-inline-end: 6px">
    <bdi style="overflow: hidden; text-overflow: ellipsis">${text}</bdi>
    ${item.size ? html`<bdi style="opacity: 0.7">${(item.size / 1000).toFixed(1)} kB</bdi>` : ''}
  </div>
`;

/** Drag files into folders, or cut and paste them. F2 renames. Data: the Flare toolkit's classes, through vega-datasets. */
export const Files: StoryObj = {
  loaders: [async () => ({ files: await loadSourceFiles() })],
  render: (_args, { loaded }) => html`
    <qd-tree-view
      label="Source files"
      hint="Drag to move, and double-click to rename."
      style="height: 460px; max-width: 420px"
      item-key="id"
      selected-value-path="id"
      value="5"
      expand-level="2"
      multiple
      allow-move
      allow-rename
      .itemsSource=${loaded.files}
      .iconTemplate=${fileIcon}
      .itemTemplate=${fileRow}
      @qd-move-targeting=${(event: CustomEvent<TreeMoveDetail<Entry>>) => {
        if (!event.detail.parent?.size) return;
        event.detail.message = 'A file cannot hold other files';
        event.preventDefault();
      }}
      @qd-renaming=${(event: CustomEvent<TreeRenameDetail<Entry>>) => {
        if (!/[\\/]/.test(event.detail.text)) return;
        event.detail.message = 'A name cannot hold a slash.';
        event.preventDefault();
      }}
    ></qd-tree-view>
  `,
};

const permissions = (): Entry[] =>
  Object.entries({
    Orders: ['View orders', 'Create orders', 'Refund orders'],
    Customers: ['View customers', 'Export customers'],
    Account: ['Sign in', 'Invite people', 'Change the plan'],
  }).map(([name, rights]) => ({
    id: name,
    name,
    children: rights.map((right) => ({ id: right, name: right, locked: right === 'Sign in' })),
  }));

/** In a form, it posts one entry for each checked record. */
export const Checkboxes: StoryObj = {
  render: () => html`
    <form>
      <qd-tree-view
        name="rights"
        label="Permissions"
        style="max-width: 420px"
        item-key="id"
        disabled-member-path="locked"
        value="View orders, Customers, Sign in"
        expand-level="1"
        checkboxes
        required
        .itemsSource=${permissions()}
      ></qd-tree-view>
    </form>
  `,
};

/** States, counties, cities and postal codes. Data: GeoNames (CC BY 4.0), through vega-datasets. */
export const Filter: StoryObj = {
  loaders: [async () => ({ places: await loadPlaces() })],
  render: (_args, { loaded }) => html`
    <div style="display: grid; gap: 8px; max-width: 420px">
      <qd-input-text
        type="search"
        label="Find a place"
        value="spring"
        style="width: auto"
        @input=${({ currentTarget: field }: Event & { currentTarget: HTMLInputElement }) => {
          (field.nextElementSibling as TreeView).filter = field.value;
        }}
      ></qd-input-text>
      <qd-tree-view
        label="Places"
        hide-label
        style="height: 400px"
        filter="spring"
        .itemsSource=${loaded.places}
      ></qd-tree-view>
    </div>
  `,
};

/** Each folder takes a moment to load, and “animate” fails the first time. */
export const LazyChildren: StoryObj = {
  loaders: Files.loaders,
  render: (_args, { loaded }) => {
    const server = new Map<Entry['id'], Entry[] | undefined>();
    const list = (entries: Entry[] = []): Entry[] =>
      entries.map(({ children, ...entry }) => (server.set(entry.id, children), entry));
    let hasFailed = false;
    const loadChildren = async ({ id, name }: Entry): Promise<Entry[]> => {
      await new Promise((resolve) => setTimeout(resolve, 900));
      if (name !== 'animate' || hasFailed) return list(server.get(id));
      hasFailed = true;
      throw new Error('The server did not answer.');
    };
    return html`
      <qd-tree-view
        label="Source files"
        style="height: 420px; max-width: 420px"
        item-key="id"
        .itemsSource=${list(loaded.files)}
        .hasChildren=${(entry: Entry) => !entry.size}
        .loadChildren=${loadChildren}
        .iconTemplate=${fileIcon}
      ></qd-tree-view>
    `;
  },
};

/** Trees with one `move-group` hand records to each other. */
export const TwoTrees: StoryObj = {
  loaders: Files.loaders,
  render: (_args, { loaded }) => html`
    <div
      style="display: grid; gap: 16px; grid: auto-flow 320px / repeat(auto-fit, minmax(260px, 1fr)); max-width: 760px"
    >
      <qd-tree-view
        label="Available"
        move-group="files"
        allow-move
        multiple
        .itemsSource=${loaded.files}
        .iconTemplate=${fileIcon}
      ></qd-tree-view>
      <qd-tree-view
        label="In the bundle"
        move-group="files"
        allow-move
        multiple
        .itemsSource=${[]}
        .iconTemplate=${fileIcon}
      >
        <span slot="empty">Drop files here</span>
      </qd-tree-view>
    </div>
  `,
};

/** A chain of 100,000 replies. The indent narrows, and then gives way to numbers. */
export const Deep: StoryObj = {
  render: () => {
    let children: Entry[] = [];
    for (let id = 100_000; id > 0; id--) children = [{ id, name: `Reply ${id.toLocaleString('en-US')}`, children }];
    return html`
      <qd-tree-view
        label="Thread"
        style="height: 440px; max-width: 420px"
        item-key="id"
        value="60000"
        .itemsSource=${children}
      ></qd-tree-view>
    `;
  },
};
