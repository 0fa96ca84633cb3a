import { AXIS, GRID, MUTED_TEXT } from '../../scene/inks.js';
import { snap, type Batch, type Box, type Frame, type Label } from '../../scene/scene.js';
import { shorten, widthOf } from '../../scene/text.js';
import type { AxisPosition } from '../options.js';
import type { Range } from '../rulers/ruler.js';
import { createScale } from '../rulers/scale.js';
import { alignAxis } from './align-axes.js';
import { labelAxis, tickCount, type AxisLabels } from './axis-labels.js';
import { closeRange, isUpright, rangeOf, type Axis, type PlacedAxis } from './axis.js';

/** Between the plot and its labels, and between those and a title. */
const GAP = 8;
const TICK = 4;
const MAX_PASSES = 5;

export interface AxisInput {
  readonly axis: Axis;
  /** The extent of all its data, and of what the zoom of x leaves in sight. */
  readonly extent: Range;
  readonly inSight?: Range;
  readonly zoom?: Range;
}

export interface LabelledAxis extends PlacedAxis, AxisLabels {
  /** The edge that it is drawn on: right to left, the sides are swapped. */
  readonly side: AxisPosition;
}

const titleOf = ({ options }: Axis): string | undefined => options.title;

function placeAxis({ axis, extent, inSight, zoom }: AxisInput, box: Box, frame: Frame): LabelledAxis {
  const { position, options, name } = axis;
  const upright = isUpright(position);
  const side = upright && frame.isRtl ? (position === 'left' ? 'right' : 'left') : position;
  const count = tickCount(upright ? box.height : box.width, upright, frame);
  const whole = rangeOf(axis, extent, count);
  const ends = upright ? [box.y, box.y + box.height] : [box.x, box.x + box.width];
  // Values grow upwards, but the categories of a bar chart are read from the top.
  if ((upright ? name !== 'x' : frame.isRtl) !== !!options.reversed) ends.reverse();
  const range = zoom ? closeRange(axis.ruler, zoom, whole) : inSight ? rangeOf(axis, inSight, count) : whole;
  const scale = createScale(axis.ruler, range, ends[0], ends[1]);
  return { ...axis, side, whole, scale, ...labelAxis(axis, scale, upright, frame) };
}

/** Puts the ticks of the second axis of values level with those of the first, if that runs from tick to tick. */
function placeBeside({ labels, scale, ruler }: LabelledAxis, input: AxisInput, box: Box, frame: Frame) {
  const isRuled =
    ruler.scale === 'linear' && labels[0]?.value === scale.range[0] && labels.at(-1)?.value === scale.range[1];
  const axis = isRuled && !input.zoom && alignAxis(input.axis, input.inSight ?? input.extent, labels.length - 1);
  const placed = axis ? placeAxis({ ...input, axis }, box, frame) : undefined;
  return placed?.labels.length === labels.length ? placed : undefined;
}

/** Labels decide the margins, and the margins decide the labels. Margins only ever grow, so this soon comes to rest. */
export function placeAxes(inputs: readonly AxisInput[], frame: Frame): { box: Box; axes: LabelledAxis[] } {
  const least = Math.ceil(frame.lineHeight / 2);
  const margins = { left: least, right: least, top: least, bottom: least };
  for (const { axis } of inputs) {
    if (!isUpright(axis.position) && !axis.options.hidden) margins[axis.position] = Math.ceil(frame.lineHeight + GAP);
  }
  for (let pass = 1; ; pass++) {
    const box = {
      x: margins.left,
      y: margins.top,
      width: Math.max(1, Math.floor(frame.width) - margins.left - margins.right),
      height: Math.max(1, Math.floor(frame.height) - margins.top - margins.bottom),
    };
    const axes = inputs.map((input) => placeAxis(input, box, frame));
    if (axes.length > 2) axes[2] = placeBeside(axes[1], inputs[2], box, frame) ?? axes[2];
    let isSettled = true;
    const widen = (side: AxisPosition, needed: number): void => {
      isSettled &&= needed <= margins[side];
      margins[side] = Math.max(margins[side], needed);
    };
    for (const axis of axes) {
      const needed = Math.ceil(axis.depth + GAP + (titleOf(axis) ? frame.lineHeight + GAP : 0));
      if (axis.options.hidden) continue;
      widen(axis.side, needed);
      // A label at a round end stays centred on its tick. At any other, the plot would jump about as it is panned.
      for (const { value, lines } of axis.isRounded && !isUpright(axis.side) ? axis.labels : []) {
        if (!axis.scale.range.includes(value) || !axis.whole.includes(value)) continue;
        widen(
          axis.scale.at(value) < box.x + 1 ? 'left' : 'right',
          Math.ceil(Math.min(widthOf(lines, frame) / 2, frame.width / 8)),
        );
      }
    }
    if (isSettled || pass === MAX_PASSES) return { box, axes };
  }
}

