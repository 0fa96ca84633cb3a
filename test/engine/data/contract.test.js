import { CollectionView } from 'quadrille-ui/data';
import { describeViewContract } from './view-contract.js';

describeViewContract('CollectionView of records', (items) => new CollectionView(items, { key: 'id' }));

describeViewContract('CollectionView of columns', (items) => {
  const names = Object.keys(items[0] ?? {});
  const columns = Object.fromEntries(names.map((name) => [name, items.map((item) => item[name])]));
  return new CollectionView(columns, { key: 'id' });
});
