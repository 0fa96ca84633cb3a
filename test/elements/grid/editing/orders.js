import { sendKeys } from '@web/test-runner-commands';
import { click, mountGrid, part } from '../../../support/grid.js';

const NAMES = ['Mia', 'Ada', 'Zoe', 'Eli', 'Ivo'];

export const orders = (count = 5) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: id < 5 ? NAMES[id] : `Name ${id}`,
    amount: (id + 1) * 10,
    due: '2025-03-15',
    status: 1,
    paid: false,
  }));

export const STATUSES = { 1: 'New', 2: 'Shipped', 3: 'Not shipped', 4: 'Returned' };

/** The columns name, amount, due, status and paid, with `changes` by binding. */
export const columns = (changes = {}) =>
  ['name', 'amount', 'due', 'status', 'paid'].map((binding) => ({
    binding,
    width: 110,
    ...(binding === 'status' && { dataMap: STATUSES }),
    ...changes[binding],
  }));

/** A grid of orders between two buttons, with the cell `at` clicked. */
export async function mountOrders({ at = [0, 0], children, ...properties } = {}) {
  const items = properties.itemsSource ?? orders();
  const grid = await mountGrid(
    { itemKey: 'id', ...(!children && { columns: columns() }), ...properties, itemsSource: items },
    {
      style: 'width:640px;height:330px',
      children,
      around: '<div><button>Back</button>GRID<button id="save">Save</button></div>',
    },
  );
  if (at) await click(grid.getCellElement(...at));
  return { grid, items, save: grid.nextElementSibling };
}

export const type = (text) => sendKeys({ type: text });

export function cursor(grid) {
  const cell = grid.shadowRoot.querySelector('[role=gridcell][tabindex]');
  const leads = grid.headersVisibility === 'all' ? 1 : 0;
  return [Number(cell.parentElement.ariaRowIndex) - 2, Number(cell.ariaColIndex) - 1 - leads];
}

export const tip = (grid) => part(grid, 'error-tip')?.textContent;
export const said = (grid) => grid.shadowRoot.querySelector('[aria-live]').textContent.trim();

/** The editing events of a grid by their short names, as they come. */
export function eventsOf(grid) {
  const log = [];
  const steps = ['starting', 'started', 'ending', 'ended'];
  const names = [...steps.flatMap((step) => [`cell-edit-${step}`, `row-edit-${step}`]), 'row-adding', 'row-added'];
  for (const name of names) {
    grid.addEventListener(`qd-${name}`, ({ detail }) => log.push(detail.cancelled ? `${name} cancelled` : name));
  }
  return log;
}

/** A validator whose answers wait until `open` is called. */
export function gatedValidator(judge = () => null) {
  let gate = Promise.resolve();
  const validator = async (item, property, parsing) => {
    const answer = judge(item, property, parsing);
    await gate;
    return answer;
  };
  validator.shut = () => (gate = new Promise((resolve) => (validator.open = resolve)));
  return validator;
}
