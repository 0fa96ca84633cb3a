import { oneEvent } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { mountGrid, press } from '../../../support/grid.js';

/** Puts texts on the real clipboard, by type, as another program would. */
export async function setClipboard(flavours) {
  const write = (event) => {
    event.preventDefault();
    const byType = typeof flavours === 'string' ? { 'text/plain': flavours } : flavours;
    for (const [type, text] of Object.entries(byType)) event.clipboardData.setData(type, text);
  };
  window.addEventListener('copy', write, { capture: true, once: true });
  await press('Control+c');
}

/** Presses keys in the grid, and gives the detail of the event that they end in. */
export async function pressFor(grid, type, ...keys) {
  grid.focus();
  const [{ detail }] = await Promise.all([oneEvent(grid, type), press(...keys)]);
  await grid.updateComplete;
  return detail;
}

export async function paste(grid, flavours) {
  await setClipboard(flavours);
  return pressFor(grid, 'qd-pasted', 'Control+v');
}

/** A grid on a view of its own that tracks changes, with the first cell selected. */
export async function gridOf(items, properties = {}, { view: options, ...mount } = {}) {
  const view = new CollectionView(items, { trackChanges: true, ...options });
  const grid = await mountGrid({ itemsSource: view, ...properties }, mount);
  if (items.length && !properties.selection) grid.select(0, 0);
  await grid.updateComplete;
  return grid;
}

export const blanks = (count, record) => Array.from({ length: count }, () => ({ ...record }));
export const field = (items, name) => items.map((item) => item[name]);
export const announced = (grid) => grid.shadowRoot.querySelector('[aria-live=polite]').textContent.trim();
export const reasons = ({ refused }) => refused.map(({ column, text, message }) => [column?.name, text, message]);
