import { expect, fixture } from '@open-wc/testing';
import 'quadrille-ui/chart';
import { parts } from './grid.js';

/** Mounts a `<qd-chart>` over `items`, and waits until it is drawn. */
export async function draw(
  attributes,
  items,
  children = '',
  { width = 600, height = 320, around = '', ...properties } = {},
) {
  const page = await fixture(`<div lang="en-US" ${around}>
    <qd-chart ${attributes} style="width:${width}px;height:${height}px">${children}</qd-chart>
  </div>`);
  return set(page.firstElementChild, { itemsSource: items, ...properties });
}

export async function set(chart, properties) {
  await Object.assign(chart, properties).updateComplete;
  return chart;
}

/** Records `{ x, y }`. Without `xs`, x counts from 0. */
export const xy = (ys, xs) => ys.map((y, i) => ({ x: xs ? xs[i] : i, y }));

export const boxes = (chart, name) => parts(chart, name).map((element) => element.getBoundingClientRect());
export const middle = ({ left, top, width, height }) => [left + width / 2, top + height / 2];
const textOf = (element) => [...element.children].map((line) => line.textContent).join(' ');
export const texts = (chart, name) => parts(chart, name).map(textOf);
export const ticks = (chart, axis) => parts(chart, axis).filter((element) => element.part.contains('axis-label'));
export const tickTexts = (chart, axis) => ticks(chart, axis).map(textOf);
export const legendTexts = (chart) => parts(chart, 'legend-item').map((button) => button.textContent.trim());

/** The corners of each path of a part, in the window. */
export const corners = (chart, name) =>
  parts(chart, name).map((path) => {
    const { e, f } = path.getScreenCTM();
    const numbers = path.getAttribute('d').match(/-?[\d.]+/g);
    return numbers.flatMap((x, i) => (i % 2 ? [] : [[+x + e, +numbers[i + 1] + f]]));
  });

/** Reads a position in the window off a linear axis, as a user would: by its first and last labels. */
export function reader(chart, axis, isAcross = axis === 'x') {
  const labels = ticks(chart, axis);
  const [[a, p], [b, q]] = [labels[0], labels.at(-1)].map((label) => {
    const { e, f } = label.getScreenCTM();
    return [parseFloat(textOf(label).replaceAll(',', '')), isAcross ? e : f];
  });
  return (pixel) => a + ((pixel - p) * (b - a)) / (q - p);
}

export function expectClose(actual, expected, tolerance) {
  expect(actual.flat(2)).to.have.length(expected.flat(2).length);
  actual.flat(2).forEach((value, i) => expect(value, `${actual}`).to.be.closeTo(expected.flat(2)[i], tolerance));
}

/** The corners of a text's box in the window, which may be turned. Its leading is left out. */
function quadOf(text) {
  const { x, y, width, height } = text.getBBox();
  const [top, bottom] = [y + 2, y + height - 2];
  const local = [
    new DOMPoint(x, top),
    new DOMPoint(x + width, top),
    new DOMPoint(x + width, bottom),
    new DOMPoint(x, bottom),
  ];
  return local.map((point) => point.matrixTransform(text.getScreenCTM()));
}

function areApart(a, b) {
  return [a, b].some((quad) =>
    [0, 1].some((i) => {
      const along = ({ x, y }) => x * (quad[i + 1].x - quad[i].x) + y * (quad[i + 1].y - quad[i].y);
      const [first, second] = [a.map(along), b.map(along)];
      return Math.max(...first) <= Math.min(...second) || Math.max(...second) <= Math.min(...first);
    }),
  );
}

/** The texts that touch another, or stick out of the chart. */
export function collisions(chart) {
  const all = [...chart.shadowRoot.querySelectorAll('text')].filter((text) => text.textContent);
  const quads = all.map(quadOf);
  const { left, right, top, bottom } = chart.getBoundingClientRect();
  const isOut = ({ x, y }) => x < left - 1.5 || x > right + 1.5 || y < top - 1.5 || y > bottom + 1.5;
  return all
    .filter((_, i) => quads[i].some(isOut) || quads.some((other, k) => k !== i && !areApart(quads[i], other)))
    .map(textOf);
}

/** The red, green, blue and alpha of the chart's canvas at a position in the window. */
export function pixelAt(chart, x, y) {
  const canvas = chart.shadowRoot.querySelector('canvas');
  const { left, top } = canvas.getBoundingClientRect();
  return [
    ...canvas.getContext('2d').getImageData((x - left) * devicePixelRatio, (y - top) * devicePixelRatio, 1, 1).data,
  ];
}
