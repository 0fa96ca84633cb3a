import { isWithin, markAt, nearestMark, type MarkHit } from '../../../engine/scene/hit-test.js';
import { sizeAt, type Scene, type Shapes, type Symbols } from '../../../engine/scene/scene.js';
import { columnsOf, nearestByX, type Picture } from './points.js';

/** Fewer symbols than this are quicker to go through than to index. */
const CROWD = 20_000;
const MARGIN = 2;

/** The symbols of a crowded batch by pixel. Of those on one pixel, only the topmost can be pointed at. */
interface Cells {
  readonly columns: number;
  /** One more than the index of the symbol on top of each pixel, or 0. */
  readonly topmost: Int32Array;
  readonly widest: number;
}

const indexes = new WeakMap<Symbols, Cells>();

function cellsOf(batch: Symbols, { box }: Scene): Cells {
  const { numbers, size } = batch;
  const columns = Math.ceil(box.x + box.width) + MARGIN;
  const topmost = new Int32Array(columns * (Math.ceil(box.y + box.height) + MARGIN));
  let widest = typeof size === 'number' ? size : 0;
  for (let i = 0; 2 * i < numbers.length; i++) {
    topmost[(numbers[2 * i + 1] | 0) * columns + (numbers[2 * i] | 0)] = i + 1;
    if (typeof size !== 'number' && size[i] > widest) widest = size[i];
  }
  return { columns, topmost, widest };
}

/** A batch without the symbols that are too far off to be hit. */
function near(batch: Shapes, scene: Scene, x: number, y: number, reach: number): Shapes {
  if (batch.kind !== 'symbols' || !batch.size || !batch.points || batch.points.length < CROWD) return batch;
  const cells = indexes.get(batch) ?? cellsOf(batch, scene);
  indexes.set(batch, cells);
  const { columns, topmost } = cells;
  const radius = Math.ceil(reach + cells.widest / 2);
  const found: number[] = [];
  for (let row = Math.max(0, Math.floor(y) - radius); row <= y + radius; row++) {
    for (let column = Math.max(0, Math.floor(x) - radius); column <= x + radius && column < columns; column++) {
      if (topmost[row * columns + column]) found.push(topmost[row * columns + column] - 1);
    }
  }
  // Where symbols hide one another, the one whose middle is nearest should win, and the last of equals does.
  const distance = (i: number) => Math.hypot(batch.numbers[2 * i] - x, batch.numbers[2 * i + 1] - y);
  found.sort((a, b) => distance(b) - distance(a));
  const { numbers, points } = batch;
  return {
    ...batch,
    numbers: found.flatMap((i) => [numbers[2 * i], numbers[2 * i + 1]]),
    points: found.map((i) => points[i]),
    size: found.map((i) => sizeAt(batch, i)),
  };
}

/** The mark under a position, or else the nearest within `reach`. It takes no longer for a million symbols. */
export function markNear<T>({ plot, scene }: Picture<T>, x: number, y: number, reach: number): MarkHit | undefined {
  const marks = scene.marks.map((batch) => near(batch, scene, x, y, Math.max(reach, 6)));
  return markAt({ ...scene, marks }, x, y, plot.along) ?? nearestMark(marks, x, y, reach);
}

export const hasLines = ({ marks }: Scene): boolean => marks.some((batch) => batch.kind === 'paths' && !batch.points);

/** The points of all series that stand at the same place along x as this one, itself included. */
export function marksBeside<T>(picture: Picture<T>, mark: MarkHit): MarkHit[] {
  const own = columnsOf(picture, mark.series);
  const scale = picture.scene.axes?.[0].scale;
  const name = own ? '' : picture.plot.series[mark.series].pointAt(mark.point).name;
  return picture.plot.series.flatMap((series, index) => {
    if (index === mark.series) return mark;
    if (!own || !scale)
      return mark.point < series.length && series.pointAt(mark.point).name === name ? { ...mark, series: index } : [];
    const other = columnsOf(picture, index);
    const point = other && !other.settings.isLoose ? nearestByX(other, own.x[mark.point]) : -1;
    return other && other.x[point] === own.x[mark.point] && !Number.isNaN(other.y[point])
      ? { series: index, point }
      : [];
  });
}

/** The point that is nearest along x, wherever the pointer is across it. Of those at one x, the nearest across. */
export function markAlong<T>(picture: Picture<T>, x: number, y: number): MarkHit | undefined {
  const { plot, scene } = picture;
  if (!scene.axes || !isWithin(scene.box, x, y, 2)) return undefined;
  const { scale } = scene.axes[0];
  const isTurned = plot.along === 'y';
  const [along, across] = isTurned ? [y, x] : [x, y];
  const candidates = plot.series.flatMap((_, series) => {
    const columns = columnsOf(picture, series);
    const point = columns && !columns.settings.isLoose ? nearestByX(columns, scale.valueAt(along)) : -1;
    if (!columns || point < 0) return [];
    const pixel = scale.at(columns.x[point]);
    if (!(Math.abs(pixel - scale.from) + Math.abs(pixel - scale.to) <= Math.abs(scale.to - scale.from) + 1)) return [];
    const off = Math.abs((scene.locate?.(series, point)?.[isTurned ? 0 : 1] ?? Infinity) - across);
    return { series, point, distance: Math.abs(pixel - along), off };
  });
  const [best] = candidates.sort((a, b) => a.distance - b.distance || (a.off < b.off ? -1 : 1));
  return best && best.off < Infinity ? { series: best.series, point: best.point } : undefined;
}

/** A point of the category whose label is at a position. A column may be too low to aim at, but its label never is. */
export function markAtLabel<T>(picture: Picture<T>, x: number, y: number): MarkHit | undefined {
  const { axes, box } = picture.scene;
  if (axes?.[0].ruler.scale !== 'category') return undefined;
  const { position, scale } = axes[0];
  const beyond = { left: box.x - x, right: x - box.x - box.width, top: box.y - y, bottom: y - box.y - box.height };
  const along = picture.plot.along === 'y' ? y : x;
  if (beyond[position] <= 0 || along < Math.min(scale.from, scale.to) || along > Math.max(scale.from, scale.to))
    return undefined;
  const place = Math.round(scale.valueAt(along));
  const points = picture.plot.series.map((_, series) => columnsOf(picture, series)?.x.indexOf(place) ?? -1);
  const series = points.findIndex((point) => point >= 0);
  return series < 0 ? undefined : { series, point: points[series] };
}

/** The shape that shows a point, unless it is out of sight or was thinned out. */
export function shapeOf(
  { marks }: Scene,
  { series, point }: MarkHit,
): readonly [batch: Shapes, index: number] | undefined {
  for (const batch of marks) {
    const { points } = batch;
    if (batch.series !== series || !points) continue;
    const index = points instanceof Int32Array ? points.indexOf(point) : Array.prototype.indexOf.call(points, point);
    if (index >= 0) return [batch, index];
  }
  return undefined;
}
