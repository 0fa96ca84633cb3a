import { fixture } from '@open-wc/testing';
import 'quadrille-ui/tree';
import { parts } from '../../support/grid.js';

/** A record whose id is its name. */
export const node = (name, ...children) => ({ id: name, name, ...(children.length && { children }) });

export const world = () => [
  node('Europe', node('France', node('Lyon'), node('Orléans')), node('Spain', node('Madrid'))),
  node('Asia', node('Japan', node('Osaka'))),
  node('Antarctica'),
];

export const many = (count) => Array.from({ length: count }, (_, index) => node(`Item ${index}`));

export const find = (items = [], name) =>
  items.reduce((found, item) => found ?? (item.id === name ? item : find(item.children, name)), undefined);

/** The data in one line, such as `Asia(Japan(Osaka)) Antarctica`. */
export const shapeOf = (items) =>
  items.map(({ name, children }) => (children?.length ? `${name}(${shapeOf(children)})` : name)).join(' ');

export const treeMarkup = (attributes = '', children = '') =>
  `<qd-tree-view lang="en-US" label="Places" ${attributes} item-key="id" selected-value-path="id"
    style="width:340px;height:420px">${children}</qd-tree-view>`;

export async function mountTree(attributes, properties = {}, children = '') {
  const tree = await fixture(treeMarkup(attributes, children));
  await set(tree, { itemsSource: world(), ...properties });
  return tree;
}

export async function set(tree, properties) {
  Object.assign(tree, properties);
  await tree.updateComplete;
}

const textOf = (row) => (row.querySelector('[part~=text]') ?? row.querySelector('input'))?.textContent;

export const rows = (tree) => parts(tree, 'item');
export const texts = (tree, state = 'item') => parts(tree, state).map(textOf);
export const row = (tree, text) => rows(tree).find((each) => textOf(each) === text);
export const inRow = (tree, text, name) => row(tree, text).querySelector(`[part~=${name}]`);
export const announced = (tree) => tree.shadowRoot.querySelector('.unseen[aria-live]').textContent;

/** The text of the row that a screen reader is on. */
export function active(tree) {
  const id = tree.shadowRoot.querySelector('[role=tree]').getAttribute('aria-activedescendant');
  return textOf(tree.shadowRoot.getElementById(id));
}

export function isInSight(tree, text) {
  const box = row(tree, text)?.getBoundingClientRect();
  const frame = parts(tree, 'viewport')[0].getBoundingClientRect();
  return !!box && box.top >= frame.top - 1 && box.bottom <= frame.bottom + 1;
}

/** A point in a row, at a share of its height. */
export function pointIn(tree, text, share = 0.5) {
  const { left, top, width, height } = row(tree, text).getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height * share)];
}

export function veto(tree, type, message, when = () => true) {
  tree.addEventListener(type, (event) => {
    if (!when(event.detail)) return;
    if (message) event.detail.message = message;
    event.preventDefault();
  });
}

/** A `loadChildren` whose calls the test answers. */
export function manualLoader() {
  const calls = [];
  const loadChildren = (item, { signal }) =>
    new Promise((resolve, reject) => calls.push({ item, signal, resolve, reject }));
  return { calls, loadChildren };
}
