import type { Frame } from '../../scene/scene.js';
import { fitText, widthOf, wrap } from '../../scene/text.js';
import type { Tick } from '../rulers/ruler.js';
import type { Scale } from '../rulers/scale.js';
import type { Axis } from './axis.js';

/** The least room between level labels that stand side by side. */
const SPACE = 8;
const MAX_LINES = 3;

export interface AxisLabel extends Tick {
  /** Where it stands along the axis. Near an edge of the frame, that is a little off its tick. */
  readonly at: number;
}

export interface AxisLabels {
  readonly labels: readonly AxisLabel[];
  /** How far they are turned from level. */
  readonly angle: number;
  /** The room that they take across the axis. */
  readonly depth: number;
}

/** How many ticks suit a length. */
export const tickCount = (length: number, isUpright: boolean, { lineHeight }: Frame): number =>
  Math.max(2, length / (lineHeight * (isUpright ? 3.2 : 5.6)));

const deepest = (labels: readonly Tick[], depthOf: (lines: readonly string[]) => number): number =>
  labels.reduce((depth, { lines }) => Math.max(depth, depthOf(lines)), 0);

/** Fewer and fewer ticks are tried, until their labels stand clear of one another. */
function valueLabels(axis: Axis, scale: Scale, isUpright: boolean, room: number, frame: Frame): AxisLabels {
  const heightOf = (lines: readonly string[]) => lines.length * frame.lineHeight;
  const widthOfLines = (lines: readonly string[]) => widthOf(lines, frame);
  const [sizeOf, depthOf] = isUpright ? [heightOf, widthOfLines] : [widthOfLines, heightOf];
  const limit = isUpright ? frame.height : frame.width;
  const isClear = (a: AxisLabel, b: AxisLabel) =>
    Math.abs(a.at - b.at) >= (sizeOf(a.lines) + sizeOf(b.lines)) / 2 + (isUpright ? 0 : SPACE) &&
    // A coarse format may write several ticks alike.
    !(axis.options.format && a.lines[0] === b.lines[0]);
  const labelsFor = (count: number): AxisLabel[] =>
    axis.ruler.ticks(scale.range, count, axis.unit).map(({ value, lines: whole }) => {
      const lines = whole.flatMap((line) => fitText(line, isUpright ? room : limit, 1, frame));
      return { value, lines, at: Math.max(sizeOf(lines) / 2, Math.min(limit - sizeOf(lines) / 2, scale.at(value))) };
    });

  let count = tickCount(Math.abs(scale.to - scale.from), isUpright, frame);
  const steps = (scale.range[1] - scale.range[0]) / (axis.unit ?? 0);
  if (axis.hasColumns && steps < 2.5 * count) count = Math.max(count, steps);
  let all = labelsFor(count);
  // One label alone gives no sense of scale.
  if (all.length < 2) all = labelsFor((count *= 2.5));
  while (count > 1.5 && all.some((label, i) => i && !isClear(all[i - 1], label))) {
    const fewer = labelsFor((count /= 1.4));
    if (fewer.length < 2) break;
    all = fewer;
  }
  const labels: AxisLabel[] = [];
  for (const label of all) if (!labels.length || isClear(labels[labels.length - 1], label)) labels.push(label);
  return { labels, angle: 0, depth: deepest(labels, depthOf) };
}

/** Labels wrap; then they slant, and then stand on end. Only where even that leaves no room are some left out. */
function categoryLabels({ ruler, position }: Axis, scale: Scale, isUpright: boolean, room: number, frame: Frame) {
  const { lineHeight } = frame;
  const length = Math.abs(scale.to - scale.from);
  const pitch = length / (scale.range[1] - scale.range[0]);
  const ticksFor = (each: number) =>
    ruler.ticks(scale.range, pitch >= each ? Infinity : Math.max(1, Math.floor(length / each) - 1));
  const set = (ticks: readonly Tick[], fit: (text: string) => string[]): AxisLabel[] =>
    ticks.map(({ value, lines }) => ({ value, lines: fit(lines[0]), at: scale.at(value) }));
  const widest = (labels: readonly Tick[]) => deepest(labels, (lines) => widthOf(lines, frame));
  const linesIn = (height: number) => Math.max(1, Math.min(MAX_LINES, Math.floor(height / lineHeight)));
  const isInFrame = ({ at, lines }: AxisLabel) => Math.min(at, frame.width - at) >= widthOf(lines, frame) / 2;
  const ticks = ticksFor(lineHeight);

  if (!isUpright) {
    // Where some must go anyway, short ones are better level.
    const each = pitch < lineHeight && widest(ticks) < 2.5 * lineHeight ? widest(ticks) + 2 * SPACE : pitch;
    const level = set(each > pitch ? ticksFor(each) : ticks, (text) => wrap(text, each - SPACE, linesIn(room), frame));
    // A wide label may use the room that its neighbours leave.
    const widths = level.map(({ lines }) => widthOf(lines, frame));
    const isClear = widths.every((width, i) => !i || width + widths[i - 1] <= 2 * each - 1.5 * SPACE);
    if (widest(level) <= each - SPACE || (isClear && level.every(isInFrame))) {
      return { labels: level.filter(isInFrame), angle: 0, depth: deepest(level, (lines) => lines.length * lineHeight) };
    }
    const slanted = set(ticks, (text) => [text]);
    const reach = (label: Tick) => (widthOf(label.lines, frame) + lineHeight) * Math.SQRT1_2;
    const leansLeft = (position === 'bottom') !== frame.isRtl;
    const fits = (label: AxisLabel) => reach(label) <= Math.min(room, leansLeft ? label.at : frame.width - label.at);
    if (pitch >= lineHeight * Math.SQRT2 && slanted.every(fits)) {
      return { labels: slanted, angle: Math.PI / 4, depth: Math.max(...slanted.map(reach)) };
    }
  }
  const labels = set(ticks, (text) => fitText(text, room, linesIn(pitch - 2), frame));
  return { labels, angle: isUpright ? 0 : Math.PI / 2, depth: widest(labels) };
}

/** The labels of an axis, none of which touches another. */
export function labelAxis(axis: Axis, scale: Scale, isUpright: boolean, frame: Frame): AxisLabels {
  const room = isUpright ? frame.width * 0.36 : frame.height * 0.42;
  return (axis.ruler.scale === 'category' ? categoryLabels : valueLabels)(axis, scale, isUpright, room, frame);
}
