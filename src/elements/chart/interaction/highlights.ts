import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { PlacedAxis } from '../../../engine/chart/cartesian/axis.js';
import type { Range } from '../../../engine/chart/rulers/ruler.js';
import type { Filter } from '../../../engine/data/query.js';
import { isWithin, locate, type MarkHit } from '../../../engine/scene/hit-test.js';
import { outlineOf, symbolOutline } from '../../../engine/scene/outline.js';
import { sizeAt, type Box } from '../../../engine/scene/scene.js';
import { styleProperties } from '../../../ui/style-properties.js';
import { ordered, valueAxisOf } from './brush-clause.js';
import { choicesOf, conditionsOf } from './clauses.js';
import { hasLines, shapeOf } from './mark-finder.js';
import { columnsOf, type Picture } from './points.js';

const DOT = 8;

/** Where a point is, if that is in sight. */
export function positionOf<T>(picture: Picture<T>, mark: MarkHit): readonly [x: number, y: number] | undefined {
  const { scene } = picture;
  const at = scene.locate?.(mark.series, mark.point) ?? locate(scene, mark.series, mark.point);
  return at && (!scene.axes || isWithin(scene.box, ...at, 1)) ? at : undefined;
}

export function colorOf<T>({ plot, scene }: Picture<T>, mark: MarkHit): string {
  const [batch, index = 0] = (!scene.axes && shapeOf(scene, mark)) || [];
  return batch?.fills?.[index] ?? plot.series[mark.series].color;
}

/** A mark once more, over the drawing. A corner of a line has no shape, and gets a dot. */
export function drawMark<T>(picture: Picture<T>, mark: MarkHit, part: string): SVGTemplateResult | typeof nothing {
  const [batch, index = 0] = shapeOf(picture.scene, mark) ?? [];
  if (batch && batch.kind !== 'symbols') return svg`<path part=${part} d=${outlineOf(batch, index)} />`;
  const at = batch ? ([batch.numbers[2 * index], batch.numbers[2 * index + 1]] as const) : positionOf(picture, mark);
  if (!at || (picture.scene.axes && !isWithin(picture.scene.box, ...at, 1))) return nothing;
  const outline = symbolOutline(batch?.symbol ?? 'circle', ...at, Math.max(DOT, batch ? sizeAt(batch, index) + 2 : 0));
  return svg`<path part=${part} class="dot" d=${outline} ${styleProperties({ '--_swatch': colorOf(picture, mark) })} />`;
}

/** A box from pixels along x and across it, cut to the plot. It spans the plot where it is given none. */
export function boxOf<T>({ plot, scene: { box } }: Picture<T>, along?: Range, across?: Range): Box {
  const [wide, tall] = plot.along === 'y' ? [across, along] : [along, across];
  const cut = (start: number, length: number, range: Range = [start, start + length]) =>
    ordered(...range).map((pixel) => Math.max(start, Math.min(start + length, pixel)));
  const [[left, right], [top, bottom]] = [cut(box.x, box.width, wide), cut(box.y, box.height, tall)];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const drawBrush = ({ x, y, width, height }: Box): SVGTemplateResult =>
  svg`<rect part="brush" x=${x} y=${y} width=${width} height=${height} />`;

/** The pixels that a clause allows along an axis, if it gives the field a range. */
function rangeOn<T>({ ruler, scale }: PlacedAxis, choice: Filter<T>, binding?: string): Range | undefined {
  const ends: (number | undefined)[] = [];
  const pixel = (value: unknown) => (value === null ? undefined : scale.at(ruler.read(value)));
  for (const condition of ruler.scale === 'category' ? [] : conditionsOf(choice)) {
    if (condition.binding !== binding) continue;
    if (condition.op === 'between') [ends[0], ends[1]] = condition.value.map(pixel);
    else if (condition.op === 'ge' || condition.op === 'gt') ends[0] = pixel(condition.value);
    else if (condition.op === 'le' || condition.op === 'lt') ends[1] = pixel(condition.value);
  }
  const [from = Math.sign(scale.from - scale.to) * Infinity, to = Math.sign(scale.to - scale.from) * Infinity] = ends;
  return ends.length && !Number.isNaN(from) && !Number.isNaN(to) ? [from, to] : undefined;
}

/** What shows a clause where dimming cannot: its ranges as boxes, and the chosen corners of lines as dots. */
export function drawClause<T>(picture: Picture<T>, filter: Filter<T>, isChosen: (mark: MarkHit) => boolean): unknown[] {
  const { plot, scene } = picture;
  const { axes } = scene;
  const all = plot.series.flatMap((_, index) => columnsOf(picture, index) ?? []);
  const boxes = new Map<string, Box>();
  for (const choice of axes ? choicesOf(filter) : []) {
    for (const series of all.filter(({ settings }) => settings.isLoose || hasLines(scene))) {
      const { bindingX, binding, isLoose } = series.settings;
      const along = axes && rangeOn(axes[0], choice, bindingX);
      const across = axes && isLoose ? rangeOn(valueAxisOf(axes, series), choice, binding) : undefined;
      const box = boxOf(picture, along, across);
      if ((along ?? across) && box.width && box.height) boxes.set(JSON.stringify(box), box);
    }
  }
  const dots = scene.marks.flatMap((batch) => {
    const { series, points } = batch;
    if (batch.kind !== 'symbols' || batch.size || series === undefined || !points) return [];
    const { numbers } = batch;
    const isFree = (i: number) =>
      isWithin(scene.box, numbers[2 * i], numbers[2 * i + 1], 1) &&
      ![...boxes.values()].some((box) => isWithin(box, numbers[2 * i], numbers[2 * i + 1], 1));
    const chosen = Array.from(points).flatMap((point, i) => (isFree(i) && isChosen({ series, point }) ? i : []));
    // A line that is chosen as a whole stands out already.
    if (!chosen.length || (chosen.length === points.length && chosen.length > 1)) return [];
    const outline = chosen.map((i) => symbolOutline('circle', numbers[2 * i], numbers[2 * i + 1], DOT)).join('');
    return svg`<path part="chosen-points" class="dot" d=${outline} ${styleProperties({ '--_swatch': plot.series[series].color })} />`;
  });
  return [...[...boxes.values()].map(drawBrush), ...dots];
}
