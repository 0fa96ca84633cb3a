import { waitUntil } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import { boxes, draw, middle } from './chart-geometry.js';
import { devtools } from './devtools.js';
import { frames, holding, part, parts } from './grid.js';

/** Five regions, one of them blank, in two years. */
export const sales = () =>
  [
    ['East', 2024, 10],
    ['East', 2025, 20],
    ['North', 2024, 30],
    ['North', 2025, 15],
    ['South', 2024, 25],
    ['South', 2025, 35],
    ['West', 2024, 40],
    ['West', 2025, 12],
    ['', 2024, 18],
    [null, 2025, 22],
  ].map(([region, year, amount], id) => ({ id, region, year, amount }));

/** A chart on a view of its own, with its interaction at hand. */
export async function ready(attributes, items, children, options) {
  const view = Array.isArray(items) ? new CollectionView(items) : items;
  const chart = await draw(attributes, view, children, options);
  await waitUntil(() => part(chart, 'tooltip'), 'no interaction', { timeout: 10_000 });
  return { chart, view };
}

export const markAt = (chart, index, name = 'column') => middle(boxes(chart, name)[index]);

/** Where a value of x, and one of y, stand in the window. With no y, halfway up. */
export function placeOf(chart, x, y) {
  const { axes, box } = chart.core.scene;
  const { left, top } = part(chart, 'drawing').getBoundingClientRect();
  const at = ({ ruler, scale }, value) => scale.at(ruler.read(value));
  return [left + at(axes[0], x), top + (y === undefined ? box.y + box.height / 2 : at(axes[1], y))];
}

export async function hover(position) {
  await sendMouse({ type: 'move', position: position.map(Math.round) });
  await frames(1);
}

export async function clickAt(chart, position, key) {
  await holding(key, () => sendMouse({ type: 'click', position: position.map(Math.round) }));
  await chart.updateComplete;
}

export const touch = (type, ...points) =>
  devtools('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });

export async function withTouch(test) {
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
  try {
    await test();
  } finally {
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
  }
}

export async function tap(position) {
  await touch('touchStart', position);
  await touch('touchEnd');
  await frames();
}

export async function slide([x, y], [toX, toY]) {
  for (let i = 1; i <= 6; i++) {
    await touch('touchMove', [x + ((toX - x) * i) / 6, y + ((toY - y) * i) / 6]);
    await frames(1);
  }
  await touch('touchEnd');
}

const wordsOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
export const isTipOpen = (chart) => part(chart, 'tooltip').matches(':popover-open');
export const tipLines = (chart) =>
  isTipOpen(chart) ? [...parts(chart, 'tooltip-title'), ...parts(chart, 'tooltip-row')].map(wordsOf) : [];
export const spoken = (chart) => chart.shadowRoot.querySelector('[aria-live]').textContent;
export const idsIn = (view) => view.items.map(({ id }) => id);

/** A letter for each mark: `C`hosen, `d`immed, or a dot. */
export const states = (chart, name = 'column') =>
  parts(chart, name)
    .map(({ part }) => (part.contains('chosen') ? 'C' : part.contains('dimmed') ? 'd' : '.'))
    .join('');
