import { AXIS, BACKGROUND, TEXT } from '../../scene/inks.js';
import { onCircle, type Frame, type Label } from '../../scene/scene.js';
import { fitText, shorten, widthOf, wrap } from '../../scene/text.js';
import type { Slice, SliceDrawing } from './slice.js';

/** From the rim to the bend of a leader line, and from there to its label. */
const LEADER = 12;
const GAP = 4;

interface Callout {
  readonly angle: number;
  readonly size: number;
  readonly lines: readonly string[];
  readonly height: number;
  y: number;
}

/** Moves the labels of one side apart. Where they cannot all fit, those of the smallest slices go. */
function spread(callouts: Callout[], room: number): Callout[] {
  let left = room;
  const kept = callouts.toSorted((a, b) => b.size - a.size).filter(({ height }) => (left -= height) >= 0);
  kept.sort((a, b) => a.y - b.y);
  let edge = 0;
  for (const callout of kept) edge = (callout.y = Math.max(callout.y, edge + callout.height / 2)) + callout.height / 2;
  edge = room;
  for (const callout of kept.toReversed())
    edge = (callout.y = Math.min(callout.y, edge - callout.height / 2)) - callout.height / 2;
  return kept;
}

/** Two lines at most. The name is cut rather than a number after it, which would then read as another. */
function fitLabel(text: string, width: number, frame: Frame): string[] {
  const [, name, number] = /^(.+?) (\S*\p{Nd}\S*)$/u.exec(text) ?? [];
  if (!name || widthOf(wrap(text, width, 2, frame), frame) <= width) return fitText(text, width, 2, frame);
  return [shorten(name, width, frame), number];
}

/** Slices run from twelve o'clock in the direction of reading. */
export function drawPie(slices: readonly Slice[], hole: number, frame: Frame): SliceDrawing {
  const { width, height, lineHeight } = frame;
  const [x, y] = [width / 2, height / 2];
  const texts = slices.map(({ label, size }) =>
    label && size ? label.split('\n').flatMap((line) => fitLabel(line, width * 0.23, frame)) : [],
  );
  const widest = widthOf(texts.flat(), frame);
  const radius = Math.max(
    1,
    widest ? Math.min(x - widest - 2 * LEADER - GAP, y - LEADER - lineHeight / 2) : Math.min(x, y) - 2,
  );
  const turn = ((frame.isRtl ? -2 : 2) * Math.PI) / slices.reduce((sum, { size }) => sum + size, 0);
  const numbers: number[] = [];
  const points: number[] = [];
  const sides: [Callout[], Callout[]] = [[], []];
  let start = 0;
  slices.forEach(({ size }, point) => {
    if (!size) return;
    const end = start + size * turn;
    const angle = (start + end) / 2;
    const lines = texts[point];
    numbers.push(x, y, radius * hole, radius, Math.min(start, end), Math.max(start, end));
    points.push(point);
    const callout = {
      angle,
      size,
      lines,
      height: lines.length * lineHeight + 2,
      y: onCircle(x, y, radius + LEADER, angle)[1],
    };
    if (lines.length) sides[Number(Math.sin(angle) >= 0)].push(callout);
    start = end;
  });

  const labels: Label[] = [];
  const paths: number[][] = [];
  sides.forEach((callouts, side) => {
    const sign = side ? 1 : -1;
    for (const callout of spread(callouts, height)) {
      // Labels follow the rim, clear of it along their whole height.
      const rise = Math.max(0, Math.abs(callout.y - y) - callout.height / 2);
      const bend = onCircle(x, y, radius + LEADER / 2, callout.angle);
      const reach = Math.max(Math.sqrt(Math.max(0, (radius + LEADER) ** 2 - rise ** 2)), Math.abs(bend[0] - x));
      const end = x + sign * (reach + LEADER);
      paths.push([
        ...onCircle(x, y, radius, callout.angle),
        ...bend,
        end - (sign * LEADER) / 2,
        callout.y,
        end,
        callout.y,
      ]);
      labels.push({ x: end + sign * GAP, y: callout.y, lines: callout.lines, anchor: side ? 0 : 1 });
    }
  });
  const fills = points.map((point) => slices[point].color);
  const strokeWidth = points.length > 24 ? 0.5 : 1.5;
  return {
    marks: { kind: 'arcs', part: 'mark slice', numbers, points, fills, stroke: BACKGROUND, strokeWidth },
    front: [
      { kind: 'paths', part: 'leader-line', paths, stroke: AXIS, strokeWidth: 1 },
      { kind: 'texts', part: 'data-label', labels, fill: TEXT },
    ],
  };
}
