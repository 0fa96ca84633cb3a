import { clamp } from './scale.js';
import { coordinates, rounded, type Box, type Point, type Shape, type Size } from './shape.js';

/** Degrees, clockwise from twelve o'clock. */
export interface Sweep {
  readonly start: number;
  readonly sweep: number;
}

export interface RadialOptions extends Sweep {
  readonly hasNeedle: boolean;
  readonly hasReadout: boolean;
  /** The size of the largest label, or none. */
  readonly label?: Size;
  thickness(radius: number): number;
  /** How far from the middle of the track its marks reach, which is where the labels begin. */
  reach(thickness: number): number;
}

const RADIANS = Math.PI / 180;
const DEGREES_PER_SAMPLE = 3;
const CLOSED_FROM = 300;

const polar = (degrees: number, radius: number): Point => ({
  x: Math.sin(degrees * RADIANS) * radius,
  y: -Math.cos(degrees * RADIANS) * radius,
});

/** A box just outside a circle about the origin. */
function boxOutside(degrees: number, radius: number, size: Size): Box {
  const { x, y } = polar(degrees, 1);
  return { ...size, ...polar(degrees, radius + (Math.abs(x) * size.width + Math.abs(y) * size.height) / 2) };
}

/** The room for the value's text, inside the track. A needle sends it to the side of the hub that is swept least. */
function readoutBox({ start, sweep, hasNeedle }: RadialOptions, inner: number, track: readonly Point[]): Box {
  if (hasNeedle) {
    const side = polar(start + sweep / 2, 1).y > 0.01 ? -1 : 1;
    return { x: 0, y: side * inner * 0.52, width: inner * 1.1, height: inner * 0.6 };
  }
  const height = inner * 0.7;
  const ys = track.map(({ y }) => y);
  const y = Math.min(0, Math.max(0, ...ys) - height / 2) + Math.max(0, Math.min(0, ...ys) + height / 2);
  return { x: 0, y, width: inner * 1.4, height };
}

/** All that a dial of this radius covers, about its centre. */
function outline(options: RadialOptions, radius: number): { bounds: Box; readout: Box } {
  const { start, sweep, label } = options;
  const thickness = options.thickness(radius);
  const reach = options.reach(thickness);
  const count = Math.ceil(Math.abs(sweep) / DEGREES_PER_SAMPLE);
  const angles = Array.from({ length: count + 1 }, (_, index) => start + (sweep * index) / count);
  const track = angles.map((angle) => polar(angle, radius));
  const readout = readoutBox(options, Math.max(0, radius - thickness / 2), track);
  const boxes: Box[] = [
    ...track.map((point) => ({ ...point, width: 2 * reach, height: 2 * reach })),
    ...(label ? angles.map((angle) => boxOutside(angle, radius + reach, label)) : []),
    ...(options.hasReadout ? [readout] : []),
    ...(options.hasNeedle ? [{ x: 0, y: 0, width: 2 * thickness, height: 2 * thickness }] : []),
  ];
  const extent = (edges: number[]): number[] => [Math.min(...edges), Math.max(...edges)];
  const [left, right] = extent(boxes.flatMap(({ x, width }) => [x - width / 2, x + width / 2]));
  const [top, bottom] = extent(boxes.flatMap(({ y, height }) => [y - height / 2, y + height / 2]));
  return {
    readout,
    bounds: { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top },
  };
}

/** The size that a dial of this radius takes. */
export const dialSize = (options: RadialOptions, radius: number): Size => outline(options, radius).bounds;

/** The largest dial that fits. Labels and ticks do not grow with it, so its radius is found by halving. */
export function radialShape({ width, height }: Size, options: RadialOptions): Shape {
  const { start, sweep } = options;
  let radius = 1;
  for (let stride = Math.max(width, height) / 2; stride > 0.25; stride /= 2) {
    const size = dialSize(options, radius + stride);
    if (size.width <= width - 1 && size.height <= height - 1) radius += stride;
  }
  const { bounds, readout } = outline(options, radius);
  const centre = { x: width / 2 - bounds.x, y: height / 2 - bounds.y };
  const placed = <P extends Point>(point: P): P => ({ ...point, x: point.x + centre.x, y: point.y + centre.y });
  const angleAt = (fraction: number): number => start + sweep * fraction;
  const pointAt = (fraction: number, offset: number): Point => placed(polar(angleAt(fraction), radius + offset));
  return {
    length: Math.abs(sweep) * RADIANS * radius,
    thickness: options.thickness(radius),
    isClosed: Math.abs(sweep) > CLOSED_FROM,
    dial: { ...centre, radius, readout: placed(readout) },
    pointAt,
    path(from, to, offset = 0) {
      const r = rounded(radius + offset);
      const isClockwise = Number((to - from) * sweep > 0);
      // One arc cannot make a full circle, and rounding moves the centre of one that is near a half.
      const arcs = [1, 2, 3, 4].map((quarter) => pointAt(from + ((to - from) * quarter) / 4, offset));
      return `M${coordinates(pointAt(from, offset))}${arcs.map((end) => `A${r} ${r} 0 0 ${isClockwise} ${coordinates(end)}`).join('')}`;
    },
    transformAt: (fraction) =>
      `translate(${rounded(centre.x)}px, ${rounded(centre.y)}px) rotate(${angleAt(fraction)}deg) translateY(${-rounded(radius)}px)`,
    labelBox: (fraction, offset, size) => placed(boxOutside(angleAt(fraction), radius + offset, size)),
    fractionAt({ x, y }) {
      // Counting from the middle of the sweep gives each end its half of the gap.
      const turn = Math.atan2(x - centre.x, centre.y - y) / RADIANS - angleAt(0.5);
      return clamp(0.5 + (turn - 360 * Math.round(turn / 360)) / sweep, 0, 1);
    },
  };
}
