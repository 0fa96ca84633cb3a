import { waitUntil } from '@open-wc/testing';
import 'quadrille-ui/grid/filter';
import { click, mountGrid, part, parts } from './grid.js';

/** A grid with a filter. `inside` is the filter's children, and `attributes` its attributes. */
export async function mountFilter(properties, { inside = '', attributes = '', children = '', ...options } = {}) {
  const markup = `<qd-grid-filter ${attributes}>${inside}</qd-grid-filter>${children}`;
  const grid = await mountGrid(properties, { ...options, children: markup });
  return { grid, filter: grid.querySelector('qd-grid-filter') };
}

/** A grid of one column, `v`, with these values. */
export const mountValues = (values, column, options) =>
  mountFilter({ itemsSource: values.map((v) => ({ v })), columns: [{ binding: 'v', ...column }] }, options);

export const inPanel = (filter, selector) => filter.shadowRoot.querySelector(selector);
export const allInPanel = (filter, selector) => [...filter.shadowRoot.querySelectorAll(selector)];
export const listStatus = (filter) => inPanel(filter, '[role=status]')?.textContent.trim();
export const selectAll = (filter) => inPanel(filter, 'input[type=checkbox]');
export const iconOf = (grid, col) => grid.getCellElement(-1, col).querySelector('[part~=filter-button]');

export async function listed(filter) {
  await waitUntil(() => filter.openColumn && listStatus(filter) !== 'Loading…', 'the list loads', {
    interval: 5,
    timeout: 8000,
  });
  await filter.updateComplete;
}

export async function openList(filter, column = 'v') {
  await filter.open(column);
  await listed(filter);
}

/** The entries that are drawn, such as `[x] Lyon 2`. */
export const entries = (filter) =>
  parts(filter, 'value').map(
    (row) =>
      `[${row.ariaSelected === 'true' ? 'x' : ' '}] ${row.children[1].textContent} ${row.children[3].textContent}`,
  );

export const entry = (filter, text) => parts(filter, 'value').find((row) => row.children[1].textContent === text);

export async function toggle(filter, ...texts) {
  for (const text of texts) {
    entry(filter, text).click();
    await filter.updateComplete;
  }
}

export async function applied(filter) {
  await waitUntil(() => !filter.openColumn, 'the drop-down closes', { interval: 5, timeout: 8000 });
  await filter.closest('qd-grid').updateComplete;
}

export async function apply(filter) {
  part(filter, 'apply').click();
  await applied(filter);
}

export async function clickIcon(grid, col) {
  await click(iconOf(grid, col));
  await listed(grid.querySelector('qd-grid-filter'));
}

/** Fills in a condition of the open drop-down. */
export async function enterCondition(filter, index, op, ...texts) {
  inPanel(filter, '#conditions-tab')?.click();
  const group = parts(filter, 'condition')[index];
  for (const [place, value] of [op, ...texts].entries()) {
    const control = group.querySelectorAll('select, input')[place];
    control.value = value;
    control.dispatchEvent(new Event(control.localName === 'select' ? 'change' : 'input'));
    await filter.updateComplete;
  }
}

export const shown = (grid, binding = 'v') => grid.view.items.map((item) => item[binding]);

/** The clauses that a view is given from now on. */
export function recordClauses(view) {
  const clauses = new Map();
  const { setFilter } = view;
  view.setFilter = (owner, clause) => {
    if (clause) clauses.set(owner, clause);
    else clauses.delete(owner);
    setFilter.call(view, owner, clause);
  };
  return clauses;
}

export const isJson = (clause) =>
  typeof clause !== 'function' && (typeof clause !== 'object' || Object.values(clause ?? {}).every(isJson));
