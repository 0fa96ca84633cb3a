import { BACKGROUND } from '../../scene/inks.js';
import { onCircle, type Arcs, type Frame, type Label } from '../../scene/scene.js';
import { piecesOf } from './branches.js';
import { addShape, createLayer, fitStart, fitWhole, LabelSheet } from './drawing.js';
import type { Drawing, HierarchyScene, Room } from './drawing.js';

const TURN = 2 * Math.PI;
/** In pixels: the thinnest ring, the shortest arc that gets a shape of its own, and the space around a label. */
const MIN_RING = 20;
const MIN_ARC = 2;
const PADDING = 3;

type Arc = readonly [x: number, y: number, inner: number, outer: number, start: number, end: number];

/** Turns an angle by half turns until text at it is not upside down. */
const upright = (angle: number): number => angle - Math.PI * Math.round(angle / Math.PI);

/** A label along the arc or along the radius, whichever has more room; or the other way, if only that shows it whole. */
function labelIn(
  [x, y, inner, outer, start, end]: Arc,
  textOf: () => readonly string[],
  frame: Frame,
): Label | undefined {
  const [radius, angle, span] = [(inner + outer) / 2, (start + end) / 2, end - start];
  // The letters of a line are less tall than the line.
  const heightOf = (count: number) => (count - 0.3) * frame.lineHeight;
  if (span * outer < heightOf(1)) return undefined;
  const slope = span < Math.PI ? Math.tan(span / 2) : Infinity;
  const along: Room = (count) => {
    const half = heightOf(count) / 2 + 1;
    return 2 * (Math.min(Math.sqrt(outer ** 2 - (radius + half) ** 2), (radius - half) * slope) - PADDING);
  };
  const across: Room = (count) => {
    const half = heightOf(count) / 2;
    return 2 * Math.min(Math.sqrt(outer ** 2 - half ** 2) - radius - PADDING, radius - half / slope);
  };
  const isDisc = !inner && span > TURN - 1e-6;
  const ways: [Room, number][] = isDisc
    ? [[(count) => 2 * Math.sqrt(outer ** 2 - heightOf(count) ** 2), 0]]
    : [
        [along, angle],
        [across, angle - Math.PI / 2],
      ];
  if (!(along(1) > across(1))) ways.reverse();
  const text = textOf();
  const [left, top] = isDisc ? [x, y] : onCircle(x, y, radius, angle);
  for (const fit of [fitWhole, fitStart]) {
    for (const [room, turn] of ways) {
      const lines = fit(text, room, frame);
      if (lines) return { x: left, y: top, lines, anchor: 0.5, angle: upright(turn) };
    }
  }
  return undefined;
}

/** Rings grow paler outwards, down to half. They do so on a dark page too, where darker colours would be muddy. */
function tint(color: string, ring: number, count: number): string {
  const share = Math.round(100 - ring * Math.min(22, 50 / (count - 1)));
  return ring ? `color-mix(in oklab, ${color} ${share}%, light-dark(#fff, #d5d9e0))` : color;
}

/** A ring for each level. `innerRadius` is the hole, as a part of the radius. */
export function drawRings(drawing: Drawing, innerRadius: number, frame: Frame): HierarchyScene {
  const { branches, root } = drawing;
  const [x, y] = [frame.width / 2, frame.height / 2];
  const outermost = Math.max(0, Math.min(x, y) - 1);
  const radius = outermost * innerRadius;
  const depth = Math.max(
    1,
    Math.min(branches.heightOf(root), drawing.maxDepth, Math.floor((outermost - radius) / MIN_RING)),
  );
  const thickness = (outermost - radius) / depth;
  const rings = Array.from({ length: depth }, () => ({ own: createLayer(), rest: createLayer() }));
  const labels = new LabelSheet();
  const whole = branches.sizeOf(root);

  function drawChildren(parent: number, ring: number, offset: number, inherited: string): void {
    const [inner, outer] = [radius + ring * thickness, radius + (ring + 1) * thickness];
    for (const { node, from, to } of piecesOf(branches, parent, whole * (MIN_ARC / (TURN * outer)))) {
      const [start, end] = [from, to].map((size) => TURN * ((offset + size) / whole));
      const arc: Arc = frame.isRtl ? [x, y, inner, outer, TURN - end, TURN - start] : [x, y, inner, outer, start, end];
      if (node === undefined) {
        if ((end - start) * outer > 0.25) addShape(rings[ring].rest, parent, tint(inherited, ring, depth), arc);
        continue;
      }
      const color = drawing.colorOf(node, inherited);
      const fill = tint(color, ring, depth);
      addShape(rings[ring].own, node, fill, arc);
      const label = labelIn(arc, () => drawing.labelOf(node), frame);
      if (label) labels.add(node, label, fill);
      if (ring + 1 < depth) drawChildren(node, ring + 1, offset + from, color);
    }
  }
  if (whole && outermost) drawChildren(root, 0, 0, drawing.rootColor);

  const marks = rings.flatMap(({ own, rest }, ring): Arcs[] => {
    const look = { kind: 'arcs', stroke: BACKGROUND, strokeWidth: 1 } as const;

    // A run of thin arcs stands for their parent, unless that is the whole picture.
    return [
      { ...look, ...own, part: 'mark arc', series: 0 },
      { ...look, ...rest, fillOpacity: 0.6, part: 'mark rest', series: ring ? 0 : undefined },
    ];
  });
  return {
    box: { ...frame, x: 0, y: 0 },
    back: [],
    marks,
    front: labels.batches('data-label'),
    depth,
    hole: { x, y, radius },
  };
}
