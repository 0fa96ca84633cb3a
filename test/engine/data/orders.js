import { CollectionView } from 'quadrille-ui/data';

export const ids = (items) => items.map(({ id }) => id);
export const byAmount = [{ binding: 'amount' }];
export const NO_CHANGES = { added: [], edited: [], removed: [] };

export const orders = () =>
  ['north', 'south', 'north', 'west'].map((region, i) => ({ id: i + 1, region, amount: 10 * (i + 1) }));

/** A tracked view by key over fresh orders, followed by its array and then the orders themselves. */
export function orderView(options, items = orders()) {
  return [new CollectionView(items, { key: 'id', trackChanges: true, ...options }), items, ...items];
}

export const entries = (item, values) => Object.entries(values).map(([binding, value]) => ({ item, binding, value }));

export function heard(view, type, read = () => type) {
  const calls = [];
  view.addEventListener(type, () => calls.push(read()));
  return calls;
}
