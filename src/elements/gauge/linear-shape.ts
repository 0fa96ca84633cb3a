import type { GaugeDirection } from './choices.js';
import { clamp } from './scale.js';
import { coordinates, rounded, type Point, type Shape, type Size } from './shape.js';

export interface LinearOptions {
  readonly direction: GaugeDirection;
  readonly isRtl: boolean;
  readonly thickness: number;
  /** The room left at each end, and on the side of the track that has no ticks. */
  readonly inset: number;
  readonly before: number;
  /** How far ticks and labels reach from the middle of the track. */
  readonly after: number;
}

export const isVertical = (direction: unknown): boolean => direction === 'up' || direction === 'down';

/** A straight scale, centred in its box. The ticks are below it, or at the end of the line where it is upright. */
export function linearShape({ width, height }: Size, options: LinearOptions): Shape {
  const { direction, thickness, inset, before, after } = options;
  const upright = isVertical(direction);
  const length = Math.max(1, (upright ? height : width) - 2 * inset);
  const isReversed = direction === 'left' || direction === 'up';
  const side = upright && options.isRtl ? -1 : 1;
  const middle = Math.round(((upright ? width : height) + side * (before - after)) / 2);
  const pointAt = (fraction: number, offset: number): Point => {
    const along = inset + (isReversed ? 1 - fraction : fraction) * length;
    return upright ? { x: middle + side * offset, y: along } : { x: along, y: middle + offset };
  };
  return {
    length,
    thickness,
    pointAt,
    path: (from, to, offset = 0) => `M${coordinates(pointAt(from, offset))}L${coordinates(pointAt(to, offset))}`,
    transformAt(fraction) {
      const { x, y } = pointAt(fraction, 0);
      return `translate(${rounded(x)}px, ${rounded(y)}px) rotate(${upright ? 90 : 0}deg)`;
    },
    labelBox: (fraction, offset, size) => ({
      ...size,
      ...pointAt(fraction, offset + (upright ? size.width : size.height) / 2),
    }),
    fractionAt({ x, y }) {
      const fraction = clamp(((upright ? y : x) - inset) / length, 0, 1);
      return isReversed ? 1 - fraction : fraction;
    },
  };
}
