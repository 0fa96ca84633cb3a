import { CollectionView } from 'quadrille-ui/data';
import { mountGrid } from '../../../support/grid.js';

export const sales = () =>
  [
    ['Europe', 'France', 'Lyon', 10],
    ['Asia', 'Japan', 'Kobe', 400],
    ['Europe', 'France', 'Paris', 20],
    ['Europe', 'Spain', 'Vigo', 100],
    ['Asia', 'India', 'Pune', 5],
  ].map(([region, country, city, amount], id) => ({ id, region, country, city, amount }));

export const BY_PLACE = [{ binding: 'region' }, { binding: 'country' }];
export const SALE_COLUMNS = [
  { binding: 'city', width: 200 },
  { binding: 'country', width: 120 },
  { binding: 'amount', aggregate: 'sum', width: 120 },
];

/** Asia > India > Pune, Japan > Kobe; Europe > France > Lyon and Paris, Spain > Vigo. */
export function mountGroups(properties, options, records = sales()) {
  const itemsSource = new CollectionView(records, { key: 'id', groupDescriptions: BY_PLACE });
  return mountGrid({ itemsSource, columns: SALE_COLUMNS, ...properties }, options);
}

const place = (name, children) => (Array.isArray(children) ? { name, children } : { name, people: children });

export const world = () => [
  place('Europe', [place('France', [place('Lyon', 5), place('Paris', 20)]), place('Spain', [place('Vigo', 3)])]),
  place('Asia', [place('Japan', [place('Kobe', 15)])]),
];

export const PLACE_COLUMNS = [
  { binding: 'name', width: 240 },
  { binding: 'people', aggregate: 'sum', width: 120 },
];

export const mountTree = (properties, options) =>
  mountGrid(
    { itemsSource: world(), itemKey: 'name', childItemsPath: 'children', columns: PLACE_COLUMNS, ...properties },
    options,
  );

/** Each row's first column: a group's key, or a record's text. */
export const names = (grid) =>
  Array.from({ length: grid.rowCount }, (_, row) => grid.getCellData(row, 0, true)).join(' ');
export const rowOf = (grid, name) => names(grid).split(' ').indexOf(name);
export const rowElement = (grid, row) => grid.getCellElement(row, 0).parentElement;
export const partIn = (grid, row, name) => rowElement(grid, row).querySelector(`[part~="${name}"]`);
export const toggleOf = (grid, name) => partIn(grid, rowOf(grid, name), 'toggle');

/** The group or the record that a row shows. */
export function subject(grid, name) {
  const { group, item } = grid.getRow(rowOf(grid, name));
  return group ?? item;
}

export const roles = (grid, name) =>
  ['level', 'posinset', 'setsize', 'expanded'].map((part) =>
    rowElement(grid, rowOf(grid, name)).getAttribute(`aria-${part}`),
  );
