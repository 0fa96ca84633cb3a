import { AXIS, BACKGROUND, GRID, MUTED_TEXT } from '../../scene/inks.js';
import type { Batch, Frame, Label } from '../../scene/scene.js';
import { widthOf } from '../../scene/text.js';
import type { AxisOptions } from '../options.js';
import type { Tick } from '../rulers/ruler.js';
import { placeOn, TURN, type Disc } from './dial.js';

/** Spokes that stand closer than this at the rim are thinned out. */
const SPOKE_GAP = 8;
const PADDING = 4;

export interface WebSettings {
  readonly spokes: readonly Tick[];
  readonly rings: readonly Tick[];
  /** The rings run straight from spoke to spoke. */
  readonly isPolygon: boolean;
  readonly angleAxis: AxisOptions;
  readonly valueAxis: AxisOptions;
}

/** The rings and the spokes behind the series. */
export function drawWeb(disc: Disc, { spokes, rings, isPolygon, angleAxis, valueAxis }: WebSettings): Batch[] {
  const { dial, scale, radius } = disc;
  const angles = spokes.map(({ value }) => dial.angleAt(value));
  const pieces = Math.ceil((Math.abs(dial.sweep) / TURN) * 120);
  const corners = isPolygon
    ? [...angles, ...(dial.isClosed ? angles.slice(0, 1) : [])]
    : Array.from({ length: pieces + 1 }, (_, i) => dial.start + (dial.sweep * i) / pieces);
  const ring = (distance: number) => corners.flatMap((angle) => placeOn(disc, distance, angle));
  const spoke = (angle: number) => [disc.x, disc.y, ...placeOn(disc, radius, angle)];
  const stride = Math.ceil((SPOKE_GAP * angles.length) / (Math.abs(dial.sweep) * radius));
  const isInside = (distance: number) => distance > 0.5 && distance < radius - 0.5;
  const grid = [
    ...(valueAxis.gridLines === 'none'
      ? []
      : rings
          .map(({ value }) => scale.at(value))
          .filter(isInside)
          .map(ring)),
    ...(angleAxis.gridLines === 'none' ? [] : angles.filter((_, i) => !(i % stride)).map(spoke)),
  ];
  const lines = [
    ...(angleAxis.hidden
      ? []
      : [ring(radius), ...(dial.isClosed ? [] : [dial.start, dial.start + dial.sweep].map(spoke))]),
    ...(valueAxis.hidden ? [] : [scale.at(0)].filter(isInside).map(ring)),
  ];
  return [
    { kind: 'paths', part: 'grid-line', paths: grid, stroke: GRID, strokeWidth: 1 },
    { kind: 'paths', part: 'axis-line', paths: lines, stroke: AXIS, strokeWidth: 1 },
  ];
}

/**
 * The values of the rings, along the first spoke: on its free side if the dial leaves one, and else just inside each ring.
 * One that has no room is left out.
 */
export function drawRingLabels(
  disc: Disc,
  rings: readonly Tick[],
  frame: Frame,
  place: (label: Label) => boolean,
): Batch {
  const { start, sweep } = disc.dial;
  const [sin, cos] = [Math.abs(Math.sin(start)), Math.abs(Math.cos(start))];
  const labelsAt = (side: number) =>
    rings.toReversed().flatMap(({ value, lines }): Label | [] => {
      const [width, height] = [widthOf(lines, frame) / 2, (lines.length * frame.lineHeight) / 2];
      const distance = disc.scale.at(value) - (side > 0 ? width * sin + height * cos : 0);
      const [x, y] = placeOn(disc, distance, start);
      const aside = side * Math.sign(sweep) * (width * cos + height * sin + PADDING);
      const [left, top] = placeOn({ x, y }, aside, start + TURN / 4);
      return distance > 0 ? { x: left, y: top, lines, anchor: 0.5 } : [];
    });
  const outside = Math.abs(sweep) <= 0.8 * TURN ? labelsAt(-1).filter(place) : [];
  const labels = outside.length ? outside : labelsAt(1).filter(place);
  return { kind: 'texts', part: 'axis-label y', labels, fill: MUTED_TEXT, stroke: BACKGROUND, strokeWidth: 3 };
}
