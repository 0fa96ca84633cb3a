import { numberFormat, type Locale } from '../../format/intl.js';
import { BACKGROUND, MUTED_TEXT, TEXT, textOn } from '../../scene/inks.js';
import { countOf, sizeAt, snap, type Batch, type Box, type Frame, type Label, type Shapes } from '../../scene/scene.js';
import { boxOf, shorten, widthOf } from '../../scene/text.js';
import type { Range } from '../rulers/ruler.js';
import { isUpright, type AxisName } from './axis.js';
import type { LabelledAxis } from './place-axes.js';

const GAP = 4;
/** A series with more points in sight than this gets no data labels. */
const MAX_LABELS = 500;

/** An edge in the colour of the background keeps text legible over lines. */
const HALO = { stroke: BACKGROUND, strokeWidth: 3 };

export type Place = (label: Label) => boolean;

/** A line, whose two ends are the same, or a band. */
export interface Reference {
  readonly axis: AxisName;
  readonly range: Range;
  readonly label?: string;
  readonly color?: string;
}

export function drawReference(reference: Reference, axis: LabelledAxis, box: Box, frame: Frame, place: Place) {
  const { range, label, color = MUTED_TEXT } = reference;
  const { scale } = axis;
  const back: Batch[] = [];
  const front: Batch[] = [];
  const [low, high] = [Math.max(range[0], scale.range[0]), Math.min(range[1], scale.range[1])];
  if (low > high) return { back, front };
  const [start, end] = [low, high].map((value) => snap(scale.at(value), frame)).sort((a, b) => a - b);
  const isLevel = isUpright(axis.side);
  const [x, y, width, height] = isLevel
    ? [box.x, start, box.width, end - start]
    : [start, box.y, end - start, box.height];
  const isLine = range[0] === range[1];
  if (isLine) {
    const shift = (Math.round(frame.ratio) % 2) / 2 / frame.ratio;
    const paths = [[x, y, x + width, y + height].map((n) => n - shift)];
    front.push({ kind: 'paths', part: 'reference-line', paths, stroke: color, strokeWidth: 1, isDashed: true });
  } else
    back.push({
      kind: 'rects',
      part: 'reference-band',
      numbers: [x, y, width, height],
      fill: color,
      fillOpacity: 0.12,
    });
  if (!label) return { back, front };

  const lines = [shorten(label, box.width - 2 * GAP, frame)];
  const half = frame.lineHeight / 2 + 2;
  const outside = isLine && !isLevel ? -GAP : GAP;
  const ends: Pick<Label, 'x' | 'anchor'>[] = [
    { x: x + width - outside, anchor: outside > 0 ? 1 : 0 },
    { x: x + outside, anchor: outside > 0 ? 0 : 1 },
  ];
  if (frame.isRtl !== (!isLevel && !isLine)) ends.reverse();
  const rows = isLevel ? [isLine ? y - half : y + half, isLine ? y + half : y - half] : [y + half, y + 3 * half];
  const found = rows.flatMap((row) => ends.map((at) => ({ ...at, y: row, lines }))).find(place);
  if (found) front.push({ kind: 'texts', part: 'reference-label', labels: [found], fill: TEXT, ...HALO });
  return { back, front };
}

/** Millions and more in short, as their axis has them. */
export const inShort = (value: number, locale: Locale): string | undefined =>
  Math.abs(value) >= 1e6 && Math.abs(value) < 1e15
    ? numberFormat(locale, { notation: 'compact', maximumSignificantDigits: 3 }).format(value)
    : undefined;

/** Whether a label's letters, without their leading, lie over any column. */
function covers(label: Label, columns: readonly Shapes[], frame: Frame): boolean {
  const { x, y, width, height } = boxOf(label, frame);
  return columns.some((batch) => {
    if (batch.kind !== 'rects') return false;
    const { numbers } = batch;
    for (let i = 0; i < numbers.length; i += 4) {
      const isLevel = numbers[i + 1] < y + height - GAP && numbers[i + 1] + numbers[i + 3] > y + GAP;
      if (isLevel && numbers[i] < x + width && numbers[i] + numbers[i + 2] > x) return true;
    }
    return false;
  });
}

export interface LabelledSeries {
  /** The marks of all series. A column's label keeps off the other columns, whose value it would seem to be. */
  readonly marks?: readonly Shapes[];
  readonly color: string;
  readonly isStacked: boolean;
  textOf(point: number): string;
  /** The direction on screen, 1 or -1, in which a point's column grows. */
  growthOf(point: number): number;
}

/** Labels go beyond the end of a column or above a point, else on the other side or inside. One with no room is left out. */
export function drawDataLabels(
  batch: Shapes,
  series: LabelledSeries,
  isTurned: boolean,
  frame: Frame,
  place: Place,
): Batch[] {
  const { points } = batch;
  const outer: Label[] = [];
  const inner: Label[] = [];
  if (!points || batch.kind === 'paths' || countOf(batch) > MAX_LABELS) return [];
  const { marks = [] } = series;
  const isCrowded = marks.reduce((sum, other) => sum + countOf(other), 0) > 4 * MAX_LABELS;
  const columns = batch.kind !== 'rects' ? [] : isCrowded ? [batch] : marks;
  for (let i = 0; i < points.length; i++) {
    const lines = series.textOf(points[i]).split('\n');
    const [textWidth, textHeight] = [widthOf(lines, frame), lines.length * frame.lineHeight];
    const size = batch.kind === 'symbols' ? Math.max(sizeAt(batch, i), GAP) : 0;
    const [x, y, width, height] = size
      ? [batch.numbers[2 * i] - size / 2, batch.numbers[2 * i + 1] - size / 2, size, size]
      : batch.numbers.slice(4 * i, 4 * i + 4);
    const middle: Label = { x: x + width / 2, y: y + height / 2, lines, anchor: 0.5 };
    const beyond = (sign: number): Label =>
      isTurned
        ? { ...middle, x: middle.x + sign * (width / 2 + GAP), anchor: sign > 0 ? 0 : 1 }
        : { ...middle, y: middle.y + (sign * (height + textHeight + GAP)) / 2 };
    const nudged = (label: Label): Label =>
      isTurned ? label : { ...label, x: Math.max(textWidth / 2, Math.min(frame.width - textWidth / 2, label.x)) };
    // In a valley, the line would run through a label above the point.
    const isValley = [-1, 3].every((at) => batch.numbers[2 * i + at] < middle.y);
    const first = isTurned || isValley ? 1 : -1;
    const sides = size ? [first, -first] : series.isStacked ? [] : [series.growthOf(points[i])];
    const shifted = (label: Label) => [
      label,
      ...[1, -1].map((sign) => ({ ...label, x: label.x + (sign * textWidth) / 2 })),
    ];
    const found = sides
      .flatMap((sign) => (size && !isTurned ? shifted(beyond(sign)) : nudged(beyond(sign))))
      .find((label) => !covers(label, columns, frame) && place(label));
    if (found) outer.push(found);
    else if (width >= textWidth + GAP && height >= textHeight && place(middle)) inner.push(middle);
  }
  return [
    { kind: 'texts', part: 'data-label', labels: outer, fill: TEXT, ...HALO },
    { kind: 'texts', part: 'data-label', labels: inner, fill: textOn(series.color) },
  ];
}
