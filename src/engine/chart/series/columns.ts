import { snap, type Shapes } from '../../scene/scene.js';
import type { Scale } from '../rulers/scale.js';
import { decimate } from './decimate.js';
import type { DrawContext } from './series-type.js';

const MAX_WIDTH = 96;
/** How much of a category its columns fill. */
const FILLED = 0.72;

/** Keeps a pixel between the ends of a scale. */
const confine = (pixel: number, { from, to }: Scale): number =>
  Math.max(Math.min(from, to), Math.min(Math.max(from, to), pixel));

/** The pixel where a mark starts. A log scale has no zero, so there it starts at the axis' end. */
export function baseAt(y: Scale, base = 0): number {
  const pixel = y.at(base);
  return Number.isNaN(pixel) ? y.from : pixel;
}

export function drawColumns<T>({ series, track, x, y, frame, slot }: DrawContext<T>): Shapes[] {
  const hair = 1 / frame.ratio;
  const direction = Math.sign(x.to - x.from);
  const numbers: number[] = [];
  const points: number[] = [];
  for (const place of decimate(track, x, y.floor, frame.ratio).places) {
    const point = track.points?.[place] ?? place;
    const value = track.x[place];
    const centre = x.at(value);
    const room = 2 * Math.abs(x.at(value + slot.span / 2) - centre);
    const each = slot.isBin ? room / slot.count : Math.min((room * FILLED) / slot.count, MAX_WIDTH);
    const gap = each > 4 && (slot.isBin || slot.count > 1) ? 1 : 0;
    const width = Math.max(hair, snap(each - gap, frame));
    const edge = snap(centre + direction * (slot.index - (slot.count - 1) / 2) * each - width / 2, frame);
    const [left, right] = [confine(edge, x), confine(edge + width, x)];
    const [start, end] = [baseAt(y, track.base?.[place]), y.at(track.y[place])];
    const [foot, head] = [confine(start, y), confine(end, y)];
    const isOutside = foot === head && Math.abs(head - end) > 1e-6;
    if (point < 0 || !(right > left) || Number.isNaN(end) || isOutside) continue;
    let top = snap(Math.min(foot, head), frame);
    let height = snap(Math.max(foot, head), frame) - top;
    // A value that is not zero is never drawn as nothing.
    if (!height && start !== end) [top, height] = [end < start ? top - hair : top, hair];
    numbers.push(left, top, right - left, height);
    points.push(point);
  }
  return [{ kind: 'rects', part: 'mark column', numbers, points, fill: series.color }];
}
