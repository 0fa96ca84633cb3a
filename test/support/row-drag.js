import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/grid/row-drag';
import { pointIn } from './grid-drags.js';
import { centre, drag, frames, mountGrid, part, press } from './grid.js';

export const lettered = (letters) => [...letters].map((name, n) => ({ name, n }));

/** Rows are named by their record's `name`, or a group's key. */
export async function mountRows(items, { view: options, rowDrag, ...properties } = {}, { more = '', ...page } = {}) {
  const view = new CollectionView(items, { key: 'name', trackChanges: true, ...options });
  const columns = [
    { binding: 'name', width: 200 },
    { binding: 'n', width: 100 },
  ].filter(({ binding }) => binding in items[0]);
  const grid = await mountGrid(
    { itemsSource: view, columns, ...properties },
    { children: `<qd-grid-row-drag></qd-grid-row-drag>${more}`, ...page },
  );
  const feature = Object.assign(grid.querySelector('qd-grid-row-drag'), rowDrag);
  const settle = async () => {
    await frames();
    await grid.updateComplete;
    await frames(1);
  };
  await settle();
  const row = (name) =>
    [...grid.shadowRoot.querySelectorAll('[part~=row]')].find(
      (each) => (each.querySelector('.group-key') ?? each.querySelector('[part~=cell]')).textContent === name,
    );
  const grip = (name) => row(name).querySelector('[part~=row-grip]');
  const at = (name, down) => pointIn(row(name), 0.4, down);
  return {
    grid,
    view,
    feature,
    row,
    grip,
    at,
    settle,
    order: () => items.map(({ name }) => name).join(''),
    shown: () => view.items.map(({ name }) => name).join(''),
    refusal: () => part(grid, 'drag-label')?.lastChild.textContent,
    /** Drags one row to a share of another's height. */
    async move(name, onto, down, beforeDrop) {
      await drag(centre(grip(name)), at(onto, down), beforeDrop);
      await settle();
    },
    async step(...keys) {
      await press(...keys.map((key) => `Alt+Shift+${key}`));
      await settle();
    },
  };
}
