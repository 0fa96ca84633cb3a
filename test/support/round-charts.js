import { fixture, waitUntil } from '@open-wc/testing';
import 'quadrille-ui/radar';
import 'quadrille-ui/sunburst';
import { boxes, middle, set } from './chart-geometry.js';
import { part } from './grid.js';

/** Mounts a radar, a sunburst or a treemap over `items`, and waits until it is drawn and can be used. */
export async function mount(
  tag,
  attributes,
  items,
  { children = '', size = [500, 500], around = '', ...properties } = {},
) {
  const page = await fixture(`<div lang="en-US" ${around}>
    <button>Before</button>
    <${tag} ${attributes} style="width:${size[0]}px;height:${size[1]}px">${children}</${tag}>
  </div>`);
  const chart = await set(page.lastElementChild, { ...properties, itemsSource: items });
  if (part(chart, 'mark')) await waitUntil(() => part(chart, 'tooltip'), 'no interaction', { timeout: 10_000 });
  return chart;
}

/** Europe has 60 and Asia 40. Both have a Newtown. */
export const world = () => [
  {
    name: 'Europe',
    children: [
      {
        name: 'France',
        children: [
          { name: 'Paris', size: 30 },
          { name: 'Lyon', size: 10 },
        ],
      },
      { name: 'Wales', children: [{ name: 'Newtown', size: 20 }] },
    ],
  },
  {
    name: 'Asia',
    children: [
      {
        name: 'India',
        children: [
          { name: 'Delhi', size: 25 },
          { name: 'Newtown', size: 15 },
        ],
      },
    ],
  },
];

export const NESTED = 'child-items-path="children" binding-name="name" binding="size"';

/** A place in the window, at some degrees clockwise from twelve o'clock. */
export function around([x, y], radius, degrees) {
  const angle = (degrees * Math.PI) / 180;
  return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
}

/** A place in a sunburst, at a part of its radius. */
export function onRing(chart, share, degrees) {
  const [box] = boxes(chart, 'drawing');
  return around(middle(box), (share * Math.min(box.width, box.height)) / 2, degrees);
}

/** The names around a sunburst at a part of its radius, each with the degrees that it spans. */
export function ringOf(chart, share) {
  const runs = [];
  for (let degrees = 0.5; degrees < 360; degrees++) {
    const name = chart.hitTest(...onRing(chart, share, degrees))?.name ?? null;
    if (runs.length && runs.at(-1)[0] === name) runs.at(-1)[1]++;
    else runs.push([name, 1]);
  }
  return runs;
}

/** Brings the focus to a chart by the keyboard. */
export const focusBefore = (chart) => chart.previousElementSibling.focus();

export const flare = async () => (await fetch('/data/flare.json')).json();

/** The corners of a label's letters, in the coordinates of the drawing. */
export function cornersOfText(text) {
  const { x, y, width, height } = text.getBBox();
  const { matrix } = text.transform.baseVal.consolidate();
  return [x, x + width].flatMap((a) =>
    [y + 3.5, y + height - 3.5].map((b) => new DOMPoint(a, b).matrixTransform(matrix)),
  );
}
