import { waitUntil } from '@open-wc/testing';
import 'quadrille-ui/input/list';
import { mountInForm, recordEdits } from '../../../support/form-control-contract.js';
import { part, parts } from '../../../support/grid.js';

export const cities = () => [
  { id: 1, name: 'Paris', country: { name: 'France' } },
  { id: 2, name: 'Zürich', country: { name: 'Switzerland' } },
  { id: 3, name: 'Lyon', country: { name: 'France' }, closed: true },
  { id: 4, name: 'São Paulo', country: { name: 'Brazil' } },
  { id: 5, name: 'Parma', country: { name: 'Italy' } },
  { id: 6, name: 'Lugano', country: { name: 'Switzerland' } },
];

export const manyItems = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}`, group: `Group ${id % 100}` }));

export const BY_ID = 'display-member-path="name" selected-value-path="id"';

/** A list named "field" in a form. `events` are its `input` and `change` events. */
export async function mountList(tag, attributes = '', properties = {}, children = '') {
  const markup = `<${tag} name="field" label="City" ${attributes}>${children}</${tag}>`;
  const mounted = await mountInForm(markup, tag, { setUp: (list) => Object.assign(list, properties) });
  return { ...mounted, list: mounted.control, events: recordEdits(mounted.form) };
}

export const texts = (list, name = 'item') => parts(list, name).map((element) => element.textContent.trim());
export const item = (list, text) => parts(list, 'item').find((element) => element.textContent === text);
export const status = (list) => part(list, 'status')?.querySelector('bdi').textContent;
export const announced = (list) => list.shadowRoot.querySelector('[role=status]').textContent;
export const control = (list) => list.shadowRoot.querySelector('[aria-describedby~=notes]');

/** The row that a screen reader is told is active. */
export const active = (list) => list.shadowRoot.getElementById(control(list).getAttribute('aria-activedescendant'));

export function isInSight(list, row) {
  const outer = part(list, 'viewport').getBoundingClientRect();
  const inner = row.getBoundingClientRect();
  return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
}

export const until = (condition) => waitUntil(condition, String(condition), { timeout: 8000, interval: 10 });

/** A `loadItems` whose calls the test answers, in any order. */
export function manualSource() {
  const calls = [];
  const loadItems = (query, { signal }) =>
    new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
  return { calls, loadItems };
}
