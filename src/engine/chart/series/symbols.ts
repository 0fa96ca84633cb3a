import { gather } from '../../data/record-columns.js';
import { BACKGROUND } from '../../scene/inks.js';
import type { Shapes, Symbols } from '../../scene/scene.js';
import { runNow } from '../../tasks/task.js';
import { extentOf } from '../cartesian/extent.js';
import type { DrawContext } from './series-type.js';

/** Moves the pixels that are within a box to the front, notes their points, and tells how many they are. */
function keepWithin(
  numbers: Float32Array,
  points: Int32Array,
  left: number,
  top: number,
  right: number,
  bottom: number,
) {
  let count = 0;
  for (let i = 0; i < points.length; i++) {
    const across = (numbers[2 * count] = numbers[2 * i]);
    const up = (numbers[2 * count + 1] = numbers[2 * i + 1]);
    if (across >= left && across <= right && up >= top && up <= bottom) points[count++] = i;
  }
  return count;
}

/** The symbols of the points in sight, in the order of `order` or else their own. */
function place<T>({ series, track, x, y, box }: DrawContext<T>, order?: Int32Array) {
  const { length } = order ?? track.x;
  const numbers = new Float32Array(2 * length);
  const points = new Int32Array(length);
  x.placeAll(runNow(gather(track.x, order)), numbers, 0);
  y.placeAll(runNow(gather(track.y, order)), numbers, 1);
  const count = keepWithin(
    numbers,
    points,
    box.x - 0.5,
    box.y - 0.5,
    box.x + box.width + 0.5,
    box.y + box.height + 0.5,
  );
  if (order) for (let i = 0; i < count; i++) points[i] = order[points[i]];
  const { symbol = 'circle' } = series.settings;
  return {
    kind: 'symbols',
    part: 'mark symbol',
    symbol: symbol === 'none' ? 'circle' : symbol,
    fill: series.color,
    numbers: numbers.subarray(0, 2 * count),
    points: points.subarray(0, count),
  } satisfies Omit<Symbols, 'size'>;
}

export function drawScatter<T>(context: DrawContext<T>): Shapes[] {
  const count = context.peers.reduce((sum, { length }) => sum + length, 0);
  const size = context.series.settings.symbolSize ?? (count > 10_000 ? 3 : count > 1000 ? 5 : count > 100 ? 7 : 9);
  return [{ ...place(context), size, fillOpacity: count > 100 ? 0.7 : 0.9 }];
}

/** More bubbles than this are not worth putting in order of size. */
const MAX_SORTED = 5000;

/** A bubble's area is in proportion to its value, across all series. Small ones lie on top. */
export function drawBubbles<T>(context: DrawContext<T>): Shapes[] {
  const { series, peers, box } = context;
  const sizes = series.channels.size;
  if (!sizes) return drawScatter(context);
  const largest = Math.max(...peers.map(({ channels: { size } }) => (size ? extentOf(size, 0)[1] : 0)));
  const widest =
    series.settings.symbolSize ??
    Math.max(16, Math.min(Math.sqrt(box.width * box.height) / 5, box.height / 3, box.width / 3));
  const all = new Int32Array(sizes.length);
  let count = 0;
  for (let point = 0; point < sizes.length; point++) if (sizes[point] >= 0) all[count++] = point;
  const order = all.subarray(0, count);
  if (order.length <= MAX_SORTED) order.sort((a, b) => sizes[b] - sizes[a]);
  const symbols = place(context, order);
  const size = new Float32Array(symbols.points.length);
  for (let i = 0; i < size.length; i++)
    size[i] = Math.max(3, widest * Math.sqrt(sizes[symbols.points[i]] / largest) || 0);
  return [{ ...symbols, size, fillOpacity: 0.72, stroke: BACKGROUND, strokeWidth: 0.75 }];
}
