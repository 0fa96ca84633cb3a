import { waitUntil } from '@open-wc/testing';
import { ticks, xy } from './chart-geometry.js';
import { part } from './grid.js';

export const LINE = 'type="line" binding-x="x" binding="y"';

/** x from 0 to 1000, and y from 0 to 100. */
export const ramp = () => xy(Array.from({ length: 1001 }, (_, i) => i / 10));
export const lettered = (letters) =>
  xy(
    [...letters].map((_, i) => i + 1),
    [...letters],
  );
export const days = (count) =>
  Array.from({ length: count }, (_, y) => ({ x: new Date(Date.UTC(2024, 0, 1 + y)).toJSON().slice(0, 10), y }));

/** The place in the window at parts of the way across and down the area within the axes. */
export function within(chart, across, down = 0.5) {
  const { x, y, width, height } = chart.core.scene.box;
  const { left, top } = part(chart, 'drawing').getBoundingClientRect();
  return [Math.round(left + x + across * width), Math.round(top + y + down * height)];
}

/** The values at the left and right edges, as the labels tell them. Those at the ends may have been nudged inwards. */
export function shownX(chart) {
  const read = (label) => [parseFloat(label.textContent.replaceAll(',', '')), label.getScreenCTM().e];
  const [[a, p], [b, q]] = ticks(chart, 'x').slice(1, 3).map(read);
  return [0, 1].map((edge) => a + ((within(chart, edge)[0] - p) * (b - a)) / (q - p));
}

export const until = (condition, what) => waitUntil(condition, what, { timeout: 10_000, interval: 10 });
