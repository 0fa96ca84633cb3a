import { onCircle, type Box, type Frame, type Label } from '../../scene/scene.js';
import { boxOf, fitText, labelPlacer, shorten, widthOf, wrap } from '../../scene/text.js';
import type { Tick } from '../rulers/ruler.js';
import { TURN, type Dial, type Disc } from './dial.js';

/** Between the rim and a label, and between the rim and the frame, where a dot may stand. */
const GAP = 7;
const MARGIN = 5;
/** Labels may shrink the disc to this part of what it would be without them. */
const LEAST_SHARE = 0.5;
const EVERYWHERE: Box = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };

interface Caption {
  readonly angle: number;
  readonly lines: readonly string[];
}

/** Where a disc stands, and the labels around it. */
export interface Rim extends Pick<Disc, 'x' | 'y' | 'radius'> {
  readonly labels: readonly Label[];
}

/** Sets a caption beyond a rim whose centre is at the origin. */
type Setter = (caption: Caption, radius: number, frame: Frame) => Label;

const setLevel: Setter = ({ angle, lines }, radius, frame) => {
  const [x, y] = onCircle(0, 0, radius + GAP, angle);
  const side = Math.abs(Math.sin(angle)) < 0.08 ? 0 : Math.sign(Math.sin(angle));
  const lift = side ? Math.cos(angle) * Math.abs(Math.cos(angle)) * 0.8 : Math.cos(angle);
  return { x, y: y - (lift * lines.length * frame.lineHeight) / 2, lines, anchor: side > 0 ? 0 : side < 0 ? 1 : 0.5 };
};

const setAlongSpoke: Setter = ({ angle, lines }, radius) => {
  const [x, y] = onCircle(0, 0, radius + GAP, angle);
  const isRight = x > -1e-6;
  return { x, y, lines, anchor: isRight ? 0 : 1, angle: isRight ? Math.atan2(y, x) : Math.atan2(-y, -x) };
};

export function cornersOf(label: Label, frame: Frame): number[][] {
  const { x, y, width, height } = boxOf({ ...label, x: 0, y: 0 }, frame);
  const [cos, sin] = [Math.cos(label.angle ?? 0), Math.sin(label.angle ?? 0)];
  return [x, x + width].flatMap((a) =>
    [y, y + height].map((b) => [label.x + a * cos - b * sin, label.y + a * sin + b * cos]),
  );
}

/** The largest disc, or part of one, that fits in a box with its labels; in the middle of that box. */
function fit(captions: readonly Caption[], set: Setter, { start, sweep }: Dial, room: Box, frame: Frame): Rim {
  const [first, last] = [Math.min(start, start + sweep), Math.max(start, start + sweep)];
  const quarters = [0, 1, 2, 3]
    .map((i) => ((Math.ceil((4 * first) / TURN) + i) * TURN) / 4)
    .filter((angle) => angle < last);
  function boundsAt(radius: number): Box {
    const outline = [[0, 0], ...[first, last, ...quarters].map((angle) => onCircle(0, 0, radius, angle))];
    const points = [
      ...outline.flatMap(([x, y]) => [-MARGIN, MARGIN].map((off) => [x + off, y + off])),
      ...captions.flatMap((caption) => cornersOf(set(caption, radius, frame), frame)),
    ];
    const [xs, ys] = [0, 1].map((i) => points.map((point) => point[i]));
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  }
  let radius = 0;
  for (let high = Math.hypot(room.width, room.height); high - radius > 0.5;) {
    const middle = (radius + high) / 2;
    const { width, height } = boundsAt(middle);
    if (width <= room.width && height <= room.height) radius = middle;
    else high = middle;
  }
  const bounds = boundsAt(radius);
  const x = room.x + (room.width - bounds.width) / 2 - bounds.x;
  const y = room.y + (room.height - bounds.height) / 2 - bounds.y;
  const labels = captions.map((caption) => set(caption, radius, frame));
  return { x, y, radius, labels: labels.map((label) => ({ ...label, x: label.x + x, y: label.y + y })) };
}

/** Fits a disc and its labels in a box. Labels wrap, then turn to follow their spokes, and only then are some left out. */
export function placeRim(ticks: readonly Tick[], dial: Dial, room: Box, frame: Frame): Rim {
  const bare = fit([], setLevel, dial, room, frame);
  const least = bare.radius * LEAST_SHARE;
  const all = ticks.map(({ value, lines }) => ({ angle: dial.angleAt(value), text: lines.join(' ') }));
  if (!all.length) return bare;
  const spacing = all.length > 1 ? Math.abs(all[1].angle - all[0].angle) : TURN;
  /** On a closed dial, the last must be as far from the first as the others are apart. */
  const every = (stride: number) =>
    all.filter((_, i) => !(i % stride) && (!i || !dial.isClosed || i + stride <= all.length));
  function level(shown: typeof all, linesOf: (text: string) => string[]): Rim[] {
    const rim = fit(
      shown.map(({ angle, text }) => ({ angle, lines: linesOf(text) })),
      setLevel,
      dial,
      room,
      frame,
    );
    return rim.radius >= least && rim.labels.every(labelPlacer(EVERYWHERE, frame)) ? [rim] : [];
  }
  const fitsLevel = spacing * bare.radius >= frame.lineHeight;
  const widest = room.width / 2 - least - GAP;
  const widths = [1, 0.75, 0.55, 0.4].map((share) => share * widest);

  if (fitsLevel) {
    const whole = [Infinity, ...widths].flatMap((width) => level(all, (text) => wrap(text, width, 3, frame)));
    // Wrapping is worth it only for a disc that is clearly larger.
    const largest = Math.max(...whole.map(({ radius }) => radius));
    const best = whole.find(({ radius }) => radius >= largest * 0.93);
    if (best) return best;
  }
  if (!dial.isCategory) {
    const fewest = Math.ceil(frame.lineHeight / (spacing * bare.radius));
    for (let stride = fewest; stride <= all.length; stride++) {
      const [rim] = level(every(stride), (text) => [shorten(text, widest, frame)]);
      if (rim) return rim;
    }
    return bare;
  }
  const [cut] = fitsLevel
    ? widths.slice(0, 2).flatMap((width) => level(all, (text) => fitText(text, width, 3, frame)))
    : [];
  if (cut) return cut;

  const length = Math.min(bare.radius, room.width / 2, room.height / 2) * (1 - LEAST_SHARE) - GAP;
  if (length < frame.lineHeight) return bare;
  const strideAt = (radius: number) => Math.ceil((frame.lineHeight * 0.85) / (spacing * (radius + GAP)));
  const longest = Math.min(
    length,
    widthOf(
      every(strideAt(bare.radius)).map(({ text }) => text),
      frame,
    ),
  );
  const radius = bare.radius - longest - GAP;
  const lineCount = Math.max(1, Math.min(2, Math.floor((spacing * radius) / frame.lineHeight)));
  for (let stride = strideAt(radius); stride <= all.length; stride++) {
    const captions = every(stride).map(({ angle, text }) => ({
      angle,
      lines: fitText(text, length, lineCount, frame),
    }));
    const rim = fit(captions, setAlongSpoke, dial, room, frame);
    if (rim.radius && strideAt(rim.radius) <= stride) return rim;
  }
  return bare;
}