/** A hairline across the plot at a pixel of an axis, or a part of one from `start` for `length`. */
export function ruleAt(pixel: number, { side }: LabelledAxis, box: Box, frame: Frame, start?: number, length?: number) {
  const hair = Math.max(1, Math.floor(frame.ratio)) / frame.ratio;
  const at = snap(pixel - hair / 2, frame);
  return isUpright(side)
    ? [start ?? box.x, at, length ?? box.width, hair]
    : [at, start ?? box.y, hair, length ?? box.height];
}

function textsOf(axis: LabelledAxis, box: Box, frame: Frame): Batch[] {
  const { side, angle } = axis;
  const { lineHeight } = frame;
  const isFirstSide = side === 'left' || side === 'top';
  const outward = isFirstSide ? -1 : 1;
  const labels = axis.labels.map(({ at, lines }): Label => {
    if (isUpright(side))
      return { x: box.x + (isFirstSide ? -GAP : box.width + GAP), y: at, lines, anchor: isFirstSide ? 1 : 0 };
    const edge = box.y + (isFirstSide ? -GAP : box.height + GAP);
    if (!angle) return { x: at, y: edge + (outward * lines.length * lineHeight) / 2, lines, anchor: 0.5 };
    const y = edge + (outward * Math.cos(angle) * lineHeight) / 2;
    return { x: at, y, lines, anchor: isFirstSide === frame.isRtl ? 1 : 0, angle: frame.isRtl ? angle : -angle };
  });
  const texts: Batch[] = [{ kind: 'texts', part: `axis-label ${axis.name}`, labels, fill: MUTED_TEXT }];
  const title = titleOf(axis);
  if (!title) return texts;
  const across = (size: number) => (isFirstSide ? lineHeight / 2 + 1 : size - lineHeight / 2 - 1);
  const place = isUpright(side)
    ? { x: across(frame.width), y: box.y + box.height / 2, angle: (outward * Math.PI) / 2 }
    : { x: box.x + box.width / 2, y: across(frame.height) };
  const lines = [shorten(title, isUpright(side) ? box.height : box.width, frame)];
  const label: Label = { ...place, lines, anchor: 0.5 };
  return [...texts, { kind: 'texts', part: `axis-title ${axis.name}`, labels: [label], fill: MUTED_TEXT }];
}

/** The grid, which goes behind the marks, and the lines and texts that go before them. */
export function drawAxes(axes: readonly LabelledAxis[], box: Box, frame: Frame): { back: Batch[]; front: Batch[] } {
  const grid: number[] = [];
  const rules: number[] = [];
  const front: Batch[] = [];
  for (const axis of axes) {
    const { name, side, scale, options, ruler } = axis;
    const pixels = axis.labels.map(({ value }) => scale.at(value));
    const isGridded = name === 'y' || (name === 'x' && axis.isRounded);
    if (options.gridLines === 'show' || (isGridded && options.gridLines !== 'none')) {
      grid.push(...pixels.flatMap((pixel) => ruleAt(pixel, axis, box, frame)));
    }
    if (name === 'y' && ruler.scale === 'linear' && scale.range[0] < 0 && scale.range[1] >= 0) {
      rules.push(...ruleAt(scale.at(0), axis, box, frame));
    }
    if (options.hidden) continue;
    front.push(...textsOf(axis, box, frame));
    if (name !== 'x') continue;
    const edge = { left: box.x, right: box.x + box.width, top: box.y, bottom: box.y + box.height }[side];
    rules.push(...ruleAt(edge, { ...axis, side: isUpright(side) ? 'top' : 'left' }, box, frame));
    const start = side === 'left' || side === 'top' ? edge - TICK : edge;
    if (ruler.scale !== 'category')
      rules.push(...pixels.flatMap((pixel) => ruleAt(pixel, axis, box, frame, start, TICK)));
  }
  const back: Batch[] = [
    { kind: 'rects', part: 'grid-line', numbers: grid, fill: GRID },
    { kind: 'rects', part: 'axis-line', numbers: rules, fill: AXIS },
  ];
  return { back, front };
}
