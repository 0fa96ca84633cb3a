import { countOf, onCircle, sizeAt, type Box, type Numbers, type Scene, type Shapes } from './scene.js';

const TURN = 2 * Math.PI;
/** How far from a small or thin mark still counts as on it. */
const REACH = 6;

export interface MarkHit {
  readonly series: number;
  readonly point: number;
}

export const isWithin = (box: Box, x: number, y: number, slack = 0): boolean =>
  x >= box.x - slack && x <= box.x + box.width + slack && y >= box.y - slack && y <= box.y + box.height + slack;

/** To a filled path, 0 from inside and infinite from outside. */
function distanceToPath(path: Numbers, isFilled: boolean, x: number, y: number): number {
  let isInside = false;
  let least = Infinity;
  for (let i = isFilled ? 0 : 2; i < path.length; i += 2) {
    const before = (i || path.length) - 2;
    const [dx, dy] = [path[i] - path[before], path[i + 1] - path[before + 1]];
    const [px, py] = [x - path[before], y - path[before + 1]];
    if (isFilled) isInside = isInside !== (path[before + 1] > y !== path[i + 1] > y && px < (dx * py) / dy);
    else {
      const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      least = Math.min(least, Math.hypot(px - along * dx, py - along * dy));
    }
  }
  return isInside ? 0 : least;
}

function distanceTo(batch: Shapes, i: number, x: number, y: number): number {
  if (batch.kind === 'paths') return distanceToPath(batch.paths[i], !!(batch.fill ?? batch.fills), x, y);
  const { numbers } = batch;
  if (batch.kind === 'symbols') {
    return Math.max(0, Math.sqrt((x - numbers[2 * i]) ** 2 + (y - numbers[2 * i + 1]) ** 2) - sizeAt(batch, i) / 2);
  }
  if (batch.kind === 'rects') {
    const outside = (at: number, start: number, length: number): number => {
      const distance = Math.max(0, start - at, at - start - length);
      return distance && length >= REACH ? Infinity : distance;
    };
    return outside(x, numbers[4 * i], numbers[4 * i + 2]) + outside(y, numbers[4 * i + 1], numbers[4 * i + 3]);
  }
  const [cx, cy, inner, outer, start, end] = numbers.slice(6 * i, 6 * i + 6);
  const radius = Math.hypot(x - cx, y - cy);
  const angle = (((Math.atan2(x - cx, cy - y) - start) % TURN) + TURN) % TURN;
  return radius >= inner && radius <= outer && angle <= end - start ? 0 : Infinity;
}

/** The nearest of the marks that stand for one point each, within `reach`. Of equals, the one painted last. */
export function nearestMark(marks: readonly Shapes[], x: number, y: number, reach = Infinity): MarkHit | undefined {
  let hit: MarkHit | undefined;
  for (const batch of marks) {
    const { series, points } = batch;
    if (series === undefined || !points) continue;
    for (let i = 0, count = countOf(batch); i < count; i++) {
      const distance = distanceTo(batch, i, x, y);
      if (distance > reach || distance === Infinity) continue;
      reach = distance;
      hit = { series, point: points[i] };
    }
  }
  return hit;
}

/** The mark under a position. On a line or in an area, that is the point of it that is nearest along it. */
export function markAt({ marks, box }: Scene, x: number, y: number, along?: 'x' | 'y'): MarkHit | undefined {
  // A line's corners are hit before the columns or areas that lie under them.
  const corners = marks.filter((batch) => batch.kind === 'symbols' && !batch.size);
  const direct = nearestMark(corners, x, y, REACH / 2) ?? nearestMark(marks, x, y, REACH);
  if (direct) return direct;
  const isUnder = (batch: Shapes): boolean =>
    batch.kind === 'paths' &&
    !batch.points &&
    (!batch.isClipped || isWithin(box, x, y)) &&
    batch.paths.some((_, i) => distanceTo(batch, i, x, y) <= REACH / 2);
  const series = marks.findLast(isUnder)?.series;
  if (series === undefined) return undefined;
  const own = marks.flatMap((batch) => {
    if (batch.series !== series || batch.kind !== 'symbols') return [];
    const flatten = (n: number, i: number) => (along === 'x' && i % 2 ? y : along === 'y' && !(i % 2) ? x : n);
    return { ...batch, numbers: batch.numbers.map(flatten) };
  });
  return nearestMark(own, x, y);
}

/** The middle of a point's mark. Undefined where it has none. */
export function locate(scene: Scene, series: number, point: number): readonly [x: number, y: number] | undefined {
  for (const batch of scene.marks) {
    const i = batch.series === series && batch.points ? Array.prototype.indexOf.call(batch.points, point) : -1;
    if (i < 0) continue;
    if (batch.kind === 'paths') {
      const sums: [number, number] = [0, 0];
      batch.paths[i].forEach((n, at, path) => (sums[at % 2] += (2 * n) / path.length));
      return sums;
    }
    const each = batch.numbers.length / countOf(batch);
    const [x, y, a, b, start, end] = batch.numbers.slice(each * i, each * (i + 1));
    if (batch.kind === 'arcs') return onCircle(x, y, (a + b) / 2, (start + end) / 2);
    return batch.kind === 'rects' ? [x + a / 2, y + b / 2] : [x, y];
  }
  return scene.locate?.(series, point);
}
